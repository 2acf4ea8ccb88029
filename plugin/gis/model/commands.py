"""Import, open, start and export a model, from the first question to the last message."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog

from ...common.files import FilePath
from ...common.text import UnknownEncoding, doubtful_lines
from ...errors import FileError, PumpPlannerError
from ...hydraulics.checking import load_for_import, was_imported_with_errors
from ...locale.translation import tr
from ...network.blank import blank_network
from ...network.decoding import unknown_encoding_notice
from ...network.model import Network
from ...network.writer import encode_inp, write_inp
from ..compat import CRITICAL, INFO, SUCCESS, WARNING
from ..tasks import Task
from .dialogs import EncodingDialog, NewModelDialog, TargetDialog
from .geopackage import ImportCancelled, write_model
from .layers import ModelLayers
from .messages import confirm, tell, telling_errors
from .project_layers import layers_of
from .zoom import zoom_to

_FOLDER_SETTING = "pump_planner/last_folder"


class ModelCommands(QObject):
    """Each method asks for what it is not given, and reports errors on the message bar."""

    opened = pyqtSignal(ModelLayers)  # the receiver keeps the model, and closes it when done
    busy = pyqtSignal(bool)
    needs_repair = pyqtSignal()  # the model that was just opened has errors

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._tasks: list[Task] = []
        self._is_closed = False

    def import_inp(self, source: FilePath | None = None, encoding: str | None = None) -> None:
        """The file is read first, so that a bad one is refused before any further question."""
        source = source or self._ask_file(tr("Import an EPANET file"), _inp_filter())
        if not source:
            return
        path = Path(source)

        def failed(error: BaseException) -> None:
            if not isinstance(error, UnknownEncoding):
                self._report(error)
                return
            if encoding:
                tell(self._iface, str(error), WARNING)
            self._ask_encoding(path, error.sample)

        def read(task: Task) -> Network:
            network = load_for_import(path, encoding)
            if task.cancelled.is_set():
                raise ImportCancelled(tr("The import was cancelled."))
            return network

        title = tr("Reading {name}").format(name=path.name)
        self._start(title, read, partial(self._ask_target, path), failed)

    def create(
        self, network: Network, target: FilePath, crs: str | None = None, *, overwrite: bool = False
    ) -> None:
        """Write the network as a model, off the UI thread, and open it. Asks nothing."""
        path = Path(target).resolve()
        if layers_of(QgsProject.instance(), path):
            message = tr("{path} is open in this project. Remove its layers, or use another name.")
            self._report(FileError(message.format(path=path)))
            return

        def write(task: Task) -> None:
            progress, cancelled = task.setProgress, task.cancelled
            write_model(
                network, path, crs, overwrite=overwrite, progress=progress, cancelled=cancelled
            )

        def written(_: None) -> None:
            self.open_model(path)
            for notice in network.notices:
                tell(self._iface, notice, WARNING)
            if was_imported_with_errors(network):
                self.needs_repair.emit()

        self._start(tr("Writing {name}").format(name=path.name), write, written, self._report)

    def open_model(self, path: FilePath | None = None) -> None:
        path = path or self._ask_file(tr("Open a model"), tr("GeoPackage (*.gpkg)"))
        if not path:
            return
        project = QgsProject.instance()
        is_first = not project.mapLayers()
        with telling_errors(self._iface):
            model = ModelLayers(path)
            if is_first:
                project.setCrs(model.layer("junctions").crs())
            if not model.extent().isNull():
                zoom_to(self._iface.mapCanvas(), model.layer("junctions"), model.extent(), 1.2)
            self.opened.emit(model)

    def new_model(self) -> None:
        dialog = NewModelDialog(self._iface.mainWindow(), free_model_path())
        dialog.crs_box.setCrs(QgsProject.instance().crs())
        if dialog.exec():
            network = blank_network(dialog.flow_units.currentData(), dialog.headloss.currentData())
            self.create(network, dialog.target(), dialog.crs(), overwrite=dialog.overwrite)

    def export_inp(self, model: ModelLayers) -> None:
        """Write what is on the map now."""
        with telling_errors(self._iface):
            network = model.network()
            window, suggestion = (
                self._iface.mainWindow(),
                _free_name(model.path.with_suffix(".inp")),
            )
            name, _ = QFileDialog.getSaveFileName(
                window, tr("Export an EPANET file"), str(suggestion), tr("EPANET file (*.inp)")
            )
            if not name:
                return
            path = Path(name if name.lower().endswith(".inp") else name + ".inp")
            # The file dialog has asked only about the name as it was typed.
            question = tr("{path} already exists. Replace it?").format(path=path)
            if path != Path(name) and path.exists() and not confirm(window, question):
                return
            write_inp(network, path)
            tell(self._iface, tr("Exported {path}.").format(path=path), SUCCESS)

    def close(self) -> None:
        self._is_closed = True
        while self._tasks:
            self._tasks.pop().abandon()

    def _ask_encoding(self, source: Path, sample: bytes) -> None:
        dialog = EncodingDialog(self._iface.mainWindow(), sample)
        if dialog.exec():
            self.import_inp(source, dialog.encodings.currentData())

    def _ask_target(self, source: Path, network: Network) -> None:
        intro = tr("{name} has {nodes} nodes and {links} links.").format(
            name=source.name, nodes=len(list(network.nodes())), links=len(list(network.links()))
        )
        position = next((node.position for node in network.nodes() if node.position), None)
        if position:
            hint = tr(
                "An EPANET file does not name its coordinate system. Choose the one that it was "
                "drawn in, or none for a schematic. Its first node lies at x {x}, y {y}."
            )
            intro += "\n\n" + hint.format(x=position[0], y=position[1])
        title, suggestion = tr("Import an EPANET file"), _free_name(source.with_suffix(".gpkg"))
        dialog = TargetDialog(self._iface.mainWindow(), title, intro, suggestion)
        dialog.crs_box.setEnabled(position is not None)
        if unknown_encoding_notice() in network.notices:
            dialog.offer_encodings()
        if dialog.exec():
            self.create(network, dialog.target(), dialog.crs(), overwrite=dialog.overwrite)
        elif dialog.wants_encoding:
            self._ask_encoding(source, doubtful_lines(encode_inp(network)))

    def _ask_file(self, title: str, file_filter: str) -> str:
        window = self._iface.mainWindow()
        name, _ = QFileDialog.getOpenFileName(window, title, str(_folder()), file_filter)
        if name:
            QgsSettings().setValue(_FOLDER_SETTING, str(Path(name).parent))
        return name

    def _start(
        self,
        title: str,
        work: Callable[[Task], Any],
        on_result: Callable[[Any], None],
        on_error: Callable[[BaseException], None],
    ) -> None:
        def finish(callback: Callable[[Any], Any], outcome: Any) -> None:
            self._tasks.remove(task)
            self.busy.emit(bool(self._tasks))
            # Later, since QGIS deletes the task if a dialog runs an event loop inside `finished`.
            QTimer.singleShot(0, lambda: self._is_closed or callback(outcome))

        task = Task(title, work, partial(finish, on_result), partial(finish, on_error))
        self._tasks.append(task)
        self.busy.emit(True)
        task.start()

    def _report(self, error: BaseException) -> None:
        if not isinstance(error, PumpPlannerError):
            raise error
        tell(self._iface, str(error), INFO if isinstance(error, ImportCancelled) else CRITICAL)


def free_model_path() -> Path:
    return _free_name(_folder() / "model.gpkg")


def _inp_filter() -> str:
    return tr("EPANET file (*.inp *.INP);;All files (*)")


def _folder() -> Path:
    return Path(QgsSettings().value(_FOLDER_SETTING, str(Path.home())))


def _free_name(path: Path) -> Path:
    free, number = path, 1
    while free.exists():
        number += 1
        free = path.with_name(f"{path.stem}-{number}{path.suffix}")
    return free
