"""The temperature field of a section, and the record of how it was solved."""

from fireclause.engine import Law, condition, declare, limit, rule, shown
from fireclause.numerics.temperature_fields import (
    Field,
    Mesh,
    cell_size,
    converges,
    imbalance,
    nodes,
    solve,
    time_steps,
)
from fireclause.rules.mechanics import MECHANICS

declare(
    heating=("", "how the steel temperature is found", "Ermittlung der Stahltemperatur"),
    mesh=("", "mesh of the section", "Netz des Querschnitts"),
    field=("", "temperature field", "Temperaturfeld"),
    d_cover=("mm", "thickness of the cover", "Dicke der Umhüllung"),
    lambda_core=("W/mK", "conductivity of the section", "Wärmeleitfähigkeit des Querschnitts", "lambda"),
    C_core=("J/m3K", "heat capacity of the section", "Wärmekapazität des Querschnitts", "C"),
    lambda_cover=("W/mK", "conductivity of the cover", "Wärmeleitfähigkeit der Umhüllung"),
    C_cover=("J/m3K", "heat capacity of the cover", "Wärmekapazität der Umhüllung"),
    Delta_t_field=("s", "longest time step of the field", "längster Zeitschritt des Feldes", "Δt_max"),
    n_nodes=("-", "nodes of the mesh, without mirrored parts", "Knoten des Netzes, ohne gespiegelte Teile"),
    s_mesh=("mm", "size of the cells", "Größe der Elemente"),
    n_steps=("-", "time steps", "Zeitschritte"),
    energy_error=("-", "error of the energy balance", "Fehler der Energiebilanz"),
)

CONDUCTION = "heat conduction"


@condition("a temperature field is computed", "ein Temperaturfeld wird berechnet")
def by_field(heating: str | None, method: str | None) -> bool:
    return heating == "field" or method == "advanced"


@condition("a cover lies on the section", "der Querschnitt ist umhüllt")
def covered(steel_protection: str | None) -> bool:
    return steel_protection is not None


@limit(
    MECHANICS,
    CONDUCTION,
    "the temperature field must converge, with its energy in balance within 2 %",
    "das Temperaturfeld muss konvergieren, mit einer Energiebilanz innerhalb von 2 %",
)
def converged(field: Field, t: float) -> bool:
    return converges(field, t) and imbalance(field, t) <= 0.02


@rule(MECHANICS, CONDUCTION, empirical=True)
def Delta_t_field(t_sample: float | None) -> float:
    """No point of a recorded fire is stepped over."""
    if t_sample is None:
        return 30
    return min(t_sample, 30)


@rule(MECHANICS, CONDUCTION, when=~covered)
def field(mesh: Mesh, h_net: Law, Delta_t_field: float, lambda_core: Law, C_core: Law) -> Field:
    """From 20 °C. Faces that the fire does not reach, and those of a cavity, are adiabatic."""
    return solve(mesh, h_net, Delta_t_field, lambda_core, C_core)


@rule(MECHANICS, CONDUCTION, when=covered)
def field__covered(
    mesh: Mesh, h_net: Law, Delta_t_field: float, lambda_core: Law, C_core: Law, lambda_cover: Law, C_cover: Law
) -> Field:
    """From 20 °C, with the cover in full contact. Faces that the fire does not reach are adiabatic."""
    return solve(mesh, h_net, Delta_t_field, lambda_core, C_core, lambda_cover, C_cover)


@shown(MECHANICS, CONDUCTION, when=by_field)
def n_nodes(mesh: Mesh) -> float:
    return nodes(mesh)


@shown(MECHANICS, CONDUCTION, when=by_field)
def s_mesh(mesh: Mesh) -> float:
    return cell_size(mesh)


@shown(MECHANICS, CONDUCTION, when=by_field)
def n_steps(field: Field, t: float) -> float:
    return time_steps(field, t)


@shown(MECHANICS, CONDUCTION, when=by_field)
def energy_error(field: Field, t: float) -> float:
    """The heat stored, against the integral of the flux through the surface."""
    return imbalance(field, t)
