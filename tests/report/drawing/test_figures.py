from xml.etree import ElementTree

import pytest

from fireclause.checking.plan import read_plan
from fireclause.checking.run import run
from fireclause.dsl.source import Source
from fireclause.report.drawing.figures import draw
from fireclause.report.drawing.shapes import Drawing, Label, Shape
from fireclause.report.drawing.svg import svg
from fireclause.report.words import Language
from fireclause.symbols import Text
from tests.support import ROOT

EXAMPLES = [
    files
    for path in sorted((ROOT / "examples").iterdir())
    if (files := [path] if path.is_file() else sorted(path.glob("*.fire")))
]


def figures(*inputs):
    found = []
    run(read_plan(inputs), lambda assessment: found.extend(draw(assessment)))
    return {figure.title.en: figure for figure in found}


def of_member(fields):
    return figures(Source("test", f"member M {{ {fields} }}\nrequire R30 for M".encode()))


def area(ring):
    return abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in zip(ring, [*ring[1:], ring[0]], strict=True))) / 2


def test_the_effective_section_is_drawn_to_scale():
    drawn = figures(ROOT / "examples" / "joist.fire")
    assert drawn["Section at the required time, in mm"].shapes[-1].rings == [
        [(31, 31), (109, 31), (109, 280), (31, 280)]
    ]
    # Closed form: 13.125 kNm on 78 x 249 mm, against 30 N/mm².
    assert dict(drawn["Utilisation over time"].series[0].points)[30] == pytest.approx(0.5428, abs=1e-4)


@pytest.mark.parametrize(
    ("section", "catalogue"), [("HEB 360", 18060), ("half(IPE 330)", 3130), ("SHS 150x10", 5490), ("CHS 101.6x6", 1800)]
)
def test_a_steel_outline_has_the_catalogue_area(section, catalogue):
    outer, *holes = (
        of_member(f"material: S235; section: {section}; forces fire {{ N: 9 kN }}")["Section, in mm"].shapes[0].rings
    )
    assert area(outer) - sum(map(area, holes)) == pytest.approx(catalogue, rel=0.004)


def test_a_given_temperature_has_no_history():
    fields = 'material: S235; section: HEB 200; forces fire { N: 9 kN }; given { theta_a: 500 °C; reason: "test" }'
    assert list(of_member(fields)) == ["Section, in mm"]


@pytest.mark.parametrize("files", EXAMPLES, ids=lambda files: files[0].parent.name)
def test_every_figure_of_the_examples_is_well_formed(files):
    for figure in figures(*files).values():
        for language in ("en", "de"):
            assert ElementTree.fromstring(svg(figure, Language(language))).tag.endswith("svg")


def test_words_stay_text():
    words = Text("<script>&", "")
    drawing = Drawing(words, [Shape([[(0, 0), (1, 1)]], name=words)], labels=[Label((0, 0), words)])
    texts = ElementTree.fromstring(svg(drawing, Language("en"))).findall(".//{*}text")
    assert [text.text for text in texts] == ["<script>&"] * 3
