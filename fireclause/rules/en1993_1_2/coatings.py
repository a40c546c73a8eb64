"""Intumescent coatings, boards and sprays, by the table of their approval. Nothing is interpolated."""

from fireclause.engine import Table, condition, declare, equals, limit, rule, shown, to_confirm, warning
from fireclause.numerics.lookups import fitting_rows, lowest_temperature, thinnest_film
from fireclause.rules.en1993_1_2 import EN1993_1_2, section_4_2_5
from fireclause.rules.mechanics.members import steel

declare(
    approval=(
        "mm",
        "thickness by minutes, section factor and temperature",
        "Dicke nach Zeit, Profilfaktor und Temperatur",
    ),
    approved_for=("", "sections that the table is for", "Profile, für die die Tabelle gilt"),
    films_in_order=("", "a harder demand has the thicker film", "die höhere Anforderung hat die dickere Schicht"),
    theta_film_least=("°C", "lowest design temperature of the table", "niedrigste Bemessungstemperatur der Tabelle"),
    d_approved_most=("mm", "greatest thickness of the table", "größte Dicke der Tabelle"),
    d_film=("mm", "dry film thickness", "Trockenschichtdicke"),
    d_film_req=("mm", "dry film thickness that is needed", "erforderliche Trockenschichtdicke"),
)

coated = equals("steel_protection", "coating", "the steel is coated", "der Stahl ist beschichtet")
by_table = equals(
    "steel_protection",
    "approved insulation",
    "the insulation goes by its approval",
    "die Bekleidung folgt der Zulassung",
)


@limit(
    EN1993_1_2,
    "3.4.3",
    "the approval must be for this kind of section, under the standard fire",
    "die Zulassung muss für diese Profilart gelten, im Normbrand",
)
def approved(approved_for: str, shape: str, fire_model: str) -> bool:
    if shape in ("rect", "round"):
        return fire_model == "standard" and approved_for in ("solid", "all")
    if shape in ("CHS", "RHS"):
        return fire_model == "standard" and approved_for in ("hollow", "all")
    return fire_model == "standard" and approved_for in ("open", "all")


@limit(
    EN1993_1_2,
    "3.4.3",
    "the approval's table must have a row for this time, section factor and film",
    "die Tabelle der Zulassung muss eine Zeile für diese Zeit, diesen Profilfaktor und diese Schichtdicke haben",
)
def tabulated(approval: Table[float], t: float, A_p_V: float, d_film: float) -> bool:
    return fitting_rows(approval, t, A_p_V, d_film) > 0


@rule(EN1993_1_2, "3.4.3", when=(steel, coated), valid=(approved, tabulated), replaces=section_4_2_5.theta_a)
def theta_a(approval: Table[float], t: float, A_p_V: float, d_film: float) -> float:
    """The lowest design temperature that the table grants this film. The steel is no hotter than that."""
    return lowest_temperature(approval, t, A_p_V, d_film)


@shown(EN1993_1_2, "3.4.3", when=(steel, coated), valid=approved)
def d_film_req(approval: Table[float], t: float, A_p_V: float, theta_cr: float) -> float:
    """The thinnest film of the table that keeps the steel below its critical temperature."""
    return thinnest_film(approval, t, A_p_V, theta_cr)


@warning(
    EN1993_1_2,
    "3.4.3",
    "By its approval the coating needs a dry film of {d_film_req} mm.",
    "Nach der Zulassung braucht die Beschichtung eine Trockenschichtdicke von {d_film_req} mm.",
    when=(steel, coated),
)
def film_too_thin(d_film_req: float, d_film: float | None, web_heated_apart: bool | None) -> bool:
    return d_film is None or (d_film < d_film_req and web_heated_apart is None)


to_confirm(
    EN1993_1_2,
    "3.4.3",
    "The approval covers this use of the member (beam, column or tie), its exposure, the primer and the top coat.",
    "Die Zulassung deckt die Verwendung (Träger, Stütze, Zugglied), die Beflammung, Grundierung und Deckanstrich ab.",
    when=(steel, coated),
)


@limit(
    EN1993_1_2,
    "3.4.3",
    "the approval's table must have a row for this time, section factor and thickness",
    "die Tabelle der Zulassung muss eine Zeile für diese Zeit, diesen Profilfaktor und diese Dicke haben",
)
def thickness_tabulated(approval: Table[float], t: float, A_p_V: float, d_p: float) -> bool:
    return fitting_rows(approval, t, A_p_V, d_p) > 0


@rule(
    EN1993_1_2, "3.4.3", when=(steel, by_table), valid=(approved, thickness_tabulated), replaces=section_4_2_5.theta_a
)
def theta_a__insulation(approval: Table[float], t: float, A_p_V: float, d_p: float) -> float:
    """The lowest design temperature that the table grants this thickness. The steel is no hotter than that."""
    return lowest_temperature(approval, t, A_p_V, d_p)


to_confirm(
    EN1993_1_2,
    "3.4.3",
    "The approval covers this use of the member (beam, column or tie) and its exposure, and the fixing follows it.",
    "Die Zulassung deckt die Verwendung (Träger, Stütze, Zugglied) und die Beflammung ab; die Befestigung folgt ihr.",
    when=(steel, by_table),
)


@condition("the protection is thicker than any in its table", "der Schutz ist dicker als jeder in seiner Tabelle")
def beyond_the_table(d_approved_most: float | None, d_film: float | None, d_p: float | None) -> bool:
    thickness = d_p if d_film is None else d_film
    return d_approved_most is not None and thickness is not None and thickness > d_approved_most


to_confirm(
    EN1993_1_2,
    "3.4.3",
    "The approval allows more than the {d_approved_most} mm at which its table ends; a thicker layer may fall off.",
    "Die Zulassung erlaubt mehr als die {d_approved_most} mm, mit denen ihre Tabelle endet; mehr kann abfallen.",
    when=(steel, beyond_the_table),
)
