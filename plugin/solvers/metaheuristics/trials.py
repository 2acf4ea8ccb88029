"""What the methods on vectors share: a first population, scoring, and not trying a plan twice."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable

import numpy as np

from ...operation.problem import Evaluation
from ...operation.schedule import Candidate
from ..encodings import Encoding
from ..memory import require_room
from ..search import Search

Rank = tuple[float, float]  # lower is better
Change = Callable[[np.ndarray], np.ndarray]

_MOST_CHANGES = 12
_MEMORY = 1_000_000


class Trials:
    def __init__(self, search: Search) -> None:
        self.search, self.rng = search, search.rng
        self.encoding = Encoding(search.problem, search.problem.study.search.encoding)
        self.seeds = [self.encoding.encode(seed) for seed in search.seeds]
        self._seen: set[int] = set()
        # A seed that the encoding cannot hold exactly is still a plan to beat.
        search.evaluate(
            [c for c, x in zip(search.seeds, self.seeds) if self.encoding.decode(x) != c]
        )

    def first_population(self, size: int) -> np.ndarray:
        """The seeds, then random vectors."""
        require_room(size, self.encoding.size)
        population = self.rng.random((size, self.encoding.size))
        for place, seed in enumerate(self.seeds[:size]):
            population[place] = seed
        return population

    def evaluate(self, population: Iterable[np.ndarray]) -> list[Evaluation]:
        candidates = [self._decoded(genes) for genes in population]
        self._seen.update(map(hash, candidates))
        return self.search.evaluate(candidates)

    def ranks(self, population: Iterable[np.ndarray]) -> list[Rank]:
        return [evaluation.rank for evaluation in self.evaluate(population)]

    def untried(
        self, vector: np.ndarray, change: Change, as_genes: Change = np.asarray
    ) -> np.ndarray:
        """The vector, changed further while its plan has been tried before.

        Small populations soon breed copies, which would use up the budget and teach nothing.
        """
        if len(self._seen) > _MEMORY:
            self._seen.clear()
        for _ in range(_MOST_CHANGES):
            key = hash(self._decoded(as_genes(vector)))
            if key not in self._seen:
                self._seen.add(key)
                break
            vector = change(vector)
        return vector

    def redraw_one(self, genes: np.ndarray) -> np.ndarray:
        """A copy with another value, at random, for one gene."""
        genes, place = genes.copy(), self.rng.integers(len(genes))
        skipped = 1 / self.encoding.choices[place] if self.encoding.choices[place] else 0
        genes[place] = (genes[place] + self.rng.uniform(skipped, 1 - skipped)) % 1
        return genes

    def _decoded(self, genes: np.ndarray) -> Candidate:
        self.search.checkpoint()
        return self.encoding.decode(genes)


def best_of(ranks: list[Rank]) -> int:
    return min(range(len(ranks)), key=ranks.__getitem__)


def reflected(genes: np.ndarray) -> np.ndarray:
    """Mirrored at the bounds. What would then pass the far bound stays at the near one."""
    mirrored = np.where(genes < 0, -genes, np.where(genes > 1, 2 - genes, genes))
    return np.where((mirrored < 0) | (mirrored > 1), genes.clip(0, 1), mirrored)
