"""Pumps, tanks and fires on a small system, against enumeration and runs in stock EPANET."""

from dataclasses import replace

import pytest
from design.small_systems import (
    DEMANDS,
    LIMITS,
    PIPES,
    PUMPS,
    Stock,
    budget,
    cheapest_by_enumeration,
    town,
)
from epanet import toolkit as en

from pump_planner.api import (
    CataloguePump,
    CostCurve,
    DesignStudy,
    Economics,
    LoadingCase,
    PipeGroup,
    Station,
    TankChoice,
    TankSite,
    design_network,
    designed_network,
)
from pump_planner.design.find import check_works
from pump_planner.network.writer import format_inp

VOLUMES = (300, 450, 600, 800, 1000)
STUDY = DesignStudy(
    catalogue=PIPES,
    pipes=(PipeGroup(planned=True),),
    pump_catalogue=PUMPS,
    stations=(Station("P", planned=True),),
    tanks=(TankChoice("T", VOLUMES, fire_reserve_m3=60, emergency_hours=1),),
    limits=LIMITS,
    economics=Economics(tank_cost=CostCurve((0, 100)), years=10),
    search=budget(2500),
)


def work_on(design, name):
    return next(work for work in design.works if work.id == name)


def levels_and_pressures(network, design, days=5):
    with Stock(format_inp(designed_network(network, design))) as stock:
        steps = [
            (stock.node("T"), min(map(stock.node, DEMANDS))) for h in stock.steps(days) if h > 48
        ]
    return zip(*steps)


@pytest.mark.filterwarnings("ignore:WARNING")
@pytest.mark.parametrize(
    ("fire_at", "fire_flow", "growth_pct", "max_duty", "governing"),
    [("B", 15, 0, 1, "Peak"), ("C", 25, 2, 2, "Fire")],
)
def test_a_fire_a_tank_and_a_pump_agree_with_enumeration(
    fire_at, fire_flow, growth_pct, max_duty, governing
):
    fire = LoadingCase("Fire", "peak_day", fire_flow=fire_flow, fire_at=(fire_at,), min_pressure=10)
    study = replace(
        STUDY,
        cases=(LoadingCase("Peak"), fire),
        growth_pct=growth_pct,
        stations=(Station("P", max_duty=max_duty, planned=True),),
        tanks=(TankChoice("T", VOLUMES, fire_reserve_m3=80, emergency_hours=1),),
    )
    growth = (1 + growth_pct / 100) ** 10
    design = design_network(town(), study)
    (need,) = design.tanks
    hourly_m3 = 15 * 3.6 * growth
    assert (need.balancing_m3, need.emergency_m3) == pytest.approx((6 * hourly_m3, hourly_m3))
    volume = min(size for size in VOLUMES if size >= 7 * hourly_m3 + 80)
    best = cheapest_by_enumeration(fire_at, fire_flow, growth, max_duty) + 100 * volume
    assert design.feasible and design.was_run
    assert design.capital_cost == pytest.approx(best)
    assert design.governing_case == governing
    assert work_on(design, "P").quantity == work_on(design, "P").new_size + 1
    levels, pressures = levels_and_pressures(town(), design)
    assert min(levels) / 4 * volume >= 80 + hourly_m3 and min(pressures) >= 15


def test_an_undersized_pump_is_named_and_the_other_sizes_stay_sensible():
    study = replace(STUDY, stations=(), search=budget(1500))
    design = design_network(town(pump=(8, 45)), study)
    assert not design.feasible
    assert [breach.limit for breach in design.breaches] == ["refill"]
    assert design.causes[0].startswith("Pump P is too small.")
    assert "refill" in [breach.limit for breach in design.breaches_before]
    assert all(work_on(design, name).new_size < 150 for name in ("BC", "AC"))


def test_a_pump_that_would_cavitate_is_passed_over():
    thirsty = replace(PUMPS[1], name="thirsty", cost=10_000, npsh_m=((0, 6), (40, 8)))
    sound = replace(PUMPS[1], npsh_m=((0, 2), (40, 3)))
    study = replace(STUDY, pump_catalogue=(thirsty, sound), pipes=(PipeGroup(("main",), True),))
    study = replace(study, search=budget(300), tanks=())
    network = town(sizes=dict.fromkeys(("main", "feed", "AB", "BC", "AC"), 200))
    network.tanks["T"].diameter = 15
    for axis, chosen in ((99, "thirsty"), (104, "medium")):  # 10.2 - 0.3 - 4 m is under 7 + 0.5
        station = Station("P", planned=True, axis_elevation=axis)
        assert (
            work_on(design_network(network, replace(study, stations=(station,))), "P").item
            == chosen
        )
    station = Station("P", planned=True, axis_elevation=109)
    assert "cavitate" in design_network(network, replace(study, stations=(station,))).causes[0]


