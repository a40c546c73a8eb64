"""A frame's members and loads to the solver, and its forces back to load cases."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from math import ceil, inf
from typing import NamedTuple

from fireclause.analysis.bar_cases import BarCases
from fireclause.analysis.combinations import fire_combinations
from fireclause.analysis.frame_ends import ends_of
from fireclause.analysis.frame_loads import frame_loadings, has_undirected_wind
from fireclause.analysis.load_cases import cold_design
from fireclause.analysis.patterns import HEATING, Scenario, scenario_of
from fireclause.analysis.placing import Share
from fireclause.analysis.stability import Stability, Stiffnesses
from fireclause.engine.nodes import Facts, Node
from fireclause.engine.scope import Scope
from fireclause.engine.searching import HORIZON
from fireclause.errors import Refusal
from fireclause.model.base import Setting, assumed, from_file
from fireclause.model.frame import Frame
from fireclause.model.member import FROM_FRAME
from fireclause.numerics import frames
from fireclause.numerics.stiffness import Model, Solution, Unstable

# Restraint peaks before the steel softens, so the whole course of the fire is tried, at the same times for each rating.
_MINUTES = (*range(1, 30), *range(30, 60, 2), *range(60, 240, 5))
_STRAIN_STEP, _STIFFNESS_STEP = 3e-4, 0.05  # a time is skipped where no member has changed by as much
_NEXT_TO_NONE = 1e-6  # of its cold stiffness, for a member that has none in fire


class State(NamedTuple):
    """The forces of first order, at one time of the fire or cold."""

    time: float | None
    loadings: dict[Share, frames.Loading]
    solution: Solution
    stability: Stability | None = None  # none without a required time


class InFire(NamedTuple):
    """The frame under one requirement."""

    states: list[State]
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
        self._ends = ends_of(self._joints, self._bars)
        self._has_undirected_wind = has_undirected_wind(frame, setting)
        self._in_fire: dict[tuple[object, ...], InFire] = {}
        self._limits: dict[object, tuple[float, float]] = {}

    def facts(self, index: int, exposure: Facts) -> Facts:
        """Those of one member, with its load cases. Raises `Refusal`."""
        member, in_fire = self._members[index], self.in_fire(exposure)
        facts = member.described(self._setting)
        context = member.combining(facts)
        facts.inputs += self.inputs(self.geometry(index) | {"heated_frame_known": in_fire.states[0].time is not None})
        sources = {"": tuple(node for node in facts.inputs if node.symbol == "s_loaded" and self.has_areas(index))}
        for load in member.load:
            sources[load.name] = (*sources.get(load.name, ()), *load.inputs(self._setting))
        name = f"frame {self.frame.name}"
        forces = BarCases(index, name, member.block.place, sources, member.sign_matters, bool(member.held))
        validity = self._validity(index, in_fire, context)
        is_tried, parts = bool(validity.get("sway_known")), facts.parts + exposure.parts
        cases = [case for state in in_fire.states for case in self._cases(forces, state, context, parts, is_tried)]
        facts.inputs += self.inputs(validity)
        facts = member.under(facts, member.completed(cases), self._setting)

        def when_cold(context: list[Node]) -> list[Facts]:
            found = forces.all(self.cold.solution, list(self.cold.loadings), self.scenarios(self.cold, context))
            return [case for _, case in found]

        facts.parts += cold_design(member, when_cold)
        return facts

    def scenarios(self, state: State, context: Sequence[Node] = ()) -> list[Scenario]:
        """Each combination; twice where the frame sways, for an imperfection to either side."""
        found = []
        for combination in fire_combinations(frozenset(s.action for s in self.cold.loadings), self._setting, context):
            scenario = scenario_of(combination, list(state.loadings))
            second_order = state.stability.under(scenario).second_order if state.stability else None
            found += [
                scenario._replace(second_order=second_order, side=side) for side in ((1, -1) if second_order else (1,))
            ]
        return found

    def in_fire(self, exposure: Facts) -> InFire:
        if (key := exposure.key) not in self._in_fire:
            scopes = [self.scope(index, exposure) for index in range(len(self._members))]
            time = scopes[0]["t"].value
            course = self._course(scopes, time) if self.frame.analysis == "heated" and time is not None else []
            states = [self._with_stability(state, scopes, state.time or time) for state in course or [self.cold]]
            self._in_fire[key] = InFire(states, scopes)
        return self._in_fire[key]

    @cached_property
    def cold(self) -> State:
        loadings = frame_loadings(self.frame, lambda index: self._needed(index, "q_k"), self._setting)
        return self._solved(None, self._cold_stiffnesses, loadings)

    def _with_stability(self, state: State, scopes: list[Scope], time: float | None) -> State:
        if time is None or not state.loadings:
            return state
        stiffnesses = partial(self._for_stability, scopes, time)
        return state._replace(
            stability=Stability(self._joints, self._bars, state.loadings, state.solution, stiffnesses)
        )

    def _cases(
        self, forces: BarCases, state: State, context: list[Node], parts: list[Facts], is_tried: bool
    ) -> Iterator[Facts]:
        """`parts` are the member's faces and the like. The frame `is_tried` for sway, or is not compressed."""
        stability = state.stability
        for scenario, case in forces.all(state.solution, list(state.loadings), self.scenarios(state, context)):
            values: dict[str, object] = {"l_sway": 0.0}
            if stability and is_tried:
                buckling = stability.under(scenario)
                is_asked = self._members[forces.bar].buckling_length_y == FROM_FRAME
                length = stability.length_of(forces.bar, buckling, in_any_mode=is_asked)
                values = {"alpha_cr": buckling.sway.factor, "l_sway": length}
                values = {symbol: float(f"{value:.5g}") for symbol, value in values.items()}
            case.inputs += self.inputs(values)
            if state.time is None:
                yield case
            else:
                # The case takes the parts as its own, so that they char and heat for its time.
                time = assumed("t", state.time, self.frame.block.place, "a moment of the heated analysis")
                label = f"{case.label}, heated for {state.time:g} min"
                yield replace(case, inputs=[*case.inputs, time], parts=[*case.parts, *parts], label=label)

    def _validity(self, index: int, in_fire: InFire, context: list[Node]) -> dict[str, object]:
        """How far the stability at the required time bears out a search for a later time or a higher temperature."""
        tried = [(state.stability, self.scenarios(state, context)) for state in in_fire.states if state.stability]
        if not any(stability.is_compressed(scenarios) for stability, scenarios in tried):
            return {}
        is_known = all(stability.is_known(scenarios) for stability, scenarios in tried)
        values: dict[str, object] = {"sway_known": is_known, "unbraced_frame": self.is_unbraced}
        scope, (stability, scenarios) = in_fire.scopes[index], tried[-1]
        time, heat = scope["t"].value, 0.0
        if self._members[index].buckling_length_y != FROM_FRAME and not any(each.second_order for each in scenarios):
            last_time, heat = self._first_order_limits(stability, scenarios, in_fire.scopes)
            time = max(time, last_time)
        if not self.frame.fixed_in_time:
            values["t_frame"] = time
        if scope["system"].value == "steel" and scope["theta_a"].value is not None:
            values["theta_frame"] = max(heat, scope["theta_a"].value, scope.at("t", time)["theta_a"].value or 0)
        return values

    def _first_order_limits(
        self, stability: Stability, scenarios: list[Scenario], scopes: list[Scope]
    ) -> tuple[float, float]:
        """The last minute at which the frame is of first order, and the greatest temperature of all its steel."""
        if (key := (stability, *(scenario.factors.tobytes() for scenario in scenarios))) not in self._limits:
            now, later, hotter = scopes[0]["t"].value, None, None
            if not self.frame.fixed_in_time:
                by_time = partial(self._for_stability, scopes)
                later = stability.last_of_first_order(scenarios, by_time, ceil(now), ceil(max(HORIZON, now)))
            if any(member.system == "steel" for member in self._members):
                hotter = stability.last_of_first_order(scenarios, partial(self._for_stability, scopes, now), 20, 1200)
            self._limits[key] = float(later or 0), float(hotter or 0)
        return self._limits[key]

    def inputs(self, values: dict[str, object]) -> list[Node]:
        block = self.frame.block
        return [from_file(symbol, value, block.place, f"frame {block.name}") for symbol, value in values.items()]

    def geometry(self, index: int) -> dict[str, object]:
        length = frames.axis(self._joints, self._bars[index])[0]
        changes = any(member.system != "concrete" for member in self._members)
        values: dict[str, object] = {
            "analysis": self.frame.analysis,
            "L_bar": length,
            "restraint_left_out": self.frame.statics.redundancy > 0 and changes,
            **self._ends[index],
        }
        if self._has_undirected_wind:
            values["wind_is_directed"] = False
        return values | ({"L": length} if self._members[index].forks else {})

    def has_areas(self, index: int) -> bool:
        return any(load.area is not None for load in self._members[index].load)

    @cached_property
    def is_unbraced(self) -> bool:
        if not any(member.continuous for member in self._members):
            return False  # nothing else asks, and a large frame takes long to tell
        pinned = [bar._replace(hinged=(True, True)) for bar in self._bars]
        return frames.statics(self._joints, pinned).loose is not None

    @cached_property
    def _cold_stiffnesses(self) -> list[tuple[float, float]]:
        return [(self._needed(index, "EA"), self._needed(index, "EI")) for index in range(len(self._members))]

    def _for_stability(self, scopes: list[Scope], time: float, least_heat: float = 0) -> Stiffnesses:
        """Steel counts as at least as hot as `least_heat`."""
        of_bars, complete = [], True
        for scope, (axial, bending) in zip(scopes, self._cold_stiffnesses, strict=True):
            heated = scope.at("t", time)
            if least_heat and scope["system"].value == "steel" and (heated["theta_a"].value or inf) < least_heat:
                heated = heated.at("theta_a", least_heat)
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

    def scope(self, index: int, exposure: Facts) -> Scope:
        member = self._members[index]
        facts = member.described(self._setting)
        # Stiffness does not depend on the forces, though some of the rules on the way ask whether there are any.
        unloaded = [assumed(symbol, 0.0, self.frame.block.place, "") for symbol in ("N_fi", "M_y_fi", "M_z_fi")]
        inputs = [*facts.inputs, *unloaded, *exposure.inputs, *(given.node for given in member.given)]
        return Scope(self._setting.book, Facts(inputs, facts.parts + exposure.parts))

    def _needed(self, index: int, symbol: str) -> float:
        weighed = Facts([assumed("self_weight", True, self.frame.block.place, "")])
        node = self.scope(index, weighed)[symbol]
        if not node.value:
            missing = next((gap.missing for gap in node.gaps if gap.missing), symbol)
            raise Refusal(f"the frame needs `{missing}` of this member", self._members[index].block.place)
        return float(node.value)


def _has_changed(before: list[float], now: list[float]) -> bool:
    """Each holds a member's two stiffnesses and its thermal strain."""
    softened = max(1 - now[0] / before[0], 1 - now[1] / before[1])
    return softened > _STIFFNESS_STEP or now[2] - before[2] > _STRAIN_STEP
