"""The result of a search: a schedule, what it comes to, and how it compares with today."""

from dataclasses import dataclass, field, replace
from typing import Optional

from ..common.files import FilePath
from ..common.records import dump_versioned, load_versioned, require
from ..common.text import read_parsed
from ..hydraulics.engine import Engine
from ..locale.translation import tr
from ..network.reader import parse_inp
from ..network.writer import format_inp
from ..study.study import PlanKind, Study
from .long_run.summary import LongRun
from .notices import baseline_notices, long_run_notices, setup_notices, short_search_notice
from .outcome import Outcome
from .problem import Problem
from .rules.set_points import LinkRule
from .rules.setup import check_rules
from .rules.shown_day import shown
from .schedule import Schedule

PLAN_FORMAT = 2


@dataclass(frozen=True)
class SearchRecord:
    method: str
    seed: int
    evaluations: int
    seconds: float
    engine: str
    cancelled: bool = False
    # (evaluations, seconds, first objective) each time a better feasible plan was found
    history: tuple[tuple[int, float, float], ...] = ()
    notices: tuple[str, ...] = ()
    by_hand: bool = False  # the schedule was changed after the search
    # The new sizes that the plan was made for, each as the fields of a sizing.changes.Change.
    sizes: tuple[tuple[str, str, float, float, float], ...] = ()
    scenario: str = ""  # whose variation of the model and the study the plan is for
    was_short: bool = False  # too short for its result to be trusted
    # A timetable that breaks limits, but only as today's operation does, which the study accepts.
    keeps_shortfall: bool = False


@dataclass(frozen=True)
class FrontPoint:
    """A feasible plan that no other on its front beats on every objective."""

    objectives: dict[str, float]
    schedule: Schedule


@dataclass(frozen=True)
class _StoredPlan:
    """Holds the network too, so that a plan still opens after the model has been edited."""

    cost: float
    baseline_cost: float
    search: SearchRecord
    study: Study
    schedule: Optional[Schedule]
    encoding: str
    network: str
    front: tuple[FrontPoint, ...] = ()
    # Format 2 added these.
    kind: PlanKind = "timetable"
    rules: tuple[LinkRule, ...] = ()
    long_run: Optional[LongRun] = None


@dataclass(frozen=True)
class Plan:
    """A schedule with its `outcome`, and today's as `baseline`. `cost` is for the whole horizon,
    in the tariff's currency."""

    problem: Problem = field(repr=False)
    schedule: Optional[Schedule]  # None: nothing beat today's operation, so the plan keeps it
    outcome: Outcome = field(repr=False)
    search: SearchRecord
    # From a search on several objectives, in order of the first. This plan is one of them.
    front: tuple[FrontPoint, ...] = field(default=(), repr=False)
    # For rules, `schedule` and `outcome.run` only show a usual day, and the figures of `outcome`
    # and `baseline` are those of the long run's mean day.
    kind: PlanKind = "timetable"
    rules: tuple[LinkRule, ...] = field(default=(), repr=False)
    long_run: Optional[LongRun] = field(default=None, repr=False)  # None: there was no time for it

    @property
    def study(self) -> Study:
        return self.problem.study

    @property
    def baseline(self) -> Outcome:
        return self.problem.baseline

    @property
    def feasible(self) -> bool:
        return self.outcome.feasible

    @property
    def cost(self) -> float:
        return self.outcome.cost

    @property
    def objective(self) -> str:
        """The first objective: "energy" where the study asks for cost and there are no prices."""
        return self.problem.objectives[0]

    @property
    def notices(self) -> list[str]:
        is_rules = self.kind == "rules"
        notices = [*setup_notices(self.problem, self.outcome, is_rules), *self.search.notices]
        if self.search.was_short:
            notices.insert(0, short_search_notice())
        if self.long_run:
            notices += long_run_notices(self.problem, self.long_run, self.rules)
        notices = list(dict.fromkeys(notices))
        if self.search.by_hand:
            notices.insert(0, tr("This plan was changed by hand after the search."))
        if self.schedule is None:
            return [*notices, tr("No better plan was found, so this is today's operation.")]
        return [*notices, *baseline_notices(self.problem, is_rules)]

    @property
    def place_on_front(self) -> Optional[int]:
        return next((i for i, p in enumerate(self.front) if p.schedule == self.schedule), None)

    @property
    def seeds(self) -> list[Schedule]:
        """What a later search can start from: this plan, and then the rest of its front."""
        others = [point.schedule for point in self.front if point.schedule != self.schedule]
        return [self.schedule or self.problem.today_schedule, *others]

    def from_front(self, place: int) -> "Plan":
        """The plan at this place in `front`, replayed and checked in full."""
        message = tr("There is no such plan on the front, which has {count}.")
        require(0 <= place < len(self.front), message.format(count=len(self.front)))
        schedule = self.front[place].schedule
        return replace(
            self, schedule=schedule, outcome=self.problem.replay(schedule), long_run=None
        )

    def to_json(self) -> str:
        source = self.problem.source
        stored = _StoredPlan(
            self.cost,
            self.baseline.cost,
            self.search,
            self.study,
            self.schedule,
            source.encoding,
            format_inp(source),
            self.front,
            self.kind,
            self.rules,
            self.long_run,
        )
        return dump_versioned(stored, PLAN_FORMAT)

    @staticmethod
    def from_json(text: str, engine: Optional[Engine] = None) -> "Plan":
        """Replays the stored schedule, so the figures are those of the engine in use now.

        The long run is not repeated: its figures and messages are the stored ones.
        """
        stored = load_versioned(_StoredPlan, text, PLAN_FORMAT)
        network = parse_inp(stored.network)
        network.encoding = stored.encoding
        problem = Problem(network, stored.study, engine)
        if stored.kind == "rules":
            check_rules(stored.rules, problem)
            day = shown(problem, stored.rules, stored.long_run)
            return Plan(problem, *day, stored.search, (), "rules", stored.rules, stored.long_run)
        if stored.schedule is None:
            return Plan(problem, None, problem.baseline, stored.search, long_run=stored.long_run)
        problem.decisions.check(stored.schedule)
        for point in stored.front:
            problem.decisions.check(point.schedule)
            require(
                point.objectives.keys() == set(problem.objectives),
                tr("The front does not have the study's objectives."),
            )
        outcome = problem.replay(stored.schedule)
        return Plan(
            problem, stored.schedule, outcome, stored.search, stored.front, long_run=stored.long_run
        )


def read_plan(path: FilePath) -> Plan:
    """Read a plan.json, and replay it on the network that it holds."""
    return read_parsed(path, Plan.from_json)
