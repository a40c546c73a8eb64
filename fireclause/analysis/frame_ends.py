"""How the ends of each member of a frame are held."""

from collections import Counter
from collections.abc import Sequence

from fireclause.numerics.frames import Bar, Joint


def ends_of(joints: Sequence[Joint], bars: Sequence[Bar]) -> list[dict[str, int]]:
    """For each bar, how many of its ends are of each kind, by the symbol of that kind."""
    ends = [list(zip(bar[:2], bar.hinged, strict=True)) for bar in bars]
    meeting = Counter(joint for both in ends for joint, _ in both)
    rigid = Counter(joint for both in ends for joint, hinged in both if not hinged)

    def kind(joint: int, hinged: bool) -> str:
        if meeting[joint] == 1 and not any(joints[joint].held):
            return "free_ends"
        passes_a_moment_on = not hinged and (joints[joint].held[2] or rigid[joint] > 1)
        return "clamped_ends" if passes_a_moment_on else "hinged_ends"

    kinds = ([kind(*end) for end in both] for both in ends)
    return [{symbol: both.count(symbol) for symbol in ("hinged_ends", "clamped_ends", "free_ends")} for both in kinds]
