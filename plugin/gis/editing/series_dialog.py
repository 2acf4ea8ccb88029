"""The editor of a model's patterns and curves."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtWidgets import QDialog, QTabWidget, QVBoxLayout, QWidget

from ...locale.translation import tr
from ...network.assembly import Element
from ...network.curves import head_curve_line
from ...network.model import Curve, Network, Pattern, Point
from ...network.options import get_option, get_time_s, set_option
from ...network.references import CURVE, PATTERN, references, series_fields
from ...network.syntax import is_valid_id
from ...network.units import units_of
from ...network.validation import MAX_ID_BYTES, curve_fault
from ..model.dialogs import ok_cancel
from .series_page import Series, SeriesKind, SeriesPage

_Drawing = tuple[list[Point], list[Point], tuple[str, str]]


class SeriesDialog(QDialog):
    """Once accepted, `settings` holds the new patterns and curves, and `renames` their new IDs."""

    def __init__(self, parent: QWidget, settings: Network, elements: Iterable[Element]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Patterns and curves"))
        self.resize(900, 540)
        self.settings = settings
        self._units = units_of(settings)
        self._step_s = get_time_s(settings, "PATT", "TIME", default_s=3600) or 3600
        # A pattern's first period begins this long after midnight.
        self._first_s = get_time_s(settings, "STAR", "CLOCK") - get_time_s(settings, "PATT", "STAR")
        self._users: dict[tuple[str, str], list[str]] = {}
        self._curve_roles: dict[str, str] = {}
        self._find_users(elements)
        self.pages = {PATTERN: self._pattern_page(), CURVE: self._curve_page()}
        self.tabs = QTabWidget()
        self.tabs.addTab(self.pages[PATTERN], tr("Patterns"))
        self.tabs.addTab(self.pages[CURVE], tr("Curves"))
        layout = QVBoxLayout(self)
        layout.addWidget(self.tabs)
        layout.addWidget(ok_cancel(self))

    def renames(self, kind: str) -> dict[str, str]:
        series = self.pages[kind].series
        return {one.original_id: one.id for one in series if one.original_id not in ("", one.id)}

    def accept(self) -> None:
        for kind, page in self.pages.items():
            for row, series in enumerate(page.series):
                fault = self._fault(kind, series, page.series[:row])
                if fault:
                    self.tabs.setCurrentWidget(page)
                    page.names.setCurrentRow(row)
                    page.complain(fault[0].upper() + fault[1:])
                    return
        settings = self.settings
        # Unnamed, the default pattern is "1". Name it, so that it follows a rename.
        if "1" in self.renames(PATTERN) and not get_option(settings, "OPTIONS", "PATT"):
            set_option(settings, "OPTIONS", ("PATT",), " PATTERN 1")
        settings.patterns = {
            one.id: Pattern(one.id, [row[0] for row in one.rows], one.description)
            for one in self.pages[PATTERN].series
        }
        settings.curves = {one.id: self._curve(one) for one in self.pages[CURVE].series}
        super().accept()

    def _find_users(self, elements: Iterable[Element]) -> None:
        for element in elements:
            for kind, holder, field in series_fields(element):
                self._users.setdefault((kind, getattr(holder, field)), []).append(element.id)
                if kind == CURVE:
                    self._curve_roles[getattr(holder, field)] = getattr(element, "kind", field)
        default = next(iter(get_option(self.settings, "OPTIONS", "PATT")), "1")
        self._users.setdefault((PATTERN, default), []).insert(0, tr("demands without a pattern"))
        for found in references(self.settings):
            if found.kind == PATTERN and found.section != "OPTIONS":
                self._users.setdefault((PATTERN, found.id), []).append(f"[{found.section}]")

    def _pattern_page(self) -> SeriesPage:
        def clock(period: int) -> str:
            hours, minutes = divmod((self._first_s + period * self._step_s) // 60 % 1440, 60)
            return f"{period + 1}   {hours:02}:{minutes:02}"

        def drawing(series: Series) -> _Drawing:
            hours = self._step_s / 3600
            steps = [((i + j) * hours, row[0]) for i, row in enumerate(series.rows) for j in (0, 1)]
            return steps, [], (tr("Hours from the pattern's start"), tr("Multiplier"))

        kind = SeriesKind(
            id_prefix="PAT",
            new_rows=[[1.0]] * max(86400 // self._step_s, 1),
            row_title=clock,
            column_titles=lambda series: [tr("Multiplier")],
            drawing=drawing,
            users=lambda series: self._users.get((PATTERN, series.original_id), []),
        )
        patterns = self.settings.patterns.values()
        return SeriesPage(
            kind,
            [Series(p.id, [[m] for m in p.multipliers], p.description, p.id) for p in patterns],
        )

    def _curve_page(self) -> SeriesPage:
        def drawing(series: Series) -> _Drawing:
            points = self._curve(series).points
            line = head_curve_line(points) if self._is_head_curve(series) else points
            x_title, y_title = self._axes(series)
            return line, points, (x_title, y_title)

        kind = SeriesKind(
            id_prefix="C",
            new_rows=[[10.0, 30.0]],
            row_title=lambda row: str(row + 1),
            column_titles=self._axes,
            drawing=drawing,
            users=lambda series: self._users.get((CURVE, series.original_id), []),
        )
        curves = self.settings.curves.values()
        return SeriesPage(
            kind, [Series(c.id, [list(xy) for xy in c.points], c.description, c.id) for c in curves]
        )

    def _axes(self, series: Series) -> list[str]:
        length, flow = self._units.length, f"{tr('Flow')} ({self._units.flow})"
        return {
            "head_curve": [flow, f"{tr('Head')} ({length})"],
            "efficiency_curve": [flow, f"{tr('Efficiency')} (%)"],
            "volume_curve": [f"{tr('Level')} ({length})", f"{tr('Volume')} ({length}³)"],
            "GPV": [flow, f"{tr('Head loss')} ({length})"],
            "PCV": [f"{tr('Opening')} (%)", f"{tr('Flow capacity')} (%)"],
        }.get(self._curve_roles.get(series.original_id, ""), ["X", "Y"])

    def _is_head_curve(self, series: Series) -> bool:
        return self._curve_roles.get(series.original_id) == "head_curve"

    def _curve(self, series: Series) -> Curve:
        old = self.settings.curves.get(series.original_id)
        points = [(x, y) for x, y in series.rows]
        return Curve(series.id, points, old.kind if old else "", series.description)

    def _fault(self, kind: str, series: Series, earlier: list[Series]) -> str:
        is_short = len(series.id.encode()) <= MAX_ID_BYTES and " " not in series.id
        if series.id != series.original_id and not (is_valid_id(series.id) and is_short):
            return tr("An ID has 1 to 31 characters, without spaces or semicolons.")
        if any(other.id == series.id for other in earlier):
            return tr('The ID "{id}" is used twice.').format(id=series.id)
        if kind == PATTERN:
            return "" if series.rows else tr("A pattern needs at least one multiplier.")
        curve, old = self._curve(series), self.settings.curves.get(series.original_id)
        is_untouched = old is not None and old.points == curve.points
        role = self._curve_roles.get(series.original_id, "")
        return "" if is_untouched else curve_fault(curve, role)
