"""The pipes' options as arrays (pipes x options), from the least capacity to the most."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..common.records import require
from ..hydraulics.reduction.headloss import HeadLoss
from ..locale.translation import tr
from ..network.model import Network, Pipe
from .pipe_choices import PipeChoice
from .result import Work


class OptionTable:
    """Short rows are filled up with their last option. Values are in the model's units."""

    def __init__(self, network: Network, choices: Sequence[PipeChoice]) -> None:
        self.ids = [choice.id for choice in choices]
        self.rows = np.arange(len(choices))
        self.count = np.array([len(choice.options) for choice in choices], dtype=int)
        self._loss = HeadLoss(network)
        self.units, self.exponent = self._loss.units, self._loss.exponent
        width = self.count.max(initial=1)
        options = [o for c in choices for o in (c.options + c.options[-1:] * width)[:width]]
        per_mm = 1e-3 / self.units.m_per_diameter
        # An absent pipe gets a size here only so that its loss can be computed.
        pipes = [
            Pipe(
                "", length=p.length, diameter=d or 1, roughness=o.roughness, minor_loss=p.minor_loss
            )
            for p, o in zip((network.pipes[i] for i in self.ids for _ in range(width)), options)
            for d in [round(o.diameter_mm * per_mm, 4)]
        ]
        is_laid = np.array([option.diameter_mm > 0 for option in options], dtype=bool)
        conductance = (self.conductance_of(pipes) * is_laid).reshape(-1, width)
        keys = np.where(np.arange(width) < self.count[:, None], conductance, np.inf)
        order = keys.argsort(axis=1, kind="stable")
        order = np.take_along_axis(order, np.minimum(np.arange(width), self.count[:, None] - 1), 1)
        flat = (order + width * self.rows[:, None]).ravel().tolist()
        self._options, self._pipes = [options[i] for i in flat], [pipes[i] for i in flat]

        def table(values: Sequence[float]) -> np.ndarray:
            return np.array(values, dtype=float).reshape(-1, width)

        self.conductance = np.take_along_axis(conductance, order, axis=1)
        self.diameter = table([pipe.diameter for pipe in self._pipes]) * (self.conductance > 0)
        self.roughness = table([option.roughness for option in self._options])
        self.cost = table([option.work.cost if option.work else 0 for option in self._options])
        self.class_m = table([option.class_m for option in self._options])
        self.width = int(width)
        is_untouched = table([option.work is None for option in self._options]) > 0
        # Nothing is done where that is allowed, and planned pipes are as large as can be.
        self.untouched = np.where(
            is_untouched.any(axis=1), is_untouched.argmax(axis=1), self.largest
        )
        drawn = np.array([network.pipes[name].diameter for name in self.ids]).reshape(-1, 1)
        nearest = np.abs(self.diameter - drawn).argmin(axis=1)
        self.as_drawn = np.where(is_untouched.any(axis=1), self.untouched, nearest)

    @property
    def largest(self) -> np.ndarray:
        return self.count - 1

    def works(self, choice: np.ndarray) -> tuple[Work, ...]:
        chosen = (self._options[i].work for i in (self.rows * self.width + choice).tolist())
        return tuple(work for work in chosen if work)

    def choice_for(self, works: Sequence[Work], or_largest: bool = False) -> np.ndarray:
        """The options that are these works. A pipe with no work is left as it is."""
        wanted = {work.id: _essence(work) for work in works if work.kind == "pipe"}
        choice = []
        for row, name in enumerate(self.ids):
            options = self._options[row * self.width : (row + 1) * self.width]
            offered = [option.work and _essence(option.work) for option in options]
            message = tr("The design does not fit pipe {id} as it is now. Search again.")
            fits = wanted.get(name) in offered
            require(fits or or_largest, message.format(id=name))
            choice.append(offered.index(wanted.get(name)) if fits else self.count[row] - 1)
        return np.array(choice, dtype=int)

    def conductance_of(self, pipes: Sequence[Pipe]) -> np.ndarray:
        """K in flow = K x loss^(1 / exponent), measured at 1 m/s."""
        if not pipes:
            return np.zeros(0)
        flow = self._loss.area_m2(pipes) / self.units.m3s_per_flow
        return flow / self._losses(pipes, flow) ** (1 / self.exponent)

    def conductance_at_roughness(self, roughness: np.ndarray) -> np.ndarray:
        """Of each option, if it had this roughness of its pipe."""
        values = roughness.repeat(self.width).tolist()
        pipes = [replace(pipe, roughness=value) for pipe, value in zip(self._pipes, values)]
        return self.conductance_of(pipes).reshape(-1, self.width)

    def losses(self, rows: np.ndarray, options: np.ndarray, flow: np.ndarray) -> np.ndarray:
        return self._losses([self._pipes[i] for i in (rows * self.width + options).tolist()], flow)

    def flow_at_slope(self, m_per_km: float) -> np.ndarray:
        """At which each option loses this much by friction."""
        pipes = [replace(pipe, length=1000, minor_loss=0) for pipe in self._pipes]
        flow = np.ones(len(pipes))
        for _ in range(12 if pipes else 0):
            flow *= (m_per_km / self._losses(pipes, flow)) ** (1 / self.exponent)
        return flow.reshape(-1, self.width)

    def _losses(self, pipes: Sequence[Pipe], flow: np.ndarray) -> np.ndarray:
        loss_m = self._loss.loss_m(pipes, flow[:, None] * self.units.m3s_per_flow)
        return loss_m[:, 0] / self.units.m_per_length


def _essence(work: Work) -> tuple[object, ...]:
    """Without its words, which follow the language, and its length, which may have been edited."""
    price = round(work.cost / work.quantity, 6) if work.quantity else 0
    is_laid = work.action not in ("omit", "reline")
    return work.new_size, work.roughness, price, work.item if is_laid else ""
