"""An EPANET model as plain data. Every value is in the file's own units (see `units.py`)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

Point = tuple[float, float]


@dataclass
class Demand:
    base: float = 0.0
    pattern: str = ""
    category: str = ""


@dataclass
class Node:
    id: str
    position: Point | None = None
    tag: str = ""
    description: str = ""


@dataclass
class Junction(Node):
    elevation: float = 0.0
    demands: list[Demand] = field(default_factory=lambda: [Demand()])
    emitter: float = 0.0


@dataclass
class Reservoir(Node):
    head: float = 0.0
    pattern: str = ""


@dataclass
class Tank(Node):
    elevation: float = 0.0
    initial_level: float = 0.0
    min_level: float = 0.0
    max_level: float = 0.0
    diameter: float = 0.0
    min_volume: float = 0.0
    volume_curve: str = ""
    can_overflow: bool = False


@dataclass
class Link:
    id: str
    start: str = ""
    end: str = ""
    vertices: list[Point] = field(default_factory=list)
    tag: str = ""
    description: str = ""


@dataclass
class Pipe(Link):
    length: float = 0.0
    diameter: float = 0.0
    roughness: float = 0.0
    minor_loss: float = 0.0
    status: str = "OPEN"  # OPEN, CLOSED or CV


@dataclass
class Pump(Link):
    head_curve: str = ""
    power: float | None = None
    speed: float = 1.0
    speed_pattern: str = ""
    status: str = "OPEN"  # OPEN or CLOSED
    efficiency_curve: str = ""
    price: float | None = None
    price_pattern: str = ""


@dataclass
class Valve(Link):
    diameter: float = 0.0
    kind: str = "PRV"  # PRV, PSV, PBV, FCV, TCV, GPV or PCV
    setting: float = 0.0
    curve: str = ""  # a GPV's head-loss curve, or a PCV's valve curve
    minor_loss: float = 0.0
    status: str = "ACTIVE"  # ACTIVE follows the setting; OPEN and CLOSED are fixed


@dataclass
class Pattern:
    id: str
    multipliers: list[float] = field(default_factory=list)
    description: str = ""


@dataclass
class Curve:
    id: str
    points: list[Point] = field(default_factory=list)
    kind: str = ""  # EPANET 2.3's optional fourth column, such as PUMP
    description: str = ""


@dataclass
class Network:
    """An EPANET model: its elements, patterns and curves by ID, in the file's own units.

    The flow units decide the others, as in EPANET: lengths and heads in m and pipe diameters in mm,
    or else ft and inches. `sections` holds the lines that are kept as text, and `notices` what the
    reader has to tell the user.
    """

    junctions: dict[str, Junction] = field(default_factory=dict)
    reservoirs: dict[str, Reservoir] = field(default_factory=dict)
    tanks: dict[str, Tank] = field(default_factory=dict)
    pipes: dict[str, Pipe] = field(default_factory=dict)
    pumps: dict[str, Pump] = field(default_factory=dict)
    valves: dict[str, Valve] = field(default_factory=dict)
    patterns: dict[str, Pattern] = field(default_factory=dict)
    curves: dict[str, Curve] = field(default_factory=dict)
    # Every line that no element above holds, as it was written, by section name ("RULES").
    # "" holds what stands above the first section, and "END" what follows [END].
    # "UNREAD" holds what an import could not read (see `unread.py`).
    sections: dict[str, list[str]] = field(default_factory=dict)
    # Comments that stand among the elements, by section and by the ID of the element below them.
    comments: dict[tuple[str, str], list[str]] = field(default_factory=dict)
    # What INP files are written in: always one that EPANET can read.
    encoding: str = "utf-8"
    # What the user should know about how the file was read.
    notices: list[str] = field(default_factory=list, compare=False)

    def nodes(self) -> Iterator[Node]:
        yield from self.junctions.values()
        yield from self.reservoirs.values()
        yield from self.tanks.values()

    def links(self) -> Iterator[Link]:
        yield from self.pipes.values()
        yield from self.pumps.values()
        yield from self.valves.values()

    def node(self, node_id: str) -> Node | None:
        return (
            self.junctions.get(node_id) or self.reservoirs.get(node_id) or self.tanks.get(node_id)
        )

    def link(self, link_id: str) -> Link | None:
        return self.pipes.get(link_id) or self.pumps.get(link_id) or self.valves.get(link_id)
