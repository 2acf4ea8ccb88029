"""The choices of pumps and tanks. Each combination of them needs its own search for pipe sizes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from .design_study import Station
from .problem import DesignProblem
from .products import CataloguePump
from .result import Work
from .storage import cheapest_tanks

_KW_PER_LPS_M, _USUAL_EFFICIENCY_PCT = 9.80665e-3, 75.0


class Equipment:
    """A combination has a number for each station, and then 0 or 1 for each optional site."""

    def __init__(self, problem: DesignProblem) -> None:
        self._problem, study = problem, problem.study
        self._pumps = [list(self._options(station)) for station in study.stations]
        self._sites = [tank for tank in study.tanks if tank.site and tank.site.optional]
        self._certain = [tank for tank in study.tanks if tank.site and not tank.site.optional]
        self.counts = [*map(len, self._pumps), *[2] * len(self._sites)]
        self._tanks: dict[tuple[int, ...], tuple[list[Work], float]] = {}

    def works(self, combination: Sequence[int]) -> tuple[list[Work], float]:
        """With the m³ of storage that are missing."""
        built = tuple(combination[len(self._pumps) :])
        if built not in self._tanks:
            sites = [site for site, is_built in zip(self._sites, built) if is_built]
            self._tanks[built] = cheapest_tanks(self._problem, [*self._certain, *sites])
        pumps = (options[number] for options, number in zip(self._pumps, combination))
        tanks, missing_m3 = self._tanks[built]
        return [*filter(None, pumps), *tanks], missing_m3

    def _options(self, station: Station) -> Iterator[Work | None]:
        """The model's own pump, and then from the least power to the most."""
        study = self._problem.study
        if not station.planned:
            yield None
        models = [m for m in study.pump_catalogue if not station.models or m.name in station.models]
        sets = [(model, duty) for model in models for duty in range(1, station.max_duty + 1)]
        sets.sort(key=lambda each: each[1] * _power_kw(each[0]))
        ends = {0: "smallest", len(sets) - 1: "largest"}
        for place, (model, duty) in enumerate(sets):
            price = model.cost or study.economics.pump_cost.price_of(_power_kw(model))
            units = duty + station.standby
            yield Work(
                "pump",
                station.id,
                "build" if station.planned else "replace",
                model.name,
                None if station.planned else 1,
                duty,
                units,
                units * price,
                range_end=ends.get(place, ""),  # type: ignore[arg-type]
            )


def _power_kw(model: CataloguePump) -> float:
    """The most at any point of its curve."""
    flow, head = np.array(model.head_m).T
    flows, percents = zip(*model.efficiency_pct or ((0, _USUAL_EFFICIENCY_PCT),))
    efficiency = np.interp(flow, flows, percents).clip(min=5) / 100
    return float((_KW_PER_LPS_M * flow * head / efficiency).max())
