"""Chapter 3, and Tables 6.1 and 6.2: crossed pairs of screws at ±45°, of the tested type 7.5 x 100."""

from math import pi, sqrt

from fireclause.engine import condition, declare, limit, premise, rule, to_confirm
from fireclause.rules.frangi import FRANGI
from fireclause.rules.frangi.section import cold, deck, screwed
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import composite

declare(
    x_u_used=("mm", "bottom cover on which the check relies", "untere Überdeckung, die der Nachweis braucht"),
    s_connectors=("mm", "spacing of the connectors at the support", "Abstand der Verbindungsmittel am Auflager", "s"),
    s_widest=("mm", "spacing of the connectors at midspan", "Abstand der Verbindungsmittel in Feldmitte", "s_max"),
    s_ef=("mm", "effective spacing", "wirksamer Abstand"),
    x_side=("mm", "side cover of the screws", "seitliche Überdeckung der Schrauben", "x"),
    x_u=("mm", "timber below the connectors", "untere Holzüberdeckung"),
    x_s=("mm", "distance across between the screws of a pair", "Querabstand der Schrauben eines Paars"),
    x_ss=("mm", "distance across between pairs", "Querabstand zwischen den Paaren"),
    x_u_min=("mm", "least timber below the screws", "kleinste untere Holzüberdeckung"),
    x_cover=("mm", "cover that governs", "maßgebende Überdeckung", "x"),
    t_screws=("min", "time for the tables of the screws", "Zeit für die Tabellen der Schrauben", "t"),
    slip_state=("", "which slip modulus is used", "verwendeter Verschiebungsmodul"),
    K_pair=("N/mm", "slip modulus of a pair at 20 °C", "Verschiebungsmodul eines Paars bei 20 °C", "K"),
    T_k=("N", "characteristic resistance of a connector", "charakteristische Tragfähigkeit eines Verbindungsmittels"),
    k_F=("-", "share of the screws' strength that is left", "verbleibender Anteil der Schraubentragfähigkeit"),
    k_K=("-", "share of the screws' stiffness that is left", "verbleibender Anteil der Schraubensteifigkeit"),
    k_joint=("N/mm2", "stiffness of the joint per length", "Fugensteifigkeit", "k"),
)


@condition("the covers and distances are all stated", "alle Überdeckungen und Abstände sind angegeben")
def layout_known(x_u: float | None, x_s: float | None, x_ss: float | None) -> bool:
    return x_u is not None and x_s is not None and x_ss is not None


@limit(
    FRANGI,
    "3.2.1",
    "the screws were tested through 30 mm of boarding at most",
    "die Schrauben sind bis 30 mm Schalung geprüft",
    empirical=True,
)
def tested_gap(t_b: float) -> bool:
    return t_b <= 30


@premise(
    FRANGI,
    "scope",
    "the boarding between timber and concrete must be at most 30 mm thick, as in the tests",
    "die Schalung zwischen Holz und Beton darf wie in den Versuchen höchstens 30 mm dick sein",
    when=composite,
    empirical=True,
)
def thin_interlayer(t_b: float) -> bool:
    return t_b <= 30


@limit(
    FRANGI,
    "3.2.2",
    "the timber must be deep enough for the tested screws, which go 71 mm down, and for their bottom cover",
    "das Holz muss hoch genug sein für die geprüften Schrauben, die 71 mm tief reichen, und für die Überdeckung",
    empirical=True,
)
def screws_fit(h: float, t_b: float, x_u_used: float) -> bool:
    return h + t_b >= 70 + x_u_used


@rule(FRANGI, "6.2.3", when=~deck)
def x_u_used(x_u_min: float) -> float:
    return x_u_min


@rule(ASSUMPTION, "screws in a deck", when=deck)
def x_u_used__deck(x_u: float) -> float:
    return x_u


@limit(
    FRANGI,
    "6.2.3",
    "the bottom cover must exceed the side cover by 20 mm, with 20 mm between screws and 40 mm between pairs",
    "die untere Überdeckung muss die seitliche um 20 mm übersteigen; Schrauben brauchen 20 mm Abstand, Paare 40",
    empirical=True,
)
def well_spaced(x_side: float, x_u: float | None, x_s: float | None, x_ss: float | None) -> bool:
    return (x_u is None or x_u >= x_side + 20) and (x_s is None or x_s >= 20) and (x_ss is None or x_ss >= 40)


@limit(
    FRANGI,
    "6.2.5",
    "the connectors' models end at 90 minutes",
    "die Modelle der Verbindung enden bei 90 Minuten",
    empirical=True,
)
def within_90(t: float) -> bool:
    return t <= 90


