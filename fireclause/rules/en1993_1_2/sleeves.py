"""A sleeve of softwood on steel. No standard covers it, and its model runs colder than the few tests that exist."""

from fireclause.engine import Evidence, Law, Standard, declare, equals, limit, premise, rule, to_confirm, warning
from fireclause.numerics.temperature_fields import Field, sound_cover
from fireclause.rules.en1993_1_2 import section_4_3
from fireclause.rules.en1995_1_2.section_3_4_2 import under_standard_fire
from fireclause.rules.mechanics.heat_conduction import converged
from fireclause.rules.mechanics.members import steel
from fireclause.symbols import Text

THESIS = Standard(
    "Sandbrink",
    "2017",
    Evidence.TEXT,
    Text(
        "Master thesis, Leibniz Universität Hannover; no standard",
        "Masterarbeit, Leibniz Universität Hannover; keine Norm",
    ),
)

declare(
    d_char_sleeve=("mm", "charring depth of the sleeve", "Abbrandtiefe der Ummantelung"),
    Delta_theta_sleeve=("K", "margin for the sleeve's model", "Zuschlag für das Modell der Ummantelung", "Δθ"),
)

sleeved = equals(
    "steel_protection", "sleeve", "a timber sleeve covers the steel", "eine Holzummantelung umgibt den Stahl"
)
SLEEVE = "timber sleeve"


@limit(
    THESIS,
    SLEEVE,
    "the char must stay 8 mm clear of the steel",
    "der Abbrand muss 8 mm vor dem Stahl enden",
    empirical=True,
)
def sound_timber_left(d_cover: float, d_char_sleeve: float) -> bool:
    """The least that stayed uncharred in the tests in which the wood did not burn through."""
    return d_cover - d_char_sleeve >= 8


@premise(
    THESIS,
    SLEEVE,
    "the rating must not restrict combustible parts, as the sleeve is one",
    "die Klasse darf brennbare Teile nicht beschränken, da die Ummantelung brennt",
    when=(steel, sleeved),
)
def sleeve_allowed(restricts_combustibles: bool | None) -> bool:
    return restricts_combustibles is None


@rule(THESIS, SLEEVE, when=sleeved, valid=under_standard_fire)
def lambda_cover(theta: float, /, lambda_wood: Law) -> float:
    return lambda_wood(theta)


@rule(THESIS, SLEEVE, when=sleeved)
def C_cover(theta: float, /, C_wood: Law) -> float:
    return C_wood(theta)


@rule(THESIS, SLEEVE, when=sleeved, valid=converged, empirical=True)
def d_char_sleeve(d_cover: float, field: Field, t: float) -> float:
    """Where the 300 °C isotherm comes closest to the steel."""
    return d_cover - min(sound_cover(field, t, 300), d_cover)


@rule(THESIS, SLEEVE, when=sleeved, evidence=Evidence.DERIVED, empirical=True)
def Delta_theta_sleeve() -> float:
    """Recomputed with Annex B, the thesis's tests come out 30 to 70 K colder than they were measured."""
    return 70


@rule(
    THESIS,
    SLEEVE,
    when=(steel, sleeved),
    valid=sound_timber_left,
    replaces=(section_4_3.theta_a, *section_4_3.theta_a.replaces),
    empirical=True,
)
def theta_a(theta_field: float, Delta_theta_sleeve: float) -> float:
    return theta_field + Delta_theta_sleeve


@warning(
    THESIS,
    SLEEVE,
    "The model of a timber sleeve runs 30 to 70 K colder than tests, so 70 K are added. It needs evidence from tests.",
    "Das Modell der Holzummantelung liegt 30 bis 70 K unter Versuchen; 70 K sind addiert. Es braucht Versuchsbelege.",
    when=(steel, sleeved),
)
def sleeve_runs_cold() -> bool:
    return True


to_confirm(
    THESIS,
    SLEEVE,
    "Tests show that the sleeve lies close, stays on and keeps its joints shut. The known ones lasted 30 minutes.",
    "Versuche belegen, dass die Ummantelung anliegt, hält und dicht bleibt. Die bekannten dauerten 30 Minuten.",
    when=(steel, sleeved),
)
