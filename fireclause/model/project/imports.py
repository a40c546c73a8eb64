"""`combinations` and `table`: what the files of other programs do not say themselves."""

import codecs
from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Choice, Flag, Names, Prose, items
from fireclause.dsl.kind import Kind
from fireclause.errors import Refusal
from fireclause.importers.cases import Naming
from fireclause.importers.contents import Description
from fireclause.model.base import top_level

_SIGNS = ("positive", "negative")
_FORCES, _MOMENTS = ("N", "Vy", "Vz"), ("My", "Mz", "Mx")


@top_level
class Combinations(Kind):
    """What the cases of tables are. `*` stands for any text, and a case's own name outranks such a pattern."""

    keyword = "combinations"
    named = False

    fire: Annotated[tuple[str, ...], Names("Cases that are combined for the fire situation.")] = ()
    design: Annotated[tuple[str, ...], Names("Cases that are combined for the cold design.")] = ()
    ignore: Annotated[tuple[str, ...], Names("Cases that do not count.")] = ()
    storage: Annotated[bool | None, Flag("", "Whether the loads of the cases for `design` include storage.")] = None

    def namings(self) -> Iterator[Naming]:
        for meaning, written in (field for field in self.block.fields if field[0] != "storage"):
            for name, item in zip(getattr(self, meaning), items(written), strict=True):
                yield Naming(meaning, name, item.place)


def _header(what: str) -> Prose:
    return Prose(f"The header of the column with {what}.")


@top_level
class TableDescription(Kind):
    """`table "FILE" { … }` describes a file beside this one, and makes it an input. The rest is found as usual."""

    keyword = "table"

    member: Annotated[str, _header("the members")] = ""
    case: Annotated[str, _header("the cases")] = ""
    all_of: Annotated[str, Prose("The case of all rows, where the table names none.")] = ""
    at: Annotated[str, _header("the places")] = ""
    step: Annotated[str, _header("`Max` and `Min`, where these bound each force by itself")] = ""
    N: Annotated[str, _header("the axial force. It needs `compression`")] = ""
    Vy: Annotated[str, _header("the shear force along the width")] = ""
    Vz: Annotated[str, _header("the shear force along the depth")] = ""
    My: Annotated[str, _header("the moment that bends the depth")] = ""
    Mz: Annotated[str, _header("the moment that bends the width")] = ""
    Mx: Annotated[str, _header("the torque")] = ""
    material: Annotated[str, _header("the materials")] = ""
    section: Annotated[str, _header("the sections")] = ""
    compression: Annotated[str, Choice("", "The sign of compression in the table.", _SIGNS)] = ""
    sagging: Annotated[str, Choice("", "The sign of a moment that pulls the bottom.", _SIGNS)] = ""
    force_unit: Annotated[str, Choice("", "For columns without one.", ("N", "daN", "kN", "MN", "kip"))] = ""
    moment_unit: Annotated[str, Choice("", "Likewise.", ("Nmm", "Nm", "daNm", "kNcm", "kNm", "MNm", "kipft"))] = ""
    length_unit: Annotated[str, Choice("", "Likewise.", ("mm", "cm", "m", "ft"))] = ""
    ignore: Annotated[tuple[str, ...], Names("Columns that do not count, by their headers or numbers.")] = ()
    between_rows: Annotated[
        str,
        Choice("", "Accepts that the greatest moment of a member may lie between two rows.", ("ignored",)),
    ] = ""
    encoding: Annotated[str, Prose("Of a text file, as in `cp1250`. Unstated: UTF-8, UTF-16 or else cp1252.")] = ""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.N and not self.compression:
            raise Refusal("say whether `compression` is `positive` or `negative` there", self.block.place_of("N"))
        if self.case and self.all_of:
            raise Refusal("`all_of` is for a table without a column of cases", self.block.place_of("all_of"))
        for key, header in self._headers.items():
            if list(self._headers.values()).count(header) > 1:
                raise Refusal(f"the column `{header}` is named twice", self.block.place_of(key))
        try:
            b"a".decode(codecs.lookup(self.encoding or "utf-8").name, errors="ignore")
        except LookupError:
            raise Refusal("unknown encoding; they look like `cp1250`", self.block.place_of("encoding")) from None
        return self

    @property
    def _headers(self) -> dict[str, str]:
        keys = ("case", "at", "step", *_FORCES, *_MOMENTS, "material", "section")
        stated = {"name": self.member} | {key: getattr(self, key) for key in keys}
        return {key: header for key, header in stated.items() if header}

    def description(self) -> Description:
        units = dict.fromkeys(_FORCES, self.force_unit) | dict.fromkeys(_MOMENTS, self.moment_unit)
        return Description(
            headers=self._headers,
            units=units | {"at": self.length_unit},
            ignored=self.ignore,
            case=self.all_of,
            compression=self.compression,
            sagging=self.sagging,
            rows_suffice=bool(self.between_rows),
        )
