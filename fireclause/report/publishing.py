"""The report of a plan: with its drawings and listings, and with all that is needed to make it again."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from fireclause.checking.plan import Plan
from fireclause.checking.run import assessments
from fireclause.dsl.suggestions import unknown
from fireclause.errors import Diagnostic, InputError
from fireclause.model.project.project import Project
from fireclause.report.compose import Material, Request, compose
from fireclause.report.document import Document
from fireclause.report.drawing.figures import draw
from fireclause.report.drawing.figures.statics import analysis_of
from fireclause.report.drawing.shapes import Figure
from fireclause.result import Outcome, json_bytes
from fireclause.result.attached import PREVIOUS, REQUEST, RESULT


def publish(plan: Plan, outcome: Outcome, request: Request, previous: Outcome | None = None) -> Document:
    """Raises `InputError` for an element that has no result."""
    frames = {name: structure.name for name, structure in plan.structures.items()}
    known = [*(result.element for result in outcome.results), *frames.values()]
    if faults := [Diagnostic(unknown("element", name, known)) for name in request.elements if name not in known]:
        raise InputError(faults)

    def figures(index: int) -> Sequence[Figure]:
        """The result is assessed again, which costs less than to keep the scopes of all."""
        return next(draw(found) for _, found in assessments(replace(plan, tasks=[plan.tasks[index]]), []))

    listings = {source.name: source.text() for source in plan.reading.sources if not source.is_table}
    material = Material(figures, analysis_of(plan, outcome), frames, listings, previous)
    logo = next((model.logo for model in plan.setting.models if isinstance(model, Project)), None)
    return compose(outcome, request, material)._replace(logo=logo.content if logo else None)


def attachments(plan: Plan, outcome: Outcome, request: Request, previous: Outcome | None) -> dict[str, bytes]:
    """An input file goes by its bare name. Its hash tells which one of the result it is."""
    found = {RESULT: json_bytes(outcome), REQUEST: json.dumps(request._asdict()).encode()}
    found |= {PREVIOUS: json_bytes(previous)} if previous else {}
    for number, source in enumerate([*plan.reading.sources, *plan.reading.attachments.values()], 1):
        name = PurePosixPath(source.name.replace("\\", "/")).name
        found[f"{number}-{name}" if name in (*found, PREVIOUS) else name] = source.content
    return found
