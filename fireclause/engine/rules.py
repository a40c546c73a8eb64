"""Rule objects, and the decorators that make them from plain functions.

A function's name is the symbol that it gives; a suffix after `__` tells several rules for one symbol apart.
Its parameters name the symbols that it needs. Parameters before a `/` stay free: the rule is then a *law*, and
the symbol's value is a function of them.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from types import NoneType
from typing import Any, NamedTuple, TypeAlias, TypedDict, Unpack, get_args

from fireclause.engine.citations import Citation, Evidence, Standard
from fireclause.symbols import Text

Function: TypeAlias = Callable[..., Any]
Law: TypeAlias = Callable[..., float]
Each: TypeAlias = Sequence[float]  # a parameter that takes one value from each part in the group `over`


class Role(StrEnum):
    VALUE = "value"
    DEFAULT = "default"  # a value that holds where the user states none
    PARAMETER = "parameter"  # a value that the annex sets
    SHOWN = "shown"  # a value that is reported although no check needs it
    SEARCH = "search"  # shown; the greatest value of another symbol at which every binding check holds
    CHECK = "check"  # a utilisation or a truth value that decides the verdict
    ADVICE = "advice"  # the same, but it only warns unless the requirement makes it binding
    LIMIT = "limit"  # a range of validity of the rules that name it
    PREMISE = "premise"  # a range of validity of the whole verification
    WARNING = "warning"
    OBJECTION = "objection"  # inputs that cannot be so, for which the element is not verified
    IDLE = "idle"  # says when inputs cannot matter
    CONDITION = "condition"
    CONFIRM = "confirm"  # a matter of judgement or detailing, left to the engineer
    FOLLOWED = "followed"  # a paragraph without a formula of its own, met by the way the program works


class Condition(NamedTuple):
    """Says when a rule applies. `~condition` is its opposite."""

    rule: "Rule"
    expected: bool = True

    def __invert__(self) -> "Condition":
        return Condition(self.rule, not self.expected)


@dataclass(eq=False)
class Rule:
    symbol: str
    role: Role
    function: Function
    needs: tuple[str, ...]
    id: str
    citation: Citation | None = None
    evidence: Evidence = Evidence.DERIVED
    doc: str = ""
    text: Text | None = None  # what a condition or limit demands, or what a warning says
    when: tuple[Condition, ...] = ()
    valid: tuple["Rule", ...] = ()
    replaces: tuple["Rule", ...] = ()
    over: str = ""
    gathered: frozenset[str] = frozenset()
    variables: tuple[str, ...] = ()
    optional: frozenset[str] = frozenset()  # needs of type `X | None`, which are None where nothing supplies them
    fails: bool = False  # leaving this limit means that no resistance is left
    empirical: bool = False  # its constants carry units, so that it is not consistent in its dimensions
    formula: str = ""  # the source text, where there is no function in a file to read it from
    bounds: tuple[float, float] = field(default=(0, 0))
    words: tuple[str, ...] = ()  # what a parameter may be, where it is no number
    departs_from: Citation | None = None  # the clause whose place a user's rule takes
    displaced: tuple[str, ...] = ()  # what the formula of that clause needs
    quoted: tuple[str, ...] = ()  # the symbols whose values stand in its text

    @property
    def cited(self) -> Citation:
        assert self.citation, "conditions cite nothing"
        return self.citation

    @property
    def unmet(self) -> Text:
        assert self.text, "only limits and premises state a demand"
        return Text(f"not met: {self.text.en}", f"nicht erfüllt: {self.text.de}")


class Options(TypedDict, total=False):
    equation: str
    evidence: Evidence
    when: Condition | tuple[Condition, ...]
    valid: Rule | tuple[Rule, ...]
    replaces: Rule | tuple[Rule, ...]
    over: str
    empirical: bool


Decorator: TypeAlias = Callable[[Function], Rule]
RULES: list[Rule] = []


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
    made = Rule(name, Role.IDLE, _no_function, tuple(symbols.split()), name, text=Text(en, de))
    return _register(made, standard, "inputs", {"when": when})


def parameter(standard: Standard, clause: str, symbol: str, *words: str, **options: Unpack[Options]) -> Rule:
    """A nationally determined parameter. The annex holds its value."""
    made = Rule(symbol, Role.PARAMETER, _no_function, (), f"{standard.name}.{symbol}", words=words)
    return _register(made, standard, clause, options)


def search(
    standard: Standard, clause: str, symbol: str, varying: str, bounds: tuple[float, float], **options: Unpack[Options]
) -> Rule:
    """`symbol` is the greatest value of `varying` at which every binding check holds."""
    made = Rule(symbol, Role.SEARCH, _no_function, (), f"{standard.name}.{symbol}", variables=(varying,), bounds=bounds)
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
    return _register(Rule(name, role, _no_function, by, name, text=text), standard, clause, options)


def never(en: str, de: str) -> Condition:
    """A situation that no file can describe."""
    made = Rule(en, Role.CONDITION, lambda: False, (), en, text=Text(en, de))
    RULES.append(made)
    return Condition(made)


def condition(en: str, de: str, *, over: str = "") -> Callable[[Function], Condition]:
    """A test for other rules' `when`. The texts state it as a fact, such as "the member is in tension"."""

    def decorate(function: Function) -> Condition:
        made = _from_function(function, Role.CONDITION)
        made.symbol, made.text, made.over = made.id, Text(en, de), over
        RULES.append(made)
        return Condition(made)

    return decorate


def equals(symbol: str, values: object, en: str, de: str) -> Condition:
    """The symbol is known and has this value, or one of a tuple of values."""
    allowed = values if isinstance(values, tuple) else (values,)
    return _on_optional(symbol, f"{symbol} in {allowed}", lambda value: value in allowed, Text(en, de))


def stated(symbol: str, en: str, de: str) -> Condition:
    """The symbol is known."""
    return _on_optional(symbol, f"{symbol} is known", lambda value: value is not None, Text(en, de))


def _on_optional(symbol: str, name: str, function: Function, text: Text) -> Condition:
    made = Rule(name, Role.CONDITION, function, (symbol,), name, text=text, optional=frozenset([symbol]))
    RULES.append(made)
    return Condition(made)


def _no_function() -> None:
    raise AssertionError("the engine supplies this value")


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
        gathered=frozenset(name for name in names if function.__annotations__.get(name) == Each),
        optional=frozenset(name for name in names if NoneType in get_args(function.__annotations__.get(name))),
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
    made.over, made.empirical = options.get("over", ""), options.get("empirical", False)
    made.quoted = tuple(re.findall(r"\{(\w+)\}", made.text.en)) if made.text else ()
    if bool(made.over) != bool(made.gathered):
        raise TypeError(f"{made.id}: `over` and a parameter of type Each go together")
    RULES.append(made)
    return made


class Preparation(NamedTuple):
    function: Callable[[list[Any]], None]
    needs: tuple[str, ...]
    when: tuple[Condition, ...]


PREPARATIONS: list[Preparation] = []


def prepare(function: Callable[[list[Any]], None], needs: str, *when: Condition) -> None:
    """Lets numerics work ahead for many elements at once. It gets the values of `needs` for each."""
    PREPARATIONS.append(Preparation(function, tuple(needs.split()), when))
