"""The lower bound on cost: by hand, against every schedule, and against the plans found."""

import itertools
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from operation.tiny import LIFT, TWO_PUMPS, changed, every_schedule, stock

from pump_planner.api import (
    Band,
    Decision,
    DemandCharge,
    Limits,
    Meter,
    PumpData,
    SearchOptions,
    Study,
    Tariff,
    example_network_path,
    load_network,
    optimize,
)
from pump_planner.example import example_studies
from pump_planner.hydraulics.pump_curve import PumpCurve
from pump_planner.lower_bound.bound import cost_lower_bound
from pump_planner.lower_bound.directed_links import DirectedLinks
from pump_planner.lower_bound.minimum_head import MinimumHeads
from pump_planner.network.reader import parse_inp
from pump_planner.operation.evaluator import Evaluator
from pump_planner.operation.problem import Problem
from pump_planner.operation.schedule import Schedule, timeline_of

# With the tank at its minimum level the pump lifts 28 m, which it does at 20 (12 / 10)^0.5 = 21.9
# L/s.
KW_AT_MIN_LEVEL = 9.802 * 0.0219 * 28 / 0.75
HOURS_NEEDED = 6 * 9 / 21.9


def bound_of(text, **study):
    return cost_lower_bound(
        Problem(parse_inp(text), Study(**{"hours": 6, "check_step_s": 0, **study}))
    )


def just_under(bound, by_hand):
    return 0.98 * by_hand < bound < by_hand


def metered(charge):
    return (Meter("all", Tariff("flat", (Band("all day", 1),), demand=charge)),)


def test_the_cheapest_hours_are_bought_first(engine):
    assert just_under(bound_of(LIFT), KW_AT_MIN_LEVEL * (1 + 2 + 3 * (HOURS_NEEDED - 2)))


def test_a_small_tank_forces_pumping_into_expensive_hours():
    # It holds one hour's demand and starts full, so the last five hours need four hours' pumping.
    diameter = (32.4 / np.pi * 4) ** 0.5
    text = changed(
        LIFT, ("T 28 2 0 4 20", f"T 28 1 0 1 {diameter}"), ("1 5 2 6 3 4", "0 1 1 1 1 1")
    )
    assert just_under(bound_of(text), KW_AT_MIN_LEVEL * 5 * 9 / 21.9)


def test_a_demand_charge_is_paid_on_the_mean_power_at_least():
    kwh = KW_AT_MIN_LEVEL * HOURS_NEEDED
    # A month's 1,200 for a kW is 10 for six hours.
    assert just_under(bound_of(LIFT, meters=metered(DemandCharge(1200))), kwh + 10 * kwh / 6)
    contract = DemandCharge(1200, contracted_kw=2, excess_price_per_kw_month=2400)
    bound = bound_of(LIFT, meters=metered(contract))
    assert just_under(bound, kwh + 10 * 2 + 20 * (kwh / 6 - 2))


def test_an_inflow_spares_the_pump_its_volume():
    text = changed(LIFT, ("D 10 9", "D 10 9\n W 0 -6"), ("[PUMPS]", " well W T 9 300 130\n[PUMPS]"))
    assert just_under(bound_of(text), KW_AT_MIN_LEVEL * HOURS_NEEDED / 3)


def test_pressure_driven_demand_is_read_as_epanet_reads_it():
    # EPANET takes any word after "Required". The town has 18 m at least, of 400.
    bound = bound_of(LIFT + " Demand Model PDA\n Required Head 400\n", limits=EASED)
    assert just_under(bound, KW_AT_MIN_LEVEL * HOURS_NEEDED * (18 / 400) ** 0.5)


def test_friction_in_the_main_counts():
    text = changed(LIFT, ("main J T 100 300", "main J T 2000 150"), ("1 5 2 6 3 4", "1"))
    text = changed(text, ("T 28 2 0 4 20", "T 28 0.1 0 4 200"))
    trace = stock(text)
    kwh = trace.kw["P"][0] * 6 * 9 / trace.flow["P"][0]
    assert 1.15 * KW_AT_MIN_LEVEL * HOURS_NEEDED < bound_of(text) < kwh


