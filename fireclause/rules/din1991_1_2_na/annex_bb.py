"""Annex BB: the design fire load and heat release, with partial factors from the probability of a fire."""

from math import erf, exp, log, pow, sqrt

from fireclause.engine import Table, declare, default, equals, limit, rule, stated, warning
from fireclause.numerics.gases import normal_quantile
from fireclause.rules.din1991_1_2_na import NA
from fireclause.rules.en1991_1_2.annex_c import localised
from fireclause.rules.mechanics import ASSUMPTION

declare(
    p_1=("-", "probability that a fire starts, per year", "Auftretenswahrscheinlichkeit eines Brandes je Jahr"),
    p_2=("-", "probability that manual fire fighting fails", "Ausfallwahrscheinlichkeit der manuellen Brandbekämpfung"),
    p_3=("-", "probability that an extinguishing system fails", "Ausfallwahrscheinlichkeit einer Löschanlage"),
    p_f=("-", "probability of failure that is allowed", "zulässige Versagenswahrscheinlichkeit"),
    p_21=("-", "probability that the occupants do not put it out", "Ausfallwahrscheinlichkeit der Nutzer", "p_2,1"),
    brigade_BB=("", "fire brigade of Table BB.4", "Feuerwehr nach Tabelle BB.4"),
    extinguishing=("", "extinguishing system of Table BB.4", "Löschanlage nach Tabelle BB.4"),
    consequences=("", "consequences of a collapse", "Schadensfolgen eines Versagens"),
    q_c=("MJ/m2", "fire load of the construction itself", "Brandlast der Baukonstruktion"),
    load_surveyed=("", "the characteristic fire load is stated", "die charakteristische Brandlast ist angegeben"),
    p_fi=("-", "probability of a damaging fire", "Wahrscheinlichkeit eines Schadenfeuers"),
    beta_fi=("-", "reliability index in fire", "Zuverlässigkeitsindex im Brandfall"),
    gumbel=("-", "reduced variate of the design value", "reduzierte Variable des Bemessungswerts", "y_d"),
    gamma_fi_q=("-", "partial factor of the fire load", "Teilsicherheitsbeiwert der Brandlast"),
    gamma_fi_Q=("-", "partial factor of the heat release", "Teilsicherheitsbeiwert der Wärmefreisetzung"),
)

by_annex_BB = equals(
    "fire_model", ("natural", "localised"), "the fire is a room fire or a localised one", "der Brand ist ein Naturbrand"
)

german = equals("annex_A_use", "replaced", "the German annex is in force", "es gilt der deutsche Anhang")
surveyed = stated("load_surveyed", "the fire load is stated", "die Brandlast ist angegeben")
with_brigade = stated("brigade_BB", "the brigade is stated", "die Feuerwehr ist angegeben")
with_system = stated("extinguishing", "an extinguishing system is stated", "eine Löschanlage ist angegeben")

# The 90 % fractile, in MJ/m².
TABLE_BB_1 = Table(
    {
        "dwelling": 1085,
        "hospital": 320,
        "hotel": 431,
        "library": 2087,
        "office": 584,
        "classroom": 397,
        "shopping_centre": 835,
        "theatre": 417,
        "transport": 139,
    }
)
# The sources disagree on hotels and libraries, which are left out.
TABLE_BB_2 = Table(
    {
        "dwelling": "medium",
        "hospital": "medium",
        "office": "medium",
        "classroom": "medium",
        "shopping_centre": "fast",
        "theatre": "fast",
        "transport": "slow",
    }
)


# For each use: a, b and the mean probability in a year.
_TABLE_BB_3 = {
    "dwelling": (4.8e-5, 0.9, 3.0e-3),
    "office": (5.9e-5, 0.9, 6.2e-3),
    "hospital": (7.0e-4, 0.75, 3.0e-1),
    "hotel": (8.0e-5, 1.0, 3.7e-2),
    "classroom": (2.0e-4, 0.75, 4.0e-2),
    "shopping_centre": (6.6e-5, 1.0, 8.4e-3),
    "theatre": (9.7e-5, 0.75, 2.0e-2),
}
TABLE_BB_3_A, TABLE_BB_3_B, TABLE_BB_3_MEAN = (
    Table({use: row[column] for use, row in _TABLE_BB_3.items()}) for column in range(3)
)
TABLE_BB_4_BRIGADE = Table({"public_15_min": 0.2, "public": 0.5, "works_four": 0.02, "works_two": 0.05})
TABLE_BB_4_SYSTEM = Table({"standard_sprinklers": 0.02, "sprinklers": 0.05, "water": 0.1, "gas": 0.1})
TABLE_BB_5_OFFICES = Table({"high": 1.3e-6, "medium": 1.3e-5, "low": 1.1e-4})
TABLE_BB_5_OTHERS = Table({"high": 1.0e-7, "medium": 1.3e-6, "low": 1.3e-5})
in_table_BB_3 = equals("occupancy", tuple(_TABLE_BB_3), "Table BB.3 names this use", "Tabelle BB.3 nennt diese Nutzung")


@limit(
    NA,
    "BB.5",
    "a fire must be more than twice as likely as the failure that is allowed",
    "ein Brand muss mehr als doppelt so wahrscheinlich sein wie das zulässige Versagen",
)
def fire_matters(p_f: float, p_fi: float) -> bool:
    return p_fi > 2 * p_f


@rule(NA, "BB.3", when=by_annex_BB)
def q_f_k(occupancy: str) -> float:
    """Table BB.1."""
    return TABLE_BB_1[occupancy]


