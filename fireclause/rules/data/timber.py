"""Strength classes of solid and glued laminated timber."""

from fireclause.engine import Dataset, Evidence, Standard, declare
from fireclause.engine.citations import Citation
from fireclause.symbols import Text

declare(
    product=("", "timber product", "Holzprodukt"),
    species=("", "group of species", "Holzartengruppe"),
    species_stated=("", "the user states the species", "die Holzart ist angegeben"),
    layup=("", "lay-up of the glulam", "Aufbau des Brettschichtholzes"),
    f_m_k=("N/mm2", "characteristic bending strength", "charakteristische Biegefestigkeit"),
    f_t_0_k=("N/mm2", "characteristic tensile strength", "charakteristische Zugfestigkeit"),
    f_t_90_k=("N/mm2", "characteristic tensile strength across the grain", "charakteristische Querzugfestigkeit"),
    f_c_0_k=("N/mm2", "characteristic compressive strength", "charakteristische Druckfestigkeit"),
    f_c_90_k=("N/mm2", "characteristic compressive strength across the grain", "charakteristische Querdruckfestigkeit"),
    f_v_k=("N/mm2", "characteristic shear strength", "charakteristische Schubfestigkeit"),
    E_0_mean=("N/mm2", "mean modulus of elasticity", "mittlerer Elastizitätsmodul"),
    E_0_05=("N/mm2", "5 % fractile of the modulus of elasticity", "5 %-Fraktile des Elastizitätsmoduls"),
    E_90_mean=("N/mm2", "mean modulus across the grain", "mittlerer Elastizitätsmodul quer zur Faser"),
    G_mean=("N/mm2", "mean shear modulus", "mittlerer Schubmodul"),
    G_0_05=("N/mm2", "5 % fractile of the shear modulus", "5 %-Fraktile des Schubmoduls"),
    f_r_k=("N/mm2", "characteristic rolling shear strength", "charakteristische Rollschubfestigkeit"),
    h_size=("mm", "depth above which tension and shear weaken", "Höhe, ab der Zug und Schub abnehmen"),
    s_size=("-", "exponent of the size effect", "Exponent des Größeneffekts", "s"),
    rho_k=("kg/m3", "characteristic density", "charakteristische Rohdichte"),
    rho_mean=("kg/m3", "mean density", "mittlere Rohdichte"),
)

EN338 = Standard(
    "EN 338", "2016", Evidence.SECONDARY, Text("Strength classes of timber", "Festigkeitsklassen für Bauholz")
)
EN14080 = Standard("EN 14080", "2013", Evidence.SECONDARY, Text("Glued laminated timber", "Brettschichtholz"))

Dataset(
    Citation(EN338, "Table 1"),
    """
    class f_m_k f_t_0_k f_t_90_k f_c_0_k f_c_90_k f_v_k E_0_mean E_0_05 E_90_mean G_mean rho_k rho_mean
    C14      14     7.2      0.4      16        2     3     7000   4700       230    440   290      350
    C16      16     8.5      0.4      17      2.2   3.2     8000   5400       270    500   310      370
    C18      18      10      0.4      18      2.2   3.4     9000   6000       300    560   320      380
    C20      20    11.5      0.4      19      2.3   3.6     9500   6400       320    590   330      400
    C22      22      13      0.4      20      2.4   3.8    10000   6700       330    630   340      410
    C24      24    14.5      0.4      21      2.5     4    11000   7400       370    690   350      420
    C27      27    16.5      0.4      22      2.5     4    11500   7700       380    720   360      430
    C30      30      19      0.4      24      2.7     4    12000   8000       400    750   380      460
    C35      35    22.5      0.4      25      2.7     4    13000   8700       430    810   390      470
    C40      40      26      0.4      27      2.8     4    14000   9400       470    880   400      480
    C45      45      30      0.4      29      2.9     4    15000  10100       500    940   410      490
    C50      50    33.5      0.4      30        3     4    16000  10700       530   1000   430      520
    """,
    system="timber",
    product="solid",
    species="softwood",
)

