"""Reasons, warnings and departures, in English and German."""

from collections.abc import Iterable, Iterator

from fireclause.checking.loading import field_for
from fireclause.checking.plan import Task
from fireclause.engine.assessment import Assessment
from fireclause.engine.citations import Citation, Evidence
from fireclause.engine.formula import formula_of
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import Gap, Node
from fireclause.engine.rules import Role, Rule
from fireclause.engine.verdicts import Finding
from fireclause.engine.wording import filled
from fireclause.model.loads.forces import COMPONENTS
from fireclause.result import Note, Verdict
from fireclause.symbols import Text

_FORCES = {f"{symbol}_fi" for symbol in COMPONENTS.values()}
_NO_CHECK = Text(
    "No binding check applies: the forces are zero, or the standard asks nothing of them.",
    "Kein bindender Nachweis greift: Die Schnittgrößen sind null, oder die Norm verlangt für sie keinen.",
)
_NO_FORCES = Text(
    "No forces are stated. Add `forces fire { … }`, the forces of each action, or a `span` with loads.",
    "Schnittgrößen fehlen. `forces fire { … }`, Schnittgrößen je Einwirkung oder `span` mit Lasten ergänzen.",
)
_HARDLY_USED = 0.005
_SUSPECT_UNITS = Text(
    "It is used to less than 0.5 %; check the units of its forces and sizes.",
    "Die Ausnutzung liegt unter 0,5 %; die Einheiten der Kräfte und Maße sind zu prüfen.",
)


def notes(task: Task, assessment: Assessment, traced: Iterable[Node]) -> list[Note]:
    found: dict[object, Note] = {}
    for finding in sorted(assessment.findings, key=lambda finding: not finding.binding):
        if finding.binding and finding.utilisation and finding is not assessment.governing:
            continue
        for key, text in _reasons(finding, task.element.keyword):
            found.setdefault(key, Note("reason" if finding.binding else "warning", *text))
    if assessment.governing is None:
        found[_NO_CHECK] = Note("reason", *_NO_CHECK)
    own = task.element.remarks() if task.law.is_computed else ()
    warnings = [*map(_warning, assessment.warnings), *own, *task.remarks]
    # What a frame's own analysis covers has no utilisation.
    is_hardly_used = 0 < (assessment.utilisation or 0) < _HARDLY_USED and not assessment.case["run_ending"].value
    if assessment.verdict is Verdict.PASS and is_hardly_used:
        warnings.append(_SUSPECT_UNITS)
    departures = [
        Note(
            "departure",
            f"{given.node.symbol} = {given.written.text} is given in place of the code's value: {given.reason}",
            f"{given.node.symbol} = {given.written.text} ist anstelle des Normwerts vorgegeben: {given.reason}",
        )
        for given in task.element.given
    ]
    replacing = (node.origin for node in traced if isinstance(node.origin, Rule) and node.origin.departs_from)
    departures += map(_replacement, {rule.symbol: rule for rule in replacing}.values())
    departures += [Note("departure", *text) for text in (*task.element.departures(), *task.departures)]
    return [*found.values(), *(Note("warning", *text) for text in warnings), *departures, *_unused(assessment)]


def _unused(assessment: Assessment) -> Iterator[Note]:
    by_reason: dict[Text, dict[str, None]] = {}
    for field, reason in assessment.idle:
        by_reason.setdefault(reason, {})[f"`{field}`"] = None
    for reason, fields in by_reason.items():
        names = ", ".join(fields)
        yield Note("unused", f"{names}: not used, as {reason.en}.", f"{names}: nicht verwendet, denn {reason.de}.")


def _replacement(rule: Rule) -> Note:
    formula = f"{rule.symbol} = {formula_of(rule).text}"
    return Note(
        "departure",
        f"{formula} replaces the formula of {rule.departs_from}: {rule.cited.clause}",
        f"{formula} ersetzt die Formel aus {rule.departs_from}: {rule.cited.clause}",
    )


def _reasons(finding: Finding, keyword: str) -> Iterator[tuple[object, Text]]:
    """Each reason with a key, by which it is said only once."""
    node, rule = finding.node, finding.rule
    for gap in node.gaps:
        if gap.missing in _FORCES:
            yield _NO_FORCES, _NO_FORCES
        elif gap.missing:
            yield field_for(gap.missing, keyword) or gap.missing, _missing(gap, keyword)
        elif gap.text:
            yield gap.text, _cited(gap.citation, gap.text)
    if node.gaps or finding.verdict is Verdict.PASS:
        return
    if rule.role is Role.PREMISE and rule.text:
        yield rule.text, _cited(rule.citation, rule.unmet)
        return
    name = rule.text or LIBRARY.symbols[node.symbol].name
    ratio = f" ({_above_one(finding.utilisation)} > 1)" if finding.utilisation else ""
    english, german = (
        ("not met", "nicht erfüllt") if finding.binding else ("advice not met", "Empfehlung nicht erfüllt")
    )
    text = Text(f"{name.en}: {english}{ratio}", f"{name.de}: {german}{ratio.replace('.', ',')}")
    yield node.symbol, _cited(rule.citation, text)


def _above_one(utilisation: float) -> str:
    return f"{max(utilisation, 1.001):.{2 if utilisation >= 1.01 else 3}f}"


def _missing(gap: Gap, keyword: str) -> Text:
    name = LIBRARY.symbol(gap.missing, f"a rule of {gap.citation or 'a plug-in'}").name
    if stated_in := field_for(gap.missing, keyword):
        kind, key = stated_in
        text = Text(
            f"needs `{key}`, which the {kind} does not state", f"verlangt `{key}`; die Angabe fehlt in `{kind}`"
        )
    else:
        text = Text(
            f"needs {gap.missing} ({name.en}), which no rule gives for this element",
            f"verlangt {gap.missing} ({name.de}); keine Regel liefert es für dieses Bauteil",
        )
    clause = (gap.citation.short,) * 2 if gap.citation else ("The check", "Der Nachweis")
    return Text(f"{clause[0]} {text.en}.", f"{clause[1]} {text.de}.")


def _cited(citation: Citation | None, text: Text) -> Text:
    clause = f"{citation.short}: " if citation else ""
    is_own = citation and citation.standard.evidence is Evidence.DERIVED  # its clauses have English names only
    return Text(f"{clause}{text.en}.", f"{text.de[0].upper()}{text.de[1:]}." if is_own else f"{clause}{text.de}.")


def _warning(node: Node) -> Text:
    assert isinstance(node.origin, Rule)
    assert node.origin.text
    return filled(node.origin.text, node.inputs)
