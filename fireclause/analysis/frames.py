"""A frame's members and loads to the solver, and its forces back to load cases."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import NamedTuple

from fireclause.analysis.combinations import Combination, actions, fire_combinations
from fireclause.analysis.load_cases import cold_design
from fireclause.dsl.syntax import Block
from fireclause.engine.nodes import CASE, Facts, Node
from fireclause.engine.scope import Scope
from fireclause.errors import Refusal
from fireclause.model.base import Setting, assumed, from_file
from fireclause.model.frame import Frame
from fireclause.model.member import Member
from fireclause.numerics import frames
from fireclause.numerics.frames import Diagram

HEATING = "thermal strains"
# Restraint peaks before the steel softens, so the whole course of the fire is tried, at the same times for each rating.
_MINUTES = (*range(1, 30), *range(30, 60, 2), *range(60, 240, 5))
_STRAIN_STEP, _STIFFNESS_STEP = 3e-4, 0.05  # a time is skipped where no member has changed by as much
_NOISE = 1e-3  # N; below it, a force is the solver's rounding


class State(NamedTuple):
    """Each bar's diagram by action, at one time of the fire or cold."""

    time: float | None
    diagrams: dict[str, list[Diagram]]

    def combined(self, index: int, combination: Combination) -> list[tuple[str, float, Diagram]]:
        factors = combination.factors | {HEATING: 1.0}
        return [(name, factors[name], bars[index]) for name, bars in self.diagrams.items() if name in factors]


