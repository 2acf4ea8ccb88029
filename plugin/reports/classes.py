"""Classes for a map's legend: round figures that spread a model's own values over the colours."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..locale.numerals import written

# Low to high. They differ in lightness or along blue and yellow, for colour-blind readers.
# The lowest pressures may well be sound, so they are not red, which marks a broken limit.
WARM_TO_COLD = ("#7a4a12", "#c08a3e", "#e6c832", "#6cc5e0", "#2f7fc7", "#2b2a8c")
LITTLE_TO_MUCH = ("#a9bccb", "#56b4e9", "#0a62b0", "#e6b422", "#ee7420", "#a81818")
# The share of the values below each edge: for those that gather around a middle, such as
# pressures, and for those of which a few are far above the rest, such as flows.
EVEN, SKEWED = (0.05, 0.25, 0.5, 0.75, 0.95), (0.25, 0.5, 0.75, 0.9, 0.97)


def decimals_for(values: np.ndarray) -> int:
    """Enough to tell the larger values apart, in any unit."""
    sizes = np.abs(values[np.isfinite(values) & (values != 0)])
    if not sizes.size:
        return 1
    return min(max(2 - math.floor(math.log10(np.quantile(sizes, 0.9))), 1), 5)


def fitted_edges(values: np.ndarray, shares: Sequence[float] = EVEN) -> list[float]:
    """Rising, above zero unless the values are not, and fewer where the values are alike."""
    finest = 10.0 ** -decimals_for(values)
    known = values[np.isfinite(values) & (np.abs(values) >= finest / 2)]
    if not known.size:
        return [finest]
    cuts = np.unique(np.quantile(known, shares))
    gaps = np.concatenate([[np.inf], np.diff(cuts), [np.inf]])
    edges = set()
    for cut, room in zip(cuts.tolist(), np.minimum(gaps[:-1], gaps[1:]).tolist()):
        step = _round_step(max(min(room, abs(cut) / 2), finest))
        edges.add(round(round(cut / step) * step, 6) or finest)
    return sorted(edges)


def colours_for(edges: Sequence[float], ramp: Sequence[str]) -> list[str]:
    """One more than there are edges, from both ends of the ramp."""
    return [ramp[round(place)] for place in np.linspace(0, len(ramp) - 1, len(edges) + 1)]


def class_captions(edges: Sequence[float], unit: str) -> list[str]:
    """Without words, so that they fit a narrow legend in every language."""
    texts = [grouped(edge) for edge in edges]
    between = [f"{low} \u2013 {high}" for low, high in zip(texts, texts[1:])]
    return [f"{span} {unit}" for span in (f"\u2264 {texts[0]}", *between, f"> {texts[-1]}")]


def grouped(value: float) -> str:
    """With its thousands set apart, and only the decimals that it needs."""
    return written(round(float(value), 6) + 0.0, ",.10g")


def _round_step(most: float) -> float:
    power = 10.0 ** math.floor(math.log10(most) + 1e-9)
    return power * (5 if most >= 5 * power else 1)
