"""The findings of the diagnosis. A click shows one on the map, and offers its next step."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsExpression, QgsGeometry
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...analysis.finding import Finding, NextStep, accepting_today, headline, labelled
from ...locale.translation import tr
from ...study.study import Decision
from ..lookup import Placed, find
from ..model.schema import KINDS
from ..model.zoom import zoom_to
from ..session.session import Session
from ..widgets.parts import Banner, Sentences, button, row, stack, yielding
from .diagnoser import Diagnoser

_QUIET_MS = 300
_LEAST_VIEW = 0.1  # of the network's width, so that a short pipe is seen in its surroundings
_MOST_FLASHED = 200


class DiagnosisView(QWidget):
    """It keeps the diagnosis up to date while it can be seen."""

    opened = pyqtSignal(bool)

    def __init__(self, session: Session, is_compact: bool = False) -> None:
        """A compact one is a line that opens into the list."""
        super().__init__()
        self._session, self._diagnoser = session, Diagnoser.of(session)
        self._is_compact, self._findings = is_compact, list[Finding]()
        self.summary, self.banner, self.list = Banner(), Banner(), Sentences()
        self.open_button = button("", self._lay_out)
        self.open_button.setCheckable(True)
        self.step_button = button("", self._take_step)
        self.accept_button = button(NextStep.ACCEPT_TODAY.words, self._accept)
        self._line = row(self.summary, self.open_button, stretch=self.summary)
        offers = (self.step_button, self.accept_button, self.banner)
        stack(self, self._line, yielding(self.list, 4), *offers).layout().setContentsMargins(
            0, 0 if is_compact else 6, 0, 0
        )
        self._quiet = QTimer(self)
        self._quiet.setSingleShot(True)
        self._quiet.timeout.connect(self._ask)
        self.list.currentRowChanged.connect(self._offer)
        self.list.itemClicked.connect(self._show_on_map)
        self.list.itemActivated.connect(self._show_on_map)
        self._diagnoser.changed.connect(self._refresh)
        self._diagnoser.outdated.connect(self._ask_soon)
        session.closing.connect(self._quiet.stop)
        self._refresh()

    def showEvent(self, event: Any) -> None:
        self._ask()

    def _ask_soon(self) -> None:
        self._quiet.start(_QUIET_MS)

    def _ask(self) -> None:
        if self.isVisible():
            self._diagnoser.ask()

    def _refresh(self) -> None:
        findings, error = self._diagnoser.findings, self._diagnoser.error
        self._findings = findings or []
        self.list.clear()
        self.list.addItems([labelled(finding) for finding in self._findings])
        if error:
            self.summary.say(error, "warning")
        elif findings is None:
            self.summary.say(tr("Diagnosing") + "…", "faded")
        elif findings:
            blocks = any(finding.blocks for finding in findings)
            self.summary.say(headline(findings), "bad" if blocks else "warning")
        elif self._is_compact:
            self.summary.say(headline(findings), "good")
        else:
            hint = tr("See Limits. Ease those that are broken, or search for longer.")
            self.summary.say(f"{headline(findings)} {hint}", "faded")
        self.list.setCurrentRow(0)
        self._lay_out()

    def _lay_out(self) -> None:
        is_open = bool(self._findings) and (self.open_button.isChecked() or not self._is_compact)
        self.open_button.setVisible(self._is_compact and bool(self._findings))
        self.open_button.setText(tr("Hide") if is_open else tr("Show"))
        self._line.setVisible(self._is_compact or not is_open)
        self.list.setVisible(is_open)
        self.layout().setAlignment(self._line, Qt.AlignmentFlag.AlignTop)
        self.layout().setStretchFactor(self.list, 1)
        self.opened.emit(is_open)
        self._offer()

    @property
    def _chosen(self) -> Finding | None:
        place = -1 if self.list.isHidden() else self.list.currentRow()
        return self._findings[place] if 0 <= place < len(self._findings) else None

    def _offer(self) -> None:
        finding, study = self._chosen, self._session.study
        self.banner.say("")
        can_accept = finding and finding.blocks and accepting_today(study, finding) != study
        self.accept_button.setVisible(bool(can_accept))
        if finding is None or not finding.elements or finding.next_step is NextStep.ACCEPT_TODAY:
            self.step_button.hide()
            return
        self.step_button.setText(finding.next_step.words)
        is_done = finding.next_step is NextStep.SEARCH and not self._undecided(finding)
        self.step_button.setVisible(not is_done)

    def _undecided(self, finding: Finding) -> list[str]:
        decisions = self._session.study.decisions
        decided = {d.id for d in decisions if not d.declared.is_of_tank}
        return [name for name in finding.links if name not in decided] if decisions else []

    def _placed(self, finding: Finding) -> list[Placed]:
        keys = [(True, name) for name in finding.nodes] + [(False, name) for name in finding.links]
        return list(find(self._session.open_model, keys).values())

    def _show_on_map(self) -> None:
        if self._chosen is None:
            return
        # Those at fault only: a tank and its pump may lie at two ends of the map.
        finding = self._chosen
        on_nodes = finding.elements[:1] != finding.links[:1]
        shapes = [QgsGeometry(p.geometry) for p in self._placed(finding) if p.key[0] == on_nodes]
        shapes = [shape for shape in shapes if not shape.isEmpty()]
        if not shapes:
            return
        canvas, layer = self._session.iface.mapCanvas(), self._session.open_model.layer("junctions")
        extent, whole = shapes[0].boundingBox(), layer.extent()
        for shape in shapes[1:]:
            extent.combineExtentWith(shape.boundingBox())
        least = _LEAST_VIEW * max(whole.width(), whole.height(), 0)
        extent.grow(max(least - max(extent.width(), extent.height()), 0) / 2)
        zoom_to(canvas, layer, extent, 1.3)
        for kind in {shape.type() for shape in shapes}:  # QGIS flashes one kind at a time
            same = [shape for shape in shapes if shape.type() == kind]
            canvas.flashGeometries(same[:_MOST_FLASHED], layer.crs())

    def _select(self, finding: Finding) -> list[Placed]:
        model, placed = self._session.open_model, self._placed(finding)
        for kind in KINDS:
            names = [QgsExpression.quotedString(p.element.id) for p in placed if p.kind == kind]
            model.layer(kind).removeSelection()
            if names:
                model.layer(kind).selectByExpression(f'"id" IN ({", ".join(names)})')
        return placed

    def _accept(self) -> None:
        if self._chosen is not None:
            self._session.set_study(accepting_today(self._session.study, self._chosen))

    def _take_step(self) -> None:
        finding, session = self._chosen, self._session
        if finding is None:
            return
        if finding.next_step is NextStep.SEARCH:
            added = (Decision("pump", name) for name in self._undecided(finding))
            session.set_study(replace(session.study, decisions=(*session.study.decisions, *added)))
            return
        self._show_on_map()
        placed = self._select(finding)
        if finding.next_step is not NextStep.EDIT_MODEL:
            self._diagnoser.sizing_asked.emit()
        elif placed:
            first = min(placed, key=lambda item: finding.elements.index(item.element.id))
            session.iface.setActiveLayer(session.open_model.layer(first.kind))
            hint = tr(
                "They are selected on the map. Edit them in their layers. Controls are under "
                '"Edit and check" in step 1.'
            )
            self.banner.say(hint, "faded")
