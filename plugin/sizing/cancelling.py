"""What a sizing raises when it is cancelled."""

from ..common.cancelling import Cancelled

__all__ = ["Cancelled"]
