"""A law of heating as a loop over time, made from the formulas that the report prints.

The laws that it calls are written into it. What is constant is computed before the loop, what depends on the time alone
once for all elements, and what stands twice once in a step. No operation is changed or reordered, so that a loop gives
to the last bit what calling the law gives. For bare steel, the code is like this:

    def run(theta, by_time, p0, p1, ...):
        v0 = p0 * p1
        for [v1, v2] in by_time:
            theta = theta + v0 / ((425.0 + 0.773 * theta ...) * p3) * (p6 * (v1 - theta) + ...) * p8
            temperatures.append(theta)
"""

import ast
import builtins
import re
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from enum import IntEnum
from functools import cached_property, lru_cache
from types import FunctionType
from typing import Any, NamedTuple

from fireclause.engine.fast.syntax import over_arrays
from fireclause.engine.formula import formula_of
from fireclause.engine.rules import Rule


class _Calls(NamedTuple):
    """A law without its numbers. For each need: its index among all parameters, and its calls if it is a law too."""

    rule: Rule
    needs: tuple[tuple[int, "_Calls | None"], ...]


class Loop(NamedTuple):
    """See `numerics.heating.Loop`."""

    program: "_Program"
    parameters: Sequence[Any]
    over_arrays: bool = False

    @property
    def kind(self) -> Hashable:
        """Loops can be joined if they have the same formulas and the same fire, and so differ in numbers alone."""
        used = (self.parameters[index] for index in self.program.indices)
        return self.program, self._of_time, *(value for value in used if type(value) is not float)

    @property
    def _of_time(self) -> tuple[Any, ...]:
        return tuple(self.parameters[index] for index in self.program.indices_of_time)

    def run(self, theta: Any, steps: range, minutes: float) -> list[Any]:
        known = _by_time(self.program, self._of_time, minutes)
        if missing := range(len(known), steps.stop):
            # Assigning to a slice keeps the list whole when threads share it.
            known[missing.start : missing.stop] = [self.program.at(step * minutes, *self._of_time) for step in missing]
        run = self.program.run_arrays if self.over_arrays else self.program.run
        return run(theta, known[steps.start : steps.stop], *self.parameters)

    def joined(self, loops: Sequence["Loop"]) -> "Loop":
        import numpy as np

        columns = zip(*(loop.parameters for loop in loops), strict=True)
        varying = [np.array(each) if type(each[0]) is float and len(set(each)) > 1 else each[0] for each in columns]
        return Loop(self.program, varying, over_arrays=True)


def loop_of(rule: Rule, values: tuple[Any, ...]) -> Loop | None:
    """For a law of the time and the temperature. None if a formula holds something that is not foreseen here."""
    parameters: list[Any] = []
    program = _program(_calls(rule, values, parameters))
    return Loop(program, parameters) if program else None


def _calls(rule: Rule, values: tuple[Any, ...], parameters: list[Any]) -> _Calls:
    """Adds the values to `parameters`, with those of the laws among them."""
    needs = []
    for value in values:
        index = len(parameters)
        parameters.append(float(value) if type(value) is int else value)
        is_law = type(value) is FunctionType
        needs.append((index, _calls(vars(value)["rule"], value.__defaults__ or (), parameters) if is_law else None))
    return _Calls(rule, tuple(needs))


@lru_cache(maxsize=16)
def _by_time(program: "_Program", parameters: tuple[Any, ...], minutes: float) -> list[tuple[Any, ...]]:
    """For each step so far, what depends on the time alone, such as the gas temperature.

    The cache hands all loops under one fire the same list, which they extend as they need.
    """
    return []


@lru_cache(maxsize=256)
def _program(calls: _Calls) -> "_Program | None":
    try:
        return _Program(calls)
    except (KeyError, TypeError, ValueError):
        return None


class _Varies(IntEnum):
    NEVER = 0
    WITH_TIME = 1
    WITH_TEMPERATURE = 2


