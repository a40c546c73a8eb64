"""A beam as a row of bars, with its loads on them."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import cos, radians, tan
from string import ascii_uppercase
from typing import NamedTuple

from fireclause.analysis.combinations import actions
from fireclause.analysis.placing import Placing, Share
from fireclause.engine.nodes import Facts
from fireclause.engine.scope import Scope
from fireclause.errors import Refusal
from fireclause.model.base import RESERVED, Setting, assumed
from fireclause.model.loads.action import Action
from fireclause.model.loads.beam import Beam, Stretch
from fireclause.model.loads.load import Load
from fireclause.model.loads.loaded import Loaded
from fireclause.model.timber.details import Apex
from fireclause.numerics.frames import Bar, Joint, Loading

_ON_A_SLOPE = {"wind": "across", "snow": "projected", "imposed": "projected"}


class BeamModel(NamedTuple):
    joints: list[Joint]
    bars: list[Bar]
    supports: dict[str, int]  # the joint of each
    loadings: dict[Share, Loading]


class FromAbove(NamedTuple):
    """The reaction of a support that stands on the beam, under one action: its least and its greatest."""

    action: str
    support: str
    at: float
    least: float
    most: float


def weights(element: Loaded, setting: Setting) -> list[Action]:
    """The actions to which its own weight is added. Combined forces hold that already."""
    forces, loads, *_ = element.loading
    has_length = element.stretches if isinstance(element, Beam) else element.loading.span
    is_weighed = has_length and (loads or not any(block.name in RESERVED for block in forces))
    return [action for action in actions(setting).values() if action.self_weight and is_weighed]


def beam_model(element: Loaded, facts: Facts, setting: Setting, from_above: Sequence[FromAbove] = ()) -> BeamModel:
    """Raises `Refusal`. The first support holds it along its axis, and the others only vertically."""
    loading = element.loading
    stretches = element.stretches if isinstance(element, Beam) else [Stretch("span 1", loading.span or 0)]
    pitch, tilt = element.slopes if isinstance(element, Beam) else (0.0, 0.0)
    places = [0.0, *accumulate(stretch.length for stretch in stretches)]
    spans = [index for index, stretch in enumerate(stretches) if not stretch.ends_freely]
    supported = [*spans, spans[-1] + 1] if spans else [0]
    joints = [
        Joint((x, x * tan(radians(pitch))), (index == supported[0], index in supported, not spans and index == 0))
        for index, x in enumerate(places)
    ]
    bars = [Bar(index, index + 1, (False, False)) for index in range(len(stretches))]
    placing = Placing(joints, bars, actions(setting), tilt)
    beam = _Placer(placing, stretches, places, 1 / cos(radians(pitch)), len(stretches) > 1 or bool(from_above))
    for load in loading.loads:
        usual = _ON_A_SLOPE.get(actions(setting)[load.name].type, "down") if pitch or tilt else "down"
        beam.put(load, load.direction or usual, loading.width)
    for reaction in from_above:
        beam.carry(reaction, is_free=actions(setting)[reaction.action].type == "imposed")
    for action in weights(element, setting):
        weight = _own_weight(element, facts, setting)
        for (start, first), (end, last) in pairwise(depths(element, places[-1])):
            beam.line(action.name, start, end, weight * first, weight * last, "down")
    has_ridge = isinstance(getattr(element, "varying_depth", None), Apex)
    names = (_support_name(number) for number in range(len(supported)))
    return BeamModel(
        joints, bars, dict(zip(names, supported, strict=True)), placing.finished([places[-1] / 2] if has_ridge else [])
    )


def depths(element: Loaded, length: float) -> list[tuple[float, float]]:
    """At its ends and any ridge: the place, and the depth as a share of that of its `section`."""
    if not (shape := getattr(element, "varying_depth", None)):
        return [(0, 1), (length, 1)]
    least = 1 - shape.fall(length) / element.loading.outline[1]
    return [(0, least), (length / 2, 1), (length, least)] if isinstance(shape, Apex) else [(0, least), (length, 1)]


class _Placer(NamedTuple):
    """Takes places in plan from the start of the beam."""

    placing: Placing
    stretches: list[Stretch]
    places: list[float]
    stretch: float  # the length along the beam for each length in plan
    has_patterns: bool

    def put(self, load: Load, direction: str, width: float | None) -> None:
        length = self.places[-1]
        if load.is_spread:
            end = length if load.to is None else min(load.to, length)
            self.line(load.name, load.from_ or 0.0, end, *load.per_length(width), direction)
        if load.point is not None:
            unstated = length if self.stretches[0].ends_freely else length / 2
            bar, distance = self._on_a_bar(unstated if load.at is None else load.at)
            self.placing.point(load.name, self._name(bar), bar, distance, load.point, direction)

    def carry(self, reaction: FromAbove, *, is_free: bool) -> None:
        """What it always brings, and then what its patterns may add to that or take from it."""
        action, support, at, least, most = reaction
        bar, distance = self._on_a_bar(at)
        if always := 0.0 if is_free else min(max(least, 0), most):
            self.placing.point(action, "", bar, distance, always, "down")
        if most > always:
            self.placing.free_point(action, support, bar, distance, most - always)
        if least < always:
            self.placing.free_point(action, f"{support} lifting", bar, distance, least - always)

    def line(self, action: str, start: float, end: float, first: float, last: float, direction: str) -> None:
        for bar, (left, right) in enumerate(pairwise(self.places)):
            if (x_0 := max(start, left)) < (x_1 := min(end, right)):
                q_0, q_1 = (first + (last - first) * (x - start) / (end - start) for x in (x_0, x_1))
                between = (x_0 - left) * self.stretch, (x_1 - left) * self.stretch
                self.placing.line(action, self._name(bar), bar, between, (q_0, q_1), direction)

    def _on_a_bar(self, at: float) -> tuple[int, float]:
        at = min(at, self.places[-1])
        bar = next(index for index, end in enumerate(self.places[1:]) if at <= end)
        return bar, (at - self.places[bar]) * self.stretch

    def _name(self, bar: int) -> str:
        """Where nothing else can vary, an imposed load is there or not with its action."""
        return self.stretches[bar].name if self.has_patterns else ""


def _own_weight(element: Loaded, facts: Facts, setting: Setting) -> float:
    """Per length. A wall or floor names its material's system only under a rating, so that is added here."""
    material = getattr(element, "material", None)
    inputs = [*(material.inputs(setting) if material else ()), *facts.inputs]
    inputs.append(assumed("self_weight", True, element.block.place, ""))
    node = Scope(setting.book, Facts(inputs, [*facts.parts, *element.loaded_parts(setting)]))["q_k"]
    if not node.value:
        missing = next((gap.missing for gap in node.gaps if gap.missing), "q_k")
        raise Refusal(f"its own weight needs `{missing}`", element.block.place)
    return float(node.value)


def _support_name(number: int) -> str:
    """A to Z, then AA and so on."""
    before, letter = divmod(number, len(ascii_uppercase))
    return (ascii_uppercase[before - 1] if before else "") + ascii_uppercase[letter]
