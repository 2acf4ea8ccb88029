"""An encoded solution together with its runs, as a descent sees it.

An encoded solution is run at the file's own step and at the check step, and whichever run comes
nearer to a limit sets that limit's margin, so the search aims to hold at both.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....operation.evaluator import Evaluator
from ....operation.problem import Probe
from ....operation.schedule import Candidate
from ...search import Search
from ..encoded.repair import staggered, without_idling
from ..encoded.solution import EncodedSolution, SolutionCodec
from .sensitivities import Sample

# The most simulations of one solution, with a repair between each and the next.
_REPAIRS = 10
# The share of a guessed breach that counts when deciding to skip the check step.
_TRUST_IN_GUESS = 0.7
# The most, as a margin, by which stretched and real tanks are taken to differ.
_LEVEL_NOISE = 1e-3


class Terms(NamedTuple):
    below_overflow: frozenset[str]  # tanks kept below overflow, which makes the problem smooth
    price: float  # of a margin of 1, as merit
    reserve: float = 1e-6  # how far inside its limits a step aims
    checked: bool = True  # at the check step too, which takes several times as long


class Point(NamedTuple):
    solution: EncodedSolution
    terms: Terms
    samples: list[Sample]  # at the file's own step, and perhaps at the check step
    margins: np.ndarray  # the worse of the two
    breach: float  # the part of the merit that is due to broken limits
    merit: float  # lower is better; 1 is about the size of the objective

    @property
    def probe(self) -> Probe:
        return self.samples[0].probe


class Points:
    def __init__(self, search: Search, codec: SolutionCodec, scale: float) -> None:
        """`scale` is about the size of the objective."""
        self._search, self._codec, self.scale = search, codec, scale
        self._least_missed = math.inf

    def at(self, solution: EncodedSolution, terms: Terms) -> Point:
        """Simulate an encoded solution, and offer it as the best plan if it may be."""
        return self._simulated(solution, terms, 0.0, math.inf)

    def near(self, known: Point, solution: EncodedSolution, bar: float) -> Point:
        """As `at`, but if its merit looks to be above `bar`, the check step is only guessed: it is
        taken to differ from the file's own step as it did for the known point."""
        return self._simulated(solution, known.terms, known.margins - known.probe.margins, bar)

    def _simulated(
        self, solution: EncodedSolution, terms: Terms, gap: np.ndarray | float, bar: float
    ) -> Point:
        check_step_s = self._search.problem.check_step_s * terms.checked
        for tries_left in reversed(range(_REPAIRS)):
            samples = [self._sample(solution, terms, 0)]
            probe = samples[0].probe
            repaired = without_idling(self._codec, solution, probe) if tries_left else solution
            if repaired.runs == solution.runs and check_step_s and not probe.failed:
                guess = self._point(solution, terms, samples, probe.margins + gap)
                if guess.merit - (1 - _TRUST_IN_GUESS) * guess.breach >= bar:
                    return guess
                samples.append(self._sample(solution, terms, check_step_s))
            last = samples[-1].probe
            if last.fault_s is not None and tries_left:
                repaired = staggered(self._codec, repaired, last.fault_s, self._search.rng)
            if repaired.runs == solution.runs:
                break
            solution = repaired
        point = self._point(solution, terms, samples, np.maximum(probe.margins, last.margins))
        if self._is_refused(point):
            # Stretched tanks round differently, so the nearest level must have been passed.
            margins, levels = point.margins.copy(), slice(probe.duty_margins, probe.study_margins)
            margins[levels] += min(1e-5 - margins[levels].max(initial=-1), _LEVEL_NOISE)
            return self._point(solution, terms, samples, margins)
        return point

    def _point(
        self, solution: EncodedSolution, terms: Terms, samples: list[Sample], margins: np.ndarray
    ) -> Point:
        missed = math.inf if samples[-1].probe.failed else float(margins.clip(min=0).sum())
        breach = terms.price * missed
        merit = samples[0].probe.objective / self.scale + breach
        return Point(solution, terms, samples, margins, breach, merit)

    def _is_refused(self, point: Point) -> bool:
        """Offers a point that may be the best plan. True if it only seemed to keep the limits."""
        search, probe = self._search, point.probe
        best, missed = search.best[1], point.breach / point.terms.price
        checked = point.terms.checked or not search.problem.check_step_s
        # To pass the maximum level of a tank that may fill breaks no limit of the study.
        holds = missed < math.inf and not (point.margins[: probe.study_margins] > 0).any()
        if best.feasible:
            promising = holds and checked and probe.objective < best.objective
        else:
            promising = holds or missed < 0.8 * self._least_missed
        if not promising:
            return False
        self._least_missed = missed
        tolerable = 0 if best.feasible else math.inf
        (verdict,) = search.evaluate([self._codec.candidate(point.solution)], tolerable=tolerable)
        return checked and not missed and not verdict.feasible

    def _sample(self, solution: EncodedSolution, terms: Terms, step_s: int) -> Sample:
        def sample(evaluator: Evaluator, candidate: Candidate) -> Sample:
            run = evaluator.run(candidate, step_s)
            return Sample(step_s, run, evaluator.probe_of(run))

        return self._search.explore(
            sample, [self._codec.candidate(solution)], 1, terms.below_overflow
        )[0]