Dataset(
    Citation(EN338, "Table 3"),
    """
    class f_m_k f_t_0_k f_t_90_k f_c_0_k f_c_90_k f_v_k E_0_mean E_0_05 E_90_mean G_mean rho_k rho_mean
    D18      18      11      0.6      18      4.8   3.5     9500   8000       630    590   475      570
    D24      24      14      0.6      21      4.9   3.7    10000   8400       670    630   485      580
    D27      27      16      0.6      22      5.1   3.8    10500   8800       700    660   510      610
    D30      30      18      0.6      24      5.3   3.9    11000   9200       730    690   530      640
    D35      35      21      0.6      25      5.4   4.1    12000  10100       800    750   540      650
    D40      40      24      0.6      27      5.5   4.2    13000  10900       870    810   550      660
    D45      45      27      0.6      29      5.8   4.4    13500  11300       900    840   580      700
    D50      50      30      0.6      30      6.2   4.5    14000  11800       930    880   620      740
    D55      55      33      0.6      32      6.6   4.7    15500  13000      1030    970   660      790
    D60      60      36      0.6      33     10.5   4.8    17000  14300      1130   1060   700      840
    D65      65      39      0.6      35     11.3     5    18500  15500      1230   1160   750      900
    D70      70      42      0.6      36       12     5    20000  16800      1330   1250   800      960
    D75      75      45      0.6      37     12.8     5    22000  18500      1470   1380   850     1020
    D80      80      48      0.6      38     13.5     5    24000  20200      1600   1500   900     1080
    """,
    system="timber",
    product="solid",
    species="hardwood",
)

_GLULAM: dict[str, float | str] = {
    "system": "timber",
    "product": "glulam",
    "species": "softwood",
    "f_t_90_k": 0.5,
    "f_c_90_k": 2.5,
    "f_v_k": 3.5,
    "E_90_mean": 300,
    "G_mean": 650,
    "G_0_05": 540,
}

Dataset(
    Citation(EN14080, "homogeneous glulam"),
    """
    class f_m_k f_t_0_k f_c_0_k E_0_mean E_0_05 rho_k rho_mean
    GL20h    20      16      20     8400   7000   340      370
    GL22h    22    17.6      22    10500   8800   370      410
    GL24h    24    19.2      24    11500   9600   385      420
    GL26h    26    20.8      26    12100  10100   405      445
    GL28h    28    22.3      28    12600  10500   425      460
    GL30h    30      24      30    13600  11300   430      480
    GL32h    32    25.6      32    14200  11800   440      490
    """,
    layup="homogeneous",
    **_GLULAM,
)

Dataset(
    Citation(EN14080, "combined glulam"),
    """
    class f_m_k f_t_0_k f_c_0_k E_0_mean E_0_05 rho_k rho_mean
    GL20c    20      15    18.5    10400   8600   355      390
    GL22c    22      16      20    10400   8600   355      390
    GL24c    24      17    21.5    11000   9100   365      400
    GL26c    26      19    23.5    12000  10000   385      420
    GL28c    28    19.5      24    12500  10400   390      420
    GL30c    30    19.5    24.5    13000  10800   390      430
    GL32c    32    19.5    24.5    13500  11200   400      440
    """,
    layup="combined",
    **_GLULAM,
)

LVL_CLASSES = Standard(
    "LVL classes",
    "",
    Evidence.SECONDARY,
    Text("Strength classes of LVL, from one program", "Klassen für LVL, aus einem Programm"),
)
BEECH_LVL = Standard("ETA-14/0354", "", Evidence.SECONDARY, Text("Beech LVL GL75", "Buchen-Furnierschichtholz GL75"))

# Of the values on edge and flat, the lower.
Dataset(
    Citation(LVL_CLASSES, "parallel veneers"),
    """
    class  f_m_k f_t_0_k f_t_90_k f_c_0_k f_c_90_k f_v_k E_0_mean E_0_05 G_mean G_0_05 rho_k rho_mean
    LVL32P    27      22      0.5      26      0.8     2     9600   8000    320    240   410      440
    LVL35P    30      22      0.5      30      2.2   2.3    12000  10000    320    240   480      510
    LVL48P    44      35      0.8      35      2.2   2.3    13800  11600    380    270   480      510
    LVL50P    46      36      0.9      42      3.5   3.2    15200  12600    600    400   550      580
    LVL80P    75      60      1.5      69       12     8    16800  14900    760    630   730      800
    """,
    system="timber",
    product="LVL",
    species="softwood",
    s_size=0.15,
)

# In service class 2, which is the weaker.
Dataset(
    Citation(BEECH_LVL, "GL75"),
    """
    class f_m_k f_t_0_k f_t_90_k f_c_0_k f_c_90_k f_v_k E_0_mean E_0_05 E_90_mean G_mean G_0_05 rho_k rho_mean
    GL75     75      60      0.6    49.5     12.3   4.5    16800  15300       470    850    760   730      800
    """,
    system="timber",
    product="LVL",
    species="beech",
    s_size=0.1,
    h_size=600,
)
