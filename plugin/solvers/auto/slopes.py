"""How the objective and every margin answer to each lever, by differences.

A slope is kept and used again for a lever in a like situation, which saves most simulations.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from ...hydraulics.run import Run
from ...operation.evaluator import Evaluator
from ...operation.limit_check import MARGIN_CAP
from ...operation.problem import Probe
from ...operation.schedule import Candidate, same_until_s
from ..search import Search
from .draft import Draft, Drafts
from .levers import Lever, Levers

_KEPT_VALUES = 4_000_000


class Sample(NamedTuple):
    step_s: int  # 0 for the file's own
    run: Run
    probe: Probe


class Slopes:
    def __init__(self, search: Search, drafts: Drafts, levers: Levers) -> None:
        self._search, self._drafts, self._levers = search, drafts, levers
        self._kept: dict[Hashable, np.ndarray] = {}

    def at(
        self,
        draft: Draft,
        sample: Sample,
        levers: Sequence[Lever],
        below_overflow: frozenset[str],
        fresh: bool,
    ) -> tuple[np.ndarray, float]:
        """A column for each lever, laid out as `flat`; and the share of them that is new."""
        base, origin = sample.probe, flat(sample.probe)
        if len(self._kept) * len(origin) > _KEPT_VALUES:
            self._kept.clear()
        keys = [
            (below_overflow, sample.step_s, self._levers.situation(draft, lever))
            for lever in levers
        ]
        wanted = [i for i, key in enumerate(keys) if fresh or key not in self._kept]
        steps = [_trial_step(levers[i]) for i in wanted]
        moved = (self._levers.pulled(draft, [levers[i]], [step]) for i, step in zip(wanted, steps))
        candidates = [self._drafts.candidate(draft) for draft in moved]
        probes = self._probes(self._drafts.candidate(draft), sample, candidates, below_overflow)
        margins = slice(1, 1 + len(base.margins))
        for i, step, probe in zip(wanted, steps, probes):
            change = flat(base if probe.failed else probe) - origin
            # A limit that begins or ceases to apply has no slope.
            change[margins] *= np.minimum(probe.margins, base.margins) > -MARGIN_CAP
            self._kept[keys[i]] = change / step
        return np.array([self._kept[key] for key in keys]).T, len(wanted) / len(levers)

    def _probes(
        self,
        known: Candidate,
        sample: Sample,
        candidates: list[Candidate],
        below_overflow: frozenset[str],
    ) -> list[Probe]:
        """Each is simulated only from the hour in which it parts from the known candidate."""
        horizon_s = self._drafts.horizon_s
        jobs = [(candidate, same_until_s(candidate, known, horizon_s)) for candidate in candidates]
        if not jobs:
            return []

        def probe(evaluator: Evaluator, job: tuple[Candidate, int]) -> Probe:
            return evaluator.probe_of(evaluator.resume(job[0], sample.run, job[1], sample.step_s))

        saved_s = sum(max(time_s - 3600, 0) for _, time_s in jobs) / len(jobs)
        return self._search.explore(probe, jobs, 1 - saved_s / horizon_s, below_overflow)


def flat(probe: Probe) -> np.ndarray:
    """The linear part of the objective, the margins, then each metering interval's cost."""
    peaks = (peak.price_per_kw * (peak.interval_kw - peak.free_kw) for peak in probe.peaks)
    return np.concatenate([[probe.linear], probe.margins, *peaks])


def _trial_step(lever: Lever) -> float:
    step = max(lever.high, lever.low, key=abs) / 3
    return step if lever.kind == "share" else float(np.sign(step) * np.ceil(abs(step)))
