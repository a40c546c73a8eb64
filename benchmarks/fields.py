"""A timber section of about 2,000 nodes for 60 minutes, beside scikit-fem on the same mesh and to the same accuracy."""

import numpy as np
import skfem
from scipy.sparse import diags
from skfem.helpers import dot, grad

from benchmarks.measuring import Row, best
from fireclause.numerics import meshes
from fireclause.numerics.conduction import GRID, Field, Material, _tabulated
from fireclause.validation import element

MINUTES = 60
MEMBER = "member M { material: GL24h; section: rect(160 mm, 200 mm); method: advanced }\nrequire R60 for M"
PEER_STEPS = (30, 20, 15, 10, 6, 4, 3, 2, 1)  # s; it gets the longest that is as accurate as ours


@skfem.BilinearForm
def conduction(u, v, w):
    return w.k * dot(grad(u), grad(v))


def peer(mesh: meshes.Mesh, material: Material, flux, step: float) -> np.ndarray:
    """The same scheme in enthalpy form, with scikit-fem's assembly and solver, in equal steps."""
    basis = skfem.Basis(
        skfem.MeshTri(mesh.points.T.copy() / 1e3, mesh.triangles.T.copy()), skfem.ElementTriP1(), intorder=1
    )
    conductivities, enthalpies = _tabulated(material)
    slopes, volumes, lengths = np.diff(enthalpies), mesh.areas[0] / 1e6, mesh.exposed / 1e3
    older = old = np.full(len(volumes), np.interp(20, GRID, enthalpies))
    for number in range(1, round(60 * MINUTES / step) + 1):
        minutes, masses = number * step / 60, volumes / step * (1.5 if number > 1 else 1)
        known, enthalpy = old + (old - older) / 3, 2 * old - older
        theta = np.interp(enthalpy, enthalpies, GRID)
        for _ in range(10):
            capacity = slopes[np.clip((theta - GRID[0]).astype(int), 0, len(slopes) - 1)]
            matrix = conduction.assemble(basis, k=np.interp(basis.interpolate(theta), GRID, conductivities))
            heat = lengths * flux(minutes, theta)
            softening = (heat - lengths * flux(minutes, theta + 0.1)) / 0.1
            change = skfem.solve(
                matrix + diags(masses * capacity + softening), heat - matrix @ theta - masses * (enthalpy - known)
            )
            enthalpy, linear = enthalpy + capacity * change, theta + change
            theta = np.interp(enthalpy, enthalpies, GRID)
            if abs(theta - linear).max() < 1 and abs(change).max() < 10:
                break
        older, old = old, enthalpy
    return theta


def measure() -> list[Row]:
    laws = element(MEMBER)
    mesh, flux = laws["mesh"].value, laws["h_net"].value
    material = Material(laws["lambda_core"].value, laws["C_core"].value)

    def ours(**options: float) -> np.ndarray:
        return Field(mesh, [material], flux, **options).at(MINUTES)

    def error(found: np.ndarray, converged: np.ndarray) -> float:
        return float(np.sqrt(np.mean((found - converged) ** 2)))

    our_error, converged = error(ours(), ours(tolerance=0.02, longest=1)), peer(mesh, material, flux, 1)
    step = next(step for step in PEER_STEPS if error(peer(mesh, material, flux, step), converged) <= our_error)
    mine, theirs = best(ours, 3), best(lambda: peer(mesh, material, flux, step), 1)
    detail = f"{mine:.2f} s and {theirs:.1f} s; {len(mesh.points)} nodes, error {our_error:.2f} K"
    return [Row("A timber field: times as fast as scikit-fem", theirs / mine, "at least", 5, detail)]
