"""The volume that tanks need, and the cheapest commercial volumes that give it.

The tanks of a zone share its balancing and emergency volumes in proportion to their sizes. Each
holds its own fire reserve.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from ..common.clock import DAY_S
from ..hydraulics.storage import working_volume
from ..locale.translation import tr
from ..network.model import Network
from ..sizing.demand import preset_curve
from .design_study import TankChoice
from .problem import DesignProblem
from .result import TankNeed, Work
from .works import with_works
from .zones import Zone, zones_of

USUAL_PEAK_FACTOR = 1 / 0.63  # of the calculator's residential day
_STEP_S = 300
_MOST_COMBINATIONS = 20_000


class _Store(NamedTuple):
    """A zone's tanks, and its demand on the peak day."""

    volumes_m3: dict[str, float]
    balancing_m3: float
    mean_m3_per_h: float

    def needs(self, choices: Sequence[TankChoice], volumes_m3: dict[str, float]) -> list[TankNeed]:
        volumes_m3 = {**self.volumes_m3, **volumes_m3}
        total = sum(volumes_m3.values())
        return [
            TankNeed(
                choice.id,
                self.balancing_m3 * share,
                choice.fire_reserve_m3,
                choice.emergency_hours * self.mean_m3_per_h * share,
                volumes_m3[choice.id],
            )
            for choice in choices
            for share in [volumes_m3[choice.id] / total]
        ]


def tank_needs(problem: DesignProblem, network: Network) -> tuple[TankNeed, ...]:
    """Of the study's tanks, in a network whose works are done."""
    stores = _stores(problem, network)
    return tuple(need for store, choices in stores for need in store.needs(choices, {}))


def cheapest_tanks(problem: DesignProblem, sites: Sequence[TankChoice]) -> tuple[list[Work], float]:
    """The works with a new tank at these sites, and the m³ that are missing even so."""
    drawn = [Work("tank", site.id, "build", new_size=site.volumes_m3[0]) for site in sites]
    works, missing = [], 0.0
    for store, choices in _stores(problem, with_works(problem.network, problem.study, drawn)):
        chosen, short = _cheapest(problem, store, choices)
        works += [work for work in chosen if work.quantity]
        missing += short
    return works, missing


def _cheapest(
    problem: DesignProblem, store: _Store, choices: list[TankChoice]
) -> tuple[Sequence[Work], float]:
    def score(works: Sequence[Work]) -> tuple[float, float]:
        needs = store.needs(choices, {work.id: work.new_size for work in works})
        return sum(need.missing_m3 for need in needs), sum(work.cost for work in works)

    options = [_options(problem, choice, store.volumes_m3[choice.id]) for choice in choices]
    if math.prod(map(len, options)) <= _MOST_COMBINATIONS:
        best = min(product(*options), key=score)
    else:  # from the largest, one tank at a time
        best, last = tuple(own[-1] for own in options), None
        while best != last:
            last = best
            changed = ((*best[:i], w, *best[i + 1 :]) for i, own in enumerate(options) for w in own)
            best = min((best, *changed), key=score)
    return best, score(best)[0]


def _options(problem: DesignProblem, choice: TankChoice, today_m3: float) -> list[Work]:
    """From the smallest. A tank that is kept is a work with no quantity."""
    old = None if choice.site else today_m3
    sizes = sorted(set(choice.volumes_m3))
    ends = {sizes[0]: "smallest", sizes[-1]: "largest"}
    works = [Work("tank", choice.id, "omit", new_size=old)] if old else []
    for size in (size for size in sizes if size > (old or 0)):
        item = tr("Tank of {volume:g} m³").format(volume=size)
        cost = problem.study.economics.tank_cost.price_of(size)
        action, end = "replace" if old else "build", ends.get(size, "")
        works.append(Work("tank", choice.id, action, item, old, size, 1, cost, range_end=end))  # type: ignore[arg-type]
    least = problem.remedies.least_volumes_m3.get(choice.id, 0)
    return [work for work in works if work.new_size >= least] or works[-1:]


def _stores(problem: DesignProblem, network: Network) -> Iterator[tuple[_Store, list[TankChoice]]]:
    zones = zones_of(network) if problem.study.tanks else []
    cubed = problem.demands.layout.units.m_per_length**3
    for zone in zones:
        if choices := [tank for tank in problem.study.tanks if tank.id in zone.tanks]:
            volumes = {n: cubed * working_volume(network, network.tanks[n]) for n in zone.tanks}
            days = _days_m3_per_h(problem, _served(zone, zones))
            balancing = max(_balancing_m3(problem, zone, day) for day in days)
            yield _Store(volumes, balancing, float(days.mean(axis=1).max())), choices


def _served(zone: Zone, zones: list[Zone]) -> set[str]:
    """Its junctions, and those that boosters with no tank supply from it."""
    served = [zone]
    for source in served:
        served += [
            other
            for other in zones
            if not other.tanks and other not in served and set(other.pumps_in) & {*source.pumps_out}
        ]
    return {name for each in served for name in each.junctions}


def _days_m3_per_h(problem: DesignProblem, junctions: set[str]) -> np.ndarray:
    """The design year's peak demand in each day of the patterns (days x steps from midnight)."""
    demands, layout = problem.demands, problem.demands.layout
    columns = [i for i, name in enumerate(problem.network.junctions) if name in junctions]
    total = demands.by_time[:, columns].clip(min=0).sum(axis=1)
    total = total * demands.peak_day_factor * layout.units.m3s_per_flow * 3600
    times_s = np.arange(0, (demands.times_s[-1] // DAY_S + 1) * DAY_S, _STEP_S)
    days = total[demands.times_s.searchsorted(times_s, "right") - 1].reshape(-1, DAY_S // _STEP_S)
    days = np.roll(days, layout.start_clock_s // _STEP_S, axis=1)
    mean, wanted = days.mean(), problem.study.peak_hour_factor
    if not demands.varies:
        return mean * preset_curve(1 / (wanted or USUAL_PEAK_FACTOR)).repeat(3600 // _STEP_S)[None]
    if wanted and mean * 1.001 < days.max() < mean * wanted:
        return (mean + (days - mean) * (wanted - 1) * mean / (days.max() - mean)).clip(min=0)
    return days


def _balancing_m3(problem: DesignProblem, zone: Zone, demand: np.ndarray) -> float:
    """By the mass curve. Pumps rest in the most expensive hours, or else at the highest demand."""
    running = np.ones(len(demand))
    if zone.pumps_in:
        prices = problem.prices.hourly[zone.pumps_in[0]].repeat(len(demand) // 24)
        resting = round(len(demand) * (1 - problem.study.pumping_hours / 24))
        running[np.lexsort((-demand, -prices.round(9)))[:resting]] = 0
    stored = (running * demand.sum() / running.sum() - demand).cumsum()
    return float(np.ptp(stored)) * _STEP_S / 3600
