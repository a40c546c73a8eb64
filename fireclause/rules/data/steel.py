"""Steel grades, and the nominal dimensions of rolled sections."""

from fireclause.engine import Dataset, Evidence, Standard, declare
from fireclause.engine.citations import Citation
from fireclause.rules.en1993_1_1 import EN1993_1_1
from fireclause.symbols import Text

declare(
    f_y_40=("N/mm2", "yield strength up to 40 mm", "Streckgrenze bis 40 mm"),
    f_u=("N/mm2", "tensile strength", "Zugfestigkeit"),
    f_y_80=("N/mm2", "yield strength from 40 to 80 mm", "Streckgrenze von 40 bis 80 mm"),
)

Dataset(
    Citation(EN1993_1_1, "Table 3.1"),
    """
    grade f_y_40 f_y_80
    S235     235    215
    S275     275    255
    S355     355    335
    S420     420    390
    S450     440    410
    S460     460    430
    """,
    system="steel",
    alloy="carbon",
)

EN1993_1_4 = Standard("EN 1993-1-4", "2006", Evidence.UNCONFIRMED, Text("Stainless steels", "Nichtrostende Stähle"))

# The values of bars and sections, which are the lowest of the product forms.
Dataset(
    Citation(EN1993_1_4, "grade 1.4301"),
    """
    grade  f_y f_u    E_a
    1.4301 190 500 200000
    """,
    system="steel",
    alloy="stainless",
)

EN10365 = Standard(
    "EN 10365", "2017", Evidence.SECONDARY, Text("Hot rolled I and H sections", "Warmgewalzte I- und H-Profile")
)

PROFILES = Dataset(
    Citation(EN10365, "nominal dimensions"),
    """
    name         h     b   t_w  t_fl     r
    IPE80       80    46   3.8   5.2     5
    IPE100     100    55   4.1   5.7     7
    IPE120     120    64   4.4   6.3     7
    IPE140     140    73   4.7   6.9     7
    IPE160     160    82     5   7.4     9
    IPE180     180    91   5.3     8     9
    IPE200     200   100   5.6   8.5    12
    IPE220     220   110   5.9   9.2    12
    IPE240     240   120   6.2   9.8    15
    IPE270     270   135   6.6  10.2    15
    IPE300     300   150   7.1  10.7    15
    IPE330     330   160   7.5  11.5    18
    IPE360     360   170     8  12.7    18
    IPE400     400   180   8.6  13.5    21
    IPE450     450   190   9.4  14.6    21
    IPE500     500   200  10.2    16    21
    IPE550     550   210  11.1  17.2    24
    IPE600     600   220    12    19    24
    HEA100      96   100     5     8    12
    HEA120     114   120     5     8    12
    HEA140     133   140   5.5   8.5    12
    HEA160     152   160     6     9    15
    HEA180     171   180     6   9.5    15
    HEA200     190   200   6.5    10    18
    HEA220     210   220     7    11    18
    HEA240     230   240   7.5    12    21
    HEA260     250   260   7.5  12.5    24
    HEA280     270   280     8    13    24
    HEA300     290   300   8.5    14    27
    HEA320     310   300     9  15.5    27
    HEA340     330   300   9.5  16.5    27
    HEA360     350   300    10  17.5    27
    HEA400     390   300    11    19    27
    HEA450     440   300  11.5    21    27
    HEA500     490   300    12    23    27
    HEA550     540   300  12.5    24    27
    HEA600     590   300    13    25    27
    HEA650     640   300  13.5    26    27
    HEA700     690   300  14.5    27    27
    HEA800     790   300    15    28    30
    HEA900     890   300    16    30    30
    HEA1000    990   300  16.5    31    30
    HEB100     100   100     6    10    12
    HEB120     120   120   6.5    11    12
    HEB140     140   140     7    12    12
    HEB160     160   160     8    13    15
    HEB180     180   180   8.5    14    15
    HEB200     200   200     9    15    18
    HEB220     220   220   9.5    16    18
    HEB240     240   240    10    17    21
    HEB260     260   260    10  17.5    24
    HEB280     280   280  10.5    18    24
    HEB300     300   300    11    19    27
    HEB320     320   300  11.5  20.5    27
    HEB340     340   300    12  21.5    27
    HEB360     360   300  12.5  22.5    27
    HEB400     400   300  13.5    24    27
    HEB450     450   300    14    26    27
    HEB500     500   300  14.5    28    27
    HEB550     550   300    15    29    27
    HEB600     600   300  15.5    30    27
    HEB650     650   300    16    31    27
    HEB700     700   300    17    32    27
    HEB800     800   300  17.5    33    30
    HEB900     900   300  18.5    35    30
    HEB1000   1000   300    19    36    30
    HEM100     120   106    12    20    12
    HEM120     140   126  12.5    21    12
    HEM140     160   146    13    22    12
    HEM160     180   166    14    23    15
    HEM180     200   186  14.5    24    15
    HEM200     220   206    15    25    18
    HEM220     240   226  15.5    26    18
    HEM240     270   248    18    32    21
    HEM260     290   268    18  32.5    24
    HEM280     310   288  18.5    33    24
    HEM300     340   310    21    39    27
    HEM320     359   309    21    40    27
    HEM340     377   309    21    40    27
    HEM360     395   308    21    40    27
    HEM400     432   307    21    40    27
    HEM450     478   307    21    40    27
    HEM500     524   306    21    40    27
    HEM550     572   306    21    40    27
    HEM600     620   305    21    40    27
    HEM650     668   305    21    40    27
    HEM700     716   304    21    40    27
    HEM800     814   303    21    40    30
    HEM900     910   302    21    40    30
    HEM1000   1008   302    21    40    30
    """,
)
