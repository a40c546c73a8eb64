"""A frame's members and loads to the solver, and its forces back to load cases."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

from fireclause.analysis.bar_cases import BarCases
from fireclause.analysis.combinations import actions, fire_combinations
from fireclause.analysis.load_cases import cold_design
from fireclause.analysis.patterns import HEATING, Scenario, scenario_of
from fireclause.analysis.placing import Placing, Share
from fireclause.analysis.stability import Stability, Stiffnesses
from fireclause.engine.nodes import Facts, Node
from fireclause.engine.scope import Scope
from fireclause.errors import Refusal
from fireclause.model.base import Setting, assumed, from_file
from fireclause.model.frame import Frame
from fireclause.model.member import FROM_FRAME
from fireclause.numerics import frames
from fireclause.numerics.stiffness import Model, Solution, Unstable

# Restraint peaks before the steel softens, so the whole course of the fire is tried, at the same times for each rating.
_MINUTES = (*range(1, 30), *range(30, 60, 2), *range(60, 240, 5))
_STRAIN_STEP, _STIFFNESS_STEP = 3e-4, 0.05  # a time is skipped where no member has changed by as much
_FLAT = 0.175  # the sine of about 10°
_NEXT_TO_NONE = 1e-6  # of its cold stiffness, for a member that has none in fire


class State(NamedTuple):
    """The forces of first order, at one time of the fire or cold."""

    time: float | None
    loadings: dict[Share, frames.Loading]
    solution: Solution


class InFire(NamedTuple):
    """The frame under one requirement. Without a required time there is no `stability`."""

    states: list[State]
    stability: Stability | None
    scopes: list[Scope]  # of its members, without forces


def analysed(frame: Frame, setting: Setting) -> "Analysis":
    if frame.block not in setting.memo:
        setting.memo[frame.block] = Analysis(frame, setting)
    analysis: Analysis = setting.memo[frame.block]
    return analysis


class Analysis:
    def __init__(self, frame: Frame, setting: Setting) -> None:
        self.frame, self._setting = frame, setting
        self._members, self._joints, self._bars = frame.member, frame.joints, frame.bars
        self._in_fire: dict[tuple[Node, ...], InFire] = {}
        self._holds_until: dict[object, float] = {}

    def facts(self, index: int, exposure: Facts) -> Facts:
        """Those of one member, with its load cases. Raises `Refusal`."""
        member, in_fire = self._members[index], self.in_fire(exposure)
        facts = member.described(self._setting)
        context = member.combining(facts)
        facts.inputs += self._inputs(self._geometry(index) | {"heated_frame_known": in_fire.states[0].time is not None})
        sources = {"": tuple(node for node in facts.inputs if node.symbol == "s_loaded" and self._has_areas(index))}
        for load in member.load:
            sources[load.name] = (*sources.get(load.name, ()), *load.inputs(self._setting))
        name = f"frame {self.frame.name}"
        forces = BarCases(index, name, member.block.place, sources, member.sign_matters, bool(member.held))
        cases = [
            case
            for state in in_fire.states
            for case in self._cases(forces, state, in_fire, context, facts.parts + exposure.parts)
        ]
        facts.inputs += self._inputs(self._validity(index, in_fire, context))
        facts = member.under(facts, member.completed(cases), self._setting)

        def when_cold(context: list[Node]) -> list[Facts]:
            found = forces.all(self.cold.solution, list(self.cold.loadings), self.scenarios(self.cold, None, context))
            return [case for _, case in found]

        facts.parts += cold_design(member, when_cold)
        return facts

    def scenarios(self, state: State, stability: Stability | None, context: Sequence[Node] = ()) -> list[Scenario]:
        """Each combination; twice where the frame sways, for an imperfection to either side."""
        found = []
        for combination in fire_combinations(frozenset(s.action for s in self.cold.loadings), self._setting, context):
            scenario = scenario_of(combination, list(state.loadings))
            second_order = stability.under(scenario).second_order if stability else None
            found += [
                scenario._replace(second_order=second_order, side=side) for side in ((1, -1) if second_order else (1,))
            ]
        return found

    def in_fire(self, exposure: Facts) -> InFire:
        if (key := tuple(exposure.inputs)) not in self._in_fire:
            scopes = [self._scope(index, exposure) for index in range(len(self._members))]
            time = scopes[0]["t"].value
            states = (self._course(scopes, time) if self.frame.fixed_in_time and time is not None else []) or [
                self.cold
            ]
            stability = None
            if time is not None and states[-1].loadings:
                stiffnesses = partial(self._for_stability, scopes)
                stability = Stability(
                    self._joints, self._bars, states[-1].loadings, states[-1].solution, stiffnesses, time
                )
            self._in_fire[key] = InFire(states, stability, scopes)
        return self._in_fire[key]

    @cached_property
    def cold(self) -> State:
        return self._solved(None, self._cold_stiffnesses, self._loadings())

    def _cases(
        self, forces: BarCases, state: State, in_fire: InFire, context: list[Node], parts: list[Facts]
    ) -> Iterator[Facts]:
        """`parts` are the member's faces and the like."""
        stability = in_fire.stability
        scenarios = self.scenarios(state, stability, context)
        is_tried = stability is not None and stability.is_compressed(scenarios) and stability.is_known(scenarios)
        for scenario, case in forces.all(state.solution, list(state.loadings), scenarios):
            values: dict[str, object] = {"l_sway": 0.0}
            if stability and is_tried:
                buckling = stability.under(scenario)
                is_asked = self._members[forces.bar].buckling_length_y == FROM_FRAME
                length = stability.length_of(forces.bar, buckling, in_any_mode=is_asked)
                values = {"alpha_cr": buckling.sway.factor, "l_sway": length}
                values = {symbol: float(f"{value:.5g}") for symbol, value in values.items()}
            case.inputs += self._inputs(values)
            if state.time is None:
                yield case
            else:
                # The case takes the parts as its own, so that they char and heat for its time.
                time = assumed("t", state.time, self.frame.block.place, "a moment of the heated analysis")
                label = f"{case.label}, heated for {state.time:g} min"
                yield replace(case, inputs=[*case.inputs, time], parts=[*case.parts, *parts], label=label)

    def _validity(self, index: int, in_fire: InFire, context: list[Node]) -> dict[str, object]:
        """How far the stability at the required time bears out a search for a later time or a higher temperature."""
        stability, scope = in_fire.stability, in_fire.scopes[index]
        scenarios = self.scenarios(in_fire.states[-1], stability, context)
        if stability is None or not stability.is_compressed(scenarios):
            return {}
        values: dict[str, object] = {"sway_known": stability.is_known(scenarios), "unbraced_frame": self._is_unbraced}
        takes_its_length = self._members[index].buckling_length_y == FROM_FRAME
        if takes_its_length or any(scenario.second_order for scenario in scenarios):
            values["t_frame"] = scope["t"].value
            if scope["system"].value == "steel" and scope["theta_a"].value is not None:
                values["theta_frame"] = scope["theta_a"].value
        elif not self.frame.fixed_in_time:
            if (key := (stability, *(scenario.factors.tobytes() for scenario in scenarios))) not in self._holds_until:
                self._holds_until[key] = stability.holds_until(scenarios)
            values["t_frame"] = self._holds_until[key]
        return values

    def _inputs(self, values: dict[str, object]) -> list[Node]:
        block = self.frame.block
        return [from_file(symbol, value, block.place, f"frame {block.name}") for symbol, value in values.items()]

    def _geometry(self, index: int) -> dict[str, object]:
        length = frames.axis(self._joints, self._bars[index])[0]
        changes = any(member.system != "concrete" for member in self._members)
        values: dict[str, object] = {
            "analysis": self.frame.analysis,
            "L_bar": length,
            "restraint_left_out": self.frame.statics.redundancy > 0 and changes,
            "hinged_ends": sum(not self._is_clamped(index, end) for end in (0, 1) if not self._is_free(index, end)),
            "clamped_ends": sum(self._is_clamped(index, end) for end in (0, 1)),
            "free_ends": sum(self._is_free(index, end) for end in (0, 1)),
        }
        if self._has_undirected_wind:
            values["wind_is_directed"] = False
        return values | ({"L": length} if self._members[index].forks else {})

    def _has_areas(self, index: int) -> bool:
        return any(load.area is not None for load in self._members[index].load)

    def _is_clamped(self, index: int, end: int) -> bool:
        """Whether the end can pass a moment on to a support or to another member."""
        bar = self._bars[index]
        joint = bar[:2][end]
        others = frames.rigid_joints(other for other in self._meeting[joint] if other is not bar)
        return not bar.hinged[end] and (self._joints[joint].held[2] or joint in others)

    def _is_free(self, index: int, end: int) -> bool:
        joint = self._bars[index][:2][end]
        return len(self._meeting[joint]) == 1 and not any(self._joints[joint].held)

    @cached_property
    def _meeting(self) -> dict[int, list[frames.Bar]]:
        """The bars at each joint."""
        found: dict[int, list[frames.Bar]] = {}
        for bar in self._bars:
            for joint in bar[:2]:
                found.setdefault(joint, []).append(bar)
        return found

    @cached_property
    def _has_undirected_wind(self) -> bool:
        """Unstated, a load acts downwards, which suits wind only on a flat roof."""
        return any(
            load.direction is None and actions(self._setting)[load.name].type == "wind"
            for member, bar in zip(self._members, self._bars, strict=True)
            if abs(frames.axis(self._joints, bar)[2]) > _FLAT
            for load in member.load
        )

    @cached_property
    def _is_unbraced(self) -> bool:
        if not any(member.continuous for member in self._members):
            return False  # nothing else asks, and a large frame takes long to tell
        pinned = [bar._replace(hinged=(True, True)) for bar in self._bars]
        return frames.statics(self._joints, pinned).loose is not None

    @cached_property
    def _cold_stiffnesses(self) -> list[tuple[float, float]]:
        return [(self._needed(index, "EA"), self._needed(index, "EI")) for index in range(len(self._members))]

    def _for_stability(self, scopes: list[Scope], time: float) -> Stiffnesses:
        of_bars, complete = [], True
        for scope, (axial, bending) in zip(scopes, self._cold_stiffnesses, strict=True):
            heated = scope.at("t", time)
            hot = heated["EA_d_fi"].value, heated["EI_d_fi"].value
            heated.release()
            complete &= all(hot)
            of_bars.append((max(hot[0] or 0, _NEXT_TO_NONE * axial), max(hot[1] or 0, _NEXT_TO_NONE * bending)))
        return Stiffnesses(of_bars, complete)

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
                heating = frames.Loading(strains=[(index, values[2]) for index, values in enumerate(found)])
                stiffnesses = [(values[0], values[1]) for values in found]
                states.append(self._solved(time, stiffnesses, self.cold.loadings | {Share(HEATING): heating}))
                last = found
        return states

    def _solved(
        self, time: float | None, stiffnesses: list[tuple[float, float]], loadings: dict[Share, frames.Loading]
    ) -> State:
        try:
            return State(time, loadings, Model(self._joints, self._bars, stiffnesses).solve(list(loadings.values())))
        except Unstable:
            message = "the frame is all but unstable, or its members differ too much in stiffness to be solved"
            raise Refusal(message, self.frame.block.place) from None

    def _scope(self, index: int, exposure: Facts) -> Scope:
        member = self._members[index]
        facts = member.described(self._setting)
        # Stiffness does not depend on the forces, though some of the rules on the way ask whether there are any.
        unloaded = [assumed(symbol, 0.0, self.frame.block.place, "") for symbol in ("N_fi", "M_y_fi", "M_z_fi")]
        inputs = [*facts.inputs, *unloaded, *exposure.inputs, *(given.node for given in member.given)]
        return Scope(self._setting.book, Facts(inputs, facts.parts + exposure.parts))

    def _needed(self, index: int, symbol: str) -> float:
        weighed = Facts([assumed("self_weight", True, self.frame.block.place, "")])
        node = self._scope(index, weighed)[symbol]
        if not node.value:
            missing = next((gap.missing for gap in node.gaps if gap.missing), symbol)
            raise Refusal(f"the frame needs `{missing}` of this member", self._members[index].block.place)
        return float(node.value)

    def _loadings(self) -> dict[Share, frames.Loading]:
        placing = Placing(self._joints, self._bars, actions(self._setting))
        for joint, node in enumerate(self.frame.node):
            for push in node.load:
                placing.on_joint(
                    push.name, f"node {node.name}", joint, push.right - push.left, push.up - push.down, push.moment
                )
        weighing = [action.name for action in actions(self._setting).values() if action.self_weight]
        for index, member in enumerate(self._members):
            length = frames.axis(self._joints, self._bars[index])[0]
            for load in member.load:
                where, direction = (load.name, member.name, index), load.direction or "down"
                if load.is_spread:
                    between = load.from_ or 0.0, length if load.to is None else min(load.to, length)
                    placing.line(*where, between, load.per_length(member.spacing), direction)
                if load.point is not None:
                    placing.point(
                        *where, length / 2 if load.at is None else min(load.at, length), load.point, direction
                    )
            for name in weighing:
                weight = self._needed(index, "q_k")
                placing.line(name, member.name, index, (0.0, length), (weight, weight), "down")
        return placing.finished()


def _has_changed(before: list[float], now: list[float]) -> bool:
    """Each holds a member's two stiffnesses and its thermal strain."""
    softened = max(1 - now[0] / before[0], 1 - now[1] / before[1])
    return softened > _STIFFNESS_STEP or now[2] - before[2] > _STRAIN_STEP
