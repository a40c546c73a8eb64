"""Annex AA: a fully developed fire in a room, scaled from a reference fire of 1300 MJ/m². Its times are in seconds."""

from math import log10, pow, sqrt

from fireclause.engine import Law, Table, condition, declare, default, equals, limit, rule, shown, to_confirm, warning
from fireclause.rules.din1991_1_2_na import NA
from fireclause.rules.din1991_1_2_na.annex_bb import german
from fireclause.rules.en1991_1_2 import EN1991_1_2
from fireclause.rules.en1991_1_2.annex_e import TABLE_E_5_RELEASE, use_stated
from fireclause.rules.mechanics import ASSUMPTION

declare(
    Q_v=("MW", "heat release under ventilation control", "Wärmefreisetzung bei Ventilationssteuerung"),
    Q_f=("MW", "heat release under fuel control", "Wärmefreisetzung bei Brandlaststeuerung"),
    k_fuel=("-", "auxiliary value under fuel control", "Hilfswert bei Brandlaststeuerung", "k"),
    t_ref_1=("s", "end of the reference fire's growth", "Ende der Entwicklung des Referenzbrandes", "t_1"),
    t_ref_2=("s", "start of the reference fire's decay", "Beginn des Abklingens des Referenzbrandes", "t_2"),
    t_ref_3=("s", "end of the reference fire", "Ende des Referenzbrandes", "t_3"),
    theta_1=("°C", "reference fire at the end of its growth", "Referenzbrand am Ende der Entwicklung"),
    theta_2=("°C", "peak of the reference fire", "Höchsttemperatur des Referenzbrandes"),
    theta_3=("°C", "reference fire at its end", "Referenzbrand an seinem Ende"),
    t_flashover=("s", "time of flashover", "Zeitpunkt des Feuerübersprungs", "t_1,fo"),
    t_risen=("s", "end of the first rise", "Ende des ersten Anstiegs", "t_1,x"),
    theta_1_x=("°C", "temperature after the first rise", "Temperatur nach dem ersten Anstieg"),
    theta_2_x=("°C", "peak of the actual fire", "Höchsttemperatur des tatsächlichen Brandes"),
    theta_3_x=("°C", "temperature when the fuel is spent", "Temperatur beim Ausbrand"),
)

room_fire = equals("fire_model", "natural", "the fire is the German room fire", "es gilt das Naturbrandmodell")

RHR_F = Table(
    {
        "dwelling": 0.25,
        "office": 0.25,
        "hospital": 0.25,
        "classroom": 0.15,
        "shopping_centre": 0.25,
        "theatre": 0.5,
        "transport": 0.25,
    }
)
named_in_table = equals(
    "occupancy", tuple(RHR_F.rows), "Table BB.2 is known for this use", "Tabelle BB.2 ist dafür bekannt"
)


@condition("the ventilation controls the fire", "der Brand ist ventilationsgesteuert")
def ventilation_controlled(Q_v: float, Q_f: float) -> bool:
    return Q_v <= Q_f


@limit(
    NA,
    "AA.2",
    "the room must be at most 400 m² large and 5 m high (`height`), with wall openings of 12.5 to 50 % of its floor",
    "der Raum darf höchstens 400 m² groß und 5 m hoch sein (`height`), mit Öffnungen von 12,5 bis 50 % der Grundfläche",
    empirical=True,
)
def room_fits(A_f: float, h_room_most: float, A_open: float) -> bool:
    return A_f <= 400 and h_room_most <= 5 and 0.125 * A_f <= A_open <= 0.5 * A_f


@limit(
    NA,
    "AA.2",
    "the fire load must lie from 100 to 1300 MJ/m²",
    "die Brandlast muss zwischen 100 und 1300 MJ/m² liegen",
    empirical=True,
)
def load_fits(q_f_d: float) -> bool:
    return 100 <= q_f_d <= 1300


@limit(
    NA,
    "Table AA.1",
    "the enclosure's absorptivity b must not exceed 2500, that of the heaviest group",
    "die Wärmeeindringzahl b der Raumhülle darf 2500 nicht übersteigen, den Wert der schwersten Gruppe",
    empirical=True,
)
def absorptivity_fits(b_room: float) -> bool:
    return b_room <= 2500


