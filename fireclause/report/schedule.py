"""A protection schedule as text, CSV, a workbook or a PDF."""

from collections.abc import Iterator, Sequence
from math import ceil, floor

from tabulate import tabulate

from fireclause.report import sheets
from fireclause.report.document import Block, Document, Heading, Paragraph, Row, Span, Table
from fireclause.report.sheets import Cell
from fireclause.report.words import Language
from fireclause.result import Verdict
from fireclause.result.schedule import Item, Schedule, Total
from fireclause.symbols import Text
from fireclause.version import __version__

_TITLE = Text("Protection schedule", "Liste der Brandschutzmaßnahmen")
_TOTALS = Text("Totals", "Summen")
_MEMBER, _PRODUCT = Text("member", "Bauteil"), Text("product", "Produkt")
_THICKNESS, _AREA = Text("thickness [mm]", "Dicke [mm]"), Text("area [m²]", "Fläche [m²]")
_PIECES, _REMARK = Text("pieces", "Stück"), Text("remark", "Bemerkung")
# Each with its share of a page's width.
_COLUMNS = {
    _MEMBER: 12,
    Text("section", "Querschnitt"): 13,
    Text("length [m]", "Länge [m]"): 7,
    _PIECES: 7,
    Text("heated faces", "beflammte Seiten"): 12,
    Text("rating", "Klasse"): 7,
    Text("section factor [1/m]", "Profilfaktor [1/m]"): 11,
    Text("critical temperature [°C]", "kritische Temperatur [°C]"): 12,
    Text("steel temperature [°C]", "höchste Temperatur [°C]"): 12,
    _PRODUCT: 10,
    _THICKNESS: 9,
    _AREA: 7,
    _REMARK: 24,
}
_TOTAL_COLUMNS = {_PRODUCT: 2, _THICKNESS: 2, _PIECES: 2, _AREA: 2, _REMARK: 8}
_STATES = {
    None: Text("not checked, as nothing is required of it", "nicht geprüft, da ohne Anforderung"),
    Verdict.FAIL: Text("FAILS; no protection was found.", "NICHT ERFÜLLT; kein Schutz gefunden."),
    Verdict.NOT_VERIFIED: Text("NOT VERIFIED; no protection was found.", "NICHT NACHGEWIESEN; kein Schutz gefunden."),
}
_BARE, _STATED = Text("passes bare", "ungeschützt erfüllt"), Text("as stated in the input", "wie eingegeben")
_GALVANISED = Text("galvanised", "feuerverzinkt")


def as_text(schedule: Schedule, say: Language) -> str:
    """The long headers take two lines."""
    tables = []
    for header, *rows in (_items(schedule, say), _totals(schedule, say)):
        headers = [
            str(name).replace(" temp", "\ntemp").replace(" Temp", "\nTemp").replace(" [", "\n[") for name in header
        ]
        spelt = [[_spelt(cell, say) for cell in row] for row in rows]
        tables += [tabulate(spelt, headers, disable_numparse=True)] if rows else []
    return "\n\n".join([*tables, "\n".join(_notes(schedule, say))])


def as_csv(schedule: Schedule, say: Language) -> bytes:
    """The totals stand below the members, in the same columns. The mark tells a spreadsheet that it is UTF-8."""
    rows = _items(schedule, say)
    for total in _totals(schedule, say)[1:]:
        cells = {_MEMBER: say.of(Text("total", "Summe")), **dict(zip(_TOTAL_COLUMNS, total, strict=True))}
        rows.append([cells.get(column) for column in _COLUMNS])
    return sheets.csv_text(rows, with_decimal_comma=say.decimal("0.5") != "0.5").encode("utf-8-sig")


def as_workbook(schedule: Schedule, say: Language) -> bytes:
    about: list[Sequence[Cell]] = [[schedule.project], [_subtitle(schedule, say)]]
    about += [*([note] for note in _notes(schedule, say)), *((file.path, file.sha256) for file in schedule.inputs)]
    tables = {Text("Members", "Bauteile"): _items(schedule, say), _TOTALS: _totals(schedule, say)}
    return sheets.workbook(
        {say.of(title): rows for title, rows in (tables | {Text("About", "Angaben"): about}).items()}, "General"
    )


