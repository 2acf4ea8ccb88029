"""A study set up on a network: what a search may vary, and how a candidate is scored."""

from __future__ import annotations

import copy
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..hydraulics.engine import Engine, load_engine
from ..hydraulics.mending import mended, with_room_after_quotes, with_steps_on_pattern_changes
from ..hydraulics.run import Readings, Run
from ..hydraulics.simulation import Simulation
from ..network.model import Network
from ..network.options import get_time_s, set_option
from ..network.times import format_duration
from ..study.limits.junctions import CUT_OFF, MIN_PRESSURE
from ..study.limits.kind import SWITCHED
from ..study.limits.table import fields_of
from ..study.limits.water_quality import MAX_AGE
from ..study.study import MAXIMISED, Study
from ..study.validation import check_study
from ..tariffs.billing import Peak
from .balancing import with_remedies
from .controls.decisions import Decisions
from .controls.export import with_schedule, with_triggers
from .controls.replaced import remove_controls
from .controls.variables import TimedVariable
from .dry_leaks import without_dry_leaks
from .limit_check import LimitChecker
from .maximum_head import maximum_heads, top_speeds_of
from .metering import Metering
from .outcome import Outcome, summarise
from .penalties import Penalties
from .preparation import prepare_network
from .schedule import Candidate, Schedule, Timeline, timeline_of
from .settled_age import ages_for_limit
from .violation import Violation


class Evaluation(NamedTuple):
    objectives: tuple[float, ...]  # all to be minimised: resilience has its sign turned
    violation: float  # 0 when feasible, at the file's step and at the check step
    penalty: float | None = None  # None: feasibility first

    @property
    def feasible(self) -> bool:
        return self.violation == 0

    @property
    def objective(self) -> float:
        return self.objectives[0]

    @property
    def hard_rank(self) -> tuple[float, float]:
        """Lower is better, by the hard limits."""
        return (self.violation, self.objectives[0])

    @property
    def rank(self) -> tuple[float, float]:
        """Lower is better, by the study's way of treating broken limits."""
        if self.penalty is None:
            return self.hard_rank
        return (0.0, self.objectives[0] + self.penalty)


class Probe(NamedTuple):
    """One run in the detail that a gradient method needs."""

    linear: float  # the first objective, without the peaks
    peaks: list[Peak]
    margins: np.ndarray  # positive where a limit is broken; see LimitChecker.margins
    # The margins come in this order: those that are not tank levels, the rest of the study's, and
    # the overflow levels that are kept clear for the search's sake.
    duty_margins: int
    study_margins: int
    fault_s: int | None  # when the run went wrong
    idle_s: dict[str, list[tuple[int, int]]]  # the steps in which a pump runs without flow

    @property
    def failed(self) -> bool:
        return self.fault_s is not None

    @property
    def objective(self) -> float:
        return self.linear + sum(peak.cost for peak in self.peaks)


