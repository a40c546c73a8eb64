"""The timber guideline: where timber may stand for hochfeuerhemmend and feuerbeständig, and with which lining.

A lining is judged here alone. Its deemed times never enter a charring depth.
"""

from fireclause.engine import Each, Table, condition, declare, equals, limit, proviso, rule, stated, to_confirm, warning
from fireclause.rules.building_law import GUIDELINE, MBO
from fireclause.rules.building_law.building_class import is_special
from fireclause.rules.building_law.provisos import allowed_as_it_is, known, must_not_burn, restricted
from fireclause.rules.building_law.rating import a_floor, a_wall, carrying, linear, resolving
from fireclause.rules.en1995_1_2.other_linings import tested

declare(
    guideline=("", "edition of the timber guideline", "Ausgabe der Holzbaurichtlinie"),
    A_rooms=("m2", "largest fire-separated group of rooms", "größte brandschutztechnisch abgetrennte Raumgruppe"),
    timber_build=("", "frame or mass timber", "Holztafel- oder Massivholzbauweise"),
    cavity_filled=("", "rock wool fills every cavity", "Steinwolle füllt jeden Hohlraum"),
    h_timber=("mm", "depth of the studs or of the mass timber", "Tiefe der Stiele oder des Massivholzes"),
    outer_face=("", "it is a face of an outer wall", "es ist eine Außenwand"),
    visible_apart=("", "no unit shows both a ceiling and walls", "keine Einheit zeigt Decke und Wände zugleich"),
    both_visible=("", "the project has bare ceilings and bare walls", "das Projekt hat sichtbare Decken und Wände"),
    outside=("", "the face lies outside", "die Seite liegt außen"),
    n_boards=("-", "number of boards", "Zahl der Platten"),
    cover_boards=("", "what its fire boards are made of", "Art ihrer Brandschutzplatten"),
    cover_joints=("", "joints of these boards", "Fugen dieser Platten"),
    h_cover_1=("mm", "thickness of the outer fire board", "Dicke der äußeren Brandschutzplatte"),
    h_cover_2=("mm", "thickness of the second fire board", "Dicke der zweiten Brandschutzplatte"),
    h_cover_panel=(
        "mm",
        "thickness of a dense wooden panel behind the first",
        "Dicke der Holzwerkstoffplatte dahinter",
    ),
    t_ch_cover=("min", "time for which it keeps the timber from charring", "Schutzzeit der Bekleidung", "t_ch"),
    t_cover_fails=("min", "time at which the lining is known to fail", "bekannte Versagenszeit der Bekleidung", "t_f"),
    full_lining=("", "it has the full lining", "die volle Brandschutzbekleidung ist vorhanden"),
    light_lining=("", "it has the lighter lining", "die verminderte Bekleidung ist vorhanden"),
    role_bars_relief=("", "the role allows no lighter lining", "die Aufgabe erlaubt keine verminderte Bekleidung"),
    may_be_lighter=("", "a lighter lining is allowed", "eine verminderte Bekleidung ist zulässig"),
    may_be_visible=("", "the timber may stay visible", "das Holz darf sichtbar bleiben"),
    face_protected=("", "the face meets the guideline", "die Seite erfüllt die Richtlinie"),
    timber_term=("", "rating in the words of the guideline", "Anforderung in den Worten der Richtlinie"),
    shows_timber=("", "some of its timber is visible", "ein Teil seines Holzes ist sichtbar"),
)

DEEMED_BOARD = Table({60: 15, 90: 18})  # mm, in two layers
DEVIATING = Table({60: "abweichend hochfeuerhemmend", 90: "abweichend feuerbeständig"})

by_timber_clause = (restricted, known, ~allowed_as_it_is, ~must_not_burn)
by_guideline = stated("timber_term", "it goes by the timber guideline", "es folgt der Holzbaurichtlinie")
framed = equals("timber_build", "frame", "it is a timber frame", "es ist in Holztafelbauweise")
visible = equals("shows_timber", True, "some of its timber is visible", "ein Teil seines Holzes ist sichtbar")


