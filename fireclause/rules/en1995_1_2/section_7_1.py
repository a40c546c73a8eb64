"""7.1: the detailing of framed walls and floors."""

from fireclause.engine import Evidence, check, declare, equals, rule, stated, to_confirm
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.annex_e import holds_wool
from fireclause.rules.en1995_1_2.section_5 import assembly, solid_panel, wall

declare(
    h_thinnest=("mm", "thickness of the thinnest board", "Dicke der dünnsten Platte"),
    rho_lightest=("kg/m3", "density of the lightest wooden board", "Rohdichte der leichtesten Holzplatte"),
    with_gypsum_A=("", "a board is of type A or H", "eine Platte ist vom Typ A oder H"),
    with_gypsum_F=("", "a board is of type F", "eine Platte ist vom Typ F"),
    multilayer=("", "a lining has several boards", "eine Bekleidung ist mehrlagig"),
    s_frame_max=("mm", "greatest spacing of the studs or joists", "größter Abstand der Stiele oder Balken"),
    frame_spacing=("", "spacing of studs or joists", "Abstand der Stiele oder Balken"),
    board_thickness=("", "thickness of the boards", "Dicke der Beplankung"),
    board_density=("", "density of the boards", "Rohdichte der Beplankung"),
)

framed = (assembly, ~solid_panel)
spaced = stated("s_frame", "the spacing is stated", "der Abstand ist angegeben")
boarded = stated("h_thinnest", "it has boards", "das Bauteil ist beplankt")
with_wood = stated("rho_lightest", "a board is of wood", "eine Platte ist aus Holz")
with_A = equals("with_gypsum_A", True, "a board is of type A or H", "eine Platte ist vom Typ A oder H")
with_F = equals("with_gypsum_F", True, "a board is of type F", "eine Platte ist vom Typ F")
multilayer = equals("multilayer", True, "a lining has several boards", "eine Bekleidung ist mehrlagig")


@check(EN1995_1_2, "7.1.1(1)", when=(*framed, spaced), empirical=True)
def frame_spacing(s_frame: float) -> bool:
    return s_frame <= 625


@check(EN1995_1_2, "7.1.1(2)", equation="7.1", when=(*framed, wall), evidence=Evidence.SECONDARY, empirical=True)
def board_thickness(h_thinnest: float, s_frame: float | None, b: float | None) -> bool:
    """The copy used has lost the fraction bar of l_p / 70."""
    if s_frame is None:
        return h_thinnest >= 8
    if b is None:
        return h_thinnest >= max(s_frame / 70, 8)
    return h_thinnest >= max((s_frame - b) / 70, 8)


@rule(EN1995_1_2, "7.1.1(1)", when=framed, empirical=True)
def s_frame_max(assembly: str, h_thinnest: float, b: float | None) -> float:
    """In a wall, the thinnest board limits it too, by (7.1)."""
    if assembly != "wall":
        return 625
    return min(625, 70 * h_thinnest + (0 if b is None else b))


@check(EN1995_1_2, "7.1.1(3)", when=(*framed, with_wood, ~multilayer), empirical=True)
def board_density(rho_lightest: float) -> bool:
    return rho_lightest >= 350


to_confirm(
    EN1995_1_2,
    "7.1.1(1)",
    "The studs or joists are at most {s_frame_max} mm apart, centre to centre; `spacing` states it.",
    "Die Stiele oder Balken haben höchstens {s_frame_max} mm Achsabstand; `spacing` gibt das an.",
    when=(*framed, ~spaced),
)
to_confirm(
    EN1995_1_2,
    "7.1.2(1)",
    "The boards are fixed to the timber or to battens.",
    "Die Platten sind am Holz oder an Latten befestigt.",
    when=(assembly, boarded),
)
to_confirm(
    EN1995_1_2,
    "7.1.2(2)",
    "At the edges of wooden boards, nails are within 150 mm and screws within 250 mm; they reach 8 d deep, or 6 d "
    "if the board carries nothing.",
    "Am Rand von Holzplatten haben Nägel höchstens 150 mm, Schrauben 250 mm Abstand; sie binden 8 d ein, bei "
    "nichttragenden Platten 6 d.",
    when=(assembly, with_wood),
)
to_confirm(
    EN1995_1_2,
    "7.1.2(3)",
    "Types A and H are fixed as for normal use, with screws within 200 mm at the edges and 300 mm inside.",
    "Typ A und H sind wie bei Normaltemperatur befestigt, Schrauben am Rand in höchstens 200 mm, innen 300 mm.",
    when=(assembly, with_A),
)
to_confirm(
    EN1995_1_2,
    "7.1.2(4)",
    "The fasteners of type F keep 10 mm in unburnt timber.",
    "Die Verbindungsmittel von Typ F behalten 10 mm in unverbranntem Holz.",
    when=(assembly, with_F),
)
to_confirm(
    EN1995_1_2,
    "7.1.2(5)",
    "Joints gape by 1 mm at most, and each board is fixed along two opposite edges.",
    "Stöße klaffen höchstens 1 mm; jede Platte ist an zwei gegenüberliegenden Rändern befestigt.",
    when=(assembly, boarded),
)
to_confirm(
    EN1995_1_2,
    "7.1.2(6)",
    "Joints are staggered by 60 mm, and each board is fixed by itself, the inner as closely as the outer.",
    "Stöße sind um 60 mm versetzt; jede Platte ist einzeln befestigt, die innere so eng wie die äußere.",
    when=(assembly, multilayer),
)
to_confirm(
    EN1995_1_2,
    "7.1.3(1)",
    "The wool fits tightly, and is held so that it stays when the lining falls.",
    "Die Dämmung ist dicht eingepasst und bleibt nach dem Abfallen der Bekleidung an ihrem Platz.",
    when=(assembly, holds_wool),
)
