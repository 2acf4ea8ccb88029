"""The values of a chart's lines at the cursor. They also say which line is whose."""

from __future__ import annotations

import html

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

from ...locale.translation import tr
from ...reports.charts import LINE_COLOURS
from ...reports.series import Series


class ChartValues(QLabel):
    def __init__(self, series: Series) -> None:
        super().__init__()
        self._series = series
        self.rows: dict[str, list[str]] = {}  # by element: the plan's value if any, then today's
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setMinimumWidth(1)  # or it would keep its window from shrinking
        self.setContentsMargins(8, 0, 8, 0)

    def show_time(self, time_s: int | None, clock: str) -> None:
        curves, texts = self._series.curves, self._series.texts_at(time_s)
        self.rows = {curve.element: own[::-1] for curve, own in zip(curves, texts)}
        sides = [tr("Plan"), tr("Today")][-len(texts[0]) :]
        when = tr("All day") if time_s is None else clock
        rows = [_row(f"<b>{html.escape(when)}</b>", sides)]
        for curve in curves:
            swatch = f'<span style="color: {LINE_COLOURS[curve.place]}">\u25a0</span>'
            rows.append(_row(f"{swatch} {html.escape(curve.element)}", self.rows[curve.element]))
        self.setText(f'<table width="100%" cellspacing="0">{"".join(rows)}</table>')


def tags_at(series: Series, time_s: int) -> list[str]:
    """For a chart with a row for each element."""
    both = tr("{plan} (today {today})")
    return [
        both.format(today=texts[0], plan=texts[1]) if texts[1:] else texts[0]
        for texts in series.texts_at(time_s)
    ]


def _row(first: str, texts: list[str]) -> str:
    cells = "".join(f'<td align="right" width="35%">{html.escape(text)}</td>' for text in texts)
    return f"<tr><td>{first}</td>{cells}</tr>"
