"""What the scripts that run inside the QGIS desktop share: installing the zip, and stepping on."""

import json
import os
import sys
import traceback
from pathlib import Path

import pyplugin_installer
import qgis.utils
from hands import screenshot, until
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction, QDockWidget
from qgis.utils import iface

FOLDER = Path(os.environ["PUMP_PLANNER_WALK"])
NAME = "pump_planner"
window, canvas, project = iface.mainWindow(), iface.mapCanvas(), QgsProject.instance()
seen = {"errors": [], "sizes": {}, "scrolled_pages": []}


def panel():
    return qgis.utils.plugins[NAME].panel


def look_at_page(name):
    yield from [None] * 15  # turns of the event loop, in which Qt lays the page out
    yield from screenshot(name)
    area = panel().tabs.currentWidget()
    if area.horizontalScrollBar().isVisible() or area.verticalScrollBar().isVisible():
        seen["scrolled_pages"].append(name)


def install():
    window.setGeometry(0, 0, 1366, 700)  # what the title bar and the task bar leave
    window.findChild(QDockWidget, "Browser").hide()
    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "pump_planner.zip"))
    yield from until(lambda: NAME in qgis.utils.plugins)
    iface.messageBar().clearWidgets()
    window.findChild(QAction, "pumpPlannerAction").trigger()


def note_error(*error):
    seen["errors"].append("".join(traceback.format_exception(*error)))


def advance(steps):
    finished = True
    try:
        finished = next(steps, True) or bool(seen["errors"])
    except Exception:  # noqa: BLE001 - the test that started QGIS fails with it
        note_error(*sys.exc_info())
    if not finished:
        QTimer.singleShot(15, lambda: advance(steps))
        return
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    if seen["errors"]:
        os._exit(1)  # a dialog may be open, and would keep QGIS from closing
    project.setDirty(False)
    iface.actionExit().trigger()


def start(steps):
    sys.excepthook = note_error
    QTimer.singleShot(0, lambda: advance(steps))
