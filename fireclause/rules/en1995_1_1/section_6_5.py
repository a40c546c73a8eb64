"""6.5.2: shear at a notch, on the effective section, which like all shear in timber is advice; and axial force."""

from math import sqrt

from fireclause.engine import Table, advice, check, declare, equals, limit, rule
from fireclause.rules.en1995_1_1 import EN1995_1_1, section_6_1
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_4_3 import notched
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import axial, sheared, timber

declare(
    notch_side=("", "side on which the notch lies", "Seite der Ausklinkung"),
    x_notch=("mm", "distance of the notch's corner from the reaction", "Abstand der Ausklinkungsecke", "x"),
    h_notch_ef=("mm", "effective depth at the notch", "wirksame Höhe an der Ausklinkung"),
    tau_notch=("N/mm2", "shear stress at the notch", "Schubspannung an der Ausklinkung"),
    k_v=("-", "factor for the notch", "Abminderungsbeiwert der Ausklinkung"),
    notch_axial=("-", "axial force at the notch", "Normalkraft an der Ausklinkung"),
    f_notch=("N/mm2", "strength against that force", "Festigkeit gegen diese Kraft"),
    notch_shear=("-", "splitting at the notch", "Aufreißen an der Ausklinkung"),
)

opposite = equals("notch_side", "opposite", "the notch lies away from the support", "die Ausklinkung liegt gegenüber")

K_N = Table({"LVL": 4.5, "solid": 5.0, "glulam": 6.5})


@limit(EN1995_1_2, "4.1(1)", "the notch must not burn through", "die Ausklinkung darf nicht durchbrennen", fails=True)
def notch_remains(h_notch_ef: float, b_ef: float) -> bool:
    return h_notch_ef > 0 and b_ef > 0


@rule(EN1995_1_2, "4.1(1)", when=notched)
def h_notch_ef(h_ef: float, h: float, h_notch: float) -> float:
    return max(h_ef - (h - h_notch), 0)


@rule(EN1995_1_1, "6.5.2", equation="6.60", when=notched, valid=notch_remains)
def tau_notch(V_y_fi: float, V_z_fi: float, k_cr: float, b_ef: float, h_notch_ef: float) -> float:
    return 1.5 * sqrt(V_y_fi**2 + V_z_fi**2) / (k_cr * b_ef * h_notch_ef)


@advice(EN1995_1_1, "6.5.2", equation="6.60, 6.61", when=(timber, sheared, notched), replaces=section_6_1.shear)
def shear(tau_notch: float, f_v_d_fi: float) -> float:
    return tau_notch / f_v_d_fi


@rule(EN1995_1_1, "6.5.2", equation="6.62, 6.63", when=notched, valid=notch_remains, empirical=True)
def k_v(product: str, h_ef: float, h_notch_ef: float, x_notch: float) -> float:
    """For a square notch, which is the worst."""
    share = h_notch_ef / h_ef
    root = sqrt(share * (1 - share)) + 0.8 * x_notch / h_ef * sqrt(1 / share - share**2)
    return min(K_N[product] / (sqrt(h_ef) * root), 1)


@advice(EN1995_1_1, "6.5.2", equation="6.60", when=(timber, sheared, notched, ~opposite))
def notch_shear(tau_notch: float, k_v: float, f_v_d_fi: float) -> float:
    return tau_notch / (k_v * f_v_d_fi)


@rule(MECHANICS, "net section", when=notched)
def f_notch(N_fi: float, f_t_0_d_fi: float, f_c_0_d_fi: float) -> float:
    if N_fi > 0:
        return f_t_0_d_fi
    return f_c_0_d_fi


@check(MECHANICS, "net section", when=(timber, notched, axial), valid=notch_remains)
def notch_axial(N_fi: float, b_ef: float, h_ef: float, h_notch_ef: float, f_notch: float, f_m_d_fi: float) -> float:
    """The force stays on the axis of the whole section, and so bends what the notch leaves."""
    stress = abs(N_fi) / (b_ef * h_notch_ef)
    return stress / f_notch + 3 * stress * (h_ef - h_notch_ef) / h_notch_ef / f_m_d_fi
