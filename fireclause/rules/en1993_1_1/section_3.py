"""Section 3: the material at 20 °C."""

from fireclause.engine import declare, limit, rule
from fireclause.rules.en1993_1_1 import EN1993_1_1
from fireclause.rules.mechanics.members import circular, rectangular, steel
from fireclause.rules.mechanics.sections import unequal_i

declare(
    t_max=("mm", "greatest thickness in the section", "größte Erzeugnisdicke"),
    f_y=("N/mm2", "yield strength", "Streckgrenze"),
    E_a=("N/mm2", "modulus of elasticity of steel", "Elastizitätsmodul des Stahls"),
    G_a=("N/mm2", "shear modulus of steel", "Schubmodul des Stahls"),
)


@limit(
    EN1993_1_1,
    "Table 3.1",
    "the table ends at a thickness of 80 mm; beyond it, state f_y in a `material`",
    "die Tabelle endet bei 80 mm Dicke; darüber ist f_y in einem `material` anzugeben",
    empirical=True,
)
def thin_enough(t_max: float) -> bool:
    return t_max <= 80


@rule(EN1993_1_1, "Table 3.1", when=steel, valid=thin_enough, empirical=True)
def f_y(t_max: float, f_y_40: float, f_y_80: float) -> float:
    if t_max <= 40:
        return f_y_40
    return f_y_80


@rule(EN1993_1_1, "Table 3.1", when=(~rectangular, ~circular))
def t_max(t_w: float, t_fl: float | None) -> float:
    if t_fl is None:
        return t_w
    return max(t_w, t_fl)


@rule(EN1993_1_1, "Table 3.1", when=unequal_i, replaces=t_max)
def t_max__unequal(t_w: float, t_top: float, t_bottom: float) -> float:
    return max(t_w, t_top, t_bottom)


@rule(EN1993_1_1, "Table 3.1", when=rectangular)
def t_max__flat(b: float, h: float) -> float:
    return min(b, h)


@rule(EN1993_1_1, "Table 3.1", when=circular)
def t_max__round(d: float) -> float:
    return d


@rule(EN1993_1_1, "3.2.6", empirical=True)
def E_a() -> float:
    return 210000


@rule(EN1993_1_1, "3.2.6")
def G_a(E_a: float) -> float:
    return E_a / (2 * (1 + 0.3))
