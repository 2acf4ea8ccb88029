"""From a network and a design study to a design. Every front end comes here."""

from __future__ import annotations

import math
import threading
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from typing import Callable

from ..network.model import Network
from ..solvers.search import Progress
from .design_study import DesignStudy
from .procedure import checked_within, design_within
from .result import Design, Work
from .rounds import rank
from .search.budget import Budget
from .workers import Workers

DEFAULT_TIME_LIMIT_S = 60.0
_ENDED_EARLY = 0.5  # of the time; it then has nothing left to try


def design_network(
    network: Network,
    study: DesignStudy,
    *,
    on_progress: Callable[[Progress], None] | None = None,
    cancelled: threading.Event | None = None,
    overhead_s: float = 0,
) -> Design:
    """The pipes, tanks and pumps of least life-cycle cost that keep the study's limits.

    It takes 60 s unless `study.search` gives another budget, and less only if it has proven the
    best design. Setting `cancelled` ends it with the best so far. `overhead_s` of the time limit,
    up to half of it, are left for the caller's own work. The network is not changed.
    """
    options = study.search
    default_s = math.inf if options.max_evaluations else DEFAULT_TIME_LIMIT_S
    limit_s = options.time_limit_s or default_s
    limit_s -= min(overhead_s, limit_s / 2)
    budget = Budget(limit_s, options.max_evaluations or math.inf, cancelled, on_progress)
    with closing(Workers(network, study, limit_s)) as workers:
        own = replace(study, search=replace(options, workers=1)) if workers.count else study
        designs = [design_within(network, own, budget)]
        if budget.elapsed_s > _ENDED_EARLY * limit_s:
            designs += workers.designs(budget.cancelled)
    return replace(
        min(designs, key=rank),
        study=study,
        evaluations=sum(design.evaluations for design in designs),
        seconds=round(budget.elapsed_s, 3),
        cancelled=budget.cancelled.is_set(),
    )


def check_works(
    network: Network,
    study: DesignStudy,
    works: Sequence[Work],
    *,
    cancelled: threading.Event | None = None,
    seconds: float = 10,
) -> Design:
    """The full check of given works, such as those of a point on the front.

    No size is searched. Where there are pumps, up to `seconds` go to finding their rules.
    """
    return checked_within(network, study, works, Budget(seconds, cancelled=cancelled))
