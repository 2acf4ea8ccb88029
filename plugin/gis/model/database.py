"""Checked access to a model's GeoPackage through OGR.

Python's own sqlite3 is avoided: two copies of SQLite in one process undo each other's file locks.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ... import __version__
from ...common.files import FilePath
from ...errors import FileError
from ...locale.translation import tr

FORMAT_VERSION = 1
INFO_TABLE = "pump_planner"

_SQLITE_MARK = b"SQLite format 3\0"
_SMALLEST_MODEL_BYTES = 8192
_FIELD_TYPES = {str: ogr.OFTString, float: ogr.OFTReal, bool: ogr.OFTInteger}

# GDAL warns until it is told whether to raise errors. Ours works either way, so the choice of
# QGIS or of another plugin is only confirmed.
(gdal.UseExceptions if gdal.GetUseExceptions() else gdal.DontUseExceptions)()


class NotAModel(FileError):
    """The file is not one of our GeoPackages."""


class Database:
    def __init__(self, source: Any, path: Path) -> None:
        self.source, self.path = source, path

    def table(self, name: str, columns: Iterable[str] = ()) -> Any:
        table = self.source.GetLayerByName(name)
        lacks = [c for c in columns if table is not None and table.FindFieldIndex(c, 1) < 0]
        if table is None or lacks:
            raise damaged(self.path, ".".join([name, *lacks[:1]]))
        return table

    def create_table(
        self, name: str, columns: Mapping[str, type], shape: int = ogr.wkbNone, crs: Any = None
    ) -> Any:
        table = self.source.CreateLayer(name, crs, shape)
        check(table is None)
        for column, kind in columns.items():
            field = ogr.FieldDefn(column, _FIELD_TYPES[kind])
            if kind is bool:
                field.SetSubType(ogr.OFSTBoolean)
            check(table.CreateField(field))
        return table

    def rows(self, name: str, *columns: str) -> list[Any]:
        return [[row.GetField(c) or "" for c in columns] for row in self.table(name, columns)]

    def replace_rows(self, name: str, rows: Iterable[Mapping[str, str]]) -> None:
        table = self.table(name)
        for fid in [row.GetFID() for row in table]:
            check(table.DeleteFeature(fid))
        for row in rows:
            insert(table, list(row.values()), columns=list(row))

    def info(self) -> dict[str, str]:
        return dict(self.rows(INFO_TABLE, "key", "value"))


def insert(table: Any, values: Sequence[Any], wkb: bytes = b"", columns: Sequence[str] = ()) -> int:
    """Add a row, and return its number. Without `columns`, the values are in the table's order."""
    row = ogr.Feature(table.GetLayerDefn())
    places = map(row.GetFieldIndex, columns) if columns else range(len(values))
    for place, value in zip(places, values):
        if isinstance(value, str):
            row.SetFieldString(place, value)
        elif value is not None and not math.isnan(value):
            row.SetField(place, float(value))
    if wkb:
        row.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
    check(table.CreateFeature(row))
    return row.GetFID()


def check(failed: object) -> None:
    """OGR returns a code or raises RuntimeError, by a global switch that is not ours to set."""
    if failed:
        raise RuntimeError(gdal.GetLastErrorMsg())


def damaged(path: Path, part: str) -> FileError:
    message = tr("{path} is damaged: {part} is missing or unreadable. Restore it from a backup.")
    return FileError(message.format(path=path, part=part))


@contextmanager
def opened(path: FilePath, *, writing: bool = False) -> Iterator[Database]:
    """A model of a version that we know. Writes take effect together, or not at all."""
    path = Path(path)
    if not path.is_file():
        raise FileError(tr("Cannot read {path}: there is no such file.").format(path=path))
    flags = gdal.OF_VECTOR | (gdal.OF_UPDATE if writing else gdal.OF_READONLY)
    with _reporting(path, writing):
        try:
            source = gdal.OpenEx(str(path), flags, allowed_drivers=["GPKG"])
        except RuntimeError:
            source = None
        if source is None and _is_cut_short(path):
            raise _broken(path)
        check(writing and source is None)
        if source is None or source.GetLayerByName(INFO_TABLE) is None:
            message = tr("{path} is not a Pump Planner model. Import an .inp file to make one.")
            raise NotAModel(message.format(path=path))
        database = Database(source, path)
        del source
        with _closing(database, writing):
            _refuse_partial_page(database)
            _refuse_newer(database)
            yield database


