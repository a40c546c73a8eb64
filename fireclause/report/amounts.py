"""Numbers and units as an engineer would write them."""

from math import floor, log10

from fireclause.result import Scalar

# Rules compute in N and mm; readers think in these.
_SHOWN = {
    "N": ("kN", 1e-3),
    "Nmm": ("kNm", 1e-6),
    "N/mm": ("kN/m", 1),
    "mm3": ("cm3", 1e-3),
    "mm4": ("cm4", 1e-4),
    "mm6": ("cm6", 1e-6),
}
_RAISED = str.maketrans("2346", "²³⁴⁶")


def number(value: float, digits: int = 4) -> str:
    """To the given significant digits, but never rounding the whole part."""
    if value == 0:
        return "0"
    if not 1e-4 <= abs(value) < 1e9:
        return f"{value:.{digits}g}"
    text = f"{value:.{max(0, digits - 1 - floor(log10(abs(value))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def shown(value: float, unit: str, digits: int = 4) -> tuple[str, str]:
    """The number and its unit, which is empty for a plain number."""
    unit, factor = _SHOWN.get(unit, (unit, 1))
    return number(value * factor, digits), "" if unit == "-" else unit.translate(_RAISED).replace("0.5", "½")


def amount(value: Scalar, unit: str, digits: int = 4) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else " ".join(shown(value, unit, digits)).strip()


def utilisation(value: float | None) -> str:
    """Two decimals, or more where a failure would otherwise read 1.00."""
    if value is None:
        return "-"
    return f"{max(value, 1.001):.3f}" if 1 < value < 1.01 else f"{value:.2f}" if value < 1e4 else f"{value:.2g}"


def minutes(reached: float | None, at_least: float | None) -> str:
    """Rounded down, so that a failure never reads as the required time."""
    if reached is not None:
        return f"{floor(reached * 10 + 1e-6) / 10:.1f}"
    return "-" if at_least is None else f">= {floor(at_least + 0.011)}"
