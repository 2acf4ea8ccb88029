"""Tanks that cannot be kept up although all their pumps run: too little water, or too high."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from ..hydraulics.storage import working_volume
from ..locale.translation import tr
from ..network.model import Link
from .case import Case
from .finding import Cause, Finding, listed
from .sources import barrier_sentence
from .supply_zones import Zone, spread
from .trial import Trial, stores_water

_LEAST_LACK = 0.005  # of a tank's working volume, a day
_HARDLY_FED = 0.25  # of a zone's need
_MOST_ROUNDS = 3


def capacity_faults(case: Case, best: Trial, tanks: list[str]) -> Iterator[Finding]:
    """`tanks` fall short in `best`."""
    zones = case.zones
    fed = spread(zones.sources(), zones.following)
    if unfed := [name for name in tanks if name not in fed]:
        yield _without_source(case, best, unfed, fed)
    tanks = [name for name in tanks if name in fed]
    draining = [name for name in tanks if _drains(case, best, name)]
    # A high tank that never empties would feed the lower ones for ever. So let it empty.
    lost, trial, balances = list(draining), best, dict.fromkeys(zones.grouped(draining), best)
    for _ in range(_MOST_ROUNDS if draining else 0):
        kept = [_lowest(case, zone) for zone in balances if _is_starved(case, balances[zone], zone)]
        kept = [name for name in kept if set(_stores(case, zones.of[name])) <= set(lost)]
        trial = case.trial(best.network, [name for name in lost if name not in kept])
        more = [n for n in trial.short_tanks if n not in lost and _drains(case, trial, n)]
        for name in (*kept, *more) if trial.is_complete else ():
            if zones.of[name] in balances:
                balances[zones.of[name]] = trial
        lost += [name for name in more if zones.of[name] in balances]
        if not more:
            break
    for zone, names in zones.grouped(lost).items():
        column, minimum = case.layout.node_column, case.conditions.min_pressure
        low = [column[name] for name in trial.low_junctions if name in zone.nodes]
        is_dry = (trial.least_margin[low] + minimum[low] < 0).sum() > len(zone.nodes) / 2
        all_lost = set(_stores(case, zone)) <= set(names)
        if all_lost and (is_dry or _is_starved(case, balances[zone], zone)):
            yield _supply_shortfall(case, balances[zone], zone, names)
        else:
            yield _too_high(case, best, trial, zone, names)
    for names in zones.grouped(name for name in tanks if name not in lost).values():
        yield _peak_shortfall(case, best, names)


def _stores(case: Case, zone: Zone) -> list[str]:
    return [name for name in zone.tanks if stores_water(case.network.tanks[name])]


def _floor_head(case: Case, tank: str) -> float:
    return case.network.tanks[tank].elevation + case.floors[tank]


def _lowest(case: Case, zone: Zone) -> str:
    return min(_stores(case, zone), key=lambda name: _floor_head(case, name))


def _working_m3(case: Case, tank: str) -> float:
    return working_volume(case.network, case.network.tanks[tank]) * case.units.m_per_length**3


def _drains(case: Case, trial: Trial, tank: str) -> bool:
    always = trial.hours_a_day_at(tank, case.floors[tank]) > 23.9
    return trial.lack_m3_a_day(tank) > (0 if always else _LEAST_LACK * _working_m3(case, tank))


def _is_starved(case: Case, trial: Trial, zone: Zone) -> bool:
    """Whether it gets a good part of its water. If it gets next to none, the head is lacking."""
    used, passed_on, given = _balance_m3_a_day(case, trial, zone)
    return given > _HARDLY_FED * (used + passed_on)


def _crossing(zone: Zone, links: list[Link]) -> list[str]:
    return [link.id for link in links if (link.start in zone.nodes) != (link.end in zone.nodes)]


def _net_inflows(case: Case, trial: Trial, zone: Zone) -> dict[Zone, float]:
    """From each neighbour. A chain of boosters may take water out and bring it back."""
    net: dict[Zone, float] = defaultdict(float)
    for link in zone.inlets:
        net[case.zones.of[link.start]] += trial.flow[case.layout.link_column[link.id]]
    for link in zone.outlets:
        net[case.zones.of[link.end]] -= trial.flow[case.layout.link_column[link.id]]
    return net


def _balance_m3_a_day(case: Case, trial: Trial, zone: Zone) -> tuple[float, float, float]:
    """What a zone uses, passes on and is given."""
    layout = case.layout
    stores = set(_stores(case, zone))
    outflow = trial.outflow[layout.node_columns([n for n in zone.nodes if n not in stores])]
    net = _net_inflows(case, trial, zone)
    given = sum(max(flow, 0) for flow in net.values())
    passed_on = given - sum(net.values())
    flows = outflow.clip(min=0).sum(), passed_on, given - outflow.clip(max=0).sum()
    used, passed_on, given = (max(float(flow), 0) * trial.m3_a_day for flow in flows)
    return used, passed_on, given


def _without_source(case: Case, best: Trial, tanks: list[str], fed: set[str]) -> Finding:
    barriers = case.zones.barriers(spread(tanks, case.zones.following) - fed)
    message = tr("No source can refill these tanks: {ids}. They give {volume:,.0f} m³ a day.")
    text = message.format(ids=listed(tanks), volume=sum(map(best.lack_m3_a_day, tanks)))
    return Cause.NO_SOURCE.found(
        text, barrier_sentence(barriers), blocks=True, links=barriers, affected=tanks
    )


def _supply_shortfall(case: Case, trial: Trial, zone: Zone, tanks: list[str]) -> Finding:
    used, passed_on, given = _balance_m3_a_day(case, trial, zone)
    pumps = case.zones.feeding_pumps(tanks, past_storage=False)
    net = _net_inflows(case, trial, zone)
    giving = [k for k in zone.inlets if net[case.zones.of[k.start]] * trial.m3_a_day > 0.02 * given]
    inlets = _crossing(zone, giving or zone.inlets)
    message = tr(
        "The zone of {tanks} needs {need:,.0f} m³ a day, and its pumps ({ids}) can give "
        "{given:,.0f} m³, running all the time that they may."
    )
    if not inlets or zone.reservoirs or not set(inlets) <= set(pumps):
        message = tr(
            "The zone of {tanks} needs {need:,.0f} m³ a day, and its inlets ({ids}) can give "
            "{given:,.0f} m³, with all pumps running."
        )
    figures = {"need": used + passed_on, "given": given}
    onward = tr("Of that need, {volume:,.0f} m³ go on to other zones.").format(volume=passed_on)
    return Cause.SUPPLY_SHORTFALL.found(
        message.format(
            tanks=listed(tanks), ids=listed([*inlets, *zone.reservoirs]) or "-", **figures
        ),
        onward * (passed_on > 0.05 * used),
        blocks=True,
        links=inlets if set(inlets) & set(pumps) else [*inlets, *pumps],
        affected=tanks,
    )


def _too_high(case: Case, best: Trial, emptied: Trial, zone: Zone, tanks: list[str]) -> Finding:
    def inlet_head(tank: str) -> float:
        ends = [(k.start, k.end) for k in case.zones.links if tank in (k.start, k.end)]
        beside = [start if end == tank else end for start, end in ends]
        return float(emptied.head[case.layout.node_columns(beside)].max())

    tanks = sorted(tanks, key=lambda name: inlet_head(name) - _floor_head(case, name))
    first, pumps = tanks[0], case.zones.feeding_pumps(tanks, past_storage=False)
    message = tr(
        "Tank {id} is too high to fill. Its lowest allowed level is at {floor:,.1f} {length}, and "
        "with all pumps running the mean head at its inlet is {head:,.1f} {length}."
    )
    heads = {"floor": _floor_head(case, first), "head": inlet_head(first)}
    lack = tr("Keeping that level takes {volume:,.0f} m³ a day more than arrives.")
    lack = lack.format(volume=best.lack_m3_a_day(first))
    others = tr("These tanks of its zone cannot be filled either: {ids}.")
    return Cause.TANK_TOO_HIGH.found(
        message.format(id=first, length=case.units.length, **heads),
        lack * (best.lack_m3_a_day(first) >= 1),
        others.format(ids=listed(tanks[1:])) * (len(tanks) > 1),
        blocks=True,
        links=[link.id for link in zone.inlets if link.id in pumps] or pumps,
        affected=tanks,
        nodes_first=True,
    )


def _peak_shortfall(case: Case, best: Trial, tanks: list[str]) -> Finding:
    hours = {name: best.hours_a_day_at(name, case.floors[name]) for name in tanks}
    first = max(tanks, key=hours.__getitem__)
    message = tr(
        "Tank {id} ({volume:,.0f} m³) is down to its lowest allowed level for {hours:.1f} h a day, "
        "even with all pumps running. It does not store enough for the hours of high demand."
    )
    return Cause.PEAK_SHORTFALL.found(
        message.format(id=first, volume=_working_m3(case, first), hours=hours[first]),
        case.consequence(tanks) * (len(tanks) > 1),
        blocks=True,
        affected=tanks,
    )
