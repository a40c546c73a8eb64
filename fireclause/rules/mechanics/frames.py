"""What a frame analysis needs of a member, and what it leaves open."""

from fireclause.engine import declare, default, equals, followed, premise, rule, stated, to_confirm, warning
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2.coatings import by_table, coated
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.members import compressed, continuous, steel, timber
from fireclause.rules.mechanics.sections import angle

declare(
    analysis=("", "how the frame is analysed", "Berechnung des Tragwerks"),
    L_bar=("mm", "length between the nodes", "Länge zwischen den Knoten", "L"),
    restraint_left_out=(
        "",
        "the fire changes the forces of this frame",
        "der Brand ändert die Schnittgrößen dieses Tragwerks",
    ),
    clamped_ends=("-", "ends that pass a moment on", "biegesteif angeschlossene Enden"),
    hinged_ends=("-", "ends that are held, but free to turn", "gelenkig gehaltene Enden"),
    free_ends=("-", "ends that nothing holds", "freie Enden"),
    heated_frame_known=("", "every member's hot stiffness is known", "die heiße Steifigkeit jedes Stabes ist bekannt"),
    wind_is_directed=("", "each wind load has its direction", "jede Windlast hat ihre Richtung"),
    EA=("N", "axial stiffness at 20 °C", "Dehnsteifigkeit bei 20 °C"),
    EI=("Nmm2", "bending stiffness at 20 °C", "Biegesteifigkeit bei 20 °C"),
    EA_fi=("N", "axial stiffness in fire", "Dehnsteifigkeit im Brandfall"),
    EI_fi=("Nmm2", "bending stiffness in fire", "Biegesteifigkeit im Brandfall"),
    epsilon_th=("-", "thermal strain", "thermische Dehnung"),
)

in_frame = stated("analysis", "the member is part of a frame", "das Bauteil gehört zu einem Stabwerk")
heated = equals("analysis", "heated", "the frame is analysed while heated", "das Stabwerk wird erwärmt berechnet")
in_the_fire = equals(
    "analysis", ("heated", "nonlinear"), "the frame's analysis includes the fire", "die Berechnung erfasst den Brand"
)


@rule(MECHANICS, "stiffness", when=steel)
def EA(E_a: float, A: float) -> float:
    return E_a * A


@rule(MECHANICS, "stiffness", when=steel)
def EI(E_a: float, I_y: float) -> float:
    return E_a * I_y


@rule(MECHANICS, "stiffness", when=(steel, angle), replaces=EI)
def EI__angle(E_a: float, I_y: float, I_z: float, I_yz: float) -> float:
    """It is free to deflect sideways."""
    return E_a * (I_y - I_yz**2 / I_z)


@rule(MECHANICS, "stiffness", when=timber)
def EA__timber(E_0_mean: float, A: float) -> float:
    return E_0_mean * A


@rule(MECHANICS, "stiffness", when=timber)
def EI__timber(E_0_mean: float, I_y: float) -> float:
    return E_0_mean * I_y


@rule(MECHANICS, "stiffness", when=(steel, ~coated, ~by_table))
def EA_fi(k_E_theta: float, EA: float) -> float:
    """An approval's table bounds the temperature, but does not tell its course."""
    return k_E_theta * EA


@rule(MECHANICS, "stiffness", when=steel)
def EI_fi(k_E_theta: float, EI: float) -> float:
    return k_E_theta * EI


@rule(MECHANICS, "stiffness", when=timber)
def EA_fi__timber(k_mod_E_fi: float, E_0_mean: float, A_ef: float) -> float:
    return k_mod_E_fi * E_0_mean * A_ef


@rule(MECHANICS, "stiffness", when=timber)
def EI_fi__timber(EA_fi: float, i_y_ef: float) -> float:
    return EA_fi * i_y_ef**2


@default(ASSUMPTION, "thermal strain", when=timber)
def epsilon_th() -> float:
    """The core of timber stays cool, and hardly stretches along the grain."""
    return 0


@premise(
    ASSUMPTION,
    "heated frame",
    "every member needs a stiffness throughout this fire, which coated steel lacks; else the forces are cold",
    "jeder Stab braucht eine Steifigkeit im ganzen Brand, die beschichtetem Stahl fehlt; sonst wird kalt gerechnet",
    when=heated,
)
def heated_analysis_ran(heated_frame_known: bool, EA_fi: float | None, EI_fi: float, epsilon_th: float) -> bool:
    return heated_frame_known and EA_fi is not None and EA_fi > 0 and EI_fi > 0 and epsilon_th >= 0


