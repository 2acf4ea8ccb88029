import itertools
import math

import pytest
from network.stock import SAMPLE

from pump_planner.network.curves import head_curve_line
from pump_planner.network.model import Junction, Pipe
from pump_planner.network.options import get_time_s
from pump_planner.network.placement import place_missing_nodes
from pump_planner.network.reader import parse_inp, read_inp
from pump_planner.network.references import LINK, NODE, rename_in_study, rename_references
from pump_planner.network.validation import find_problems


@pytest.fixture
def network():
    return read_inp(SAMPLE)


def messages(network, *extra, studies=None):
    elements = [*network.nodes(), *network.links(), *extra]
    return [problem.message for problem in find_problems(network, elements, studies)]


def test_a_sound_network_has_no_problems(network):
    assert messages(network) == []


@pytest.mark.parametrize(
    ("kind", "name", "field", "value", "told"),
    [
        ("pipes", "P1", "diameter", 0.0, '"diameter" must be above zero'),
        ("pipes", "P1", "length", math.nan, '"length" needs a number'),
        ("pipes", "P4", "end", "", "loose end"),
        ("pipes", "P4", "end", "J1", "same node"),
        ("pipes", "P4", "id", "B1", "duplicate ID"),
        ("pipes", "P4", "id", "ç" * 16, "too long"),
        ("pumps", "B1", "head_curve", "gone", "curve gone is missing"),
        ("pumps", "B1", "head_curve", "rend", "must fall"),
        ("pumps", "B1", "head_curve", "", "needs a head curve"),
        ("reservoirs", "R1", "pattern", "gone", "pattern gone is missing"),
        ("tanks", "T1", "initial_level", 7.0, "between its minimum and maximum"),
        ("valves", "V1", "start", "T1", "cannot touch a tank"),
    ],
)
def test_one_fault_gives_one_problem(network, kind, name, field, value, told):
    setattr(getattr(network, kind)[name], field, value)
    (message,) = messages(network)
    assert told in message


def test_a_part_without_a_source(network):
    island = [Junction(name, (0, 0)) for name in "ab"]
    (message,) = messages(network, *island, Pipe("ab", "a", "b", length=1, diameter=1, roughness=1))
    assert "part of 2 nodes cut off" in message


def test_controls_and_studies_that_name_a_deleted_link(network):
    del network.pipes["P5"]
    control, study = messages(network, studies={"dry": {"link_limits": {"P5": {}, "P1": {}}}})
    assert "[CONTROLS]" in control and "LINK P5 OPEN AT TIME 6" in control
    assert '"dry" names "P5"' in study


def test_a_rename_reaches_every_section_and_spares_links_of_the_same_id(network):
    network.sections["CONTROLS"].append(" LINK T1 OPEN AT TIME 1 ;T1")
    rename_references(network, NODE, {"T1": "J2", "J2": "T1"})
    text = "\n".join(itertools.chain(*network.sections.values()))
    for line in ("NODE J2 ABOVE 5.5 ;cheio", "TANK J2 LEVEL", "J2  CONCEN", "TANK J2 -0.2"):
        assert line in text
    for line in ("J2  2COMP", "NODES T1 J2", "LINK T1 OPEN AT TIME 1 ;T1"):
        assert line in text


def test_a_study_tells_nodes_from_links():
    def study(node, link):
        return {
            "decisions": [{"kind": "triggers", "id": node, "links": [link]}, {"id": link}],
            "node_limits": {node: 1},
            "link_limits": {link: 2},
            "meters": [{"name": "1", "pumps": [link]}],
        }

    renamed = study("1", "1")
    assert rename_in_study(renamed, NODE, {"1": "n"})
    assert renamed == study("n", "1")
    assert rename_in_study(renamed, LINK, {"1": "l"})
    assert renamed == study("n", "l")


@pytest.mark.parametrize("kept", [(), ("J1", "J2", "T1")])
def test_missing_coordinates_are_laid_out_apart(network, kept):
    known = {name: network.node(name).position for name in kept}
    for node in network.nodes():
        node.position = known.get(node.id)
    network.junctions["lone"] = Junction("lone")
    place_missing_nodes(network)
    assert all(network.node(name).position == place for name, place in known.items())
    places = [node.position for node in network.nodes()]
    assert min(itertools.starmap(math.dist, itertools.combinations(places, 2))) > 10
    assert f"{14 - len(kept)} of 14 nodes" in network.notices[0]


@pytest.mark.parametrize(
    ("text", "seconds"), [("1.5", 5400), ("0:30", 1800), ("90 min", 5400), ("12:30 AM", 1800)]
)
def test_times(text, seconds):
    network = parse_inp(f"[JUNCTIONS]\nJ 0\n[TIMES]\nStart ClockTime {text}")
    assert get_time_s(network, "START", "CLOCK") == seconds


def test_a_duty_point_is_drawn_as_epanet_extends_it():
    line = head_curve_line([(10, 30)])
    assert [*line[0], *line[20], *line[-1]] == pytest.approx([0, 40, 10, 30, 20, 0])
