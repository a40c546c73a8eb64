"""The register of EN 1993-1-2, by subclause. Its numbers come from secondary sources."""

from fireclause.engine import Evidence, condition, followed, never, register, to_confirm
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2.annex_c import stainless
from fireclause.rules.en1993_1_2.annex_d import with_joints
from fireclause.rules.en1993_1_2.annex_e import slender
from fireclause.rules.en1993_1_2.coatings import by_table
from fireclause.rules.en1993_1_2.section_4_2_3_beams import insulated, may_buckle_laterally
from fireclause.rules.mechanics.bracing import braced
from fireclause.rules.mechanics.fibre_model import modelled
from fireclause.rules.mechanics.frames import heated, in_frame
from fireclause.rules.mechanics.heat_conduction import by_field
from fireclause.rules.mechanics.members import steel, unbraced_span

screened = never("heat screens protect the steel", "Wärmeschilde schützen den Stahl")
outside = never("the steel stands outside the building", "der Stahl steht außerhalb des Gebäudes")
hardening = never("strain hardening is credited", "die Verfestigung wird angesetzt")


@condition("an advanced model is used", "ein allgemeines Verfahren wird verwendet")
def advanced(heating: str | None, analysis: str | None) -> bool:
    return heating == "field" or analysis == "nonlinear"


register(
    EN1993_1_2,
    {
        "2.1": ("Requirements", "Anforderungen"),
        "2.2": ("Actions and emissivity", "Einwirkungen und Emissivität"),
        "2.3": ("Design values of the material", "Bemessungswerte der Materialeigenschaften"),
        "2.4.1": ("Effects do not exceed resistances", "Beanspruchung höchstens gleich der Beanspruchbarkeit"),
        "2.4.2": ("Analysis of a member", "Bauteilberechnung"),
        "3.2.1": ("Strength and stiffness of carbon steel", "Festigkeit und Steifigkeit von Kohlenstoffstahl"),
        "3.2.2": ("Density", "Dichte"),
        "3.4.1.2": ("Specific heat", "Spezifische Wärmekapazität"),
        "3.4.3": ("Properties of protection materials", "Eigenschaften von Brandschutzmaterialien"),
        "4.2.1": ("Simple models, and the member's joints", "Vereinfachte Verfahren und Anschlüsse"),
        "4.2.2": ("Classification", "Querschnittsklassifizierung"),
        "4.2.3.1": ("Tension members", "Zugglieder"),
        "4.2.3.2": ("Compression members", "Druckglieder"),
        "4.2.3.3": ("Beams of class 1 and 2", "Träger der Klassen 1 und 2"),
        "4.2.3.4": ("Beams of class 3", "Träger der Klasse 3"),
        "4.2.3.5": ("Bending with compression", "Biegung mit Druck"),
        "4.2.3.6": ("Class 4 sections", "Querschnitte der Klasse 4"),
        "4.2.4": ("Critical temperature", "Kritische Temperatur"),
        "4.2.5.1": ("Heating of bare steel", "Erwärmung von ungeschütztem Stahl"),
        "4.2.5.2": ("Heating of insulated steel", "Erwärmung von bekleidetem Stahl"),
    },
)

register(
    EN1993_1_2,
    {
        "2.4.3": ("Analysis of a part of the structure", "Berechnung von Teiltragwerken"),
        "2.4.4": ("Analysis of the whole structure", "Berechnung des Gesamttragwerks"),
        "3.4.1.1": ("Thermal elongation", "Thermische Dehnung"),
    },
    in_frame,
)

register(
    EN1993_1_2,
    {
        "3.4.1.3": ("Thermal conductivity", "Wärmeleitfähigkeit"),
    },
    by_field,
)

register(EN1993_1_2, {"4.3": ("Advanced models", "Allgemeine Berechnungsverfahren")}, advanced)

register(
    EN1993_1_2,
    {
        "4.2.5.3": ("Steel behind heat screens", "Stahl hinter Wärmeschilden"),
    },
    screened,
)

register(
    EN1993_1_2,
    {
        "4.2.5.4": ("External steelwork", "Außen liegende Stahlbauteile"),
        "Annex B": ("Heat transfer to external steelwork", "Wärmeübertragung auf außen liegende Bauteile"),
    },
    outside,
)

register(
    EN1993_1_2,
    {
        "Annex A": ("Strain hardening", "Verfestigung"),
    },
    hardening,
)

register(
    EN1993_1_2,
    {
        "Annex C": ("Stainless steel", "Nichtrostender Stahl"),
    },
    stainless,
)

register(
    EN1993_1_2,
    {
        "Annex D": ("Bolts and welds", "Schrauben und Schweißnähte"),
    },
    with_joints,
)

register(
    EN1993_1_2,
    {
        "Annex E": ("Resistance of class 4 sections", "Tragfähigkeit von Querschnitten der Klasse 4"),
    },
    *slender,
)

_CHECKS = "tension buckling bending shear lateral_buckling"

followed(
    EN1993_1_2,
    "2.1",
    "The checks are made for the required time.",
    "Die Nachweise gelten für die geforderte Dauer.",
    by=_CHECKS,
)
followed(
    EN1993_1_2,
    "2.4.1",
    "Each check is an effect over its resistance.",
    "Jeder Nachweis ist eine Beanspruchung durch ihre Beanspruchbarkeit.",
    by=_CHECKS,
)
followed(
    EN1993_1_2,
    "2.4.2",
    "The forces at the start of the fire hold throughout; restrained expansion is left out.",
    "Die Schnittgrößen zu Brandbeginn gelten durchgehend; Zwang aus Dehnung bleibt außer Ansatz.",
    when=(steel, ~heated, ~modelled),
)
to_confirm(
    EN1993_1_2,
    "2.4.2",
    "The bracing behind the stated lengths outlasts the fire.",
    "Die Aussteifung, auf der die Längen beruhen, überdauert den Brand.",
    when=(steel, braced),
)
to_confirm(
    EN1993_1_2,
    "3.4.3",
    "The insulation's properties come from fire tests, and it stays in place.",
    "Die Kennwerte der Bekleidung stammen aus Brandversuchen, und sie fällt nicht ab.",
    when=(steel, insulated, ~by_table),
    evidence=Evidence.UNCONFIRMED,
)
to_confirm(
    EN1993_1_2,
    "4.2.1",
    "The member's joints last as long as it must.",
    "Die Anschlüsse des Bauteils halten so lange wie das Bauteil.",
    when=(steel, ~with_joints),
)
to_confirm(
    EN1993_1_2,
    "2.4.2",
    "The supports keep the member from twisting throughout the fire.",
    "Die Auflager halten das Bauteil während des ganzen Brandes gegen Verdrehen.",
    when=(*may_buckle_laterally, unbraced_span),
)
