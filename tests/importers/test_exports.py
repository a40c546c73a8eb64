"""Small files of our own in the layouts of programs. Each holds N = -20 kN, and My = 40 kNm on the depth."""

import pytest

import fireclause
from tests.importers.test_tables import written
from tests.support import command, refusal, said, value
from tests.verifying import findings

LAYER = "layer imported { material: C24; section: rect(140 mm, 280 mm); buckling_length: 3 m; %s }\n"
HEAD = "require R30 for all\n" + LAYER % "lateral_buckling_length: 3 m"
RFEM = """\ufeffMember No.;Node;Location;;Forces [kN];;;Moments [kNm];;;
;No.;x [m];;N;V_y / V_u;V_z / V_v;M_T;M_y / M_u;M_z / M_v;Section (Material) | Member Comment
7;1;0.000;;-20.00;0.00;32.00;0.00;0.00;0.00;%s
7;;2.500;;-20.00;0.00;0.00;0.00;40.00;0.00;%s
Extremes;;2.500;M_y;-20.00;0.00;0.00;0.00;40.00;0.00;
Total;;;;-20.00;0.00;32.00;0.00;99.00;0.00;
7;;;;-99.00;0.00;0.00;0.00;0.00;0.00;
;Total max/min values with corresponding values;;;;;;;;;
"""
SAP = """TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3,FrameElem,ElemStation,Mine
Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m,1
7,2.5,CO1,Combination,,-20,-32,0,0,0,40,7-1,2.5,17
7,2.5,MODAL,LinModal,Mode,-999,0,0,0,0,999,7-1,2.5,17
"""
STAAD = "Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n7,CO1,5,20,-16,0,0,0,-40\n,,6,-20,16,0,0,0,0\n"
ROBOT = (
    "Member/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n7/ 2/ CO1 (C);20,00;0,0;32,0;0,0;40,0;0,0\n"
)
FEM_HEADER = "ID\tx\tN\tTy'\tTz'\tMt\tMy'\tMz'\n[-]\t[m]\t[kN]\t[kN]\t[kN]\t[kNm]\t[kNm]\t[kNm]\n"
FEM = f"Bars, Internal forces, Ultimate - Load comb.: SLS\n{FEM_HEADER}7\t2.5\t-99\t0\t0\t0\t99\t0\n\n"
FEM += f"Bars, Internal forces, Ultimate - Load comb.: CO1\n{FEM_HEADER}7\t2.5\t-20\t0\t-32\t0\t40\t-0.000\n"
ETABS = {
    "Element Forces - Beams": [
        ["TABLE:  Element Forces - Beams"],
        ["Story", "Beam", "Unique Name", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"],
        [None, None, None, None, None, "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
        ["Story2", "B1", 7, "CO1", "Combination", 2.5, -20, -32, 1e-30, 0, 0, 40],
    ],
    "Element Joint Forces - Frame": [["TABLE:  Element Joint Forces - Frame"], ["Unique Name", "F1 [kN]"], [7, 99]],
    "Sections": [["TABLE:  Frame Section Property Definitions"], ["Name", "Material"], ["IPE300", "S355"]],
}
NAMED = 'combinations { fire: CO1; ignore: "SLS*" }\n'


def checked(tmp_path, text=HEAD + NAMED, **files):
    return fireclause.check(written(tmp_path, a_fire=text, **files))


@pytest.mark.parametrize(
    ("program", "files"),
    [
        ("RFEM 6", {"CO1 ! Members ! Internal Forces_csv": RFEM % ("", "")}),
        ("SAP2000", {"f_csv": SAP}),
        ("SAP2000", {"f_csv": SAP.replace("Text,m,", "TEXT,M,")}),
        ("SAP2000", {"f_xls": SAP.replace(",", "\t")}),
        ("ETABS", {"f_xlsx": ETABS}),
        ("STAAD.Pro", {"f_csv": STAAD}),
        ("Robot", {"f_csv": ROBOT}),
        ("FEM-Design", {"f_txt": FEM}),
    ],
)
def test_an_export_needs_no_editing(tmp_path, program, files):
    outcome = checked(tmp_path, **files)
    (result,) = outcome.results
    assert (result.element, value(result, "N_fi"), value(result, "M_y_fi")) == ("7", -20e3, 40e6)
    assert f"a table of {program}" in " ".join(warning.en for warning in outcome.warnings)
    assert findings(outcome, [tmp_path]).differences == []


def test_an_export_brings_its_sections_and_what_is_unknown_stops_nothing(tmp_path):
    sections = "Section No.;;;\n;Section Name;Assigned to Members No.;Material\n"
    sections += "1;IPE 500;7,10-11;1 - S235 | Isotropic\n2;Z 232Z23;8;1 - S235 | Isotropic\n3;IPE 200;9;2 - C30\n"
    sections += "4;IPE 400;11;1 - S235 | Isotropic\n"
    files = {"Sections_csv": sections, "CO1 ! Forces_csv": RFEM % (("Beam | 1 - IPE 500 | L : 5.000 m",) * 2)}
    results = {result.element: result for result in checked(tmp_path, **files).results}
    assert value(results["7"], "h") == 500
    assert ["`Z 232Z23`" in said(results["8"]), "is C30" in said(results["9"]), "is both" in said(results["11"])] == [
        1
    ] * 3


def test_no_buckling_length_is_guessed(tmp_path):
    text = NAMED + "require R30 for all\nlayer imported { material: C24; section: rect(240 mm, 480 mm) }"
    assert checked(tmp_path, text, f_csv=SAP).verdict == "not_verified"


@pytest.mark.parametrize("case", ["fire", "dead"])
def test_max_and_min_rows_are_paired_in_the_worst_way(tmp_path, case):
    table = f"member,case,step type,N [kN],My [kNm]\nC,{case},Max,-20,9\nC,{case},Min,-150,-1\n"
    text = "action dead { type: permanent }\nrequire R30 for all\nmember C { material: C24; section: rect(2 dm, 2 dm)"
    text += "; buckling_length: 3 m; lateral_buckling_length: 3 m }"
    (result,) = checked(tmp_path, text, f_csv=table).results
    assert (value(result, "N_fi"), value(result, "M_y_fi")) == (-150e3, 9e6)
    assert "both a Max and a Min" in refusal(written(tmp_path, a_fire=text, f_csv=table.replace("Min", "Max")))
    assert "`which`" in refusal(written(tmp_path, a_fire=text, f_csv=table.replace("step type", "which")))


@pytest.mark.parametrize(
    ("stated", "verdict"), [("", "not_verified"), ('table "f.csv" { between_rows: ignored }', "pass")]
)
def test_the_ends_alone_do_not_tell_the_moment_of_a_loaded_beam(tmp_path, stated, verdict):
    table = STAAD.replace("-16,0,0,0,-40", "16,0,0,0,0")
    (result,) = checked(tmp_path, HEAD + NAMED + stated, f_csv=table).results
    assert (result.verdict, "peaks between" in said(result)) == (verdict, True)


@pytest.mark.parametrize(("stated", "moment"), [("", None), ("sagging: positive", 4e6), ("sagging: negative", -4e6)])
def test_an_unconfirmed_sign_must_be_stated_where_it_matters(tmp_path, stated, moment):
    text = f'require R30 for all\n{LAYER % "held: top; span: 3 m"}{NAMED}table "f.csv" {{ {stated} }}'
    (result,) = checked(tmp_path, text, f_csv=ROBOT.replace("40,0", "4,0")).results
    assert ("Which sign" in said(result), moment and value(result, "M_y_fi")) == (moment is None, moment)


def test_the_result_says_that_a_diagram_is_not_used(tmp_path):
    assert "diagram is not used" in said(checked(tmp_path, **{"CO1 ! F_csv": RFEM % ("", "")}).results[0])


@pytest.mark.parametrize(
    ("named", "table", "words"),
    [
        ("", SAP, "`combinations { fire: CO1 }`"),
        ("combinations { fire: CO2; ignore: CO1 }", SAP, "no table has a case `CO2`"),
        ('combinations { fire: "C*"; ignore: "*1" }', SAP, "under both"),
        (NAMED, SAP.replace("M3", "Moment"), "`Moment` may hold forces"),
        (NAMED, ROBOT.replace("FX", "N"), "`N` may hold forces"),
        (NAMED, STAAD.rpartition(",,6")[0], "other end"),
        (NAMED, SAP + "Joint,OutputCase,CaseType,U1,U2,U3,R1,R2,R3,a,b,c,d,e\n", "f.csv:6:"),
        (NAMED + 'table "f.csv" { compression: positive }', STAAD, "remove `compression`"),
        (NAMED, SAP.replace("LinModal", "LinModHist").replace("Mode", ""), "`MODAL`"),
        (NAMED, FEM + "7 5.0 -20 0 0 0 90 0\n", "fewer cells"),
        (NAMED + 'table "f.csv" { ignore: My }', "member,case,My [kNm],My [%]\n7,CO1,9,4\n", "several columns"),
        (NAMED, STAAD.replace("kNm", "kg-m"), "`Mz kg-m` may hold forces"),
        (NAMED, STAAD + ",CO1,6,20,0,0,0,0,0\n,,5,-20,0,0,0,0,0\n", "do not sort"),
        (NAMED, SAP + "8,,CO1,,,,,,,,,,,\n", "is empty"),
        (NAMED, SAP.replace("Combination,", "Combination,Upper"), "`Max`, `Min` or nothing"),
        (NAMED, "member,case,M,P\n7,CO1,9,9\n", "no forces that we know"),
        (
            NAMED + 'table "f.csv" { member: T; N: D; compression: positive; all_of: CO1 }',
            "T;D [kN]\n7;1\n7;n/a\n",
            "no number",
        ),
        (NAMED, RFEM % ("", ""), "all_of"),
        (NAMED + 'table "f.csv" { N: "P" }', SAP, "`compression`"),
        (NAMED + 'table "f.csv" { My: "Q" }', "member,case,N [kN]\n7,CO1,1\n", "no column `Q`"),
        (NAMED + 'table "g.csv" {}', SAP, "no file `g.csv`"),
        (NAMED + 'table "f.csv" { encoding: klingon }', SAP, "unknown encoding"),
    ],
)
def test_what_would_lose_forces_stops_the_run(tmp_path, named, table, words):
    assert words in refusal(written(tmp_path, a_fire=HEAD + named, f_csv=table))


def test_a_layout_of_ones_own(tmp_path):
    text = """table "f.csv" { member: Teil; all_of: fire; N: Druck; My: Biegung; compression: positive; force_unit: kN }
    member C { material: C24; section: rect(2 dm, 2 dm); buckling_length: 3 m; lateral_buckling_length: 3 m }
    require R30 for all"""
    path, _ = written(tmp_path, a_fire=text, f_csv="Teil;Druck;Biegung [kNm]\nC;120,5;2,0\n")
    outcome = fireclause.check(path)
    assert [value(outcome.results[0], "N_fi"), value(outcome.results[0], "M_y_fi")] == [-120.5e3, 2e6]
    assert "the sign of N is turned round" in outcome.warnings[0].en


@pytest.mark.parametrize(
    ("written_name", "grade"),
    [
        ("S235 | EN 10025-2:2004-11", "S235"),
        ("Nadelholz C24", "C24"),
        ("C30 (EN 338)", "C30"),
        ("Beton C30", ""),
        ("C30", ""),
    ],
)
def test_grades_as_programs_spell_them(written_name, grade):
    from fireclause.checking import loading
    from fireclause.importers.spellings import grade_in

    loading.load()
    assert grade_in(written_name) == grade


def test_init_writes_what_an_export_needs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    written(tmp_path, f_csv=SAP, g_csv="Teil;Druck\nC;1\n")
    command("init", "--from", "f.csv")
    text = (tmp_path / "project.fire").read_text(encoding="utf-8")
    assert "case `CO1`" in command("check", "project.fire").stderr
    for choice in ("fire:", "material:", "section:", "buckling_length:", "lateral_"):
        text = text.replace(f"# {choice}", choice)
    (tmp_path / "project.fire").write_text(text, encoding="utf-8")
    assert "1 fail" in command("check", "project.fire").stdout
    command("init", "--from", "g.csv", "-o", "own.fire")
    assert "Teil, Druck" in (tmp_path / "own.fire").read_text(encoding="utf-8")


MEMBER = "member 7 { material: C24; section: rect(2 dm, 4 dm); buckling_length: 3 m; lateral_buckling_length: 3 m }\n"
OWN = "action dead { type: permanent }\naction more { type: permanent }\nrequire R30 for all\n" + MEMBER
AT = "member,case,x [m],Vz [kN],My [kNm],step type\n"


@pytest.mark.parametrize(
    ("rows", "is_missed"),
    [
        ("fire,0,30,0, fire,6,-30,0,", True),
        ("fire,0,30,0, fire,6,−30,0,", True),
        ("fire,0,30,0, fire,0.1,29,3, fire,6,-30,0,", True),
        ("fire,0,30,0, fire,3,0,45, fire,6,-30,0,", False),
        ("fire,0,40,0, fire,3,15,82, fire,3,-15,82, fire,6,-40,0,", False),
        ("fire,0,0,0,Max fire,6,30,0,Max fire,0,-30,0,Min fire,6,0,0,Min", True),
        ("dead,0,30,1, dead,6,0,0, more,0,0,0, more,6,-30,1,", True),
    ],
)
def test_a_peak_between_two_rows_is_not_missed(tmp_path, rows, is_missed):
    (result,) = checked(tmp_path, OWN, f_csv=AT + "".join(f"7,{row}\n" for row in rows.split())).results
    assert ("peaks between" in said(result)) is is_missed


def test_bounds_in_the_names_of_cases_are_paired_and_traced_to_their_own_rows(tmp_path):
    table = "member,case,N [kN],My [kNm]\n7,ENV MAX,-1,20\n7,ENV MIN,-70,0\n"
    outcome = checked(tmp_path, OWN + 'combinations { design: "ENV*"; storage: no }', f_csv=table)
    (result,) = outcome.results
    assert (value(result, "N_fi"), value(result, "M_y_fi")) == pytest.approx((-70e3 * 0.6, 20e6 * 0.6))
    assert {step.source[-9:] for step in outcome.steps if step.value in (-70e3, 20e6)} == {"f.csv:3:3", "f.csv:2:4"}
    assert "(ENV MAX)" in result.case


def test_a_pattern_does_not_swallow_an_action(tmp_path):
    table = "member,case,My [kNm]\n7,dead,9\n7,CO1,1\n7,CO2,99\n"
    (result,) = checked(tmp_path, OWN + 'combinations { fire: CO1; ignore: "*" }', f_csv=table).results
    assert value(result, "M_y_fi") == 9e6


def test_a_layer_of_its_name_replaces_a_section_that_we_do_not_know(tmp_path):
    files = {"CO1 ! Forces_csv": RFEM % (("Beam | 1 - 410UB53.7 | L : 5.000 m",) * 2)}
    assert checked(tmp_path, **files).verdict == "not_verified"
    named = HEAD + NAMED + 'layer "410UB53.7" { section: rect(2 dm, 5 dm) }'
    assert (
        value(checked(tmp_path, named.replace("section: rect(140 mm, 280 mm); ", ""), **files).results[0], "h") == 500
    )


def test_listings_in_several_files_refer_to_each_other(tmp_path):
    files = {
        "b_csv": "UniqueName,Shape,Section Property\n7,I,IPE300\n",
        "c_csv": "Name,Material,Shape,I33\nIPE300,S235,I,1\n",
    }
    assert value(checked(tmp_path, f_csv=SAP, **files).results[0], "f_y") == 235


def test_any_type_of_member_may_start_the_comment(tmp_path):
    comment = "Truss (only N) | 2 - 100/200 mm | more | L : 4.000 m"
    assert value(checked(tmp_path, **{"CO1 ! F_csv": RFEM % (comment, comment)}).results[0], "h") == 200


def test_bounds_in_two_files_are_refused(tmp_path):
    files = {f"{bound}_csv": f"member,case,N [kN]\n7,ENV{bound},1\n" for bound in ("max", "min")}
    assert "bound each force" in refusal(written(tmp_path, a_fire=OWN + 'combinations { fire: "ENV*" }', **files))


def test_the_actions_of_several_files_peak_together(tmp_path):
    files = {"b_csv": AT + "7,dead,0,30,1,\n7,dead,6,0,0,\n", "c_csv": AT + "7,more,0,0,0,\n7,more,6,-30,1,\n"}
    assert "peaks between" in said(checked(tmp_path, OWN, **files).results[0])


def test_ignore_takes_the_column_with_that_unit_alone(tmp_path):
    table = "member,case,My [kNm],My [%]\n7,fire,9,45\n"
    assert value(checked(tmp_path, OWN + 'table "f.csv" { ignore: "My [%]" }', f_csv=table).results[0], "M_y_fi") == 9e6


def test_a_formula_in_a_column_that_is_not_read_may_be_a_force(tmp_path):
    book = {"F": [["member", "case", "N [kN]", "Moment"], [7, "fire", 1, "=45*2"]]}
    assert "`Moment` may hold forces" in refusal(written(tmp_path, a_fire=OWN, f_xlsx=book))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("fire,0,30,0, fire,6,-30,0,", "fire,0,30,1, fire,6,-30,1,"),
        ("dead,0,30,1, dead,6,0,0,", "more,0,0,0, more,6,-30,1,"),
    ],
)
def test_a_peak_that_one_table_accepts_hides_none_of_another(tmp_path, first, second):
    b, c = (AT + "".join(f"7,{row}\n" for row in rows.split()) for rows in (first, second))
    assert (
        checked(tmp_path, OWN + 'table "b.csv" { between_rows: ignored }', b_csv=b, c_csv=c).verdict == "not_verified"
    )
