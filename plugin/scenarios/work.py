"""Answers one job. As a program, it reads the job from one file and answers into another."""

from __future__ import annotations

import threading
import traceback
from dataclasses import fields, replace
from pathlib import Path
from typing import Callable

from .. import __version__
from ..common.records import require
from ..errors import PumpPlannerError
from ..hydraulics.engine import load_engine
from ..locale.translation import tr
from ..network.reader import parse_inp
from ..operation.long_run.assessment import Effort, assess
from ..operation.plan import Plan, SearchRecord
from ..operation.problem import Problem
from ..operation.rules.setup import exported
from ..operation.rules.shown_day import shown
from ..operation.violation import violation_messages
from ..sizing.calculator import size_lift
from ..solvers.optimize import optimize
from ..solvers.processes import serve
from ..solvers.rules.find import find_rules
from ..solvers.search import Stop
from .batch import Scenario
from .contracts import billed_as, contracts_of, is_eligible, with_best_contract
from .jobs import FAIR_EVALUATIONS, Answer, Figures, Job, LiftFigures
from .margins import margins_of
from .stress import stress_test
from .varying import size_changes, varied

_MOST_VIOLATIONS = 10
_RUNS = 2  # of two weeks, where no search has set the number
# Each set of rules is tried on several days, and has far fewer values than a timetable.
_FAIR_RULES_A_LINK = 50


def answer_text(job_text: str) -> str:
    return answer(Job.from_json(job_text)).to_json()


def answer(
    job: Job,
    threads: int | None = 1,
    cancelled: threading.Event | None = None,
    on_progress: Callable[[float], None] = lambda _: None,
) -> Answer:
    """A failure becomes the answer's error. Work that is cut short is not an answer."""
    blank, cancelled = Answer(job.name, job.key), cancelled or threading.Event()
    try:
        message = tr("The worker has Pump Planner {found}, and the batch needs {wanted}.")
        require(job.version == __version__, message.format(found=__version__, wanted=job.version))
        if job.lift is not None:
            design = size_lift(job.lift, seed=job.seed, cancelled=cancelled).design
            sizing = LiftFigures(*(getattr(design, f.name) for f in fields(LiftFigures)))
            return replace(blank, sizing=sizing)
        if job.scenario is None:
            raise ValueError("no scenario")
        plan, capital = _planned(job, job.scenario, threads, cancelled, on_progress)
        plan = replace(plan, search=replace(plan.search, scenario=job.name))
        figures = _figures(job, plan, capital, cancelled)
        return blank if cancelled.is_set() else replace(blank, figures=figures, plan=plan.to_json())
    except Stop:
        return blank
    except PumpPlannerError as error:
        return replace(blank, error=str(error))
    except Exception as error:  # noqa: BLE001 - reported, and the other scenarios go on
        place = traceback.extract_tb(error.__traceback__)[-1]
        message = tr("This is a fault in Pump Planner; please report it: {error} at {file}:{line}")
        where = {"file": Path(place.filename).name, "line": place.lineno}
        return replace(blank, error=message.format(error=repr(error), **where))


def _planned(
    job: Job,
    scenario: Scenario,
    threads: int | None,
    cancelled: threading.Event,
    on_progress: Callable[[float], None],
) -> tuple[Plan, float]:
    """The best plan, and what its sizes cost to build."""
    engine, today = load_engine(job.engine.split()[-1]), parse_inp(job.network)
    today.encoding = job.encoding
    changes = size_changes(today, scenario, job.economics, job.already_built)
    network, study = varied(today, billed_as(job.study, scenario, job.tariffs), scenario, engine)
    is_rules = study.plan_kind == "rules"
    if study.decisions:
        plan = (find_rules if is_rules else optimize)(
            network,
            replace(study, search=replace(study.search, workers=threads)),
            on_progress=lambda progress: on_progress(progress.fraction),
            cancelled=cancelled,
            engine=engine,
        )
    else:
        problem, search = Problem(network, study, engine), study.search
        method = "rules" if is_rules else search.method
        record = SearchRecord(method, search.seed, 1, 0.0, engine.name)
        plan = Plan(problem, None, problem.baseline, record)
        plan = _over_weeks(plan, problem, cancelled) if is_rules else plan
    if scenario.best_contract:
        study = with_best_contract(study, scenario, plan.outcome)
        problem = Problem(network, study, engine, plan.problem.slot_s // 60)
        if is_rules:
            plan = _over_weeks(plan, problem, cancelled)
        else:
            outcome = problem.replay(plan.schedule) if plan.schedule else problem.baseline
            plan = Plan(problem, plan.schedule, outcome, plan.search)
    return plan, sum(change.cost for change in changes) + sum(e.cost for e in scenario.elements)


def _over_weeks(plan: Plan, problem: Problem, cancelled: threading.Event) -> Plan:
    """The plan's rules, or else today's controls, judged and billed as `problem` asks."""
    effort = Effort(plan.long_run.runs if plan.long_run else _RUNS)
    planned = exported(problem, plan.rules) if plan.rules else None
    long_run = assess(problem, planned, effort, cancelled)
    day = shown(problem, plan.rules, long_run)
    return Plan(problem, *day, plan.search, kind="rules", rules=plan.rules, long_run=long_run)


def _figures(job: Job, plan: Plan, capital: float, cancelled: threading.Event) -> Figures:
    outcome, study, notices = plan.outcome, plan.study, plan.notices
    bands = (band for meter in study.meters for band in meter.tariff.bands)
    if study.season != job.study.season and all(b.wet_price_per_kwh is None for b in bands):
        notices.append(tr("No tariff here has wet-season prices, so the season changes nothing."))
    is_rules = plan.kind == "rules"
    # Its figures would be those of one day from the model's own levels, unlike the others'.
    message = tr("There was no time to judge the rules over weeks. Allow more time.")
    require(not is_rules or plan.long_run is not None or cancelled.is_set(), message)
    horizons = job.economics.present_value_factor * 365 * 24 / study.hours
    return Figures(
        plan.feasible,
        float(plan.cost),
        float(plan.baseline.cost),
        float(outcome.energy_kwh),
        max((meter.peak_kw for meter in outcome.meters), default=0.0),
        plan.search.evaluations,
        plan.problem.metering.has_prices,
        is_eligible(study, outcome),
        bool(plan.long_run.plan.eased if is_rules and plan.long_run else plan.problem.eased),
        contracts_of(study),
        float(capital),
        float(capital + horizons * plan.cost),
        stress_test(plan, job.stress, cancelled=cancelled) if job.stress else None,
        tuple(violation_messages(outcome.violations, _MOST_VIOLATIONS)),
        tuple(notices),
        _FAIR_RULES_A_LINK * len(plan.problem.timed) if is_rules else FAIR_EVALUATIONS,
        margins_of(plan),
    )


if __name__ == "__main__":
    serve(answer_text)
