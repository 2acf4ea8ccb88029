"""Map positions for nodes that the file gives none."""

from __future__ import annotations

import math
import statistics
from collections import deque

from ..locale.translation import tr
from .model import Network, Node, Point
from .syntax import is_number, words_of

_SPACING = 100.0  # map units between neighbours, where the file gives no scale
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))
_MAX_NODES_TO_RELAX = 300  # relaxing takes time in the square of the count

_Neighbours = dict[str, list[str]]


def place_missing_nodes(network: Network) -> dict[str, Point]:
    """Give every node a position, and leave a notice if any had none. Known ones stay put.

    Returns the positions by ID, with one for each node that only a link names.
    """
    nodes: dict[str, Node] = {**network.junctions, **network.reservoirs, **network.tanks}
    neighbours: _Neighbours = {name: [] for name in nodes}
    for link in network.links():
        neighbours.setdefault(link.start, []).append(link.end)
        neighbours.setdefault(link.end, []).append(link.start)
    placed = {name: node.position for name, node in nodes.items() if node.position}
    for words in map(words_of, network.sections.get("COORDINATES", [])):
        if len(words) > 2 and words[0] in neighbours and all(map(is_number, words[1:3])):
            placed.setdefault(words[0], (float(words[1]), float(words[2])))
    missing = [name for name, node in nodes.items() if node.position is None]
    if not missing and len(placed) == len(neighbours):
        return placed
    spacing = _usual_spacing(network, placed)
    _place_beside_known(neighbours, placed, spacing)
    left = max((x for x, _ in placed.values()), default=-spacing) + spacing
    bottom = min((y for _, y in placed.values()), default=0.0)
    for root in [*network.reservoirs, *network.tanks, *neighbours]:
        if root not in placed:
            part = _draw_part(root, neighbours)
            placed |= {n: (left + x * spacing, bottom + y * spacing) for n, (x, y) in part.items()}
            left += (max(x for x, _ in part.values()) + 1) * spacing
    for name in missing:
        nodes[name].position = placed[name]
    notice = tr(
        "{count} of {total} nodes have no coordinates (such as {id}), so they were laid out "
        "automatically. Pipe lengths and results are not affected."
    )
    if missing:
        first = nodes[missing[0]].id
        network.notices.append(notice.format(count=len(missing), total=len(nodes), id=first))
    return placed


def _usual_spacing(network: Network, placed: dict[str, Point]) -> float:
    links = (link for link in network.links() if link.start in placed and link.end in placed)
    spans = [span for link in links if (span := math.dist(placed[link.start], placed[link.end]))]
    return statistics.median(spans) if spans else _SPACING


def _place_beside_known(neighbours: _Neighbours, placed: dict[str, Point], spacing: float) -> None:
    queue = deque(placed)
    while queue:
        for name in neighbours[queue.popleft()]:
            if name in placed:
                continue
            around = {placed[other] for other in neighbours[name] if other in placed}
            # A turning offset keeps nodes with the same neighbours apart.
            angle = len(placed) * _GOLDEN_ANGLE
            reach = spacing * (0.5 if len(around) == 1 else 0.05)
            x, y = (statistics.fmean(axis) for axis in zip(*around))
            placed[name] = (x + reach * math.cos(angle), y + reach * math.sin(angle))
            queue.append(name)


def _draw_part(root: str, neighbours: _Neighbours) -> dict[str, Point]:
    """One connected part, with links about 1 long and its lower left corner at the origin."""
    drawing: dict[str, Point] = {}
    seen, rank, column = {root}, [root], 0
    while rank:
        drawing |= {name: (column, row - len(rank) / 2) for row, name in enumerate(rank)}
        rank = list(dict.fromkeys(n for name in rank for n in neighbours[name] if n not in seen))
        seen.update(rank)
        column += 1
    if 2 < len(drawing) <= _MAX_NODES_TO_RELAX:
        drawing = _relax(drawing, neighbours)
    left, bottom = (min(axis) for axis in zip(*drawing.values()))
    return {name: (round(x - left, 3), round(y - bottom, 3)) for name, (x, y) in drawing.items()}


def _relax(drawing: dict[str, Point], neighbours: _Neighbours) -> dict[str, Point]:
    """Untangle loops by the method of Kamada and Kawai."""
    import networkx  # slow to import, and seldom needed

    graph = networkx.Graph({name: neighbours[name] for name in drawing})
    relaxed = networkx.kamada_kawai_layout(graph, pos=drawing)
    span = statistics.median(math.dist(relaxed[a], relaxed[b]) for a, b in graph.edges) or 1.0
    return {name: (float(x / span), float(y / span)) for name, (x, y) in relaxed.items()}
