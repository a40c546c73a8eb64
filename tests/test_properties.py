"""What must hold for any member."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import member, one

few = settings(max_examples=15)
LENGTHS = "buckling_length: 3 m; lateral_buckling_length: 3 m"
TIMBER = ["GL24h; section: rect(200 mm, 400 mm)", "C24; section: round(260 mm)"]
STEEL = [
    f"S235; section: {section}"
    for section in ("HEB 300", "half(HEB 300)", "CHS 168.3x10", "RHS 200x100x8", "round(60 mm)", "rect(40 mm, 200 mm)")
]
members = st.sampled_from(TIMBER + STEEL[:1] + STEEL[2:])
forces = st.tuples(st.integers(-150, 150), st.integers(1, 20), st.integers(0, 5))


def checked(made_of, acting, minutes=30, scale=1):
    n, m_y, m_z = (scale * force for force in acting)
    stated = f"forces fire {{ N: {n} kN; My: {m_y} kNm; Mz: {m_z} kNm }}"
    return member(f"material: {made_of}; {LENGTHS}; {stated}", f"R{minutes}")


def assert_no_better(worse, better):
    assert worse.verdict != "pass" or better.verdict == "pass"
    if worse.utilisation is not None:
        assert worse.utilisation >= better.utilisation - 1e-9


@few
@given(members, forces)
def test_more_load_or_time_never_helps(made_of, acting):
    base = checked(made_of, acting, 15)
    assert_no_better(checked(made_of, acting, 15, 1.5), base)
    assert_no_better(checked(made_of, acting, 30), base)


@few
@given(st.integers(120, 240), st.integers(300, 600), st.sampled_from([(20, 0), (0, 40)]), forces)
def test_less_timber_never_helps(b, h, cut, acting):
    full, less = (f"GL24h; section: rect({b - db} mm, {h - dh} mm)" for db, dh in ((0, 0), cut))
    assert_no_better(checked(less, acting), checked(full, acting))


@few
@given(members, forces)
def test_units_never_matter(made_of, acting):
    n, m_y, m_z = acting
    lengths = "buckling_length: 300 cm; lateral_buckling_length: 3000 mm"
    stated = f"forces fire {{ N: {n * 1000} N; My: {m_y * 1000} Nm; Mz: {m_z * 10**6} Nmm }}"
    assert member(f"material: {made_of}; {lengths}; {stated}").utilisation == pytest.approx(
        checked(made_of, acting).utilisation
    )


@few
@given(members, forces, st.sampled_from([15, 30, 60]))
def test_the_resistance_time_agrees_with_the_verdict(made_of, acting, minutes):
    result = checked(made_of, acting, minutes)
    assert ((result.resistance_time or 0) >= minutes) == (result.verdict == "pass")


@pytest.mark.parametrize("made_of", TIMBER + STEEL)
@pytest.mark.parametrize("force", ["N: {} kN", "My: {} kNm", "Mz: {} kNm", "Vy: {} kN", "Vz: {} kN"])
@pytest.mark.parametrize("size", [50000, -50000])
def test_a_huge_force_never_passes(made_of, force, size):
    fields = f"material: {made_of}; {LENGTHS}; forces fire {{ {force.format(size)} }}"
    options = "{ advice: binding }" if made_of in TIMBER and force.startswith("V") else ""
    assert one(f"member M {{ {fields} }}\nrequire R15 for M {options}").verdict != "pass"
