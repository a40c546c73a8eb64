"""Tables and workbooks must give what the same data give in a .fire file."""

import csv
import io

import openpyxl
import pytest

import fireclause
from tests.support import command, refusal, said, value
from tests.verifying import findings

HEAD = "action dead { type: permanent }\naction office { type: imposed; category: B }\nrequire R30 for all\n"
JOIST = "member J1 { material: C24; section: rect(140 mm, 280 mm); exposed: bottom, left, right"
JOIST += "; lateral_buckling_length: restrained"
TYPED = f"{HEAD}{JOIST}; forces dead {{ My: 9.375 kNm }}; forces office {{ My: 12.5 kNm }} }}"
MEMBERS = "Stab;Baustoff;Querschnitt [cm];Beflammung;Kipplänge [m];Bemerkung\n"
MEMBERS += "J1;C24;14/28;unten, links, rechts;gehalten;alt\n"
FORCES = "member,case,My [kNm]\nJ1,dead,9.3750\nJ1,office,12.5\n"


def written(folder, **files):
    paths = [folder / name.replace("_", ".") for name in files]
    for path, content in zip(paths, files.values(), strict=True):
        if isinstance(content, dict):
            book = openpyxl.Workbook()
            for title, rows in content.items():
                sheet = book.create_sheet(title)
                for row in rows:
                    sheet.append(row)
            book.save(path)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return paths


@pytest.mark.parametrize(
    "forces",
    [
        FORCES,
        "\ufeffTitel;;\r\n\r\nStab;Lastfall;My\r\n;;[kNcm]\r\nJ1;dead;937,50\r\n;office;1.250,00\r\n;;\r\n",
        "Stab\tLF\tStelle\tKräfte [kN]\t\tMomente [kNm]\nNr.\t\tx [m]\tN\tVz\tMy\n"
        "J1\tdead\t2\t0\t0\t9,3750\n\toffice\t2\t0\t0\t12,5".encode("utf-16"),
        "sep=;\nname;action;My\nJ1;dead;9375 Nm\nJ1;office;12.5 kNm\n",
    ],
)
def test_the_way_of_saving_changes_nothing(tmp_path, forces):
    outcome = fireclause.check(written(tmp_path, a_fire=HEAD, m_csv=MEMBERS.encode("cp1252"), f_csv=forces))
    assert outcome.results[0].utilisation == pytest.approx(fireclause.check(TYPED).results[0].utilisation)
    assert "columns not read: `Bemerkung`" in outcome.warnings[0].en


def test_a_workbook_is_traced_to_its_cells_and_verifies(tmp_path):
    sheets = {
        "Forces": [["member", "case", "My [kNm]"], ["J1", "dead", 9.375], ["J1", "office", 12.5]],
        "Notes": [["x"]],
    }
    outcome = fireclause.check(written(tmp_path, a_fire=HEAD + JOIST + " }", b_xlsx=sheets))
    assert value(outcome.results[0], "M_y_fi") == pytest.approx(13.125e6)
    assert [step.source[-18:] for step in outcome.steps if step.value == 9.375e6] == ["b.xlsx[Forces]:2:3"]
    assert ("[Notes] is not read" in outcome.warnings[0].en, findings(outcome, [tmp_path]).differences) == (True, [])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ((" [kNm]", ""), "f.csv:2:3: error: the column `My` has no unit"),
        (("J1,office", "J2,office"), "f.csv:3:1: error: unknown member `J2`"),
        (("12.5", ""), "f.csv:3:3: error: `My` is empty"),
        (("12.5", "12,5"), "f.csv:3:4: error: this row has more cells"),
        (("office", "ofice"), "f.csv:3:2: error: unknown action or case `ofice`"),
        (("[kNm]", "[kN]"), "f.csv:2:3: error: expected a moment"),
        (("My [kNm]", "My [kNm],Mz [kNm]"), "f.csv:2:4: error: this row has fewer cells"),
        (("case", "note"), "need a column `case`"),
        (("member", "thing"), "no table of members or forces"),
    ],
)
def test_faults_name_their_cell(tmp_path, change, words):
    assert words in refusal(written(tmp_path, a_fire=HEAD + JOIST + " }", f_csv=FORCES.replace(*change)))