class Problem:
    def __init__(
        self, network: Network, study: Study, engine: Engine | None = None, slot_minutes: int = 1
    ) -> None:
        """`slot_minutes` applies where the study has none."""
        check_study(study, network)
        self.study, self.engine = study, engine or load_engine()
        self.horizon_s = study.horizon_s
        self.slot_s = 60 * (study.slot_minutes or slot_minutes)
        self.source = network
        self.network = mended(prepare_network(mended(network), study, self.engine))
        if study.leakage_pct:
            self.network = without_dry_leaks(self.network, self.horizon_s, self.engine)
        with Simulation(self.network, self.engine) as simulation:
            self.layout = layout = simulation.layout
            self.check_step_s = study.check_step_s if study.check_step_s < layout.step_s else 0
            self.metering = Metering(study, layout)
            self.decisions = Decisions(self.network, study, layout.start_clock_s, self.metering)
            watched = [*self.decisions.links, *_operated_links(study)]
            links = [name for name in dict.fromkeys(watched) if name not in network.pumps]
            self.checker = LimitChecker(self.network, study, self.metering, links)
            today = self._run_fully(simulation)
        self.remedy = ""  # solver options that were added to the network
        today = self._rebalanced(today)
        self.repeated = self._with_own_period()  # today's operation, to run for more days
        today[0].settled_age_h = self._todays_age_h = self._settled_age_h(self.repeated, today[0])
        self.timed, self.levels = self.decisions.timed, self.decisions.levels
        self.eased = self.checker.ease_to_today(today)

        has_prices = self.metering.has_prices
        wanted = ("energy" if o == "cost" and not has_prices else o for o in study.objectives)
        self.objectives = tuple(dict.fromkeys(wanted))
        self.signs = [-1.0 if name in MAXIMISED else 1.0 for name in self.objectives]
        scheme = study.search.penalty
        self.penalties = (
            None if scheme == "feasibility_first" else Penalties(scheme, self.network, self.checker)
        )

        self.freed = copy.copy(with_steps_on_pattern_changes(self.network, layout))
        self.freed.sections = copy.deepcopy(self.freed.sections)
        self.freed.pumps = copy.deepcopy(self.network.pumps)
        interlocked_links = [interlocked.link for interlocked in self.decisions.interlocked_links]
        self.replaced_controls = remove_controls(
            self.freed, [*self.decisions.links, *interlocked_links]
        )
        self.top_speeds = top_speeds_of(self.network, {v.id: v.high for v in self.timed})
        self._maximum_heads = maximum_heads(
            self.network, self.top_speeds, self.decisions.links, layout.pressure_per_head
        )
        self.baseline = replace(self._outcome(self.network, today), repeated=self.repeated)
        self.today_schedule = self.schedule_of(today[0])
        observed = tuple(self.today_schedule.timelines.values())
        fallback = Candidate(observed, tuple(variable.today for variable in self.levels))
        # Today's operation as the nearest candidate.
        self.today = self.decisions.candidate(Schedule(), fallback, self.slot_s)

    def candidate(self, schedule: Schedule) -> Candidate:
        return self.decisions.candidate(schedule, self.today, self.slot_s)

    def search_network(self) -> Network:
        """The network that evaluators hold open: freed, with rules whose levels they set."""
        return with_triggers(self.freed, self.decisions, self.decisions.named(self.today))

    def objective_values(self, run: Run) -> tuple[float, ...]:
        measures = self.checker.objectives
        return tuple(sign * measures[name](run) for name, sign in zip(self.objectives, self.signs))

    def replay(self, schedule: Schedule) -> Outcome:
        """Write the schedule into the network, and check a plain run of that file."""
        network = with_schedule(self.freed, self.decisions, schedule, self.layout.start_clock_s)
        return self.outcome_of(network)

    def outcome_of(self, network: Network, repeated: Network | None = None) -> Outcome:
        """Of this problem's network with other controls or starting levels.

        `repeated` is the same operation over weeks, if that is not `network` repeated.
        """
        repeated = repeated or network
        with Simulation(network, self.engine) as simulation:
            runs = self._run_fully(simulation)
        is_today = repeated is self.repeated
        ages_h = self._todays_age_h if is_today else self._settled_age_h(repeated, runs[0])
        runs[0].settled_age_h = ages_h
        return replace(self._outcome(network, runs), repeated=repeated)

    def schedule_of(self, run: Run) -> Schedule:
        """What the decided links did in a run."""
        return Schedule({v.id: self._observed(v, run) for v in self.timed})

    def _with_own_period(self) -> Network:
        """The model's timed controls may describe more days than the study looks at."""
        network = replace(self.network, sections=dict(self.network.sections))
        duration = format_duration(max(get_time_s(self.source, "DURA"), self.horizon_s))
        set_option(network, "TIMES", ("DURA",), f" Duration {duration}")
        return network

    def _settled_age_h(self, repeated: Network, run: Run) -> dict[str, float] | None:
        check = next((check for check in self.checker.checks if check.kind is MAX_AGE), None)
        if check is None or run.fault:
            return None
        limits_h = (self.study.limits_of_node(name).max_age_h or 0 for name in check.ids)
        return ages_for_limit(repeated, self.engine, tuple(check.ids), max(limits_h))

    def _run_fully(self, simulation: Simulation) -> list[Run]:
        simulation.record(Readings.everything(self.checker.links))
        steps_s = [None, self.check_step_s] if self.check_step_s else [None]
        return [simulation.run(self.horizon_s, step_s=step_s) for step_s in steps_s]

    def _outcome(self, network: Network, runs: list[Run]) -> Outcome:
        violations = self.checker.violations(runs[0])
        known = {(v.limit, v.element) for v in violations}
        for run in runs[1:]:
            finer = self.checker.violations(run, self.check_step_s)
            violations += [v for v in finer if (v.limit, v.element) not in known]
        violations = [self._marked(violation) for violation in violations]
        return summarise(
            with_room_after_quotes(network), self.checker, runs[0], violations, *runs[1:]
        )

    def _marked(self, violation: Violation) -> Violation:
        if violation.limit not in (MIN_PRESSURE.name, CUT_OFF.name):
            return violation
        elevation = self.network.junctions[violation.element].elevation
        needed = elevation + violation.bound / self.layout.pressure_per_head
        if needed <= self._maximum_heads[violation.element]:
            return violation
        return self.checker.described(replace(violation, unmendable=True))

    def _rebalanced(self, today: list[Run]) -> list[Run]:
        """If EPANET cannot balance today's operation, adopt solver options with which it can."""
        if any(run.fault for run in today):
            for network, remedy in with_remedies(self.network):
                with Simulation(network, self.engine) as simulation:
                    runs = self._run_fully(simulation)
                if not any(run.fault for run in runs):
                    self.network, self.remedy = network, remedy
                    return runs
        return today

    def _observed(self, variable: TimedVariable, run: Run) -> Timeline:
        if variable.id in self.network.pumps:
            values = run.pump_speed[:, self.layout.pump_ids.index(variable.id)]
        elif variable.can_stop:
            values = self.checker.states([variable.id])(run)[:, 0]
        else:
            values = run.link_setting[:, self.checker.links.index(variable.id)]
        if variable.curve:
            openings = np.linspace(variable.low, variable.high, 200)
            losses = np.array([variable.curve.loss_coefficient(x) for x in openings.tolist()])
            values = openings[np.abs(values[:, None] - losses).argmin(axis=1)]
        steps = max(len(values) - 1, 1)
        return timeline_of(zip(run.times_s[:steps].tolist(), values.astype(float).tolist()))


def simulate(
    network: Network, study: Study | None = None, schedule: Schedule | None = None
) -> Outcome:
    """Bill and check the network's own operation, or a schedule for the study's decisions.

    Money is in the tariff's currency, energy in kWh, volumes in m3, and the rest in the model's
    units.
    """
    problem = Problem(network, study or Study())
    if schedule is None:
        return problem.baseline
    problem.decisions.check(schedule)
    return problem.replay(schedule)


def _operated_links(study: Study) -> list[str]:
    """Links with limits of their own on how they are operated, decided or not."""
    return [
        name
        for name, limits in study.link_limits.items()
        if set(fields_of(SWITCHED)) & set(limits.given())
    ]
