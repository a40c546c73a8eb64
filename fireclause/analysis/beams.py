"""The load cases of a beam that is more than one level span under whole loads."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from math import cos, radians

from fireclause.analysis.bar_cases import BarCases
from fireclause.analysis.beam_loads import BeamModel, FromAbove, beam_model
from fireclause.analysis.combinations import Combination, fire_combinations
from fireclause.analysis.patterns import Scenario, scenario_of
from fireclause.engine.nodes import Facts, Node, Origin
from fireclause.errors import Refusal
from fireclause.model.base import RESERVED, Setting, assumed, from_file
from fireclause.model.loads.beam import Beam, Stretch
from fireclause.model.loads.forces import COMPONENTS, ForceBlock
from fireclause.numerics.stiffness import Model, Solution

# An end that nothing holds buckles sideways like a span so many times its length, under a uniform moment.
_CLAMPED, _OVERHANGING = 2.0, 2.5
GEOMETRY = ("L", "L_before", "L_after", "L_cantilever", "pitch", "tilt")
_DIAGRAM = ("M_1", "M_2", "M_Q", "span_load")  # it is known only between two forks


def solved(model: BeamModel) -> Solution:
    """A beam has one section, and so its forces do not depend on how stiff that is."""
    return Model(model.joints, model.bars, [(1e9, 1e12)] * len(model.bars)).solve(list(model.loadings.values()))


def sources_of(element: Beam, facts: Facts, setting: Setting) -> dict[str, tuple[Node, ...]]:
    """By action the stated inputs of its loads, and under "" those of the beam's geometry."""
    sources = {"": tuple(node for node in facts.inputs if node.symbol in GEOMETRY)}
    for load in element.loading.loads:
        width = [node for node in facts.inputs if node.symbol == "s_loaded" and load.area is not None]
        sources[load.name] = (*sources.get(load.name, ()), *load.inputs(setting), *width)
    return sources


def beam_cases(element: Beam, facts: Facts, from_above: Sequence[FromAbove], setting: Setting) -> list[Facts]:
    """For each stretch, its worst patterns. Raises `Refusal`."""
    model, axial = beam_model(element, facts, setting, from_above), _axial_forces(element)
    shares, solution = list(model.loadings), solved(model)
    if not shares:
        raise Refusal("the supports that it carries have no reactions", element.block.place)
    names = frozenset([*(share.action for share in shares), *axial])
    # The search for patterns knows nothing of stated axial forces, so it runs for each value of them.
    alike: dict[tuple[float, ...], list[Scenario]] = {}
    for combination in fire_combinations(names, setting, element.combining(facts)):
        of_axial = tuple(combination.factors.get(name, 0) for name in axial)
        alike.setdefault(of_axial, []).append(scenario_of(combination, shares))
    sources, stretches = sources_of(element, facts, setting), element.stretches
    in_plan = cos(radians(element.slopes[0]))
    starts = accumulate((stretch.length for stretch in stretches), initial=0.0)
    cases = []
    for bar, (stretch, start) in enumerate(zip(stretches, starts, strict=False)):
        is_held = bool(element.block.get("held"))
        forces = BarCases(
            bar, element.name, element.block.place, sources, element.sign_matters, is_held, (start, in_plan)
        )
        lengths = list(_lengths(element, stretch, stretch.length / in_plan))
        for scenario, case in (found for group in alike.values() for found in forces.all(solution, shares, group)):
            inputs = [node for node in case.inputs if not (stretch.ends_freely and node.symbol in _DIAGRAM)]
            parts = [*case.parts, *_stated_parts(axial, scenario.combination, setting)]
            label = f"{case.label}, in {stretch.name}" if len(stretches) > 1 else case.label
            cases.append(replace(case, inputs=inputs + lengths, parts=parts, label=label))
    return cases


