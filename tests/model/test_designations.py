"""Sections, grades and categories by the names on drawings and in programs."""

import pytest

import fireclause
from fireclause.importers.spellings import section_in
from tests.support import member, refusal, said, value


def tie(section, material="S235", more=""):
    return member(f"material: {material}; section: {section}; forces fire {{ N: 1 kN }}; {more}")


def hint(section):
    return refusal(f"member M {{ material: S235; section: {section} }}\nrequire R30 for M")


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("IPB 200", "HEB 200"),
        ("IPBl 200", "HEA 200"),
        ("IPBv200", "HEM 200"),
        ("HE 200 AA", "HEAA 200"),
        ("IPE 300 A", "IPEA 300"),
        ("IPEo 300", "IPE O 300"),
        ("I 200", "IPN 200"),
        ("U 200", "UPN 200"),
        ("406x178x60 UB", "UB 406x178x60"),
        ("203x203 UC 46", "UKC 203x203x46"),
        ("HD 260x93,0", "HD 260x93"),
        ("L70/7", "L 70x70x7"),
        ("HFLeq75x75x7", "L 75x7"),
        ("Rd 24", "round(24 mm)"),
        ("Ø24", "round(24 mm)"),
        ("FL 80x10", "flat(80 mm, 10 mm)"),
        ("QRO 100x100x5", "SHS 100x5"),
        ("welded(400 mm, 200 mm, 8 mm, 12 mm, 200 mm, 12 mm)", "welded(40 cm, 20 cm, 8 mm, 12 mm)"),
    ],
)
def test_other_names(written, meant):
    assert tie(written).utilisation == tie(meant).utilisation


@pytest.mark.parametrize(("grade", "f_y"), [("St 37", 235), ("RSt 37-2", 235), ("St 52-3", 355), ("Fe 430 B", 275)])
def test_older_grades(grade, f_y):
    assert value(tie("Rd 20", grade), "f_y") == f_y


@pytest.mark.parametrize(("category", "psi"), [("B1", 0.3), ("c3", 0.6), ("E1.2", 0.8)])
def test_a_subdivision_has_the_factors_of_its_letter(category, psi):
    """ψ_2 of EN 1990 Table A1.1."""
    action = f"action q {{ type: imposed; category: {category} }}"
    assert value(member("material: S235; section: Rd 20; forces q { N: 1 kN }", before=action), "N_fi") == 1000 * psi


@pytest.mark.parametrize("section", ["HP 305x88", "W12x26", "UAP 200", "IPN 425", "HEB 1100", "U 40", "UB 406x178x61"])
def test_no_other_section_is_offered_for_what_may_be_one(section):
    assert "did you mean" not in hint(section)


@pytest.mark.parametrize(
    ("section", "words"),
    [
        ("IPE 310", "`IPE 300` or `IPE 330`"),
        ("PFC 200x90", "`PFC 200x90x30`"),
        ("L 65x100x8", "longer leg first"),
        ("2L 70x7", "a pair"),
        ("half(UPE 200)", "only a rolled I"),
        ("welded(600 mm, 8 mm, 250 mm, 20 mm)", "no I section"),
        ("L 50x2", "EN 1993-1-3"),
        ("UPE 200; forming: cold", "EN 1993-1-3"),
        ("CFSHS 100x5; forming: hot", "it is cold"),
    ],
)
def test_messages(section, words):
    assert words in hint(section)


@pytest.mark.parametrize("section", ["Z 200x2", "C200x2.5", "232Z23", "Sigma 200"])
def test_a_thin_purlin_is_named_and_stops_nothing(section):
    purlin = f"member P {{ material: S355; section: {section}; span: 5 m }}"
    rod = "member R { material: S355; section: Rd 20; forces fire { N: 1 kN } }"
    first, second = fireclause.check(purlin, rod, "require R15 for all").results
    assert (first.verdict, second.verdict) == ("not_verified", "pass")
    assert f"`{section}` is read as a thin cold-formed section" in said(first)


def test_a_programs_note_on_cold_forming_is_kept():
    cold = section_in("3 - QRO 100x10 | EN 10219-2:2006 | ALUKÖNIGSTAHL")
    assert value(tie(cold), "A") == value(tie("SHS 100x10", more="forming: cold"), "A") < value(tie("SHS 100x10"), "A")
