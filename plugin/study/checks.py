"""Names that have moved to study.limits."""

from .limits.pumps import IDLE_SECONDS, idle_steps
from .limits.tanks import TANK_CLEARANCE_M

__all__ = ["IDLE_SECONDS", "TANK_CLEARANCE_M", "idle_steps"]
