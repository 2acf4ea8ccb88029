"""Chooses pipe and tank sizes together with the schedule, on the real network.

A design is only as good as its best schedule, so each one tried gets a short run of `auto` from the
best schedule so far. That allows some twenty designs: too few for a population. So they are the
steps of a descent over the catalogue, ordered by a cheap screen, and the leaders then race longer.
"""

from __future__ import annotations

import itertools
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Callable

from ..common.records import require
from ..locale.translation import tr
from ..network.model import Network
from ..operation.plan import Plan, SearchRecord
from ..operation.problem import Problem
from ..solvers.optimize import optimize
from ..study.study import SearchOptions, Study
from .changes import Change, resized
from .costs import Economics
from .lift import Lift
from .options import Choice, Options
from .screening import Screen

_DESIGNS_IN_THE_LIMIT = 22
# With fewer evaluations than this, luck in the schedule outweighs the sizes. So a slow network
# gets fewer designs instead, down to the least.
_FAIR_EVALUATIONS, _LEAST_DESIGNS = 400, 6
_DESCENT_SHARE = 0.75  # of the time; the rest is for the race
_LONG_RUN = 2  # in short ones
_LEADERS = 2


@dataclass(frozen=True)
class Alternative:
    changes: tuple[Change, ...]
    plan: Plan  # checked by a plain replay, on the network with these sizes
    capital_cost: float
    energy_cost: float  # the present value of the plan's bill, repeated over the horizon

    @property
    def total_cost(self) -> float:
        return self.capital_cost + self.energy_cost


@dataclass(frozen=True)
class Proposal:
    best: Alternative
    present: Alternative  # the model's sizes, or the nearest in the catalogue, also optimised
    designs_tried: int
    is_settled: bool  # no step of one size, or of two at once, is left untried
    is_cut_short: bool  # there was too little time for a fair schedule for each design
    notices: tuple[str, ...] = ()  # what was assumed

    @property
    def is_hurried(self) -> bool:
        """The released name of `is_cut_short`."""
        return self.is_cut_short


def size_network(
    network: Network,
    study: Study | None = None,
    *,
    pipes: Sequence[str] = (),
    tanks: Sequence[str] = (),
    economics: Economics | None = None,
    already_built: bool = True,
    time_limit_s: float = 60.0,
    on_progress: Callable[[float], None] | None = None,
    cancelled: threading.Event | None = None,
    new_roughness: float | None = None,
) -> Proposal:
    """The sizes of least life-cycle cost within the study's limits, or the closest to them.

    Where the elements are `already_built`, keeping one costs nothing and none loses capacity.
    `new_roughness` is the Hazen-Williams C of a pipe that is laid: by default 130 in place of a
    built pipe, and the model's own for a planned one. Read the result's `notices`: without a
    minimum pressure in the study, the sizes only keep pressures above 0.
    The study's `max_evaluations`, if any, is the budget for each design's schedule.
    `pipes` and `tanks` are IDs. Diameters are in mm, volumes in m³, the time limit in seconds.
    `on_progress` gets the share done, from 0 to 1.
    Setting `cancelled` ends the search with its best so far.
    """
    require(time_limit_s > 0, tr("The time limit must be above 0."))
    economics, study = economics or Economics(), study or Study()
    if new_roughness is None and already_built:
        new_roughness = Lift.roughness_new
    message = tr("The roughness of a new pipe is a Hazen-Williams C, from 20 to 200.")
    require(new_roughness is None or 20 <= new_roughness <= 200, message)
    options = Options(network, pipes, tanks, economics, already_built, new_roughness)
    designs = _Designs(network, study, options, economics, time_limit_s, on_progress, cancelled)
    designs.run(options.present, _LONG_RUN)
    designs.set_pace(options.present)
    is_settled = _descend(designs, options)
    # The present sizes go first, so that a lack of time cannot flatter the saving.
    for choice in dict.fromkeys([options.present, *designs.ranking()[:_LEADERS]]):
        if not designs.cancelled.is_set() and designs.spent < 1:
            designs.run(choice, _LONG_RUN)
    best, present = designs.tried[designs.ranking()[0]], designs.tried[options.present]
    notices = tuple(_assumptions(study, best.changes, new_roughness))
    # The plan carries them too, into its report and its result files.
    record = replace(best.plan.search, notices=(*notices, *best.plan.search.notices))
    told = replace(best, plan=replace(best.plan, search=record))
    present = told if present is best else present
    return Proposal(told, present, len(designs.tried), is_settled, designs.is_cut_short, notices)


def _assumptions(study: Study, changes: Sequence[Change], new_c: float | None) -> Iterator[str]:
    if study.limits.min_pressure is None and study.limits.min_head is None:
        yield tr(
            "The study sets no minimum pressure for the whole network, so these sizes may leave "
            "junctions with a pressure near 0. Set one and size again before you order."
        )
    if any(change.kind == "pipes" and change.cost for change in changes):
        if new_c is None:
            yield tr("Planned pipes keep the model's roughness. Check that it is a new pipe's.")
        else:
            yield tr("New pipes have the roughness of Hazen-Williams C = {c:g}.").format(c=new_c)


