"""What a revision changed in the inputs, as the user wrote them, and which results have moved."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from math import isclose
from typing import NamedTuple

from fireclause.dsl.units import parse_unit
from fireclause.errors import Refusal
from fireclause.report import amounts, text
from fireclause.report.document import Block, Heading, Paragraph, Row, Span, Table
from fireclause.report.steps import Steps
from fireclause.report.words import Language
from fireclause.result import Outcome, Result
from fireclause.symbols import Text

_QUANTITY = re.compile(r"(?<![\w.,])(\d+(?:[.,]\d+)?) ?([A-Za-z][\w/]*)")
# Two numbers that share a unit, as in `14 x 28 cm`, or digits that may be grouped in thousands.
_NO_PLAIN_NUMBER = re.compile(r"\d(?: ?[x×/] ?|, |[\s'’_])-?\d|\d[.,]\d{3}(?!\d)")
_UNKNOWN = Text(
    "The earlier result does not record its inputs as they were written.",
    "Das frühere Ergebnis enthält seine Eingaben nicht im Wortlaut.",
)


class Change(NamedTuple):
    """`before` or `now` is empty where an entry was added or removed."""

    before: str
    now: str


def changes(old: Outcome, new: Outcome) -> dict[Change, list[str]]:
    """Each change, with the heads of the blocks that have it. Empty if a result does not record its blocks."""
    found: dict[Change, list[str]] = {}
    for head in new.written | old.written if old.written and new.written else ():
        before, now = old.written.get(head), new.written.get(head)
        if before is None or now is None:
            whole = "; ".join(before or now or [head])
            pairs = [Change(whole, "") if now is None else Change("", whole)]
        else:
            pairs = _paired(lacking(before, now), lacking(now, before), is_let=head.startswith("let "))
        for change in pairs:
            found.setdefault(change, []).append(head)
    return found


def lacking(entries: list[str], others: list[str]) -> list[str]:
    """Those that the others do not have, however their quantities are spelt."""
    left, found = Counter(map(_plain, others)), []
    for entry in entries:
        left[_plain(entry)] -= 1
        found += [entry] * (left[_plain(entry)] < 0)
    return found


def _plain(entry: str) -> str:
    def in_base_units(found: re.Match[str]) -> str:
        with suppress(Refusal):
            unit = parse_unit(found[2])
            return f"{float(found[1].replace(',', '.')) * unit.magnitude:.10g}{unit.dimension}"
        return found[0]

    return entry if _NO_PLAIN_NUMBER.search(entry) else _QUANTITY.sub(in_base_units, entry).replace(" ", "")


def _paired(removed: list[str], added: list[str], *, is_let: bool) -> list[Change]:
    def key(entry: str) -> str:
        return "" if is_let else re.split(r": | \{", entry)[0]

    pairs = []
    for entry in added:
        earlier = next((each for each in removed if key(each) == key(entry)), "")
        removed = [each for each in removed if each is not earlier]
        pairs.append(Change(earlier, entry))
    return pairs + [Change(entry, "") for entry in removed]


def has_moved(old: Result | None, new: Result | None) -> bool:
    if old is None or new is None or old.verdict is not new.verdict or old.governing != new.governing:
        return True
    was, now = old.utilisation, new.utilisation
    return was != now and (was is None or now is None or not isclose(was, now, abs_tol=5e-5))


def moved_titles(old: Outcome, parts: Iterable[Steps]) -> set[str]:
    """Of the results whose figures or whose entries have changed, also by way of a name."""
    before, parts = {text.title(result): result for result in old.results}, list(parts)
    heads = _touched(old, parts[0].outcome) if parts else set()
    return {
        part.title
        for part in parts
        if has_moved(before.get(text.title(part.result)), part.result)
        or f"{part.result.kind} {part.result.element}" in heads
    }


def _touched(old: Outcome, new: Outcome) -> set[str]:
    """The heads of the blocks that have changed, and of those that name one of them."""
    found = list(dict.fromkeys(head for heads in changes(old, new).values() for head in heads))
    naming: dict[str, list[str]] = {}
    for head, entries in new.written.items():
        for word in set(re.findall(r"\w+", " ".join(entries))):
            naming.setdefault(word, []).append(head)
    for head in found:
        found += naming.pop(head.partition(" ")[2].strip('"'), [])
    return set(found)


def blocks(old: Outcome, new: Outcome, old_hash: str, say: Language) -> Iterator[Block]:
    since = [*(old.cover[key] for key in ("revision", "date") if key in old.cover), f"{say('result')} {old_hash}"]
    yield Heading(f"{say('Changes')} ({say('Before')}: {', '.join(since)})")
    settings = {say("National annex"): "annex", say("Variant"): "variant", "fireclause": "version"}
    listed = [(name, getattr(old, key), getattr(new, key)) for name, key in settings.items()]
    files = [{file.path: file.sha256[:12] for file in outcome.inputs} for outcome in (old, new)]
    listed += [(path, files[0].get(path, ""), files[1].get(path, "")) for path in files[1] | files[0]]
    listed += [(", ".join(heads), *change) for change, heads in changes(old, new).items()]
    rows = [
        Row([[name], [Span(was or "–", "code")], [Span(now or "–", "code")]]) for name, was, now in listed if was != now
    ]
    yield Table([("Block", 24), ("Before", 38), ("Now", 38)], rows) if rows else Paragraph([say("None.")])
    if not old.written:
        yield Paragraph([say.of(_UNKNOWN)])
    before, after = ({text.title(result): result for result in outcome.results} for outcome in (old, new))
    rows = [
        Row([[say.label(title)], _state(before.get(title), say), _state(after.get(title), say)])
        for title in sorted(after | before)
        if has_moved(before.get(title), after.get(title))
    ]
    if rows:
        yield Table([("Result", 24), ("Before", 38), ("Now", 38)], rows)


def _state(result: Result | None, say: Language) -> list[str | Span]:
    if not result:
        return ["–"]
    minutes = amounts.minutes(result.resistance_time, result.holds_until).replace(">=", "≥")
    figures = f", {amounts.utilisation(result.utilisation)}" + f"; {minutes} min" * (minutes != "-")
    return [Span(say(result.verdict), result.verdict), say.decimal(figures)]
