"""Keeps the map in step with the session: the marks on decisions, and the result layers."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from ...locale.translation import tr
from ..lookup import find
from ..map_tools.marks import DecisionMarks
from ..model.connections import Connections
from ..result_layers.layers import mark_stale, remove_result, result_layers, show_result
from ..session.session import Session
from .picking import key_of


class MapLink:
    def __init__(self, session: Session) -> None:
        self._session = session
        canvas = session.iface.mapCanvas()
        self.marks = DecisionMarks(canvas)
        self._leaving: list[QgsVectorLayer] = []
        self._clearing = QTimer()
        self._clearing.setSingleShot(True)
        self._clearing.timeout.connect(self._clear)
        self._connections = Connections()
        for signal in (session.study_changed, session.map_changed, canvas.destinationCrsChanged):
            self._connections.add(signal, self._mark)
        self._connections.add(session.result_changed, self._show_result)
        self._connections.add(session.view.theme_changed, self._show_result)
        self._connections.add(session.staleness_changed, self._show_staleness)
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
        if result is not None:
            crs = self._session.open_model.layer("junctions").crs()
            title = result.name
            if result.subject.is_rules:
                title = tr("A usual day: {name}").format(name=title)
            show_result(project, result.map_data, crs, title, self._session.view.theme)
            self._show_staleness()
        else:
            # Later: the project may be in the middle of removing layers itself.
            self._leaving = list(result_layers(project).values())
            self._clearing.start(0)

    def _clear(self) -> None:
        # If they are gone, another project may be half loaded by now, with a result of its own.
        if not all(map(sip.isdeleted, self._leaving)):
            remove_result(QgsProject.instance())

    def _show_staleness(self) -> None:
        mark_stale(QgsProject.instance(), self._session.is_stale)

    def _close(self) -> None:
        self._clearing.stop()
        self._connections.close()
        self.marks.close()
