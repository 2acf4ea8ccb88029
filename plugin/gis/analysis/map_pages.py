"""The pages that begin on the map: the profile, fire flow and zones."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLineEdit, QSlider

from ...analysis.elements import ElementResults
from ...analysis.fire_flow import USUAL_RESIDUAL, FireFlows, fire_flows
from ...analysis.profile import Profile, hydraulic_profile, shortest_path
from ...analysis.zone_balance import ZoneBalance, pressure_zones
from ...common.clock import DAY_S, parse_clock
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...reports.analysis.charts import profile_figure
from ...reports.analysis.tables import fire_sheet, moment, profile_sheet, zone_sheet
from ..lookup import selected
from ..model.messages import tell
from ..session.session import Session
from ..tasks import Task
from ..widgets.inputs import number, text
from ..widgets.parts import button
from .on_map import Highlight, NodeTool, add_lines, add_points, lines_of
from .page import Page, Source
from .views import label


class _PickingPage(Page):
    """The window steps aside while nodes are picked, since it covers the map."""

    junctions_only = False

    def __init__(self, session: Session, highlight: Highlight) -> None:
        super().__init__(session, highlight)
        self.tool: NodeTool | None = None
        self.ids = QLineEdit()
        self.ids.setMaxLength(2**30)
        self.ids.returnPressed.connect(self.calculate)
        self.pick_button = button(tr("Pick on the map"), self._pick)
        session.model_changed.connect(self.ids.clear)

    @property
    def names(self) -> list[str]:
        """An EPANET ID can hold a comma, but no semicolon."""
        return [name for name in map(str.strip, self.ids.text().split(";")) if name]

    def calculate(self) -> None:
        raise NotImplementedError

    def show_picked(self, results: ElementResults) -> None:
        self.highlight.show(results.network, self.names)

    def use(self, source: Source | None) -> None:
        self._end_picking(calculates=False)
        super().use(source)

    def stop(self) -> None:
        if self.tool is not None:
            self._put_tool_away()
        super().stop()

    def _pick(self) -> None:
        self.start(lambda source, task: source.results(task.cancelled), self._begin_picking)

    def _begin_picking(self, results: ElementResults) -> None:
        def add(name: str) -> None:
            self.ids.setText("; ".join([*self.names, name]))
            self.show_picked(results)

        canvas, network = self.session.iface.mapCanvas(), results.network
        self.ids.clear()
        self.highlight.clear()
        self._earlier_tool = canvas.mapTool()
        names = network.junctions if self.junctions_only else results.node_ids
        self.tool = NodeTool(self.session, network, names)
        self.tool.picked.connect(add)
        self.tool.ended.connect(self._end_picking)
        canvas.setMapTool(self.tool)
        self.tool.deactivated.connect(self._end_picking, Qt.ConnectionType.QueuedConnection)
        self.window().hide()
        canvas.setFocus()
        tell(self.session.iface, tr("Click nodes; right-click to end."))

    def _end_picking(self, calculates: bool = True) -> None:
        if self.tool is not None:
            self._put_tool_away()
            self.window().show()
            if calculates and self.names:
                self.calculate()

    def _put_tool_away(self) -> None:
        canvas, tool, self.tool = self.session.iface.mapCanvas(), self.tool, None
        self._used_tool = tool  # it may be in the middle of its own event
        if canvas.mapTool() is tool:
            canvas.unsetMapTool(tool)
            if self._earlier_tool is not None and not sip.isdeleted(self._earlier_tool):
                canvas.setMapTool(self._earlier_tool)


class ProfilePage(_PickingPage):
    file_name = "profile"

    def __init__(self, session: Session, highlight: Highlight) -> None:
        super().__init__(session, highlight)
        self.ids.setPlaceholderText(tr("or type the nodes, such as R1; J12; T1, and press Enter"))
        self.slider, self.clock = QSlider(Qt.Orientation.Horizontal), label("")
        self.slider.setAccessibleName(tr("Time"))
        self.slider.setFixedWidth(12 * self.fontMetrics().height())
        self.slider.valueChanged.connect(lambda _: self._show_time())
        self.lay_out(self.pick_button, self.ids, self.slider, self.clock, stretch=self.ids)

    def hint(self) -> str:
        return tr("Pick two or more nodes. The profile takes the shortest way between them.")

    def begin(self) -> None:
        if self.names:
            self.calculate()

    def show_picked(self, results: ElementResults) -> None:
        links: list[str] = []
        with suppress(PumpPlannerError):  # told when the picking ends
            links = [link.id for link in shortest_path(results, self.names)[1]]
        self.highlight.show(results.network, self.names, links)

    def calculate(self) -> None:
        names = self.names

        def work(source: Source, task: Task) -> tuple[ElementResults, Profile, int]:
            results = source.results(task.cancelled)
            profile = hydraulic_profile(results, names, source.subject.problem.study)
            return results, profile, results.row_at(None)

        self.start_anew(work, self._take)

    def show_sheet(self, sheet: Any, more_notes: Any = ()) -> None:
        super().show_sheet(sheet, more_notes)
        for widget in (self.slider, self.clock):
            widget.setVisible(sheet is not None)

    def _take(self, found: tuple[ElementResults, Profile, int]) -> None:
        self._results, self._profile, row = found
        self.slider.blockSignals(True)
        self.slider.setRange(0, len(self._results.times_s) - 1)
        self.slider.setValue(row)
        self.slider.blockSignals(False)
        self.highlight.show(self._results.network, [], self._profile.link_ids)
        self._show_time()

    def _show_time(self) -> None:
        results, profile, row = self._results, self._profile, self.slider.value()
        self.clock.setText(moment(results, int(results.times_s[row])))
        self.show_sheet(profile_sheet(results, profile, row))
        self.chart.draw(partial(profile_figure, results, profile, row))

    def show_row(self, place: int) -> None:
        profile = self._profile
        self.highlight.show(self._results.network, [profile.node_ids[place]], profile.link_ids)


class FirePage(_PickingPage):
    junctions_only = True
    has_chart = False
    file_name = "fire-flow"

    def __init__(self, session: Session, highlight: Highlight) -> None:
        super().__init__(session, highlight)
        self.ids.setPlaceholderText(tr("all junctions"))
        self.selection_button = button(tr("Use the selection"), self._take_selection)
        self.residual, self._residual_label, self._unit = number(required=True), label(""), ""
        self.time = text(tr("peak"))
        for box in (self.residual, self.time):
            box.setFixedWidth(4 * self.fontMetrics().height())
        self.run_button = button(tr("Calculate"), self.calculate)
        picking = (self.pick_button, self.selection_button, self.ids)
        terms = (self._residual_label, self.residual, label(tr("Time")), self.time)
        self.lay_out(*picking, *terms, self.run_button, stretch=self.ids)

    def hint(self) -> str:
        return tr(
            "The flow that a hydrant can draw at each junction, while it and every customer keep "
            "the residual pressure."
        )

    def begin(self) -> None:
        if self.source and self._unit != (unit := self.source.outcome.run.layout.units.pressure):
            self._unit = unit
            self._residual_label.setText(tr("Residual ({pressure})").format(pressure=unit))
            self.residual.set_value(USUAL_RESIDUAL[unit])

    def calculate(self) -> None:
        def work(source: Source, task: Task) -> tuple[ElementResults, FireFlows]:
            results = source.results(task.cancelled)
            start_s = results.run.layout.start_clock_s
            return results, fire_flows(
                results,
                names or None,
                residual_pressure=residual,
                time_s=(parse_clock(clock) - start_s) % DAY_S if clock else None,
                on_progress=self.report,
                cancelled=task.cancelled,
            )

        try:
            names, residual, clock = self.names, self.residual.value(), self.time.value()
        except PumpPlannerError as error:
            self.banner.say(f"{self._residual_label.text()}: {error}")
        else:
            self.start_anew(work, self._take)

    def _take_selection(self) -> None:
        chosen = selected(self.session.open_model)
        if names := [item.element.id for item in chosen if item.kind == "junctions"]:
            self.ids.setText("; ".join(names))
            self.calculate()
        else:
            self.banner.say(tr("First select junctions in the model's layer."), "warning")

    def _take(self, found: tuple[ElementResults, FireFlows]) -> None:
        self._results, self._flows = found[0], {fire.junction: fire for fire in found[1].flows}
        self.show_sheet(fire_sheet(*found))

    def show_row(self, place: int) -> None:
        if sheet := self.table.sheet:
            fire = self._flows[str(sheet.rows[place][0])]
            self.highlight.show(self._results.network, [fire.junction, fire.limited_by])

    def add_to_map(self) -> None:
        if sheet := self.table.sheet:
            network, unit = self._results.network, self._results.units.flow
            add_points(self.session, network, sheet, tr("Fire flow"), 1, unit, low_is_bad=True)


class ZonePage(Page):
    has_chart = False
    file_name = "zones"

    def __init__(self, session: Session, highlight: Highlight) -> None:
        super().__init__(session, highlight)
        self.lay_out()

    def begin(self) -> None:
        def work(source: Source, task: Task) -> tuple[ElementResults, list[ZoneBalance]]:
            results = source.results(task.cancelled)
            return results, pressure_zones(results)

        self.start_anew(work, self._take)

    def _take(self, found: tuple[ElementResults, list[ZoneBalance]]) -> None:
        self._network, self._zones = found[0].network, found[1]
        self.show_sheet(zone_sheet(*found))

    def show_row(self, place: int) -> None:
        zone = self._zones[place]
        self.highlight.show(self._network, [*zone.tanks, *zone.reservoirs], zone.links)

    def add_to_map(self) -> None:
        if sheet := self.table.sheet:
            network = self._network
            shapes = [lines_of(network, map(network.link, zone.links)) for zone in self._zones]
            add_lines(self.session, sheet, tr("Pressure zones"), shapes)