@pytest.mark.parametrize(
    ("torque", "field", "verdict"), [(0.1, "", "pass"), (1, "", "not_verified"), (1, "; torsion: ignored", "pass")]
)
def test_torsion_is_never_dropped(tmp_path, torque, field, verdict):
    table = f"member,case,My [kNm],MT [kNm]\nJ1,fire,9,{torque}\n"
    (result,) = fireclause.check(written(tmp_path, a_fire=f"{HEAD}{JOIST}{field} }}", f_csv=table)).results
    assert (result.verdict, "not checked" in said(result)) == (verdict, True)


def saf(length="mm", sizes="280;140"):
    forces = ["Member", "Result for", "Load case", "Load combination", "Section at [m]"]
    forces += ["N [kN]", "Vy [kN]", "Vz [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]"]
    return {
        "StructuralMaterial": [
            ["Name", "Type", "Quality"],
            ["T", "Timber", "C24 (EN 338)"],
            ["A", "Aluminium", "5083"],
        ],
        "StructuralCrossSection": [
            ["name", "Material", "Cross-section type", "Shape", f"Parameters [{length}]"],
            *(["S" + m, m, "Parametric", "Rectangle", sizes] for m in "TA"),
        ],
        "StructuralCurveMember": [["Name", "Cross section", "Layer"], ["J1", "ST", "Floor 1"], ["J2", "SA", "Floor 1"]],
        "StructuralLoadCombination": [["Name", "Category"], ["CO1", "ALS (Accidental Limit State)"], ["CO2", "SLS"]],
        "ResultInternalForce1D": [
            forces,
            ["J1", "Load combination", None, "CO1", 2.5, 0, 0, 0, 0, 13.125, 0],
            ["J1", "Load combination", None, "CO2", 2.5, 0, 0, 0, 0, 99, 0],
        ],
        "StructuralPointSupport": [["Name"], ["P1"]],
    }


@pytest.mark.parametrize("book", [saf(), saf("in", f"{280 / 25.4};{140 / 25.4}")])
def test_a_saf_workbook_with_settings_by_layer(tmp_path, book):
    layer = 'layer "Floor 1" { exposed: bottom, left, right; lateral_buckling_length: restrained }'
    outcome = fireclause.check(written(tmp_path, a_fire=HEAD + layer, b_xlsx=book))
    joist, other = outcome.results
    assert joist.utilisation == pytest.approx(fireclause.check(TYPED).results[0].utilisation)
    assert (other.verdict, "aluminium" in said(other)) == ("not_verified", True)
    assert [("StructuralPointSupport" in note.en, "CO2" in note.en) for note in outcome.warnings] == [(1, 0), (0, 1)]
    assert findings(outcome, [tmp_path]).differences == []


@pytest.mark.parametrize(
    ("sheet", "row", "words"),
    [
        ("StructuralMaterial", ["T", "Concrete", "C24"], "its material is concrete C24"),
        ("StructuralCrossSection", ["ST", "T", "Parametric", "Rectangle", "400;200"], "are named `ST`"),
    ],
)
def test_a_saf_workbook_that_contradicts_itself(tmp_path, sheet, row, words):
    book = saf()
    book[sheet].append(row)
    layer = 'layer "Floor 1" { lateral_buckling_length: restrained }'
    joist, _ = fireclause.check(written(tmp_path, a_fire=HEAD + layer, b_xlsx=book)).results
    assert (joist.verdict, words in said(joist)) == ("not_verified", True)


def test_a_member_block_overrules_a_saf_workbook(tmp_path):
    outcome = fireclause.check(written(tmp_path, a_fire=HEAD + "member J2 { material: C30 }", b_xlsx=saf()))
    assert ["No forces are stated" in said(r) for r in outcome.results if r.element == "J2"] == [True]


