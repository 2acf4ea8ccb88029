"""Scenarios and the stress test in the panel."""

from .page import ScenariosPage

__all__ = ["ScenariosPage"]
