"""6.2.1 and 6.2.2: when the slab counts as cold and as separating, and how hot it is otherwise."""

from fireclause.engine import Law, condition, declare, equals, limit, premise, rule, to_confirm
from fireclause.numerics.temperature_fields import Field, Mesh, at_depth, rectangle_mesh
from fireclause.rules.en1991_1_2 import EN1991_1_2
from fireclause.rules.en1992_1_2 import EN1992_1_2
from fireclause.rules.en1992_1_2.section_5_6 import ONE_WAY, SLAB_THICKNESS
from fireclause.rules.en1995_1_2.section_3_4_2 import under_standard_fire
from fireclause.rules.frangi import FRANGI
from fireclause.rules.frangi.section import cold, deck
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.heat_conduction import CONDUCTION, by_field, converged
from fireclause.rules.mechanics.members import composite

declare(
    a_slab_min=("mm", "least axis distance of the slab's bars", "Mindestachsabstand der Plattenbewehrung"),
    t_shield=("mm", "timber that shields the slab", "Holz, das die Platte schützt"),
)

asked_to_separate = equals(
    "criteria", ("E", "EI", "RE", "REI", "F"), "the floor must separate", "Raumabschluss ist verlangt"
)
_SHIELDED = (
    "at most 60 minutes, a slab of 60 mm and 20 mm of timber below it",
    "höchstens 60 Minuten, 60 mm Beton und 20 mm Holz darunter",
)


@condition("the slab may be taken as cold", "die Platte darf als kalt gelten")
def stays_cold(t: float, h_slab: float, t_shield: float) -> bool:
    return t <= 60 and h_slab >= 60 and t_shield >= 20


@limit(
    FRANGI,
    "6.2.2",
    f"the concrete counts as cold only with {_SHIELDED[0]}; else state `heating: field`, or give `theta_slab`",
    f"der Beton gilt nur als kalt bei: {_SHIELDED[1]}; sonst `heating: field` oder `theta_slab` vorgeben",
    empirical=True,
)
def known_to_be_cold(t: float, h_slab: float, t_shield: float) -> bool:
    return t <= 60 and h_slab >= 60 and t_shield >= 20


@premise(
    FRANGI,
    "6.2.1",
    f"E and I are known only for {_SHIELDED[0]}",
    f"E und I sind nur belegt für: {_SHIELDED[1]}",
    when=(composite, asked_to_separate),
    empirical=True,
)
def known_to_separate(t: float, h_slab: float, t_shield: float) -> bool:
    return t <= 60 and h_slab >= 60 and t_shield >= 20


@premise(
    EN1992_1_2,
    "Table 5.8",
    "a slab that does not count as cold must be thick enough to span between the beams",
    "eine Platte, die nicht als kalt gilt, muss dick genug sein, um zwischen den Balken zu spannen",
    when=(composite, ~deck, ~stays_cold),
)
def spans_between_beams(h_slab: float, t_class: float) -> bool:
    return h_slab >= SLAB_THICKNESS[t_class]


@rule(EN1992_1_2, "Table 5.8", when=composite)
def a_slab_min(t_class: float) -> float:
    return ONE_WAY[t_class]


to_confirm(
    EN1992_1_2,
    "Table 5.8",
    "Between the beams, the slab's bars carry it cold, and have an axis distance of at least {a_slab_min} mm.",
    "Zwischen den Balken trägt die Plattenbewehrung kalt und hat mindestens {a_slab_min} mm Achsabstand.",
    when=(composite, ~deck, ~stays_cold),
)


@rule(FRANGI, "6.2.2", when=composite)
def t_shield(n_sides: float, t_boarding: float, h_ef: float) -> float:
    """The boarding, or what is left of a deck."""
    if n_sides == 0:
        return h_ef
    return t_boarding


@rule(FRANGI, "6.2.2", when=composite, valid=known_to_be_cold, empirical=True)
def theta_slab() -> float:
    return 20


@rule(ASSUMPTION, "hot slab", when=(composite, by_field, ~stays_cold), valid=converged, replaces=theta_slab)
def theta_slab__field(field: Field, t: float, h_slab: float) -> float:
    """At half the depth of a slab that lies bare in the fire from the start. Only the half above it acts."""
    return at_depth(field, t, h_slab / 2)


@rule(FRANGI, "6.2.3", when=composite)
def x_most(h_slab: float) -> float:
    return h_slab


@rule(ASSUMPTION, "hot slab", when=(composite, by_field, ~cold, ~stays_cold), replaces=x_most)
def x_most__field(h_slab: float) -> float:
    return h_slab / 2


@rule(MECHANICS, CONDUCTION, when=composite)
def mesh(h_slab: float) -> Mesh:
    return rectangle_mesh(2 * h_slab, h_slab, 0, 1)


@rule(MECHANICS, CONDUCTION, when=composite, valid=under_standard_fire)
def lambda_core(theta: float, /, lambda_concrete: Law) -> float:
    return lambda_concrete(theta)


@rule(MECHANICS, CONDUCTION, when=composite)
def C_core(theta: float, /, C_concrete: Law) -> float:
    return C_concrete(theta)


@rule(EN1991_1_2, "3.1", when=composite)
def epsilon_m() -> float:
    """The general value, which is above that of concrete."""
    return 0.8
