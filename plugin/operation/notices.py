"""What the planner has to know in order not to be misled by a result."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..common.clock import DAY_S
from ..common.wording import listed
from ..hydraulics.storage import stored_volume
from ..locale.translation import tr
from ..network.options import get_time_s
from ..study.decision_kinds import Form
from ..study.limits.remarks import limit_remarks
from ..study.limits.tanks import END_LEVEL_DROP
from ..tariffs.calendar import month_name
from ..tariffs.presets import leftover_warning
from ..tariffs.readings import reactive_share
from ..tariffs.tariff import Meter
from .controls.notices import control_notices
from .engine_notices import engine_notices
from .long_run.summary import LongRun
from .outcome import Outcome
from .problem import Problem
from .rules.export import LEAST_WEEKENDS
from .rules.set_points import LinkRule

_NOTED_PEAK_RISE = 0.01  # of today's highest pressure


def short_search_notice() -> str:
    return tr(
        "The search was too short for this problem, so a much better plan may exist. "
        "Search for longer before you rely on this result."
    )


def setup_notices(problem: Problem, outcome: Outcome, is_rules: bool = False) -> Iterator[str]:
    """Rules are judged over weeks, so what concerns one horizon is left out for them."""
    study, metering, layout = problem.study, problem.metering, problem.layout
    yield from problem.source.notices
    yield from engine_notices(problem, outcome, is_rules)
    yield from limit_remarks(problem.checker.scope)
    if problem.remedy:
        message = tr(
            "{engine} cannot balance this model with its own solver options. These are used in "
            "their place, and written to the exported file: {options}."
        )
        yield message.format(engine=problem.engine.name, options=problem.remedy)
    if not metering.has_prices and "cost" in study.objectives:
        yield tr("The model has no energy prices, so energy takes the place of cost.")
    elif metering.has_prices:
        free = [p for p, prices in zip(layout.pump_ids, metering.prices.T) if not prices.any()]
        if free:
            yield tr("Energy has no price for these pumps: {ids}.").format(ids=listed(free))
    if metering.file_demand_charge:
        yield tr("The cost includes the model's demand charge on the highest power.")
    if (metering.kw_factor != 1).any():
        yield tr("Energy includes motor, drive and cable losses, which EPANET's own report lacks.")
    if study.month and any(meter.depends_on_month for meter in study.meters):
        text = tr(
            "The prices differ by month. Only a yearly bill has those of months other than {month}."
        )
        yield text.format(month=month_name(study.month))
    for meter, summary in zip(study.meters, outcome.meters):
        tariff = meter.tariff
        if tariff.only_below_kw is not None and summary.peak_kw >= tariff.only_below_kw:
            message = tr(
                "Meter {name} draws {kw:.0f} kW, but its tariff is for under {limit:g} kW."
            )
            yield message.format(name=meter.name, kw=summary.peak_kw, limit=tariff.only_below_kw)
        if tariff.only_below_kv is not None and (meter.supply_kv or 0) >= tariff.only_below_kv:
            message = tr(
                "Meter {name} is fed at {kv:g} kV, but its tariff is for under {limit:g} kV."
            )
            yield message.format(name=meter.name, kv=meter.supply_kv, limit=tariff.only_below_kv)
        yield from _tariff_notices(meter, outcome)
    if problem.eased and not is_rules:
        yield _eased_notice(problem.eased)
    yield from control_notices(problem.network, problem.decisions)
    for variable in problem.timed:
        if variable.id in problem.network.pumps and variable.kind.form is Form.SWITCH:
            today = {value for _, value in problem.today_schedule.timelines[variable.id]}
            if today - {0, 1}:
                message = tr(
                    "Pump {id} runs at another speed today, and the plan runs it at full speed. "
                    "Make its speed a decision to allow others."
                )
                yield message.format(id=variable.id)


def _tariff_notices(meter: Meter, outcome: Outcome) -> Iterator[str]:
    tariff = meter.tariff
    yield from filter(None, [leftover_warning(tariff)])
    if (
        reactive_share(meter)
        and tariff.reactive_price_per_kwh == 0
        and any(tariff.demand_charges())
    ):
        message = tr("Meter {name} has a low power factor, but no price for reactive energy.")
        yield message.format(name=meter.name)
    lines = {(line.band, line.charge): line for line in outcome.bill if line.meter == meter.name}
    for owner, prices in tariff.demand_charges():
        band = owner.name if owner else ""
        if prices.overrun_tolerance_pct is None or (band, "demand") not in lines:
            continue
        if prices.contracted_kw is None:
            message = tr("Meter {name} has no contracted demand, so no penalty on it is billed.")
            yield message.format(name=meter.name)
        elif (band, "excess_demand") in lines and (band, "overrun") not in lines:
            yield tr(
                "Meter {name} passes its contracted demand within the tolerance. A slightly higher "
                "peak would bring the penalty on the whole excess."
            ).format(name=meter.name)
    if ("", "export") in lines and not tariff.pays_for_exports:
        message = tr("Meter {name} exports solar energy, and its tariff pays nothing for it.")
        yield message.format(name=meter.name)


def long_run_notices(
    problem: Problem, long_run: LongRun, rules: Sequence[LinkRule]
) -> Iterator[str]:
    if long_run.plan.eased:
        yield _eased_notice(long_run.plan.eased)
    yield from peak_pressure_notices(problem, long_run)
    if any(rule.weekend for rule in rules):
        weeks = max(LEAST_WEEKENDS, get_time_s(problem.source, "DURA") // (7 * DAY_S))
        yield tr(
            "EPANET has no days of the week, so the exported file lists the weekends of its first "
            "{weeks} weeks. In a longer simulation, later weekends get the working days' "
            "set-points."
        ).format(weeks=weeks)


def peak_pressure_notices(problem: Problem, long_run: LongRun) -> Iterator[str]:
    plan, today = long_run.plan, long_run.today
    if today and plan.peak_pressure > (1 + _NOTED_PEAK_RISE) * today.peak_pressure > 0:
        yield tr(
            "The highest pressure at a customer rises from {today:.1f} to {planned:.1f} {unit}. "
            "Set a maximum pressure if the mains cannot take that."
        ).format(
            today=today.peak_pressure,
            planned=plan.peak_pressure,
            unit=problem.layout.units.pressure,
        )


def _eased_notice(ids: Sequence[str]) -> str:
    message = tr("These are held to no worse than today, in place of their limit: {ids}.")
    return message.format(ids=listed(ids))


def baseline_notices(problem: Problem, is_rules: bool = False) -> Iterator[str]:
    """Why a saving against today's operation may mislead."""
    baseline = problem.baseline
    broken = [v for v in baseline.violations if v.limit != END_LEVEL_DROP.name]
    if broken:
        message = tr(
            "Today's operation breaks the limits, so a saving against it can mislead. "
            "The first of {count}: {first}"
        )
        yield message.format(count=len(broken), first=broken[0].message)
    if spills := baseline.spilled_m3:
        message = tr("Today's operation spills {m3:,.0f} m³ from these tanks: {ids}.")
        yield message.format(m3=max(sum(spills.values()), 1), ids=listed(list(spills)))
    network, levels = baseline.network, baseline.run.tank_level
    drawn = {
        tank.id: stored_volume(network, tank, start) - stored_volume(network, tank, end)
        for tank, start, end in zip(network.tanks.values(), levels[0], levels[-1])
        if end < start - 1e-3
    }
    if drawn and not is_rules:
        message = tr(
            "Today's operation ends with emptier tanks ({ids}: {m3:.0f} m³ less) and does not pay "
            "for that water, so a saving against it can mislead."
        )
        drawn_m3 = sum(drawn.values()) * problem.layout.units.m_per_length**3
        yield message.format(ids=listed(list(drawn)), m3=drawn_m3)
