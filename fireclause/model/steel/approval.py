"""The table of a product's approval: its thickness by time, section factor and design temperature."""

from bisect import bisect_left
from itertools import accumulate

from fireclause.dsl.fields import Amount, Choice, Rows
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Value, unquoted
from fireclause.engine import Table
from fireclause.importers.product_tables import read_product_table
from fireclause.importers.workbooks import read_grids

Entries = list[tuple[float, ...]]
SECTIONS = Choice("approved_for", "The sections that the table is for.", ("open", "hollow", "solid", "all"))


class ApprovalTable(Rows):
    """Rows that are written out, or the name of a file that holds them."""

    def __init__(self, name: str, example: str, thickness: Amount) -> None:
        doc = "The time, the greatest section factor, the design temperature and the thickness, from the approval."
        columns = Amount("t", "", most=360), Amount("A_p_V", ""), Amount("theta_a", "", least=20, most=1200)
        super().__init__(name, doc, example, *columns, thickness)

    def read(self, written: Value, reading: Reading) -> Entries:
        if written.text.startswith('"'):
            return list(read_product_table(read_grids(reading.attach(unquoted(written.text), written.place))))
        return super().read(written, reading)

    def expects(self) -> str:
        return f"{super().expects()}, or the name of a CSV file or workbook in quotes"


def has_twins(entries: Entries) -> bool:
    return len({entry[:3] for entry in entries}) < len(entries)


def approval_values(entries: Entries) -> dict[str, object]:
    return {
        "approval": Table({entry[:3]: entry[3] for entry in entries}),
        "theta_film_least": min(entry[2] for entry in entries),
        "d_approved_most": max(entry[3] for entry in entries),
        "films_in_order": _is_in_order(entries),
    }


def _is_in_order(entries: Entries) -> bool:
    """Whether no row meets a harder demand than another with less thickness."""
    columns: dict[tuple[float, float], list[tuple[float, float]]] = {}
    for time, factor, theta, thickness in sorted(entries):
        columns.setdefault((time, theta), []).append((factor, thickness))
    for (time, theta), column in columns.items():
        factors = [factor for factor, _ in column]
        thinnest_from = list(accumulate((thickness for _, thickness in reversed(column)), min))[::-1]
        easier = (row for (less, hotter), rows in columns.items() if less <= time and hotter >= theta for row in rows)
        for factor, thickness in easier:
            if (first := bisect_left(factors, factor)) < len(factors) and thinnest_from[first] < thickness:
                return False
    return True
