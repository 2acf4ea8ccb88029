"""Charts of an outcome as matplotlib figures. They need neither pyplot nor a window."""

from __future__ import annotations

import io
import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ..common.clock import format_clock
from ..locale.numerals import brief
from ..locale.translation import tr
from ..operation.objectives import objective_label
from ..operation.outcome import Outcome
from ..operation.plan import Plan
from ..operation.problem import Problem
from ..operation.schedule import Schedule, Timeline, timeline_of
from .fonts import choose_fonts, drawable
from .link_words import setting_unit
from .series import Series, power_series
from .subject import Subject

# From Okabe and Ito's palette, which colour-blind readers can tell apart.
_PLAN, _TODAY, _LIMIT = "#0072b2", "#707070", "#d55e00"
_PRICE_SHADES = LinearSegmentedColormap.from_list("price", ["#ffffff", "#f8d9a0"])
_FONT_PT = 8
_LONGEST_LABEL = 16
_TALL_IN = 2.5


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
    chart = _Rows(problem, list(shown), width_in, row_in=0.26)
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
    """Each tank's level from zero to its maximum, with the range that it has to stay in."""
    compares = outcome is not problem.baseline
    tanks = [problem.network.tanks[name] for name in problem.layout.tank_ids]
    chart = _Rows(problem, [tank.id for tank in tanks], width_in, row_in=0.5)
    lines = [(tr("Today"), problem.baseline, _TODAY, 1.0)]
    lines += [(tr("Plan"), outcome, _PLAN, 1.7)] * compares
    bounds = [
        (name, bound)
        for check in problem.checker.checks
        if check.is_level
        for name, bound in zip(check.ids, check.bound)
    ]
    for row, tank in enumerate(tanks):
        base, scale = row + 0.92, 0.84 / (tank.max_level or 1)
        for _, drawn, colour, width in lines:
            heights = base - scale * drawn.run.tank_level[:, row]
            chart.axes.plot(drawn.run.times_s / 3600, heights, color=colour, lw=width)
        limits = [base - scale * bound for name, bound in bounds if name == tank.id]
        chart.axes.hlines(limits, 0, problem.study.hours, color=_LIMIT, lw=0.8, ls=":")
        chart.note(row + 0.14, brief(round(tank.max_level, 2)))
        chart.note(row + 0.88, brief(0))
    keys = {label: Line2D([], [], color=c, lw=width) for label, _, c, width in reversed(lines)}
    keys[tr("Limits")] = Line2D([], [], color=_LIMIT, ls=":")
    title = tr("Tank levels ({unit})").format(unit=problem.layout.units.length)
    return chart.finish(title, keys)


def series_figure(problem: Problem, series: Series, width_in: float = 7.0) -> Figure:
    """One quantity through the horizon, on the same clock as the other charts."""
    chart = _Rows(problem, [series.element], width_in, row_in=1.0)
    known = np.concatenate([values for _, values in series.lines] + [np.array(series.limits)])
    low, high = float(known.min()), float(known.max())
    ticks = MaxNLocator(4).tick_values(low, max(high, low + 0.1))

    def height(values: Any) -> Any:
        return 0.95 - 0.9 * (np.array(values) - ticks[0]) / (ticks[-1] - ticks[0])

    keys, style = {}, "default" if series.is_level else "steps-post"
    looks = ((tr("Today"), _TODAY, 1.0), (tr("Plan"), _PLAN, 1.7))
    for (times_s, values), (label, colour, width) in zip(series.lines, looks):
        (keys[label],) = chart.axes.plot(
            times_s / 3600, height(values), color=colour, lw=width, drawstyle=style
        )
    keys = dict(reversed(keys.items()))
    for limit in series.limits:
        keys[tr("Limits")] = chart.axes.axhline(height(limit), color=_LIMIT, lw=0.8, ls=":")
    chart.axes.set_yticks(height(ticks))
    chart.axes.set_yticklabels([brief(round(tick, 4) + 0.0) for tick in ticks])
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
    axes.set_title(title, size=_FONT_PT + 1, loc="left", pad=4)
    axes.set_xlabel(tr("Plans tried"), size=_FONT_PT, labelpad=1)
    axes.set_xlim(left=0)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(4, integer=axis is axes.xaxis))
        axis.set_major_formatter(lambda value, _: brief(round(value, 4)))
    axes.tick_params(labelsize=_FONT_PT, pad=1)
    axes.legend(fontsize=_FONT_PT, frameon=False, loc="center right")
    figure.subplots_adjust(0.7 / width_in, 0.24, 1 - 0.45 / width_in, 0.85)
    return figure


def day_figures(subject: Subject, width_in: float) -> Iterator[Figure]:
    """The charts of a result that run on its clock."""
    problem, outcome = subject.problem, subject.outcome
    if problem.layout.pump_ids or problem.timed:
        schedule = subject.plan.schedule if subject.plan else None
        yield schedule_figure(problem, outcome, schedule, width_in)
    if problem.layout.tank_ids:
        yield tank_figure(problem, outcome, width_in)
    if problem.layout.pump_ids:
        yield series_figure(problem, power_series(subject), width_in)


def png_bytes(figure: Figure, dpi: float = 100) -> bytes:
    data = io.BytesIO()
    figure.savefig(data, format="png", dpi=dpi)
    return data.getvalue()


