"""Finds the column of the prices, and the rows of one region."""

from __future__ import annotations

import re

from ...common.records import require
from ...common.table import ChoiceNeeded, choose
from ...common.tabular import cell_at
from ...locale.translation import tr
from .layout import Layout
from .publishers import Publisher
from .time_columns import PRICE_WORDS, TimeColumns, has_numbers
from .units import number_word

_CODE = re.compile(r"\b(id|geoid|cod|code|codigo|node|version|sequence)\b")
_QUANTITY = re.compile(r"consum|volum|demand|load|carga|poten|power|energ|gera|genera|\b[km]w\b")
_SURELY_PRICE = re.compile(r"pri[cxs]|prec|preis|tari|rate|cost|custo|(/|per |por ) ?[km]wh")


def price_column(
    layout: Layout, times: TimeColumns, publisher: Publisher, answer: str | None, notes: list[str]
) -> tuple[int, str]:
    """Its place and its name."""
    columns = [c for c in range(layout.width) if c not in times.used and has_numbers(layout, c)]
    require(bool(columns), no_prices())
    require(
        len(layout.headings) < 2 or max(columns) < len(layout.headings),
        tr("The rows have more cells than the headings. Separate them with ;."),
    )
    names = _names(layout, columns, publisher)
    possible = [c for c in columns if not _is_something_else(layout.words(c))]
    likely = [c for c in possible if PRICE_WORDS.search(layout.words(c))] or possible
    question = tr("It is not clear which column holds the prices.")
    if answer is None and not likely:
        raise ChoiceNeeded(question, "column", list(names.values()))
    try:
        column = likely[choose(question, "column", [names[c] for c in likely], answer)]
    except ChoiceNeeded:
        if answer is None:
            raise
        column = columns[choose(question, "column", list(names.values()), answer)]
    others = [names[c] for c in possible if c != column]
    if answer is None and others:
        notes.append(tr("These columns are not read: {names}.").format(names=", ".join(others)))
    return column, names[column]


def no_prices() -> str:
    return tr("No prices were found. Give one price for each hour, from midnight.")


def _is_something_else(words: str) -> bool:
    return bool(_CODE.search(words) or _QUANTITY.search(words)) and not _SURELY_PRICE.search(words)


def _names(layout: Layout, columns: list[int], publisher: Publisher) -> dict[int, str]:
    headings = [cell_at(layout.headings, column) for column in columns]
    if not any(headings) and len(columns) == len(publisher.columns):
        headings = list(publisher.columns)
    return {
        column: heading
        if heading and headings.count(heading) == 1
        else f"{heading} #{column + 1}".strip()
        for column, heading in zip(columns, headings)
    }


def region_rows(layout: Layout, times: TimeColumns, answer: str | None) -> tuple[list[int], str]:
    """The places of the region's rows, and its name. Regions are what repeats the same times."""
    keys = times.keys()
    labels = [c for c in range(layout.width) if c not in times.used and _is_label(layout, c)]
    # Names before codes, and SUDESTE before SE.
    labels.sort(key=lambda c: (has_numbers(layout, c), -sum(map(len, layout.cells(c)))))
    telling = []
    for column in labels:
        finer = [(*key, cell) for key, cell in zip(keys, layout.cells(column))]
        if len(set(finer)) > 1.1 * len(set(keys)):
            keys = finer
            telling.append(column)
    if not keys:  # no times: each region needs a day of rows
        sizes = {c: len(set(layout.cells(c))) for c in labels}
        telling = [c for c, n in sizes.items() if n > 1 and _has_whole_days(layout.cells(c))][:1]
    if not telling and answer is None:
        return list(range(len(layout.data))), ""
    telling = sorted(telling or [c for c in labels if len(set(layout.cells(c))) == 1])
    names = [", ".join(filter(None, (cell_at(r, c) for c in telling))) for _, r in layout.data]
    regions = list(dict.fromkeys(names))
    require(any(regions), tr("The file names no regions."))
    region = regions[choose(tr("The file holds several regions."), "region", regions, answer)]
    return [place for place, name in enumerate(names) if name == region], region


def _has_whole_days(cells: list[str]) -> bool:
    return all(cells.count(name) % 24 == 0 for name in set(cells))


def _is_label(layout: Layout, column: int) -> bool:
    cells = set(layout.cells(column))
    is_text = any(cells) and not any(map(number_word, cells))
    return is_text or bool(_CODE.search(layout.words(column)))
