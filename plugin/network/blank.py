"""The settings of a model that is started from nothing."""

from __future__ import annotations

from .model import Network


def blank_network(flow_units: str = "LPS", headloss: str = "H-W") -> Network:
    return Network(
        sections={
            "TIMES": [" DURATION 24:00", " HYDRAULIC TIMESTEP 1:00", " PATTERN TIMESTEP 1:00"],
            "OPTIONS": [f" UNITS {flow_units}", f" HEADLOSS {headloss}"],
        }
    )
