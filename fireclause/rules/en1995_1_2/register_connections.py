"""The register of section 6."""

from fireclause.engine import never, register, to_confirm
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics.members import timber

connection = never("the element is a connection", "das Element ist eine Verbindung")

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
        "6.2.1.1(1)": ("Fire resistance of unprotected joints", "Feuerwiderstand ungeschützter Verbindungen"),
        "6.2.1.1(2)": ("Longer times through larger sizes", "Längere Dauer durch größere Maße"),
        "6.2.1.1(3)": ("Heat flux through the fastener", "Wärmefluss durch das Verbindungsmittel"),
        "6.2.1.2(1)": ("Joints behind wood or type A and H", "Verbindungen hinter Holz oder Typ A und H"),
        "6.2.1.2(2)": ("Joints behind type F", "Verbindungen hinter Typ F"),
        "6.2.1.2(3)": ("Glued-in plugs", "Eingeleimte Holzdübel"),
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
        "6.3.1(1)": ("Outer steel plates", "Außen liegende Stahlbleche"),
        "6.3.1(2)": ("Their section factor", "Ihr Profilfaktor"),
        "6.3.2(1)": ("Plates covered with wood", "Mit Holz abgedeckte Bleche"),
        "6.3.2(2)": ("Plates with other protection", "Anders geschützte Bleche"),
        "6.4(1)": ("Screws in withdrawal, shielded from the fire", "Geschützte Schrauben auf Herausziehen"),
        "6.4(2)": ("Their design resistance", "Ihre Beanspruchbarkeit"),
        "6.4(3)": ("Reduction by the side cover", "Abminderung nach der seitlichen Überdeckung"),
        "6.4(4)": ("Screws with equal covers", "Schrauben mit gleichen Überdeckungen"),
    },
    connection,
)

to_confirm(
    EN1995_1_2,
    "6.1(1)",
    "The member's connections last as long as it must.",
    "Die Anschlüsse des Bauteils halten so lange wie das Bauteil.",
    when=timber,
)
