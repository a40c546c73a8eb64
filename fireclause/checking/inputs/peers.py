"""Permanent actions that an element seems to lack, or to have twice."""

from collections import Counter
from collections.abc import Iterable, Iterator

from fireclause.analysis.combinations import actions
from fireclause.model.base import Element, Setting
from fireclause.model.loads.loaded import Loaded
from fireclause.symbols import Text


class Peers:
    """An element's peers share its `like` or a table of forces, or differ from it by permanent actions alone."""

    def __init__(self, elements: Iterable[Element], setting: Setting) -> None:
        self._permanent = {name for name, action in actions(setting).items() if action.type == "permanent"}
        self._weighing = {name for name, action in actions(setting).items() if action.self_weight}
        self._by_family: dict[tuple[str, str], set[str]] = {}
        self._sets: set[frozenset[str]] = set()
        for element in elements:
            self._sets.add(stated := element.actions())
            for family in _families(element) if stated else ():
                self._by_family.setdefault(family, set()).update(stated)

    def remarks(self, element: Element) -> Iterator[Text]:
        if not (stated := element.actions()) or element.block.get("carries"):
            return
        theirs = {name for family in _families(element) for name in self._by_family[family]}
        theirs.update(*(other for other in self._sets if stated < other and other - stated <= self._permanent))
        if stated.isdisjoint(self._permanent):
            theirs |= self._permanent
        has_span = bool(element.block.get("span") or element.block.get("cantilever"))
        for name in sorted((theirs & self._permanent) - stated - (self._weighing if has_span else set())):
            yield Text(
                f"It has no forces or loads of the permanent action `{name}`; write zero if that is meant.",
                f"Ihm fehlen Schnittgrößen und Lasten der ständigen Einwirkung `{name}`; sonst null angeben.",
            )
        for name in sorted(self._weighing) if not has_span and element.keyword == "member" else ():
            yield Text(
                f"It has no `span`, so its own weight is not added to `{name}`.",
                f"Ohne `span` wird sein Eigengewicht nicht zu `{name}` addiert.",
            )
        forces = element.loading.forces if isinstance(element, Loaded) else ()
        permanent = [block for block in forces if block.name in self._permanent]
        places = Counter((block.name, at) for block in permanent for at in block.places)
        # A block without a place stands at every place.
        twice = (name for (name, at), count in places.items() if count > 1 or (at is not None and places[name, None]))
        for name in dict.fromkeys(twice):
            yield Text(
                f"The permanent action `{name}` stands twice at one place. They are alternatives, not a sum.",
                f"Die ständige Einwirkung `{name}` steht zweimal an einer Stelle. Beide gelten nur wahlweise.",
            )


def _families(element: Element) -> set[tuple[str, str]]:
    files = {block.place.file for block in element.block.blocks if block.kind == "forces" and not block.place.line_text}
    return {("table", file) for file in files} | ({("like", element.like)} if element.like else set())
