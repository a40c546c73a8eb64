"""An element with its load cases, as the engine sees it."""

from fireclause.analysis.frames import analysed
from fireclause.analysis.load_cases import with_load_cases
from fireclause.engine.nodes import Facts
from fireclause.model.base import Element, Setting, Structure
from fireclause.model.frame import Frame
from fireclause.model.loads.loaded import Loaded


def facts_of(element: Element, structure: Structure | None, exposure: Facts, setting: Setting) -> Facts:
    """`exposure` holds the fire and the rating. Raises `Refusal`."""
    if isinstance(structure, Frame):
        index = next(index for index, member in enumerate(structure.member) if member is element)
        facts = analysed(structure, setting).facts(index, exposure)
    elif structure:
        facts = structure.facts_of(element, exposure, setting)
    elif isinstance(element, Loaded):
        facts = with_load_cases(element, setting)
    else:
        facts = element.facts(setting)
    inputs = [*facts.inputs, *exposure.inputs, *(given.node for given in element.given)]
    return Facts(inputs, facts.parts + exposure.parts)
