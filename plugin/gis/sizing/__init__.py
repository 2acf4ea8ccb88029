"""Sizing in QGIS: the calculator, and sizing on the map."""

from .tools import SizingTools

__all__ = ["SizingTools"]