@contextmanager
def created(draft: Path, path: Path) -> Iterator[Database]:
    """A new GeoPackage at `draft`. Errors name `path`, which is what the user asked for."""
    with _reporting(path, writing=True):
        database = Database(ogr.GetDriverByName("GPKG").CreateDataSource(str(draft)), path)
        check(database.source is None)
        with _closing(database, writing=True):
            info = database.create_table(INFO_TABLE, {"key": str, "value": str})
            insert(info, ["format_version", str(FORMAT_VERSION)])
            insert(info, ["written_by", f"Pump Planner {__version__}"])
            yield database


@contextmanager
def _closing(database: Database, writing: bool) -> Iterator[None]:
    try:
        if writing:
            check(database.source.StartTransaction())
        try:
            yield
        except BaseException:
            if writing:
                database.source.RollbackTransaction()
            raise
        if writing:
            check(database.source.CommitTransaction())
        gdal.ErrorReset()
    finally:
        database.source = None  # OGR closes the file with the last reference
    check(writing and gdal.GetLastErrorType() >= gdal.CE_Failure)


@contextmanager
def _reporting(path: Path, writing: bool) -> Iterator[None]:
    # On a damaged page OGR just ends the rows early. Only its log tells.
    logged: list[str] = []
    gdal.PushErrorHandler(lambda _level, _code, text: logged.append(text))
    try:
        try:
            yield
        finally:
            if any("disk image is malformed" in text for text in logged):
                raise _broken(path)
    except RuntimeError as error:
        if "disk image is malformed" in str(error):
            raise _broken(path) from error
        cannot_write = tr("Cannot write {path}: {cause}.")
        message = cannot_write if writing else tr("Cannot read {path}: {cause}.")
        raise FileError(message.format(path=path, cause=error)) from error
    finally:
        gdal.PopErrorHandler()


def _broken(path: Path) -> FileError:
    message = tr(
        "{path} is damaged: a part of the file is missing or unreadable, as after a copy that did "
        "not finish. Copy it again, or restore it from a backup."
    )
    return FileError(message.format(path=path))


def _is_cut_short(path: Path) -> bool:
    """Too short for SQLite to notice. Reading a larger file could undo SQLite's locks on it."""
    if path.suffix.lower() != ".gpkg":
        return False
    with suppress(OSError):
        if path.stat().st_size < _SMALLEST_MODEL_BYTES:
            return _SQLITE_MARK.startswith(path.read_bytes()[: len(_SQLITE_MARK)])
    return False


def _refuse_partial_page(database: Database) -> None:
    """SQLite notices missing pages, but fills the rest of a partial one with zeros."""
    answer = database.source.ExecuteSQL("PRAGMA page_size")
    check(answer is None)
    page_bytes = int(answer.GetNextFeature().GetField(0))
    database.source.ReleaseResultSet(answer)
    if database.path.stat().st_size % page_bytes:
        raise _broken(database.path)


def _refuse_newer(database: Database) -> None:
    info = database.info()
    version = info.get("format_version", "")
    if not version.isdecimal():
        raise damaged(database.path, "format_version")
    if int(version) > FORMAT_VERSION:
        message = tr(
            "{path} has format version {version}, written by {writer}. This Pump Planner reads "
            "up to version {known}. Update the plugin to open it."
        )
        writer = info.get("written_by") or "Pump Planner"
        raise FileError(
            message.format(path=database.path, version=version, writer=writer, known=FORMAT_VERSION)
        )
