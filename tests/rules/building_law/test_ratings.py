"""The cases were derived by a model from the texts of the code and the guideline. None is a published example."""

import pytest

import fireclause
from tests.support import ROOT, command, refusal, said, value

FACTS = {"code": "MBO", "top_floor": "7 m", "units": 2, "largest_unit": "200 m2", "total_area": "400 m2"}
FACTS |= {"detached": "yes", "use": "residential", "special": "no", "timber_guideline": 2024}
CLASS_4 = {"top_floor": "13 m", "units": 8, "largest_unit": "400 m2", "total_area": "3200 m2"}
CLASS_5 = CLASS_4 | {"top_floor": "22 m"}
FLATS_4 = {"top_floor": "10 m", "units": 8, "total_area": "1600 m2"}
FLATS_5 = FLATS_4 | {"top_floor": "16 m"}
HALL = {"special": "assembly", "use": "other", "top_floor": "0 m", "single_storey": "yes", "sprinklers": "no"}
POST = "material: GL24h; section: 40/40 cm; buckling_length: 3 m; forces fire { N: -200 kN }"
STUDS = "material: C24; section: 8/16 cm; spacing: 625 mm; buckling_length: 2.6 m; forces fire { N: -5 kN }"
PLIES = "clt(40 mm, 40 mm, 40 mm, 40 mm, 40 mm)"
PANEL = "method: additive; material: C24; buckling_length: 2.6 m; forces fire { N: -20 kN }; joints: filled"


def building(facts):
    return f"building {{ {'; '.join(f'{key}: {text}' for key, text in (FACTS | facts).items() if text)} }}\n"


def results(facts, element, rating="code"):
    return fireclause.check(f"{building(facts)}{element}\nrequire {rating} for all\n").results


def result(facts, element, rating="code"):
    (found,) = results(facts, element, rating)
    return found


def verdict_of(found, name):
    return next(check.verdict for check in found.checks if check.name == name)


def frame(boards, role="separating_wall", core="rock_wool(160 mm, 30 kg/m3)"):
    layers = ", ".join([*boards, core, *reversed(boards)])
    return f"wall w {{ role: {role}; method: additive; joints: filled; layers: {layers}; {STUDS} }}"


@pytest.mark.parametrize(
    ("facts", "building_class", "kind", "fields", "rating"),
    [
        ({}, 1, "member", "role: column", "none"),
        ({}, 1, "member", "role: column; storey: basement", "R30"),
        ({"detached": "no"}, 2, "floor", "role: floor", "REI30"),
        ({"detached": "no"}, 2, "wall", "role: separating_wall", "none"),
        ({"detached": "no", "use": "other"}, 2, "wall", "role: separating_wall", "EI30"),
        ({"total_area": "401 m2"}, 3, "member", "role: column", "R30"),
        ({"units": 3}, 3, "floor", "role: floor; storey: basement", "REI90"),
        ({"top_floor": "7.01 m"}, 4, "member", "role: column", "R60"),
        (CLASS_4, 4, "floor", "role: floor", "REI60"),
        (CLASS_4, 4, "wall", "role: stair_wall", "EI60"),
        (CLASS_4, 4, "wall", "role: corridor_wall", "EI30"),
        (CLASS_4 | {"top_floor": "13.01 m"}, 5, "member", "role: column", "R90"),
        (CLASS_4 | {"largest_unit": "401 m2"}, 5, "wall", "role: stair_wall", "EI90"),
        ({"units": 1, "largest_unit": "900 m2", "total_area": "900 m2"}, 3, "member", "role: column", "R30"),
        (CLASS_5, 5, "member", "role: column; storey: roof_space", "none"),
        (CLASS_5, 5, "wall", "role: separating_wall; storey: roof_space", "EI30"),
        (CLASS_5, 5, "floor", "role: attic_ceiling; storey: roof_space", "REI30"),
        (CLASS_5, 5, "member", "role: column, attic_ceiling; storey: roof_space", "R30"),
        (CLASS_4, 4, "floor", "role: balcony", "none"),
        (CLASS_4, 4, "floor", "role: gallery", "REI60"),
        (
            {"use": "agricultural", "largest_unit": "1200 m2", "total_area": "1200 m2"},
            1,
            "member",
            "role: column",
            "none",
        ),
        ({"detached": "no", "top_floor": "5.8 m"}, 2, "wall", "role: fire_wall", "EI60"),
        ({"units": 1, "total_area": "900 m2", "top_floor": "8 m"}, 5, "member", "role: column", "R90"),
        ({"underground": "yes"}, 5, "member", "role: column", "R90"),
        (CLASS_5, 5, "member", "role: corridor_wall", "R90"),
        (CLASS_4, 4, "floor", "role: beam", "REI60"),
        (
            CLASS_4 | {"code": "BayBO", "largest_unit": "800 m2", "largest_part": "400 m2"},
            4,
            "member",
            "role: beam",
            "R60",
        ),
        ({"code": "BauO_NRW", "use": "agricultural", "detached": "no"}, 1, "wall", "role: attic_wall", "EI30"),
        (CLASS_5 | {"code": "NBauO"}, 5, "floor", "role: top_ceiling", "REI30"),
        (HALL | {"ordinance": "BW"}, 1, "member", "role: roof", "R30"),
        (HALL | {"ordinance": "BW", "sprinklers": "yes"}, 1, "member", "role: column", "none"),
        (HALL | {"ordinance": "BW", "single_storey": "no"}, 1, "member", "role: roof", "R30"),
        (HALL | {"ordinance": "SN", "single_storey": "no"}, 1, "member", "role: roof", "R90"),
        (HALL | {"ordinance": "BW"}, 1, "wall", "role: shaft_wall", "EI90"),
        (HALL | {"ordinance": "SN"}, 1, "wall", "role: shaft_wall", "EI30"),
    ],
)
def test_ratings(facts, building_class, kind, fields, rating):
    found = result(facts, f"{kind} e {{ {fields} }}")
    assert (found.requirement, value(found, "building_class")) == (f"{rating} (code)", building_class)
    assert found.verdict == ("pass" if rating == "none" else "not_verified")


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        (CLASS_5 | {"top_floor": "22.01 m"}, "high-rise"),
        ({"special": "yes"}, "special building"),
        (HALL | {"code": "NBauO", "single_storey": "", "sprinklers": ""}, "only BW and SN"),
        ({"code": "NBauO"}, "Lower Saxony"),
    ],
)
def test_what_is_not_derived(facts, words):
    found = result(facts, f"member e {{ role: column; {POST} }}")
    assert (found.verdict, words in said(found)) == ("not_verified", True)


