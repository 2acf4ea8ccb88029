"""From elements picked on the map to decisions."""

from __future__ import annotations

from collections.abc import Sequence

from ...locale.translation import tr
from ...network.model import Valve
from ...network.units import Units
from ...study.equipment import ValveCurve
from ...study.study import TANK_KINDS, Decision, DecisionKind
from ...study.validation import decision_kinds
from ..lookup import Key, Placed
from ..model.schema import Element

# The curve of the example town's butterfly valve, against its opening in per cent.
EXAMPLE_CURVE = ValveCurve("exponential", k_open=4.41, k_shut=946, decay=0.08)

Decisions = tuple[Decision, ...]


def key_of(decision: Decision) -> Key:
    return (decision.kind in TANK_KINDS, decision.id)


def with_added(decisions: Decisions, items: Sequence[Placed]) -> Decisions:
    """Each new element gets its most usual decision."""
    known = set(map(key_of, decisions))
    fresh = {item.key: item.element for item in items if item.key not in known}
    usual = ((element, decision_kinds(element)) for element in fresh.values())
    return (*decisions, *(first_decision(element, kinds[0]) for element, kinds in usual if kinds))


def toggled(decisions: Decisions, items: Sequence[Placed]) -> Decisions:
    """Adds the elements, or removes them if all are there already."""
    added, keys = with_added(decisions, items), {item.key for item in items}
    return added if added != decisions else tuple(d for d in decisions if key_of(d) not in keys)


def first_decision(element: Element, kind: DecisionKind) -> Decision:
    """With a range to start from, where the kind needs one."""
    if kind == "throttle":
        return Decision(kind, element.id, 20, 100, EXAMPLE_CURVE)
    if kind in ("setting", "production") and isinstance(element, Valve):
        # Up to today's setting, which the valve and the zone are known to bear.
        setting = max(element.setting, 0)
        return Decision(kind, element.id, setting / 2, setting)
    return Decision(kind, element.id)


def kind_caption(kind: str, element: Element | None, units: Units) -> str:
    """With the unit of its range."""
    valve = element.kind if isinstance(element, Valve) else ""
    unit = {"FCV": units.flow, "TCV": "K", "PCV": "%"}.get(valve, units.pressure)
    return {
        "pump": tr("On or off"),
        "speed": tr("Speed (1 = full)"),
        "open_close": tr("Open or shut"),
        "setting": tr("Setting ({unit})").format(unit=unit),
        "throttle": tr("Opening (% or °)"),
        "production": tr("Production ({unit})").format(unit=units.flow),
        "start_level": tr("Start level ({unit})").format(unit=units.length),
        "triggers": tr("Triggers ({unit})").format(unit=units.length),
    }[kind]
