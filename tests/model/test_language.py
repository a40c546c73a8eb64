"""What the language promises about spellings, requirements and givens."""

import pytest

import fireclause
from tests.support import member, one, refusal, said, value

BEAM = "material: C24; section: rect(140 mm, 280 mm); lateral_buckling_length: restrained; forces fire { My: 13 kNm }"
TIE = "material: {}; section: {}; forces fire {{ N: 5 kN }}"


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        (("gl24h", "14/28 cm"), ("GL24h", "rect(140 mm, 280 mm)")),
        (("C 24", "140 mm x 0,28 m"), ("C24", "rect(140 mm, 280 mm)")),
        (("S355J2+N", "HE 300 B"), ("S355", "HEB 300")),
        (("s235", "1/2 ipe330"), ("S235", "half(IPE 330)")),
        (("S235", "RO 101,6 × 6"), ("S235", "CHS 101.6x6")),
        (("S235", "SHS 150x150x10"), ("S235", "RHS 150x150x10")),
    ],
)
def test_spellings(typed, plain):
    assert member(TIE.format(*typed)).utilisation == member(TIE.format(*plain)).utilisation > 0


@pytest.mark.parametrize(
    ("rating", "minutes", "verdict"),
    [
        ("R 30", 30, "pass"),
        ("F30", 30, "pass"),
        ("F 90-B", 90, "pass"),
        ("feuerhemmend", 30, "pass"),
        ("F90-A", 90, "not_verified"),
        ("F90-AB", 90, "not_verified"),
        ("hochfeuerhemmend", 60, "not_verified"),
        ("feuerbeständig", 90, "not_verified"),
    ],
)
def test_ratings_for_timber(rating, minutes, verdict):
    result = member(TIE.format("GL24h", "round(500 mm)"), rating)
    assert result.verdict == verdict
    assert value(result, "d_char") == pytest.approx(0.7 * minutes)  # EN 1995-1-2 Table 3.1


def test_selection_by_name_and_tag_and_the_warning_for_the_rest():
    members = f"member A {{ {BEAM}; tags: roof }}\nmember B {{ {BEAM} }}\nmember C {{ {BEAM} }}"
    outcome = fireclause.check(members, "require R30 for tag roof; require R15 for A, B; require R30 for A")
    assert [(r.element, r.requirement) for r in outcome.results] == [("A", "R15"), ("A", "R30"), ("B", "R15")]
    assert [note.en for note in outcome.warnings] == ["No requirement selects these, so they are not checked: C."]


def test_files_come_in_any_order():
    texts = ["let grade = old\n", "material old { like: C24 }", "require R30 for all"]
    texts.append(f"member A {{ {BEAM.replace('C24', 'grade')} }}")
    for order in (texts, texts[::-1]):
        assert fireclause.check(order).results[0].utilisation == member(BEAM).utilisation


@pytest.mark.parametrize(
    ("also", "verdict"),
    [
        ("utilisation <= 90 %", "pass"),
        ("utilisation <= 0.9, d_ef < 3 cm", "fail"),
        ("resistance_time >= 1 h", "fail"),
        ("theta_a <= 500 °C", "not_verified"),
    ],
)
def test_also(also, verdict):
    assert one(f"member A {{ {BEAM} }}; require R30 for A {{ also: {also} }}").verdict == verdict


def test_also_counts_in_the_resistance_time():
    result = one(f"member A {{ {BEAM} }}; require R30 for A {{ also: d_char <= 20 mm }}")
    assert result.resistance_time == pytest.approx(20 / 0.8, abs=0.02)


def test_advice_warns_unless_it_binds():
    text = f"member A {{ {BEAM.replace('13 kNm', '1 kNm; Vz: 200 kN')} }}; require R30 for A"
    assert one(text).verdict == "pass"
    assert "shear" in said(one(text)).lower()
    assert one(text + " { advice: binding }").verdict == "fail"


def test_a_given_replaces_a_rule_and_is_listed():
    result = member(BEAM + '; given { beta_n: 0.5 mm/min; reason: "furnace test" }')
    assert value(result, "d_char") == 15
    assert "furnace test" in said(result)
    assert result.resistance_time > 30


def test_a_given_that_depends_on_time_holds_for_one_duration():
    text = f'member A {{ {BEAM}; given {{ d_char: 20 mm; reason: "test" }} }}; require R30 for A'
    assert one(text).resistance_time is None
    assert "a given `d_char` holds for one duration" in refusal(text, "require R60 for A")
