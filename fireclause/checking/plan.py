"""Reads a project's files, and works out which element must meet which requirement."""

from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from fireclause.analysis.elements import facts_of
from fireclause.checking import loading
from fireclause.checking.inputs import carrying
from fireclause.checking.inputs.files import Edits, read_inputs
from fireclause.checking.inputs.leftovers import leftover_faults
from fireclause.checking.inputs.peers import Peers
from fireclause.checking.law import Authority, Law
from fireclause.checking.rulebooks import read_rulebook
from fireclause.checking.selection import Selection
from fireclause.dsl.reading import Reading
from fireclause.dsl.source import Source
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Value, unquoted
from fireclause.engine.assessment import Job
from fireclause.engine.fast.surveys import assess_all
from fireclause.engine.nodes import Facts, Node
from fireclause.engine.scope import outline_of
from fireclause.engine.verdicts import Demands
from fireclause.errors import Diagnostic, InputError, Refusal
from fireclause.model.base import Element, Setting, Structure, from_file
from fireclause.model.fire import NOMINAL, Fire
from fireclause.model.project.building import Building
from fireclause.model.project.confirmation import Confirmation
from fireclause.model.project.project import Project
from fireclause.model.project.requirement import Requirement, inputs_of, read_head
from fireclause.model.rating import CODE, NOTHING, Rating
from fireclause.result import InputFile, Note, Unselected, Verdict
from fireclause.symbols import Text

if TYPE_CHECKING:
    from concurrent.futures import Executor


class Exposure(NamedTuple):
    """The fire of a requirement. The standard fire has no name."""

    name: str
    facts: Facts


STANDARD_FIRE = Exposure("", Facts([]))


@dataclass
class Task:
    """One element under one rating, with all that the requirements for it ask."""

    element: Element
    rating: Rating
    inputs: list[Node]
    fire: Exposure = STANDARD_FIRE
    requirements: list[Requirement] = field(default_factory=list)
    confirmations: dict[str, Confirmation] = field(default_factory=dict)  # by clause
    remarks: list[Text] = field(default_factory=list)  # warnings about the way the files describe the element
    doubts: list[Text] = field(default_factory=list)  # what they leave unclear, so that it cannot be verified
    law: Law = field(default_factory=Law)
    departures: list[Text] = field(default_factory=list)  # those of its structure

    @property
    def exposure(self) -> Facts:
        return Facts([*self.fire.facts.inputs, *self.inputs], self.fire.facts.parts)

    @property
    def label(self) -> str:
        return f"{self.rating.label} under {self.fire.name}" if self.fire.name else self.rating.label

    @property
    def duration(self) -> carrying.Duration:
        return self.rating.minutes, self.fire.name, self.label

    @property
    def demands(self) -> Demands:
        also = tuple(rule for requirement in self.requirements for rule in requirement.also)
        return Demands(any(requirement.advice == "binding" for requirement in self.requirements), also)


