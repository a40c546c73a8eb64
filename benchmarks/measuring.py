"""What the benchmarks share. They need a POSIX system."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from typing import NamedTuple


class Row(NamedTuple):
    work: str
    measured: float
    bound: str  # "at most" or "at least"
    target: float
    detail: str = ""

    @property
    def met(self) -> bool:
        return self.measured <= self.target if self.bound == "at most" else self.measured >= self.target


def python(*arguments: object) -> tuple[float, float]:
    """The seconds and the peak megabytes of a whole process."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        raise RuntimeError(f"{arguments} ended with {process.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def fireclause(*arguments: object) -> tuple[float, float]:
    return python("-m", "fireclause", *arguments)


def best(work: Callable[[], object], runs: int = 5) -> float:
    """The seconds of the fastest run."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)
