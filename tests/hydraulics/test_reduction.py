import copy

import numpy as np
import pytest

from pump_planner.api import example_network_path, load_network
from pump_planner.hydraulics.engine import load_engine
from pump_planner.hydraulics.reduction import reduce_network, with_coarser_patterns
from pump_planner.hydraulics.run import Readings
from pump_planner.hydraulics.simulation import Simulation
from pump_planner.network.reader import parse_inp

# R - A - B = C - D - T, with a branch from C that ends in a loop.
MAIN = """
[JUNCTIONS]
A 0
B 0
C 0 1 day
D 0
E 0 2 day
F 0 3 night
G 0 -0.5 night
[RESERVOIRS]
R 60
[TANKS]
T 40 2 0 4 12
[PIPES]
RA R A 10 {size} {roughness}
AB A B 700 {size} {roughness}
BC B C 400 {size} {roughness}
CB C B 400 {size} {roughness}
CD C D 300 {size} {roughness} {minor}
DT D T 10 {size} {roughness}
CE C E 100 {size} {roughness}
EF E F 100 {size} {roughness}
FG F G 100 {size} {roughness}
GE G E 100 {size} {roughness}
[PATTERNS]
day 1 2 3
night 2 1
[OPTIONS]
Units {units}
Headloss {formula}
Accuracy 0.00001
"""


def main(more="", size=150, roughness=120, minor=0, units="LPS", formula="H-W"):
    text = MAIN.format(size=size, roughness=roughness, minor=minor, units=units, formula=formula)
    return parse_inp(text + more)


def days(network, factors=(1,)):
    with Simulation(network, load_engine(), Readings.everything()) as simulation:
        return list(simulation.run_days(np.repeat(factors, 24), step_s=1800, max_steps_a_day=500))


def reduced(network, *keep):
    return reduce_network(network, load_engine(), days(network), *keep)


def hourly_heads(runs, nodes):
    return np.vstack(
        [r.head(r.layout.node_columns(nodes))[r.times_s % 3600 == 0] for r in runs],
    )


def test_series_and_parallel_pipes_and_a_looped_branch_are_reduced_exactly():
    network = main()
    before = copy.deepcopy(network)
    small = reduced(network, ["C"])
    assert network == before
    assert list(small.junctions) == ["A", "C", "D"]
    assert {d.pattern: d.base for d in small.junctions["C"].demands} == {"day": 3, "night": 2.5}
    (new,) = (pipe for pipe in small.pipes.values() if pipe.id not in network.pipes)
    assert {new.start, new.end} == {"A", "C"} and new.roughness == 120
    assert new.length * (150 / new.diameter) ** 4.871 == pytest.approx(700 + 400 / 2**1.852)


@pytest.mark.parametrize(("units", "size"), [("LPS", 150), ("GPM", 6)])
@pytest.mark.parametrize(("formula", "roughness"), [("H-W", 120), ("D-W", 0.5), ("C-M", 0.012)])
def test_heads_hold_at_other_demands_and_a_full_tank_shuts(units, size, formula, roughness):
    network = main(size=size, roughness=roughness, minor=5, units=units, formula=formula)
    small = reduced(network)
    # C stays where its demand is large enough to bend the head loss along the main.
    assert list(small.junctions) == (["A", "C", "D"] if units == "LPS" else ["A", "D"])
    full, rough = days(network, [0.6, 1.5]), days(small, [0.6, 1.5])
    assert rough[0].tank_level.max() == pytest.approx(4, abs=1e-3)
    assert hourly_heads(rough, ["T"]) == pytest.approx(hourly_heads(full, ["T"]), abs=0.05)
    assert hourly_heads(rough, ["D"]) == pytest.approx(hourly_heads(full, ["D"]), abs=0.3)


def test_what_controls_name_and_what_is_asked_for_is_kept():
    network = main("[CONTROLS]\nLINK BC CLOSED IF NODE F BELOW 1\n[QUALITY]\nE 1\n")
    network.pipes["AB"].status = "CV"
    small = reduced(network, [], ["CD"])
    assert set(small.junctions) == set("ABCDF")
    assert all(small.pipes[name] == network.pipes[name] for name in ("AB", "BC", "CD"))
    assert small.sections["CONTROLS"] == network.sections["CONTROLS"]
    assert len(days(small)) == 1


