"""Charts of an outcome as matplotlib figures. They need neither pyplot nor a window."""

from __future__ import annotations

import io
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ..locale.numerals import brief
from ..locale.translation import tr
from ..operation.objectives import objective_label
from ..operation.outcome import Outcome
from ..operation.plan import Plan
from ..operation.problem import Problem
from ..operation.schedule import Schedule, Timeline, timeline_of
from .chart_rows import FONT_PT, ChartRows, wrap
from .classes import grouped
from .link_words import setting_unit
from .series import Series, power_series, tank_series
from .subject import Subject

# From Okabe and Ito's palette, which colour-blind readers can tell apart.
_PLAN, _TODAY, _LIMIT = "#0072b2", "#707070", "#d55e00"
# One for each element that is plotted.
LINE_COLOURS = (_PLAN, "#e69f00", "#009e73", "#cc79a7", "#000000", "#56b4e9", "#8c510a", "#7b3294")


def schedule_figure(
    problem: Problem,
    outcome: Outcome,
    schedule: Schedule | None = None,
    width_in: float = 7.0,
) -> Figure:
    """When each pump runs and what each decided valve does, over the tariff bands."""
    compares = outcome is not problem.baseline
    shown = _timelines(problem, outcome, schedule or problem.today_schedule)
    today = _timelines(problem, problem.baseline, problem.today_schedule)
    chart = ChartRows(problem, list(shown), width_in, row_in=0.26)
    colour = _PLAN if compares else _TODAY
    for row, (name, timeline) in enumerate(shown.items()):
        values = {value for _, value in timeline if value}
        top = max(values, default=1)
        hours, levels = _steps(timeline, problem.horizon_s)
        heights = row + 0.72 - 0.6 * levels / top
        chart.axes.fill_between(hours, row + 0.72, heights, step="post", color=colour, lw=0)
        if values - {1}:
            ends = dict.fromkeys(brief(float(f"{v:.3g}")) for v in (min(values), top))
            chart.note(row + 0.5, "\u2013\n".join(ends) + setting_unit(problem, name))
        if compares:
            hours, levels = _steps(today[name], problem.horizon_s)
            heights = row + 0.9 - 0.12 * (levels > 0)
            chart.axes.fill_between(hours, row + 0.9, heights, step="post", color=_TODAY, lw=0)
    keys = {tr("Plan"): Patch(color=_PLAN)} if compares else {}
    keys[tr("Today")] = Patch(color=_TODAY)
    return chart.finish(tr("Running or open"), keys | chart.band_keys())


def tank_figure(
    problem: Problem,
    outcome: Outcome,
    width_in: float = 7.0,
) -> Figure:
    """Each tank's level from its minimum to its maximum, with the range that it has to stay in."""
    compares = outcome is not problem.baseline
    tanks = [problem.network.tanks[name] for name in problem.layout.tank_ids]
    chart = ChartRows(problem, [tank.id for tank in tanks], width_in, row_in=0.5)
    lines = [(tr("Today"), problem.baseline, _TODAY, 1.0)]
    lines += [(tr("Plan"), outcome, _PLAN, 1.7)] * compares
    bounds = [
        (name, bound)
        for check in problem.checker.checks
        if check.is_level
        for name, bound in zip(check.ids, check.bound)
    ]
    for row, tank in enumerate(tanks):
        scale = 0.84 / (tank.max_level - tank.min_level or 1)
        base = row + 0.92 + scale * tank.min_level
        for _, drawn, colour, width in lines:
            heights = base - scale * drawn.run.tank_level[:, row]
            chart.axes.plot(drawn.run.times_s / 3600, heights, color=colour, lw=width)
        limits = [base - scale * bound for name, bound in bounds if name == tank.id]
        limits = [height for height in limits if row <= height <= row + 1]
        chart.axes.hlines(limits, 0, problem.study.hours, color=_LIMIT, lw=0.8, ls=":")
        chart.note(row + 0.14, grouped(round(tank.max_level, 2)))
        chart.note(row + 0.88, grouped(round(tank.min_level, 2)))
    keys = {label: Line2D([], [], color=c, lw=width) for label, _, c, width in reversed(lines)}
    keys[tr("Limits")] = Line2D([], [], color=_LIMIT, ls=":")
    title = tr("Tank levels ({unit})").format(unit=problem.layout.units.length)
    return chart.finish(title, keys)


