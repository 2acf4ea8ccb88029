"""Crashes, second windows, and undo."""

import json
import subprocess
import sys

import pytest
from network.stock import SAMPLE
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QMessageBox

from pump_planner.cli.main import main
from pump_planner.gis.editing.check import check_model
from pump_planner.gis.editing.history import History
from pump_planner.gis.model.documents import Documents
from pump_planner.gis.model.geopackage import read_model
from pump_planner.gis.model.layers import ModelLayers
from pump_planner.gis.model.schema import KINDS
from pump_planner.gis.model.stored import ChangedElsewhere
from pump_planner.gis.session.session import Session
from pump_planner.gis.sizing.applying import apply_changes
from pump_planner.network.units import units_of
from pump_planner.scenarios.batch import Batch, Scenario
from pump_planner.sizing.changes import Change, size_of

STUDY = '{"decisions": [{"kind": "pump", "id": "B1"}]}'


def meaning(path):
    """Where the first control's pump and tank, the study's pump and a pipe's end really are."""
    network = read_model(path)
    words = network.sections["CONTROLS"][0].split()
    studied = json.loads(Documents(path).get("study", "s"))["decisions"][0]["id"]
    pumps = [network.pumps[name] for name in (words[1], studied)]
    nodes = [*(pump.end for pump in pumps), words[5], network.pipes["P1"].end]
    return [pump.head_curve for pump in pumps], [network.node(name).position for name in nodes]


@pytest.fixture
def other_window(sample_model):
    project = QgsProject()
    yield ModelLayers(sample_model.path, project)
    project.removeAllMapLayers()


def set_pattern(model, name, multipliers):
    settings = model.settings()
    settings.patterns[name].multipliers = multipliers
    model.set_settings(settings)


def edit_controls(iface, hand, text, meanwhile=lambda: None, *replies):
    def edit(dialog):
        dialog.editors["CONTROLS"].selectAll()
        dialog.editors["CONTROLS"].insertPlainText(text)
        meanwhile()
        dialog.accept()
        assert not dialog.message.text()

    iface.answer(edit, *replies)
    hand.trigger("settings")


def test_the_file_means_the_same_at_every_moment_of_a_rename(hand):
    model, seen = hand.model, []
    model.documents.put("study", "s", STUDY)
    before = meaning(model.path)
    for layer in map(model.layer, KINDS):
        for signal in (layer.beforeCommitChanges, layer.committedAttributeValuesChanges):
            signal.connect(lambda *_: seen.append(meaning(model.path)))
    hand.set("pumps", "id", B1="B2", B2="B1")
    hand.set("junctions", "id", J1="J2", J2="J1")
    hand.set("tanks", "id", T1="Caixa")
    assert meaning(model.path) == before
    shown = model.network()
    assert model.layer("tanks").commitChanges()
    assert len(seen) > 6 and all(moment == before for moment in seen)
    assert read_model(model.path) == shown == model.network()
    assert shown.sections["CONTROLS"][0].split()[1] == "B2"


def test_what_is_stored_during_a_rename_keeps_the_files_ids(iface, hand):
    model = hand.model
    namesake = hand.feature("pumps", "B1")
    hand.set("pumps", "id", B1="Old")
    hand.edit("pumps", lambda layer: layer.addFeature(namesake))
    edit_controls(iface, hand, "LINK Old OPEN AT TIME 1\nLINK B1 OPEN AT TIME 2")
    model.documents.put("study", "s", STUDY.replace("B1", "Old"))
    batch = Batch(scenarios=(Scenario("out", out_of_service=("Old",)),))
    model.documents.put("scenarios", "scenarios", batch.to_json())

    def named():
        file, controls = Documents(model.path), read_model(model.path).sections["CONTROLS"]
        return [
            file.studies()["s"]["decisions"][0]["id"],
            *Batch.from_json(file.get("scenarios", "scenarios")).scenarios[0].out_of_service,
            *(line.split()[1] for line in controls),
        ]

    assert named() == ["B1", "B1", "B1", "B1(unsaved)"]
    hand.trigger("save")
    assert named() == ["Old", "Old", "Old", "B1"]
    model.documents.put("study", "s", STUDY)  # our own rename is no change from elsewhere


@pytest.mark.parametrize("reopen", [False, True])
def test_a_rename_is_saved_whole_after_the_panel_has_let_go(hand, reopen):
    hand.model.documents.put("study", "s", STUDY)
    before = meaning(hand.model.path)
    hand.set("pumps", "id", B1="B2", B2="B1")
    shown = hand.model.network()
    hand.tools.close()
    hand.model.close()
    if reopen:
        assert ModelLayers(hand.model.path).network() == shown
    assert hand.model.layer("pumps").commitChanges()
    assert (read_model(hand.model.path), meaning(hand.model.path)) == (shown, before)


def test_two_windows_keep_each_others_changes(sample_model, other_window):
    mine = sample_model.settings()
    set_pattern(other_window, "dia", [2.0])
    mine.sections["CONTROLS"] = []
    sample_model.set_settings(mine)
    for network in (read_model(sample_model.path), sample_model.network(), other_window.network()):
        assert network.patterns["dia"].multipliers == [2] and "CONTROLS" not in network.sections


def test_the_same_pattern_is_not_written_over(sample_model, other_window):
    mine = sample_model.settings()
    set_pattern(other_window, "dia", [2.0])
    mine.patterns["dia"].multipliers = [3.0]
    with pytest.raises(ChangedElsewhere, match="pattern dia"):
        sample_model.set_settings(mine)
    assert read_model(sample_model.path).patterns["dia"].multipliers == [2]


