"""How closely a network is drawn, which sizes its symbols and tells when labels have room."""

from __future__ import annotations

import math
import statistics
from collections.abc import Iterable
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRectangle,
    QgsUnitTypes,
)

from ..compat import METRES

_USUAL_PIPE = 100.0  # for a model that has no pipes yet
_MAP_WIDTH_M = 0.16  # on a small laptop
_MOST_LABELS = 20


@dataclass(frozen=True)
class Spread:
    """In the units of the model's coordinates."""

    pipe: float  # the median length, as drawn
    side: float  # the longer one of the whole network

    @staticmethod
    def of(links: Iterable[QgsFeature]) -> Spread:
        lines = [line for link in links if (line := link.geometry()).length() > 0]
        if not lines:
            return Spread(_USUAL_PIPE, 10 * _USUAL_PIPE)
        box = QgsRectangle(lines[0].boundingBox())
        for line in lines:
            box.combineExtentWith(line.boundingBox())
        median = statistics.median(line.length() for line in lines)
        return Spread(median, max(box.width(), box.height()))


@dataclass(frozen=True)
class Sizes:
    spread: Spread
    crs: QgsCoordinateReferenceSystem

    def marker(self, share: float, least_mm: float, most_mm: float) -> dict[str, str]:
        """A marker's properties: a share of the usual pipe's length, within bounds on screen."""
        keys = ("size", "size_unit", "size_map_unit_scale")
        return dict(zip(keys, self._following(share, least_mm, most_mm)))

    def line(self, share: float, least_mm: float, most_mm: float) -> dict[str, str]:
        keys = ("line_width", "line_width_unit", "width_map_unit_scale")
        return dict(zip(keys, self._following(share, least_mm, most_mm)))

    def label_when_close(self, settings: QgsPalLayerSettings, count: int | None = None) -> None:
        """Once few of `count` scattered elements are in view, or without it, few pipes."""
        if count is not None and count <= _MOST_LABELS:
            return
        width = 25 * self.spread.pipe
        if count is not None:
            width = max(width, 0.8 * self.spread.side * math.sqrt(_MOST_LABELS / count))
        if self.crs.isValid():
            settings.scaleVisibility = True
            settings.minimumScale = width * self._metres / _MAP_WIDTH_M
        else:  # QGIS then takes the coordinates for degrees, and its scale means nothing
            is_close = f"@map_extent_height <= {width!r}"
            settings.dataDefinedProperties().setProperty(
                QgsPalLayerSettings.Property.Show, QgsProperty.fromExpression(is_close)
            )

    @property
    def per_mm(self) -> str:
        """An expression for the length that a millimetre of the map stands for."""
        if self.crs.isValid():
            return f"coalesce(@map_scale, 0) / {1000 * self._metres!r}"
        return f"coalesce(max(@map_extent_width, @map_extent_height), 0) / {1000 * _MAP_WIDTH_M}"

    @property
    def _metres(self) -> float:
        return float(QgsUnitTypes.fromUnitToUnitFactor(self.crs.mapUnits(), METRES))

    def _following(self, share: float, least_mm: float, most_mm: float) -> tuple[str, str, str]:
        # A size in metres would fill the legend. On a map in other units, it stays at one bound.
        return repr(share * self.spread.pipe), "MapUnit", f"3x:0,0,1,{least_mm},1,{most_mm}"


def equipment_mm(count: int) -> float:
    """The size of a pump, valve or tank, where there are so many of its kind."""
    return 4.2 if count <= _MOST_LABELS else 3.0
