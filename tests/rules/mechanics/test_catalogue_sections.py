"""Computed properties against the tables of ArcelorMittal and the SCI, and against closed forms."""

import numpy as np
import pytest

from fireclause.numerics import outlines
from fireclause.rules.data.section_names import profiles
from tests.rules.mechanics.test_section_integrals import integrals, rounded, section

# In powers of cm. 0 where the table has no value.
_, *CATALOGUE = map(
    str.split,
    """
name A I_y I_z W_pl_y I_v I_t
IPEA300 46.5 7170 519 542 0 13.3
IPEO400 96.4 26800 1560 1500 0 73.3
IPEAA160 15.7 659 51.7 95.2 0 1.75
IPE750x173 221 206000 6870 6220 0 270
HEAA200 44.1 2940 1070 347 0 12.5
HEAA600 164 91900 6990 3620 0 142
HEC240 152 17300 5940 1560 0 289
HD260x93 118 14900 5140 1280 0 127
HD400x509 649 204000 75400 11000 0 7390
HLA1000 409 696000 33100 15800 0 1030
HLB1100 497 1.016e+06 38500 21000 0 1650
HL920x420 534 813000 50100 19500 0 2150
UB406x178x60 76.5 21600 1200 1200 0 33.3
UB914x305x201 256 325000 9420 8350 0 291
UC203x203x46 58.7 4570 1550 497 0 22.2
IPN80 7.58 77.8 6.29 22.8 0 0.87
IPN200 33.4 2140 117 250 0 13.5
IPN500 179 68740 2480 3240 0 402
UPE80 10.1 107 25.5 31.2 0 1.47
UPE200 29 1910 187 220 0 8.89
UPE400 91.9 21000 1040 1260 0 79.1
UPN80 11 106 19.4 32.3 0 2.2
UPN200 32.2 1910 148 228 0 11.9
UPN320 75.8 10900 597 826 0 66.7
UPN400 91.5 20400 846 1240 0 81.6
PFC100x50x10 13 208 32.3 48.9 0 2.53
PFC300x90x41 52.7 7220 404 568 0 28.8
L40x40x4 3.08 4.47 4.47 0 1.86 0.188
L70x70x7 9.4 42.3 42.3 0 17.5 1.69
L100x100x10 19.2 177 177 0 73 6.97
L200x200x20 76.3 2850 2850 0 1170 107
L60x40x6 5.68 20.1 7.12 0 4.16 0.735
L100x65x8 12.7 127 42.2 0 24.8 2.96
L200x100x10 29.2 1220 210 0 135 10.7
""".strip().splitlines(),
)
SCALES = {"A": 1e2, "I_y": 1e4, "I_z": 1e4, "W_pl_y": 1e3, "I_v": 1e4}


def rolled(name):
    profile = profiles()[name]
    plain = {} if profile.shape == "I" else {"r_toe": 0, "slope": 0}
    return section(shape=profile.shape, **plain | profile.sizes)


@pytest.mark.parametrize("row", CATALOGUE, ids=lambda row: row[0])
def test_against_the_tables(row):
    name, *figures, torsion = row
    printed = {symbol: float(figure) * SCALES[symbol] for symbol, figure in zip(SCALES, figures, strict=True)}
    printed = {symbol: figure for symbol, figure in printed.items() if figure}
    found = rolled(name)
    assert {symbol: found[symbol].value for symbol in printed} == pytest.approx(printed, rel=0.013)
    assert 0.78 < found["I_t"].value / (float(torsion) * 1e4) < 1.06


def test_the_shear_centre_and_warping_of_a_channel():
    """PFC 200x90x30 has e_0 = 3.59 cm from the middle of its web, and I_w = 0.0197 dm6."""
    found = rolled("PFC200x90x30")
    assert found["e_shear"].value - found["y_s"].value + 3.5 == pytest.approx(35.9, rel=0.02)
    assert found["I_w"].value == pytest.approx(0.0197e12, rel=0.01)


def test_the_principal_axes_of_an_angle():
    """The tables give tan α = 0.413 for L 100x65x8, and W_v = 18.3 cm3 for L 100x10."""
    assert rolled("L100x65x8")["tan_alpha"].value == pytest.approx(0.413, abs=0.002)
    assert rolled("L100x100x10")["W_free_z"].value == pytest.approx(18.3e3, rel=0.01)


def test_a_cold_formed_tube():
    expected = integrals(lambda y, z: rounded(y, z, 100, 160, 25) & ~rounded(y, z, 80, 140, 15), 100, 160)
    found = section(shape="RHS", b=100, h=160, t_w=10, forming="cold")
    assert {key: found[key].value for key in expected} == pytest.approx(expected, rel=1e-3)


def wagner_length(y, z, shear_centre):
    """For points about the centroid and in principal axes, z_j of bending about y."""
    return abs(shear_centre - (z * (y**2 + z**2)).sum() / (2 * (z**2).sum()))


def grid(inside, b, h):
    y, z = np.meshgrid(*((np.arange(1000) + 0.5) * side / 1000 for side in (b, h)))
    return y[inside(y, z)], z[inside(y, z)]


def test_unequal_flanges():
    def inside(y, z):
        return abs(y) < np.where(z > 230, 100, np.where(z < -240, 50, 4))

    found = section(shape="unequal_I", h=500, t_w=8, b_top=200, t_top=20, b_bottom=100, t_bottom=10)
    expected = {key: value for key, value in integrals(inside, 200, 500).items() if "W_pl" not in key}
    assert {key: found[key].value for key in expected} == pytest.approx(expected, rel=1e-3)
    y, z = grid(lambda y, z: inside(y - 100, z - 250), 200, 500)
    shear_centre = 490 - 485 / 17 - z.mean()  # the top flange is 16 times as stiff sideways
    assert found["z_j"].value == pytest.approx(wagner_length(y - 100, z - z.mean(), shear_centre), rel=5e-3)


@pytest.mark.parametrize(("b", "h"), [(100, 200), (90, 250), (75, 100), (60, 80)])
def test_the_bounds_for_an_unequal_angle(b, h):
    y, z = grid(lambda y, z: (y < 8) | (z < 8), b, h)
    points, centre = np.array([y - y.mean(), z - z.mean()]), np.array([4 - y.mean(), 4 - z.mean()])
    axes = np.linalg.eigh(np.cov(points))[1].T
    sizes = {"shape": "angle", "b": b, "h": h, "t_w": 8, "r": 0, "r_toe": 0, "slope": 0}
    found = section(**sizes, f_y=235, l_fi_y=1500, l_fi_z=1500)
    assert wagner_length(*axes @ points, (axes @ centre)[1]) < found["z_j"].value
    u_0, v_0 = axes @ centre / found["i_0"].value
    slenderness = np.diag([found[symbol].value for symbol in ("lambda_u", "lambda_v", "lambda_T")])
    exact = np.linalg.eigvalsh(slenderness @ [[1, 0, u_0], [0, 1, v_0], [u_0, v_0, 1]] @ slenderness).max() ** 0.5
    assert 0.999 * exact < found["lambda_TF"].value < 1.04 * exact


def test_every_outline_of_the_catalogue_stays_in_its_box():
    for profile in (each for each in profiles().values() if "r_toe" in each.sizes):
        sizes = {"t_fl": profile.sizes["t_w"], "slope": 0} | profile.sizes
        ring = outlines.rolled(profile.shape, *map(sizes.get, ("b", "h", "t_w", "t_fl", "r", "r_toe", "slope")))
        assert np.ptp(ring, axis=0) == pytest.approx((sizes["b"], sizes["h"])), profile.name
