"""Many load cases at little cost. One case of each sort is resolved, and its rules are replayed for the others."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from fireclause.engine.nodes import BIT, Facts, Node
from fireclause.engine.replay import NotReplayable, Replay
from fireclause.engine.rules import Role, Rule
from fireclause.engine.scope import Scope
from fireclause.engine.verdicts import BADNESS, CASE, Demands, Finding, State, cases, state_of, verdict_of
from fireclause.result import Verdict

FEW = 6  # up to this many cases, each is resolved


@dataclass
class _Sort:
    """Cases in which the rules take the same way, with the numbers of each."""

    replay: Replay
    findings: list[Finding]
    members: list[tuple[Scope, list[float]]] = field(default_factory=list)

    def computes(self, symbol: str) -> bool:
        """Whether the symbol belongs to each case, and so is no constant that could be changed."""
        return bool(self.members[0][0][symbol].reads & self.members[0][0].own)


class Sweep:
    """Leaves the element with one case of each sort, and with the worst case of each check.

    A shown value over all cases thus sees these alone, and may ask only what conditions tell apart, such as whether a
    force compresses. Where a check itself looks at all cases, each is resolved.
    """

    def __init__(self, element: Scope, demands: Demands, *, every_case: bool = False) -> None:
        self.element, self.demands = element, demands
        self._sorts: list[_Sort] = []
        self._resolved = cases(element)
        if len(self._resolved) > FEW and not demands.also and not every_case:
            self._sort_out(self._resolved)

    def first_to_turn(self, symbol: str, value: float, holding: Scope) -> Scope | None:
        """The worst case that does not hold at this value of the symbol. `holding` is known to."""
        if not self._sorts and len(self._resolved) == 1:
            return None
        states = [(case, state) for case, state in self._states(symbol, value, holding) if state[0] is not Verdict.PASS]
        return max(states, key=lambda found: found[1][1] or 0)[0] if states else None

    def _sort_out(self, every: list[Scope]) -> None:
        self._resolved, kept = [], set()
        by_shape: dict[tuple[object, ...], list[_Sort]] = {}
        worst: dict[str, tuple[tuple[int, float], Scope]] = {}
        self.element.keep(set(every), every[:1])
        for case in every:
            nodes, shape = _flattened(case.facts)
            numbers = [node.value for node in nodes]
            sorts = by_shape.setdefault(shape, [])
            for sort in sorts:
                if (values := sort.replay(numbers)) is not None:
                    sort.members.append((case, numbers))
                    break
            else:
                kept.add(case)
                if any(case[symbol].reads & BIT[CASE] for symbol in case.book.checks):
                    self._sorts, self._resolved = [], every
                    self.element.keep(set(every), every)
                    return
                if new := self._new_sort(case, nodes):
                    sort, values = new, tuple(finding.node.value for finding in new.findings)
                    sort.members.append((case, numbers))
                    sorts.append(sort)
                    self._sorts.append(sort)
                else:
                    self._resolved.append(case)
                    continue
            for finding, value in zip(sort.findings, values, strict=True):
                verdict, ratio = verdict_of(finding.rule, value, finding.node.gaps)
                severity, symbol = (BADNESS[verdict], ratio or 0), finding.node.symbol
                if symbol not in worst or severity > worst[symbol][0]:
                    worst[symbol] = severity, case
        kept.update(case for _, case in worst.values())
        self.element.keep(set(every), [case for case in every if case in kept])

    def _new_sort(self, case: Scope, inputs: list[Node]) -> _Sort | None:
        book, findings = case.book, list(self.demands.findings(case))
        if any(f.rule.role is Role.CHECK and type(f.node.value) is bool and f.node.reads & case.own for f in findings):
            return None  # without a utilisation, a replay cannot tell which case is the worst
        remarks = (*book.warnings, *book.objections)
        guards = [guard for symbol in (*book.checks, *remarks) for guard in case[symbol].guards]
        guards += [case[symbol] for symbol in (*remarks, *book.asked_by_statements)]
        known = (guard for guard in guards if guard.value is not None)
        try:
            return _Sort(Replay(inputs, case.own | _own_of_parts(case), [f.node for f in findings], known), findings)
        except NotReplayable:
            return None

    def _states(self, symbol: str, value: float, holding: Scope) -> Iterator[tuple[Scope, State]]:
        varied = self.element.at(symbol, value)
        unsettled = list(self._resolved)
        for sort in self._sorts:
            constants = None if sort.computes(symbol) else _refreshed(sort.replay, varied, BIT[symbol])
            for case, numbers in sort.members:
                if constants is None or (values := sort.replay(numbers, constants)) is None:
                    unsettled.append(case)
                elif not all(found is True or (found and 0 <= found <= 1) for found in values):
                    checks = zip(sort.findings, values, strict=True)
                    yield case, state_of((f.rule, found, f.node.gaps) for f, found in checks if f.binding)
        for case in unsettled:
            if case is not holding:
                yield case, self.demands.state(case.within(varied, symbol))


def _flattened(facts: Facts) -> tuple[list[Node], tuple[object, ...]]:
    """The numbers among a case's inputs, and all else about it."""
    nodes: list[Node] = []
    shape: list[object] = []
    waiting = [facts]
    for part in waiting:
        waiting += part.parts
        shape += part.groups, len(part.parts)
        for node in part.inputs:
            if type(node.value) in (float, int):
                nodes.append(node)
                shape.append(node.symbol)
            else:
                shape += node.symbol, node.value
    # Parts may share a node, which then has one slot.
    return nodes, (*shape, len(set(nodes)) < len(nodes) and tuple(map(nodes.index, nodes)))


def _own_of_parts(scope: Scope) -> int:
    own = 0
    for part in scope.parts:
        own |= part.own | _own_of_parts(part)
    return own


def _refreshed(replay: Replay, varied: Scope, changed: int) -> list[Any] | None:
    """The constants after a change of the element, or None if the rules may now take another way."""
    values = list(replay.values)
    for index, node in enumerate(replay.constants):
        if node.reads & changed:
            if node.scope:
                if node.inputs:
                    return None
                continue  # a case's constant, whose conditions are replayed
            fresh = varied[node.symbol]
            deciding = isinstance(node.origin, Rule) and node.origin.role in (Role.CONDITION, Role.LIMIT)
            if (
                (fresh.value is None) != (node.value is None)
                or fresh.gaps != node.gaps
                or (deciding and fresh.value != node.value)
            ):
                return None
            values[index] = fresh.value
    return values