def series_figure(problem: Problem, series: Series, width_in: float = 7.0) -> Figure:
    """One quantity of a few elements through the horizon, on the same clock as the other charts."""
    first = series.curves[0]
    chart = ChartRows(problem, [first.element if len(series.curves) == 1 else ""], width_in, 1.0)
    lines = [values for curve in series.curves for _, values in curve.lines]
    known = np.concatenate([*lines, np.array([*series.limits, *series.span])])
    low, high = float(known.min()), float(known.max())
    high = max(high, low + max(abs(low) / 100, 0.01))  # a steady line needs a scale too
    ticks = MaxNLocator(5).tick_values(low, high)
    labels = [grouped(tick) for tick in ticks]
    if series.words:
        ticks, labels = np.arange(len(series.words)), list(series.words)
        low, high = 0, len(series.words) - 1

    def height(values: Any) -> Any:
        return 0.95 - 0.9 * (np.array(values) - low) / (high - low)

    style = "default" if series.is_level else "steps-post"
    looks: dict[str, dict[str, Any]] = {tr("Today"): {"lw": 1.7}}
    if len(first.lines) > 1:
        looks = {tr("Today"): {"lw": 1, "ls": (0, (3, 1.5))}, tr("Plan"): {"lw": 1.7}}
    for curve in series.curves:
        for (times_s, values), look in zip(curve.lines, looks.values()):
            colour = LINE_COLOURS[curve.place]
            chart.axes.plot(times_s / 3600, height(values), color=colour, drawstyle=style, **look)
    colour = LINE_COLOURS[first.place] if len(series.curves) == 1 else _TODAY
    keys = {label: Line2D([], [], color=colour, **look) for label, look in reversed(looks.items())}
    keys = keys if len(keys) > 1 else {}
    for limit in series.limits:
        keys[tr("Limits")] = chart.axes.axhline(height(limit), color=_LIMIT, lw=0.8, ls=":")
    inside = [(tick, label) for tick, label in zip(ticks, labels) if low <= tick <= high]
    chart.axes.set_yticks(height([tick for tick, _ in inside]))
    chart.axes.set_yticklabels([label for _, label in inside])
    return chart.finish(series.title, keys)


def convergence_figure(plan: Plan, width_in: float = 7.0) -> Figure:
    """The best plan that kept every limit, against the plans tried. Needs a history."""
    tried, _, best = map(list, zip(*plan.search.history))
    figure = Figure((width_in, 1.75))
    FigureCanvasAgg(figure)
    axes = figure.add_subplot()
    tried, best = [*tried, max(plan.search.evaluations, tried[-1])], [*best, best[-1]]
    axes.step(tried, best, where="post", color=_PLAN, label=tr("Best plan"))
    axes.axhline(plan.baseline.objectives[plan.objective], color=_TODAY, lw=1, label=tr("Today"))
    title = tr("Progress of the search: {objective}")
    title = title.format(objective=objective_label(plan.objective))
    lines = wrap(axes.set_title(title, size=FONT_PT + 1, loc="left", pad=4), width_in - 0.75)
    axes.set_xlabel(tr("Plans tried"), size=FONT_PT, labelpad=1)
    axes.set_xlim(left=0)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(4, integer=axis is axes.xaxis))
        axis.set_major_formatter(lambda value, _: grouped(value))
    axes.tick_params(labelsize=FONT_PT, pad=1)
    axes.legend(fontsize=FONT_PT, frameon=False, loc="center right")
    figure.subplots_adjust(0.7 / width_in, 0.24, 1 - 0.45 / width_in, 0.94 - 0.09 * lines)
    return figure


def day_charts(subject: Subject, width_in: float) -> Iterator[tuple[Figure, Series | None]]:
    """The charts of a result that run on its clock, each with the figures that it plots."""
    problem, outcome = subject.problem, subject.outcome
    if problem.layout.pump_ids or problem.timed:
        schedule = subject.plan.schedule if subject.plan else None
        yield schedule_figure(problem, outcome, schedule, width_in), None
    if problem.layout.tank_ids:
        yield tank_figure(problem, outcome, width_in), tank_series(subject)
    if problem.layout.pump_ids:
        power = power_series(subject)
        yield series_figure(problem, power, width_in), power


def day_figures(subject: Subject, width_in: float) -> Iterator[Figure]:
    return (figure for figure, _ in day_charts(subject, width_in))


def png_bytes(figure: Figure, dpi: float = 100) -> bytes:
    data = io.BytesIO()
    figure.savefig(data, format="png", dpi=dpi)
    return data.getvalue()


def _timelines(problem: Problem, outcome: Outcome, schedule: Schedule) -> dict[str, Timeline]:
    """Pumps as they really ran, which covers those on triggers; valves as they were set."""
    run = outcome.run
    times_s = run.times_s[: max(len(run.times_s) - 1, 1)].tolist()
    pumps = {
        name: timeline_of(zip(times_s, speeds.round(4).tolist()))
        for name, speeds in zip(run.layout.pump_ids, run.pump_speed.T)
    }
    return pumps | {name: line for name, line in schedule.timelines.items() if name not in pumps}


def _steps(timeline: Timeline, horizon_s: int) -> tuple[np.ndarray, np.ndarray]:
    times_s, values = zip(*timeline, (horizon_s, timeline[-1][1]))
    return np.array(times_s) / 3600, np.array(values)
