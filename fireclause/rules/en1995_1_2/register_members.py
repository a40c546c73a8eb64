"""The register of 3.4, 3.5, section 4 and 7.2, and how their paragraphs without a formula are met."""

from fireclause.engine import equals, followed, register, to_confirm
from fireclause.rules.en1995_1_1.annex_b import jointed
from fireclause.rules.en1995_1_1.section_3 import veneer
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_4_2_3 import reduced_properties
from fireclause.rules.en1995_1_2.section_4_3 import brace
from fireclause.rules.en1995_1_2.section_5 import solid_panel
from fireclause.rules.en1995_1_2.section_6_1 import connection
from fireclause.rules.mechanics.bracing import braced
from fireclause.rules.mechanics.members import bent_y, compressed, continuous, timber, unbraced_span, wooden

register(
    EN1995_1_2,
    {
        "3.4.1(1)P": ("Every exposed surface chars", "Abbrand aller beanspruchten Oberflächen"),
        "3.4.1(2)": ("Charring depth", "Abbrandtiefe"),
        "3.4.1(3)": ("Rounded corners, or the notional rate", "Eckausrundungen oder ideelle Abbrandrate"),
        "3.4.1(4)": ("The char line at 300 °C", "Abbrandgrenze bei 300 °C"),
        "3.4.1(5)": ("Charring rates differ with protection", "Abbrandraten je nach Schutz"),
        "3.4.1(6)": ("The rates hold for the standard fire", "Abbrandraten gelten für den Normbrand"),
        "3.4.2(2)": ("Notional charring depth", "Ideelle Abbrandtiefe"),
        "3.4.2(5)": ("Charring rates", "Abbrandraten"),
        "3.4.2(6)": ("Hardwood and beech", "Laubholz und Buche"),
        "3.4.2(7)": ("Laminated veneer lumber", "Furnierschichtholz"),
        "3.5(1)P": ("Glue lines last through the fire", "Klebefugen überdauern den Brand"),
        "3.5(2)": ("Suitable adhesives", "Geeignete Klebstoffe"),
    },
)

register(
    EN1995_1_2,
    {
        "4.1(1)": ("EN 1995-1-1 applies to the remaining section", "EN 1995-1-1 gilt für den Restquerschnitt"),
        "4.2.1(1)": ("Choice of the method", "Wahl des Verfahrens"),
        "4.2.2(1)": ("The effective section", "Ideeller Restquerschnitt"),
        "4.2.2(2)": ("The layer without strength on bare faces", "Schicht ohne Festigkeit an ungeschützten Seiten"),
        "4.2.2(5)": ("No further loss of strength", "Keine weitere Abminderung"),
        "4.3.1(1)": ("Compression across the grain", "Druck rechtwinklig zur Faser"),
        "4.3.1(2)": ("Shear, and notched beams", "Schub und Ausklinkungen"),
        "4.3.2(1)": ("Beams whose bracing fails", "Balken, deren Aussteifung versagt"),
        "4.3.3(1)": ("Columns whose bracing fails", "Stützen, deren Aussteifung versagt"),
        "4.3.5(1)": ("Bracing outlasts the fire", "Aussteifung überdauert den Brand"),
    },
    timber,
)

register(
    EN1995_1_2,
    {
        "4.2.3(1)": (
            "Scope of the reduced properties method",
            "Geltungsbereich der Methode mit reduzierten Eigenschaften",
        ),
        "4.2.3(2)": ("The residual section", "Verbleibender Restquerschnitt"),
        "4.2.3(3)": ("Modification factors", "Modifikationsbeiwerte"),
        "4.2.3(4)": ("The first 20 minutes", "Die ersten 20 Minuten"),
    },
    reduced_properties,
)

register(
    EN1995_1_2,
    {
        "4.3.3(2)": ("Buckling length of continuous columns", "Knicklänge durchlaufender Stützen"),
    },
    continuous,
)

register(
    EN1995_1_2,
    {
        "4.3.4(1)P": ("Joints soften in fire", "Weichere Verbindungen im Brandfall"),
        "4.3.4(2)": ("Slip modulus in fire", "Verschiebungsmodul im Brandfall"),
    },
    jointed,
)

register(
    EN1995_1_2,
    {
        "4.3.5(2)": ("Timber bracing keeps 60 %", "Aussteifung aus Holz behält 60 %"),
    },
    brace,
)


