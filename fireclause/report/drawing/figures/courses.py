"""A frame that is heated until it collapses: its deformed shapes, and its deflection and forces over time."""

from collections.abc import Iterator
from math import log10

import numpy as np

from fireclause.analysis.nonlinear.study import Study
from fireclause.analysis.supports import Supported
from fireclause.model.frame import Frame
from fireclause.numerics.nonlinear.runs import State
from fireclause.numerics.stiffness import Array
from fireclause.report.drawing.figures import sketches
from fireclause.report.drawing.figures.utilisation import REQUIRED, TIME
from fireclause.report.drawing.shapes import Drawing, Figure, Marker, Plot, Series, Shape
from fireclause.report.words import Language
from fireclause.symbols import Text

_MOST_SERIES = 3


def figures(frame: Frame, structure: Supported, study: Study, requirement: str) -> Iterator[Figure]:
    """Of the run that decides."""
    if not (states := study.deciding.run.states):
        return
    yield _deformed(structure, study, requirement)
    forces = np.array([state.forces for state in states])
    starts = study.mesh.first[:-1]
    least, most = np.minimum.reduceat(forces.min(axis=2), starts, 1), np.maximum.reduceat(forces.max(axis=2), starts, 1)
    deflections = np.array([study.deflection(study.deciding.run, bar) for bar in range(len(frame.bars))]).T
    for title, unit, sizes in (
        (Text("Deflection", "Verformung"), "mm", deflections),
        (Text("Compression", "Druckkraft"), "kN", np.maximum(-least[..., 0], 0) / 1e3),
        (Text("Tension", "Zugkraft"), "kN", np.maximum(most[..., 0], 0) / 1e3),
        (Text("Greatest moment", "Größtes Moment"), "kNm", np.maximum(most[..., 2], -least[..., 2]) / 1e6),
    ):
        if sizes.max() > 0.1:
            series = _greatest(frame, [state.time for state in states], sizes)
            yield Plot(title, TIME, Text(unit, unit), series, [Marker("x", study.asked, REQUIRED)])


def ordinates(study: Study, bar: int) -> list[tuple[float, list[tuple[float, float, float]]]]:
    """At each node of the bar, the least and the greatest forces up to the time that is asked."""
    elements = slice(study.mesh.first[bar], study.mesh.first[bar + 1])
    places = np.repeat(study.mesh.places[bar], 2)[1:-1].tolist()
    forces = [state.forces[elements].reshape(-1, 3) for _, state in study.states()] or [np.zeros((len(places), 3))]
    both = np.stack([np.min(forces, axis=0), np.max(forces, axis=0)], axis=1)
    return list(zip(places, both.tolist(), strict=True))


def remark(study: Study, requirement: str) -> Text:
    label, _, run = study.deciding
    runs, minutes, german = len(study.trials), sketches.figure_text(run.end, "min"), Language("de")
    return Text(
        f"{requirement}: of {runs} nonlinear runs, {label} decides. It ends after {minutes.en}: {run.ending}.",
        f"{german.label(requirement)}: Von {runs} nichtlinearen Berechnungen ist {german.label(label)} maßgebend. "
        f"Sie endet nach {minutes.de}: {german.word(run.ending)}.",
    )


def method(frame: Frame) -> Text:
    model = Text(
        "Fibre beams with large displacements follow the stress-strain law and the thermal strain of EN 1993-1-2 3.2.1 "
        "and 3.4.1.1. To burnout, the steel must cool to 20 °C. The envelopes are those of all runs and requirements.",
        "Faserbalken mit großen Verformungen folgen der Spannungs-Dehnungs-Beziehung und der Wärmedehnung nach "
        "EN 1993-1-2 3.2.1 und 3.4.1.1. Beim gesamten Brand kühlt der Stahl auf 20 °C ab. Die Grenzlinien umfassen "
        "alle Berechnungen und Anforderungen.",
    )
    if frame.imperfections:
        return model
    return Text(
        f"{model.en} The frame leans by 1/200, and has bows and kinks of L/1000 (unconfirmed) to the worse side. The "
        "deflections include them.",
        f"{model.de} Angesetzt sind eine Schiefstellung von 1/200 sowie Vorkrümmungen und Knicke von L/1000 "
        "(unbestätigt) zur ungünstigeren Seite. Die Verformungen enthalten sie.",
    )


def _greatest(frame: Frame, times: list[float], sizes: Array) -> list[Series]:
    bars = np.argsort(-sizes.max(axis=0).round(3), kind="stable")[:_MOST_SERIES]
    names = (frame.member[bar].name for bar in bars)
    return [
        Series(Text(name, name), list(zip(times, sizes[:, bar].tolist(), strict=True)))
        for name, bar in zip(names, bars, strict=True)
    ]


def _deformed(structure: Supported, study: Study, requirement: str) -> Drawing:
    run, size = study.deciding.run, sketches.size_of(structure)
    within = [state for state in run.states if state.time <= study.asked]
    furthest = max(within, key=lambda state: abs(state.shifts).max())
    chosen: dict[float, State] = {state.time: state for state in (furthest, run.states[-1])}
    room = size / 12 / max(max(abs(state.shifts).max() for state in chosen.values()), 1)
    power = 10 ** int(log10(max(room, 1)))
    scale = max(factor * power for factor in (1, 2, 5) if factor * power <= max(room, 1))
    shapes = sketches.outline(structure, size / 90)
    shapes[0] = shapes[0]._replace(stroke="#b8bec6")
    for (time, state), colour in zip(chosen.items(), ("#14508c", "#b3401e"), strict=False):
        points = run.points + scale * state.shifts
        lines = [[(x, y) for x, y in points[nodes].tolist()] for nodes in study.mesh.nodes]
        shapes.append(Shape(lines, "", colour, sketches.figure_text(time, "min"), 1.3))
    german = Language("de").label(requirement)
    title = Text(f"{requirement}: deformed, {scale} : 1", f"{german}: verformt, {scale} : 1")
    return Drawing(title, shapes, wide=True)
