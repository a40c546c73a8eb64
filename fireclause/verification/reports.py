"""Verifies a report's PDF: its result against the files that it carries, and its pages against both."""

import hashlib
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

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

_ALTERED = "the file is not as it was written: it was marked, signed, saved again or altered; verify the original"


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
        carried = publishing.attachments(plan, outcome, request, previous)
        document = publishing.publish(plan, outcome, request, previous)._replace(attachments=carried)
        made = pdf.render(document, _date(content))
    except FireclauseError:
        findings.differences.append("the pages cannot be made from what the PDF carries")
        return
    if set(carried.values()) != set(files.values()):  # a reader may list a name with an umlaut twice
        findings.differences.append("the PDF carries other files than its report would")
    with attached.opened(content) as theirs, attached.opened(made) as ours:
        if content == made:  # readers differ in what they show of an altered file, so nothing less will do
            findings.confirmed["pages, against a new report"] += len(ours.pages)
            findings.remarks.append("The pages belong to the attached files.")
        else:
            findings.differences += list(_differences(theirs.pages, ours.pages)) or [_ALTERED]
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


def _date(content: bytes) -> datetime | None:
    with attached.opened(content) as reader, suppress(ValueError):
        if reader.metadata and (date := reader.metadata.creation_date):
            return date.astimezone(UTC)
    return None


def _differences(theirs: Any, ours: Any) -> Iterator[str]:
    if len(theirs) != len(ours):
        yield f"the PDF has {len(theirs)} pages, and its report would have {len(ours)}"
    for number, (page, true) in enumerate(zip(theirs, ours, strict=False), 1):
        if page.extract_text().split() != true.extract_text().split():
            yield f"page {number} does not belong to the attached files: its text differs"