def test_a_wall_that_stands_for_longer_than_it_separates():
    wall = 'wall w { role: corridor_wall, bearing_wall; classified { rating: F90-A; by: "P" } }'
    assert [(r.requirement, r.verdict) for r in results(CLASS_5, wall)] == [
        ("EI30 (code)", "pass"),
        ("R90 (code)", "pass"),
    ]


def test_a_bare_column_needs_small_units_and_the_guideline():
    post = f"member e {{ role: column; {POST} }}"
    assert "abweichend feuerbeständig" in said(small := result(FLATS_5, post))
    assert (small.verdict, result(FLATS_5 | {"largest_unit": "201 m2"}, post).verdict) == ("pass", "fail")
    assert "timber_guideline: 2024" in said(without := result(FLATS_5 | {"timber_guideline": ""}, post))
    assert without.verdict == "not_verified"
    assert [result(FLATS_5, post, rating).verdict for rating in ("feuerbeständig", "F90-AB")] == [
        "pass",
        "not_verified",
    ]


def test_the_deemed_lining_meets_the_guideline_but_chars_as_computed():
    lining = "lining l { layers: gypsum_F(18 mm), gypsum_F(18 mm); joints: filled }\n"
    found = result(FLATS_5 | {"largest_unit": "201 m2"}, f"{lining}member e {{ role: column; protection: l; {POST} }}")
    assert (found.verdict, value(found, "t_ch")) == ("pass", pytest.approx(2.8 * 1.8 * 18 - 14))


@pytest.mark.parametrize(
    ("wall", "combustibility"),
    [
        (frame(["gypsum_F(12.5 mm)"] * 2), "pass"),
        (frame(["gypsum_F(18 mm)", "OSB(12 mm, 600 kg/m3)"]), "pass"),
        (frame(["gypsum_F(18 mm)"]), "fail"),
        (frame(["gypsum_F(18 mm)", "OSB(9 mm, 600 kg/m3)"]), "fail"),
        (frame(["gypsum_A(15 mm)"] * 2), "fail"),
        (frame(["gypsum_fibre(15 mm, 1000 kg/m3)"] * 2), "fail"),
        (frame(["gypsum_F(15 mm)"] * 2, core="glass_wool(160 mm, 20 kg/m3)"), "not_verified"),
        (frame(["gypsum_F(12.5 mm)"] * 2, "stair_wall"), "fail"),
        (frame(["gypsum_F(15 mm)"] * 2, "stair_wall"), "pass"),
    ],
)
def test_the_lining_of_a_frame(wall, combustibility):
    found = result(FLATS_4, wall)
    assert (found.requirement, verdict_of(found, "combustibility")) == ("REI60 (code)", combustibility)
    assert ("impact (M)" in said(found)) == ("stair_wall" in wall)


