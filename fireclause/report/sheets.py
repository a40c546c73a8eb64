"""Tables as CSV or as a workbook, the verdicts among them. Text never becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence

from fireclause.report.text import NOT_CHECKED
from fireclause.result import Outcome

_HEADERS = (
    *("element", "requirement", "fire", "verdict", "utilisation", "resistance_time [min]", "holds_until [min]"),
    *("governing check", "clause", "case", "open items", "messages", "variant"),
)
Cell = str | float | None


def _rows(outcome: Outcome) -> list[tuple[Cell, ...]]:
    rows: list[tuple[Cell, ...]] = [_HEADERS]
    for r in outcome.results:
        clause = next((check.clause for check in r.checks if check.name == r.governing), "")
        figures = r.utilisation, r.resistance_time, r.holds_until
        rest = r.governing, clause, r.case, r.open_count, " ".join(r.messages), outcome.variant
        rows.append((r.element, r.requirement, r.fire, r.verdict.value, *figures, *rest))
    for each in outcome.unselected:
        requirement, why = ("nothing", each.source) if each.source else ("", "No requirement selects this element.")
        rows.append(
            (each.element, requirement, "", NOT_CHECKED, None, None, None, "", "", "", None, why, outcome.variant)
        )
    return rows


def as_csv(outcome: Outcome) -> str:
    return csv_text(_rows(outcome))


def as_workbook(outcome: Outcome) -> bytes:
    about: list[tuple[Cell, ...]] = [
        ("project", outcome.project),
        ("annex", outcome.annex),
        ("verdict", outcome.verdict.value),
    ]
    about += [("version", outcome.version), *(("input", file.path, file.sha256) for file in outcome.inputs)]
    about += [("variant", outcome.variant)] if outcome.variant else []
    about += [("warning", note.en) for note in outcome.warnings]
    return workbook({"Results": _rows(outcome), "About": about})


def csv_text(rows: Iterable[Sequence[Cell]], *, with_decimal_comma: bool = False) -> str:
    """A spreadsheet would run a cell that starts like a formula, so such a one gets an apostrophe."""
    text = io.StringIO()
    defused = ([f"'{c}" if isinstance(c, str) and re.match(r"\s*[-=+@]|\t|\r", c) else c for c in row] for row in rows)
    if with_decimal_comma:
        spelt = ([str(c).replace(".", ",") if isinstance(c, float) else c for c in row] for row in defused)
        csv.writer(text, lineterminator="\n", delimiter=";").writerows(spelt)
    else:
        csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC).writerows(defused)
    return text.getvalue()


def workbook(sheets: Mapping[str, Iterable[Sequence[Cell]]], number_format: str = "0.00") -> bytes:
    """The first row and column of the first sheet stay in view."""
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(number, column)
                cell.value = (
                    re.sub(r"[\x00-\x1f\ufffe\uffff]", " ", value)[:32_000] if isinstance(value, str) else value
                )
                cell.data_type = "s" if isinstance(value, str) else "n"
                cell.number_format = number_format if isinstance(value, float) else "General"
        for letter in "ABCDEFGHIJKLM":
            sheet.column_dimensions[letter].width = 22
    book.worksheets[0].freeze_panes = "B2"
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
