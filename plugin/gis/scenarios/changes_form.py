"""The elements that a scenario adds, and the values that it gives to any element."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtWidgets import QHeaderView, QWidget

from ...common.records import require
from ...locale.translation import tr
from ...network.units import units_of
from ...scenarios.elements import ENDS, PROPERTIES, ElementChange
from ..locale_numbers import exact, parse_number
from ..model.captions import column_captions
from ..model.dialogs import note
from ..model.layers import ModelLayers
from ..widgets.collection import Grid
from ..widgets.form import naming
from ..widgets.inputs import Choice, text
from ..widgets.parts import heading, stack


class ChangesForm(QWidget):
    def __init__(self, changes: Sequence[ElementChange], model: ModelLayers) -> None:
        super().__init__()
        kinds = {
            "pipe": tr("Pipe"),
            "pump": tr("Pump"),
            "valve": tr("Valve"),
            "junction": tr("Junction"),
            "tank": tr("Tank"),
            "reservoir": tr("Reservoir"),
        }
        self._captions = _captions(kinds, model)
        new_columns = [
            (tr("Kind"), lambda: Choice(kinds)),
            (tr("New ID"), text),
            (tr("A copy of"), lambda: text(tr("none"), empty=None)),
            (tr("Start node"), text),
            (tr("End node"), text),
        ]
        self.new = Grid(new_columns, tr("Add an element"))
        value_columns = [
            (tr("What to set"), lambda: Choice(self._captions)),
            (tr("ID"), text),
            (tr("Value"), text),
        ]
        self.values = Grid(value_columns, tr("Add a value"))
        self.new.table.setFixedHeight(7 * self.fontMetrics().height())
        header = self.values.table.horizontalHeader()
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
        header.resizeSection(0, 26 * self.fontMetrics().height())
        about = tr(
            "Give a new element its values below, unless it is a copy. A new pump is off today, "
            "and the plan decides it."
        )
        titles = heading(tr("New elements")), heading(tr("Values, of new elements and the model's"))
        stack(self, titles[0], self.new, note(about), titles[1], self.values, grow=self.values)
        self._load(changes)

    def value(self) -> tuple[ElementChange, ...]:
        found: dict[tuple[str, str], dict[str, Any]] = {}
        for kind, name, like, *ends in self.new.value():
            require((kind, name) not in found, tr("{name} is listed twice.").format(name=name))
            given = {key: end for key, end in zip(ENDS, ends) if end}
            found[kind, name] = {"new": True, "like": like, "values": given}
        for (kind, key), name, typed in self.values.value():
            own = found.setdefault((kind, name), {"values": {}})
            holder = own if key == "cost" else own["values"]
            with naming(f"{name}, {self._captions[kind, key]}"):
                require(key not in holder, tr("{name} is listed twice.").format(name=name))
                is_text = key != "cost" and PROPERTIES[kind][key].low is None
                holder[key] = typed if is_text else parse_number(typed)
        return tuple(ElementChange(*key, **own) for key, own in found.items())  # type: ignore[arg-type]

    def _load(self, changes: Sequence[ElementChange]) -> None:
        new, values = [], []
        for change in changes:
            given = {**change.values, **({"cost": change.cost} if change.cost else {})}
            if change.new:
                new.append((change.kind, change.id, change.like, *(given.pop(k, "") for k in ENDS)))
            for key, value in given.items():
                typed = value if isinstance(value, str) else exact(value)
                values.append(((change.kind, key), change.id, typed))
        self.new.set_value(new)
        self.values.set_value(values)


def _captions(kinds: dict[str, str], model: ModelLayers) -> dict[tuple[str, str], str]:
    settings = model.settings()
    units, captions = units_of(settings), {}
    own = {
        "start_node": tr("Start node"),
        "end_node": tr("End node"),
        "duty_flow": tr("Duty flow ({flow})").format(flow=units.flow),
        "duty_head": tr("Duty head ({length})").format(length=units.length),
        "cost": tr("Cost to build"),
    }
    for kind, title in kinds.items():
        known = column_captions(f"{kind}s", settings) | own
        for key in (*sorted(PROPERTIES[kind], key=lambda key: key in ENDS), "cost"):
            choices = PROPERTIES[kind][key].choices if key != "cost" else ()
            captions[kind, key] = f"{title}: {known[key]}" + f" ({', '.join(choices)})" * bool(
                choices
            )
    return captions