def test_where_timber_stays_out():
    assert result(FLATS_5, f"member e {{ role: column; storey: basement; {POST} }}").verdict == "not_verified"
    stair = result(FLATS_5, f"wall w {{ role: stair_wall; layers: {PLIES}; {PANEL} }}")
    assert verdict_of(stair, "combustibility") == "fail"
    assert result(FLATS_4, f"member e {{ role: stair; {POST} }}").verdict == "fail"


def test_ceilings_or_walls_may_be_visible():
    both = f"""wall w {{ role: separating_wall; layers: {PLIES}; {PANEL} }}
    floor f {{ role: floor; method: additive; material: C24; layers: {PLIES}; forces fire {{ My: 5 kNm }} }}"""
    assert {r.verdict for r in results(FLATS_4, both)} == {"not_verified"}
    assert {r.verdict for r in results(FLATS_4 | {"visible_apart": "yes"}, both)} == {"pass"}


def test_a_proviso_verifies_nothing():
    assert result(FLATS_4, f"member e {{ role: column; {POST.replace('-200', '0')} }}").verdict == "not_verified"


def test_an_inner_wall_burns_from_either_side():
    wall = frame(["gypsum_F(15 mm)"] * 2).replace("joints", "fire_side: first; joints")
    assert "either side" in said(result(FLATS_4, wall))


def test_a_support_lasts_as_long_as_its_load():
    text = """action g { type: permanent }
    member girder { role: hazard_floor; material: S235; section: HEB 200; span: 4 m; load g { line: 1 kN/m } }
    member post { role: column; material: S235; section: HEB 200; buckling_length: 3 m; carries: girder.A }"""
    assert [r.requirement for r in results({"units": 3}, text)] == ["R90 (code)"] * 2


@pytest.mark.parametrize(
    "element", [f"member e {{ role: outer_wall; {POST} }}", frame(["gypsum_F(18 mm)"] * 2, "balcony")]
)
def test_what_carries_is_rated_whatever_its_role(element):
    assert results(FLATS_5, element)[-1].requirement == "R90 (code)"


@pytest.mark.parametrize("certificate", ["R15; construction: encapsulated", "F30-A", "R60; construction: encapsulated"])
def test_a_certificate_does_not_encapsulate_bare_timber(certificate):
    post = f'member e {{ role: column; {POST}; classified {{ rating: {certificate}; by: "P" }} }}'
    assert result(CLASS_4 | {"timber_guideline": ""}, post).verdict == "not_verified"


def test_a_legal_term_follows_the_roles():
    wall = 'wall w { role: %s; classified { rating: EI60; construction: non_combustible; by: "P" } }'
    found = [result(FLATS_4, wall % role, "hochfeuerhemmend").verdict for role in ("separating_wall", "bearing_wall")]
    assert found == ["pass", "not_verified"]


@pytest.mark.parametrize(("rating", "verdict"), [("REI60-M", "pass"), ("EI60-M", "not_verified")])
def test_impact_is_shown_under_load(rating, verdict):
    wall = frame(["gypsum_F(15 mm)"] * 2, f'stair_wall; classified {{ rating: {rating}; by: "P" }}')
    assert result(FLATS_4, wall).verdict == verdict


def test_a_lining_that_burns_does_not_encapsulate():
    lining = 'lining l { layers: OSB(25 mm, 600 kg/m3), OSB(25 mm, 600 kg/m3); classified { rating: K2 60; by: "P" } }'
    assert result(CLASS_4, f"{lining}\nmember e {{ role: column; protection: l; {POST} }}").verdict == "fail"


def test_every_cavity_of_a_floor_is_filled():
    layers = "gypsum_F(15 mm), gypsum_F(15 mm), rock_wool(40 mm, 30 kg/m3), OSB(12 mm, 600 kg/m3), void(220 mm), "
    layers += "OSB(22 mm, 600 kg/m3)"
    floor = f'floor f {{ role: floor; joints: filled; layers: {layers}; classified {{ rating: REI60; by: "P" }} }}'
    assert result(FLATS_4, floor).verdict == "not_verified"


def test_wool_on_the_sheathing_changes_nothing():
    wall = frame(["gypsum_F(15 mm)"] * 2, "outer_wall; separating: yes")
    clad = wall.replace("; material", ", rock_wool(60 mm, 100 kg/m3); material")
    assert [r.utilisation for r in results(FLATS_4, clad)] == [r.utilisation for r in results(FLATS_4, wall)]


