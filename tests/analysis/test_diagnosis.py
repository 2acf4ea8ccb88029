"""One fault at a time is put into a sound model, and must be the one that is named."""

import json
import re
import threading
from dataclasses import replace

import pytest
from analysis.lift_model import CASES, hours_empty, lift

from pump_planner.analysis.finding import Cause, NextStep, accepting_today
from pump_planner.api import (
    Decision,
    Limits,
    Study,
    diagnose,
    example_network_path,
    load_network,
    simulate,
)
from pump_planner.cli.main import main
from pump_planner.network.model import Demand, Junction, Pipe, Tank, Valve


def pipe(network, name, start, end, length=100, diameter=200, status="OPEN"):
    network.pipes[name] = Pipe(
        name, start, end, length=length, diameter=diameter, roughness=120, status=status
    )


def more_demand(network, base=70):
    network.junctions["J2"].demands[0].base = base


def slowly_draining(network):
    more_demand(network, 53)
    network.tanks["T1"].diameter = 60  # it lasts for weeks


def narrow_main(network):
    network.pipes["P1"].diameter = 80


def high_tank(network):
    network.tanks["T1"].elevation = 80


def second_high_tank(network):
    network.tanks["T2"] = Tank("T2", None, "", "", 90, 2, 0, 4, 5)
    pipe(network, "P3", "J2", "T2")


def open_bypass(network):
    pipe(network, "Bypass", "J1", "R1", diameter=100)


def closed_main(network):
    network.pipes["P1"].status = "CLOSED"


def closed_outlet(network):
    network.pipes["P2"].status = "CLOSED"


def throttled(network):
    network.junctions["J3"] = Junction("J3", elevation=10)
    network.pipes["P1"].start = "J3"
    network.valves["V1"] = Valve("V1", "J1", "J3", diameter=250, kind="FCV", setting=10)


def shut_pump(network):
    network.pumps["B1"].status, network.sections["CONTROLS"] = "CLOSED", []


def dead_control(network):
    network.pumps["B1"].status = "CLOSED"
    network.sections["CONTROLS"][0] = "LINK B1 OPEN IF NODE T1 BELOW 0.2"


def short_timer(network):
    network.sections["CONTROLS"] = ["LINK B1 OPEN AT TIME 0", "LINK B1 CLOSED AT TIME 4"]


def small_tank(network):
    more_demand(network, 44)
    network.tanks["T1"].diameter = 5


@pytest.mark.parametrize(
    ("fault", "cause", "element", "blocks"),
    [
        (more_demand, "supply_shortfall", "B1", True),
        (slowly_draining, "supply_shortfall", "B1", True),
        (narrow_main, "bottleneck", "P1", True),
        (high_tank, "tank_too_high", "T1", True),
        (second_high_tank, "tank_too_high", "T2", True),
        (open_bypass, "water_returns", "Bypass", True),
        (closed_main, "no_source", "P1", True),
        (throttled, "valve_throttles", "V1", True),
        (small_tank, "peak_shortfall", "T1", True),
        (shut_pump, "pump_shut", "B1", False),
        (dead_control, "control_unreachable", "B1", False),
        (short_timer, "controls_fall_short", "B1", False),
    ],
)
def test_the_cause_of_an_empty_tank_is_named(fault, cause, element, blocks, engine):
    network = lift()
    fault(network)
    first, *others = diagnose(network)
    assert (first.cause, first.elements[0], first.blocks) == (cause, element, blocks)
    assert set(first.affected) == set(hours_empty(network, 60 if fault is slowly_draining else 7))
    assert not [finding for finding in others if finding.blocks]


def test_sound_models_give_no_finding(engine):
    assert not hours_empty(lift())
    assert diagnose(lift(), Study(limits=Limits(min_pressure=20, reserve_pct=20))) == []
    town = load_network(example_network_path())
    assert diagnose(town, Study(limits=Limits(min_pressure=10, reserve_pct=10))) == []


