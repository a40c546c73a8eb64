"""The lining of one face, as the timber guideline sees it."""

from collections.abc import Sequence
from itertools import takewhile

from fireclause.model.timber.build_up import Course

MASS_TIMBER = {"construction_own": 4.0, "timber_build": "mass", "cavity_filled": True}
_ANCHORAGE = 10  # mm in the timber, by EN 1995-1-2 3.4.3.4(4)


def cover(
    boards: Sequence[Course],
    joints: str = "open",
    tested: float | None = None,
    failure_time: float | None = None,
    fastener_length: float | None = None,
) -> dict[str, object]:
    """By symbol. The boards count from the fire."""
    resisting = list(takewhile(_resists_fire, boards))[:2]
    first, second, *_ = *(board.thickness for board in resisting), 0.0, 0.0
    behind = boards[1] if len(resisting) == 1 < len(boards) else None
    is_panel = behind and behind.family == "wood" and behind.material != "wood" and (behind.density or 0) >= 500
    is_loose = fastener_length and fastener_length < sum(board.thickness for board in boards) + _ANCHORAGE
    materials = {board.material for board in resisting}
    return {
        "n_boards": float(len(boards)),
        "starts_with_gypsum": bool(boards) and boards[0].family != "wood" and boards[0].is_board,
        "cover_boards": " and ".join(sorted(materials)) or "none",
        "cover_joints": joints,
        "h_cover_1": first,
        "h_cover_2": second,
        "h_cover_panel": behind.thickness if behind and is_panel else 0.0,
        "t_ch_tested": tested,
        "t_cover_fails": 0.0 if is_loose else failure_time,
    }


def _resists_fire(board: Course) -> bool:
    return board.material == "gypsum_F" or (board.material == "gypsum_fibre" and (board.density or 0) >= 1100)
