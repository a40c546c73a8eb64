"""Faults in a `let` or a `template` that nothing uses. They stop no run, but would mislead whoever uses it next."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from copy import copy

from fireclause.dsl.arithmetic import Arithmetic
from fireclause.dsl.fields import Names, Prose
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading, checked
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Value, unquoted
from fireclause.engine.library import LIBRARY
from fireclause.errors import AlreadyReported, Diagnostic, Faults, InputError, Refusal
from fireclause.model.base import Element


def leftover_faults(reading: Reading) -> Iterator[tuple[str, str]]:
    """Warnings in English and German."""
    templates = [block for block in reading.blocks if block.kind == "template"]
    definitions = reading.arithmetic.definitions
    if not templates and not definitions:
        return
    in_use = list(_fields(block for block in reading.blocks if block.kind not in ("template", "variant")))
    likes = _reached({unquoted(value.text) for key, value in in_use if key == "like"}, _likes(templates))
    words = {name: _words(value) for name, value in definitions.items()}
    names = _reached({word for _, value in in_use for word in _words(value)} if definitions else set(), words)
    faults = [(block.head, _template_fault(block, reading)) for block in templates if block.name not in likes]
    faults += [(f"let {name}", _let_fault(value, reading)) for name, value in definitions.items() if name not in names]
    for head, fault in faults:
        if fault:
            yield (
                f"{fault.place}: `{head}` is not used, and has a fault: {fault.message}.",
                f"{fault.place}: `{head}` wird nicht verwendet und ist fehlerhaft: {fault.message}.",
            )


def _fields(blocks: Iterable[Block]) -> Iterator[tuple[str, Value]]:
    for block in blocks:
        yield from block.fields
        yield from _fields(block.blocks)


def _words(value: Value) -> set[str]:
    return set(re.findall(r"[^\W\d]\w*", value.text))


def _likes(templates: list[Block]) -> dict[str, set[str]]:
    return {block.name: {unquoted(like.text)} for block in templates if (like := block.get("like"))}


def _reached(start: set[str], links: dict[str, set[str]]) -> set[str]:
    found, new = set(start), start
    while new := {further for name in new for further in links.get(name, ())} - found:
        found |= new
    return found


def _template_fault(template: Block, reading: Reading) -> Diagnostic | None:
    """A template is sound if some kind of element can read all that it says."""
    kinds = [variant for kind in LIBRARY.kinds.values() if issubclass(kind, Element) for variant in kind.variants()]
    fewest = min((_faults_as(kind, template, reading) for kind in kinds), key=len)
    if (like := template.get("like")) and not any(reading.block(kind, unquoted(like.text)) for kind in LIBRARY.kinds):
        fewest.append(Diagnostic(f"there is no template or element `{like.text}`", like.place))
    return fewest[0] if fewest else None


def _faults_as(kind: type[Kind], template: Block, reading: Reading) -> list[Diagnostic]:
    entries: list[tuple[str, Value | Block]] = [*template.fields, *((block.kind, block) for block in template.blocks)]
    faults = []
    for key, entry in entries:
        _, reader = kind.readers().get(key, (None, None))
        if reader is None or reader.takes_blocks != isinstance(entry, Block):
            # It counts twice, so that the kind which knows the field gives the message.
            faults += 2 * [Diagnostic(unknown("field", key, kind.readers()), entry.place)]
        elif (isinstance(entry, Block) or entry.text != "none") and (fault := _fault(reader, key, entry, reading)):
            faults.append(fault)
    return faults


def _let_fault(value: Value, reading: Reading) -> Diagnostic | None:
    """A definition is sound if it is a quantity, or something else that a field takes, such as a grade."""
    trial = _trial(reading)
    with suppress(InputError), trial.collecting(value.place):
        trial.arithmetic.quantity(trial.arithmetic.single(value), value)
    if not trial.faults:
        return None
    kinds = (variant for kind in LIBRARY.kinds.values() for variant in kind.variants())
    readers = (reader for kind in kinds for _, reader in kind.readers().values() if not reader.takes_blocks)
    fitting = (r for r in readers if not isinstance(r, Prose | Names) and not _fault(r, "let", value, reading))
    return None if any(fitting) else trial.faults[0]


def _fault(reader: Reader, key: str, entry: Value | Block, reading: Reading) -> Diagnostic | None:
    trial = _trial(reading)
    try:
        reader.read([entry] if isinstance(entry, Block) else checked(key, entry), trial)
    except (AlreadyReported, InputError):
        pass
    except Refusal as refusal:
        return refusal.diagnostic(entry.place)
    return trial.faults[0] if trial.faults else None


def _trial(reading: Reading) -> Reading:
    """A copy whose faults are not those of the run."""
    trial = copy(reading)
    trial.faults, trial.attachments = Faults(), {}
    trial.arithmetic = Arithmetic(trial.faults)
    trial.arithmetic.definitions = reading.arithmetic.definitions
    return trial
