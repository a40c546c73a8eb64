"""What must hold for every field of every specimen. Each test must also fail when its guard is taken away."""

from functools import cache

import pytest

from fireclause.checking import loading
from fireclause.dsl.fields import Amount
from fireclause.engine.library import LIBRARY
from fireclause.engine.scrutiny import Scrutiny
from fireclause.model.base import Element, assumed
from fireclause.model.concrete.member import ConcreteMember
from tests.edges.trials import SPECIMENS, changed, checked, fields, plausible_range, spelt, trials
from tests.random_models import parsed, within
from tests.support import said

# Parts and loads that may really be absent.
MAY_BE_ABSENT = "action.self_weight load.line load.point apex.angle screws.widest_spacing connection.lined"
MAY_BE_ABSENT += " connection.joins connection.shear"  # a steel plate, under screws in withdrawal
MAY_BE_ABSENT += """ member.overhang_start member.overhang_end member.pitch member.tilt member.eccentricity_y
member.eccentricity_z floor.overhang_start floor.overhang_end member.cantilever wall.cantilever"""
# What is left out follows from another field that is stated: a grade, a use, a span, a rating, a kind of fastener.
FOLLOWS = """material.* action.psi_2 fire.characteristic_fire_load fire.fire_load fire.growth fire.growth_time
fire.release_rate fire.ignition_probability fire.load_factor fire.release_factor fire.occupancy fire.height
member.lateral_buckling_length member.buckling_length_y member.buckling_length_z member.cold_buckling_length
member.type connection.heads wall.separating floor.separating load.from"""
# Each choice is a method that the standard allows.
METHODS = "wall.method floor.method member.method member.charring connection.method"
# Details that are open items while they are not stated.
OPEN_ITEMS = """lining.fastener_length wall.spacing wall.buckling_length_z floor.lateral_buckling_length floor.gaps
screws.characteristic_resistance screws.pair_distance screws.screw_distance connection.characteristic_resistance"""
# Unstated, type F falls as charring starts. Only a test can show that it falls before.
EARLY_FALL = "lining.failure_time wall.failure_time"
MAY_HELP = {*MAY_BE_ABSENT.split(), *FOLLOWS.split(), *METHODS.split(), *OPEN_ITEMS.split(), *EARLY_FALL.split()}

# A rule reads these, and finds that they change nothing on the specimen.
WITHOUT_EFFECT = """member.inner_support member.size_factor member.type reinforcement.grade require.advice
composite_floor.creep_concrete composite_floor.creep_timber wall.span wall.lateral_buckling_length
member.eccentricity_y floor.cantilever connection.plates floor.method"""
# An action is shared by all elements and annexes, each of which takes the factors that it needs.
SHARED = "action.psi_0 action.ground_load"


@cache
def every_trial(name):
    return list(trials(name))


def is_objected(result):
    return any(check.name == "sound_inputs" for check in result.checks)


def helpful_omissions(tried):
    def is_worse(stated, omitted):
        rose = (stated.utilisation or 0) > 1.0001 * (omitted.utilisation or 1)
        return not is_objected(stated) and (stated.verdict != "pass" or rose)

    return [
        (trial.name, text)
        for trial in tried
        if trial.omitted and trial.omitted.verdict == "pass" and MAY_HELP.isdisjoint({trial.name, f"{trial.keyword}.*"})
        for text, result in trial.stated.items()
        if is_worse(result, trial.omitted)
    ]


def ignored(tried):
    """Fields of which no value changes anything that the result shows."""

    def shown(result):
        values = {symbol: value.value for symbol, value in result.values.items()}
        ratios = [check.utilisation for check in result.checks]
        return (
            result.verdict,
            result.messages,
            values,
            ratios,
            [(entry.clause, entry.status) for entry in result.ledger],
        )

    return [
        trial.name
        for trial in tried
        if trial.key != "storey"  # it bears on `require code` alone
        if trial.omitted and len(trial.stated) > 1 and trial.name not in f"{WITHOUT_EFFECT} {SHARED}".split()
        if all(shown(result) == shown(trial.omitted) for result in trial.stated.values())
    ]


def believed(name, only=None):
    """Fields that may lie outside their plausible range without being named for it."""
    file = parsed(SPECIMENS[name])
    for block, key, (reader, *_) in fields(file):
        if isinstance(reader, Amount) and (plausible := plausible_range(reader)) and only in (None, key):
            if f"{block.kind}.{key}" in SHARED.split():
                continue
            for number in (plausible.least - abs(plausible.least) / 2, plausible.most * 2):
                outside = not plausible.holds(number)
                result = checked(changed(file, block, key, spelt(number, reader))) if outside else None
                if result and (result.verdict == "pass" or f"`{key}`" not in said(result)):
                    yield block.kind, key, number


@pytest.mark.parametrize("name", SPECIMENS)
@pytest.mark.slow
def test_no_field_is_ignored_and_no_omission_helps(name):
    assert checked(SPECIMENS[name]).verdict == "pass"
    assert ignored(every_trial(name)) == []
    assert helpful_omissions(every_trial(name)) == []


@pytest.mark.parametrize("name", SPECIMENS)
def test_nothing_implausible_is_believed(name):
    assert list(believed(name)) == []


def test_there_is_a_specimen_of_every_kind_of_element():
    kinds = {kind.keyword for kind in loading.every_kind() if issubclass(kind, Element)} - {"unchecked", "element"}
    assert kinds <= {block.kind for text in SPECIMENS.values() for block in within(parsed(text))}


def without_range():
    readers = [reader for kind in loading.every_kind() for _, reader in kind.readers().values()]
    return {s for reader in readers if isinstance(reader, Amount) for s in reader.symbols if s not in LIBRARY.ranges}


def test_every_quantity_has_a_plausible_range():
    assert without_range() == set()


def test_a_missing_range_is_found(monkeypatch):
    monkeypatch.delitem(LIBRARY.ranges, "f_ck")
    assert without_range() == {"f_ck"}


def test_an_ignored_field_is_found(monkeypatch):
    monkeypatch.setattr(Scrutiny, "unconsulted", lambda self: iter(()))
    assert ignored(trials("wall_filled", "wall.gaps")) == ["wall.gaps"]


def test_a_believed_value_is_found(monkeypatch):
    monkeypatch.setattr(Scrutiny, "implausible", lambda self: iter(()))
    assert list(believed("timber_column", "f_m_k"))


def test_a_helpful_omission_is_found(monkeypatch):
    facts = ConcreteMember.facts

    def with_kind_default(member, setting):
        found = facts(member, setting)
        found.inputs.insert(0, assumed("redistribution", 0.0, member.block.place, "a default that helps"))
        return found

    monkeypatch.setattr(ConcreteMember, "facts", with_kind_default)
    assert helpful_omissions(trials("concrete_beam", "member.redistribution"))


def test_the_range_of_an_action_counts_where_it_is_used():
    text = SPECIMENS["timber_column"].replace("altitude: 400 m", "ground_load: 0.2 kN/m2")
    assert "`ground_load`" in said(checked('project "" { annex: SE }\n' + text))


def test_a_force_in_too_small_a_unit_warns():
    assert "check the units" in said(checked(SPECIMENS["steel_painted"].replace("900 kN", "900 N")))
