"""Numbers with decimal points or commas. One that can be read two ways is settled by its file, or refused."""

import re
from collections.abc import Iterable

from fireclause.errors import Diagnostic, Place, Refusal

MAX_MAGNITUDE = 1e15
_NUMERAL = re.compile(r"(?<![\w.,])(?<![A-Za-z] )\d+(?:[.,]\d+)+(?![\dx×])")
_TWO_READINGS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?P<mark>[.,])\d{3}(?:(?P=mark)\d{3})*(?:(?!(?P=mark))[.,]\d+)?")
_OTHER = {".": ",", ",": "."}


class NumberStyle:
    """How one file writes its numbers, learnt from those that have only one reading."""

    def __init__(self, texts: Iterable[str]) -> None:
        self.decimal_marks: set[str] = set()
        self.group_marks: set[str] = set()
        self.doubt: Diagnostic | None = None
        for numeral in set(_NUMERAL.findall(re.sub(r'"[^"\n]*"', "", "\n".join(texts)))):
            if _TWO_READINGS.fullmatch(numeral):
                continue
            if grouped := _GROUPED.fullmatch(numeral):
                self.group_marks.add(grouped["mark"])
                self.decimal_marks.add(_OTHER[grouped["mark"]])
            elif len(marks := re.findall("[.,]", numeral)) == 1:
                self.decimal_marks.update(marks)

    def read(self, numeral: str, place: Place) -> float:
        digits, _, exponent = re.sub("[ '’]", "", numeral).lower().partition("e")
        if _TWO_READINGS.fullmatch(digits) and not exponent:
            digits = self._settle(digits, place)
        elif not _TWO_READINGS.fullmatch(digits) and (grouped := _GROUPED.fullmatch(digits)):
            digits = digits.replace(grouped["mark"], "")
        try:
            number = float(f"{digits.replace(',', '.')}e{exponent or 0}")
        except ValueError:
            raise Refusal(f"`{numeral[:40]}` is not a number; in a list, put a space after each comma", place) from None
        if not abs(number) <= MAX_MAGNITUDE:
            raise Refusal(f"`{numeral[:40]}` is beyond the limit of {MAX_MAGNITUDE:g}", place)
        return number

    def _settle(self, numeral: str, place: Place) -> str:
        mark = numeral[-4]
        whole = numeral.replace(mark, "")
        if self.decimal_marks == {mark}:
            return numeral
        if self.decimal_marks == {_OTHER[mark]} and mark in self.group_marks:
            return whole
        readings = f"{float(numeral.replace(',', '.')):g} or {whole}"
        if mark == "." and not self.decimal_marks:
            message = (
                f"`{numeral}` could mean {readings}; it is read as a decimal, as are all such numbers in this file"
            )
            self.doubt = self.doubt or Diagnostic(message, place)
            return numeral
        raise Refusal(
            f"`{numeral}` could mean {readings}, and the other numbers of this file do not settle it; "
            f"write {whole}, or {numeral}0 for the decimal",
            place,
        )
