"""Particle swarm on bits (Kennedy and Eberhart, 1997): 1 with probability sigmoid(velocity)."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...common.records import require
from ...locale.translation import tr
from ...operation.schedule import Candidate
from ..search import Search
from .bit_string import BitString
from .swarm import fly, swarm_size
from .trials import Trials


def pso_binary(search: Search) -> None:
    trials = Trials(search)
    if not trials.encoding.is_discrete.all():
        search.notices.append(
            tr(
                "pso-binary decides only on and off. Speeds, settings and levels are those of the "
                "starting plan, or else full speed and today's; pso-refined tunes them too."
            )
        )
    switch(trials, search.settings["velocity_cap"])


def switch(trials: Trials, velocity_cap: float, until: float = 1) -> np.ndarray:
    """The best vector found by varying the discrete genes alone."""
    search, switches = trials.search, trials.encoding.is_discrete
    message = tr("{method} decides on and off, and this study has no such decision. Choose pso.")
    require(bool(switches.any()), message.format(method=search.problem.study.search.method))
    code = BitString(trials.encoding.choices[switches])
    flip_one = partial(code.flip_one, search.rng)
    held = trials.seeds[0] if trials.seeds else _at_full_speed(trials)

    def as_genes(bits: np.ndarray) -> np.ndarray:
        genes = held.copy()
        genes[switches] = code.genes(bits)
        return genes

    def within_starts(bits: np.ndarray) -> np.ndarray:
        search.checkpoint()
        return code.bits(trials.encoding.within_starts(as_genes(bits))[switches])

    def flipped(bits: np.ndarray) -> np.ndarray:
        return within_starts(flip_one(bits))

    def changed(bits: np.ndarray) -> np.ndarray:
        """One bit flips, and often a second, which can move running time to another slot."""
        return flipped(flip_one(bits) if search.rng.random() < 0.5 else bits)

    def scout(best: np.ndarray) -> list[np.ndarray]:
        count = int(search.settings["scouts"])
        return [trials.untried(best, changed, as_genes) for _ in range(count)]

    def move(_: np.ndarray, velocities: np.ndarray) -> np.ndarray:
        drawn = search.rng.random(velocities.shape) < 1 / (1 + np.exp(-velocities))
        allowed = map(within_starts, drawn.astype(int))
        return np.array([trials.untried(bits, flipped, as_genes) for bits in allowed])

    first = trials.first_population(swarm_size(search, switches.sum()))
    positions = np.array([within_starts(code.bits(genes[switches])) for genes in first])
    best = fly(
        search,
        positions,
        lambda bits: trials.ranks(map(as_genes, bits)),
        move,
        velocity_cap,
        until,
        scout,
    )
    return as_genes(best)


def _at_full_speed(trials: Trials) -> np.ndarray:
    problem = trials.search.problem
    timelines = tuple(
        ((0, 1.0),) if variable.can_stop else today
        for variable, today in zip(problem.timed, problem.today.timelines)
    )
    return trials.encoding.encode(Candidate(timelines, problem.today.levels))