def test_the_figures_of_a_shortfall_agree_with_a_hand_calculation():
    network = lift()
    more_demand(network)
    need, given = re.findall(r"([\d,]+) m³", diagnose(network)[0].message)
    factors = network.patterns["day"].multipliers
    assert float(need.replace(",", "")) == pytest.approx(70 * 86.4 * sum(factors) / 24, abs=1)
    # The curve 64 - 16 (q / 45)^2 meets a lift of 40.5 m and the Hazen-Williams loss in P1.
    flow = 45
    for _ in range(20):
        loss = 10.67 * 800 * (flow / 1000 / 120) ** 1.852 / 0.25**4.871
        flow = 45 * ((64 - 40.5 - loss) / 16) ** 0.5
    assert float(given.replace(",", "")) == pytest.approx(flow * 86.4, rel=0.005)


def test_a_part_behind_a_closed_pipe_has_no_source():
    network = lift()
    closed_outlet(network)
    first = diagnose(network)[0]
    assert (first.cause, first.links, first.affected) == ("no_source", ("P2",), ("J2",))


def test_an_island_is_named_and_hides_nothing_else(engine):
    network = load_network(CASES / "island.inp")
    narrow_main(network)
    found = {finding.cause: finding.elements for finding in diagnose(network)}
    assert found == {"no_source": ("J8", "J9"), "bottleneck": ("P1", "T1")}


def test_many_high_junctions_are_one_finding_that_can_be_accepted():
    network, study = lift(), Study(limits=Limits(min_pressure=15))
    for number in range(40):
        name = f"H{number}"
        network.junctions[name] = Junction(name, elevation=42 + number / 10, demands=[Demand(0.01)])
        pipe(network, f"to{name}", "J2", name)
    (finding,) = diagnose(network, study)
    assert (finding.cause, len(finding.elements)) == ("junctions_too_high", 40)
    assert (finding.elements[0], finding.next_step) == ("H39", NextStep.ACCEPT_TODAY)
    eased = accepting_today(study, finding)
    assert "min_pressure" in {v.limit for v in simulate(network, study).violations}
    assert "min_pressure" not in {v.limit for v in simulate(network, eased).violations}
    assert [finding.blocks for finding in diagnose(network, eased)] == [False]


def test_a_narrow_pipe_to_a_junction_is_the_bottleneck():
    network = lift()
    network.pipes["P2"].diameter = 110
    (finding,) = diagnose(network, Study(limits=Limits(min_pressure=10)))
    assert (finding.cause, finding.links, finding.affected) == ("bottleneck", ("P2",), ("J2",))


def test_the_study_decides_what_is_an_obstacle():
    network = lift()
    reserve = Study(limits=Limits(reserve_pct=60))
    assert [(f.cause, f.blocks) for f in diagnose(network, reserve)] == [("tank_starts_low", True)]
    assert diagnose(network, replace(reserve, plan_kind="rules")) == []
    resting = Study(limits=Limits(unavailable=("04:00-22:00",)))
    assert diagnose(network, resting)[0].cause == "supply_shortfall"
    shut_pump(network)
    assert diagnose(network, Study(decisions=(Decision("open_close", "P2"),)))[0].blocks


def test_a_tank_that_cannot_come_back_to_its_starting_level():
    network = lift()
    network.tanks["T1"] = replace(network.tanks["T1"], max_level=30, initial_level=28, diameter=6)
    network.sections["CONTROLS"] = []
    assert [finding.cause for finding in diagnose(network)] == ["tank_starts_high"]


def test_a_pump_beyond_its_curve():
    (finding,) = [f for f in diagnose(load_network(CASES / "pump-beyond-curve.inp")) if f.links]
    assert finding.cause == "pump_off_curve"


def test_a_cancelled_diagnosis_gives_what_it_has():
    cancelled = threading.Event()
    cancelled.set()
    findings = diagnose(load_network(CASES / "island.inp"), cancelled=cancelled)
    assert [finding.cause for finding in findings] == ["no_source"]


def test_the_command_prints_json_and_takes_limits(capsys):
    assert main(["diagnose", str(CASES / "island.inp"), "--json", "--min-pressure", "50"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert [(item["cause"], item["elements"]) for item in printed] == [
        ("no_source", ["J8", "J9"]),
        ("junctions_too_high", ["J2"]),
    ]
    assert main(["diagnose", str(CASES / "island.inp")]) == 0
    assert printed[0]["message"] in capsys.readouterr().out


def test_the_manual_lists_every_cause():
    page = (CASES.parents[2] / "docs" / "diagnosis.md").read_text(encoding="utf-8")
    assert [cause.key for cause in Cause if f"| `{cause.key}` |" not in page] == []
