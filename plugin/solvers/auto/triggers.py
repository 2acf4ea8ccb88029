"""A start for trigger levels, as an operator would set them."""

from __future__ import annotations

from .draft import Draft, Drafts

_STAGGER = 0.12  # of the range, between one link on a tank and the next


def triggers_by_price(drafts: Drafts, like: Draft, start_share: float) -> Draft:
    """Keep tanks high while energy is cheapest, and let them run low at any other time."""
    problem, shares = drafts.problem, like.shares.copy()
    triggered = {driven.link: driven for driven in problem.decisions.triggered}
    for place, variable in enumerate(problem.levels, drafts.level_shares.start):
        if variable.role == "start":
            shares[place] = start_share
            continue
        spans = problem.judge.metering.spans(variable.link)
        cheap = variable.band == min(spans, key=lambda span: span.price_per_kwh).key
        turn = [k for k, driven in triggered.items() if driven.tank == variable.tank]
        lower, upper = (0.75, 0.95) if cheap == triggered[variable.link].fills else (0.15, 0.3)
        step = _STAGGER * turn.index(variable.link) * upper
        shares[place] = lower - step if variable.role == "lower" else upper - step / 4
    return Draft(like.runs, shares.clip(0, 1))
