"""What the rules learn of one member from the nonlinear analysis of its frame."""

from math import floor

import numpy as np

from fireclause.analysis.frames import Analysis, analysed
from fireclause.analysis.nonlinear.cases import Moment, moments_of
from fireclause.analysis.nonlinear.study import Study, Unfit, study_of
from fireclause.engine.nodes import CASE, Facts, Node, Origin
from fireclause.model.base import Setting, assumed, from_file
from fireclause.model.frame import Frame
from fireclause.rules.en1993_1_2.collapse import DEFLECTION_LIMIT

_MOST_NAMED = 6


def member_facts(frame: Frame, index: int, exposure: Facts, setting: Setting) -> Facts:
    """Where the frame is unfit, the member keeps the cold forces. Raises `Refusal`."""
    analysis, study, member = analysed(frame, setting), study_of(frame, exposure, setting), frame.member[index]
    if isinstance(study, Unfit):
        facts = analysis.facts(index, exposure)
        names = ", ".join(study.names[:_MOST_NAMED]) + ", …" * (len(study.names) > _MOST_NAMED)
        facts.inputs += analysis.inputs({"unfit_members": names})
        return facts
    facts = member.described(setting)
    geometry = analysis.geometry(index)
    facts.inputs += analysis.inputs(geometry | {"restraint_left_out": False, "l_sway": 0.0, "t_to_stand": study.asked})
    facts.inputs += analysis.inputs(_deflection(study, index) | {"unbraced_frame": analysis.is_unbraced})
    words = f"frame {frame.name}, {study.deciding.label}"
    facts.inputs += [from_file(symbol, value, frame.block.place, words) for symbol, value in _end(study, index).items()]
    is_strut = geometry["hinged_ends"] == 2 and _is_strut(analysis, index)
    moments = moments_of(study, index, is_strut=is_strut, sign_matters=member.sign_matters)
    loads = [node for load in member.load for node in load.inputs(setting)]
    loads += [node for node in facts.inputs if node.symbol == "s_loaded" and analysis.has_areas(index)]
    required = analysis.scope(index, exposure)["t"].value
    cases = [
        _case(frame, each, min(each.time, required), loads, facts.parts + exposure.parts)
        for each in moments or [Moment(study.deciding, 0.0, None, 0.0, 0.0, 0.0, 0.0)]
    ]
    return member.under(facts, cases, setting)


def _is_strut(analysis: Analysis, index: int) -> bool:
    """Whether nothing but its own bow bends a bar with two hinges."""
    member = analysis.frame.member[index]
    diagrams = analysis.cold.solution.loaded[index].values()
    is_bent = any(abs(each.at(*station)[1]) > 1e-3 for each in diagrams for station in each.stations())
    is_turned = bool(abs(analysis.cold.solution.starts[:, index, 1:]).max(initial=0) > 1)
    return not (is_bent or is_turned or member.block.get("heating"))


def _end(study: Study, index: int) -> dict[str, object]:
    run = study.deciding.run
    time = floor(run.end * 100 + 1e-6) / 100 if run.end < study.asked else max(floor(run.end * 100) / 100, study.asked)
    theta = round(float(study.temperatures.at(run.end, index)), 1)
    peak = round(float(study.temperatures.peak(np.array(study.asked), index)), 1)
    return {"run_ending": str(run.ending), "t_run": time, "theta_run": theta, "theta_peak_run": peak}


def _deflection(study: Study, index: int) -> dict[str, object]:
    """The greatest up to the time that is asked, and when it first passes its limit."""
    greatest, passing = 0.0, []
    length = study.lines.length(index)
    for trial in (trial for trial in study.trials if trial.run.states):
        times = np.array([state.time for state in trial.run.states])
        sizes = study.deflection(trial.run, index)
        greatest = max(greatest, sizes[times <= study.asked].max())
        if (beyond := np.flatnonzero(sizes > length / DEFLECTION_LIMIT)).size:
            around = slice(max(beyond[0] - 1, 0), beyond[0] + 1)
            passing.append(float(np.interp(length / DEFLECTION_LIMIT, sizes[around], times[around])))
    values: dict[str, object] = {"w_run": round(float(greatest), 1), "L_line": round(length, 1)}
    values["line_is_free"] = study.lines.has_free_end(index)
    if passing:
        values["t_at_limit"] = round(min(passing), 2)
        values["theta_at_limit"] = round(float(study.temperatures.at(min(passing), index)), 1)
    return values


def _case(frame: Frame, moment: Moment, time: float, loads: list[Node], parts: list[Facts]) -> Facts:
    """The case takes the member's `parts` as its own, so that they heat for its time."""
    place, name = frame.block.place, f"frame {frame.name}"
    factors = [node for nodes in moment.trial.case.combination.inputs.values() for node in nodes]
    forces = {"N_fi": moment.normal, "V_z_fi": moment.shear, "M_y_fi": moment.moment}
    inputs = [
        Node(symbol, size, Origin("input", str(place), name), (*loads, *factors)) for symbol, size in forces.items()
    ]
    values = {"basis": "actions", "span_loaded": False, "diagram": "unknown", "strain_c": moment.strain}
    values |= {} if moment.theta is None else {"theta_cooled": moment.theta}
    inputs += [from_file(symbol, value, place, name) for symbol, value in values.items()]
    inputs += [assumed(symbol, 0.0, place, "the loads act in its plane") for symbol in ("M_z_fi", "V_y_fi")]
    inputs.append(assumed("t", time, place, "a moment of the heated analysis"))
    label = f"{moment.trial.label}, heated for {round(moment.time, 2):g} min"
    label += ", pulled" * (moment.normal > 0) + ", hogging" * (moment.moment < 0)
    return Facts(inputs, list(parts), label, (CASE,))
