"""The load cases that bear on an element's result. With these alone, `assess` gives what it gives with all.

A result takes two things from its cases. One is the worst case of each check. The other is whether something happens in
any case at all: an input is consulted, a warning is raised, an open item applies. These are the *traits* of a case.
The shortlist holds the worst cases, and as many others as it takes to show every trait.
"""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from fireclause.engine.assessment import warns_for_all
from fireclause.engine.fast.array_scope import ArrayScope, each_route
from fireclause.engine.fast.batches import Batch, Stack, numbers_of
from fireclause.engine.fast.rows import Array, Rows, Varying, starts_of_runs
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import ArrayInput, Node, Origin
from fireclause.engine.rules import Condition, Rule
from fireclause.engine.scope import Scope
from fireclause.engine.scrutiny import upstream, with_parts
from fireclause.engine.verdicts import TIE, Demands, is_finding, rank_of, state_of
from fireclause.result import Verdict

_HOLDS = rank_of((Verdict.PASS, 1.0), ())
_EXCEEDS = rank_of((Verdict.FAIL, 2.0), ())
_NEGATIVE = rank_of((Verdict.FAIL, None), ())


class _Summary(NamedTuple):
    """What the rows of one route have in common."""

    severities: list[tuple[Hashable, Any, Any]]  # for each subject whose worst case counts: its ranks and its sizes
    traits: frozenset[Hashable]
    consulted: dict[Node, None]
    objected: bool  # whether something is wrong with the inputs of the cases themselves


class _Traits(NamedTuple):
    """The traits of one case: those of its route, and whether each of its stated inputs is consulted."""

    of_route: frozenset[Hashable]
    of_inputs: frozenset[Hashable]


class Shortlist:
    """Picks, for each element of a batch, the cases that the plain way must examine."""

    def __init__(self, batch: Batch, routes: Mapping[Stack, list[ArrayScope]], demands: Demands) -> None:
        self._batch = batch
        self._severities: dict[Hashable, tuple[Array, Array]] = {}
        self._traits: list[_Traits] = []
        self._traits_of_row = np.empty(len(batch.rows.numbers), dtype=int)  # as an index into that list
        self._samples: list[list[int]] = [[] for _ in range(batch.size)]  # by element, a row for each of its traits
        self._left_to_plain: set[int] = set()
        for stack, of_stack in routes.items():
            stated = _stated_inputs(stack)
            summarise = partial(_summarise, stack=stack, demands=demands)
            for scope, summary in (found for route in of_stack for found in each_route(route, summarise)):
                self._note_severities(scope.rows, summary)
                self._note_traits(scope.rows, summary, stack.first_rows, stated)
        self._worst: list[set[int]] = [set() for _ in range(batch.size)]
        for ranks, sizes in self._severities.values():
            worst = batch.first_greatest(ranks, sizes)
            for element in np.flatnonzero(ranks[worst] >= 0).tolist():
                self._worst[element].add(int(worst[element]))

    def cases_of(self, element: int) -> list[int] | None:
        """None where every case must be examined, since the messages will name the inputs of each."""
        if element in self._left_to_plain:
            return None
        kept = set(self._worst[element])
        shown: set[Hashable] = set()
        for row in (*kept, *sorted(self._samples[element])):
            traits = self._traits[self._traits_of_row[row]]
            if not (traits.of_route <= shown and traits.of_inputs <= shown):
                kept.add(row)
                shown.update(*traits)
        first_row = int(self._batch.rows.starts[element])
        return sorted(row - first_row for row in kept)

    def _note_severities(self, rows: Rows, summary: _Summary) -> None:
        """A rank of -1 stands for a row in which the subject does not come up."""
        count, numbers = len(self._traits_of_row), rows.numbers
        for subject, rank, size in summary.severities:
            if subject not in self._severities:
                self._severities[subject] = np.full(count, -1, dtype=np.int8), np.zeros(count)
            ranks, sizes = self._severities[subject]
            ranks[numbers], sizes[numbers] = rank, size

    def _note_traits(
        self, rows: Rows, summary: _Summary, first_rows: Array, stated: list[list[tuple[Node, Node]]]
    ) -> None:
        """The rows of one route have the same traits if they also come from the same facts."""
        facts_of_row = np.searchsorted(first_rows, rows.numbers, side="right") - 1
        starts = starts_of_runs(facts_of_row)
        indices = len(self._traits) + np.arange(len(starts))
        self._traits_of_row[rows.numbers] = np.repeat(indices, np.diff(starts, append=len(rows.numbers)))
        runs = (each[starts].tolist() for each in (facts_of_row, rows.numbers, rows.owners))
        for index, row, element in zip(*runs, strict=True):
            of_inputs = set()
            for stacked, node in stated[index]:
                if type(node) is not ArrayInput:
                    of_inputs.add((node, stacked in summary.consulted))
                elif stacked not in summary.consulted or node.symbol in LIBRARY.ranges:
                    self._left_to_plain.add(element)  # a message may have to name any of its cells
            if summary.objected:
                self._left_to_plain.add(element)
            self._traits.append(_Traits(summary.traits, frozenset(of_inputs)))
            self._samples[element].append(row)


