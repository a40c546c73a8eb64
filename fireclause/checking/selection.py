"""Which elements `for all`, `for B1` and `for tag roof` mean."""

from fireclause.checking.inputs.sharing import element_blocks
from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import unknown
from fireclause.engine.library import LIBRARY
from fireclause.errors import Refusal
from fireclause.model.base import Element, Structure
from fireclause.model.project.requirement import Selector


class Selection:
    def __init__(self, reading: Reading, elements: dict[str, Element], structures: dict[str, Structure]) -> None:
        self._reading, self._elements = reading, elements
        self._wholes = {structure.name: list(structure.elements()) for structure in structures.values()}
        # An element with faults of its own is missing here, and must not be reported a second time.
        declared = [
            *element_blocks(reading),
            *(b for b in reading.blocks if issubclass(LIBRARY.kinds[b.kind], Structure)),
        ]
        self._faulty = {block.name for block in declared} - elements.keys() - self._wholes.keys()
        self._tagged: dict[str, list[Element]] = {}
        for element in elements.values():
            for tag in element.tags:
                self._tagged.setdefault(tag, []).append(element)
        self._alike: dict[str, list[Element]] = {}
        singles = {name: [element] for name, element in elements.items()}
        for group in (singles, self._wholes, self._tagged):
            for name, named in group.items():
                self._alike.setdefault(name.casefold(), []).extend(named)

    def exact(self, selector: Selector) -> list[Element]:
        """For what lets elements off, such as `confirm`. Raises `Refusal`."""
        if selector.by == "name":
            return self._named(selector.name)
        chosen = self._tagged.get(selector.name, []) if selector.by == "tag" else list(self._elements.values())
        if not chosen and not self._faulty:
            nothing = "this selects nothing, since no file defines an element; is the structure file missing?"
            mend = f"give its elements `tags: {selector.name}`"
            raise Refusal(unknown("tag", selector.name, self._tagged, mend) if self._elements else nothing)
        return chosen

    def widest(self, selector: Selector) -> list[Element]:
        """For a requirement: also each element, frame or tag whose name differs in letter case at most."""
        chosen = {element.name: element for element in self.exact(selector)}
        alike = self._alike.get(selector.name.casefold(), []) if selector.by != "all" else []
        if further := {element.name: element for element in alike if element.name not in chosen}:
            names = ", ".join(further)
            self._reading.remarks.append(
                (
                    f"{selector.place}: `{selector.name}` also selects {names}, by a name or tag that reads the same.",
                    f"{selector.place}: `{selector.name}` wählt auch {names}, über gleichlautende Namen oder Tags.",
                )
            )
        return [*chosen.values(), *further.values()]

    def _named(self, name: str) -> list[Element]:
        if name in self._elements:
            return [self._elements[name]]
        if name in self._wholes:
            return self._wholes[name]
        if name in self._tagged:
            raise Refusal(f"`{name}` is a tag; write `for tag {name}`")
        if name not in self._faulty:
            raise Refusal(unknown("element", name, ["all", *self._elements, *sorted(self._faulty)]))
        return []
