"""Genes as bits, for the methods that know only bits. In Gray code, neighbours differ by one."""

from __future__ import annotations

import numpy as np

_CONTINUOUS_BITS = 8


class BitString:
    def __init__(self, choices: np.ndarray) -> None:
        """`choices` as in an Encoding."""
        widths = np.array(
            [(k - 1).bit_length() if k else _CONTINUOUS_BITS for k in choices.tolist()]
        )
        self.size = int(widths.sum())
        self._firsts = widths.cumsum() - widths
        self._gene = np.repeat(np.arange(len(widths)), widths)
        self._shifts = widths.cumsum()[self._gene] - 1 - np.arange(self.size)
        self._tops = 2**widths - 1
        # A discrete gene lies in the middle of its part; a continuous one must reach both ends.
        self._inset, self._span = (choices > 0) / 2, self._tops + (choices > 0)

    def genes(self, bits: np.ndarray) -> np.ndarray:
        ones = bits.cumsum()
        binary = (ones - (ones - bits)[self._firsts][self._gene]) % 2
        return (np.add.reduceat(binary << self._shifts, self._firsts) + self._inset) / self._span

    def bits(self, genes: np.ndarray) -> np.ndarray:
        numbers = np.rint(genes * self._span - self._inset).clip(0, self._tops).astype(int)
        return ((numbers ^ (numbers >> 1))[self._gene] >> self._shifts) & 1

    def flip_one(self, rng: np.random.Generator, bits: np.ndarray) -> np.ndarray:
        return bits ^ (np.arange(self.size) == rng.integers(self.size))
