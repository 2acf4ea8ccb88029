"""Answers one job. As a program, it reads the job from one file and answers into another."""

from __future__ import annotations

import json
import signal
import sys
import threading
import traceback
from dataclasses import fields, replace
from pathlib import Path
from typing import Callable

from .. import __version__
from ..common.records import require
from ..errors import PumpPlannerError
from ..hydraulics.engine import load_engine
from ..locale.languages import use_language
from ..locale.numerals import Marks, use_marks
from ..locale.translation import tr
from ..network.reader import parse_inp
from ..operation.plan import Plan, SearchRecord
from ..operation.problem import Problem
from ..sizing.calculator import size_lift
from ..solvers.optimize import optimize
from ..solvers.search import Stop
from .batch import Scenario
from .contracts import billed_as, contracts_of, is_eligible, with_best_contract
from .jobs import Answer, Figures, Job, LiftFigures
from .stress import stress_test
from .varying import size_changes, varied

_MOST_VIOLATIONS = 10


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
    if study.decisions:
        plan = optimize(
            network,
            replace(study, search=replace(study.search, workers=threads)),
            on_progress=lambda progress: on_progress(progress.fraction),
            cancelled=cancelled,
            engine=engine,
        )
    else:
        problem, search = Problem(network, study, engine), study.search
        record = SearchRecord(search.method, search.seed, 1, 0.0, engine.name)
        plan = Plan(problem, None, problem.baseline, record)
    if scenario.best_contract:
        study = with_best_contract(study, scenario, plan.outcome)
        problem = Problem(network, study, engine, plan.problem.slot_s // 60)
        outcome = problem.replay(plan.schedule) if plan.schedule else problem.baseline
        plan = Plan(problem, plan.schedule, outcome, plan.search)
    return plan, sum(change.cost for change in changes)


def _figures(job: Job, plan: Plan, capital: float, cancelled: threading.Event) -> Figures:
    outcome, study, notices = plan.outcome, plan.study, plan.notices
    bands = (band for meter in study.meters for band in meter.tariff.bands)
    if study.season != job.study.season and all(b.wet_price_per_kwh is None for b in bands):
        notices.append(tr("No tariff here has wet-season prices, so the season changes nothing."))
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
        bool(plan.problem.eased),
        contracts_of(study),
        float(capital),
        float(capital + horizons * plan.cost),
        stress_test(plan, job.stress, cancelled=cancelled) if job.stress else None,
        tuple(violation.message for violation in outcome.violations[:_MOST_VIOLATIONS]),
        tuple(notices),
    )


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the batch, which ends its workers
    use_language(sys.argv[3])
    use_marks(Marks(*json.loads(sys.argv[4])))
    Path(sys.argv[2]).write_bytes(answer_text(Path(sys.argv[1]).read_bytes().decode()).encode())
