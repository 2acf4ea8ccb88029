"""Small repairs for what slopes cannot see coming."""

from __future__ import annotations

import numpy as np

from ...operation.problem import Probe
from .draft import Draft, Drafts

_LONGEST_STAGGER_S = 300


def without_idling(drafts: Drafts, draft: Draft, probe: Probe) -> Draft:
    """Switch a pump off while it delivers nothing, where its limits allow. No water changes."""
    for unit in drafts.switchable if probe.idle_s else ():
        for span in drafts.tidy(unit, probe.idle_s.get(drafts.problem.timed[unit].id, [])):
            runs = drafts.tidy(unit, list(draft.runs[unit]), (span,))
            if not drafts.faults(unit, runs):
                draft = drafts.with_runs(draft, unit, list(runs))
    return draft


def staggered(drafts: Drafts, draft: Draft, time_s: int, rng: np.random.Generator) -> Draft:
    """Spread the switches made at this time. EPANET can fail to balance many at one instant."""
    reach = _LONGEST_STAGGER_S // drafts.slot_s

    def moved(edge_s: int) -> int:
        at_fault = edge_s % drafts.horizon_s == time_s
        return edge_s + at_fault * int(rng.integers(-reach, reach + 1)) * drafts.slot_s

    for unit in drafts.switchable:
        if drafts.starts(draft.runs[unit]):
            draft = drafts.with_runs(
                draft, unit, [(moved(a), moved(b)) for a, b in draft.runs[unit]]
            )
    return drafts.within_limits(draft)