def test_like_takes_what_is_not_stated():
    text = TYPED.replace("restrained", "restrained; buckling_length: 3 m; tags: a")
    text += (
        "\nmember J2 { like: J1; buckling_length_z: 1 m; forces fire { N: -9 kN }; tags: b }\nmember J3 { like: J1 }"
    )
    outcome = fireclause.check(text.replace("for all", "for tag a"))
    first, second, third = outcome.results
    assert [value(second, symbol) for symbol in ("l_fi_y", "l_fi_z", "N_fi")] == [3000, 1000, -9000]
    assert value(second, "M_y_fi") == 0
    assert (third.utilisation, "takes those of J1" in outcome.warnings[-1].en + outcome.warnings[0].en) == (
        first.utilisation,
        True,
    )


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("member A { like: B }\nmember B { like: A }", "circular `like`: A → B → A"),
        ("member A { like: J11 }", "did you mean `J1`"),
        ("layer roof { exposed: all }", "no element has the tag `roof`"),
        ("template T { sction: HEB 200 }\nmember A { like: T; material: S235 }", "did you mean `section`"),
    ],
)
def test_faults_of_sharing(more, words):
    assert words in refusal(f"{TYPED}\n{more}")


def test_exported_text_is_no_formula(tmp_path):
    (path,) = written(tmp_path, a_fire=TYPED.replace("J1", '"=1+1"'))
    printed = command("check", path, "--format", "csv", "-o", tmp_path / "r.xlsx").stdout
    cell = openpyxl.load_workbook(tmp_path / "r.xlsx")["Results"]["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert list(csv.reader(io.StringIO(printed)))[1][:4] == ["'=1+1", "R30", "", "pass"]


def test_an_input_is_never_overwritten(tmp_path):
    paths = written(tmp_path, a_fire=HEAD + JOIST + " }", f_csv=FORCES)
    assert (command("check", *paths, "-o", paths[1]).exit_code, paths[1].read_text()) == (2, FORCES)


def test_capital_headers_and_decomposed_letters_change_nothing(tmp_path):
    rows = [["MEMBER", "CASE", "MY [KNM]"], ["Stu\u0308tze", "dead", "9\u00a0"], ["Stu\u0308tze", "office", 12.5]]
    text = f"{HEAD}{JOIST} }}".replace("J1", "Stütze")
    (result,) = fireclause.check(text, *written(tmp_path, f_xlsx={"forces": rows})).results
    assert value(result, "M_y_fi") == pytest.approx(9e6 + 0.3 * 12.5e6)


def test_a_spreadsheet_error_is_named(tmp_path):
    paths = written(tmp_path, f_csv=FORCES.replace("12.5", "#DIV/0!"))
    assert "f.csv:3:3: error: this cell holds the spreadsheet's error" in refusal(f"{HEAD}{JOIST} }}", *paths)


HEADER = ["member", "case", "My [kNm]"]


@pytest.mark.parametrize("row", [["J1", "fire", "=9*10"], ["=A2", "=B2", "=C2*90"], ["=A2", "fire", 90]])
def test_a_formula_that_was_never_calculated_is_refused(tmp_path, row):
    paths = written(tmp_path, m_fire=f"{HEAD}{JOIST} }}", f_xlsx={"F": [HEADER, ["J1", "fire", 1], row]})
    with pytest.raises(fireclause.InputError, match="never calculated"):
        fireclause.check(*paths)


def test_a_row_of_forces_above_the_header_is_refused(tmp_path):
    paths = written(tmp_path, m_fire=f"{HEAD}{JOIST} }}", f_csv="J1,fire,90\n" + FORCES)
    with pytest.raises(fireclause.InputError, match="above the header"):
        fireclause.check(*paths)


def test_a_sheet_of_forces_that_is_not_read_leaves_its_member_not_verified(tmp_path):
    book = {"F": [HEADER, ["J1", "fire", 1]], "G": [["Element", "case", "My [kNm]"], ["J1", "fire", 90]]}
    assert fireclause.check(*written(tmp_path, m_fire=f"{HEAD}{JOIST} }}", f_xlsx=book)).verdict == "not_verified"


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Mu [daNm]", 90),
        ("My max", 90),
        ("Mz_Ed [kip ft]", 90),
        ("M2 KN-m", 9),
        ("B", "4 tonf-m"),
        ("", 3),
        ("Q [t]", 3),
        ("M (min)", -9),
        ("Moment [kN/m]", 9),
    ],
)
def test_numbers_that_are_not_read_stop_the_run_until_they_are_ignored(tmp_path, header, cell):
    paths = written(tmp_path, m_fire=f"{HEAD}{JOIST} }}", f_csv=f"member,case,{header},My [kNm]\nJ1,fire,{cell},1\n")
    assert "f.csv:1:3: error: the column" in refusal(paths)
    paths[0].write_text(f'{HEAD}{JOIST} }}\ntable "f.csv" {{ ignore: 3 }}')
    assert fireclause.check(paths).verdict == "pass"


