"""The register of Annex B, and how its paragraphs without a formula are met."""

from fireclause.engine import followed, register
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.register_basis import advanced

register(
    EN1995_1_2,
    {
        "B.1(2)": ("Uses of advanced methods", "Anwendung allgemeiner Verfahren"),
        "B.1(3)": ("Ambient temperature", "Umgebungstemperatur"),
        "B.1(4)": ("The thermal model rests on heat transfer", "Thermisches Modell nach der Wärmeübertragung"),
        "B.1(5)": ("Thermal properties change with temperature", "Temperaturabhängige thermische Eigenschaften"),
        "B.1(6)": ("Moisture", "Feuchte"),
        "B.1(7)": ("Mechanical properties change with temperature", "Temperaturabhängige mechanische Eigenschaften"),
        "B.1(8)": ("Transient creep", "Vorübergehendes thermisches Kriechen"),
        "B.1(9)": ("Thermal strains of other materials", "Wärmedehnungen anderer Baustoffe"),
        "B.1(10)": ("Nonlinear behaviour", "Nichtlineares Materialverhalten"),
        "B.2(1)": ("Thermal properties of softwood", "Thermische Eigenschaften von Nadelholz"),
        "B.3(1)": ("Strength and stiffness by temperature", "Festigkeit und Steifigkeit nach der Temperatur"),
        "B.3(2)": ("Compression across the grain", "Druck quer zur Faser"),
        "B.3(3)": ("Rolling shear", "Rollschub"),
    },
    advanced,
)

_THERMAL = (
    "Heat conduction is solved from 20 °C with the effective properties of B.2, moisture included.",
    "Die Wärmeleitung wird ab 20 °C mit den wirksamen Kennwerten aus B.2 gelöst, samt Feuchte.",
)
_MECHANICAL = (
    "The resistance is integrated with the factors of B.3, which include creep. Compressed fibres yield.",
    "Die Tragfähigkeit wird mit den Faktoren aus B.3 integriert, die das Kriechen enthalten. Druckfasern fließen.",
)
for _paragraph in ("3.3(1)", "B.1(2)", "B.1(3)", "B.1(4)", "B.1(5)", "B.1(6)"):
    followed(EN1995_1_2, _paragraph, *_THERMAL, by="field", when=advanced)
for _paragraph in ("3.2(2)", "4.4(1)P", "B.1(7)", "B.1(8)", "B.1(10)"):
    followed(EN1995_1_2, _paragraph, *_MECHANICAL, when=advanced)
followed(EN1995_1_2, "B.1(9)", "The member is of timber alone.", "Das Bauteil besteht nur aus Holz.", when=advanced)
for _paragraph in ("B.3(2)", "B.3(3)"):
    followed(
        EN1995_1_2, _paragraph, "No check needs this stress.", "Kein Nachweis braucht diese Spannung.", when=advanced
    )
