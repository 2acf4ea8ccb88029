"""Asks for consent to install, shows the work, and on failure the cause and the manual way."""

from __future__ import annotations

import sys
import sysconfig
from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QPlainTextEdit,
    QProgressBar,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from ...errors import PumpPlannerError
from ...hydraulics.engine import load_engine
from ...locale.translation import tr
from ..help.window import with_help
from ..model.dialogs import note
from ..tasks import Task
from .installer import Installer
from .interpreter import InstallCancelled
from .packages import (
    missing_message,
    missing_packages,
    package_folder,
    use_package_folder,
    without_wntr_message,
)
from .recipe import recipe


class InstallDialog(QDialog):
    """Not modal: QGIS stays usable, and closing the window does not stop the work."""

    installed = pyqtSignal(str)  # what to tell the user
    _logged = pyqtSignal(str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._task: Task | None = None
        self.setWindowTitle(tr("Install packages for Pump Planner"))
        self.intro, self.status, self.advice = note(), note(), note()
        for label in (self.intro, self.status):
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.status.setStyleSheet("font-weight: bold")
        self.from_index = QRadioButton(tr("Download from the internet (PyPI)"))
        self.from_index.setChecked(True)
        offline = tr("Take from a folder of wheels (.whl files for Python {version} on {system})")
        version = "{}.{}".format(*sys.version_info)
        self.from_folder = QRadioButton(
            offline.format(version=version, system=sysconfig.get_platform())
        )
        self.wheels = QgsFileWidget()
        self.wheels.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.from_folder.toggled.connect(self._show_state)
        self.busy = QProgressBar()
        self.busy.setRange(0, 0)
        self.log, self.commands = QPlainTextEdit(), QPlainTextEdit()
        for box in (self.log, self.commands):
            box.setReadOnly(True)
            box.setFixedHeight(6 * self.fontMetrics().height())
        self._logged.connect(self.log.appendPlainText)

        buttons = with_help(QDialogButtonBox(QDialogButtonBox.StandardButton.Close))
        action = QDialogButtonBox.ButtonRole.ActionRole
        self.copy_button = buttons.addButton(tr("Copy the commands"), action)
        self.install_button = buttons.addButton(tr("Install"), action)
        self.stop_button = buttons.addButton(tr("Stop"), action)
        self.install_button.setDefault(True)
        self.copy_button.clicked.connect(
            lambda: QApplication.clipboard().setText(self.commands.toPlainText())
        )
        self.install_button.clicked.connect(self._install)
        self.stop_button.clicked.connect(lambda: self._task and self._task.cancel())
        buttons.rejected.connect(self.reject)

        layout = QVBoxLayout(self)
        for widget in (self.intro, self.from_index, self.from_folder, self.wheels, self.status):
            layout.addWidget(widget)
        for widget in (self.busy, self.log, self.advice, self.commands):
            layout.addWidget(widget)
        layout.addStretch(1)
        layout.addWidget(buttons)
        self.resize(44 * self.fontMetrics().height(), 0)
        self.refresh()

    @property
    def is_running(self) -> bool:
        return self._task is not None

    def refresh(self) -> None:
        """Look again at what is missing; the user may have installed it by hand."""
        if self.is_running:
            return
        use_package_folder()
        self._recipe = recipe()
        where = tr(
            "It all goes into the plugin's own folder. QGIS and its packages stay as they are, "
            "and no administrator rights are needed."
        )
        if missing_packages():
            lines = [missing_message(self._recipe.names)]
            lines += [tr("EPANET 2.3 is added too, where possible.")] * bool(self._recipe.engines)
        elif self._recipe.for_wntr:
            lines = [missing_message(self._recipe.names), without_wntr_message()]
        elif self._recipe.engines:
            lines = [tr("Pump Planner has all that it needs. EPANET 2.3 can be added.")]
        else:
            lines = [tr("Pump Planner has all that it needs.")]
        text = " ".join(lines)
        self.intro.setText(f"{text}\n\n{where}\n{package_folder()}\n" if self._has_work else text)
        self._show_state()

    def shut_down(self) -> None:
        if self._task is not None:
            self._task.abandon()
        self.close()

    @property
    def _has_work(self) -> bool:
        return bool(self._recipe.steps or self._recipe.for_wntr or self._recipe.engines)

    def _install(self) -> None:
        wheels = Path(self.wheels.filePath()).absolute() if self.from_folder.isChecked() else None
        self.log.clear()
        self.commands.clear()
        if wheels and not (self.wheels.filePath() and any(wheels.glob("*.whl"))):
            self._say(tr("Choose a folder that holds .whl files."))
            return
        proxy = proxy_environment(QgsNetworkAccessManager.instance().fallbackProxy())
        self._installer = installer = Installer(
            self._recipe, package_folder(), wheels, proxy, self._logged.emit
        )
        self._task = Task(
            self.windowTitle(), lambda task: installer.run(task.cancelled), self._finish, self._fail
        ).start()
        self._say(tr("Installing. You can go on working in QGIS."))

    def _finish(self, left_out: str) -> None:
        self._task = None
        self.refresh()
        if missing := missing_packages():
            self._say(missing_message(missing) + " " + tr("Restart QGIS, and try again."))
            return
        try:
            text = tr("Pump Planner is ready, with {engine}.").format(engine=load_engine().name)
        except PumpPlannerError as error:
            self._fail(error)
            return
        text = f"{text} {left_out}".strip()
        self._say(text)
        self.setVisible(bool(left_out))
        self.installed.emit(text)

    def _fail(self, error: BaseException) -> None:
        self._task = None
        if isinstance(error, InstallCancelled):
            self._say(str(error))
            return
        if sys.platform == "win32":
            advice = tr(
                "To install by hand, open the OSGeo4W Shell from the Start menu, run these "
                "commands, and restart QGIS:"
            )
        else:
            advice = tr("To install by hand, run these commands in a terminal, and restart QGIS:")
        self.advice.setText(advice)
        self.commands.setPlainText(self._installer.manual_commands())
        self._say(tr("The installation failed. {cause}").format(cause=error))
        self.show()
        if not isinstance(error, PumpPlannerError):
            raise error  # a bug: QGIS shows its traceback

    def _say(self, text: str) -> None:
        self.status.setText(text)
        self._show_state()

    def _show_state(self) -> None:
        can_start = self._has_work and not self.is_running
        for widget in (self.from_index, self.from_folder, self.install_button):
            widget.setEnabled(can_start)
        self.wheels.setEnabled(can_start and self.from_folder.isChecked())
        self.status.setVisible(bool(self.status.text()))
        self.busy.setVisible(self.is_running)
        self.stop_button.setVisible(self.is_running)
        self.log.setVisible(self.is_running or bool(self.log.toPlainText()))
        for widget in (self.advice, self.commands, self.copy_button):
            widget.setVisible(bool(self.commands.toPlainText()))
        # A window does not grow by itself for labels that wrap.
        self.resize(self.width(), self.layout().totalHeightForWidth(self.width()))
        if self.isVisible():
            below = self.frameGeometry().bottom() - self.screen().availableGeometry().bottom()
            self.move(self.x(), self.y() - max(below, 0))


def proxy_environment(proxy: QNetworkProxy) -> dict[str, str]:
    """QGIS's proxy, for pip. Not as an argument, where others could read the password."""
    kinds = QNetworkProxy.ProxyType
    if proxy.type() not in (kinds.HttpProxy, kinds.HttpCachingProxy) or not proxy.hostName():
        return {}
    user, password = quote(proxy.user(), safe=""), quote(proxy.password(), safe="")
    login = f"{user}:{password}@" if user else ""
    address = f"http://{login}{proxy.hostName()}:{proxy.port()}"
    return {"http_proxy": address, "https_proxy": address}
