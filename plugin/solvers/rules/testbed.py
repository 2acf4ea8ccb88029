"""One network, held open for long runs by today's controls and by rules."""

from __future__ import annotations

import threading
from collections.abc import Collection, Container, Iterator
from functools import lru_cache
from typing import NamedTuple

from ...hydraulics.simulation import Simulation
from ...network.model import Network
from ...operation.long_run.days import Days
from ...operation.long_run.runner import Runner
from ...operation.long_run.tally import Stretch, Tally
from ...operation.rules.set_points import LinkRule
from ...operation.rules.setup import freed, writer_of
from .finishing import finished
from .starts import Rules
from .units import Units

_SPARE_STEPS = 400  # a day, beyond twice today's. Rules that need more make a tank chatter.


class Model(NamedTuple):
    today: Network
    step_s: int
    rule_step_s: int
    junctions: Collection[str] | None = None  # if given, the only ones whose limits are checked


class Testbed:
    __test__ = False  # not a test, whatever its name suggests to pytest

    def __init__(self, units: Units, model: Model) -> None:
        self.units, self.model, today = units, model, model.today
        problem = self._problem = units.problem
        with Simulation(today, problem.engine) as simulation:
            self.tally = Tally(
                today,
                problem.study,
                simulation.layout,
                problem.checker.links,
                problem.objectives[0],
                model.junctions,
            )
        writer = writer_of(problem)
        self._freed = writer.made_ready(freed(problem, today))
        self._texts = lru_cache(maxsize=4096)(writer.rules_of)
        self._companions = writer.companions
        self._ranks = {place: rank for group in units.groups for rank, place in enumerate(group)}
        shared = [link.pumps for link in problem.decisions.interlocked_links]
        shared += [pumps for unit in units.units for pumps in (unit.runs_with, unit.needs_one_of)]
        self._sharing = {pump for pumps in shared if len(pumps) > 1 for pump in pumps}
        self._finished = lru_cache(maxsize=4096)(self._finish)
        self._runners: dict[tuple[int, bool], Runner] = {}
        self.most_steps = 2 * 86400 // model.step_s

    def close(self) -> None:
        for runner in self._runners.values():
            runner.close()
        self._runners.clear()

    def finished(self, rules: Rules) -> Rules:
        return tuple(self._finished(place, rule) for place, rule in enumerate(rules))

    def run(
        self,
        rules: Rules | None,
        days: Days,
        ends: Container[int],
        worker: int = 0,
        cancelled: threading.Event | None = None,
    ) -> Iterator[Stretch]:
        """By today's controls where `rules` is None. It ends early if EPANET fails."""
        runner = self.runner(rules, worker)
        for stretch in runner.stretches(days, ends, cancelled):
            if rules is None:
                run = stretch.switching
                steps_a_day = len(run.times_s) * 86400 // int(run.times_s[-1] - run.times_s[0])
                self.most_steps = max(self.most_steps, 3 * steps_a_day)
            yield stretch

    def runner(self, rules: Rules | None, worker: int = 0) -> Runner:
        key = (worker, rules is None)
        if key not in self._runners:
            network = self.model.today if rules is None else self._freed
            steps_s = self.model.step_s, self.model.rule_step_s
            self._runners[key] = Runner(network, self._problem.engine, self.tally, *steps_s)
        runner = self._runners[key]
        if rules is not None:
            rules = self.finished(rules)
            companions = self._companions(rules)
            runner.use_rules(
                {rule.link: self._texts(rule, companions[rule.link]) for rule in rules}
            )
            runner.most_steps_a_day = self.most_steps + _SPARE_STEPS
        return runner

    def _finish(self, place: int, rule: LinkRule) -> LinkRule:
        variable = self.units.units[place].variable
        return finished(rule, variable, self._ranks[place], rule.link in self._sharing)
