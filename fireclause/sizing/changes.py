"""A candidate for a member: how it changes the member's block, and how it is written down."""

import re
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import NamedTuple

from fireclause.checking.inputs.files import Edits
from fireclause.checking.inputs.protecting import protect
from fireclause.checking.inputs.sharing import element_blocks
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Block
from fireclause.importers.columns import quoted


class Change(Enum):
    MEMBER = auto()  # other fields of the member
    REINFORCEMENT = auto()  # other fields of its bars
    OWN_PROTECTION = auto()  # a copy of its protection, with other fields
    PROTECT = auto()  # what a `protect` block with these fields does


class Candidate(NamedTuple):
    """`of` is the kind and the name of the protection that is copied. An empty text removes a field."""

    change: Change
    fields: tuple[tuple[str, str], ...] = ()
    of: tuple[str, str] = ("", "")

    def apply(self, member: Block, whole: Block, reading: Reading) -> None:
        """Changes the `member`. `whole` is the same with all that it inherits."""
        if self.change is Change.MEMBER:
            member.fields = member.replacing(**dict(self.fields)).fields
        elif self.change is Change.PROTECT:
            values = dict(replace(member, fields=[]).replacing(**dict(self.fields)).fields)
            protect(member, values["protection"], values["thickness"])
        elif self.change is Change.REINFORCEMENT:
            member.blocks = [*(block for block in member.blocks if block.kind != "reinforcement"), self._bars(whole)]
        else:
            reading.add_block(copy := self._copy(member, reading))
            member.fields = member.replacing(protection=copy.title.text).fields

    def lines(self, member: Block, reading: Reading) -> str:
        """To be pasted, with the decimal mark of the member's file."""
        spelt = self
        if member.title.style.decimal_marks == {","}:
            spelt = self._replace(fields=tuple((k, re.sub(r"(?<=\d)\.(?=\d)", ",", text)) for k, text in self.fields))
        if self.change is Change.REINFORCEMENT:
            return _written(spelt._bars(member))
        if self.change is Change.OWN_PROTECTION:
            copy = spelt._copy(member, reading)
            return f"protection: {copy.title.text}\n{_written(copy)}"
        return "\n".join(f"{key}: {text}" for key, text in spelt.fields)

    def _bars(self, member: Block) -> Block:
        bars = next(block for block in member.blocks if block.kind == "reinforcement").replacing(**dict(self.fields))
        return replace(bars, fields=sorted(bars.fields, key=lambda field: field[0] not in dict(self.fields)))

    def _copy(self, member: Block, reading: Reading) -> Block:
        kind, name = self.of
        shared = reading.block(kind, name)
        assert shared
        name = f"{name}_{member.name}"
        while any(reading.block(other, name) for other in reading.kinds):
            name += "_"
        return replace(shared.replacing(**dict(self.fields)), title=shared.title._replace(text=quoted(name)))


def _written(block: Block) -> str:
    fields = "; ".join(f"{key}: {value.text}" for key, value in block.fields)
    return f"{block.kind} {block.title.text}".strip() + f" {{ {fields} }}"


@dataclass
class Chosen(Edits):
    """A candidate for each of some members. `wholes` are their blocks as the files give them, inheritance included."""

    candidates: dict[str, Candidate]
    wholes: dict[str, Block]

    def paste(self, reading: Reading) -> None:
        self._apply(reading, overruling=False)

    def overrule(self, reading: Reading) -> None:
        self._apply(reading, overruling=True)

    def _apply(self, reading: Reading, *, overruling: bool) -> None:
        for block in element_blocks(reading):
            candidate = self.candidates.get(block.name)
            if candidate and (candidate.change is Change.PROTECT) == overruling:
                candidate.apply(block, self.wholes[block.name], reading)
