"""The drawings of a beam or a frame: its loads, the envelopes of its forces in fire, and its utilisation."""

from collections.abc import Callable, Iterator, Sequence

from fireclause.analysis import carrying, combinations
from fireclause.analysis.supports import Supported, supported_beam, supported_frame
from fireclause.checking.plan import Plan
from fireclause.engine.nodes import Facts
from fireclause.model.frame import Frame
from fireclause.model.loads.loaded import Loaded
from fireclause.numerics import frames
from fireclause.numerics.bars import Diagram
from fireclause.report.drawing.figures import sketches
from fireclause.report.drawing.shapes import Drawing, Label, Point, Shape
from fireclause.report.structures import Analysis
from fireclause.result import Outcome, Result, Statics, Verdict
from fireclause.rules.mechanics.sway import FIRST_ORDER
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
_FEW_NODES = 16
_FORCES_BESIDE = Text(
    "The stated forces act as well. The sketch and the reactions leave them out.",
    "Die angegebenen Schnittgrößen wirken zusätzlich. Skizze und Auflagerkräfte enthalten sie nicht.",
)
_TILTED = Text(
    "The section is tilted. What is drawn and listed as horizontal acts across the member, and not along it.",
    "Der Querschnitt ist geneigt. Was waagerecht gezeichnet und aufgeführt ist, wirkt quer zum Stab, nicht längs.",
)
_SYSTEM = Text("System in m, and characteristic loads", "System in m, charakteristische Lasten")


def analysis_of(plan: Plan, outcome: Outcome) -> Callable[[str], Analysis | None]:
    """By the name of a beam or a frame."""
    wholes = {structure.name: structure for structure in plan.structures.values()}
    statics = {each.name: each for each in outcome.statics}

    def find(name: str) -> Analysis | None:
        if isinstance(frame := wholes.get(name), Frame):
            return _of_frame(frame, statics[name], plan, outcome)
        element = plan.elements.get(name)
        return _of_beam(element, statics[name], plan) if isinstance(element, Loaded) else None

    return find


def _of_beam(element: Loaded, statics: Statics, plan: Plan) -> Analysis:
    from fireclause.analysis.beam_loads import beam_model
    from fireclause.analysis.beams import solved
    from fireclause.analysis.patterns import diagrams_of, scenario_of

    setting, facts = plan.setting, element.facts(plan.setting)
    from_above = carrying.on_its_spans(element, setting)
    structure, model = (
        supported_beam(element, facts, from_above, setting),
        beam_model(element, facts, setting, from_above),
    )
    shares = list(model.loadings)
    found = combinations.fire_combinations(frozenset(s.action for s in shares), setting, element.combining(facts))
    wide = len(structure.bars) > 2
    figures = [sketches.with_loads(_SYSTEM, structure, statics.loads, wide=wide)]
    remarks = [_FORCES_BESIDE] * bool(element.loading.forces) + [_TILTED] * any(share.about_z for share in shares)
    # The diagrams would lack the stated forces, or the second set of a tilted section.
    if not element.loading.forces and not any(share.about_z for share in shares):
        solution, scenarios = solved(model), [scenario_of(each, shares) for each in found]
        by_bar = [list(diagrams_of(bar, solution, shares, scenarios)) for bar in range(len(model.bars))]
        figures += _envelopes(structure, by_bar, wide=wide)
    return Analysis(figures, {each.label: each.factors for each in found}, remarks)


