"""Gas temperatures from a simulation or a test."""

from fireclause.engine import Curve, declare, equals, limit, rule, shown
from fireclause.numerics.gases import highest_point
from fireclause.rules.en1991_1_2 import EN1991_1_2, section_3
from fireclause.rules.en1991_1_2.section_3 import ends_soon, whole_fire
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import steel

declare(
    gas_record=("°C", "recorded gas temperatures, by minutes", "aufgezeichnete Gastemperaturen, nach Minuten"),
    gas_trend=("°C", "gas temperatures with their dips filled", "Gastemperaturen mit aufgefüllten Senken"),
    t_sample=("s", "usual interval of the record", "übliches Intervall der Aufzeichnung"),
    theta_a_end=("°C", "highest steel temperature of the whole record", "höchste Stahltemperatur der Aufzeichnung"),
)

recorded = equals("fire_model", "table", "the gas temperatures are recorded", "die Gastemperaturen sind aufgezeichnet")


@limit(
    ASSUMPTION,
    "record of the fire",
    "the record must reach the required time",
    "die Aufzeichnung muss bis zur geforderten Zeit reichen",
    when=recorded,
)
def within_record(t: float, t_end: float) -> bool:
    return t <= t_end


@limit(
    ASSUMPTION,
    "record of the fire",
    "for `burnout`, the record must go on until the gas has lost half its rise and is cooler than the steel's peak",
    "für `burnout` muss das Gas am Ende die halbe Erwärmung verloren haben und kühler sein als der Stahl je war",
    empirical=True,
)
def has_cooled(gas_record: Curve, t_end: float, theta_a_end: float) -> bool:
    return gas_record(t_end) <= min(theta_a_end, (highest_point(gas_record, t_end) + 20) / 2)


@rule(EN1991_1_2, "3.3", when=recorded)
def theta_g(t: float, /, gas_record: Curve) -> float:
    """Unsmoothed, with straight lines between the points."""
    return gas_record(t)


@shown(EN1991_1_2, "3.3", when=recorded, valid=within_record)
def theta_g_max(gas_record: Curve, t: float) -> float:
    return highest_point(gas_record, t)


@rule(ASSUMPTION, "burnout", when=(whole_fire, recorded, steel), valid=(ends_soon, has_cooled), replaces=section_3.t)
def t(t_end: float) -> float:
    """The fire is taken not to flare up again after the record."""
    return t_end
