"""The outline of a steel section, from the sizes that the rules know."""

from fireclause.engine.scope import Scope
from fireclause.numerics import outlines


def rings(element: Scope) -> list[outlines.Ring]:
    b, h, d, t_w, t_fl, r = (element[symbol].value for symbol in ("b", "h", "d", "t_w", "t_fl", "r"))
    match shape := element["shape"].value:
        case _ if (slope := element["slope"].value) is not None:
            return [outlines.rolled(shape, b, h, t_w, t_fl, r, element["r_toe"].value, slope)]
        case "unequal_I":
            flanges = (element[symbol].value for symbol in ("b_top", "t_top", "b_bottom", "t_bottom"))
            return [outlines.unequal_i(h, t_w, *flanges)]
        case "I":
            return [outlines.i_section(b, h, t_w, t_fl, r)]
        case "tee":
            return [outlines.tee(b, h, t_w, t_fl, r)]
        case "RHS":
            return outlines.hollow(b, h, t_w, element["r_o"].value, element["r_i"].value or t_w)
        case "CHS":
            return [outlines.circle(d), outlines.circle(d - 2 * t_w)]
        case "round":
            return [outlines.circle(d)]
    return [outlines.rectangle(-b / 2, -h / 2, b / 2, h / 2)]
