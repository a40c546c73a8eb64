"""Verifies a result: its steps in order, then its summaries, then its input files."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from fireclause.engine.rules import Role
from fireclause.result import Outcome, Result, Step
from fireclause.verification.equilibrium import hold_course, hold_equilibrium
from fireclause.verification.files import hold_files, is_stated
from fireclause.verification.findings import Differs, Findings, NotRecomputable, Revised, expect, named, require
from fireclause.verification.installed import Installed
from fireclause.verification.quoted import hold_quotation, hold_requirement
from fireclause.verification.searches import confirm_turn
from fireclause.verification.steps import Steps
from fireclause.verification.summaries import hold_summary, worst
from fireclause.version import __version__


def verify(outcome: Outcome, folders: list[Path], bundle: Mapping[str, bytes] | None = None) -> Findings:
    """`outcome` is as `saved.load` gives it. Its input files are looked for in the folders, or only in the `bundle`."""
    findings = Findings()
    steps = Steps(outcome, Installed(outcome))
    outdated = [line for step in outcome.steps if (line := _step(steps, step, findings))]
    sound = not findings.differences
    for result in outcome.results:
        with _noting(findings, f"{result.element} {result.requirement}", "summaries of elements"):
            hold_summary(steps, result)
            hold_requirement(steps, result)
        if sound:
            _searches(steps, result, findings)
    for statics in outcome.statics:
        with _noting(findings, f"the reactions of {statics.name}", "beams and frames, by equilibrium"):
            hold_equilibrium(statics)
        if statics.course:
            with _noting(findings, f"the run of {statics.name}", "nonlinear runs, by the equilibrium of their states"):
                hold_course(statics.course)
            why = "the stresses, the other runs and the time of collapse, which only the same solver can give again"
            findings.leave(f"{statics.name} {statics.requirement}", why)
    with _noting(findings, "the whole result"):
        require(re.fullmatch(r"\d+\.\d+\.\d+", outcome.version), f"`{outcome.version}` is no version")
        expect("its verdict", outcome.verdict, worst([result.verdict for result in outcome.results]))
        owned = {number for result in outcome.results for number in result.steps}
        require(len(owned) == len(outcome.steps), "it has steps that belong to no element")
    with _noting(findings, ""):
        hold_files(outcome, folders, findings, bundle)
    if outcome.version != __version__:
        # A new run has shown whether the corrections bear on this result. Without one, they may.
        if not findings.ran_again:
            findings.differences += outdated
            findings.remarks.append("Rules that were added since are not seen here. Check the project again.")
        findings.remarks.append(f"This is version {__version__}. The result is from {outcome.version}.")
    return findings


@contextmanager
def _noting(findings: Findings, what: str, counted_as: str = "") -> Iterator[None]:
    try:
        yield
    except Differs as difference:
        findings.differences.append(f"{what}: {difference}" if what else str(difference))
    except NotRecomputable as reason:
        findings.leave(what, str(reason))
    except RecursionError:
        findings.leave(what, "its laws are nested too deeply")
    else:
        if counted_as:
            findings.confirmed[counted_as] += 1


def _step(steps: Steps, step: Step, findings: Findings) -> str | None:
    """For a result of another version: why this version would not give the step, if it would not."""
    known, outdated = len(findings.differences), None
    is_data = not (steps.computed(step) or is_stated(step) or steps.role(step) == Role.SEARCH)
    with _noting(findings, named(step), "catalogue values and national parameters" if is_data else ""):
        hold_quotation(step)
        try:
            steps.installed.hold(step)
        except Revised as revision:
            if steps.outcome.version == __version__:
                raise
            findings.revised[f"{step.rule or step.symbol} ({step.source})"] = str(revision)
            if revision.may_change_values and not steps.is_still_so(step):
                outdated = f"{named(step)}: {revision}"
    if steps.computed(step) and len(findings.differences) == known:
        with _noting(findings, named(step), "formulas, limits and laws"):
            steps.recompute(step)
    return outdated


def _searches(steps: Steps, result: Result, findings: Findings) -> None:
    name = f"{result.element} {result.requirement}"
    searches: list[tuple[str, tuple[str, ...], object]] = [
        (f"{key} of {name}", ("t",), time)
        for key, time in (("resistance_time", result.resistance_time), ("holds_until", result.holds_until))
        if time is not None
    ]
    for step in map(steps.__getitem__, result.steps):
        if steps.role(step) == Role.SEARCH and step.symbol != "resistance_time":
            searches.append((named(step), steps.outcome.rules[step.rule].variables, step.value))
    for what, variables, point in searches:
        with _noting(findings, what, "times and critical temperatures"):
            if len(variables) != 1 or not isinstance(point, float) or point < 0:
                raise Differs("it is no result of a search")
            confirm_turn(steps, result, variables[0], point)
    for check in result.checks:
        if check.step is None:
            findings.leave(f"{check.name} of {name}", "a check without a value, which does not pass")
