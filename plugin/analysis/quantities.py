"""What can be read at a node or in a link, with its words and its unit."""

from __future__ import annotations

from typing import Callable, NamedTuple

from ..errors import StudyError, did_you_mean
from ..locale.translation import tr
from ..network.units import Units

CLOSED, OPEN, ACTIVE = range(3)
STATUS_WORDS = ("Closed", "Open", "Active")  # EPANET's, for files


class Quantity(NamedTuple):
    name: str  # the attribute of ElementResults
    of_nodes: bool
    caption: Callable[[], str]
    unit: Callable[[Units], str]

    def title(self, units: Units) -> str:
        return f"{self.caption()} ({self.unit(units)})" if self.unit(units) else self.caption()


QUANTITIES = {
    quantity.name: quantity
    for quantity in (
        Quantity("pressure", True, lambda: tr("Pressure"), lambda units: units.pressure),
        Quantity("head", True, lambda: tr("Hydraulic head"), lambda units: units.length),
        Quantity("demand", True, lambda: tr("Demand"), lambda units: units.flow),
        Quantity("age", True, lambda: tr("Water age"), lambda units: "h"),
        Quantity("flow", False, lambda: tr("Flow"), lambda units: units.flow),
        Quantity("velocity", False, lambda: tr("Velocity"), lambda units: f"{units.length}/s"),
        Quantity("headloss", False, lambda: tr("Head loss"), lambda units: units.length),
        Quantity(
            "unit_headloss",
            False,
            lambda: tr("Unit head loss"),
            lambda units: "m/km" if units.is_si else "ft/kft",
        ),
        Quantity("status", False, lambda: tr("Status"), lambda units: ""),
    )
}


def quantity_named(name: str) -> Quantity:
    if name not in QUANTITIES:
        message = tr("There is no result named {name}.").format(name=name)
        raise StudyError(message + did_you_mean(name, QUANTITIES))
    return QUANTITIES[name]


def status_captions() -> tuple[str, str, str]:
    return tr("Closed"), tr("Open"), tr("Active")
