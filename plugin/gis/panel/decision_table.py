"""The study's decisions as a table: what is decided for each element, and within what range."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from ...errors import StudyError
from ...locale.translation import tr
from ...network.units import Units
from ...study.decision_kinds import DECISION_KINDS, decision_kinds
from ...study.study import Decision
from ..locale_numbers import exact, parse_number
from ..lookup import Key, Placed, find
from ..session.session import Session
from ..widgets.inputs import Choice
from .picking import first_decision, key_of

ELEMENT, KIND, MIN, MAX = range(4)
_BOTH = "both"


class DecisionTable(QTableWidget):
    refused = pyqtSignal(str)

    def __init__(self, session: Session) -> None:
        super().__init__(0, 4)
        self._session = session
        self._placed: dict[Key, Placed] = {}
        self.setHorizontalHeaderLabels([tr("Element"), tr("Decide"), tr("From"), tr("To")])
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.horizontalHeader().setSectionResizeMode(KIND, QHeaderView.ResizeMode.Stretch)
        for column, letters in ((ELEMENT, 12), (MIN, 6), (MAX, 6)):
            self.setColumnWidth(column, self.fontMetrics().horizontalAdvance("0" * letters))
        self.itemChanged.connect(self._set_bound)
        session.study_changed.connect(self.refresh)
        session.map_changed.connect(self.refresh)

    def chosen_rows(self) -> list[int]:
        return sorted(index.row() for index in self.selectionModel().selectedRows())

    def placed_at(self, place: int) -> Placed | None:
        return self._placed.get(key_of(self._session.study.decisions[place]))

    def refresh(self) -> None:
        model, decisions = self._session.model, self._session.study.decisions
        self._placed = find(model, set(map(key_of, decisions))) if model else {}
        self.setRowCount(len(decisions))
        if decisions:
            units = self._session.units
            self.blockSignals(True)
            for place, decision in enumerate(decisions):
                self._fill(place, decision, units)
            self.blockSignals(False)

    def _fill(self, place: int, decision: Decision, units: Units) -> None:
        placed = self.placed_at(place)
        element = placed.element if placed else None
        missing = tr("{id} (missing)").format(id=decision.id)
        self._put(place, ELEMENT, decision.id if placed else missing, alarming=not placed)
        kinds = dict.fromkeys([*(decision_kinds(element) if element else ()), decision.kind])
        captions = {kind: DECISION_KINDS[kind].caption_with_unit(element, units) for kind in kinds}
        decisions = self._session.study.decisions
        if decision.declared.is_of_tank and placed:
            if sum(key_of(other) == key_of(decision) for other in decisions) > 1:
                captions = {decision.kind: captions[decision.kind]}
            else:
                captions[_BOTH] = tr("Both")
        self.removeCellWidget(place, KIND)
        self._put(place, KIND, captions[decision.kind] if len(captions) == 1 else "")
        if len(captions) > 1:
            box = Choice(captions)
            box.set_value(decision.kind)
            box.activated.connect(partial(self._set_kind, place, box))
            self.setCellWidget(place, KIND, box)
        is_ranged = decision.declared.has_range
        usual = decision.declared.default_range
        defaults = map(exact, usual) if usual else [tr("auto")] * 2
        for column, bound, default in zip((MIN, MAX), (decision.min, decision.max), defaults):
            text = exact(bound) if bound is not None else default if is_ranged else ""
            self._put(place, column, text, editable=is_ranged)

    def _put(
        self, place: int, column: int, text: str, editable: bool = False, alarming: bool = False
    ) -> None:
        # Cells are reused, since one of them may be in the middle of reporting its edit.
        if self.item(place, column) is None:
            self.setItem(place, column, QTableWidgetItem())
        item = self.item(place, column)
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        item.setFlags(flags | Qt.ItemFlag.ItemIsEditable if editable else flags)
        item.setText(text)
        item.setData(Qt.ItemDataRole.ForegroundRole, QColor("#d55e00") if alarming else None)

    def _set_kind(self, place: int, box: Choice, _index: int) -> None:
        decision, placed = self._session.study.decisions[place], self.placed_at(place)
        if placed is None or box.value() == decision.kind:
            return
        if box.value() == _BOTH:
            other = next(kind for kind in decision_kinds(placed.element) if kind != decision.kind)
            self.replace_row(place, decision, first_decision(placed.element, other))
        else:
            new = first_decision(placed.element, box.value())
            self.replace_row(place, replace(new, governed_by=decision.governed_by))
        self.selectRow(place)

    def _set_bound(self, item: QTableWidgetItem) -> None:
        place, text = item.row(), item.text().strip()
        decision = self._session.study.decisions[place]
        try:
            value = None if text in ("", tr("auto")) else parse_number(text)
            low, high = (value, decision.max) if item.column() == MIN else (decision.min, value)
            self.replace_row(place, replace(decision, min=low, max=high))
        except StudyError as error:
            self.refused.emit(f"{decision.id}: {error}")
        self.refresh()

    def replace_row(self, place: int, *new: Decision) -> None:
        old = self._session.study.decisions
        self._session.change_study(decisions=(*old[:place], *new, *old[place + 1 :]))
