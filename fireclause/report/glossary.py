"""German for the words that rules compute with, for clauses that have names, and for functions."""

from fireclause.symbols import Text


def _pairs(text: str) -> dict[str, str]:
    return {english.strip(): german.strip() for english, _, german in (p.partition("=") for p in text.split("|"))}


WORDS = _pairs(
    """advanced=allgemeines Verfahren | agricultural=landwirtschaftlich | all=alle | allowed=zulässig
    | additive=additiv | annex e=Anhang E | any downward=beliebig abwärts | as member=wie das Bauteil
    | basement=Kellergeschoss | beam=Balken | above ground=oberirdisch | roof space=Dachraum
    | standing=kein Versagen | loss of stability=Stabilitätsverlust | strain limit=Grenzdehnung
    | mechanism=kinematische Kette | no convergence=keine Konvergenz
    | bearing wall=tragende Wand | board=Platte | bolt=Bolzen | bolts=Schrauben | bolts, steel=Bolzen, Stahl
    | bottom=unten | top=oben | left=links | right=rechts | bracing=Aussteifung | butt weld=Stumpfnaht
    | fillet weld=Kehlnaht | carbon=Kohlenstoffstahl | stainless=nichtrostend | ceiling=Decke | centroid=Schwerpunkt
    | classroom=Klassenraum | column=Stütze | compression=Druck | tension=Zug | compression edge=Druckrand
    | tension edge=Zugrand | connector=Dübel besonderer Bauart | connectors=Dübel besonderer Bauart
    | continuous=durchlaufend | simple=einfeldrig | contour=profilfolgend | box=kastenförmig
    | corridor wall=Flurwand | din 4102=DIN 4102 | double linings=zweilagig beplankt
    | single linings=einlagig beplankt | one board=eine Platte | dowel=Stabdübel | dowels=Stabdübel
    | dowels, steel=Stabdübel, Stahl | projecting dowel=überstehender Stabdübel | dwelling=Wohnung | fast=schnell
    | medium=mittel | slow=langsam | fibreboard=Faserplatte | particleboard=Spanplatte | plywood=Sperrholz
    | filled=verspachtelt | backed=hinterlegt | open=offen | filled cavity=gedämmter Hohlraum | floor=Decke
    | wall=Wand | flush=bündig | projecting=überstehend | frame=Holztafelbau | mass=Massivholz
    | full diameter=voller Durchmesser | gas=Gas | glass wool=Glaswolle | rock wool=Steinwolle
    | glulam=Brettschichtholz | solid=Vollholz | gypsum=Gips | gypsum A=Gipsplatte A | gypsum F=Gipsplatte F
    | gypsum H=Gipsplatte H | gypsum fibre=Gipsfaserplatte | heat=Wärmemelder | smoke=Rauchmelder | high=hoch
    | low=niedrig | hollow=Hohlprofil | hospital=Krankenhaus | hotel=Hotel | hottest=heißester Punkt
    | mean=Mittelwert | ignored=vernachlässigt | intermediate storey=Zwischengeschoss | top storey=oberstes Geschoss
    | joint=Anschluss | laboratory=Labor | library=Bibliothek | line=Streckenlast
    | line and midspan point=Streckenlast und mittige Einzellast | midspan point=mittige Einzellast
    | point=Einzellast | linear=stabförmig | machine works=Maschinenfabrik | paint factory=Farbenfabrik
    | mixed=gemischt | moving=wandernd | museum=Museum | nail=Nagel | nails=Nägel | near=brandseitig | far=abgewandt
    | cavity=Hohlraum | no=nein | yes=ja | none=keine | nothing=nichts | notional=ideell
    | one dimensional=eindimensional | off site=außerhalb | office=Büro | one bolt=eine Schraube
    | two bolts=zwei Schrauben | both legs=beide Schenkel | welded=geschweißt | rolled=gewalzt | other=sonstige
    | parametric=parametrisch | localised=lokal | natural=Naturbrand | recorded=aufgezeichnet | external=Außenbrand
    | hydrocarbon=Hydrokarbonbrand | standard=Normbrand | plateau=Plateau | ply=Brettlage | psi 1=ψ₁ | psi 2=ψ₂
    | public=öffentlich | public 15 min=öffentlich, 15 min | rect=Rechteck | round=Kreis | tee=T-Profil
    | angle=Winkel | channel=U-Profil | unequal I=I-Profil mit ungleichen Flanschen | I=I-Profil
    | CHS=Kreishohlprofil | RHS=Rechteckhohlprofil | reduced properties=reduzierte Eigenschaften
    | reduced section=reduzierter Querschnitt | reduced load=reduzierte Beanspruchung | residential=Wohnen
    | screw=Schraube | screws=Schrauben | grooves=Kerben | service=Gebrauchszustand | ultimate=Grenzzustand
    | shear centre=Schubmittelpunkt | shopping centre=Einkaufszentrum | simplified=vereinfacht
    | snow above 1000 m=Schnee über 1000 m | snow up to 1000 m=Schnee bis 1000 m | snow=Schnee | softwood=Nadelholz
    | hardwood=Laubholz | beech=Buche | sprinklers=Sprinkler | standard sprinklers=Sprinkler nach Norm | steel=Stahl
    | concrete=Beton | timber=Holz | composite=Verbund | connection=Verbindung | temperature=Temperatur
    | the member's=wie das Bauteil | theatre=Theater | timber timber=Holz-Holz | slotted plate=innen liegendes Blech
    | outer plates=außen liegende Bleche | transport=Verkehr | type A=Typ A | type F=Typ F | unknown=unbekannt
    | void=Hohlraum | water=Wasser | wind=Wind | wood=Holz | wool=Dämmung | clt=Brettsperrholz | screed=Estrich
    | works=Werkfeuerwehr | permanent=ständig | imposed=Nutzlast | works four=Werkfeuerwehr mit vier Staffeln
    | works two=Werkfeuerwehr mit zwei Staffeln | separating wall=Trennwand | outer wall=Außenwand
    | fire wall=Brandwand | farm wall=Wand zum Wirtschaftsteil | stair wall=Treppenraumwand
    | shaft wall=Fahrschachtwand | hall wall=Wand des Versammlungsraums
    | hazard wall=Wand eines Raums mit erhöhter Brandgefahr
    | hazard floor=Decke eines Raums mit erhöhter Brandgefahr | farm floor=Decke zum Wirtschaftsteil
    | attic wall=Wand zum Dachraum | attic ceiling=Decke im Dachraum | top ceiling=oberste Decke
    | gallery=offener Gang | balcony=Balkon | roof=Dach | eaves roof=traufseitiges Dach
    | annex roof=Dach eines Anbaus | stair=Treppe | outside stair=Außentreppe
    | stair top=oberer Abschluss des Treppenraums | support=Unterstützung | assembly=Versammlungsstätte
    | left out=nicht angerechnet | cold=kalt | hot=warm | one way=einachsig | four edges=vierseitig | slab=Platte
    | insulation=Bekleidung | coating=Beschichtung | sides=Seiten | homogeneous=homogen | combined=kombiniert
    | field=Temperaturfeld | web=Steg | plate=Blech | own weight=Eigengewicht | single=einschnittig
    | double=zweischnittig | certificate=Verwendbarkeitsnachweis | fixed=eingespannt | pinned=gelenkig
    | roller=verschieblich | heated=erwärmt | shear=Abscheren | burnout=Ausbrand"""
)