@pytest.mark.parametrize(
    ("role", "more", "asked"), [("role: beam", "require R90 for b", "R90 (code)"), ("", "", "code")]
)
def test_a_support_meets_what_else_is_asked_of_its_load(role, more, asked):
    text = f"""action g {{ type: permanent }}\n{more}
    member b {{ material: S235; section: HEB 200; span: 4 m; load g {{ line: 1 kN/m }}; {role} }}
    member post {{ role: column; material: S235; section: HEB 200; buckling_length: 3 m; carries: b.A }}"""
    assert results({"units": 3}, text)[-1].requirement == asked


def test_a_certificate_may_say_that_steel_is_not_all_there_is():
    post = 'member e { role: column; material: S235; section: HEB 200; classified { rating: F90-B; by: "P" } }'
    assert result(CLASS_5, post).verdict == "not_verified"
    assert result(CLASS_5, post.replace("column", "stair").replace("-B", "-A")).verdict == "pass"


def test_every_roof_of_a_place_of_assembly_is_rated():
    facts = HALL | {"ordinance": "SN", "single_storey": "no"}
    assert result(facts, "member e { role: eaves_roof }").requirement == "R90 (code)"


@pytest.mark.parametrize(
    "lining",
    [
        "layers: gypsum_F(18 mm), gypsum_F(18 mm); joints: open",
        "layers: gypsum_F(18 mm), gypsum_F(12.5 mm); joints: filled; failure_time: 25 min",
        "layers: gypsum_F(18 mm), gypsum_F(18 mm); joints: filled; fastener_length: 38 mm",
        "layers: gypsum_F(27 mm), OSB(9 mm, 600 kg/m3); joints: filled",
        'layers: gypsum_A(12.5 mm), OSB(15 mm, 600 kg/m3); classified { rating: K2 60; by: "P" }',
    ],
)
def test_the_full_lining_needs_the_right_boards_and_closed_joints(lining):
    assert (
        result(CLASS_4, f"lining l {{ {lining} }}\nmember e {{ role: column; protection: l; {POST} }}").verdict
        == "fail"
    )


def test_open_joists_under_a_filled_deck_are_a_frame():
    layers = "void(240 mm), OSB(25 mm, 600 kg/m3), rock_wool(145 mm, 30 kg/m3), OSB(25 mm, 600 kg/m3)"
    assert (
        result(FLATS_4, f'floor f {{ role: floor; layers: {layers}; classified {{ rating: REI60; by: "P" }} }}').verdict
        != "pass"
    )


@pytest.mark.parametrize(("action", "asked"), [("wind", "R30 (code)"), ("permanent", "R60 (code)")])
def test_a_member_of_an_outer_wall_carries_unless_it_only_takes_wind(action, asked):
    rail = "member e { role: outer_wall; material: C24; section: 12/24 cm; span: 3 m; load a { line: 1 kN/m } }"
    assert result(FLATS_4, f"action a {{ type: {action} }}\n{rail}").requirement == asked


def test_a_certificate_cannot_say_that_timber_is_none():
    lining = "lining l { layers: gypsum_A(6 mm) }"
    post = f'member e {{ role: column; protection: l; {POST}; classified {{ rating: F60-A; by: "P" }} }}'
    assert result(FLATS_4 | {"timber_guideline": ""}, f"{lining}\n{post}").verdict == "not_verified"


def test_a_role_does_not_drop_r():
    wall = frame(["gypsum_F(15 mm)"] * 2).replace("buckling_length: 2.6 m; forces fire { N: -5 kN }", "")
    assert result(FLATS_4, wall, "F30").verdict == "not_verified"


def test_refusals():
    assert "needs a `building`" in refusal("member e { role: column }\nrequire code for all\n")
    assert "remove `under`" in refusal(
        f"{building({})}member e {{ role: column }}\nrequire code for all under external\n"
    )
    assert "exceeds" in refusal(
        f"{building({'largest_unit': '500 m2'})}member e {{ role: column }}\nrequire code for all\n"
    )


def test_the_four_storeys_pass_and_verify(tmp_path):
    files = sorted((ROOT / "examples" / "four_storeys").glob("*.fire"))
    outcome = fireclause.check(files)
    assert outcome.verdict == "pass"
    assert any("binds nobody" in note.en for note in outcome.warnings)
    (saved := tmp_path / "result.json").write_text(outcome.to_json(), encoding="utf-8")
    assert command("verify", saved).exit_code == 0
