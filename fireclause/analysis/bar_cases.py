"""The load cases of one bar of a beam or a frame, from the forces that the analysis gives it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from fireclause.analysis.patterns import HEATING, Pattern, Scenario, patterns_for
from fireclause.analysis.placing import Share
from fireclause.engine.nodes import CASE, Facts, Node, Origin
from fireclause.errors import Place
from fireclause.model.base import assumed, from_file
from fireclause.numerics.bars import Diagram, superposed
from fireclause.numerics.stiffness import Solution

SECOND_ORDER = "second order and imperfection"
_NOISE = 1e-3  # N; below it, a force is the solver's rounding
_MOST_NAMED = 6  # places of a pattern in the label of a case

Station = tuple[float, bool]


class _Acting(NamedTuple):
    """One action in one pattern."""

    name: str
    places: str  # where it lies, if not everywhere
    factor: float
    about_y: Diagram
    about_z: Diagram | None


@dataclass
class BarCases:
    """`sources` holds, by action, the stated inputs that its forces rest on, and under "" those of all actions."""

    bar: int
    name: str  # for the notes of its forces
    place: Place
    sources: Mapping[str, tuple[Node, ...]]
    sign_matters: bool = False
    held: bool = False  # at one edge
    offset: tuple[float, float] = (0.0, 1.0)  # its start on the member, and the length of that for each of its own

    def all(
        self, solution: Solution, shares: Sequence[Share], scenarios: Sequence[Scenario]
    ) -> Iterator[tuple[Scenario, Facts]]:
        for pattern in patterns_for(self.bar, solution, shares, scenarios):
            scenario = scenarios[pattern.scenario]
            if acting := list(self._acting(solution, shares, scenario, pattern)):
                yield from ((scenario, case) for case in self._cases(acting, scenario))

    def _acting(
        self, solution: Solution, shares: Sequence[Share], scenario: Scenario, pattern: Pattern
    ) -> Iterator[_Acting]:
        factors = scenario.combination.factors | {HEATING: 1.0}
        by_action: dict[str, list[int]] = {}
        for index, share in enumerate(shares):
            if share.action in factors:
                by_action.setdefault(share.action, []).append(index)
        for name, indices in by_action.items():
            on = [index for index in indices if pattern.acting[index]]
            about_y, about_z = np.zeros((2, len(shares)))
            about_y[on], about_z[on] = [shares[i].about_y for i in on], [shares[i].about_z for i in on]
            places = dict.fromkeys(shares[index].place for index in on if shares[index].place)
            where = "" if on == indices else ", ".join(places) or "no place"
            weak = solution.diagram(self.bar, about_z) if about_z.any() else None
            yield _Acting(name, where, factors[name], solution.diagram(self.bar, about_y), weak)
        if scenario.second_order and by_action:
            weights = np.append(scenario.factors * pattern.acting, scenario.side)
            yield _Acting(SECOND_ORDER, "", 1.0, scenario.second_order.diagram(self.bar, weights), None)

    def _cases(self, acting: list[_Acting], scenario: Scenario) -> Iterator[Facts]:
        """The greatest moment and shear, with the greatest compression and with the greatest tension."""
        total = superposed([(each.factor, each.about_y) for each in acting])
        forces = {station: _cleaned(total, station) for station in total.stations()}
        moment = max(forces, key=lambda station: abs(forces[station][2]))
        # A load right on a support passes through the joint there.
        with_ends = forces | {station: _cleaned(total, station) for station in ((0.0, False), (total.length, True))}
        shear = max(with_ends, key=lambda station: abs(with_ends[station][1]))
        least, most = (extreme(forces, key=lambda station: forces[station][0]) for extreme in (min, max))
        axial = [least] if forces[most][0] <= 0 else [most] if forces[least][0] >= 0 else [least, most]
        reverse = min(forces, key=lambda station: forces[station][2] * forces[moment][2])
        has_both_signs = self.sign_matters and forces[reverse][2] * forces[moment][2] < 0
        weak = self._weak_stations(acting)
        for station, peak in product(axial, [moment, reverse] if has_both_signs else [moment]):
            chosen = zip(("N_k", "V_z_k", "M_y_k"), range(3), (station, shear, peak), strict=True)
            strong = [(symbol, which, at, bool(with_ends[at][which])) for symbol, which, at in chosen]
            parts = [self._part(each, scenario, strong, weak) for each in acting]
            values: dict[str, object] = {"basis": "actions", "span_loaded": False, "diagram": "unknown"}
            # The diagram is scaled by its greatest moment, and says nothing of a beam that is held at one edge.
            is_known = peak is moment and forces[peak][2] and not (self.held and has_both_signs and forces[peak][2] > 0)
            values |= _shape(total) if is_known else {}
            inputs = [from_file(symbol, value, self.place, self.name) for symbol, value in values.items()]
            label = _label(scenario, acting) + (", pulled" if len(axial) > 1 and station is most else "")
            yield Facts(inputs, parts, label if peak is moment else f"{label}, other sign", (CASE,))

    def _weak_stations(self, acting: list[_Acting]) -> list[tuple[str, int, Station, bool]]:
        if not (tilted := [(each.factor, each.about_z) for each in acting if each.about_z]):
            return []
        total = superposed(tilted)
        forces = {station: _cleaned(total, station) for station in total.stations()}
        worst = (
            (symbol, which, max(forces, key=lambda at: abs(forces[at][which])))
            for symbol, which in (("V_y_k", 1), ("M_z_k", 2))
        )
        return [(symbol, which, at, bool(forces[at][which])) for symbol, which, at in worst]

    def _part(
        self,
        acting: _Acting,
        scenario: Scenario,
        strong: list[tuple[str, int, Station, bool]],
        weak: list[tuple[str, int, Station, bool]],
    ) -> Facts:
        """Each force comes as its symbol, its place among N, V and M, its station, and whether its sum counts."""
        inputs = list(
            scenario.combination.inputs.get(acting.name) or [assumed("psi", 1.0, self.place, "it acts in full")]
        )
        sources = (*self.sources.get(acting.name, ()), *self.sources.get("", ()))
        what = f"{acting.name} on {acting.places}; {self.name}" if acting.places else f"{acting.name} on {self.name}"
        source, (start, scale) = str(self.place), self.offset
        if not (weak and acting.about_z):
            inputs += [assumed(symbol, 0.0, self.place, "the loads act in its plane") for symbol in ("M_z_k", "V_y_k")]
        for diagram, wanted in ((acting.about_y, strong), (acting.about_z, weak)):
            for symbol, which, at, counts in wanted if diagram else ():
                value = _rounded(diagram.at(*at)[which], which, diagram.length) if diagram and counts else 0.0
                origin = Origin("input", source, f"{what}, at {(start + scale * at[0]) / 1000:.3f} m")
                inputs.append(Node(symbol, value, origin, sources))
        return Facts(inputs, label=acting.name, groups=("forces",))


def _label(scenario: Scenario, acting: list[_Acting]) -> str:
    words = [scenario.combination.label]
    for each in (each for each in acting if each.places):
        places = each.places.split(", ")
        named = " + ".join(places) if len(places) <= _MOST_NAMED else f"{' + '.join(places[:3])} + … ({len(places)})"
        words.append(f"{each.name} on {named}")
    if scenario.second_order:
        words.append(f"leaning {'right' if scenario.side > 0 else 'left'}")
    return ", ".join(words)


def _cleaned(diagram: Diagram, station: Station) -> list[float]:
    return [_rounded(force, which, diagram.length) for which, force in enumerate(diagram.at(*station))]


def _rounded(force: float, which: int, length: float) -> float:
    """N, V or M to eight digits, so that a hinge has no moment and each machine gets the same."""
    return float(f"{force:.8g}") if abs(force) > (_NOISE * length if which == 2 else _NOISE) else 0.0


def _shape(diagram: Diagram) -> dict[str, object]:
    """The moment diagram, where it is one that EN 1993-1-2 describes: of a uniform load, or of one at midspan."""
    length = diagram.length
    points = [point for point in diagram.points if abs(point.across) > _NOISE and 0 < point.at < length]
    lines = [line for line in diagram.lines if max(map(abs, line.across)) * length > _NOISE]
    if any(line.start > 1 or line.end < length - 1 or line.across[0] != line.across[1] for line in lines):
        return {}
    uniform = sum(line.across[0] for line in lines)
    if points and (abs(uniform) * length > _NOISE or any(abs(2 * point.at - length) > 1 for point in points)):
        return {}
    span = -uniform * length**2 / 8 - sum(point.across for point in points) * length / 4
    ends = {"M_1": _cleaned(diagram, (0, True))[2], "M_2": _cleaned(diagram, (length, False))[2]}
    return {**ends, "M_Q": float(f"{span:.8g}") + 0.0, "span_load": "point" if points else "line"}
