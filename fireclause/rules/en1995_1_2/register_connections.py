"""The register of section 6, and what it leaves to the engineer."""

from fireclause.engine import followed, register, to_confirm
from fireclause.rules.en1991_1_2.section_4 import from_design
from fireclause.rules.en1993_1_2.section_4_2_3_beams import insulated
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_6_1 import (
    bolted,
    connection,
    covered,
    doweled,
    enlarged,
    in_shear,
    in_withdrawal,
    lined,
    outer_plates,
    reduced_load,
    slotted_in,
    wood_sides,
)
from fireclause.rules.en1995_1_2.section_6_3 import plates_covered
from fireclause.rules.mechanics.members import timber

register(
    EN1995_1_2,
    {
        "6.1(1)": ("Connections, for up to 60 minutes", "Verbindungen bis 60 Minuten"),
    },
)

register(
    EN1995_1_2,
    {
        "2.3(2)P": ("Design resistance of a connection", "Bemessungswert der Beanspruchbarkeit einer Verbindung"),
        "2.3(4)": ("Its 20 % fractile", "Seine 20 %-Fraktile"),
        "6.1(2)": ("Symmetrical joints in double shear", "Symmetrische, zweischnittige Verbindungen"),
    },
    connection,
)

register(
    EN1995_1_2,
    {
        "6.2.1.1(1)": ("Fire resistance of unprotected joints", "Feuerwiderstand ungeschützter Verbindungen"),
        "6.2.1.1(2)": ("Longer times through larger sizes", "Längere Dauer durch größere Maße"),
        "6.2.1.1(3)": ("Heat flux through the fastener", "Wärmefluss durch das Verbindungsmittel"),
        "6.2.1.2(1)": ("Joints behind wood or type A and H", "Verbindungen hinter Holz oder Typ A und H"),
        "6.2.1.2(2)": ("Joints behind type F", "Verbindungen hinter Typ F"),
        "6.2.1.2(3)": ("Glued-in plugs", "Eingeleimte Holzstopfen"),
        "6.2.1.2(4)": ("The protection stays in place", "Die Bekleidung fällt nicht ab"),
        "6.2.1.2(5)": ("Cover over bolt heads", "Abdeckung der Bolzenköpfe"),
        "6.2.1.2(6)": ("Spacing of the protection's fasteners", "Abstände der Befestigung der Bekleidung"),
        "6.2.1.2(7)": ("Their penetration", "Ihre Verankerungslänge"),
        "6.2.1.3(1)": ("Width of slotted-in plates", "Breite innen liegender Bleche"),
        "6.2.1.3(2)": ("Protected edges of such plates", "Geschützte Ränder solcher Bleche"),
        "6.2.2.1(1)": ("Least thickness of the side members", "Mindestdicke der Seitenhölzer"),
        "6.2.2.1(2)": (
            "Resistance by the reduced load method",
            "Beanspruchbarkeit nach der Methode mit reduzierten Beanspruchungen",
        ),
        "6.2.2.1(3)": ("Fire resistance under a given load", "Feuerwiderstandsdauer unter gegebener Last"),
        "6.2.2.1(4)": ("Projecting dowels", "Überstehende Stabdübel"),
        "6.2.2.1(5)": ("Bolts together with dowels", "Bolzen zusammen mit Stabdübeln"),
        "6.2.2.1(6)": ("Larger sizes for nails and screws", "Größere Maße bei Nägeln und Schrauben"),
        "6.2.2.2(1)": (
            "Protected joints by the reduced load method",
            "Geschützte Verbindungen mit reduzierten Beanspruchungen",
        ),
        "6.2.2.2(2)": ("Larger distances in place of end protection", "Größere Abstände statt Schutz der Stirnflächen"),
    },
    connection,
    in_shear,
)

register(
    EN1995_1_2,
    {
        "6.3.1(1)": ("Outer steel plates", "Außen liegende Stahlbleche"),
        "6.3.1(2)": ("Their section factor", "Ihr Profilfaktor"),
        "6.3.2(1)": ("Plates covered with wood", "Mit Holz abgedeckte Bleche"),
        "6.3.2(2)": ("Plates with other protection", "Anders geschützte Bleche"),
    },
    connection,
    outer_plates,
)

register(
    EN1995_1_2,
    {
        "6.4(1)": ("Screws in withdrawal, shielded from the fire", "Geschützte Schrauben auf Herausziehen"),
        "6.4(2)": ("Their design resistance", "Ihre Beanspruchbarkeit"),
        "6.4(3)": ("Reduction by the side cover", "Abminderung nach der seitlichen Überdeckung"),
        "6.4(4)": ("Screws with equal covers", "Schrauben mit gleichen Überdeckungen"),
    },
    connection,
    in_withdrawal,
)