@limit(
    MBO,
    "§ 26(2)",
    "a combustible element needs the timber clause: ask for a legal term or for `code`, and state "
    "`timber_guideline: 2024` in the `building`",
    "ein brennbares Bauteil braucht die Holzbauklausel: eine bauaufsichtliche Anforderung oder `code`, dazu "
    "`timber_guideline: 2024` in `building`",
)
def guideline_applies(guideline: str | None, legal_term: str | None) -> bool:
    return guideline is not None and legal_term is not None


@condition("the timber guideline is in force", "die Holzbaurichtlinie gilt")
def in_force(guideline: str | None, legal_term: str | None) -> bool:
    return guideline is not None and legal_term is not None


@condition("its timber and its linings are described", "sein Holz und seine Bekleidungen sind beschrieben")
def described(timber_build: str | None) -> bool:
    return timber_build is not None


@limit(
    GUIDELINE,
    "2",
    "the guideline is for timber elements, whose layers or section must be described",
    "die Richtlinie gilt für Holzbauteile, deren Schichten oder Querschnitt beschrieben sein müssen",
)
def is_timber(timber_build: str | None) -> bool:
    return timber_build is not None


@limit(
    GUIDELINE,
    "1",
    "the guideline does not hold below ground, or in a high-rise building",
    "die Richtlinie gilt nicht in Kellergeschossen und Hochhäusern",
    empirical=True,
)
def within_its_heights(storey: str, underground: bool | None, h_floor: float) -> bool:
    return storey != "basement" and underground is not True and h_floor <= 22


@limit(
    GUIDELINE,
    "1",
    "no unit, or `largest_room_group` within it, may exceed 400 m²",
    "keine Nutzungseinheit oder abgetrennte Raumgruppe (`largest_room_group`) darf 400 m² übersteigen",
    empirical=True,
)
def within_its_areas(A_rooms: float) -> bool:
    return A_rooms <= 400


@limit(
    GUIDELINE,
    "4.3",
    "a wall needs its `role`, on which its lining depends",
    "eine Wand braucht ihre Aufgabe (`role`), von der die Bekleidung abhängt",
    when=a_wall,
)
def role_is_known(n_roles: float) -> bool:
    return n_roles > 0


@limit(
    GUIDELINE,
    "3.3",
    "rock wool must fill every cavity of a frame",
    "Steinwolle muss jeden Hohlraum einer Holztafel füllen",
    when=framed,
)
def insulated_throughout(cavity_filled: bool) -> bool:
    return cavity_filled


@limit(
    GUIDELINE,
    "4.2, 4.3",
    "each face needs two boards of type F or gypsum fibre with closed `joints`, of 15 mm for 60 min and 18 mm for "
    "90 min. Up to 200 m² a unit, mass timber may have 18 mm or be bare, and a frame of 60 min 2 × 12.5 mm",
    "jede Seite braucht zwei Platten Typ F oder Gipsfaser mit geschlossenen Fugen (`joints`), je 15 mm für 60 min und "
    "18 mm für 90 min. Bis 200 m² je Einheit genügen bei Massivholz 18 mm oder keine, bei Tafeln bis 60 min "
    "2 × 12,5 mm",
    over="cover",
    fails=True,
)
def every_face_protected(face_protected: Each) -> bool:
    return all(face_protected)


@limit(
    GUIDELINE,
    "4.3 c",
    "a unit may show its ceiling or walls, not both; line one of them, or state `visible_apart: yes` if none does",
    "eine Einheit darf Decke oder Wände zeigen, nicht beides; eines bekleiden oder `visible_apart: yes` angeben",
    when=(~linear, visible),
)
def ceiling_or_walls(both_visible: bool, visible_apart: bool | None) -> bool:
    return not both_visible or visible_apart is True


