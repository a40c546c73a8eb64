"""The loads and reactions of beams and frames, for the result."""

from collections.abc import Iterable, Iterator

from fireclause.analysis.carrying import on_its_spans
from fireclause.analysis.combinations import fire_combinations
from fireclause.analysis.placing import Share
from fireclause.analysis.supports import Factored, Supported, has_loads, supported_beam, supported_frame
from fireclause.engine.nodes import Facts
from fireclause.model.base import Element, Setting
from fireclause.model.frame import Frame
from fireclause.model.loads.loaded import Loaded
from fireclause.numerics import frames
from fireclause.result import AppliedLoad, Force, Statics, Support

_NOISE = 1e-3  # N


def of_element(element: Element, setting: Setting) -> Statics | None:
    """None unless it has supports and loads."""
    if not isinstance(element, Loaded) or not has_loads(element, setting):
        return None
    facts = element.facts(setting)
    solved = supported_beam(element, facts, on_its_spans(element, setting), setting)
    shares = list(solved.loadings)
    combinations = fire_combinations(frozenset(share.action for share in shares), setting, element.combining(facts))
    in_fire = [
        Factored(shares, [each.factors.get(s.action, 0.0) for s in shares], solved.reactions) for each in combinations
    ]
    return _statics(element.name, "", solved, in_fire)


def of_frame(frame: Frame, exposure: Facts, requirement: str, setting: Setting) -> Statics:
    """In fire they include what heating and sway add."""
    from fireclause.analysis.frames import analysed

    analysis, in_fire = analysed(frame, setting), []
    for state in analysis.in_fire(exposure).states:
        for scenario in analysis.scenarios(state):
            shares, factors, reactions = list(state.loadings), scenario.factors.tolist(), state.solution.reactions
            if added := scenario.second_order:
                with_sway = [*(reactions + added.reactions[:-1]).tolist(), added.reactions[-1].tolist()]
                in_fire.append(Factored([*shares, Share("")], [*factors, scenario.side], with_sway))
            else:
                in_fire.append(Factored(shares, factors, reactions.tolist()))
    solved = supported_frame(frame, setting)
    statics = _statics(frame.name, requirement, solved, in_fire)
    if frame.analysis == "nonlinear":
        from fireclause.analysis.nonlinear import recording, study

        if isinstance(found := study.study_of(frame, exposure, setting), study.Study):
            return recording.with_course(statics, found, dict(solved.supports))
    return statics


def _statics(name: str, requirement: str, solved: Supported, in_fire: list[Factored]) -> Statics:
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


def _extremes(in_fire: list[Factored], joint: int) -> tuple[Force, Force]:
    """Over all combinations and patterns, for each component by itself."""
    lows, highs = zip(*(each.extremes(joint) for each in in_fire), strict=True)
    return _force(map(min, zip(*lows, strict=True))), _force(map(max, zip(*highs, strict=True)))


def _force(components: Iterable[float]) -> Force:
    return Force(*(float(f"{size:.8g}") if abs(size) > _NOISE else 0.0 for size in components))


def _applied(solved: Supported) -> Iterator[AppliedLoad]:
    for share, loading in solved.loadings.items():
        for joint, *force in loading.on_joints:
            yield AppliedLoad(share.action, solved.joints[joint].at, _force(force))
        for bar, at, (x, y) in loading.points:
            yield AppliedLoad(share.action, frames.point_on(solved.joints, solved.bars[bar], at), Force(x, y))
        for line in loading.lines:
            start, end = (frames.point_on(solved.joints, solved.bars[line.bar], at) for at in (line.start, line.end))
            yield AppliedLoad(share.action, start, Force(*line.first), end, Force(*line.last))
