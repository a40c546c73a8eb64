"""The project that an open file belongs to."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from fireclause.checking import loading
from fireclause.checking.inputs.files import read_inputs
from fireclause.checking.plan import Plan, read_plan
from fireclause.checking.run import run
from fireclause.dsl.reading import Reading
from fireclause.dsl.source import TABLES, Source
from fireclause.engine.library import LIBRARY
from fireclause.errors import Diagnostic, FireclauseError, InputError, Refusal
from fireclause.result import Result

_MOST_FILES = 50
_MOST_CHECKED = 200  # elements, whose forces are combined at each keystroke


class Project(NamedTuple):
    """The open file is the first of the sources. There is a plan unless there are faults."""

    sources: list[Source]
    faults: list[Diagnostic]
    plan: Plan | None = None

    @property
    def own_faults(self) -> list[Diagnostic]:
        return [fault for fault in self.faults if fault.place and fault.place.file == self.sources[0].name]

    def reading(self, text: str) -> Reading:
        """All that can be parsed, with this text in place of the open file's."""
        reading = Reading(LIBRARY.kinds)
        for source in (replace(self.sources[0], content=text.encode(errors="replace")), *self.sources[1:]):
            if not source.is_table:
                with suppress(Refusal, InputError):
                    reading.add_source(source)
        return reading

    def results(self, name: str) -> list[Result]:
        """Those of an element, or of the members of a frame."""
        if self.plan is None:
            return []
        inside = {element for element, structure in self.plan.structures.items() if structure.name == name}
        tasks = [task for task in self.plan.tasks if task.element.name in (name, *inside)]
        try:
            return run(replace(self.plan, tasks=tasks)).results if tasks else []
        except FireclauseError:
            return []


def project_of(path: Path, unsaved: Mapping[Path, str]) -> Project:
    """The file alone, if that is whole. Else with the files beside it, as far as that mends something."""
    loading.load()
    tried = []
    for sources in _groupings(path, unsaved):
        tried.append(read_project(sources))
        if not tried[-1].faults:
            break
    return min(tried, key=lambda project: (len(project.own_faults), len(project.faults)))


def _groupings(path: Path, unsaved: Mapping[Path, str]) -> Iterator[list[Source]]:
    sources = [_source(path, unsaved)]
    yield sources
    for suffixes in ((".fire",), TABLES):
        beside = sorted(other for other in path.parent.glob("*") if other.suffix.lower() in suffixes and other != path)
        if found := [source for other in beside[:_MOST_FILES] if (source := _readable(other, unsaved))]:
            sources = [*sources, *found]
            yield sources


def _source(path: Path, unsaved: Mapping[Path, str]) -> Source:
    if path in unsaved:
        return Source(path.as_posix(), unsaved[path].encode(errors="replace"), path.parent)
    return Source.open(path)


def _readable(path: Path, unsaved: Mapping[Path, str]) -> Source | None:
    with suppress(Refusal, InputError):
        if path in unsaved or path.is_file():
            source = _source(path, unsaved)
            read_inputs([source])
            return source
    return None


def read_project(sources: list[Source]) -> Project:
    try:
        plan = read_plan(sources)
    except InputError as error:
        return Project(sources, error.diagnostics)
    faults = []
    for task in (task for task in plan.tasks[:_MOST_CHECKED] if task.element.name not in plan.structures):
        try:
            plan.facts(task)
        except Refusal as refusal:
            faults.append(refusal.diagnostic(task.element.block.place))
    return Project(sources, list(dict.fromkeys(faults)), None if faults else plan)
