"""A sizing's tables, in the units that its lift asks for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..common.clock import format_clock
from ..locale.numerals import fixed
from ..locale.translation import tr
from ..sizing.calculator import Sizing
from ..sizing.design import Design
from ..sizing.review import HEAD_RATIO_THRESHOLD, criteria
from ..sizing.units import Shown, UnitSystem, unit_of_label


class Table(NamedTuple):
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


def duty_table(sizing: Sizing) -> Table:
    """The recommended design in both years, with the rules of thumb below."""
    lift, life, shown = sizing.lift, sizing.best_life, Shown(sizing.lift.units)
    designs = (life.first, life.last)
    rules = [criteria(lift, design) for design in designs]

    def line(label: str, decimals: int, *columns: Sequence[float], unit: str = "") -> list[str]:
        unit = unit or unit_of_label(label)
        cells = ([shown.number(value, unit, decimals) for value in cell] for cell in zip(*columns))
        return [shown.label(label), *(" \u2013 ".join(dict.fromkeys(cell)) for cell in cells)]

    def each(name: str, records: Sequence[object] = designs) -> list[float]:
        return [getattr(record, name) for record in records]

    def rule(label: str, *names: str) -> list[str]:
        return line("   " + label, 0, *(each(name, rules) for name in names), unit="m³")

    rows = [line(tr("Peak-day demand (m³)"), 0, each("peak_day_demand_m3"))]
    if lift.is_gravity:
        rows.append(line(tr("Flow (m³/h)"), 1, each("duty_flow_m3h")))
    else:
        ends = (life.years[0], life.years[-1])
        speeds = (each(name, ends) for name in ("lowest_speed_pct", "highest_speed_pct"))
        rows += [
            line(tr("Highest hourly flow (m³/h)"), 1, [max(x.flow_m3h) for x in designs]),
            line(tr("Highest head (m)"), 1, [max(x.head_m) for x in designs]),
            line(tr("Speed (%)"), 0, *speeds),
            line(tr("Pump stages"), 0, each("stages")),
            line(tr("Pump efficiency (%)"), 0, each("pump_efficiency_pct")),
            line(tr("Electric power (kW)"), 1, each("max_kw")),
        ]
    rows.append(line(tr("Highest velocity (m/s)"), 2, each("max_velocity_m_s")))
    rows.append(line(tr("Surge of a sudden stop (m)"), 0, each("surge_m")))
    if lift.static_head_m > 0:
        title = tr("H/Hg (stop at the peak up to {ratio})")
        ratios = [max(design.head_m) / lift.static_head_m for design in designs]
        rows.append(line(title.format(ratio=fixed(HEAD_RATIO_THRESHOLD, 2)), 2, ratios))
    if sizing.has_tariff_peak:
        rows.append(line(tr("Flow at the tariff's peak (m³/h)"), 1, each("tariff_peak_flow_m3h")))
    rows.append(line(tr("Tank (m³)"), 0, each("tank_m3")))
    if not lift.is_gravity:  # these two allow for a stop at the tariff's peak
        rows.append(rule(tr("published range"), "tank_low_m3", "tank_high_m3"))
        rows.append(rule(tr("by the FC formula"), "tank_by_fc_m3"))
    rows.append(rule(tr("by the one-third rule"), "tank_by_third_m3"))
    return Table(["", *(tr("Year {year}").format(year=design.year) for design in designs)], rows)


def cost_table(designs: Sequence[Design], units: UnitSystem = "metric") -> Table:
    shown = Shown(units)
    columns = {
        "main_cost": tr("Main"),
        "pump_cost": tr("Pump"),
        "tank_cost": tr("Tank"),
        "energy_cost": tr("Energy"),
        "total_cost": tr("Total"),
    }
    rows = [
        [shown.number(x.diameter_mm, "mm"), *(fixed(getattr(x, name), 0) for name in columns)]
        for x in designs
    ]
    return Table([shown.unit("mm"), *columns.values()], rows)


def true_cost_table(sizing: Sizing) -> Table:
    """With the total by the published method beside it."""
    table = cost_table([life.last for life in sizing.whole_life], sizing.lift.units)
    if sizing.lift.is_gravity:
        return table
    rows = [[*row, fixed(x.total_cost, 0)] for row, x in zip(table.rows, sizing.last_year)]
    return Table([*table.header, tr("Published")], rows)


def year_table(sizing: Sizing) -> Table:
    shown = Shown(sizing.lift.units)
    header = [tr("Year"), shown.label(tr("Daily demand (m³)")), "C", tr("Speed (%)")]
    header += [tr("Energy (kWh)"), tr("Bill"), tr("Present value")]
    rows = [
        [
            *(str(x.year), shown.number(x.daily_demand_m3, "m³"), fixed(x.roughness, 0)),
            " \u2013 ".join({fixed(x.lowest_speed_pct, 0): 0, fixed(x.highest_speed_pct, 0): 0}),
            *(fixed(v, 0) if x.energy_kwh else "" for v in (x.energy_kwh, x.bill, x.present_value)),
        ]
        for x in sizing.best_life.years
    ]
    return Table([title.replace(" (", "\n(") for title in header], rows)


def hour_table(design: Design, units: UnitSystem = "metric") -> Table:
    shown = Shown(units)
    columns = {tr("Demand (m³/h)"): design.demand_m3h, tr("Flow (m³/h)"): design.flow_m3h}
    if design.stages:
        columns |= {tr("Head (m)"): design.head_m, tr("Speed (%)"): design.speed_pct}
        columns[tr("Power (kW)")] = design.kw
    columns[tr("Stored (m³)")] = design.volume_m3
    rows = [
        [
            format_clock(3600 * hour),
            *(shown.number(row[hour], unit_of_label(title), 1) for title, row in columns.items()),
        ]
        for hour in range(24)
    ]
    return Table([tr("From"), *(shown.label(x).replace(" (", "\n(") for x in columns)], rows)