@pytest.mark.parametrize(
    "text",
    [
        changed(LIFT, ("1 5 2 6 3 4", "1 -5 2 6 3 4")),
        LIFT + "[VALVES]\n V J D 100 PBV 5\n",
        changed(LIFT, ("HEAD h", "HEAD h POWER 6")),
        changed(LIFT, ("D 10 9", "D 10 30")),
        changed(LIFT, ("J 0 0", "J 0 -3")) + "[PIPES]\n shut J D 9 99 130 0 CLOSED\n",
        LIFT + "[VALVES]\n V J D 100 GPV g\n[CURVES]\n g 0 -10\n g 100 -9.9\n",
        LIFT + "[VALVES]\n V J D 100 GPV g\n[CURVES]\n g 10 1\n g 20 10\n",
        LIFT + "[VALVES]\n V J T 300 TCV -0.1\n",
        LIFT + " Accuracy 0.1\n",
    ],
    ids=[
        *("negative price", "pressure breaker", "curve and power", "no supply", "trapped inflow"),
        *("negative loss", "negative loss at low flow", "negative throttle", "coarse accuracy"),
    ],
)
def test_no_bound_is_given_without_its_premises(text):
    assert bound_of(text) is None


def test_a_valve_curve_that_only_loses_head_keeps_the_bound():
    text = VALVED + "[VALVES]\n V J K 200 GPV g\n[CURVES]\n g 0 0\n g 10 0.1\n g 40 2\n"
    assert just_under(bound_of(text), bound_of(LIFT) * 1.0001)


def test_a_metric_constant_power_pump_has_the_power_of_its_file():
    network = parse_inp(changed(LIFT, ("HEAD h", "POWER 6")))
    duties = PumpCurve(network, network.pumps["P"], (1, 1), 1).duties(np.zeros_like)
    assert duties.kw == pytest.approx([6 / 0.75])


def test_no_bound_is_given_where_a_junction_may_stay_cut_off():
    text = LIFT + "[JUNCTIONS]\n X 0 1\n[PIPES]\n shut J X 9 99 130 0 CLOSED\n"
    assert bound_of(text, limits=EASED) is None


@pytest.mark.parametrize("points", ["20 30", "0 45\n h 20 30\n h 28 9", "5 38\n h 20 30\n h 30 4"])
@pytest.mark.parametrize("speed", [0.9, 1, 1.2])
def test_a_pumps_duties_are_those_of_epanet(points, speed):
    text = changed(LIFT, ("h 20 30", f"h {points}"), ("HEAD h", f"HEAD h SPEED {speed}"))
    text += EFFICIENCY
    network, trace = parse_inp(text), stock(text)
    lift = trace.head["J"][0]
    curve = PumpCurve(network, network.pumps["P"], (speed, speed), 1)
    duties = curve.duties(lambda flow: np.full(np.shape(flow), lift))
    assert trace.flow["P"][0] < duties.flow[-1] < 1.015 * trace.flow["P"][0]
    assert duties.kw[-1] == pytest.approx(trace.kw["P"][0], rel=0.005)
    assert not duties.passes_freely


EFFICIENCY = "[CURVES]\n e 5 40\n e 18 80\n e 30 55\n[ENERGY]\n Pump P Efficiency e\n"
SECOND_TANK = "[TANKS]\n U 27 2 0 5 9\n[PIPES]\n far U D 900 100 130\n"
BOOSTER = """[JUNCTIONS]
 S 0 0
 E 20 4
[TANKS]
 U 50 1 0 2 8
[PIPES]
 suction J S 50 150 130
 rising E U 300 100 130
[PUMPS]
 B S E HEAD b
[CURVES]
 b 6 25
"""
SMALL_TANK = changed(LIFT, ("T 28 2 0 4 20", "T 28 2 0 2.5 7"))
VALVED = changed(LIFT, ("J 0 0", "J 0 0\n K 0 0"), ("main J T", "main K T"))
TOWN_VALVE = changed(LIFT, ("J 0 0", "J 0 0\n K 0 0"), ("town T D", "town T K"))
EASED = Limits(no_worse_than_today=True)

