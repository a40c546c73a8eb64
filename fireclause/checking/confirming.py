"""Closes the open items that the requirement files confirm."""

from collections.abc import Mapping
from dataclasses import replace

from fireclause.checking.plan import Plan
from fireclause.model.project.confirmation import Confirmation
from fireclause.result import Entry, Note, Result, Status


def close(entry: Entry, confirmations: Mapping[str, Confirmation]) -> Entry:
    confirmation = confirmations.get(entry.clause)
    if confirmation is None or not entry.open:
        return entry
    place = str(confirmation.block.title.key)
    return replace(entry, status=Status.CONFIRMED, by=confirmation.by, note=confirmation.note, place=place)


def idle_confirmations(plan: Plan, results: list[Result]) -> list[Note]:
    places = [str(model.block.title.key) for model in plan.setting.models if isinstance(model, Confirmation)]
    used = {entry.place for result in results for entry in result.ledger} if places else set()
    return [
        Note(
            "warning",
            f"{place}: this `confirm` closes no open item.",
            f"{place}: `confirm` schließt keinen offenen Punkt.",
        )
        for place in places
        if place not in used
    ]
