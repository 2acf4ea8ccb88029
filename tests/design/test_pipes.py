"""Gravity systems, against hand calculation, enumeration and stock EPANET."""

import itertools
import threading
import time
from dataclasses import replace

import numpy as np
import pytest
from design.small_systems import PIPES, PRICES, Stock, budget
from epanet import toolkit as en

from pump_planner.api import (
    CataloguePipe,
    DesignStudy,
    Limits,
    LoadingCase,
    PipeGroup,
    PumpPlannerError,
    SearchOptions,
    design_network,
    designed_network,
    with_nbr_12218,
)
from pump_planner.design import workers
from pump_planner.design.find import check_works
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp

PLANNED = DesignStudy(
    catalogue=PIPES,
    pipes=(PipeGroup(planned=True),),
    limits=Limits(min_pressure=20),
    search=budget(600),
)


def one_main(flow=20, diameter=100, roughness=70, head=40, units="LPS", more=""):
    return parse_inp(
        f"[JUNCTIONS]\nJ 0 {flow}\n[RESERVOIRS]\nR {head}\n[PIPES]\n"
        f"M R J 1000 {diameter} {roughness}\n[OPTIONS]\nUnits {units}\n{more}"
    )


def loss_m(flow_lps, mm, roughness):
    return 10.667 * 1000 * (flow_lps / 1000 / roughness) ** 1.852 / (mm / 1000) ** 4.871


def grid_inp(side, seed=0):
    rng = np.random.default_rng(seed)
    cells = list(itertools.product(range(side), repeat=2))
    nodes = [
        f"N{x}.{y} {rng.uniform(0, 10):.1f} {rng.uniform(10, 50) / side**2:.2f}" for x, y in cells
    ]
    pipes = ["S R N0.0 300 200 130"] + [
        f"P{x}.{y}.{dx} N{x}.{y} N{x + dx}.{y + 1 - dx} {rng.integers(300, 900)} 200 130"
        for (x, y), dx in itertools.product(cells, (0, 1))
        if max(x + dx, y + 1 - dx) < side
    ]
    lines = ["[JUNCTIONS]", *nodes, "[RESERVOIRS]", "R 42", "[PIPES]", *pipes]
    return "\n".join([*lines, "[OPTIONS]", "Units LPS", ""])


def lowest_in_stock(network, works_of):
    with Stock(format_inp(designed_network(network, works_of))) as stock:
        next(stock.steps(0))
        return min(map(stock.node, network.junctions))


@pytest.mark.filterwarnings("ignore:WARNING")
@pytest.mark.parametrize("method", ["auto", "sce"])
def test_a_looped_network_agrees_with_enumeration(method):
    text = grid_inp(2, seed=3)
    network, costs = parse_inp(text), []
    with Stock(text) as stock:
        for sizes in itertools.product(PRICES, repeat=len(network.pipes)):
            for name, size in zip(network.pipes, sizes):
                stock.set_link(name, en.DIAMETER, size)
            next(stock.steps(0))
            if min(map(stock.node, network.junctions)) >= 20:
                costs.append(
                    sum(PRICES[s] * p.length for s, p in zip(sizes, network.pipes.values()))
                )
    design = design_network(network, replace(PLANNED, search=budget(1500, method=method)))
    assert design.capital_cost == pytest.approx(min(costs))
    assert design.governing.lowest_pressure == pytest.approx(
        lowest_in_stock(network, design), abs=1e-3
    )
    assert design.energy_basis == "none" and not design.notices


def test_the_structured_search_repeats_and_beats_sce_on_a_larger_grid():
    network = parse_inp(grid_inp(5))
    first, second = (design_network(network, PLANNED) for _ in range(2))
    blind = design_network(network, replace(PLANNED, search=budget(600, method="sce")))
    assert first.works == second.works
    assert first.capital_cost < 0.8 * blind.capital_cost
    assert 20 <= lowest_in_stock(network, first) < 20.5