@limit(
    NA,
    "Annex AA",
    "the curve must rise to its peak and fall after it",
    "die Kurve muss bis zu ihrem Höchstwert steigen und danach fallen",
    empirical=True,
)
def well_shaped(theta_1_x: float, theta_2_x: float, theta_3_x: float) -> bool:
    return 20 < theta_1_x <= theta_2_x and theta_3_x < theta_2_x


@rule(NA, "Annex AA", equation="AA.1", empirical=True)
def Q_v(A_open: float, h_eq: float) -> float:
    return 1.21 * A_open * sqrt(h_eq)


@rule(NA, "BB.4", when=(named_in_table, german))
def RHR_f(occupancy: str) -> float:
    """Table BB.2."""
    return RHR_F[occupancy]


@rule(EN1991_1_2, "Annex E", when=(use_stated, ~german))
def RHR_f__recommended(occupancy: str) -> float:
    """Table E.5."""
    return TABLE_E_5_RELEASE[occupancy]


@default(EN1991_1_2, "Annex E", when=(use_stated, ~named_in_table, german))
def RHR_f__unknown(occupancy: str) -> float:
    """Table BB.2 is not known for this use, so Table E.5 stands in."""
    return TABLE_E_5_RELEASE[occupancy]


@rule(NA, "Annex AA", equation="AA.2", empirical=True)
def Q_f(A_f: float, RHR_f: float | None) -> float:
    """0.25 MW/m², unless the use releases more."""
    if RHR_f is None:
        return 0.25 * A_f
    return max(RHR_f, 0.25) * A_f


@warning(
    ASSUMPTION,
    "short fire",
    "At {RHR_f} MW/m² the fire is shorter, which can favour a protected member. Try `release_rate: 0.25 MW/m2` too.",
    "Mit {RHR_f} MW/m² ist der Brand kürzer, was geschützte Bauteile begünstigen kann. Auch mit 0,25 MW/m² prüfen.",
    when=room_fire,
    empirical=True,
)
def burns_out_sooner(RHR_f: float) -> bool:
    return RHR_f > 0.25


@rule(NA, "Annex AA", when=room_fire, valid=(room_fits, load_fits, absorptivity_fits))
def Q_max(gamma_fi_Q: float, Q_v: float, Q_f: float) -> float:
    return gamma_fi_Q * min(Q_v, Q_f)


@rule(NA, "Annex AA", empirical=True)
def t_ref_1(t_alpha: float, Q_max: float) -> float:
    return t_alpha * sqrt(Q_max)


@rule(NA, "Annex AA", empirical=True)
def t_ref_2(t_ref_1: float, A_f: float, Q_max: float) -> float:
    return 2 / 3 * t_ref_1 + 0.7 * 1300 * A_f / Q_max


@rule(NA, "Annex AA", empirical=True)
def t_ref_3(t_ref_2: float, A_f: float, Q_max: float) -> float:
    return t_ref_2 + 0.6 * 1300 * A_f / Q_max


@rule(NA, "Annex AA", equation="AA.8", when=ventilation_controlled, empirical=True)
def theta_1(O: float, b_room: float) -> float:
    return 1175 - 8.75 / O - 0.1 * b_room


@rule(NA, "Annex AA", equation="AA.10", when=ventilation_controlled, empirical=True)
def theta_2(O: float, b_room: float) -> float:
    return min((0.004 * b_room - 17) / O - 0.4 * b_room + 2175, 1340)


@rule(NA, "Annex AA", equation="AA.12", when=ventilation_controlled, empirical=True)
def theta_3(O: float, b_room: float) -> float:
    return 1060 - 5 / O - 0.16 * b_room


@rule(NA, "Annex AA", equation="AA.19", empirical=True)
def k_fuel(Q_max: float, A_open: float, h_eq: float, A_t: float, b_room: float) -> float:
    return pow(Q_max**2 / (A_open * sqrt(h_eq) * (A_t - A_open) * b_room), 1 / 3)


@rule(NA, "Annex AA", equation="AA.14", when=~ventilation_controlled, empirical=True)
def theta_1__fuel(k_fuel: float) -> float:
    return min(24000 * k_fuel + 20, 980)


