"""The reactions of the supports, as the rows of a table."""

from collections.abc import Iterator

from fireclause.report.words import Language
from fireclause.result import Force, Outcome

HEADERS = ("Structure", "Support", "Under", "Horizontal, kN", "Upwards, kN", "Anticlockwise, kNm")


def rows(outcome: Outcome, say: Language) -> Iterator[list[str]]:
    """For each support: every action with all of its loads, and then the extremes in fire."""
    for statics in outcome.statics:
        name = f"{statics.name} {statics.requirement}".strip()
        for support in statics.supports:
            in_fire = (say("fire, least"), support.least_in_fire), (say("fire, greatest"), support.most_in_fire)
            for under, force in (*support.by_action.items(), *in_fire):
                yield [name, support.name, under, *map(say.decimal, components(force))]


def components(force: Force) -> list[str]:
    return [f"{round(size, 2) + 0.0:.2f}" for size in (force.x / 1e3, force.y / 1e3, force.moment / 1e6)]
