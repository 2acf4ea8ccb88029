"""One page for the control room: clock times, actions, and the levels to expect."""

from __future__ import annotations

from itertools import groupby

import numpy as np

from ..common.clock import DAY_S, format_clock
from ..locale.numerals import fixed
from ..locale.translation import tr
from ..operation.controls.export import clock_spans
from ..operation.metering import band_label
from .inputs import horizon_text
from .markup import banner, bullets, heading, page, paragraph, table
from .subject import Grid, Subject
from .wording import actions, replaced_controls_note

_MOST_TANK_COLUMNS = 6


def operator_html(subject: Subject, title: str = "", warning: str = "") -> str:
    plan, problem = subject.plan, subject.problem
    if plan is None:
        raise ValueError("no plan")
    parts = [paragraph(title or problem.study.name), banner(warning, "warning")]
    if not plan.feasible:
        parts.append(banner(tr("Do not operate by this sheet: the plan breaks limits."), "bad"))
        parts.append(bullets(v.message for v in plan.outcome.violations[:5]))
    if plan.schedule is None:
        parts.append(banner(tr("Change nothing: today's controls stay in charge."), "warning"))
        return page(tr("Operator's sheet"), parts)
    if plan.search.by_hand:
        parts.append(paragraph(tr("This plan was changed by hand after the search.")))
    advice = tr(
        "The plan holds only if the tanks begin at the levels below. If they drift from the "
        "expected levels, tell the planner. Whatever is not listed keeps its own controls."
    )
    parts += [paragraph(horizon_text(subject)), paragraph(advice)]
    on_level = [action[1:] for action in actions(subject) if action.time_s is None]
    for name, part in (
        (tr("By the clock"), table(_by_the_clock(subject))),
        (
            tr("By tank level"),
            table(Grid([tr("Tariff band"), tr("Element"), tr("Action")], on_level, 3)),
        ),
        (tr("Hours of the tariff bands"), table(_band_hours(subject))),
        (tr("Expected tank levels"), table(_levels(subject))),
        (tr("Automatic controls that the plan replaces"), bullets(replaced_controls_note(subject))),
    ):
        parts += [heading(name), part] * bool(part)
    return page(tr("Operator's sheet"), parts)


def _by_the_clock(subject: Subject) -> Grid:
    run, layout = subject.outcome.run, subject.problem.layout
    tanks = layout.tank_ids if len(layout.tank_ids) <= _MOST_TANK_COLUMNS else []
    timed = (action for action in actions(subject) if action.time_s is not None)
    rows = []
    for time_s, group in groupby(timed, lambda action: action.time_s or 0):
        levels = [np.interp(time_s, run.times_s, tank) for tank in run.tank_level.T[: len(tanks)]]
        cells = [fixed(float(level), 2) for level in levels]
        rows += [[*action[1:], *cells, "☐"] for action in group]
    titles = [f"{tank} ({layout.units.length})" for tank in tanks]
    return Grid([tr("When"), tr("Element"), tr("Action"), *titles, tr("Done")], rows, 3)


def _band_hours(subject: Subject) -> Grid:
    """One day of them where they repeat daily. A link that follows a pump has that pump's."""
    decisions, rows = subject.problem.decisions, []
    for driven in decisions.triggered:
        hours = [
            (band, format_clock(start_s), "24:00" if end_s == DAY_S else format_clock(end_s))
            for start_s, end_s, band in clock_spans(driven, decisions.start_clock_s)
        ] or [(band, subject.clock(a), subject.clock(b)) for a, b, band in driven.spans]
        following = (f.link for f in decisions.interlocked_links if f.pumps == (driven.link,))
        links = ", ".join([driven.link, *following])
        rows += [(links, band_label(band), start, end) for band, start, end in hours]
    return Grid([tr("Element"), tr("Tariff band"), tr("From"), tr("To")], rows, 4)


def _levels(subject: Subject) -> Grid:
    layout = subject.problem.layout
    rows = [
        [name, *(fixed(x, 2) for x in (at[0], at.min(), at.max(), at[-1]))]
        for name, at in zip(layout.tank_ids, subject.outcome.run.tank_level.T)
    ]
    titles = (tr("At the start"), tr("Lowest"), tr("Highest"), tr("At the end"))
    return Grid([tr("Tank"), *(f"{title} ({layout.units.length})" for title in titles)], rows)
