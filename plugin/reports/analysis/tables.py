"""Each analysis as a Sheet, with what a planner has to know to read it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ...analysis.elements import ElementResults
from ...analysis.fire_flow import FireFlow, FireFlows
from ...analysis.measurements import Fits
from ...analysis.profile import Profile
from ...analysis.pump_points import PumpPoints
from ...analysis.zone_balance import ZoneBalance
from ...common.clock import format_moment
from ...common.wording import listed
from ...locale.translation import tr
from ...network.model import Network
from ...network.units import US_GALLON_M3, Units
from ...operation.settled_age import WaterAge
from .sheet import Cell, Column, Sheet, flow_decimals

_LOST_SHARE = 0.005  # of what enters a zone; less is rounding in EPANET


def moment(results: ElementResults, time_s: int) -> str:
    return format_moment(time_s, results.run.layout.start_clock_s, int(results.times_s[-1]) or 1)


def profile_sheet(results: ElementResults, profile: Profile, row: int) -> Sheet:
    units, per_head = results.units, results.run.layout.pressure_per_head
    named = {"length": units.length, "pressure": units.pressure}
    pressure = (profile.head - profile.ground) * per_head
    lowest, highest = np.fmin.reduce(profile.head), np.fmax.reduce(profile.head)
    columns = [
        Column("id", tr("Node")),
        Column("distance", tr("Distance\n({length})").format(**named), 0),
        Column("ground", tr("Ground\n({length})").format(**named), 1),
        Column("head", tr("Head\n({length})").format(**named), 1),
        Column("pressure", tr("Pressure\n({pressure})").format(**named), 1),
        Column("lowest_pressure", tr("Lowest\n({pressure})").format(**named), 1),
    ]
    figures = (profile.distance, profile.ground, profile.head[row], pressure[row])
    rows = zip(profile.node_ids, *(a.tolist() for a in (*figures, np.fmin.reduce(pressure))))
    warnings = []
    for broken, message in (
        (lowest < profile.min_head - 0.005, tr("Below the minimum pressure at some time: {ids}.")),
        (highest > profile.max_head + 0.005, tr("Above the maximum pressure at some time: {ids}.")),
        (np.isnan(profile.head).any(axis=0), tr("Cut off from all water at some time: {ids}.")),
    ):
        if names := list(dict.fromkeys(np.array(profile.node_ids)[broken].tolist())):
            warnings.append(message.format(ids=listed(names)))
    note = tr("Dots mark the junctions where the study's pressure limits apply.")
    return Sheet(columns, list(rows), [note], warnings)


def pump_sheet(results: ElementResults, pumps: Sequence[PumpPoints]) -> Sheet:
    units = results.units
    columns = [
        Column("id", tr("Pump")),
        Column("hours", tr("Runs\n(h)"), 1),
        Column("flow", tr("Flow\n({flow})").format(flow=units.flow), flow_decimals(units)),
        Column("head", tr("Head\n({length})").format(length=units.length), 1),
        Column("efficiency_pct", tr("Efficiency\n(%)"), 0),
        Column("share_of_best_pct", tr("Of best\nflow (%)"), 0),
        Column("hours_outside", tr("Far from\nit (h)"), 1),
    ]
    rows: list[list[Cell]] = []
    for pump in pumps:
        share = pump.share_of_best
        means = [pump.mean(values) for values in (pump.flow, pump.head, pump.efficiency_pct)]
        far = [None, None] if share is None else [pump.mean(100 * share), pump.hours_outside]
        rows.append([pump.pump, pump.running_hours, *means, *far])
    notes = [
        tr("Figures are means while a pump runs. Far is outside 70 to 120 % of the best flow.")
    ]
    if names := [pump.pump for pump in pumps if pump.is_best_assumed]:
        message = tr(
            "No efficiency curve shows their best point, so the middle of the head curve is taken "
            "for it: {ids}."
        )
        notes.append(message.format(ids=listed(names)))
    if names := [pump.pump for pump in pumps if pump.best_flow is None]:
        message = tr("They have a constant power, so their best point is not known: {ids}.")
        notes.append(message.format(ids=listed(names)))
    far_ids = [pump.pump for pump in pumps if pump.is_far]
    message = tr("Far from their best point for over a quarter of their running time: {ids}.")
    return Sheet(columns, rows, notes, [message.format(ids=listed(far_ids))] if far_ids else [])


def age_sheet(network: Network, sides: Mapping[str, WaterAge]) -> Sheet:
    """`sides` are today's, and then the plan's if there is one, by their headings."""
    columns, ages = [Column("id", tr("Node"))], list(sides.values())
    for key, side in zip(("today", "plan"), sides):
        columns += [
            Column(f"{key}_highest_h", tr("{side}:\nhighest (h)").format(side=side), 1),
            Column(f"{key}_mean_h", tr("{side}:\nmean (h)").format(side=side), 1),
        ]
    columns.append(Column("still_rising", tr("Still\nrising")))
    names = dict.fromkeys(name for age in ages for name in age.highest_h)
    rising = {side: set(age.unsettled) for side, age in sides.items()}
    rows: list[list[Cell]] = [
        [
            name,
            *(values.get(name) for age in ages for values in (age.highest_h, age.mean_h)),
            ", ".join(side for side in sides if name in rising[side]),
        ]
        for name in sorted(names, key=lambda name: -ages[-1].highest_h.get(name, 0))
    ]
    notes, warnings = [], []
    for side, age in sides.items():
        junctions = [name for name in age.highest_h if name in network.junctions]
        if junctions:
            oldest = max(junctions, key=age.highest_h.__getitem__)
            message = tr(
                "{side}: after {days} days, customers get water that is {mean:,.1f} h old on "
                "average, and up to {highest:,.1f} h at junction {id}."
            )
            figures = {"mean": np.mean(age.daily_mean_h[-7:]), "highest": age.highest_h[oldest]}
            notes.append(message.format(side=side, days=age.days, id=oldest, **figures))
        warnings += [f"{side}: {doubt}" for doubt in _doubts(age)]
    notes.append(tr("The table is for the last week, at tanks and at junctions with demand."))
    return Sheet(columns, rows, notes, warnings)


def _doubts(age: WaterAge) -> Iterator[str]:
    if age.stopped_s is not None:
        message = tr("EPANET gives up on day {day}, so these ages are too low.")
        yield message.format(day=age.days + 1)
    elif age.unsettled:
        message = tr("The age has not settled after {days} days, and is truly higher, at: {ids}.")
        yield message.format(days=age.days, ids=listed(age.unsettled))
    if age.emptied_tanks:
        yield tr("Tanks that run empty: {ids}.").format(ids=listed(age.emptied_tanks))
    if age.cut_off:
        yield tr("Cut off from all water at some time: {ids}.").format(ids=listed(age.cut_off))
    if age.unbalanced_h:
        message = tr("EPANET cannot balance the network for {hours:.1f} h in {days} days.")
        yield message.format(hours=age.unbalanced_h, days=age.days)
    if age.is_partial_day:
        yield tr(
            "The horizon is not whole days, so timed links stay as they are until the day ends."
        )


def fire_sheet(results: ElementResults, found: FireFlows) -> Sheet:
    units, decimals = results.units, flow_decimals(results.units)
    named = {"flow": units.flow, "pressure": units.pressure}
    columns = [
        Column("id", tr("Junction")),
        Column("available", tr("Available\n({flow})").format(**named), decimals),
        Column("limited_by", tr("Limited by")),
        Column("at_hydrant", tr("By its own\npressure ({flow})").format(**named), decimals),
        Column("static_pressure", tr("Pressure without\nfire ({pressure})").format(**named), 1),
    ]
    rows = [
        (fire.junction, fire.available, _limit(fire), fire.at_hydrant, fire.static_pressure)
        for fire in sorted(found.flows, key=lambda fire: fire.available)
    ]
    message = tr(
        "At {time}, one fire at a time, on top of the demand, with {residual:g} {pressure} kept "
        "there and at every junction with demand. Tanks and pumps stay as they are then, so this "
        "does not tell how long the water lasts. No more than 1 m³/s is tried."
    )
    time = moment(results, found.time_s)
    note = message.format(time=time, residual=found.residual_pressure, **named)
    message = tr("Below that pressure even without a fire, so they set no limit: {ids}.")
    low = [message.format(ids=listed(found.already_low))] if found.already_low else []
    return Sheet(columns, rows, [note], low)


def _limit(fire: FireFlow) -> str:
    if fire.is_uncertain:
        return tr("EPANET cannot solve more")
    return tr("the most that is tried") if fire.is_capped else fire.limited_by


def zone_name(number: int, zone: ZoneBalance) -> str:
    own = [*zone.tanks, *zone.reservoirs]
    names = own or zone.inlets or zone.nodes
    text = ", ".join(names[:2]) + "…" * (len(names) > 2)
    return f"{number}: " + (tr("after {ids}").format(ids=text) if names is zone.inlets else text)


def zone_sheet(results: ElementResults, zones: Sequence[ZoneBalance]) -> Sheet:
    units = results.units
    key, unit, m3 = ("m3", "m³", 1.0) if units.is_si else ("kgal", "kgal", 1000 * US_GALLON_M3)
    volumes = {
        "sources": tr("From\nsources"),
        "inflow": tr("From\nzones"),
        "consumption": tr("Consumed"),
        "leaks": tr("Leaked"),
        "outflow": tr("To\nzones"),
        "stored": tr("Gained\nin tanks"),
        "lost": tr("Spilled or\nmissing"),
    }
    columns = [
        Column("zone", tr("Zone")),
        *(Column(f"{name}_{key}", f"{title}\n({unit})", 0) for name, title in volumes.items()),
        Column("lowest_pressure", tr("Lowest\n({pressure})").format(pressure=units.pressure), 1),
        Column("highest_pressure", tr("Highest\n({pressure})").format(pressure=units.pressure), 1),
    ]
    rows = [
        [
            zone_name(number, zone),
            *(getattr(zone, f"{name}_m3") / m3 for name in volumes),
            zone.lowest_pressure,
            zone.highest_pressure,
        ]
        for number, zone in enumerate(zones, 1)
    ]
    note = tr(
        "Volumes are for a day. Pumps, pressure valves, check valves and closed links set the "
        "zones apart. Pressures are at junctions with demand."
    )
    short = [
        str(number)
        for number, zone in enumerate(zones, 1)
        if zone.lost_m3 < -1 - _LOST_SHARE * (zone.consumption_m3 + zone.outflow_m3)
    ]
    message = tr("EPANET serves water that is not there, as when a tank is empty, in zones {ids}.")
    return Sheet(columns, rows, [note], [message.format(ids=listed(short))] if short else [])


def measured_title(quantity: str, units: Units) -> str:
    caption, unit = {
        "pressure": (tr("Pressure"), units.pressure),
        "flow": (tr("Flow"), units.flow),
        "level": (tr("Level"), units.length),
    }[quantity]
    return f"{caption} ({unit})"


def fit_sheet(results: ElementResults, found: Fits) -> Sheet:
    decimals = max(2, flow_decimals(results.units))
    columns = [
        Column("id", tr("Element")),
        Column("quantity", tr("Measured")),
        Column("count", tr("Count"), 0),
        Column("mean_error", tr("Mean\nerror"), decimals),
        Column("mean_absolute_error", tr("Mean\nabsolute"), decimals),
        Column("rms_error", tr("RMS\nerror"), decimals),
        Column("largest_error", tr("Largest\nerror"), decimals),
    ]
    rows: list[list[Cell]] = [
        [
            fit.element,
            measured_title(fit.quantity, results.units),
            len(fit.measured),
            *(getattr(fit, column.key) for column in columns[3:]),
        ]
        for fit in found.fits
    ]
    note = tr("An error is the model's value less the measured one, under today's operation.")
    return Sheet(columns, rows, [note], found.notices)
