"""One kind of limit, set up for the elements of one network."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...hydraulics.run import Run
from .kind import Bounds, LimitKind, Role
from .scope import Scope


class Check:
    def __init__(self, kind: LimitKind, scope: Scope, bounds: Bounds | None = None) -> None:
        """`bounds` take the place of the study's."""
        if bounds is None:
            bounds = kind.bounds(scope) if kind.bounds else _first_field(kind, scope)
        self.kind, self.limit, self.on_links = kind, kind.name, kind.group.on_links
        self.is_upper, self.per_step = kind.is_upper, kind.per_step
        self.is_level = kind.role is Role.LEVEL
        self.ids = [name for name, bound in bounds.items() if bound is not None]
        scale = kind.scale(scope)
        self.scale = np.array([scale[n] if isinstance(scale, Mapping) else scale for n in self.ids])
        self.slack, self.measure = kind.slack(scope), kind.measure(scope, self.ids)
        self.set_bound(np.array([bounds[name] for name in self.ids], dtype=float))

    def set_bound(self, bound: np.ndarray) -> None:
        self.bound = bound
        self._threshold = bound + self.slack if self.is_upper else bound - self.slack

    def excess(self, run: Run) -> np.ndarray:
        """Positive where the limit is broken."""
        values = self.measure(run)
        excess = values - self._threshold if self.is_upper else self._threshold - values
        if self.per_step:
            # A level counts once it is reached, and anything else while its step lasts.
            excess[0 if self.is_level else -1] = np.nan
        return excess


def _first_field(kind: LimitKind, scope: Scope) -> Bounds:
    key = kind.fields[0].name
    return {name: getattr(limits, key) for name, limits in scope.limits(kind.group).items()}
