"""Each unsound model empties a tank in stock EPANET, and holds without the named cause."""

import pytest
from analysis.lift_model import hours_empty

from pump_planner.api import diagnose, load_network


def running(network, pumps):
    for name in pumps:
        network.pumps[name].status = "OPEN"
    lines = network.sections["CONTROLS"]
    lines[:] = [line for line in lines if not set(line.split()) & set(pumps)]


def stronger(network, finding):
    for name in finding.links:
        network.pumps[name].power *= 20


def lower(network, finding):
    network.tanks[finding.affected[0]].elevation -= 50


def closed(network, finding):
    for name in set(finding.links) & set(network.pipes):
        network.pipes[name].status = "CLOSED"


def wider(network, finding):
    for name in finding.links:
        network.pipes[name].diameter *= 2
    running(network, ["PU1", "PU2", "PU3"])


def started(network, finding):
    running(network, finding.links)


@pytest.mark.parametrize(
    ("model", "cause", "element", "remedy"),
    [
        ("utilities/ky1", "supply_shortfall", "~@Pump-2", stronger),
        ("utilities/ky7", "tank_too_high", "T-3", lower),
        ("utilities/ky8", "control_unreachable", "~@Pump-4", started),
        ("utilities/ky13", "control_unreachable", "~@Pump-1", started),
        ("corpus/ky3", "water_returns", "P-360", closed),
        ("large/d-town", "bottleneck", "P22", wider),
    ],
)
@pytest.mark.slow
def test_without_the_cause_the_tanks_hold(reference, model, cause, element, remedy):
    network = load_network(reference / "networks" / f"{model}.inp")
    first = diagnose(network)[0]
    assert (first.cause, first.elements[0]) == (cause, element)
    tanks = set(first.affected) & set(network.tanks)
    assert tanks and tanks <= set(hours_empty(network, 4))
    remedy(network, first)
    assert not tanks & set(hours_empty(network, 4))


@pytest.mark.parametrize(
    "model",
    [
        "utilities/net1",
        "utilities/l-town",
        "benchmarks/net3-tariff",
        "benchmarks/van-zyl",
        "benchmarks/richmond-skeleton",
        "corpus/BWSN_Network_1",
    ],
)
def test_a_sound_model_gives_no_finding(reference, model):
    assert diagnose(load_network(reference / "networks" / f"{model}.inp")) == []
