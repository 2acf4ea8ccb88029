"""The charts of the analyses. Each takes the size that it is to fill, in inches."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...analysis.elements import ElementResults
from ...analysis.measurements import Fit, model_series
from ...analysis.profile import Profile
from ...analysis.pump_points import PREFERRED, PumpPoints, SystemCurve
from ...locale.numerals import written
from ...locale.translation import tr
from ...operation.settled_age import WaterAge
from ..fonts import choose_fonts, literal
from .tables import measured_title, moment

# From Okabe and Ito's palette, which colour-blind readers can tell apart.
_BLUE, _GREY, _RED, _GREEN, _ORANGE = "#0072b2", "#707070", "#d55e00", "#009e73", "#e69f00"
_FONT_PT = 8
_LABEL_GAP = 0.03  # of the profile's length

Size = tuple[float, float]


def profile_figure(results: ElementResults, profile: Profile, row: int, size: Size) -> Figure:
    length, x = results.units.length, profile.distance
    axes = _axes(size, tr("Distance ({length})"), tr("Elevation ({length})"), length=length)
    has_ground = ~np.isnan(profile.ground)
    axes.plot(x[has_ground], profile.ground[has_ground], color="#8c6d46", label=tr("Ground"))
    lowest, highest = np.fmin.reduce(profile.head), np.fmax.reduce(profile.head)
    label = tr("Grade line at {time}").format(time=moment(results, int(results.times_s[row])))
    axes.plot(x, profile.head[row], color=_BLUE, lw=1.8, label=label, zorder=4)
    axes.fill_between(x, lowest, highest, color=_BLUE, alpha=0.2, lw=0, label=tr("Its range"))
    for limit, colour, label in (
        (profile.min_head, _RED, tr("Minimum pressure")),
        (profile.max_head, _ORANGE, tr("Maximum pressure")),
    ):
        if (applies := ~np.isnan(limit)).any():
            # Between the junctions where it applies, it follows the ground.
            places = np.arange(len(x))
            above = (limit - profile.ground)[applies]
            line = profile.ground + np.interp(places, places[applies], above, np.nan, np.nan)
            dots = places[applies].tolist()
            axes.plot(x, line, ":.", markevery=dots, ms=4, lw=1, color=colour, label=label)
    bottom, top = axes.get_ylim()
    axes.fill_between(x[has_ground], bottom, profile.ground[has_ground], color="#e8dcc8", zorder=0)
    axes.set_ylim(bottom, top + 0.1 * (top - bottom))
    _name_places(axes, results, profile)
    return _finished(axes)


def _name_places(axes: Any, results: ElementResults, profile: Profile) -> None:
    """The ends, the tanks, the pumps and the valves, as far as there is room."""
    network, x, last = results.network, profile.distance, len(profile.node_ids) - 1
    places = [(x[0], profile.node_ids[0]), (x[last], profile.node_ids[last])]
    places += [(x[i], n) for i, n in enumerate(profile.link_ids) if n not in network.pipes]
    places += [(x[i], n) for i, n in enumerate(profile.node_ids) if n not in network.junctions]
    named: dict[float, list[str]] = {}
    for at, name in places:
        near = next((other for other in named if abs(at - other) <= _LABEL_GAP * x[last]), at)
        named.setdefault(near, []).append(name)
    for at, names in named.items():
        axes.axvline(at, color=_GREY, lw=0.5, alpha=0.6)
        axes.annotate(
            literal(", ".join(list(dict.fromkeys(names))[:2])),
            (at, 0.01),
            xycoords=axes.get_xaxis_transform(),
            rotation=90,
            ha="right",
            va="bottom",
            size=_FONT_PT - 1,
        ).set_in_layout(False)


def pump_figure(
    results: ElementResults, pump: PumpPoints, system: SystemCurve, size: Size
) -> Figure:
    units = results.units
    named = {"flow": units.flow, "length": units.length}
    axes = _axes(size, tr("Flow ({flow})"), tr("Head ({length})"), **named)
    axes.set_title(literal(pump.pump), size=_FONT_PT + 1, loc="left")
    axes.plot(pump.curve_flow, pump.curve_head, color=_BLUE, lw=1.8, label=tr("Pump curve"))
    speeds = {round(float(end(pump.speed)), 2) for end in (np.min, np.max) if len(pump.speed)}
    for speed, style in zip(sorted(speeds - {1.0}), ("--", "-.")):
        label = tr("At speed {speed:g}").format(speed=speed)
        flows, heads = speed * pump.curve_flow, speed**2 * pump.curve_head
        axes.plot(flows, heads, style, color=_BLUE, lw=1, label=label)
    if len(pump.flow):
        dots = {"s": 22, "color": _RED, "zorder": 5, "alpha": 0.7, "clip_on": False}
        axes.scatter(pump.flow, pump.head, label=tr("Operating points"), **dots)
    if pump.best_flow:
        label = (
            tr("Near the assumed best point") if pump.is_best_assumed else tr("Near the best point")
        )
        low, high = (share * pump.best_flow for share in PREFERRED)
        axes.axvspan(low, high, color=_GREEN, alpha=0.12, lw=0, label=label)
    axes.set(xlim=(0, axes.get_xlim()[1]), ylim=(pump.head.min(initial=0), axes.get_ylim()[1]))
    if len(system.flow):
        label = tr("System curve at {time}").format(time=moment(results, system.time_s))
        axes.plot(system.flow, system.head, color=_GREY, lw=1.4, label=label)
    if len(pump.curve_efficiency_pct):
        right = axes.twinx()
        label = tr("Efficiency (%)")
        right.plot(pump.curve_flow, pump.curve_efficiency_pct, color=_GREEN, lw=1.2, label=label)
        right.scatter(pump.flow, pump.efficiency_pct, s=8, color=_GREEN)
        right.set_ylim(0, 100)
        right.set_ylabel(label, size=_FONT_PT)
        right.tick_params(labelsize=_FONT_PT)
    return _finished(axes)


def age_figure(sides: Mapping[str, WaterAge], limit_h: float | None, size: Size) -> Figure:
    axes = _axes(size, tr("Days from the start"), tr("Water age (h)"))
    for (side, age), colour, width in zip(sides.items(), (_GREY, _BLUE), (2.6, 1.4)):
        days = np.arange(1, age.days + 1)
        label = tr("{side}: oldest at a customer").format(side=side)
        axes.plot(days, age.daily_highest_h, color=colour, lw=width, label=label)
        label = tr("{side}: mean of the water drawn").format(side=side)
        axes.plot(days, age.daily_mean_h, "--", color=colour, lw=1.2, label=label)
    if limit_h:
        axes.axhline(limit_h, color=_RED, lw=1, ls=":", label=tr("Limit"))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set_ylim(bottom=0)
    return _finished(axes)


def fit_figure(results: ElementResults, fit: Fit, size: Size) -> Figure:
    axes = _axes(size, "", measured_title(fit.quantity, results.units))
    axes.set_title(literal(fit.element), size=_FONT_PT + 1, loc="left")
    style = "default" if fit.quantity == "level" else "steps-post"
    series = model_series(results, fit.element, fit.quantity)
    axes.plot(results.times_s, series, drawstyle=style, color=_BLUE, lw=1.6, label=tr("Model"))
    dot = 4 if len(fit.measured) < 300 else 1.5
    axes.plot(fit.times_s, fit.measured, "o", ms=dot, color=_RED, label=tr("Measured"))
    end_s = int(results.times_s[-1])
    ticks = np.linspace(0, end_s, 7 if end_s <= 86400 else 3).astype(int).tolist()
    axes.set_xticks(ticks)
    axes.set_xticklabels([moment(results, time_s) for time_s in ticks])
    return _finished(axes)


def _axes(size: Size, across: str, up: str, **units: str) -> Any:
    figure = Figure(size)
    FigureCanvasAgg(figure)
    axes = figure.add_subplot()
    axes.set_xlabel(across.format(**units), size=_FONT_PT)
    axes.set_ylabel(up.format(**units), size=_FONT_PT)
    axes.xaxis.set_major_locator(MaxNLocator(max(int(size[0]), 3)))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda value, _: written(round(value, 6) + 0.0, ",.10g"))
    axes.tick_params(labelsize=_FONT_PT)
    axes.grid(color="#000000", alpha=0.1, lw=0.5)
    return axes


def _finished(axes: Any) -> Figure:
    """With a legend below, in as many columns as its measured width allows."""
    figure = axes.figure
    renderer = figure.canvas.get_renderer()
    count = sum(len(each.get_legend_handles_labels()[0]) for each in figure.axes)
    for columns in range(count, 0, -1):
        legend = figure.legend(
            loc="lower center", ncol=columns, fontsize=_FONT_PT, frameon=False, columnspacing=1.2
        )
        box = legend.get_window_extent(renderer)
        if box.width <= figure.bbox.width - 4 or columns == 1:
            break
        legend.remove()
    choose_fonts(figure).tight_layout(pad=0.5, rect=(0, box.y1 / figure.bbox.height, 1, 1))
    return figure