def _of_frame(frame: Frame, statics: Statics, plan: Plan, outcome: Outcome) -> Analysis:
    from fireclause.analysis.frames import analysed
    from fireclause.analysis.patterns import diagrams_of

    structure, analysis = supported_frame(frame, plan.setting), analysed(frame, plan.setting)
    tasks = (task for task in plan.tasks if plan.structures.get(task.element.name) is frame and task.law.is_computed)
    exposures = {task.label: task.exposure for task in tasks}
    in_fire = [analysis.in_fire(exposure) for exposure in exposures.values()]
    cases = [(state, analysis.scenarios(state)) for each in in_fire for state in each.states]
    by_bar = [
        [d for state, scenarios in cases for d in diagrams_of(bar, state.solution, list(state.loadings), scenarios)]
        for bar in range(len(frame.bars))
    ]
    figures = [_coloured(frame, structure, outcome)]
    for action in dict.fromkeys(load.action for load in statics.loads):
        every = sketches.summed(load for load in statics.loads if load.action == action)
        most = max((sketches.intensity(load) for load in every if load.end), default=0)
        loads = [
            load for load in every if not load.end or len(every) < _FEW_NODES or sketches.intensity(load) >= 0.12 * most
        ]
        rest = Text(", without the least", ", ohne die kleinsten") if len(loads) < len(every) else Text("", "")
        title = Text(f"Characteristic loads: {action}{rest.en}", f"Charakteristische Lasten: {action}{rest.de}")
        drawing = sketches.with_loads(title, structure, loads, wide=True)
        figures.append(drawing._replace(shapes=[shape._replace(name=None) for shape in drawing.shapes], dimensions=()))
    factors = {each.combination.label: each.combination.factors for _, scenarios in cases for each in scenarios}
    if frame.analysis == "nonlinear" and (found := _of_runs(frame, structure, exposures, plan)):
        return Analysis([*figures, *found.figures], factors, found.remarks)
    return Analysis([*figures, *_envelopes(structure, by_bar, wide=True)], factors, _stability(frame, outcome))


def _of_runs(frame: Frame, structure: Supported, exposures: dict[str, Facts], plan: Plan) -> Analysis | None:
    from fireclause.analysis.nonlinear.study import Study, study_of
    from fireclause.report.drawing.figures import courses

    found = {label: study_of(frame, exposure, plan.setting) for label, exposure in exposures.items()}
    if not (studies := {label: study for label, study in found.items() if isinstance(study, Study)}):
        return None
    values = []
    for bar in range(len(frame.bars)):
        by_place = zip(*(courses.ordinates(study, bar) for study in studies.values()), strict=True)
        values.append([(same[0][0], [forces for _, both in same for forces in both]) for same in by_place])
    figures = [each for label, study in studies.items() for each in courses.figures(frame, structure, study, label)]
    remarks = [courses.method(frame), *(courses.remark(study, label) for label, study in studies.items())]
    return Analysis([*_drawn(structure, values, wide=True), *figures], {}, remarks)


def _stability(frame: Frame, outcome: Outcome) -> list[Text]:
    names = {member.name for member in frame.member}
    steps = (outcome.steps[id - 1] for result in outcome.results if result.element in names for id in result.steps)
    if not (found := [s.value for s in steps if s.symbol == "alpha_cr" and isinstance(s.value, float)]):
        return []
    least, order = sketches.figure_text(min(found)), "I" if min(found) >= FIRST_ORDER else "II"
    english = (
        f"Sway in fire: alpha_cr = {least.en}, so the forces are of {'first' if order == 'I' else 'second'} order."
    )
    return [Text(english, f"Seitenausweichen im Brandfall: alpha_cr = {least.de}, daher Theorie {order}. Ordnung.")]


def _band(result: Result) -> str:
    if result.verdict is not Verdict.PASS:
        return result.verdict
    ratio = result.utilisation or 0
    return "low" if ratio <= 0.5 else "middle" if ratio <= 0.8 else "high"


