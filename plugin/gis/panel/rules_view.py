"""The tabs that show operating rules, and what a plan comes to over weeks."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...locale.translation import tr
from ...operation.plan import Plan
from ...reports.long_run import basis_sentence, long_run_grid, spread_sentences, tank_range_grid
from ...reports.rules import condition_grid, precedence_note, set_point_grid
from ...reports.subject import Grid
from ..model.dialogs import note
from ..session.session import Session
from ..study_editors.governors import edit_governors
from ..widgets.parts import button, heading, scrolling, stack


def rules_page(session: Session, plan: Plan) -> QWidget:
    """A small table for each link, since one for all is wider than the panel."""
    parts: list[QWidget] = []
    grid, conditions = set_point_grid(plan), condition_grid(plan).rows
    periods = [dict(zip(grid.header, row)) for row in grid.rows]
    for link in dict.fromkeys(row[0] for row in (*grid.rows, *conditions)):
        parts += _set_points(link, [row for row in periods if row[grid.header[0]] == link])
        parts += [note(text) for name, text in conditions if name == link]
    if conditions:
        parts.append(note(precedence_note()))
    if session.seeks_rules and not plan.search.scenario:
        text = tr("Change what governs a pump…")
        parts.append(button(text, lambda: edit_governors(page, session)))
    page = _page(parts)
    return page


def weeks_page(plan: Plan, power_failure: str) -> QWidget:
    parts: list[QWidget] = [note(power_failure)] if power_failure else []
    grids = (long_run_grid(plan), tank_range_grid(plan))
    parts += [_table(grid) for grid in grids if grid.rows]
    return _page([*parts, note(" ".join([*spread_sentences(plan), basis_sentence(plan)]))])


def _set_points(link: str, periods: list[dict[str, str]]) -> list[QWidget]:
    """What governs the link goes into its heading, and empty columns are left out."""
    if not periods:
        return [heading(link)]
    governors = dict.fromkeys(period.pop(tr("Governed by")) for period in periods)
    titles = [title for title in list(periods[0])[1:] if any(row[title] for row in periods)]
    rows = [[period[title] for title in titles] for period in periods]
    return [heading(f"{link}: {', '.join(governors)}"), _table(Grid(titles, rows, len(titles)))]


def _table(grid: Grid) -> QWidget:
    """A table whose long captions go on to another line."""
    table = QWidget()
    layout = QGridLayout(table)
    layout.setContentsMargins(0, 0, 4, 8)
    layout.setVerticalSpacing(2)
    layout.setHorizontalSpacing(12)
    layout.setColumnStretch(0, int(grid.text_columns == 1))
    for row, cells in enumerate([grid.header, *grid.rows]):
        for column, text in enumerate(cells):
            label = note(text)
            label.setStyleSheet("" if row else "font-style: italic")
            if column >= grid.text_columns:
                label.setWordWrap(False)
                label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            layout.addWidget(label, row, column)
    return table


def _page(parts: list[QWidget]) -> QWidget:
    page = stack(QWidget(), *parts, None)
    page.layout().setContentsMargins(0, 6, 0, 0)
    return scrolling(page)
