"""The steel of the fibres, taken from the very rules that the report prints."""

from functools import cache

import numpy as np

from fireclause.engine.fast.formulas import for_arrays
from fireclause.numerics.nonlinear.fibres import TEMPERATURES, Steel
from fireclause.numerics.stiffness import Array
from fireclause.rules.en1993_1_2 import section_3

TABULATED = (section_3.k_y_theta, section_3.k_p_theta, section_3.k_E_theta, section_3.epsilon_th)
RULES = (section_3.sigma_a, *TABULATED)


@cache
def carbon_steel() -> Steel:
    return Steel(_stress, *(np.array([rule.function(theta) for theta in TEMPERATURES]) for rule in TABULATED))


def _stress(*arguments: Array) -> Array:
    law = for_arrays(section_3.sigma_a)
    assert law
    return np.asarray(law(*arguments))
