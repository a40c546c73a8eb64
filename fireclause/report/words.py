"""The report's own words in English and German. Symbols, rules and messages bring theirs."""

import re
from dataclasses import dataclass
from typing import Protocol

_GERMAN = {
    "Structural fire design": "Tragwerksbemessung für den Brandfall",
    "pass": "erfüllt",
    "fail": "nicht erfüllt",
    "not verified": "nicht nachgewiesen",
    "applied": "angewendet",
    "not checked": "nicht geprüft",
    "nothing": "keine",
    "Variant": "Variante",
    "to confirm": "zu bestätigen",
    "confirmed": "bestätigt",
    "not covered": "nicht abgedeckt",
    "Not applicable": "Nicht zutreffend",
    "Verdict": "Ergebnis",
    "Validation": "Validierung",
    "Printed": "Gedruckt",
    "Measured": "Gemessen",
    "Reference": "Referenz",
    "Ours": "Berechnet",
    "Deviation": "Abweichung",
    "Limit": "Grenze",
    "Outcome": "Befund",
    "Values": "Werte",
    "Beyond the limit": "Außerhalb der Grenze",
    "within": "eingehalten",
    "BEYOND": "ÜBERSCHRITTEN",
    "National annex": "Nationaler Anhang",
    "recommended values": "empfohlene Werte",
    "Element": "Bauteil",
    "Requirement": "Anforderung",
    "Governing check": "Maßgebender Nachweis",
    "Governing case": "Maßgebende Kombination",
    "Cases examined": "Untersuchte Kombinationen",
    "Case": "Kombination",
    "Clause": "Abschnitt",
    "Utilisation": "Ausnutzung",
    "Minutes": "Minuten",
    "Reasons": "Gründe",
    "Warnings": "Warnungen",
    "Departures from the code": "Abweichungen von der Norm",
    "Open items": "Offene Punkte",
    "Unconfirmed rules and data": "Unbestätigte Regeln und Werte",
    "None.": "Keine.",
    "Reactions": "Auflagerkräfte",
    "Structure": "Tragwerk",
    "Support": "Auflager",
    "Under": "Unter",
    "Horizontal, kN": "Horizontal, kN",
    "Upwards, kN": "Nach oben, kN",
    "Anticlockwise, kNm": "Linksdrehend, kNm",
    "fire, least": "Brand, min.",
    "fire, greatest": "Brand, max.",
    "Standards": "Normen und Grundlagen",
    "Document": "Dokument",
    "Subject": "Gegenstand",
    "Coded from": "Umgesetzt nach",
    "the text itself": "Originaltext",
    "secondary sources": "Sekundärquellen",
    "derived or assumed": "hergeleitet oder angenommen",
    "unconfirmed": "unbestätigt",
    "Input files": "Eingabedateien",
    "File": "Datei",
    "Prepared (date, signature)": "Aufgestellt (Datum, Unterschrift)",
    "Checked (date, signature)": "Geprüft (Datum, Unterschrift)",
    "Contents": "Inhalt",
    "Checks": "Nachweise",
    "Check": "Nachweis",
    "Inputs": "Eingaben",
    "Data, parameters and defaults": "Kennwerte, Parameter und Standardannahmen",
    "Quantity": "Größe",
    "Value": "Wert",
    "As written": "Angabe",
    "Source": "Quelle",
    "Values common to the checks": "Gemeinsame Werte der Nachweise",
    "Further values": "Weitere Werte",
    "Ledger of clauses": "Verzeichnis der Normabschnitte",
    "Status": "Status",
    "Basis": "Grundlage",
    "advice": "Empfehlung",
    "default": "Standardannahme",
    "given": "vorgegeben",
    "the greatest of": "der größte Wert von",
    "found by iteration": "iterativ ermittelt",
    "Range of validity": "Gültigkeitsbereich",
    "as": "da",
    "under": "unter",
    "and": "und",
    "or": "oder",
    "not": "nicht",
    "if": "für",
    "else": "sonst",
    "is": "ist",
    "is not": "ist nicht",
    "is known": "ist bekannt",
    "unknown": "unbekannt",
    "yes": "ja",
    "no": "nein",
    "all": "alle",
    "more": "weitere",
    "Table": "Tabelle",
    "Print": "Drucken",
    "Summary": "Übersicht",
    "shown": "angezeigt",
}
# Words within citations and the names of cases.
_WITHIN = {
    r"\bTables?\b": "Tabelle",
    r"\bFigure\b": "Bild",
    r"\b[Aa]nnex\b": "Anhang",
    r"\bnominal dimensions\b": "Nennmaße",
    r"\brecommended values?\b": "empfohlener Wert",
    r"\(leading\)": "(Leiteinwirkung)",
    r", line (?=\d)": ", Zeile ",
    r"\bspan (?=\d)": "Feld ",
    r"\bslope (?=\d)": "Dachseite ",
    r"\bthe first overhang\b": "Kragarm am Anfang",
    r"\bthe last overhang\b": "Kragarm am Ende",
    r" on no place\b": " nirgends",
    r", no (?=\S+ on )": ", ohne ",
    r" on (?=Feld |Dachseite |Kragarm )": " auf ",
    r", leaning right\b": ", Schiefstellung nach rechts",
    r", leaning left\b": ", Schiefstellung nach links",
    r", other sign\b": ", anderes Vorzeichen",
    r", least reactions\b": ", kleinste Auflagerkräfte",
    r", at the apex\b": ", am First",
    r"(?<=ging) alone\b": " allein",
    r", pulled\b": ", gezogen",
    r"(?<=\w) lifting\b": " abhebend",
    r", eccentricity sagging\b": ", Ausmitte mit positivem Moment",
    r", eccentricity hogging\b": ", Ausmitte mit negativem Moment",
    r"^without the eccentricity$": "ohne Ausmitte",
    r"^second order and imperfection$": "Theorie II. Ordnung und Schiefstellung",
    r"^bottom$": "unten",
    r"^top$": "oben",
    r"^left$": "links",
    r"^right$": "rechts",
}


class Bilingual(Protocol):
    @property
    def en(self) -> str: ...

    @property
    def de(self) -> str: ...


@dataclass(frozen=True)
class Language:
    code: str

    def __call__(self, english: str) -> str:
        english = english.replace("_", " ")
        return _GERMAN.get(english, english) if self.code == "de" else english

    def of(self, words: Bilingual) -> str:
        return words.de if self.code == "de" else words.en

    def decimal(self, number: str) -> str:
        return number.replace(".", ",") if self.code == "de" else number

    def label(self, text: str) -> str:
        """A citation, or the name of a case or a face."""
        for english, german in _WITHIN.items() if self.code == "de" and text else ():
            text = re.sub(english, german, text)
        return text