@dataclass
class Plan:
    title: str
    inputs: list[InputFile]
    setting: Setting
    tasks: list[Task]
    warnings: list[Note]
    structures: dict[str, Structure]  # by the names of their elements
    reading: Reading
    variant: str
    unselected: list[Unselected]
    elements: dict[str, Element]

    def job(self, task: Task, *, search_time: bool = True) -> Job:
        """What the engine is to assess. Raises `Refusal`."""
        facts = self.facts(task)
        book = self.setting.book.narrowed(outline_of(facts))
        if not task.law.is_computed:
            return Job(book, facts, task.demands, search_time, task.doubts, task.law.provisos)
        doubts = [*task.doubts, *carrying.to_another_section(task.element, book), *self._from_neighbours(task)]
        search_time = search_time and self.may_vary_time(task.element)
        return Job(book, facts, task.demands, search_time, doubts, task.law.provisos)

    def facts(self, task: Task) -> Facts:
        """Raises `Refusal`."""
        if not task.law.is_computed:
            return task.exposure
        return facts_of(task.element, self.structures.get(task.element.name), task.exposure, self.setting)

    def _from_neighbours(self, task: Task) -> list[Text]:
        """Whether or not anything is required of them."""
        structure = self.structures.get(task.element.name)
        if not (structure and structure.holds_as_a_whole):
            return []
        key = Task, structure.block, task.exposure.key
        if key not in self.setting.memo:
            self.setting.memo[key] = self._not_passing(structure, task.exposure)
        weak: list[str] = self.setting.memo[key]
        if not weak or task.element.name in weak:
            return []
        names = ", ".join(weak)
        english = f"Its forces presume that these members hold, and they do not pass: {names}"
        return [
            Text(english, f"Seine Schnittgrößen setzen voraus, dass diese nicht nachgewiesenen Stäbe halten: {names}")
        ]

    def _not_passing(self, structure: Structure, exposure: Facts) -> list[str]:
        every = [facts_of(element, structure, exposure, self.setting) for element in structure.elements()]
        jobs = deque(Job(self.setting.book.narrowed(outline_of(facts)), facts, search_time=False) for facts in every)
        verdicts = zip(structure.elements(), assess_all(jobs), strict=True)
        return [element.name for element, assessment in verdicts if assessment.verdict is not Verdict.PASS]

    def in_parallel(self, executor: "Executor | None") -> "Plan":
        return replace(self, setting=self.setting._replace(executor=executor))

    def may_vary_time(self, element: Element) -> bool:
        structure = self.structures.get(element.name)
        return not element.for_one_duration(self.setting.book) and not (structure and structure.fixed_in_time)


def read_plan(
    inputs: Iterable[Path | Source],
    annex: str | None = None,
    variant: str | None = None,
    *,
    fast: bool = True,
    edits: Edits | None = None,
) -> Plan:
    """Raises `InputError` with every fault found."""
    loading.load()
    inputs = list(inputs)
    plan = _draft(read_inputs(inputs, variant, edits), annex, variant, fast)
    _refuse_doubtful_givens(plan, plan.reading)
    if plan.reading.faults or not plan.tasks:
        raise InputError(plan.reading.faults or [Diagnostic("no requirement selects an element")])
    if variant and any(carrying.may_hold_results(task.element) for task in plan.tasks):
        with suppress(InputError):
            _doubt_what_is_carried(_draft(read_inputs(inputs), annex, None, fast), plan)
    return plan


def _draft(reading: Reading, annex: str | None, variant: str | None, fast: bool) -> Plan:
    """All that can be understood. The faults of the rest stand in its `reading`."""
    models = reading.models()
    projects = [model for model in models if isinstance(model, Project)]
    for project in projects[1:]:
        reading.faults.append(
            Diagnostic(f"the project is already named at {projects[0].block.place}", project.block.place)
        )
    for building in [model for model in models if isinstance(model, Building)][1:]:
        reading.faults.append(Diagnostic("a project has one `building`", building.block.place))
    setting = Setting(read_rulebook(reading, models, annex, fast), models, reading.arithmetic, {})
    elements = _elements(reading, setting)
    structures = {e.name: model for model in models if isinstance(model, Structure) for e in model.elements()}
    selection = Selection(reading, elements, structures)
    tasks, exempt = _tasks(reading, setting, elements, selection, Authority(setting, elements, structures))
    _attach_confirmations(reading, setting, tasks, selection)
    _attach_remarks(tasks, elements, structures, setting)
    selected = {task.element.name for task in tasks}
    if required := ", ".join(name for name in exempt if name in selected):
        english = f"`require nothing` lifts no other requirement, so these are checked all the same: {required}."
        reading.remarks.append((english, f"`require nothing` hebt keine andere Anforderung auf: {required}."))
    unselected = [Unselected(name, exempt.get(name, "")) for name in elements if name not in selected]
    files = [InputFile(source.name, source.sha256) for source in reading.sources]
    files += [InputFile(source.name, source.sha256, attached=True) for source in reading.attachments.values()]
    return Plan(
        projects[0].name if projects else "",
        files,
        setting,
        tasks,
        _warnings(reading, unselected),
        structures,
        reading,
        variant or "",
        unselected,
        elements,
    )


