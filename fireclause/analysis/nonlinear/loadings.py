"""The combinations and patterns under which a frame is run."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from fireclause.analysis.combinations import Combination
from fireclause.analysis.frames import Analysis
from fireclause.analysis.patterns import Pattern, patterns_for
from fireclause.analysis.placing import Share
from fireclause.numerics.frames import Loading

_FEW_FREE = 4  # shares, of which every pattern is run


class LoadCase(NamedTuple):
    label: str
    combination: Combination
    loading: Loading


def load_cases(analysis: Analysis) -> list[LoadCase]:
    """Of many patterns, those that are the worst for some member in the elastic frame."""
    cold = analysis.cold
    shares, scenarios = list(cold.loadings), analysis.scenarios(cold)
    patterns = []
    for number, scenario in enumerate(scenarios):
        choices = [(True, False) if s.place and f else (True,) for s, f in zip(shares, scenario.factors, strict=True)]
        if sum(len(each) > 1 for each in choices) <= _FEW_FREE:
            patterns += [Pattern(number, acting) for acting in product(*choices)]
        else:
            worst = (patterns_for(bar, cold.solution, shares, [scenario]) for bar in range(len(analysis.frame.bars)))
            patterns += [Pattern(number, pattern.acting) for of_bar in worst for pattern in of_bar]
    found: dict[tuple[float, ...], LoadCase] = {}
    for number, acting in patterns:
        combination, factors = scenarios[number].combination, tuple((scenarios[number].factors * acting).tolist())
        if factors not in found:
            loading = _summed(list(cold.loadings.values()), factors)
            found[factors] = LoadCase(_label(combination, shares, acting), combination, loading)
    return list(found.values())


def _summed(loadings: Sequence[Loading], factors: Sequence[float]) -> Loading:
    total = Loading()
    for loading, k in ((loading, k) for loading, k in zip(loadings, factors, strict=True) if k):
        total.on_joints += [(joint, k * x, k * y, k * moment) for joint, x, y, moment in loading.on_joints]
        total.points += [load._replace(force=(k * load.force[0], k * load.force[1])) for load in loading.points]
        for line in loading.lines:
            first, last = ((k * x, k * y) for x, y in (line.first, line.last))
            total.lines.append(line._replace(first=first, last=last))
    return total


def _label(combination: Combination, shares: Sequence[Share], acting: Sequence[bool]) -> str:
    words = [combination.label]
    for action in (name for name, factor in combination.factors.items() if factor):
        own = {share.place: on for share, on in zip(shares, acting, strict=True) if share.action == action}
        if not all(own.values()):
            words.append(f"{action} on {' + '.join(place for place, on in own.items() if on and place) or 'no place'}")
    return ", ".join(words)