@premise(
    ASSUMPTION,
    "continuous column",
    "a `continuous` column must be held at both nodes, clamped at both or in the top storey at one, and no longer than "
    "its `storey_height`",
    "eine Stütze mit `continuous` muss an beiden Knoten gehalten, an beiden oder im obersten Geschoss an einem "
    "eingespannt und höchstens so lang wie `storey_height` sein",
    when=(in_frame, continuous),
)
def runs_through(continuous: str, clamped_ends: float, free_ends: float, L_bar: float, L_storey: float) -> bool:
    return free_ends == 0 and clamped_ends >= (1 if continuous == "top_storey" else 2) and L_bar <= 1.01 * L_storey


@premise(
    MECHANICS,
    "buckling in the frame",
    "the buckling length about y must be at least half the member's length, 0.7 of it between hinges, and twice it "
    "with a free end",
    "die Knicklänge um y muss mindestens die halbe Stablänge sein, zwischen Gelenken das 0,7-Fache und mit freiem Ende "
    "das Doppelte",
    when=(in_frame, compressed),
)
def length_fits_the_frame(l_fi_y: float | None, L_bar: float, free_ends: float, hinged_ends: float) -> bool:
    """Real joints of a truss are stiffer than the hinges of its model. `restrained` is left to confirm."""
    if l_fi_y is None or l_fi_y == 0:
        return True
    return 1.01 * l_fi_y >= (2 if free_ends > 0 else 0.7 if hinged_ends == 2 else 0.5) * L_bar


@premise(
    ASSUMPTION,
    "direction of loads",
    "wind on a sloping or upright member of the frame needs its `direction`, such as `across` or `right`",
    "Wind auf einen geneigten oder stehenden Stab des Stabwerks braucht `direction`, etwa `across` oder `right`",
    when=stated("wind_is_directed", "wind acts on steep members", "Wind wirkt auf steile Stäbe"),
)
def wind_has_a_direction(wind_is_directed: bool) -> bool:
    return wind_is_directed


@warning(
    ASSUMPTION,
    "restraint",
    "The frame is indeterminate, so its forces change as steel stretches and softens, or as timber chars. The member "
    "checks leave that out; `analysis: heated` or `nonlinear` includes it.",
    "Das Stabwerk ist statisch unbestimmt: Dehnung und Erweichen des Stahls oder der Abbrand ändern die Schnittgrößen. "
    "Die Bauteilnachweise erfassen das nicht, anders als `analysis: heated` oder `nonlinear`.",
    when=(in_frame, ~heated),
)
def restraint_is_left_out(restraint_left_out: bool) -> bool:
    return restraint_left_out


_IN_ITS_PLANE = (
    "The frame is analysed in its plane alone, and is held out of it. The buckling lengths about z agree with that.",
    "Das Stabwerk ist nur in seiner Ebene berechnet und quer dazu gehalten. Die Knicklängen um z entsprechen dem.",
)
_HOT = (
    "The frame is analysed with thermal strains and reduced stiffness.",
    "Das Stabwerk ist mit Wärmedehnungen und abgeminderter Steifigkeit berechnet.",
)
_PART = (
    "The plane frame is a part of the structure whose supports and loads stay as they are during the fire.",
    "Das ebene Stabwerk ist ein Teiltragwerk, dessen Lager und Lasten im Brand gleich bleiben.",
)

to_confirm(EN1993_1_2, "2.4.3", *_IN_ITS_PLANE, when=(steel, in_frame))
followed(EN1993_1_2, "2.4.4", *_HOT, when=(steel, in_the_fire))
to_confirm(EN1995_1_2, "2.4.3(3)", *_IN_ITS_PLANE, when=(timber, in_frame))
for _paragraph in ("2.4.3(1)", "2.4.3(2)", "2.4.3(5)"):
    followed(EN1995_1_2, _paragraph, *_PART, when=(timber, in_frame))
for _paragraph in ("2.4.3(4)P", "2.4.4(1)P"):
    followed(EN1995_1_2, _paragraph, *_HOT, when=(timber, heated))
