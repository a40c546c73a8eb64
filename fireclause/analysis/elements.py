"""An element with its load cases, as the engine sees it. What needs numpy is imported only for elements that do."""

from fireclause.analysis import carrying
from fireclause.analysis.load_cases import closed_form_cases, cold_cases, cold_design, stated_cases
from fireclause.analysis.supports import has_loads
from fireclause.engine.nodes import Facts
from fireclause.model.base import Element, Setting, Structure
from fireclause.model.frame import Frame
from fireclause.model.loads.beam import Beam
from fireclause.model.loads.loaded import Loaded
from fireclause.model.timber.member import TimberMember


def facts_of(element: Element, structure: Structure | None, exposure: Facts, setting: Setting) -> Facts:
    """`exposure` holds the fire and the rating. Raises `Refusal`."""
    if isinstance(structure, Frame):
        from fireclause.analysis.frames import analysed

        index = next(index for index, member in enumerate(structure.member) if member is element)
        if structure.analysis == "nonlinear":
            from fireclause.analysis.nonlinear.facts import member_facts

            facts = member_facts(structure, index, exposure, setting)
        else:
            facts = analysed(structure, setting).facts(index, exposure)
    elif structure:
        facts = structure.facts_of(element, exposure, setting)
    elif isinstance(element, Loaded):
        facts = _with_load_cases(element, setting)
    else:
        facts = element.facts(setting)
    inputs = [*facts.inputs, *exposure.inputs, *(given.node for given in element.given)]
    return Facts(inputs, facts.parts + exposure.parts)


def _with_load_cases(element: Loaded, setting: Setting) -> Facts:
    facts = element.facts(setting)
    if isinstance(element, TimberMember) and element.varying_depth and has_loads(element, setting):
        from fireclause.analysis.tapered import WholeBeam

        whole = WholeBeam(element, facts, setting)
        return element.under(whole.facts, whole.cases(), setting)
    if isinstance(element, Beam) and element.needs_analysis:
        return _analysed_beam(element, facts, setting)
    carried = carrying.as_a_whole(element, setting)
    cases = closed_form_cases(element, carried, setting, element.combining(facts))
    facts = element.under(facts, element.completed(cases), setting)
    facts.parts += cold_design(element, lambda context: cold_cases(element, carried, setting, context))
    return facts


def _analysed_beam(element: Beam, facts: Facts, setting: Setting) -> Facts:
    from fireclause.analysis import beams

    if has_loads(element, setting):
        cases = beams.anywhere(element, facts, stated_cases(element, setting))
        cases += beams.beam_cases(element, facts, carrying.on_its_spans(element, setting), setting)
    else:
        cases = beams.anywhere(element, facts, closed_form_cases(element, {}, setting, element.combining(facts)))
    facts.inputs += beams.supports_of(element)
    return element.under(facts, element.completed(cases), setting)
