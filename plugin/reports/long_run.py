"""What a plan comes to over weeks, in sentences and tables."""

from __future__ import annotations

from typing import Callable

from ..locale.numerals import brief, fixed
from ..locale.translation import tr
from ..operation.long_run.summary import DAYS_A_YEAR, LongRun, MeanDay, share_saved_pct
from ..operation.plan import Plan
from ..operation.violation import by_cause
from ..study.limits.table import SHORTAGES
from ..study.study import Study
from ..tariffs.calendar import month_name
from .subject import Grid
from .yearly_bill import bill_doubts, year_basis, years_of

_FEW_DAYS = 14


def money(study: Study, amount: float, decimals: int = 2) -> str:
    return f"{study.currency} {fixed(amount, decimals)}".strip()


def compared(plan: Plan) -> LongRun | None:
    """The long run, if it has whole days of both the plan and today's operation."""
    long_run = plan.long_run
    return long_run if long_run and long_run.days and long_run.today else None


def saving_sentence(plan: Plan) -> str:
    """The saving or the loss against today on the same demands. Empty where it is not known."""
    long_run = compared(plan)
    if long_run is None or long_run.today is None or plan.schedule is None:
        return ""
    share = long_run.saving_pct or 0.0
    text = tr("Saves {share} % against today: {day} a day, {year} a year.")
    if share < 0:
        text = tr("Costs {share} % more than today: {day} a day, {year} a year.")
    if plan.problem.metering.has_prices:
        saved = abs(long_run.today.cost - long_run.plan.cost)
        yearly = long_run.saving_a_year or 0.0
        day, year = money(plan.study, saved), money(plan.study, abs(yearly), 0)
        if season := _season(plan.study):
            return _seasonal_saving(long_run.today, share, yearly, season, day, year)
        if yearly * share < 0:  # one day's share of the monthly charges can tip a small saving
            year = money(plan.study, -abs(yearly), 0)
    else:
        saved = abs(long_run.today.energy_kwh - long_run.plan.energy_kwh)
        day, year = (f"{fixed(kwh, 0)} kWh" for kwh in (saved, DAYS_A_YEAR * saved))
    return text.format(share=fixed(abs(share), 1), day=day, year=year)


def is_too_few_days(plan: Plan) -> bool:
    return plan.long_run is not None and plan.long_run.days < _FEW_DAYS


def _season(study: Study) -> str:
    """Whose prices the mean day has. Empty where they are the same all year."""
    if study.month and any(meter.depends_on_month for meter in study.meters):
        return month_name(study.month)
    bands = (band for meter in study.meters for band in meter.tariff.bands)
    if any(band.wet_price_per_kwh is not None for band in bands):
        return tr("the wet season") if study.season == "wet" else tr("the dry season")
    return ""


def _seasonal_saving(
    today: MeanDay, share: float, yearly: float, season: str, day: str, year: str
) -> str:
    first = tr("Saves {share} % against today in {season}: {day} a day.")
    if share < 0:
        first = tr("Costs {share} % more than today in {season}: {day} a day.")
    second = tr("Used all year, it saves {year} ({share} %).")
    if yearly < 0:
        second = tr("Used all year, it costs {year} more ({share} %).")
    of_year = share_saved_pct(today.cost_a_year, today.cost_a_year - yearly)
    first = first.format(share=fixed(abs(share), 1), season=season, day=day)
    return f"{first} {second.format(year=year, share=fixed(abs(of_year), 1))}"


def spread_sentences(plan: Plan) -> list[str]:
    """How the saving varies, and how many days it rests on."""
    long_run = plan.long_run
    if long_run is None or not long_run.days:
        return []
    lines, weeks = [], long_run.weekly_savings_pct
    if len(weeks) > 1 and plan.schedule is not None:
        text = tr("From week to week the saving lies between {low} % and {high} %.")
        lines.append(text.format(low=fixed(min(weeks), 1), high=fixed(max(weeks), 1)))
    if is_too_few_days(plan):  # `doubts` gives the number
        return lines
    text = tr("This rests on {days} simulated days of varying demand, with stored water paid for.")
    return [*lines, text.format(days=long_run.days)]


