"""What a line of [STATUS] does to a link."""

from __future__ import annotations

from .model import Link, Pipe, Pump, Valve


def set_status(link: Link, value: str | float) -> bool:
    """Tells whether this kind of link takes such a status or setting."""
    if isinstance(link, Valve) and isinstance(value, str):
        link.status = value
    elif isinstance(link, Valve) and link.kind != "GPV":
        link.setting, link.status = float(value), "ACTIVE"
    elif isinstance(link, Pump) and not isinstance(value, str):
        link.speed, link.status = value, "OPEN" if value else "CLOSED"
    elif isinstance(link, (Pipe, Pump)) and link.status != "CV" and value in ("OPEN", "CLOSED"):
        link.status = str(value)
        if isinstance(link, Pump) and value == "OPEN":
            link.speed = 1.0
    else:
        return False
    return True
