"""The moments of a beam, and what the tables of 5.6 presume of them."""

from fireclause.engine import Each, Evidence, condition, declare, dot, premise, rule
from fireclause.rules.en1991_1_2.section_4 import combined, loaded, with_forces
from fireclause.rules.en1992_1_2 import EN1992_1_2
from fireclause.rules.en1992_1_2.section_2 import beam
from fireclause.rules.en1992_1_2.section_5_6 import runs_on
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import concrete

declare(
    M_sagging=("Nmm", "greatest sagging moment", "größtes positives Moment"),
    M_hogging=("Nmm", "greatest hogging moment of all cases", "größtes Stützmoment aller Lastfälle"),
)


@condition("the program computes the moments", "das Programm berechnet die Momente")
def moments_computed(span_loaded: bool | None, analysis: str | None) -> bool:
    return (span_loaded is not None and span_loaded) or analysis is not None


@rule(MECHANICS, "sagging moment")
def M_sagging(M_y_fi: float | None) -> float:
    return 0 if M_y_fi is None else max(M_y_fi, 0)


@rule(MECHANICS, "sagging moment", when=(concrete, with_forces, combined, loaded), replaces=M_sagging, over="forces")
def M_sagging__span(M_span: float, psi: Each, M_y_k: Each) -> float:
    """Stated hogging moments never relieve the span."""
    return max(M_span, 0) + max(dot(psi, M_y_k), 0)


@rule(MECHANICS, "sagging moment", over="case")
def M_hogging(M_y_fi: Each) -> float:
    return abs(min(min(M_y_fi), 0))


@premise(
    EN1992_1_2,
    "5.6.3",
    "a beam whose loads or frame give it no hogging moment is not continuous; state its `forces`, or `support: simple`",
    "ohne Stützmoment aus Lasten oder Stabwerk läuft ein Balken nicht durch; `forces` oder `support: simple` angeben",
    when=(concrete, beam, runs_on, moments_computed),
)
def hogs(M_hogging: float) -> bool:
    return M_hogging > 0


@premise(
    EN1992_1_2,
    "5.6.2",
    "a simply supported beam must sag, as only its bottom bars are described",
    "ein Einfeldträger muss ein positives Moment haben, da nur die untere Bewehrung beschrieben ist",
    when=(concrete, beam, ~runs_on),
    evidence=Evidence.UNCONFIRMED,
)
def sags(M_y_fi: float | None) -> bool:
    return M_y_fi is None or M_y_fi >= 0


@rule(MECHANICS, "lever arm", when=beam)
def mu_cold(M_sagging: float, A_s: float, z_lever: float, f_yd: float) -> float:
    return M_sagging / (A_s * z_lever * f_yd)


@premise(
    EN1992_1_2,
    "5.2",
    "the bars must bear the moment of the cold design",
    "die Bewehrung muss das Moment der kalten Bemessung tragen",
    when=(concrete, beam, with_forces),
)
def holds_cold(cold_use: float) -> bool:
    return cold_use <= 1


@premise(
    MECHANICS,
    "compressed concrete",
    "the section must be able to bear its hogging moment with some reinforcement",
    "der Querschnitt muss sein Stützmoment mit irgendeiner Bewehrung tragen können",
    when=(concrete, beam, with_forces, runs_on),
)
def may_bear_hogging(M_y_fi: float, b: float, h: float, f_cd: float) -> bool:
    """This is twice what all of its concrete could give."""
    return -M_y_fi <= b * h**2 * f_cd
