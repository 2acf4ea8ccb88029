"""Changes of one pipe to another option, with what each would do to the margins and the cost."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..conditions import FLOW_SCALE
from ..evaluator import State
from .response import CaseResponse, Response, Topology, owners

_ALL_OPTIONS_UP_TO, _REACH = 800, 2  # pipes times options; else options either side
_MOST_PIPES, _MOST_MOVES = 500, 260
_NO_PIPE = 1e20  # a resistance
_LARGEST_EFFECT = 1e4


class Moves(NamedTuple):
    """Sorted by pipe. Each pipe's present option is among them, with no effect."""

    pipes: np.ndarray
    options: np.ndarray
    values: np.ndarray
    effects: np.ndarray  # moves x watched margins


def promising_moves(
    topology: Topology,
    choice: np.ndarray,
    state: State,
    watched: np.ndarray,
    prices: np.ndarray,
    rng: np.random.Generator,
) -> Moves:
    """Those that cost least once the margins that they gain or lose are priced."""
    table, response = topology.evaluator.table, Response(topology, state)
    parts = [
        (case, places, case.rows(places) if len(places) else np.zeros((0, len(choice))))
        for case, places in response.by_case(watched)
    ]
    steps = np.arange(table.width) - choice[:, None]
    offered = (np.arange(table.width) < table.count[:, None]) & (steps != 0)
    if offered.sum() > _ALL_OPTIONS_UP_TO:
        variants = max(round(table.width / len(np.unique(table.diameter[0]))), 1)
        offered &= (np.abs(steps) <= _REACH * variants) | (table.cost == 0)
    if len(choice) > _MOST_PIPES:
        helps = np.abs(np.vstack([rows * case.flow for case, _, rows in parts])).sum(axis=0)
        saves = table.cost[table.rows, choice] > table.cost.min(axis=1)
        keys = (helps / (helps.mean() + 1e-12) + saves + 0.01) * rng.random(len(choice))
        offered[keys.argsort()[:-_MOST_PIPES]] = False
    pipes, options = np.nonzero(offered)
    values = table.cost[pipes, options] - table.cost[pipes, choice[pipes]]
    blocks = [np.zeros((len(pipes), 0))]
    for number, (case, places, rows) in enumerate(parts):
        if not len(pipes) or not (len(places) or number in response.value_rows):
            continue
        extra, flow = _extra_flows(topology, case, pipes, options)
        if number in response.value_rows:
            values = values + response.value_rows[number][pipes] * extra
        block = rows.T[pipes] * extra[:, None]
        by_class, by_capacity = owners(case.conditions, places)
        move, at = np.nonzero(pipes[:, None] == by_class)
        ratings = table.class_m.clip(max=_LARGEST_EFFECT)
        block[move, at] += ratings[pipes, options][move] - ratings[pipes, choice[pipes]][move]
        move, at = np.nonzero(pipes[:, None] == by_capacity)
        before = np.abs(case.flow[pipes]) / case.capacity[pipes]
        after = np.abs(flow) / case.conditions.capacity[pipes, options]
        block[move, at] = FLOW_SCALE * (before - after)[move]
        blocks.append(block)
    effects = np.nan_to_num(np.hstack(blocks)).clip(-_LARGEST_EFFECT, _LARGEST_EFFECT)
    broken = state.margins[watched] < 0
    waste = (values - effects @ prices[watched]) * rng.uniform(0.6, 1.4, len(values))
    mends = (effects[:, broken] / np.maximum(values, 1e-9)[:, None]).argsort(axis=0)[-3:]
    kept = np.union1d(waste.argsort(kind="stable")[:_MOST_MOVES], mends.ravel())
    stay = np.unique(pipes[kept])
    order = np.concatenate([pipes[kept], stay]).argsort(kind="stable")
    return Moves(
        np.concatenate([pipes[kept], stay])[order],
        np.concatenate([options[kept], choice[stay]])[order],
        np.concatenate([values[kept], np.zeros(len(stay))])[order],
        np.vstack([effects[kept], np.zeros((len(stay), len(watched)))])[order].astype(np.float32),
    )


def _extra_flows(
    topology: Topology, case: CaseResponse, pipes: np.ndarray, options: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """And each pipe's new flow. Its own law is exact; the rest of the network is linear."""
    table, n = topology.evaluator.table, topology.evaluator.table.exponent
    unique, places = np.unique(pipes, return_inverse=True)
    impedance = np.maximum(case.impedance(unique), 1e-12)[places]
    flow, drop = case.flow[pipes], case.drop[pipes]
    elsewhere = impedance / (1 - case.slope[pipes] * impedance).clip(1e-7, 1)
    driving = drop + flow * elsewhere  # the head across the pipe if it were shut
    trial = np.maximum(np.abs(flow), 100 * case.small_flow)
    resistance = table.losses(pipes, options, trial) / trial**n
    resistance[table.diameter[pipes, options] == 0] = _NO_PIPE
    head = np.abs(driving)
    new = np.minimum(head / elsewhere, (head / resistance) ** (1 / n))
    for _ in range(4):  # Newton's method, from above
        part = resistance * new ** (n - 1)
        new -= ((part + elsewhere) * new - head) / (n * part + elsewhere)
    new_drop = np.sign(driving) * resistance * new**n
    live = case.is_live[pipes]
    return (drop - new_drop) / impedance * live, new * live