def _coloured(frame: Frame, structure: Supported, outcome: Outcome) -> Drawing:
    bands: dict[str, list[str]] = {}
    for result in outcome.results:
        bands.setdefault(result.element, []).append(_band(result))
    lines: dict[str, list[list[Point]]] = {band: [] for band in _BANDS}
    named = frame.node if len(frame.node) <= _FEW_NODES else [node for node in frame.node if any(node.support)]
    labels = [Label(node.at, Text(node.name, node.name), (-2, 0.9), sketches.NODES) for node in named]
    for member, (start, end) in zip(frame.member, sketches.axes(structure), strict=True):
        lines[max(bands.get(member.name, [Verdict.NOT_VERIFIED]), key=list(_BANDS).index)].append([start, end])
        middle, is_upright = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), abs(start[0] - end[0]) < 1
        labels.append(Label(middle, Text(member.name, member.name), (1, 0) if is_upright else (0, 0.8)))
    a = sketches.size_of(structure) / 90
    shapes = [Shape(lines[band], "", colour, name, 2.2) for band, (colour, name) in _BANDS.items() if lines[band]]
    title = Text("System in m, and utilisation", "System in m und Ausnutzung")
    shapes += sketches.outline(structure, a)[1:]
    return Drawing(title, shapes, sketches.dimensions(structure, 2.2 * a), labels, wide=True, in_metres=True)


def _envelopes(structure: Supported, by_bar: Sequence[Sequence[Diagram]], *, wide: bool) -> Iterator[Drawing]:
    """Over every combination and pattern."""
    values = []
    for bar, diagrams in zip(structure.bars, by_bar, strict=True):
        length = frames.axis(structure.joints, bar)[0]
        places = {length * step / _SAMPLES for step in range(_SAMPLES + 1)}
        places |= {x for diagram in diagrams[:20] for x, _ in diagram.stations()}
        sides = [(x, after) for x in sorted(places) for after in (False, True) if (x < length if after else x > 0)]
        values.append([(x, [diagram.at(x, after) for diagram in diagrams]) for x, after in sides])
    return _drawn(structure, values, wide=wide)


def _drawn(
    structure: Supported, values: list[list[tuple[float, list[tuple[float, float, float]]]]], *, wide: bool
) -> Iterator[Drawing]:
    """`values` holds, for each bar and place, every N, V and M that occurs there."""
    for which, (name, unit, factor) in enumerate(_FORCES):
        by_place = [[(x, [forces[which] for forces in there]) for x, there in bar] for bar in values]
        greatest = max((abs(size) for bar in by_place for _, there in bar for size in there), default=0)
        if greatest > factor / 1000:
            # A moment is drawn on the side that it pulls.
            scale = sketches.size_of(structure) / (24 if wide else 6) / greatest * {"N": 0.5, "V": 1, "M": -1}[name]
            title = Text(f"{name} in fire, in {unit}", f"{name} im Brandfall, in {unit}")
            yield _envelope(title, structure, by_place, scale, factor)._replace(wide=wide)


def _envelope(
    title: Text, structure: Supported, by_place: list[list[tuple[float, list[float]]]], scale: float, factor: float
) -> Drawing:
    shapes, ordinates = [], []
    for bar, (start, end), places in zip(structure.bars, sketches.axes(structure), by_place, strict=True):
        _, cos, sin = frames.axis(structure.joints, bar)
        up = -scale if cos < 0 else scale
        for extreme, fill, line in ((max, "#cfe3f5", "#2b6cb0"), (min, "#f8d7da", "#c1121f")):
            sizes = [(x, extreme([0.0, *there])) for x, there in places]
            outline = [(start[0] + x * cos - up * s * sin, start[1] + x * sin + up * s * cos) for x, s in sizes]
            peak = max(range(len(sizes)), key=lambda i: (round(abs(sizes[i][1] * scale)), -abs(2 * i - len(sizes))))
            if abs(size := sizes[peak][1]) * abs(scale) > 1:
                shapes.append(Shape([[start, *outline, end]], fill, line))
                side = 1 if up * size > 0 else -1
                label = Label(outline[peak], sketches.figure_text(size / factor), (-side * sin, side * cos), line)
                ordinates.append((abs(size), label))
    ordinates.sort(key=lambda each: -each[0])
    labels = [label for size, label in ordinates if size > 0.05 * ordinates[0][0]]
    return Drawing(title, [*shapes, Shape(sketches.axes(structure), "", sketches.INK, None, 0.7)], (), labels)
