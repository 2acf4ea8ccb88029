"""Step 1: get a model onto the map, and edit or export it."""

from __future__ import annotations

import html
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QGroupBox, QMenu, QProgressBar, QPushButton, QWidget

from ...locale.numerals import fixed
from ...locale.translation import tr
from ..building.tools import BuildingTools
from ..design import DesignTools
from ..editing import EditingTools
from ..editing.history import History
from ..model.connections import Connections
from ..model.dialogs import note
from ..model.example_town import fresh_example
from ..model.layers import ModelLayers
from ..model.messages import telling_errors
from ..model.project_layers import layer_title
from ..model.schema import KINDS
from ..session.session import Session
from ..sizing import SizingTools
from ..widgets.parts import button, main_button, narrow_combo, row, stack


class ModelPage(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, commands = session, session.commands
        self._tools: EditingTools | None = None
        self.import_button = main_button(
            tr("Import an EPANET file…"), commands.import_inp, "/mActionAddOgrLayer.svg"
        )
        self.example_button = main_button(
            tr("Try the example town"), self._open_example, "/mIconQgsProjectFile.svg"
        )
        self.building = BuildingTools(session)
        self.more_button = QPushButton(tr("Other ways to start"))
        self.more_button.setMenu(menu := QMenu(self.more_button))
        for text, command in (
            (tr("Open a model…"), commands.open_model),
            (tr("Build a model from layers…"), self.building.build),
            (tr("Start an empty model…"), commands.new_model),
        ):
            menu.addAction(text).triggered.connect(lambda _=False, run=command: run())
        self.busy_bar = QProgressBar()
        self.busy_bar.setRange(0, 0)
        self.busy_bar.hide()
        self.models, self._contents = narrow_combo(), note()
        self.edit_button = QPushButton(tr("Edit and check"))
        self.edit_button.setMenu(QMenu(self.edit_button))
        export = button(tr("Export as INP…"), lambda: commands.export_inp(session.open_model))
        self._commands = row(self.edit_button, export)
        self.layers_button = QPushButton(tr("Your layers and customers"))
        self.layers_button.setMenu(QMenu(self.layers_button))
        self.layers_button.menu().addActions(self.building.actions)
        self._current = QGroupBox(tr("Model in this project"))
        stack(self._current, self.models, self._contents, self._commands, self.layers_button)
        intro = tr(
            "Pump Planner finds a cheaper way to run your pumps within your limits. "
            "Start with your EPANET model, or try the example."
        )
        self._intro = note(intro)
        starts = (self.import_button, self.example_button, self.more_button, self.busy_bar)
        self.sizing, self.design = SizingTools(session), DesignTools(session, self._history)
        tip = tr("Choose pipes, tanks and pumps for your model")
        self.design_button = button(tr("Design the network…"), self.design.show, tip=tip)
        tip = tr("A calculator for one pump, one main and one tank. It needs no model.")
        self.sizing_button = button(
            tr("Size a main and a tank…"), self.sizing.show_calculator, tip=tip
        )
        works = (self.design_button, self.sizing_button)
        stack(self, self._intro, *starts, self._current, None, *works)

        self._listing = QTimer(self)  # once for a burst of layers, and after QGIS is done with them
        self._listing.setSingleShot(True)
        self._listing.timeout.connect(self._refresh)
        self._connections, project = Connections(), QgsProject.instance()
        for signal in (project.layersAdded, project.layersRemoved, session.map_changed):
            self._connections.add(signal, lambda *_: self._listing.start(0))
        self.models.activated.connect(self._switch)
        commands.busy.connect(self.busy_bar.setVisible)
        commands.needs_repair.connect(self._check)
        session.model_changed.connect(self._follow_model)
        session.closing.connect(self._close)
        self._refresh()

    def _open_example(self) -> None:
        with telling_errors(self._session.iface):
            self._session.commands.open_model(fresh_example())

    def _history(self) -> History:
        if self._tools is None:
            raise ValueError("no model")
        return self._tools.topology.history

    def _check(self) -> None:
        if self._tools is not None:
            self._tools.check()

    def _switch(self, place: int) -> None:
        path, model = Path(self.models.itemData(place)), self._session.model
        if model is None or path != model.path:
            self._session.commands.open_model(path)

    def _follow_model(self) -> None:
        self._close_tools()
        if self._session.model is not None:
            self._tools = EditingTools(self._session.iface, self._session.model)
            self.edit_button.menu().addActions(self._tools.actions())
        self._listing.start(0)

    def _refresh(self) -> None:
        model = self._session.model
        self.models.clear()
        for path in ModelLayers.paths_in():
            self.models.addItem(path.name, str(path))
        self.models.setCurrentIndex(self.models.findData(str(model.path)) if model else -1)
        self.models.setToolTip(f"<p>{html.escape(str(model.path))}</p>" if model else "")
        self._current.setVisible(self.models.count() > 0)
        self._intro.setVisible(model is None)
        self._commands.setEnabled(model is not None)
        self.layers_button.setEnabled(model is not None)
        if model is None:
            self._contents.setText(tr("Choose a model to work on."))
            return
        counts = (f"{layer_title(k)}: {fixed(model.layer(k).featureCount(), 0)}" for k in KINDS)
        hint = tr("Edit the layers with QGIS's digitising tools. Runs use what is on the map.")
        self._contents.setText(" · ".join(counts) + "\n\n" + hint)

    def _close_tools(self) -> None:
        self.edit_button.menu().clear()
        if self._tools is not None:
            self._tools.close()
            self._tools = None

    def _close(self) -> None:
        self._listing.stop()
        self._connections.close()
        self.sizing.close()
        self.design.close()
        self.building.close()
        self._close_tools()