def _doubt_what_is_carried(base: Plan, varied: Plan) -> None:
    before: dict[str, list[Task]] = {}
    for task in base.tasks:
        before.setdefault(task.element.name, []).append(task)
    for task in varied.tasks:
        name = task.element.name
        if task.doubts or name not in base.elements or not carrying.may_hold_results(task.element):
            continue
        # Without the variant, nothing may be required of the element.
        olds = before.get(name) or [replace(task, element=base.elements[name])]
        old = next((old for old in olds if old.label == task.label), olds[-1])
        with suppress(Refusal):
            task.doubts += carrying.into_a_variant(base.facts(old), varied.facts(task), varied.setting.book)


def _elements(reading: Reading, setting: Setting) -> dict[str, Element]:
    elements: dict[str, Element] = {}
    for element in (
        e for model in setting.models for e in (model.elements() if isinstance(model, Structure) else [model])
    ):
        if isinstance(element, Element) and (first := elements.setdefault(element.name, element)) is not element:
            message = f"the name `{element.name}` is already taken at {first.block.place}"
            reading.faults.append(Diagnostic(message, element.block.place))
    return elements


def _tasks(
    reading: Reading, setting: Setting, elements: dict[str, Element], selection: Selection, authority: Authority
) -> tuple[list[Task], dict[str, str]]:
    """With the elements of which nothing is required, and the source for that."""
    requirements = {model.block: model for model in setting.models if isinstance(model, Requirement)}
    blocks = [block for block in reading.blocks if block.kind == Requirement.keyword]
    if not blocks:
        reading.faults.append(Diagnostic("nothing is required; add a line such as `require R30 for all`"))
    tasks: dict[tuple[str, Rating, str], Task] = {}
    exempt: dict[str, str] = {}
    # The code comes last, since a support must also meet what others ask of its load.
    for block in sorted(blocks, key=lambda block: block.title.text.lower().startswith(f"{CODE.label} ")):
        with reading.collecting(block.place):
            rating, selectors, under = read_head(block.title)
            if rating is NOTHING and (under or [key for key, _ in block.fields] != ["source"]):
                raise Refusal('write `require nothing for B1 { source: "…" }`, with who or what allows it')
            fire = _exposure(under, reading, setting) if under else STANDARD_FIRE
            inputs = inputs_of(rating, block.title.key)
            if rating is CODE and authority.building:
                reading.remarks.append(authority.building.remark())
            elif rating is CODE and any(other.kind == Building.keyword for other in reading.blocks):
                continue  # its faults are noted
            for selector in selectors:
                with reading.collecting(selector.place):
                    if rating is NOTHING:
                        source = requirements[block].source if block in requirements else ""
                        exempt |= {element.name: source for element in selection.exact(selector)}
                        authority.stated = dict.fromkeys(exempt, 0.0) | authority.stated
                        continue
                    for element in selection.widest(selector):
                        if rating is not CODE:
                            authority.stated[element.name] = max(authority.stated.get(element.name, 0), rating.minutes)
                        for duty in authority.duties(element, rating, inputs, block.title.key, fire.facts):
                            new = Task(element, duty.rating, duty.inputs, fire, law=duty.law)
                            task = tasks.setdefault((element.name, duty.rating, fire.name), new)
                            if block in requirements and not any(r.block is block for r in task.requirements):
                                task.requirements.append(requirements[block])
    order = {name: index for index, name in enumerate(elements)}
    return sorted(tasks.values(), key=lambda task: (order[task.element.name], task.rating.minutes, task.label)), exempt


