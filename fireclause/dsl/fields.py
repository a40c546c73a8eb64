"""The common readers of fields."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from math import inf
from typing import Any

from fireclause.dsl.arithmetic import place_of, plain_number
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import closest, unknown
from fireclause.dsl.syntax import Block, Expression, Value, parse_value, unquoted
from fireclause.dsl.units import describe, parse_unit
from fireclause.engine.library import LIBRARY
from fireclause.errors import AlreadyReported, Refusal

# A lower bound for sizes, lengths and strengths: zero itself is refused.
POSITIVE = 1e-9


class Amount(Reader):
    """A quantity for the given symbols, in their unit. `words` stand for fixed numbers."""

    def __init__(
        self,
        symbols: str,
        doc: str,
        *,
        least: float = POSITIVE,
        most: float = inf,
        words: Mapping[str, float] | None = None,
        unit: str = "",
    ) -> None:
        self.symbols, self.doc = tuple(symbols.split()), doc
        self.least, self.most, self.words = least, most, words or {}
        self._unit = unit

    @cached_property
    def unit(self) -> str:
        return self._unit or LIBRARY.symbols[self.symbols[0]].unit

    def read(self, written: Value, reading: Reading) -> float:
        if (plain := plain_number(written.text, self.unit)) is not None and self.least <= plain <= self.most:
            return plain
        word = reading.arithmetic.expand(written).text.lower()
        if word in self.words:
            return self.words[word]
        if self.words and word.isalpha() and written.text not in reading.arithmetic.definitions:
            raise Refusal(unknown("name", written.text, [*self.words, *reading.arithmetic.definitions], self.expects()))
        return self.number(reading.arithmetic.single(written), written, reading)

    def number(self, expression: Expression, written: Value, reading: Reading) -> float:
        number = reading.arithmetic.number(expression, written, self.unit)
        if self.least <= number <= self.most:
            return number
        unit = "" if self.unit == "-" else f" {self.unit}"
        bound = f"at most {self.most:g}{unit}" if number > self.most else f"at least {self.least:g}{unit}"
        bound = "greater than zero" if number < self.least == POSITIVE else bound
        text = written.text[expression.start : expression.end]
        raise Refusal(f"`{text}` must be {bound}", place_of(expression, written))

    def expects(self) -> str:
        return " or ".join([describe(parse_unit(self.unit).dimension, self.unit), *(f"`{w}`" for w in self.words)])

    def options(self) -> Iterable[str]:
        return self.words


class Amounts(Amount):
    """One quantity, or a list of up to `count` as a tuple. Each of them sets the symbols."""

    def __init__(
        self, symbols: str, doc: str, count: int, *, least: float = POSITIVE, most: float = inf, unit: str = ""
    ) -> None:
        super().__init__(symbols, doc, least=least, most=most, unit=unit)
        self.count = count

    def read(self, written: Value, reading: Reading) -> Any:
        if plain_number(written.text, self.unit) is not None:
            return super().read(written, reading)
        value = reading.arithmetic.expand(written)
        if len(parts := parse_value(value)) == 1:
            return super().read(written, reading)
        if len(parts) > self.count:
            raise Refusal(f"this list is longer than the limit of {self.count}")
        return tuple(self.number(part, value, reading) for part in parts)


class Choice(Reader):
    """One of a few words, in any case. A mapping gives each word its value."""

    def __init__(self, symbols: str, doc: str, choices: Iterable[str] | Mapping[str, Any]) -> None:
        self.symbols, self.doc = tuple(symbols.split()), doc
        self.choices = dict(choices) if isinstance(choices, Mapping) else {word: word for word in choices}
        self._by_lower = {word.lower(): value for word, value in self.choices.items()}

    def read(self, written: Value, reading: Reading) -> Any:
        word = unquoted(written.text).lower()
        if word not in self._by_lower:
            word = unquoted(reading.arithmetic.expand(written).text).lower()
        if word not in self._by_lower:
            raise Refusal(unknown("value", written.text, self.choices), written.place)
        return self._by_lower[word]

    def expects(self) -> str:
        return "one of " + ", ".join(f"`{word}`" for word in self.choices)

    def options(self) -> Iterable[str]:
        return self.choices


class Flag(Choice):
    def __init__(self, symbols: str, doc: str) -> None:
        super().__init__(symbols, doc, {"yes": True, "no": False})
        self._by_lower |= {"true": True, "false": False, "ja": True, "nein": False}


class Prose(Reader):
    """Free text, in quotes."""

    def __init__(self, doc: str) -> None:
        self.doc = doc

    def read(self, written: Value, reading: Reading) -> str:
        if not (text := unquoted(written.text).strip()):
            raise Refusal("this text is empty")
        return text

    def expects(self) -> str:
        return "a text in quotes"


class Names(Reader):
    """A list of names of the user's choosing."""

    def __init__(self, doc: str) -> None:
        self.doc = doc

    def read(self, written: Value, reading: Reading) -> tuple[str, ...]:
        names = list(items(written))
        for name in names:
            # `tags: roof floor` must not pass as one tag that no requirement selects.
            if " " in name.text and unquoted(name.text) == name.text:
                raise Refusal("separate names with commas; a name with spaces needs quotes", name.place)
        return tuple(unquoted(name.text) for name in names)

    def expects(self) -> str:
        return "names, with commas between"


