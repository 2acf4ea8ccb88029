"""What QGIS loads: a button that opens the panel. It needs no package beyond QGIS itself."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QTranslator
from qgis.PyQt.QtGui import QIcon

from ..files import resource
from ..translation import tr, use_translator
from .compat import CRITICAL, QAction
from .model.messages import tell
from .requirements import installation_advice, missing_packages

_NAME = "Pump Planner"


class PumpPlannerPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._translator = QTranslator()
        self.action: Any = None
        self.panel: Any = None

    def initGui(self) -> None:
        self._install_translator()
        self.action = QAction(QIcon(str(resource("icon.svg"))), _NAME, self._iface.mainWindow())
        self.action.setObjectName("pumpPlannerAction")
        self.action.triggered.connect(self.show_panel)
        self._iface.addToolBarIcon(self.action)
        self._iface.addPluginToMenu(_NAME, self.action)
        self._iface.projectRead.connect(self._resume)
        missing = missing_packages()
        if missing:
            tell(self._iface, installation_advice(missing), CRITICAL)
        self._resume()

    def unload(self) -> None:
        self._iface.projectRead.disconnect(self._resume)
        if self.panel is not None:
            self.panel.shut_down()
            self._iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
        self._iface.removeToolBarIcon(self.action)
        self._iface.removePluginMenu(_NAME, self.action)
        self.action.deleteLater()
        self.action = self.panel = None
        QCoreApplication.removeTranslator(self._translator)
        use_translator(str)

    def show_panel(self) -> None:
        missing = missing_packages()
        if missing:
            tell(self._iface, installation_advice(missing), CRITICAL)
            return
        if self.panel is None:
            try:
                # Only now, so that QGIS starts without waiting for scipy and matplotlib.
                from .panel.dock import Panel
            except ImportError as error:
                message = tr("A Python package that Pump Planner needs does not load: {cause}")
                tell(self._iface, message.format(cause=error), CRITICAL)
                return
            self.panel = Panel(self._iface)
            self.panel.dock_in(self._iface)
        self.panel.setUserVisible(True)
        self.panel.session.take_up_project()

    def _resume(self) -> None:
        """A project with a model brings back the panel, its study and its plan."""
        if not missing_packages() and QgsProject.instance().mapLayers():
            from .model.project_layers import model_paths

            if model_paths(QgsProject.instance()):
                self.show_panel()

    def _install_translator(self) -> None:
        package = Path(__file__).resolve().parent.parent
        for folder in (package / "i18n", package.parent / "i18n"):
            # Qt falls back from pt_BR to pt by itself.
            if self._translator.load(f"pump_planner_{QgsApplication.locale()}", str(folder)):
                QCoreApplication.installTranslator(self._translator)
                break
        use_translator(lambda text: QCoreApplication.translate("PumpPlanner", text))
