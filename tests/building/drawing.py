"""Layers as plain data, in a plane of metres."""

import copy

from pump_planner.building.build import build
from pump_planner.building.options import BuildOptions
from pump_planner.building.progress import Progress
from pump_planner.building.sources import Feature, Ground, Source
from pump_planner.network.assembly import assemble
from pump_planner.network.blank import blank_network


def layer(kind, *rows, units=None, defaults=None):
    """Each row is a point, a list of points or a list of parts, alone or with a dict of cells."""
    rows = [row if isinstance(row[-1], dict) else (row, {}) for row in rows]
    roles = list(dict.fromkeys(role for _, cells in rows for role in cells))
    features = []
    for number, (shape, cells) in enumerate(rows):
        while shape and (isinstance(shape, tuple) or isinstance(shape[0], tuple)):
            shape = [shape]
        features.append(Feature(number, shape, [cells.get(role) for role in roles]))
    defaults = {"diameter": 100} if kind == "pipes" and defaults is None else defaults
    return Source(kind, kind, {role: role for role in roles}, units or {}, defaults or {}, features)


class Built:
    def __init__(self, *layers, model=None, raster=lambda point: None, **options):
        model = model or blank_network()
        before, ground = copy.deepcopy(model), Ground(elevation=raster)
        self.addition = build(model, layers, ground, BuildOptions(**options), Progress())
        assert model == before
        old = [*before.nodes(), *before.links()]
        changed = {link.id: link for link in self.addition.changed}
        old = [
            changed.get(e.id, e) if e.id in before.pipes and hasattr(e, "start") else e for e in old
        ]
        self.network = assemble(before, [*old, *self.addition.added])
        self.network.curves |= {curve.id: curve for curve in self.addition.curves}

    def notes(self, topic):
        return [note for note in self.addition.notes if note.topic == topic]

    def degrees(self):
        ends = [end for link in self.network.links() for end in (link.start, link.end)]
        return sorted(ends.count(node.id) for node in self.network.nodes())

    def x_of(self, name):
        return self.network.node(name).position[0]
