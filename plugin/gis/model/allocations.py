"""Writes allocated demands into a model's file, and takes them out again.

Each demand bears its allocation's name in its category, so it is found again after any edit, and
after an export and import. The record only holds what the allocation displaced.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import astuple
from typing import Any

from ...building.marks import allocation_of
from ...building.progress import Progress
from ...network.model import Demand
from .database import Database, check
from .documents import ALLOCATION, delete_text, texts
from .records import put_record, reading_record
from .schema import format_demands, parse_demands

_COLUMNS = ("demand", "demand_pattern", "demand_category", "other_demands")


def allocation_names(database: Database) -> list[str]:
    """Oldest first."""
    names = list(texts(database, ALLOCATION))
    table = database.table("junctions", _COLUMNS)
    check(table.SetAttributeFilter("demand_category LIKE '%]' OR other_demands LIKE '%]%'"))
    found = {allocation_of(demand) for row in table for demand in _demands_in(row)}
    table.SetAttributeFilter(None)
    return sorted(found.difference(["", *names])) + names


def write_allocation(
    database: Database,
    name: str,
    demands: Mapping[str, Sequence[Demand]] | None,
    replace_demands: bool,
    progress: Progress,
) -> tuple[float, float]:
    """Puts `demands` in place of the allocation of this name; None only takes that one out.

    Returns the sums of the other demands that stay, and of those that were replaced.
    """
    displaced: dict[int, list[tuple[int, Demand]]] = {}
    if name in texts(database, ALLOCATION):
        with reading_record(database, ALLOCATION, name) as record:
            for fid, place, *values in record["displaced"]:
                displaced.setdefault(fid, []).append((place, Demand(*values)))
    table, rows, staying = database.table("junctions", _COLUMNS), [], 0.0
    for row in progress.over(list(table)):
        before = _demands_in(row)
        kept = [demand for demand in before if allocation_of(demand) != name]
        if row.GetFID() in displaced and kept == [Demand()]:
            kept = []
        for place, demand in displaced.get(row.GetFID(), ()):
            kept.insert(place, demand)
        new = demands.get(row["id"], ()) if demands else ()
        after = []
        for place, demand in enumerate(kept):
            # A negative demand is an inflow, such as a well, and no customer.
            is_replaced = replace_demands and demand.base > 0 and not allocation_of(demand)
            if is_replaced or (new and not demand.base and not demand.category):
                rows.append([row.GetFID(), place, *astuple(demand)])
            else:
                after.append(demand)
                staying += max(demand.base, 0)
        after = [*after, *new] or [Demand()]
        if after != before:
            _store(table, row, after)
    delete_text(database, ALLOCATION, name)
    if demands is not None:
        put_record(database, ALLOCATION, name, {"displaced": rows})
    return staying, sum(row[2] for row in rows)


def rename_patterns(database: Database, new_ids: Mapping[str, str]) -> None:
    """In the displaced demands, so that they come back with a pattern that exists."""
    for name in texts(database, ALLOCATION):
        with reading_record(database, ALLOCATION, name) as record:
            for row in record["displaced"]:
                row[3] = new_ids.get(row[3], row[3])
        put_record(database, ALLOCATION, name, record)


def _demands_in(row: Any) -> list[Demand]:
    base, pattern, category, others = map(row.GetField, _COLUMNS)
    return [Demand(base or 0.0, pattern or "", category or ""), *parse_demands(others or "")]


def _store(table: Any, row: Any, demands: list[Demand]) -> None:
    first = demands[0]
    values = (
        first.base,
        first.pattern or None,
        first.category or None,
        format_demands(demands[1:]),
    )
    for column, value in zip(_COLUMNS, values):
        row[column] = value
    check(table.SetFeature(row))
