"""Chooses and orders the parts of `auto` by the problem's structure."""

from __future__ import annotations

from ..search import Search
from .anneal import anneal
from .draft import Drafts


def auto(search: Search) -> None:
    drafts = Drafts(search.problem)
    starts = [drafts.within_limits(drafts.draft(c)) for c in (*search.seeds, search.problem.today)]
    search.evaluate([drafts.candidate(draft) for draft in starts])
    anneal(search, drafts, drafts.draft(search.best[0]), until=1, heat=0.02)
