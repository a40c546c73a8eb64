"""The governing check of one result, without the steps that tell a reader nothing new."""

from collections.abc import Hashable, Iterable, Iterator, Sequence

from fireclause.report import amounts, revision
from fireclause.report.chapter import opening
from fireclause.report.document import Block, Heading, Inline, Paragraph, Row, Span, Table, Words, step_anchor
from fireclause.report.stated import entries
from fireclause.report.steps import STATED, Steps, coded, is_number
from fireclause.result import Outcome, Step


class Derived:
    """What earlier chapters have derived. Two steps are the same if their rules and all their inputs are."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome
        self._numbers: dict[Hashable, int] = {}
        self._by_step: dict[int, int] = {}
        self.first_in: dict[int, Steps] = {}
        self.laws: dict[str, Steps] = {}  # by rule, the chapter that printed it
        self.shown_in: dict[int, Steps] = {}  # the latest chapter that printed it

    def number(self, step: Step) -> int:
        if step.id not in self._by_step:
            inputs = tuple(self.number(self._outcome.steps[id - 1]) for id in step.inputs)
            key = step.symbol, step.rule, step.value, step.formula, inputs, str(step.table)
            self._by_step[step.id] = self._numbers.setdefault(key, len(self._numbers))
        return self._by_step[step.id]


def in_brief(steps: Steps, pictures: Sequence[Block], others: Sequence[Steps], derived: Derived) -> Iterator[Block]:
    """`others` are the like members, which this one stands for."""
    result, say = steps.result, steps.say
    yield from opening(steps, with_cases=False)
    yield from pictures
    provisos = [id for id, check in steps.checks.items() if _role(steps, id) == "proviso"]
    rating = [
        step.id
        for step in steps.at(result.steps)
        if step.symbol in ("t", "t_code", "criteria") and _is_by_code(steps, step)
    ]
    yield from _derivation(steps, say("Building code"), [*rating, *provisos], derived)
    for id in _to_derive(steps):
        yield from _derivation(steps, f"{say('Check')}: {steps.check_name(steps.checks[id])}", [id], derived)
    further = [step for step in steps.at(result.steps) if _is_further_result(steps, step)]
    yield from _run_on(say("Further results"), ([*coded(steps.name(step)), " ", steps.value(step)] for step in further))
    if others:
        yield Heading(say("Like members"))
        columns = [("Element", 14), ("Stated", 50), ("Case", 24), ("Utilisation", 12)]
        yield Table(columns, [_like_row(other, steps) for other in others])


def _to_derive(steps: Steps) -> list[int]:
    """The governing check. If it takes no notice of the forces, also the worst check that does."""

    def bears(id: int) -> bool:
        return any(step.unit in ("N", "Nmm") for step in steps.at(steps.upstream([id], with_limits=False)))

    chosen = [id for id, check in steps.checks.items() if check.name == steps.result.governing][:1]
    if chosen and not bears(chosen[0]):
        ratios = {id: check.utilisation for id, check in steps.checks.items() if check.binding and check.utilisation}
        chosen += sorted(filter(bears, ratios), key=ratios.__getitem__)[-1:]
    return chosen


def _is_by_code(steps: Steps, step: Step) -> bool:
    return bool(step.rule) and steps.result.requirement.endswith("(code)")


def _role(steps: Steps, id: int) -> str:
    rule = steps.outcome.rules.get(steps.outcome.steps[id - 1].rule)
    return rule.role if rule else ""


def _is_further_result(steps: Steps, step: Step) -> bool:
    is_listed = step.symbol in steps.result.values and steps.result.values[step.symbol].step == step.id
    is_result = _role(steps, step.id) in ("shown", "search") and step.symbol != "resistance_time"
    return is_listed and is_result and isinstance(step.value, float)


def _derivation(steps: Steps, heading: str, roots: list[int], derived: Derived) -> Iterator[Block]:
    new, known = _unfolded(steps, roots, derived)
    if not new:
        return
    say = steps.say
    yield Heading(heading)
    for earlier, its_steps in known.items():
        values = ([steps.value(step)] if step.value is not None else coded(steps.name(step)) for step in its_steps)
        yield from _run_on(f"{say('As derived for')} {earlier.title}", values)
    data = [step for step in new if step.kind in STATED or steps.is_data(step)]
    # What each action adds stands in the sum over them.
    summed = {symbol for step in new if step.rule for symbol in steps.outcome.rules[step.rule].gathered}
    rows = [step for step in data if _is_worth_a_row(step) and not (step.kind == "input" and step.symbol in summed)]
    yield from _data_table(steps, rows)
    yield from (steps.line(step, brief=True) for step in new if step not in data)
    limits = {limit.symbol: limit for step in new for limit in steps.at(step.limits)}.values()
    fresh = [limit for limit in limits if derived.first_in.setdefault(derived.number(limit), steps) is steps]
    yield from _run_on(say("Within range"), (coded(steps.name(limit)) for limit in fresh if limit.value))


def _unfolded(steps: Steps, roots: list[int], derived: Derived) -> tuple[list[Step], dict[Steps, list[Step]]]:
    """The steps to print, in order, and those that they take from earlier chapters."""
    new: dict[int, Step] = {}
    known: dict[Steps, dict[int, Step]] = {}
    seen, waiting = set(roots), steps.at(roots)
    for step in waiting:
        number, is_folded = derived.number(step), _is_folded(steps, step)
        if step.kind == "law":  # it reads the same for all, so only its parameters are new
            is_folded = derived.laws.setdefault(step.rule, steps) is not steps
        is_computed = step.kind not in STATED and not steps.is_data(step) and not is_folded
        if is_computed and number in derived.first_in:
            if derived.first_in[number] is not steps and is_number(step):
                known.setdefault(derived.first_in[number], {})[number] = step
            continue
        if not is_folded and derived.shown_in.get(number) is not steps:
            new[number] = min(new.get(number, step), step, key=lambda each: each.id)
        further = [each for each in steps.deciding(step) if each.id not in seen]
        seen.update(each.id for each in further)
        waiting += further
    derived.first_in.update({number: steps for number in new if number not in derived.first_in})
    derived.shown_in |= dict.fromkeys(new, steps)
    return sorted(new.values(), key=lambda step: step.id), {each: list(found.values()) for each, found in known.items()}


def _is_folded(steps: Steps, step: Step) -> bool:
    """Whether it only copies a value, or works on zeros."""
    if step.id in steps.checks or step.kind in (*STATED, "law"):
        return False
    inputs = steps.deciding(step)
    is_copy = any(each.value == step.value for each in inputs) and (
        steps.formula(step).isidentifier() or (len(inputs) == 1 and step.value is not None)
    )
    sizes = [each.value for each in inputs if is_number(each)]
    return is_copy or (step.value == 0 and step.value is not False and (not sizes or 0 in sizes))


def _is_worth_a_row(step: Step) -> bool:
    """A word that the user stated stands in the statements already."""
    if step.kind == "input":
        return isinstance(step.value, float) and step.value != 0
    return not isinstance(step.value, bool) and (step.value is not None or bool(step.table))


def _data_table(steps: Steps, data: list[Step]) -> Iterator[Block]:
    """Two values to a row."""
    cells: list[Words] = []
    for step in data:
        source = "" if step.kind in STATED or not (step.rule or step.evidence) else steps.cited(step.source)
        source = ", ".join(filter(None, [step.note if step.kind in ("data", "given") else "", source.split(";")[0]]))
        cells += [[*steps.heading(step), Span(f" · {source}" if source else "", "quiet")], [steps.value(step)]]
    cells += [[], []] * (len(data) % 2)
    if data:
        anchors = (step_anchor(steps.anchor, step.id) for step in data[::2])
        rows = [Row(cells[4 * index : 4 * index + 4], anchor) for index, anchor in enumerate(anchors)]
        yield Table([("Quantity", 33), ("Value", 17)] * 2, rows)


def _run_on(label: str, items: Iterable[Words]) -> Iterator[Block]:
    words: list[Inline] = [word for item in items for word in (*item, "; ")]
    if words:
        yield Paragraph([Span(f"{label}: ", "quiet"), *words[:-1]])


def _like_row(other: Steps, worst: Steps) -> Row:
    """With the entries in which it differs from the one that is derived."""
    say, result = other.say, other.result
    own, theirs = entries(other.outcome, result), entries(worst.outcome, worst.result)
    more = revision.lacking(own, theirs)
    keys = {entry.partition(": ")[0] for entry in more}
    less = [f"{say('without')} {e}" for e in revision.lacking(theirs, own) if e.partition(": ")[0] not in keys]
    differing = "; ".join(more + less)
    ratio = say.decimal(amounts.utilisation(result.utilisation))
    return Row([[result.element], [Span(differing, "code")], [say.label(result.case)], [ratio]])
