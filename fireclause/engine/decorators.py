"""The decorators that make rules from plain functions, and enter them in the library.

A function's name is the symbol that it gives; a suffix after `__` tells several rules for one symbol apart.
Its parameters name the symbols that it needs. Parameters before a `/` stay free: the rule is then a *law*, and
the symbol's value is a function of them.
"""

import re
from collections.abc import Callable
from typing import Any, TypeAlias, TypedDict, Unpack

from fireclause.engine.citations import Citation, Evidence, Standard
from fireclause.engine.library import LIBRARY
from fireclause.engine.rules import Condition, Function, Role, Rule, no_function
from fireclause.engine.signatures import is_gathered, is_optional
from fireclause.symbols import Text


class Options(TypedDict, total=False):
    equation: str
    evidence: Evidence
    when: Condition | tuple[Condition, ...]
    valid: Rule | tuple[Rule, ...]
    replaces: Rule | tuple[Rule, ...]
    over: str
    empirical: bool


Decorator: TypeAlias = Callable[[Function], Rule]


def rule(standard: Standard, clause: str, **options: Unpack[Options]) -> Decorator:
    """A formula for a symbol."""
    return _decorator(Role.VALUE, standard, clause, options)


def default(standard: Standard, clause: str, **options: Unpack[Options]) -> Decorator:
    """What holds where the user states nothing. It must lie on the safe side; its docstring says why."""
    return _decorator(Role.DEFAULT, standard, clause, options)


def shown(standard: Standard, clause: str, **options: Unpack[Options]) -> Decorator:
    """A formula whose value is reported even if no check needs it."""
    return _decorator(Role.SHOWN, standard, clause, options)


def check(standard: Standard, clause: str, **options: Unpack[Options]) -> Decorator:
    """A binding check. It returns a utilisation, which holds up to 1, or whether a detail holds."""
    return _decorator(Role.CHECK, standard, clause, options)


def advice(standard: Standard, clause: str, **options: Unpack[Options]) -> Decorator:
    """A check that the standard does not demand."""
    return _decorator(Role.ADVICE, standard, clause, options)


def proviso(standard: Standard, clause: str, **options: Unpack[Options]) -> Decorator:
    """What a requirement asks of an element's make-up, whatever the time and the forces."""
    return _decorator(Role.PROVISO, standard, clause, options)


def limit(
    standard: Standard, clause: str, en: str, de: str, *, fails: bool = False, **options: Unpack[Options]
) -> Decorator:
    """A range of validity, for other rules' `valid`. The texts say what must hold."""
    return _decorator(Role.LIMIT, standard, clause, options, text=Text(en, de), fails=fails)


def premise(standard: Standard, clause: str, en: str, de: str, **options: Unpack[Options]) -> Decorator:
    """What must hold, wherever it applies, for an element to be verified at all."""
    return _decorator(Role.PREMISE, standard, clause, options, text=Text(en, de))


def warning(standard: Standard, clause: str, en: str, de: str, **options: Unpack[Options]) -> Decorator:
    """A message for when the function returns True. `{symbol}` in the texts stands for a parameter's value."""
    return _decorator(Role.WARNING, standard, clause, options, text=Text(en, de))


def objection(standard: Standard, clause: str, en: str, de: str, **options: Unpack[Options]) -> Decorator:
    """Inputs that cannot be so, where the function returns True. The element is then not verified.

    It is tried only on elements that state its first parameter. The texts are as those of a warning.
    """
    return _decorator(Role.OBJECTION, standard, clause, options, text=Text(en, de))


def idle(standard: Standard, symbols: str, en: str, de: str, *when: Condition) -> Rule:
    """Why these inputs cannot matter where the conditions hold. Elsewhere, some rule must consult them."""
    name = f"{symbols}: {en}"
    made = Rule(name, Role.IDLE, no_function, tuple(symbols.split()), name, text=Text(en, de))
    return _register(made, standard, "inputs", {"when": when})


def parameter(standard: Standard, clause: str, symbol: str, *words: str, **options: Unpack[Options]) -> Rule:
    """A nationally determined parameter. The annex holds its value."""
    made = Rule(symbol, Role.PARAMETER, no_function, (), f"{standard.name}.{symbol}", words=words)
    return _register(made, standard, clause, options)


def search(
    standard: Standard, clause: str, symbol: str, varying: str, bounds: tuple[float, float], **options: Unpack[Options]
) -> Rule:
    """`symbol` is the greatest value of `varying` at which every binding check holds."""
    made = Rule(symbol, Role.SEARCH, no_function, (), f"{standard.name}.{symbol}", variables=(varying,), bounds=bounds)
    made.doc = f"The greatest {varying} at which every binding check holds, in every case."
    return _register(made, standard, clause, options)


