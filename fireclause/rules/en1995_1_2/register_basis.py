"""The register of section 2 and 3.1 to 3.3, and how their paragraphs without a formula are met."""

from fireclause.engine import equals, followed, register
from fireclause.rules.en1991_1_2.annex_a import parametric
from fireclause.rules.en1991_1_2.section_4 import from_design
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics.frames import heated, in_frame

advanced = equals("method", "advanced", "the advanced method is used", "es gilt das allgemeine Berechnungsverfahren")

register(
    EN1995_1_2,
    {
        "2.1.1(1)P": ("The structure bears its load for the required time", "Tragfähigkeit über die geforderte Dauer"),
        "2.1.1(3)P": (
            "Deformation, where a protection or a separating element is sensitive to it",
            "Verformungen, wo Bekleidung oder Raumabschluss es verlangen",
        ),
        "2.1.1(4)": ("Where deformation may be left out", "Wann Verformungen entfallen dürfen"),
        "2.1.2(1)P": ("Which of the criteria R, E and I apply", "Maßgebende Kriterien R, E und I"),
        "2.1.2(2)": ("Criterion R", "Kriterium R"),
        "2.2(1)P": ("Actions by EN 1991-1-2", "Einwirkungen nach EN 1991-1-2"),
        "2.3(1)P": ("Design strength and stiffness", "Bemessungswerte der Festigkeit und Steifigkeit"),
        "2.3(3)": ("The 20 % fractile of a property", "20 %-Fraktile einer Eigenschaft"),
        "2.4.1(1)P": ("The structural model suits the fire", "Tragwerksmodell für den Brandfall"),
        "2.4.1(2)P": ("Effects do not exceed resistances", "Beanspruchung höchstens gleich der Beanspruchbarkeit"),
        "2.4.1(3)": ("Extent of the analysis", "Umfang der Tragwerksberechnung"),
        "2.4.1(4)P": ("Thermal expansion of other materials", "Wärmedehnung anderer Baustoffe"),
        "2.4.2(1)": ("Forces from the accidental combination", "Schnittgrößen aus der außergewöhnlichen Kombination"),
        "2.4.2(2)": ("Forces from the cold design", "Schnittgrößen aus der kalten Bemessung"),
        "2.4.2(3)": ("The reduction factor for the load", "Abminderungsfaktor der Einwirkungen"),
        "2.4.2(4)": ("Supports stay as they are", "Gleichbleibende Lagerung"),
        "3.1(1)P": ("Properties are characteristic values", "Eigenschaften als charakteristische Werte"),
        "3.1(2)P": ("Properties at 20 °C", "Eigenschaften bei 20 °C"),
    },
)

register(
    EN1995_1_2,
    {
        "2.1.3(1)": ("Load bearing through the whole fire", "Tragfähigkeit während des ganzen Brandes"),
    },
    parametric,
)

register(
    EN1995_1_2,
    {
        "2.2(2)": ("Emissivity of timber and gypsum", "Emissivität von Holz und Gips"),
        "3.2(2)": ("Nonlinear behaviour in compression", "Nichtlineares Verhalten unter Druck"),
        "3.3(1)": ("Thermal properties calibrated by tests", "An Versuchen kalibrierte thermische Eigenschaften"),
        "4.4(1)P": ("Advanced methods give a realistic analysis", "Wirklichkeitsnahe allgemeine Verfahren"),
    },
    advanced,
)

register(
    EN1995_1_2,
    {
        "2.4.3(1)": ("Forces on a part of the structure", "Schnittgrößen für Teiltragwerke"),
        "2.4.3(2)": ("Its boundary forces from the cold analysis", "Randkräfte aus der kalten Berechnung"),
        "2.4.3(3)": ("Choice of the part", "Wahl des Teiltragwerks"),
        "2.4.3(4)P": ("Failure modes and thermal effects within it", "Versagensarten und Temperatureinflüsse darin"),
        "2.4.3(5)": ("Its boundaries stay as they are", "Gleichbleibende Randbedingungen"),
        "2.4.4(1)P": ("Analysis of the whole structure", "Berechnung des Gesamttragwerks"),
    },
    in_frame,
)

_CHECKS = "tension compression bending buckling_y buckling_z lateral_buckling"

followed(
    EN1995_1_2,
    "2.1.1(1)P",
    "The checks are made at the required time.",
    "Die Nachweise gelten für die geforderte Dauer.",
    by=_CHECKS,
)
followed(
    EN1995_1_2, "2.1.1(3)P", "Deformation is not checked, as 2.1.1(4) allows.", "Verformungen entfallen nach 2.1.1(4)."
)
followed(
    EN1995_1_2,
    "2.1.1(4)",
    "No protection is credited other than by this standard's own rules.",
    "Bekleidungen zählen nur nach den Regeln dieser Norm.",
)
followed(EN1995_1_2, "2.1.2(1)P", "The requirement names the criteria.", "Die Anforderung nennt die Kriterien.", by="t")
followed(
    EN1995_1_2,
    "2.1.2(2)",
    "The checks are made at the required time.",
    "Die Nachweise gelten für die geforderte Dauer.",
    by=_CHECKS,
)
followed(
    EN1995_1_2,
    "2.2(1)P",
    "The fire and the forces follow EN 1991-1-2.",
    "Brand und Schnittgrößen folgen EN 1991-1-2.",
    by="fire_model",
)
followed(
    EN1995_1_2,
    "2.4.1(1)P",
    "The forces and lengths are those that the files state for the fire.",
    "Es gelten die für den Brandfall angegebenen Schnittgrößen und Längen.",
)
followed(
    EN1995_1_2,
    "2.4.1(2)P",
    "Each check is an effect over its resistance.",
    "Jeder Nachweis ist eine Beanspruchung durch ihre Beanspruchbarkeit.",
    by=_CHECKS,
)
followed(EN1995_1_2, "2.4.1(3)", "Each member is checked on its own.", "Jedes Bauteil wird einzeln nachgewiesen.")
followed(
    EN1995_1_2,
    "2.4.1(4)P",
    "Forces from the expansion of other materials must be part of the stated forces.",
    "Kräfte aus der Dehnung anderer Baustoffe müssen in den Schnittgrößen enthalten sein.",
    when=~heated,
)
followed(
    EN1995_1_2,
    "2.4.2(1)",
    "The forces at the start of the fire hold throughout.",
    "Die Schnittgrößen zu Brandbeginn gelten durchgehend.",
    by="N_fi M_y_fi M_z_fi",
    when=~from_design,
)
followed(
    EN1995_1_2,
    "2.4.2(2)",
    "The cold design forces are reduced.",
    "Die kalten Bemessungsschnittgrößen werden abgemindert.",
    by="eta_fi",
    when=from_design,
)
followed(
    EN1995_1_2,
    "2.4.2(4)",
    "Lengths and forces do not change with time.",
    "Längen und Schnittgrößen ändern sich nicht mit der Zeit.",
    when=~heated,
)
followed(
    EN1995_1_2,
    "3.1(1)P",
    "The strengths are characteristic values.",
    "Die Festigkeiten sind charakteristische Werte.",
    by="f_m_k f_t_0_k f_c_0_k f_v_k",
)
followed(
    EN1995_1_2,
    "3.1(2)P",
    "They are those of the cold design.",
    "Es sind die der Bemessung bei Normaltemperatur.",
    by="f_m_k f_t_0_k f_c_0_k f_v_k E_0_05",
)
