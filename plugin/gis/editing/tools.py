"""The editing commands of one model."""

from __future__ import annotations

import copy
from functools import partial
from typing import Any, Callable

from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QDialog, QFormLayout

from ...errors import NetworkError
from ...locale.translation import tr
from ...network.references import CURVE, PATTERN
from ...network.units import M_PER_FT
from ..compat import RASTER_LAYERS, SUCCESS, QAction
from ..model.dialogs import choice, note, ok_cancel
from ..model.layers import ModelLayers
from ..model.messages import confirm, tell, telling_errors
from ..model.schema import KINDS
from ..model.stored import renamed
from . import commands
from .check import CheckDialog
from .series_dialog import SeriesDialog
from .settings_check import new_faults
from .settings_dialog import SettingsDialog
from .settings_undo import SettingsUndo
from .topology import Topology


class EditingTools:
    """While it is open, edits made with QGIS's own tools keep the network connected."""

    def __init__(self, iface: Any, model: ModelLayers) -> None:
        self._iface, self._model = iface, model
        self.topology = Topology(iface, model)
        self._undo = SettingsUndo(iface, model, self.topology.history)
        self.check_dialog: CheckDialog | None = None
        self._actions = [
            self._action("check", tr("Check network"), self.check),
            self._action("series", tr("Patterns and curves…"), self._edit_series),
            self._action("settings", tr("Controls, rules and options…"), self._edit_settings),
            self._action("reverse", tr("Reverse selected links"), self._reverse),
            self._action("lengths", tr("Recompute pipe lengths…"), self._recompute_lengths),
            self._action("elevations", tr("Elevations from a raster…"), self._take_elevations),
            self._action("save", tr("Save edits in all layers"), self._save),
        ]
        model.removed.connect(self.close)

    def actions(self) -> list[QAction]:
        return list(self._actions)

    def close(self) -> None:
        if not self._actions:
            return
        self._model.removed.disconnect(self.close)
        self.topology.close()
        self._undo.close()
        while self._actions:
            action = self._actions.pop()
            action.setEnabled(False)
            action.deleteLater()
        if self.check_dialog is not None:
            self.check_dialog.close()
            self.check_dialog.deleteLater()
            self.check_dialog = None

    def _action(self, name: str, title: str, command: Callable[[], None]) -> QAction:
        def run() -> None:
            with telling_errors(self._iface):
                command()

        action = QAction(title, self._iface.mainWindow())
        action.setObjectName(name)
        action.triggered.connect(run)
        return action

    def check(self) -> None:
        if self.check_dialog is None:
            self.check_dialog = CheckDialog(self._iface, self._model)
        self.check_dialog.check()
        self.check_dialog.show()
        self.check_dialog.raise_()

    def _edit_series(self) -> None:
        before, elements = self._model.settings(), (row[2] for row in self._model.elements())
        dialog = SeriesDialog(self._iface.mainWindow(), copy.deepcopy(before), elements)
        if _run(dialog):
            renames = {kind: dialog.renames(kind) for kind in (PATTERN, CURVE)}
            after = renamed(dialog.settings, renames)
            self._undo.store(tr("Change patterns and curves"), before, after, renames)

    def _edit_settings(self) -> None:
        before, validate = self._model.settings(), partial(new_faults, self._model)
        dialog = SettingsDialog(self._iface.mainWindow(), copy.deepcopy(before), validate)
        if _run(dialog):
            self._undo.store(tr("Change controls, rules and options"), before, dialog.settings, {})

    def _reverse(self) -> None:
        tell(self._iface, commands.reverse_links(self.topology), SUCCESS)

    def _recompute_lengths(self) -> None:
        pipes = commands.selected(self.topology, ["pipes"])
        question = tr("Replace the lengths of the {count} selected pipes with those on the map?")
        if not pipes:
            pipes = commands.everything(self.topology, ["pipes"])
            question = tr("Replace the lengths of all {count} pipes with those on the map?")
        question = question.format(count=len(pipes))
        if not self._model.layer("pipes").crs().isValid():
            question += "\n\n" + tr("This model has no CRS. Go on only if it is drawn to scale.")
        if confirm(self._iface.mainWindow(), question):
            tell(self._iface, commands.recompute_lengths(self.topology, pipes), SUCCESS)

    def _take_elevations(self) -> None:
        rasters = QgsMapLayerComboBox()
        rasters.setFilters(RASTER_LAYERS)
        rasters.setExcludedProviders(["wms", "arcgismapserver"])  # pictures, not heights
        if not rasters.count():
            raise NetworkError(tr("Add an elevation raster to the project first."))
        nodes = commands.selected(self.topology, ["junctions", "tanks"])
        scope = tr("This sets the elevation of the {count} selected junctions and tanks.")
        if not nodes:
            nodes = commands.everything(self.topology, ["junctions"])
            scope = tr("This sets the elevation of all {count} junctions. Tanks must be selected.")
        units = choice({"m": tr("metres"), "ft": tr("feet")})
        dialog = QDialog(self._iface.mainWindow())
        dialog.setObjectName("rasterElevations")
        dialog.setWindowTitle(tr("Elevations from a raster"))
        form = QFormLayout(dialog)
        form.addRow(note(scope.format(count=len(nodes))))
        form.addRow(tr("Raster"), rasters)
        form.addRow(tr("Its values are in"), units)
        form.addRow(ok_cancel(dialog))
        if _run(dialog):
            factor = M_PER_FT if units.currentData() == "ft" else 1.0
            done = commands.take_elevations(self.topology, nodes, rasters.currentLayer(), factor)
            tell(self._iface, done, SUCCESS)

    def _save(self) -> None:
        for kind in KINDS:
            if self._model.layer(kind).isModified():
                self.topology.history.save(kind)


def _run(dialog: QDialog) -> bool:
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted
