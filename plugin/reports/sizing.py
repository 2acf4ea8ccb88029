"""A sizing as sentences, tables and files."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import asdict, fields
from typing import NamedTuple

from ..common.clock import format_clock
from ..common.files import FilePath
from ..common.result_folder import ResultKind, write_result_folder
from ..common.tabular import csv_bytes
from ..locale.numerals import fixed
from ..locale.translation import tr
from ..sizing.calculator import Design, Sizing, cheapest
from ..sizing.review import HEAD_RATIO_THRESHOLD, criteria, warnings
from .charts import png_bytes
from .sizing_charts import cost_figure, day_figure

SIZING_FILES = ("result.json", "lift.json", "costs.csv", "hours.csv", "costs.png", "hours.png")
SIZING = ResultKind("size", SIZING_FILES)
_HOURLY = ("demand_m3h", "flow_m3h", "head_m", "speed_pct", "kw", "volume_m3")


class Table(NamedTuple):
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


def headline(sizing: Sizing) -> str:
    design = sizing.design
    return tr(
        "Main {diameter} mm, tank {tank} m³, pump {flow} m³/h at {head} m. Life-cycle cost {cost}."
    ).format(
        diameter=fixed(design.diameter_mm, 0),
        tank=fixed(design.tank_m3, 0),
        flow=fixed(design.duty_flow_m3h, 1),
        head=fixed(design.duty_head_m, 1),
        cost=fixed(design.total_cost, 0),
    )


def duty_table(sizing: Sizing) -> Table:
    """The chosen diameter in both years, with the rules of thumb below."""
    designs = (sizing.first_design, sizing.design)
    rules = [criteria(sizing.lift, design) for design in designs]
    best = [cheapest(sizing.first_year), cheapest(sizing.last_year)]

    def line(label: str, records: Sequence[object], decimals: int, *names: str) -> list[str]:
        cells = ([fixed(getattr(record, name), decimals) for name in names] for record in records)
        return [label, *(" \u2013 ".join(cell) for cell in cells)]

    threshold = tr("H/Hg (stop at the peak up to {ratio})")
    rows = [
        line(tr("Best diameter for that year alone (mm)"), best, 0, "diameter_mm"),
        line(tr("Peak-day demand (m³)"), designs, 0, "peak_day_demand_m3"),
        line(tr("Pump flow (m³/h)"), designs, 1, "duty_flow_m3h"),
        line(tr("Pump head (m)"), designs, 1, "duty_head_m"),
        line(tr("Pump stages"), designs, 0, "stages"),
        line(tr("Pump efficiency (%)"), designs, 0, "pump_efficiency_pct"),
        line(tr("Electric power (kW)"), designs, 1, "max_kw"),
        line(tr("Highest velocity (m/s)"), designs, 2, "max_velocity_m_s"),
        line(tr("Surge of a sudden stop (m)"), designs, 0, "surge_m"),
        line(threshold.format(ratio=fixed(HEAD_RATIO_THRESHOLD, 2)), rules, 2, "head_ratio"),
        *[line(tr("Flow at the tariff's peak (m³/h)"), designs, 1, "tariff_peak_flow_m3h")]
        * sizing.has_tariff_peak,
        line(tr("Tank (m³)"), designs, 0, "tank_m3"),
        line("   " + tr("published range"), rules, 0, "tank_low_m3", "tank_high_m3"),
        line("   " + tr("by the FC formula"), rules, 0, "tank_by_fc_m3"),
        line("   " + tr("by the one-third rule"), rules, 0, "tank_by_third_m3"),
    ]
    return Table(["", *(tr("Year {year}").format(year=design.year) for design in designs)], rows)


def cost_table(designs: Sequence[Design]) -> Table:
    columns = {
        "diameter_mm": tr("mm"),
        "main_cost": tr("Main"),
        "pump_cost": tr("Pump"),
        "tank_cost": tr("Tank"),
        "energy_cost": tr("Energy"),
        "total_cost": tr("Total"),
    }
    rows = [[fixed(getattr(design, name), 0) for name in columns] for design in designs]
    return Table(list(columns.values()), rows)


def hour_table(design: Design) -> Table:
    header = [tr("From"), tr("Demand (m³/h)"), tr("Flow (m³/h)"), tr("Head (m)")]
    header += [tr("Speed (%)"), tr("Power (kW)"), tr("Stored (m³)")]
    rows = [
        [format_clock(3600 * hour), *(fixed(getattr(design, name)[hour], 1) for name in _HOURLY)]
        for hour in range(24)
    ]
    return Table([title.replace(" (", "\n(") for title in header], rows)


def remarks(sizing: Sizing) -> list[str]:
    design, other = sizing.design, sizing.other_rule
    if sizing.lift.rule == "steady":
        comparison = tr(
            "With a flow chosen hour by hour, this main needs a tank of {tank} m³ and costs "
            "{cost} in all ({change} %)."
        )
    else:
        comparison = tr(
            "With steady flows, this main needs a tank of {tank} m³ and costs {cost} in all "
            "({change} %)."
        )
    change = round(100 * (other.total_cost / design.total_cost - 1), 1) + 0.0
    surge = tr(
        "A sudden stop may raise the head at the pump to {head} m. This is Joukowsky's estimate: "
        "a transient study is still needed."
    )
    return [
        comparison.format(
            tank=fixed(other.tank_m3, 0),
            cost=fixed(other.total_cost, 0),
            change="+" * (change > 0) + fixed(change, 1),
        ),
        surge.format(head=fixed(max(design.head_m) + design.surge_m, 0)),
        tr("Each year's cost holds that year's energy bill for the whole horizon."),
    ]


def sizing_summary(sizing: Sizing) -> list[str]:
    title = tr("Life-cycle cost in year {year}:").format(year=sizing.design.year)
    return [
        *(headline(sizing), ""),
        *(*_aligned(duty_table(sizing)), ""),
        *(title, *_aligned(cost_table(sizing.last_year)), ""),
        *remarks(sizing),
        *(tr("Warning: {text}").format(text=text) for text in warnings(sizing)),
    ]


def write_sizing(sizing: Sizing, folder: FilePath, *, overwrite: bool = False) -> None:
    """Write a sizing's files, in mm, m, m3 and the prices' currency. Keys stay English."""
    lift, designs = sizing.lift, (*sizing.first_year, *sizing.last_year)
    names = [field.name for field in fields(Design) if field.name not in _HOURLY]

    def in_full(design: Design) -> dict[str, object]:
        return {**asdict(design), "criteria": asdict(criteria(lift, design))}

    result = {
        **in_full(sizing.design),
        "first_year": in_full(sizing.first_design),
        "other_rule": asdict(sizing.other_rule),
        "by_diameter": [{name: getattr(design, name) for name in names} for design in designs],
        "warnings": warnings(sizing),
        "notices": remarks(sizing),
        "rule": lift.rule,
        "seed": sizing.seed,
    }
    hours = [
        (design.year, format_clock(3600 * hour), *(getattr(design, n)[hour] for n in _HOURLY))
        for design in (sizing.first_design, sizing.design)
        for hour in range(24)
    ]
    contents = (
        (json.dumps(result, indent=2) + "\n").encode(),
        lift.to_json().encode(),
        csv_bytes([names, *([getattr(design, name) for name in names] for design in designs)]),
        csv_bytes([("year", "clock", *_HOURLY), *hours]),
        png_bytes(cost_figure(sizing)),
        png_bytes(day_figure(sizing)),
    )
    write_result_folder(folder, SIZING, dict(zip(SIZING_FILES, contents)), overwrite)


def _aligned(table: Table) -> list[str]:
    lines = [table.header, *table.rows]
    first, *widths = (max(map(len, column)) for column in zip(*lines))
    return ["  ".join([line[0].ljust(first), *map(str.rjust, line[1:], widths)]) for line in lines]
