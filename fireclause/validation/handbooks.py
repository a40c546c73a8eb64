"""Examples from guides and handbooks."""

from fireclause.validation import example

_GUIDE = """member M { material: GL24h; section: rect(18 cm, 110 cm); lateral_buckling_length: restrained
method: din_4102
forces design { My: 545 kNm } }\nrequire F30-B for M"""
_LINED = "joints: filled; failure_time: 45 min; fastener_length: 60 mm"
_PRESSED = "separating: yes; fire_side: first; buckling_length: 2.5 m; forces fire { N: -50 kN }"
_CLT = "CLT Handbook, Swedish Wood"
_SZS = "SZS, as quoted by the program Nommogramme"
_BOARD = "insulation P { fit: contour; thickness: 20 mm; conductivity: %s W/mK; density: %d kg/m3"
_BOARD += "; specific_heat: %d J/kgK }\n"
_TIE = 'member M { material: S235; section: HEB 200; forces fire { N: 1 kN }; %s; reason: "published" } }\n'
_ROOM = """fire F { model: parametric; floor_area: 100 m2; enclosure_area: 320 m2; opening_area: 12.8 m2
opening_height: 1 m
absorptivity: 1450 J/m2s0.5K; fire_load: 780 MJ/m2; growth: medium }\n"""
_SMALL_ROOM = """fire F { model: natural; floor_area: 16 m2; enclosure_area: 80 m2; opening_area: 8 m2
opening_height: 2.5 m
absorptivity: 1500 J/m2s0.5K; fire_load: 511 MJ/m2; growth: medium; release_factor: 1 }
member M { material: S235; section: HEB 200; forces fire { N: 1 kN } }\nrequire R30 for M under F"""
RECOMPUTED = "recomputed independently from the printed inputs"


def _clt(kind: str, lining: str, plies: int, fields: str, minutes: int) -> str:
    layers = f"{lining}clt({', '.join(['19 mm'] * plies)})"
    return (
        f"{kind} P {{ layers: {layers}; material: C24; gaps: 0 mm; fall_off: no; {fields} }}\nrequire R{minutes} for P"
    )


CASES = [
    example(
        "Timber design guide, 6.4.1",
        "Glulam roof beam by DIN 4102-22",
        "printed in the source",
        _GUIDE,
        {
            "M_y_fi / 1e6": (354.3, 0.1),
            "W_y_ef / 1e3": (22525, 1),
            "sigma_m_y_d": (15.7, 0.05),
            "f_m_d_fi": (27.6, 0.01),
        },
    ),
    example(
        _CLT,
        "Bare wall, 30 min",
        RECOMPUTED,
        _clt("wall", "", 5, _PRESSED, 30),
        {"d_char": (19.5, 0.06, 20), "d_0": (16.8, 0.06, 17), "d_ef": (36.3, 0.06, 37)},
    ),
    example(
        _CLT,
        "Lined wall, 60 min",
        RECOMPUTED,
        _clt("wall", "gypsum_F(15 mm), ", 5, f"{_LINED}; {_PRESSED}", 60),
        {"d_char": (26.3, 0.06, 26), "d_0": (20, 0.06, 20), "d_ef": (46.3, 0.06, 46)},
    ),
    example(
        _CLT,
        "Lined floor, 60 min",
        RECOMPUTED,
        _clt("floor", "gypsum_F(12.5 mm), ", 7, f"{_LINED}; forces fire {{ My: 5 kNm }}", 60),
        {"d_char": (28.3, 0.06, 28), "d_0": (24.7, 0.06, 25), "d_ef": (53.0, 0.06, 53)},
    ),
    example(
        _SZS,
        "Bare steel, 102 1/m, 30 min",
        "secondary",
        _TIE % "given { A_m_V: 102 1/m; k_sh: 1" + "require R30 for M",
        {"theta_a": (770, 1)},
    ),
    example(
        _SZS,
        "Insulated steel, 104 1/m, 111 min",
        "secondary",
        _BOARD % (0.15, 600, 1200) + _TIE % "protection: P; given { A_p_V: 104 1/m" + "require R111 for M",
        {"theta_a": (580, 3)},
    ),
    example(
        "magnelpy 0.3.4",
        "Insulated steel in a parametric fire",
        "an independent program",
        _ROOM
        + _BOARD % (0.2, 800, 1000)
        + _TIE % "protection: P; given { A_p_V: 128 1/m"
        + "require R120 for M under F",
        {"theta_a": (626, 1.5)},
    ),
    example(
        "Zehfuß and Hosser, as quoted by fsetools",
        "Room fire of Annex AA",
        "secondary",
        _SMALL_ROOM,
        {
            "t_ref_1": (600, 1),
            "t_ref_2": (4040, 1),
            "t_ref_3": (7160, 1),
            "theta_1": (565, 1),
            "theta_2": (769, 1),
            "theta_3": (383, 1),
            "t_decay": (1831, 1),
            "t_out": (3057, 1),
            "theta_2_x": (687.3, 0.5, 689),
            "theta_3_x": (316, 1),
        },
    ),
]
