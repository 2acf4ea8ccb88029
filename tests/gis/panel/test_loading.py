"""The plugin without its packages, and the demo."""

import subprocess
import sys

from qgis.core import QgsProject

from pump_planner.gis.results.layers import result_layers
from pump_planner.operation.plan import read_plan

WITHOUT_PACKAGES = """
import sys
from qgis.core import QgsApplication
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QMainWindow

sys.modules.update(wntr=None, scipy=None)  # how Python marks a module as not importable
application = QgsApplication([], True)
window, bar = QMainWindow(), QgsMessageBar()

class Desk(QObject):
    projectRead = pyqtSignal()
    def mainWindow(self): return window
    def messageBar(self): return bar
    def addToolBarIcon(self, action): window.addAction(action)
    def addPluginToMenu(self, name, action): window.menuBar().addMenu(name).addAction(action)

import pump_planner
plugin = pump_planner.classFactory(Desk())
plugin.initGui()
bar.clearWidgets()
window.actions()[0].trigger()
print(plugin.panel, bar.currentItem().text(), flush=True)
"""


def python(*arguments):
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_without_its_packages_the_plugin_loads_and_names_them():
    said = python("-c", WITHOUT_PACKAGES)
    assert said.startswith("None These Python packages are missing: scipy, wntr.")
    assert "pip install scipy wntr numpy==" in said


def test_the_demo_runs_twice_and_its_project_reopens_after_a_move(planner, tmp_path):
    for evaluations in ("2", "150"):
        arguments = (str(tmp_path / "demo"), "--max-evaluations", evaluations)
        printed = python("-m", "pump_planner.gis.demo", *arguments)
    assert "Saving: " in printed
    folder = (tmp_path / "demo").rename(tmp_path / "moved")
    assert (folder / "demo.png").stat().st_size > 20_000
    project = QgsProject.instance()
    assert project.read(str(folder / "demo.qgz"))
    assert all(layer.isValid() and layer.featureCount() for layer in project.mapLayers().values())
    assert result_layers(project)["pressure"].temporalProperties().isActive()
    planner.session.take_up_project()
    planner.wait()
    assert planner.session.result.plan.cost == read_plan(folder / "plan.json").cost
    assert not planner.session.is_stale and len(project.mapLayers()) == 8
