"""Step 2: pick on the map what the search may change."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...locale.translation import tr
from ...study.decision_kinds import Form, decision_kinds
from ..lookup import Placed, placed_in, selected
from ..map_tools.pick_tool import PickTool
from ..model.dialogs import note
from ..model.zoom import zoom_to
from ..session.session import Session
from ..study_editors.decision import edit_decision
from ..widgets.parts import Banner, button, main_button, row, stack, yielding
from .decision_table import ELEMENT, DecisionTable
from .picking import toggled, with_added
from .replaced_controls_view import ReplacedControlsView


class PickPage(QWidget):
    done = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._canvas = session, session.iface.mapCanvas()
        self.tool = PickTool(self._canvas, lambda: session.model)
        self._earlier_tool: Any = None
        self.pick_button = button(tr("Pick on the map"), self._toggle_tool, "/mActionSelect.svg")
        self.pick_button.setCheckable(True)
        self.selection_button = button(
            tr("Add selection"), self._add_selection, tip=tr("Add the features selected in QGIS")
        )
        self.pumps_button = button(tr("All pumps"), self._add_pumps)
        self.table = DecisionTable(session)
        self.details_button = button(tr("Valve curve…"), self._edit_details)
        self.remove_button = button(tr("Remove"), self._remove)
        self._zoom_button = button(tr("Zoom to"), self._zoom)
        self.hint, self.banner, self.replaced_controls = (
            note(),
            Banner(),
            ReplacedControlsView(session),
        )
        self.next_button = main_button(tr("Next: limits and run"), self.done.emit)
        tip = tr("Simulates the model as it stands, and maps its pressures and flows")
        self.today_button = button(tr("See how it runs today"), session.simulate, tip=tip)
        self.today_button.setMinimumHeight(self.next_button.minimumHeight())
        stack(
            self,
            row(self.pick_button, self.selection_button, self.pumps_button),
            self.hint,
            yielding(self.table, 6),
            row(self._zoom_button, self.remove_button, self.details_button),
            self.banner,
            note(tr("Today's controls that the plan replaces:")),
            self.replaced_controls,
            row(self.today_button, self.next_button),
            grow=self.table,
        )
        self.tool.picked.connect(self._toggle)
        self.tool.deactivated.connect(self._release_button)
        self.table.refused.connect(self.banner.say)
        self.table.selectionModel().selectionChanged.connect(self._refresh)
        self.table.cellDoubleClicked.connect(self._zoom_to_cell)
        self.replaced_controls.checked.connect(self.banner.say)
        session.study_changed.connect(self._refresh)
        session.study_changed.connect(lambda: self.banner.say(""))
        session.model_changed.connect(self._put_tool_away)
        session.closing.connect(self._close)
        session.runner.state_changed.connect(self._show_activity)

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        self._put_tool_away()

    def _refresh(self) -> None:
        decisions = self._session.study.decisions
        hint = tr("Click pumps, valves, tanks or pipes, or drag a box. Click again to remove.")
        if not decisions:
            hint += " " + tr("With nothing picked, the plan covers every pump.")
        self.hint.setText(hint)
        kinds = [decisions[i].declared for i in self.table.chosen_rows() if i < len(decisions)]
        self.remove_button.setEnabled(bool(kinds))
        self._zoom_button.setEnabled(bool(kinds))
        has_curve = len(kinds) == 1 and kinds[0].has_curve
        is_tank = len(kinds) == 1 and kinds[0].form is Form.TRIGGERS
        self.details_button.setVisible(has_curve or is_tank)
        self.details_button.setText(tr("Driven links…") if is_tank else tr("Valve curve…"))
        if has_curve:
            self.hint.setText(tr("A throttle starts with an example curve. Enter its maker's."))

    def _show_activity(self) -> None:
        activity = self._session.runner.activity
        self.today_button.setEnabled(not activity)
        self.today_button.setText(f"{activity}…" if activity else tr("See how it runs today"))

    def _toggle_tool(self) -> None:
        if self.pick_button.isChecked():
            self._earlier_tool = self._canvas.mapTool()
            self._canvas.setMapTool(self.tool)
        else:
            self._put_tool_away()

    def _release_button(self) -> None:
        self.pick_button.setChecked(False)

    def _put_tool_away(self) -> None:
        if self.pick_button.isChecked() or self._canvas.mapTool() is self.tool:
            self._canvas.unsetMapTool(self.tool)
            if self._earlier_tool is not None and not sip.isdeleted(self._earlier_tool):
                self._canvas.setMapTool(self._earlier_tool)
        self._earlier_tool = None

    def _toggle(self, items: list[Placed]) -> None:
        if self._can_decide(items, tr("There is no pump, valve, tank or pipe there.")):
            self._session.change_study(decisions=toggled(self._session.study.decisions, items))

    def _add_selection(self) -> None:
        advice = tr("First select pumps, valves, tanks or pipes with QGIS's selection tools.")
        self._add(selected(self._session.open_model), advice)

    def _add_pumps(self) -> None:
        pumps = self._session.open_model.layer("pumps").getFeatures()
        self._add(list(placed_in("pumps", pumps)), tr("The model has no pumps."))

    def _add(self, items: list[Placed], if_none: str) -> None:
        if self._can_decide(items, if_none):
            self._session.change_study(decisions=with_added(self._session.study.decisions, items))

    def _can_decide(self, items: list[Placed], if_none: str) -> bool:
        if any(decision_kinds(item.element) for item in items):
            return True
        if items and items[0].kind == "pipes":
            if_none = tr("{id} is a check valve, which cannot be operated.")
            if_none = if_none.format(id=items[0].element.id)
        self.banner.say(if_none, "warning")
        return False

    def _remove(self) -> None:
        chosen, decisions = self.table.chosen_rows(), self._session.study.decisions
        self.table.clearSelection()
        kept = tuple(decision for i, decision in enumerate(decisions) if i not in chosen)
        self._session.change_study(decisions=kept)

    def _zoom(self) -> None:
        for placed in filter(None, map(self.table.placed_at, self.table.chosen_rows()[:1])):
            layer = self._session.open_model.layer(placed.kind)
            zoom_to(self._canvas, layer, placed.geometry.boundingBox(), scale=6)
            self._canvas.flashGeometries([placed.middle], layer.crs())

    def _zoom_to_cell(self, _row: int, column: int) -> None:
        if column == ELEMENT:
            self._zoom()

    def _edit_details(self) -> None:
        edit_decision(self, self._session, self.table.chosen_rows()[0])

    def _close(self) -> None:
        self._put_tool_away()
        self.tool.setParent(None)  # or the canvas would keep it after every reload
