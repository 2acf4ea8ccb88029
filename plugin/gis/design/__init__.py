"""Network design in QGIS: stating the problem, the result on the map, and applying it."""

from .tools import DesignTools

__all__ = ["DesignTools"]
