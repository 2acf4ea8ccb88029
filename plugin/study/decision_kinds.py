"""The kinds of decision. Each is declared once, with what it suits, its range and its words."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from math import inf
from typing import Callable

from ..locale.translation import tr
from ..network.model import Link, Node, Pipe, Pump, Tank, Valve
from ..network.units import Units


class Form(Enum):
    """What a search varies."""

    SWITCH = auto()  # on or off, by the clock
    SWITCH_AND_VALUE = auto()  # off, or a value within a range, by the clock
    VALUE = auto()  # a value within a range that the study has to give, by the clock
    START_LEVEL = auto()  # a tank's level at the start
    TRIGGERS = auto()  # the levels of a tank that start and stop links


@dataclass(frozen=True)
class KindOfDecision:
    name: str  # in study files, so it never changes
    form: Form
    suits: Callable[[Node | Link], bool]
    caption: Callable[[], str]
    unit: Callable[[Node | Link | None, Units], str] = lambda element, units: ""  # of its range
    # In schedule.csv: the action for a value above zero, and for off.
    actions: tuple[str, str] = ("", "")
    default_range: tuple[float, float] | None = None
    highest: float = inf
    has_curve: bool = False  # from an opening to a loss coefficient

    @property
    def is_of_tank(self) -> bool:
        return self.form in (Form.START_LEVEL, Form.TRIGGERS)

    @property
    def has_range(self) -> bool:
        return self.form is not Form.SWITCH

    def caption_with_unit(self, element: Node | Link | None, units: Units) -> str:
        unit = self.unit(element, units)
        return f"{self.caption()} ({unit})" if unit else self.caption()


def _is(sort: type) -> Callable[[Node | Link], bool]:
    return lambda element: isinstance(element, sort)


def _is_valve(*kinds: str) -> Callable[[Node | Link], bool]:
    return lambda element: isinstance(element, Valve) and element.kind in kinds


def _can_shut(element: Node | Link) -> bool:
    return isinstance(element, Valve) or (isinstance(element, Pipe) and element.status != "CV")


def _setting_unit(element: Node | Link | None, units: Units) -> str:
    valve = element.kind if isinstance(element, Valve) else ""
    return {"FCV": units.flow, "TCV": "K", "PCV": "%"}.get(valve, units.pressure)


# For any element, the most usual kind comes first.
_KINDS = (
    KindOfDecision("pump", Form.SWITCH, _is(Pump), lambda: tr("On or off"), actions=("on", "off")),
    KindOfDecision(
        "speed",
        Form.SWITCH_AND_VALUE,
        _is(Pump),
        lambda: tr("Speed (1 = full)"),
        actions=("speed", "off"),
        default_range=(0.7, 1.0),
        highest=1.2,
    ),
    KindOfDecision(
        "open_close", Form.SWITCH, _can_shut, lambda: tr("Open or shut"), actions=("open", "shut")
    ),
    KindOfDecision(
        "setting",
        Form.VALUE,
        _is_valve("PRV", "PSV", "PBV", "FCV", "TCV", "PCV"),
        lambda: tr("Setting"),
        _setting_unit,
        actions=("setting", ""),
    ),
    KindOfDecision(
        "throttle",
        Form.VALUE,
        _is_valve("TCV"),
        lambda: tr("Opening (% or °)"),
        actions=("opening", ""),
        has_curve=True,
    ),
    KindOfDecision(
        "production",
        Form.VALUE,
        _is_valve("FCV"),
        lambda: tr("Production"),
        lambda element, units: units.flow,
        actions=("production", ""),
    ),
    KindOfDecision(
        "start_level",
        Form.START_LEVEL,
        _is(Tank),
        lambda: tr("Start level"),
        lambda element, units: units.length,
    ),
    KindOfDecision(
        "triggers",
        Form.TRIGGERS,
        _is(Tank),
        lambda: tr("Triggers"),
        lambda element, units: units.length,
    ),
)
DECISION_KINDS = {kind.name: kind for kind in _KINDS}


def decision_kinds(element: Node | Link) -> tuple[str, ...]:
    """What may be decided for an element, the most usual first."""
    return tuple(kind.name for kind in _KINDS if kind.suits(element))
