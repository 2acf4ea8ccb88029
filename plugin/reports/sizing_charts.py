"""Charts of a sizing, in two panels each."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from ..locale.numerals import fixed
from ..locale.translation import tr
from ..sizing.calculator import Sizing
from ..sizing.units import Shown

# From Okabe and Ito's palette, as in the other charts.
_BLUE, _GREEN, _SKY, _ORANGE, _GREY = "#0072b2", "#009e73", "#56b4e9", "#e69f00", "#707070"
_FONT_PT = 8
_TALLEST = 2.5  # times the best cost; a far too narrow main would flatten the other bars


def cost_figure(sizing: Sizing, width_in: float = 7.0) -> Figure:
    """The true cost beside that of the published method."""
    shown, true = Shown(sizing.lift.units), tuple(life.last for life in sizing.whole_life)
    sides = {tr("True life-cycle cost"): (true, sizing.recommended)}
    if not sizing.lift.is_gravity:
        sides[tr("Published method")] = (sizing.last_year, sizing.design)
    figure, (panels,) = _figure(list(sides), width_in, 2.9, rows=1)
    parts = {
        "main_cost": (tr("Main"), _BLUE),
        "pump_cost": (tr("Pump"), _GREEN),
        "tank_cost": (tr("Tank"), _SKY),
        "energy_cost": (tr("Energy"), _ORANGE),
    }
    highest_cost = max(design.total_cost for design in (*true, *sizing.last_year))
    axis_max = min(1.1 * highest_cost, _TALLEST * sizing.design.total_cost)
    for axes, (designs, chosen) in zip(panels, sides.values()):
        places, bottom = np.arange(len(designs)), np.zeros(len(designs))
        for name, (label, colour) in parts.items():
            costs = np.array([getattr(design, name) for design in designs])
            axes.bar(places, costs, bottom=bottom, color=colour, label=label)
            bottom += costs
        best = designs.index(chosen)
        axes.plot(best, bottom[best] + 0.04 * axis_max, "v", color="black", label=tr("Chosen"))
        for place in places[bottom > axis_max]:
            axes.text(place, axis_max, "↑", ha="center", va="top")
        axes.set_xticks(places)
        labels = [shown.number(design.diameter_mm, "mm") for design in designs]
        axes.set_xticklabels(labels, rotation=90 * (len(designs) > 1.4 * width_in))
        axes.set_xlabel(shown.label(tr("Diameter (mm)")), size=_FONT_PT)
        axes.set_ylim(0, axis_max)
    panels[0].set_ylabel(tr("Life-cycle cost"), size=_FONT_PT)
    panels[0].yaxis.set_major_formatter(lambda value, _: fixed(value, 0))
    return _finished(figure, panels[0])


def day_figure(sizing: Sizing, width_in: float = 7.0) -> Figure:
    """The recommended design's peak day, in the first and the last year."""
    shown, designs = Shown(sizing.lift.units), (sizing.best_life.first, sizing.recommended)
    titles = [tr("Year {year}").format(year=design.year) for design in designs]
    figure, (flows, volumes) = _figure(titles, width_in, 3.4, rows=2)
    hours, m3h, m3 = np.arange(25), shown.size("m³/h"), shown.size("m³")
    inflow = tr("Flow") if sizing.lift.is_gravity else tr("Pumped")
    for above, below, design in zip(flows, volumes, designs):
        flow, demand = np.array([design.flow_m3h, design.demand_m3h]) / m3h
        above.stairs(flow, hours, color=_BLUE, fill=True, label=inflow)
        above.stairs(demand, hours, color=_ORANGE, lw=2, label=tr("Demand"))
        stored = np.array([design.volume_m3[-1], *design.volume_m3]) / m3
        below.fill_between(hours, stored, color=_SKY, label=tr("Stored"))
        below.axhline(design.tank_m3 / m3, color=_GREY, ls=":", label=tr("Tank"))
        for axes in (above, below):
            axes.set(xlim=(0, 24), xticks=hours[::3])
        below.set_xlabel(tr("Hour"), size=_FONT_PT)
    for axes, label in ((flows[0], "m³/h"), (volumes[0], "m³")):
        axes.set_ylabel(shown.unit(label), size=_FONT_PT)
        axes.set_ylim(bottom=0)
        decimals = 0 if axes.get_ylim()[1] > 25 else 2
        axes.yaxis.set_major_formatter(lambda value, _, places=decimals: fixed(value, places))
    return _finished(figure, flows[0], volumes[0])


def _figure(titles: list[str], width_in: float, height_in: float, rows: int) -> tuple[Figure, Any]:
    figure = Figure((width_in, height_in))
    FigureCanvasAgg(figure)
    panels = figure.subplots(rows, len(titles), sharey="row", squeeze=False)
    for axes, title in zip(panels[0], titles):
        axes.set_title(title, size=_FONT_PT + 1)
    for axes in panels.flat:
        axes.tick_params(labelsize=_FONT_PT)
    figure.subplots_adjust(
        1.05 / width_in, 0.8 / height_in, 0.98, 1 - 0.28 / height_in, wspace=0.06, hspace=0.3
    )
    return figure, panels


def _finished(figure: Figure, *keyed: Any) -> Figure:
    keys = [key for axes in keyed for key in axes.get_legend_handles_labels()[0]]
    figure.legend(handles=keys, loc="lower center", ncol=5, fontsize=_FONT_PT, frameon=False)
    return figure