def test_a_limit_holds_with_no_allowance():
    reached = 40 - loss_m(20, 150, 130)
    for extra, size in ((-0.005, 150), (0.005, 200)):
        study = replace(PLANNED, limits=Limits(min_pressure=reached + extra))
        assert design_network(one_main(), study).works[0].new_size == size


@pytest.mark.parametrize(
    ("flow", "actions", "expected"),
    [
        (4, ("keep", "renew", "replace", "reline", "parallel"), None),
        (8, ("keep", "renew", "replace", "reline", "parallel"), ("reline", 94, 30_000)),
        (8, ("keep", "renew", "replace", "parallel"), ("parallel", 75, 40_000)),
        (8, ("keep", "renew", "replace"), ("renew", 100, 62_000)),
        (20, ("keep", "renew", "replace"), ("replace", 150, 118_000)),
    ],
)
def test_an_old_main_gets_the_cheapest_action_that_is_enough(flow, actions, expected):
    assert loss_m(4, 100, 70) < 20 < loss_m(8, 100, 70) and loss_m(8, 94, 125) < 20
    group = PipeGroup(actions=actions, reline_cost_per_m=30, reline_roughness=125, lining_mm=3)
    network = one_main(flow)
    design = design_network(network, replace(PLANNED, pipes=(group,)))
    assert [(w.action, w.new_size, w.cost) for w in design.works] == [expected] * bool(expected)
    assert bool(design.breaches_before) == bool(expected)
    assert lowest_in_stock(network, design) >= 20


def test_a_new_pipe_never_has_the_old_roughness():
    bare = tuple(CataloguePipe(mm, price) for mm, price in PRICES.items())
    study = replace(PLANNED, catalogue=bare)
    for group, roughness in ((PipeGroup(), 130), (PipeGroup(planned=True), 70)):
        design = design_network(one_main(), replace(study, pipes=(group,)))
        assert designed_network(one_main(), design).pipes["M"].roughness == roughness


def test_the_static_pressure_picks_the_class():
    weak = CataloguePipe(150, 100, "PVC", hazen_williams_c=140, pressure_class_m=60)
    strong = replace(weak, cost_per_m=140, pressure_class_m=100)
    study = replace(PLANNED, catalogue=(weak, strong))
    network = one_main(head=65)
    assert design_network(network, study).capital_cost == 100_000
    cases = (LoadingCase("Peak"), LoadingCase("Still", "static"))
    assert design_network(network, replace(study, cases=cases)).capital_cost == 140_000


def test_a_main_out_of_service_calls_for_a_parallel_one():
    cases = (LoadingCase("Burst", out_of_service=("M",)),)
    study = replace(PLANNED, pipes=(PipeGroup(actions=("keep", "parallel")),), cases=cases)
    (work,) = design_network(one_main(diameter=200), study).works
    assert (work.action, work.beside, work.new_size) == ("parallel", "M", 150)
    without = design_network(one_main(), replace(study, pipes=(PipeGroup(),)))
    assert [breach.limit for breach in without.breaches] == ["cut_off"]


def test_us_units_give_the_same_design():
    network = one_main(flow=20 * 15.8503, diameter=4, head=40 / 0.3048, units="GPM")
    network.pipes["M"].length = 1000 / 0.3048
    limits = Limits(min_pressure=28.4, max_velocity=1.0 / 0.3048)  # 1.13 m/s in 150 mm
    design = design_network(network, replace(PLANNED, limits=limits))
    assert (design.works[0].new_size, design.capital_cost) == (200, pytest.approx(190_000))
    assert design.at_range_end == design.works
    assert lowest_in_stock(network, design) == pytest.approx(
        (40 - loss_m(20, 200, 130)) * 1.4216, 1e-3
    )


def test_nbr_12218_applies_its_factors_and_its_loss_limit():
    network = one_main(flow=12)
    study = with_nbr_12218(replace(PLANNED, limits=Limits()), network)
    assert loss_m(12 * 1.5, 150, 130) < 10 < loss_m(12 * 1.2 * 1.5, 150, 130)
    design = design_network(network, study)
    assert design.feasible and design.works[0].new_size == 200
    high = design_network(one_main(flow=12, head=42), study)
    assert [(b.limit, b.case) for b in high.breaches] == [("max_pressure", "Static pressure")]


