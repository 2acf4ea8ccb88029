"""Measures lines on the ground, in any thread.

QgsDistanceArea cannot: in QGIS 3.22, once the thread that first used an ellipsoid has ended, all
lengths on that ellipsoid are NaN, also those of QGIS's own tools.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...network.model import Point


def ruler_of(crs: QgsCoordinateReferenceSystem) -> Callable[[Sequence[Point]], float]:
    """Gives metres on the CRS's ellipsoid; NaN for a line outside the CRS."""
    plane = osr.SpatialReference(crs.toWkt())
    globe = plane.CloneGeogCS()
    if globe is None:  # a site's own grid
        return lambda points: sum(map(math.dist, points, points[1:])) * plane.GetLinearUnits()
    for reference in (plane, globe):
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    to_globe, radians = osr.CoordinateTransformation(plane, globe), globe.GetAngularUnits()
    radius = globe.GetSemiMajor()
    eccentricity_2 = 1 - (globe.GetSemiMinor() / radius) ** 2

    def span(one: Sequence[float], other: Sequence[float]) -> float:
        """By the radii of curvature at its middle: within 1 in 100,000 for up to 20 km."""
        latitude = (one[1] + other[1]) / 2 * radians
        squash = 1 - eccentricity_2 * math.sin(latitude) ** 2
        east = math.remainder((other[0] - one[0]) * radians, math.tau) * math.cos(latitude)
        north = (other[1] - one[1]) * radians * (1 - eccentricity_2) / squash
        return radius / math.sqrt(squash) * math.hypot(east, north)

    def measure(points: Sequence[Point]) -> float:
        try:
            places = to_globe.TransformPoints(list(points)) if points else []
            return sum(map(span, places, places[1:]))
        except (RuntimeError, ValueError):
            return math.nan

    return measure
