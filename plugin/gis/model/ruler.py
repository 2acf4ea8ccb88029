"""Measures lines on the ground."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsDistanceArea, QgsPointXY

from ...network.model import Point
from ..compat import METRES


def ruler_of(crs: QgsCoordinateReferenceSystem, context: Any) -> Callable[[Sequence[Point]], float]:
    """Gives metres on the ellipsoid. `context` is a project's transform context."""
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(crs, context)
    ruler.setEllipsoid(crs.ellipsoidAcronym() or "WGS84")
    factor = ruler.convertLengthMeasurement(1.0, METRES)
    return lambda points: ruler.measureLine([QgsPointXY(*point) for point in points]) * factor