@limit(
    FRANGI,
    "6.2.5",
    "the char must not reach the screws",
    "der Abbrand darf die Schrauben nicht erreichen",
    fails=True,
    empirical=True,
)
def screws_remain(x_cover: float, t_screws: float) -> bool:
    return x_cover > 0.6 * t_screws


@limit(
    FRANGI,
    "5.4.2",
    "the widest spacing must not exceed four times the closest",
    "der größte Abstand darf das Vierfache des kleinsten sein",
)
def evenly_enough(s_connectors: float, s_widest: float | None) -> bool:
    return s_widest is None or s_widest <= 4 * s_connectors


@rule(FRANGI, "3.2.2", equation="3.5, 3.6", when=screwed, valid=(tested_gap, screws_fit), empirical=True)
def T_k(t_b: float) -> float:
    return pi * 7.3 * (100 - sqrt(2) * t_b) * 5.4 * sqrt(2)


@rule(FRANGI, "3.2.2", equation="3.9, 3.10", valid=tested_gap, empirical=True)
def K_pair(slip_state: str, t_b: float) -> float:
    if slip_state == "service":
        return 25000 - 350 * t_b
    return 2 / 3 * (25000 - 350 * t_b)


@rule(FRANGI, "5.4.2", equation="5.17", valid=evenly_enough)
def s_ef(s_connectors: float, s_widest: float | None) -> float:
    if s_widest is None:
        return s_connectors
    return 0.75 * s_connectors + 0.25 * s_widest


@rule(FRANGI, "6.2.3", when=~deck, empirical=True)
def x_u_min(x_side: float) -> float:
    return x_side + 20


@limit(
    FRANGI,
    "6.2.3",
    "the beam must have room for the bottom cover below screws of 100 mm, and for 20 mm between them",
    "der Balken muss Platz haben für die untere Überdeckung unter Schrauben von 100 mm und für 20 mm zwischen ihnen",
    when=~layout_known,
    empirical=True,
)
def room_for_screws(x_side: float, x_u: float | None, x_u_min: float, b: float, h: float, t_b: float) -> bool:
    return b >= 2 * x_side + 20 and (x_u is not None or h - (100 / sqrt(2) - t_b) >= x_u_min)


@rule(FRANGI, "6.2.3", when=~deck, valid=(well_spaced, room_for_screws))
def x_cover(x_side: float) -> float:
    return x_side


@rule(ASSUMPTION, "screws in a deck", when=deck)
def x_cover__deck(x_u: float) -> float:
    """The heat comes from below alone, so that cover takes the place of the one at the side."""
    return x_u


@rule(FRANGI, "6.2.5", valid=within_90, empirical=True)
def t_screws(t: float) -> float:
    """The temperature profile behind the tables starts at 20 minutes."""
    return max(t, 20)


@rule(FRANGI, "Table 6.1", when=~cold, valid=screws_remain, empirical=True)
def k_K(x_cover: float, t_screws: float) -> float:
    if x_cover <= 0.8 * t_screws + 3:
        return (0.2 * x_cover - 0.12 * t_screws) / (0.2 * t_screws + 3)
    return min((0.8 * x_cover - 0.6 * t_screws + 1.8) / (0.2 * t_screws + 21), 1)


@rule(FRANGI, "Table 6.2", when=~cold, valid=screws_remain, empirical=True)
def k_F(x_cover: float, t_screws: float) -> float:
    if x_cover <= 0.8 * t_screws + 5:
        return (0.44 * x_cover - 0.264 * t_screws) / (0.2 * t_screws + 5)
    return min((0.56 * x_cover - 0.36 * t_screws + 7.32) / (0.2 * t_screws + 23), 1)


@rule(FRANGI, "5.4.2", equation="5.16")
def k_joint(k_K: float, K_pair: float, s_ef: float) -> float:
    return k_K * K_pair / s_ef


to_confirm(
    FRANGI,
    "6.2.3",
    "The bottom cover is at least {x_u_min} mm; screws stand 20 mm apart across the beam, and pairs 40 mm.",
    "Die untere Überdeckung ist mindestens {x_u_min} mm; Schrauben stehen quer 20 mm auseinander, Paare 40 mm.",
    when=(composite, screwed, ~deck, ~layout_known),
)
to_confirm(
    FRANGI,
    "6.2.5",
    "The screws are crossed pairs at ±45°, like the tested ones. The covers are measured to their threads.",
    "Die Schrauben sind gekreuzte Paare unter ±45°, wie die geprüften. Die Überdeckungen zählen bis zum Gewinde.",
    when=(composite, screwed),
)
