"""What the page can ask for. Each job runs in a process of its own, so that it can be cancelled."""

from base64 import b64decode, b64encode
from collections.abc import Callable
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import Any, Literal

from pydantic import BaseModel

from fireclause.checking import loading
from fireclause.checking.inputs.starting import starter_for
from fireclause.checking.plan import Plan, read_plan
from fireclause.checking.run import run
from fireclause.dsl.source import Source
from fireclause.editor import assistance
from fireclause.editor.cursor import Cursor
from fireclause.editor.projects import Project, read_project
from fireclause.errors import FireclauseError, InputError
from fireclause.report import diff, html, publishing
from fireclause.report import schedule as schedules
from fireclause.report.compose import Request, overview
from fireclause.report.document import Pictures
from fireclause.report.words import Language
from fireclause.result import Outcome
from fireclause.sizing import scheduling, search, wording
from fireclause.sizing.trials import Progress, Study
from fireclause.workbench.folder import Folder

Answer = dict[str, Any]
_last: list[tuple[Plan, Outcome]] = []  # the derivation and the report follow the check, and need not repeat it


class Order(BaseModel):
    """`files` are those of the project, and `name` is the file or the element that the job is about."""

    files: list[str] = []
    unsaved: dict[str, str] = {}
    versions: dict[str, str] = {}  # of the files on the disk, as the page shows them or their verdicts
    variant: str = ""
    language: Literal["en", "de"] = "en"
    detail: Literal["summary", "standard", "full"] = "standard"
    name: str = ""
    before: str = ""  # the text as far as the cursor
    product: str = ""  # for the schedule
    uploads: dict[str, str] = {}  # by name, in Base64


class Jobs:
    def __init__(self, root: Path, order: Order, progress: Progress) -> None:
        loading.load()
        self._folder, self._order, self._progress = Folder(root, order.unsaved), order, progress

    def is_outdated(self) -> bool:
        """Whether a file on the disk is no longer the one that the page shows, or that the job has read."""
        on_disk = {name: version for name, version in self._order.versions.items() if name not in self._order.unsaved}
        known = [*on_disk.items(), *self._folder.seen.items()]
        return any(self._folder.version(name) != version for name, version in known)

    def check(self) -> Answer:
        plan, outcome = self._checked()
        return {
            "html": html.front(overview(outcome, self._order.language)),
            "elements": [result.element for result in outcome.results],
            "read": {file.path: file.sha256 for file in outcome.inputs},
            "variants": list(plan.reading.names("variant")),
            "products": _products(plan),
        }

    def derive(self) -> Answer:
        document = publishing.publish(*self._checked(), Request(self._order.language, "full", (self._order.name,)))
        chapters = [
            chapter._replace(blocks=sorted(chapter.blocks, key=lambda block: not isinstance(block, Pictures)))
            for chapter in sorted(document.chapters, key=lambda chapter: not chapter.verdict)  # its frame comes last
            if not chapter.anchor.startswith("a")  # the appendix holds what the editor shows
        ]
        return {"html": html.chapters(document._replace(chapters=chapters))}

    def complete(self) -> Answer:
        cursor, sources = self._at_the_cursor()
        suggestions, replaced = assistance.complete(cursor, Project(sources, []))
        return {"suggestions": suggestions, "replaced": replaced}

    def hover(self) -> Answer:
        cursor, sources = self._at_the_cursor()
        return {"text": assistance.hover(cursor, read_project(sources))}

    def report(self) -> Answer:
        from fireclause.report import pdf

        (plan, outcome), request = self._checked(), Request(self._order.language, self._order.detail)
        attachments = publishing.attachments(plan, outcome, request, None)
        content = pdf.render(publishing.publish(plan, outcome, request)._replace(attachments=attachments))
        return _download(f"{Path(self._order.files[0]).stem}.pdf", content)

    def schedule(self) -> Answer:
        """Without a product it tries all that the files describe, in their order."""
        order, say = self._order, Language(self._order.language)
        products = [order.product] if order.product else _products(read_plan(self._sources(), None, self._variant))
        found = scheduling.schedule(self._study(), products, None, self._progress)
        texts = {"text": schedules.as_text(found, say), "protection": schedules.as_fire(found, say).decode()}
        return texts | _download("schedule.xlsx", schedules.as_workbook(found, say))

    def size(self) -> Answer:
        return {"text": wording.as_text(search.size(self._study(), (), None, self._progress), self._variant)}

    def compare(self) -> Answer:
        saved = Folder(self._folder.root)
        before = run(read_plan([saved.source(name) for name in self._order.files], None, self._variant))
        return {"text": diff.diff(before, self._checked()[1])}

    def verify(self) -> Answer:
        from fireclause.verification import reports, wording

        outcome, findings = reports.verify_report(b64decode(self._order.uploads[self._order.name]))
        return {"text": wording.as_text(outcome, findings), "differs": bool(findings.differences)}

    def adopt(self) -> Answer:
        """Puts the tables of an export into the folder, with the file that they need, or else nothing."""
        tables = {PureWindowsPath(name).name: b64decode(content) for name, content in self._order.uploads.items()}
        if not tables or any(":" in name or not Source(name, content).is_table for name, content in tables.items()):
            raise FireclauseError("drop tables or a SAF workbook to start from, or a report's PDF to verify")
        with TemporaryDirectory() as scratch:
            paths = [Path(scratch, name) for name in tables]
            for path in paths:
                path.write_bytes(tables[path.name])
            try:
                text = starter_for(paths, Path(scratch, "project.fire"))
            except InputError as error:
                raise FireclauseError(str(error).replace(f"{Path(scratch).as_posix()}/", "")) from None
        return {"added": self._folder.add({"project.fire": text.encode(), **tables}, "export")}

    @property
    def _variant(self) -> str | None:
        return self._order.variant or None

    def _sources(self) -> list[Source]:
        return [self._folder.source(name) for name in self._order.files]

    def _study(self) -> Study:
        return Study(tuple(self._sources()), None, self._variant)

    def _checked(self) -> tuple[Plan, Outcome]:
        plan = read_plan(self._sources(), None, self._variant)
        if not any((last.inputs, last.variant) == (plan.inputs, plan.variant) for last, _ in _last):
            _last[:] = [(plan, run(plan, progress=self._progress))]
        return _last[0]

    def _at_the_cursor(self) -> tuple[Cursor, list[Source]]:
        """The open file is the first of the sources."""
        names = dict.fromkeys([self._order.name, *self._order.files])
        sources = [self._folder.source(name) for name in names]
        return Cursor.at(sources[0].text(), len(self._order.before)), sources


def _products(plan: Plan) -> list[str]:
    return [block.name for block in plan.reading.blocks if block.kind in ("insulation", "coating")]


def _download(name: str, content: bytes) -> Answer:
    return {"download": name, "content": b64encode(content).decode()}


JOBS: dict[str, Callable[[Jobs], Answer]] = {
    job.__name__: job
    for job in (
        *(Jobs.check, Jobs.derive, Jobs.complete, Jobs.hover),
        *(Jobs.report, Jobs.schedule, Jobs.size, Jobs.compare, Jobs.verify, Jobs.adopt),
    )
}
