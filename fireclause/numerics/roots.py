"""The point at which something stops holding."""

from collections.abc import Callable
from math import floor

GUESSES = 14  # after so many points, a bracket is only halved


class Bracket:
    """Closes in on the last whole number from `low` to `high` at which something holds.

    That may turn in a jump, and need not have a reserve, which rules out the usual root finders.

    It always ends: each point lies strictly between the last that held and the first that did not, and after
    `GUESSES` points in their middle. So there are at most `GUESSES + log2(high - low + 2) + 1` points.
    """

    def __init__(self, start: int, low: int, high: int) -> None:
        self.next = min(max(start, low), high)
        self.closed = False
        self._low, self._high = low, high
        self._holds_at, self._fails_at = low - 1, high + 1
        self._tried = 0
        self._last_reserve: tuple[int, float] | None = None

    @property
    def last_holding(self) -> int | None:
        return self._holds_at if self._holds_at >= self._low else None

    def narrow(self, holds: bool, reserve: float | None) -> None:
        """Takes the answer for `next`. The reserve, if one is known, passes through zero where it stops holding."""
        if holds:
            self._holds_at = self.next
        else:
            self._fails_at = self.next
        self._tried += 1
        self.closed = self._fails_at - self._holds_at == 1
        aim = self._aim(reserve) if self._tried < GUESSES else (self._holds_at + self._fails_at) / 2
        self.next = min(max(floor(aim), self._holds_at + 1), self._fails_at - 1)

    def _aim(self, reserve: float | None) -> float:
        """The next point. The numbers here are rules of thumb: they decide how soon the bracket closes, not where."""
        here, low = self.next, self._low
        root = self._secant(reserve)
        if self._fails_at > self._high:
            # All has held so far. Aim a little past the root, but at no more than about twice as far.
            far = 2 * here + (self._high - low) / 50
            return min(far, root + (root - here) / 10 + 1 if root and root > here else 1.3 * here + 100)
        if self._holds_at < low:
            # Nothing has held so far. Without a reserve, it most likely never does.
            if self._tried >= (6 if reserve is not None else 2):
                return low
            return root if root and low < root < here and self._tried < 4 else (low + 3 * here) / 4
        if root is not None and self._holds_at <= root <= self._fails_at:
            return root
        return (self._holds_at + self._fails_at) / 2

    def _secant(self, reserve: float | None) -> float | None:
        """Where the line through this reserve and the one before reaches zero."""
        if reserve is None:
            return None
        before, self._last_reserve = self._last_reserve, (self.next, reserve)
        if before is None or before[1] == reserve:
            return None
        return self.next - reserve * (self.next - before[0]) / (reserve - before[1])


def first_root(law: Callable[[float], float], high: float) -> float:
    """Where a law that is negative just above 0 reaches zero, or `high` if it does not before."""
    low = 0.0
    for _ in range(40 if law(high) > 0 else 0):
        middle = (low + high) / 2
        low, high = (low, middle) if law(middle) > 0 else (middle, high)
    return high
