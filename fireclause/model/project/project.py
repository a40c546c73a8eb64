"""`project`."""

from collections.abc import Iterable
from typing import Annotated

from fireclause.dsl.fields import Prose, items
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.source import Source
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Value, unquoted
from fireclause.engine.editions import Editions
from fireclause.engine.library import LIBRARY
from fireclause.errors import Refusal
from fireclause.model.base import top_level


class _Editions(Reader):
    doc = "Other editions of standards than those that ship. A plug-in brings their rules."

    def read(self, written: Value, reading: Reading) -> Editions:
        chosen: dict[str, str] = {}
        for item in items(written):
            name, _, edition = (part.strip() for part in unquoted(item.text).partition(":"))
            if name not in LIBRARY.editions:
                raise Refusal(unknown("standard", name, LIBRARY.editions), item.place)
            if edition not in LIBRARY.editions[name]:
                installed = ", ".join(f'"{name}:{each}"' for each in LIBRARY.editions[name])
                raise Refusal(f"no rules are installed for {item.text}; choose from {installed}", item.place)
            if chosen.setdefault(name, edition) != edition:
                raise Refusal(f"only one edition of {name} can be in force", item.place)
        return Editions({name: edition for name, edition in chosen.items() if edition != Editions().of(name)})

    def expects(self) -> str:
        return 'standards with their editions, as in `"EN 1995-1-2:2004"`'

    def options(self) -> Iterable[str]:
        return [f'"{name}:{edition}"' for name, editions in LIBRARY.editions.items() for edition in editions[1:]]


class _Logo(Reader):
    doc = "For the cover."

    def read(self, written: Value, reading: Reading) -> Source:
        picture = reading.attach(unquoted(written.text), written.place)
        if not picture.content.startswith((b"\x89PNG\r\n", b"\xff\xd8\xff")):
            raise Refusal("a logo must be a PNG or JPEG picture")
        return picture

    def expects(self) -> str:
        return "the name of a PNG or JPEG file, in quotes"


@top_level
class Project(Kind):
    """The project's name, annex and editions, and what the report's cover says. At most one file has it."""

    keyword = "project"
    named = False

    annex: Annotated[str, Prose("A national annex, or an `annex` block. `EN` stands for the recommended values.")] = (
        "EN"
    )
    editions: Annotated[Editions | None, _Editions()] = None
    number: Annotated[str, Prose("For the cover.")] = ""
    client: Annotated[str, Prose("For the cover.")] = ""
    author: Annotated[str, Prose("For the cover.")] = ""
    date: Annotated[str, Prose("For the cover, as it is to be printed.")] = ""
    revision: Annotated[str, Prose("For the cover.")] = ""
    logo: Annotated[Source | None, _Logo()] = None

    @property
    def cover(self) -> dict[str, str]:
        return {key: text for key in ("number", "client", "author", "date", "revision") if (text := getattr(self, key))}