@rule(GUIDELINE, "1")
def A_rooms(A_largest: float) -> float:
    return A_largest


@rule(GUIDELINE, "A 1.5", when=~tested, empirical=True)
def t_ch_cover(cover_boards: str, cover_joints: str, h_cover_1: float, h_cover_2: float) -> float:
    """By 3.4.3.3 of EN 1995-1-2, which has a rule for type F alone."""
    if cover_boards != "gypsum_F" or cover_joints == "open":
        return 0
    return max(2.8 * (h_cover_1 + 0.8 * h_cover_2) - (14 if cover_joints == "filled" else 23), 0)


@rule(GUIDELINE, "A 1.5", when=tested)
def t_ch_cover__tested(t_ch_tested: float, cover_boards: str) -> float:
    """Only with the boards of 3.4."""
    return 0 if cover_boards == "none" else t_ch_tested


@rule(GUIDELINE, "4.2")
def full_lining(
    t_ch_cover: float, t_code: float, cover_joints: str, h_cover_1: float, h_cover_2: float, t_cover_fails: float | None
) -> bool:
    """Two layers, by their time or else by tables 1 and 2."""
    if h_cover_2 == 0 or (t_cover_fails is not None and t_cover_fails < t_code):
        return False
    return t_ch_cover >= t_code or (cover_joints != "open" and min(h_cover_1, h_cover_2) >= DEEMED_BOARD[t_code])


@condition("it is an inner face of a frame", "es ist eine Innenseite einer Holztafel")
def inside_a_frame(timber_build: str, outside: bool) -> bool:
    return timber_build == "frame" and not outside


@rule(GUIDELINE, "4.3 a", when=inside_a_frame, empirical=True)
def light_lining(
    t_code: float,
    t_ch_cover: float,
    cover_joints: str,
    h_cover_1: float,
    h_cover_2: float,
    h_cover_panel: float,
) -> bool:
    """By its time, or else by tables 3 and 4."""
    if t_code > 60 or (h_cover_2 == 0 and h_cover_panel < 12):
        return False
    if t_ch_cover >= 30:
        return True
    return cover_joints != "open" and (min(h_cover_1, h_cover_2) >= 12.5 or (h_cover_1 >= 18 and h_cover_panel >= 12))


@rule(GUIDELINE, "4.3 b, e", when=~inside_a_frame, empirical=True)
def light_lining__single(t_ch_cover: float, cover_joints: str, h_cover_1: float) -> bool:
    """By its time, or else by table 5."""
    return t_ch_cover >= 30 or (cover_joints != "open" and h_cover_1 >= 18)


@rule(GUIDELINE, "4.3")
def role_bars_relief(role: str) -> bool:
    return role in ("fire_wall", "stair_wall")


@rule(GUIDELINE, "4.3", over="role", empirical=True)
def may_be_lighter(role_bars_relief: Each, A_rooms: float, outside: bool) -> bool:
    return not any(role_bars_relief) and (A_rooms <= 200 or outside)


@rule(GUIDELINE, "4.3 c", empirical=True)
def may_be_visible(timber_build: str, may_be_lighter: bool, A_rooms: float, special: str, outside: bool) -> bool:
    """Single columns and beams are read as bare only where this holds too."""
    return timber_build == "mass" and may_be_lighter and A_rooms <= 200 and special == "no" and not outside


@rule(GUIDELINE, "4.2, 4.3", empirical=True)
def face_protected(
    t_cover_fails: float | None,
    full_lining: bool,
    may_be_lighter: bool,
    light_lining: bool,
    may_be_visible: bool,
    n_boards: float,
) -> bool:
    """Timber that may be visible must not be covered with anything else."""
    stays_on = t_cover_fails is None or t_cover_fails >= 30
    return full_lining or (may_be_lighter and light_lining and stays_on) or (may_be_visible and n_boards == 0)


