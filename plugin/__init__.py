"""Pump Planner. Scripts use `pump_planner.api`; every other module is internal."""

from typing import Any

__version__ = "0.1.0"


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. It imports by name so that the core never depends on `gis`."""
    from importlib import import_module

    return import_module(".gis.plugin", __name__).PumpPlannerPlugin(iface)
