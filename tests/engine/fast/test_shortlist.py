"""Made-up rules, in which one case among many has something that neither the first nor the worst has."""

from collections import deque
from math import sqrt

import numpy as np
import pytest

from fireclause.engine import (
    Each,
    check,
    condition,
    idle,
    objection,
    plausible,
    rule,
    search,
    shown,
    to_confirm,
    warning,
)
from fireclause.engine.assessment import Job, assess
from fireclause.engine.citations import Evidence, Standard
from fireclause.engine.fast.surveys import assess_all
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import CASE, ArrayInput, Facts, Node, Origin
from fireclause.engine.rulebook import Annex, Rulebook
from fireclause.engine.scope import outline_of
from fireclause.engine.verdicts import Demands
from fireclause.symbols import Symbol, Text

CODE = Standard("Code", "", Evidence.TEXT, Text("", ""))
LOADS = [10.0, 20.0, 3.0, 50.0, 40.0]  # the third is the odd one, and the fourth the worst


@pytest.fixture(autouse=True)
def own_rules(monkeypatch, surveyed):
    monkeypatch.setattr(LIBRARY, "rules", [])
    monkeypatch.setattr(LIBRARY, "ranges", {})

    @check(CODE, "1")
    def strength(load, t):
        return load / (100.5 - t)


def light():
    @condition("the load is light", "")
    def is_light(load):
        return load < 5

    return is_light


def stated(symbol, value, place="file"):
    return Node(symbol, value, Origin("input", place, field=symbol))


def column(symbol, values):
    cells = [stated(symbol, value, f"row {index}") for index, value in enumerate(values)]
    return ArrayInput(symbol, np.array(values), cells[0].origin, cells.__getitem__)


def both(*inputs, demands=None, **further_columns):
    columns = [column(symbol, values) for symbol, values in ({"load": LOADS} | further_columns).items()]
    facts = Facts([stated("t", 30.0), *inputs], [Facts(columns, groups=(CASE,), row_labels=list("abcde"))])
    return agreeing(facts, demands=demands)[0]


def in_blocks(*inputs, third=(), others=()):
    """Each case has facts of its own. The third has other further inputs than the rest."""
    cases = [
        Facts([Node("load", load, Origin("input", "")), *(third if label == "c" else others)], [], label, (CASE,))
        for label, load in zip("abcde", LOADS, strict=True)
    ]
    return agreeing(Facts([stated("t", 30.0), *inputs], cases))[0]


def agreeing(*elements, demands=None):
    """The fast assessments, once they are seen to agree with the plain ones."""
    book = Rulebook(LIBRARY.rules, Annex(""), dict.fromkeys(("load", "factor"), Symbol("-", Text("", ""), "")))
    jobs = [Job(book.narrowed(outline_of(facts)), facts, demands or Demands()) for facts in elements]
    fast = list(assess_all(deque(jobs)))
    assert list(map(summary, fast)) == [summary(assess(job)) for job in jobs]
    return fast


def summary(found):
    findings = [(f.node.symbol, f.case.facts.label, f.node.value, f.node.gaps) for f in found.findings]
    remarks = [(node.symbol, node.value) for node in (*found.warnings, *found.shown)]
    return findings, remarks, found.idle, found.resistance_time, found.holds_until, found.reads


def labels(found):
    return "".join(case.facts.label for case in found.cases)


def test_the_worst_case_alone_will_do():
    found = both()
    assert (labels(found), found.resistance_time) == ("d", 50.5)


def test_of_equal_cases_the_first_governs():
    assert labels(both(load=[1.0, 7.0, 7.0 + 1e-13, 7.0, 2.0])) == "b"


def test_a_case_that_raises_a_warning():
    @warning(CODE, "2", "light", "", when=light())
    def hardly_loaded():
        return True

    assert len(both().warnings) == 1


def test_a_case_that_alone_consults_an_input():
    @rule(CODE, "2", when=light())
    def factor(bracing):
        return bracing

    @rule(CODE, "2", when=~light())
    def factor__heavy():
        return 1

    @check(CODE, "3")
    def stability(load, factor):
        return factor * load / 1000

    assert both(stated("bracing", 2.0)).verdict == "pass"


def test_a_case_in_which_an_input_is_not_idle():
    idle(CODE, "bracing", "the load is heavy", "", ~light())
    assert both(stated("bracing", 2.0)).verdict == "not_verified"


def test_a_case_to_which_an_open_item_applies_and_the_greatest_value_that_it_quotes():
    to_confirm(CODE, "2", "Light.", "", when=light())
    assert labels(both()) == "cd"
    to_confirm(CODE, "3", "As light as {load}.", "", when=light())
    assert labels(both(load=[1.0, 4.0, 3.0, 50.0, 40.0])) == "bd"


def test_a_case_that_an_objection_names():
    @objection(CODE, "2", "{load} is too little", "")
    def too_light(load):
        return load < 15

    assert len(both().findings[-1].node.gaps) == 2