CLAUSES = _pairs(
    """Additive method=Additionsverfahren | CLT Handbook=Brettsperrholz-Handbuch
    | Timber design guide=Holzbau-Leitfaden | LVL classes=Klassen für LVL | acceptance=Anerkennung
    | approval=Zulassung | axial force=Normalkraft | basic times=Grundzeiten | behind type F=hinter Typ F
    | charring rate=Abbrandrate | charring=Abbrand | classification=Klassifizierung | corner radii=Eckradien
    | degree of utilisation=Ausnutzungsgrad | emissivity=Emissivität | failure of type F=Versagen von Typ F
    | fall-off=Abfallen der Lagen | insulation=Wärmedämmung | integrity=Raumabschluss
    | interaction of N and M=Interaktion von N und M | joints of panels=Elementstöße | model column=Modellstütze
    | no lining=ohne Bekleidung | partial connection=Teilverbund | position factors=Positionsbeiwerte
    | range=Gültigkeit | rolling shear=Rollschub | round tubes of class 4=Rohre der Klasse 4
    | scope=Anwendungsbereich | section=Querschnitt | shear buckling=Schubbeulen
    | shortcut of Schäfer=Näherung nach Schäfer | simplified action=vereinfachte Einwirkung
    | size factors=Größenbeiwerte | snow=Schnee | strength=Festigkeit | sum=Summe
    | temperature profile=Temperaturprofil | timber sleeve=Holzummantelung | voids=Hohlräume
    | zero-strength layer=Schicht ohne Festigkeit | homogeneous glulam=homogenes Brettschichtholz
    | combined glulam=kombiniertes Brettschichtholz | parallel veneers=längs laufende Furniere | grade=Sorte
    | tapered flanges=geneigte Flansche | Certificate: application=Anwendungsbereich des Nachweises | to=zu
    | no.=Nr."""
)

