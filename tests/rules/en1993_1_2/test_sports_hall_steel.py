"""The roof truss of Sandbrink 2017. Expected values are recomputed independently from its inputs."""

import pytest

from tests.support import member, value

# Section, buckling length in m, N in kN, M in kNm, beta_M, temperature; utilisation, critical temperature.
CASES = {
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


@pytest.mark.parametrize("name", CASES)
def test_member_at_its_printed_temperature(name):
    section, length, axial, moment, beta, theta, utilisation, critical = CASES[name]
    result = member(
        f"material: {'S355' if name == 'S4b' else 'S235'}; section: {section}\n"
        + (f"buckling_length: {length} m\n" if length else "")
        + f"forces fire {{ N: {axial} kN; My: {moment} kNm }}\n"
        + f'given {{ theta_a: {theta} °C; {f"beta_M_y: {beta}; " if beta else ""}reason: "printed" }}'
    )
    assert result.utilisation == pytest.approx(utilisation, rel=0.005)
    assert value(result, "theta_cr") == pytest.approx(critical, abs=1.5)
    assert result.verdict == ("pass" if utilisation <= 1 else "fail")
