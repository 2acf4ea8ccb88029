"""Writes an import into a model's file, with a record by which it can be undone."""

from __future__ import annotations

import zlib
from collections.abc import Mapping, Sequence
from typing import Any

from osgeo import ogr

from ...building.build import Addition
from ...building.progress import Progress
from ...common.wording import listed
from ...errors import NetworkError
from ...locale.translation import tr
from ...network.model import Link, Network, Point
from ..model.database import Database, check, insert
from ..model.documents import IMPORT, delete_text, texts
from ..model.geopackage import load_settings, points_in, store_settings, wkb_of
from ..model.records import put_record, reading_record
from ..model.schema import LINK_KINDS, NODE_KINDS, TABLES, row_of

_ENDS = ("start_node", "end_node")
_KIND_OF = {table.element: kind for kind, table in TABLES.items()}


class EditedSince(NetworkError):
    """Undoing the import would take later edits with it."""

    def __init__(self, names: Sequence[str]) -> None:
        message = tr("These were edited or connected after the import: {names}.")
        super().__init__(message.format(names=listed(names)))


def write_addition(
    database: Database, model: Network, addition: Addition, progress: Progress
) -> str:
    """Returns the import's name, which is its number."""
    positions = {node.id: node.position for node in model.nodes()}
    positions |= {node.id: node.position for node in addition.added if not isinstance(node, Link)}
    tables = {kind: database.table(kind, layout.columns) for kind, layout in TABLES.items()}
    changed = {link.id: link for link in addition.changed}
    old_rows = (
        {row["id"]: row for row in tables["pipes"] if row["id"] in changed} if changed else {}
    )
    nodes = {row["id"]: [k, row.GetFID()] for k in NODE_KINDS if changed for row in tables[k]}

    def points_of(element: Any) -> list[Any]:
        if isinstance(element, Link):
            return [positions[element.start], *element.vertices, positions[element.end]]
        return [element.position]

    record: dict[str, Any] = {"added": {kind: [] for kind in TABLES}, "changed": []}
    for element in progress.over(addition.added):
        kind, points = _KIND_OF[type(element)], points_of(element)
        values = dict(zip(TABLES[kind].columns, row_of(kind, element)))
        if kind == "pipes" and element.id in addition.parents:
            row = old_rows[addition.parents[element.id]].Clone()  # with the user's own fields
            row.SetFID(ogr.NullFID)
            del values["length_from_map"]
            _fill(row, values, points)
            check(tables[kind].CreateFeature(row))
            fid = row.GetFID()
        else:
            fid = insert(tables[kind], list(values.values()), wkb_of(points), list(values))
        record["added"][kind].append([fid, _digest(kind, values, points)])
    for name, link in changed.items():
        row = old_rows[name]
        ends, length, points = [nodes[row[end]] for end in _ENDS], row["length"], points_in(row)
        values = {"start_node": link.start, "end_node": link.end, "length": vars(link)["length"]}
        _fill(row, values, points_of(link))
        check(tables["pipes"].SetFeature(row))
        digest = _digest("pipes", row, points_in(row))
        record["changed"].append([row.GetFID(), digest, ends, length, points])
    if addition.curves:
        settings = load_settings(database)
        settings.curves |= {curve.id: curve for curve in addition.curves}
        store_settings(database, settings)
    record["curves"] = [curve.id for curve in addition.curves]
    name = str(len(texts(database, IMPORT)) + 1)
    put_record(database, IMPORT, name, record)
    return name


def remove_last_addition(database: Database, force: bool, progress: Progress) -> str:
    """Returns its name. Raises EditedSince, unless `force`, if later work would be lost."""
    names = list(texts(database, IMPORT))
    if not names:
        raise NetworkError(tr("The model has no import from layers to undo."))
    tables = {kind: database.table(kind, layout.columns) for kind, layout in TABLES.items()}
    with reading_record(database, IMPORT, names[-1]) as record:
        added = {kind: dict(record["added"][kind]) for kind in TABLES}
        changed = {fid: rest for fid, *rest in record["changed"]}
        found, edited = _find(tables, added, changed, progress.part(0, 0.5))
        if edited and not force:
            raise EditedSince(edited)
        for kind, fid in progress.part(0.5, 1).over(found):
            if fid in added[kind]:
                check(tables[kind].DeleteFeature(fid))
            else:
                _restore(tables, fid, *changed[fid][1:])
        unused = set(record["curves"]).difference(row["head_curve"] for row in tables["pumps"])
    if unused:
        settings = load_settings(database)
        settings.curves = {name: c for name, c in settings.curves.items() if name not in unused}
        store_settings(database, settings)
    delete_text(database, IMPORT, names[-1])
    return names[-1]


def _find(
    tables: Mapping[str, Any],
    added: Mapping[str, Any],
    changed: Mapping[int, Any],
    progress: Progress,
) -> tuple[list[tuple[str, int]], list[str]]:
    """The import's rows that are still there, and the IDs of what stands in the way of an undo."""
    found, edited, new_nodes = [], [], set()
    rows = ((kind, row) for kind, table in tables.items() for row in table)
    for kind, row in progress.over(rows, sum(map(len, tables.values()))):
        fid = row.GetFID()
        digest = changed[fid][0] if kind == "pipes" and fid in changed else added[kind].get(fid)
        if digest is not None:
            found.append((kind, fid))
            if kind in NODE_KINDS:
                new_nodes.add(row["id"])
            if digest != _digest(kind, row, points_in(row)):
                edited.append(row["id"] or "")
        elif kind in LINK_KINDS and any(row[end] in new_nodes for end in _ENDS):
            edited.append(row["id"] or "")
    return found, edited


def _restore(tables: Mapping[str, Any], fid: int, ends: Any, length: float, points: Any) -> None:
    """Its nodes are known by their rows, since they may have been renamed or moved."""
    values: dict[str, Any] = {"length": length}
    for column, place, (kind, node_fid) in zip(_ENDS, (0, -1), ends):
        node = tables[kind].GetFeature(node_fid)
        values[column] = None if node is None else node["id"]
        if node is not None and points and points_in(node):
            points[place] = points_in(node)[0]
    row = tables["pipes"].GetFeature(fid)
    _fill(row, values, points)
    check(tables["pipes"].SetFeature(row))


def _fill(row: Any, values: Mapping[str, Any], points: Sequence[Point]) -> None:
    for column, value in values.items():
        row[column] = value
    row.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb_of(points)))


def _digest(kind: str, row: Any, points: Sequence[Point]) -> int:
    """Changes with any edit of the element."""
    cells = (row[column] or "" for column in TABLES[kind].columns if column != "length_from_map")
    values = [cell if isinstance(cell, str) else float(cell) for cell in cells]
    return zlib.crc32(ascii(values).encode() + wkb_of(points))
