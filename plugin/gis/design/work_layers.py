"""A design on the map: its works, and the limits that it breaks."""

from __future__ import annotations

from qgis.core import QgsProject

from ...design.result import Design
from ...locale.translation import tr
from ...network.model import Network
from ...network.units import units_of
from ...reports.design_charts import BROKEN_COLOUR, legend_of, place_in, work_path
from ...reports.design_tables import map_label
from ..editing.feature_editor import geometry_of
from ..model.layers import ModelLayers
from ..sizing.overlay import Overlay, Row, mark_stale, remove_overlays, show_overlays

DESIGN_LAYERS = "pump_planner/design"
_WORK_COLUMNS = {
    **dict.fromkeys(("id", "action", "item"), str),
    **dict.fromkeys(("old_size", "new_size", "quantity", "cost"), float),
    **dict.fromkeys(("unit", "range_end", "change", "label"), str),
}
_BREACH_COLUMNS = dict.fromkeys(("id", "limit", "case", "message", "change", "label"), str)


def show_works(model: ModelLayers, built: Network, design: Design) -> None:
    units = units_of(built)
    legend = legend_of(design, units)
    rows: dict[bool, list[Row]] = {True: [], False: []}
    for work in design.works:
        if path := work_path(built, work):
            figures = (work.old_size, work.new_size, work.quantity, round(work.cost, 2))
            unit = {"pipe": "mm", "tank": "m³"}.get(work.kind, "")
            words = (unit, work.range_end, legend[work][0], map_label(work, units))
            values = [work.id, work.action, work.item, *figures, *words]
            rows[work.kind == "pipe"].append((geometry_of(path), values))
    broken = [
        (geometry_of(place), [b.element, b.limit, b.case, b.message, "broken", ""])
        for b in design.breaches
        if (place := place_in(built, b.element, b.is_link))
    ]
    actions = {caption: (caption, colour) for caption, colour in legend.values()}
    mark = {"broken": (tr("Limit broken"), BROKEN_COLOUR)}
    overlays = {
        "pipes": Overlay(tr("Design: pipes"), "line", _WORK_COLUMNS, actions, rows[True]),
        "sites": Overlay(
            tr("Design: tanks and pumps"), "square", _WORK_COLUMNS, actions, rows[False]
        ),
        "broken": Overlay(tr("Design: broken limits"), "diamond", _BREACH_COLUMNS, mark, broken),
    }
    show_overlays(model, DESIGN_LAYERS, overlays)


def remove_works(project: QgsProject) -> None:
    remove_overlays(project, DESIGN_LAYERS)


def mark_works_stale(project: QgsProject, is_stale: bool) -> None:
    mark_stale(project, DESIGN_LAYERS, is_stale)
