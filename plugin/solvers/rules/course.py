"""The days and the goals of a race, on which any worker scores rules alike."""

from __future__ import annotations

import math
import threading
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...operation.long_run.comparison import Key
from ...operation.long_run.days import Days
from ...operation.long_run.tally import Figures
from .goal import Goal
from .starts import Rules
from .testbed import Testbed

FAILED = 100.0  # the score of a run that EPANET does not finish


class Entry(NamedTuple):
    rules: Rules
    bars: Sequence[float]  # above which it is given up, at each checkpoint but the last
    rivals_score: float = math.nan  # at the first. Rules that equal it have changed nothing.


class Trial(NamedTuple):
    rules: Rules
    score: float  # infinite if it was given up
    by_group: list[np.ndarray]  # the scores at each checkpoint that it reached
    penalties: np.ndarray  # of each group, at the last of them
    days: int = 0  # that it was run for
    objective: float = math.nan
    running: np.ndarray | None = None  # each link's share of the time on


class Course:
    def __init__(
        self, bed: Testbed, days: Days, checkpoints: Sequence[int], cancelled: threading.Event
    ) -> None:
        self.bed, self.days, self.checkpoints, self._cancelled = bed, days, checkpoints, cancelled
        self._goals: list[Goal] = []

    def figures(self, rules: Rules | None) -> list[Figures | None]:
        """At each checkpoint; None where EPANET did not get there."""
        stretches = list(self.bed.run(rules, self.days, self.checkpoints, 0, self._cancelled))
        return [
            self.bed.tally.figures(stretches[:count]) if count <= len(stretches) else None
            for count in range(1, len(self.checkpoints) + 1)
        ]

    def aim(self, safest: Rules, tighter: Mapping[Key, float]) -> None:
        pairs = list(zip(self.figures(None), self.figures(safest)))
        self._goals = [
            Goal(self.bed.units, self.bed.tally, days, pair, pairs[-1], tighter)
            for days, pair in zip(self.checkpoints, pairs)
        ]

    def trial(self, entry: Entry, worker: int = 0) -> Trial:
        rules, stretches, by_group = entry.rules, [], []
        penalties = np.ones(len(self.bed.units.groups))
        runs = self.bed.run(rules, self.days, self.checkpoints, worker, self._cancelled)
        for place, stretch in enumerate(runs):
            stretches.append(stretch)
            figures = self.bed.tally.figures(stretches)
            costs, penalties = self._goals[place].scores(rules, figures)
            by_group.append(costs + penalties)
            score, days = float(by_group[-1].sum()), figures.days
            if place == len(entry.bars):
                running = self._running(figures)
                return Trial(rules, score, by_group, penalties, days, figures.objective, running)
            if score > entry.bars[place] or score == entry.rivals_score:
                return Trial(rules, math.inf, by_group, penalties, days)
        return Trial(rules, FAILED - len(by_group), by_group, penalties)

    def _running(self, figures: Figures) -> np.ndarray:
        run = figures.switching
        shares = dict(zip(run.layout.pump_ids, run.hours @ run.pump_on / run.hours.sum()))
        return np.array([shares.get(unit.link, 0.5) for unit in self.bed.units.units])
