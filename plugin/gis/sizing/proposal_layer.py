"""The calculator's proposal on the map. The GeoPackage keeps it until it is applied."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, dataclass, field

from qgis.core import QgsProject, QgsVectorLayer

from ...common.records import dump_versioned, load_versioned
from ...locale.numerals import fixed
from ...locale.translation import tr
from ...reports.sizing_proposal import unit_of
from ...sizing.changes import Change, NewPipe
from ..lookup import find
from ..model.layers import ModelLayers
from .overlay import Overlay, overlay_layers, remove_overlays, show_overlays

_OWNER, _DOCUMENT, _FORMAT = "pump_planner/proposal", ("sizing", "proposal"), 1
_COLUMNS = {
    "id": str,
    "old_size": float,
    "new_size": float,
    "unit": str,
    "cost": float,
    "change": str,
    "label": str,
}


@dataclass(frozen=True)
class _Stored:
    changes: tuple[Change, ...]
    roughness: dict[str, float] = field(default_factory=dict)  # of each new pipe


def store_proposal(model: ModelLayers, changes: Sequence[Change]) -> None:
    """In place of any earlier one. With no changes, that is deleted."""
    if not changes:
        model.documents.delete(*_DOCUMENT)
        return
    roughness = {c.id: c.roughness for c in changes if isinstance(c, NewPipe)}
    stored = _Stored(tuple(Change(*astuple(change)) for change in changes), roughness)
    model.documents.put(*_DOCUMENT, dump_versioned(stored, _FORMAT))


def stored_proposal(model: ModelLayers) -> list[Change]:
    if not model.documents.list(_DOCUMENT[0]):
        return []
    stored = load_versioned(_Stored, model.documents.get(*_DOCUMENT), _FORMAT)
    new = stored.roughness
    return [
        NewPipe(c, new[c.id]) if c.kind == "pipes" and c.id in new else c for c in stored.changes
    ]


def proposal_layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    return overlay_layers(project, _OWNER)


def show_proposal(model: ModelLayers, changes: Sequence[Change]) -> None:
    if not changes:
        remove_overlays(model.project, _OWNER)
        return
    placed = find(model, [(change.kind == "tanks", change.id) for change in changes])
    categories = {
        "larger": (tr("Larger"), "#d55e00"),
        "smaller": (tr("Smaller"), "#009e73"),
        "same": (tr("Same"), "#707070"),
    }
    overlays = {}
    for kind, title, symbol in (
        ("pipes", tr("Proposed pipes"), "line"),
        ("tanks", tr("Proposed tanks"), "square"),
    ):
        items = ((placed.get((kind == "tanks", c.id)), c) for c in changes if c.kind == kind)
        rows = [(item.geometry, _attributes(change)) for item, change in items if item]
        overlays[kind] = Overlay(title, symbol, _COLUMNS, categories, rows)
    show_overlays(model, _OWNER, overlays)


def _attributes(change: Change) -> list[object]:
    old, new, unit = change.old_size, change.new_size, unit_of(change)
    direction = "same" if round(new - old, 3) == 0 else "larger" if new > old else "smaller"
    label = "" if change.is_kept else f"{fixed(old, 0)} → {fixed(new, 0)} {unit}"
    figures = (round(old, 1), round(new, 1), unit, round(change.cost, 2))
    return [change.id, *figures, direction, label]
