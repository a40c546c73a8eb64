"""`schedule`: which steel members need protection, and how much of it."""

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from itertools import product as pairs
from math import cos, radians

from fireclause.checking.plan import Plan
from fireclause.checking.run import run
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import unquoted
from fireclause.engine.assessment import Assessment
from fireclause.engine.verdicts import worst
from fireclause.errors import Diagnostic, InputError
from fireclause.importers.columns import quoted
from fireclause.model.base import Element
from fireclause.model.sharing import Unchecked
from fireclause.model.steel.member import SteelMember
from fireclause.model.steel.protection import Product, Protect
from fireclause.result import Note, Result, Verdict
from fireclause.result.schedule import Item, Schedule
from fireclause.rules.en1993_1_2.coatings import approved
from fireclause.sizing.candidates import millimetres, thicknesses
from fireclause.sizing.changes import Candidate, Change
from fireclause.sizing.frame_temperature import frame_temperature
from fireclause.sizing.settling import Settlement, passing
from fireclause.sizing.trials import Progress, Study, as_it_is, forget_plans, plan_with

_AS_IT_IS = Candidate(Change.MEMBER)
_SYMBOLS = ("A_m_V", "A_p_V", "U_m", "U_b", "L_bar", "theta_a")
Values = dict[str, float | None]


def schedule(study: Study, names: Sequence[str], executor: Executor | None, progress: Progress | None) -> Schedule:
    """`names` are the products in the order of preference. A member's own comes before them."""
    forget_plans()
    plan = as_it_is(study)
    products = _products(plan, names)
    members = {task.element.name: task.element for task in plan.tasks if isinstance(task.element, SteelMember)}
    if not members:
        raise InputError([Diagnostic("no steel member has a requirement")])
    fixed = {name: why for name, member in members.items() if (why := _why_fixed(member, plan))}
    options = {
        name: [_AS_IT_IS, *(() if name in fixed else _candidates(member, products))] for name, member in members.items()
    }
    settlement, passed = Settlement(study, options, executor, progress), passing(plan)
    settlement.settle(name for name in members if name not in passed)
    chosen = {name: candidate for name, candidate in settlement.choices if candidate != _AS_IT_IS}
    final = plan_with(study, tuple(chosen.items()))
    values: list[Values] = []
    outcome = run(final, lambda assessment: values.append(_values(assessment)))
    found: dict[str, list[tuple[Result, Values]]] = {}
    for result, its_values in zip(outcome.results, values, strict=True):
        found.setdefault(result.element, []).append((result, its_values))
    listed = {name: each for name, each in final.elements.items() if isinstance(each, SteelMember | Unchecked)}
    items = [_item(element, found.get(name, []), final, name not in chosen) for name, element in listed.items()]
    items = _with_frame_temperatures(items, final)
    items = [replace(i, reason=fixed[i.member]) if i.member in fixed.keys() - passed and i.reason else i for i in items]
    others = (r.element for r in outcome.results if r.verdict is not Verdict.PASS and r.element not in listed)
    return Schedule(
        outcome.project,
        outcome.annex,
        outcome.variant,
        outcome.inputs,
        items,
        _protect_blocks(plan, chosen),
        len(outcome.open_items),
        tuple(dict.fromkeys(others)),
    )


def _products(plan: Plan, names: Sequence[str]) -> list[Product]:
    known = [model for model in plan.setting.models if isinstance(model, Product)]
    for name in names:
        if (count := sum(product.name == name for product in known)) != 1:
            mend = "no file has an `insulation` or a `coating` of this name"
            message = unknown("product", name, [product.name for product in known], mend)
            raise InputError([Diagnostic(f"`{name}` names two products; rename one" if count else message)])
    return [product for name in dict.fromkeys(names) for product in known if product.name == name]


def _why_fixed(member: SteelMember, plan: Plan) -> Note | None:
    variant = plan.reading.block("variant", plan.variant) if plan.variant else None
    for change in (block for block in variant.blocks if block.head == member.block.head) if variant else ():
        if change.get("protection") or change.get("protection_thickness"):
            return Note("reason", "The variant sets its protection.", "Die Variante legt seinen Schutz fest.")
    if any(plan.setting.book.may_depend(given.node.symbol, "steel_protection") for given in member.given):
        english = "Its `given` values hold for its protection as it is."
        return Note("reason", english, "Seine Vorgaben gelten für den Schutz, wie er ist.")
    return None


def _candidates(member: SteelMember, products: list[Product]) -> Iterator[Candidate]:
    own = [member.protection] if isinstance(member.protection, Product) else []
    for product in {product.name: product for product in (*own, *products)}.values():
        if not product.table or approved.function(product.sections, member.section.shape, "standard"):
            for thickness in thicknesses(product):
                yield Candidate(Change.PROTECT, (("protection", quoted(product.name)), ("thickness", thickness)))


