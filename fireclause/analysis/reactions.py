"""The reactions of beams and frames: for the result, and for the elements that carry them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from fireclause.analysis.beam_loads import beam_model, weights
from fireclause.analysis.combinations import fire_combinations
from fireclause.analysis.load_cases import Carrying
from fireclause.analysis.placing import Share
from fireclause.dsl.suggestions import unknown
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import Refusal
from fireclause.model.base import Element, Setting, assumed, from_file
from fireclause.model.frame import Frame
from fireclause.model.loads.beam import Beam
from fireclause.model.loads.loaded import Carried, Loaded
from fireclause.numerics import frames
from fireclause.result import AppliedLoad, Force, Statics, Support

_NOISE = 1e-3  # N
_SIDEWAYS = 0.01  # of a vertical reaction; a greater horizontal one cannot be passed on
ByShare = Sequence[Sequence[Sequence[float]]]  # by share and joint: x, y and the moment


class _Solved(NamedTuple):
    joints: Sequence[frames.Joint]
    bars: Sequence[frames.Bar]
    supports: Mapping[str, int]
    loadings: Mapping[Share, frames.Loading]
    reactions: ByShare


class _InFire(NamedTuple):
    """One combination, with the reactions of each share in it."""

    shares: Sequence[Share]
    factors: Sequence[float]
    reactions: ByShare


def of_element(element: Element, setting: Setting) -> Statics | None:
    """None unless it has supports and loads."""
    if not isinstance(element, Loaded) or not _has_loads(element, setting):
        return None
    facts = element.facts(setting)
    solved = _solved_beam(element, facts, setting)
    shares = list(solved.loadings)
    combinations = fire_combinations(frozenset(share.action for share in shares), setting, element.combining(facts))
    in_fire = [
        _InFire(shares, [each.factors.get(s.action, 0.0) for s in shares], solved.reactions) for each in combinations
    ]
    return _statics(element.name, "", solved, in_fire)


def of_frame(frame: Frame, exposure: Facts, requirement: str, setting: Setting) -> Statics:
    """In fire they include what heating and sway add."""
    from fireclause.analysis.frames import analysed

    analysis, in_fire = analysed(frame, setting), []
    states, stability, _ = analysis.in_fire(exposure)
    for state in states:
        for scenario in analysis.scenarios(state, stability):
            shares, factors, reactions = list(state.loadings), scenario.factors.tolist(), state.solution.reactions
            if added := scenario.second_order:
                with_sway = [*(reactions + added.reactions[:-1]).tolist(), added.reactions[-1].tolist()]
                in_fire.append(_InFire([*shares, Share("")], [*factors, scenario.side], with_sway))
            else:
                in_fire.append(_InFire(shares, factors, reactions.tolist()))
    return _statics(frame.name, requirement, _solved_frame(frame, setting), in_fire)


def carried_by(element: Loaded, setting: Setting) -> Carrying:
    """What the supports that it `carries` put on it. Raises `Refusal`."""
    if not (carries := element.loading.carries):
        return {}
    ranges: dict[str, tuple[float, float]] = {}
    for carried in carries:
        for action, (least, most) in _vertical(carried, setting).items():
            so_far = ranges.get(action, (0.0, 0.0))
            ranges[action] = so_far[0] + least, so_far[1] + most
    found = {}
    for action, (least, most) in ranges.items():
        greatest = _as_forces(element, most, f"the greatest reaction under {action}")
        found[action] = (
            greatest,
            greatest if least == most else _as_forces(element, least, f"the least reaction under {action}"),
        )
    return found


def _as_forces(element: Loaded, upwards: float, what: str) -> list[Node]:
    """A reaction shears a connection, and compresses a member."""
    written = element.block.get("carries")
    assert written
    is_joint = element.keyword == "connection"
    symbol, value = ("V_k", upwards) if is_joint else ("N_k", -upwards)
    others = ("N_k",) if is_joint else ("M_y_k", "M_z_k", "V_y_k", "V_z_k")
    reaction = from_file(symbol, float(f"{value:.8g}") + 0.0, written.key, f"{what}, of {written.text}", "carries")
    return [reaction, *(assumed(other, 0.0, written.key, "a reaction is a vertical force") for other in others)]


def _vertical(carried: Carried, setting: Setting) -> dict[str, tuple[float, float]]:
    """By action, the least and the greatest reaction of one support."""
    place, name = carried.written.place, f"`{carried.source}.{carried.support}`"
    solved = _source(carried, setting)
    if carried.support not in solved.supports:
        raise Refusal(unknown(f"support of {carried.source}", carried.support, solved.supports), place)
    joint, shares = solved.supports[carried.support], list(solved.loadings)
    found = {}
    for action in dict.fromkeys(share.action for share in shares):
        alone = _InFire(shares, [float(share.action == action) for share in shares], solved.reactions)
        least, most = _extremes([alone], joint)
        if solved.joints[joint].held[2] or max(-least.x, most.x) > _SIDEWAYS * max(-least.y, most.y) + _NOISE:
            raise Refusal(
                f"{name} also has a horizontal force or a moment, which `carries` would lose; state `forces`", place
            )
        found[action] = least.y, most.y
    return found


def _source(carried: Carried, setting: Setting) -> _Solved:
    if Carried not in setting.memo:
        setting.memo[Carried] = {model.name: model for model in setting.models if isinstance(model, Loaded | Frame)}
    sources, place = setting.memo[Carried], carried.written.place
    if (source := sources.get(carried.source)) is None:
        raise Refusal(unknown("beam or frame", carried.source, sources), place)
    if isinstance(source, Frame):
        if source.fixed_in_time:
            raise Refusal("the reactions of a heated frame change during the fire; state `forces`", place)
        return _solved_frame(source, setting)
    if source.loading.forces or source.loading.carries or not _has_loads(source, setting):
        raise Refusal(f"`{source.name}` has reactions only if all that acts on it are loads on its spans", place)
    return _solved_beam(source, source.facts(setting), setting)


def _has_loads(element: Loaded, setting: Setting) -> bool:
    return bool(element.loading.loads or weights(element, setting))


def _solved_frame(frame: Frame, setting: Setting) -> _Solved:
    from fireclause.analysis.frames import analysed

    cold = analysed(frame, setting).cold
    supports = {node.name: index for index, node in enumerate(frame.node) if any(node.support)}
    return _Solved(frame.joints, frame.bars, supports, cold.loadings, cold.solution.reactions.tolist())


def _solved_beam(element: Loaded, facts: Facts, setting: Setting) -> _Solved:
    model = beam_model(element, facts, setting)
    if isinstance(element, Beam) and element.needs_analysis:
        from fireclause.analysis.beams import solved

        return _Solved(*model, solved(model).reactions.tolist())
    # One level span needs no solver, and so no numpy.
    diagrams = (frames.loaded_bars(model.joints, model.bars, loading).get(0) for loading in model.loadings.values())
    ends = ((diagram.shear, -diagram.at(diagram.length, after=True)[1]) if diagram else (0, 0) for diagram in diagrams)
    return _Solved(*model, [[(0.0, first, 0.0), (0.0, second, 0.0)] for first, second in ends])


def _statics(name: str, requirement: str, solved: _Solved, in_fire: list[_InFire]) -> Statics:
    shares = list(solved.loadings)
    supports = []
    for support, joint in solved.supports.items():
        by_action: dict[str, Force] = {}
        for action in dict.fromkeys(share.action for share in shares):
            own = [
                reactions[joint]
                for share, reactions in zip(shares, solved.reactions, strict=True)
                if share.action == action
            ]
            by_action[action] = _force(map(sum, zip(*own, strict=True)))
        supports.append(Support(support, solved.joints[joint].at, by_action, *_extremes(in_fire, joint)))
    return Statics(name, supports, list(_applied(solved)), requirement)


def _extremes(in_fire: list[_InFire], joint: int) -> tuple[Force, Force]:
    """Over all combinations and patterns, for each component by itself."""
    lows, highs = [], []
    for shares, factors, reactions in in_fire:
        low, high = [0.0] * 3, [0.0] * 3
        for share, factor, of_share in zip(shares, factors, reactions, strict=True):
            for way, size in enumerate(of_share[joint]):
                low[way] += min(factor * size, 0) if share.place else factor * size
                high[way] += max(factor * size, 0) if share.place else factor * size
        lows.append(low)
        highs.append(high)
    return _force(map(min, zip(*lows, strict=True))), _force(map(max, zip(*highs, strict=True)))


def _force(components: Iterable[float]) -> Force:
    return Force(*(float(f"{size:.8g}") if abs(size) > _NOISE else 0.0 for size in components))


def _applied(solved: _Solved) -> Iterator[AppliedLoad]:
    for share, loading in solved.loadings.items():
        for joint, *force in loading.on_joints:
            yield AppliedLoad(share.action, solved.joints[joint].at, _force(force))
        for bar, at, (x, y) in loading.points:
            yield AppliedLoad(share.action, frames.point_on(solved.joints, solved.bars[bar], at), Force(x, y))
        for line in loading.lines:
            start, end = (frames.point_on(solved.joints, solved.bars[line.bar], at) for at in (line.start, line.end))
            yield AppliedLoad(share.action, start, Force(*line.first), end, Force(*line.last))
