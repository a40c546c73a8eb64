import pytest

import fireclause
from tests.support import command, one, said, value

WALL = """layers: gypsum_F(15 mm), rock_wool(145 mm, 30 kg/m3), gypsum_F(15 mm); spacing: 600 mm; joints: filled
material: C24; section: rect(60 mm, 145 mm); buckling_length: 2.6 m; forces fire { N: -%d kN }"""


@pytest.mark.parametrize(
    ("kind", "certified", "asked", "verdict"),
    [
        ("wall", "REI60", "REI60", "pass"),
        ("wall", "REI60", "EI30", "pass"),
        ("wall", "REI60", "REI90", "not_verified"),
        ("wall", "EI90", "REI30", "not_verified"),
        ("wall", "EI90", "F30", "not_verified"),
        ("wall", "E90", "EI30", "not_verified"),
        ("wall", "REI90", "R30", "not_verified"),
        ("floor", "REI90", "R30", "pass"),
        ("member", "REI90", "R30", "not_verified"),
        ("member", "R90", "R30 under hydrocarbon", "not_verified"),
        ("member", "R90", "feuerbeständig", "not_verified"),
        ("member", "F90-B", "F90-AB", "not_verified"),
        ("member", "F90-AB", "F90-A", "fail"),
        ("member", "F90-AB", "feuerbeständig", "pass"),
    ],
)
def test_up_to_its_rating_and_no_further(kind, certified, asked, verdict):
    rating, _, fire = asked.partition(" ")
    found = one(f'{kind} e {{ classified {{ rating: {certified}; by: "P-1" }} }}\nrequire {rating} for e {fire}')
    assert found.verdict == verdict
    assert any("P-1" in entry.en for entry in found.ledger if entry.open)


@pytest.mark.parametrize(("force", "verdict"), [(2, "pass"), (200, "fail")])
def test_r_is_computed_beside_a_certificate_for_ei(force, verdict):
    found = one(f'wall w {{ {WALL % force}; classified {{ rating: EI60; by: "P-1" }} }}\nrequire REI60 for w')
    assert (found.verdict, "t_ins" in found.values, "P-1" in said(found)) == (verdict, False, True)


def test_a_certificate_that_falls_short_is_set_aside():
    found = one(f'wall w {{ {WALL % 200}; classified {{ rating: REI30; by: "P-1" }} }}\nrequire REI60 for w')
    assert (found.verdict, "does not cover" in said(found)) == ("fail", True)


def test_a_certificate_does_not_pass_to_other_layers():
    text = f"""wall a {{ {WALL % 2}; classified {{ rating: REI60; by: "P-1" }} }}
    wall b {{ like: a; layers: gypsum_A(9.5 mm), void(145 mm), gypsum_A(9.5 mm) }}\nrequire REI60 for b"""
    assert one(text).verdict == "not_verified"


def test_a_lining_with_its_class():
    """Behind K2 30, 30 minutes at twice the rate reach 25 mm after 25 / 1.4 min."""
    found = one("""lining l { layers: gypsum_fibre(18 mm); classified { rating: K2 30; by: "P-2" } }
    member m { material: GL24h; section: 24/24 cm; protection: l; forces fire { N: 50 kN } }\nrequire R60 for m""")
    assert value(found, "d_char") == pytest.approx(25 + 0.7 * (30 - 25 / 1.4))


def test_results_without_a_calculation_verify_and_report(tmp_path):
    (file := tmp_path / "a.fire").write_text('wall w { classified { rating: EI30; by: "P" } }\nrequire EI30 for w\n')
    (saved := tmp_path / "result.json").write_text(fireclause.check(file).to_json(), encoding="utf-8")
    assert command("verify", saved).exit_code == 0
    assert command("report", file, "-o", tmp_path / "r.html").exit_code == 0
