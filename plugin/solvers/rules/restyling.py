"""Changes the style of one station: a large step that keeps its rules sensible."""

from __future__ import annotations

import numpy as np

from .climb import Move
from .starts import Rules, Starts
from .styles import CHOICES, USUAL, Style

_ANEW = 0.15  # how often every field is drawn
_ATTEMPTS = 20  # to find rules that were not tried yet


class Restyling:
    def __init__(self, starts: Starts, rng: np.random.Generator, otherwise: Move) -> None:
        """`otherwise` serves where no new style is left, or the station follows no tank."""
        self._starts, self._rng, self._otherwise = starts, rng, otherwise
        self._tried: dict[Rules, Style] = {}  # by the rules of one group
        for style in USUAL:
            rules = starts.in_style(style)
            for group in range(len(starts.groups)):
                self._tried[self._of_group(rules, group)] = style

    def moved(self, rules: Rules, group: int, running: np.ndarray, spent: float) -> Rules:
        own = self._tried.get(self._of_group(rules, group))
        for _ in range(_ATTEMPTS):
            style = self._varied(own or USUAL[self._rng.integers(len(USUAL))])
            new = self._starts.restyled(rules, group, style)
            if (key := self._of_group(new, group)) not in self._tried:
                self._tried[key] = style
                return new
        return self._otherwise(rules, group, running, spent)

    def _varied(self, style: Style) -> Style:
        rng, fields = self._rng, list(CHOICES)
        count = len(fields) if rng.random() < _ANEW else rng.integers(1, 4)
        chosen = (fields[place] for place in rng.permutation(len(fields))[:count])
        return style._replace(**{f: CHOICES[f][rng.integers(len(CHOICES[f]))] for f in chosen})

    def _of_group(self, rules: Rules, group: int) -> Rules:
        return tuple(rules[place] for place in self._starts.groups[group])
