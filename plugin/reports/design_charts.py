"""A network design as figures: the map of works, and the hydraulic profile."""

from __future__ import annotations

from typing import Any

import networkx as nx
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap, to_hex
from matplotlib.figure import Figure

from ..design.result import Design, Work
from ..locale.numerals import brief
from ..locale.translation import tr
from ..network.model import Link, Network, Pipe, Point, Pump
from ..network.units import Units, units_of
from .design_tables import action_names, map_label
from .fonts import choose_fonts, drawable
from .network_map import link_path

# None is blue, as the model's own pipes are on QGIS's map.
ACTION_COLOURS = {
    "build": "#009e73",
    "parallel": "#cc79a7",
    "replace": "#e69f00",
    "renew": "#8c510a",
    "reline": "#5e3c99",
    "omit": "#505050",
}
_SIZE_COLOURS = LinearSegmentedColormap.from_list(
    "size", ["#e6b800", "#009e73", "#cc3399", "#2d004b"]
)
BROKEN_COLOUR = "#d55e00"
_MOST_LABELS, _MOST_NAMES_ON_PROFILE, _FONT_PT = 60, 14, 8


def work_path(built: Network, work: Work) -> list[Point]:
    """A pipe's line, or the one point of a tank or a pump. Empty without coordinates."""
    if work.kind == "pipe":
        return link_path(built, work.id)
    return place_in(built, work.id, work.kind == "pump")


