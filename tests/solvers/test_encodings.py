import itertools

import numpy as np
import pytest
from operation.tiny import LIFT
from solvers.small import starts

from pump_planner.api import Decision, Limits, Study
from pump_planner.network.reader import parse_inp
from pump_planner.operation.problem import Problem
from pump_planner.operation.schedule import Candidate, timeline_of, value_at
from pump_planner.solvers.encodings import Encoding
from pump_planner.solvers.metaheuristics.bit_string import BitString
from pump_planner.solvers.metaheuristics.trials import reflected

HOURS_S = range(0, 6 * 3600, 3600)


def encoding(kind, **study):
    return Encoding(Problem(parse_inp(LIFT), Study(hours=6, slot_minutes=60, **study)), kind)


def states(candidate):
    return tuple(value_at(candidate.timelines[0], time_s) for time_s in HOURS_S)


def through(code, values):
    return states(code.decode(code.encode(Candidate((timeline_of(zip(HOURS_S, values)),)))))


@pytest.mark.parametrize("limit", [0, 1, 2])
def test_times_hold_exactly_the_schedules_within_the_limit_on_starts(limit):
    code = encoding("times", limits=Limits(max_starts=limit))
    vectors = itertools.product(*((np.arange(k) + 0.5) / k for k in code.choices))
    held = {states(code.decode(np.array(genes))) for genes in vectors}
    allowed = {bits for bits in itertools.product((0, 1), repeat=6) if starts(bits) <= limit}
    assert held == allowed
    assert all(through(code, bits) == bits for bits in allowed)


def test_a_seed_with_too_many_starts_loses_its_shortest_run_or_rest():
    code = encoding("times", limits=Limits(max_starts=1))
    assert through(code, (1, 1, 0, 1, 0, 0)) == (1, 1, 1, 1, 0, 0)


@pytest.mark.parametrize("kind", ["slots", "times"])
def test_speeds_come_back(kind):
    speeds = (0.7, 0, 0.85, 1, 0, 0)
    assert through(encoding(kind, decisions=(Decision("speed", "P"),)), speeds) == speeds


def test_slots_leave_a_pump_off_while_it_is_unavailable():
    code = encoding("slots", limits=Limits(unavailable=("01:30-03:00",)))
    assert states(code.decode(np.ones(code.size))) == (1, 0, 0, 1, 1, 1)


def test_bits_are_gray_code():
    code = BitString(np.array([2, 8]))
    rows = ["".join(map(str, code.bits(np.array([1, (n + 0.5) / 8])))) for n in range(8)]
    assert rows == ["1000", "1001", "1011", "1010", "1110", "1111", "1101", "1100"]


def test_every_value_of_a_discrete_gene_survives_its_bits():
    for choices in range(2, 40):
        code = BitString(np.array([choices]))
        for pick in range(choices):
            (gene,) = code.genes(code.bits(np.array([(pick + 0.5) / choices])))
            assert int(gene * choices) == pick


def test_steps_are_reflected_as_tolson_and_shoemaker_do():
    assert reflected(np.array([-0.25, 1.25, -1.5, 2.5, 0.5])).tolist() == [0.25, 0.75, 0, 1, 0.5]
