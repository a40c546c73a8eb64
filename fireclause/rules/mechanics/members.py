"""The symbols and conditions that members of every material share."""

from fireclause.engine import Each, condition, declare, equals, premise, rule, shown, stated, warning
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS

declare(
    system=("", "kind of construction", "Bauart"),
    shape=("", "shape of the section", "Querschnittsform"),
    method=("", "method of verification", "Nachweisverfahren"),
    floor_plate=("", "the element is a floor that can separate", "das Bauteil ist eine raumabschließende Decke"),
    face=("", "face exposed to the fire", "brandbeanspruchte Seite"),
    n_sides=("-", "exposed faces among left and right", "brandbeanspruchte Seitenflächen"),
    n_edges=("-", "exposed faces among top and bottom", "brandbeanspruchte Ober- und Unterseiten"),
    top_exposed=("", "the fire reaches the top", "der Brand erreicht die Oberseite"),
    b=("mm", "width", "Breite"),
    h=("mm", "depth", "Höhe"),
    d=("mm", "diameter", "Durchmesser"),
    L=("mm", "span", "Stützweite"),
    l_fi_y=("mm", "buckling length about y; 0 if restrained", "Knicklänge um y; 0, wenn gehalten"),
    l_fi_z=("mm", "buckling length about z; 0 if restrained", "Knicklänge um z; 0, wenn gehalten"),
    continuous=("", "storey of a continuous column", "Geschoss der durchlaufenden Stütze"),
    L_storey=("mm", "length of the column in its storey", "Stützenlänge im Geschoss", "L"),
    l_lateral=("mm", "stated lateral buckling length; 0 if restrained", "angegebene Kipplänge; 0, wenn gehalten"),
    held_edge=("", "edge that a deck holds sideways", "seitlich gehaltener Rand"),
    free_edge_pulled=("", "no moment compresses the free edge", "kein Moment drückt den freien Rand"),
    l_ef=("mm", "effective length for lateral buckling, load height included", "wirksame Kipplänge mit Lasthöhe"),
    load_position=("", "where the loads act on the section", "Lastangriff am Querschnitt"),
    diagram=("", "shape of the moment diagram", "Momentenverlauf"),
    N_fi=("N", "axial force in fire, tension positive", "Normalkraft im Brandfall, Zug positiv"),
    M_y_fi=("Nmm", "moment about y in fire", "Biegemoment um y im Brandfall"),
    M_z_fi=("Nmm", "moment about z in fire", "Biegemoment um z im Brandfall"),
    V_y_fi=("N", "shear force along y in fire", "Querkraft in y-Richtung im Brandfall"),
    V_z_fi=("N", "shear force along z in fire", "Querkraft in z-Richtung im Brandfall"),
    gamma_M_fi=("-", "partial factor of the material in fire", "Teilsicherheitsbeiwert des Baustoffs im Brandfall"),
    m_y=("-", "bending about y over its resistance", "Ausnutzung durch Biegung um y"),
    m_z=("-", "bending about z over its resistance", "Ausnutzung durch Biegung um z"),
    tension=("-", "tension", "Zug"),
    compression=("-", "compression", "Druck"),
    bending=("-", "bending", "Biegung"),
    shear=("-", "shear", "Schub"),
    bending_and_tension=("-", "bending with tension", "Biegung und Zug"),
    bending_and_compression=("-", "bending with compression", "Biegung und Druck"),
    lateral_buckling=("-", "lateral torsional buckling", "Biegedrillknicken"),
    lateral_buckling_and_compression=("-", "lateral buckling with compression", "Biegedrillknicken mit Druck"),
)

timber = equals("system", "timber", "the element is a timber member", "das Element ist ein Holzstab")
wooden = equals("system", ("timber", "connection", "composite"), "the element is of timber", "das Element ist aus Holz")
composite = equals("system", "composite", "the floor is of timber and concrete", "es ist eine Holz-Beton-Verbunddecke")
concrete = equals("system", "concrete", "the element is of reinforced concrete", "das Bauteil ist aus Stahlbeton")
steel = equals("system", "steel", "the member is of steel", "das Bauteil ist aus Stahl")
rectangular = equals("shape", "rect", "the section is a solid rectangle", "der Querschnitt ist ein Vollrechteck")
circular = equals("shape", "round", "the section is a solid circle", "der Querschnitt ist ein Vollkreis")
continuous = stated("continuous", "the column is continuous", "die Stütze läuft durch")
held = stated("held_edge", "a deck holds one edge", "eine Scheibe hält einen Rand")


