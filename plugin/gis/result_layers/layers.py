"""Puts result layers into the project, and takes them out again.

They live in memory: the plan is what the GeoPackage keeps, and they are made from it anew.
"""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDateTimeRange,
    QgsEditorWidgetSetup,
    QgsExpressionContextUtils,
    QgsLayerTreeGroup,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsVectorLayerTemporalProperties,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...locale.translation import tr
from ...reports.classes import decimals_for
from ..compat import make_field, moved_enum
from ..model.spread import Sizes
from .frames import PLACES_VARIABLE, Clock
from .kinds import DEFAULT_THEME, LAYERS, TABLES, THEMES, MapData
from .schedules import moment
from .styles import Look
from .tables import Column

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
    show_theme(project, data, crs, theme)
    project.timeSettings().setTemporalRange(time_range(data.clock))


def has_result(project: QgsProject) -> bool:
    """The user may have removed its group."""
    return bool(_groups(project))


def show_theme(
    project: QgsProject, data: MapData, crs: QgsCoordinateReferenceSystem, theme: str
) -> None:
    """In the result's group. The layers of the tables stay, or their windows would close."""
    old = result_layers(project)
    project.removeMapLayers([layer.id() for role, layer in old.items() if role not in TABLES])
    group = _groups(project)[0]
    roles = [r for r in THEMES[theme].layers if r in data.tables and data.tables[r].features]
    first = sum(role in TABLES for role in old)
    for place, role in enumerate(roles, first):
        layer = project.addMapLayer(_layer(role, data, crs), False)
        node = group.insertLayer(min(place, len(group.children())), layer)
        # The layer panel unfolds the legend only when this changes.
        node.setExpanded(False)
        node.setExpanded(True)
    group.setExpanded(False)
    group.setExpanded(True)


def table_layer(
    project: QgsProject, data: MapData, crs: QgsCoordinateReferenceSystem, role: str
) -> QgsVectorLayer:
    """One of TABLES, added to the result's group if it is not there yet."""
    if role not in result_layers(project):
        _groups(project)[0].insertLayer(0, project.addMapLayer(_layer(role, data, crs), False))
    return result_layers(project)[role]


def show_time(project: QgsProject, data: MapData, time_s: int | None) -> None:
    """Brings the layers' names and attributes to the map's time. The symbols follow it anyway."""
    for role, layer in result_layers(project).items():
        _show_time(layer, role, data, time_s)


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


def name_group(project: QgsProject, is_stale: bool, when: str) -> None:
    """The time comes before the title, which may be too long for the Layers panel."""
    for group in _groups(project):
        title = f"{when} · " * bool(when) + group.customProperty(_TITLE)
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


def look_of(role: str, data: MapData, crs: QgsCoordinateReferenceSystem) -> Look:
    kind, table = LAYERS[role], data.tables[role]
    return Look(
        data.clock,
        kind.unit(data.units),
        Sizes(data.spread, crs),
        len(table.features),
        table.edges.get(kind.drawn or role, ()),
        decimals_for(table.drawn[kind.drawn].whole) if kind.drawn else 1,
    )


def _layer(role: str, data: MapData, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    kind, table, look = LAYERS[role], data.tables[role], look_of(role, data, crs)
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"{table.geometry}?index=yes", kind.title(), "memory", options)
    layer.setCrs(crs)
    _add_fields(layer, [*table.columns, Column("values", str, "")])
    layer.dataProvider().addFeatures(table.features)
    layer.updateExtents()
    layer.setRenderer(kind.style(look))
    layer.setDisplayExpression('"id"')
    layer.setReadOnly(True)
    if kind.label is not None:
        layer.setLabeling(QgsVectorLayerSimpleLabeling(kind.label(look)))
        layer.setLabelsEnabled(True)
    if kind.drawn:
        texts, places = table.drawn[kind.drawn].packed()
        _write(layer, {len(table.columns): texts})
        QgsExpressionContextUtils.setLayerVariable(layer, PLACES_VARIABLE, places)
        layer.temporalProperties().setMode(_REDRAW_ONLY)
        layer.temporalProperties().setIsActive(True)
    layer.setCustomProperty(_ROLE, role)
    layer.setCustomProperty(PROVIDER, layer.providerType())
    layer.setCustomProperty("skipMemoryLayersCheck", 1)  # nothing is lost when QGIS closes
    _show_time(layer, role, data, None)
    return layer


def _add_fields(layer: QgsVectorLayer, columns: Sequence[Column]) -> None:
    layer.dataProvider().addAttributes([make_field(c.name, c.kind) for c in columns])
    layer.updateFields()
    attributes = layer.attributeTableConfig()
    for place, column in enumerate(columns):
        layer.setFieldAlias(place, column.caption)
        attributes.setColumnWidth(place, max(90, 24 + 7 * len(column.caption)))
        if not column.caption:
            layer.setEditorWidgetSetup(place, QgsEditorWidgetSetup("Hidden", {}))
            attributes.setColumnHidden(place, True)
    layer.setAttributeTableConfig(attributes)


def _show_time(layer: QgsVectorLayer, role: str, data: MapData, time_s: int | None) -> None:
    kind, table = LAYERS[role], data.tables[role]
    when = moment(data.clock, time_s or 0)
    layer.setName((kind.whole_title if time_s is None and kind.whole_title else kind.title)())
    if table.follows_time:
        cells = {
            place: column.cells_at(time_s or 0) if column.timed else [when] * len(table.features)
            for place, column in enumerate(table.columns)
            if column.timed or column.name == "time"
        }
        _write(layer, cells)
        layer.dataChanged.emit()  # for an attribute table that is open


def _write(layer: QgsVectorLayer, cells: Mapping[int, Sequence[object]]) -> None:
    """Whole columns, by their places. A memory layer numbers its features from 1."""
    rows = enumerate(zip(*cells.values()), 1)
    layer.dataProvider().changeAttributeValues({fid: dict(zip(cells, row)) for fid, row in rows})