@dataclass
class Analysis:
    block: Block
    members: Sequence[Member]
    joints: list[frames.Joint]
    bars: list[frames.Bar]
    redundancy: int
    on_nodes: list[tuple[str, int, float, float, float]]
    heated: bool
    setting: Setting
    _hot: dict[tuple[float, tuple[Node, ...]], list[State]] = field(default_factory=dict)

    def facts(self, index: int, exposure: Facts) -> Facts:
        member, place = self.members[index], self.block.place
        facts = member.described(self.setting)
        length = frames.axis(self.joints, self.bars[index])[0]
        restrained = self.redundancy > 0 and any(other.system == "steel" for other in self.members)
        states = self.states(index, exposure)
        values: dict[str, object] = {
            "analysis": "heated" if self.heated else "cold",
            "L_bar": length,
            "restraint_left_out": restrained,
            "hinged_ends": sum(not self._is_clamped(index, end) for end in (0, 1) if not self._is_free(index, end)),
            "clamped_ends": sum(self._is_clamped(index, end) for end in (0, 1)),
            "free_ends": sum(self._is_free(index, end) for end in (0, 1)),
        }
        values |= {"heated_frame_known": states[0].time is not None} | ({"L": length} if member.forks else {})
        facts.inputs += [
            from_file(symbol, value, place, f"frame {self.block.name}") for symbol, value in values.items()
        ]
        combinations = self.combinations(member.combining(facts))
        cases = [case for state in states for each in combinations for case in self._cases(index, state, each)]
        facts = member.under(facts, cases, self.setting)
        facts.parts += cold_design(
            member,
            lambda context: [
                case for each in self.combinations(context) for case in self._cases(index, self.cold, each)
            ],
        )
        return facts

    def _is_clamped(self, index: int, end: int) -> bool:
        """Whether the end can pass a moment on to a support or to another member."""
        bar = self.bars[index]
        joint = bar[:2][end]
        others = frames.rigid_joints(other for other in self._meeting[joint] if other is not bar)
        return not bar.hinged[end] and (self.joints[joint].held[2] or joint in others)

    def _is_free(self, index: int, end: int) -> bool:
        joint = self.bars[index][:2][end]
        return len(self._meeting[joint]) == 1 and not any(self.joints[joint].held)

    @cached_property
    def _meeting(self) -> dict[int, list[frames.Bar]]:
        """The bars at each joint."""
        found: dict[int, list[frames.Bar]] = {}
        for bar in self.bars:
            for joint in bar[:2]:
                found.setdefault(joint, []).append(bar)
        return found

    def combinations(self, context: Sequence[Node] = ()) -> list[Combination]:
        return fire_combinations(frozenset(self._loadings), self.setting, context)

    def states(self, index: int, exposure: Facts) -> list[State]:
        """For the time that is required of this member."""
        if not self.heated or (end := self._scope(index, exposure)["t"].value) is None:
            return [self.cold]
        key = end, tuple(exposure.inputs)
        if key not in self._hot:
            scopes = [self._scope(number, exposure) for number in range(len(self.members))]
            self._hot[key] = self._course(scopes, end) or [self.cold]
        return self._hot[key]

    @cached_property
    def cold(self) -> State:
        stiffnesses = [(self._needed(index, "EA"), self._needed(index, "EI")) for index in range(len(self.members))]
        return self._solved(None, stiffnesses, self._loadings)

    def _course(self, scopes: list[Scope], end: float) -> list[State]:
        """Empty if a member has no stiffness at some time."""
        states: list[State] = []
        last: list[list[float]] = []
        for time in (*(float(minute) for minute in _MINUTES if minute < end), end):
            heated = [scope.at("t", time) for scope in scopes]
            found = [[scope[symbol].value for symbol in ("EA_fi", "EI_fi", "epsilon_th")] for scope in heated]
            if any(None in values or not values[0] or not values[1] for values in found):
                return []
            if time == end or not last or any(map(_has_changed, last, found)):
                heating = frames.Loading([], [], [], [(index, values[2]) for index, values in enumerate(found)])
                stiffnesses = [(values[0], values[1]) for values in found]
                states.append(self._solved(time, stiffnesses, self._loadings | {HEATING: heating}))
                last = found
        return states

    def _solved(
        self, time: float | None, stiffnesses: list[tuple[float, float]], loadings: dict[str, frames.Loading]
    ) -> State:
        solved = frames.analyse(self.joints, self.bars, stiffnesses, list(loadings.values())) if loadings else []
        return State(time, dict(zip(loadings, solved, strict=True)))

    def _scope(self, index: int, exposure: Facts) -> Scope:
        member = self.members[index]
        facts = member.described(self.setting)
        # Stiffness does not depend on the forces, though some of the rules on the way ask whether there are any.
        unloaded = [assumed(symbol, 0.0, self.block.place, "") for symbol in ("N_fi", "M_y_fi", "M_z_fi")]
        inputs = [*facts.inputs, *unloaded, *exposure.inputs, *(given.node for given in member.given)]
        return Scope(self.setting.book, Facts(inputs, facts.parts + exposure.parts))

    def _needed(self, index: int, symbol: str) -> float:
        weighed = Facts([assumed("self_weight", True, self.block.place, "")])
        node = self._scope(index, weighed)[symbol]
        if not node.value:
            missing = next((gap.missing for gap in node.gaps if gap.missing), symbol)
            raise Refusal(f"the frame needs `{missing}` of this member", self.members[index].block.place)
        return float(node.value)

    @cached_property
    def _loadings(self) -> dict[str, frames.Loading]:
        loadings: dict[str, frames.Loading] = {}

        def of(action: str) -> frames.Loading:
            return loadings.setdefault(action, frames.Loading([], [], [], []))

        for action, joint, x, y, moment in self.on_nodes:
            of(action).on_joints.append((joint, x, y, moment))
        for index, (member, bar) in enumerate(zip(self.members, self.bars, strict=True)):
            length, cos, sin = frames.axis(self.joints, bar)
            ways = {"down": (0, -1), "right": (1, 0), "projected": (0, -abs(cos)), "across": (sin, -cos)}
            for load in member.load:
                x, y = ways[load.direction]
                if load.line is not None:
                    of(load.name).lines.append((index, x * load.line, y * load.line))
                if load.point is not None:
                    at = length / 2 if load.at is None else min(load.at, length)
                    of(load.name).points.append((index, at, x * load.point, y * load.point))
            for weighing in (action for action in actions(self.setting).values() if action.self_weight):
                of(weighing.name).lines.append((index, 0, -self._needed(index, "q_k")))
        return loadings

    def _cases(self, index: int, state: State, combination: Combination) -> Iterator[Facts]:
        """The greatest moment and shear, with the greatest compression and with the greatest tension."""
        if not (acting := state.combined(index, combination)):
            return
        total = frames.superposed([(factor, diagram) for _, factor, diagram in acting])
        forces = {station: _cleaned(total, *station) for station in total.stations()}
        shear, moment = (max(forces, key=lambda station: abs(forces[station][which])) for which in (1, 2))
        least, most = (extreme(forces, key=lambda station: forces[station][0]) for extreme in (min, max))
        axial = [least] if forces[most][0] <= 0 else [most] if forces[least][0] >= 0 else [least, most]
        member, bent = self.members[index], [moment]
        place = member.block.place
        reverse = min(forces, key=lambda station: forces[station][2] * forces[moment][2])
        if member.sign_matters and forces[reverse][2] * forces[moment][2] < 0:
            bent.append(reverse)
        for station, peak in product(axial, bent):
            parts = []
            for name, _, diagram in acting:
                inputs = [
                    *combination.inputs.get(name, [assumed("psi", 1.0, place, "the thermal strains act in full")])
                ]
                inputs += [assumed(symbol, 0.0, place, "the frame is plane") for symbol in ("M_z_k", "V_y_k")]
                for which, (symbol, at) in enumerate(
                    zip(("N_k", "V_z_k", "M_y_k"), (station, shear, peak), strict=True)
                ):
                    value = _cleaned(diagram, *at)[which] if forces[at][which] else 0.0
                    inputs.append(
                        from_file(symbol, value, place, f"{name} on {self.block.name}, at {at[0] / 1000:.3f} m")
                    )
                parts.append(Facts(inputs, label=name, groups=("forces",)))
            values: dict[str, object] = {"basis": "actions", "span_loaded": False, "diagram": "unknown"}
            values |= _shape(total) if forces[peak][2] else {}
            inputs = [from_file(symbol, value, place, f"frame {self.block.name}") for symbol, value in values.items()]
            label = combination.label + (", pulled" if len(axial) > 1 and station is most else "")
            label += "" if peak is moment else ", other sign"
            if state.time is not None:
                inputs.append(assumed("t", state.time, self.block.place, "a moment of the heated analysis"))
                label += f", heated for {state.time:g} min"
            yield Facts(inputs, parts, label, (CASE,))


