"""What the Dutch annex to EN 1995-1-2 adds."""

from dataclasses import replace

from fireclause.engine import Evidence, Standard, condition, premise, rule, to_confirm
from fireclause.rules.en1995_1_2 import EN1995_1_2, annex_a
from fireclause.rules.en1995_1_2.annex_a import by_annex_A
from fireclause.rules.mechanics.members import compressed, timber
from fireclause.symbols import Text

NA = Standard(
    "NEN-EN 1995-1-2/NB",
    "",
    Evidence.SECONDARY,
    Text("Dutch annex to EN 1995-1-2", "Niederländischer Anhang zu EN 1995-1-2"),
    annex="NL",
    supplements=EN1995_1_2,
)


@condition("the member is exposed on three faces", "das Bauteil ist dreiseitig beflammt")
def three_sided(n_sides: float, n_edges: float) -> bool:
    return n_sides + n_edges == 3


@premise(
    NA,
    "to 4.2.1(1)",
    "the reduced cross-section method must be used",
    "es muss die Methode mit reduziertem Querschnitt gelten",
    when=timber,
)
def prescribed_method(method: str) -> bool:
    return method not in ("reduced_properties", "din_4102")


@rule(
    replace(EN1995_1_2, annex="NL"),
    "A.3(2)",
    equation="A.9",
    when=by_annex_A,
    replaces=annex_a.k_mod_hot,
    empirical=True,
)
def k_mod_hot(b_ef: float, h_ef: float, t: float) -> float:
    """Where 4.2.3 is barred: the effective section of 4.2.2 over the residual one."""
    weak = 7 * min(t / 20, 1)
    return (b_ef - 2 * weak) * (h_ef - weak) ** 2 / (b_ef * h_ef**2)


to_confirm(
    NA,
    "4.3.3(3)",
    "The wall that covers the column's fourth face separates for the required time.",
    "Die Wand an der vierten Seite der Stütze ist über die geforderte Dauer raumabschließend.",
    when=(timber, compressed, three_sided),
)
