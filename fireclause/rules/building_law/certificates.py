"""Proof by a certificate, up to its rating and no further."""

from fireclause.engine import (
    Each,
    Evidence,
    Standard,
    check,
    condition,
    declare,
    equals,
    limit,
    rule,
    stated,
    to_confirm,
    warning,
)
from fireclause.rules.building_law import MBO, guideline
from fireclause.rules.building_law.rating import linear, resolving
from fireclause.symbols import Text

CERTIFICATE = Standard(
    "Certificate",
    "",
    Evidence.DERIVED,
    Text("The certificate that the input names", "Der genannte Verwendbarkeitsnachweis"),
)

declare(
    classified_by=("", "certificate", "Verwendbarkeitsnachweis"),
    t_classified=("min", "minutes of the certificate", "Dauer laut Verwendbarkeitsnachweis"),
    t_impact=("min", "minutes of the certificate under impact", "bescheinigte Dauer unter Stoßbeanspruchung"),
    criteria_classified=("", "criteria of the certificate", "Kriterien laut Verwendbarkeitsnachweis"),
    construction_classified=("-", "kind of construction, by the certificate", "Bauart laut Verwendbarkeitsnachweis"),
    criteria_asked=("", "criteria that are to be shown", "nachzuweisende Kriterien"),
    criteria_covered=("", "the certificate has these criteria", "der Nachweis umfasst diese Kriterien"),
    may_carry=("", "it may carry a load", "das Bauteil kann tragend sein"),
    fire_on_one_side=("", "the fire is on one side of it", "der Brand wirkt einseitig"),
    certificate=("", "proof by certificate", "Nachweis durch Verwendbarkeitsnachweis"),
)

by_certificate = equals("proof", "certificate", "it is not computed", "es wird nicht berechnet")
certified = stated("classified_by", "a certificate is named", "ein Verwendbarkeitsnachweis ist genannt")
own = stated("construction_own", "its materials are described", "seine Baustoffe sind beschrieben")
declared = stated("construction_classified", "the certificate names its construction", "der Nachweis nennt die Bauart")


@rule(MBO, "§ 26(2)", when=(own, ~declared))
def construction(construction_own: float) -> float:
    return construction_own


@rule(MBO, "§ 26(2)", when=(~own, declared))
def construction__classified(construction_classified: float) -> float:
    return construction_classified


@rule(MBO, "§ 26(2)", when=(own, declared), over="cover")
def construction__both(
    construction_own: float,
    construction_classified: float,
    t_asked: float,
    t_classified: float,
    starts_with_gypsum: Each,
) -> float:
    """A certificate that lasts long enough can say that lined timber is encapsulated, but not that it is none."""
    if construction_classified >= construction_own:
        return construction_classified
    if construction_classified == 3 and t_classified >= t_asked and all(starts_with_gypsum):
        return 3
    return construction_own


@rule(CERTIFICATE, "criteria")
def criteria_asked(criteria: str, element_sort: str, may_carry: bool) -> str:
    """A German class F asks for whatever the element may do."""
    if criteria != "F":
        return criteria
    if element_sort == "linear":
        return "R"
    return "REI" if may_carry else "EI"


@rule(CERTIFICATE, "criteria")
def fire_on_one_side(element_sort: str, separating: bool | None, t_separating: float | None) -> bool:
    if element_sort != "wall":
        return element_sort == "floor"
    if separating is not None:
        return separating
    return t_separating is not None and t_separating > 0


@rule(CERTIFICATE, "criteria")
def criteria_covered(criteria_asked: str, criteria_classified: str, fire_on_one_side: bool) -> bool:
    """REI and RE are tested with fire on one side, and so do not show R with fire on both."""
    if criteria_classified in (criteria_asked, "F"):
        return True
    if criteria_asked == "R":
        return criteria_classified in ("RE", "REI") and fire_on_one_side
    return criteria_classified == "REI" or (criteria_asked == "E" and criteria_classified != "R")


@limit(
    CERTIFICATE,
    "proof",
    "the element needs its description for a calculation, or a `classified` block",
    "das Bauteil braucht seine Beschreibung für eine Berechnung oder einen Block `classified`",
)
def is_named(classified_by: str | None) -> bool:
    return classified_by is not None


@limit(
    CERTIFICATE,
    "criteria",
    "the certificate must have every criterion of the rating; REI shows R only for a floor, or a wall with "
    "`separating: yes`",
    "der Nachweis muss jedes Kriterium der Klasse umfassen; REI zeigt R nur für eine Decke oder eine "
    "Wand mit `separating: yes`",
    when=certified,
)
def has_the_criteria(criteria_covered: bool) -> bool:
    return criteria_covered


@limit(
    CERTIFICATE,
    "rating",
    "a certificate holds under the standard fire, up to its own minutes",
    "ein Verwendbarkeitsnachweis gilt im Normbrand, bis zu seiner eigenen Dauer",
    when=certified,
)
def within_its_rating(fire_model: str, t: float, t_classified: float) -> bool:
    return fire_model == "standard" and t <= t_classified


@check(CERTIFICATE, "rating", when=(by_certificate, certified), valid=(has_the_criteria, within_its_rating))
def certificate(classified_by: str, t: float, t_classified: float) -> bool:
    return t <= t_classified


@check(CERTIFICATE, "proof", when=(by_certificate, ~certified), valid=is_named)
def certificate__lacking(t: float) -> bool:
    return t == 0


@condition("the certificate shows E and I for long enough", "der Nachweis zeigt E und I lange genug")
def shows_separation(criteria_classified: str, fire_model: str, t_asked: float, t_classified: float) -> bool:
    return criteria_classified in ("EI", "REI", "F") and fire_model == "standard" and t_asked <= t_classified


@rule(CERTIFICATE, "rating", when=(resolving, certified, ~linear, shows_separation), replaces=guideline.t_separated)
def t_separated(t_classified: float, classified_by: str) -> float:
    return t_classified


@warning(
    CERTIFICATE,
    "rating",
    "It rests on this certificate: {classified_by}.",
    "Es stützt sich auf diesen Nachweis: {classified_by}.",
    when=certified,
)
def rests_on(classified_by: str) -> bool:
    return classified_by != ""


to_confirm(
    CERTIFICATE,
    "application",
    "The element lies within the field of application of {classified_by}: build-up, size, load and side of fire.",
    "Das Bauteil liegt im Anwendungsbereich von {classified_by}: Aufbau, Größe, Last und Seite des Brandes.",
    when=certified,
)
