"""A formula over arrays gives what its function gives in each row, or else declines."""

from math import ceil, log
from random import Random

import numpy as np
import pytest

from fireclause.engine import Curve, Table, decorators
from fireclause.engine.fast.formulas import evaluated
from fireclause.engine.library import LIBRARY
from fireclause.engine.rules import Role

ROWS = 6


def agrees(rule, arguments):
    """False if the arrays decline."""
    if (found := evaluated(rule, arguments)) is None:
        return False
    for row, value in enumerate(np.broadcast_to(found, ROWS).tolist()):
        expected = rule.function(*(in_row(argument, row) for argument in arguments))
        assert isinstance(value, bool) == isinstance(expected, bool), rule.id
        assert value == (expected if isinstance(expected, bool | str) else pytest.approx(expected, rel=1e-9)), rule.id
    return True


def in_row(argument, row):
    if isinstance(argument, tuple):
        return tuple(in_row(each, row) for each in argument)
    return argument.item(row) if isinstance(argument, np.ndarray) else argument


def test_every_installed_rule_of_numbers():
    random = Random(1)

    def numbers():
        size = random.choice([1, 1, 30, 1000])
        return np.array([size * random.choice([0, 1, -0.5, *(random.random(),) * 30]) for _ in range(ROWS)])

    def is_number(rule, need):
        return need in rule.gathered or rule.function.__annotations__.get(need) in (float, float | None)

    rules = [rule for rule in LIBRARY.rules if rule.needs and all(is_number(rule, need) for need in rule.needs)]
    covered = set()
    for rule in rules * 12:
        arguments = [(numbers(), numbers()) if need in rule.gathered else numbers() for need in rule.needs]
        arguments = [
            None if n in rule.optional and random.random() < 0.3 else a
            for n, a in zip(rule.needs, arguments, strict=True)
        ]
        if any(argument is not None for argument in arguments) and agrees(rule, arguments):
            covered.add(rule)
    assert len(covered) > 0.9 * len(rules) > 500


RAMP = Curve([0, 2, 2, 4], [0, 1, 5, 7], above=True)
FACTORS = Table({0: 1, 1: 2})


def truths_add_up(x):
    return (x > 1) + (x > 2)


def calls_add_up(x):
    return any((x > 1, False)) + any((x > 2, False))


def chained(x):
    return 1 < x <= 3 and x not in (2, 7) and not x > 9


def a_word(x):
    return "low" if x < 2 else "high"


def a_curve_with_a_jump(x):
    return RAMP(x) + ceil(x / 2)


def a_number_or_a_truth(x):
    return x / 2 if x > 2 else False


def either_operand(x):
    return (x > 2) or x


def beyond_the_curve(x):
    return RAMP(x - 1)


def a_table(x):
    return FACTORS[x > 2]


def to_a_base(x):
    return log(x + 1, 2)


def a_hidden_division(x):
    return min(1 / x, 1)


def too_large(x):
    return (x + 1) * (1e200 * 1e200)


def over_a_generator(x):
    return max(x * factor for factor in (-1, 1))


def an_unknown_function(x):
    return float(np.mean(x))


TAKEN = (truths_add_up, calls_add_up, chained, a_word, a_curve_with_a_jump)
DECLINED = (
    a_number_or_a_truth,
    either_operand,
    beyond_the_curve,
    a_table,
    to_a_base,
    a_hidden_division,
    too_large,
    over_a_generator,
    an_unknown_function,
)


@pytest.mark.parametrize("function", [*TAKEN, *DECLINED])
def test_what_numpy_would_do_otherwise_than_python(function):
    rule = decorators._from_function(function, Role.VALUE)
    assert agrees(rule, [np.arange(float(ROWS))]) == (function in TAKEN)