def doubts(plan: Plan) -> list[str]:
    """Why the long run is not enough to rely on."""
    long_run = plan.long_run
    lines = bill_doubts(plan.study, years_of(long_run).get(tr("Today")))
    if long_run is None or not long_run.days:
        return lines
    if plan.schedule and (long_run.saving_a_year or 0) < 0 < (long_run.saving_a_day or 0):
        lines.append(tr("This plan does not pay over a whole year. Make one for each season."))
    if long_run.today is None:
        lines.append(tr("EPANET cannot run today's operation for weeks, so no saving is known."))
    if is_too_few_days(plan):
        text = tr("Days simulated: {days}. That is too few to rely on, so allow more time.")
        lines.append(text.format(days=long_run.days))
    return lines


def breach_sentences(plan: Plan, most: int) -> list[str]:
    """The limits that the long run breaks, beginning with those by which customers lack water."""
    broken = plan.long_run.plan.violations if plan.long_run else ()
    causes = by_cause(sorted(broken, key=lambda violation: violation.limit not in SHORTAGES))
    left = sum(len(cause.violations) for cause in causes[most:])
    more = [tr("Other limits that are broken: {count}.").format(count=left)] * bool(left)
    return [cause.message for cause in causes[:most]] + more


def basis_sentence(plan: Plan) -> str:
    if plan.long_run is None:
        return tr("This plan was not tried on the following days, so no yearly saving is given.")
    varied = tr(
        "Demand was varied by {day} % from day to day and by {hour} % from hour to hour (standard "
        "deviations)."
    ).format(day=brief(plan.study.day_error_pct), hour=brief(plan.study.hour_error_pct))
    if plan.long_run.plan.year:
        return f"{varied} {year_basis(plan.study)}"
    return f"{varied} {tr('A year is 365 such days, at the same prices.')}"


def long_run_grid(plan: Plan) -> Grid:
    """Today beside the plan. It has no rows without a long run."""
    long_run, study = plan.long_run, plan.study
    if long_run is None or not long_run.days:
        return Grid((), [])
    sides = {tr("Today"): long_run.today} if long_run.today else {}
    sides[tr("Plan")] = long_run.plan
    runs, pressure = long_run.runs, plan.problem.layout.units.pressure
    measures: dict[str, Callable[[MeanDay], str]] = {}
    if plan.problem.metering.has_prices:
        measures[tr("Cost a year")] = lambda day: money(study, day.cost_a_year, 0)
        measures[tr("Cost a day")] = lambda day: money(study, day.cost)
    measures[tr("Energy a day (kWh)")] = lambda day: fixed(day.energy_kwh, 0)
    if study.carbon_kg_per_kwh:
        measures[tr("Carbon a day (kg CO₂)")] = lambda day: fixed(day.carbon_kg, 0)
    measures[tr("Starts a day of the busiest pump")] = lambda day: fixed(
        max((pump.starts for pump in day.pumps.values()), default=0), 1
    )
    if long_run.plan.peak_pressure:
        label = tr("Highest pressure at a customer ({unit})").format(unit=pressure)
        measures[label] = lambda day: fixed(day.peak_pressure, 1)
    label = tr("Runs of {days} days that keep every limit").format(days=long_run.days // runs)
    measures[label] = lambda day: f"{day.runs_held} / {runs}"
    rows = [(label, *map(read, sides.values())) for label, read in measures.items()]
    return Grid(["", *sides], rows)


def tank_range_grid(plan: Plan) -> Grid:
    """The levels that each tank reached in the long run."""
    tanks = plan.long_run.plan.tanks if plan.long_run else {}
    rows = [(name, fixed(at.lowest), fixed(at.highest)) for name, at in tanks.items()]
    unit = plan.problem.layout.units.length
    return Grid(
        [tr("Tank"), *(f"{title} ({unit})" for title in (tr("Lowest"), tr("Highest")))], rows
    )
