"""The base of the pydantic models that give each kind of block its fields."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, InstanceOf
from pydantic_core import core_schema

from fireclause.dsl.syntax import Block

if TYPE_CHECKING:
    from fireclause.dsl.reading import Reading


class Reader(ABC):
    """Annotates a model's field: turns what the user wrote into its value, and documents it.

    `symbols` names the inputs of the rules that the value sets.
    """

    doc: str
    symbols: tuple[str, ...] = ()
    takes_blocks = False

    @abstractmethod
    def read(self, written: Any, reading: "Reading") -> Any:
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
    def variant(cls, block: Block, reading: "Reading") -> type["Kind"]:
        """The model that reads this block, where that depends on its content."""
        return cls

    @classmethod
    def readers(cls) -> dict[str, tuple[str, Reader]]:
        """By the key that users write: the attribute and its reader."""
        return _readers(cls)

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
