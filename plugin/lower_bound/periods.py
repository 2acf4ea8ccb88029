"""The horizon in periods, each with the least that it can ask of the network and charge for it."""

from __future__ import annotations

import math
from ctypes import byref, c_double, c_int
from typing import NamedTuple

import numpy as np

from ..hydraulics.project import Project
from ..operation.objectives import emitter_pressure_per_head
from ..operation.problem import Problem

_MOST_PLAIN_PERIODS = 24


class Period(NamedTuple):
    start_s: int
    end_s: int
    prices: np.ndarray  # the lowest of each pump
    metered: np.ndarray  # whether each demand charge applies all through
    # Of each junction, in the file's units:
    least_demand: np.ndarray  # as a mean over the period
    most_demand: np.ndarray
    lowest_demand: np.ndarray  # at any moment
    peak_demand: np.ndarray

    @property
    def hours(self) -> float:
        return (self.end_s - self.start_s) / 3600


def periods_of(problem: Problem, most: int) -> list[Period]:
    """They end where prices change, as far as `most` allows, and then at regular times."""
    layout, metering = problem.layout, problem.metering
    edges_s = metering.edges_s
    starts_s, seconds = edges_s[:-1], np.diff(edges_s)
    # With a pattern start, EPANET may step over a pattern's change and go on with the old values.
    step_s = layout.pattern_step_s
    lags = layout.pattern_start_s and (
        layout.pattern_start_s % step_s or step_s % layout.report_step_s
    )
    earlier_s = (starts_s - (step_s if lags else 0)).clip(min=0)
    prices = np.minimum(metering.prices, metering.prices_at(earlier_s))
    metered = np.array([term.metered for term in metering.demand_terms(starts_s)], dtype=bool)
    metered = metered.reshape(-1, len(starts_s)).T

    tariff = np.hstack([prices, metered])
    changes = 1 + np.flatnonzero((tariff[1:] != tariff[:-1]).any(axis=1))
    if len(changes) >= most:
        changes = changes[np.linspace(0, len(changes) - 1, most - 1).astype(int)]
    spare = min(most, _MOST_PLAIN_PERIODS) - len(changes)
    every_s = 3600 * math.ceil(problem.study.hours / max(spare, 1))
    regular_s = np.arange(0, problem.horizon_s, every_s)
    firsts = np.union1d(changes, edges_s.searchsorted(regular_s, side="right") - 1).tolist()

    periods = []
    for first, end in zip(firsts, [*firsts[1:], len(starts_s)]):
        cells = slice(first, end)
        both = [layout.required_demand(times_s[cells]) for times_s in (starts_s, earlier_s)]
        low, high, shares = np.minimum(*both), np.maximum(*both), seconds[cells]
        shares = shares / shares.sum()
        periods.append(
            Period(
                int(edges_s[first]),
                int(edges_s[end]),
                prices[cells].min(axis=0),
                metered[cells].all(axis=0),
                shares @ low,
                shares @ high,
                low.min(axis=0),
                high.max(axis=0),
            )
        )
    return periods


class DemandModel(NamedTuple):
    """Pressure-driven demand, as the engine has read it."""

    least_pressure: float
    full_pressure: float
    exponent: float


def demand_model(project: Project) -> DemandModel | None:
    """None where demands are served at any pressure."""
    is_driven, numbers = c_int(), [c_double() for _ in DemandModel._fields]
    project.call("getdemandmodel", byref(is_driven), *map(byref, numbers))
    return DemandModel(*(number.value for number in numbers)) if is_driven.value else None


def served_share(problem: Problem, model: DemandModel | None, head: np.ndarray) -> np.ndarray:
    """The share of its demand that each junction gets at these heads."""
    if model is None:
        return np.ones(len(head))
    layout, (least, full, exponent) = problem.layout, model
    pressure = (head - layout.elevation[: len(head)]) * layout.pressure_per_head
    return ((pressure - least) / max(full - least, 0.1)).clip(0, 1) ** exponent


def least_leaks(problem: Problem, head: np.ndarray) -> np.ndarray:
    """The flow of each junction's emitter at these heads. Below the ground it draws water in."""
    layout = problem.layout
    names = layout.node_ids[: len(head)]
    coefficients = np.array([problem.network.junctions[name].emitter for name in names])
    depth = head - layout.elevation[: len(head)]
    per_head = emitter_pressure_per_head(layout)
    return coefficients * np.sign(depth) * np.abs(depth * per_head) ** layout.emitter_exponent
