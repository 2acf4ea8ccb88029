"""The day in a few stretches of like price, from which a link's first periods are made."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common.clock import DAY_S
from ...operation.long_run.tally import Tally

_STEP_S = 900
_MOST_PRICES = 4


class PriceBand(NamedTuple):
    from_s: int  # after midnight
    length_s: int
    rank: float  # 0 for the cheapest of the day, 1 for the most expensive


def price_bands(tally: Tally, link: str) -> tuple[list[PriceBand], list[PriceBand]]:
    """On working days, and at the weekend if its bands differ. A valve follows all the pumps."""
    metering, study = tally.for_length(0, 7)[0], tally.checker.scope.study
    layout, times_s = metering.layout, np.arange(0, 7 * DAY_S, _STEP_S)
    by_carbon = study.objectives[0] == "carbon"
    prices = metering.carbon_at(times_s) if by_carbon else metering.prices_at(times_s)
    own = np.array([link in (pump, "") or link not in layout.pump_ids for pump in layout.pump_ids])
    price = prices[:, own.astype(bool)].sum(axis=1)
    for term in () if by_carbon else metering.demand_terms(times_s):
        # As if the pump ran for all the hours that the charge meters.
        if term.pump_weights[own.astype(bool)].any() and term.metered.any():
            price = price + term.metered * term.price_per_kw / (term.metered.sum() * _STEP_S / 3600)
    clock_s = times_s + layout.start_clock_s
    is_weekend = (study.first_weekday + clock_s // DAY_S) % 7 >= 5
    slots = clock_s % DAY_S // _STEP_S
    working, weekend = (
        _bands(np.bincount(slots[days], price[days]) / np.bincount(slots[days]))
        for days in (~is_weekend, is_weekend)
    )
    differs = metering.has_weekend_prices and weekend != working
    return working, weekend if differs else []


def _bands(price: np.ndarray) -> list[PriceBand]:
    levels, level = np.unique(price.round(9), return_inverse=True)
    if len(levels) > _MOST_PRICES:
        hourly = price.reshape(24, -1).mean(axis=1).repeat(len(price) // 24)
        level = np.digitize(hourly, np.quantile(hourly, [1 / 3, 5 / 6]), right=True)
    firsts = np.flatnonzero(level != np.roll(level, 1)).tolist() or [0]
    ends = [*firsts[1:], firsts[0] + len(price)]
    return [
        PriceBand(first * _STEP_S, (end - first) * _STEP_S, level[first] / max(level.max(), 1))
        for first, end in zip(firsts, ends)
    ]