def analysed(frame: Frame, setting: Setting) -> Analysis:
    if frame.block not in setting.memo:
        on_nodes = [
            (load.name, index, load.right - load.left, load.up - load.down, load.moment)
            for index, node in enumerate(frame.node)
            for load in node.load
        ]
        layout = frame.joints, frame.bars, frame.statics.redundancy
        setting.memo[frame.block] = Analysis(frame.block, frame.member, *layout, on_nodes, frame.fixed_in_time, setting)
    analysis: Analysis = setting.memo[frame.block]
    return analysis


def _has_changed(before: list[float], now: list[float]) -> bool:
    """Each holds a member's two stiffnesses and its thermal strain."""
    softened = max(1 - now[0] / before[0], 1 - now[1] / before[1])
    return softened > _STIFFNESS_STEP or now[2] - before[2] > _STRAIN_STEP


def _cleaned(diagram: Diagram, x: float, after: bool) -> list[float]:
    """N, V and M to eight digits, so that a hinge has no moment and each machine gets the same."""
    floors = _NOISE, _NOISE, _NOISE * diagram.length
    return [
        float(f"{force:.8g}") if abs(force) > floor else 0.0
        for force, floor in zip(diagram.at(x, after), floors, strict=True)
    ]


def _shape(diagram: Diagram) -> dict[str, object]:
    """The moment diagram, where it is one that EN 1993-1-2 describes."""
    points = [(at, across) for at, _, across in diagram.points if abs(across) > _NOISE and 0 < at < diagram.length]
    if points and (
        abs(diagram.across) * diagram.length > _NOISE or any(abs(2 * at - diagram.length) > 1 for at, _ in points)
    ):
        return {}
    span = -diagram.across * diagram.length**2 / 8 - sum(across for _, across in points) * diagram.length / 4
    ends = {"M_1": _cleaned(diagram, 0, True)[2], "M_2": _cleaned(diagram, diagram.length, False)[2]}
    return {**ends, "M_Q": float(f"{span:.8g}") + 0.0, "span_load": "point" if points else "line"}
