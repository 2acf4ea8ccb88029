"""A sizing as sentences, tables and files."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, astuple, fields

from ..common.clock import format_clock
from ..common.files import FilePath
from ..common.result_folder import ResultKind, write_result_folder
from ..common.tabular import csv_bytes
from ..locale.numerals import brief, fixed
from ..locale.translation import tr
from ..sizing.calculator import Sizing
from ..sizing.design import Design
from ..sizing.gravity import spare_head_m
from ..sizing.review import criteria, highest_head_m, warnings
from ..sizing.true_cost import YearCost
from ..sizing.units import M_PER_BAR, Shown
from .charts import png_bytes
from .sizing_charts import cost_figure, day_figure
from .sizing_tables import Table, cost_table, duty_table, true_cost_table

__all__ = ["Table", "cost_table", "duty_table"]  # for the other reports

SIZING_FILES = (
    *("result.json", "lift.json", "costs.csv", "hours.csv", "costs.png", "hours.png"),
    *("true_costs.csv", "recommended_hours.csv", "years.csv"),
)
SIZING = ResultKind("size", SIZING_FILES)
_HOURLY = ("demand_m3h", "flow_m3h", "head_m", "speed_pct", "kw", "volume_m3")
_SINGLE = [field.name for field in fields(Design) if field.name not in _HOURLY]


def headline(sizing: Sizing) -> str:
    """The recommendation, and on a second line the answer of the published method."""
    shown = Shown(sizing.lift.units)

    def told(sentence: str, design: Design) -> str:
        return sentence.format(
            diameter=shown.amount(design.diameter_mm, "mm"),
            tank=shown.amount(design.tank_m3, "m³"),
            flow=shown.amount(design.duty_flow_m3h, "m³/h", 1),
            head=shown.amount(design.duty_head_m, "m", 1),
            cost=fixed(design.total_cost, 0),
        )

    if sizing.lift.is_gravity:
        sentence = tr("Gravity main {diameter} for {flow}, tank {tank}, no pump. Cost {cost}.")
        return told(sentence, sizing.recommended)
    works = tr("Main {diameter}, tank {tank}, pump {flow} at {head}. Life-cycle cost {cost}.")
    lines = (
        tr("Recommended: {design}").format(design=told(works, sizing.recommended)),
        tr("Published method: {design}").format(design=told(works, sizing.design)),
    )
    return "\n".join(lines)


def remarks(sizing: Sizing) -> list[str]:
    lift, design, shown = sizing.lift, sizing.recommended, Shown(sizing.lift.units)
    tank = tr(
        "The tank is {factor} times the most that it holds on the last year's peak day. This "
        "safety factor allows for demand that departs from the curve. It is no reserve for a "
        "fire or a power cut: add what your standard asks."
    )
    gravity = tr(
        "A valve at the tank holds the flow steady all day. At the highest demand, {head} of the "
        "fall is left for it. Smaller sizes do not carry the flow. Check that the main stays "
        "below the hydraulic grade line at its high points."
    )
    return [
        *(
            [gravity.format(head=shown.amount(spare_head_m(lift, design.diameter_mm), "m", 1))]
            if lift.is_gravity
            else _comparisons(sizing)
        ),
        tank.format(factor=brief(lift.tank_margin)),
        _surge(sizing),
    ]


def _comparisons(sizing: Sizing) -> Iterator[str]:
    design, other, shown = sizing.design, sizing.other_rule, Shown(sizing.lift.units)
    yield tr(
        "The recommendation adds up each year's own bill, with one pump for all the years. Its "
        "flow and head are those at 100 % speed. The published method (Kuritza et al., 2022) "
        "pays the last year's bill in every year."
    )
    if extra := sizing.paper_life.last.total_cost - sizing.recommended.total_cost:
        message = tr("Year by year, its main of {diameter} costs {cost} ({change} %).")
        yield message.format(
            diameter=shown.amount(design.diameter_mm, "mm"),
            cost=fixed(sizing.paper_life.last.total_cost, 0),
            change=_signed_pct(extra / sizing.recommended.total_cost),
        )
    if sizing.lift.rule == "steady":
        message = tr(
            "By the published method, a flow chosen hour by hour needs a tank of {tank} and costs "
            "{cost} in all ({change} %)."
        )
    else:
        message = tr(
            "By the published method, steady flows need a tank of {tank} and cost {cost} in all "
            "({change} %)."
        )
    yield message.format(
        tank=shown.amount(other.tank_m3, "m³"),
        cost=fixed(other.total_cost, 0),
        change=_signed_pct(other.total_cost / design.total_cost - 1),
    )


def _signed_pct(share: float) -> str:
    return "+" * (round(100 * share, 1) > 0) + fixed(100 * share, 1)


def _surge(sizing: Sizing) -> str:
    lift, shown = sizing.lift, Shown(sizing.lift.units)
    head_m = highest_head_m(lift, sizing.best_life)
    text = tr(
        "A sudden stop may raise the pressure to {head} ({pressure}), and more where the main "
        "dips below its lower end. This is Joukowsky's estimate: a transient study is still needed."
    ).format(head=shown.amount(head_m, "m"), pressure=shown.amount(head_m / M_PER_BAR, "bar", 1))
    if lift.pipe_class_bar is None:
        return f"{text} " + tr("Give the pipe's pressure class to have it checked.")
    if head_m > lift.pipe_class_bar * M_PER_BAR:
        return text  # a warning says so
    within = tr("That is within the pipe's class of {rating}.")
    return f"{text} " + within.format(rating=shown.amount(lift.pipe_class_bar, "bar", 1))


def sizing_summary(sizing: Sizing) -> list[str]:
    return [
        *(*headline(sizing).splitlines(), ""),
        *(*_aligned(duty_table(sizing)), ""),
        *(tr("True life-cycle cost"), *_aligned(true_cost_table(sizing)), ""),
        *remarks(sizing),
        *(tr("Warning: {text}").format(text=text) for text in warnings(sizing)),
    ]


def write_sizing(sizing: Sizing, folder: FilePath, *, overwrite: bool = False) -> None:
    """Write a sizing's files, in mm, m, m3 and the prices' currency. Keys stay English."""
    lift, life = sizing.lift, sizing.best_life
    designs, true = (*sizing.first_year, *sizing.last_year), [x.last for x in sizing.whole_life]

    def in_full(design: Design) -> dict[str, object]:
        return {**asdict(design), "criteria": asdict(criteria(lift, design))}

    result = {
        **in_full(sizing.design),
        "first_year": in_full(sizing.first_design),
        "other_rule": asdict(sizing.other_rule),
        "by_diameter": [{name: getattr(design, name) for name in _SINGLE} for design in designs],
        "true_cost": sizing.paper_life.last.total_cost,
        "recommended": {
            **in_full(life.last),
            "highest_pressure_bar": highest_head_m(lift, life) / M_PER_BAR,
            "first_year": in_full(life.first),
            "years": [asdict(year) for year in life.years],
        },
        "true_by_diameter": [{name: getattr(design, name) for name in _SINGLE} for design in true],
        "warnings": warnings(sizing),
        "notices": remarks(sizing),
        "rule": lift.rule,
        "seed": sizing.seed,
    }
    contents = (
        (json.dumps(result, indent=2) + "\n").encode(),
        lift.to_json().encode(),
        _costs_csv(designs),
        _hours_csv(sizing.first_design, sizing.design),
        png_bytes(cost_figure(sizing)),
        png_bytes(day_figure(sizing)),
        _costs_csv(true),
        _hours_csv(life.first, life.last),
        csv_bytes([[field.name for field in fields(YearCost)], *map(astuple, life.years)]),
    )
    write_result_folder(folder, SIZING, dict(zip(SIZING_FILES, contents)), overwrite)


def _costs_csv(designs: Sequence[Design]) -> bytes:
    return csv_bytes([_SINGLE, *([getattr(x, name) for name in _SINGLE] for x in designs)])


def _hours_csv(*designs: Design) -> bytes:
    hours = [
        (design.year, format_clock(3600 * hour), *(getattr(design, n)[hour] for n in _HOURLY))
        for design in designs
        for hour in range(24)
    ]
    return csv_bytes([("year", "clock", *_HOURLY), *hours])


def _aligned(table: Table) -> list[str]:
    lines = [table.header, *table.rows]
    first, *widths = (max(map(len, column)) for column in zip(*lines))
    return ["  ".join([line[0].ljust(first), *map(str.rjust, line[1:], widths)]) for line in lines]
