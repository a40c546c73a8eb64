"""One bad input for each error, against its exact text. Each is the only error that its input causes."""

import pytest

import fireclause
from tests.support import refusal

FORCES = "`forces fire { My: 13 kNm }`, with `design` or the name of an `action` in place of `fire`"
GOOD = """member B {
  material: C24
  section: rect(140 mm, 280 mm)
  lateral_buckling_length: restrained
  forces fire { My: 13 kNm }
}
require R30 for B
"""
HEAD = "write `require R30 for all`, `for B1, B2` or `for tag NAME`"
MOMENTS = {
    "13": "expected a moment (unit kNm), but this has no unit",
    "13 kN": "expected a moment (unit kNm), but this is a force",
    "13 knm": "unknown unit `knm`; units look like mm, m, kN, kNm, kN/m2, N/mm2, min and °C",
    "13 kN.m": "cannot read this value from `.m` on; write a moment's unit as `kNm` or `kN·m`",
    "13 [kNm]": "cannot read this value from `[kNm]` on; write the unit without square brackets",
    "13 kNm // peak": "cannot read this value from `/ peak` on; a comment starts with `#`",
    "13 kNm 4 kNm": "cannot read this value from `4 kNm` on; is a comma or an operator missing?",
    "(13 kNm": "cannot read this value: a `)` is missing",
    "13 kNm +": "cannot read this value: it ends too early",
    "13 kNm, 4 kNm": "expected one value, but this is a list",
    "13 kNm + 1 kN": "cannot add or subtract a moment and a force",
    "13 kNm / 0": "division by zero",
    "10^400": "this number is too large",
    "1e99 kNm": "`1e99` is beyond the limit of 1e+15",
    "2^(1 m)": "an exponent must be a plain number, and a whole one on a negative base",
    "1 < 2": "expected a quantity, but this is a comparison",
    "sqrt(4)": "expected a quantity, but `sqrt(…)` is none",
    "peak": "unknown name `peak`; write a quantity, or define `let peak = …`",
    "1.2.3 kNm": "`1.2.3` is not a number; in a list, put a space after each comma",
    "1,200 kNm": "`1,200` could mean 1.2 or 1200, and the other numbers of this file do not settle it; "
    "write 1200, or 1,2000 for the decimal",
    "13 kNm N: 5 kN": "a field ends at a line end or `;`; put one before `N`, or quotes round a text",
    "": "`My` has no value",
    "-" * 60 + "1 kNm": "this value is nested deeper than the limit of 50",
}
SECTIONS = {
    "rect(140 mm)": "write `rect(width, depth)`, each with its unit",
    "14/28": "a section needs its shape and units, as in `rect(140 mm, 280 mm)`",
    "rect(0 mm, 1 m)": "`0 mm` must be at least 0.5 mm",
    "rect(140 m, 1 m)": "`140 m` must be at most 20000 mm",
    "circle(2 m)": "unknown shape `circle`; did you mean `round`?",
    "HEB 300": "this section does not suit the material; expected `rect(width, depth)` or `round(diameter)`",
    "SHS 150": "write this section as in `SHS 150x10`, in mm",
    "CHS 6x100": "a wall of 100 mm does not fit this section; the wall comes last, as in `CHS 101.6x6`",
}
MATERIALS = {
    "material:": "`material` has no value",
    "material = C24": "`material` is a field; write `material: value`",
    "material=C24; material: C24": "write a field with a colon: `material: value`",
    "material: GL24hh": "unknown material `GL24hh`; did you mean `GL24h`?",
    "": "`member B` needs `material`: a grade such as C24, GL24h or S355, or the name of a `material`",
}
FIELDS = {
    "// note": "a comment starts with `#`",
    "spn: 5 m": "unknown field `spn`; did you mean `span`?",
    "span: 5 m; span: 6 m": "`span` is already set on line 2; remove one of them",
    "slab: concrete": "`slab` does not apply to a timber member",
    "let a = 1": "`let` cannot stand inside `member`; move it out of the braces",
    "forces: 5 kN": f"`forces` is a block; write {FORCES}",
    "forces { N: 1 kN }": f"write {FORCES}",
    "forces fire { M: 1 kNm }": "unknown field `M`; did you mean `My` or `Mz` or `Mx`?",
    "forces snow { N: 1 kN }": "unknown action `snow`; define it with `action snow { … }`",
    "exposed: bottom left": "separate the faces with commas",
    "exposed: left, left": "`left` stands twice; was another face meant?",
    "exposed: none": "only a steel member of a frame can stay cold",
    "tags: roof floor": "separate names with commas; a name with spaces needs quotes",
    "buckling_length: 1 m; buckling_length_y: 2 m": "`buckling_length` sets both axes; state it, or one for each",
    "given { d_char: 2 mm }": 'a given needs a value and its reason: `given { SYMBOL: value; reason: "…" }`',
    'given { d_char: 2 mm; reason: "" }': "this text is empty",
    "given { d_char: 2 mm; reason: a; reason: b }": "a `given` has one `reason`; write one block for each",
    "given { d_char: 2 mm; d_char: 3 mm; reason: a }": "`d_char` is already given on line 2",
    "given { d_char: -2 mm; reason: a }": "`-2 mm` must be at least 0 mm",
    "given { theta_a: 500 °C; reason: a }": "no check of `B` uses `theta_a`; remove this given",
    "given { bending: 0.1; reason: a }": "`bending` is no number that a rule gives on the way to a check, "
    "so it cannot be given",
}
LINES = {
    "}": "this `}` closes no block; remove it, or add the missing `{`",
    "member C {": "this block is never closed; add a `}` where it ends",
    "member: C { }": "a `{` must follow the head of a block, as in `forces fire { … }`, "
    "with no colon or field before it",
    "member { }": "write `member NAME { … }`; a name with spaces needs quotes",
    "member B { }": "member `B` is already defined at <text 1>:1:8",
    "membr C { }": "unknown kind of block `membr`; did you mean `member`?",
    "// note": "a comment starts with `#`",
    "annex: DE": "the field `annex` stands outside any block; write `project { annex: DE }`",
    "a = 3 m": "write `let a = …` to define a name",
    "let a 3 m": "write `let name = value`, as in `let spacing = 4.5 m`",
    "let a = 1; let a = 2": "`a` is already defined at <text 1>:8:1",
    "let a = a; action s { type: snow; altitude: a }": "circular definition: a → a",
    "let h = 2; action s { type: snow; altitude: 4 m*h }": "`h` is both a unit and a name of yours; "
    "for the name, put spaces round `*`",
    "material X { like: X }": "circular definition: X → X",
    "material X { }": "start from a grade, as in `like: C24`, or state the properties of one kind of material",
    "material C30 { like: C24 }": "`C30` is a standard grade; give your own material another name",
    "action fire { type: snow }": "`forces fire` has a meaning of its own; give the action another name",
    "action a { type: snow; category: B }": "`category` does not apply to an action of type snow",
    "action a { type: other }": "an action of type `other` needs `psi_1` and `psi_2`",
    "project { annex: XY }": "unknown annex `XY`; choose from AT, DE, EN, NL, SE",
    'project { annex: "DE }': "a closing quote is missing",
    "require R30": HEAD,
    "require R30 for ,": HEAD,
    "require R300 for B": "ratings run from R15 to R240",
    "require R3O for B": "unknown rating `R3O`; did you mean `R30`?",
    "require R30 for b": "unknown element `b`; did you mean `B`?",
    "require R30 for B { advice: yes }": "unknown value `yes`; choose from binding, warn",
    "require R30 for B { also: d_ef }": "expected comparisons such as `utilisation <= 0.9`",
    "require R30 for B { also: utilization < 1 }": "unknown symbol `utilization`; did you mean `utilisation`?",
    "require R30 for B { also: utilisation <= 90 }": "a utilisation is a ratio; write `0.9` or `90 %`",
}
CASES = [
    *((GOOD.replace("13 kNm", bad), message) for bad, message in MOMENTS.items()),
    *((GOOD.replace("rect(140 mm, 280 mm)", bad), message) for bad, message in SECTIONS.items()),
    *((GOOD.replace("material: C24", bad), message) for bad, message in MATERIALS.items()),
    *((GOOD.replace("C24", f"C24; {bad}"), message) for bad, message in FIELDS.items()),
    *((GOOD + bad, message) for bad, message in LINES.items()),
]


@pytest.mark.parametrize(("text", "message"), CASES, ids=[message[:40] for _, message in CASES])
def test_message(text, message):
    with pytest.raises(fireclause.InputError) as raised:
        fireclause.check(text)
    (fault,) = raised.value.diagnostics
    assert fault.message == message
    assert fault.place.line


def test_all_errors_come_in_one_run_each_under_its_line():
    assert refusal(GOOD.replace("section", "sction").replace("13 kNm", "13 kN").replace("R30", "R5")) == (
        "<text 1>:3:3: error: unknown field `sction`; did you mean `section`?\n"
        "      sction: rect(140 mm, 280 mm)\n"
        "      ^^^^^^\n"
        "<text 1>:5:21: error: expected a moment (unit kNm), but this is a force\n"
        "      forces fire { My: 13 kN }\n"
        "                        ^^^^^\n"
        "<text 1>:7:9: error: ratings run from R15 to R240\n"
        "    require R5 for B\n"
        "            ^^"
    )


def test_no_dropped_character_gives_a_traceback_or_an_empty_pass():
    for at in range(len(GOOD)):
        try:
            outcome = fireclause.check(GOOD[:at] + GOOD[at + 1 :])
        except fireclause.InputError:
            continue
        assert outcome.results
