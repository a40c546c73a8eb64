"""The report's own words in English and German. Symbols, rules and messages bring theirs."""

import re
from dataclasses import dataclass
from typing import Protocol

from fireclause.report import glossary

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
    "number": "Projektnummer",
    "client": "Bauherr",
    "author": "Aufsteller",
    "date": "Datum",
    "revision": "Stand",
    "Result": "Ergebnis",
    "Construction": "Ausführung",
    "Elements": "Bauteile",
    "To confirm": "Zu bestätigen",
    "Stated": "Angaben",
    "Restraints": "Lagerung und Halterung",
    "Values of the materials and the standards": "Kennwerte",
    "Within range": "Eingehaltene Gültigkeitsgrenzen",
    "Further results": "Weitere Ergebnisse",
    "As derived for": "Wie hergeleitet für",
    "Like members": "Gleichartige Bauteile",
    "Actions and combinations": "Einwirkungen und Kombinationen",
    "Actions": "Einwirkungen",
    "Combinations in fire": "Kombinationen im Brandfall",
    "Building code": "Bauordnungsrecht",
    "Appendix": "Anhang",
    "Applied": "Angewendet",
    "Changes": "Änderungen",
    "changed": "geändert",
    "without": "ohne",
    "exposed": "beflammt",
    "cover": "Abdeckung",
    "new": "neu",
    "Before": "Vorher",
    "Now": "Jetzt",
    "Block": "Block",
    "Frame": "Stabwerk",
    "Excerpt": "Auszug",
    "result": "Prüfsumme",
    "holds": "eingehalten",
    "not met": "nicht eingehalten",
    "Stated, but not used": "Angegeben, aber nicht verwendet",
    "Nothing is required of": "Ohne Anforderung",
    "Annex": "Anhang",
    "variant": "Variante",
    "open item": "offener Punkt",
    "open items": "offene Punkte",
    "--strict lists them": "--strict nennt sie",
    "see above": "siehe oben",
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
    r" on (?=\S)": " auf ",
    r"\bforces fire\b": "Schnittgrößen im Brand",
    r"\bforces design\b": "Bemessungsschnittgrößen",
    r", in the usual class\b": ", in der üblichen Klasse",
    r"\bDutch Anhang to\b": "niederländischer Anhang zu",
    r"\bin consequence class\b": "in der Schadensfolgeklasse",
    r"\bin its lowest safety class\b": "in der niedrigsten Sicherheitsklasse",
    r"\bsuperseded since\b": "ersetzt seit",
    r"\binformative Anhang\b": "informativer Anhang",
    r"\bthe higher factor is taken\b": "es gilt der höhere Beiwert",
    r"\bthe empfohlener Wert over 0\.": "empfohlener Wert geteilt durch 0,",
    r"\bnot known for\b": "nicht bekannt für",
    r", leaning right\b": ", Schiefstellung nach rechts",
    r", leaning left\b": ", Schiefstellung nach links",
    r", other sign\b": ", anderes Vorzeichen",
    r", least reactions\b": ", kleinste Auflagerkräfte",
    r", at the apex\b": ", am First",
    r"(?<=ging) alone\b": " allein",
    r", pulled\b": ", gezogen",
    r", hogging\b": ", negatives Moment",
    r", other bows\b": ", andere Vorkrümmung",
    r"(?<=\w) lifting\b": " abhebend",
    r", eccentricity sagging\b": ", Ausmitte mit positivem Moment",
    r", eccentricity hogging\b": ", Ausmitte mit negativem Moment",
    r"^without the eccentricity$": "ohne Ausmitte",
    r"^second order and imperfection$": "Theorie II. Ordnung und Schiefstellung",
    r"\bfire at the first layer\b": "Brand an der ersten Lage",
    r"\bfire at the last layer\b": "Brand an der letzten Lage",
    r"\bfire from below\b": "Brand von unten",
    r", one side only\b": ", nur einseitig",
    r", heated for\b": ", erwärmt über",
    r"\bwith a smaller moment\b": "mit kleinerem Moment",
    r"\(favourable\)": "(günstig)",
    r"\bcounted layer (?=\d)": "angerechnete Lage ",
    r"\blayer (?=\d)": "Lage ",
    r"\bply (?=\d)": "Brettlage ",
    r"\bboard (?=\d)": "Platte ",
    r"^joint ": "Anschluss ",
    r"^(\w+) part$": r"Teil \1",
    r"\babout (?=[yz]$)": "um ",
    r"^cold design$": "kalte Bemessung",
    r"^cold\b": "kalt",
    r"^in service\b": "Gebrauchszustand",
    r", after creep\b": ", nach dem Kriechen",
    r"^first face$": "erste Seite",
    r"^last face$": "letzte Seite",
    r"^underside$": "Unterseite",
    r"^ends and edges$": "Enden und Ränder",
    r"^fire\b": "Brand",
    r"^design\b": "Bemessungswerte",
    r"\bat (?=\d)": "bei ",
    r"(?<=\d)\.(?=\d+ (?:m|min)\b)": ",",
    r"\bnone \(code\)": "keine (BauO)",
    r"\bcode\b(?=\)|$)": "BauO",
    r"^burnout\b": "Ausbrand",
}
_PARTS = ("bottom", "top", "left", "right", "web", "plate", "own weight")
_CLAUSE = re.compile("|".join(rf"(?<![\w-]){re.escape(english)}(?!\w)" for english in glossary.CLAUSES))
_LAYER = re.compile(r"\b(gypsum_\w+|\w+_wool|screed|plywood|particleboard|fibreboard|wood|OSB) ([\d.]+)(?= mm)")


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

    def heading(self, text: str) -> str:
        """That of a column, which may be a name of the user's."""
        return _GERMAN.get(text, text) if self.code == "de" and text[:1].isupper() else text

    def of(self, words: Bilingual) -> str:
        return words.de if self.code == "de" else words.en

    def decimal(self, number: str) -> str:
        return number.replace(".", ",") if self.code == "de" else number

    def label(self, text: str) -> str:
        """The name of a case, a face or a requirement."""
        text = re.sub(r"(?<=\d)(?:\.0+|(\.\d*?[1-9])0+)(?= m\b)", lambda found: found[1] or "", text)
        if self.code != "de" or not text:
            return text
        if text in _PARTS or text.startswith("role "):
            return self.word(text.removeprefix("role "))
        for english, german in _WITHIN.items():
            text = re.sub(english, german, text)
        return text

    def clause(self, text: str) -> str:
        """A citation."""
        return _CLAUSE.sub(lambda found: glossary.CLAUSES[found[0]], self.label(text)) if self.code == "de" else text

    def word(self, text: str) -> str:
        """A value that is a word, or several with commas between."""
        text = text.replace("_", " ") if re.fullmatch(r"[\w, ]+", text) else text
        if self.code != "de":
            return text
        return glossary.WORDS.get(text) or ", ".join(glossary.WORDS.get(each, each) for each in text.split(", "))

    def note(self, note: Bilingual) -> str:
        """A message, with the citation that it may start with."""
        clause, colon, rest = self.of(note).partition(": ")
        text = (
            self.clause(clause) + colon + rest if colon and clause[0].isupper() and len(clause) < 50 else self.of(note)
        )
        if self.code != "de":
            return text
        return _LAYER.sub(lambda found: f"{self.word(found[1])} {self.decimal(found[2])}", text)


ENGLISH = Language("en")
