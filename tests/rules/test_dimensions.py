"""Each formula that is not marked `empirical` is consistent in its units, by SymPy.

A unit is a product of base units and its scale, so that millimetres never pass for metres.
"""

import ast

import pytest
import sympy

from fireclause.dsl.units import parse_unit
from fireclause.engine.formula import formula_of
from fireclause.engine.library import LIBRARY
from fireclause.engine.rules import Role

METRE, KILOGRAM, SECOND, KELVIN, DEGREE = sympy.symbols("m kg s K deg", positive=True)
BASE = (METRE, KILOGRAM, SECOND, KELVIN, KELVIN, DEGREE)
PLAIN, ANY = sympy.Integer(1), None  # zero, a table and a numerical method fit any unit
OF_PLAIN = ("exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "tanh", "sinh", "cosh", "erf")
WITHOUT_FORMULA = (Role.CONDITION, Role.PARAMETER, Role.SEARCH, Role.CONFIRM, Role.FOLLOWED, Role.IDLE)
FORMULAS = [rule for rule in LIBRARY.rules if rule.role not in WITHOUT_FORMULA]


class Inconsistent(Exception):
    pass


def unit_of(symbol):
    if symbol not in LIBRARY.symbols or not LIBRARY.symbols[symbol].unit:
        return ANY
    scale, powers = parse_unit(LIBRARY.symbols[symbol].unit)
    bases = (base ** sympy.nsimplify(power) for base, power in zip(BASE, powers, strict=True))
    return sympy.Rational(f"{scale:.12g}") * sympy.Mul(*bases)


def common(*units):
    known = [unit for unit in units if unit is not ANY]
    for unit in known:
        if not (ratio := unit / known[0]).is_number or abs(ratio - 1) > 1e-9:
            raise Inconsistent(f"{known[0]} against {unit}")
    return known[0] if known else ANY


def product(left, right, power=1):
    return ANY if left is ANY or right is ANY else left * right**power


def unit(tree):
    match tree:
        case ast.Constant(number):
            return PLAIN if type(number) in (int, float) and 0 < abs(number) < float("inf") else ANY
        case ast.Name(name):
            return PLAIN if name == "pi" else unit_of(name)
        case ast.UnaryOp(ast.USub(), operand):
            return unit(operand)
        case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mod(), right):
            return common(unit(left), unit(right))
        case ast.BinOp(left, ast.Mult() | ast.Div() as sign, right):
            return product(unit(left), unit(right), 1 if isinstance(sign, ast.Mult) else -1)
        case ast.BinOp(base, ast.Pow(), exponent):
            if any(isinstance(node, ast.Name) for node in ast.walk(exponent)):
                return common(PLAIN, unit(base), unit(exponent))
            return product(PLAIN, unit(base), sympy.nsimplify(ast.unparse(exponent)))
        case ast.IfExp(test, then, otherwise):
            unit(test)
            return common(unit(then), unit(otherwise))
        case ast.Compare(left, _, others):
            common(*map(unit, [left, *others]))
        case ast.Call(ast.Name(name), arguments):
            return called(name, [unit(argument) for argument in arguments])
        case _:
            for part in ast.iter_child_nodes(tree):
                unit(part)
    return ANY


def called(name, units):
    if name in ("min", "max", "abs", "sum", "hypot", "floor", "ceil"):
        return common(*units)
    if name in OF_PLAIN:
        return common(PLAIN, *units)
    if name in ("radians", "degrees"):
        return product(units[0], DEGREE, 1 if name == "degrees" else -1)
    if name == "sqrt":
        return product(PLAIN, units[0], sympy.Rational(1, 2))
    if name == "dot":
        return product(*units)
    if law := next((rule for rule in FORMULAS if rule.symbol == name and rule.variables), None):
        for variable, given in zip(law.variables, units, strict=True):
            common(unit_of(variable), given)
    return unit_of(name)


def fault(symbol, text):
    try:
        common(unit_of(symbol), unit(ast.parse(text, mode="eval").body))
    except Inconsistent as error:
        return str(error)
    return ""


def test_formulas_are_consistent():
    faults = {rule.id: fault(rule.symbol, formula_of(rule).text) for rule in FORMULAS if not rule.empirical}
    assert len(faults) > 500
    assert {name: why for name, why in faults.items() if why} == {}


@pytest.mark.parametrize("wrong", ["b * h", "b + t", "7", "beta_n", "sqrt(A_f)", "b if t < 20 else h", "b * exp(t)"])
def test_a_wrong_formula_is_caught(wrong):
    assert (fault("d_char", "beta_n * t"), bool(fault("d_char", wrong))) == ("", True)
