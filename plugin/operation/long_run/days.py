"""The days that a way of operating is tried on."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from statistics import NormalDist

import numpy as np

from ...study.study import Study

SETTLING_DAYS, COUNTED_DAYS = 2, 14
MOST_DAYS = 31  # a study's longest horizon
# Each use has its own stream of random numbers, so no verdict rests on days that were searched.
SEARCH, SELECTION, VERDICT, REHEARSAL = range(4)
# The search's errors are this much larger than the study's, so that its rules have room to spare.
_HARDER = 1.15
_HEAVY_DAYS = (1.3, 2.2)  # in standard deviations; a short run has them too


@dataclass(frozen=True)
class Days:
    hourly_factors: tuple[float, ...]  # on every demand, for whole days
    settling: int  # the first days, in which the starting levels fade. They are not counted.
    start_levels: Mapping[str, float] = field(default_factory=dict)  # else the model's own

    @property
    def counted(self) -> int:
        return len(self.hourly_factors) // 24 - self.settling


def ordinary_days(
    study: Study, use: int, number: int, counted: int = COUNTED_DAYS, harder: float = 1
) -> Days:
    """Each odd run mirrors the one before it, so that a few runs already give a fair mean."""
    rng, sign = np.random.default_rng([study.search.seed, use, number // 2]), (-1) ** number
    by_day, by_hour = (sign * rng.standard_normal(each * MOST_DAYS) for each in (1, 24))
    factors = _factors(study, by_day, by_hour, harder)[: 24 * (SETTLING_DAYS + counted)]
    return Days(factors, SETTLING_DAYS)


def search_days(study: Study, counted: int, start_levels: Mapping[str, float]) -> Days:
    """Days that cover the whole spread, with the heaviest two together and early."""
    rng = np.random.default_rng([study.search.seed, SEARCH])
    spread = [NormalDist().inv_cdf((place + 0.5) / counted) for place in range(counted)]
    early = [spread[0], *np.maximum(spread[-2:], _HEAVY_DAYS)]
    by_day = np.array([0.0, *early, *rng.permutation(spread[1:-2])])
    by_hour = rng.standard_normal(24 * len(by_day))
    return Days(_factors(study, by_day, by_hour, _HARDER), 1, start_levels)


def _factors(
    study: Study, by_day: np.ndarray, by_hour: np.ndarray, harder: float
) -> tuple[float, ...]:
    days = log_normal(by_day, harder * study.day_error_pct)
    return tuple((days.repeat(24) * log_normal(by_hour, harder * study.hour_error_pct)).tolist())


def log_normal(normal: np.ndarray, error_pct: float) -> np.ndarray:
    """Factors with a mean of 1 and this standard deviation, so that no demand turns negative."""
    variance = np.log1p((error_pct / 100) ** 2)
    return np.exp(np.sqrt(variance) * normal - variance / 2)