def _stated_inputs(stack: Stack) -> list[list[tuple[Node, Node]]]:
    """For each of the stack's facts, the inputs that are scrutinised, each with the stacked input that holds it."""
    found: list[list[tuple[Node, Node]]] = [[] for _ in stack.first_rows]
    for stacked, nodes in stack.sources.items():
        for stated, node in zip(found, nodes, strict=True):
            # An input that a rule gave, as the factor of an action is, leads on to stated ones.
            if type(node.origin) is not Origin or node.origin.field:
                stated.append((stacked, node))
    return found


def _summarise(element: ArrayScope, stack: Stack, demands: Demands) -> _Summary:
    """Asks all that the plain assessment asks of a case that does not govern."""
    case, book = element.case(0), element.book
    checks = demands.checks(case)
    consulted = upstream(case[symbol] for symbol in book.checks)
    compared = upstream(node for node, rule, _ in checks if rule in demands.also)
    traits = {_trait_of(node, stack) for node in (*consulted, *compared)}
    traits.update((symbol, warns_for_all(case, symbol)) for symbol in book.warnings if case[symbol].value)
    traits.update(_idle_traits(element, consulted))
    severities: list[tuple[Hashable, Any, Any]] = []
    times: Counter[str] = Counter()  # a requirement's comparison comes up once for each face
    for node, rule, _ in checks:
        if is_finding(node, rule):
            times[node.symbol] += 1
            severities.append(((node.symbol, times[node.symbol]), *_severity(node, rule, element)))
    for statement, when in book.statements:
        traits.add((statement, holding := _count_holding(when, case)))
        if holding == len(when):  # it quotes the greatest value among the cases to which it applies
            severities += [((statement, symbol), 0, _size(case[symbol], element)) for symbol in statement.quoted]
    objections = (scope[symbol] for scope in with_parts([case]) for symbol in book.objections)
    objected = any(node.value and not element.owns(node) for node in objections)
    return _Summary(severities, frozenset(traits), consulted, objected)


def _idle_traits(element: ArrayScope, consulted: dict[Node, None]) -> Iterator[Hashable]:
    """How far the reasons hold why an input that this route does not consult cannot matter."""
    case = element.case(0)
    with_scopes = [(node, scope) for scope in with_parts([case]) for node in scope.facts.inputs]
    for node, scope in (*with_scopes, *((node, case) for node in element.facts.inputs)):
        if node not in consulted:
            yield from (
                (reason, _count_holding(when, scope)) for reason, when in element.book.idle.get(node.symbol, ())
            )


def _trait_of(node: Node, stack: Stack) -> Hashable:
    """That a rule was used, that a symbol was looked for, or that an input of the element was consulted."""
    if type(node.origin) is Rule:
        return node.origin
    is_of_the_element = node.origin is not None and node not in stack.sources
    return node if is_of_the_element else (node.symbol,)


def _count_holding(when: Sequence[Condition], scope: Scope) -> int:
    """How many of the conditions hold before the first that does not."""
    for index, (test, expected) in enumerate(when):
        if scope[test.symbol].value is not expected:
            return index
    return len(when)


def _severity(node: Node, rule: Rule, element: ArrayScope) -> tuple[Any, Any]:
    """`Finding.severity` for each row."""
    forces = _size(element.case(0)["force_size"], element)
    if type(node.value) is Varying:
        ratios = numbers_of(node, element.rows)
        ranks = np.where(ratios < 0, _NEGATIVE, np.where(ratios > 1, _EXCEEDS, _HOLDS))
        return ranks, np.where(ratios < 0, forces, np.rint(ratios / TIE))
    state = state_of(rule, node.value, node.gaps)
    return rank_of(state, node.gaps), forces if state[1] is None else round(state[1] / TIE, 0)


def _size(node: Node, element: ArrayScope) -> Any:
    return 0.0 if node.value is None else numbers_of(node, element.rows)
