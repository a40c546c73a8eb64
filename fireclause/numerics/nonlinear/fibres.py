"""Steel fibres that remember their plastic strain. They unload elastically, and harden alike in both directions."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from fireclause.numerics.stiffness import Array

TEMPERATURES = np.arange(20.0, 1200.0)  # at 1200 °C nothing is left to compute with
_LEAST_TANGENT = 1e-6  # of the modulus, so that the plateau can be solved
_NUDGE = 1e-8


class Steel(NamedTuple):
    """`stress` takes arrays of the strain, k_y, k_p, k_E, f_y and E. The others have a value for each temperature."""

    stress: Callable[..., Array]
    k_y: Array
    k_p: Array
    k_E: Array
    thermal_strain: Array


class Memory(NamedTuple):
    """A change of temperature alters neither."""

    plastic: Array
    accumulated: Array  # the sum of all changes of the plastic strain


class Response(NamedTuple):
    stress: Array
    tangent: Array
    strain: Array  # without the thermal one
    memory: Memory


class Fibres:
    """At one temperature for each. All arrays have the same shape."""

    def __init__(self, steel: Steel, theta: Array, f_y: Array, modulus: Array) -> None:
        k_y, k_p, k_E, self.thermal_strain = (np.interp(theta, TEMPERATURES, column) for column in steel[1:])
        self._law, self._parameters = steel.stress, (k_y, k_p, k_E, f_y, modulus)
        self._modulus, self._proportional_limit = k_E * modulus, k_p * f_y

    def response(self, total_strain: Array, memory: Memory) -> Response:
        strain = total_strain - self.thermal_strain
        elastic = self._modulus * (strain - memory.plastic)
        stress, tangent = elastic.copy(), self._modulus.copy()
        if (beyond := abs(elastic) > self._proportional_limit).any():
            trial, modulus = elastic[beyond], self._modulus[beyond]
            on_the_curve = memory.accumulated[beyond] + abs(trial) / modulus
            parameters = [each[beyond] for each in self._parameters]
            bound = self._law(on_the_curve, *parameters)
            slope = (self._law(on_the_curve + _NUDGE, *parameters) - bound) / _NUDGE
            stress[beyond] = np.clip(trial, -bound, bound)
            tangent[beyond] = np.where(abs(trial) > bound, np.maximum(slope, _LEAST_TANGENT * modulus), modulus)
        flow = (elastic - stress) / self._modulus
        return Response(stress, tangent, strain, Memory(memory.plastic + flow, memory.accumulated + abs(flow)))
