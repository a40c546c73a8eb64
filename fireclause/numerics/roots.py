"""The point at which something stops holding."""

from collections.abc import Callable

# Whether it holds at x, and a reserve that passes through zero where it stops holding, if one is known.
Probe = Callable[[float], tuple[bool, float | None]]


def last_holding(
    probe: Probe, start: float, low: float, high: float, tolerance: float
) -> tuple[float | None, float | None]:
    """The last x found to hold and the first found not to, at most `tolerance` apart; None beyond the bounds.

    The probe must turn only once. It may jump, and need not have a reserve, which rules out the usual root finders.
    Secants guess the next point; where they stall the bracket is halved.
    """
    good: float | None = None
    bad: float | None = None
    known: list[tuple[float, float]] = []
    x, stalls = start, 0
    while True:
        holds, reserve = probe(x)
        before = None if good is None or bad is None else bad - good
        good, bad = (x, bad) if holds else (good, x)
        if good == high or bad == low or (good is not None and bad is not None and bad - good <= tolerance):
            return good, bad
        guess = None
        if reserve is not None:
            known.append((x, reserve))
            guess = _secant(known)
        if bad is None:
            far = min(high, 2 * x + (high - low) / 50)
            x = min(far, guess + (guess - x) / 20 + tolerance) if guess and guess > x else min(far, 1.3 * x + 1)
            x = min(x, high)
        elif good is None:
            stalls += 1
            x = guess - tolerance if guess and low + tolerance < guess < x and stalls < 4 else (low + 3 * x) / 4
            x = x if stalls < 6 and (reserve is not None or stalls < 2) else low
        else:
            stalls = stalls + 1 if before and bad - good > before / 2 else 0
            if guess is None or not good <= guess <= bad or stalls > 2:
                x = (good + bad) / 2
            else:
                # Aim just past the root, so that the bracket closes from both sides.
                x = guess + (0.4 if holds else -0.4) * tolerance
                x = min(max(x, good + tolerance / 2), bad - tolerance / 2)


def _secant(known: list[tuple[float, float]]) -> float | None:
    if len(known) < 2:
        return None
    (x_0, y_0), (x_1, y_1) = known[-2:]
    return None if y_0 == y_1 else x_1 - y_1 * (x_1 - x_0) / (y_1 - y_0)


def first_root(law: Callable[[float], float], high: float) -> float:
    """Where a law that is negative just above 0 reaches zero, or `high` if it does not before."""
    low = 0.0
    for _ in range(40 if law(high) > 0 else 0):
        middle = (low + high) / 2
        low, high = (low, middle) if law(middle) > 0 else (middle, high)
    return high
