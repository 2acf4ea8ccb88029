import json
import random

import pytest
from qgis.core import QgsFeature, QgsPointXY

from pump_planner.errors import NetworkError
from pump_planner.gis.editing.check import check_model
from pump_planner.gis.model.features import points_of
from pump_planner.gis.model.geopackage import read_model, write_model
from pump_planner.gis.model.layers import ModelLayers
from pump_planner.gis.model.schema import KINDS
from pump_planner.network.blank import blank_network

J1, J2, J6 = (333100, 7394000), (333500, 7394000), (333800, 7394000)
T1 = (333900, 7394400)


def shape(hand, name, kind="pipes"):
    return points_of(hand.feature(kind, name).geometry())


def problems(model):
    return [problem.message for problem, _ in check_model(model)]


@pytest.fixture
def blank(hand_on, tmp_path):
    def start(crs, units):
        write_model(blank_network(units), tmp_path / "new.gpkg", crs)
        return hand_on(ModelLayers(tmp_path / "new.gpkg"))

    return start


# 0.01 degree of longitude along the equator is 1113.195 m, and half that at 60 degrees on a sphere.
@pytest.mark.parametrize(
    ("crs", "units", "start", "end", "length"),
    [
        ("EPSG:4326", "LPS", (10, 0), (10.01, 0), 1113.195),
        ("EPSG:4326", "GPM", (10, 0), (10.01, 0), 1113.195 / 0.3048),
        ("EPSG:3857", "LPS", (0, 8399738), (1000, 8399738), 500 / (1 - 0.00669438 * 0.75) ** 0.5),
        ("EPSG:2263", "LPS", (1e6, 2e5), (1e6 + 1000, 2e5), 304.8),
        (None, "LPS", (0, 0), (30, 40), 50),
    ],
)
def test_a_model_drawn_from_nothing_runs(blank, crs, units, start, end, length):
    hand = blank(crs, units)
    hand.draw("reservoirs", start, head=50.0)
    hand.draw("junctions", end)
    hand.draw("pipes", start, end)
    pipe = hand.model.network().pipes["P1"]
    assert (pipe.start, pipe.end, pipe.roughness) == ("R1", "J1", 130)
    assert pipe.length == pytest.approx(length, rel=1e-4)
    assert problems(hand.model) == []


def test_a_link_snaps_and_one_undo_removes_it(hand):
    before = hand.model.network()
    hand.draw("pipes", (J6[0] + 2, J6[1] + 1), T1)
    assert shape(hand, "P9") == [J6, T1]
    drawn = hand.model.network()
    assert (drawn.pipes["P9"].start, drawn.pipes["P9"].end) == ("J6", "T1")
    hand.undo("pipes")
    assert hand.model.network() == before
    hand.redo("pipes")
    assert hand.model.network() == drawn


def test_a_loose_end_stops_a_run_until_a_node_is_put_on_it(hand):
    hand.draw("pipes", J6, T1)
    hand.move("pipes", "P9", J6, (334000, 7394000))
    with pytest.raises(NetworkError, match="Pipe P9: loose end"):
        hand.model.network()
    hand.draw("junctions", (334001, 7394000))
    network = hand.model.network()
    assert (network.pipes["P9"].end, network.junctions["J3"].elevation) == ("J3", 12)


def test_a_moved_node_drags_its_links_and_only_drawn_lengths_follow(hand):
    hand.draw("pipes", J1, (333100, 7393000), J6)
    before, there = hand.model.network(), (333100, 7394100)
    hand.move("junctions", "J1", there)
    assert shape(hand, "P1")[0] == shape(hand, "B1", "pumps")[-1] == there
    after = hand.model.network()
    assert after.pipes["P1"].length == 1234.5
    assert after.pipes["P9"].length == pytest.approx(before.pipes["P9"].length + 100, abs=0.1)
    hand.undo("junctions")
    assert (hand.model.network(), shape(hand, "P1")[0]) == (before, J1)
    hand.redo("junctions")
    assert hand.model.network() == after
    hand.undo("pumps")
    assert hand.model.network() == before


def test_undoing_a_move_keeps_later_edits_of_the_pipes(hand):
    hand.move("junctions", "J1", (333100, 7394100))
    hand.set("pipes", "diameter", P2=99.0)
    hand.undo("junctions")
    assert (hand.model.network().pipes["P2"].diameter, shape(hand, "P1")[0]) == (99, J1)
    assert problems(hand.model) == []


def test_a_typed_length_is_kept(hand):
    hand.draw("pipes", J6, T1, length=77.0)
    hand.draw("pipes", J6, T1)
    hand.set("pipes", "length", P10=88.0)
    hand.move("tanks", "T1", (334000, 7394500))
    assert [hand.model.network().pipes[name].length for name in ("P9", "P10")] == [77, 88]


def test_a_junction_on_a_pipe_splits_it(iface, hand):
    before = hand.model.network()
    hand.draw("junctions", (333200, 7394002))
    network = hand.model.network()
    first, second = network.pipes["P1"], network.pipes["P9"]
    assert (first.start, first.end, second.start, second.end) == ("J1", "J3", "J3", "J2")
    assert (first.length, second.length) == (1234.5 / 4, 1234.5 * 3 / 4)
    assert (first.minor_loss + second.minor_loss, second.diameter) == (0.5, 200)
    assert network.junctions["J3"].elevation == 12.5
    assert "[REACTIONS]" in iface.messages()
    assert problems(hand.model) == []
    hand.undo("junctions")
    assert hand.model.network() == before
    hand.redo("junctions")
    assert hand.model.layer("junctions").commitChanges()
    assert read_model(hand.model.path) == network == hand.model.network()
    assert not any(hand.model.layer(kind).isEditable() for kind in KINDS)


