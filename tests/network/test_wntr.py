import sys

import pytest
from hydraulics.cases import case
from network.stock import SAMPLE

from pump_planner.errors import EngineError, NetworkError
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


def test_pressures_in_kpa_reach_wntr_in_metres_and_disabled_controls_stay_off():
    network = case("to-wntr-kpa")
    network.sections["CONTROLS"] = [
        "LINK V 100 IF NODE J2 ABOVE 300",
        "LINK V CLOSED AT TIME 2 DISABLED",
    ]
    rule = ["IF JUNCTION J2 PRESSURE < 50", "THEN VALVE V SETTING IS 400"]
    network.sections["RULES"] = ["RULE on", *rule, "RULE off", *rule, "DISABLED"]
    network.sections["OPTIONS"] += ["Demand Model PDA", "Required Pressure 150"]
    model, metres = to_wntr(network), 1 / 9.80
    assert model.get_link("V").initial_setting == pytest.approx(200 * metres, rel=1e-3)
    assert model.options.hydraulic.required_pressure == pytest.approx(150 * metres, rel=1e-3)
    found = [(c.condition._threshold, c.actions()[0]._value) for _, c in model.controls()]
    assert [x / metres for pair in sorted(found) for x in pair] == pytest.approx(
        [50, 400, 300, 100], rel=1e-3
    )
    assert network.valves["V"].setting == 200


@pytest.mark.parametrize(
    ("absent", "words"), [("wntr", "which is not installed"), ("six", "does not load: .*six")]
)
def test_the_message_names_the_package_that_is_really_missing(tmp_path, monkeypatch, absent, words):
    (tmp_path / "wntr.py").write_text("import six")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "wntr", raising=False)
    monkeypatch.setitem(sys.modules, absent, None)  # how Python marks a module as absent
    with pytest.raises(EngineError, match=words):
        to_wntr(read_inp(SAMPLE))