def as_pdf(schedule: Schedule, say: Language) -> bytes:
    from fireclause.report import pdf

    def table(columns: dict[Text, int], rows: list[Sequence[Cell]]) -> Table:
        lines = [Row([[Span(_spelt(cell, say))] for cell in row]) for row in rows[1:]]
        return Table([(say.of(name), width) for name, width in columns.items()], lines)

    totals: list[Block] = (
        [Heading(say.of(_TOTALS)), table(_TOTAL_COLUMNS, _totals(schedule, say))] if schedule.totals else []
    )
    notes = [Paragraph([note]) for note in _notes(schedule, say)]
    notes += [Paragraph([Span(f"{file.path}  {file.sha256[:16]}", "quiet")]) for file in schedule.inputs]
    title, members = f"{say.of(_TITLE)}: {schedule.project}".rstrip(": "), table(_COLUMNS, _items(schedule, say))
    return pdf.render_landscape(Document(title, _subtitle(schedule, say), say, {}, [], members, [*totals, *notes], []))


def as_fire(schedule: Schedule, say: Language) -> bytes:
    return schedule.protect.encode()


def _items(schedule: Schedule, say: Language) -> list[Sequence[Cell]]:
    """Each figure is rounded to the safe side."""
    rows: list[Sequence[Cell]] = [[say.of(name) for name in _COLUMNS]]
    for item in schedule.items:
        faces = say.of(Text("all", "alle")) if len(item.faces) == 4 else ", ".join(map(say.label, item.faces))
        figures = (
            item.section_factor and ceil(item.section_factor - 1e-9),
            item.critical_temperature and floor(item.critical_temperature),
            item.temperature and ceil(item.temperature),
        )
        rows.append(
            [
                *(item.member, item.section, item.length and round(item.length, 2), item.pieces, faces),
                ", ".join(item.ratings),
                *(*figures, item.product, item.thickness, item.area and round(item.area, 2), _remark(item, say)),
            ]
        )
    return rows


def _remark(item: Item, say: Language) -> str:
    if item.verdict is not Verdict.PASS:
        return " ".join(say.of(words) for words in (_STATES[item.verdict], item.reason) if words).replace("`", "")
    if item.reason:
        return say.of(item.reason)
    remarks = {_BARE: not item.product, _STATED: item.is_stated, _GALVANISED: item.is_galvanised}
    return ", ".join(say.of(words) for words, applies in remarks.items() if applies)


def _totals(schedule: Schedule, say: Language) -> list[Sequence[Cell]]:
    def remark(total: Total) -> str:
        names = ", ".join(total.without_length)
        return names and say.of(
            Text(f"without {names}, whose total_length is not stated", f"ohne {names}; total_length fehlt")
        )

    rows: list[Sequence[Cell]] = [[say.of(name) for name in _TOTAL_COLUMNS]]
    rows += [(t.product, t.thickness, t.pieces, round(t.area, 2), remark(t)) for t in schedule.totals]
    return rows


def _notes(schedule: Schedule, say: Language) -> Iterator[str]:
    if lacking := ", ".join(item.member for item in schedule.items if item.verdict not in (Verdict.PASS, None)):
        yield say.of(
            Text(
                f"The schedule is incomplete. These do not pass: {lacking}.",
                f"Die Liste ist unvollständig. Nicht erfüllt: {lacking}.",
            )
        )
    if others := ", ".join(schedule.others_failing):
        yield say.of(
            Text(f"These are not of steel, and do not pass: {others}.", f"Nicht aus Stahl und nicht erfüllt: {others}.")
        )
    if schedule.totals:
        yield say.of(
            Text(
                "Areas are those of the protection's inner face, without joints and waste. Joints need the same.",
                "Flächen: Innenseite des Schutzes, ohne Verschnitt und Anschlüsse; diese brauchen denselben Schutz.",
            )
        )
    if any(item.product and not item.critical_temperature for item in schedule.items):
        yield say.of(
            Text(
                "Where no critical temperature is given, the member is verified up to its steel temperature.",
                "Wo keine kritische Temperatur steht, ist das Bauteil bis zu seiner Stahltemperatur nachgewiesen.",
            )
        )
    if count := schedule.open_items:
        yield say.of(
            Text(
                f"The calculation has {count} open items, which its report lists.",
                f"Die Berechnung hat {count} offene Punkte; der Bericht nennt sie.",
            )
        )


def _subtitle(schedule: Schedule, say: Language) -> str:
    variant = f" · {say('Variant')} {schedule.variant}" if schedule.variant else ""
    return f"fireclause {__version__} · {say.of(Text('Annex', 'Anhang'))} {schedule.annex}{variant}"


def _spelt(cell: Cell, say: Language) -> str:
    return cell if isinstance(cell, str) else "" if cell is None else say.decimal(f"{cell:g}")