# The numerical methods that formulas call.
FUNCTIONS = {
    "angle_stress": Text("greatest stress", "größte Spannung"),
    "at_depth": Text("value at depth", "Wert in der Tiefe"),
    "axial_resistance": Text("axial resistance", "Normalkrafttragfähigkeit"),
    "bending_modulus": Text("section modulus", "Widerstandsmoment"),
    "best_row": Text("best row", "günstigste Zeile"),
    "ceil": Text("rounded up", "aufgerundet"),
    "cell_size": Text("cell size", "Elementgröße"),
    "converges": Text("converges", "konvergiert"),
    "critical_moment": Text("critical moment", "ideales Kippmoment"),
    "equilibrium_temperature": Text("equilibrium temperature", "Gleichgewichtstemperatur"),
    "first_root": Text("first root", "erste Nullstelle"),
    "fitting_rows": Text("rows that fit", "passende Zeilen"),
    "floor": Text("rounded down", "abgerundet"),
    "highest": Text("peak", "Höchstwert"),
    "highest_point": Text("hottest point", "heißester Punkt"),
    "hottest": Text("hottest point", "heißester Punkt"),
    "imbalance": Text("energy error", "Energiefehler"),
    "isotherm_depth": Text("depth of the isotherm", "Tiefe der Isotherme"),
    "lowest_temperature": Text("lowest temperature", "niedrigste Temperatur"),
    "nodes": Text("nodes", "Knoten"),
    "normal_quantile": Text("Φ⁻¹", "Φ⁻¹"),
    "outline_integral": Text("integral over the section", "Integral über den Querschnitt"),
    "peak_station": Text("place of the peak", "Stelle des Größtwerts"),
    "peak_temperature": Text("integration in time", "Zeitintegration"),
    "radians": Text("rad", "rad"),
    "settled": Text("end of the fire", "Brandende"),
    "solve": Text("temperature field", "Temperaturfeld"),
    "sound_cover": Text("unburnt cover", "unverbrannte Deckung"),
    "thinnest_film": Text("thinnest film", "dünnste Schicht"),
    "time_steps": Text("time steps", "Zeitschritte"),
    "weighted_area": Text("weighted area", "gewichtete Fläche"),
    "weighted_inertia": Text("weighted second moment", "gewichtetes Trägheitsmoment"),
} | {f"{shape}_mesh": Text("mesh", "Netz") for shape in ("girder", "rectangle", "rolled", "round", "steel", "tube")}
