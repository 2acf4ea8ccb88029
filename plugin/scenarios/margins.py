"""How near a plan comes to failing its customers: the lowest pressure, and the tanks' reserve."""

from dataclasses import dataclass, replace

import numpy as np

from ..hydraulics.storage import stored_volume, working_volume
from ..hydraulics.water_balance import cut_off
from ..operation.plan import Plan


@dataclass(frozen=True)
class Margins:
    pressure_unit: str
    junction: str = ""  # empty if none has demand
    lowest_pressure: float = 0.0  # while it draws water
    is_cut_off: bool = False
    tank: str = ""
    reserve_pct: float = 0.0  # the least share of its working volume that it holds


def margins_of(plan: Plan) -> Margins:
    run, network = plan.outcome.run, plan.problem.network
    layout, margins = run.layout, Margins(run.layout.units.pressure)
    draws = (layout.required_demand(run.times_s) > 0) & (run.durations_s > 0)[:, None]
    if draws.any():
        lowest = np.where(draws, run.pressure[:, : layout.junction_count], np.inf).min(axis=0)
        margins = replace(
            margins,
            junction=layout.node_ids[lowest.argmin()],
            lowest_pressure=float(lowest.min()),
            is_cut_off=bool((cut_off(run) & draws).any()),
        )
    levels = dict(zip(layout.tank_ids, run.tank_level.min(axis=0).tolist()))
    if plan.kind == "rules" and plan.long_run:
        levels |= {name: tank.lowest for name, tank in plan.long_run.plan.tanks.items()}
    shares = {}
    for name, tank in network.tanks.items():
        if working := working_volume(network, tank):
            held, dead = (stored_volume(network, tank, at) for at in (levels[name], tank.min_level))
            shares[name] = max(100 * (held - dead) / working, 0.0)
    least = min(shares, key=shares.__getitem__, default="")
    return replace(margins, tank=least, reserve_pct=shares.get(least, 0.0))
