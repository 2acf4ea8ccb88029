"""Fewer changes of speed or setting: nobody would make those that are tiny."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .solution import EncodedSolution, SolutionCodec

# A change is tiny below both of these: a share of the highest value, and a share of the range.
_OF_HIGHEST, _OF_RANGE = 0.02, 0.15


def needs_thinning(codec: SolutionCodec, solution: EncodedSolution) -> bool:
    """A plan whose changes are all at least half of that size is left exact: a drive can follow."""
    return codec.candidate(thinned(codec, solution, _OF_HIGHEST / 2)) != codec.candidate(solution)


def thinned(
    codec: SolutionCodec, solution: EncodedSolution, of_highest: float = _OF_HIGHEST
) -> EncodedSolution:
    """Neighbouring periods take their mean value, the nearest first, until no change is tiny."""
    shares = solution.shares.copy()
    for unit, part in codec.shares_of.items():
        variable = codec.problem.timed[unit]
        least = min(of_highest * variable.high / (variable.high - variable.low), _OF_RANGE)
        own = shares[part]
        weights = codec.running_shares(solution.runs[unit]) if variable.can_stop else 1 + 0 * own
        for periods in np.split(np.arange(len(own)), np.flatnonzero(np.diff(weights > 0)) + 1):
            if weights[periods[0]]:
                own[periods] = _levelled(own[periods], weights[periods], least)
    return solution._replace(shares=shares)


def _levelled(values: np.ndarray, weights: np.ndarray, least: float) -> np.ndarray:
    firsts = np.flatnonzero(np.diff(values, prepend=np.nan))
    levels = values[firsts]
    while len(levels) > 1 and (changes := abs(np.diff(levels))).min() < least:
        firsts = np.delete(firsts, changes.argmin() + 1)
        levels = np.add.reduceat(values * weights, firsts) / np.add.reduceat(weights, firsts)
    return np.repeat(levels, np.diff(firsts, append=len(values)))


def equal_stretches(codec: SolutionCodec, solution: EncodedSolution) -> Iterator[range]:
    """The places of the shares in use, with a unit's equal neighbours together."""
    places, periods = codec.shares_in_use(solution), len(codec.period_starts_s)
    first = 0
    for k, place in enumerate(places):
        goes_on = places[k + 1 : k + 2] == [place + 1] and (place + 1) % periods
        is_timed = place < codec.level_shares.start
        if not (goes_on and is_timed and solution.shares[place + 1] == solution.shares[place]):
            yield range(places[first], place + 1)
            first = k + 1
