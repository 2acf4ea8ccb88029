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
from ..tariffs.calendar import month_name
from .subject import Grid, Subject
from .tariff_inputs import shown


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
    bands = (band for meter in study.meters for band in meter.tariff.bands)
    has_seasons = any(band.wet_price_per_kwh is not None for band in bands)
    rows = [
        (tr("Model"), model_title(subject)),
        (tr("Elements"), "; ".join(f"{kind}: {len(found)}" for kind, found in kinds.items())),
        (tr("Day shown") if subject.is_rules else tr("Horizon"), horizon_text(subject)),
        (tr("Season"), (tr("wet") if study.season == "wet" else tr("dry")) * has_seasons),
        (tr("Month"), month_name(study.month) if study.month else ""),
        (tr("Holidays (days of the horizon)"), "" if subject.is_rules else shown(study.holidays)),
        (tr("Carbon (kg per kWh)"), shown(study.carbon_kg_per_kwh)),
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


def limit_grid(subject: Subject) -> Grid:
    """Elements with the same limit share a row."""
    study, units = subject.problem.study, subject.problem.layout.units
    labels = {key: text for group in limit_captions(units).values() for key, text in group.items()}

    def value_of(limits: Limits, key: str) -> str:
        value = getattr(limits, key)
        if isinstance(value, bool):
            return tr("yes") if value else tr("no")
        if isinstance(value, str):
            return value
        return ", ".join(value) if isinstance(value, tuple) else brief(value)

    whole, everywhere = study.limits.over(Limits(min_pressure=0)), tr("Whole network")
    unused = {"end_level_tolerance_pct"} if subject.is_rules else set()
    rows = [(labels[k], everywhere, value_of(whole, k)) for k in whole.given() if k not in unused]
    if whole.end_level_tolerance_pct is None and subject.problem.layout.tank_ids and not unused:
        rows.append((tr("End level"), everywhere, tr("not below the start")))
    own: dict[tuple[str, str], list[str]] = {}
    for name, limits in (*study.node_limits.items(), *study.link_limits.items()):
        for key in (key for key in limits.given() if key not in unused):
            own.setdefault((labels[key], value_of(limits, key)), []).append(name)
    rows += [(label, ", ".join(names), value) for (label, value), names in own.items()]
    return Grid([tr("Limit"), tr("Where"), tr("Value")], rows, 2)
