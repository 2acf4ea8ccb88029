"""When a limit is broken, for how long and how badly."""

from __future__ import annotations

import numpy as np

from ..common.wording import listed
from ..hydraulics.run import Run
from ..locale.translation import tr
from ..network.model import Network
from ..study.limits.check import Check
from ..study.limits.scope import Scope
from .violation import Violation


def violations_of(check: Check, scope: Scope, run: Run) -> list[Violation]:
    """The worst first, without their messages."""
    excess, values = check.excess(run), check.measure(run)
    worst = np.fmax.reduce(excess, axis=0) if check.per_step else excess
    places = sorted(np.flatnonzero(worst > 0), key=lambda place: -worst[place])
    find_steps = check.kind.broken_steps
    steps = find_steps(scope, check.ids)(run) if places and find_steps else None
    found = []
    for place in places:
        name, bound = check.ids[place], float(check.bound[place])
        time_s = start_s = hours = None
        if check.per_step:
            row = int(np.argmax(excess[:, place] >= worst[place] - 1e-9))
            value, time_s = values[row, place], int(run.times_s[row])
            if check.is_level:
                past = values[:, place] - bound if check.is_upper else bound - values[:, place]
                start_s, hours = _span_of_level(run, past - check.slack)
            else:
                start_s, hours = _span(run, excess[:, place] > 0)
        else:
            value = values[place]
            if steps is not None:
                start_s, hours = _span(run, steps[:, place])
                time_s = start_s
        extreme = next((e for e in check.kind.extremes if e.applies(scope, name, value)), None)
        if extreme and check.per_step:
            rows = np.flatnonzero(excess[:, place] > 0)
            first = next(row for row in rows if extreme.applies(scope, name, values[row, place]))
            time_s = int(run.times_s[first])
            if start_s is not None and time_s - start_s < 60:  # the last fraction of a millimetre
                start_s = time_s
        limit = extreme.name if extreme else check.limit
        found.append(
            Violation(
                limit, name, check.on_links, float(value), bound, time_s, hours, start_s=start_s
            )
        )
    return found


def _span(run: Run, broken: np.ndarray) -> tuple[int, float]:
    """When it begins, and its hours in all."""
    return int(run.times_s[broken.argmax()]), float(run.hours @ broken)


def _span_of_level(run: Run, excess: np.ndarray) -> tuple[int, float]:
    """A level moves steadily, so it passes its limit in the course of a step."""
    before, after = excess[:-1], excess[1:]
    reach = np.maximum(np.abs(before) + np.abs(after), 1e-300)
    share = (before.clip(min=0) + after.clip(min=0)) / reach
    if after[0] <= 0:  # the starting level is given, so it does not count
        share[0] = 0
    first = int((after > 0).argmax())
    start_s = run.times_s[first + 1] - share[first] * run.durations_s[first]
    return round(start_s), float(run.hours[:-1] @ share)


def cause_of_fault(network: Network, run: Run) -> str:
    """Names the junctions without a source, if a run that went wrong has any. Else empty."""
    if names := _out_of_reach(network, set()):
        message = tr("No link joins these junctions to a reservoir or a tank: {ids}.")
        return message.format(ids=listed(names))
    if run.fault and run.link_flow.shape[1]:
        flows = run.link_flow[run.row_at(run.fault[1])]
        # A shut link's flow is exactly 0.
        shut = {name for name, flow in zip(run.layout.link_ids, flows.tolist()) if flow == 0}
        if names := _out_of_reach(network, shut):
            return tr("No water reaches these junctions then: {ids}.").format(ids=listed(names))
    return ""


def _out_of_reach(network: Network, shut: set[str]) -> list[str]:
    neighbours: dict[str, list[str]] = {node.id: [] for node in network.nodes()}
    for link in network.links():
        if link.id not in shut:
            neighbours[link.start].append(link.end)
            neighbours[link.end].append(link.start)
    queue = [*network.reservoirs, *network.tanks]
    reached = set(queue)
    for node in queue:
        fresh = set(neighbours[node]) - reached
        reached |= fresh
        queue += fresh
    return [name for name in network.junctions if name not in reached]
