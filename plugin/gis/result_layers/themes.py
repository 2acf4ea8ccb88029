"""The ways of colouring the map. Each is a few layers, and all mark the broken limits."""

from __future__ import annotations

from ...locale.translation import tr

DEFAULT_THEME = "pressure"
# The layers of each theme, from the top.
THEMES = {
    "pressure": ("broken", "pumps", "pressure"),
    "worst": ("broken", "worst"),
    "velocity": ("broken", "pumps", "velocity"),
    "equipment": ("broken", "pumps", "valves", "tanks"),
    "use": ("broken", "use"),
    "broken": ("broken",),
    "change": ("broken", "pump_change", "change"),
}


def theme_title(theme: str) -> str:
    return {
        "pressure": tr("Pressure"),
        "worst": tr("Day's worst pressure"),
        "velocity": tr("Velocity and flow"),
        "equipment": tr("Tanks, pumps, valves"),
        "use": tr("Pump hours and cost"),
        "broken": tr("Broken limits"),
        "change": tr("Change from today"),
    }[theme]


def layer_title(role: str) -> str:
    return {
        "broken": tr("Broken limits"),
        "pumps": tr("Pump state"),
        "pressure": tr("Pressure"),
        "worst": tr("Day's lowest pressure"),
        "velocity": tr("Velocity"),
        "valves": tr("Valve state"),
        "tanks": tr("Tank fill"),
        "use": tr("Pump hours and cost"),
        "change": tr("Change in low pressure"),
        "pump_change": tr("Change in pump hours"),
    }[role]
