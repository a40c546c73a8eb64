"""Settings that are written once for many elements: `template`, `layer`, `like` and `variant`."""

from collections.abc import Iterator
from typing import Annotated

from fireclause.dsl.fields import Choice, Flag, Prose
from fireclause.dsl.kind import Kind
from fireclause.engine.nodes import Node
from fireclause.model.base import Element, MakeUp, Setting, top_level


class Borrowed(Kind):
    """Its fields are read where they are used."""

    borrowed = True


@top_level
class Template(Borrowed):
    """Fields and blocks of an element, for those that say `like: NAME`."""

    keyword = "template"


@top_level
class Layer(Borrowed):
    """Fields and blocks for every element with this tag, which is what the layer of a SAF workbook becomes."""

    keyword = "layer"


@top_level
class Variant(Borrowed):
    """Blocks whose fields replace those of the same name, under `--variant`. `none` removes a field.

    Its `let` lines replace theirs, and its `require` lines replace all others.
    """

    keyword = "variant"


@top_level
class Unchecked(Element):
    """An element that cannot be checked. It is `not_verified` under every requirement."""

    keyword = "unchecked"

    reason: Annotated[str, Prose("Why.")]

    def implied(self, setting: Setting) -> list[Node]:
        return self.from_field("reason", setting, unsupported=self.reason)

    def remarks(self) -> Iterator[tuple[str, str]]:
        yield f"Not checked, as {self.reason}.", f"Nicht nachgewiesen ({self.reason})."


@top_level
class Undescribed(Element):
    """An element without a description to compute from. A certificate proves it, or the code asks nothing of it.

    A `member`, `wall` or the like that states no more than these fields is read as one.
    """

    keyword = "element"

    sort: Annotated[str, Choice("", "`linear` is a member or a joint.", ("linear", "wall", "floor"))]
    separating: Annotated[bool | None, Flag("", "Whether the fire is on one side of a wall only.")] = None

    @property
    def make_up(self) -> MakeUp:
        return MakeUp(self.sort, {"separating": self.separating})
