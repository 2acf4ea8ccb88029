"""Lengths and elevations for the core, from the model's CRS and a raster."""

from __future__ import annotations

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsCsException, QgsPointXY, QgsRasterLayer

from ...building.notes import Note
from ...building.roles import UNITS
from ...building.sources import Ground
from ...errors import NetworkError
from ...locale.translation import tr
from ...network.model import Point
from ...network.units import Units
from ..model.ruler import ruler_of
from .inputs import misplaced, on_earth, transform_between

PICTURE_PROVIDERS = ["wms", "arcgismapserver"]  # their values are colours


@dataclass
class RasterInput:
    name: str
    provider: Any  # a copy, for another thread
    crs: Any
    unit: str


def raster_input(layer: QgsRasterLayer, unit: str) -> RasterInput:
    """In the UI thread."""
    return RasterInput(layer.name(), layer.dataProvider().clone(), on_earth(layer.crs()), unit)


def ground_of(
    name: str, places: Sequence[Point], crs: Any, units: Units, notes: list[Note]
) -> Ground:
    """`places` are points of the network, and `name` is that of their layer or model."""
    if not places:
        return Ground()
    xs, ys = zip(*places)
    x, y = statistics.median(xs), statistics.median(ys)
    fits_degrees = abs(x) <= 360 and abs(y) <= 90
    if not crs.isValid():
        if fits_degrees and 0 < max(max(xs) - min(xs), max(ys) - min(ys)) < 1:
            message = tr("{layer} has no coordinate system, and seems to be in degrees. Set one.")
            raise NetworkError(message.format(layer=name))
        notes.append(
            Note("no_crs", name, tr("One map unit is 1 {unit}.").format(unit=units.length))
        )
        return Ground()
    ruler, step = ruler_of(crs), 1e-5 if crs.isGeographic() else 1.0

    def measure(points: Sequence[Point]) -> float:
        length = ruler(points) / units.m_per_length
        if not math.isfinite(length):
            raise misplaced(name)
        return length

    if crs.isGeographic() and not fits_degrees:
        raise misplaced(name)
    scale = measure([(x, y), (x + step, y)]) / step, measure([(x, y), (x, y + step)]) / step
    if min(scale) <= 0:
        raise misplaced(name)
    return Ground(scale, measure)


def with_raster(
    ground: Ground, raster: RasterInput, crs: Any, context: Any, units: Units, notes: list[Note]
) -> Ground:
    if raster.provider.name() in PICTURE_PROVIDERS or raster.provider.bandCount() in (3, 4):
        raise NetworkError(
            tr("{raster} is a picture, and holds no elevations.").format(raster=raster.name)
        )
    transform = transform_between(raster.name, crs, raster.crs, context, notes)
    factor = UNITS["length"][raster.unit] / units.m_per_length

    def elevation(point: Point) -> float | None:
        place = QgsPointXY(*point)
        try:
            value, found = raster.provider.sample(
                transform.transform(place) if transform else place, 1
            )
        except QgsCsException:  # far outside the raster's CRS
            return None
        return value * factor if found and math.isfinite(value) else None

    return replace(ground, elevation=elevation)
