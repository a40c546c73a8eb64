"""Verifies a report's PDF: its result against the files that it carries, and its pages against both."""

import hashlib
from typing import Any, NamedTuple

from pydantic import TypeAdapter, ValidationError

from fireclause.checking.plan import read_plan
from fireclause.dsl.source import Source
from fireclause.errors import FireclauseError, Refusal
from fireclause.report import pdf, publishing
from fireclause.report.compose import DETAILS, Request
from fireclause.result import Outcome, attached, saved
from fireclause.verification.findings import Findings
from fireclause.verification.run import verify
from fireclause.version import __version__

_NOT_OF_THE_PAGE = ("/Parent", "/P", "/Length", "/Filter", "/DecodeParms", "/Dest", "/D", "/StructParents")


class _Page(NamedTuple):
    digest: str  # of all that is drawn on it
    source: Any


def verify_report(content: bytes) -> tuple[Outcome, Findings]:
    """Raises `Refusal`."""
    files = attached.attachments_of(content)
    outcome = saved.from_json(files[attached.RESULT], attached.RESULT)
    by_hash = {hashlib.sha256(each).hexdigest(): each for each in files.values()}
    bundle = {file.path: by_hash[file.sha256] for file in outcome.inputs if file.sha256 in by_hash}
    findings = verify(outcome, [], bundle)
    if lacking := ", ".join(file.path for file in outcome.inputs if file.path not in bundle):
        findings.differences.append(f"the PDF does not carry these input files as its result knew them: {lacking}")
    if outcome.version != __version__:
        findings.differences.append(f"only version {outcome.version} can confirm the pages, and this is {__version__}")
    if not findings.differences:
        _hold_pages(content, files, outcome, bundle, findings)
    return outcome, findings


def _hold_pages(
    content: bytes, files: dict[str, bytes], outcome: Outcome, bundle: dict[str, bytes], findings: Findings
) -> None:
    request = _request(files.get(attached.REQUEST, b""))
    previous = saved.from_json(files[attached.PREVIOUS], attached.PREVIOUS) if attached.PREVIOUS in files else None
    sources = [Source(file.path, bundle[file.path], bundle=bundle) for file in outcome.inputs if not file.attached]
    try:
        plan = read_plan(sources, outcome.annex, outcome.variant)
        made = pdf.render(publishing.publish(plan, outcome, request, previous))
    except FireclauseError:
        findings.differences.append("the pages cannot be made from what the PDF carries")
        return
    if publishing.attachments(plan, outcome, request, previous) != files:
        findings.differences.append("the PDF carries other files than its report would")
    with attached.opened(content) as theirs, attached.opened(made) as ours:
        _compare(_pages(theirs), _pages(ours), findings)
    if previous:
        findings.remarks.append("The changes are those since the earlier result that the PDF carries, as it stands.")


def _request(content: bytes) -> Request:
    try:
        request = TypeAdapter(Request).validate_json(content)
    except ValidationError:
        request = None
    if not request or request.detail not in DETAILS or request.language not in ("en", "de"):
        raise Refusal(f"this PDF does not say how it was made; `{attached.REQUEST}` is missing or damaged")
    return request


def _compare(theirs: list[_Page], ours: list[_Page], findings: Findings) -> None:
    if len(theirs) != len(ours):
        findings.differences.append(f"the PDF has {len(theirs)} pages, and its report would have {len(ours)}")
    known = len(findings.differences)
    for number, (page, true) in enumerate(zip(theirs, ours, strict=False), 1):
        if page.digest == true.digest:
            findings.confirmed["pages, against a new report"] += 1
        elif page.source.extract_text().split() != true.source.extract_text().split():
            findings.differences.append(f"page {number} does not belong to the attached files: its text differs")
        else:
            findings.differences.append(f"page {number} has the right text, but a drawing, a font or a mark differs")
    if len(theirs) == len(ours) and len(findings.differences) == known:
        findings.remarks.append("The pages belong to the attached files.")


def _pages(reader: Any) -> list[_Page]:
    known: dict[int, str] = {}
    return [_Page(_digest(page, known), page) for page in reader.pages]


def _digest(thing: Any, known: dict[int, str]) -> str:
    """Of a PDF object with all that it refers to, however the file numbers and packs its objects."""
    if hasattr(thing, "idnum"):
        if thing.idnum not in known:
            known[thing.idnum] = "a ring"
            known[thing.idnum] = _digest(thing.get_object(), known)
        return known[thing.idnum]
    if isinstance(thing, dict):
        parts = [
            f"{key}={_digest(value, known)}" for key, value in sorted(dict.items(thing)) if key not in _NOT_OF_THE_PAGE
        ]
        parts += [hashlib.sha256(thing.get_data()).hexdigest()] if hasattr(thing, "get_data") else []
    elif isinstance(thing, list):
        parts = [_digest(each, known) for each in thing]
    else:
        return f"{float(thing):.6g}" if isinstance(thing, int | float) else str(thing)
    return hashlib.sha256(repr(parts).encode()).hexdigest()
