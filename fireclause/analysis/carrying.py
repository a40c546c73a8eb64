"""What the supports that an element `carries` put on it."""

from fireclause.analysis.beam_loads import FromAbove
from fireclause.analysis.load_cases import Carrying
from fireclause.analysis.supports import Factored, Supported, has_loads, supported_beam, supported_frame
from fireclause.dsl.reading import MAX_CHAIN
from fireclause.dsl.suggestions import unknown
from fireclause.engine.nodes import Node
from fireclause.errors import Refusal
from fireclause.model.base import Setting, assumed, from_file
from fireclause.model.frame import Frame
from fireclause.model.loads.carried import Carried
from fireclause.model.loads.loaded import Loaded

_NOISE = 1e-3  # N
_SIDEWAYS = 0.01  # of a vertical reaction; a greater horizontal one is not passed over unasked


def on_its_spans(element: Loaded, setting: Setting, chain: tuple[str, ...] = ()) -> list[FromAbove]:
    """For a beam. `chain` names the elements that wait for its reactions. Raises `Refusal`."""
    return [
        FromAbove(action, carried.name, carried.at, least, most)
        for carried in element.loading.carries
        if carried.at is not None
        for action, (least, most) in _vertical(carried, setting, (*chain, element.name)).items()
    ]


def as_a_whole(element: Loaded, setting: Setting) -> Carrying:
    """For a column or a connection. Raises `Refusal`."""
    ranges: dict[str, tuple[float, float]] = {}
    for carried in element.loading.carries:
        for action, (least, most) in _vertical(carried, setting, (element.name,)).items():
            so_far = ranges.get(action, (0.0, 0.0))
            ranges[action] = so_far[0] + least, so_far[1] + most
    found = {}
    for action, (least, most) in ranges.items():
        greatest = _as_forces(element, most, f"the greatest reaction under {action}")
        smallest = greatest if least == most else _as_forces(element, least, f"the least reaction under {action}")
        found[action] = greatest, smallest
    return found


def _as_forces(element: Loaded, upwards: float, what: str) -> list[Node]:
    """A reaction shears a connection, and compresses a member."""
    written = element.block.get("carries")
    assert written
    is_joint = element.keyword == "connection"
    symbol, value = ("V_k", upwards) if is_joint else ("N_k", -upwards)
    others = ("N_k",) if is_joint else ("M_y_k", "M_z_k", "V_y_k", "V_z_k")
    reaction = from_file(symbol, float(f"{value:.8g}") + 0.0, written.key, f"{what}, of {written.text}", "carries")
    return [reaction, *(assumed(other, 0.0, written.key, "a reaction is a vertical force") for other in others)]


def _vertical(carried: Carried, setting: Setting, chain: tuple[str, ...]) -> dict[str, tuple[float, float]]:
    """By action, the least and the greatest reaction of one support."""
    place, source = carried.written.place, _source(carried, setting, chain)
    if carried.support not in source.supports:
        raise Refusal(unknown(f"support of {carried.source}", carried.support, source.supports), place)
    joint, shares = source.supports[carried.support], list(source.loadings)
    if source.joints[joint].held[2]:
        raise Refusal(f"`{carried.name}` also has a moment, which `carries` would lose; state `forces`", place)
    found = {}
    for action in dict.fromkeys(share.action for share in shares):
        alone = Factored(shares, [float(share.action == action) for share in shares], source.reactions)
        (left, least, _), (right, most, _) = alone.extremes(joint)
        if max(-left, right) > _SIDEWAYS * max(-least, most) + _NOISE and not carried.vertically:
            mend = f"if something else takes it, write `{carried.name} vertically`"
            raise Refusal(f"`{carried.name}` also has a horizontal force, which `carries` would lose; {mend}", place)
        found[action] = (least if abs(least) > _NOISE else 0.0, most if abs(most) > _NOISE else 0.0)
    return found


def _source(carried: Carried, setting: Setting, chain: tuple[str, ...]) -> Supported:
    if Carried not in setting.memo:
        setting.memo[Carried] = {model.name: model for model in setting.models if isinstance(model, Loaded | Frame)}
    sources, place = setting.memo[Carried], carried.written.place
    if (source := sources.get(carried.source)) is None:
        raise Refusal(unknown("beam or frame", carried.source, sources), place)
    if isinstance(source, Frame):
        if source.fixed_in_time:
            raise Refusal("the reactions of a heated frame change during the fire; state `forces`", place)
        return supported_frame(source, setting)
    if source.is_strip:
        raise Refusal(f"the reactions of `{source.name}` are per metre; state them as a `line` load", place)
    if source.loading.forces or not has_loads(source, setting):
        mend = "for a column above, name the supports that it carries here too"
        raise Refusal(f"`{source.name}` has reactions only if all that acts on it lies on its spans; {mend}", place)
    if source.name in chain or len(chain) > MAX_CHAIN:
        cause = "in a circle" if source.name in chain else f"in a chain beyond the limit of {MAX_CHAIN}"
        raise Refusal(f"these carry each other {cause}: {' → '.join([*chain, source.name])}", place)
    if (key := (Supported, source.name)) not in setting.memo:
        setting.memo[key] = supported_beam(source, source.facts(setting), on_its_spans(source, setting, chain), setting)
    found: Supported = setting.memo[key]
    return found