@pytest.mark.parametrize(
    ("header", "cell"), [("Node", 7), ("L [m]", 4), ("Use [%]", 80), ("Mu [kNm]", 0), ("Text", "2 bolts")]
)
def test_numbers_that_are_no_forces_are_passed_over(tmp_path, header, cell):
    paths = written(tmp_path, m_fire=f"{HEAD}{JOIST} }}", f_csv=f"member,case,My [kNm],{header}\nJ1,fire,1,{cell}\n")
    assert "columns not read" in fireclause.check(paths).warnings[0].en


@pytest.mark.parametrize(
    ("header", "cell", "kNm"),
    [
        ("My KN-m", 2, 2),
        ("My [tonf-m]", 1, 9.80665),
        ("My (kip-ft)", 1, 1.355818),
        ("My, daNm", 100, 1),
        ("My", "2 KN-m", 2),
    ],
)
def test_a_unit_however_it_is_spelt(tmp_path, header, cell, kNm):
    paths = written(tmp_path, m_fire=f"{HEAD}{JOIST} }}", f_csv=f"member;case;{header}\nJ1;fire;{cell}\n")
    assert value(fireclause.check(paths).results[0], "M_y_fi") == pytest.approx(kNm * 1e6)


def test_one_cause_is_one_message(tmp_path):
    rows = "".join(f"J1,fire,n/a\nX{number},fire,1\nJ1,CO{number},1\n" for number in range(300))
    told = refusal(written(tmp_path, m_fire=f"{HEAD}{JOIST} }}", f_csv="member,case,My [kNm]\n" + rows))
    assert (told.count("error:"), "`n/a` is no number (and in 299 more rows)" in told) == (3, True)


def test_a_name_that_is_stored_as_a_number(tmp_path):
    book = {"F": [HEADER, [1.101, "fire", 1.101]]}
    (result,) = fireclause.check(
        written(tmp_path, m_fire=f"{HEAD}{JOIST} }}".replace("J1", "1.101"), f_xlsx=book)
    ).results
    assert value(result, "M_y_fi") == pytest.approx(1.101e6)


def test_a_guessed_encoding_is_named_and_can_be_stated(tmp_path):
    text, table = f"{HEAD}{JOIST} }}".replace("J1", "Słup"), "member,case,My [kNm]\nSłup,fire,1\n".encode("cp1250")
    assert "taken to be in cp1252" in refusal(written(tmp_path, m_fire=text, f_csv=table))
    assert fireclause.check(written(tmp_path, m_fire=text + '\ntable "f.csv" { encoding: cp1250 }')).verdict == "pass"