def to_confirm(standard: Standard, clause: str, en: str, de: str, **options: Unpack[Options]) -> Rule:
    """An open item in the ledger, wherever it applies. The texts state what the engineer is to confirm.

    `{symbol}` in them stands for that symbol's value.
    """
    return _statement(Role.CONFIRM, standard, clause, Text(en, de), (), options)


def followed(standard: Standard, clause: str, en: str, de: str, by: str = "", **options: Unpack[Options]) -> Rule:
    """The texts say how a paragraph is met. With `by`, it is applied where one of these symbols is in the trace."""
    return _statement(Role.FOLLOWED, standard, clause, Text(en, de), tuple(by.split()), options)


def _statement(role: Role, standard: Standard, clause: str, text: Text, by: tuple[str, ...], options: Options) -> Rule:
    name = f"{standard.name} {clause}: {text.en}"
    return _register(Rule(name, role, no_function, by, name, text=text), standard, clause, options)


def never(en: str, de: str) -> Condition:
    """A situation that no file can describe."""
    made = Rule(en, Role.CONDITION, lambda: False, (), en, text=Text(en, de))
    LIBRARY.add_rule(made)
    return Condition(made)


def condition(en: str, de: str, *, over: str = "") -> Callable[[Function], Condition]:
    """A test for other rules' `when`. The texts state it as a fact, such as "the member is in tension"."""

    def decorate(function: Function) -> Condition:
        made = _from_function(function, Role.CONDITION)
        made.symbol, made.text, made.over = made.id, Text(en, de), over
        LIBRARY.add_rule(made)
        return Condition(made)

    return decorate


def equals(symbol: str, values: object, en: str, de: str) -> Condition:
    """The symbol is known and has this value, or one of a tuple of values."""
    allowed = values if isinstance(values, tuple) else (values,)
    return _on_optional(symbol, f"in {allowed}", lambda value: value in allowed, Text(en, de))


def stated(symbol: str, en: str, de: str) -> Condition:
    """The symbol is known."""
    return _on_optional(symbol, "is not None", lambda value: value is not None, Text(en, de))


def _on_optional(symbol: str, test: str, function: Function, text: Text) -> Condition:
    name = f"{symbol} {test}"
    made = Rule(name, Role.CONDITION, function, (symbol,), name, text=text, optional=frozenset([symbol]), formula=name)
    LIBRARY.add_rule(made)
    return Condition(made)


def _from_function(function: Function, role: Role) -> Rule:
    code = function.__code__
    names = code.co_varnames[: code.co_argcount]
    return Rule(
        function.__name__.partition("__")[0],
        role,
        function,
        names[code.co_posonlyargcount :],
        f"{function.__module__.removeprefix('fireclause.rules.')}.{function.__name__}",
        doc=" ".join((function.__doc__ or "").split()),
        variables=names[: code.co_posonlyargcount],
        gathered=frozenset(name for name in names if is_gathered(function, name)),
        optional=frozenset(name for name in names if is_optional(function, name)),
    )


def _decorator(
    role: Role, standard: Standard, clause: str, options: Options, text: Text | None = None, fails: bool = False
) -> Decorator:
    def decorate(function: Function) -> Rule:
        made = _from_function(function, role)
        made.text, made.fails = text, fails
        if text:
            made.symbol = made.id  # limits and warnings are known by their texts, and need no declaration
        return _register(made, standard, clause, options)

    return decorate


def _register(made: Rule, standard: Standard, clause: str, options: Options) -> Rule:
    when, valid, replaces = options.get("when", ()), options.get("valid", ()), options.get("replaces", ())
    made.citation = Citation(standard, clause, options.get("equation", ""))
    made.evidence = options.get("evidence", standard.evidence)
    made.when = (when,) if isinstance(when, Condition) else when
    made.valid = (valid,) if isinstance(valid, Rule) else valid
    made.replaces = (replaces,) if isinstance(replaces, Rule) else replaces
    if standard.amends and "valid" not in options:
        made.valid = tuple(dict.fromkeys(limit for old in made.replaces for limit in old.valid))
    made.over, made.empirical = options.get("over", ""), options.get("empirical", False)
    made.quoted = tuple(re.findall(r"\{(\w+)\}", made.text.en)) if made.text else ()
    if bool(made.over) != bool(made.gathered):
        raise TypeError(f"{made.id}: `over` and a parameter of type Each go together")
    LIBRARY.add_rule(made)
    return made


def prepare(function: Callable[[list[Any]], None], needs: str, *when: Condition) -> None:
    """Does nothing. Plug-ins for version 0.1 may call it to save time, which the fast way now does by itself."""
