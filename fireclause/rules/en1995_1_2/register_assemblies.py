"""The register of what concerns walls and floors: sections 5 and 7.1, and Annexes C, D and E."""

from fireclause.engine import register
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.annex_c import filled
from fireclause.rules.en1995_1_2.section_5 import asks_R, assembly, floor

register(
    EN1995_1_2,
    {
        "2.1.1(2)P": ("Separating elements keep their function", "Raumabschluss bleibt erhalten"),
        "2.1.2(3)": ("Criterion I", "Kriterium I"),
        "2.1.3(2)": ("Separation under a parametric fire", "Raumabschluss bei parametrischem Brand"),
        "4.2.2(4)": (
            "The layer without strength on faces towards a void",
            "Schicht ohne Festigkeit an Seiten zum Hohlraum",
        ),
        "5.1(1)": ("Walls and floors; separation up to 60 minutes", "Wände und Decken; Raumabschluss bis 60 Minuten"),
        "5.2(1)P": ("Fire on both sides where nothing is separated", "Beidseitiger Brand ohne Raumabschluss"),
        "5.3(1)": ("Materials and their places in the assembly", "Baustoffe und ihre Lage im Bauteil"),
        "7.1.1(1)": ("Spacing of studs and joists", "Abstand der Stiele und Balken"),
        "7.1.1(2)": ("Least thickness of wall panels", "Mindestdicke der Wandbeplankung"),
        "7.1.1(3)": ("Least density of single wood-based panels", "Mindestrohdichte einlagiger Holzwerkstoffplatten"),
        "7.1.2(1)": ("Panels are fixed to timber", "Befestigung der Platten am Holz"),
        "7.1.2(2)": ("Fasteners of wooden panels", "Verbindungsmittel von Holzwerkstoffplatten"),
        "7.1.2(3)": ("Fasteners of type A and H", "Verbindungsmittel von Typ A und H"),
        "7.1.2(4)": ("Penetration for type F", "Verankerung bei Typ F"),
        "7.1.2(5)": ("Tight joints", "Dichte Stöße"),
        "7.1.2(6)": ("Staggered joints", "Versetzte Stöße"),
        "7.1.3(1)": ("Insulation stays in place", "Die Dämmung bleibt an ihrem Platz"),
        "C.1(1)": ("Scope of the method for filled cavities", "Geltungsbereich für gedämmte Hohlräume"),
        "C.2.1(1)": ("The notional residual section", "Ideeller Restquerschnitt"),
        "C.2.1(2)": ("Charring rates", "Abbrandraten"),
        "C.2.1(3)": ("Factor for the width", "Querschnittsfaktor"),
        "C.2.1(4)": ("Insulation factor", "Dämmungsfaktor"),
        "C.2.1(5)": ("Factor after the lining fails", "Faktor nach dem Versagen der Bekleidung"),
        "C.2.1(6)": ("Glass wool", "Glaswolle"),
        "C.2.2(1)": ("Start of charring behind wood-based panels", "Abbrandbeginn hinter Holzwerkstoffen"),
        "C.2.2(2)": ("Start of charring behind gypsum", "Abbrandbeginn hinter Gipsplatten"),
        "C.2.3(1)": ("Failure time of wood-based panels", "Versagenszeit von Holzwerkstoffen"),
        "C.2.3(2)": ("Failure time of type A and H", "Versagenszeit von Typ A und H"),
        "C.2.3(3)": ("Failure time of type F", "Versagenszeit von Typ F"),
        "C.2.3(4)": ("Its thermal failure, from tests", "Ihr thermisches Versagen, aus Versuchen"),
        "C.2.3(5)": ("Pull-out of the fasteners", "Herausziehen der Verbindungsmittel"),
        "C.2.3(6)": ("Linings on steel channels", "Bekleidungen an Stahlprofilen"),
        "C.3(1)": ("Modification factor for strength", "Modifikationsbeiwert der Festigkeit"),
        "C.3(2)": ("Modification factor for stiffness", "Modifikationsbeiwert der Steifigkeit"),
        "D.1(1)": ("Void cavities, under the standard fire", "Ungedämmte Hohlräume im Normbrand"),
        "D.1(2)": ("Phases of charring", "Phasen des Abbrands"),
        "D.2(1)": ("Charring rates", "Abbrandraten"),
        "D.3(1)": ("Start of charring behind wood-based panels", "Abbrandbeginn hinter Holzwerkstoffen"),
        "D.3(2)": ("Start of charring behind gypsum", "Abbrandbeginn hinter Gipsplatten"),
        "D.4(1)": ("Failure time of wooden linings", "Versagenszeit von Holzbekleidungen"),
        "D.4(2)": ("Failure time of gypsum", "Versagenszeit von Gipsplatten"),
        "E.1(1)": (
            "The far lining is fixed in unburnt timber",
            "Befestigung der abgewandten Bekleidung in unverbranntem Holz",
        ),
        "E.1(2)": ("Integrity follows from insulation", "Raumabschluss folgt aus der Wärmedämmung"),
        "E.1(3)": ("Materials that the method covers", "Erfasste Baustoffe"),
        "E.1(4)": ("The insulation time reaches the required time", "Dämmzeit erreicht die geforderte Dauer"),
        "E.2.1(1)": ("Sum over the layers, along each heat path", "Summe der Lagen je Wärmedurchgangsweg"),
        "E.2.1(2)": ("A single layer", "Eine einzelne Lage"),
        "E.2.2(1)": ("Basic values hold up to 60 minutes", "Grundwerte gelten bis 60 Minuten"),
        "E.2.2(2)": ("Basic values of panels", "Grundwerte der Platten"),
        "E.2.2(3)": ("Basic values of insulation", "Grundwerte der Dämmung"),
        "E.2.2(4)": ("Basic value of a void", "Grundwert eines Hohlraums"),
        "E.2.3(1)": ("Position factors with single linings", "Positionsbeiwerte bei einlagiger Bekleidung"),
        "E.2.3(2)": ("Position factors with double linings", "Positionsbeiwerte bei zweilagiger Bekleidung"),
        "E.2.3(3)": ("Floors exposed from below", "Von unten beanspruchte Decken"),
        "E.2.4(1)": ("Backed joints", "Hinterlegte Fugen"),
        "E.2.4(2)": ("Joints that are not backed", "Nicht hinterlegte Fugen"),
        "E.2.4(3)": ("Joints in the insulation", "Fugen der Dämmung"),
    },
    assembly,
)

register(
    EN1995_1_2,
    {
        "C.2.3(7)": (
            "Steel channels that hold the insulation (illegible in the copy used)",
            "Stahlprofile, die die Dämmung halten (in der Vorlage unlesbar)",
        ),
    },
    floor,
    asks_R,
    filled,
)
