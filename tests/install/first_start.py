"""A user's first start, run by a Python without wntr. Prints what was seen, as JSON.

Each argument is one try in the dialog: "index", "stop", or a folder of wheels.
"""

import json
import os
import sys
import time
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QCoreApplication, pyqtSignal
from qgis.PyQt.QtWidgets import QMainWindow, QPushButton


class Window(QMainWindow):
    """What the plugin uses of QGIS's window."""

    projectRead = pyqtSignal()
    currentLayerChanged = pyqtSignal(object)

    def __init__(self):
        super().__init__()
        self.bar, self.canvas = QgsMessageBar(self), QgsMapCanvas(self)

    def mainWindow(self):
        return self

    def messageBar(self):
        return self.bar

    def mapCanvas(self):
        return self.canvas

    def addToolBarIcon(self, action):
        self.addAction(action)

    def addPluginToMenu(self, name, action):
        self.menuBar().addAction(action)


def attempt(dialog, how):
    is_folder = how not in ("index", "stop")
    (dialog.from_folder if is_folder else dialog.from_index).setChecked(True)
    dialog.wheels.setFilePath(how if is_folder else "")
    dialog.install_button.click()
    in_background = dialog.is_running
    if how == "stop":
        dialog.stop_button.click()
    while dialog.is_running:
        QCoreApplication.processEvents()
        time.sleep(0.01)
    return {
        "in_background": in_background,
        "status": dialog.status.text(),
        "commands": dialog.commands.toPlainText() if dialog.commands.isVisible() else "",
        "files": sorted(path.name for path in profile.glob("pump_planner/*/*")),
        "has_panel": plugin.panel is not None,
    }


os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(Path.cwd())  # QGIS 3.40 ignores the argument below
application = QgsApplication([], True, "profiles/default")
application.initQgis()
profile = Path(QgsApplication.qgisSettingsDirPath()).absolute()
sys.path.insert(0, str(profile / "python" / "plugins"))
window = Window()
plugin = __import__("pump_planner").classFactory(window)
plugin.initGui()
seen = {"loaded": [name for name in ("scipy", "matplotlib") if name in sys.modules]}
seen["offer"] = [item.text() for item in window.bar.items()]
if seen["offer"]:
    feedback = QgsProcessingFeedback()
    size = application.processingRegistry().algorithmById("pumpplanner:size")
    size.run({"OUTPUT": "sized"}, QgsProcessingContext(), feedback)
    seen["processing"] = feedback.textLog()
    window.bar.currentItem().findChild(QPushButton).click()
    seen["intro"] = plugin.install_dialog.intro.text()
    seen["written_before_consent"] = (profile / "pump_planner").exists()
    seen["tries"] = [attempt(plugin.install_dialog, how) for how in sys.argv[1:]]
seen["left_on_bar"] = [item.text() for item in window.bar.items()]
if plugin.panel or not seen["offer"]:
    import numpy as np

    from pump_planner import api
    from pump_planner.hydraulics.engine import load_engine

    network = api.load_network(api.example_network_path())
    seen["cost"] = api.simulate(network).cost
    if not seen["offer"]:
        study = api.Study(search=api.SearchOptions(method="dds", max_evaluations=5))
        seen["notices"] = api.optimize(network, study).notices
    seen.update(engine=load_engine().name, library=load_engine().library._name, numpy=np.__file__)
print(json.dumps(seen), flush=True)
os._exit(0)  # QGIS's own shutdown is not what is tested
