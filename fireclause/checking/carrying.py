"""Values that hold for one section or one duration, and have been carried to another."""

from collections.abc import Iterable, Iterator

from fireclause.engine.nodes import Node, Origin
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
    "layers": "h_layer h_cladding h_cavity",
    "exposed": "n_sides n_edges face",
    "material": "f_y f_m_k f_t_0_k f_c_0_k f_v_k E_0_05 rho_k product f_ck",
    "forces": _FORCES,
    "load": _FORCES,
    "reinforcement": "A_s a_axis",
    **{f"protection{face}": _LINING for face in ("", "_bottom", "_left", "_right", "_top")},
}


def to_another_section(element: Element, book: Rulebook) -> Iterator[Text]:
    """An inherited `given`, where the element changes something that the value rests on."""
    changed_beside = {value: keys for block, keys in element.block.changed_beside.items() for _, value in block.fields}
    for given in element.given:
        symbol, place = given.node.symbol, given.written.key
        for key in sorted(changed_beside.get(given.written, ())):
            _, reader = element.readers().get(key, (None, None))
            symbols = (reader and reader.symbols) or _SYMBOLS.get(key, "").split()
            if any(book.may_depend(symbol, other) for other in symbols):
                yield Text(
                    f"The given `{symbol}` at {place} was written beside another `{key}`; give this element its own",
                    f"Die Vorgabe `{symbol}` in {place} gilt für eine andere Angabe `{key}`; eine eigene ist nötig",
                )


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
