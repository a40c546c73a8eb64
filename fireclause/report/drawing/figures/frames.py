"""A frame coloured by utilisation, and the envelopes of its forces."""

from collections.abc import Iterator

from fireclause.checking.plan import Plan
from fireclause.model.frame import Frame
from fireclause.numerics import frames
from fireclause.report.drawing.shapes import Drawing, Figure, Point, Shape
from fireclause.result import Outcome, Result, Verdict
from fireclause.symbols import Text

_BANDS = {
    "low": ("#2e8b57", Text("up to 0.5", "bis 0,5")),
    "middle": ("#c9b300", Text("up to 0.8", "bis 0,8")),
    "high": ("#ef7d00", Text("up to 1", "bis 1")),
    Verdict.NOT_VERIFIED: ("#8a8f98", Text("not verified", "nicht nachgewiesen")),
    Verdict.FAIL: ("#c1121f", Text("fails", "nicht erfüllt")),
}
_FORCES = (("N", "kN", 1e3), ("V", "kN", 1e3), ("M", "kNm", 1e6))
_SAMPLES = 16


def draw_frames(plan: Plan, outcome: Outcome) -> list[Figure]:
    found = {structure.name: structure for structure in plan.structures.values() if isinstance(structure, Frame)}
    return [figure for frame in found.values() for figure in (_coloured(frame, outcome), *_forces(frame, plan))]


def _band(result: Result) -> str:
    if result.verdict is not Verdict.PASS:
        return result.verdict
    ratio = result.utilisation or 0
    return "low" if ratio <= 0.5 else "middle" if ratio <= 0.8 else "high"


def _size(frame: Frame) -> float:
    sides = [[joint.at[axis] for joint in frame.joints] for axis in (0, 1)]
    return max(max(side) - min(side) for side in sides)


def _coloured(frame: Frame, outcome: Outcome) -> Drawing:
    bands: dict[str, list[str]] = {}
    for result in outcome.results:
        bands.setdefault(result.element, []).append(_band(result))
    lines: dict[str, list[list[Point]]] = {band: [] for band in _BANDS}
    for member, bar in zip(frame.member, frame.bars, strict=True):
        band = max(bands.get(member.name, [Verdict.NOT_VERIFIED]), key=list(_BANDS).index)
        lines[band].append([frame.joints[bar.start].at, frame.joints[bar.end].at])
    shapes = [Shape(lines[band], "", colour, name, 2) for band, (colour, name) in _BANDS.items() if lines[band]]
    a = _size(frame) / 50
    held = [joint.at for joint in frame.joints if any(joint.held)]
    shapes.append(Shape([[(x, y), (x - a, y - 1.5 * a), (x + a, y - 1.5 * a)] for x, y in held], "#444444"))
    return Drawing(Text(f"{frame.name}: utilisation", f"{frame.name}: Ausnutzung"), shapes)


def _forces(frame: Frame, plan: Plan) -> Iterator[Drawing]:
    from fireclause.analysis.frames import analysed
    from fireclause.analysis.patterns import diagrams_of

    analysis = analysed(frame, plan.setting)
    order = {member.name: index for index, member in enumerate(frame.member)}
    exposures = {task.label: task for task in plan.tasks if task.element.name in order}.values()
    in_fire = [analysis.in_fire(task.exposure) for task in exposures]
    cases = [(state, analysis.scenarios(state)) for each in in_fire for state in each.states]
    # For each bar and each place along it: N, V and M in every combination and pattern.
    values = []
    for index in order.values():
        totals = [
            diagram
            for state, scenarios in cases
            for diagram in diagrams_of(index, state.solution, list(state.loadings), scenarios)
        ]
        length = frames.axis(frame.joints, frame.bars[index])[0]
        places = {length * step / _SAMPLES for step in range(_SAMPLES + 1)}
        places |= {x for total in totals[:20] for x, _ in total.stations()}
        values.append({x: [total.at(x, x == 0) for total in totals] for x in sorted(places)})
    for which, (name, unit, factor) in enumerate(_FORCES):
        every = [forces[which] for bar in values for place in bar.values() for forces in place]
        if (greatest := max(map(abs, every), default=0)) > factor / 1000:
            # A moment is drawn on the side that it pulls.
            scale = _size(frame) / 14 / greatest * (-1 if name == "M" else 1)
            extent = f"{min(every) / factor:.4g} … {max(every) / factor:.4g} {unit}"
            title = Text(
                f"{frame.name}: {name} in fire, {extent}",
                f"{frame.name}: {name} im Brandfall, {extent.replace('.', ',')}",
            )
            yield Drawing(title, _envelopes(frame, values, which, scale))


def _envelopes(
    frame: Frame, values: list[dict[float, list[tuple[float, float, float]]]], which: int, scale: float
) -> list[Shape]:
    shapes, axes = [], []
    for bar, by_place in zip(frame.bars, values, strict=True):
        _, cos, sin = frames.axis(frame.joints, bar)
        (x_0, y_0), up = frame.joints[bar.start].at, -scale if cos < 0 else scale
        axes.append([(x_0, y_0), frame.joints[bar.end].at])
        for extreme, fill, line in ((max, "#cfe3f5", "#2b6cb0"), (min, "#f8d7da", "#c1121f")):
            sizes = {x: up * extreme([0, *(forces[which] for forces in there)]) for x, there in by_place.items()}
            if any(abs(size) > 1 for size in sizes.values()):
                outline = [(x_0 + x * cos - size * sin, y_0 + x * sin + size * cos) for x, size in sizes.items()]
                shapes.append(Shape([[axes[-1][0], *outline, axes[-1][1]]], fill, line))
    return [*shapes, Shape(axes, "", "#222222", None, 0.7)]
