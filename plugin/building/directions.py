"""Which way a pump or valve faces, when its point does not say."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..locale.translation import tr
from ..network.model import Junction, Pipe, Pump, Reservoir, Valve
from .cells import word_in
from .draft import Draft, Line, Site

_SIDES = {
    "inlet": "i, in, inlet, suc*, up, upstream, montante, entrada",
    "outlet": "o, out, outlet, disch*, down*, jusante, recalque, saida, salida, impulsion",
}


def parts_of(sites: list[Site], lines: Iterable[Line]) -> dict[Site, int]:
    """Numbers the sites, alike where these lines connect them."""
    place = {site: number for number, site in enumerate(sites)}
    ends = np.array([(place[line.start], place[line.end]) for line in lines], int).reshape(-1, 2)
    graph = coo_matrix((np.ones(len(ends)), tuple(ends.T)), shape=(len(sites), len(sites)))
    return dict(zip(sites, connected_components(graph, directed=False)[1].tolist()))


def direct_devices(draft: Draft, placed: dict[Line, bool]) -> None:
    """Away from the supply if only one side has any. Otherwise as the pipes are drawn."""
    one_way = [line for line in draft.lines if _is_one_way(line, line in placed)]
    if not any(line in placed for line in one_way):
        return
    zone = parts_of(draft.sites, set(draft.lines).difference(one_way))
    stores = {zone[site] for site in draft.sites if site.has_fixed_head}
    intakes = {zone[site] for site in draft.sites if isinstance(site.node, Reservoir)} or stores
    borders = defaultdict(list)
    for line in one_way:
        borders[zone[line.start]].append((zone[line.end], line))
        borders[zone[line.end]].append((zone[line.start], line))

    def steps_to_supply(start: int, across: int, is_pump: bool) -> float:
        """Without the links between the two zones. A pump may feed the inlet of a valve."""
        sources, seen, rank, steps = intakes if is_pump else stores, {start}, [start], 0
        while rank and sources.isdisjoint(rank):
            rank = [
                beyond
                for here in rank
                for beyond, line in borders[here]
                if beyond not in seen
                and (beyond != across or (not is_pump and isinstance(line.link, Pump)))
            ]
            seen.update(rank)
            rank, steps = list(set(rank)), steps + 1
        return steps if rank else np.inf

    for line in (line for line in one_way if line in placed):
        is_pump, inlet, outlet = isinstance(line.link, Pump), zone[line.start], zone[line.end]
        behind = steps_to_supply(inlet, outlet, is_pump)
        ahead = steps_to_supply(outlet, inlet, is_pump)
        is_at_intake = [isinstance(site.node, Reservoir) for site in (line.start, line.end)]
        if any(is_at_intake) or np.isinf(behind) != np.isinf(ahead):
            reverse = is_at_intake[1] or (ahead < behind and not is_at_intake[0])
            reason = tr("away from the supply")
        elif placed[line]:
            reverse, reason = False, tr("as the pipes are drawn")
        else:
            reverse, reason = ahead < behind, tr("nothing shows it")
        if reverse:
            line.start, line.end = line.end, line.start
        draft.note("direction", line, reason + _inlet_first(line))


def _is_one_way(line: Line, is_from_point: bool) -> bool:
    link = line.link
    if isinstance(link, Pipe):
        return is_from_point and link.status == "CV"
    return not (isinstance(link, Valve) and link.kind == "TCV")


def _inlet_first(line: Line) -> str:
    """Of two junctions on one spot, the IDs may tell which is the inlet. Else it is the first.

    Returns the choice, for the note.
    """

    def rank(site: Site) -> tuple[int, int]:
        side = word_in(vars(site.node)["id"], _SIDES)
        return {"inlet": -1, "": 0, "outlet": 1}[side], site.row

    start, end = line.start, line.end
    if not all(isinstance(site.node, Junction) and not site.is_old for site in (start, end)):
        return ""
    if rank(start) > rank(end):
        for name in ("node", "subject", "row", "position"):
            inlet, outlet = getattr(end, name), getattr(start, name)
            setattr(start, name, inlet)
            setattr(end, name, outlet)
    return f"; {vars(start.node)['id']} → {vars(end.node)['id']}"
