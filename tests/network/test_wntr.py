import pytest
from network.stock import SAMPLE

from pump_planner.errors import NetworkError
from pump_planner.network.reader import parse_inp, read_inp
from pump_planner.network.wntr_bridge import from_wntr, to_wntr

IN_FEET = """A note above the first section
[JUNCTIONS]
Sé 100 50
[RESERVOIRS]
R 300
[PIPES]
P R Sé 1000 12 100
[CONTROLS]
LINK P CLOSED AT TIME 5
[OPTIONS]
Pattern absent
Segments 100
[TIMES]
Statistic Average
[SOURCES]
R 1.5
[COORDINATES]
gone 1 2
"""


def test_to_wntr_and_back():
    model = to_wntr(parse_inp(IN_FEET))
    assert model.get_link("P").length == pytest.approx(304.8)
    assert model.get_node("Sé").base_demand == pytest.approx(50 * 3.785411784e-3 / 60)
    model.get_link("P").diameter = 0.254
    network = from_wntr(model)
    assert network.pipes["P"].diameter == pytest.approx(10)
    assert network.junctions["Sé"].elevation == pytest.approx(100)
    assert len(network.sections["CONTROLS"]) == 1


def test_what_wntr_cannot_hold_is_refused_not_dropped():
    network = read_inp(SAMPLE)
    with pytest.raises(NetworkError, match="LEAKAGE"):
        to_wntr(network)
    del network.sections["LEAKAGE"]
    with pytest.raises(NetworkError, match="WNTR cannot hold"):
        to_wntr(network)
