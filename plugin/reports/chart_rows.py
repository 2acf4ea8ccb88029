"""The frame that the charts of a day share: a row for each element, over the tariff's bands."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ..common.clock import format_clock
from ..locale.numerals import brief
from ..locale.translation import tr
from ..operation.problem import Problem
from .fonts import choose_fonts, literal

FONT_PT = 8
_PRICE_SHADES = LinearSegmentedColormap.from_list("price", ["#ffffff", "#f8d9a0"])
_LONGEST_LABEL = 16
_TALL_IN = 2.5


class ChartRows:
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
        axes.set_yticklabels([literal(_shortened(name)) for name in names])
        ticks, labels = _clock_ticks(problem, most=max(int((width_in - 1.3) / 0.55), 2))
        axes.set_xticks(ticks)
        axes.set_xticklabels(labels)
        is_tall = self._rows_in > _TALL_IN  # its lower clock will be scrolled out of sight
        self._above_in = 0.26 + 0.18 * is_tall
        axes.tick_params(top=is_tall, labeltop=is_tall)
        axes.grid(axis="x", color="#000000", alpha=0.12, lw=0.5)
        axes.tick_params(labelsize=FONT_PT, left=False, pad=1)
        everything = (*problem.layout.pump_ids, *problem.layout.tank_ids, *problem.decisions.links)
        # The same margin in both charts, so that their clocks line up.
        self._left_in = 0.15 + 0.075 * max([7, *map(len, map(_shortened, everything))])

    def note(self, height: float, text: str) -> None:
        place = self.axes.get_yaxis_transform()
        self.axes.text(1.015, height, text, transform=place, va="center", size=FONT_PT - 1.5)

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
        """Sizes the figure around its title and its legend, as measured in their own fonts."""
        figure, width_in = self.figure, self._width_in
        figure.set_size_inches(width_in, 1)
        heading = self.axes.set_title(literal(title), size=FONT_PT + 1, loc="left", pad=4)
        choose_fonts(figure)
        labels_in = max((_size_in(label)[0] for label in self.axes.get_yticklabels()), default=0)
        self._left_in = max(self._left_in, labels_in + 0.1)
        lines = wrap(heading, width_in - self._left_in - 0.05)
        above_in = self._above_in + 0.16 * (lines - 1)
        below_in = 0.24 + (self._legend(keys) if keys else 0)
        height_in = above_in + self._rows_in + below_in
        figure.set_size_inches(width_in, height_in)
        figure.subplots_adjust(
            left=self._left_in / width_in,
            right=1 - 0.45 / width_in,
            bottom=below_in / height_in,
            top=1 - above_in / height_in,
        )
        return figure

    def _legend(self, keys: dict[str, Any]) -> float:
        """In as many columns as fit. Gives its height in inches."""
        for columns in range(min(len(keys), 6), 0, -1):
            legend = self.figure.legend(
                list(keys.values()),
                [literal(label) for label in keys],
                loc="lower center",
                ncol=columns,
                fontsize=FONT_PT,
                frameon=False,
                borderaxespad=0,
                borderpad=0.15,
                handlelength=1.6,
                columnspacing=1,
                labelspacing=0.3,
            )
            choose_fonts(legend)
            for text in legend.get_texts():
                wrap(text, self._width_in - 0.5)
            width_in, height_in = _size_in(legend)
            if columns == 1 or width_in <= 0.96 * self._width_in:
                break
            legend.remove()
        return height_in

    def _shade(self, band: str) -> Any:
        means = sorted({round(float(np.mean(prices)), 9) for prices in self._prices.values()})
        rank = means.index(round(float(np.mean(self._prices[band])), 9))
        return _PRICE_SHADES(rank / max(len(means) - 1, 1))


def wrap(text: Any, width_in: float) -> int:
    """Breaks a figure's text into lines of at most that width, and counts them."""
    whole = text.get_text()
    letters = len(whole)
    while letters > 8 and (drawn_in := _size_in(text)[0]) > 0.97 * width_in:
        letters = min(letters - 1, int(letters * width_in / drawn_in))
        text.set_text(textwrap.fill(whole, max(letters, 8)))
    return int(text.get_text().count("\n")) + 1


def _size_in(artist: Any) -> tuple[float, float]:
    box = artist.get_window_extent(artist.figure.canvas.get_renderer())
    return box.width / artist.figure.dpi, box.height / artist.figure.dpi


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
