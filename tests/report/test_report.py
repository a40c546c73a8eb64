"""The report in its three formats. The joist is that of the README: d_ef = 0.8 * 30 + 7 = 31 mm."""

import io
import re
import sys
from base64 import b64encode
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

import fireclause
from fireclause.engine.formula import formula_of
from fireclause.engine.library import LIBRARY
from fireclause.engine.rules import Role
from fireclause.engine.tracer import rule_record
from fireclause.report import html, markdown, pdf
from fireclause.report.compose import Request, compose
from fireclause.report.document import Formula, Line, Pictures, Table
from fireclause.report.words import Language
from fireclause.result import Step
from tests.support import ROOT, command

JOIST = ROOT / "examples/joist.fire"
TRUSS = sorted((ROOT / "examples/steel_truss").glob("*.fire"))
MARKUP = "<b>x</b> *y* #panic() $z$ [a](b) @c | \\ // _u_"
MARKED = f"""project "{MARKUP}" {{ annex: EN }}
member M {{
  material: C24; section: rect(140 mm, 280 mm); exposed: all; forces fire {{ N: 10 kN }}
  given {{ beta_n: 0.7 mm/min; reason: "why {MARKUP}" }}
}}
require R30 for M
"""


def pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


def written(tmp_path, name, *words):
    command("report", *words, "-o", tmp_path / name)
    return (tmp_path / name).read_bytes()


def test_a_step_reads_symbol_formula_numbers_result(tmp_path):
    text = written(tmp_path, "a.md", JOIST).decode()
    assert (
        r"$d_{\mathrm{ef}} = d_{\mathrm{char}} + k_{\mathrm{0}} \cdot  d_{\mathrm{0}}"
        r" = 24 \ \mathrm{mm} + 1 \cdot  7 \ \mathrm{mm} = 31 \ \mathrm{mm}$"
    ) in text
    assert "*EN 1995-1-2 4.2.2(1), (4.1)*" in text


def test_german_has_its_terms_and_decimal_commas(tmp_path):
    text = written(tmp_path, "a.md", JOIST, "--language", "de").decode()
    assert "| 0,54 | 48,7 | **erfüllt** |" in text
    assert r"0{,}8 \ \mathrm{mm/min}" in text
    assert "Widerstandsmoment des Restquerschnitts um y" in text


def test_the_pdf_has_its_front_matter_contents_and_page_numbers(tmp_path):
    first, *rest = pages(written(tmp_path, "a.pdf", *TRUSS))
    whole = " ".join([first, *rest])
    for words in ("Sports hall truss", "EN 1993-1-2:2005+AC:2009", "secondary sources", "Open items", "SHA-256"):
        assert words in whole
    assert "Contents" in whole
    assert f"1 / {len(rest) + 1}" in first


def test_every_step_is_shown_once_and_after_its_inputs():
    for run in (fireclause.check(*TRUSS), fireclause.check(JOIST)):
        for result, chapter in zip(run.results, compose(run, Request(detail="full")).chapters, strict=True):
            parts = (part for block in chapter.blocks for part in (block.rows if isinstance(block, Table) else [block]))
            order = [int(part.anchor.split("-")[1]) for part in parts if getattr(part, "anchor", "")]
            assert sorted(order) == sorted(result.steps)
            assert all(set(run.steps[id - 1].inputs) <= set(order[:n]) for n, id in enumerate(order))


@pytest.mark.parametrize(
    ("formula", "tex"),
    [
        ("(a + b) / (c * d)", r"\dfrac{a + b}{c \cdot  d}"),
        ("(a / b) ** (1 / 3)", r"{\left(\dfrac{a}{b}\right)}^{\dfrac{1}{3}}"),
        ("a - (b - c)", r"a - \left(b - c\right)"),
        ("sqrt(lambda_y)", r"\sqrt{\lambda _{\mathrm{y}}}"),
        ("min(0.5, 2e-06)", r"\mathrm{min} \left(0{,}5 ; 2 \cdot  {10}^{-6}\right)"),
    ],
)
def test_typeset_formulas_keep_their_meaning(formula, tex):
    style = markdown.TeX(compose(fireclause.check(JOIST), Request("de")))
    assert style.formula(Formula(text=formula)) == [tex]


def test_a_narrow_failure_does_not_read_as_one():
    assert markdown.TeX(compose(fireclause.check(JOIST))).amount(1.00001, "-") == "1.001"


