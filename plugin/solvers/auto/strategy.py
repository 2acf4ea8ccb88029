"""Chooses and orders the parts of `auto` by the problem's structure."""

from __future__ import annotations

import math

from ...common.clock import DAY_S
from ...locale.translation import tr
from ..search import Search
from ..shortfall import with_todays_shortfall
from .annealing.anneal import anneal
from .annealing.trigger_race import TriggerRace
from .annealing.triggers import triggers_by_price
from .daily import DailyCodec, one_day_of, repeated
from .descent.descents import Descents
from .encoded.solution import EncodedSolution, SolutionCodec
from .storage import storage_dp

# From this slot length on, a schedule is too coarse for linear steps alone.
_LONG_SLOT_S = 900
# The share of the budget by which each stage ends.
_PENALTY_ANNEALING_END, _MIXED_RACE_END, _DYNAMIC_PROGRAM_END, _POLISH_FROM = 0.4, 0.25, 0.85, 0.95
_ONE_DAY_END, _THINNING_FROM = 0.3, 0.88
_DESCENT_SHARE = 0.4  # of what is left, where annealing follows the descents
# First temperatures, as shares of the objective: for exploring, and for the last small changes.
_EXPLORING_HEAT, _POLISHING_HEAT = 0.02, 1e-4
_START_LEVELS = (0.5, 0.8, 0.3)  # of the first trigger plans, as shares of the range


def auto(search: Search) -> None:
    if search.problem.horizon_s >= 2 * DAY_S and search.problem.slot_s <= DAY_S:
        _several_days(search)
    else:
        _whole_horizon(search)


def _several_days(search: Search) -> None:
    """One day is searched and repeated, then fitted to the whole horizon, then varied by day."""
    problem = search.problem
    codec = SolutionCodec(problem, search.checkpoint)
    starts = [codec.within_limits(codec.encode(c)) for c in (*search.seeds, problem.today)]
    scale = abs(search.evaluate([codec.candidate(s) for s in starts])[-1].objective) or 1.0
    day = one_day_of(problem)
    if search.is_lenient:
        day = with_todays_shortfall(day, search.cancelled)
    with search.stage(day, [], _ONE_DAY_END, DAY_S / problem.horizon_s) as first:
        first.is_lenient = search.is_lenient
        _whole_horizon(first)
    if first.finalists:
        every_day = repeated(first.best[0], day, problem)
        search.untested = [] if search.seeds else [every_day]
        (result,) = search.evaluate([every_day])
        search.untested = []
        daily = DailyCodec(day, problem, search.checkpoint)
        solution = daily.encode(first.best[0])
        if not result.feasible:  # the tanks drift, or the days differ
            solution = Descents(search, daily, scale, is_thinned=True).mend(solution)
        starts.insert(0, codec.within_limits(codec.encode(daily.candidate(solution))))
    # Today's operation may be the only feasible plan so far, and yet the worse one to go on from.
    repeated_cost = search.evaluate([codec.candidate(starts[0])])[0].objective
    if search.best[1].feasible and search.best[1].objective <= repeated_cost:
        starts.insert(0, codec.encode(search.best[0]))
    descents = Descents(search, codec, scale, is_thinned=True)
    last = _THINNING_FROM if codec.shares_of else _POLISH_FROM
    descents.improve(starts[0], until=last, patience=math.ceil(problem.horizon_s / DAY_S))
    if search.spent < last:
        descents.run([codec.encode(search.best[0]), *starts], until=last)
    _finish(search, codec, descents, scale)


def _whole_horizon(search: Search) -> None:
    problem = search.problem
    codec = SolutionCodec(problem, search.checkpoint)
    starts = [codec.within_limits(codec.encode(c)) for c in (*search.seeds, problem.today)]
    today = starts[-1]
    first = [codec.candidate(solution) for solution in (*starts, _all_on(codec, today))]
    *_, as_today, all_on = search.evaluate(first)
    scale = abs(as_today.objective) or abs(all_on.objective) or 1.0

    def best() -> EncodedSolution:
        return codec.encode(search.best[0])

    if problem.penalties:
        anneal(search, codec, best(), scale, until=_PENALTY_ANNEALING_END, heat=_EXPLORING_HEAT)
        starts.insert(0, best())
    if problem.decisions.triggered:
        off_peak = _all_on(codec, today, spare_peak=True)
        by_price = [triggers_by_price(codec, off_peak, level) for level in _START_LEVELS]
        race_end = _MIXED_RACE_END if problem.timed else 1
        TriggerRace(search, codec, scale).run([*starts, *by_price], until=race_end)
        # There is no linear model with triggers, so the timetable is trimmed from the off-peak one.
        off_peak_start, race_winner = by_price[-1], best()
        starts = [off_peak_start, race_winner, *starts]
    coarse_slots = problem.slot_s >= _LONG_SLOT_S and bool(codec.switchable)
    if coarse_slots and storage_dp.suits(problem):
        if storage_dp.widen(search, until=_DYNAMIC_PROGRAM_END):
            message = tr(
                "Every schedule on slots of {minutes} minutes was tried, and none is better."
            )
            search.notices.append(message.format(minutes=problem.slot_s // 60))
            return
        starts.insert(0, best())
    descents = Descents(search, codec, scale)
    last = _THINNING_FROM if codec.shares_of else _POLISH_FROM
    if coarse_slots or problem.decisions.triggered:
        descents.run(starts, until=search.spent + _DESCENT_SHARE * (1 - search.spent))
        anneal(search, codec, best(), scale, until=last, heat=_EXPLORING_HEAT)
    else:
        descents.run(starts, until=last)
    _finish(search, codec, descents, scale)


def _finish(search: Search, codec: SolutionCodec, descents: Descents, scale: float) -> None:
    if codec.shares_of and search.best[1].feasible:
        descents.thin()
        # Annealing would bring tiny changes back. A descent may too, so it needs time after it.
        if search.spent < _POLISH_FROM:
            descents.polish(codec.encode(search.best[0]))
            descents.thin()
    else:
        descents.polish(codec.encode(search.best[0]))
        anneal(search, codec, codec.encode(search.best[0]), scale, until=1, heat=_POLISHING_HEAT)


def _all_on(
    codec: SolutionCodec, like: EncodedSolution, spare_peak: bool = False
) -> EncodedSolution:
    for unit in codec.switchable:
        runs = codec.tidy(unit, [(0, codec.horizon_s)], codec.peak_hours[unit] * spare_peak)
        like = codec.with_runs(like, unit, list(runs))
    return codec.within_limits(like)