@condition("the member is held sideways", "das Bauteil ist seitlich gehalten")
def restrained(l_lateral: float | None, free_edge_pulled: bool | None) -> bool:
    return l_lateral == 0 or (free_edge_pulled is not None and free_edge_pulled)


@condition("the member is in tension", "das Bauteil ist auf Zug beansprucht")
def pulled(N_fi: float) -> bool:
    return N_fi > 0


@condition("the member is in compression", "das Bauteil ist auf Druck beansprucht")
def compressed(N_fi: float) -> bool:
    return N_fi < 0


@condition("a moment acts about y", "ein Moment wirkt um y")
def bent_y(M_y_fi: float) -> bool:
    return M_y_fi != 0


@condition("a moment acts about z", "ein Moment wirkt um z")
def bent_z(M_z_fi: float) -> bool:
    return M_z_fi != 0


@condition("the member is in bending", "das Bauteil ist auf Biegung beansprucht")
def bent(M_y_fi: float, M_z_fi: float) -> bool:
    return M_y_fi != 0 or M_z_fi != 0


@condition("a shear force acts", "eine Querkraft wirkt")
def sheared(V_y_fi: float, V_z_fi: float) -> bool:
    return V_y_fi != 0 or V_z_fi != 0


@condition("the member is compressed in some case", "das Bauteil ist in einem Lastfall gedrückt", over="case")
def ever_compressed(N_fi: Each) -> bool:
    return min(N_fi, default=0) < 0


@condition("the moment about y takes both signs", "das Moment um y wechselt sein Vorzeichen", over="case")
def reversed_y(M_y_fi: Each) -> bool:
    return min(M_y_fi, default=0) < 0 < max(M_y_fi, default=0)


@condition("an axial force acts", "eine Normalkraft wirkt")
def axial(N_fi: float) -> bool:
    return N_fi != 0


@condition("lateral buckling is checked over the span", "das Biegedrillknicken wird über die Stützweite nachgewiesen")
def unbraced_span(L: float | None, l_lateral: float | None) -> bool:
    return L is not None and l_lateral is None


@rule(MECHANICS, "stated length", when=~unbraced_span)
def l_ef(l_lateral: float) -> float:
    """The stated length is taken as the effective one: it must include the load height and the moment diagram."""
    return l_lateral


@shown(MECHANICS, "held edge", when=held)
def free_edge_pulled(held_edge: str, M_y_fi: float) -> bool:
    """A sagging moment compresses the top."""
    if held_edge == "top":
        return M_y_fi >= 0
    return M_y_fi <= 0


@premise(
    MECHANICS,
    "load height",
    "a moment that changes its sign has no one tension edge; write `load_position: compression_edge`",
    "ein Moment mit wechselndem Vorzeichen hat keinen festen Zugrand; `load_position: compression_edge` angeben",
    when=(unbraced_span, reversed_y),
)
def one_tension_edge(load_position: str) -> bool:
    return load_position != "tension_edge"


@rule(ASSUMPTION, "governing case", empirical=True)
def force_size(N_fi: float, V_y_fi: float, V_z_fi: float, M_y_fi: float, M_z_fi: float) -> float:
    """Where a check has no utilisation, it is reported for the case with the greatest forces."""
    return abs(N_fi) + abs(V_y_fi) + abs(V_z_fi) + abs(M_y_fi) + abs(M_z_fi)


@rule(MECHANICS, "no moment", when=~bent_y)
def m_y() -> float:
    return 0


@rule(MECHANICS, "no moment", when=~bent_z)
def m_z() -> float:
    return 0


@warning(
    ASSUMPTION,
    "sign of forces",
    "A buckling length is stated, but the member is only ever in tension. Compression is written with a minus sign.",
    "Eine Knicklänge ist angegeben, das Bauteil steht aber nur unter Zug. Druck wird mit Minuszeichen geschrieben.",
    when=(pulled, ~ever_compressed),
)
def sign_may_be_wrong(l_fi_y: float | None, l_fi_z: float | None, analysis: str | None, pitch: float | None) -> bool:
    """A frame finds the signs by itself, and so does a rafter."""
    return analysis is None and pitch is None and (l_fi_y is not None or l_fi_z is not None)


@warning(
    ASSUMPTION,
    "exposure",
    "A round section is taken as exposed all round.",
    "Ein runder Querschnitt gilt als allseitig brandbeansprucht.",
)
def exposed_all_round(shape: str, n_sides: float, n_edges: float) -> bool:
    return shape in ("round", "CHS") and 0 < n_sides + n_edges < 4
