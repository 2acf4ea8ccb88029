import itertools
import threading
from dataclasses import replace
from pathlib import Path

import pytest

from pump_planner.api import Limits, SearchOptions, Study, load_network, optimize, simulate
from pump_planner.errors import StudyError
from pump_planner.example import example_network_path
from pump_planner.network.model import Pipe
from pump_planner.network.options import set_option
from pump_planner.network.reader import parse_inp
from pump_planner.sizing.changes import Change, resized
from pump_planner.sizing.costs import Economics, PipeSize
from pump_planner.sizing.on_network import size_network
from pump_planner.sizing.options import Options
from pump_planner.sizing.roughness import hazen_williams_c
from pump_planner.sizing.trace import trace_lift

LIFT = Path(__file__).resolve().parent.parent / "data" / "sizing-lift.inp"
STUDY = Study(
    limits=Limits(min_pressure=20, may_fill=False),
    check_step_s=0,
    search=SearchOptions(max_evaluations=100, workers=1),
)
PRICES = Economics(catalogue=tuple(map(PipeSize, (100, 150, 200, 300))))
MAIN = ["Lower", "Upper"]


@pytest.fixture
def network():
    return load_network(LIFT)


def test_traces_a_simple_lift(network):
    trace = trace_lift(network, "Lift", "Top")
    lift = trace.lift
    assert trace.pipes == ("Lower", "Upper")
    assert (lift.length_m, lift.roughness_new) == (1000, 130)
    assert 40 < lift.static_head_m < 41.5  # the tank's floor is 38 m up, and it holds 2 to 3.5 m
    day = network.patterns["day"].multipliers
    assert lift.demand_curve == pytest.approx([36 * value for value in day], abs=0.01)
    assert lift.daily_demand_m3 == pytest.approx(36 * sum(day))
    assert lift.tariff.hourly_prices_per_kwh[17:22] == (0.5, 2, 2, 2, 0.5)
    assert "not a simple lift" not in " ".join(trace.notices)


def test_the_curve_follows_the_clock(network):
    set_option(network, "TIMES", ("STAR",), " Start ClockTime 6:00")
    assert trace_lift(network, "Lift", "Top").lift.demand_curve[16] == pytest.approx(54, abs=0.01)


def test_says_what_is_no_simple_lift():
    town = load_network(example_network_path())
    assert "not a simple lift" in trace_lift(town, "Booster", "Hill").notices[0]
    with pytest.raises(StudyError, match="No main leads from pump Main1 to tank Hill"):
        trace_lift(town, "Main1", "Hill")


def test_roughness_of_another_formula(network):
    set_option(network, "OPTIONS", ("HEADL",), " Headloss D-W")
    # Moody's chart gives f = 0.0190 at Re 200,000 and 0.1 mm in 200: 4.84 m a km, or C = 138.
    assert hazen_williams_c(network, Pipe("p", diameter=200, roughness=0.1)) == pytest.approx(
        138, 0.02
    )


@pytest.mark.slow
def test_matches_brute_force(network):
    costs = {}
    for main, supply in itertools.product(PRICES.diameters_mm, repeat=2):
        sizes = {"Lower": main, "Upper": main, "Supply": supply}
        pipes = {name: replace(pipe, diameter=sizes[name]) for name, pipe in network.pipes.items()}
        plan = optimize(replace(network, pipes=pipes), STUDY, following_days=False)
        if plan.feasible:
            capital = sum(p.length * PRICES.pipe_cost_per_m(p.diameter) for p in pipes.values())
            costs[main, supply] = capital + 365 * 16.694 * plan.cost
    # The evaluations are the budget, so a busy machine must not cut it short.
    asked = {"economics": PRICES, "already_built": False, "time_limit_s": 600}
    proposal = size_network(network, STUDY, pipes=list(network.pipes), **asked)
    sizes = {change.id: change.new_size for change in proposal.best.changes}
    assert (sizes["Lower"], sizes["Supply"]) == min(costs, key=costs.get)
    assert sizes["Upper"] == sizes["Lower"] != 100
    assert proposal.best.total_cost == pytest.approx(min(costs.values()), rel=0.005)
    assert proposal.is_settled and len(costs) < 16  # some designs break a limit
    replay = simulate(resized(network, proposal.best.changes), STUDY, proposal.best.plan.schedule)
    assert replay.feasible and replay.cost == pytest.approx(proposal.best.plan.cost)
    assert network.pipes["Lower"].diameter == 100


@pytest.mark.slow
def test_a_planned_tank_matches_brute_force(network):
    network = resized(network, [Change("pipes", name, 100, 150, 0) for name in MAIN])
    costs = {}
    for (change,) in Options(network, [], ["Top"], PRICES, False).items[0]:
        plan = optimize(resized(network, [change]), STUDY)
        if plan.feasible:
            costs[change.new_size] = change.cost + 365 * 16.694 * plan.cost
    best = size_network(network, STUDY, tanks=["Top"], already_built=False).best
    assert best.plan.feasible and best.total_cost < 1.005 * min(costs.values())
    area = 3.14159265 / 4 * best.plan.problem.network.tanks["Top"].diameter ** 2
    assert 4 * area == pytest.approx(best.changes[0].new_size, rel=1e-4)


@pytest.mark.slow
def test_what_is_built_is_kept_for_nothing_unless_a_limit_needs_more(network):
    def supply(limits):
        study = replace(STUDY, limits=limits, search=SearchOptions(max_evaluations=30, workers=1))
        best = size_network(network, study, pipes=["Supply"], economics=PRICES).best
        return best.changes[0].new_size, best.capital_cost > 0, best.plan.feasible

    assert supply(Limits(min_pressure=20)) == (150, False, True)
    assert supply(Limits(min_pressure=60))[2] is False
    study = replace(STUDY, link_limits={"Supply": Limits(max_velocity=0.6)})
    assert (
        size_network(network, study, pipes=["Supply"], economics=PRICES).best.changes[0].new_size
        == 200
    )


def test_cancelled_at_once_it_still_answers(network):
    cancelled = threading.Event()
    cancelled.set()
    proposal = size_network(network, STUDY, pipes=MAIN, cancelled=cancelled)
    assert proposal.designs_tried == 1 and not proposal.is_settled


def test_bad_picks(network):
    for picks, words in (({}, "at least one"), ({"pipes": ["Uper"]}, 'mean "Upper"')):
        with pytest.raises(StudyError, match=words):
            size_network(network, **picks)
    network.sections["ENERGY"] = []
    with pytest.raises(StudyError, match="Add a tariff"):
        size_network(network, pipes=MAIN)


def test_a_gravity_main_in_us_units_gets_the_least_pipe_that_keeps_the_pressure():
    network = parse_inp(
        "[JUNCTIONS]\nJ 0 500\n[RESERVOIRS]\nR 100\n"
        "[PIPES]\nP R J 3000 20 120\n[OPTIONS]\nUnits GPM"
    )
    study = Study(limits=Limits(min_pressure=30), check_step_s=0)
    best = size_network(network, study, pipes=["P"], already_built=False).best
    # 30 psi leaves 30.8 ft to lose. Hazen-Williams gives 78 ft in 150 mm, and 19 ft in 200 mm.
    assert best.changes == (Change("pipes", "P", 508, 200, pytest.approx(914.4 * 293.11)),)
    assert best.plan.problem.network.pipes["P"].diameter == pytest.approx(200 / 25.4, abs=1e-4)
