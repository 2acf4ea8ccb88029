"""Attribute forms: units in the captions, drop-downs, defaults and constraints."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFieldConstraints,
    QgsValueMapFieldFormatter,
    QgsVectorLayer,
)

from ...building.roughness import usual_roughness
from ...locale.translation import tr
from ...network.model import Network
from ...network.units import units_of
from .captions import column_captions, status_captions, valve_captions
from .schema import TABLES, WHEN_EMPTY

# A layer variable that holds a free ID while the layer is being edited.
NEXT_ID_VARIABLE = "pump_planner_next_id"


def set_up_form(kind: str, layer: QgsVectorLayer, settings: Network) -> None:
    captions, defaults = column_captions(kind, settings), default_values(kind, settings)
    constraints = _constraints(kind)
    form = layer.editFormConfig()
    for name in TABLES[kind].columns:
        place = layer.fields().indexOf(name)
        if place < 0:
            continue
        layer.setFieldAlias(place, captions[name])
        layer.setEditorWidgetSetup(place, _widget(kind, name, settings))
        form.setReadOnly(place, name in ("start_node", "end_node"))
        form.setLabelOnTop(place, name == "other_demands")
        if name == "id":
            layer.setDefaultValueDefinition(place, QgsDefaultValue(f"@{NEXT_ID_VARIABLE}"))
            layer.setFieldConstraint(place, QgsFieldConstraints.Constraint.ConstraintUnique)
        elif name in defaults:
            default = QgsDefaultValue(QgsExpression.quotedValue(defaults[name]))
            layer.setDefaultValueDefinition(place, default)
        if name in constraints:
            layer.setConstraintExpression(place, *constraints[name])
            layer.setFieldConstraint(place, QgsFieldConstraints.Constraint.ConstraintExpression)
    layer.setEditFormConfig(form)
    layer.setEditorWidgetSetup(layer.fields().indexOf("fid"), QgsEditorWidgetSetup("Hidden", {}))


def default_values(kind: str, settings: Network) -> dict[str, Any]:
    """Of a new element. The map gives elevations and lengths. A paste must get no diameter."""
    is_si = units_of(settings).is_si
    metre = 1.0 if is_si else 3.0
    by_kind: dict[str, dict[str, Any]] = {
        "junctions": {"other_demands": ""},
        "tanks": {
            "initial_level": 2 * metre,
            "min_level": 0.0,
            "max_level": 4 * metre,
            "diameter": 10 * metre,
            "can_overflow": False,
        },
        "pipes": {
            "length_from_map": True,
            "roughness": usual_roughness(settings),
            "status": "OPEN",
        },
        "pumps": {"status": "OPEN"},
        "valves": {"kind": "PRV", "setting": 30.0, "status": "ACTIVE"},
    }
    usual = {n: v for n, v in WHEN_EMPTY.items() if v is not None and n in TABLES[kind].columns}
    return {**usual, **by_kind.get(kind, {})}


def _widget(kind: str, name: str, settings: Network) -> QgsEditorWidgetSetup:
    if name in ("status", "kind"):
        captions = status_captions(kind) if name == "status" else valve_captions()
        return QgsEditorWidgetSetup("ValueMap", {"map": [{c: v} for v, c in captions.items()]})
    if name.endswith(("pattern", "curve")):
        ids = settings.patterns if name.endswith("pattern") else settings.curves
        empty = tr("(default pattern)") if name == "demand_pattern" else tr("(none)")
        choices = [{empty: QgsValueMapFieldFormatter.NULL_VALUE}, *({i: i} for i in ids)]
        return QgsEditorWidgetSetup("ValueMap", {"map": choices})
    if TABLES[kind].columns[name] is bool:
        return QgsEditorWidgetSetup("CheckBox", {})
    # A spin box would round imported numbers whenever the form is saved.
    return QgsEditorWidgetSetup("TextEdit", {"IsMultiline": name == "other_demands"})


def _constraints(kind: str) -> dict[str, tuple[str, str]]:
    """By column, an expression and what it asks for."""
    above_zero, not_negative = tr("Must be above zero."), tr("Must not be negative.")
    demand_lines = r"^(\\s*[-+]?[0-9.]+([eE][-+]?[0-9]+)?( +[^;\\n]*)?(;[^\\n]*)?(\\n|$))*\\s*$"
    rules = {
        # Pasted features come without an ID, and get a free one.
        "id": (
            r"""("id" IS NULL) OR regexp_match("id", '^[^\\s;"\\[][^;\\t\\n]{0,30}$')""",
            tr("1 to 31 characters, without semicolons."),
        ),
        "other_demands": (
            f"""regexp_match(coalesce("other_demands", ''), '{demand_lines}')""",
            tr("One demand a line, with a decimal point: 2.5 pattern ;category"),
        ),
        "head": ('"head" IS NOT NULL', tr("Must be given.")),
        "diameter": (
            'coalesce("diameter", 1) > 0',
            tr("Above zero, or empty for that of the next pipe."),
        ),
        "roughness": ('"roughness" > 0', above_zero),
        "length": ('coalesce("length", 1) > 0', tr("Above zero, or empty to measure the map.")),
        "power": ('coalesce("power", 1) > 0', above_zero),
        "initial_level": (
            '"initial_level" >= "min_level" AND "initial_level" <= "max_level"',
            tr("Must lie between the minimum and maximum levels."),
        ),
        "curve": (
            """"kind" <> 'GPV' OR "curve" IS NOT NULL""",
            tr("A general purpose valve needs a head-loss curve."),
        ),
    }
    for name in ("emitter", "min_level", "min_volume", "minor_loss", "speed"):
        rules[name] = (f'coalesce("{name}", 0) >= 0', not_negative)
    if kind == "tanks":
        rules["diameter"] = ('"diameter" > 0 OR "volume_curve" IS NOT NULL', above_zero)
    return rules
