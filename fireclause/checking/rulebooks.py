"""The rules in force for a set of files: an annex, and the files' own rules."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from fireclause.checking import loading
from fireclause.checking.inputs.files import read_inputs
from fireclause.dsl.kind import Kind
from fireclause.dsl.reading import Reading
from fireclause.engine.editions import Editions
from fireclause.engine.library import LIBRARY
from fireclause.engine.rulebook import Annex, Rulebook
from fireclause.errors import Diagnostic, InputError
from fireclause.model.loads.action import Action
from fireclause.model.project.annex import RECOMMENDED, AnnexBlock, Parameters, annex_named, shipped_annexes
from fireclause.model.project.own_rule import OwnRule
from fireclause.model.project.project import Project
from fireclause.result import Note, Outcome

MAX_RULES = 200


def rulebook(annex: str | None, files: Iterable[Path] = ()) -> Rulebook:
    """Raises `InputError`."""
    loading.load()
    reading = read_inputs(files)
    book = read_rulebook(reading, reading.models(), annex)
    if reading.faults:
        raise InputError(reading.faults)
    return book


def read_rulebook(reading: Reading, models: list[Kind], annex: str | None, fast: bool = True) -> Rulebook:
    """`annex` overrides the project's. Faults are noted in the reading."""
    project = next((model for model in models if isinstance(model, Project)), None)
    overlay = Annex("")
    with reading.collecting(project.block.place_of("annex") if project and annex is None else None):
        overlay = annex_named(annex or (project.annex if project else RECOMMENDED), reading)
    for block in reading.blocks:
        if block.kind == AnnexBlock.keyword and block.name.upper() in shipped_annexes():
            message = (
                f"this annex ships with the product; give yours another name, and say `like: {block.name.upper()}`"
            )
            reading.faults.append(Diagnostic(message, block.place))
    editions = (project and project.editions) or Editions()
    reading.remarks += _rules_left_out(editions, overlay)
    own, rules = [model for model in models if isinstance(model, OwnRule)], editions.rules(LIBRARY.rules)
    if len(own) > MAX_RULES:
        raise InputError(
            [Diagnostic(f"there are more rules than the limit of {MAX_RULES}", own[MAX_RULES].block.place)]
        )
    for rule in own:
        rules = rule.added_to(rules)
    vocabulary = LIBRARY.symbols | {rule.name: rule.symbol for rule in own}
    book = Rulebook(rules, overlay, vocabulary, editions=editions, fast=fast)
    for rule in (rule for rule in own if rule.replaces):
        if through := next((s for s in rule.formula.symbols if book.may_depend(s, rule.name, by_limits=True)), None):
            message = f"circular definition: `{through}` may itself need `{rule.name}`"
            reading.faults.append(Diagnostic(message, rule.block.place_of("formula")))
    return book


def _rules_left_out(editions: Editions, annex: Annex) -> Iterator[tuple[str, str]]:
    """Warnings of rules that a user may expect to hold."""
    for name, (default, *others) in LIBRARY.editions.items():
        if others and name not in editions.chosen:
            other = f"{name}:{others[0]}"
            yield (
                f'{name}:{default} is in force. The rules for {other} hold with `project {{ editions: "{other}" }}`.',
                f'Es gilt {name}:{default}. Die Regeln für {other} gelten mit `project {{ editions: "{other}" }}`.',
            )
    if not editions.chosen:
        return
    in_force = set(editions.rules(LIBRARY.rules))
    lost = (rule for rule in Editions().rules(LIBRARY.rules) if rule.citation and rule not in in_force)
    for name in dict.fromkeys(rule.cited.standard.name for rule in lost if rule.cited.standard.annex in annex.includes):
        yield (
            f"The annex's rules from {name} belong to another edition than the chosen one, and are not applied.",
            f"Die Regeln des Anhangs aus {name} gehören zu einer anderen Ausgabe und werden nicht angewendet.",
        )


def own_remarks(models: list[Kind], book: Rulebook, outcome: Outcome) -> Iterator[Note]:
    """What the files set by themselves, and what they define to no effect."""
    used = {record.symbol for record in outcome.rules.values() if record.is_own}
    groups = [model.exclusive for model in models if isinstance(model, Action) and model.exclusive]
    for name in (name for name in groups if groups.count(name) == 1):
        english = f"Only one action has `exclusive: {name}`, and so it excludes none."
        yield Note("warning", english, f"Nur eine Einwirkung hat `exclusive: {name}`; sie schließt daher keine aus.")
    for model in models:
        if isinstance(model, AnnexBlock) and model.name not in book.annex.includes:
            english = f"The annex `{model.name}` is not in force; choose it with `project {{ annex: {model.name} }}`."
            yield Note("warning", english, f"Der Anhang `{model.name}` ist nicht gewählt und gilt daher nicht.")
        elif isinstance(model, AnnexBlock) and model.standard:
            english = f"The project's own annex `{model.name}` sets {_listed(model.standard, 'of')}."
            yield Note("warning", english, f"Der eigene Anhang `{model.name}` setzt: {_listed(model.standard, 'in')}.")
        elif isinstance(model, OwnRule) and model.name not in used:
            english = f"The rule `{model.name}` gives a value for no element."
            yield Note("warning", english, f"Die Regel `{model.name}` liefert für kein Bauteil einen Wert.")


def _listed(parameters: Parameters, of: str) -> str:
    return "; ".join(
        f"{symbol} {of} {standard} = {value} ({origin.source})"
        for (standard, symbol), (value, origin) in parameters.items()
    )
