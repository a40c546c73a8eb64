"""The register of Annex B."""

from fireclause.engine import register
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