@pytest.mark.parametrize("name", ["a_ifc", "a_stp"])
def test_a_model_of_another_program_gets_one_line(tmp_path, name):
    assert refusal(written(tmp_path, **{name: "ISO-10303-21;\nHEADER;\n#1=IFCBEAM();"})).count("\n") == 0


def test_an_element_does_not_pass_on_half_of_what_another_carries(tmp_path):
    text = f"{HEAD}{JOIST}; span: 4 m; load dead {{ line: 1 kN/m }} }}\nmember J2 {{ like: J1 }}"
    outcome = fireclause.check(*written(tmp_path, m_fire=text, f_csv="member,case,My [kNm]\nJ1,office,200\n"))
    assert [result.verdict for result in outcome.results] == ["fail", "not_verified"]


def test_the_names_of_members_do_not_settle_the_decimal_mark(tmp_path):
    text = f"{HEAD}{JOIST} }}".replace("J1", "1.1")
    point = fireclause.check(*written(tmp_path, m_fire=text, f_csv="member;case;My [Nm]\n1.1;fire;90.000\n"))
    assert "90 or 90000" in " ".join(warning.en for warning in point.warnings)
    comma = written(tmp_path, m_fire=text, f_csv="member;case;x [m];My [kNm]\n1.1;fire;1,5;13,125\n")
    assert fireclause.check(*comma).results[0].utilisation == pytest.approx(13.125e6 / (78 * 249**2 / 6) / 30)


def with_row(sheet, row):
    book = saf()
    book[sheet].append(row)
    return book


def with_second_moment():
    book = saf()
    book["ResultInternalForce1D"][0].append("My [kNm]")
    return book


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"b_xlsx": with_row("StructuralCurveMember", ["J1", "SA", "Floor 1"])}, "already defined"),
        ({"b_xlsx": saf(), "c_csv": "name;section\nJ1;rect(8 cm, 16 cm)\nJ1;rect(14 cm, 28 cm)\n"}, "already set"),
        ({"b_xlsx": with_row("StructuralLoadCombination", ["CO2", "ALS"])}, "named `CO2`"),
        ({"b_xlsx": with_second_moment()}, "two columns"),
    ],
)
def test_the_order_never_settles_a_contradiction_in_saf(tmp_path, files, words):
    with pytest.raises(fireclause.InputError, match=words):
        fireclause.check(written(tmp_path, a_fire=HEAD + "member J1 { lateral_buckling_length: restrained }", **files))


def test_a_second_sheet_of_saf_forces_is_not_lost(tmp_path):
    book = saf()
    book["ResultInternalForce1D (2)"] = book["ResultInternalForce1D"]
    text = HEAD + "member J1 { lateral_buckling_length: restrained }"
    assert fireclause.check(written(tmp_path, a_fire=text, b_xlsx=book)).results[0].verdict == "not_verified"


def saf_joist(tmp_path, book, more=""):
    text = f"{HEAD}layer imported {{ lateral_buckling_length: restrained }}\n{more}"
    return fireclause.check(written(tmp_path, a_fire=text, b_xlsx=book)).results[0]


def test_two_workbooks_that_differ_leave_the_member_not_verified(tmp_path):
    paths = written(tmp_path, a_fire=HEAD, b_xlsx=saf(), c_xlsx=saf("mm", "160;80"))
    assert "is both" in said(fireclause.check(paths).results[0])


def test_the_y_axis_may_run_along_the_depth(tmp_path):
    joist = saf_joist(tmp_path, saf() | {"Model": [["Name", "m"], ["LCS of cross-section", "YMinusZX"]]})
    assert abs(value(joist, "M_z_fi")) == pytest.approx(13.125e6)


def test_a_combination_by_national_standard(tmp_path):
    rows = [["Name", "Category", "National standard"], ["CO1", "According national standard", "EN-SLS Frequent"]]
    book = saf() | {"StructuralLoadCombination": [*rows, ["CO2", "According National Standard", "EN-Accidental 1"]]}
    assert value(saf_joist(tmp_path, book), "M_y_fi") == 99e6
    assert value(saf_joist(tmp_path, book, "combinations { fire: CO1; ignore: CO2 }"), "M_y_fi") == 13.125e6


