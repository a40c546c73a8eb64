"""What version 0.1 offered under a name keeps that name."""

import importlib

import pytest

from fireclause import moved
from fireclause.engine.library import LIBRARY


@pytest.mark.parametrize("old", [*moved.MODULES, "figures.steel"])
def test_an_old_name_gives_the_module_itself(old):
    module = importlib.import_module(f"fireclause.{old}")
    assert module is importlib.import_module(f"fireclause.{moved.present_name(old)}")
    assert module.__name__ != f"fireclause.{old}"


def test_the_imports_of_the_old_docs():
    count = len(LIBRARY.rules)
    from fireclause.figures import figure
    from fireclause.rules.mechanics.fields import by_field

    from fireclause import saved
    from fireclause.engine import prepare
    from fireclause.model.timber import TimberMember

    assert all(map(callable, (saved.load, prepare, figure, TimberMember, by_field.rule.function)))
    assert len(LIBRARY.rules) == count


def test_an_old_id_names_an_installed_rule():
    old = [*moved.RULES, "mechanics.fields.converged", "mechanics.beyond.torsion_is_small", "mechanics.members.l_ef"]
    assert set(map(moved.present_id, old)) <= {rule.id for rule in LIBRARY.rules}
