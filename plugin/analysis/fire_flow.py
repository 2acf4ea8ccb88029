"""The flow that a hydrant can draw while the network keeps a residual pressure (as in AWWA M31)."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..common.records import require
from ..errors import StudyError, did_you_mean
from ..hydraulics.moment import Moment
from ..hydraulics.run import Run
from ..locale.translation import tr
from .elements import ElementResults

MOST_FLOW_M3S = 1.0
_FIRST_FLOW_M3S, _PRECISION, _SAME_FLOW_M3S = 0.03, 0.002, 1e-5
USUAL_RESIDUAL = {"psi": 20.0, "m": 14.0, "ft": 46.0, "kPa": 138.0, "bar": 1.38}
_LOSS_EXPONENT = 1.85
_MOST_TRIES = 40


@dataclass(frozen=True)
class FireFlow:
    """Flows are on top of the junction's own demand, and in the model's unit, like pressures."""

    junction: str
    static_pressure: float  # without the fire
    available: float  # with the residual pressure kept here, and at every junction with demand
    limited_by: str  # the junction that falls to it first; empty if none does
    at_hydrant: float  # with the residual pressure kept at this junction alone
    is_capped: bool = False  # `available` is the most that is tried, 1 m³/s
    is_uncertain: bool = False  # EPANET could not solve a larger flow


@dataclass(frozen=True)
class FireFlows:
    time_s: int
    residual_pressure: float
    flows: list[FireFlow]
    already_low: list[str]  # with demand, and below the residual without a fire; they set no limit


def fire_flows(
    results: ElementResults,
    junctions: Iterable[str] | None = None,
    *,
    residual_pressure: float | None = None,
    time_s: float | None = None,
    on_progress: Callable[[float], None] = lambda fraction: None,
    cancelled: threading.Event | None = None,
) -> FireFlows:
    """The fire flow available at each of these junctions in turn; by default at all.

    It is for one moment, by default that of the highest demand, with the tanks and pumps as they
    are then. `residual_pressure` is in the model's unit; by default it equals 20 psi (14 m).
    """
    known = results.network.junctions
    names = list(dict.fromkeys(known if junctions is None else junctions))
    for name in names:
        if name not in known:
            message = tr("There is no junction {id}.").format(id=name)
            raise StudyError(message + did_you_mean(name, known))
    residual = (
        USUAL_RESIDUAL[results.units.pressure] if residual_pressure is None else residual_pressure
    )
    require(0 <= residual < math.inf, tr("The residual pressure must be 0 or more."))
    layout, row = results.run.layout, results.row_at(time_s)
    require(layout.demand_multiplier > 0, tr("The model's demand multiplier must be above 0."))
    moment_s = int(results.times_s[row])
    static = results.pressure[row, : layout.junction_count]
    draws = layout.required_demand(results.times_s[row : row + 1])[0] > 0
    others = np.flatnonzero(draws & (static >= residual))
    flows = []
    with Moment(results.network, results.engine, moment_s, cancelled) as moment:
        for done, name in enumerate(names):
            on_progress(done / len(names))
            flows.append(_Hydrant(moment, name, moment_s, static, residual).test(others))
    low = [layout.node_ids[column] for column in np.flatnonzero(draws & (static < residual))]
    return FireFlows(moment_s, residual, flows, low)


class _Hydrant:
    def __init__(
        self, moment: Moment, name: str, time_s: int, static: np.ndarray, residual: float
    ) -> None:
        self._moment, self._name, self._time_s = moment, name, time_s
        self._static, self._residual = static, residual
        self._column = moment.layout.node_column[name]
        self._m3s = moment.layout.units.m3s_per_flow
        self._tried: dict[float, Run | None] = {}

    def test(self, others: np.ndarray) -> FireFlow:
        name, static = self._name, float(self._static[self._column])
        if static <= self._residual:
            return FireFlow(name, static, 0.0, name, 0.0)
        alone, _ = self._bracket(np.array([self._column]))
        watched = np.append(self._column, others)
        flow, too_much = self._bracket(watched)
        self._moment.draw(name, 0)
        failed = self._tried.get(too_much)
        worst = watched[failed.pressure[0, watched].argmin()] if failed else None
        return FireFlow(
            name,
            static,
            self._delivered(flow),
            "" if worst is None else self._moment.layout.node_ids[worst],
            self._delivered(max(alone, flow)),
            is_capped=too_much == math.inf,
            is_uncertain=too_much < math.inf and not failed,
        )

    def _bracket(self, watched: np.ndarray) -> tuple[float, float]:
        """The largest flow found that keeps the residual, and the smallest that does not."""
        most = MOST_FLOW_M3S / self._m3s
        for tries in range(_MOST_TRIES):
            spare = {0.0: self._static[watched] - self._residual}
            spare |= {
                q: r.pressure[0, watched] - self._residual for q, r in self._tried.items() if r
            }
            fails = [q for q in self._tried if q not in spare or spare[q].min() < 0]
            high = min(fails, default=math.inf)
            low = max(q for q in spare if q < high)
            gap = max(_PRECISION * low, _SAME_FLOW_M3S / self._m3s)
            if low >= most or high - low <= gap:
                break
            if high == math.inf:
                flow = min(max(3 * low, _FIRST_FLOW_M3S / self._m3s), most)
            elif high in spare and tries % 4 != 3:
                flow = _crossing(low, high, spare[low], spare[high])
                flow = min(max(flow, low + 0.9 * gap), high - 0.9 * gap)
            else:
                flow = (low + high) / 2
            self._moment.draw(self._name, flow)
            self._tried[flow] = self._moment.solve()
        return low, high

    def _delivered(self, flow: float) -> float:
        """Under pressure-driven demand, EPANET gives only a share of what is asked."""
        layout, run = self._moment.layout, self._tried.get(flow)
        if not run or not layout.is_pressure_driven:
            return flow
        asked = flow + layout.required_demand(np.array([self._time_s]))[0, self._column]
        return float(flow * (1 - run.deficit[0, self._column] / asked)) if asked > 0 else flow


def _crossing(low: float, high: float, at_low: np.ndarray, at_high: np.ndarray) -> float:
    """Where the first junction has no pressure to spare, if losses grow as in a pipe."""
    fails = at_high < 0
    share = (at_low[fails] / (at_low[fails] - at_high[fails])).min()
    powered = low**_LOSS_EXPONENT + share * (high**_LOSS_EXPONENT - low**_LOSS_EXPONENT)
    return float(powered ** (1 / _LOSS_EXPONENT))
