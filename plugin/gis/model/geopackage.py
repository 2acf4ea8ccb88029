"""A Network to a GeoPackage and back. Safe off the UI thread: no QGIS layer is involved."""

from __future__ import annotations

import json
import struct
import threading
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable

from osgeo import ogr, osr
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QCoreApplication, qInstallMessageHandler

from ...common.files import FilePath, protect_existing, replacing
from ...errors import FileError, PumpPlannerError
from ...locale.translation import tr
from ...network.assembly import assemble
from ...network.model import Curve, Link, Network, Pattern, Point
from ...network.placement import place_missing_nodes
from .database import INFO_TABLE, Database, check, created, damaged, insert, opened
from .in_use import open_mark
from .schema import NODE_KINDS, TABLES, Element, element_of, row_of

# The GeoPackage standard's own name for coordinates that belong to no CRS.
_LOCAL_CRS = "Undefined Cartesian SRS"
_TEXT_TABLES = {
    "patterns": ("id", "multipliers", "description"),
    "curves": ("id", "points", "kind", "description"),
    "inp_sections": ("name", "text"),
    "inp_comments": ("section", "above_id", "text"),
    "documents": ("kind", "name", "json"),
}
_ROWS_BETWEEN_REPORTS = 1000


class ImportCancelled(PumpPlannerError):
    """The user stopped the write. Nothing was changed."""


def write_model(
    network: Network,
    path: FilePath,
    crs: str | None = None,
    *,
    overwrite: bool = False,
    progress: Callable[[float], None] | None = None,
    cancelled: threading.Event | None = None,
    fill: Callable[[Database], None] | None = None,
) -> None:
    """Write a new model. `crs` is "EPSG:31983" or WKT; `progress` is given percentages.

    Nodes of `network` that have no position are given one, with a notice. `fill` may add to the
    file before it takes its place.
    """
    path = Path(path)
    if path.suffix.lower() != ".gpkg":
        raise FileError(tr("The name of a model must end in .gpkg: {path}").format(path=path))
    reference = _spatial_reference(crs, network)
    _refuse_to_replace(path, overwrite)
    positions = place_missing_nodes(network)
    total = sum(len(getattr(network, kind)) for kind in TABLES)

    def report(done: int) -> None:
        if cancelled is not None and cancelled.is_set():
            raise ImportCancelled(tr("Cancelled. {path} was not written.").format(path=path))
        if progress:
            progress(100 * done / max(total, 1))

    with replacing(path) as draft:
        with created(draft, path) as database:
            insert(database.table(INFO_TABLE), ["inp_encoding", network.encoding])
            for name, columns in _TEXT_TABLES.items():
                database.create_table(name, dict.fromkeys(columns, str))
            store_settings(database, network)
            for done, _ in enumerate(_write_elements(database, network, positions, reference)):
                if done % _ROWS_BETWEEN_REPORTS == 0:
                    report(done)
            if fill:
                fill(database)
        report(total)
        _refuse_to_replace(path, overwrite)


def read_model(path: FilePath) -> Network:
    """The network as last saved."""
    with opened(path) as database:
        return network_in(database)


def network_in(database: Database) -> Network:
    return assemble(load_settings(database), _read_elements(database))


def crs_in(database: Database) -> QgsCoordinateReferenceSystem:
    """An invalid one for local coordinates."""
    if has_local_coordinates(database):
        return QgsCoordinateReferenceSystem()
    wkt = database.table("junctions").GetSpatialRef().ExportToWkt()
    return QgsCoordinateReferenceSystem.fromWkt(wkt)


def wkb_of(points: Sequence[Point]) -> bytes:
    """A point, or a line."""
    flat = [value for point in points for value in point]
    if len(points) == 1:
        return struct.pack("<BI2d", 1, ogr.wkbPoint, *flat)
    return struct.pack(f"<BII{len(flat)}d", 1, ogr.wkbLineString, len(points), *flat)


def points_in(row: Any) -> list[Point]:
    shape = row.GetGeometryRef()
    return [point[:2] for point in (shape and shape.GetPoints()) or ()]


def has_local_coordinates(database: Database) -> bool:
    reference = database.table("junctions").GetSpatialRef()
    return reference is None or bool(reference.IsLocal())


