"""Keeps fitted leaks away from high points, where EPANET would let them draw water in."""

from __future__ import annotations

from dataclasses import replace

from ..hydraulics.engine import Engine
from ..hydraulics.run import Run
from ..hydraulics.simulation import Simulation
from ..network.model import Network
from .objectives import emitter_flow, emitter_intake_m3

_MOST_ROUNDS = 12
_CLOSE_ENOUGH = 1e-3


def without_dry_leaks(network: Network, horizon_s: int, engine: Engine) -> Network:
    """No emitter where today's pressure turns negative; the others lose that water in its place.

    EPANET 2.3 has an option against such backflow, but 2.2 could not open a file with it.
    """

    def lost(trial: Network) -> tuple[float, Run]:
        with Simulation(trial, engine) as simulation:
            run = simulation.run(horizon_s)
        return float(run.hours @ emitter_flow(trial, run.layout)(run)), run

    wanted, run = lost(network)
    trial, now = network, wanted
    for _ in range(_MOST_ROUNDS):
        dry = emitter_intake_m3(trial, run)
        if not dry and abs(now - wanted) <= _CLOSE_ENOUGH * wanted:
            break
        junctions = {
            name: replace(junction, emitter=0 if name in dry else junction.emitter * wanted / now)
            for name, junction in trial.junctions.items()
        }
        trial = replace(trial, junctions=junctions)
        now, run = lost(trial)
        if run.fault or not now:
            return network
    # Otherwise the fit stays as it was, and a notice gives what it draws in.
    return trial if abs(now - wanted) <= 10 * _CLOSE_ENOUGH * wanted else network