to_confirm(
    EN1995_1_2,
    "6.1(1)",
    "The member's connections last as long as it must.",
    "Die Anschlüsse des Bauteils halten so lange wie das Bauteil.",
    when=timber,
)
to_confirm(
    EN1995_1_2,
    "6.1(2)",
    "The joint is symmetrical, in double shear, and meets EN 1995-1-1 section 8 at normal temperature, spacings and "
    "distances included. The timber members are checked on their own.",
    "Die Verbindung ist symmetrisch und zweischnittig und erfüllt kalt EN 1995-1-1 Abschnitt 8 samt Abständen. Die "
    "Hölzer sind gesondert nachgewiesen.",
    when=in_shear,
)
to_confirm(
    EN1995_1_2,
    "6.2.1.1(2)",
    "No fastener stands out of the timber, and the side members are wider by the extra edge distances.",
    "Kein Verbindungsmittel steht über, und die Seitenhölzer sind um die Zuschläge der Randabstände breiter.",
    when=enlarged,
)
to_confirm(
    EN1995_1_2,
    "6.2.1.2(3)",
    "The plugs are glued in, and plugs or cover char no faster than the members.",
    "Die Holzstopfen sind eingeleimt; sie und die Abdeckung brennen nicht schneller ab als die Hölzer.",
    when=(wood_sides, covered),
)
to_confirm(
    EN1995_1_2,
    "6.2.1.2(4)",
    "The lining stays on until charring starts; type F that is credited as such, for the whole time.",
    "Die Bekleidung hält bis zum Beginn des Abbrands; als Typ F angerechnete Platten über die ganze Dauer.",
    when=lined,
)
to_confirm(
    EN1995_1_2,
    "6.2.1.2(5)",
    "The bolt heads lie under a cover as thick as a_fi.",
    "Die Bolzenköpfe liegen unter einer Abdeckung der Dicke a_fi.",
    when=(lined, bolted),
)
to_confirm(
    EN1995_1_2,
    "6.2.1.2(6)",
    "The lining's fasteners are at most 100 mm apart along its edges and 300 mm elsewhere, and at least a_fi from "
    "the edges.",
    "Die Befestiger der Bekleidung haben am Rand höchstens 100 mm, sonst 300 mm Abstand, und mindestens a_fi "
    "Randabstand.",
    when=lined,
)
to_confirm(
    EN1995_1_2,
    "6.2.1.2(7)",
    "They reach 6 diameters into the timber; for type F, 10 mm into timber that does not char.",
    "Sie reichen 6 Durchmesser ins Holz, bei Typ F 10 mm ins unverkohlte Holz.",
    when=lined,
)
to_confirm(
    EN1995_1_2,
    "6.2.1.3(1)",
    "The plate does not stand out of the timber.",
    "Das Blech steht nicht über das Holz über.",
    when=slotted_in,
)
to_confirm(
    EN1995_1_2,
    "6.2.2.1(4)",
    "No dowel stands out by more than 5 mm, and there is a bolt for every four dowels, as Table 6.3 presumes.",
    "Kein Stabdübel steht mehr als 5 mm über, und auf vier Stabdübel kommt ein Bolzen, wie es Tabelle 6.3 voraussetzt.",
    when=(reduced_load, doweled),
)
followed(
    EN1995_1_2,
    "6.2.2.2(1)",
    "The protection is judged by 6.2.1.2, with the time that the joint lasts under its load.",
    "Der Schutz wird nach 6.2.1.2 beurteilt, mit der Dauer der Verbindung unter ihrer Last.",
    by="t_lined t_ends",
    when=(reduced_load, wood_sides),
)
to_confirm(
    EN1995_1_2,
    "6.3.1(1)",
    "The plates carry axial force alone, every hole holds a fastener, and bearing and the steel of the fasteners "
    "hold at the temperature of the plates.",
    "Die Bleche tragen nur Normalkraft, jedes Loch ist besetzt, und Lochleibung und Verbindungsmittel halten bei "
    "der Temperatur der Bleche.",
    when=(outer_plates, ~plates_covered),
)
to_confirm(
    EN1995_1_2,
    "6.3.2(1)",
    "The cover encloses the plates, edges included, and chars no faster than the members.",
    "Die Abdeckung umschließt die Bleche samt Rändern und brennt nicht schneller ab als die Hölzer.",
    when=(outer_plates, plates_covered),
)
followed(
    EN1995_1_2,
    "6.3.2(2)",
    "The insulated plates heat up by EN 1993-1-2.",
    "Die bekleideten Bleche erwärmen sich nach EN 1993-1-2.",
    by="theta_a",
    when=(outer_plates, insulated),
)
to_confirm(
    EN1995_1_2,
    "6.4(1)",
    "The fire reaches no part of the screws directly, and they meet EN 1995-1-1 at normal temperature.",
    "Die Schrauben sind nirgends direkt beflammt und erfüllen kalt EN 1995-1-1.",
    when=in_withdrawal,
)

_CHECKS = "joint_duration fastener_shear steel_plates withdrawal"
_AT_THE_TIME = (
    "The joint is checked at the required time.",
    "Die Verbindung ist für die geforderte Dauer nachgewiesen.",
)
_COLD = ("R_k is the characteristic value at 20 °C.", "R_k ist der charakteristische Wert bei 20 °C.")

followed(EN1995_1_2, "2.1.1(1)P", *_AT_THE_TIME, by=_CHECKS, when=connection)
followed(EN1995_1_2, "2.1.2(2)", *_AT_THE_TIME, by=_CHECKS, when=connection)
followed(EN1995_1_2, "2.4.1(2)P", *_AT_THE_TIME, by=_CHECKS, when=connection)
followed(EN1995_1_2, "3.1(1)P", *_COLD, by="R_k", when=connection)
followed(EN1995_1_2, "3.1(2)P", *_COLD, by="R_k", when=connection)
followed(
    EN1995_1_2,
    "2.4.2(1)",
    "The force on the joint at the start of the fire holds throughout.",
    "Die Kraft in der Verbindung zu Brandbeginn gilt durchgehend.",
    by="V_fi",
    when=(in_shear, ~from_design),
)
