"""Values that hold for one section or one duration, and have been carried to another."""

from collections.abc import Iterable, Iterator

from fireclause.checking.inputs.inheritance import RESTS_ON
from fireclause.engine.nodes import ArrayInput, Facts, Node, Origin
from fireclause.engine.rulebook import Rulebook
from fireclause.model.base import Element
from fireclause.result import NO_TIME
from fireclause.symbols import Text

Duration = tuple[float, str, str]  # the minutes, the name of the fire, and how the requirement words them

_LINING = "cladding h_cladding d_p d_film d_cover"
_FORCES = "N_fi M_y_fi M_z_fi V_z_fi V_fi diagram"
# What the fields and blocks set whose readers name no symbol.
_SYMBOLS = {
    "section": "b h d t_w",
    "layers": "h_layer h_cladding h_cavity h_ply h",
    "exposed": "n_sides n_edges face d_ef",
    "material": "f_y f_m_k f_t_0_k f_c_0_k f_v_k E_0_05 rho_k product f_ck",
    "forces": _FORCES,
    "load": _FORCES,
    "reinforcement": "A_s a_axis",
    **{f"protection{face}": _LINING for face in ("", "_thickness", "_bottom", "_left", "_right", "_top")},
}


def to_another_section(element: Element, book: Rulebook) -> Iterator[Text]:
    """An inherited `given`, where the element changes something that the value rests on."""
    changed_beside = {value: keys for block, keys in element.block.changed_beside.items() for _, value in block.fields}
    for given in element.given:
        symbol, place = given.node.symbol, given.written.key
        for key in sorted(changed_beside.get(given.written, ())):
            _, reader = element.readers().get(key, (None, None))
            symbols = (reader and reader.symbols) or _SYMBOLS.get(key, "").split()
            if any(book.may_depend(symbol, other) for other in symbols if other != symbol):
                yield Text(
                    f"The given `{symbol}` at {place} was written beside another `{key}`; give this element its own",
                    f"Die Vorgabe `{symbol}` in {place} gilt für eine andere Angabe `{key}`; eine eigene ist nötig",
                )


def may_hold_results(element: Element) -> bool:
    """Whether it, or its lining, may state something that was tested or worked out elsewhere."""
    keys = (key for block in (element.block, *element.block.blocks) for key, _ in block.fields)
    return bool(element.given) or any(key in RESTS_ON or key.startswith("protection") for key in keys)


def into_a_variant(before: Facts, after: Facts, book: Rulebook) -> Iterator[Text]:
    """Values that a variant leaves as they were, though it changes what they rest on, in whichever block."""
    was, now = _inputs(before), _inputs(after)
    old_values, new_values = _by_symbol(was), _by_symbol(now)
    changed = {s for s in old_values.keys() | new_values.keys() if old_values.get(s) != new_values.get(s)}
    changed_fields = {_origin(node).field for node in (*was, *now) if node.symbol in changed}
    kept = {_origin(node).source for node in was if node.symbol not in changed}
    for node in now:
        origin = _origin(node)
        if origin.kind == "given":
            outdated = any(book.may_depend(node.symbol, other) for other in changed)
        else:
            outdated = not changed_fields.isdisjoint(RESTS_ON.get(origin.field, ()))
        if outdated and origin.source in kept:
            yield Text(
                f"The variant changes what `{origin.field}` at {origin.source} rests on; state it in the variant too",
                f"Die Variante ändert, worauf `{origin.field}` in {origin.source} beruht; es ist auch dort anzugeben",
            )


def _inputs(facts: Facts) -> list[Node]:
    found = [node for node in facts.inputs if isinstance(node.origin, Origin)]
    return found + [node for part in facts.parts for node in _inputs(part)]


def _by_symbol(nodes: Iterable[Node]) -> dict[str, set[object]]:
    found: dict[str, set[object]] = {}
    for node in nodes:
        if isinstance(node, ArrayInput):
            found.setdefault(node.symbol, set()).update(node.value.tolist())
        elif isinstance(node.value, int | float | str):
            found.setdefault(node.symbol, set()).add(node.value)
    return found


class Durations:
    """A value for one duration is safe for the shortest among those that use it, and under that one's fire."""

    def __init__(self, uses: Iterable[tuple[Node, Duration]]) -> None:
        self._shortest: dict[str, Duration] = {}
        for node, duration in uses:
            place = _origin(node).source
            self._shortest[place] = min(duration, self._shortest.get(place, duration))

    def doubts(self, nodes: Iterable[Node], duration: Duration) -> Iterator[Text]:
        for origin in map(_origin, nodes):
            if (shortest := self._shortest[origin.source])[:2] != duration[:2]:
                yield Text(
                    f"`{origin.field}` at {origin.source} holds for one duration and fire, and already serves "
                    f"{shortest[2]}; describe the element once for each",
                    f"`{origin.field}` in {origin.source} gilt für eine Dauer und einen Brand und dient schon für "
                    f"{shortest[2]}; das Bauteil ist für jede Anforderung eigens zu beschreiben",
                )


def without_search(nodes: Iterable[Node]) -> Iterator[Text]:
    """Says why no resistance time is given. A `given` is listed as a departure already."""
    for origin in map(_origin, nodes):
        if origin.kind != "given":
            yield Text(
                f"`{origin.field}` holds for the required duration alone, so {NO_TIME}.",
                f"`{origin.field}` gilt nur für die geforderte Dauer; eine Widerstandsdauer wird nicht ermittelt.",
            )


def _origin(node: Node) -> Origin:
    assert isinstance(node.origin, Origin)
    return node.origin
