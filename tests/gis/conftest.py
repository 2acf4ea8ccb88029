import gc
import shutil
import sys
import time

import pytest
from network.stock import SAMPLE
from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QLocale, QTimer
from qgis.PyQt.QtWidgets import QApplication, QMainWindow

from pump_planner.gis.model.geopackage import write_model
from pump_planner.gis.model.layers import ModelLayers
from pump_planner.network.reader import read_inp

QLocale.setDefault(QLocale.c())  # Qt has read the developer's own by now


class Interface:
    """The parts of QGIS's window that a model works with, as real widgets."""

    def __init__(self):
        self._window = QMainWindow()
        self._canvas, self._bar = QgsMapCanvas(self._window), QgsMessageBar(self._window)
        self._canvas.freeze(True)
        self.active_layer = None

    def mainWindow(self):
        return self._window

    def mapCanvas(self):
        return self._canvas

    def messageBar(self):
        return self._bar

    def setActiveLayer(self, layer):
        self.active_layer = layer

    def messages(self):
        return " | ".join(item.text() for item in self._bar.items())

    def wait_until(self, is_done):
        give_up = time.monotonic() + 60
        while not is_done():
            assert time.monotonic() < give_up, self.messages()
            QCoreApplication.processEvents()
            time.sleep(0.002)

    def answer(self, *replies):
        """Have each reply fill in and close the next dialog that opens."""

        def reply():
            dialog = QApplication.activeModalWidget()
            if dialog is None:
                self.answer(*replies)
                return
            if replies[1:]:
                self.answer(*replies[1:])
            try:
                replies[0](dialog)
            finally:
                if dialog.isVisible():
                    dialog.reject()

        timer = QTimer(self._window, singleShot=True, timeout=reply)
        timer.start(1)


@pytest.fixture(scope="session", autouse=True)
def _projects_go_before_qgis(qgis_app):
    """A project that is deleted after QGIS has exited crashes QGIS 3.40."""
    yield
    gc.collect()
    for project in [found for found in gc.get_objects() if type(found) is QgsProject]:
        if not sip.isdeleted(project) and sip.ispyowned(project):
            sip.delete(project)


@pytest.fixture
def iface(qgis_app, monkeypatch):
    """A window on an empty project. An exception in a Qt slot fails the test."""
    escaped = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: escaped.append(error))
    QgsProject.instance().clear()
    iface = Interface()
    yield iface
    QgsProject.instance().clear()
    iface.mainWindow().deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if escaped:
        raise escaped[0]


@pytest.fixture(scope="session")
def _sample_geopackage(qgis_app, tmp_path_factory):
    path = tmp_path_factory.mktemp("sample") / "vila.gpkg"
    write_model(read_inp(SAMPLE), path, "EPSG:31983")
    return path


@pytest.fixture
def sample_model(iface, _sample_geopackage, tmp_path):
    """tests/data/every-section.inp as layers, in UTM metres."""
    model = ModelLayers(shutil.copy(_sample_geopackage, tmp_path / "vila são joão.gpkg"))
    yield model
    model.close()