def test_results_side_by_side(tmp_path):
    book = saf()
    header, first, _ = book["ResultInternalForce1D"]
    book["ResultInternalForce1D"] = [[*header, None, *header], [*first, None, *first[:-2], 20, 0]]
    assert value(saf_joist(tmp_path, book), "M_y_fi") == 20e6


def test_the_cases_of_an_exclusive_group_never_act_together(tmp_path):
    book = saf() | {"StructuralLoadGroup": [["Name", "Relation"], ["G", "Exclusive"]]}
    book["StructuralLoadCase"] = [["Name", "Load group"], ["office", "G"], ["store", "G"]]
    book["ResultInternalForce1D"][1:] = [
        ["J1", "Load case", q, None, 0, 0, 0, 0, 0, 10, 0] for q in ("office", "store")
    ]
    assert value(saf_joist(tmp_path, book, "action store { type: imposed; category: E }"), "M_y_fi") == 8e6


def test_a_rib_has_names_of_its_own(tmp_path):
    book = saf() | {"StructuralCurveMemberRib": [["Name"], ["J1"]]}
    book["ResultInternalForce1D"][0] += ["Member rib"]
    book["ResultInternalForce1D"].append([None, "Load combination", None, "CO1", 0, 0, 0, 0, 0, 99, 0, "J1"])
    joist = saf_joist(tmp_path, book)
    assert (value(joist, "M_y_fi"), "`J1 (rib)`" in said(joist)) == (13.125e6, True)


@pytest.mark.parametrize(
    ("sizes", "is_known"), [("200;100;8;12;8", True), ("200;100;8;20;12", True), ("200;100;8;30;22", False)]
)
def test_a_parametric_tube_must_not_be_rounder_than_ours(tmp_path, sizes, is_known):
    book = saf()
    book["StructuralMaterial"][1], book["StructuralCrossSection"][1][3:] = ["T", "Steel", "S 235"], ["Tube", sizes]
    assert ("h" in saf_joist(tmp_path, book).values) is is_known


def test_a_parametric_i_section_is_welded_from_plates(tmp_path):
    book = saf()
    book["StructuralMaterial"][1] = ["T", "Steel", "S 235"]
    book["StructuralCrossSection"][1][3:] = ["I section", "400;200;150;12;16;8"]
    assert saf_joist(tmp_path, book).values["A"].value == 200 * 16 + 150 * 12 + 372 * 8


def test_a_stated_type_outranks_the_layer(tmp_path):
    book = saf()
    book["StructuralMaterial"][1] = ["T", "Timber", None]
    text = f"{HEAD}layer imported {{ material: S355; lateral_buckling_length: restrained }}"
    assert "it is of timber" in said(fireclause.check(written(tmp_path, a_fire=text, b_xlsx=book)).results[0])


def test_saf_with_the_ends_alone(tmp_path):
    book = saf()
    book["ResultInternalForce1D"][1:] = [
        ["J1", "Load combination", None, "CO1", x, 1, 0, 30 - 10 * x, 0, 0, 0] for x in (0, 6)
    ]
    assert "peaks between" in said(saf_joist(tmp_path, book))


def test_saf_takes_no_other_sign_of_compression(tmp_path):
    assert "SAF fixes" in refusal(
        written(tmp_path, a_fire=HEAD + 'table "b.xlsx" { compression: positive }', b_xlsx=saf())
    )


def test_saf_results_lose_no_numbers(tmp_path):
    book = saf()
    other = book | {"Results2": book["ResultInternalForce1D"]}
    assert saf_joist(tmp_path, other).verdict == "not_verified"
    book["ResultInternalForce1D"][1] += [None, 90]
    assert "under no header" in refusal(written(tmp_path, a_fire=HEAD, b_xlsx=book))
