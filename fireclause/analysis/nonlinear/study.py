"""All runs of one frame in one fire, and the one that decides."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from fireclause.analysis.frames import analysed
from fireclause.analysis.nonlinear.loadings import LoadCase, load_cases
from fireclause.analysis.nonlinear.members import fibre_member
from fireclause.analysis.nonlinear.steel import carbon_steel
from fireclause.analysis.nonlinear.temperatures import Temperatures, course_of, temperatures
from fireclause.engine.nodes import Facts
from fireclause.errors import Refusal
from fireclause.model.base import Setting
from fireclause.model.frame import Frame
from fireclause.numerics.frames import axis
from fireclause.numerics.nonlinear.lines import Lines
from fireclause.numerics.nonlinear.mesh import Mesh
from fireclause.numerics.nonlinear.runs import Problem, Run, State, runs_of
from fireclause.numerics.stiffness import Array

MOST_LOAD_CASES = 200
_LEANING = {0: "", 1: ", leaning right", -1: ", leaning left"}


class Trial(NamedTuple):
    label: str
    case: LoadCase
    run: Run


class Study(NamedTuple):
    """`asked` is the time for which the frame must stand. To burnout it includes the cooling."""

    mesh: Mesh
    lines: Lines
    temperatures: Temperatures
    trials: list[Trial]
    asked: float
    deciding: Trial

    def deflection(self, run: Run, bar: int) -> Array:
        """In each state, with the imperfections."""
        shifts = np.array([state.shifts for state in run.states])
        return self.lines.deflection(bar, run.points - self.mesh.points + shifts)

    def states(self) -> Iterator[tuple[Trial, State]]:
        """All up to the time that is asked."""
        return ((trial, state) for trial in self.trials for state in trial.run.states if state.time <= self.asked)


class Unfit(NamedTuple):
    """The members that keep a frame from the nonlinear analysis."""

    names: list[str]


def study_of(frame: Frame, exposure: Facts, setting: Setting) -> Study | Unfit:
    """Raises `Refusal`."""
    key = Study, frame.block, exposure.key
    if key not in setting.memo:
        setting.memo[key] = _studied(frame, exposure, setting)
    found: Study | Unfit = setting.memo[key]
    return found


def _studied(frame: Frame, exposure: Facts, setting: Setting) -> Study | Unfit:
    analysis = analysed(frame, setting)
    scopes = [analysis.scope(index, exposure) for index in range(len(frame.member))]
    members, courses, unfit = [], [], []
    for written, scope in zip(frame.member, scopes, strict=True):
        member = fibre_member(written, scope, setting.book) if scope["t"].value else None
        if member and (course := course_of(written, scope, member.layers)):
            members.append(member)
            courses.append(course)
        else:
            unfit.append(written.name)
    if unfit:
        return Unfit(unfit)
    if len(cases := load_cases(analysis)) > MOST_LOAD_CASES:
        message = f"{len(cases)} combinations and patterns are more than the {MOST_LOAD_CASES} of a nonlinear analysis"
        raise Refusal(message, frame.block.place_of("analysis"))
    required, to_the_end = round(max(scope["t"].value for scope in scopes), 6), bool(scopes[0]["burnout"].value)
    heat = temperatures(courses, scopes, required, to_the_end)
    mesh = Mesh(frame.joints, frame.bars, [_peaks(frame, bar, cases) for bar in range(len(members))])
    if (key := (Trial, frame.block, heat.heating.times.tobytes(), heat.heating.theta.tobytes())) not in setting.memo:
        wanted = [(case, side) for case in cases for side in ((0,) if frame.imperfections == "none" else (1, -1))]
        problems = [Problem(mesh, members, carbon_steel(), heat.heating, case.loading, side) for case, side in wanted]
        results = setting.executor.map(runs_of, problems) if setting.executor else map(runs_of, problems)
        setting.memo[key] = [
            Trial(case.label + _LEANING[side] + ", other bows" * number, case, run)
            for (case, side), runs in zip(wanted, results, strict=True)
            for number, run in enumerate(runs)
        ]
    asked = max(round(float(heat.heating.times[-1]), 6), required) if to_the_end else required
    return Study(mesh, Lines(mesh), heat, setting.memo[key], asked, _deciding(setting.memo[key], asked))


def _deciding(trials: list[Trial], asked: float) -> Trial:
    """The first to collapse too early. Else the first to end, and of equals the one that is strained the most."""
    early = [trial for trial in trials if trial.run.collapsed and trial.run.end < asked]
    return min(early or trials, key=lambda trial: (trial.run.end, trial.run.share, -_strain(trial.run)))


def _peaks(frame: Frame, bar: int, cases: list[LoadCase]) -> list[float]:
    """Where the moment may have a sharp peak, which needs a node: at a point load, and within a short line load."""
    length = axis(frame.joints, frame.bars[bar])[0]
    places = {point.at for case in cases for point in case.loading.points if point.bar == bar}
    for line in (line for case in cases for line in case.loading.lines if line.bar == bar):
        if line.end - line.start < 0.9 * length:
            places |= {line.start, (line.start + line.end) / 2, line.end}
    return sorted(places)


def _strain(run: Run) -> float:
    return round(max((float(abs(state.strains).max()) for state in run.states), default=0), 6)
