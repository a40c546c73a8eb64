"""The mesh of each shape of steel section."""

from fireclause.numerics import outlines
from fireclause.numerics.meshes import Mesh, profile, radial


def steel(
    shape: str,
    b: float,
    h: float,
    d: float,
    t_w: float,
    t_f: float,
    r: float,
    n_sides: float,
    n_edges: float,
    cover: float,
) -> Mesh:
    """Sizes that a shape lacks are 0. Only the flat faces of I sections, tubes and flats can be covered."""
    if shape in ("round", "CHS"):
        return radial(d / 2 - t_w if t_w else 0, d / 2, cover)
    size = _cell_for(b, h, t_w, cover)
    if shape == "I":
        return profile([outlines.i_section(b, h, t_w, t_f, r)], (0, b / 2), (2, n_edges), True, cover, size)
    if shape == "tee":
        return profile([outlines.tee(b, h, t_w, t_f, r)], (0, 0), (2, 2), False, cover, size)
    if shape == "RHS":
        return tube(b, h, t_w, 1.5 * t_w, t_w, n_sides, n_edges, cover)
    return profile(
        [outlines.rectangle(-b / 2, -h / 2, b / 2, h / 2)], (h / 2, b / 2), (n_sides, n_edges), True, cover, size
    )


def tube(b: float, h: float, t_w: float, r_o: float, r_i: float, n_sides: float, n_edges: float, cover: float) -> Mesh:
    size = min(_cell_for(b, h, t_w, cover), 2 * t_w)
    return profile(
        outlines.hollow(b, h, t_w, r_o, r_i), (h / 2 - r_o, b / 2 - r_o), (n_sides, n_edges), True, cover, size
    )


def rolled(
    shape: str,
    b: float,
    h: float,
    t_w: float,
    t_f: float,
    r: float,
    r_toe: float,
    slope: float,
    n_edges: float,
    cover: float,
) -> Mesh:
    """An angle is heated all round."""
    ring, size = outlines.rolled(shape, b, h, t_w, t_f, r, r_toe, slope), min(_cell_for(b, h, t_w, cover), t_w)
    if shape == "angle":
        return profile([ring], (0, 0), (2, 2), False, cover, size, mirrored_x=False)
    return profile([ring], (0, b / 2), (2, n_edges), True, cover, size, mirrored_x=shape == "I")


def unequal_i(
    h: float,
    t_w: float,
    b_top: float,
    t_top: float,
    b_bottom: float,
    t_bottom: float,
    n_edges: float,
    top_exposed: float,
    cover: float,
) -> Mesh:
    """A mesh with one covered edge has it at the bottom, so a covered top flange turns the section over."""
    top, bottom = (b_top, t_top), (b_bottom, t_bottom)
    if n_edges == 1 and not top_exposed:
        top, bottom = bottom, top
    b = max(b_top, b_bottom)
    ring, size = outlines.unequal_i(h, t_w, *top, *bottom), min(_cell_for(b, h, t_w, cover), 2 * min(t_top, t_bottom))
    return profile([ring], (0, b / 2), (2, n_edges), False, cover, size)


def _cell_for(b: float, h: float, t_w: float, cover: float) -> float:
    """The size of the cells of a steel section. A solid one has no `t_w`."""
    return max(min(t_w or min(b, h) / 4, 8) / (1 if cover else 2), (b + h) / (100 if cover or not t_w else 400))
