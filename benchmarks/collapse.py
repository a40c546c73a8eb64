"""A portal that is heated until it collapses, beside one linear solve of the same mesh by PyNite."""

from benchmarks.measuring import Row, best
from fireclause.numerics.nonlinear.runs import STEP, Problem, runs_of
from fireclause.validation._heated_frames import PORTAL

FINE = 585.5  # °C, by OpenSees with 32 elements a member


def by_pynite(problem: Problem) -> None:
    from Pynite import FEModel3D

    mesh, model = problem.mesh, FEModel3D()
    model.add_material("steel", 210_000, 81_000, 0.3, 0)
    for bar, (layers, _, _) in enumerate(problem.members):
        model.add_section(f"s{bar}", layers.areas.sum(), layers.inertia, layers.inertia, layers.inertia)
    loads = mesh.loads(problem.loading)[0].reshape(-1, 3)
    for node, (x, y) in enumerate(mesh.points):
        held = mesh.joints[node].held if node < len(mesh.joints) else (False,) * 3
        model.add_node(f"n{node}", x, y, 0)
        model.def_support(f"n{node}", *held[:2], True, True, True, held[2])
        for direction, size in zip(("FX", "FY"), loads[node], strict=False):
            model.add_node_load(f"n{node}", direction, size)
    for element, (start, end) in enumerate(mesh.ends):
        model.add_member(f"m{element}", f"n{start}", f"n{end}", "steel", f"s{mesh.bar_of[element]}")
    model.analyze_linear(check_stability=False)


def measure() -> list[Row]:
    usual, tenfold = PORTAL.problem(), PORTAL.problem(fineness=10)._replace(step=STEP)
    ours, theirs = best(lambda: runs_of(usual)), best(lambda: by_pynite(usual))
    finer, error = best(lambda: runs_of(tenfold), 2), abs(20 + runs_of(usual)[0].end - FINE)
    detail = f"{ours:.2f} s and {theirs:.3f} s; {error:.1f} K from the fine result"
    return [
        Row("A portal to collapse: times one linear PyNite solve", ours / theirs, "at most", 60, detail),
        Row("Ten times its elements: times as long", finer / ours, "at most", 10, f"{finer:.2f} s and {ours:.2f} s"),
    ]
