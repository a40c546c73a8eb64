"""Rule objects, resolution by symbol, annex overlays, verdicts and the tracer. Knows no standard.

This module exports what a rule file needs.
"""

from fireclause.engine.citations import Evidence, Standard
from fireclause.engine.decorators import (
    advice,
    check,
    condition,
    default,
    equals,
    followed,
    idle,
    limit,
    never,
    objection,
    parameter,
    premise,
    prepare,
    proviso,
    rule,
    search,
    shown,
    stated,
    to_confirm,
    warning,
)
from fireclause.engine.library import Dataset, declare
from fireclause.engine.paragraphs import register
from fireclause.engine.plausibility import at_least, at_most, plausible
from fireclause.engine.rules import Condition, Each, Law
from fireclause.engine.tables import Curve, Table, dot

__all__ = [
    "Condition",
    "Curve",
    "Dataset",
    "Each",
    "Evidence",
    "Law",
    "Standard",
    "Table",
    "advice",
    "at_least",
    "at_most",
    "check",
    "condition",
    "declare",
    "default",
    "dot",
    "equals",
    "followed",
    "idle",
    "limit",
    "never",
    "objection",
    "parameter",
    "plausible",
    "premise",
    "prepare",
    "proviso",
    "register",
    "rule",
    "search",
    "shown",
    "stated",
    "to_confirm",
    "warning",
]