def place_in(network: Network, name: str, is_link: bool) -> list[Point]:
    if not is_link:
        node = network.node(name)
        return [node.position] if node and node.position else []
    path = link_path(network, name)
    middle = path[(len(path) - 1) // 2 : len(path) // 2 + 1]
    return [tuple(np.mean(middle, axis=0).tolist())] if path else []


def legend_of(design: Design, units: Units) -> dict[Work, tuple[str, str]]:
    """Each work's caption and colour: by its kind, or by size if all pipes get the same work."""
    names = action_names()
    legend = {work: (names[work.action], ACTION_COLOURS[work.action]) for work in design.works}
    pipes = sorted((w for w in legend if w.kind == "pipe" and w.new_size), key=lambda w: w.new_size)
    sizes = list(dict.fromkeys(map_label(work, units) for work in pipes))
    if len({work.action for work in pipes}) == 1 and len(sizes) > 1:
        for work in pipes:
            size = map_label(work, units)
            del legend[work]  # so that the sizes come in order
            legend[work] = (size, to_hex(_SIZE_COLOURS(sizes.index(size) / (len(sizes) - 1))))
    return legend


def works_figure(built: Network, design: Design, width_in: float) -> Figure | None:
    """None for a network without coordinates. It shows the works, and a margin around them."""
    paths = [path for link in built.links() if (path := link_path(built, link.id))]
    if not paths:
        return None
    figure, axes = _figure(width_in, 4.8, (0.02, 0.1, 0.96, 0.88))
    axes.set_axis_off()
    axes.set_aspect("equal", "datalim")
    axes.add_collection(LineCollection(paths, colors="#b4bec7", lw=0.7), autolim=not design.works)
    drawn = [(work, path) for work in design.works if (path := work_path(built, work))]
    widest = max((work.new_size for work, _ in drawn if work.kind == "pipe"), default=0) or 1
    legend = legend_of(design, units_of(built))
    for name, colour in dict.fromkeys(legend.values()):
        own = [(work, path) for work, path in drawn if legend[work][0] == name]
        style = ":" if colour == ACTION_COLOURS["omit"] else "-"
        pipes = [(work, path) for work, path in own if work.kind == "pipe"]
        widths = [1 + 2.5 * work.new_size / widest for work, _ in pipes]
        lines = LineCollection([path for _, path in pipes], colors=colour, lw=widths, ls=style)
        if pipes:
            axes.add_collection(lines)
        for work, path in own:
            if work.kind != "pipe":
                axes.plot(*path[0], "s" if work.kind == "tank" else "P", color=colour, ms=9)
        if own:
            axes.plot([], [], style, color=colour, lw=2.5, label=name)
    for work, _ in drawn if len(drawn) <= _MOST_LABELS else ():
        text = _text(f"{work.id}\n{map_label(work, units_of(built))}")
        point, box = (
            place_in(built, work.id, work.kind != "tank")[0],
            {"fc": "w", "lw": 0, "pad": 0},
        )
        offset = (0, 0 if work.kind == "pipe" else 14)
        look = {"ha": "center", "va": "center", "size": 6, "bbox": {**box, "alpha": 0.75}}
        axes.annotate(text, point, offset, textcoords="offset points", **look)
    broken = {p for b in design.breaches for p in place_in(built, b.element, b.is_link)}
    if broken:
        ring = {"ms": 8, "mfc": "none", "mec": BROKEN_COLOUR}
        axes.plot(*zip(*broken), "D", label=tr("Limit broken"), **ring)
    axes.margins(0.15 if len(drawn) < len(paths) / 2 else 0.04)
    axes.autoscale_view()
    if drawn or broken:
        figure.legend(loc="lower center", ncol=6, fontsize=_FONT_PT, frameon=False)
    return choose_fonts(figure)


def profile_ends(built: Network, design: Design) -> list[str]:
    """The critical junction, and the one with the least pressure on the pipes that are designed."""
    critical = design.governing.critical_junction or design.governing.lowest_at
    pipes = (built.pipes[work.id] for work in design.works if work.kind == "pipe" and work.new_size)
    ends = (built.junctions.get(name) for pipe in pipes for name in (pipe.start, pipe.end))
    above = {j.id: design.heads[j.id] - j.elevation for j in ends if j and j.id in design.heads}
    return (
        [critical]
        if critical in above or not above
        else [critical, min(above, key=above.__getitem__)]
    )


def _route(built: Network, design: Design, end: str) -> tuple[list[str], list[float]]:
    """The nodes from a source to `end`, and their distances along the pipes.

    It keeps to wide pipes in which the head falls towards that junction.
    """
    heads, graph = design.heads, nx.DiGraph()
    out = {
        name
        for case in design.study.cases
        if design.governing_case == case.name or design.governing_case.startswith(f"{case.name} (")
        for name in case.out_of_service
    }

    def effort(link: Link, lower: str, upper: str) -> float:
        if isinstance(link, Pump):
            return 0.0 if lower == link.end else 1e9
        against = heads[upper] < heads[lower] or getattr(link, "status", "") == "CLOSED"
        return 1e9 * against + (link.length / link.diameter**2 if isinstance(link, Pipe) else 0)

    for link in built.links():
        if link.id not in out and link.start in heads and link.end in heads:
            for ends in ((link.start, link.end), (link.end, link.start)):
                weight = effort(link, *ends)
                if weight < graph.get_edge_data(*ends, {"weight": np.inf})["weight"]:
                    graph.add_edge(*ends, weight=weight, length=getattr(link, "length", 0.0))
    graph.add_node(end)
    efforts, routes = nx.single_source_dijkstra(graph, end)
    sources = [name for name in (*built.reservoirs, *built.tanks) if name in efforts]
    if not sources:
        return [], []
    route = routes[min(sources, key=efforts.__getitem__)][::-1]
    lengths = [graph[lower][upper]["length"] for upper, lower in zip(route, route[1:])]
    return route, np.cumsum([0, *lengths]).tolist()


def profile_figure(built: Network, design: Design, end: str, width_in: float) -> Figure | None:
    """The hydraulic grade line over the ground, in the governing case."""
    route, along = _route(built, design, end)
    if not route:
        return None
    unit, heads = units_of(built).length, [design.heads[name] for name in route]
    # A reservoir has no ground of its own.
    ground = [getattr(built.node(name), "elevation", np.nan) for name in route]
    figure, axes = _figure(width_in, 3.5, (0.11, 0.24, 0.86, 0.6))
    axes.plot(along, heads, ".-", color="#0072b2", label=tr("Hydraulic grade line"))
    axes.plot(along, ground, color="#8c6d46", label=tr("Ground"))
    bottom = axes.get_ylim()[0]
    axes.fill_between(along, bottom, ground, color="#efe6d8")
    axes.set_ylim(bottom=bottom)
    axes.set_xlabel(tr("Distance along the pipes ({unit})").format(unit=unit), size=_FONT_PT)
    axes.set_ylabel(tr("Elevation ({unit})").format(unit=unit), size=_FONT_PT)
    axes.tick_params(labelsize=_FONT_PT)
    axes.grid(color="#e4e4e4", lw=0.5)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda value, _: brief(round(value, 3)))
    named, gap = [len(route) - 1], along[-1] / _MOST_NAMES_ON_PROFILE
    for place in reversed(range(1, len(route) - 1)):
        named += [place] * (min(along[named[-1]] - along[place], along[place]) > gap)
    top = axes.secondary_xaxis("top")
    top.set_xticks([along[place] for place in (*named, 0)])
    top.set_xticklabels([_text(route[place][:12]) for place in (*named, 0)], size=7, rotation=30)
    figure.legend(loc="lower center", ncol=2, fontsize=_FONT_PT, frameon=False)
    return choose_fonts(figure)


def _figure(width_in: float, height_in: float, box: tuple[float, ...]) -> tuple[Figure, Any]:
    figure = Figure((width_in, height_in))
    FigureCanvasAgg(figure)
    return figure, figure.add_axes(box)


def _text(text: str) -> str:
    return drawable(text).replace("$", r"\$")