def load_settings(database: Database) -> Network:
    """A Network of all that is not on the map: patterns, curves and the sections kept as text."""
    network = Network(encoding=database.info().get("inp_encoding", "utf-8"))

    def rows(table: str) -> list[list[str]]:
        return database.rows(table, *_TEXT_TABLES[table])

    try:
        for name, values, description in rows("patterns"):
            multipliers = [float(value) for value in json.loads(values)]
            network.patterns[name] = Pattern(name, multipliers, description)
        for name, values, kind, description in rows("curves"):
            points = [(float(x), float(y)) for x, y in json.loads(values)]
            network.curves[name] = Curve(name, points, kind, description)
    except (ValueError, TypeError) as error:
        raise damaged(database.path, f'"{name}"') from error
    network.sections = {name: text.split("\n") for name, text in rows("inp_sections")}
    network.comments = {(of, name): text.split("\n") for of, name, text in rows("inp_comments")}
    return network


def store_settings(database: Database, network: Network) -> None:
    rows: dict[str, list[tuple[str, ...]]] = {
        "patterns": [
            (p.id, json.dumps(p.multipliers), p.description) for p in network.patterns.values()
        ],
        "curves": [
            (c.id, json.dumps(c.points), c.kind, c.description) for c in network.curves.values()
        ],
        "inp_comments": [(*key, "\n".join(text)) for key, text in network.comments.items()],
        "inp_sections": [
            (name, "\n".join(text)) for name, text in network.sections.items() if text
        ],
    }
    for table, values in rows.items():
        database.replace_rows(table, (dict(zip(_TEXT_TABLES[table], row)) for row in values))


def _write_elements(
    database: Database, network: Network, positions: dict[str, Point], reference: Any
) -> Iterator[None]:
    """Yields after each row."""
    for kind, layout in TABLES.items():
        shape = ogr.wkbPoint if kind in NODE_KINDS else ogr.wkbLineString
        table = database.create_table(kind, layout.columns, shape, reference)
        for element in getattr(network, kind).values():
            if isinstance(element, Link):
                points = [positions[element.start], *element.vertices, positions[element.end]]
            else:
                points = [element.position]
            insert(table, row_of(kind, element), wkb_of(points))
            yield
        check(table.SyncToDisk())


def _read_elements(database: Database) -> Iterator[Element]:
    for kind, layout in TABLES.items():
        for row in database.table(kind, layout.columns):
            values = {name: row.GetField(name) for name in layout.columns}
            yield element_of(kind, values, points_in(row))


def _refuse_to_replace(path: Path, overwrite: bool) -> None:
    protect_existing(path, overwrite, tr("{path} already exists. Choose another name."))
    if path.exists() and (mark := open_mark(path)):
        message = tr(
            "{path} is open in QGIS. Close it there, or choose another name. If no QGIS has it "
            "open, on this computer or another, delete {mark}."
        )
        raise FileError(message.format(path=path, mark=mark))
    # SQLite would apply the old file's journal to the new file.
    journal = path.with_name(path.name + "-wal")
    if journal.exists():
        with suppress(FileError), opened(path, writing=True):
            pass  # closing it absorbs a journal that a crash left behind
    if journal.exists():
        message = tr("{path} is open in QGIS or another program. Close it, or choose another name.")
        raise FileError(message.format(path=path))


def _known_crs(crs: str) -> QgsCoordinateReferenceSystem:
    if QCoreApplication.instance():
        return QgsCoordinateReferenceSystem(crs)
    # On the command line QGIS would print that it has not been started, which this does not need.
    before = qInstallMessageHandler(lambda *_: None)
    try:
        return QgsCoordinateReferenceSystem(crs)
    finally:
        qInstallMessageHandler(before)


def _spatial_reference(crs: str | None, network: Network) -> Any:
    reference = osr.SpatialReference()
    if not crs:
        reference.SetLocalCS(_LOCAL_CRS)
        return reference
    known = _known_crs(crs)
    if not known.isValid():
        message = tr('"{crs}" is not a known CRS. Give a code such as EPSG:31983.')
        raise PumpPlannerError(message.format(crs=crs))
    is_epsg = known.authid().startswith("EPSG:")
    if is_epsg:
        reference.ImportFromEPSG(int(known.authid()[5:]))
    else:
        reference.ImportFromWkt(known.toWkt())
    for node in network.nodes() if known.isGeographic() else ():
        if node.position and (abs(node.position[0]) > 360 or abs(node.position[1]) > 90):
            message = tr(
                "{crs} is in degrees, but node {id} lies at {x}, {y}. Choose the projected CRS "
                "that the model was drawn in, or none."
            )
            name, (x, y) = known.authid() or known.description(), node.position
            raise PumpPlannerError(message.format(crs=name, id=node.id, x=x, y=y))
    return reference
