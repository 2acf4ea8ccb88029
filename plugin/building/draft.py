"""The network while it is being built: lines between sites, before anything has its ID."""

from __future__ import annotations

import copy
import math
from dataclasses import dataclass, field

from ..errors import NetworkError
from ..locale.translation import tr
from ..network.model import Curve, Junction, Link, Network, Node, Pipe, Point
from ..network.units import units_of
from .notes import Note, measured
from .sources import Ground, middle

_EXACT_M = 0.001


@dataclass(eq=False)
class Site:
    """A place that becomes a node."""

    position: Point
    node: Node | None = None  # from a point, or from the model; NaN stands for an unknown level
    subject: str = ""
    is_old: bool = False
    row: int = 0  # orders the points as they were read
    elevation: float = math.nan  # from the end of a pipe
    twins: tuple[Site, ...] = ()  # other points within the tolerance
    devices: tuple[Device, ...] = ()

    @property
    def has_fixed_head(self) -> bool:
        return self.node is not None and not isinstance(self.node, Junction)


@dataclass(eq=False)
class Device:
    """A pump or a valve that is drawn as a point."""

    link: Link
    position: Point
    subject: str


@dataclass(eq=False)
class Line:
    link: Link  # a pipe's length is NaN until it is measured
    start: Site
    vertices: list[Point]
    end: Site
    subject: str
    is_old: bool = False  # a link of the model, or a part of one
    part: int = 0  # counts from 1 once the line has been split

    @property
    def points(self) -> list[Point]:
        return [self.start.position, *self.vertices, self.end.position]

    @property
    def is_pipe(self) -> bool:
        return isinstance(self.link, Pipe)

    def far_end(self, site: Site) -> Site:
        return self.end if self.start is site else self.start


@dataclass
class Draft:
    model: Network  # never changed
    ground: Ground
    tolerance_m: float
    sites: list[Site] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    curves: dict[int, Curve] = field(default_factory=dict)  # by the id() of their pump
    notes: list[Note] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.units = units_of(self.model)
        self.metre = 1 / self.units.m_per_length
        self.exact = _EXACT_M * self.metre
        self.tolerance = max(self.tolerance_m * self.metre, self.exact)
        old = {}
        for node in self.model.nodes():
            if node.position is None:
                message = tr("Node {id} has no place on the map. Give it one first.")
                raise NetworkError(message.format(id=node.id))
            old[node.id] = Site(node.position, node, node.id, is_old=True)
        self.sites += old.values()
        self.lines += [
            Line(copy.copy(link), old[link.start], link.vertices, old[link.end], link.id, True)
            for link in self.model.links()
        ]

    def note(self, topic: str, about: Site | Device | Line, detail: str = "") -> None:
        position = middle(about.points) if isinstance(about, Line) else about.position
        self.notes.append(Note(topic, about.subject, detail, position))

    def shown(self, length: float) -> str:
        return measured(length, self.units.length)

    def lines_by_site(self) -> dict[Site, list[Line]]:
        found: dict[Site, list[Line]] = {site: [] for site in self.sites}
        for line in self.lines:
            found[line.start].append(line)
            found[line.end].append(line)
        return found
