"""Solver options for a model that EPANET cannot balance as it stands.

EPANET looks at check valves and pumps in its first MAXCHECK trials, and after that only once the
flows converge. If those trials shut a valve that feeds a district, the flows never converge and
the valve is never opened again. Looking less often but for longer, or damping, gets out of that.
These options change how EPANET reaches its solution, not the accuracy asked of it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..network.model import Network
from ..network.options import set_option

_REMEDIES = (
    {"TRIALS": 200, "CHECKFREQ": 10, "MAXCHECK": 100},
    {"TRIALS": 200, "DAMPLIMIT": 0.01},
    {"TRIALS": 500, "CHECKFREQ": 10, "MAXCHECK": 100, "DAMPLIMIT": 0.1},
)


def with_remedies(network: Network) -> Iterator[tuple[Network, str]]:
    """Copies of the network, each with one set of options, and those options in words."""
    for remedy in _REMEDIES:
        copy = replace(network, sections=dict(network.sections))
        for option, value in remedy.items():
            set_option(copy, "OPTIONS", (option,), f" {option} {value}")
        yield copy, ", ".join(f"{option} {value}" for option, value in remedy.items())
