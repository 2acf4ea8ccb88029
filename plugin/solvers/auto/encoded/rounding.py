"""From the share of each hour that a unit runs to a few whole runs of the same length in all."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from .solution import Runs, SolutionCodec, Span

# Even within the limit, a start is given up if that does no more harm than this.
_START_HARM = 0.004
# Among more runs than a day can have, only the pairs that are easiest to join are tried.
_RUNS_OF_A_DAY, _PAIRS_TRIED = 24, 6


def runs_from_shares(
    codec: SolutionCodec, unit: int, shares: np.ndarray, harm: Callable[[np.ndarray], float]
) -> Runs:
    """`harm` says how bad other shares of the hours would be."""
    spans: list[Span] = []
    for k, share in enumerate(shares):
        start_s, end_s = codec.period_edges_s[k : k + 2].tolist()
        length_s = round(share * (end_s - start_s))
        follows_run = spans[-1][1] == start_s if spans else k == 0 and shares[-1] > share
        joins_earlier = follows_run and shares[k - 1] >= shares[(k + 1) % len(shares)] - 0.5
        if length_s:
            start_s = start_s if joins_earlier else end_s - length_s
            spans.append((start_s, start_s + length_s))
    runs = codec.tidy(unit, spans)
    whole_hours = np.allclose(shares, shares.round())
    present = harm(codec.running_shares(runs))
    while fewer := [option for option in joinings(codec, unit, runs) if len(option) < len(runs)]:
        least, joined = min((harm(codec.running_shares(option)), option) for option in fewer)
        if not codec.faults(unit, runs) and (whole_hours or least > present + _START_HARM):
            break
        present, runs = least, joined
    return runs


def joinings(codec: SolutionCodec, unit: int, runs: Runs) -> Iterator[Runs]:
    """Each run and the next slid together, meeting at either one or in between."""

    def moved(pair: tuple[Span, Span]) -> int:
        (a, b), (c, d) = pair
        return (c - b) % codec.horizon_s * min(b - a, d - c)

    pairs = list(zip(runs, (*runs[1:], *runs[:1]) if len(runs) > 1 else ()))
    if len(pairs) > _RUNS_OF_A_DAY:
        pairs = sorted(pairs, key=moved)[:_PAIRS_TRIED]
    for (a, b), (c, d) in pairs:
        others = [run for run in runs if run not in ((a, b), (c, d))]
        for share in (0, 1, (d - c) / (b - a + d - c)):
            forward_s = round(share * ((c - b) % codec.horizon_s))
            yield codec.tidy(unit, [*others, (a + forward_s, b + forward_s + d - c)])
