"""Makes proposed sizes the model's own, and simulates the result."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...errors import NetworkError
from ...locale.numerals import fixed
from ...locale.translation import tr
from ...network.model import Network
from ...network.units import units_of
from ...operation.problem import Problem
from ...reports.sizing_proposal import broken_limits
from ...sizing.changes import Change, changed_values, size_of
from ...study.study import Study
from ..editing.feature_editor import FeatureEditor
from ..editing.history import History
from ..lookup import find
from ..model.layers import ModelLayers
from .timetable import for_sizing


def apply_changes(model: ModelLayers, history: History, changes: Sequence[Change]) -> str:
    """As one step to undo, and all or nothing. Gives the kind of a layer that it changed."""
    units, editor = units_of(model.settings()), FeatureEditor(model, history)
    changes = [change for change in changes if not change.is_kept]
    placed = find(model, [(change.kind == "tanks", change.id) for change in changes])
    values: dict[str, dict[str, dict[str, float]]] = {}
    for change in changes:
        item: Any = placed.get((change.kind == "tanks", change.id))
        is_there = item is not None and item.kind == change.kind
        if not is_there or not math.isclose(size_of(item.element, units), change.old_size):
            message = tr("{id} has changed since this proposal was made. Size it again.")
            raise NetworkError(message.format(id=change.id))
        by_id = values.setdefault(change.kind, {})
        by_id[change.id] = changed_values(item.element, change, units)
    with history.step(tr("Apply proposed sizes")):
        for kind in values:
            history.writable(kind)  # a read-only layer is refused before anything changes
        for kind, by_id in values.items():
            for feature in editor.items(kind):
                editor.set_values(feature, **by_id.get(feature.id, {}))
    return changes[0].kind


class Confirmation(NamedTuple):
    lines: list[str]
    is_sound: bool


def confirm_sizes(before: Network, after: Network, study: Study) -> Confirmation:
    """Runs the model's own controls, without the new sizes and with them."""
    study = for_sizing(study, after)
    old, new = (Problem(network, study).baseline for network in (before, after))
    title = tr("With the model's own pumps and controls")
    if new.feasible:
        kept = tr("{operation}, every limit is kept, at {cost} for {hours} h.")
        lines = [kept.format(operation=title, cost=fixed(new.cost), hours=fixed(study.hours, 0))]
    else:
        lines = [
            tr("{operation}, these limits break:").format(operation=title),
            *broken_limits(new),
        ]
    if old.feasible:
        return Confirmation([*lines, tr("No limit was found broken before.")], new.feasible)
    lines += [tr("These were already broken before:"), *broken_limits(old)]
    return Confirmation(lines, new.feasible)
