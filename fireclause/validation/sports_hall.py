"""S. Sandbrink, master thesis, Leibniz Universität Hannover, 2017."""

from collections.abc import Iterator

from fireclause.numerics import temperature_fields
from fireclause.validation import Case, Point, element, example

SOURCE = "Sandbrink 2017"
RECOMPUTED = "recomputed independently from the printed inputs"
PRINTED = "printed in the source"

# Section, buckling length in m, N in kN, M in kNm, beta_M, temperature; utilisation, critical temperature.
_MEMBERS = {
    "S1": ("half(IPE 330)", 0, 142.85, 0, 0, 834.6, 2.095, 729.8),
    "S2": ("CHS 177.8x10", 0, 174.67, 0, 0, 749.2, 0.825, 774.1),
    "S3a": ("round(30 mm)", 0, 17.57, 0, 0, 805.6, 0.986, 808.5),
    "S3b": ("round(30 mm)", 0, 16.30, 0, 0, 805.6, 0.915, 823.8),
    "S4a": ("round(60 mm)", 0, 151.47, 0, 0, 732.6, 1.304, 692.1),
    "S4b": ("round(60 mm)", 0, 151.47, 0, 0, 732.6, 0.837, 758.5),
    "S4c": ("round(60 mm)", 0, 151.47, 0, 0, 282.4, 0.249, 692.1),
    "S5": ("CHS 101.6x6", 2.35, -65.55, 0, 0, 823.7, 2.837, 662.4),
    "S6": ("CHS 139.7x10", 2.35, -79.83, 0, 0, 750.8, 0.796, 783.8),
    "S7a": ("SHS 80x5", 4.5, -11.56, 0, 0, 829.1, 1.491, 736.5),
    "S7b": ("SHS 100x8", 4.5, -11.24, 0, 0, 806, 0.513, 974.6),
    "S8": ("SHS 150x10", 4, -161.66, 4.19, 1.297, 781, 3.238, 637.4),
    "S9a": ("SHS 150x10", 4, -141.83, 3.22, 1.29, 781, 2.688, 659.7),
    "S9b": ("SHS 150x10", 4, -161.45, 3.22, 1.29, 781, 2.910, 646.9),
    "S10a": ("SHS 220x12.5", 4, -173.73, 4.21, 1.29, 753.5, 0.872, 772.7),
    "S10b": ("SHS 220x12.5", 4, -192.57, 4.21, 1.29, 753.5, 0.952, 760.8),
    "S11a": ("half(IPE 330)", 0, 142.85, 0, 0, 619.4, 0.459, 729.8),
    "S11b": ("CHS 101.6x6", 2.35, -65.55, 0, 0, 312.2, 0.288, 662.4),
    "S11c": ("SHS 150x10", 4, -161.45, 4.19, 1.297, 389.9, 0.328, 637.4),
    "S12a top": ("SHS 150x10", 4, -161.45, 4.19, 1.297, 304.2, 0.314, 637.4),
    "S12a bottom": ("half(IPE 330)", 0, 142.85, 0, 0, 622.1, 0.466, 729.8),
    "S12b top": ("SHS 150x10", 4, -161.45, 4.19, 1.297, 279.8, 0.311, 637.4),
    "S12b bottom": ("half(IPE 330)", 0, 142.85, 0, 0, 347.4, 0.194, 729.8),
}
_FIELDS = {
    "H1a": ("CHS 101.6x6", 823.7),
    "H1b": ("half(IPE 330)", 834.6),
    "H1c": ("SHS 150x10", 781),
    "H1d": ("SHS 220x12.5", 753.5),
    "H1e": ("SHS 80x5", 829.1),
    "H1f": ("SHS 100x8", 806),
    "H1g": ("round(30 mm)", 805.6),
    "H1h": ("round(60 mm)", 732.6),
}
_OLD = 'project "" { annex: DE }\nmaterial old { like: GL28h; f_c_0_k: 26.5 N/mm2; f_v_k: 2.5 N/mm2 }\n'
_CHORD = "material: old; section: rect(200 mm, 600 mm)"
_APEX = (
    f"{_CHORD}; lateral_buckling_length: restrained; apex {{ radius: 60.635 m; lamination: 50 mm; length: 9.845 m }}"
)
_STAND = "model: localised; diameter: 7.5 m; ceiling_height: 6.6 m; occupancy: theatre"
_WOOD = "sleeve W { thickness: %d mm; density: 450 kg/m3; moisture: 14.5 %% }\n"
_TIE = "material: S235; forces fire { N: 1 kN }"


def _member(fields: str, before: str = "", under: str = "standard") -> str:
    return f"{before}member M {{ {fields} }}\nrequire R30 for M under {under}"


def _steel() -> Iterator[Case]:
    for name, (section, length, axial, moment, beta, theta, utilisation, critical) in _MEMBERS.items():
        fields = (
            f"material: {'S355' if name == 'S4b' else 'S235'}; section: {section}; "
            + f"buckling_length: {length} m; " * bool(length)
        )
        fields += f"forces fire {{ N: {axial} kN; My: {moment} kNm }}; "
        fields += f'given {{ theta_a: {theta} °C; {f"beta_M_y: {beta}; " * bool(beta)}reason: "printed" }}'
        points = {"utilisation": (utilisation, 0.005 * utilisation), "theta_cr": (critical, 1.5)}
        yield example(SOURCE, f"{name}: {section} at {theta} °C", RECOMPUTED, _member(fields), points)
    for name, (section, theta) in _FIELDS.items():
        text = _member(f"{_TIE}; section: {section}; heating: field")
        yield example(SOURCE, f"{name}: field of {section}", PRINTED, text, {"theta_a": (theta, 5)})