# Each has a model, what its study adds, and the least share of the best schedule's cost that the
# bound reaches. Whole hours pump more than is needed, so no share is near 1.
VARIANTS = {
    "plain": (LIFT, {}, 0.7),
    "efficiency curve": (LIFT + EFFICIENCY, {}, 0.7),
    "efficiency in other words": (changed(LIFT, ("Efficiency 75", "Pump Effic 99")), {}, 0.7),
    "drive losses": (LIFT, {"pumps": {"P": PumpData(drive_efficiency_pct=80)}}, 0.7),
    "US units": (
        changed(LIFT, ("LPS", "GPM"), ("300 130", "4 130"), ("0 4 20", "0 4 9")), {}, 0.7,
    ),
    "heavy water": (LIFT + " Specific Gravity 1.3\n", {}, 0.7),
    "Darcy-Weisbach": (changed(LIFT, ("300 130", "100 0.1")) + " Headloss D-W\n", {}, 0.7),
    "tank fills": (SMALL_TANK, {"link_limits": {"P": EASED}}, 0.5),
    "tank overflows": (changed(SMALL_TANK, ("2.5 7", "2.5 7 0 * YES")), {}, 0.5),
    "tank starts empty": (changed(LIFT, ("T 28 2", "T 28 0"), ("town T", "town J")), {}, 0.1),
    "volume curve": (
        changed(LIFT, ("0 4 20", "0 4 20 0 v")) + "[CURVES]\n v 0 0\n v 2 900\n v 4 1000\n",
        {"limits": Limits(end_level_tolerance_pct=4)},
        0.3,
    ),
    "end level eased": (
        LIFT + "[CONTROLS]\n LINK P CLOSED AT TIME 1\n", {"node_limits": {"T": EASED}}, 0.7,
    ),
    "two tanks": (LIFT + SECOND_TANK, {}, 0.4),
    "town on the main": (changed(LIFT, ("town T", "town J"), ("T 100 300", "T 900 150")), {}, 0.6),
    "booster": (
        changed(LIFT, ("D 10 9", "D 10 5")) + BOOSTER, {"decisions": (Decision("pump", "P"),)}, 0.2,
    ),
    "constant power": (changed(LIFT, ("HEAD h", "POWER 6")), {}, 0.5),
    "constant power in hp": (
        changed(LIFT, ("HEAD h", "POWER 0.2"), ("LPS", "GPM"), ("0 4 20", "0 4 9")), {}, 0.3,
    ),
    "emitter": (LIFT + "[EMITTERS]\n D 0.6\n", {}, 0.6),
    "emitter draws in": (
        LIFT + "[JUNCTIONS]\n H 60 0\n[PIPES]\n up D H 9 99 130\n[EMITTERS]\n H 0.6\n", {}, 0.5,
    ),
    "pressure-driven": (LIFT + " Demand Model PDA\n Required Pressure 19\n", {}, 0.7),
    "inflow on the main": (changed(LIFT, ("J 0 0", "J 0 -3")), {}, 0),
    "reservoir pattern": (changed(LIFT, ("R 0", "R 5 r")) + "[PATTERNS]\n r 1 0 2\n", {}, 0.4),
    "reservoir takes water": (
        LIFT + "[RESERVOIRS]\n L 20\n[PIPES]\n out D L 5000 80 130\n", {}, 0.4,
    ),
    "gravity feed": (LIFT + "[RESERVOIRS]\n G 40\n[PIPES]\n in G J 5000 80 130 0 CV\n", {}, 0),
    "beyond the curve": (changed(LIFT, ("R 0", "R 35")), {"limits": EASED}, 0),
    "flow control": (VALVED + "[VALVES]\n V J K 200 FCV 15\n", {}, 0.6),
    "pressure reducing": (TOWN_VALVE + "[VALVES]\n V K D 200 PRV 5\n", {}, 0.7),
    "pressure sustaining": (TOWN_VALVE + "[VALVES]\n V K D 200 PSV 5\n", {}, 0.7),
    "operated valve": (
        VALVED + "[VALVES]\n V J K 200 TCV 5\n[CONTROLS]\n LINK V 900 AT TIME 3\n", {}, 0.5,
    ),
    "steps over price changes": (LIFT + "[TIMES]\n Pattern Start 1:30\n", {}, 0.3),
    "demand charge": (LIFT + "[ENERGY]\n Demand Charge 7\n", {}, 0.5),
}  # fmt: skip