@default(ASSUMPTION, "combustion factor", when=by_annex_BB)
def m_burn() -> float:
    """The annex's value is not confirmed, so all of the load burns."""
    return 1


@rule(NA, "BB.3", equation="BB.1", when=(by_annex_BB, ~surveyed))
def q_f_d(q_f_k: float, m_burn: float, q_c: float, gamma_fi_q: float) -> float:
    """Table BB.1 covers the use alone, so the construction's own load is added."""
    return (q_f_k * m_burn + q_c) * gamma_fi_q


@rule(NA, "BB.3", equation="BB.2", when=(by_annex_BB, surveyed), empirical=True)
def q_f_d__surveyed(q_f_k: float, m_burn: float, q_c: float | None, gamma_fi_q: float) -> float:
    """A stated load includes that of the construction, unless this is stated beside it."""
    return max((q_f_k * m_burn + (0 if q_c is None else q_c)) * gamma_fi_q, 50)


@rule(NA, "BB.4", when=by_annex_BB)
def growth(occupancy: str) -> str:
    """Table BB.2."""
    return TABLE_BB_2[occupancy]


@rule(NA, "BB.4", equation="BB.5, BB.8", when=localised)
def Q_max(gamma_fi_Q: float, RHR_f: float, A_f: float) -> float:
    return gamma_fi_Q * RHR_f * A_f


@rule(NA, "BB.5", equation="BB.10", when=(in_table_BB_3, ~localised), empirical=True)
def p_1(occupancy: str, A_f: float) -> float:
    """Table BB.3."""
    return 1 - exp(-TABLE_BB_3_A[occupancy] * pow(A_f, TABLE_BB_3_B[occupancy]))


@rule(NA, "BB.5", when=(in_table_BB_3, localised))
def p_1__mean(occupancy: str) -> float:
    """Table BB.3. The area of a localised fire is not that of its compartment, so the mean value holds."""
    return TABLE_BB_3_MEAN[occupancy]


@default(ASSUMPTION, "fire fighting")
def p_21() -> float:
    """The annex's value is not confirmed, so the occupants are not credited."""
    return 1


@rule(NA, "BB.5", equation="BB.11", when=with_brigade)
def p_2(p_21: float, brigade_BB: str) -> float:
    """Table BB.4."""
    return p_21 * TABLE_BB_4_BRIGADE[brigade_BB]


@default(ASSUMPTION, "fire fighting", when=~with_brigade)
def p_2__no_brigade(p_21: float) -> float:
    """No brigade is credited."""
    return p_21


@rule(NA, "BB.5", when=with_system)
def p_3__system(extinguishing: str) -> float:
    """Table BB.4."""
    return TABLE_BB_4_SYSTEM[extinguishing]


@default(ASSUMPTION, "consequences")
def consequences() -> str:
    """High ones allow the lowest probability."""
    return "high"


@rule(NA, "BB.5")
def p_f(occupancy: str | None, consequences: str) -> float:
    """Table BB.5. Only offices are known to belong to its first row."""
    if occupancy == "office":
        return TABLE_BB_5_OFFICES[consequences]
    return TABLE_BB_5_OTHERS[consequences]


@default(ASSUMPTION, "extinguishing system", when=~with_system)
def p_3() -> float:
    """There is none."""
    return 1


@rule(NA, "BB.5")
def p_fi(p_1: float, p_2: float, p_3: float) -> float:
    return p_1 * p_2 * p_3


@rule(NA, "BB.5", equation="BB.13, BB.14", valid=fire_matters)
def beta_fi(p_f: float, p_fi: float) -> float:
    return -normal_quantile(p_f / p_fi)


@rule(NA, "BB.5", equation="BB.15")
def gumbel(beta_fi: float) -> float:
    """The sensitivity factor is 0.6."""
    return 0.5772 + log(-log((1 + erf(0.6 * beta_fi / sqrt(2))) / 2))


@rule(NA, "BB.5", equation="BB.15")
def gamma_fi_q(gumbel: float) -> float:
    """With a variation of 0.3, for a fire load that is taken from the use."""
    return (1 - 0.78 * 0.3 * gumbel) / (1 - 0.78 * 0.3 * (0.5772 + log(-log(0.9))))


@rule(NA, "BB.5", equation="BB.15", when=surveyed, replaces=gamma_fi_q)
def gamma_fi_q__stated(gumbel: float) -> float:
    """A surveyed load varies by 0.2, and one from the use by 0.3. A stated one may be either."""
    ninety = 0.5772 + log(-log(0.9))
    return max(
        (1 - 0.78 * 0.3 * gumbel) / (1 - 0.78 * 0.3 * ninety), (1 - 0.78 * 0.2 * gumbel) / (1 - 0.78 * 0.2 * ninety)
    )


@rule(NA, "BB.5", equation="BB.15")
def gamma_fi_Q(gumbel: float) -> float:
    """With a variation of 0.2."""
    return (1 - 0.78 * 0.2 * gumbel) / (1 - 0.78 * 0.2 * (0.5772 + log(-log(0.9))))


@warning(
    ASSUMPTION,
    "national annex",
    "A fire load or heat release that is not stated as a design value follows Annex BB of the German annex, which is "
    "not the one in force.",
    "Brandlast und Wärmefreisetzung, die keine Bemessungswerte sind, folgen Anhang BB des deutschen Anhangs, der hier "
    "nicht gilt.",
    when=(localised, ~german),
)
def foreign_safety_concept(occupancy: str | None, load_surveyed: bool | None, p_1: float | None) -> bool:
    return occupancy is not None or load_surveyed is not None or p_1 is not None
