"""The default method."""

from .strategy import auto

__all__ = ["auto"]
