"""Units as engineers type them, and arithmetic on quantities."""

import re
from functools import lru_cache
from typing import NamedTuple

from fireclause.errors import Refusal

# Powers of m, kg, s, K, °C and degrees of angle. °C stands apart from K, so that no offset is ever applied silently.
Dimension = tuple[float, ...]


class Quantity(NamedTuple):
    """A magnitude in base units, with its dimension."""

    magnitude: float
    dimension: Dimension = (0, 0, 0, 0, 0, 0)

    def times(self, other: "Quantity") -> "Quantity":
        powers = tuple(a + b for a, b in zip(self.dimension, other.dimension, strict=True))
        return Quantity(self.magnitude * other.magnitude, powers)

    def power(self, exponent: float) -> "Quantity":
        return Quantity(self.magnitude**exponent, tuple(power * exponent for power in self.dimension))

    def scaled(self, factor: float) -> "Quantity":
        return Quantity(self.magnitude * factor, self.dimension)

    def to(self, unit: str) -> float:
        """The number in the given unit. Rounding to 12 digits makes 0.28 m exactly 280 mm."""
        target = parse_unit(unit)
        if target.dimension != self.dimension:
            found = "has no unit" if self.dimension == ONE.dimension else f"is {describe(self.dimension)}"
            raise Refusal(f"expected {describe(target.dimension, unit)}, but this {found}")
        return float(f"{self.magnitude / target.magnitude:.12g}") + 0.0


ONE = Quantity(1.0)
_METRE = Quantity(1.0, (1, 0, 0, 0, 0, 0))
_SECOND = Quantity(1.0, (0, 0, 1, 0, 0, 0))
_NEWTON = Quantity(1.0, (1, 1, -2, 0, 0, 0))
_JOULE = _NEWTON.times(_METRE)
_PREFIXED = {"N": _NEWTON, "Pa": _NEWTON.times(_METRE.power(-2)), "J": _JOULE, "W": _JOULE.times(_SECOND.power(-1))}
_ATOMS = {
    **{prefix + "m": _METRE.scaled(f) for prefix, f in {"": 1, "d": 0.1, "c": 0.01, "m": 1e-3, "μ": 1e-6}.items()},
    **{
        prefix + name: base.scaled(factor)
        for name, base in _PREFIXED.items()
        for prefix, factor in {"": 1, "k": 1e3, "M": 1e6, "G": 1e9}.items()
    },
    **{name: _NEWTON.scaled(f) for name, f in {"KN": 1e3, "daN": 10, "kgf": 9.80665, "tonf": 9806.65}.items()},
    **{name: _NEWTON.scaled(f * 4.4482216152605) for name, f in {"lbf": 1, "kip": 1e3}.items()},
    **{name: _METRE.scaled(f * 0.0254) for name, f in {"in": 1, "ft": 12}.items()},
    "kg": Quantity(1.0, (0, 1, 0, 0, 0, 0)),
    "s": _SECOND,
    "min": _SECOND.scaled(60),
    "h": _SECOND.scaled(3600),
    "K": Quantity(1.0, (0, 0, 0, 1, 0, 0)),
    **dict.fromkeys(("°C", "degC", "C"), Quantity(1.0, (0, 0, 0, 0, 1, 0))),
    **dict.fromkeys(("°", "deg"), Quantity(1.0, (0, 0, 0, 0, 0, 1))),
    "%": Quantity(0.01),
}
_FACTOR = re.compile(f"({'|'.join(sorted(_ATOMS, key=len, reverse=True))})" + r"\^?(-?\d(?:\.\d)?)?")
_PLAIN = str.maketrans(
    {"²": "2", "³": "3", "⁴": "4", "¹": "1", "⁻": "-", "½": "0.5", "º": "°", "µ": "μ", "℃": "°C"}
    | dict.fromkeys("·⋅*() ", "")
)
_KINDS = {
    "-": "a plain number",
    "mm": "a length",
    "m2": "an area",
    "m3": "a volume",
    "kN": "a force",
    "kNm": "a moment",
    "kN/m": "a force per length",
    "N/mm2": "a stress or an area load",
    "kN/m3": "a weight per volume",
    "min": "a time",
    "°C": "a temperature",
    "K": "a temperature difference",
    "°": "an angle",
    "kg/m3": "a density",
    "W/mK": "a conductivity",
    "J/kgK": "a specific heat",
    "MW": "a power",
    "mm/min": "a speed",
}


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Quantity:
    """All that follows the first slash divides, as in `W/mK`."""
    unit = ONE
    for index, part in enumerate(text.translate(_PLAIN).split("/")):
        if index == 0 and part in ("", "-", "1"):
            continue
        if not part or _FACTOR.sub("", part):
            raise Refusal(f"unknown unit `{text}`; units look like mm, m, kN, kNm, kN/m2, N/mm2, min and °C")
        for atom, exponent in _FACTOR.findall(part):
            unit = unit.times(_ATOMS[atom].power(float(exponent or 1) * (-1 if index else 1)))
    return unit


def describe(dimension: Dimension, example: str = "") -> str:
    """A dimension in words, with a unit to write it in where an example is asked for."""
    for unit, kind in _KINDS.items():
        if parse_unit(unit).dimension == dimension:
            if example.startswith(("J", "kJ", "MJ")) and "kg" not in example:
                break  # an energy has the dimension of a moment
            return f"{kind} (unit {unit})" if example and unit != "-" else kind
    return f"a quantity in the unit {example}" if example else "a quantity of another kind"
