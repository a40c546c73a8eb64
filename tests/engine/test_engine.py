"""The engine on small made-up rules. Expected values are closed forms."""

from math import sqrt

import pytest

from fireclause.engine import assessment
from fireclause.engine.citations import Evidence, Standard
from fireclause.engine.decorators import advice, check, equals, limit, parameter, premise, rule, search
from fireclause.engine.formula import Formula
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import Facts, Node, Origin
from fireclause.engine.rulebook import Annex, Rulebook
from fireclause.engine.rules import Each
from fireclause.engine.scope import RuleConflict, Scope
from fireclause.engine.tables import Curve, OutOfTable
from fireclause.engine.verdicts import Demands
from fireclause.symbols import Text

CODE = Standard("Code", "2000", Evidence.TEXT, Text("", ""))
NATIONAL = Standard("Code/NA", "2001", Evidence.TEXT, Text("", ""), annex="XX")
STATED = Origin("input", "test")
PLAIN = Annex("EN")


@pytest.fixture(autouse=True)
def own_rules(monkeypatch):
    monkeypatch.setattr(LIBRARY, "rules", [])


def nodes(values):
    return [Node(symbol, value, STATED) for symbol, value in values.items()]


def element(*cases, annex=PLAIN, **values):
    parts = [Facts(nodes(case), label=f"case {n}", groups=("case",)) for n, case in enumerate(cases, 1)]
    return Scope(Rulebook(LIBRARY.rules, annex), Facts(nodes(values), parts))


def assess(scope, demands):
    return assessment.assess(assessment.Job(scope.book, scope.facts, demands))


def decaying(**options):
    """The resistance is 100 - t, so that a load fails at t = 100 - load."""

    @limit(CODE, "1", "something is left", "", fails=True)
    def left(t):
        return t < 100

    @rule(CODE, "2", valid=left)
    def resistance(t):
        return 100 - t

    @check(CODE, "3", **options)
    def strength(load, resistance):
        return load / resistance

    return resistance


def test_a_value_comes_from_its_rule_unless_it_is_stated():
    decaying()
    assert element(t=20, load=40)["strength"].value == 0.5
    assert element(t=200, load=40, resistance=160)["strength"].value == 0.25


def test_parts_share_only_what_does_not_differ():
    decaying()
    first, second = element({"load": 40}, {"load": 20}, t=20, load=80).group("case")
    assert first.parent["strength"].value == 1
    assert (first["strength"].value, second["strength"].value) == (0.5, 0.25)
    assert first["resistance"] is second["resistance"]


def test_at_redoes_only_what_read_the_symbol():
    decaying()
    (case,) = element({"load": 40}, t=20).group("case")
    before = case["strength"]
    assert case.at("t", 50)["strength"].value == 0.8
    assert case.at("other", 1)["strength"] is before
    assert case["strength"].value == 0.5


def test_a_rule_gathers_from_parts():
    @rule(CODE, "1", over="case")
    def total(load: Each):
        return sum(load)

    assert element({"load": 1}, {"load": 2})["total"].value == 3


def test_a_conflict_names_both_rules():
    decaying()

    @rule(CODE, "9")
    def resistance__other(t):
        return t

    with pytest.raises(RuleConflict, match=r"resistance \(Code:2000 2\) and .*resistance__other \(Code:2000 9\)"):
        element(t=1)["resistance"]


def test_an_annex_replaces_a_rule_where_its_condition_holds():
    @rule(NATIONAL, "NA.2", replaces=decaying(), when=equals("kind", "old", "", ""))
    def resistance__national(t):
        return 50 - t

    national = Annex("XX", frozenset(["XX"]))
    assert element(t=10, kind="old", annex=national)["resistance"].value == 40
    assert element(t=10, kind="new", annex=national)["resistance"].value == 90
    assert element(t=10, kind="old")["resistance"].value == 90


