"""What holds for the whole library."""

from collections import Counter

from fireclause.engine.library import LIBRARY
from fireclause.engine.rules import Role
from fireclause.engine.tracer import rule_record

CITING = [rule for rule in LIBRARY.rules if rule.role not in (Role.CONDITION, Role.IDLE)]


def test_every_needed_symbol_is_declared():
    assert [(rule.id, need) for rule in LIBRARY.rules for need in rule.needs if need not in LIBRARY.symbols] == []


def test_ids_are_unique():
    assert [name for name, count in Counter(rule.id for rule in CITING).items() if count > 1] == []


def test_every_formula_can_be_read():
    with_formula = [
        rule for rule in CITING if rule.role not in (Role.PARAMETER, Role.SEARCH, Role.CONFIRM, Role.FOLLOWED)
    ]
    assert with_formula
    assert [rule.id for rule in with_formula if not rule_record(rule).formula] == []


def test_every_rule_is_cited_and_a_eurocode_by_clause():
    assert [rule.id for rule in CITING if not rule.citation] == []
    assert [rule.id for rule in CITING if "EN 19" in rule.cited.standard.name and not rule.cited.clause] == []
