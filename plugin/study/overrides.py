"""Changing a study for one run, from the command line's flags or Processing's parameters."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..common.records import require
from ..errors import did_you_mean
from ..locale.translation import tr
from .study import Limits, Objective, SearchOptions, Study


def with_conditions(
    study: Study,
    *,
    hours: float | None = None,
    check_step_s: int | None = None,
    max_starts: int | None = None,
    max_starts_a_day: int | None = None,
    day_error_pct: float | None = None,
    hour_error_pct: float | None = None,
    currency: str | None = None,
    node_min_pressures: Mapping[str, float] | None = None,
    tanks_as_today: Iterable[str] = (),
    **limits: Any,
) -> Study:
    """The study with another horizon or other limits. None changes nothing.

    `limits` are fields of Limits, for the whole network. `max_starts` counts over the horizon, and
    replaces the study's daily limit; `max_starts_a_day` does the reverse. `tanks_as_today` need
    only do no worse than today.
    """
    given = Limits(max_starts_in_horizon=max_starts, max_starts=max_starts_a_day, **limits)
    defaults = study.limits if max_starts is None else replace(study.limits, max_starts=None)
    if max_starts_a_day is not None:
        defaults = replace(defaults, max_starts_in_horizon=None)
    node_limits = dict(study.node_limits)
    for node, pressure in (node_min_pressures or {}).items():
        node_limits[node] = replace(node_limits.get(node, Limits()), min_pressure=pressure)
    for tank in tanks_as_today:
        node_limits[tank] = replace(node_limits.get(tank, Limits()), no_worse_than_today=True)
    changes = _given(hours=hours, check_step_s=check_step_s, currency=currency)
    changes |= _given(day_error_pct=day_error_pct, hour_error_pct=hour_error_pct)
    return replace(study, limits=given.over(defaults), node_limits=node_limits, **changes)


def with_governors(study: Study, governors: Mapping[str, str]) -> Study:
    """The study with a tank or a junction to govern each of these links, which it decides."""
    links = [d.id for d in study.decisions if not d.declared.is_of_tank]
    for link in governors:
        message = tr('"{id}" gets no rules in this study, so no tank or junction can govern it.')
        require(link in links, message.format(id=link) + did_you_mean(link, links))
    decisions = (
        d if d.declared.is_of_tank else replace(d, governed_by=governors.get(d.id, d.governed_by))
        for d in study.decisions
    )
    return replace(study, decisions=tuple(decisions))


def with_search(
    study: Study,
    *,
    objectives: Sequence[Objective] | None = None,
    slot_minutes: int | None = None,
    **options: Any,
) -> Study:
    """The study with another search. `options` are fields of SearchOptions."""
    return replace(
        study,
        search=overridden(study.search, **options),
        objectives=tuple(objectives or study.objectives),
        **_given(slot_minutes=slot_minutes),
    )


def overridden(stored: SearchOptions, **given: Any) -> SearchOptions:
    """A study's search options, changed by those given for one run. None changes nothing.

    A budget replaces the study's whole budget, and the study's settings belong to its method.
    """
    changes = _given(**given)
    if changes.keys() & {"time_limit_s", "max_evaluations"}:
        changes = {"time_limit_s": None, "max_evaluations": None, **changes}
    kept = stored.settings if changes.get("method", stored.method) == stored.method else {}
    changes["settings"] = {**kept, **changes.get("settings", {})}
    return replace(stored, **changes)


def _given(**values: Any) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}
