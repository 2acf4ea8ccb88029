"""PROMETHEE II (Brans and Vincke, 1985): a complete ranking by net flow."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...common.records import require, require_range
from ...errors import StudyError, did_you_mean
from ...locale.translation import tr

_PAIRS_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class Criterion:
    """A lead up to `indifference` counts for nothing, and one from `preference` on counts fully.

    With both at 0 this is the usual criterion: any lead counts fully.
    """

    name: str
    maximise: bool = False
    weight: float = 1.0
    indifference: float = 0.0
    preference: float = 0.0

    def __post_init__(self) -> None:
        require_range(self, 0, 1e300, "weight", "indifference", "preference")
        message = tr("For {name}, the preference threshold is below the indifference threshold.")
        require(self.preference >= self.indifference, message.format(name=self.name))

    def preferred(self, lead: np.ndarray) -> np.ndarray:
        if self.preference == self.indifference:
            return (lead > self.indifference).astype(float)
        return ((lead - self.indifference) / (self.preference - self.indifference)).clip(0, 1)


def rank(
    rows: Sequence[Mapping[str, float]], criteria: Sequence[Criterion]
) -> list[tuple[int, float]]:
    """Each row's place in `rows` and its net flow, from -1 to 1: best first, ties in order."""
    total = sum(criterion.weight for criterion in criteria)
    require(total > 0, tr("At least one weight must be above 0."))
    flows = np.zeros(len(rows))
    step = max(_PAIRS_AT_ONCE // max(len(rows), 1), 1)
    for criterion in criteria:
        values = np.array([_value(row, criterion.name) for row in rows], dtype=float)
        for first in range(0, len(rows), step):
            lead = (values[first : first + step, None] - values) * (1 if criterion.maximise else -1)
            net = criterion.preferred(lead) - criterion.preferred(-lead)
            flows[first : first + step] += criterion.weight / total * net.sum(axis=1)
    # Rounded, so that the order of adding does not break a tie; adding 0 clears a minus zero.
    flows = (flows / max(len(rows) - 1, 1)).round(12) + 0.0
    return [(int(place), float(flows[place])) for place in np.argsort(-flows, kind="stable")]


def _value(row: Mapping[str, float], name: str) -> float:
    if name not in row or not math.isfinite(row[name]):
        message = tr('A plan has no value for "{name}".').format(name=name)
        raise StudyError(message + did_you_mean(name, set(row) - {name}))
    return row[name]
