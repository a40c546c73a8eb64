"""Section 4: the forces in fire, from the accidental combination or from the cold design."""

from fireclause.engine import Each, declare, dot, equals, parameter, rule, stated, warning
from fireclause.rules.en1990.annex_a1 import factors_in_order, mostly_present, permanent, wind
from fireclause.rules.en1991_1_2 import EN1991_1_2
from fireclause.rules.mechanics import ASSUMPTION

declare(
    basis=("", "how the forces are stated", "Herkunft der Schnittgrößen"),
    span_loaded=("", "loads act on the span", "Lasten wirken auf den Träger"),
    storage=("", "the loads include storage (category E)", "die Lasten enthalten Lagerflächen (Kategorie E)"),
    with_storage=("", "storage is allowed for", "Lagerflächen sind berücksichtigt"),
    load_ratio=("-", "leading variable over permanent load", "Leiteinwirkung zu ständiger Last", "Q_k,1/G_k"),
    eta_fi_general=("-", "simplified reduction factor", "vereinfachter Abminderungsfaktor"),
    eta_fi_storage=("-", "simplified reduction factor for storage", "vereinfachter Abminderungsfaktor für Lager"),
    leading=("", "the action leads this combination", "Leiteinwirkung dieser Kombination"),
    psi_leading=("", "factor on the leading action", "Beiwert der Leiteinwirkung"),
    psi_leading_wind=("", "factor on wind where it leads", "Beiwert für Wind als Leiteinwirkung"),
    psi=("-", "factor on the action in fire", "Beiwert der Einwirkung im Brandfall"),
    eta_fi=("-", "reduction factor for the design load in fire", "Abminderungsfaktor der Einwirkungen im Brandfall"),
    N_k=("N", "characteristic axial force", "charakteristische Normalkraft"),
    M_y_k=("Nmm", "characteristic moment about y", "charakteristisches Moment um y"),
    M_z_k=("Nmm", "characteristic moment about z", "charakteristisches Moment um z"),
    V_y_k=("N", "characteristic shear force along y", "charakteristische Querkraft in y-Richtung"),
    V_z_k=("N", "characteristic shear force along z", "charakteristische Querkraft in z-Richtung"),
    N_d=("N", "cold design axial force", "Bemessungsnormalkraft bei Normaltemperatur"),
    M_y_d=("Nmm", "cold design moment about y", "Bemessungsmoment um y bei Normaltemperatur"),
    M_z_d=("Nmm", "cold design moment about z", "Bemessungsmoment um z bei Normaltemperatur"),
    V_y_d=("N", "cold design shear force along y", "Bemessungsquerkraft in y-Richtung bei Normaltemperatur"),
    V_z_d=("N", "cold design shear force along z", "Bemessungsquerkraft in z-Richtung bei Normaltemperatur"),
)

with_forces = stated("basis", "forces are stated", "Schnittgrößen sind angegeben")
combined = equals("basis", "actions", "the forces come from actions", "die Schnittgrößen folgen aus Einwirkungen")
from_design = equals("basis", "design", "the forces come from the cold design", "es gelten kalte Bemessungswerte")
ratio_known = stated("load_ratio", "the ratio of the loads is stated", "das Lastverhältnis ist angegeben")
leads = equals("leading", True, "the action leads", "die Einwirkung ist Leiteinwirkung")
loaded = equals("span_loaded", True, "loads act on the span", "Lasten wirken auf den Träger")

parameter(EN1991_1_2, "4.3.1(2)", "psi_leading", "psi_1", "psi_2")
parameter(EN1991_1_2, "4.3.1(2)", "psi_leading_wind", "psi_1", "psi_2")


@rule(EN1991_1_2, "4.3.1", when=permanent)
def psi__permanent() -> float:
    return 1


@rule(EN1991_1_2, "4.3.1", when=(~permanent, ~leads), valid=factors_in_order)
def psi__accompanying(psi_2: float) -> float:
    return psi_2


@rule(EN1991_1_2, "4.3.1(2)", when=(~permanent, leads, ~wind), valid=factors_in_order)
def psi__leading(psi_leading: str, psi_1: float, psi_2: float) -> float:
    if psi_leading == "psi_2":
        return psi_2
    return psi_1


