"""One window for the analyses of the result that the panel shows."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QDialog, QTabWidget, QWidget

from ...locale.translation import tr
from ..help.window import HelpButton
from ..model.dialogs import note
from ..session.session import Session
from ..widgets.parts import Banner, button, narrow_combo, row, stack
from .map_pages import FirePage, ProfilePage, ZonePage
from .on_map import Highlight
from .page import Page, Source
from .pages import AgePage, MeasurementPage, PumpPage


class AnalysisWindow(QDialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Pump Planner: " + tr("Analyse"))
        self._session, self.highlight = session, Highlight(session)
        self._sources: list[Source] = []
        self.sides, self.name, self.banner = narrow_combo(), note(""), Banner()
        self.name.setWordWrap(False)
        self.name.setMinimumWidth(1)
        self.simulate_button = button(tr("Simulate today's operation"), session.simulate)
        self.tabs = QTabWidget()
        self.profile = ProfilePage(session, self.highlight)
        self.pumps = PumpPage(session, self.highlight)
        self.age = AgePage(session, self.highlight)
        self.fire = FirePage(session, self.highlight)
        self.zones = ZonePage(session, self.highlight)
        self.measurements = MeasurementPage(session, self.highlight)
        self._pages: dict[Page, str] = {
            self.profile: tr("Profile"),
            self.pumps: tr("Pump curves"),
            self.age: tr("Water age"),
            self.fire: tr("Fire flow"),
            self.zones: tr("Zones"),
            self.measurements: tr("Measurements"),
        }
        for page, title in self._pages.items():
            self.tabs.addTab(page, title)
        top = row(self.sides, self.name, self.simulate_button, HelpButton(), stretch=self.name)
        stack(self, top, self.banner, self.tabs, grow=self.tabs)
        self.resize(1060, 600)

        session.result_changed.connect(self._follow_result)
        session.staleness_changed.connect(self._show_state)
        session.runner.state_changed.connect(self._show_state)
        session.closing.connect(self._shut_down)
        self.sides.activated.connect(lambda _: self._follow_side())
        self.tabs.currentChanged.connect(lambda _: self._show_state())
        self.finished.connect(lambda _: self._leave())
        self._follow_result()

    @staticmethod
    def open_for(session: Session, parent: QWidget) -> AnalysisWindow:
        window: AnalysisWindow = parent.findChild(AnalysisWindow) or AnalysisWindow(session, parent)
        window.show()
        window.raise_()
        return window

    def _follow_result(self) -> None:
        result = self._session.result
        sides = result.subject.sides if result else {}
        self._sources = [Source(result.subject, o) for o in sides.values()] if result else []
        self.sides.clear()
        self.sides.addItems(list(sides))
        self.sides.setCurrentIndex(len(sides) - 1)
        self.name.setText(result.name if result else "")
        self._follow_side()

    def _follow_side(self) -> None:
        for page in self._pages:
            place = self.sides.currentIndex() if page.follows_side else 0
            page.use(self._sources[place] if self._sources else None)
        self._show_state()

    def _show_state(self) -> None:
        session, text = self._session, ""
        result, page = session.result, self.tabs.currentWidget()
        if result is None:
            text = tr("There is no result yet. Press Run in step 3.")
        elif result.plan and result.plan.search.scenario:
            text = tr('This plan is for the scenario "{name}", not for the model on the map.')
            text = text.format(name=result.plan.search.scenario)
        elif session.is_stale:
            text = tr("Out of date: the model has been edited since. Run again.")
        self.banner.say(text, "warning")
        self.sides.setVisible(len(self._sources) > 1 and page.follows_side)
        self.simulate_button.setVisible(bool(text))
        self.simulate_button.setEnabled(session.model is not None and not session.runner.activity)

    def _leave(self) -> None:
        for page in self._pages:
            page.stop()
        self.highlight.clear()

    def _shut_down(self) -> None:
        self.close()
        self._leave()
        self.highlight.close()
