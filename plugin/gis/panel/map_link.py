"""Keeps the map in step with the session: the marks on decisions, and the result layers."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from ...locale.translation import tr
from ..lookup import find
from ..map_tools.marks import DecisionMarks
from ..model.connections import Connections
from ..result_layers.kinds import MapData
from ..result_layers.layers import (
    has_result,
    name_group,
    remove_result,
    result_layers,
    show_result,
    show_theme,
    show_time,
    table_layer,
)
from ..result_layers.schedules import moment
from ..session.session import Session
from .picking import key_of


class MapLink:
    def __init__(self, session: Session) -> None:
        self._session = session
        canvas = session.iface.mapCanvas()
        self.marks = DecisionMarks(canvas)
        self._shown: MapData | None = None
        self._leaving: list[QgsVectorLayer] = []
        self._clearing = QTimer()
        self._clearing.setSingleShot(True)
        self._clearing.timeout.connect(self._clear)
        self._connections = Connections()
        for signal in (session.study_changed, session.map_changed, canvas.destinationCrsChanged):
            self._connections.add(signal, self._mark)
        self._connections.add(session.result_changed, self._show_result)
        self._connections.add(session.view.theme_changed, self._show_theme)
        self._connections.add(session.view.time_changed, self._show_time)
        self._connections.add(session.view.table_asked, self._open_table)
        self._connections.add(session.staleness_changed, self._name_group)
        self._connections.add(session.closing, self._close)

    def _mark(self) -> None:
        model = self._session.model
        if model is None:
            self.marks.show([], None)
        else:
            keys = {key_of(decision) for decision in self._session.study.decisions}
            self.marks.show(find(model, keys).values(), model.layer("junctions"))

    def _show_result(self) -> None:
        result, project = self._session.result, QgsProject.instance()
        self._clearing.stop()
        self._shown = result.map_data if result else None
        if result is not None:
            title = result.name
            if result.subject.is_rules:
                title = tr("A usual day: {name}").format(name=title)
            show_result(project, result.map_data, self._crs, title, self._session.view.theme)
            self._show_time_if_chosen()
            self._name_group()
        else:
            # Later: the project may be in the middle of removing layers itself.
            self._leaving = list(result_layers(project).values())
            self._clearing.start(0)

    @property
    def _crs(self) -> QgsCoordinateReferenceSystem:
        return self._session.open_model.layer("junctions").crs()

    def _show_theme(self) -> None:
        project = QgsProject.instance()
        if self._shown is None or not has_result(project):
            self._show_result()
        else:
            show_theme(project, self._shown, self._crs, self._session.view.theme)
            self._show_time_if_chosen()

    def _show_time(self) -> None:
        result = self._session.result
        if result is not None and result.map_data is self._shown:
            show_time(QgsProject.instance(), result.map_data, self._session.view.time_s)
            self._name_group()

    def _show_time_if_chosen(self) -> None:
        if self._session.view.time_s is not None:
            self._show_time()

    def _open_table(self, role: str) -> None:
        project = QgsProject.instance()
        if not has_result(project):
            self._show_result()
        if self._shown is not None:
            layer = table_layer(project, self._shown, self._crs, role)
            self._show_time_if_chosen()
            self._session.iface.showAttributeTable(layer)

    def _clear(self) -> None:
        # If they are gone, another project may be half loaded by now, with a result of its own.
        if not all(map(sip.isdeleted, self._leaving)):
            remove_result(QgsProject.instance())

    def _name_group(self) -> None:
        time_s = self._session.view.time_s
        when = "" if time_s is None or self._shown is None else moment(self._shown.clock, time_s)
        name_group(QgsProject.instance(), self._session.is_stale, when)

    def _close(self) -> None:
        self._clearing.stop()
        self._connections.close()
        self.marks.close()
