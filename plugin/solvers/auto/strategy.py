"""Chooses and orders the parts of `auto` by the problem's structure."""

from __future__ import annotations

from ...locale.translation import tr
from ..search import Search
from . import storage_dp
from .anneal import anneal
from .descents import Descents
from .draft import Draft, Drafts
from .trigger_race import TriggerRace
from .triggers import triggers_by_price

# From this slot length on, a schedule is too lumpy for linear steps alone.
_LONG_SLOT_S = 900


def auto(search: Search) -> None:
    problem = search.problem
    drafts = Drafts(problem)
    starts = [drafts.within_limits(drafts.draft(c)) for c in (*search.seeds, problem.today)]
    all_on = _all_on(drafts, starts[-1])
    first = search.evaluate([drafts.candidate(draft) for draft in (*starts, all_on)])
    scale = abs(first[-2].objective) or abs(first[-1].objective) or 1.0
    if problem.decisions.triggered:
        off_peak = _all_on(drafts, starts[-1], spare_peak=True)
        starts += [triggers_by_price(drafts, off_peak, fill) for fill in (0.5, 0.8, 0.3)]

    def best() -> Draft:
        return drafts.draft(search.best[0])

    if problem.penalties:
        anneal(search, drafts, best(), scale, until=0.4, heat=0.02)
        starts.insert(0, best())
    if problem.decisions.triggered:
        TriggerRace(search, drafts, scale).run(starts, until=0.25 if problem.timed else 1)
        # There is no linear model with triggers, so the timetable is trimmed from the off-peak one.
        starts = [starts[-1], best(), *starts[:-3]]
    lumpy = problem.slot_s >= _LONG_SLOT_S and bool(drafts.switchable)
    if lumpy and storage_dp.suits(problem):
        if storage_dp.widen(search, until=0.85):
            message = tr(
                "Every schedule on slots of {minutes} minutes was tried, and none is better."
            )
            search.notices.append(message.format(minutes=problem.slot_s // 60))
            return
        starts.insert(0, best())
    descents = Descents(search, drafts, scale)
    if lumpy or problem.decisions.triggered:
        descents.run(starts, until=search.spent + 0.4 * (1 - search.spent))
        anneal(search, drafts, best(), scale, until=0.95, heat=0.02)
    else:
        descents.run(starts, until=0.95)
    descents.polish(best())
    anneal(search, drafts, best(), scale, until=1, heat=1e-4)


def _all_on(drafts: Drafts, like: Draft, spare_peak: bool = False) -> Draft:
    for unit in drafts.switchable:
        runs = drafts.tidy(unit, [(0, drafts.horizon_s)], drafts.dearest[unit] * spare_peak)
        like = drafts.with_runs(like, unit, list(runs))
    return drafts.within_limits(like)
