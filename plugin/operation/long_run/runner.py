"""Runs one network for weeks, again and again. Each thread has its own Runner."""

from __future__ import annotations

import threading
from collections.abc import Container, Iterator, Mapping
from dataclasses import replace

from ...common.clock import DAY_S
from ...hydraulics import codes
from ...hydraulics.engine import Engine
from ...hydraulics.run import Run
from ...hydraulics.simulation import Simulation
from ...network.model import Network
from .days import Days
from .tally import Stretch, Tally

# A full tank can make EPANET take a step every few seconds. Beyond this, a day is given up.
MOST_STEPS_A_DAY = 20_000


class Runner:
    def __init__(
        self, network: Network, engine: Engine, tally: Tally, step_s: int, rule_step_s: int
    ) -> None:
        readings = replace(tally.checker.readings(), scheduled_pumps=())
        self.simulation = Simulation(network, engine, readings)
        self._tally, self._step_s, self._rule_step_s = tally, step_s, rule_step_s
        self._own_levels = {tank.id: tank.initial_level for tank in network.tanks.values()}
        self._levels: Mapping[str, float] = {}
        self._own_rules = self.simulation.project.integer("getcount", codes.RULECOUNT)
        self._added: dict[str, list[str]] = {}  # in EPANET's order
        self.most_steps_a_day = MOST_STEPS_A_DAY
        self.fault: tuple[str, int] | None = None  # that ended the last run early

    def close(self) -> None:
        self.simulation.close()

    def use_rules(self, by_link: Mapping[str, list[str]]) -> None:
        """Besides the network's own. Only the links whose rules changed are read again."""
        project = self.simulation.project
        last = self._own_rules + sum(map(len, self._added.values()))
        for link, rules in reversed(list(self._added.items())):
            if by_link.get(link) != rules:
                for number in range(last, last - len(rules), -1):
                    project.call("deleterule", number)
                del self._added[link]
            last -= len(rules)
        for link, rules in by_link.items():
            if link not in self._added:
                project.add_rules(rules)
                self._added[link] = rules

    def counted_days(self, days: Days, cancelled: threading.Event | None = None) -> Iterator[Run]:
        if days.start_levels != self._levels:
            self._levels = days.start_levels
            self.simulation.set_tank_levels({**self._own_levels, **days.start_levels})
        self.fault = None
        runs = self.simulation.run_days(
            days.hourly_factors,
            step_s=self._step_s,
            rule_step_s=self._rule_step_s,
            max_steps_a_day=self.most_steps_a_day,
            cancelled=cancelled,
        )
        for day, run in enumerate(runs, 1):
            if run.times_s[-1] < day * DAY_S:
                self.fault = run.fault
            elif day > days.settling:
                yield run

    def stretches(
        self, days: Days, ends: Container[int], cancelled: threading.Event | None = None
    ) -> Iterator[Stretch]:
        """One for each of `ends`, which count days after the settling ones."""
        runs: list[Run] = []
        for count, run in enumerate(self.counted_days(days, cancelled), 1):
            runs.append(run)
            if count in ends:
                yield self._tally.stretch(runs, days)
                runs = []
