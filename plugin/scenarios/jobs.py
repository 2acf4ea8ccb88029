"""One case of a batch as a text that holds all it needs, and its answer as another.

So a case gives the same answer in this process, in another, or on another machine; and its text
tells whether it has been done before.
"""

import hashlib
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Optional

from .. import __version__
from ..common.records import dump_versioned, load_versioned, require
from ..hydraulics.engine import load_engine
from ..locale.translation import tr
from ..network.model import Network
from ..network.writer import format_inp
from ..sizing.costs import Economics
from ..sizing.lift import Lift
from ..solvers.registry import method_named
from ..study.study import Study
from ..study.validation import check_study
from ..tariffs.tariff import Tariff
from .batch import Batch, Scenario
from .contracts import Contract
from .margins import Margins
from .stress import Stress, StressResult

ANSWER_FORMAT = 2  # it added `margins`
# As in sizing on the map: with fewer, luck in the schedule outweighs the scenario.
FAIR_EVALUATIONS = 400


@dataclass(frozen=True)
class Job:
    name: str
    version: str
    engine: str = ""
    scenario: Optional[Scenario] = None
    network: str = field(default="", repr=False)
    encoding: str = "utf-8"
    study: Study = field(default_factory=Study)
    tariffs: tuple[Tariff, ...] = ()
    economics: Economics = field(default_factory=Economics)
    already_built: bool = True
    stress: Optional[Stress] = None
    lift: Optional[Lift] = None  # in place of a scenario
    seed: int = 0  # of a lift

    @cached_property
    def key(self) -> str:
        # Read back first, as a worker does, so that a script's 6 and a file's 6.0 are one job.
        job = Job.from_json(self.to_json())
        if job.lift is not None:  # its default tariff is named in the user's language
            job = replace(job, lift=replace(job.lift, tariff=_unnamed(job.lift.tariff)))
        return hashlib.sha256(job.to_json().encode()).hexdigest()

    def to_json(self) -> str:
        return dump_versioned(self, 1)

    @staticmethod
    def from_json(text: str) -> "Job":
        return load_versioned(Job, text, 1)


@dataclass(frozen=True)
class Figures:
    """What a scenario's best plan comes to. Costs are for the horizon, or a mean day of rules."""

    feasible: bool
    cost: float
    baseline_cost: float  # of today's controls, in this scenario
    energy_kwh: float
    peak_kw: float  # of the meter that draws most
    evaluations: int
    has_prices: bool = True
    eligible: bool = True  # for its tariffs
    eased: bool = False  # some limits ask only for no worse than today's controls give
    contracts: tuple[Contract, ...] = ()
    capital_cost: float = 0.0
    life_cycle_cost: float = 0.0
    stress: Optional[StressResult] = None
    violations: tuple[str, ...] = ()
    notices: tuple[str, ...] = ()
    fair_evaluations: int = FAIR_EVALUATIONS  # the least for its search to be set against another
    margins: Optional[Margins] = None


@dataclass(frozen=True)
class LiftFigures:
    diameter_mm: float
    tank_m3: float
    duty_flow_m3h: float
    duty_head_m: float
    total_cost: float


@dataclass(frozen=True)
class Answer:
    """With neither figures nor an error, the case has not been run."""

    name: str
    key: str
    figures: Optional[Figures] = None
    sizing: Optional[LiftFigures] = None
    error: str = ""
    plan: str = field(default="", repr=False, compare=False)  # the text of a plan.json

    @property
    def is_done(self) -> bool:
        return self.figures is not None or self.sizing is not None

    def to_json(self) -> str:
        return dump_versioned(self, ANSWER_FORMAT)

    @staticmethod
    def from_json(text: str) -> "Answer":
        return load_versioned(Answer, text, ANSWER_FORMAT)


def _unnamed(tariff: Tariff) -> Tariff:
    bands = tuple(replace(band, name=str(place)) for place, band in enumerate(tariff.bands))
    return replace(tariff, name="", bands=bands)


def jobs_of(batch: Batch, network: Optional[Network], study: Study) -> list[Job]:
    """Raises for what would fail every scenario alike."""
    require(bool(batch.scenarios or batch.lifts), tr("There are no scenarios to run."))
    seed = study.search.seed if batch.seed is None else batch.seed
    lifts = [
        Job(name, __version__, lift=lift, seed=seed)
        for sweep in batch.lifts
        for name, lift in sweep.cases()
    ]
    if not batch.scenarios:
        return lifts
    require(network is not None, tr('Scenarios need a "network": the name of an INP file.'))
    if network is None:
        raise ValueError("no network")
    check_study(study, network)
    method_named(study.search.method).settings_with(study.search.settings)
    # Neither the number of threads nor the study's name changes an answer.
    search = replace(study.search, seed=seed, workers=None)
    if batch.max_evaluations or batch.time_limit_s:
        search = replace(
            search, max_evaluations=batch.max_evaluations, time_limit_s=batch.time_limit_s
        )
    shared = Job(
        "",
        __version__,
        load_engine().name,
        network=format_inp(network),
        encoding=network.encoding,
        study=replace(study, name="", search=search),
        economics=batch.economics,
        already_built=batch.already_built,
        stress=batch.stress,
    )
    known = {tariff.name: (tariff,) for tariff in batch.tariffs}
    return [
        replace(shared, name=case.name, scenario=case, tariffs=known.get(case.tariff or "", ()))
        for case in batch.cases()
    ] + lifts
