"""Each new node's elevation: from its field, a pipe's end, the raster, or else its neighbours."""

from __future__ import annotations

import math
import statistics

import numpy as np
from scipy.sparse import coo_matrix, diags
from scipy.sparse.linalg import spsolve

from ..locale.translation import tr
from ..network.model import Junction, Reservoir, Tank
from .directions import parts_of
from .draft import Draft, Site
from .point_values import LEVELS_ON_EARTH_M
from .progress import Progress

_HIGH_GROUND_M = 50  # a town above this has no node at exactly 0: that stands for "unknown"


def set_elevations(draft: Draft, progress: Progress) -> None:
    """Every site must have its node."""
    known: dict[Site, float] = {}
    for site in progress.part(0, 0.7).over(draft.sites):
        level = _own_level(site)
        if not math.isnan(level) and site.has_fixed_head:
            continue  # a water level or a tower says nothing of the ground
        level = site.elevation if math.isnan(level) else level
        level = _from_raster(draft, site) if math.isnan(level) else level
        if not math.isnan(level):
            known[site] = level
    is_high = bool(known) and statistics.median(known.values()) > _HIGH_GROUND_M * draft.metre
    guessed = _interpolated(draft, known)
    for site in progress.part(0.9, 1).over([site for site in draft.sites if not site.is_old]):
        if is_high and known.get(site) == 0:
            draft.note("odd_value", site, f"{tr('Elevation')}: {draft.shown(0)}")
        if not math.isnan(_own_level(site)):
            continue
        level = known.get(site, guessed.get(site, 0.0))
        setattr(site.node, _level_field(site), level)
        if site in guessed:
            draft.note("interpolated", site, draft.shown(level))
        elif site not in known:
            draft.note("no_elevation", site)
        if site.has_fixed_head:
            caption = tr("Bottom elevation") if isinstance(site.node, Tank) else tr("Total head")
            detail = tr("{field}: the ground level, {level}")
            draft.note(
                "missing_value", site, detail.format(field=caption, level=draft.shown(level))
            )


def _level_field(site: Site) -> str:
    return "head" if isinstance(site.node, Reservoir) else "elevation"


def _own_level(site: Site) -> float:
    return getattr(site.node, _level_field(site))


def _from_raster(draft: Draft, site: Site) -> float:
    level, (least, most) = draft.ground.elevation(site.position), LEVELS_ON_EARTH_M
    return round(level, 3) if level is not None and least < level / draft.metre < most else math.nan


def _interpolated(draft: Draft, known: dict[Site, float]) -> dict[Site, float]:
    """Each is the mean of its neighbours, weighted by nearness: a straight line along a main."""
    wanted = (s for s in draft.sites if isinstance(s.node, Junction) or math.isnan(_own_level(s)))
    if not known or all(site in known for site in wanted):
        return {}
    part = parts_of(draft.sites, draft.lines)
    reached = {part[site] for site in known}
    unknown = [site for site in draft.sites if site not in known and part[site] in reached]
    if not unknown:
        return {}
    place = {site: number for number, site in enumerate(unknown)}
    total, pull, entries = np.zeros(len(unknown)), np.zeros(len(unknown)), [(0.0, 0, 0)]
    for line in (line for line in draft.lines if line.start in place or line.end in place):
        weight = 1 / max(draft.ground.span(line.points), draft.exact)
        for here, there in ((line.start, line.end), (line.end, line.start)):
            if here in place:
                total[place[here]] += weight
                if there in place:
                    entries.append((weight, place[here], place[there]))
                else:
                    pull[place[here]] += weight * known[there]
    weights, rows, columns = zip(*entries)
    matrix = diags(total) - coo_matrix((weights, (rows, columns)), shape=(len(total), len(total)))
    return dict(zip(unknown, np.round(spsolve(matrix.tocsc(), pull), 3).tolist()))