@rule(NA, "Annex AA", equation="AA.16", when=~ventilation_controlled, empirical=True)
def theta_2__fuel(k_fuel: float) -> float:
    return min(33000 * k_fuel + 20, 1340)


@rule(NA, "Annex AA", equation="AA.18", when=~ventilation_controlled, empirical=True)
def theta_3__fuel(k_fuel: float) -> float:
    return min(16000 * k_fuel + 20, 660)


@rule(NA, "Annex AA", equation="AA.29, AA.30", empirical=True)
def t_flashover(t_alpha: float, A_t: float, A_open: float, h_eq: float) -> float:
    return t_alpha * sqrt(0.0078 * A_t + 0.378 * A_open * sqrt(h_eq))


@rule(NA, "Annex AA")
def t_risen(t_grown: float, t_flashover: float) -> float:
    """Flashover brings the rise forward. The decay keeps its time, which is the longer fire."""
    return min(t_grown, t_flashover)


@rule(NA, "Annex AA", equation="AA.23", empirical=True)
def theta_1_x(theta_1: float, t_risen: float, t_ref_1: float, t_flashover: float) -> float:
    """θ_1, unless the load is spent before the fire is fully developed."""
    return 20 + (theta_1 - 20) * (t_risen / min(t_ref_1, t_flashover)) ** 2


@rule(NA, "Annex AA", equation="AA.21")
def theta_2_x(
    theta_1_x: float, theta_1: float, theta_2: float, t_decay: float, t_ref_1: float, t_ref_2: float
) -> float:
    if t_decay <= t_ref_1:
        return theta_1_x
    return theta_1 + (theta_2 - theta_1) * sqrt((t_decay - t_ref_1) / (t_ref_2 - t_ref_1))


@rule(NA, "Annex AA", equation="AA.25", when=room_fire)
def t_out(t_decay: float, E_fire: float, Q_max: float) -> float:
    return t_decay + 0.6 * E_fire / Q_max


@rule(NA, "Annex AA", equation="AA.24", empirical=True)
def theta_3_x(theta_3: float, t_out: float, t_ref_3: float) -> float:
    return theta_3 * log10(t_out / 60 + 1) / log10(t_ref_3 / 60 + 1)


@rule(NA, "Annex AA", equation="AA.26, AA.27, AA.28", when=room_fire, valid=well_shaped, empirical=True)
def theta_g(
    t: float, /, t_risen: float, t_decay: float, t_out: float, theta_1_x: float, theta_2_x: float, theta_3_x: float
) -> float:
    if 60 * t <= t_risen:
        return 20 + (theta_1_x - 20) * (60 * t / t_risen) ** 2
    if 60 * t <= t_decay:
        return theta_1_x + (theta_2_x - theta_1_x) * sqrt((60 * t - t_risen) / (t_decay - t_risen))
    return max(theta_2_x + (theta_3_x - theta_2_x) * sqrt((60 * t - t_decay) / (t_out - t_decay)), 20)


@rule(NA, "Annex AA", equation="AA.28", when=room_fire, valid=well_shaped, empirical=True)
def t_end(t_decay: float, t_out: float, theta_2_x: float, theta_3_x: float) -> float:
    """When the curve is back at 20 °C."""
    return (t_decay + (t_out - t_decay) * ((theta_2_x - 20) / (theta_2_x - theta_3_x)) ** 2) / 60


@shown(NA, "Annex AA", when=room_fire, empirical=True)
def theta_g_max(theta_g: Law, t: float, t_decay: float, theta_2_x: float) -> float:
    if 60 * t < t_decay:
        return theta_g(t)
    return theta_2_x


@warning(
    ASSUMPTION,
    "national annex",
    "The room fire belongs to the German annex, which is not the one in force.",
    "Das Naturbrandmodell gehört zum deutschen Anhang, der hier nicht gilt.",
    when=room_fire,
)
def foreign_model(annex_A_use: str) -> bool:
    return annex_A_use == "allowed"


to_confirm(
    NA,
    "AA.2",
    "The changes that the edition of 2015 made to the room fire do not matter.",
    "Die Änderungen der Ausgabe 2015 am Naturbrandmodell sind ohne Einfluss.",
    when=room_fire,
)
