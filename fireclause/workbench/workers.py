"""Processes that do the jobs. To cancel a job is to end its process."""

import multiprocessing
import signal
import threading
from pathlib import Path
from typing import Any

from fireclause.checking import loading
from fireclause.errors import Diagnostic, FireclauseError, InputError, Refusal
from fireclause.workbench.jobs import JOBS, Answer, Jobs, Order


class Worker:
    """It does one job at a time. `progress` holds the parts of that job that are done, and their number."""

    def __init__(self, root: Path) -> None:
        self._root, self._turn = root, threading.Lock()
        self.progress = (0, 0)
        self._start()

    def do(self, job: str, order: Order) -> Answer:
        with self._turn:
            self.progress = (0, 0)
            if not self._process.is_alive():
                self._start()
            try:
                self._pipe.send((job, order))
                while isinstance(message := self._pipe.recv(), tuple):
                    self.progress = message
            except (EOFError, OSError):
                self._process.join()
                return {"cancelled": True}
            answer: Answer = message
            return answer

    def cancel(self) -> None:
        if self._turn.locked():
            self.stop()

    def stop(self) -> None:
        self._process.kill()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")  # as on Windows, and safe beside threads
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(self._root, theirs), daemon=True)
        self._process.start()
        theirs.close()


def _work(root: Path, pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server ends it
    loading.load()
    while True:
        try:
            job, order = pipe.recv()
        except EOFError:
            return
        pipe.send(_answer(job, Jobs(root, order, lambda done, total: pipe.send((done, total)))))


def _answer(job: str, jobs: Jobs) -> Answer:
    try:
        if jobs.is_outdated():
            return {"changed": True}
        answer = JOBS[job](jobs)
        return {"changed": True} if jobs.is_outdated() else answer
    except InputError as error:
        return errors(error.diagnostics)
    except Refusal as refusal:
        return errors([refusal.diagnostic()])
    except (FireclauseError, OSError) as error:
        return errors([Diagnostic(str(error))])
    except Exception as error:
        return errors([Diagnostic(f"internal error: {type(error).__name__}: {error!s:.200}. There is no verdict.")])


def errors(faults: list[Diagnostic]) -> Answer:
    return {"errors": [{"message": each.message, **(each.place._asdict() if each.place else {})} for each in faults]}