class _Tree:
    """The law and all that it calls as one expression in `t`, `theta` and the parameters `p0`, `p1` and so on.

    Equal parts are one node.
    """

    def __init__(self, calls: _Calls) -> None:
        self.globals: dict[str, Any] = {}
        self.varies: dict[ast.AST, _Varies] = {}
        self.uses: Counter[ast.AST] = Counter()
        self._nodes: dict[Hashable, ast.AST] = {}
        variables = [self._name("t", _Varies.WITH_TIME), self._name("theta", _Varies.WITH_TEMPERATURE)]
        self.root = self._law(calls, variables)

    def _law(self, calls: _Calls, arguments: list[ast.expr]) -> Any:
        rule = calls.rule
        if rule.function.__closure__:
            raise TypeError("the formula names something that only its function can see")
        names = dict(zip(rule.variables, arguments, strict=True))
        names |= {need: self._name(f"p{index}") for need, (index, _) in zip(rule.needs, calls.needs, strict=True)}
        laws = {need: inner for need, (_, inner) in zip(rule.needs, calls.needs, strict=True) if inner}

        def written(node: Any) -> Any:
            if isinstance(node, list):
                return [written(item) for item in node]
            if isinstance(node, ast.Name):
                return names.get(node.id) or self._global(node.id, rule)
            if isinstance(node, ast.Constant) and type(node.value) is int:
                return self._node(ast.Constant(float(node.value)))  # Python is quicker with two floats
            if isinstance(node, ast.Call) and (law := laws.get(getattr(node.func, "id", ""))):
                given = written(node.args)
                if any(self.varies[argument] is _Varies.WITH_TEMPERATURE for argument in given):
                    return self._law(law, given)
            if isinstance(node, ast.AST):
                return self._node(type(node)(**{field: written(part) for field, part in ast.iter_fields(node)}))
            return node

        return written(ast.parse(formula_of(rule).text, mode="eval").body)

    def _global(self, name: str, rule: Rule) -> Any:
        value = (vars(builtins) | rule.function.__globals__)[name]
        self.globals[f"g{id(value)}"] = value
        return self._name(f"g{id(value)}")

    def _name(self, name: str, varies: _Varies = _Varies.NEVER) -> Any:
        node = self._node(ast.Name(name))
        self.varies[node] = varies
        return node

    def _node(self, node: ast.AST) -> ast.AST:
        """The one node that is equal to this. Its own parts are such nodes already."""
        parts = (getattr(node, field, None) for field in node._fields)
        key = type(node), *((type(part), tuple(part) if isinstance(part, list) else part) for part in parts)
        if key not in self._nodes:
            self._nodes[key] = node
            children = list(ast.iter_child_nodes(node))
            self.uses.update(children)
            self.varies[node] = max((self.varies[child] for child in children), default=_Varies.NEVER)
        return self._nodes[key]


class _Program:
    """The code of one calls. `at` computes what depends on the time alone, and `run` is the loop."""

    def __init__(self, calls: _Calls) -> None:
        self._tree = _Tree(calls)
        self._count = _parameter_count(calls)
        self._lines: dict[_Varies, dict[str, str]] = {varies: {} for varies in _Varies}  # formulas by their names
        self._named: dict[ast.AST, ast.Name] = {}
        self._rise = ast.unparse(self._shortened(self._tree.root))
        of_time = "".join(f"{formula}, " for formula in self._lines[_Varies.WITH_TIME].values())
        formulas = [formula for lines in self._lines.values() for formula in lines.values()]
        self.indices, self.indices_of_time = (
            _parameter_indices(" ".join([*formulas, self._rise])),
            _parameter_indices(of_time),
        )
        arguments = "".join(f", p{index}" for index in self.indices_of_time)
        self.at: Callable[..., tuple[Any, ...]] = eval(f"lambda t{arguments}: ({of_time})", dict(self._tree.globals))
        self.run = self._loop(lambda formula: formula, {})

    @cached_property
    def run_arrays(self) -> Callable[..., list[Any]]:
        from fireclause.engine.fast.operations import OPERATIONS

        return self._loop(over_arrays, OPERATIONS)

    def _shortened(self, node: Any) -> Any:
        """The expression with a name for each part that is computed ahead, or stands twice."""
        if isinstance(node, list):
            return [self._shortened(item) for item in node]
        if not isinstance(node, ast.AST) or isinstance(node, ast.Constant):
            return node
        varies = self._tree.varies[node]
        if isinstance(node, ast.Name) and varies is not _Varies.WITH_TIME:
            return node
        if node not in self._named:
            short = node
            if varies is _Varies.WITH_TEMPERATURE or not isinstance(node, ast.expr):
                short = type(node)(**{field: self._shortened(part) for field, part in ast.iter_fields(node)})
                # `over_arrays` takes a name for a number, so a truth gets none.
                if self._tree.uses[node] < 2 or isinstance(node, ast.Compare) or not isinstance(node, ast.expr):
                    return short
            name = self._named[node] = ast.Name(f"v{len(self._named)}")
            self._lines[varies][name.id] = ast.unparse(short)
        return self._named[node]

    def _loop(self, rewritten: Callable[[str], str], operations: dict[str, Any]) -> Callable[..., list[Any]]:
        constants, of_time, of_temperature = (self._lines[varies] for varies in _Varies)
        lines = [
            f"def run(theta, by_time, {', '.join(f'p{index}' for index in range(self._count))}):",
            *(f"    {name} = {rewritten(formula)}" for name, formula in constants.items()),
            "    temperatures = []",
            f"    for [{', '.join(of_time)}] in by_time:",
            *(f"        {name} = {rewritten(formula)}" for name, formula in of_temperature.items()),
            f"        theta = theta + ({rewritten(self._rise)})",
            "        temperatures.append(theta)",
            "    return temperatures",
        ]
        namespace = self._tree.globals | operations
        exec("\n".join(lines), namespace)
        run: Callable[..., list[Any]] = namespace["run"]
        return run


def _parameter_count(calls: _Calls) -> int:
    return sum(1 + (_parameter_count(inner) if inner else 0) for _, inner in calls.needs)


def _parameter_indices(code: str) -> list[int]:
    """Which of the parameters `p0`, `p1` and so on the code uses."""
    return sorted({int(index) for index in re.findall(r"\bp(\d+)\b", code)})
