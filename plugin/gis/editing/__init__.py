"""Editing a model with QGIS's own tools, and the dialogs for what is not on the map."""

from .tools import EditingTools

__all__ = ["EditingTools"]