class _Designs:
    def __init__(
        self,
        network: Network,
        study: Study,
        options: Options,
        economics: Economics,
        limit_s: float,
        on_progress: Callable[[float], None] | None,
        cancelled: threading.Event | None,
    ) -> None:
        self._network, self._study = network, replace(study, objectives=("cost",))
        self._options, self.limit_s, self._on_progress = options, limit_s, on_progress
        self.cancelled, self._began = cancelled or threading.Event(), time.perf_counter()
        self.horizons = economics.present_value_factor * 365 * 24 / study.hours
        self._each_s, self.is_cut_short = limit_s / _DESIGNS_IN_THE_LIMIT, False
        self.tried: dict[Choice, Alternative] = {}
        self._ranks: dict[Choice, tuple[float, float]] = {}
        problem = Problem(network, self._study)
        self._has_decisions = bool(problem.timed or problem.levels)
        require(
            problem.metering.has_prices or not network.pumps,
            tr("Sizing weighs building against energy, which has no price here. Add a tariff."),
        )

    @property
    def spent(self) -> float:
        return (time.perf_counter() - self._began) / self.limit_s

    def set_pace(self, first: Choice) -> None:
        """From the speed of the first design's search, which is taken further if it was short."""
        record = self.tried[first].plan.search
        fair_s = _FAIR_EVALUATIONS * record.seconds / max(record.evaluations, 1)
        if fair_s > self._each_s and not (self._study.search.max_evaluations or record.cancelled):
            self._each_s = min(fair_s, self.limit_s / _LEAST_DESIGNS)
            self.is_cut_short = self._each_s < fair_s
            self.run(first)

    def ranking(self) -> list[Choice]:
        return sorted(self._ranks, key=self._ranks.__getitem__)

    def run(self, choice: Choice, length: int = 1, afresh: bool = False) -> None:
        changes = tuple(self._options.changes(choice))
        like = [] if afresh else [choice, *self.ranking()[:1]]
        plan = self._plan(resized(self._network, changes), like, length)
        found = Alternative(changes, plan, self._options.capital(choice), self.horizons * plan.cost)
        rank = (_violation(plan), found.total_cost)
        if choice not in self.tried or rank < self._ranks[choice]:
            self.tried[choice], self._ranks[choice] = found, rank
        if self._on_progress is not None:
            self._on_progress(min(self.spent, 1))

    def _plan(self, network: Network, like: list[Choice], length: int) -> Plan:
        if not self._has_decisions:
            problem = Problem(network, self._study)
            record = SearchRecord("auto", 0, 1, 0.0, problem.engine.name)
            return Plan(problem, None, problem.baseline, record)
        given = self._study.search
        search = SearchOptions(seed=given.seed + len(self.tried), workers=given.workers)
        if given.max_evaluations:
            search = replace(search, max_evaluations=length * given.max_evaluations)
        else:
            left_s = max(1 - self.spent, 0.01) * self.limit_s
            search = replace(search, time_limit_s=min(length * self._each_s, left_s))
        plans = (self.tried[choice].plan for choice in dict.fromkeys(like) if choice in self.tried)
        seeds = [plan.schedule for plan in plans if plan.schedule]
        study = replace(self._study, search=search)
        return optimize(
            network, study, start_from=seeds, cancelled=self.cancelled, following_days=False
        )


def _violation(plan: Plan) -> float:
    """Above 0 even for a limit that breaks only at the check step."""
    if plan.feasible:
        return 0.0
    breach = plan.problem.checker.violation(plan.outcome.run)
    return round(breach, 3) + 1e-3


def _descend(designs: _Designs, options: Options) -> bool:
    """Tells whether it ran out of steps rather than of time."""
    last_step: Choice = ()
    retried: set[Choice] = set()
    while True:
        best = designs.ranking()[0]
        leader = designs.tried[best]
        # Last, a second chance for the next size down: the leader's schedule may have misled it.
        smaller = (options.stepped(best, step) for step in _steps(len(best), ()) if min(step) == -1)
        trials = itertools.chain(
            ((choice, False) for choice in _neighbours(designs, options, best, last_step)),
            ((choice, True) for choice in smaller if choice != best),
        )
        for choice, afresh in trials:
            # Even free energy would not pay for it.
            is_too_expensive = leader.plan.feasible and options.capital(choice) >= leader.total_cost
            if choice in (retried if afresh else designs.tried) or is_too_expensive:
                continue
            if designs.spent >= _DESCENT_SHARE or designs.cancelled.is_set():
                return False
            designs.run(choice, afresh=afresh)
            retried.update([choice] * afresh)
            if designs.ranking()[0] == choice:
                last_step = tuple(b - a for a, b in zip(best, choice))
                break
        else:
            return True


def _neighbours(
    designs: _Designs, options: Options, best: Choice, last_step: Choice
) -> Iterator[Choice]:
    """The likeliest first: pipes as the screen would have them, then tanks, then any step."""
    plan, count = designs.tried[best].plan, len(best)
    pipes = options.pipe_items
    if pipes:
        seconds = designs.limit_s / _DESIGNS_IN_THE_LIMIT
        with closing(Screen(plan, options, best, designs.horizons)) as screen:
            screened = screen.best_pipes(seconds, designs.cancelled)
        yield screened
    if any(last_step[pipes:]):
        yield options.stepped(best, last_step)
    if not plan.feasible:
        yield from (options.stepped(best, (size,) * count) for size in (1, 3))
    yield from (options.stepped(best, (0,) * pipes + step) for step in _steps(count - pipes, ()))
    if pipes:
        yield options.stepped(best, tuple(int((b - a) / 2) for a, b in zip(best, screened)))
    yield from (options.stepped(best, step) for step in _steps(count, (4, -4, 3, -3, 6, -6)))


def _steps(count: int, leaps: Sequence[int]) -> Iterator[Choice]:
    """Of one item, then of two. Leaps cross the fixed cost of building anything at all."""

    def step(changes: dict[int, int]) -> Choice:
        return tuple(changes.get(item, 0) for item in range(count))

    for size in (-2, 2, -1, 1, *leaps):
        yield from (step({item: size}) for item in range(count))
    for pair in itertools.combinations(range(count if leaps else 0), 2):
        yield from (step(dict(zip(pair, sizes))) for sizes in itertools.product((1, -1), repeat=2))
