"""The work of simulate, optimise and rules, by the same calls as the command line makes."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from ...common.cancelling import Cancelled
from ...common.records import require
from ...common.result_folder import ResultKind
from ...errors import FileError
from ...locale.translation import tr
from ...operation.notices import setup_notices
from ...operation.outcome import Outcome
from ...operation.plan import Plan
from ...operation.problem import Problem
from ...reports.element_tables import element_tables
from ...reports.long_run import compared
from ...reports.results import PLAN, RULES, SIMULATION, WITH_TABLES, write_simulation, write_subject
from ...reports.set_points import SetPointRow, set_point_rows
from ...reports.subject import Subject
from ...reports.summary import outcome_summary, subject_summary, unsaid
from ...solvers.planning import find_plan
from ...study.overrides import with_conditions, with_search
from ...study.study import Study
from ..model.documents import Documents
from ..model.plan_store import PlanStore, dated
from ..result_layers.features import place_of
from .call import Call
from .sources import crs_of, is_model, network_of, study_of

_FILES = {"OPTIMIZED_INP": "optimized.inp", "PLAN": "plan.json"}
_PRESSURES = {"id": str, "min_pressure": float, "max_pressure": float}
_PUMPS = {"hours": float, "starts": int, "energy_kwh": float, "pumped_m3": float}
_VIOLATIONS = {"id": str, "limit": str, "value": float, "bound": float, "message": str}
_SET_POINTS = {
    name: float if name in ("start_at", "stop_at", "value") else str for name in SetPointRow._fields
}


def run_simulation(call: Call) -> dict[str, Any]:
    problem = Problem(network_of(call), _study(call))
    has_tables = call.switch("TABLES")
    folder = call.folder(
        WITH_TABLES if has_tables else SIMULATION, [call.source, call.file("STUDY")]
    )
    notices = list(setup_notices(problem, problem.baseline))
    try:
        tables, notes = element_tables(problem.baseline, call.cancelled) if has_tables else ({}, [])
    except Cancelled:
        return {}
    notices += notes
    write_simulation(
        problem.baseline, problem.engine.name, notices, folder, call.switch("OVERWRITE"), tables
    )
    _tell(call, problem.baseline, outcome_summary(problem.baseline), notices)
    call.say(problem.engine.name)
    return {"OUTPUT": str(folder), **_outputs(call, problem, problem.baseline)}


def run_optimize(call: Call) -> dict[str, Any]:
    method = call.text("METHOD") or None
    study = with_search(_study(call), method=method, **call.numbers(slot_minutes=int))
    outputs = _search(call, replace(study, plan_kind="timetable"), PLAN)[1]
    return {**outputs, "SCHEDULE": str(Path(outputs["OUTPUT"], "schedule.csv"))}


def run_rules(call: Call) -> dict[str, Any]:
    given = call.numbers(min_pressure=float, reserve_pct=float, max_starts=int)
    study = with_conditions(study_of(call), max_starts_a_day=given.pop("max_starts", None), **given)
    plan, outputs = _search(call, replace(study, plan_kind="rules"), RULES)
    long_run, network = compared(plan), plan.problem.source
    rows = ((place_of(network, row.id, True), _cells(row)) for row in set_point_rows(plan))
    return {
        **outputs,
        "SAVING_PCT": long_run and long_run.saving_pct,
        "SAVING_A_YEAR": long_run and long_run.saving_a_year,
        **call.points("SET_POINTS", _SET_POINTS, crs_of(call.source), rows),
    }


def _cells(row: SetPointRow) -> list[object]:
    return [None if cell == "" else kind(cell) for kind, cell in zip(_SET_POINTS.values(), row)]


def _search(call: Call, study: Study, kind: ResultKind) -> tuple[Plan, dict[str, Any]]:
    network = network_of(call)
    given = call.numbers(seed=int, workers=int, time_limit_s=float, max_evaluations=int)
    study = with_search(study, **given)
    message = tr("A plan can be stored only in a model, not in an EPANET file.")
    require(is_model(call.source) or not call.switch("STORE_PLAN"), message)
    folder = call.folder(kind, [call.source, call.file("STUDY")])
    plan = find_plan(
        network,
        study,
        on_progress=lambda progress: call.feedback.setProgress(100 * progress.fraction),
        cancelled=call.cancelled,
    )
    subject = Subject(plan.problem, plan, call.source.stem)
    write_subject(subject, folder, kind=kind, overwrite=call.switch("OVERWRITE"))
    _tell(call, plan.outcome, subject_summary(subject), plan.notices)
    footer = tr("{evaluations:,} evaluations in {seconds:.1f} s with {engine}. Results: {folder}")
    call.say(footer.format(**vars(plan.search), folder=folder))
    if call.switch("STORE_PLAN"):
        _store(call, plan)
    return plan, {
        "OUTPUT": str(folder),
        "BASELINE_COST": float(plan.baseline.cost),
        **{output: str(folder / name) for output, name in _FILES.items()},
        **_outputs(call, plan.problem, plan.outcome, float if plan.kind == "rules" else int),
    }


def _study(call: Call) -> Study:
    given = call.numbers(min_pressure=float, reserve_pct=float, max_starts=int, hours=float)
    return with_conditions(study_of(call), **given)


def _tell(call: Call, outcome: Outcome, summary: list[str], notices: list[str]) -> None:
    (call.say if outcome.feasible else call.warn)(*summary)
    call.say(*unsaid(notices, summary))


def _store(call: Call, plan: Plan) -> None:
    try:
        name = PlanStore(Documents(call.source)).add(dated(plan.study.name or tr("Plan")), plan)
    except FileError as error:
        call.warn(
            tr("The plan is in the folder, but not in the model. {cause}").format(cause=error)
        )
    else:
        call.say(tr('The plan is stored in the model as "{name}".').format(name=name))


def _outputs(call: Call, problem: Problem, outcome: Outcome, starts: type = int) -> dict[str, Any]:
    """`starts` is the type of that field: a mean day's are no whole number."""
    network, crs = problem.source, crs_of(call.source)
    pressure = outcome.run.pressure[:, : problem.layout.junction_count]
    extremes = pressure.min(axis=0).tolist(), pressure.max(axis=0).tolist()
    junctions = (
        (place_of(network, row[0], False), row) for row in zip(problem.layout.node_ids, *extremes)
    )
    pumps = (
        (place_of(network, name, True), (name, *(getattr(pump, column) for column in _PUMPS)))
        for name, pump in outcome.pumps.items()
    )
    violations = (
        (
            place_of(network, v.element, v.is_link),
            (v.element, v.limit, float(v.value), float(v.bound), v.message),
        )
        for v in outcome.violations
    )
    return {
        "FEASIBLE": outcome.feasible,
        "COST": float(outcome.cost),
        "ENERGY_KWH": float(outcome.energy_kwh),
        **call.points("PRESSURES", _PRESSURES, crs, junctions),
        **call.points("PUMPS", {"id": str, **_PUMPS, "starts": starts}, crs, pumps),
        **call.points("VIOLATIONS", _VIOLATIONS, crs, violations),
    }
