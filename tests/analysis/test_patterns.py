"""The patterns found by superposition are held against a trial of all patterns, each as permanent loads."""

from itertools import product
from random import Random

import pytest

import fireclause
from tests.support import value

HEAD = """action dead { type: permanent }
action store { type: imposed; category: E; psi_1: 1; psi_2: 1 }
require R15 for all
"""
BEAMS = [
    "material: GL24h; section: rect(100 mm, 500 mm); exposed: bottom, left, right",
    "material: GL24h; section: rect(100 mm, 500 mm); held: top",
    "material: GL24h; section: rect(160 mm, 300 mm); lateral_buckling_length: restrained; pitch: 35°",
    "material: GL24h; section: rect(160 mm, 300 mm); lateral_buckling_length: restrained; tilt: 20°",
    "material: S235; section: IPE 400",
    "material: S235; section: IPE 400; held: top",
]


def random_loads(random, lengths):
    """One for each length."""
    start = 0
    for length in lengths:
        whole = f"line: {random.randint(2, 9)} kN/m; from: {start} m; to: {start + length} m"
        point = f"point: {random.randint(5, 30)} kN; at: {start + length * random.uniform(0.1, 0.9):.2f} m"
        rising = f"line: 0 kN/m, {random.randint(2, 9)} kN/m; from: {start} m; to: {start + length / 2} m"
        yield random.choice([whole, whole, point, rising])
        start += length


def greatest(results):
    found = {}
    for check in (check for result in results for check in result.checks if check.utilisation):
        found[check.name] = max(found.get(check.name, 0), check.utilisation)
    return found


@pytest.mark.parametrize("seed", range(18))
def test_no_pattern_of_a_random_beam_is_worse(seed):
    random, section = Random(seed), BEAMS[seed % len(BEAMS)]
    spans, overhang = [random.randint(3, 7) for _ in range(random.randint(2, 3))], random.choice([[], [1], [2]])
    fields = f"{section}; span: {', '.join(f'{span} m' for span in spans)}; load dead {{ line: 1 kN/m }}"
    fields += "".join(f"; overhang_end: {length} m" for length in overhang)
    loads = [f"{load}; direction: down" for load in random_loads(random, spans + overhang)]

    def member(name, action, acting):
        blocks = "".join(f"; load {action} {{ {load} }}" for load, on in zip(loads, acting, strict=True) if on)
        return f"member {name} {{ {fields}{blocks} }}\n"

    trials = "".join(member(f"t{n}", "dead", on) for n, on in enumerate(product([True, False], repeat=len(loads))))
    found, *tried = fireclause.check(HEAD + member("M", "store", [True] * len(loads)) + trials).results
    assert found.utilisation == pytest.approx(max(result.utilisation for result in tried), rel=0.003)


def test_thirty_spans_give_few_cases():
    spans = ", ".join(["4 m"] * 30)
    text = f"{HEAD}member M {{ {BEAMS[0]}; span: {spans}; load store {{ line: 1 kN/m }} }}"
    (result,) = fireclause.check(text).results
    assert len(result.cases) < 30 * 10


@pytest.mark.parametrize("other_side", [0, 0.5])
def test_snow_may_lie_on_one_side_of_a_ridge(other_side):
    """A three-hinged arch has no moment at its knee under even snow, if that lies on the parabola.

    With 8 kN on one knee alone, that support takes 6 kN and the thrust is 2 kN: 6 * 2 - 2 * 4 = 4 kNm.
    """
    bar = "material: GL24h; section: rect(200 mm, 400 mm); buckling_length: 9 m; lateral_buckling_length: restrained"
    text = f"""action snow {{ type: snow; psi_1: 1; psi_2: 1; other_side: {other_side} }}
    template T {{ {bar} }}
    frame F {{
      node a {{ at: 0 m, 0 m; support: pinned }}; node e {{ at: 8 m, 0 m; support: pinned }}
      node b {{ at: 2 m, 4 m; load snow {{ down: 8 kN }} }}; node d {{ at: 6 m, 4 m; load snow {{ down: 8 kN }} }}
      node c {{ at: 4 m, 4.002 m }}
      member m1 {{ like: T; from: a; to: b }}; member m2 {{ like: T; from: b; to: c; hinges: end }}
      member m3 {{ like: T; from: c; to: d }}; member m4 {{ like: T; from: d; to: e }}
    }}
    require R15 for all"""
    first = fireclause.check(text).results[0]
    assert (abs(value(first, "M_y_fi")), "slope" in first.case) == (pytest.approx(4e6 * (1 - other_side), 0.01), True)


@pytest.mark.parametrize("order", [1, -1])
def test_each_axial_force_meets_the_worst_pattern(order):
    winds = [f"action {name} {{ type: wind; exclusive: wind; psi_2: 0.2 }}\n" for name in ("west", "east")][::order]
    member = f"""member M {{ {BEAMS[0]}; span: 6 m; overhang_start: 2 m; overhang_end: 2 m; buckling_length: 6 m
      load store {{ line: 5 kN/m }}; forces west {{ N: -400 kN }}; forces east {{ N: -1 kN }} }}"""
    (result,) = fireclause.check(HEAD + "".join(winds) + member).results
    assert [value(result, "N_fi"), value(result, "M_y_fi")] == pytest.approx([-80e3, 5 * 6000**2 / 8])
