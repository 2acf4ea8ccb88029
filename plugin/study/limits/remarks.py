"""Limits on tanks that cannot do what the planner meant them to."""

from __future__ import annotations

from collections.abc import Iterator

from ...common.wording import listed
from ...hydraulics.storage import working_volume
from ...locale.translation import tr
from .kind import TANKS
from .scope import Scope
from .tanks import empty_levels, level_at, reserves_m3


def limit_remarks(scope: Scope) -> Iterator[str]:
    tanks, limits, empty = scope.network.tanks, scope.limits(TANKS), empty_levels(scope)

    def too_low(key: str) -> list[str]:
        shares = {name: getattr(own, key) for name, own in limits.items()}
        return [n for n, pct in shares.items() if pct and level_at(scope, n, pct) <= empty[n]]

    if names := too_low("min_level_pct"):
        yield tr(
            "The lowest level allowed does nothing for these tanks, since it is not above their "
            "minimum level: {ids}. It is a share of the maximum level. To keep water in store, "
            "set a reserve."
        ).format(ids=listed(names))
    if names := too_low("max_level_pct"):
        yield tr(
            "The highest level allowed cannot be kept by these tanks, since it is not above their "
            "minimum level: {ids}."
        ).format(ids=listed(names))
    reserves = reserves_m3(scope)
    if names := [n for n, own in limits.items() if own.reserve_hours and not reserves[n]]:
        yield tr(
            "The reserve in hours does nothing for these tanks, since they supply no demand: {ids}."
        ).format(ids=listed(names))
    held_m3 = {n: working_volume(scope.network, t) / scope.metre**3 for n, t in tanks.items()}
    if names := [name for name, m3 in reserves.items() if m3 and m3 >= held_m3[name]]:
        yield tr(
            "The reserve takes all that these tanks hold, or more, so they would have to stay "
            "full: {ids}."
        ).format(ids=listed(names))
