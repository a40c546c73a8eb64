"""What all kinds share: their fields become inputs of the rules."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple, TypeVar

from fireclause.dsl.fields import Amounts, Blocks, Names, Prose
from fireclause.dsl.kind import Kind
from fireclause.engine.library import LIBRARY, Dataset
from fireclause.engine.nodes import Facts, Node, Origin
from fireclause.engine.rulebook import Rulebook
from fireclause.errors import Place
from fireclause.model.given import STEADY, Given, GivenBlocks
from fireclause.model.roles import STOREY, Classified, Roles

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from fireclause.dsl.arithmetic import Arithmetic

ACTING = ("forces", "load")
RESERVED = ("fire", "design")  # these follow `forces` in place of an action's name
K = TypeVar("K", bound=type[Kind])


def top_level(kind: K) -> K:
    """Lets a kind stand at the top of a file."""
    LIBRARY.kinds[kind.keyword] = kind
    return kind


class Setting(NamedTuple):
    """What the whole project offers to one element."""

    book: Rulebook
    models: list[Kind]
    arithmetic: "Arithmetic"
    memo: dict[Any, Any]  # for what is worked out once for all elements
    situation: tuple[Node, ...] = ()  # what bears on the factors of all actions, if they are not those in fire
    executor: "Executor | None" = None  # for analyses that are independent of each other


class MakeUp(NamedTuple):
    """What building law asks about an element. `covers` holds each face of timber that a fire can reach."""

    sort: str = "linear"  # or wall, or floor
    values: Mapping[str, Any] = {}  # by symbol
    covers: Sequence[tuple[str, Mapping[str, Any]]] = ()


class Described(Kind):
    """A block whose fields set symbols."""

    def inputs(self, setting: Setting) -> list[Node]:
        """One node for each symbol that a written field sets. Each element that refers to the block shares them."""
        if self.block not in setting.memo:
            setting.memo[self.block] = [*self.implied(setting), *self._stated(setting)]
        return list(setting.memo[self.block])

    def implied(self, setting: Setting) -> list[Node]:
        """What the block sets beyond the symbols that its readers name."""
        return []

    def from_field(self, key: str, setting: Setting, **values: Any) -> list[Node]:
        """Inputs that come from one written field."""
        written = self.block.get(key)
        assert written
        words = f"{key}: {setting.arithmetic.spelled_out(written)}"
        return [from_file(symbol, value, written.key, words, key) for symbol, value in values.items()]

    def _stated(self, setting: Setting) -> Iterator[Node]:
        readers = self.readers()
        for key, written in self.block.fields:
            attribute, reader = readers[key]
            for symbol in reader.symbols:
                words = f"{key}: {setting.arithmetic.spelled_out(written)}"
                value = getattr(self, attribute)
                # Of a list the greatest comes last, and so holds wherever nothing chooses among them.
                values = sorted(value, key=abs) if isinstance(reader, Amounts) and isinstance(value, tuple) else [value]
                yield from (from_file(symbol, each, written.key, words, key) for each in values)


class Element(Described):
    """Something that a requirement can select."""

    like: Annotated[str, Prose("A `template` or another element, which gives what is not stated here.")] = ""
    title: Annotated[str, Prose("What it is, for the report.")] = ""
    tags: Annotated[tuple[str, ...], Names("Groups that `require … for tag NAME` selects.")] = ()
    given: Annotated[tuple[Given, ...], GivenBlocks()] = ()
    role: Annotated[tuple[str, ...], Roles()] = ()
    storey: Annotated[str, STOREY] = "above_ground"
    classified: Annotated[Classified | None, Blocks(Classified, "A certificate.", single=True)] = None

    @property
    def make_up(self) -> MakeUp:
        return MakeUp()

    def without_protection(self) -> "Element | None":
        """The same element, if it has a protection that can only help."""
        return None

    def facts(self, setting: Setting) -> Facts:
        """The element as the engine sees it. Of two inputs for one symbol the later holds. Raises `Refusal`."""
        return Facts(self.inputs(setting))

    def given_factors(self) -> list[Node]:
        """The givens that the combination of actions may use."""
        return [given.node for given in self.given if given.node.symbol.startswith(("psi", "gamma_", "eta_fi"))]

    def remarks(self) -> Iterable[tuple[str, str]]:
        """Warnings about the way the element is written, in English and German."""
        return ()

    def departures(self) -> Iterable[tuple[str, str]]:
        """Fields by which the user sets a rule aside, in English and German."""
        return ()

    def for_one_duration(self, book: Rulebook) -> list[Node]:
        """The stated values that hold for one duration of one fire only."""
        nodes = (given.node for given in self.given)
        return [node for node in nodes if book.may_depend(node.symbol, "t", unless_through=STEADY)]

    def actions(self) -> frozenset[str]:
        """The names of the actions whose forces or loads it states."""
        return frozenset(block.name for block in self.block.blocks if block.kind in ACTING) - frozenset(RESERVED)


class Structure(Described):
    """Elements that are analysed together."""

    def elements(self) -> Sequence[Element]:
        raise NotImplementedError

    def facts_of(self, element: Element, exposure: Facts, setting: Setting) -> Facts:
        """Those of one element with its load cases, for a kind that `analysis` does not know.

        `exposure` holds the fire and the rating. Raises `Refusal`.
        """
        raise NotImplementedError

    def departures(self) -> Iterable[tuple[str, str]]:
        """Fields by which the user sets a rule aside, in English and German."""
        return ()

    @property
    def holds_as_a_whole(self) -> bool:
        """Whether its elements pass load on to each other as they fail, so that each needs all others to pass."""
        return False

    @property
    def fixed_in_time(self) -> bool:
        """Whether its forces hold for the required time alone."""
        return False


def from_file(symbol: str, value: Any, place: Place, words: str, field: str = "") -> Node:
    """With a `field`, the value must be plausible, and be consulted or known not to matter."""
    return Node(symbol, value, Origin("input", str(place), words, field=field))


def assumed(symbol: str, value: Any, place: Place, why: str) -> Node:
    """A value that holds because the block at `place` says nothing."""
    return Node(symbol, value, Origin("default", str(place), why))


@cache
def from_dataset(dataset: Dataset, row: str) -> tuple[Node, ...]:
    origin = Origin("data", str(dataset.citation), row, dataset.citation.standard.evidence)
    return tuple(Node(symbol, value, origin) for symbol, value in dataset.rows[row].items())
