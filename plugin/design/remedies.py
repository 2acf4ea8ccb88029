"""What to ask of the next design, after one that held in its loading cases failed in operation."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..locale.translation import tr
from .causes import TANK_RUNS_LOW
from .design_study import LoadingCase
from .problem import DesignProblem, Remedies
from .result import Breach, Design
from .works import with_works
from .zones import zones_of

_MORE_SUPPLY, _MOST_SUPPLY, _MORE_DEMAND = 1.12, 1.6, 1.05


def stricter(problem: DesignProblem, design: Design) -> Remedies:
    """The same as before, if nothing that can be designed would help."""
    remedies, breaches = problem.remedies, [b for b in design.breaches if b.in_operation]
    low = {b.element for b in breaches if b.limit in TANK_RUNS_LOW}
    if low:  # that comes first, since an empty tank spoils the pressures too
        on_offer = {tank.id: tank.volumes_m3 for tank in problem.study.tanks}
        larger = {
            need.id: min(sizes)
            for need in design.tanks
            if need.id in low
            and (sizes := [v for v in on_offer[need.id] if v > need.volume_m3 + 1])
        }
        # The two take turns, so that neither is overdone.
        if larger and (not remedies.least_volumes_m3 or remedies.supply_factor > 1):
            remedies = replace(remedies, least_volumes_m3={**remedies.least_volumes_m3, **larger})
            if remedies.supply_factor == 1:
                return remedies
        return replace(
            remedies, supply_factor=min(remedies.supply_factor * _MORE_SUPPLY, _MOST_SUPPLY)
        )
    built = with_works(problem.network, design.study, design.works)
    stored = {name for zone in zones_of(built) if zone.tanks for name in zone.pumps_in}
    fillers = tuple(name for name in problem.network.pumps if name in stored)
    worst: dict[str, Breach] = {}
    for breach in sorted(breaches, key=lambda b: -abs(b.value - b.bound)):
        worst.setdefault(breach.limit, breach)
    cases = list(remedies.cases)
    for breach in worst.values():
        known = [replace(case, name="") for case in cases]
        new = next((c for c in _cases(problem, breach, fillers) if c not in known), None)
        if new:
            cases.append(replace(new, name=f"{tr('Operation on the peak day')} {len(cases) + 1}"))
    return replace(remedies, cases=tuple(cases))


def _cases(
    problem: DesignProblem, breach: Breach, fillers: tuple[str, ...]
) -> Iterator[LoadingCase]:
    """Steady states at the time of the breach, from the mildest."""
    demands = problem.demands
    step = (breach.time_s or 0) // demands.layout.pattern_step_s % len(demands.times_s)
    case = LoadingCase("", at_hour=float(demands.times_s[step]) / 3600)
    pumping = replace(case, pumps_on=problem.pumps_in_use)
    resting = replace(case, pumps_off=fillers)
    if breach.limit == "min_pressure":
        yield from (resting, pumping, replace(resting, demand_factor=_MORE_DEMAND))
    elif breach.limit == "max_pressure":
        yield replace(pumping, tank_level="highest")
    elif breach.limit in ("max_velocity", "beyond_curve"):
        yield from (pumping, replace(resting, tank_level="highest"))
        yield replace(pumping, tank_level="highest")
