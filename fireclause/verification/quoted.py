"""Holds what a result says of its requirement and quotes of its inputs against the steps, without any file."""

import re
from contextlib import suppress
from functools import cache

from fireclause.checking.loading import every_kind
from fireclause.dsl.fields import Amount, Choice
from fireclause.dsl.kind import Reader
from fireclause.dsl.units import parse_unit
from fireclause.errors import Refusal
from fireclause.model.fire import NOMINAL
from fireclause.model.rating import LEGAL_TERMS
from fireclause.result import Result, Step
from fireclause.verification.findings import expect, named, require, same
from fireclause.verification.steps import Steps

_QUANTITY = r"[-−+]?(\d+(?:\.\d+)?) ?([A-Za-z°][\w/·²³]*)"
_SIZES = {"rect": ("b", "h"), "round": ("d",)}


def hold_requirement(steps: Steps, result: Result) -> None:
    """Raises `Differs`."""
    own, label = [steps[number] for number in result.steps], result.requirement
    rated = re.fullmatch(r"(REI|RE|EI|[REF])(\d+)(?:-AB|-A|-B| \(code\))?", label)
    is_named = label in (*LEGAL_TERMS, "burnout", "code", "none (code)")
    require(rated or is_named, f"`{label}` is no rating")
    minutes = float(rated[2]) if rated else float(LEGAL_TERMS[label][0]) if label in LEGAL_TERMS else None
    for step in own:
        if step.kind == "input" and step.note.startswith("require "):
            expect(
                f"the requirement in step {step.id}",
                step.note,
                "require code" if "code" in label else f"require {label}",
            )
        if step.symbol == "t" and not step.scope and (step.kind == "input" or label.endswith("(code)")):
            expect(f"the time in step {step.id}", step.value, minutes)
        if step.symbol == "criteria" and not step.note.startswith("role: "):
            expect(f"the criteria in step {step.id}", step.value, rated[1] if rated else "F")
    if result.fire in NOMINAL or not result.fire:
        for step in (step for step in own if step.symbol == "fire_model"):
            expect(f"the fire in step {step.id}", step.value, result.fire or "standard")
    else:
        unasked = (step for step in own if step.symbol == "fire_model" and step.kind != "input")
        require(not any(unasked), f"its steps are those of the standard fire, and not of `{result.fire}`")


def hold_quotation(step: Step) -> None:
    """An input that quotes a plain quantity, a word or a section must have that value. Raises `Differs`."""
    key, _, text = step.note.partition(": ")
    if step.kind != "input" or not text:
        return
    if shape := re.fullmatch(r"(rect|round)\((.*)\)", text):
        text = dict(zip(_SIZES[shape[1]], shape[2].split(", "), strict=False)).get(step.symbol, "")
    elif not (readers := _readers().get((key, step.symbol))) and key not in _FORCES:
        return
    elif isinstance(step.value, str | bool):
        words = [
            reader.choices[text] for reader in readers or () if isinstance(reader, Choice) and text in reader.choices
        ]
        require(not words or step.value in words or key == "fastener", f"{named(step)}: it is not what it quotes")
    if isinstance(step.value, float) and (quantity := re.fullmatch(_QUANTITY, text)) and step.value:
        with suppress(Refusal):
            unit = parse_unit(quantity[2])
            if unit.dimension == parse_unit(step.unit).dimension:
                quoted = unit.scaled(float(quantity[1])).to(step.unit)
                require(same(abs(step.value), quoted), f"{named(step)}: it is {step.value:g}, but quotes `{step.note}`")


_FORCES = ("N", "V", "My", "Mz", "Mx", "Vy", "Vz", "line", "area", "point")


@cache
def _readers() -> dict[tuple[str, str], list[Reader]]:
    """By key and symbol."""
    found: dict[tuple[str, str], list[Reader]] = {}
    for kind in every_kind():
        for key, (_, reader) in kind.readers().items():
            for symbol in reader.symbols if isinstance(reader, Amount | Choice) else ():
                found.setdefault((key, symbol), []).append(reader)
    return found