@rule(EN1991_1_2, "4.3.1(2)", when=(wind, leads), valid=factors_in_order)
def psi__wind_leading(psi_leading_wind: str, psi_1: float, psi_2: float) -> float:
    if psi_leading_wind == "psi_2":
        return psi_2
    return psi_1


@rule(
    ASSUMPTION,
    "frequent value",
    when=(~permanent, leads, mostly_present),
    valid=factors_in_order,
    replaces=(psi__leading, psi__wind_leading),
)
def psi__mostly_present(psi_2: float) -> float:
    """A frequent value is never below the quasi-permanent one."""
    return psi_2


IN_FIRE = (psi__permanent, psi__accompanying, psi__leading, psi__wind_leading, psi__mostly_present)


@rule(EN1991_1_2, "4.3.1", when=combined, over="forces")
def N_fi(psi: Each, N_k: Each) -> float:
    return dot(psi, N_k)


@rule(EN1991_1_2, "4.3.1", when=(combined, ~loaded), over="forces")
def M_y_fi(psi: Each, M_y_k: Each) -> float:
    return dot(psi, M_y_k)


@rule(EN1991_1_2, "4.3.1", when=combined, over="forces")
def M_z_fi(psi: Each, M_z_k: Each) -> float:
    return dot(psi, M_z_k)


@rule(EN1991_1_2, "4.3.1", when=combined, over="forces")
def V_y_fi(psi: Each, V_y_k: Each) -> float:
    return dot(psi, V_y_k)


@rule(EN1991_1_2, "4.3.1", when=(combined, ~loaded), over="forces")
def V_z_fi(psi: Each, V_z_k: Each) -> float:
    return dot(psi, V_z_k)


@rule(EN1991_1_2, "4.3.1", when=(combined, loaded), over="forces")
def M_y_fi__span(M_span: float, psi: Each, M_y_k: Each) -> float:
    """Where stated moments act along the span is unknown, so they never relieve it. If either hogs, so does the sum."""
    if dot(psi, M_y_k) == 0:
        return M_span
    if M_span < 0 or dot(psi, M_y_k) < 0:
        return -abs(M_span) - abs(dot(psi, M_y_k))
    return M_span + dot(psi, M_y_k)


@rule(EN1991_1_2, "4.3.1", when=(combined, loaded), over="forces")
def V_z_fi__span(V_span: float, psi: Each, V_z_k: Each) -> float:
    if dot(psi, V_z_k) == 0:
        return V_span
    return V_span + abs(dot(psi, V_z_k))


@rule(ASSUMPTION, "category of use")
def with_storage(storage: bool | None) -> bool:
    """Unless the files rule it out, the loads may include storage."""
    return storage is None or storage


@warning(
    ASSUMPTION,
    "category of use",
    "eta_fi is that for storage, since nothing rules it out. If there is none, write `storage: no` in `forces design`.",
    "eta_fi gilt für Lagerflächen, da nichts sie ausschließt. Sonst `storage: no` in `forces design` angeben.",
    when=(from_design, ~ratio_known),
)
def storage_assumed(storage: bool | None, eta_fi: float, eta_fi_storage: float) -> bool:
    return storage is None and eta_fi == eta_fi_storage


@rule(EN1991_1_2, "4.3.2", when=from_design)
def N_fi__design(eta_fi: float, N_d: float) -> float:
    return eta_fi * N_d


@rule(EN1991_1_2, "4.3.2", when=from_design)
def M_y_fi__design(eta_fi: float, M_y_d: float) -> float:
    return eta_fi * M_y_d


@rule(EN1991_1_2, "4.3.2", when=from_design)
def M_z_fi__design(eta_fi: float, M_z_d: float) -> float:
    return eta_fi * M_z_d


@rule(EN1991_1_2, "4.3.2", when=from_design)
def V_y_fi__design(eta_fi: float, V_y_d: float) -> float:
    return eta_fi * V_y_d


@rule(EN1991_1_2, "4.3.2", when=from_design)
def V_z_fi__design(eta_fi: float, V_z_d: float) -> float:
    return eta_fi * V_z_d
