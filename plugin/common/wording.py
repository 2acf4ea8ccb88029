"""Phrases that many messages share."""

from __future__ import annotations

from collections.abc import Sequence

from ..locale.translation import tr

_MOST_NAMES = 8


def listed(names: Sequence[str]) -> str:
    shown = ", ".join(names[:_MOST_NAMES])
    if len(names) <= _MOST_NAMES:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(names) - _MOST_NAMES)