def test_energy_is_what_stock_epanet_pays_under_the_exported_controls():
    prices = "[ENERGY]\nGlobal Price 0.5\nGlobal Efficiency 70"
    study = replace(STUDY, stations=(), search=budget(300))
    free, priced = design_network(town(), study), design_network(town(more=prices), study)
    assert (free.energy_basis, priced.energy_basis) == ("none", "rules")
    assert work_on(priced, "main").new_size >= work_on(free, "main").new_size
    with Stock(format_inp(designed_network(town(more=prices), priced))) as stock:
        steps = [(hour, stock.link("P", en.ENERGY)) for hour in stock.steps(22) if hour >= 48]
    kwh_a_day = sum(kw * (end - hour) for (hour, kw), (end, _) in zip(steps, steps[1:])) / 20
    worth = sum(1.09**year / 1.1 ** (year + 1) for year in range(10))
    assert priced.energy_cost == pytest.approx(0.5 * kwh_a_day * 365 * worth, rel=0.04)


def test_a_new_tank_is_built_where_it_is_cheaper_than_larger_pipes():
    network = town(sizes={"main": 150, "feed": 200, "AB": 100, "BC": 100, "AC": 100})
    network.tanks["T"].diameter = 15
    site = TankSite("B", elevation=131, depth=3, pipe_length=20, position=(5, 7))
    fire = LoadingCase("Fire", "peak_day", fire_flow=40, fire_at=("B",))
    study = replace(
        STUDY,
        stations=(),
        pipes=(PipeGroup(("AB", "BC", "AC")),),
        cases=(LoadingCase("Peak"), fire),
        tanks=(TankChoice("New", (100, 200, 300), fire_reserve_m3=72, site=site),),
        search=budget(1500),
    )
    design = design_network(network, study)
    assert design.feasible
    assert [(work.id, work.action) for work in design.works] == [
        ("New", "build"),
        ("New-pipe", "build"),
    ]
    with Stock(format_inp(designed_network(network, design))) as stock:
        assert stock.node("New", en.MAXVOLUME) == pytest.approx(
            work_on(design, "New").new_size, 1e-3
        )
    expensive = replace(study, economics=Economics(tank_cost=CostCurve((1e6, 100))))
    assert {work.kind for work in design_network(network, expensive).works} == {"pipe"}


def test_a_design_that_fails_in_operation_is_made_stronger():
    """The pump holds B's pressure in the steady peak, but rests while the tank is nearly full."""
    network = town(sizes={"main": 150, "feed": 150, "AB": 150, "BC": 150, "AC": 150}, pump=(40, 50))
    network.pipes["main"].end = "B"
    network.tanks["T"].diameter = 12
    study = replace(STUDY, stations=(), tanks=(), search=budget(1500))
    study = replace(study, pipes=(PipeGroup(("feed", "AB", "AC", "BC"), planned=True),))
    design = design_network(network, study)
    assert design.feasible
    assert any("failed in operation" in notice for notice in design.notices)
    assert min(list(levels_and_pressures(network, design))[1]) >= 15


def test_a_standby_unit_covers_a_pump_that_is_out_of_service():
    network = town(hours=0)
    network.pipes["main"].end = "A"
    network.tanks["T"].elevation = 120
    network.pipes["feed"].status = "CLOSED"
    study = replace(
        STUDY,
        pipes=(PipeGroup(("main",), planned=True),),
        tanks=(),
        pump_catalogue=(CataloguePump("only", ((25, 60),), 1000),),
        cases=(LoadingCase("Failure", out_of_service=("P",)),),
        search=budget(100),
    )
    design = design_network(network, study)
    assert design.feasible
    assert {"cut_off"} == {breach.limit for breach in design.breaches_before}
    alone = replace(study, stations=(Station("P", standby=0, planned=True),))
    assert not check_works(network, alone, design.works).feasible
