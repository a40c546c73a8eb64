"""A tapered or ridge beam as a whole. Each section along it is a load case, so that the engine finds the worst."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from fireclause.analysis.beam_loads import beam_model, depths
from fireclause.analysis.beams import solved, sources_of
from fireclause.analysis.combinations import Combination, fire_combinations
from fireclause.engine.nodes import CASE, ArrayInput, Facts, Node, Origin
from fireclause.model.base import Setting, assumed, from_file
from fireclause.model.timber.details import Apex
from fireclause.model.timber.member import TimberMember
from fireclause.numerics.stiffness import Array

_INTERVALS = 100  # the stress is flat at its peak, and lies less than 0.05 % higher between two such sections
_SHAPE = ("alpha_taper", "alpha_ap")


class WholeBeam:
    def __init__(self, member: TimberMember, facts: Facts, setting: Setting) -> None:
        self._member, self._place = member, member.block.place
        model = beam_model(member, facts, setting)
        self._shares, solution = list(model.loadings), solved(model)
        self._sources = sources_of(member, facts, setting)
        names = frozenset(share.action for share in self._shares)
        self._combinations = fire_combinations(names, setting, member.combining(facts))
        diagrams = [solution.diagram(0, alone) for alone in np.eye(len(self._shares))]
        length = solution.lengths[0]
        places, shares_of_depth = zip(*depths(member, length), strict=True)
        # The peak lies near the shallow end of a steep taper, so the sections lie closer there.
        by_depth = np.geomspace(shares_of_depth[0], 1, _INTERVALS // 2 + 1)
        closer = np.interp(by_depth, shares_of_depth[:2], places[:2])
        kinks = {x for diagram in diagrams for x in diagram.kinks()[1:-1]}
        self._has_ridge = isinstance(member.varying_depth, Apex)
        zone = [(length - member.section.depth) / 2, length / 2, (length + member.section.depth) / 2]
        spaced = [
            *np.linspace(0, length, _INTERVALS + 1),
            *closer,
            *([*(length - closer), *zone] if self._has_ridge else ()),
        ]
        grid = sorted({min(max(round(float(x), 3), 0.0), length) for x in spaced} | kinks)
        stations = sorted([(x, x < length) for x in grid] + [(x, False) for x in kinks])
        self._x = np.array([x for x, _ in stations])
        self._depths = (member.section.depth * np.interp(self._x, places, shares_of_depth)).round(6)
        self._forces = np.array([[diagram.at(*station) for station in stations] for diagram in diagrams]).round(3) + 0.0
        self._apex_zone = np.flatnonzero(abs(self._x - length / 2) <= member.section.depth / 2 + 1e-3)
        self._apex = int(abs(self._x - length / 2).argmin())
        # The angle belongs to the edge or to the apex, and so to the cases and not to the whole beam.
        self._angle = next(node for node in reversed(facts.inputs) if node.symbol in _SHAPE)
        self.facts = Facts([node for node in facts.inputs if node.symbol not in _SHAPE], facts.parts)
        self.facts.inputs.append(from_file("h_least", float(self._depths.min()), self._place, "at the support"))

    def cases(self) -> list[Facts]:
        return [
            case
            for each in self._combinations
            for acting in self._patterns(each)
            for case in self._sections(each, acting)
        ]

    def _patterns(self, combination: Combination) -> Iterator[Sequence[bool]]:
        """Snow on both sides of a ridge, and on either."""
        return product(
            *([True, False] if s.place and combination.factors.get(s.action) else [True] for s in self._shares)
        )

    def _sections(self, combination: Combination, acting: Sequence[bool]) -> Iterator[Facts]:
        by_action = {name: self._of_action(name, acting) for name in combination.inputs}
        if not by_action:
            return
        total = sum(
            (combination.factors[name] * forces for name, forces in by_action.items()), np.zeros(self._forces.shape[1:])
        )
        label = combination.label + "".join(
            f", no {s.action} on {s.place}" for s, on in zip(self._shares, acting, strict=True) if not on
        )
        angle = Node("alpha_taper", self._angle.value, self._angle.origin)
        for stress, rows in (
            ("compression", np.flatnonzero(total[:, 2] >= 0)),
            ("tension", np.flatnonzero(total[:, 2] < 0)),
        ):
            if len(rows):
                edge = from_file("edge_stress", stress, self._place, "the top edge, by the sign of the moment")
                inputs = [*self._common(), angle, edge, self._column("h", self._depths, rows, "its depth")]
                parts = [self._part(combination, name, forces, rows, rows) for name, forces in by_action.items()]
                yield Facts(inputs, parts, label, (CASE,), [f", at {x / 1000:.3f} m" for x in self._x[rows]])
        if self._has_ridge:
            sheared = self._apex_zone[[abs(total[self._apex_zone, 1]).argmax()]]
            parts = [self._part(combination, name, f, sheared, np.array([self._apex])) for name, f in by_action.items()]
            yield Facts([*self._common(), self._angle], parts, label, (CASE,), [", at the apex"])

    def _of_action(self, name: str, acting: Sequence[bool]) -> Array:
        """By station: N, V and M."""
        chosen = [is_on and share.action == name for share, is_on in zip(self._shares, acting, strict=True)]
        forces: Array = self._forces[chosen].sum(axis=0)
        return forces

    def _common(self) -> list[Node]:
        values = {"basis": "actions", "span_loaded": False, "diagram": "unknown"}
        return [from_file(symbol, value, self._place, "its loads") for symbol, value in values.items()]

    def _part(self, combination: Combination, name: str, forces: Array, for_shear: Array, for_moment: Array) -> Facts:
        sources = (*self._sources.get(name, ()), *self._sources[""])
        inputs = [
            *combination.inputs[name],
            *(assumed(symbol, 0.0, self._place, "the loads act across it") for symbol in ("N_k", "M_z_k", "V_y_k")),
            self._column("V_z_k", forces[:, 1], for_shear, name, sources),
            self._column("M_y_k", forces[:, 2], for_moment, name, sources),
        ]
        return Facts(inputs, label=name, groups=("forces",))

    def _column(self, symbol: str, values: Array, rows: Array, what: str, sources: tuple[Node, ...] = ()) -> ArrayInput:
        source = str(self._place)

        def cell(index: int) -> Node:
            note = f"{what}, at {self._x.item(rows[index]) / 1000:.3f} m"
            return Node(symbol, values.item(rows[index]), Origin("input", source, note), sources)

        return ArrayInput(symbol, values[rows], Origin("input", source), cell)