def lines_of_every_rule():
    example = Step(1, "", -1.5e-7, "", "", None, [], "input")
    for rule in LIBRARY.rules:
        if rule.role in (Role.CONDITION, Role.CONFIRM, Role.FOLLOWED, Role.IDLE):
            continue
        record = rule_record(rule)
        texts = [text for branch in formula_of(rule).branches for text in branch if text] if record.formula else []
        inputs = [replace(example, symbol=need, unit=LIBRARY.symbols[need].unit) for need in rule.needs]
        name = rule.symbol if rule.symbol in LIBRARY.symbols else ""
        texts = dict.fromkeys([record.formula, *texts])
        body = [[Formula(name, text, inputs if text else (), record.gathered, 2.5)] for text in texts]
        yield Line("", [rule.id], body, record.source)


def beyond_the_formulas(page):
    """What is set as mathematics in the column of the clauses, or right of it."""
    found = []

    def visit(words, outer, inner, font, size):
        if words.strip() and "Math" in str(font and font.get("/BaseFont")) and outer[4] + inner[4] > 172 / 25.4 * 72:
            found.append(words)

    page.extract_text(visitor_text=visit)
    return found


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.slow
def test_every_rule_renders_in_every_format(language):
    lines = list(lines_of_every_rule())
    forms = {name: symbol.typeset for name, symbol in LIBRARY.symbols.items()}
    document = compose(fireclause.check(JOIST))._replace(say=Language(language), typeset=forms, front=lines)
    document = document._replace(chapters=[], verdicts=document.verdicts._replace(rows=[]))
    count = sum(len(line.body) for line in lines)
    equations = re.findall(r'<div class="equation">.*?</div>', html.render(document).decode())
    assert len([ElementTree.fromstring(equation) for equation in equations]) == count > 200
    tex = re.findall(r"^> \$(.*)\$$", markdown.render(document).decode(), re.M)
    assert len(tex) == count
    assert [t for t in tex if t.count("{") != t.count("}") or t.count(r"\left") != t.count(r"\right")] == []
    brief = [line._replace(brief=True) for line in lines]
    sheets = PdfReader(io.BytesIO(pdf.render(document._replace(front=brief)))).pages
    assert len(sheets) > len(lines) / 50
    assert [words for page in sheets for words in beyond_the_formulas(page)] == []


def test_a_drawing_is_placed_in_every_format():
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20"><text y="15">Sketch</text></svg>'
    document = compose(fireclause.check(JOIST))._replace(front=[Pictures([svg])])
    assert svg in html.render(document).decode()
    assert b"(data:image/svg+xml;base64," + b64encode(svg.encode()) in markdown.render(document)
    assert "Sketch" in pages(pdf.render(document))[0]


def test_markup_stays_text(tmp_path):
    (source := tmp_path / "a.fire").write_text(MARKED, encoding="utf-8")
    outcome = fireclause.check(source)
    assert "<b>x</b> *y* #panic() $z$" in outcome.project
    page = written(tmp_path, "a.html", source).decode()
    assert "<b>" not in page
    assert "why &lt;b&gt;x&lt;/b&gt;" in page
    text = written(tmp_path, "a.md", source).decode()
    assert r"why \<b\>x\</b\> \*y\* \#panic() \$z\$ \[a\](b) \@c \|" in text
    assert text.startswith(r"# \<b\>")
    first = re.sub(r"[\s\u200b]", "", pages(written(tmp_path, "a.pdf", source))[0])
    assert first.count(outcome.project.replace(" ", "")) >= 2


@pytest.mark.parametrize(("old", "new", "status"), [("", "", 0), ("R30", "R90", 1), ("R30", "F30-AB", 3)])
def test_it_exits_like_check(tmp_path, old, new, status):
    text = JOIST.read_text(encoding="utf-8").replace(old, new)
    (source := tmp_path / "a.fire").write_text(text, encoding="utf-8")
    assert command("report", source, "-o", tmp_path / "a.md").exit_code == status
    assert f"Verdict: **{['pass', 'fail', '', 'not verified'][status]}**" in (tmp_path / "a.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("name", "words"), [("a.docx", "must end in"), ("no/a.md", "cannot write"), ("folder.md", "cannot write")]
)
def test_a_bad_target_is_refused_and_leaves_nothing(tmp_path, name, words):
    (tmp_path / "folder.md").mkdir()
    result = command("report", JOIST, "-o", tmp_path / name)
    assert (result.exit_code, words in result.stderr) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["folder.md"]


def test_without_typst_it_names_the_extra(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    monkeypatch.delitem(sys.modules, "fireclause.report.pdf")
    result = command("report", JOIST, "-o", tmp_path / "a.pdf")
    assert (result.exit_code, ".[pdf]" in result.stderr) == (2, True)
