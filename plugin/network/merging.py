"""Joins two sets of changes to a model's patterns, curves and text sections."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..locale.translation import tr
from .model import Network


def merge_settings(base: Network, mine: Network, theirs: Network) -> tuple[Network, list[str]]:
    """`theirs` with the changes from `base` to `mine`; and the names of what both have changed.

    Where both have, mine stands.
    """
    clashes: list[str] = []

    def merged(part: str, caption: str = "") -> dict[Any, Any]:
        was, ours, other = (getattr(network, part) for network in (base, mine, theirs))
        values = {}
        for key in {**ours, **other}:
            # An empty section is the same as none.
            old, new, present = (side.get(key) or None for side in (was, ours, other))
            if caption and new != old and present not in (old, new):
                clashes.append(caption.format(id=key))
            if value := present if new == old else new:
                values[key] = value
        return values

    network = replace(
        theirs,
        patterns=merged("patterns", tr("pattern {id}")),
        curves=merged("curves", tr("curve {id}")),
        sections=merged("sections", "[{id}]"),
        comments=merged("comments"),
    )
    return network, clashes