def _fire(more: str) -> str:
    return _member(f"{_TIE}; section: SHS 150x10; height_above_fire: 4.7 m", f"fire F {{ {_STAND}; {more} }}\n", "F")


def _plate(name: str, thickness: int, char: float, measured: float) -> Case:
    """Wood on a steel plate of 5 mm, heated on one face."""

    def compute() -> list[float]:
        import numpy as np

        from fireclause.numerics import meshes

        laws = element(_member(f"{_TIE}; section: round(60 mm); protection: W", _WOOD % thickness))
        lines = np.arange(-5.0, thickness + 1)
        mesh = meshes.rectilinear(
            np.array([0.0, 1]), lines, lambda at: at[:, 1] > thickness - 1e-6, lambda at: at[:, 1] > 0
        )
        properties = (laws[symbol].value for symbol in ("lambda_core", "C_core", "lambda_cover", "C_cover"))
        field = temperature_fields.solve(mesh, laws["h_net"].value, 30, *properties)
        return [temperature_fields.isotherm_depth(field, 30, 300), temperature_fields.hottest(field, 0, 30)]

    points = [
        Point("char depth, mm", char, 2, measured=char),
        Point("steel, before the margin, °C", measured, 70, measured=measured),
    ]
    assumed = "the standard fire, as the furnace's curve is lost; 450 kg/m³ is the density at 14.5 %; emissivity 0.8"
    return Case(SOURCE, f"{name}: {thickness} mm of timber on a plate", "measured", points, compute, assumed)


_PRINTED_FACTORS = _fire("load_factor: 1.28; release_factor: 1.20; construction_fire_load: 0 MJ/m2")
_RAMP = {200: 1.778, 400: 7.111, 600: 16.0, 700: 21.778, 900: 26.507, 1200: 23.407, 1400: 13.475, 1600: 3.542}
_COLD = 'given { d_ef: 0 mm; k_fi: 1; gamma_M_fi: 1.3; k_mod_fi: 0.9; reason: "the cold check" }'
_T8 = f"""{_CHORD}; lateral_buckling_length: 9833 mm; buckling_length_y: 20018 mm; buckling_length_z: 5299 mm
forces fire {{ N: -156.18 kN; My: 12.35 kNm; Mz: 2.01 kNm }}; given {{ sigma_m_crit: 36.51 N/mm2
reason: "printed" }}"""

CASES = [
    *_steel(),
    example(
        SOURCE,
        "N1: partial factors",
        RECOMPUTED,
        _fire("ignition_probability: 0.02; fighting_failure: 0.25; failure_probability: 1.3e-6"),
        {"beta_fi": (3.470, 0.001, 3.48), "gamma_fi_q": (1.290, 0.001, 1.28), "gamma_fi_Q": (1.213, 0.001, 1.20)},
    ),
    example(
        SOURCE,
        "N2: heat release and plume",
        RECOMPUTED,
        _PRINTED_FACTORS,
        {
            "E_fire": (23581, 1, 23581),
            "Q_max": (26.507, 0.001, 26.51),
            "t_grown": (772.3, 0.1, 772),
            "t_decay": (1137.6, 0.1, 1138),
            "t_out": (1671.3, 0.1, 1672),
            "L_f": (6.141, 0.001),
            "z_0": (-2.767, 0.001),
            "theta_g_max": (691.4, 0.1),
        },
    ),
    Case(
        SOURCE,
        "N3: heat release over time, MW",
        RECOMPUTED,
        [Point(f"{s} s", Q, 0.002) for s, Q in _RAMP.items()],
        lambda: [element(_PRINTED_FACTORS)["Q_t"].value(s / 60) for s in _RAMP],
    ),
    _plate("P3b", 30, 22, 121.2),
    _plate("P3c", 40, 21.5, 72.9),
    example(
        SOURCE,
        "P4: 35 mm of timber round a bar of 60 mm",
        PRINTED,
        _member(f"{_TIE}; section: round(60 mm); protection: W", _WOOD % 35),
        {"d_char_sleeve": (25, 2)},
        "450 kg/m³ is the density at 14.5 %; emissivity 0.8",
    ),
    example(
        SOURCE,
        "T2, T4: apex, cold, k_mod = 0.9",
        RECOMPUTED,
        _member(f"{_APEX}; {_COLD}; forces fire {{ My: 107.73 kNm; Vz: 24.51 kN }}", _OLD),
        {
            "k_l": (1.0035, 1e-4, 1.00356),
            "bending": (0.465, 0.001, 0.46),
            "k_vol": (0.3851, 1e-4, 0.385),
            "tension_across_grain": (0.296, 0.001, 0.30),
        },
    ),
    example(
        SOURCE,
        "T7: apex in fire",
        RECOMPUTED,
        _member(f"{_APEX}; forces fire {{ My: 20.02 kNm; Vz: 1.02 kN }}", _OLD),
        {"bending": (0.088, 0.001, 0.09), "k_vol": (0.4193, 1e-4, 0.419), "tension_across_grain": (0.026, 0.001, 0.04)},
    ),
    example(
        SOURCE,
        "T8: glulam chord",
        RECOMPUTED,
        _member(_T8, _OLD),
        {
            "k_crit": (0.856, 0.001, 0.9),
            "buckling_y": (0.364, 0.001, 0.37),
            "buckling_z": (0.358, 0.001, 0.36),
            "biaxial_lateral_buckling_y": (0.351, 0.001, 0.35),
            "biaxial_lateral_buckling_z": (0.324, 0.001, 0.33),
        },
    ),
    example(
        SOURCE,
        "T9: glulam strut",
        RECOMPUTED,
        _member("material: old; section: round(130 mm); buckling_length: 2609 mm; forces fire { N: -13.26 kN }", _OLD),
        {"utilisation": (0.539, 0.001, 0.54)},
    ),
]
