"""The solver against closed forms, and the meshes against the sections' own properties."""

from math import erfc, exp, log2, pi, sqrt

import numpy as np
import pytest

from fireclause.numerics import conduction, meshes, temperature_fields
from fireclause.numerics.conduction import Field, Material
from fireclause.numerics.isolines import hotter_than
from fireclause.validation import element

PLAIN = Material(lambda _: 1.0, lambda _: 1e6)


def convection(_, theta):
    return 50 * (1000 - theta)


def half_space(depth, seconds):
    """The share of the gas's rise that is left, under convection. Carslaw and Jaeger, 2.7."""
    reach = sqrt(1e-6 * seconds)
    x = depth / 1000 / (2 * reach)
    return 1 - erfc(x) + exp(50 * depth / 1000 + (50 * reach) ** 2) * erfc(x + 50 * reach)


def error(size, **options):
    """In a corner, whose solution is the product of two half spaces."""
    lines = np.arange(0, 97, size, dtype=float)
    mesh = meshes.rectilinear(lines, lines, lambda at: at.min(axis=1) < 1e-6)
    theta = Field(mesh, [PLAIN], convection, start=0, **options).at(4)
    return max(
        abs(found - 1000 * (1 - half_space(x, 240) * half_space(y, 240)))
        for (x, y), found in zip(mesh.points, theta, strict=True)
    )


def test_the_error_falls_with_the_square_of_the_cell_size():
    coarse, middle, fine = (error(size, tolerance=0.005) for size in (8, 4, 2))
    assert [log2(coarse / middle), log2(middle / fine)] == pytest.approx([2, 2], abs=0.15)


def test_the_error_falls_with_the_square_of_the_time_step():
    mesh = meshes.radial(0, 1)

    def lumped(longest):
        field = Field(
            mesh, [Material(lambda _: 1e4, lambda _: 1e7)], convection, start=0, tolerance=1e3, longest=longest
        )
        index = field.index(3)
        return abs(field.temperatures[index][0] - 1000 * (1 - exp(-field.seconds[index] / 100)))

    assert log2(lumped(4) / lumped(2)) == pytest.approx(2, abs=0.3)


def test_a_sharp_peak_of_the_heat_capacity_is_not_stepped_over():
    """A constant flux for 10 min brings 600 MJ/m³, of which the peak takes 100."""
    peaked = Material(lambda _: 1e4, lambda theta: 1e6 + 1e8 * (100 < theta < 101))
    field = Field(meshes.radial(0, 2), [peaked], lambda _, theta: 1000 + 0 * theta, start=0)
    assert field.at(10).mean() == pytest.approx(500, abs=0.1)


def test_an_unexposed_face_gives_off_heat():
    mesh = meshes.rectilinear(
        np.array([0.0, 1]), np.arange(0.0, 21), lambda at: at[:, 1] < 1e-6, cooled=lambda at: at[:, 1] > 19.99
    )
    theta = Field(mesh, [PLAIN], convection, cooling=lambda _, theta: 9 * (20 - theta)).at(200)
    assert theta.min() == pytest.approx(20 + 980 / (1 / 50 + 0.02 + 1 / 9) / 9, abs=0.05)


@pytest.mark.parametrize("exposed", ["all", "bottom, left, right", "left, top"])
@pytest.mark.parametrize(
    "section", ["IPE 100", "IPE 600", "HEM 300", "half(HEA 200)", "RHS 200x100x4", "flat(8 mm, 90 mm)", "CHS 60.3x4"]
)
@pytest.mark.parametrize("cover", [0, 0.5, 25, 70])
def test_a_mesh_has_the_area_and_the_perimeter_of_its_section(section, exposed, cover):
    scope = element(f"member M {{ material: S235; section: {section}; exposed: {exposed} }}\nrequire R30 for M")
    sizes = (scope[symbol].value for symbol in ("b", "h", "d", "t_w", "t_fl", "r", "n_sides", "n_edges"))
    mesh = temperature_fields.steel_mesh(scope["shape"].value, *sizes, cover)
    # The simple method heats a tube or bar with two exposed faces all round, but the mesh does not.
    halved = exposed == "left, top" and section.startswith(("RHS", "flat"))
    perimeter = scope["U_m"].value / 2 if halved else scope["U_m"].value
    copies = 2 ** sum(mesh.mirrored)
    assert copies * mesh.areas[0].sum() == pytest.approx(scope["A"].value, rel=0.004)
    if cover:
        assert not mesh.exposed[mesh.areas[0] > 0].any()
        assert copies * mesh.areas[1].sum() <= 1.01 * (scope["U_m"].value * cover + 2 * pi * cover**2)
    else:
        assert copies * mesh.exposed.sum() == pytest.approx(perimeter, rel=0.07 if halved else 0.004)


def test_an_isotherm_encloses_the_right_area():
    mesh = meshes.rectangle(100, 60, 2, 1)
    rings = [np.array(ring) for ring in hotter_than(mesh, mesh.points.sum(axis=1), 60)]
    areas = [abs(ring[:, 0] @ np.roll(ring[:, 1], 1) - ring[:, 1] @ np.roll(ring[:, 0], 1)) / 2 for ring in rings]
    assert areas == pytest.approx([200, 200])


def test_no_convergence_is_no_verdict(monkeypatch):
    monkeypatch.setattr(conduction, "MAX_STEPS", 5)
    text = (
        "member M { material: S235; section: round(33 mm); heating: field; forces fire { N: 1 kN } }\nrequire R30 for M"
    )
    assert "must converge" in str(element(text)["tension"].gaps)
    temperature_fields.solve.cache_clear()
