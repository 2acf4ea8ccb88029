"""Scores candidates on one open EPANET project. Each worker thread has its own Evaluator."""

from __future__ import annotations

import bisect
import math
import threading
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from ..hydraulics import codes
from ..hydraulics.run import Run
from ..hydraulics.simulation import Simulation, Switch, Watch
from ..network.controls import actions_of, rules_of
from ..study.limits.check import Check
from ..study.limits.kind import Role
from ..study.limits.pumps import idle_steps
from .controls.export import LEVEL_PREMISE, trigger_rules
from .controls.variables import Action
from .problem import Evaluation, Probe, Problem
from .schedule import Candidate

# A run that needs this many more steps than the clock asks for is chattering, and is given up.
_SPARE_STEPS = 3000
# How far a stretched tank reaches past its minimum and maximum levels, in its own depths.
_STRETCH = 3
# A look at a run so far costs as much as several steps, so the looks grow further apart.
_LOOKS = frozenset(int(48 * 1.5**k) for k in range(20))
_SAME_RISE_M_PER_H = 5e-4


class Evaluator:
    def __init__(self, problem: Problem, cancelled: threading.Event | None = None) -> None:
        self._problem, self._cancelled = problem, cancelled
        self._own_rules = len(rules_of(problem.freed))
        self._network = problem.search_network()
        self._driven = dict.fromkeys(link for link, _ in actions_of(self._network))
        readings = problem.checker.readings()
        others = (link for link in self._driven if link not in self._network.pumps)
        self._read_links = tuple(dict.fromkeys([*readings.decided_links, *others]))
        readings = replace(
            readings,
            decided_links=self._read_links,
            scheduled_pumps=tuple(v.id for v in problem.timed if v.id in self._network.pumps),
            closing_solution=False,
        )
        self.simulation = Simulation(self._network, problem.engine, readings)
        self._below_overflow: frozenset[str] | None = None
        checks = problem.checker.checks
        of_tanks = [check for check in checks if check.kind.role in (Role.LEVEL, Role.END_LEVEL)]
        duties = [check for check in checks if check not in of_tanks]
        self._checks = duties + of_tanks
        count = problem.checker.margin_count
        self._margin_counts = count(duties), count(self._checks)
        self._overflow_checks: list[Check] = []
        self._same_rise_per_h = _SAME_RISE_M_PER_H / problem.layout.units.m_per_length

    def reset_tank_levels(self) -> None:
        """A level set through the toolkit can differ from the file's in its last bit, which can
        grow to a millimetre. So verdicts come from evaluators whose tanks were never stretched,
        and are then exactly those of the exported file."""
        tanks = self._network.tanks.values()
        self.simulation.set_tank_levels({tank.id: tank.initial_level for tank in tanks})

    def stretch_tanks(self, below_overflow: frozenset[str]) -> None:
        """From now on, let tanks fall past their minimum level, and those named overflow.

        A probe then shows how far a level is missed, which a real tank hides. For a candidate
        that reaches neither, the run is the real one.
        """
        if below_overflow == self._below_overflow:
            return
        in_rules = {node for rule in rules_of(self._network) for node in rule.nodes}
        for tank in self._network.tanks.values():
            reach = _STRETCH * (tank.max_level - tank.min_level)
            if not tank.volume_curve and tank.diameter:
                if self._below_overflow is None and tank.id not in in_rules:
                    self.simulation.lower_min_level(tank.id, reach)
                self.simulation.set_max_level(
                    tank.id, tank.max_level + reach * (tank.id in below_overflow)
                )
        self.reset_tank_levels()
        self._below_overflow, self._overflow_checks = (
            below_overflow,
            self._problem.checker.overflow_checks(below_overflow),
        )

    def close(self) -> None:
        self.simulation.close()

    def evaluate(
        self, candidate: Candidate, bar: float = math.inf, tolerable: float = math.inf
    ) -> Evaluation:
        """A candidate that cannot win is given up, with an infinite violation: before the check
        step if its objective is above `bar`, and as soon as its violation passes `tolerable`."""
        problem = self._problem
        switches = self._set(candidate)
        run = self._run(switches, 0, self._watch(tolerable))
        objectives, violation = problem.objective_values(run), problem.checker.violation(run)
        if not violation and problem.check_step_s:
            if objectives[0] > bar:
                return Evaluation(objectives, math.inf)
            finer = self._run(switches, problem.check_step_s, self._watch(tolerable))
            violation = problem.checker.violation(finer)
            run = finer if violation else run
        if problem.penalties is None:
            return Evaluation(objectives, violation)
        weight = problem.study.search.penalty_weight
        return Evaluation(objectives, violation, weight * problem.penalties.of(run))

    def probe(self, candidate: Candidate, step_s: int = 0) -> Probe:
        return self.probe_of(self.run(candidate, step_s))

    def probe_of(self, run: Run) -> Probe:
        problem = self._problem
        if problem.objectives[0] == "cost":
            linear, peaks = problem.metering.cost(run)
        else:
            linear, peaks = problem.objective_values(run)[0], []
        idle_s: dict[str, list[tuple[int, int]]] = {}
        for row, pump in np.argwhere(idle_steps(run)[:-1]).tolist():
            span = (int(run.times_s[row]), int(run.times_s[row + 1]))
            idle_s.setdefault(problem.layout.pump_ids[pump], []).append(span)
        margins = problem.checker.margins(run, [*self._checks, *self._overflow_checks])
        fault_s = run.fault[1] if run.fault else None
        return Probe(linear, peaks, margins, *self._margin_counts, fault_s, idle_s)

    def run(self, candidate: Candidate, step_s: int = 0, tolerable: float = math.inf) -> Run:
        return self._run(self._set(candidate), step_s, self._watch(tolerable))

    def resume(self, candidate: Candidate, earlier: Run, same_until_s: int, step_s: int = 0) -> Run:
        """A candidate's run, taking its first hours from the run of one that is the same so far.

        It matches the whole run to EPANET's accuracy, which will do for a sensitivity but not a
        verdict.
        """
        switches = self._set(candidate)
        hours = range((same_until_s - 1) // 3600, 0, -1)
        for row in dict.fromkeys(earlier.row_at(hour * 3600) for hour in hours):
            if 0 < row < len(earlier.times_s) - 1:
                rest = self._rest_of(earlier, row, switches, step_s)
                if not rest.fault or rest.fault[0] != "hopeless":
                    return earlier.continued(row, rest)
        return self._run(switches, step_s)

    def _rest_of(self, earlier: Run, row: int, switches: list[Switch], step_s: int) -> Run:
        """Given up if its first step differs from the earlier run's.

        Whether EPANET has a check valve shut can depend on the steps before, and cannot be set.
        """

        def rises(run: Run, first: int) -> np.ndarray:
            return (run.tank_level[first + 1] - run.tank_level[first]) / run.hours[first]

        def strays(so_far: Run) -> bool:
            return bool((abs(rises(so_far, 0) - rises(earlier, row)) > self._same_rise_per_h).any())

        from_s = int(earlier.times_s[row])
        self.simulation.continue_from(earlier.tank_level[row])
        states = self.switches((from_s, *action) for action in self._states(earlier, row))
        done = bisect.bisect_left(switches, (from_s,))
        switches = [*switches[:done], *states, *switches[done:]]
        rest = self._run(switches, step_s, Watch((1,), strays), from_s)
        self.reset_tank_levels()
        return rest

    def switches(self, actions: Iterable[tuple[int, str, Action]]) -> list[Switch]:
        column = self._problem.layout.link_column
        return sorted(
            Switch(time_s, column[link], codes.STATUS, float(action == "OPEN"))
            if isinstance(action, str)
            else Switch(time_s, column[link], codes.SETTING, action)
            for time_s, link, action in actions
        )

    def _set(self, candidate: Candidate) -> list[Switch]:
        decisions = self._problem.decisions
        schedule = decisions.named(candidate)
        if candidate.levels:
            self.simulation.set_tank_levels(schedule.start_levels)
            rules = trigger_rules(decisions, schedule)
            for number, rule in enumerate(rules, self._own_rules + 1):
                self.simulation.set_rule_threshold(number, LEVEL_PREMISE, rule.level)
        return self.switches(decisions.actions(schedule))

    def _states(self, run: Run, row: int) -> Iterator[tuple[str, Action]]:
        """How the links that controls and rules drive stood at a step."""
        network = self._network
        for pump, speed in zip(network.pumps, run.pump_speed[row].tolist()):
            if pump in self._driven:
                yield pump, speed or "CLOSED"
        for link, state, setting in zip(
            self._read_links, run.link_state[row], run.link_setting[row]
        ):
            valve = network.valves.get(link)
            if link in self._driven and valve and valve.kind != "GPV" and setting:
                yield link, float(setting)
            elif link in self._driven:
                yield link, "CLOSED" if state == codes.SWITCHED_OFF else "OPEN"

    def _watch(self, tolerable: float) -> Watch | None:
        if tolerable == math.inf:
            return None
        violation_so_far = self._problem.checker.violation_so_far
        return Watch(_LOOKS, lambda so_far: violation_so_far(so_far) > tolerable)

    def _run(
        self, switches: list[Switch], step_s: int, watch: Watch | None = None, from_s: int = 0
    ) -> Run:
        horizon_s = self._problem.horizon_s
        steps = horizon_s // (step_s or self._problem.layout.step_s) + len(switches)
        return self.simulation.run(
            horizon_s,
            switches,
            step_s=step_s,
            max_steps=steps + _SPARE_STEPS * -(-horizon_s // 86400),
            cancelled=self._cancelled,
            from_s=from_s,
            watch=watch,
        )
