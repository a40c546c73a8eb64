"""Nothing that a template, a layer or a twin says is lost without a word."""

import pytest

import fireclause
from fireclause.checking.inputs.inheritance import Heir
from tests.edges.trials import SPECIMENS, changed, checked, fields, values
from tests.random_models import parsed
from tests.support import member, one, said

JOIST = "material: C24; section: rect(140 mm, 280 mm); span: 4 m; lateral_buckling_length: restrained"
DEAD = "action dead { type: permanent }"


def silent_disagreements(name):
    """The fields on which two layers can disagree without being named."""
    file = parsed(SPECIMENS[name])
    for block, key, (reader, *_) in fields(file):
        if block.name == "M" and len(options := values(key, reader)) > 1:
            layers = f"layer a {{ {key}: {options[0]} }}\nlayer b {{ {key}: {options[-1]} }}\n"
            result = checked(layers + changed(file, block, key, "").replace(" M {\n", " M {\ntags: a, b\n"))
            settled = key.startswith("buckling_length") or key == "continuous"  # by a length that the element states
            if result and not settled and (result.verdict == "pass" or f"disagree on `{key}`" not in said(result)):
                yield key


@pytest.mark.parametrize("name", ["timber_column", "steel_beam", "concrete_beam", "connection_dowels", "wall_filled"])
def test_layers_that_disagree_on_any_field_are_not_verified(name):
    assert list(silent_disagreements(name)) == []


def test_a_silent_disagreement_is_found(monkeypatch):
    monkeypatch.setattr(Heir, "_disagreements", lambda *arguments: iter(()))
    assert "joints" in silent_disagreements("wall_filled")


@pytest.mark.parametrize(
    ("own", "verdict"), [("", "not_verified"), ("; exposed: bottom", "pass")], ids=["open", "settled"]
)
def test_a_layer_against_a_template(own, verdict):
    before = f"{DEAD}\ntemplate t {{ {JOIST}; exposed: bottom }}\nlayer hall {{ exposed: all }}"
    assert member(f"like: t; tags: hall; load dead {{ line: 1 kN/m }}{own}", before=before).verdict == verdict


def test_two_spellings_of_one_value_agree():
    before = f"{DEAD}\nlayer a {{ span: 4 m }}\nlayer b {{ span: 4000 mm }}"
    fields = JOIST.replace("span: 4 m", "tags: a, b")
    assert member(f"{fields}; load dead {{ line: 1 kN/m }}", before=before).verdict == "pass"


@pytest.mark.parametrize(
    ("own", "verdict", "words"),
    [
        ("line: 1 kN/m", "pass", "replaces that of template t"),
        ("point: 1 kN", "not_verified", "would drop the `line` load"),
        ("point: 1 kN; line: 0 kN/m", "pass", "replaces that of template t"),
    ],
)
def test_a_load_in_place_of_an_inherited_one(own, verdict, words):
    before = f"{DEAD}\ntemplate t {{ {JOIST}; load dead {{ line: 2 kN/m }} }}"
    result = member(f"like: t; load dead {{ {own} }}", before=before)
    assert (result.verdict, words in said(result)) == (verdict, True)


def test_a_name_that_a_tag_shares_selects_both():
    loaded = f"{JOIST}; forces fire {{ My: 1 kNm }}"
    text = f"member roof {{ {loaded} }}\nmember B {{ {loaded}; tags: Roof }}\nrequire R30 for roof\n"
    assert [result.element for result in fireclause.check(text).results] == ["roof", "B"]


@pytest.mark.parametrize("leftover", ["let unused = 3 m + 2 kN", "template unused { sction: rect(1 mm, 2 mm) }"])
def test_a_fault_in_what_nothing_uses_warns(leftover):
    text = f"{leftover}\nmember M {{ {JOIST}; forces fire {{ My: 1 kNm }} }}\nrequire R30 for M\n"
    assert one(text).verdict == "pass"
    assert [note.en for note in fireclause.check(text).warnings if "unused" in note.en]