def _exposure(written: Value, reading: Reading, setting: Setting) -> Exposure:
    name = unquoted(written.text)
    if name in NOMINAL:
        model = from_file("fire_model", name, written.place, f"under {name}")
        return STANDARD_FIRE if name == "standard" else Exposure(name, Facts([model]))
    if name not in reading.names("fire"):
        mend = f"define it with `fire {name} {{ … }}`"
        raise Refusal(unknown("fire", name, [*reading.names("fire"), *NOMINAL], mend), written.place)
    fire = reading.find("fire", name)
    assert isinstance(fire, Fire)
    return Exposure(name, fire.facts(setting))


def _attach_confirmations(reading: Reading, setting: Setting, tasks: list[Task], selection: Selection) -> None:
    by_element: dict[str, dict[str, Confirmation]] = {}
    for task in tasks:
        task.confirmations = by_element.setdefault(task.element.name, {})
    for confirmation in setting.models:
        if isinstance(confirmation, Confirmation):
            with reading.collecting(confirmation.block.place):
                clause, selectors = confirmation.head(setting.book)
                for selector in selectors:
                    with reading.collecting(selector.place):
                        for element in selection.exact(selector):
                            by_element.get(element.name, {})[clause] = confirmation


def _attach_remarks(
    tasks: list[Task], elements: dict[str, Element], structures: dict[str, Structure], setting: Setting
) -> None:
    standalone = [element for name, element in elements.items() if name not in structures]
    peers = Peers(standalone, setting)
    from_peers = {element.name: list(peers.remarks(element)) for element in standalone}
    timed = {task.element.name: task.element.for_one_duration(setting.book) for task in tasks}
    computed = [task for task in tasks if task.law.is_computed]
    durations = carrying.Durations((node, task.duration) for task in computed for node in timed[task.element.name])
    for task in tasks:
        structure = structures.get(task.element.name)
        for remark in (*task.element.block.remarks, *(structure.block.remarks if structure else ())):
            (task.doubts if remark.is_doubt else task.remarks).append(Text(remark.en, remark.de))
        task.remarks += [Text(*remark) for remark in task.law.remarks]
        task.departures += [Text(*words) for words in (structure.departures() if structure else ())]
    for task in computed:
        task.remarks += from_peers.get(task.element.name, ())
        task.remarks += carrying.without_search(timed[task.element.name])
        task.doubts += durations.doubts(timed[task.element.name], task.duration)


def _refuse_doubtful_givens(plan: Plan, reading: Reading) -> None:
    first: dict[str, Task] = {}
    for task in (task for task in plan.tasks if task.law.is_computed):
        other = first.setdefault(task.element.name, task)
        if (other.rating.minutes, other.fire.name) != (task.rating.minutes, task.fire.name):
            fixed = task.element.for_one_duration(plan.setting.book)
            for given in task.element.given:
                if given.node in fixed:
                    message = (
                        f"a given `{given.node.symbol}` holds for one duration and fire, but `{task.element.name}` "
                        f"must meet {other.label} and {task.label}; describe the element once for each"
                    )
                    reading.faults.append(Diagnostic(message, given.written.key))


def _warnings(reading: Reading, unselected: list[Unselected]) -> list[Note]:
    leftovers = () if reading.faults else leftover_faults(reading)
    warnings = [Note("warning", *remark) for remark in dict.fromkeys([*reading.remarks, *leftovers])]
    for style in reading.styles:
        if doubt := style.doubt:
            german = "Zahlen wie diese werden in dieser Datei als Dezimalzahlen gelesen, nicht mit Tausenderpunkt."
            warnings.append(Note("warning", f"{doubt.place}: {doubt.message}.", f"{doubt.place}: {german}"))
    if unchecked := ", ".join(each.element for each in unselected if not each.source):
        english = f"No requirement selects these, so they are not checked: {unchecked}."
        warnings.append(Note("warning", english, f"Ohne Anforderung und daher nicht nachgewiesen: {unchecked}."))
    return warnings
