"""The states of all runs as load cases of one member, for the checks of what a plane beam cannot see."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from fireclause.analysis.nonlinear.study import Study, Trial
from fireclause.numerics.nonlinear.runs import State
from fireclause.numerics.stiffness import Array

_NOISE = 1.0  # N
_BESIDE_SHEAR = 0.02  # an axial force below this share of the shear is what a beam's own slope makes of it
_ALIKE = 1e-3  # of the greatest value: a case that exceeds another by less adds nothing
_COOLED = 1.0  # K below its peak


class Moment(NamedTuple):
    """The greatest forces along the member at one time. `theta` is None until the member cools."""

    trial: Trial
    time: float
    theta: float | None
    normal: float
    shear: float
    moment: float
    strain: float  # in compression


def moments_of(study: Study, bar: int, *, is_strut: bool, sign_matters: bool) -> list[Moment]:
    """Without those that another exceeds in every respect. The bending of a strut is only that of its own bow."""
    usual_depth = np.ptp(study.mesh.places[bar]) / 20
    alike: dict[tuple[object, ...], list[Moment]] = {}
    for trial, state in study.states():
        for each in _at(study, bar, trial, state, is_strut, sign_matters):
            # The class of a web goes by the moment beside the compression, so only like shares are compared.
            share = np.log2(1e-9 + abs(each.moment / each.normal) / usual_depth) if each.normal < 0 else 0
            key = np.sign(each.normal), np.sign(each.moment) if sign_matters else 0, int(np.clip(share, -4, 2))
            alike.setdefault(key, []).append(each)
    found = [each for group in alike.values() for each in _unsurpassed(study, bar, group)]
    return sorted(found, key=lambda each: -each.time)


def _at(study: Study, bar: int, trial: Trial, state: State, is_strut: bool, sign_matters: bool) -> Iterator[Moment]:
    forces = state.forces[study.mesh.first[bar] : study.mesh.first[bar + 1]].reshape(-1, 3)
    least, most = forces.min(axis=0).tolist(), forces.max(axis=0).tolist()
    shear = 0.0 if is_strut else _rounded(max(most[1], -least[1]), _NOISE)
    normals = [_rounded(size, max(_NOISE, _BESIDE_SHEAR * shear)) for size in (min(least[0], 0), max(most[0], 0))]
    noise = _NOISE * study.mesh.places[bar][-1]
    moments = [0.0 if is_strut else _rounded(size, noise) for size in (min(least[2], 0), max(most[2], 0))]
    moments = sorted(filter(None, moments), key=abs, reverse=True)[: 1 + sign_matters]
    theta, peak = (float(each(np.array(state.time), bar)) for each in (study.temperatures.at, study.temperatures.peak))
    strain = _rounded(max(-state.strains.item(bar, 0), 0), 1e-6)
    for normal in list(filter(None, normals)) or [0.0]:
        for moment in moments or [0.0]:
            yield Moment(
                trial, state.time, round(theta, 1) if theta < peak - _COOLED else None, normal, shear, moment, strain
            )


def _unsurpassed(study: Study, bar: int, group: list[Moment]) -> list[Moment]:
    times = np.array([each.time for each in group])
    sizes = abs(np.array([each[3:] for each in group]))
    heat = np.stack([study.temperatures.at(times, bar), study.temperatures.peak(times, bar)], axis=1)
    rows: Array = np.hstack([sizes / np.maximum(sizes.max(axis=0), 1e-12), heat / 100])
    kept: list[int] = []
    for index in np.lexsort((-times, -rows.sum(axis=1).round(6))).tolist():
        if not (rows[kept] >= rows[index] - _ALIKE).all(axis=1).any():
            kept.append(index)
    return [group[index] for index in kept]


def _rounded(size: float, noise: float) -> float:
    """To five digits, so that each machine gets the same."""
    return float(f"{size:.5g}") if abs(size) > noise else 0.0
