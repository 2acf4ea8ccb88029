"""Junctions that cannot have their minimum pressure."""

from __future__ import annotations

from collections.abc import Iterator

from ..locale.translation import tr
from ..operation.maximum_head import maximum_heads, top_speeds_of
from .case import Case
from .changes import with_start_levels, with_states
from .finding import Cause, Finding, listed
from .trial import Trial


def beyond_any_head(case: Case, junctions: list[str]) -> dict[str, float]:
    """Those that full tanks and pumps at shut-off cannot serve, with the most that they get."""
    network, layout = case.network, case.layout
    speeds = {d.id: d.max for d in case.study.decisions if d.kind == "speed" and d.max}
    heads = maximum_heads(
        network, top_speeds_of(network, speeds), case.decided, layout.pressure_per_head
    )
    most = {
        name: (heads[name] - network.junctions[name].elevation) * layout.pressure_per_head
        for name in junctions
    }
    minimum = case.conditions.min_pressure
    return {name: p for name, p in most.items() if p < minimum[layout.node_column[name]]}


def pressure_faults(
    case: Case, today: Trial, best: Trial, junctions: list[str], too_high: dict[str, float]
) -> Iterator[Finding]:
    """`junctions` lack pressure both today and with all pumps running."""
    column, minimum = case.layout.node_column, case.conditions.min_pressure
    too_high, left = dict(too_high), []
    resting = _with_pumps_off(case) if junctions else best
    for name in junctions:
        most = max(trial.best_margin[column[name]] for trial in (today, best, resting))
        if most < 0:
            too_high[name] = most + minimum[column[name]]
        else:
            left.append(name)
    if too_high:
        names = sorted(too_high, key=lambda name: too_high[name] - minimum[column[name]])
        message = tr(
            "These junctions lie too high for the minimum pressure: {ids}. Junction {id}, at "
            "{elevation:,.1f} {length}, gets at most {most:,.1f} {pressure} and needs {least:g}."
        )
        text = message.format(
            ids=listed(names),
            id=names[0],
            elevation=case.network.junctions[names[0]].elevation,
            most=too_high[names[0]],
            least=minimum[column[names[0]]],
            length=case.units.length,
            pressure=case.units.pressure,
        )
        yield Cause.JUNCTIONS_TOO_HIGH.found(text, blocks=True, affected=names)
    if left:
        first = column[left[0]]
        message = tr(
            "These junctions lack pressure at some hours, today and with all pumps running: {ids}. "
            "Junction {id} falls to {value:,.1f} {pressure} at {time}, and needs {least:g}."
        )
        text = message.format(
            ids=listed(left),
            id=left[0],
            value=best.least_margin[first] + minimum[first],
            time=case.clock(best.least_margin_s[first]),
            least=minimum[first],
            pressure=case.units.pressure,
        )
        is_avoidable = resting.is_complete and not resting.failing.intersection(left)
        hope = tr("With the tanks full and the pumps off they have enough, so a plan may avoid it.")
        yield Cause.LOW_PRESSURE.found(
            text, hope * is_avoidable, blocks=not is_avoidable, affected=left
        )


def _with_pumps_off(case: Case) -> Trial:
    """For junctions on the suction side. The tanks start full."""
    network = with_states(case.network, dict.fromkeys(case.network.pumps, "CLOSED"))
    return case.one_day(
        with_start_levels(network, {t.id: t.max_level for t in network.tanks.values()})
    )
