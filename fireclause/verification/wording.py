"""What a verification found, in words."""

from collections.abc import Iterator

from fireclause.report import text
from fireclause.result import Outcome, saved
from fireclause.verification.findings import Findings

FEW = 5


def as_text(outcome: Outcome, findings: Findings, most: int | None = FEW) -> str:
    """`most` is the number of items that are named for each reason."""
    lines = map(saved.printable, (*_lines(findings, most), *text.extent(outcome)))
    return "\n".join([*lines, _last_line(findings, outcome.verdict.replace("_", " "))])


def _last_line(findings: Findings, verdict: str) -> str:
    if findings.differences:
        return "Do not rely on this result."
    if findings.is_settled:
        return f"Nothing differs. The result's verdict is: {verdict}."
    reasons = [reason for reason in findings.unchecked if "not present" in reason or "another version" in reason]
    return (
        f"Confirmed only in part, as {(reasons or ['no new run was possible'])[0]}. The recorded verdict is: {verdict}."
    )


def _lines(findings: Findings, most: int | None) -> Iterator[str]:
    if findings.differences:
        yield f"Differs ({len(findings.differences)}):"
        yield from _some(findings.differences, most)
    else:
        yield "Confirmed:"
        yield from (f"{count:7} {what}" for what, count in findings.confirmed.items())
    if findings.revised:
        yield f"Corrected or reworded since the result's version ({len(findings.revised)}):"
        yield from (f"  {rule}: {change}" for rule, change in findings.revised.items())
    for reason, names in findings.unchecked.items():
        yield f"Not checked ({len(names)}), {reason}:"
        yield from _some(names, most)
    yield from findings.remarks


def _some(items: list[str], most: int | None) -> Iterator[str]:
    yield from (f"  {item}" for item in items[:most])
    if most and len(items) > most:
        yield f"  and {len(items) - most} more, which --all names"
