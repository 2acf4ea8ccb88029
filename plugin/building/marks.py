"""How an allocated demand is told from one that the user typed."""

from __future__ import annotations

import re

from ..network.model import Demand


def mark(name: str) -> str:
    """Ends the category of each demand of an allocation, so that it is known again anywhere."""
    return f"[allocated: {name}]"


def allocation_of(demand: Demand) -> str:
    """The name of the allocation that made it; else empty."""
    found = re.search(r"\[allocated: ([^\[\]]+)\]$", demand.category)
    return found[1] if found else ""
