"""`material`, and the grades that ship with the product."""

from collections.abc import Iterable
from typing import Annotated, ClassVar, NamedTuple

from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Value, unquoted
from fireclause.engine.library import Dataset
from fireclause.engine.nodes import Node
from fireclause.errors import AlreadyReported, Refusal
from fireclause.model.base import Described, Setting, from_dataset, from_file, top_level
from fireclause.rules.data.names import grade_row, grades


class Grade(NamedTuple):
    """A row of a catalogue."""

    dataset: Dataset
    name: str

    @property
    def system(self) -> str:
        return str(self.dataset.rows[self.name]["system"])

    def inputs(self, setting: Setting) -> list[Node]:
        """From the catalogue of the edition in force. Raises `Refusal`."""
        for dataset, name in reversed(grades()[self.name.lower()]):
            if setting.book.editions.has_in_force(dataset.citation.standard):
                return list(from_dataset(dataset, name))
        raise Refusal(f"`{self.name}` is a grade of {self.dataset.citation.standard}, which is not in force")


class MaterialName(Reader):
    def __init__(self, doc: str) -> None:
        self.doc = doc

    def read(self, written: Value, reading: Reading) -> "Grade | Material":
        name = unquoted(written.text)
        if name not in reading.names("material"):
            name = unquoted(reading.arithmetic.expand(written).text)
        if name in reading.names("material"):
            found = reading.find("material", name)
            assert isinstance(found, Material)
            return found
        if row := grade_row(name):
            return Grade(*row)
        choices = [*reading.names("material"), *self.options()]
        raise Refusal(unknown("material", name, choices, f"expected {self.expects()}"), written.place)

    def expects(self) -> str:
        return "a grade such as C24, GL24h or S355, or the name of a `material`"

    def options(self) -> Iterable[str]:
        return [rows[0][1] for rows in grades().values()]


def variant_by_material(kind: type[Kind], written: Value, reading: Reading) -> type[Kind]:
    if not written.text:
        raise AlreadyReported
    try:
        system = MaterialName("").read(written, reading).system
    except Refusal as refusal:
        refusal.place = refusal.place or written.place
        raise
    for variant in kind.variants():
        if getattr(variant, "system", None) == system:
            return variant
    raise Refusal(f"a `{kind.keyword}` cannot be of {system}", written.place)


@top_level
class Material(Described):
    """A material of the user's own, or a grade with some values changed."""

    keyword = "material"
    system: ClassVar[str]

    like: Annotated[Grade | Described | None, MaterialName("The grade or material that gives all other values.")] = None

    @classmethod
    def variant(cls, block: Block, reading: Reading) -> type[Kind]:
        if block.name.lower() in grades():
            raise Refusal(f"`{block.name}` is a standard grade; give your own material another name")
        if like := block.get("like"):
            return variant_by_material(cls, like, reading)
        for variant in cls.variants():
            if block.fields and all(key in variant.readers() for key, _ in block.fields):
                return variant
        raise Refusal("start from a grade, as in `like: C24`, or state the properties of one kind of material")

    def inputs(self, setting: Setting) -> list[Node]:
        start = (
            self.like.inputs(setting) if self.like else [from_file("system", self.system, self.block.place, self.name)]
        )
        return [*start, *super().inputs(setting)]