def test_a_parameter_comes_from_the_annex_or_is_missing():
    parameter(CODE, "1", "gamma")
    assert element(annex=Annex("XX", parameters={("Code", "gamma"): (1.1, STATED)}))["gamma"].value == 1.1
    assert element()["gamma"].gaps[0].missing == "gamma"


@pytest.mark.parametrize(
    ("t", "load", "verdict", "utilisation", "minutes"),
    [(30, 35, "pass", 0.5, 65), (30, 70, "pass", 1, 30), (60, 80, "fail", 2, 20), (120, 10, "fail", None, 90)],
)
def test_verdict_and_time(t, load, verdict, utilisation, minutes):
    decaying()
    found = assess(element(t=t, load=load), Demands())
    assert (found.verdict, found.utilisation) == (verdict, utilisation)
    assert minutes - 0.02 <= found.resistance_time <= minutes


def test_a_missing_input_is_blamed_on_the_clause_that_needs_it():
    decaying()
    found = assess(element(t=30), Demands())
    (gap,) = found.governing.node.gaps
    assert (found.verdict, found.resistance_time) == ("not_verified", None)
    assert (gap.missing, gap.citation.clause) == ("load", "3")


def test_no_check_is_no_pass():
    assert assess(element(t=30), Demands()).verdict == "not_verified"


def test_a_range_of_validity_ends_the_search_without_a_failure():
    @limit(CODE, "4", "up to an hour", "")
    def short(t):
        return t <= 60

    decaying(valid=short)
    within = assess(element(t=30, load=10), Demands())
    assert (within.verdict, within.resistance_time) == ("pass", None)
    assert within.holds_until == pytest.approx(60, abs=0.02)
    assert assess(element(t=70, load=10), Demands()).verdict == "not_verified"


def test_an_unmet_premise_spoils_a_pass_but_not_a_failure():
    decaying()

    @premise(CODE, "5", "braced", "")
    def stable(braced):
        return braced

    verdicts = [assess(element(t=30, load=load, braced=False), Demands()).verdict for load in (10, 90)]
    assert verdicts == ["not_verified", "fail"]


def test_advice_binds_only_on_demand():
    decaying()

    @advice(CODE, "6")
    def caution(load):
        return load / 5

    assert [assess(element(t=30, load=10), Demands(binds)).verdict for binds in (False, True)] == ["pass", "fail"]


def test_the_case_that_fails_first_need_not_govern_at_the_required_time():
    @check(CODE, "1")
    def strength(start, rate, t):
        return start + rate * t

    search(CODE, "2", "t_cr", "t", (0, 200))
    found = assess(element({"start": 0.8, "rate": 0.002}, {"start": 0.0, "rate": 0.02}, t=30), Demands())
    assert found.case.facts.label == "case 1"
    assert [found.resistance_time, found.shown[0].value] == pytest.approx([50, 50], abs=0.02)


@pytest.mark.parametrize("x", [0, -1])
def test_a_formula_without_a_number_is_not_verified(x):
    @check(CODE, "1")
    def strength(x):
        return 1 / sqrt(x)

    assert assess(element(x=x), Demands()).verdict == "not_verified"


def test_a_law_keeps_its_variable_free():
    @rule(CODE, "1")
    def line(x, /, slope, offset):
        return slope * x + offset

    assert element(slope=2, offset=1)["line"].value(10) == 21


def test_the_printed_branch_is_the_one_taken():
    @rule(CODE, "1")
    def k(t):
        share = t / 20
        if t < 20:
            return share
        return 1

    assert Formula(k).branch({"t": 10}) == ("t / 20", "t < 20")
    assert Formula(k).branch({"t": 20}) == ("1", "t >= 20")


def test_a_curve_interpolates_and_jumps_but_never_extrapolates():
    curve = Curve([0, 10, 10, 20], [0, 1, 5, 7], below=True)
    assert [curve(x) for x in (-1, 5, 10, 20)] == [0, 0.5, 5, 7]
    with pytest.raises(OutOfTable, match="21 lies outside the table, which runs from 0 to 20"):
        curve(21)
