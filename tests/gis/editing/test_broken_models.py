"""A model that EPANET refuses is imported all the same, and can be repaired."""

import pytest
from network.stock import SAMPLE

from pump_planner.cli.main import main
from pump_planner.errors import NetworkError
from pump_planner.gis.editing.check import check_model
from pump_planner.gis.model.features import points_of
from pump_planner.gis.model.layers import ModelLayers
from pump_planner.gis.model.schema import KINDS
from pump_planner.hydraulics.loading import load_network

CASES = SAMPLE.parent / "cases"
SOUND = (CASES / "zero-diameter.inp").read_text().replace("600 0 120", "600 250 120")


@pytest.fixture
def imported(iface, tmp_path):
    def import_text(text):
        (tmp_path / "in.inp").write_text(text, encoding="utf-8")
        assert main(["import", str(tmp_path / "in.inp"), str(tmp_path / "model.gpkg")]) == 0
        return ModelLayers(tmp_path / "model.gpkg")

    return import_text


def problems(model):
    return [problem.message for problem, _ in check_model(model)]


@pytest.mark.parametrize(
    ("name", "told"),
    [
        ("zero-diameter", 'Pipe P2: the field "diameter" must be above zero'),
        ("stray-node", "Junction J9: no link reaches it"),
        ("comma-coordinates", '"333000,5" has a decimal comma, and was read as 333000.5'),
    ],
)
def test_the_import_warns_and_the_check_names_the_fault(imported, capsys, name, told):
    with pytest.raises(NetworkError):
        load_network(CASES / f"{name}.inp")
    model = imported((CASES / f"{name}.inp").read_text())
    (problem,) = problems(model)
    assert told in problem and told in capsys.readouterr().err
    assert model.network().tanks["T1"].position == pytest.approx((333900, 7394000), abs=0.5)


@pytest.mark.parametrize(
    ("right", "wrong", "told"),
    [
        ("P2 T1 J2", "P2 T1 J7", "node J7 is not on the map"),
        ("P2 T1 J2", "P2 X Y", "node Y is not on the map"),
        ("P2 T1 J2 600 250 120 0 Open", "P2", "Pipe P2: loose end"),
        ("P2 T1", "P1 T1", "Pipe P1: duplicate ID"),
        ("R1 10", "J1 10", "Reservoir J1: duplicate ID"),
        ("HEAD C1", "HEAD C2", "curve C2 is missing"),
        ("HEAD C1", "CURVE C1", "B1 R1 J1 CURVE C1"),
        ("20 20 day", "20 20 night", "pattern night is missing"),
        ("20 20 day", "20 n/a day", "J2 20 n/a day"),
        ("600 250", "-600 250", '"length" must be above zero'),
        ("600 250", "1,600 250", "P2 T1 J2 1,600"),
        ("600 250 120 0 Open", "600", '"diameter" needs a number'),
        ("600 250 120 0 Open", "600 250 120 0 Aberto", "Aberto"),
        ("3 0.5 6", "3 6 0.5", "minimum level lies above"),
        ("6 18 0", "6 0 0", '"diameter" must be above zero'),
        ("C1 45 48", "C1 45", "[CURVES] C1 45"),
        ("day 1.3", "day x", "[PATTERNS] day x 1.2"),
        ("[TIMES]", "[STATUS]\nP8 Closed\n[TIMES]", "P8 Closed"),
        ("[TIMES]", "[DEMANDS]\nJ8 3\n[TIMES]", '"J8", which is not in the model'),
        ("[PIPES]", "[PIPE]", "read as [PIPES]"),
        ("J2 334500 7394000", "J2 334500", "left off the map"),
        ("LINK B1 OPEN", "LINK B2 OPEN", '"B2", which is not in the model'),
    ],
)
def test_every_element_is_drawn_and_the_fault_is_listed(imported, capsys, right, wrong, told):
    model = imported(SOUND.replace(right, wrong))
    shapes = [f.geometry() for kind in KINDS for f in model.layer(kind).getFeatures()]
    assert len(shapes) == 7 and not any(shape.isEmpty() for shape in shapes)
    assert told in "\n".join(problems(model))
    assert "import" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("diameter", "volumes", "told"),
    [(0, (0, 900), "takes it for a reservoir"), (18, (900, 0), "must rise with the level")],
)
def test_tanks_that_epanet_misreads_are_named(imported, diameter, volumes, told):
    text = SOUND.replace("6 18 0", f"6 {diameter} 0 vol")
    model = imported(text.replace("C1 45 48", "C1 45 48\nvol 0 {}\nvol 6 {}".format(*volumes)))
    assert any(problem.startswith("Tank T1") and told in problem for problem in problems(model))


def test_one_fault_does_not_hide_what_only_epanet_finds(imported):
    text = SOUND.replace("600 250", "600 0").replace("IF NODE T1 ABOVE 4", "AT CLOCKTIME 18 PM")
    clock, diameter = problems(imported(text))
    assert "18 PM" in clock and "P2" in diameter


def test_decimal_commas_throughout_give_the_same_model(imported, tmp_path):
    (tmp_path / "sound.inp").write_text(SOUND)
    network, sound = (
        imported(SOUND.replace(".", ",")).network(),
        load_network(tmp_path / "sound.inp"),
    )
    assert len(network.sections.pop("UNREAD")) == 4
    assert network == sound


def test_a_link_to_a_missing_node_ends_at_its_coordinates(imported, hand_on):
    hand = hand_on(imported(SOUND.replace("J2 20 20 day\n", "")))
    assert points_of(hand.feature("pipes", "P2").geometry())[-1] == (334500, 7394000)
    hand.draw("junctions", (334500, 7394000), id="J2")
    assert problems(hand.model) == []


def test_an_unread_line_stops_runs_until_it_is_deleted(iface, imported, hand_on):
    hand = hand_on(imported(SOUND.replace("20 20 day", "20 n/a day")))
    with pytest.raises(NetworkError, match="n/a"):
        hand.model.network()

    def delete_it(dialog):
        dialog.editors["UNREAD"].selectAll()
        dialog.editors["UNREAD"].insertPlainText("")
        dialog.accept()

    hand.set("junctions", "demand", J2=20.0)
    iface.answer(delete_it)
    hand.trigger("settings")
    assert problems(hand.model) == []
    assert hand.model.network().junctions["J2"].demands[0].base == 20


def test_a_vendors_data_is_named_in_the_model_too(imported):
    model = imported(SOUND.replace("[TIMES]", "[VSD_PUMPS]\nB1 J2 30\n[TIMES]"))
    assert "[VSD_PUMPS]" in problems(model)[0]
    assert model.network().notices == problems(model)


@pytest.mark.parametrize(
    ("name", "told"),
    [("BELL_CL1", "[CONTROL]"), ("anytown-exeter", "18 PM"), ("simplenet", "10 Closed")],
)
def test_public_malformed_files(reference, imported, name, told):
    text = (reference / "networks" / "malformed" / f"{name}.inp").read_text(encoding="latin-1")
    assert told in "\n".join(problems(imported(text)))
