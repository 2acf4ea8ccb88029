"""How the objective and every margin answer to each variable, by differences.

A sensitivity is kept and used again for a variable in a like situation, which saves most
simulations.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from ....hydraulics.run import Run
from ....operation.evaluator import Evaluator
from ....operation.limit_check import MARGIN_CAP
from ....operation.problem import Probe
from ....operation.schedule import Candidate, same_until_s
from ...search import Search
from ..encoded.solution import EncodedSolution, SolutionCodec
from .variables import DecisionVariable, DecisionVariables

# Numbers kept for reuse (32 MB) before all are forgotten.
_KEPT_VALUES = 4_000_000


class Sample(NamedTuple):
    step_s: int  # 0 for the file's own
    run: Run
    probe: Probe


class Sensitivities:
    def __init__(self, search: Search, codec: SolutionCodec, variables: DecisionVariables) -> None:
        self._search, self._codec, self._variables = search, codec, variables
        self._kept: dict[Hashable, np.ndarray] = {}

    def at(
        self,
        solution: EncodedSolution,
        sample: Sample,
        variables: Sequence[DecisionVariable],
        below_overflow: frozenset[str],
        fresh: bool,
    ) -> tuple[np.ndarray, float]:
        """A column for each variable, laid out as `flat`; and the share of them that is new."""
        base, origin = sample.probe, flat(sample.probe)
        if len(self._kept) * len(origin) > _KEPT_VALUES:
            self._kept.clear()
        keys = [
            (below_overflow, sample.step_s, self._variables.situation(solution, variable))
            for variable in variables
        ]
        wanted = [i for i, key in enumerate(keys) if fresh or key not in self._kept]
        steps = [_trial_step(variables[i]) for i in wanted]
        moved = (
            self._variables.stepped(solution, [variables[i]], [step])
            for i, step in zip(wanted, steps)
        )
        candidates = [self._codec.candidate(solution) for solution in moved]
        probes = self._probes(self._codec.candidate(solution), sample, candidates, below_overflow)
        margins = slice(1, 1 + len(base.margins))
        for i, step, probe in zip(wanted, steps, probes):
            change = flat(base if probe.failed else probe) - origin
            # A limit that begins or ceases to apply has no sensitivity.
            change[margins] *= np.minimum(probe.margins, base.margins) > -MARGIN_CAP
            self._kept[keys[i]] = change / step
        return np.array([self._kept[key] for key in keys]).T, len(wanted) / len(variables)

    def _probes(
        self,
        known: Candidate,
        sample: Sample,
        candidates: list[Candidate],
        below_overflow: frozenset[str],
    ) -> list[Probe]:
        """Each is simulated only from the hour in which it parts from the known candidate."""
        horizon_s = self._search.problem.horizon_s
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


def _trial_step(variable: DecisionVariable) -> float:
    step = max(variable.high, variable.low, key=abs) / 3
    return step if variable.kind == "share" else float(np.sign(step) * np.ceil(abs(step)))