def _values(assessment: Assessment) -> Values:
    is_steel = assessment.element["system"].value == "steel"
    values = {symbol: assessment.case[symbol].value for symbol in _SYMBOLS} if is_steel else {}
    # A product may be chosen by the section factor and the critical temperature, so the greatest factor counts.
    for web, symbol in pairs(assessment.element.group("web"), ("A_m_V", "A_p_V")):
        values[symbol] = max(filter(None, (values[symbol], web[symbol].value)), default=None)
    return values


def _item(element: Element, found: list[tuple[Result, Values]], plan: Plan, is_as_stated: bool) -> Item:
    results = [result for result, _ in found]
    verdict = worst(result.verdict for result in results) if results else None
    ratings = tuple(task.label for task in plan.tasks if task.element is element)
    kinds = ("warning",) if isinstance(element, Unchecked) else ("reason",)
    notes = (note for result in results if result.verdict is verdict for note in result.notes if note.kind in kinds)
    # Protection lowers a utilisation, so any other reason is the true obstacle.
    reason = None if verdict is Verdict.PASS else min(notes, key=lambda note: "> 1)" in note.en, default=None)
    if not isinstance(element, SteelMember):
        return Item(element.name, verdict, pieces=None, ratings=ratings, reason=reason)
    values = found[0][1] if found else {}
    if found and not values and not reason:  # a certificate proves it, or nothing is asked of it
        reason = next((note for result in results for note in result.notes), None)
    protection = element.protection if verdict is Verdict.PASS else None
    length = _length(element, values)
    perimeter = values.get("U_b" if getattr(protection, "fit", "") == "box" else "U_m")
    critical = [result.values["theta_cr"].value if "theta_cr" in result.values else None for result in results]
    return Item(
        element.name,
        verdict,
        unquoted(plan.setting.arithmetic.expand(element.section.written).text),
        length,
        int(element.pieces),
        element.exposed,
        ratings,
        values.get("A_p_V" if protection else "A_m_V"),
        min(map(float, filter(None, critical))) if critical and all(critical) else None,
        max(filter(None, (each.get("theta_a") for _, each in found)), default=None),
        max(filter(None, (result.utilisation for result in results)), default=None),
        protection.name if protection else "",
        (element.protection_thickness or protection.thickness) if protection else None,
        perimeter / 1000 * length * element.pieces if protection and perimeter and length else None,
        bool(protection) and is_as_stated,
        reason,
        bool(element.galvanised),
    )


def _with_frame_temperatures(items: list[Item], plan: Plan) -> list[Item]:
    """A member of a swaying frame has no critical temperature of its own, and takes that of the frame."""
    by_frame: dict[str, float] = {}
    found = []
    for item in items:
        frame = plan.structures.get(item.member)
        if frame and item.verdict is Verdict.PASS and not item.critical_temperature:
            if frame.name not in by_frame:
                by_frame[frame.name] = frame_temperature(plan, frame)
            if by_frame[frame.name] >= (item.temperature or 0):
                item = replace(item, critical_temperature=by_frame[frame.name])
        found.append(item)
    return found


def _length(member: SteelMember, values: Values) -> float | None:
    """In m. A buckling length does not tell it."""
    along_spans = sum(stretch.length for stretch in member.stretches) / cos(radians(member.pitch or 0))
    return (member.total_length or values.get("L_bar") or along_spans or member.storey_height or 0) / 1000 or None


def _protect_blocks(plan: Plan, chosen: dict[str, Candidate]) -> str:
    """They hold what any earlier `protect` blocks did too, and so take their place."""
    earlier = {model.block.get("protection"): model for model in plan.setting.models if isinstance(model, Protect)}
    groups: dict[tuple[str, str], list[str]] = {}
    for name, element in plan.elements.items():
        if name in chosen:
            fields = dict(chosen[name].fields)
            groups.setdefault((fields["protection"], fields["thickness"]), []).append(quoted(name))
        elif block := earlier.get(element.block.get("protection")):
            groups.setdefault((quoted(block.protection.name), millimetres(block.thickness)), []).append(quoted(name))
    files = ", ".join(dict.fromkeys(model.block.place.file for model in earlier.values()))
    lines = ["# The protection that `fireclause schedule` chose. Check it together with the project's other files."]
    lines += [f"# It takes the place of the `protect` blocks in {files}."] if files else []
    for (product, thickness), names in sorted(groups.items(), key=lambda group: (group[0][0], float(group[0][1][:-3]))):
        for start in range(0, len(names), 8):
            lines.append(
                f"protect {', '.join(names[start : start + 8])} {{ protection: {product}; thickness: {thickness} }}"
            )
    return "\n".join(lines) + "\n"