class Reference(Reader):
    """The name of a block of one of the given kinds."""

    def __init__(self, keywords: str, doc: str) -> None:
        self.keywords, self.doc = keywords.split(), doc

    def read(self, written: Value, reading: Reading) -> Kind:
        name = unquoted(written.text)
        if not any(reading.block(keyword, name) for keyword in self.keywords):
            name = unquoted(reading.arithmetic.expand(written).text)
        kinds = [keyword for keyword in self.keywords if reading.block(keyword, name)]
        if len(kinds) > 1:
            raise Refusal(f"`{name}` names both a `{kinds[0]}` and a `{kinds[1]}`; rename one")
        if not kinds:
            known = {other: keyword for keyword in self.keywords for other in reading.names(keyword)}
            kinds = [known.get(closest(name, known) or "", self.keywords[0])]
        found: Kind = reading.find(kinds[0], name)
        return found

    def expects(self) -> str:
        return f"the name of a block `{'` or `'.join(self.keywords)}`"


class Rows(Reader):
    """A list of calls of one name, each a row of quantities."""

    def __init__(self, name: str, doc: str, example: str, *columns: Amount) -> None:
        self.name, self.doc, self.example, self.columns = name, doc, example, columns

    def read(self, written: Value, reading: Reading) -> list[tuple[float, ...]]:
        written = reading.arithmetic.expand(written)
        rows = []
        for call in parse_value(written):
            if (call.form, call.text, len(call.operands)) != ("call", self.name, len(self.columns)):
                raise Refusal(f"expected {self.expects()}", place_of(call, written))
            cells = zip(self.columns, call.operands, strict=True)
            rows.append(tuple(column.number(operand, written, reading) for column, operand in cells))
        return rows

    def expects(self) -> str:
        return f"a list such as `{self.name}({self.example}), …`"


class ByTemperature(Reader):
    """A quantity, or a curve of it over the temperature, which holds its end values."""

    def __init__(self, amount: Amount, example: str) -> None:
        self.amount, self.doc = amount, amount.doc
        self.rows = Rows("at", "", f"20 °C, {example}", Amount("", "", least=-50, most=2500, unit="°C"), amount)

    def read(self, written: Value, reading: Reading) -> list[tuple[float, ...]] | float:
        if parse_value(reading.arithmetic.expand(written))[0].form != "call":
            return self.amount.read(written, reading)
        rows = self.rows.read(written, reading)
        if len(rows) < 2 or sorted(rows, key=lambda row: row[0]) != rows or rows[0][0] == rows[-1][0]:
            raise Refusal("a table needs at least two rows, with rising temperatures")
        return rows

    def expects(self) -> str:
        return f"{self.amount.expects()}, or {self.rows.expects()}"


class Blocks(Reader):
    """Inner blocks of one kind: a tuple of them, or with `single` the only one."""

    takes_blocks = True

    def __init__(self, kind: type[Kind], doc: str, *, single: bool = False) -> None:
        self.kind, self.doc, self.single = kind, doc, single

    def read(self, written: list[Block], reading: Reading) -> Any:
        if self.single and len(written) > 1:
            raise Refusal(f"`{self.kind.keyword}` already stands on line {written[0].place.line}", written[1].place)
        for block in written:
            if not block.body or bool(block.name) != self.kind.named:
                raise Refusal(f"write {self.expects()}", block.place)
        models = tuple(reading.read(self.kind, block) for block in written)
        if any(model is None for model in models):
            raise AlreadyReported
        return models[0] if self.single else models

    def expects(self) -> str:
        return self.kind.example or f"`{self.kind.keyword}{' NAME' if self.kind.named else ''} {{ … }}`"


def items(written: Value) -> Iterator[Value]:
    """The parts of a list of names, each with its own place."""
    for found in re.finditer(r'(?:"[^"]*"|[^,\s])(?:"[^"]*"|[^,])*', written.text):
        text = found[0].rstrip()
        yield written._replace(text=text, place=written.place.part(found.start(), len(text)))