@pytest.mark.parametrize(("answer", "hour"), [("Yes", "1"), ("No", "2")])
def test_the_editor_asks_whose_controls_stay(iface, hand, other_window, answer, hour):
    def meanwhile():
        theirs = other_window.settings()
        theirs.sections["CONTROLS"] = ["LINK B1 OPEN AT TIME 2"]
        other_window.set_settings(theirs)

    def reply(box):
        assert "[CONTROLS]" in box.text()
        box.button(getattr(QMessageBox.StandardButton, answer)).click()

    edit_controls(iface, hand, "LINK B1 OPEN AT TIME 1", meanwhile, reply)
    assert read_model(hand.model.path).sections["CONTROLS"] == [f"LINK B1 OPEN AT TIME {hour}"]


def test_a_study_changed_in_two_windows_is_kept_twice(iface, sample_model, other_window):
    sessions = [Session(iface), Session(iface)]
    for session, model in zip(sessions, (sample_model, other_window)):
        session.set_model(model)
    for session, hours in zip(sessions * 2, (48, 72, 96, 120)):
        session.change_study(hours=hours)
    store = sessions[0].study_store
    assert {n: store.get(n).hours for n in store.names()} == {"New study": 96, "New study (2)": 120}
    assert "Another window" in iface.messages()
    for session in sessions:
        session.close()


def test_an_open_model_is_not_replaced(sample_model):
    script = "import sys; from pump_planner.cli.main import main; sys.exit(main())"
    arguments = ["import", str(SAMPLE), str(sample_model.path), "--overwrite"]
    sample_model.close()  # its layers are still on the map
    done = subprocess.run(
        [sys.executable, "-c", script, *arguments], capture_output=True, text=True
    )
    assert done.returncode == 2 and "is open in QGIS" in done.stderr

    # The same mark, from a QGIS that has crashed.
    (mark,) = sample_model.path.parent.glob(".*")
    with subprocess.Popen([sys.executable, "-c", ""]) as gone:
        lines = [str(gone.pid), *mark.read_text().split("\n")[1:]]
    mark.with_name(f"{mark.name}0").write_text("\n".join(lines))
    sample_model.remove_from_project()
    assert not mark.exists()
    assert main(arguments) == 0
    assert not list(sample_model.path.parent.glob(".*"))


def test_undo_reaches_controls_also_across_a_rename(iface, hand):
    model, before = hand.model, hand.model.network()
    edit_controls(iface, hand, "LINK B1 OPEN AT TIME 1")
    assert iface.active_layer is model.layer("junctions") and not iface.active_layer.isModified()
    hand.set("pumps", "id", B1="X")
    hand.undo("junctions")
    assert [x.split()[1] for x in model.network().sections["CONTROLS"]] == ["X", "X", "P5"]
    assert read_model(model.path) == before
    hand.redo("junctions")
    assert model.network().sections["CONTROLS"] == ["LINK X OPEN AT TIME 1"]


def test_discarding_map_edits_leaves_the_controls(iface, hand):
    hand.set("junctions", "elevation", J1=99.0)
    edit_controls(iface, hand, "LINK B1 OPEN AT TIME 1")
    hand.model.layer("junctions").rollBack()
    assert read_model(hand.model.path).sections["CONTROLS"] == ["LINK B1 OPEN AT TIME 1"]


def test_undo_reaches_a_pattern_with_its_new_id(iface, hand):
    def edit(dialog):
        page = dialog.pages["pattern"]
        page.table.item(0, 0).setText("9")
        page.id_box.setText("novo")
        page.id_box.textEdited.emit("novo")
        dialog.accept()

    hand.set("junctions", "demand_pattern", J5="dia")
    before = hand.model.network()
    iface.answer(edit)
    hand.trigger("series")
    after = hand.model.network()
    assert after.junctions["J5"].demands[0].pattern == "novo" and not check_model(hand.model)
    hand.undo("junctions")
    assert hand.model.network() == before == read_model(hand.model.path)
    hand.redo("junctions")
    assert hand.model.network() == after == read_model(hand.model.path)


@pytest.fixture
def design(hand):
    """Applies new sizes to a pipe and a tank. Gives a function that tells which have them."""
    hand.set("tanks", "volume_curve", T1=None)
    hand.set("tanks", "diameter", T1=10.0)
    hand.trigger("save")
    told, network = [], hand.model.network()
    history = History(hand.model, lambda *_: None, told.append)
    volume = size_of(network.tanks["T1"], units_of(network))

    def applied():
        now = hand.model.network()
        return now.pipes["P1"].diameter == 300, now.tanks["T1"].diameter > network.tanks[
            "T1"
        ].diameter

    hand.set("tanks", "tag", T1="earlier")
    changes = [Change("pipes", "P1", 200, 300, 0), Change("tanks", "T1", volume, 2 * volume, 0)]
    apply_changes(hand.model, history, changes)
    applied.told = told
    yield applied
    history.close()


@pytest.mark.parametrize("then", ["edit", "save", "discard", "undo"])
def test_redo_never_applies_half_a_design(hand, design, then):
    hand.undo("pipes")
    tanks = hand.model.layer("tanks")
    {
        "edit": lambda: hand.set("tanks", "tag", T1="later"),
        "save": tanks.commitChanges,
        "discard": tanks.rollBack,
        "undo": lambda: hand.undo("tanks"),
    }[then]()
    hand.redo("pipes")
    assert design() == (False, False)
    if then == "undo":
        assert "first redo the earlier edits" in design.told[0]
        hand.redo("tanks")
        hand.redo("pipes")
        assert design() == (True, True)


def test_undo_never_takes_back_half_a_design(hand, design):
    hand.set("tanks", "tag", T1="later")
    hand.undo("pipes")
    assert design() == (True, True) and "first undo the later edits" in design.told[0]
    hand.undo("tanks")
    hand.undo("pipes")
    assert design() == (False, False)
