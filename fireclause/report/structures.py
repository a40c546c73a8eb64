"""A beam or a frame as a whole: its sketch, actions, combinations, diagrams and reactions."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from fireclause.report import amounts, reactions
from fireclause.report.document import Block, Paragraph, Pictures, Row, Span, Table
from fireclause.report.drawing.shapes import Figure
from fireclause.report.drawing.svg import svg
from fireclause.report.steps import coded
from fireclause.report.words import Language
from fireclause.result import Outcome, Statics
from fireclause.symbols import Text

_HOW_TO_READ = Text(
    "Line loads are per length of the member, with its own weight where an action has it. A moment is drawn on the "
    "side that it pulls. The reactions of an action are under all its loads, and the extremes from the worst patterns; "
    "to the right is positive. The sign of V follows a member from its start.",
    "Streckenlasten gelten je Stablänge, mit dem Eigengewicht, wo eine Einwirkung es enthält. Momente stehen auf der "
    "Zugseite. Auflagerkräfte je Einwirkung gelten für Volllast, die Grenzwerte für die ungünstigste Laststellung; "
    "nach rechts ist positiv. Das Vorzeichen von V folgt dem Stab von seinem Anfang.",
)


class Analysis(NamedTuple):
    """`combinations` holds, by label, the factor of each action. `remarks` are about the analysis."""

    figures: Sequence[Figure]
    combinations: Mapping[str, Mapping[str, float]]
    remarks: Sequence[Text] = ()


def blocks(outcome: Outcome, statics: Sequence[Statics], analysis: Analysis, say: Language) -> Iterator[Block]:
    yield Pictures([svg(figure, say) for figure in analysis.figures])
    names = dict.fromkeys(name for factors in analysis.combinations.values() for name in factors)
    actions = (f"{name} {{ {'; '.join(outcome.written.get(f'action {name}', ()))} }}" for name in names)
    yield Paragraph([Span(f"{say('Actions')}: ", "quiet"), Span("; ".join(actions), "code")])
    sums = (
        f"{say.label(label)} = "
        + " + ".join(f"{say.decimal(amounts.number(f))} · {name}" for name, f in factors.items())
        for label, factors in analysis.combinations.items()
    )
    yield Paragraph([Span(f"{say('Combinations in fire')}: ", "quiet"), ";  ".join(sums)])
    yield from (Paragraph(coded(say.of(remark))) for remark in analysis.remarks)
    yield Paragraph([Span(say.of(_HOW_TO_READ), "quiet")])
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
