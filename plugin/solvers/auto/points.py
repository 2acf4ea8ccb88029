"""A draft together with its runs, as a descent sees it.

A draft is run at the file's own step and at the check step, and whichever run comes nearer to a
limit sets that limit's margin, so the search aims to hold at both.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...operation.evaluator import Evaluator
from ...operation.problem import Probe
from ...operation.schedule import Candidate
from ..search import Search
from .draft import Draft, Drafts
from .mending import staggered, without_idling
from .slopes import Sample

_MENDINGS = 10
_TRUST_IN_GUESS = 0.7
_LEVEL_NOISE = 1e-3  # as a margin


class Terms(NamedTuple):
    below_overflow: frozenset[str]  # tanks kept clear of their top, which makes the problem smooth
    price: float  # of a margin of 1, as merit
    reserve: float = 1e-6  # how far inside its limits a step aims
    checked: bool = True  # at the check step too, which takes several times as long


class Point(NamedTuple):
    draft: Draft
    terms: Terms
    samples: list[Sample]  # at the file's own step, and perhaps at the check step
    margins: np.ndarray  # the worse of the two
    breach: float  # the part of the merit that is due to broken limits
    merit: float  # lower is better; 1 is about the size of the objective

    @property
    def probe(self) -> Probe:
        return self.samples[0].probe


class Points:
    def __init__(self, search: Search, drafts: Drafts, scale: float) -> None:
        """`scale` is about the size of the objective."""
        self._search, self._drafts, self.scale = search, drafts, scale
        self._least_missed = math.inf

    def at(self, draft: Draft, terms: Terms) -> Point:
        """Simulate a draft, and offer it as the best plan if it may be."""
        return self._simulated(draft, terms, 0.0, math.inf)

    def near(self, known: Point, draft: Draft, bar: float) -> Point:
        """As `at`, but if its merit looks to be above `bar`, the check step is only guessed: it is
        taken to differ from the file's own step as it did for the known point."""
        return self._simulated(draft, known.terms, known.margins - known.probe.margins, bar)

    def _simulated(self, draft: Draft, terms: Terms, gap: np.ndarray | float, bar: float) -> Point:
        check_step_s = self._search.problem.check_step_s * terms.checked
        for tries_left in reversed(range(_MENDINGS)):
            samples = [self._sample(draft, terms, 0)]
            probe = samples[0].probe
            mended = without_idling(self._drafts, draft, probe) if tries_left else draft
            if mended.runs == draft.runs and check_step_s and not probe.failed:
                guess = self._point(draft, terms, samples, probe.margins + gap)
                if guess.merit - (1 - _TRUST_IN_GUESS) * guess.breach >= bar:
                    return guess
                samples.append(self._sample(draft, terms, check_step_s))
            last = samples[-1].probe
            if last.fault_s is not None and tries_left:
                mended = staggered(self._drafts, mended, last.fault_s, self._search.rng)
            if mended.runs == draft.runs:
                break
            draft = mended
        point = self._point(draft, terms, samples, np.maximum(probe.margins, last.margins))
        if self._is_refused(point):
            # Stretched tanks round differently, so the nearest level must have been passed.
            margins, levels = point.margins.copy(), slice(probe.duty_margins, probe.study_margins)
            margins[levels] += min(1e-5 - margins[levels].max(initial=-1), _LEVEL_NOISE)
            return self._point(draft, terms, samples, margins)
        return point

    def _point(
        self, draft: Draft, terms: Terms, samples: list[Sample], margins: np.ndarray
    ) -> Point:
        missed = math.inf if samples[-1].probe.failed else float(margins.clip(min=0).sum())
        breach = terms.price * missed
        merit = samples[0].probe.objective / self.scale + breach
        return Point(draft, terms, samples, margins, breach, merit)

    def _is_refused(self, point: Point) -> bool:
        """Offers a point that may be the best plan. True if it only seemed to keep the limits."""
        search, probe = self._search, point.probe
        best, missed = search.best[1], point.breach / point.terms.price
        checked = point.terms.checked or not search.problem.check_step_s
        # To pass the top of a tank that may fill breaks no limit of the study.
        holds = missed < math.inf and not (point.margins[: probe.study_margins] > 0).any()
        if best.feasible:
            promising = holds and checked and probe.objective < best.objective
        else:
            promising = holds or missed < 0.8 * self._least_missed
        if not promising:
            return False
        self._least_missed = missed
        tolerable = 0 if best.feasible else math.inf
        (verdict,) = search.evaluate([self._drafts.candidate(point.draft)], tolerable=tolerable)
        return checked and not missed and not verdict.feasible

    def _sample(self, draft: Draft, terms: Terms, step_s: int) -> Sample:
        def sample(evaluator: Evaluator, candidate: Candidate) -> Sample:
            run = evaluator.run(candidate, step_s)
            return Sample(step_s, run, evaluator.probe_of(run))

        return self._search.explore(
            sample, [self._drafts.candidate(draft)], 1, terms.below_overflow
        )[0]