def test_idle_closed_pipes_and_throttle_valves_go_only_on_request():
    network = main(
        "[JUNCTIONS]\nX 0\n[PIPES]\nAF A F 9 150 120 0 CLOSED\nDX D X 9 150 120 0 CLOSED\n"
        "[VALVES]\nAB2 A B 150 TCV 300\n"
    )
    assert {"AF", "DX", "AB2"} <= {link.id for link in reduced(network).links()}
    small = reduce_network(network, load_engine(), days(network), ["C"], keep_idle_links=False)
    assert list(small.junctions) == list("ACDX") and not small.valves
    exact = hourly_heads(days(network, [1.5]), ["T"])
    # The valve is merged with a pipe of another exponent, to the tolerance of one new pipe.
    assert hourly_heads(days(small, [1.5]), ["T"]) == pytest.approx(exact, abs=0.05)


def test_an_emitter_moves_only_to_a_junction_whose_pressure_varies_like_its_own():
    network = main("[EMITTERS]\nF 0.5\n")
    network.junctions["F"].elevation = -20
    small = reduced(network, ["C"])
    assert "F" not in small.junctions
    drawn = [
        (run.outflow[:, : run.layout.junction_count].sum(axis=1) * run.hours).sum()
        for run in (days(network, [1.5])[0], days(small, [1.5])[0])
    ]
    assert drawn[1] == pytest.approx(drawn[0], rel=0.005)
    network.junctions["F"].elevation = 42
    assert reduced(network, ["C"]).junctions["F"].emitter == pytest.approx(0.5)


def test_pressure_driven_demands_stay_where_they_are():
    network = main("Demand Model PDA\nRequired Pressure 55\n")
    small = reduced(network)
    assert list(small.junctions) == list("ACDEFG")
    nodes = [*small.junctions, "T"]
    exact = hourly_heads(days(network), nodes)
    assert hourly_heads(days(small), nodes) == pytest.approx(exact, abs=1e-3)


def test_the_example_town_keeps_its_energy_and_levels_under_other_demands():
    network = load_network(example_network_path())
    small = reduced(network)
    assert small == reduced(network)
    assert len(small.junctions) < len(network.junctions) / 3
    assert len(small.pipes) < len(network.pipes) / 3
    # At 1.4 times the clearwell runs dry, and EPANET's own answer then turns on a second.
    full, rough = days(network, [0.6, 1.2, 1]), days(small, [0.6, 1.2, 1])
    kwh = [sum(run.hours @ run.pump_kw for run in runs) for runs in (full, rough)]
    assert kwh[1].sum() == pytest.approx(kwh[0].sum(), rel=0.01)
    for exact, near in zip(full, rough):
        swing = np.ptp(exact.tank_level, axis=0)
        assert np.ptp(near.tank_level, axis=0) == pytest.approx(swing, rel=0.04)


@pytest.mark.parametrize(
    ("start", "means"),
    [("0:00", [4 / 3, 8 / 3]), ("0:20", [7 / 3, 5 / 3]), ("1:00", [4 / 3, 8 / 3])],
)
def test_short_pattern_steps_are_averaged(start, means):
    network = main(
        f"[TIMES]\nPattern Timestep 0:20\nPattern Start {start}\nHydraulic Timestep 0:05"
    )
    coarse = with_coarser_patterns(network, 1800)
    assert coarse.patterns["day"].multipliers == pytest.approx(means)
    assert network.patterns["day"].multipliers == [1, 2, 3]
    with Simulation(coarse, load_engine()) as simulation:
        assert simulation.run(3600).times_s.tolist() == [0, 1800, 3600]


@pytest.mark.parametrize(
    ("times", "steps_min"),
    [
        ("Pattern Timestep 1:00", [0, 30, 60, 90, 120]),
        ("Pattern Timestep 0:45", [0, 30, 45, 75, 90, 120]),
        ("Pattern Timestep 1:00\nPattern Start 0:30", [0, 30, 60, 90, 120]),
    ],
)
def test_long_steps_still_land_on_every_pattern_change(engine, times, steps_min):
    network = main(f"[TIMES]\nHydraulic Timestep 0:05\nReport Timestep 0:05\n{times}")
    network.tanks["T"].diameter = 50
    coarse = with_coarser_patterns(network, 1800)
    assert coarse.patterns == network.patterns
    with Simulation(coarse, engine) as simulation:
        assert (simulation.run(7200).times_s / 60).tolist() == steps_min