def test_a_constant_power_pump_is_as_strong_as_the_manual_says(engine):
    network = parse_inp(
        "[JUNCTIONS]\nD 0\nJ 0 20\n[RESERVOIRS]\nR 0\n[PIPES]\nM D J 1000 100 130\n"
        "[PUMPS]\nP R D POWER 5\n[OPTIONS]\nUnits LPS\n"
    )
    design = design_network(network, PLANNED)
    assert design.works[0].new_size == 200  # 34 % more power would make 150 mm enough
    assert design.heads["D"] == pytest.approx(5 / 9.81 / 0.02, rel=2e-3)


def test_a_limit_that_no_size_mends_does_not_enlarge_every_pipe():
    network = parse_inp(grid_inp(4))
    usual = design_network(network, PLANNED)
    network.junctions["N0.0"].elevation = 30
    design = design_network(network, replace(PLANNED, search=budget(1500)))
    assert [breach.element for breach in design.breaches] == ["N0.0"]
    assert design.causes == (
        "The water level in R is too low for junction N0.0, whatever the pipes.",
    )
    assert design.capital_cost < 1.15 * usual.capital_cost


def test_the_front_buys_resilience_and_is_ranked():
    network = parse_inp(grid_inp(3))
    design = design_network(network, replace(PLANNED, front_points=4, search=budget(2000)))
    costs, indices = zip(*((point.total_cost, point.resilience) for point in design.front))
    assert len(costs) == 4 and costs[0] == pytest.approx(design.total_cost)
    assert list(costs) == sorted(set(costs)) and list(indices) == sorted(set(indices))
    best = max(design.front, key=lambda point: point.net_flow)
    assert best not in (design.front[0], design.front[-1])
    picked = check_works(network, design.study, best.works)
    with Stock(format_inp(designed_network(network, picked))) as stock:
        next(stock.steps(0))
        draws = {name: stock.node(name, en.DEMAND) for name in network.junctions}
        left = sum(draw * (stock.node(name) - 20) for name, draw in draws.items())
    spare = sum(
        draw * (42 - 20 - network.junctions[name].elevation) for name, draw in draws.items()
    )
    assert picked.feasible and best.resilience == pytest.approx(left / spare, rel=1e-3)


def test_cancelling_gives_the_best_so_far_at_once():
    cancelled, asked = threading.Event(), []

    def cancel(progress):
        asked.append(time.process_time())
        cancelled.set()

    study = replace(PLANNED, search=SearchOptions(time_limit_s=600, workers=2))
    design = design_network(parse_inp(grid_inp(6)), study, on_progress=cancel, cancelled=cancelled)
    assert design.cancelled and design.feasible
    assert time.process_time() - asked[0] < 1


def test_another_worker_hands_over_its_design():
    study = replace(PLANNED, search=SearchOptions(workers=2))
    (design,) = workers.Workers(one_main(), study, 120).designs(threading.Event())
    assert design.works == design_network(one_main(), PLANNED).works


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"limits": Limits()}, "needs a minimum pressure"),
        ({"pipes": ()}, "nothing to design"),
        ({"catalogue": ()}, "need a catalogue"),
        ({"pipes": (PipeGroup(("m",)),)}, 'no pipe "m". Did you mean "M"'),
        ({"pipes": (PipeGroup(materials=("iron",)),)}, 'no material "iron"'),
        ({"cases": (LoadingCase("F", fire_flow=5, fire_at=("R",)),)}, 'F: .* no junction "R"'),
        ({"cases": (LoadingCase("N", "night"),)}, "with a high demand"),
        ({"catalogue": (CataloguePipe(100, 5, roughness_mm=0.1),)}, "uses the H-W formula"),
    ],
)
def test_a_problem_that_cannot_be_meant_is_refused(changes, words):
    with pytest.raises(PumpPlannerError, match=words):
        design_network(one_main(), replace(PLANNED, **changes))
