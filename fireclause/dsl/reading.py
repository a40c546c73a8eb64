"""The blocks of a set of files, by name. Every fault is collected, so that one run shows them all."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar, Protocol, TypeVar

from fireclause.dsl.arithmetic import Arithmetic
from fireclause.dsl.numbers import NumberStyle
from fireclause.dsl.source import Source
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Value, parse_file
from fireclause.errors import AlreadyReported, Diagnostic, Faults, Place, Refusal

MAX_CHAIN = 20


class Readable(Protocol):
    """What a reading needs of a `Kind`."""

    named: ClassVar[bool]
    borrowed: ClassVar[bool]

    @classmethod
    def from_block(cls, block: Block, reading: "Reading") -> Any: ...

    @classmethod
    def readers(cls) -> Mapping[str, tuple[str, Any]]: ...

    @classmethod
    def every_reader(cls) -> Mapping[str, Any]: ...


K = TypeVar("K", bound=Readable)


class Reading:
    """One pass over a set of files that belong together."""

    def __init__(self, kinds: Mapping[str, type[Readable]]) -> None:
        self.kinds = kinds
        self.sources: list[Source] = []
        self.attachments: dict[str, Source] = {}
        self.styles: list[NumberStyle] = []
        self.remarks: list[tuple[str, str]] = []  # warnings, in English and German
        self.blocks: list[Block] = []
        self.faults = Faults()
        self.arithmetic = Arithmetic(self.faults)
        self._named: dict[str, dict[str, Block]] = {keyword: {} for keyword in kinds}
        self._models: dict[Block, Any] = {}
        self._pending: list[Block] = []

    @contextmanager
    def collecting(self, place: Place | None = None) -> Iterator[None]:
        """Notes a refusal, and goes on after the `with`."""
        try:
            yield
        except Refusal as refusal:
            self.note(refusal, place)

    def scratch(self) -> "Reading":
        """A copy in which further blocks can be tried. Their faults are not those of the run."""
        other = copy(self)
        other.faults, other.attachments, other.blocks = Faults(), {}, []
        other._named = {keyword: dict(named) for keyword, named in self._named.items()}
        other._models = dict(self._models)
        return other

    def add_source(self, source: Source) -> None:
        self.sources.append(source)
        file = parse_file(source)
        self.styles.append(file.title.style)
        for key, value in file.fields:
            mend = f"; write `project {{ annex: {value.text} }}`" if key == "annex" else ""
            self.faults.append(Diagnostic(f"the field `{key}` stands outside any block{mend}", value.key))
        for block in file.blocks:
            with self.collecting():
                self.add_block(block)

    def attach(self, name: str, place: Place) -> Source:
        """A file that another one names. It lies relative to that one, on this machine."""
        owner = next(source for source in self.sources if source.name == place.file)
        name = name.replace("\\", "/")
        whole = (Path(owner.name).parent / name).as_posix()
        if owner.bundle is not None and whole in owner.bundle:
            source = Source(whole, owner.bundle[whole], bundle=owner.bundle)
        elif (
            owner.bundle is not None
            or name.startswith("//")
            or "://" in name
            or not os.path.isfile(owner.folder / name)
        ):
            raise Refusal(f"there is no file `{name}` beside {owner.name}")
        else:
            source = replace(Source.open(owner.folder / name), name=whole)
        self.attachments[source.name] = source
        return source

    def add_block(self, block: Block) -> None:
        if block.kind == "let":
            self.arithmetic.define(block)
            return
        if block.kind not in self.kinds:
            refuse_foreign_comment(block.kind, block.title.key)
            if assignment := re.match(r"(\w+)\s*=", block.kind + block.title.text):
                raise Refusal(f"write `let {assignment[1]} = …` to define a name", block.title.key)
            raise Refusal(unknown("kind of block", block.kind, ["let", *self.kinds]), block.title.key)
        if self.kinds[block.kind].named:
            if not re.fullmatch(r'"[^"]+"|\w[\w.\-/]*', block.title.text):
                raise Refusal(f"write `{block.kind} NAME {{ … }}`; a name with spaces needs quotes", block.place)
            first = self._named[block.kind].setdefault(block.name, block)
            if first is not block:
                raise Refusal(f"{block.kind} `{block.name}` is already defined at {first.place}", block.place)
        self.blocks.append(block)

    def models(self) -> list[Any]:
        """Every top-level block that has no fault."""
        read = (self._top_level(block) for block in self.blocks if not self.kinds[block.kind].borrowed)
        return [model for model in read if model is not None]

    def models_of(self, keyword: str) -> list[Any]:
        """Those of one kind, which may be needed before all files are read."""
        return [model for block in self.blocks if block.kind == keyword and (model := self._top_level(block))]

    def read(self, kind: type[K], block: Block) -> K | None:
        """The model of a block, or None if it has faults, which are noted."""
        discarded = block in self._models and self._models[block] is None
        return None if discarded else kind.from_block(block, self)

    def names(self, keyword: str) -> Iterable[str]:
        return self._named[keyword].keys()

    def discard(self, block: Block) -> None:
        """For a block whose fault is already noted, and would only cause further ones."""
        self._models[block] = None

    def block(self, keyword: str, name: str) -> Block | None:
        return self._named[keyword].get(name)

    def find(self, keyword: str, name: str) -> Any:
        """The block that another one refers to."""
        block = self._named[keyword].get(name)
        if block is None:
            raise Refusal(unknown(keyword, name, self.names(keyword), f"define it with `{keyword} {name} {{ … }}`"))
        if block in self._pending:
            raise Refusal(f"circular definition: {' → '.join(b.name for b in [*self._pending, block])}")
        if len(self._pending) > MAX_CHAIN:
            raise Refusal(f"a chain of references is longer than the limit of {MAX_CHAIN}")
        if (model := self._top_level(block)) is None:
            raise AlreadyReported
        return model

    def _top_level(self, block: Block) -> Any:
        if block not in self._models:
            self._pending.append(block)
            self._models[block] = self.kinds[block.kind].from_block(block, self)
            self._pending.pop()
        return self._models[block]

    def note(self, refusal: Exception, place: Place | None) -> None:
        if not isinstance(refusal, AlreadyReported):
            self.faults.append(Diagnostic(str(refusal), getattr(refusal, "place", None) or place))


def refuse_foreign_comment(word: str, place: Place | None = None) -> None:
    if word.startswith(("//", "/*", "--", "%")):
        raise Refusal("a comment starts with `#`", place)


def checked(key: str, value: Value) -> Value:
    """Catches the slips that any value may have."""
    if not value.text:
        raise Refusal(f"`{key}` has no value", value.place)
    if value.text[0] == "[" or value.text[-1] == ",":
        raise Refusal("write a list without brackets, and a comma only between its parts", value.place)
    if value.text.count('"') % 2:
        raise Refusal("a closing quote is missing", value.place)
    if ":" in value.text and (stray := re.match(r'(?:"[^"]*"|[^":])*?(\w+)\s*:', value.text)):
        raise Refusal(
            f"a field ends at a line end or `;`; put one before `{stray[1]}`, or quotes round a text",
            value.place.part(stray.start(1), len(stray[1])),
        )
    return value
