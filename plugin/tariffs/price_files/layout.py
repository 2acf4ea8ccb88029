"""Turns any layout into one with a row for each time."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...common.table import Table, is_value, plain
from ...common.tabular import Row, cell_at, is_number
from .stamps import WrittenDate, parse_count, parse_stamp

_SUMMARY = re.compile(r"(total|sum|soma|suma|mean|average|avg|media|promedio|min|max)[a-z]*\b")
_SHORTEST_DAY = 23


@dataclass(frozen=True)
class Layout:
    titles: list[list[str]]
    headings: list[str]
    data: list[Row]

    @property
    def width(self) -> int:
        return max((len(cells) for _, cells in self.data), default=0)

    @property
    def title(self) -> str:
        return " ".join(cell for cells in self.titles for cell in cells)

    @property
    def title_date(self) -> WrittenDate | None:
        """The one date that has a cell of its own above the table."""
        days = {_date_in(cell) for cells in self.titles for cell in cells} - {None}
        return days.pop() if len(days) == 1 else None

    def cells(self, column: int) -> list[str]:
        return [cell_at(cells, column) for _, cells in self.data]

    def words(self, column: int) -> str:
        """The heading as plain words: "valid from" for valid_from and ValidFrom."""
        heading = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|_", " ", cell_at(self.headings, column))
        return plain(heading)


def layout_of(table: Table) -> Layout:
    return _times_across(table.rows) or _dates_across(table.rows) or _times_down(table)


def _date_in(cell: str) -> WrittenDate | None:
    stamp = parse_stamp(cell)
    return stamp.day if stamp and not stamp.minute and stamp.end_minute is None else None


def _is_summary(cells: list[str]) -> bool:
    return bool(_SUMMARY.match(plain(next(filter(None, cells), ""))))


def _without_foot(rows: list[Row]) -> list[Row]:
    end = len(rows)
    while end and (_is_summary(rows[end - 1][1]) or not any(map(is_value, rows[end - 1][1]))):
        end -= 1
    return rows[:end]


def _times_down(table: Table) -> Layout:
    above = [cells for _, cells in table.rows[: len(table.rows) - len(table.data)]]
    titles, headings = above[: len(table.titles)], table.headings
    # Files that were joined repeat their titles and headings.
    data = _without_foot([row for row in table.data if row[1] not in [*above, ["*"]]])
    first = data[0][1] if len(data) > 1 else [""]
    if not any(first[1:]) and ":" not in first[0] and _date_in(first[0]):
        titles, data = [*titles, data[0][1]], data[1:]
    is_wider = data and sum(map(bool, data[0][1])) > 1
    if is_wider and headings and headings[0] and not any(headings[1:]):
        titles, headings = [*titles, headings], []
    return Layout(titles, headings, data)


def _time_labels(cells: list[str]) -> range:
    """The places of a row's times, or of its numbers that count the periods."""
    counts = [parse_count(cell) for cell in cells]
    stamps = [parse_stamp(cell) for cell in cells]
    places = [i for i, stamp in enumerate(stamps) if stamp and stamp.minute is not None]
    if len({stamps[i].minute for i in places}) < _SHORTEST_DAY:  # type: ignore[union-attr]
        places = [i for i, count in enumerate(counts) if count is not None]
        numbers = [count for count in counts if count is not None]
        breaks = sum(later != number + 1 for number, later in zip(numbers, numbers[1:]))
        if len(places) < _SHORTEST_DAY or min(numbers) > 1 or breaks > 1 + len(places) // 24:
            return range(0)
    return range(places[0], places[-1] + 1)


def _times_across(rows: list[Row]) -> Layout | None:
    """A row for each series, or for each day."""
    wide = [i for i, (_, cells) in enumerate(rows[:50]) if sum(map(bool, cells)) >= _SHORTEST_DAY]
    if not wide:
        return None
    titles = [cells for _, cells in rows[: wide[0]]]
    top, below = rows[wide[0]], _without_foot(rows[wide[0] + 1 :])
    places = _time_labels(top[1])
    if not places or not below:
        return _bare_rows(titles, [top, *below])
    lead = range(places[0])
    if len(below) > 1 and any(all(_date_in(cell_at(r, c)) for _, r in below) for c in lead):
        data = [
            (line, [*(cell_at(cells, c) for c in lead), top[1][place], cell_at(cells, place)])
            for line, cells in below
            for place in places
            if cell_at(cells, place)  # a column for hour 25 is empty on other days
        ]
        return Layout([*titles, top[1][: places[0]]], [*top[1][: places[0]], "", ""], data)
    titles += [[cell for cell in cells[: places[0]] if _date_in(cell)] for _, cells in below]
    series = [top, *below]
    last = max(len(cells) for _, cells in below)
    if not any(top[1][places.stop :]):  # prices without a time must not be lost in silence
        places = range(places[0], max(places.stop, last))
    data = [(below[0][0], [cell_at(cells, place) for _, cells in series]) for place in places]
    headings = [" ".join(cells[: places[0]]).strip() for _, cells in series]
    while data and not any(data[-1][1][1:]) and data[-1][1][0] in ("", "25", "H25"):
        data.pop()
    return Layout(titles, headings, data)


def _bare_rows(titles: list[list[str]], rows: list[Row]) -> Layout | None:
    """Prices across, without times. Not a table of many regions, which has many rows."""
    if len(rows) >= _SHORTEST_DAY or not all(sum(map(is_number, r)) > 20 for _, r in rows):
        return None
    first = min(next(i for i, cell in enumerate(r) if is_number(cell)) for _, r in rows)
    places = range(first, max(len(cells) for _, cells in rows))
    data = [(rows[0][0], [cell_at(cells, place) for _, cells in rows]) for place in places]
    return Layout(titles, [" ".join(r[:first]) for _, r in rows], _without_foot(data))


def _dates_across(rows: list[Row]) -> Layout | None:
    """A column for each day, beside a column of hours."""
    for top, (_, cells) in enumerate(rows[:20]):
        places = [place for place, cell in enumerate(cells) if _date_in(cell)]
        below = _without_foot(rows[top + 1 :])
        if not places or not places[0] or not below or any(map(is_value, cells[: places[0]])):
            continue
        are_prices_below = all(is_number(cell_at(below[0][1], place)) for place in places)
        if are_prices_below and not any(map(is_number, cells)):
            lead = range(places[0])
            data = [
                (line, [cells[place], *(cell_at(row, c) for c in lead), cell_at(row, place)])
                for place in places
                for line, row in below
            ]
            titles = [above for _, above in rows[:top]] + [cells[: places[0]]]
            return Layout(titles, ["", *cells[: places[0]], ""], data)
    return None