def feasible_costs(problem):
    """Of every hourly schedule of the one decision, by the product's own verdict."""
    with closing(Evaluator(problem)) as evaluator:
        for states in itertools.product((0.0, 1.0), repeat=6):
            timeline = timeline_of((3600 * hour, on) for hour, on in enumerate(states))
            evaluation = evaluator.evaluate(problem.candidate(Schedule({"P": timeline})))
            if evaluation.feasible:
                yield evaluation.objective


@pytest.mark.parametrize("name", VARIANTS)
def test_no_schedule_costs_less(name, engine):
    text, study, least_share = VARIANTS[name]
    problem = Problem(parse_inp(text), Study(hours=6, check_step_s=0, **study))
    best = min(feasible_costs(problem))
    assert least_share * best <= cost_lower_bound(problem) <= best


def test_no_schedule_of_two_pumps_costs_less_in_stock_epanet():
    text = changed(TWO_PUMPS, ("main J T 100 300", "main J T 900 200"), ("D 10 9", "D 10 22"))
    text = changed(text, ("Duration 6:00", "Duration 4:00"))
    traces = (trace for _, trace in every_schedule(text, ("P", "Q"), 4))
    best = min(trace.cost() for trace in traces if trace.restores())
    assert 0.7 * best < bound_of(text, hours=4) < best


def plan_and_bound(network, study, evaluations, seed=0):
    search = SearchOptions(seed=seed, max_evaluations=evaluations, workers=1)
    plan = optimize(network, replace(study, search=search, check_step_s=0))
    assert plan.feasible
    return plan.cost, cost_lower_bound(plan.problem)


@pytest.mark.slow
def test_it_lies_close_under_plans_that_switch_by_the_minute():
    # A wide tank near its minimum level leaves the bound little slack, so an error would show.
    shares = []
    for seed in range(6):
        rng = np.random.default_rng(seed)
        text = changed(
            LIFT + EFFICIENCY,
            ("T 28 2 0 4 20", f"T {rng.uniform(15, 28):.1f} 0.1 0 4 60"),
            ("main J T 100 300", f"main J T {rng.uniform(10, 900):.0f} 200"),
            ("1 5 2 6 3 4", " ".join(map(str, rng.integers(1, 30, 6)))),
        )
        study = Study(hours=6, decisions=(Decision("speed", "P", 0.7, 1.1),) * (seed % 2))
        cost, bound = plan_and_bound(parse_inp(text), study, 600, seed)
        shares.append(bound / cost)
    assert 0.96 < max(shares) < 1


def test_no_head_of_a_days_operation_is_below_its_minimum(engine):
    problem = Problem(load_network(example_network_path()), Study())
    network, layout, run = problem.network, problem.layout, problem.baseline.run
    fixed_nodes = {tank.id: tank.elevation for tank in network.tanks.values()} | {"Works": 612}
    demand = layout.required_demand(run.times_s)
    with closing(MinimumHeads(problem, DirectedLinks(problem), fixed_nodes)) as minimum_heads:
        station = minimum_heads.trace(demand.max(axis=0), 32)["S2"]
        lowest = np.array([minimum_heads.heads(row) for row in demand])
    assert (lowest <= run.head(slice(layout.junction_count))).all()
    flow, head = run.pump_flow[:, :3].sum(axis=1), run.head(layout.node_columns(["S2"]))[:, 0]
    above = (head - station.head(flow))[flow > 0]
    assert 0 < above.min() < 15


@pytest.mark.parametrize("name", ["1-pumps", "2-speeds", "3-triggers", "4-valves"])
@pytest.mark.slow
def test_it_lies_under_the_example_towns_plans(name):
    cost, bound = plan_and_bound(load_network(example_network_path()), example_studies()[name], 400)
    assert 0.6 * cost < bound < cost


@pytest.mark.parametrize(
    ("file", "best_known", "least_share"),
    [
        ("anytown-modified.inp", 357_554, 0.85),
        ("van-zyl.inp", 317.5, 0.8),
        ("richmond-skeleton.inp", 11_107, 0.6),
        ("net3-tariff.inp", 134.3, 0.05),
    ],
)
@pytest.mark.slow
def test_it_lies_under_the_best_known_costs(reference, engine, file, best_known, least_share):
    problem = Problem(load_network(reference / "networks" / "benchmarks" / file), Study())
    bound = cost_lower_bound(problem)
    assert least_share * best_known < bound < best_known
    assert cost_lower_bound(problem) == bound
