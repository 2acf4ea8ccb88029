"""Puts result layers into the project, and takes them out again.

They live in memory: the plan is what the GeoPackage keeps, and they are made from it anew.
"""

from __future__ import annotations

import datetime

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDateTimeRange,
    QgsEditorWidgetSetup,
    QgsLayerTreeGroup,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerTemporalProperties,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...locale.translation import tr
from ..compat import make_field, moved_enum
from .frames import Clock
from .kinds import DEFAULT_THEME, LAYERS, THEMES, MapData
from .labels import labeling

_ROLE = "pump_planner/result"
# The provider that a layer had from us. One that the user has made permanent is theirs.
PROVIDER = "pump_planner/provider"
_TITLE = "pump_planner/title"
_REDRAW_ONLY = moved_enum(
    "VectorTemporalMode.RedrawLayerOnly", QgsVectorLayerTemporalProperties, "ModeRedrawLayerOnly"
)


def show_result(
    project: QgsProject,
    data: MapData,
    crs: QgsCoordinateReferenceSystem,
    title: str,
    theme: str = DEFAULT_THEME,
) -> None:
    """In a group on top of the others, in place of any earlier result."""
    remove_result(project)
    group = project.layerTreeRoot().insertGroup(0, title)
    group.setCustomProperty(_TITLE, title)
    for role in THEMES[theme].layers:
        if role in data.tables and data.tables[role].features:
            layer = _layer(role, data, crs)
            project.addMapLayer(layer, False)
            group.addLayer(layer)
    for node in (group, *group.children()):
        # The layer panel unfolds the legend only when this changes.
        node.setExpanded(False)
        node.setExpanded(True)
    project.timeSettings().setTemporalRange(time_range(data.clock))


def result_layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    return {
        layer.customProperty(_ROLE): layer
        for layer in project.mapLayers().values()
        if layer.customProperty(PROVIDER) == layer.providerType()
    }


def remove_result(project: QgsProject) -> None:
    project.removeMapLayers([layer.id() for layer in result_layers(project).values()])
    for group in _groups(project):
        if group.children():
            group.removeCustomProperty(_TITLE)
        else:
            group.parent().removeChildNode(group)


def mark_stale(project: QgsProject, is_stale: bool) -> None:
    for group in _groups(project):
        title = group.customProperty(_TITLE)
        group.setName(tr("OUT OF DATE: {title}").format(title=title) if is_stale else title)


def time_range(clock: Clock) -> QgsDateTimeRange:
    end = clock.start + datetime.timedelta(seconds=clock.horizon_s)
    return QgsDateTimeRange(_moment(clock.start), _moment(end))


def _moment(when: datetime.datetime) -> QDateTime:
    # The Temporal Controller shows UTC.
    date, time = QDate(when.year, when.month, when.day), QTime(when.hour, when.minute, when.second)
    return QDateTime(date, time, Qt.TimeSpec.UTC)


def _groups(project: QgsProject) -> list[QgsLayerTreeGroup]:
    return [group for group in project.layerTreeRoot().findGroups() if group.customProperty(_TITLE)]


def _layer(role: str, data: MapData, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    kind = LAYERS[role]
    unit = kind.unit(data.units)
    table, options = data.tables[role], QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"{table.geometry}?index=yes", kind.title(), "memory", options)
    layer.setCrs(crs)
    layer.dataProvider().addAttributes([make_field(*column[:2]) for column in table.columns])
    layer.updateFields()
    layer.dataProvider().addFeatures(table.features)
    layer.updateExtents()
    attributes = layer.attributeTableConfig()
    for place, (_, _, caption) in enumerate(table.columns):
        layer.setFieldAlias(place, caption)
        if not caption:
            layer.setEditorWidgetSetup(place, QgsEditorWidgetSetup("Hidden", {}))
            attributes.setColumnHidden(place, True)
    layer.setAttributeTableConfig(attributes)
    layer.setRenderer(kind.style(data.clock, unit))
    layer.setDisplayExpression('"id"')
    layer.setReadOnly(True)
    if kind.label is not None:
        is_line = table.geometry == "LineString"
        layer.setLabeling(labeling(kind.label(data.clock, unit), kind.is_crowded, is_line))
        layer.setLabelsEnabled(True)
    if kind.is_timed:
        layer.temporalProperties().setMode(_REDRAW_ONLY)
        layer.temporalProperties().setIsActive(True)
    layer.setCustomProperty(_ROLE, role)
    layer.setCustomProperty(PROVIDER, layer.providerType())
    layer.setCustomProperty("skipMemoryLayersCheck", 1)  # nothing is lost when QGIS closes
    return layer
