"""Which pumps paid for the water that a run leaves in the tanks, or would pay to put it back."""

from __future__ import annotations

import numpy as np

from ...network.model import Network
from ...network.zones import downstream, reached

_MOST_LIFTS = 6  # pumps in a row between a source and a tank
# A pump's energy is scaled by no less and no more than this. Beyond it, a run is too short to say.
_LEAST, _MOST = 0.5, 2.0


class StoredWater:
    def __init__(self, network: Network) -> None:
        ways, every_node = downstream(network, through_pumps=False), {n.id for n in network.nodes()}
        through = every_node - network.reservoirs.keys()
        pumps = list(network.pumps.values())
        places = [*network.tanks, *(pump.start for pump in pumps)]
        starts = {*places, *(pump.end for pump in pumps)}
        reach = {name: reached(name, ways, through) for name in starts}
        feeds = np.zeros((len(places), len(pumps)))
        for row, place in enumerate(places):
            if place not in network.reservoirs:
                fed = [place in reach[pump.end] for pump in pumps]
                # A booster does not feed the zone that it draws from, though a valve may lead back.
                first = [is_fed and p.start not in reach[place] for is_fed, p in zip(fed, pumps)]
                feeds[row] = first if any(first) or row >= len(network.tanks) else fed
        self._feeds_tank, self._feeds_pump = np.split(feeds, [len(network.tanks)])

    def energy_factors(self, pumped_m3: np.ndarray, gained_m3: np.ndarray) -> np.ndarray:
        """For each pump: what it would have pumped had every tank ended where it began, over what
        it did pump. Pumps that feed one place share its water as they shared the work."""
        through = gained_m3 @ _shares(self._feeds_tank, pumped_m3)
        extra, upstream = through.copy(), _shares(self._feeds_pump, pumped_m3)
        for _ in range(_MOST_LIFTS - 1):
            through = through @ upstream
            extra += through
        return (1 - extra / np.maximum(pumped_m3, 1e-9)).clip(_LEAST, _MOST)


def _shares(feeds: np.ndarray, pumped_m3: np.ndarray) -> np.ndarray:
    volumes = feeds * pumped_m3.clip(min=0)
    return volumes / np.maximum(volumes.sum(axis=1, keepdims=True), 1e-9)
