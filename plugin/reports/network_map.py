"""The network as a figure, with each junction's lowest pressure and the broken limits."""

from __future__ import annotations

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure

from ..locale.translation import tr
from ..network.model import Network, Point
from .classes import WARM_TO_COLD, colours_for, fitted_edges, grouped
from .fonts import choose_fonts, drawable
from .subject import Subject

_MOST_LABELS = 25
_FONT_PT = 8


def link_path(network: Network, name: str) -> list[Point]:
    """Empty if an end has no position."""
    link = network.link(name)
    ends = [network.node(end) for end in (link.start, link.end)] if link else []
    places = [node.position for node in ends if node and node.position]
    return [places[0], *link.vertices, places[1]] if link and len(places) == 2 else []


def map_figure(subject: Subject, width_in: float) -> Figure | None:
    """None for a network without coordinates."""
    network, layout = subject.problem.source, subject.problem.layout
    nodes = {node.id: node.position for node in network.nodes() if node.position}
    paths = {link.id: path for link in network.links() if (path := link_path(network, link.id))}
    if not paths:
        return None
    middles = {
        name: np.mean(path[(len(path) - 1) // 2 : len(path) // 2 + 1], axis=0)
        for name, path in paths.items()
        if name not in network.pipes or subject.outcome.violations
    }
    figure = Figure((width_in, 4.6))
    FigureCanvasAgg(figure)
    axes = figure.add_axes((0.02, 0.08, 0.84, 0.9))
    axes.set_axis_off()
    axes.set_aspect("equal", "datalim")
    axes.add_collection(LineCollection(list(paths.values()), colors="#8a9aa8", lw=0.7, zorder=1))
    # Where nobody draws water a pressure may be anything, and would flatten the scale.
    served = [n for n, has in zip(layout.node_ids, layout.has_demand) if has and n in nodes]
    if served:
        lowest = subject.outcome.run.pressure[:, layout.node_columns(served)].min(axis=0)
        x, y = zip(*(nodes[name] for name in served))
        size = np.clip(3000 / len(served), 3, 28)
        edges = [0.0] * bool((lowest < 0).any()) + fitted_edges(lowest[lowest > 0])
        colours = colours_for([edge for edge in edges if edge], WARM_TO_COLD)
        shades = ListedColormap(["#000000"] * (edges[0] == 0) + colours)
        classes = np.digitize(lowest, edges, right=True)
        dots = axes.scatter(
            x, y, size, classes, cmap=shades, vmin=-0.5, vmax=len(edges) + 0.5, lw=0
        )
        bar = figure.colorbar(dots, cax=figure.add_axes((0.88, 0.25, 0.02, 0.6)))
        bar.set_ticks(np.arange(len(edges)) + 0.5)
        bar.set_ticklabels([grouped(edge) for edge in edges])
        bar.set_label(
            tr("Lowest pressure ({unit})").format(unit=layout.units.pressure), size=_FONT_PT
        )
        bar.ax.tick_params(labelsize=_FONT_PT)
    labelled = len(network.tanks) + len(network.pumps) + len(network.reservoirs) <= _MOST_LABELS
    for label, names, places, marker, colour in (
        (tr("Reservoirs"), network.reservoirs, nodes, "D", "#56b4e9"),
        (tr("Tanks"), network.tanks, nodes, "s", "#ffffff"),
        (tr("Pumps"), network.pumps, middles, "P", "#e69f00"),
    ):
        points = {name: places[name] for name in names if name in places}
        if points:
            axes.plot(*zip(*points.values()), marker, mfc=colour, mec="#16324a", label=label)
        for name, point in points.items() if labelled else ():
            text = drawable(name).replace("$", r"\$")
            offset, side = ((6, -2), "left") if marker == "P" else ((-4, 5), "right")
            axes.annotate(text, point, offset, textcoords="offset points", ha=side, size=7)
    broken = [(middles if v.is_link else nodes).get(v.element) for v in subject.outcome.violations]
    if marks := [point for point in broken if point is not None]:
        look = {"ms": 11, "mfc": "none", "mec": "#d55e00", "mew": 1.5}
        axes.plot(*zip(*marks), "D", label=tr("Limit broken"), **look)
    axes.autoscale_view()
    figure.legend(loc="lower center", ncol=4, fontsize=_FONT_PT, frameon=False)
    return choose_fonts(figure)
