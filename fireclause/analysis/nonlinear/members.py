"""A member as the fibre model takes it, or why it cannot."""

from math import isclose

from fireclause.analysis.nonlinear.steel import RULES
from fireclause.analysis.steel_outline import rings
from fireclause.engine.library import LIBRARY
from fireclause.engine.rulebook import Rulebook
from fireclause.engine.scope import Scope
from fireclause.model.member import Member as Written
from fireclause.numerics.nonlinear.elements import Member
from fireclause.numerics.nonlinear.layers import layers_of

_AGREES = 0.02  # with the section's properties; a `given` may have set others than its outline has
_IN_THE_PLANE = ("bending", "bending_and_tension", "bending_and_compression", "buckling", "buckling_and_bending")
_SEEN = ("f_y", "E_a", "gamma_M_fi", "section_class", "I_y", "W_pl_y", "l_fi_z", "lambda_z", "chi_z_fi")
_SYMMETRIC = ("I", "RHS", "CHS", "round", "rect")


def fibre_member(written: Written, scope: Scope, book: Rulebook) -> Member | None:
    """None unless the standard's own laws of carbon steel hold for the section as it is drawn."""
    if written.system != "steel" or written.is_eccentric or written.for_one_duration(scope.book):
        return None
    if any(_bypassed(symbol, book) for symbol in _set_by_the_user(written, scope.book)):
        return None
    cold, shape = scope.at("theta_a", 20.0), scope["shape"].value
    if any(cold[rule.symbol].origin is not rule or cold[rule.symbol].gaps for rule in RULES):
        return None
    if shape == "angle" and written.hinges != "both":  # it would bend out of the plane
        return None
    layers = layers_of(rings(scope), flange_levels(scope))
    found = {"A": layers.areas.sum(), "I_y": layers.inertia}
    found |= {"W_pl_y": layers.areas @ abs(layers.levels)} if shape in _SYMMETRIC else {}
    if not all(isclose(cold[symbol].value or 0, size, rel_tol=_AGREES) for symbol, size in found.items()):
        return None
    return Member(layers, f_y, cold["E_a"].value) if (f_y := cold["f_y_fi"].value) else None


def _set_by_the_user(written: Written, book: Rulebook) -> list[str]:
    own = [symbol for symbol in LIBRARY.symbols if any(rule.departs_from for rule, _ in book.candidates[symbol])]
    return [*own, *(given.node.symbol for given in written.given)]


def _bypassed(symbol: str, book: Rulebook) -> bool:
    """Whether it bears on a check that the fibres stand in for, and they would not see it."""
    is_seen = symbol in _SEEN or book.may_depend("theta_a", symbol)
    return not is_seen and any(book.may_depend(check, symbol) for check in _IN_THE_PLANE)


def flange_levels(scope: Scope) -> list[float]:
    """Where the web ends, from the middle of the depth."""
    shape, half = scope["shape"].value, (scope["h"].value or 0) / 2
    if shape in ("CHS", "round", "rect"):
        return []
    if shape == "unequal_I":
        return [scope["t_bottom"].value - half, half - scope["t_top"].value]
    thickness = scope["t_w" if shape in ("RHS", "angle") else "t_fl"].value
    return [thickness - half, half - thickness]
