"""What differs from QGIS 3.22 to 4.x and from Qt 5 to 6, found by probing for the feature.

Write Qt's enums scoped (`Qt.ItemDataRole.UserRole`): both Qt versions accept that.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsField,
    QgsMapLayerProxyModel,
    QgsSnappingConfig,
    QgsTolerance,
    QgsUnitTypes,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore, QtGui, QtWidgets

QAction = getattr(QtGui, "QAction", None) or QtWidgets.QAction
QShortcut = getattr(QtGui, "QShortcut", None) or QtWidgets.QShortcut


def moved_enum(name: str, old_owner: Any, old_name: str) -> Any:
    """`Qgis.<name>` ("GeometryType.Point") where it exists, else the member's older home."""
    scope, member = name.split(".")
    found = getattr(getattr(Qgis, scope, None), member, None)
    return getattr(old_owner, old_name) if found is None else found


POINT_GEOMETRY = moved_enum("GeometryType.Point", QgsWkbTypes, "PointGeometry")
LINE_GEOMETRY = moved_enum("GeometryType.Line", QgsWkbTypes, "LineGeometry")
POLYGON_GEOMETRY = moved_enum("GeometryType.Polygon", QgsWkbTypes, "PolygonGeometry")
METRES = moved_enum("DistanceUnit.Meters", QgsUnitTypes, "DistanceMeters")
RASTER_LAYERS = moved_enum("LayerFilter.RasterLayer", QgsMapLayerProxyModel, "RasterLayer")
SNAP_ALL_LAYERS = moved_enum("SnappingMode.AllLayers", QgsSnappingConfig, "AllLayers")
SNAP_VERTEX = moved_enum("SnappingType.Vertex", QgsSnappingConfig, "VertexFlag")
SNAP_SEGMENT = moved_enum("SnappingType.Segment", QgsSnappingConfig, "SegmentFlag")
PIXELS = moved_enum("MapToolUnit.Pixels", QgsTolerance, "Pixels")
INFO, WARNING = Qgis.MessageLevel.Info, Qgis.MessageLevel.Warning
CRITICAL, SUCCESS = Qgis.MessageLevel.Critical, Qgis.MessageLevel.Success

_FIELD_TYPES = {
    str: ("QString", "String"),
    float: ("Double", "Double"),
    int: ("LongLong", "LongLong"),
    bool: ("Bool", "Bool"),
    QtCore.QDateTime: ("QDateTime", "DateTime"),
}


def make_field(name: str, kind: type) -> QgsField:
    """A field that holds str, float, int, bool or QDateTime."""
    meta_type, variant_type = _FIELD_TYPES[kind]
    try:
        return QgsField(name, getattr(QtCore.QMetaType.Type, meta_type))
    except TypeError:
        return QgsField(name, getattr(QtCore.QVariant, variant_type))


def plain(value: Any) -> Any:
    """An attribute's value, with None for NULL, which Qt 5 hands over as a QVariant."""
    return None if isinstance(value, QtCore.QVariant) else value


def snap_types(*members: Any) -> Any:
    """The flags that `QgsSnappingConfig.setTypeFlag` takes."""
    flags = getattr(Qgis, "SnappingTypes", None) or QgsSnappingConfig.SnappingTypeFlag
    combined = members[0]
    for member in members[1:]:
        combined = combined | member
    return flags(combined)
