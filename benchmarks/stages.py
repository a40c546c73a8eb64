"""`python -m benchmarks.stages check FILE…` runs a command, and prints which stage has what share of its time."""

import gc
import os
import signal
import sys
import time
from collections import Counter
from contextlib import redirect_stdout, suppress

from fireclause.cli import main

# A sample counts for the innermost of these functions that is running.
STAGES = {
    "read_inputs": "Reading the files",
    "read_plan": "Building the models",
    "job": "Gathering inputs and load cases",
    "_surveys": "The fast way: all cases, and both searches",
    "assess": "The plain way: the cases that matter",
    "_scrutinise": "The guards on the inputs",
    "record": "The trace and the ledger",
    "_rendered": "Writing the result",
}
seconds: Counter[str] = Counter()
last = time.perf_counter()


def sample(_, frame):
    global last
    while frame and frame.f_code.co_name not in STAGES:
        frame = frame.f_back
    now = time.perf_counter()
    seconds[STAGES[frame.f_code.co_name] if frame else "Starting, and the rest"] += now - last
    last = now


gc.set_threshold(5_000, 10**6)  # as the program has it
signal.signal(signal.SIGALRM, sample)
signal.setitimer(signal.ITIMER_REAL, 0.002, 0.002)
with open(os.devnull, "w") as nowhere, redirect_stdout(nowhere), suppress(SystemExit):
    main(sys.argv[1:])
signal.setitimer(signal.ITIMER_REAL, 0)
for stage, spent in seconds.most_common():
    print(f"{100 * spent / seconds.total():3.0f} %  {spent:5.1f} s  {stage}")