glued = equals("product", ("glulam", "LVL"), "the timber is glued", "das Holz ist verklebt")
by_section_4_2 = equals(
    "method", ("reduced_section", "reduced_properties"), "a method of 4.2 is used", "es gilt ein Verfahren nach 4.2"
)

to_confirm(
    EN1995_1_2,
    "3.5(1)P",
    "The adhesive keeps the glue lines whole for the required time.",
    "Der Klebstoff hält die Klebefugen über die geforderte Dauer.",
    when=(wooden, ~connection, glued),
)
to_confirm(
    EN1995_1_2,
    "3.5(1)P",
    "The adhesive between the plies keeps those that have not charred together for the required time.",
    "Der Klebstoff zwischen den Lagen hält die unverkohlten über die geforderte Dauer zusammen.",
    when=(timber, solid_panel),
)
to_confirm(
    EN1995_1_2,
    "4.3.5(1)",
    "The bracing behind the stated lengths outlasts the fire.",
    "Die Aussteifung, auf der die Längen beruhen, überdauert den Brand.",
    when=(timber, braced),
)
followed(
    EN1995_1_2,
    "3.4.1(1)P",
    "Each face that the file names as exposed chars.",
    "Jede als beansprucht angegebene Seite brennt ab.",
    by="d_char",
)
followed(
    EN1995_1_2,
    "3.4.1(2)",
    "It is measured from the original surface.",
    "Sie zählt ab der ursprünglichen Oberfläche.",
    by="d_char",
)
followed(
    EN1995_1_2,
    "3.4.1(3)",
    "The notional rate allows for the corners.",
    "Die ideelle Abbrandrate erfasst die Ecken.",
    by="beta_n",
)
followed(
    EN1995_1_2,
    "3.4.1(4)",
    "The charring depth marks that isotherm.",
    "Die Abbrandtiefe bezeichnet diese Isotherme.",
    by="d_char",
)
followed(
    EN1995_1_2,
    "3.4.1(5)",
    "Each face chars by its own protection.",
    "Jede Seite brennt nach ihrem eigenen Schutz ab.",
    by="d_char",
)
followed(
    EN1995_1_2,
    "3.4.2(7)",
    "The rate is that of Table 3.1.",
    "Es gilt die Abbrandrate der Tabelle 3.1.",
    by="beta_n",
    when=veneer,
)
followed(
    EN1995_1_2,
    "3.5(2)",
    "Phenolic and aminoplastic adhesives of type 1 meet 3.5(1).",
    "Phenol- und Aminoplastklebstoffe vom Typ 1 erfüllen 3.5(1).",
    when=glued,
)
followed(
    EN1995_1_2, "4.3.1(1)", "It is not checked, as allowed.", "Er wird wie zulässig nicht nachgewiesen.", when=timber
)
followed(
    EN1995_1_2,
    "4.3.1(2)",
    "Shear need not be checked; where it is known, it is shown as advice.",
    "Schub darf entfallen; wo er bekannt ist, erscheint er als Empfehlung.",
    when=(timber, ~jointed),
)
followed(
    EN1995_1_2,
    "4.3.1(2)",
    "The section is built up, so its shear is checked.",
    "Der Querschnitt ist zusammengesetzt; der Schub ist daher nachgewiesen.",
    when=(timber, jointed),
)
followed(
    EN1995_1_2,
    "4.3.2(1)",
    "The lateral buckling length is the one for the fire.",
    "Es gilt die Kipplänge für den Brandfall.",
    by="l_ef",
    when=bent_y,
)
followed(
    EN1995_1_2,
    "4.3.3(1)",
    "The buckling lengths are those for the fire.",
    "Es gelten die Knicklängen für den Brandfall.",
    by="l_fi_y l_fi_z",
    when=compressed,
)
followed(
    EN1995_1_2,
    "3.5(2)",
    "It names no adhesive for cross-laminated timber; the product's approval does.",
    "Für Brettsperrholz nennt der Absatz keinen Klebstoff; das tut die Zulassung.",
    when=(timber, solid_panel),
)
followed(
    EN1995_1_2,
    "4.2.1(1)",
    "The section is found by the method of 4.2.2 or 4.2.3.",
    "Der Querschnitt folgt dem Verfahren nach 4.2.2 oder 4.2.3.",
    when=(timber, by_section_4_2),
)
to_confirm(
    EN1995_1_2,
    "4.3.5(1)",
    "The supports keep the member from twisting throughout the fire.",
    "Die Auflager halten das Bauteil während des ganzen Brandes gegen Verdrehen.",
    when=(timber, bent_y, unbraced_span),
)
