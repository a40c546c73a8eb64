"""The solver beside closed forms. `fireclause validate` holds it against other programs."""

import numpy as np
import pytest

from fireclause.numerics import outlines
from fireclause.numerics.frames import Joint, Loading
from fireclause.numerics.nonlinear import runs
from fireclause.numerics.nonlinear.equilibrium import Ending
from fireclause.numerics.nonlinear.layers import layers_of
from fireclause.validation import _heated_frames as frames
from fireclause.validation._heated_frames import FIXED, FREE, PINNED, HeatedFrame

CANTILEVER = HeatedFrame(
    [Joint((0, 0), FIXED), Joint((3000, 0), FREE)],
    [(0, 1, frames.IPE_300)],
    Loading([(1, 0, -0.47 * 355 * 602_098 / 3000, 0)]),
)
CLAMPED = frames.BEAM._replace(joints=[Joint((0, 0), FIXED), Joint((6000, 0), (False, True, True))])
SHEET = [frames.BEAM, frames.COLUMN, frames.RESTRAINED_BEAM, frames.PORTAL, frames.two_bays(0)]


def test_the_fibres_have_the_properties_of_the_plates():
    layers = frames.IPE_300.layers
    found = layers.areas.sum(), layers.inertia, layers.areas @ abs(layers.levels)
    assert found == pytest.approx((5188, 7.999e7, 602_098), rel=2e-4)
    tube = layers_of([outlines.circle(100), outlines.circle(90)])
    assert tube.inertia == pytest.approx(np.pi * (100**4 - 90**4) / 64, rel=5e-3)


@pytest.mark.parametrize("frame", [*SHEET, CANTILEVER, CLAMPED])
def test_halving_the_mesh_and_the_step_moves_no_collapse(frame):
    coarse, fine = frame.run(), frame.run(fineness=2)
    assert (coarse.collapsed, fine.collapsed, coarse.end) == (True, True, pytest.approx(fine.end, abs=3))


@pytest.mark.parametrize(("frame", "hinges"), [(CANTILEVER, 600), (CLAMPED, 690.6)])
def test_a_mechanism_does_not_survive_by_folding(frame, hinges):
    """The last hinge forms where k_y is the moment over the plastic one."""
    run = frame.run()
    assert (run.ending, 20 + run.end) == (Ending.MECHANISM, pytest.approx(hinges + 3, abs=3))


def test_a_straight_column_buckles_at_its_tangent_modulus():
    assert 20 + frames.COLUMN._replace(leaning=0).run().end == pytest.approx(546.9, abs=3)


def test_a_column_in_two_parts_has_one_bow():
    joints = [*frames.COLUMN.joints, Joint((0, 2500), FREE)]
    parts = frames.COLUMN._replace(joints=joints, bars=[(0, 2, frames.HEB_200), (1, 2, frames.HEB_200)])
    assert parts.run().end == pytest.approx(frames.COLUMN.run().end, abs=0.5)


def test_a_column_through_two_storeys_bows_to_both_sides():
    joints = [Joint((0, 0), PINNED), *(Joint((0, y), (True, False, False)) for y in (6000, 12000))]
    bars = [(0, 1, frames.HEB_200), (1, 2, frames.HEB_200)]
    tall = HeatedFrame(joints, bars, Loading([(2, 0, -800e3, 0)]), leaning=1)
    assert tall.run().end == pytest.approx(frames.COLUMN.run().end, abs=0.5)


def test_a_restrained_beam_hangs_as_a_rope():
    state = frames.state_at(frames.RESTRAINED_BEAM.run((20, 810)), 800)
    pull, sag = state.reactions[1, 0], -state.shifts[:, 1].min()
    assert state.forces[7, 1, 2] + pull * sag == pytest.approx(108e6, rel=0.01)
    assert pull <= 0.11 * 355 * 5188


def test_a_solver_that_merely_stops_has_found_no_collapse(monkeypatch):
    monkeypatch.setattr(runs, "_FEW_MOVES", 1)
    monkeypatch.setattr(runs, "_MANY_MOVES", 1)
    run = frames.PORTAL.run()
    assert (run.ending, run.collapsed) == (Ending.UNDECIDED, False)
