"""Sequential linear programming on a draft's switch times and values, in a trust region.

A trial is run at the file's own step and at the check step, and whichever run comes nearer to a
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
from .levers import Lever, Levers
from .linear_model import LinearModel
from .mending import staggered, without_idling
from .slopes import Sample, Slopes, flat

_LARGEST_RADIUS_S = 3 * 3600
_SMALLEST_RADIUS_S = 300
_LEAST_MENDING = 0.08  # of a breach, for a step to count as progress
_MOSTLY_NEW = 0.8  # of the slopes, for a failure not to be blamed on old ones
_CORRECTIONS, _MENDINGS = 3, 10


class Terms(NamedTuple):
    topless: frozenset[str]  # tanks kept clear of their top, which makes the problem smooth
    price: float  # of a margin of 1, as merit
    reserve: float = 1e-6  # how far inside its limits a step aims
    checked: bool = True  # at the check step too, which takes several times as long
    checked_slopes: bool = False  # for the limits that are nearer at the check step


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


class Refiner:
    def __init__(self, search: Search, drafts: Drafts, scale: float) -> None:
        """`scale` is about the size of the objective."""
        self._search, self._drafts, self._scale = search, drafts, scale
        self._levers = Levers(drafts, search.rng)
        self._slopes = Slopes(search, drafts, self._levers)
        self._least_missed = math.inf

    def point(self, draft: Draft, terms: Terms) -> Point:
        """Simulate a draft, and offer it as the best plan if it may be."""
        search, check_step_s = self._search, self._search.problem.check_step_s
        for tries_left in reversed(range(_MENDINGS)):
            samples = [self._sample(draft, terms, 0)]
            probe = samples[0].probe
            mended = without_idling(self._drafts, draft, probe) if tries_left else draft
            if mended.runs == draft.runs and check_step_s and terms.checked and not probe.failed:
                samples.append(self._sample(draft, terms, check_step_s))
            last = samples[-1].probe
            if last.fault_s is not None and tries_left:
                mended = staggered(self._drafts, mended, last.fault_s, search.rng)
            if mended.runs == draft.runs:
                break
            draft = mended
        margins = np.maximum(probe.margins, last.margins)
        missed = math.inf if last.failed else float(margins.clip(min=0).sum())
        best = search.best[1]
        if best.feasible:
            offer = not missed and probe.objective < best.objective
            offer &= terms.checked or not check_step_s
        else:
            offer = not missed or missed < 0.8 * self._least_missed
        if offer:
            self._least_missed = missed
            search.evaluate([self._drafts.candidate(draft)])
        breach = terms.price * missed
        return Point(draft, terms, samples, margins, breach, probe.objective / self._scale + breach)

    def refine(
        self,
        point: Point,
        radius_s: float,
        tolerance: float,
        bar: float = math.inf,
        enough: float = -1,
    ) -> Point:
        """Improve a point until its gains fall below `tolerance`, or it shows that its merit will
        not get below `bar`, or its breach is down to `enough`."""
        stalls, fresh = 0, False
        while enough < point.breach < math.inf and stalls < 2:
            levers = self._levers.around(point.draft, radius_s)
            if not levers:
                break
            slopes, new = self._slopes_at(point, levers, fresh)
            better, shrink, promised = self._step(point, levers, self._model(point, slopes))
            gain, point = point.merit - better.merit, better
            if point.merit - 3 * max(gain, promised) > bar:
                break
            stalled = gain < max(tolerance, _LEAST_MENDING * point.breach)
            stalls = stalls + (new >= _MOSTLY_NEW) if stalled else 0
            fresh = (stalled or gain < 0.2 * promised) and new < _MOSTLY_NEW
            if gain > 0.5 * promised and shrink == 1:
                radius_s = min(1.5 * radius_s, _LARGEST_RADIUS_S)
            elif not fresh:
                radius_s = max(0.8 * math.sqrt(shrink) * radius_s, _SMALLEST_RADIUS_S)
        return point

    def _sample(self, draft: Draft, terms: Terms, step_s: int) -> Sample:
        def sample(evaluator: Evaluator, candidate: Candidate) -> Sample:
            run = evaluator.run(candidate, step_s)
            return Sample(step_s, run, evaluator.probe_of(run))

        return self._search.explore(sample, [self._drafts.candidate(draft)], 1, terms.topless)[0]

    def _slopes_at(
        self, point: Point, levers: list[Lever], fresh: bool
    ) -> tuple[np.ndarray, float]:
        draft, topless = point.draft, point.terms.topless
        slopes, new = self._slopes.at(draft, point.samples[0], levers, topless, fresh)
        if point.terms.checked_slopes and len(point.samples) > 1:
            finer, _ = self._slopes.at(draft, point.samples[1], levers, topless, fresh)
            rows = 1 + np.flatnonzero(point.margins > point.probe.margins)
            slopes[rows] = finer[rows]
        return slopes, new

    def _model(self, point: Point, slopes: np.ndarray) -> LinearModel:
        limits, peaks = len(point.margins), point.probe.peaks
        sizes = [1] * limits + [len(peak.interval_kw) for peak in peaks]
        rows = np.vstack([slopes[1 : 1 + limits], slopes[1 + limits :] / self._scale])
        prices = np.array([point.terms.price] * limits + [1.0] * len(peaks))
        return LinearModel(
            slopes[0] / self._scale, rows, np.repeat(range(len(sizes)), sizes), prices
        )

    def _offsets(self, point: Point) -> np.ndarray:
        peaks = flat(point.probe)[1 + len(point.margins) :]
        return np.concatenate([point.margins, peaks / self._scale])

    def _step(
        self, point: Point, levers: list[Lever], model: LinearModel
    ) -> tuple[Point, float, float]:
        """The best point by one model, its share of the radius, and the gain promised."""
        whole = np.array([lever.kind != "share" for lever in levers])
        # Aim far enough inside each limit for the rounding of speeds, settings and levels.
        rounding = [
            0 if w else self._drafts.share_resolution[v.place] for v, w in zip(levers, whole)
        ]
        reserve = (abs(model.rows) * rounding).sum(axis=1) * 0.6 + point.terms.reserve

        def scaled(bounds: np.ndarray, share: float) -> np.ndarray:
            return np.where(whole, np.sign(bounds) * np.ceil(abs(bounds) * share), bounds * share)

        def solve(
            at: Point, taken: np.ndarray, low: np.ndarray, high: np.ndarray
        ) -> tuple[np.ndarray, float]:
            low, high = low.copy(), high.copy()
            for _ in range(3):
                step, gain = model.best_step(self._offsets(at) + reserve, low, high, whole)
                pins = self._levers.pins(point.draft, levers, taken + step)
                if not pins:
                    break
                for lever, total in pins.items():
                    step[lever] = low[lever] = high[lever] = total - taken[lever]
            return taken + step, gain

        bounds = np.array([(lever.low, lever.high) for lever in levers]).T
        best, promises = point, []
        for shrink in (1, 0.3, 0.09):
            low, high = scaled(bounds, shrink)
            step, promised = solve(point, np.zeros(len(levers)), low, high)
            promises.append(promised)
            if abs(promised) < 1e-7:
                break
            for correction in range(1, _CORRECTIONS + 2):
                draft = self._drafts.within_limits(self._levers.pulled(point.draft, levers, step))
                trial = self.point(draft, point.terms)
                best = min(best, trial, key=lambda p: p.merit)
                mendable = 0 < trial.breach < math.inf and trial.merit - trial.breach < best.merit
                if correction > _CORRECTIONS or not mendable:
                    break
                # Keep the slopes, and mend the error that the trial has shown.
                near = scaled(high - low, 0.3**correction)
                step, gain = solve(
                    trial, step, (low - step).clip(-near, 0), (high - step).clip(0, near)
                )
                if gain < 0.3 * trial.breach:
                    break
            if best is not point:
                break
        return best, shrink, max(promises)
