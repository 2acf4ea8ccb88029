"""A table of figures that can be shown in the reader's way, sorted, saved and mapped."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Union

from ...common.tabular import csv_bytes
from ...locale.numerals import fixed
from ...network.units import Units

Cell = Union[str, float, None]


class Column(NamedTuple):
    key: str  # for files, where it is the same in every language
    title: str
    decimals: int | None = None  # None: it holds text


@dataclass(frozen=True)
class Sheet:
    """The first column tells the rows apart."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def text(self, cell: Cell, column: int) -> str:
        if isinstance(cell, str) or is_blank(cell):
            return cell if isinstance(cell, str) else ""
        return fixed(cell or 0, self.columns[column].decimals or 0)

    def csv(self) -> bytes:
        rows = (["" if is_blank(cell) else cell for cell in row] for row in self.rows)
        return csv_bytes([[column.key for column in self.columns], *rows])


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, float) and math.isnan(cell))


def flow_decimals(units: Units) -> int:
    """Enough for a tenth of a litre a second."""
    return max(math.ceil(math.log10(units.m3s_per_flow / 1.001e-4)), 0)