class _Rows:
    """One row for each element, the first on top, shaded by that element's tariff bands.

    All rows share one pair of axes, since dozens of subplots take seconds to draw.
    """

    def __init__(
        self, problem: Problem, names: Sequence[str], width_in: float, row_in: float
    ) -> None:
        self._width_in, self._rows_in = width_in, row_in * max(len(names), 1)
        self.figure = Figure()
        FigureCanvasAgg(self.figure)
        self.axes = axes = self.figure.add_subplot()
        self._spans = [problem.metering.spans(name) for name in names]
        self._prices: dict[str, list[float]] = {}
        for span in (span for spans in self._spans for span in spans):
            self._prices.setdefault(span.band, []).append(span.price_per_kwh)
        for row, spans in enumerate(self._spans):
            bars = [(s.start_s / 3600, (s.end_s - s.start_s) / 3600) for s in spans]
            axes.broken_barh(bars, (row, 1), facecolors=[self._shade(s.band) for s in spans])
        hours = problem.study.hours
        axes.hlines(range(1, len(names)), 0, hours, color="#c8c8c8", lw=0.6)
        axes.set(xlim=(0, hours), ylim=(max(len(names), 1), 0))
        axes.set_yticks(np.arange(len(names)) + 0.5)
        axes.set_yticklabels([_literal(_shortened(name)) for name in names])
        ticks, labels = _clock_ticks(problem, most=max(int((width_in - 1.3) / 0.55), 2))
        axes.set_xticks(ticks)
        axes.set_xticklabels(labels)
        is_tall = self._rows_in > _TALL_IN  # its lower clock will be scrolled out of sight
        self._above_in = 0.26 + 0.18 * is_tall
        axes.tick_params(top=is_tall, labeltop=is_tall)
        axes.grid(axis="x", color="#000000", alpha=0.12, lw=0.5)
        axes.tick_params(labelsize=_FONT_PT, left=False, pad=1)
        everything = (*problem.layout.pump_ids, *problem.layout.tank_ids, *problem.decisions.links)
        # The same margin in both charts, so that their clocks line up.
        self._left_in = 0.25 + 0.062 * max([6, *map(len, map(_shortened, everything))])

    def note(self, height: float, text: str) -> None:
        place = self.axes.get_yaxis_transform()
        self.axes.text(1.015, height, text, transform=place, va="center", size=_FONT_PT - 1.5)

    def band_keys(self) -> dict[str, Any]:
        keys = {}
        for band, prices in self._prices.items():
            label = band
            if max(prices) > 0 and math.isclose(min(prices), max(prices)):
                price = brief(float(f"{prices[0]:.3g}"))
                label = tr("{band}, {price}/kWh").format(band=band, price=price)
            keys[label] = Patch(facecolor=self._shade(band), edgecolor="#a0a0a0")
        return keys

    def finish(self, title: str, keys: dict[str, Any]) -> Figure:
        widths_in = [0.36 + 0.06 * len(label) for label in keys]
        columns = len(keys)
        while columns > 1 and sum(map(max, np.array_split(widths_in, columns))) > self._width_in:
            columns -= 1
        below_in = 0.24 + 0.15 * math.ceil(len(keys) / columns)
        height_in = self._above_in + self._rows_in + below_in
        self.figure.set_size_inches(self._width_in, height_in)
        self.figure.subplots_adjust(
            left=self._left_in / self._width_in,
            right=1 - 0.45 / self._width_in,
            bottom=below_in / height_in,
            top=1 - self._above_in / height_in,
        )
        self.axes.set_title(_literal(title), size=_FONT_PT + 1, loc="left", pad=4)
        self.figure.legend(
            list(keys.values()),
            [_literal(label) for label in keys],
            loc="lower center",
            ncol=columns,
            fontsize=_FONT_PT,
            frameon=False,
            borderaxespad=0,
            handlelength=1.3,
            columnspacing=1,
            labelspacing=0.3,
        )
        return choose_fonts(self.figure)

    def _shade(self, band: str) -> Any:
        means = sorted({round(float(np.mean(prices)), 9) for prices in self._prices.values()})
        rank = means.index(round(float(np.mean(self._prices[band])), 9))
        return _PRICE_SHADES(rank / max(len(means) - 1, 1))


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


def _clock_ticks(problem: Problem, most: int) -> tuple[list[float], list[str]]:
    hours, start_s = problem.study.hours, problem.layout.start_clock_s
    every_h = next((h for h in (1, 2, 3, 4, 6, 12) if hours / h <= most), 0)
    every_s = 3600 * (every_h or 24 * math.ceil(hours / 24 / most))
    times_s = range(-start_s % min(every_s, 86400), problem.horizon_s + 1, every_s)
    labels = [
        (
            "24:00"
            if t == problem.horizon_s and (start_s + t) % 86400 == 0
            else format_clock(start_s + t)
        )
        if every_h
        else tr("day {day}").format(day=(start_s + t) // 86400 + 1)
        for t in times_s
    ]
    return [t / 3600 for t in times_s], labels


def _shortened(name: str) -> str:
    half = _LONGEST_LABEL // 2
    return name if len(name) <= _LONGEST_LABEL else f"{name[: half - 1]}…{name[-half:]}"


def _literal(text: str) -> str:
    """Matplotlib reads $...$ as a formula, and drops a legend entry that starts with _."""
    return (" " if text.startswith("_") else "") + drawable(text).replace("$", r"\$")
