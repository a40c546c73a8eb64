"""The base of the pydantic models that give each kind of block its fields."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cache
from typing import Any, ClassVar

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, InstanceOf, ValidationError
from pydantic_core import core_schema

from fireclause.dsl.reading import Reading, checked, refuse_foreign_comment
from fireclause.dsl.suggestions import closest, unknown
from fireclause.dsl.syntax import Block, Value
from fireclause.errors import Diagnostic, Refusal


class Reader(ABC):
    """Annotates a model's field: turns what the user wrote into its value, and documents it.

    `symbols` names the inputs of the rules that the value sets.
    """

    doc: str
    symbols: tuple[str, ...] = ()
    takes_blocks = False

    @abstractmethod
    def read(self, written: Any, reading: Reading) -> Any:
        """`written` is a `Value`, or a list of `Block` where `takes_blocks` is set. Raises `Refusal`."""

    @abstractmethod
    def expects(self) -> str:
        """What may be written, in a few words."""

    def options(self) -> Iterable[str]:
        """The fixed words that may be written."""
        return ()

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(lambda written, info: self.read(written, info.context))


class Kind(BaseModel):
    """A block, understood. A field called `from_` is written `from`."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    keyword: ClassVar[str]
    named: ClassVar[bool] = True
    example: ClassVar[str] = ""  # for messages, where `keyword NAME { … }` would leave a newcomer guessing
    borrowed: ClassVar[bool] = False  # its content belongs to other blocks, and is not read as its own

    block: InstanceOf[Block]

    @property
    def name(self) -> str:
        return self.block.name

    @classmethod
    def from_block(cls, block: Block, reading: Reading) -> "Kind | None":
        """None if the block has faults, which are noted in the reading."""
        try:
            variant = cls.variant(block, reading)
        except Refusal as refusal:
            reading.note(refusal, block.place)
            variant = cls
        known = len(reading.faults)
        written, mentioned = _sort_out(cls, variant, block, reading)
        try:
            model = variant.model_validate({"block": block, **written}, context=reading)
        except ValidationError as invalid:
            for error in invalid.errors(include_url=False, include_input=False):
                key = str(error["loc"][0]).removesuffix("_") if error["loc"] else ""
                if error["type"] != "missing":
                    reading.note(error["ctx"]["error"], block.place_of(key))
                elif key not in mentioned:
                    needs = variant.readers()[key][1].expects()
                    reading.faults.append(Diagnostic(f"`{block.head}` needs `{key}`: {needs}", block.place))
            return None
        # A variant that could not be chosen leaves the base model, which stands for nothing.
        return model if len(reading.faults) == known and variant.variants() == [variant] else None

    @classmethod
    def variant(cls, block: Block, reading: Reading) -> type["Kind"]:
        """The model that reads this block, where that depends on its content."""
        return cls

    @classmethod
    def readers(cls) -> dict[str, tuple[str, Reader]]:
        """By the key that users write: the attribute and its reader."""
        return _readers(cls)

    @classmethod
    def every_reader(cls) -> dict[str, Reader]:
        """By key, over all variants."""
        return {key: reader for variant in cls.variants() for key, (_, reader) in variant.readers().items()}

    @classmethod
    def variants(cls) -> list[type["Kind"]]:
        """The models that `variant` may choose."""
        below = [found for sub in cls.__subclasses__() if sub.keyword == cls.keyword for found in sub.variants()]
        return below or [cls]


@cache
def _readers(kind: type[Kind]) -> dict[str, tuple[str, Reader]]:
    return {
        attribute.removesuffix("_"): (attribute, reader)
        for attribute, info in kind.model_fields.items()
        for reader in info.metadata
        if isinstance(reader, Reader)
    }


def _sort_out(kind: type[Kind], variant: type[Kind], block: Block, reading: Reading) -> tuple[dict[str, Any], set[str]]:
    """What goes to each attribute, and the keys that the user at least tried to write."""
    readers = variant.readers()
    written: dict[str, Any] = {}
    mentioned: set[str] = set()
    entries: list[tuple[str, Value | Block]] = [*block.fields, *((child.kind, child) for child in block.blocks)]
    for key, entry in entries:
        place = entry.title.key if isinstance(entry, Block) else entry.key
        mentioned.add(key)
        try:
            if key not in readers:
                mentioned.add(closest(key, readers) or key)
                _refuse_key(key, entry, kind, variant, reading)
                continue
            attribute, reader = readers[key]
            if isinstance(entry, Block):
                if not reader.takes_blocks:
                    raise Refusal(f"`{key}` is a field; write `{key}: value`")
                written.setdefault(attribute, []).append(entry)
            elif reader.takes_blocks:
                raise Refusal(f"`{key}` is a block; write {reader.expects()}")
            elif attribute in written:
                raise Refusal(f"`{key}` is already set on line {written[attribute].key.line}; remove one of them")
            else:
                mentioned.update(re.findall(r"(\w+)\s*:", entry.text) if ":" in entry.text else ())
                written[attribute] = checked(key, entry)
        except Refusal as refusal:
            reading.note(refusal, place)
    return written, mentioned


def _refuse_key(key: str, entry: Value | Block, kind: type[Kind], variant: type[Kind], reading: Reading) -> None:
    if any(key in other.readers() for other in kind.variants()):
        if variant in kind.variants():
            about = (variant.__doc__ or "").split(".")[0]
            raise Refusal(f"`{key}` does not apply to {about[0].lower()}{about[1:]}")
        return
    if isinstance(entry, Block) and (key in reading.kinds or key == "let"):
        raise Refusal(f"`{key}` cannot stand inside `{kind.keyword}`; move it out of the braces")
    refuse_foreign_comment(key)
    if "=" in key:
        raise Refusal(f"write a field with a colon: `{key.partition('=')[0]}: value`")
    choices = variant.readers() if variant is not kind else {k: 0 for v in kind.variants() for k in v.readers()}
    raise Refusal(unknown("block" if isinstance(entry, Block) and entry.body else "field", key, choices))
