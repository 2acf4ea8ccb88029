"""One page for the control room: clock times, actions, and the levels to expect."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from ..common.clock import DAY_S, format_clock
from ..locale.numerals import fixed
from ..locale.translation import tr
from ..operation.controls.export import clock_spans
from ..operation.metering import band_label
from ..operation.plan import Plan
from ..operation.violation import violation_messages
from .alarms import alarm_advice, alarm_grid
from .first_page import name_parts
from .inputs import horizon_text
from .long_run import breach_sentences, is_too_few_days
from .markup import banner, bullets, heading, page, paragraph, table
from .rules import condition_grid, precedence_note, set_point_grid
from .subject import Grid, Subject
from .verdict import NO_WORSE_THAN_TODAY, Finding, finding_of, no_worse_sentence
from .wording import actions, replaced_controls_note

_MOST_TANK_COLUMNS, _MOST_VIOLATIONS = 6, 5


def operator_html(subject: Subject, title: str = "", warning: str = "") -> str:
    plan = subject.plan
    if plan is None:
        raise ValueError("no plan")
    parts = [*name_parts(subject, title), banner(warning, "warning")]
    engines = banner(plan.outcome.cross_check.warning, "warning")
    if plan.schedule is None:
        parts.append(banner(tr("Change nothing: today's controls stay in charge."), "warning"))
        if broken := bullets(violation_messages(plan.outcome.violations, _MOST_VIOLATIONS)):
            parts += [paragraph(tr("Today's operation breaks these limits:")), broken]
        return page(tr("Operator's sheet"), [*parts, engines])
    parts += [*_warnings(plan), engines]
    if subject.is_rules:
        return page(tr("Operator's sheet"), [*parts, *_rules(subject, plan)])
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


def _warnings(plan: Plan) -> list[str]:
    finding, broken = finding_of(plan.outcome, plan), plan.outcome.violations
    if finding in NO_WORSE_THAN_TODAY:
        text = no_worse_sentence(plan)
        return [banner(text, "warning"), bullets(violation_messages(broken, _MOST_VIOLATIONS))]
    if broken:
        text = tr("Do not operate by this sheet: the plan breaks limits.")
        return [banner(text, "bad"), bullets(violation_messages(broken, _MOST_VIOLATIONS))]
    if finding is Finding.CANNOT_BE_REPEATED:
        text = tr("Use this timetable once only. Repeated day after day, it breaks limits.")
        return [banner(text, "warning"), bullets(breach_sentences(plan, 2))]
    if plan.rules and is_too_few_days(plan):
        return [banner(tr("These rules were checked for less than two weeks."), "warning")]
    return []


def _rules(subject: Subject, plan: Plan) -> Iterator[str]:
    yield paragraph(
        tr(
            "These rules apply every day, from any tank levels. Between its two set-points, a pump "
            "or valve stays as it is, also when a new period begins. Levels are measured from the "
            "bottom of the tank. Whatever is not listed keeps its own controls."
        )
    )
    conditions = table(condition_grid(plan))
    for name, part in (
        (tr("Set-points to enter into SCADA"), table(set_point_grid(plan))),
        (tr("Overrides and interlocks"), conditions and paragraph(precedence_note()) + conditions),
        (tr("Alarms"), table(alarm_grid(plan)) + bullets(alarm_advice(plan))),
        (tr("Automatic controls that the plan replaces"), bullets(replaced_controls_note(subject))),
    ):
        yield from [heading(name), part] * bool(part)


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
