"""Small repairs for what sensitivities cannot see coming."""

from __future__ import annotations

import numpy as np

from ....operation.problem import Probe
from .solution import EncodedSolution, SolutionCodec

# How far a switch may be moved, either way, from an instant that does not balance.
_LONGEST_STAGGER_S = 300


def without_idling(
    codec: SolutionCodec, solution: EncodedSolution, probe: Probe
) -> EncodedSolution:
    """Switch a pump off while it delivers nothing, where its limits allow. No water changes."""
    for unit in codec.switchable if probe.idle_s else ():
        for span in codec.tidy(unit, probe.idle_s.get(codec.problem.timed[unit].id, [])):
            runs = codec.tidy(unit, list(solution.runs[unit]), (span,))
            if not codec.faults(unit, runs):
                solution = codec.with_runs(solution, unit, list(runs))
    return solution


def staggered(
    codec: SolutionCodec, solution: EncodedSolution, time_s: int, rng: np.random.Generator
) -> EncodedSolution:
    """Spread the switches made at this time. EPANET can fail to balance many at one instant."""
    reach = _LONGEST_STAGGER_S // codec.slot_s

    def moved(edge_s: int) -> int:
        at_fault = edge_s % codec.horizon_s == time_s
        return edge_s + at_fault * int(rng.integers(-reach, reach + 1)) * codec.slot_s

    for unit in codec.switchable:
        if codec.starts(solution.runs[unit]):
            solution = codec.with_runs(
                solution, unit, [(moved(a), moved(b)) for a, b in solution.runs[unit]]
            )
    return codec.within_limits(solution)
