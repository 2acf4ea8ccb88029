"""From elements picked on the map to decisions."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

from ...network.model import Valve
from ...study.decision_kinds import DECISION_KINDS, Form, decision_kinds
from ...study.equipment import ValveCurve
from ...study.study import Decision, DecisionKind
from ..lookup import Key, Placed
from ..model.schema import Element

# The curve of the example town's butterfly valve, against its opening in per cent.
EXAMPLE_CURVE = ValveCurve("exponential", k_open=4.41, k_shut=946, decay=0.08)

Decisions = tuple[Decision, ...]


def key_of(decision: Decision) -> Key:
    return (decision.declared.is_of_tank, decision.id)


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


def first_decision(element: Element, name: str) -> Decision:
    """With a range to start from, where the kind needs one."""
    kind, declared = cast(DecisionKind, name), DECISION_KINDS[name]
    if declared.has_curve:
        return Decision(kind, element.id, 20, 100, EXAMPLE_CURVE)
    if declared.form is Form.VALUE and isinstance(element, Valve):
        # Up to today's setting, which the valve and the zone are known to bear.
        setting = max(element.setting, 0)
        return Decision(kind, element.id, setting / 2, setting)
    return Decision(kind, element.id)