def test_a_cell_outside_its_plausible_range():
    plausible("load", 5, 100)
    assert both().verdict == "not_verified"


def test_a_column_that_nothing_consults():
    assert len(both(torque=[1.0, 2.0, 3.0, 4.0, 5.0]).findings[-1].node.gaps) == 5


def test_a_case_without_a_result_though_the_formula_hides_it():
    @check(CODE, "2")
    def stability(load):
        return min(0.1, 1 / (load - 3) ** 2, sqrt(load))

    assert (both().verdict, both().case.facts.label) == ("not_verified", "c")


def test_a_resistance_below_zero_fails():
    @check(CODE, "2")
    def stability(load):
        return 1 / (load - 4)

    assert (both().verdict, both().case.facts.label, both().resistance_time) == ("fail", "c", 0)


def test_a_rule_over_all_cases_sees_the_extremes():
    @check(CODE, "2", over=CASE)
    def spread(load: Each):
        return (max(load) - min(load)) / 100

    found = both()
    assert [node.value for node in found.findings[1].node.inputs] == [3, 50]
    assert len(found.cases) < 5


def test_a_rule_that_sums_over_all_cases_sees_each():
    @check(CODE, "2", over=CASE)
    def total(load: Each):
        return sum(load) / 100

    assert both().utilisation == 1.23


def test_a_rule_over_all_cases_follows_the_time():
    @rule(CODE, "2")
    def strain(load, t):
        return load * t / 2000

    @check(CODE, "3", over=CASE)
    def worst_strain(strain: Each):
        return max(strain)

    assert both().resistance_time == 40


def test_the_case_that_fails_first_need_not_be_examined():
    @check(CODE, "2")
    def creep(rate, t):
        return rate * (t / 40) ** 8 + 0.5 * (1 - rate)

    search(CODE, "3", "t_cr", "t", (0, 200))
    found = both(rate=[0.0, 0.0, 1.0, 0.0, 0.0])
    assert "c" not in labels(found)
    assert found.resistance_time == found.shown[0].value == 40


def test_a_case_with_an_implausible_input_of_its_own():
    @check(CODE, "2")
    def stability(load, factor):
        return factor * load / 1000

    plausible("factor", 1, 2)
    assert in_blocks(third=[stated("factor", 0.5)], others=[stated("factor", 1.0)]).verdict == "not_verified"
    derived = [Node("factor", 1.0, stability, (stated("factor", value),)) for value in (0.5, 1.0)]
    assert in_blocks(third=derived[:1], others=derived[1:]).verdict == "not_verified"


def test_a_case_that_alone_sees_an_input_of_the_element():
    @check(CODE, "2")
    def stability(load, factor):
        return factor * load / 1000

    assert in_blocks(stated("factor", 2.0), others=[stated("factor", 1.0, "case")]).verdict == "pass"


def test_a_case_in_which_a_comparison_alone_reads_a_symbol():
    @rule(CODE, "2", when=light())
    def margin(reserve: float | None):
        return 1

    @rule(CODE, "2", when=~light())
    def margin__heavy():
        return 1

    def is_positive(margin):
        return margin > 0

    demand = check(CODE, "3")(is_positive)
    LIBRARY.rules.remove(demand)
    assert "c" in labels(both(demands=Demands(also=(demand,))))


def test_without_a_utilisation_the_greatest_forces_govern():
    @rule(CODE, "2")
    def force_size(load):
        return 100 - load

    @check(CODE, "3")
    def detail():
        return False

    assert both().case.facts.label == "c"


def test_a_rule_over_cases_of_which_one_has_no_value():
    @rule(CODE, "2")
    def root(load):
        return sqrt(load - 5)

    @condition("some root is large", "", over=CASE)
    def large(root: Each):
        return max(root) > 100

    @check(CODE, "3", when=large)
    def stability():
        return 0.5

    found = both()
    assert (found.verdict, found.holds_until, found.resistance_time) == ("not_verified", None, None)


def test_elements_of_which_one_has_no_time():
    @rule(CODE, "2")
    def t(square):
        return sqrt(square)

    elements = [Facts([stated("square", square), stated("load", 50.0)]) for square in (900.0, -1.0, 400.0)]
    assert [found.resistance_time for found in agreeing(*elements)] == [50.5, None, 50.5]


def test_the_extremes_of_a_value_that_rests_on_a_search():
    search(CODE, "2", "t_cr", "t", (0, 200))

    @rule(CODE, "3")
    def share(load, t_cr):
        return load / t_cr

    @shown(CODE, "4", over=CASE)
    def greatest_share(share: Each):
        return max(share)

    assert both().shown[-1].value == 50 / 50.5


def test_the_least_size_is_no_extreme():
    @check(CODE, "2", over=CASE)
    def nearest(load: Each):
        return abs(min(load, key=abs))

    assert both(load=[-10.0, 20.0, 3.0, 50.0, 40.0]).findings[1].node.value == 3