def test_qgis_split_tool_shares_the_length(hand):
    cut = [QgsPointXY(333200, 7393990), QgsPointXY(333200, 7394010)]
    hand.edit("pipes", lambda layer: layer.splitFeatures(cut))
    hand.draw("junctions", (333200, 7394000))
    pipes = hand.model.network().pipes
    lengths = [pipes["P1"].length, list(pipes.values())[-1].length]
    assert sorted(lengths) == pytest.approx([1234.5 / 4, 1234.5 * 3 / 4], rel=1e-5)
    assert hand.model.layer("pipes").commitChanges()


def test_a_pasted_copy_gets_its_own_id_and_leaves_the_controls_alone(hand):
    controls = hand.model.settings().sections["CONTROLS"]
    hand.edit("pumps", lambda layer: layer.addFeature(QgsFeature(hand.feature("pumps", "B1"))))
    hand.undo("pumps")
    hand.redo("pumps")
    assert hand.model.layer("pumps").commitChanges()
    saved = read_model(hand.model.path)
    assert (list(saved.pumps), saved.sections["CONTROLS"]) == (["B1", "B2", "PU1"], controls)


def test_a_rename_reaches_links_controls_and_studies_and_undo_takes_it_back(hand):
    model, told = hand.model, []
    model.renamed.connect(lambda *rename: told.append(rename))
    model.documents.put("study", "s", '{"node_limits": {"T1": 1}}')
    before = model.network()
    hand.set("tanks", "id", T1="Caixa")
    network = model.network()
    assert network.pipes["P3"].end == "Caixa"
    assert "IF TANK Caixa LEVEL BELOW 2" in network.sections["RULES"]
    assert json.loads(model.documents.get("study", "s")) == {"node_limits": {"Caixa": 1}}
    assert problems(model) == []
    hand.undo("tanks")
    assert model.network() == before == read_model(model.path)
    assert model.documents.studies() == {"s": {"node_limits": {"T1": 1}}}
    assert told == [(True, "T1", "Caixa"), (True, "Caixa", "T1")]


def test_two_ids_can_be_swapped(hand):
    hand.set("junctions", "id", J1="J2", J2="J1")
    network = hand.model.network()
    assert (network.pipes["P1"].start, network.pipes["P1"].end) == ("J2", "J1")
    assert " NODES J1 T1" in network.sections["REPORT"]


def test_a_duplicate_id_never_merges_the_controls_of_two_links(hand):
    hand.set("pipes", "id", P5="B1")
    assert "Pump B1: duplicate ID. Rename one of the two." in problems(hand.model)
    hand.set("pipes", "id", B1="bypass")
    controls = hand.model.network().sections["CONTROLS"]
    assert [line.split()[1] for line in controls] == ["B1", "B1", "bypass"]


def test_a_deleted_element_is_flagged_where_it_is_named(iface, hand):
    hand.model.documents.put("study", "dry", '{"decisions": [{"kind": "pump", "id": "B1"}]}')
    hand.delete("pumps", "B1")
    assert "Deleted B1, still named by [CONTROLS]" in iface.messages()
    assert 'The study "dry" names "B1", which is not in the model.' in problems(hand.model)
    hand.undo("pumps")
    assert problems(hand.model) == []


def test_discarding_a_layers_edits_discards_what_followed_from_them(hand):
    before, edits = hand.model.network(), []
    hand.set("junctions", "id", J2="centre")
    hand.move("junctions", "centre", (333510, 7394020))
    hand.draw("junctions", (333100, 7394200))
    hand.model.edited.connect(lambda: edits.append(True))
    hand.model.layer("junctions").rollBack()
    assert hand.model.network() == before == read_model(hand.model.path)
    assert edits and problems(hand.model) == []


def test_a_long_run_of_edits_stays_sound_and_can_be_undone(hand):
    rng, states = random.Random(1), []
    for turn in range(24):
        states.append(hand.model.network())
        name = rng.choice(list(states[-1].junctions))
        if turn % 3 == 0:
            (x0, y0), (x1, y1), *_ = shape(hand, rng.choice(list(states[-1].pipes)))
            hand.draw("junctions", (0.6 * x0 + 0.4 * x1, 0.6 * y0 + 0.4 * y1))
        elif turn % 3 == 1:
            hand.move("junctions", name, (rng.uniform(333e3, 334e3), rng.uniform(7393e3, 7395e3)))
        else:
            hand.set("junctions", "id", **{name: f"n{turn}"})
    assert problems(hand.model) == []
    for state in reversed(states):
        hand.undo("junctions")
        assert hand.model.network() == state


def test_closed_tools_leave_the_layers_alone(hand):
    hand.tools.close()
    hand.move("junctions", "J5", (0, 0))
    assert problems(hand.model) == [
        "Valve V1: it is connected to node J5, but is drawn ending elsewhere."
    ]