@rule(GUIDELINE, "4.3 c", over="cover")
def shows_timber(n_boards: Each) -> bool:
    return min(n_boards) == 0


@rule(
    GUIDELINE,
    "2",
    when=(*by_timber_clause, in_force, described),
    valid=(within_its_heights, within_its_areas, role_is_known, ceiling_or_walls),
    over="cover",
    empirical=True,
)
def timber_term(timber_build: str, t_code: float, full_lining: Each) -> str:
    """Only a frame with the full lining is hochfeuerhemmend itself."""
    if timber_build == "frame" and t_code == 60 and all(full_lining):
        return "hochfeuerhemmend"
    return DEVIATING[t_code]


@condition("the element lies within the guideline", "das Bauteil liegt im Bereich der Richtlinie")
def in_scope(timber_term: str) -> bool:
    return timber_term != ""


@proviso(MBO, "§ 26(2)", when=(*by_timber_clause, ~in_force), valid=guideline_applies)
def combustibility(construction: float, construction_allowed: float) -> bool:
    return construction <= construction_allowed


@proviso(MBO, "§ 26(2)", when=(*by_timber_clause, in_force, ~described), valid=is_timber)
def combustibility__undescribed(construction: float, construction_allowed: float) -> bool:
    return construction <= construction_allowed


@proviso(
    GUIDELINE,
    "4",
    when=(*by_timber_clause, in_force, described, in_scope),
    valid=(insulated_throughout, every_face_protected),
    over="cover",
)
def combustibility__timber(
    construction: float, construction_allowed: float, timber_term: str, face_protected: Each
) -> bool:
    """Allowed by § 26(2) of the building code."""
    return all(face_protected)


@condition("it has the full lining on deep timber", "es hat die volle Bekleidung auf tiefem Holz", over="cover")
def separates_while_it_stands(full_lining: Each, h_timber: float | None, cavity_filled: bool) -> bool:
    return all(full_lining) and h_timber is not None and h_timber >= 80 and cavity_filled


@rule(GUIDELINE, "A 1.4.1", when=(resolving, by_guideline, a_wall, carrying, separates_while_it_stands))
def t_separated(t_code: float, h_timber: float) -> float:
    """Such a wall separates as long as it stands."""
    return t_code


@warning(
    GUIDELINE,
    "2",
    "By the timber guideline it is judged as {timber_term}.",
    "Nach der Holzbaurichtlinie wird es als {timber_term} beurteilt.",
    when=by_guideline,
)
def worded_so(timber_term: str, combustibility: bool) -> bool:
    return combustibility


to_confirm(
    GUIDELINE,
    "4.2",
    "The guideline is in force in this state. Boards, their fixing and the junctions follow it, and insulation melts "
    "at 1000 °C or above.",
    "Die Richtlinie ist im Land eingeführt. Platten, Befestigung und Anschlüsse folgen ihr, und Dämmstoffe schmelzen "
    "erst ab 1000 °C.",
    when=by_guideline,
)
to_confirm(
    GUIDELINE,
    "4.3 c",
    "Each unit shows either its ceiling, or wall faces of at most 25 % of its gross floor area.",
    "Jede Einheit zeigt entweder die Decke oder Wandflächen von höchstens 25 % ihrer Brutto-Grundfläche.",
    when=(by_guideline, ~linear, visible),
)
to_confirm(
    GUIDELINE,
    "4.3 d",
    "The top of the floor has the lining, or a build-up of table A2.1 with edge strips that cannot burn.",
    "Die Oberseite der Decke hat die Bekleidung oder einen Aufbau nach Tabelle A2.1 mit nichtbrennbaren Randstreifen.",
    when=(by_guideline, a_floor),
)
to_confirm(
    GUIDELINE,
    "1",
    "The users of this special building can rescue themselves.",
    "Die Nutzer dieses Sonderbaus können sich selbst retten.",
    when=(by_guideline, is_special),
)
