"""Annex E: the design fire load."""

from fireclause.engine import Curve, Table, declare, default, equals, rule, stated, to_confirm
from fireclause.rules.en1991_1_2 import EN1991_1_2
from fireclause.rules.en1991_1_2.annex_a import parametric

declare(
    occupancy=("", "use of the compartment", "Nutzung des Brandraums"),
    activation=("", "danger that a fire starts", "Gefahr der Brandentstehung"),
    q_f_k=("MJ/m2", "characteristic fire load per floor area", "charakteristische Brandlast je Grundfläche"),
    m_burn=("-", "combustion factor", "Abbrandfaktor", "m"),
    delta_q1=("-", "factor for the size of the compartment", "Beiwert für die Größe des Brandraums"),
    delta_q2=("-", "factor for the kind of use", "Beiwert für die Art der Nutzung"),
    sprinklers=("", "sprinklers are installed", "eine Sprinkleranlage ist vorhanden"),
    water_supplies=("-", "independent water supplies", "unabhängige Wasserversorgungen"),
    detection=("", "automatic detection", "automatische Branderkennung"),
    brigade_called=("", "the alarm reaches the brigade by itself", "der Alarm erreicht die Feuerwehr selbsttätig"),
    brigade=("", "fire brigade", "Feuerwehr"),
    safe_access=("", "the access routes are safe", "die Zugangswege sind sicher"),
    extinguishers=("", "fire fighting devices are at hand", "Löschgeräte sind vorhanden"),
    smoke_exhaust=("", "the staircases have a smoke exhaust", "die Treppenräume haben einen Rauchabzug"),
    delta_n_water=("-", "factor for sprinklers", "Beiwert für Sprinkler"),
    delta_n_alarm=("-", "factor for detection and the brigade", "Beiwert für Meldung und Feuerwehr"),
    delta_n_manual=("-", "factor for the usual measures", "Beiwert für die üblichen Maßnahmen"),
)

# The 80 % fractile in MJ/m², and the growth.
OCCUPANCIES = {
    "dwelling": (948, "medium"),
    "hospital": (280, "medium"),
    "hotel": (377, "medium"),
    "library": (1824, "fast"),
    "office": (511, "medium"),
    "classroom": (347, "medium"),
    "shopping_centre": (730, "fast"),
    "theatre": (365, "fast"),
    "transport": (122, "slow"),
}
TABLE_E_4 = Table({use: row[0] for use, row in OCCUPANCIES.items()})
TABLE_E_5 = Table({use: row[1] for use, row in OCCUPANCIES.items()})
TABLE_E_5_RELEASE = Table({use: 0.5 if use in ("library", "theatre") else 0.25 for use in OCCUPANCIES})  # MW/m²
TABLE_E_1_SIZE = Curve((25, 250, 2500, 5000, 10000), (1.10, 1.50, 1.90, 2.00, 2.13), below=True)
TABLE_E_1_USE = Table(
    {
        "museum": 0.78,
        "office": 1.0,
        "dwelling": 1.0,
        "hotel": 1.0,
        "machine_works": 1.22,
        "laboratory": 1.44,
        "paint_factory": 1.66,
    }
)
named_in_table = equals(
    "occupancy", ("office", "dwelling", "hotel"), "Table E.1 names this use", "Tabelle E.1 nennt diese Nutzung"
)
WATER = Table({0: 1.0, 1: 0.87, 2: 0.7})
DETECTION = Table({"none": 1.0, "heat": 0.87, "smoke": 0.73})
BRIGADE = Table({"none": 1.0, "works": 0.61, "off_site": 0.78})


@rule(EN1991_1_2, "Annex E", equation="E.1", when=parametric)
def q_f_d(
    q_f_k: float,
    m_burn: float,
    delta_q1: float,
    delta_q2: float,
    delta_n_water: float,
    delta_n_alarm: float,
    delta_n_manual: float,
) -> float:
    return q_f_k * m_burn * delta_q1 * delta_q2 * delta_n_water * delta_n_alarm * delta_n_manual


@rule(EN1991_1_2, "Annex E", when=parametric)
def q_f_k(occupancy: str) -> float:
    """Table E.4."""
    return TABLE_E_4[occupancy]


@rule(EN1991_1_2, "Annex E", when=parametric)
def growth(occupancy: str) -> str:
    """Table E.5."""
    return TABLE_E_5[occupancy]


@default(EN1991_1_2, "Annex E", when=parametric)
def m_burn() -> float:
    """For the cellulosic fire load that the parametric fire presumes."""
    return 0.8


@rule(EN1991_1_2, "Annex E")
def delta_q1(A_f: float) -> float:
    """Table E.1, interpolated."""
    return TABLE_E_1_SIZE(A_f)


@rule(EN1991_1_2, "Annex E", when=named_in_table)
def activation(occupancy: str) -> str:
    return occupancy


@rule(EN1991_1_2, "Annex E")
def delta_q2(activation: str) -> float:
    """Table E.1."""
    return TABLE_E_1_USE[activation]


@rule(EN1991_1_2, "Annex E")
def delta_n_water(sprinklers: bool, water_supplies: float) -> float:
    """Table E.2."""
    if sprinklers:
        return 0.61 * WATER[water_supplies]
    return 1


@rule(EN1991_1_2, "Annex E")
def delta_n_alarm(detection: str, brigade_called: bool, brigade: str) -> float:
    """Table E.2."""
    if brigade_called:
        return 0.87 * DETECTION[detection] * BRIGADE[brigade]
    return DETECTION[detection] * BRIGADE[brigade]


@rule(EN1991_1_2, "Annex E")
def delta_n_manual(safe_access: bool, extinguishers: bool, smoke_exhaust: bool) -> float:
    """Table E.2: each that is missing costs 1.5."""
    return (1 if safe_access else 1.5) * (1 if extinguishers else 1.5) * (1 if smoke_exhaust else 1.5)


use_stated = stated("occupancy", "the use is stated", "die Nutzung ist angegeben")

to_confirm(
    EN1991_1_2,
    "Annex E",
    "The construction adds no fire load to that of the use, or a stated fire load includes it.",
    "Die Konstruktion erhöht die Brandlast der Nutzung nicht, oder eine angegebene Brandlast enthält sie.",
    when=(parametric, use_stated),
)
