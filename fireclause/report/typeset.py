"""What MathML, typst and TeX have in common: Greek letters, subscripts, signs, decimal commas and German words."""

import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Sequence

from fireclause.report import amounts, glossary, notation
from fireclause.report.document import Document, Formula
from fireclause.result import Scalar
from fireclause.symbols import typeset_form

GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
}
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items() if letter.upper() in "ΓΔΘΛΞΠΣΦΨΩ"}
_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "!=": "≠", "in": "∈", "not in": "∉"}
_FUNCTIONS = {"log": "ln", "log10": "lg", "sum": "Σ"}


def is_word(name: str) -> bool:
    """`section_class` is a word; `f_y` and `lambda_y` are letters with subscripts."""
    head = re.split(r"[\W_]", name)[0]
    return len(head) > 2 and head not in GREEK and not head.isupper()


def _greek(text: str) -> str:
    return re.sub("[A-Za-z]+", lambda word: GREEK.get(word[0], word[0]), text)


class Typeset(notation.Style, ABC):
    stacked = True

    def __init__(self, document: Document) -> None:
        self.say, self._forms, self._names = document.say, document.typeset, document.names
        self._written: dict[str, str] = {}

    @abstractmethod
    def token(self, kind: str, text: str) -> str:
        """Any text, as a letter, number, sign, unit, word or name."""

    @abstractmethod
    def subscript(self, base: str, index: str) -> str: ...

    @abstractmethod
    def root(self, part: str) -> str: ...

    @abstractmethod
    def brace(self, rows: Sequence[tuple[str, str]]) -> str: ...

    def row(self, *parts: str) -> str:
        return " ".join(parts)

    def formula(self, formula: Formula) -> list[str]:
        """Each side of the equation, the later ones with their sign. A side that says nothing new is left out."""
        sides = [self.amount(formula.value, formula.unit)] if formula.value is not None else []
        if formula.inputs:
            sides.insert(0, notation.with_numbers(formula.text, formula.inputs, formula.gathered, self))
        written = [self._with_symbols(text) for text in (formula.name, formula.text) if text]
        first, *rest = dict.fromkeys([*written, *sides])
        sides = [first, *(self.row(self._sign(formula.sign), side) for side in rest)]
        return [*sides[:-1], self.linked(sides[-1], formula.step)] if formula.step else sides

    def _with_symbols(self, text: str) -> str:
        if text not in self._written:
            self._written[text] = notation.with_symbols(text, self)
        return self._written[text]

    def symbol(self, name: str) -> str:
        form = self._forms.get(name) or typeset_form(name)
        if is_word(form):
            return self.token("word", self._names.get(name) or name.replace("_", " "))
        pieces = re.split("(/)| ", re.sub(r"^Delta_([^,]+),?", r"Delta \1_", form))
        return self.row(*(self._letter(piece) for piece in pieces if piece))

    def _letter(self, form: str) -> str:
        base, _, index = _greek(form).partition("_")
        letter = self.token("letter" if len(base) == 1 and base.isalpha() else "name", base)
        return self.subscript(letter, self.token("name", index.replace("_", ","))) if index else letter

    def constant(self, value: object) -> str:
        if isinstance(value, bool | str):
            return self.amount(value, "")
        return self.token("word", self.say("unknown")) if value is None else self._number(repr(value))

    def _number(self, text: str) -> str:
        digits, _, exponent = text.partition("e")
        number = self.token("number", self.say.decimal(digits.removesuffix(".0")).replace("-", "−"))
        if not exponent:
            return number
        return self.infix("*", [number, self.power(self._number("10"), self._number(str(int(exponent))))])

    def amount(self, value: Scalar, unit: str) -> str:
        if isinstance(value, bool):
            return self.token("word", self.say("yes" if value else "no"))
        if isinstance(value, str):
            return self.token("word", self.say.word(value))
        number, unit = amounts.shown(value, unit)
        unit = f"{unit[2:]}⁻¹" if unit.startswith("1/") else unit  # its 1 would read as a digit of the number
        if abs(value) > 1 and number == "1" and not unit:
            number = amounts.utilisation(value)  # a failure must not read as 1
        return self.row(self._number(number), self.token("unit", unit)) if unit else self._number(number)

    def _sign(self, sign: str) -> str:
        sign = _SIGNS.get(sign, sign)
        return self.token("word", self.say(sign)) if sign[0].isalpha() else self.token("sign", sign)

    def infix(self, sign: str, parts: Sequence[str]) -> str:
        if sign == "is not" and parts[-1] == self.constant(None):
            return self.row(parts[0], self._sign("is known"))
        return f" {self._sign(sign)} ".join(parts)

    def prefix(self, sign: str, part: str) -> str:
        return self.row(self._sign(sign), part)

    def listed(self, parts: Sequence[str]) -> str:
        return self.infix(";", parts)

    def call(self, name: str, arguments: Sequence[str], fences: str = "()") -> str:
        inner = self.listed(arguments)
        if name == "sqrt":
            return self.root(inner)
        if name == "abs":
            return self.fenced(inner, "||")
        if name in self._forms:
            head = self.symbol(name)
        elif table := re.match(r"TABLE_([A-Z]?)_?(\d+(?:_\d+)*)", name):
            head = self.token("name", f"{self.say('Table')} {table[1]}{table[2].replace('_', '.')}")
        elif name.isupper():
            head = (
                self._letter(letter[0].lower())
                if (letter := re.match(r"[AB]_\d", name))
                else self.token("name", "Tab.")
            )
        elif name in glossary.FUNCTIONS:
            head = self.token("name", self.say.of(glossary.FUNCTIONS[name]))
        else:
            head = self.token("name", _FUNCTIONS.get(name, name))
        return self.row(head, self.fenced(inner, fences))

    def cases(self, branches: Sequence[tuple[str, str]], otherwise: str) -> str:
        return self.brace([*((v, self.prefix("if", test)) for v, test in branches), (otherwise, self._sign("else"))])
