"""6.4: screws in withdrawal."""

from fireclause.engine import check, condition, declare, limit, rule
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_6_1 import in_withdrawal, within_an_hour

declare(
    a_1=("mm", "side cover of the screws", "seitliche Überdeckung der Schrauben"),
    a_2=("mm", "cover at right angles to it", "Überdeckung quer dazu"),
    a_3=("mm", "cover beyond the tip", "Überdeckung der Spitze"),
    t_ax=("min", "time that enters (6.11)", "in (6.11) einzusetzende Dauer"),
    withdrawal=("-", "screws in withdrawal", "Schrauben auf Herausziehen"),
)


@condition("a_2 exceeds a_1 by 40 mm or more", "a_2 ist mindestens 40 mm größer als a_1")
def heated_from_one_side(a_1: float, a_2: float) -> bool:
    return a_2 >= a_1 + 40


@limit(
    EN1995_1_2,
    "6.4(3)",
    "a_2 must be at least a_1, and a_3 at least a_1 + 20 mm",
    "a_2 muss mindestens a_1 sein, a_3 mindestens a_1 + 20 mm",
    empirical=True,
)
def side_cover_governs(a_1: float, a_2: float, a_3: float) -> bool:
    return a_2 >= a_1 and a_3 >= a_1 + 20


@limit(
    EN1995_1_2,
    "6.4(3)",
    "the side cover a_1 must exceed 0.6 mm for each minute, or nothing is left",
    "die Überdeckung a_1 muss 0,6 mm je Minute übersteigen, sonst bleibt keine Tragfähigkeit",
    fails=True,
    empirical=True,
)
def cover_remains(a_1: float, t_ax: float) -> bool:
    return a_1 > 0.6 * t_ax


@rule(EN1995_1_2, "6.4(3)", when=(in_withdrawal, heated_from_one_side), valid=(within_an_hour, side_cover_governs))
def t_ax(t: float) -> float:
    return t


@rule(EN1995_1_2, "6.4(4)", when=(in_withdrawal, ~heated_from_one_side), valid=(within_an_hour, side_cover_governs))
def t_ax__corner(t: float) -> float:
    """Stated for a_2 = a_1, and safe for a greater a_2."""
    return 1.25 * t


@rule(EN1995_1_2, "6.4(3)", equation="6.11", when=in_withdrawal, valid=cover_remains, empirical=True)
def eta(a_1: float, t_ax: float) -> float:
    if a_1 <= 0.8 * t_ax + 5:
        return (0.44 * a_1 - 0.264 * t_ax) / (0.2 * t_ax + 5)
    if a_1 <= t_ax + 28:
        return (0.56 * a_1 - 0.36 * t_ax + 7.32) / (0.2 * t_ax + 23)
    return 1


@check(EN1995_1_2, "6.4(2)", when=in_withdrawal)
def withdrawal(N_fi: float, R_d_fi: float) -> float:
    return abs(N_fi) / R_d_fi
