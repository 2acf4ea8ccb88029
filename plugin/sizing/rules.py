"""Finds the operating rule of least life-cycle cost for each case, by SCE-UA."""

from __future__ import annotations

import threading
from typing import Callable

import numpy as np

from ..solvers.sce_ua import Settings, minimise_many
from .cancelling import Cancelled
from .life_cycle import LifeCycle, Operation

Operate = Callable[[np.ndarray, np.ndarray], Operation]

_HOURS = 24
_COMPLEXES, _POINTS = 2, 2 * _HOURS + 1
_SETTINGS = Settings(_COMPLEXES, _POINTS, max_shuffles=30, tolerance=1e-4)
# In 24 dimensions a population flattens before it arrives. So it is scattered again around its
# best rule, by each of these shares of the highest flow in turn, for as long as that pays.
_SPREADS = (0.3, 0.1, 0.03)
_LEAST_GAIN, _MOST_CYCLES = 3e-4, 4
# Riding out more expensive hours than this can take most of a day's demand in storage.
_LONGEST_PEAK_H = 6


def best_rules(
    model: LifeCycle, rng: np.random.Generator, cancelled: threading.Event | None = None
) -> Operation:
    """One column for each of the model's cases. Raises Cancelled once `cancelled` is set."""

    def operate(efforts: np.ndarray, cases: np.ndarray) -> Operation:
        if cancelled is not None and cancelled.is_set():
            raise Cancelled
        return model.operate(efforts, cases)

    search = _hourly if model.lift.rule == "hourly" else _steady
    return operate(search(model, operate, rng), np.arange(len(model.cases)))


def _steady(model: LifeCycle, operate: Operate, rng: np.random.Generator) -> np.ndarray:
    """One flow at the peak and one off it, for the cheapest pumping. The tank follows from them."""
    peak_hours = model.prices.peak_hours

    def efforts(peak_shares: np.ndarray) -> np.ndarray:
        return np.where(peak_hours, peak_shares, 1)

    def cost(peak_shares: np.ndarray, cases: np.ndarray) -> np.ndarray:
        operation = operate(efforts(peak_shares), cases)
        if peak_hours.sum() > _LONGEST_PEAK_H:
            return operation.total_cost
        return operation.pump_cost + operation.energy_cost

    count = len(model.cases)
    ends = np.tile([[0.0], [1.0]], (count, 1, 1))
    found = minimise_many(cost, count, [0], [1], rng, Settings(5, 5, 30, 1e-10), ends)
    return efforts(np.array([minimum.point for minimum in found]))


def _hourly(model: LifeCycle, operate: Operate, rng: np.random.Generator) -> np.ndarray:
    """A flow for each hour, for the least total cost."""
    active = np.arange(len(model.cases))

    def cost(rules: np.ndarray, places: np.ndarray) -> np.ndarray:
        return operate(rules, active[places]).total_cost

    def search(seeds: np.ndarray) -> np.ndarray:
        box = np.zeros(_HOURS), np.ones(_HOURS)
        found = minimise_many(cost, len(active), *box, rng, _SETTINGS, seeds)
        # As flows, which drops whatever part of the efforts had no effect.
        flows = operate(np.array([minimum.point for minimum in found]), active).flow_m3h
        return (flows / flows.max(axis=0)).T

    def around(rules: np.ndarray, spread: float) -> np.ndarray:
        noise = rng.normal(0, spread, (len(active), _COMPLEXES * _POINTS, _HOURS))
        noise[:, 0] = 0
        return search(rules[:, None] + noise)

    def cheapest(rules: list[np.ndarray]) -> np.ndarray:
        each = np.array([np.broadcast_to(rule, (len(active), _HOURS)) for rule in rules])
        return each[np.argmin([model.total_cost(rule, active) for rule in each], axis=0), active]

    # The tank's price is concave and a larger pump more efficient, so each family has a valley.
    families = (_plain_rules(model, (0,)), _plain_rules(model, (0.5, 1)), _on_off_rules(model))
    rules = cheapest([around(cheapest(family), _SPREADS[1]) for family in families])
    for _ in range(_MOST_CYCLES):
        before = model.total_cost(rules[active], active)
        for spread in _SPREADS:
            rules[active] = around(rules[active], spread)
        active = active[model.total_cost(rules[active], active) < before * (1 - _LEAST_GAIN)]
        if not len(active):
            break
    return _tidied(model.total_cost, rules)


def _plain_rules(model: LifeCycle, at_peak: tuple[float, ...]) -> list[np.ndarray]:
    """What an engineer would try first: steady or following demand, and easing off at the peak."""
    demand = model.lift.demand_shares()
    return [
        (follow * demand / demand.max() + 1 - follow) * np.where(model.prices.peak_hours, at, 1)
        for follow in (0, 0.25, 0.5, 0.75, 1)
        for at in at_peak
    ]


def _on_off_rules(model: LifeCycle) -> list[np.ndarray]:
    """A larger pump for fewer hours, each as late as it can be. It may be the more efficient."""
    rules = []
    for hours in range(6, 21):
        run = np.ceil(hours * model.due[:, 0]).clip(0, hours)  # by the end of each hour
        run[-1] = hours
        for hour in range(_HOURS - 2, -1, -1):
            run[hour] = max(run[hour], run[hour + 1] - (not model.prices.peak_hours[hour + 1]))
        rules.append(np.diff(run, prepend=0).clip(0, 1))
    return rules


def _tidied(cost: Callable[[np.ndarray, np.ndarray], np.ndarray], rules: np.ndarray) -> np.ndarray:
    """Stop the trickles and level the ripples that a random search leaves, where that is free."""
    every = np.arange(len(rules))
    for reach in (0.002, 0.01, 0.03, 0.1):
        alike = np.abs(rules[:, :, None] - rules[:, None, :]) < reach
        levelled = (alike * rules[:, None, :]).sum(axis=2) / alike.sum(axis=2)
        for trial in (np.where(rules < reach, 0, rules), np.where(rules < reach, 0, levelled)):
            is_free = cost(trial, every) <= cost(rules, every) * (1 + 1e-6)
            rules = np.where(is_free[:, None], trial, rules)
    return rules
