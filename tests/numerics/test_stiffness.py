"""PyNite is the second opinion on random frames."""

from random import Random

import numpy as np
import pytest

from fireclause.numerics.frames import Bar, Force, Joint, Line, Loading, axis
from fireclause.numerics.stiffness import Model

Pynite = pytest.importorskip("Pynite")


def random_frame(random):
    """Two bays and two storeys, with askew joints, hinges, and bars that run either way."""
    places = [
        (4000 * i + random.randint(-900, 900), 3000 * j + random.randint(-600, 600)) for j in range(3) for i in range(3)
    ]
    joints = [Joint(at, (n < 3, n < 3, n < 2)) for n, at in enumerate(places)]
    bars = [Bar(*random.sample([n, n + 3], 2), (False, False)) for n in range(6)]
    bars += [Bar(*random.sample([n, n + 1], 2), (random.random() < 0.3, random.random() < 0.3)) for n in (3, 4, 6, 7)]
    loading = Loading(on_joints=[(6, 5e3, -9e3, 4e6)])
    for index, bar in enumerate(bars):
        length = axis(joints, bar)[0]
        first, last, force = ((random.uniform(-5, 5), random.uniform(-9, 2)) for _ in range(3))
        loading.lines.append(Line(index, 0.2 * length, 0.9 * length, first, last))
        loading.points.append(Force(index, 0.3 * length, (1e3 * force[0], 1e3 * force[1])))
    return joints, bars, [(random.uniform(2e8, 9e8), random.uniform(1e12, 9e12)) for _ in bars], loading


def by_pynite(joints, bars, stiffnesses, loading):
    model = Pynite.FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    for n, joint in enumerate(joints):
        model.add_node(f"n{n}", *joint.at, 0)
        model.def_support(f"n{n}", *joint.held[:2], True, True, True, joint.held[2])
    for n, (bar, (axial, bending)) in enumerate(zip(bars, stiffnesses, strict=True)):
        model.add_section(f"s{n}", axial, bending, bending, bending)
        model.add_member(f"m{n}", f"n{bar.start}", f"n{bar.end}", "unit", f"s{n}")
        model.def_releases(f"m{n}", Rzi=bar.hinged[0], Rzj=bar.hinged[1])
    for joint, *force in loading.on_joints:
        for direction, size in zip(("FX", "FY", "MZ"), force, strict=True):
            model.add_node_load(f"n{joint}", direction, size)
    for way, direction in enumerate(("FX", "FY")):
        for line in loading.lines:
            model.add_member_dist_load(f"m{line.bar}", direction, line.first[way], line.last[way], line.start, line.end)
        for point in loading.points:
            model.add_member_pt_load(f"m{point.bar}", direction, point.force[way], point.at)
    model.analyze_linear(check_stability=False)
    return model


@pytest.mark.parametrize("seed", range(6))
def test_a_random_frame(seed):
    joints, bars, stiffnesses, loading = random_frame(Random(seed))
    ours, theirs = Model(joints, bars, stiffnesses).solve([loading]), by_pynite(joints, bars, stiffnesses, loading)
    for n in range(3):
        node = theirs.nodes[f"n{n}"]
        expected = [reaction["Combo 1"] for reaction in (node.RxnFX, node.RxnFY, node.RxnMZ)]
        assert ours.reactions[0, n] == pytest.approx(expected, rel=1e-6, abs=1e-2)
    for n in range(len(bars)):
        diagram, member = ours.diagram(n, np.ones(1)), theirs.members[f"m{n}"]
        normal, shear, moment = diagram.at(x := diagram.length / 2)
        expected = [-member.axial(x), abs(member.shear("Fy", x)), abs(member.moment("Mz", x))]
        assert [normal, abs(shear), abs(moment)] == pytest.approx(expected, rel=1e-6)
