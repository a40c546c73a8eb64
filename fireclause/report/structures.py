"""A beam or a frame as a whole: its sketch, actions, combinations, diagrams and reactions."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from fireclause.report import amounts, reactions
from fireclause.report.document import Block, Paragraph, Pictures, Row, Span, Table
from fireclause.report.drawing.shapes import Figure
from fireclause.report.drawing.svg import svg
from fireclause.report.words import Language
from fireclause.result import Outcome, Statics


class Analysis(NamedTuple):
    """Each of the `combinations` holds the factors by action."""

    figures: Sequence[Figure]
    combinations: Sequence[Mapping[str, float]]


def blocks(outcome: Outcome, statics: Sequence[Statics], analysis: Analysis, say: Language) -> Iterator[Block]:
    yield Pictures([svg(figure, say) for figure in analysis.figures])
    names = dict.fromkeys(name for factors in analysis.combinations for name in factors)
    actions = (f"{name} {{ {'; '.join(outcome.written.get(f'action {name}', ()))} }}" for name in names)
    yield Paragraph([Span(f"{say('Actions')}: ", "quiet"), Span("; ".join(actions), "code")])
    sums = (
        " + ".join(f"{say.decimal(amounts.number(factor))} · {name}" for name, factor in factors.items() if factor)
        for factors in analysis.combinations
    )
    yield Paragraph([Span(f"{say('Combinations in fire')}: ", "quiet"), ";  ".join(dict.fromkeys(filter(None, sums)))])
    yield from (_reactions(each, say) for each in statics)


def _reactions(statics: Statics, say: Language) -> Table:
    """A column for each action and for the extremes in fire, and a row for each component that is not nil."""
    actions = list(statics.supports[0].by_action)
    rows = []
    for support in statics.supports:
        forces = [*(support.by_action[name] for name in actions), support.least_in_fire, support.most_in_fire]
        for header, sizes in zip(
            reactions.HEADERS[3:], zip(*map(reactions.components, forces), strict=True), strict=True
        ):
            if any(map(float, sizes)):
                rows.append(Row([[f"{support.name}: {say(header)}"], *([say.decimal(size)] for size in sizes)]))
    first = f"{say('Reactions')} {say.label(statics.requirement)}".strip()
    return Table([(first, 30), *((name, 14) for name in (*actions, say("fire, least"), say("fire, greatest")))], rows)
