"""What a result layer is made from: its columns, its features and their values through time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ...analysis.elements import ElementResults
from ...operation.outcome import Outcome
from ...operation.problem import Problem
from ...reports.classes import decimals_for
from .frames import Clock, Timed


class Source(NamedTuple):
    problem: Problem
    outcome: Outcome
    results: ElementResults
    today: ElementResults  # the same object if there is no plan
    clock: Clock

    @property
    def is_plan(self) -> bool:
        return self.results is not self.today

    def timed(self, values: np.ndarray, whole: np.ndarray) -> Timed:
        return Timed.of(self.clock, self.results.times_s, values, whole)


class Column(NamedTuple):
    name: str
    kind: type
    caption: str  # hidden if it has none
    cells: Sequence[Any] = ()
    timed: Timed | None = None  # in place of cells, for a column that follows the map's time
    words: Sequence[str] = ()  # for the codes of a timed column of text
    decimals: int = 0

    def cells_at(self, time_s: int) -> Sequence[Any]:
        if self.timed is None:
            return self.cells
        cells = _rounded(self.timed.at(time_s), self.decimals)
        return [None if c is None else self.words[int(c)] for c in cells] if self.words else cells


def figures(name: str, caption: str, values: np.ndarray) -> Column:
    return Column(name, float, caption, _rounded(values, decimals_for(values) + 1))


def timed_figures(name: str, caption: str, timed: Timed) -> Column:
    return Column(name, float, caption, timed=timed, decimals=decimals_for(timed.whole) + 1)


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    features: list[QgsFeature]
    geometry: str = "Point"
    drawn: dict[str, Timed] = field(default_factory=dict)  # what a layer can colour them by
    edges: dict[str, list[float]] = field(default_factory=dict)  # of the classes fitted to those

    @property
    def follows_time(self) -> bool:
        return any(column.timed for column in self.columns)


def features_of(shapes: Iterable[QgsGeometry], columns: Sequence[Column]) -> list[QgsFeature]:
    features = []
    for shape, cells in zip(shapes, zip(*(column.cells_at(0) for column in columns))):
        feature = QgsFeature()
        feature.setGeometry(shape)
        feature.setAttributes([*cells, None])  # the last is for the values that the map draws
        features.append(feature)
    return features


def _rounded(values: np.ndarray, decimals: int) -> list[float | None]:
    cells = values.round(decimals) + 0.0
    return list(np.where(np.isfinite(cells), cells, None).tolist())  # type: ignore[call-overload]
