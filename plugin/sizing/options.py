"""The sizes that each picked pipe and tank may take, and what they cost."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import networkx as nx

from ..common.records import require
from ..errors import did_you_mean
from ..locale.translation import tr
from ..network.model import Network
from ..network.units import units_of
from .changes import Change, NewPipe, size_of
from .costs import Economics
from .roughness import hazen_williams_c, model_roughness

Option = tuple[Change, ...]  # one size, for each element that shares it
Choice = tuple[int, ...]  # an option's place for each item

# From a quarter of a tank's volume to four times it, each about a quarter above the last.
_TANK_RATIOS = [2 ** (step / 3) for step in range(-6, 7) if step]


class Options:
    """An item is a tank, or a run of pipes in series. Its options go from small to large."""

    def __init__(
        self,
        network: Network,
        pipes: Sequence[str],
        tanks: Sequence[str],
        economics: Economics,
        already_built: bool,
        new_roughness: float | None = None,
    ) -> None:
        """`new_roughness` is the C of a pipe that is laid. Without it, the model's is kept."""
        require(bool(pipes or tanks), tr("Pick at least one pipe or tank to size."))
        for names, known, message in (
            (pipes, network.pipes, tr('The network has no pipe "{id}".')),
            (tanks, network.tanks, tr('The network has no tank "{id}".')),
        ):
            for name in set(names) - set(known):
                require(False, message.format(id=name) + did_you_mean(name, known))
        self._network, self._units = network, units_of(network)
        self._economics, self._built = economics, already_built
        self._new_c = new_roughness
        self.items = [self._of_pipes(run) for run in _runs(network, pipes)]
        self.pipe_items = len(self.items)  # they come first
        self.items += [self._of_tank(name) for name in dict.fromkeys(tanks)]

    @property
    def present(self) -> Choice:
        """The model's own sizes, or else the nearest."""

        def distance(option: Option) -> float:
            return sum(abs(change.new_size - change.old_size) for change in option)

        return tuple(item.index(min(item, key=distance)) for item in self.items)

    def changes(self, choice: Choice) -> list[Change]:
        return [change for item, place in zip(self.items, choice) for change in item[place]]

    def capital(self, choice: Choice) -> float:
        return sum(change.cost for change in self.changes(choice))

    def roughness(self, change: Change) -> float:
        """Of a pipe after the change, in the model's formula."""
        own = self._network.pipes[change.id].roughness
        return change.roughness if isinstance(change, NewPipe) else own

    def stepped(self, choice: Choice, step: Choice) -> Choice:
        return tuple(
            min(max(place + change, 0), len(item) - 1)
            for place, change, item in zip(choice, step, self.items)
        )

    def _of_pipes(self, names: list[str]) -> list[Option]:
        def laid(name: str, diameter_mm: float) -> Change:
            pipe = self._network.pipes[name]
            length_m = pipe.length * self._units.m_per_length
            cost = length_m * self._economics.pipe_cost_per_m(diameter_mm)
            change = Change("pipes", name, size_of(pipe, self._units), diameter_mm, cost)
            if self._new_c is None:
                return change
            return NewPipe(change, model_roughness(self._network, diameter_mm, self._new_c))

        def carries_more(new: Change) -> bool:
            old_c = hazen_williams_c(self._network, self._network.pipes[new.id])
            gain = (self._new_c or old_c) / old_c * (new.new_size / new.old_size) ** 2.63
            return gain > 1 + 1e-6 or new.new_size > new.old_size * (1 + 1e-6)

        options = [tuple(laid(name, mm) for name in names) for mm in self._economics.diameters_mm]
        if not self._built:
            return options
        kept = tuple(Change("pipes", c.id, c.old_size, c.old_size, 0.0) for c in options[0])
        # Nobody digs up a pipe to lay one that carries less.
        return [kept] + [
            tuple(new if carries_more(new) else old for old, new in zip(kept, option))
            for option in options
            if any(map(carries_more, option))
        ]

    def _of_tank(self, name: str) -> list[Option]:
        old_m3 = size_of(self._network.tanks[name], self._units)
        volumes = sorted({old_m3, *(float(f"{old_m3 * ratio:.2g}") for ratio in _TANK_RATIOS)})
        price = self._economics.tank_cost.price_of
        if not self._built:
            return [(Change("tanks", name, old_m3, m3, price(m3)),) for m3 in volumes]
        # More storage is a second tank beside the first.
        return [
            (Change("tanks", name, old_m3, m3, price(m3 - old_m3) if m3 > old_m3 else 0.0),)
            for m3 in volumes
            if m3 >= old_m3
        ]


def _runs(network: Network, pipes: Sequence[str]) -> list[list[str]]:
    """Pipes that carry the same flow, one after another, get the same diameter."""
    links_at = Counter(end for link in network.links() for end in (link.start, link.end))
    graph = nx.Graph()
    first_at: dict[str, str] = {}
    for name in pipes:
        graph.add_node(name)
        for end in (network.pipes[name].start, network.pipes[name].end):
            junction = network.junctions.get(end)
            if junction and links_at[end] == 2 and not any(d.base for d in junction.demands):
                first_at.setdefault(end, name)
                graph.add_edge(name, first_at[end])
    return [sorted(run) for run in nx.connected_components(graph)]
