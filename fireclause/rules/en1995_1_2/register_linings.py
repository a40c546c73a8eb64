"""The register of one-dimensional charring and of linings, and what about a lining is left to confirm."""

from fireclause.engine import followed, register, to_confirm
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_3_4_3 import (
    gypsum,
    joints_stated,
    length_stated,
    lined,
    on_member,
    stays_on,
    wooden,
    woollen,
)
from fireclause.rules.en1995_1_2.section_3_4_corners import flat

register(
    EN1995_1_2,
    {
        "3.4.2(1)": ("One-dimensional charring depth", "Eindimensionale Abbrandtiefe"),
        "3.4.2(3)": ("Least width for one-dimensional charring", "Mindestbreite für eindimensionalen Abbrand"),
        "3.4.2(4)": ("Radius of the charred corners", "Radius der Eckausrundungen"),
    },
    flat,
)

register(
    EN1995_1_2,
    {
        "3.4.2(8)": ("Charring rates of panels", "Abbrandraten von Platten"),
        "3.4.2(9)": ("Panels of other density or thickness", "Platten anderer Rohdichte oder Dicke"),
        "3.4.3.1(1)": ("Phases of charring behind a lining", "Phasen des Abbrands hinter einer Bekleidung"),
        "3.4.3.1(2)": ("Values from tests where no rule is given", "Versuchswerte, wo Regeln fehlen"),
        "3.4.3.1(3)": ("Open joints in a lining", "Offene Fugen der Bekleidung"),
        "3.4.3.2(1)": ("Slower charring while the lining stays", "Verlangsamter Abbrand hinter der Bekleidung"),
        "3.4.3.2(2)": ("Insulation factor of type F gypsum", "Dämmbeiwert von Gipsplatten Typ F"),
        "3.4.3.2(3)": ("Insulation factor of rock wool", "Dämmbeiwert von Steinwolle"),
        "3.4.3.2(4)": ("Faster charring after the lining fails", "Erhöhter Abbrand nach dem Versagen der Bekleidung"),
        "3.4.3.2(5)": ("End of the faster charring", "Ende des erhöhten Abbrands"),
        "3.4.3.3(1)": ("Start of charring behind wood", "Abbrandbeginn hinter Holz und Holzwerkstoffen"),
        "3.4.3.3(2)": ("Start of charring behind one gypsum board", "Abbrandbeginn hinter einer Gipsplatte"),
        "3.4.3.3(3)": ("Two layers of type A or H", "Zwei Lagen Typ A oder H"),
        "3.4.3.3(4)": ("Two layers of type F", "Zwei Lagen Typ F"),
        "3.4.3.3(5)": ("Start of charring behind rock wool", "Abbrandbeginn hinter Steinwolle"),
        "3.4.3.4(1)": ("Causes of a lining's failure", "Ursachen des Versagens einer Bekleidung"),
        "3.4.3.4(2)": ("Failure time of wooden linings", "Versagenszeit von Holzbekleidungen"),
        "3.4.3.4(3)": ("Failure time of type A and H", "Versagenszeit von Typ A und H"),
        "3.4.3.4(4)": ("Length of the lining's fasteners", "Länge der Verbindungsmittel der Bekleidung"),
        "4.2.2(3)": ("The layer without strength on protected faces", "Schicht ohne Festigkeit an geschützten Seiten"),
        "7.2(1)": (
            "Fixing wooden linings to beams and columns",
            "Befestigung von Holzbekleidungen an Balken und Stützen",
        ),
    },
    lined,
)

followed(
    EN1995_1_2,
    "3.4.2(8)",
    "The rates of Table 3.1 are corrected for density and thickness.",
    "Die Raten der Tabelle 3.1 werden für Rohdichte und Dicke angepasst.",
    by="beta_0_panel",
)
followed(
    EN1995_1_2,
    "3.4.3.1(3)",
    "Gypsum with open joints lets charring start earlier.",
    "Hinter Gips mit offenen Fugen beginnt der Abbrand früher.",
    by="t_ch_gypsum",
)
followed(
    EN1995_1_2,
    "3.4.3.2(1)",
    "Charring is slowed while the lining stays on.",
    "Solange die Bekleidung hält, ist der Abbrand verlangsamt.",
    by="k_2",
    when=stays_on,
)
to_confirm(
    EN1995_1_2,
    "3.4.3.2(3)",
    "The rock wool melts at no less than 1000 °C.",
    "Die Steinwolle schmilzt nicht unter 1000 °C.",
    when=woollen,
)
to_confirm(
    EN1995_1_2,
    "3.4.3.4(1)",
    "The lining's fasteners keep 10 mm in unburnt timber until it fails, "
    "and those of an inner layer are as close as those of the outer.",
    "Die Befestigung der Bekleidung bleibt bis zu deren Versagen 10 mm in unverbranntem Holz; "
    "eine innere Lage ist so eng befestigt wie die äußere.",
    when=on_member,
)
to_confirm(
    EN1995_1_2,
    "7.2(1)",
    "Each board is fixed to the member itself at no more than 200 mm or 17 times its thickness, "
    "with tight, staggered joints.",
    "Jede Platte ist am Bauteil selbst in höchstens 200 mm oder 17-facher Dicke Abstand befestigt, "
    "mit dichten, versetzten Stößen.",
    when=(on_member, wooden),
)
to_confirm(
    EN1995_1_2,
    "3.4.3.1(3)",
    "The lining's joints gape by 2 mm at most; `joints: filled` says so.",
    "Die Fugen der Bekleidung klaffen höchstens 2 mm; `joints: filled` sagt das.",
    when=(lined, ~gypsum, ~joints_stated),
)
followed(
    EN1995_1_2,
    "3.4.3.1(3)",
    "Boards or wool are credited only where their joints are closed.",
    "Platten oder Wolle zählen nur bei geschlossenen Fugen.",
    by="t_ch",
    when=(lined, ~gypsum, joints_stated),
)
to_confirm(
    EN1995_1_2,
    "3.4.3.4(4)",
    "The fasteners of the lining are at least {l_f_req} mm long; `fastener_length` states it.",
    "Die Befestigungsmittel der Bekleidung sind mindestens {l_f_req} mm lang; `fastener_length` gibt das an.",
    when=(on_member, stays_on, ~length_stated),
)
