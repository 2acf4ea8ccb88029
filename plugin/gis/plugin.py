"""What QGIS loads: a button for the panel, and the algorithms. It needs only QGIS itself."""

from __future__ import annotations

import sys
from typing import Any

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QPushButton

from ..common.files import resource
from ..locale.languages import use_language
from ..locale.numerals import Marks, use_marks
from ..locale.translation import tr
from .compat import CRITICAL, SUCCESS, WARNING, QAction
from .install.dialog import InstallDialog
from .install.packages import (
    leave_package_folder,
    missing_message,
    missing_packages,
    use_package_folder,
)
from .locale_numbers import follow_qgis_numbers
from .model.messages import tell
from .model.project_layers import mark_models_open, model_paths
from .processing.provider import Provider

_NAME = "Pump Planner"
_PACKAGE = __name__.partition(".")[0]


class PumpPlannerPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self._offer: Any = None
        self.action: Any = None
        self.install_action: Any = None
        self.install_dialog: InstallDialog | None = None
        self.panel: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process calls; there is no window then."""
        if self._provider is None:
            use_language(QgsApplication.locale())
            follow_qgis_numbers()
            use_package_folder()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        window = self._iface.mainWindow()
        self.action = QAction(QIcon(str(resource("icon.svg"))), _NAME, window)
        self.action.setObjectName("pumpPlannerAction")
        self.action.triggered.connect(self.show_panel)
        self.install_action = QAction(tr("Install packages…"), window)
        self.install_action.triggered.connect(self.show_installer)
        self._iface.addToolBarIcon(self.action)
        for action in (self.action, self.install_action):
            self._iface.addPluginToMenu(_NAME, action)
        self._iface.projectRead.connect(self._resume)
        QgsProject.instance().layersAdded.connect(self._mark_open)
        self._mark_open()
        if missing := missing_packages():
            self._offer_to_install(missing)
        self._resume()

    def unload(self) -> None:
        if self.action is not None:
            self._remove_gui()
        if self._provider is not None and not sip.isdeleted(self._provider):
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = None
        leave_package_folder()
        use_language("en")
        use_marks(Marks())
        if qgis.utils.plugins.get(_PACKAGE) is self:
            _let_go_of_modules()

    def show_panel(self) -> None:
        use_package_folder()  # packages may have been put there by hand
        if missing_packages():
            self.show_installer()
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

    def show_installer(self) -> None:
        if self.install_dialog is None:
            self.install_dialog = InstallDialog(self._iface.mainWindow())
            self.install_dialog.installed.connect(self._welcome)
        self.install_dialog.refresh()
        self.install_dialog.show()
        self.install_dialog.raise_()

    def _offer_to_install(self, missing: list[str]) -> None:
        bar, button = self._iface.messageBar(), QPushButton(tr("Install…"))
        button.clicked.connect(self.show_installer)
        self._offer = bar.createMessage(_NAME, missing_message(missing))
        self._offer.layout().addWidget(button)
        bar.pushWidget(self._offer, WARNING, 0)

    def _withdraw_offer(self) -> None:
        bar = self._iface.messageBar()
        if self._offer in bar.items():
            bar.popWidget(self._offer)
        self._offer = None

    def _welcome(self, text: str) -> None:
        self._withdraw_offer()
        tell(self._iface, text, SUCCESS)
        self.show_panel()

    def _remove_gui(self) -> None:
        self._iface.projectRead.disconnect(self._resume)
        QgsProject.instance().layersAdded.disconnect(self._mark_open)
        self._withdraw_offer()
        if self.install_dialog is not None:
            self.install_dialog.shut_down()
            self.install_dialog.deleteLater()
        if self.panel is not None:
            self.panel.shut_down()
            self._iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
        self._iface.removeToolBarIcon(self.action)
        for action in (self.action, self.install_action):
            self._iface.removePluginMenu(_NAME, action)
            action.deleteLater()
        self.action = self.install_action = self.install_dialog = self.panel = None

    def _mark_open(self) -> None:
        mark_models_open()

    def _resume(self) -> None:
        """A project with a model brings back the panel, its study and its plan."""
        if not missing_packages() and model_paths(QgsProject.instance()):
            self.show_panel()


def _let_go_of_modules() -> None:
    """QGIS unloads only the modules that an import statement has named, and this is not one.

    Left behind, it would set the language and the number marks in the old copies of the others,
    and after an update it would still be the old code.
    """
    for name in [name for name in sys.modules if name.startswith(f"{_PACKAGE}.")]:
        del sys.modules[name]