def anywhere(element: Beam, facts: Facts, stated: list[Facts]) -> list[Facts]:
    """Stated forces may act in any stretch, and so each gets the one that buckles first."""
    in_plan, place = cos(radians(element.slopes[0])), element.block.place
    longest = max(_buckling_span(element, stretch, stretch.length / in_plan) for stretch in element.stretches)
    origin = Origin("default", str(place), "stated forces may act in the longest span, or in an overhang")
    rests_on = tuple(node for node in facts.inputs if node.symbol in GEOMETRY and node.symbol != "tilt")
    lengths = [Node("L", longest, origin, rests_on)]
    if free := [stretch.length / in_plan for stretch in element.stretches if stretch.ends_freely]:
        lengths.append(from_file("L_free", max(free), place, "its supports"))
    return [
        replace(case, inputs=[*(node for node in case.inputs if not (free and node.symbol in _DIAGRAM)), *lengths])
        for case in stated
    ]


def supports_of(element: Beam) -> list[Node]:
    """How many of its supports let it turn freely, and how many have a moment."""
    stretches = element.stretches
    hinged = sum(not stretch.ends_freely for stretch in (stretches[0], stretches[-1]))
    counts = {"hinged_ends": hinged, "clamped_ends": max(len(stretches) - 1, bool(element.cantilever))}
    return [from_file(symbol, float(count), element.block.place, "its supports") for symbol, count in counts.items()]


def _axial_forces(element: Beam) -> dict[str, ForceBlock]:
    """By action. Where a stated moment or shear force acts on such a beam, and with which pattern, is unknown."""
    found: dict[str, ForceBlock] = {}
    for block in (block for block in element.loading.forces if block.name not in RESERVED):
        others = (key for key in (*COMPONENTS, "Mx") if key != "N")
        if found.setdefault(block.name, block) is not block or block.count > 1 or any(map(block.greatest, others)):
            message = "beside its loads, this beam takes one axial force `N` for each action, and no other forces"
            raise Refusal(message, block.block.place)
        if element.slopes[0]:
            raise Refusal("the analysis gives a rafter its axial force; for more, use a `frame`", block.block.place)
    return found


def _stated_parts(axial: dict[str, ForceBlock], combination: Combination, setting: Setting) -> Iterator[Facts]:
    exact = dict.fromkeys((*COMPONENTS, "Mx"), 0.0)
    for name in (name for name in axial if name in combination.inputs):
        yield Facts(
            [*combination.inputs[name], *axial[name].components(setting, exact)], label=name, groups=("forces",)
        )


def _buckling_span(element: Beam, stretch: Stretch, length: float) -> float:
    """`length` is that of the stretch along the beam."""
    if not stretch.ends_freely:
        return length
    return max((_CLAMPED if element.cantilever else _OVERHANGING) * length, element.loading.outline[1])


def _lengths(element: Beam, stretch: Stretch, along: float) -> Iterator[Node]:
    """What the supports say of the buckling of one stretch, which is so long `along` the beam."""
    place, length = element.block.place, _buckling_span(element, stretch, along)
    if stretch.ends_freely:
        yield assumed("L", length, place, f"{stretch.name} buckles like a span {length / along:.3g} times as long")
        yield from_file("L_free", along, place, f"{stretch.name}, along the member")
    else:
        yield from_file("L", length, place, f"{stretch.name}, along the member")
    if element.cantilever and not element.slopes[0] and (kind := _cantilever_load(element)):
        yield from_file("cantilever_load", kind, place, "its loads")
    if element.slopes[0] and not any(element.block.get(key) for key in ("buckling_length", "continuous")):
        is_held = element.block.get("held") or getattr(element, "lateral_buckling_length", None) == 0
        if not element.block.get("buckling_length_y"):
            yield assumed("l_fi_y", length, place, "a rafter buckles between its supports")
        if not element.block.get("buckling_length_z"):
            why = "what holds the rafter sideways" if is_held else "a rafter buckles between its supports"
            yield assumed("l_fi_z", 0.0 if is_held else length, place, why)


def _cantilever_load(element: Beam) -> str:
    """A load nearer the root, or a mixture, is no worse than one at the tip. That does not hold if some act upwards."""
    loads, width = element.loading.loads, element.loading.width
    if element.loading.carries or any(
        size < 0 for load in loads for size in (load.point or 0, *load.per_length(width))
    ):
        return ""
    return "line" if all(load.is_plain and not load.point for load in loads) else "any downward"
