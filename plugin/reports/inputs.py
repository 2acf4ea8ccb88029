"""What a study asked, as tables for its report."""

from __future__ import annotations

from collections.abc import Sized

from ..common.clock import format_clock
from ..locale.numerals import brief
from ..locale.translation import tr
from ..operation.controls.variables import decisions_of
from ..operation.objectives import objective_label
from ..study.limits.table import limit_captions
from ..study.study import Limits
from ..tariffs.tariff import DemandCharge, Meter
from .subject import Grid, Subject


def horizon_text(subject: Subject) -> str:
    study, start_s = subject.problem.study, subject.problem.layout.start_clock_s
    days = (tr("Monday"), tr("Tuesday"), tr("Wednesday"), tr("Thursday"), tr("Friday"))
    return tr("{hours} h from {time} on {weekday}").format(
        hours=brief(study.hours),
        time=format_clock(start_s),
        weekday=(*days, tr("Saturday"), tr("Sunday"))[study.first_weekday],
    )


def model_title(subject: Subject) -> str:
    lines = (line.strip() for line in subject.problem.source.sections.get("TITLE", []))
    return next((line for line in lines if line and not line.startswith(";")), "")


def study_grid(subject: Subject) -> Grid:
    problem = subject.problem
    network, study = problem.source, problem.study
    kinds: dict[str, Sized] = {
        tr("Junctions"): network.junctions,
        tr("Pipes"): network.pipes,
        tr("Pumps"): network.pumps,
        tr("Valves"): network.valves,
        tr("Tanks"): network.tanks,
        tr("Reservoirs"): network.reservoirs,
    }
    rows = [
        (tr("Model"), model_title(subject)),
        (tr("Elements"), "; ".join(f"{kind}: {len(found)}" for kind, found in kinds.items())),
        (tr("Day shown") if subject.is_rules else tr("Horizon"), horizon_text(subject)),
        (tr("Season"), tr("wet") if study.season == "wet" else tr("dry")),
        (tr("Objectives"), ", ".join(map(objective_label, problem.objectives))),
        (tr("Hydraulic step (s)"), brief(problem.layout.step_s)),
        (tr("Check step (s)"), brief(problem.check_step_s) if problem.check_step_s else ""),
        (tr("Leakage (% of supply)"), brief(study.leakage_pct) if study.leakage_pct else ""),
    ]
    return Grid((), [row for row in rows if row[1]], 2)


def decision_grid(subject: Subject) -> Grid:
    problem = subject.problem
    ranges = {(v.kind.name, v.id): (v.low, v.high) for v in problem.timed if v.is_continuous}
    for level in problem.levels:
        kind = "start_level" if level.role == "start" else "triggers"
        ranges[kind, level.tank] = (level.low, level.high)
    rows = [
        (d.id, d.declared.caption(), " \u2013 ".join(brief(round(x, 3)) for x in ends))
        for d in decisions_of(problem.study, problem.network)
        for ends in [ranges.get((d.kind, d.id), ())]
    ]
    return Grid([tr("Element"), tr("Decision"), tr("Range")], rows, 3)


def tariff_grid(subject: Subject, meter: Meter) -> Grid:
    tariff = meter.tariff

    def demand(charge: DemandCharge | None) -> list[str]:
        values = (charge.price_per_kw_month, charge.contracted_kw) if charge else (None, None)
        return ["" if value is None else brief(value) for value in values]

    rows = []
    for band in tariff.bands:
        hours = ", ".join(band.hours) or tr("all other hours")
        if band.working_days_only:
            hours = tr("{hours} on working days").format(hours=hours)
        wet = band.wet_price_per_kwh if subject.problem.study.season == "wet" else None
        price = brief(band.price_per_kwh if wet is None else wet)
        rows.append([band.name, hours, price, *demand(band.demand)])
    if prices := tariff.hourly_prices_per_kwh:
        span = f"{brief(min(prices))} \u2013 {brief(max(prices))}"
        rows.append([tr("Hourly prices"), "", span, "", ""])
    if tariff.demand:
        rows.append([tr("Whole day"), "", "", *demand(tariff.demand)])
    if tariff.tax_rates_pct:
        rows.append([tr("Taxes"), " + ".join(f"{brief(x)} %" for x in tariff.tax_rates_pct)])
        rows[-1] += [""] * 3
    header = [tr("Band"), tr("Hours"), tr("Price per kWh"), tr("Price per kW a month")]
    return Grid([*header, tr("Contracted kW")], rows, 2)


def limit_grid(subject: Subject) -> Grid:
    """Elements with the same limit share a row."""
    study, units = subject.problem.study, subject.problem.layout.units
    labels = {key: text for group in limit_captions(units).values() for key, text in group.items()}

    def shown(limits: Limits, key: str) -> str:
        value = getattr(limits, key)
        if isinstance(value, bool):
            return tr("yes") if value else tr("no")
        if isinstance(value, str):
            return value
        return ", ".join(value) if isinstance(value, tuple) else brief(value)

    whole, everywhere = study.limits.over(Limits(min_pressure=0)), tr("Whole network")
    unused = {"end_level_tolerance_pct"} if subject.is_rules else set()
    rows = [(labels[k], everywhere, shown(whole, k)) for k in whole.given() if k not in unused]
    if whole.end_level_tolerance_pct is None and subject.problem.layout.tank_ids and not unused:
        rows.append((tr("End level"), everywhere, tr("not below the start")))
    own: dict[tuple[str, str], list[str]] = {}
    for name, limits in (*study.node_limits.items(), *study.link_limits.items()):
        for key in (key for key in limits.given() if key not in unused):
            own.setdefault((labels[key], shown(limits, key)), []).append(name)
    rows += [(label, ", ".join(names), value) for (label, value), names in own.items()]
    return Grid([tr("Limit"), tr("Where"), tr("Value")], rows, 2)
