import itertools
import threading
from dataclasses import replace

import pytest
from network.stock import SAMPLE
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer, QgsVectorLayerUtils
from qgis.gui import QgsAttributeForm, QgsGui
from qgis.PyQt.QtCore import QLocale, QMetaObject
from qgis.PyQt.QtWidgets import QLineEdit, QMessageBox

from pump_planner.errors import NetworkError
from pump_planner.gis.model.commands import ModelCommands
from pump_planner.gis.model.identities import one_by_one
from pump_planner.gis.model.layers import ModelLayers
from pump_planner.gis.model.schema import KINDS
from pump_planner.gis.tasks import Task
from pump_planner.network.reader import read_inp
from pump_planner.network.writer import format_inp


def alias(model, kind, column):
    layer = model.layer(kind)
    return layer.attributeAlias(layer.fields().indexOf(column))


def test_layers_give_back_the_same_text(sample_model):
    assert format_inp(sample_model.network()) == format_inp(read_inp(SAMPLE))
    (group,) = QgsProject.instance().layerTreeRoot().children()
    assert (group.name(), len(group.children())) == ("vila são joão", 6)


def test_aliases_follow_the_units(sample_model):
    assert alias(sample_model, "pipes", "diameter") == "Diameter (mm)"
    settings = sample_model.settings()
    settings.sections["OPTIONS"] = ["UNITS GPM", "HEADLOSS C-M"]
    sample_model.set_settings(settings)
    assert alias(sample_model, "pipes", "diameter") == "Diameter (in)"
    assert alias(sample_model, "pipes", "roughness") == "Roughness (Manning n)"
    assert alias(sample_model, "junctions", "demand") == "Base demand (gpm)"


def test_forms_accept_what_was_imported(sample_model):
    for layer in map(sample_model.layer, KINDS):
        for feature, place in itertools.product(layer.getFeatures(), layer.attributeList()):
            assert QgsVectorLayerUtils.validateAttribute(layer, feature, place) == (True, [])


@pytest.mark.parametrize(
    ("kind", "column", "value"),
    [
        ("pipes", "id", "a;b"),
        ("pipes", "id", "P2"),
        ("pipes", "diameter", 0),
        ("tanks", "initial_level", 9),
        ("junctions", "other_demands", "1.5\n2,5 dia"),
    ],
)
def test_forms_refuse_impossible_values(sample_model, kind, column, value):
    layer = sample_model.layer(kind)
    feature = layer.getFeature(1)
    feature[column] = value
    assert not QgsVectorLayerUtils.validateAttribute(
        layer, feature, layer.fields().indexOf(column)
    )[0]


def test_a_filter_cannot_hide_pipes_from_a_run(sample_model):
    sample_model.layer("pipes").setSubsetString("diameter > 100")
    with pytest.raises(NetworkError, match="filter"):
        sample_model.network()


def test_a_saved_project_reopens_whole(sample_model, tmp_path):
    project, removed = QgsProject.instance(), []
    sample_model.removed.connect(lambda: removed.append(True))
    sample_model.layer("pipes").setName("Tubos")
    project.write(str(tmp_path / "town.qgz"))
    project.clear()
    project.read(str(tmp_path / "town.qgz"))
    assert removed == [True]
    assert ModelLayers.paths_in() == [sample_model.path]
    model = ModelLayers(sample_model.path)
    assert (len(project.mapLayers()), model.layer("pipes").name()) == (6, "Tubos")
    assert model.network() == read_inp(SAMPLE)


def test_one_layer_added_alone_brings_the_rest(sample_model):
    sample_model.remove_from_project()
    pipes = QgsVectorLayer(f"{sample_model.path}|layername=pipes", "pipes", "ogr")
    QgsProject.instance().addMapLayer(pipes)
    model = ModelLayers(*ModelLayers.paths_in())
    assert model.layer("pipes") is pipes
    assert model.network() == read_inp(SAMPLE)
    (group,) = QgsProject.instance().layerTreeRoot().children()
    assert len(group.children()) == 6


@pytest.mark.parametrize("new_ids", ["bcd", "bca", "bad", "xab"])
def test_simultaneous_renames_can_be_applied_one_by_one(new_ids):
    ids = list("abc")
    for old, new in one_by_one(dict(zip("abc", new_ids))):
        assert new not in ids
        ids[ids.index(old)] = new
    assert ids == list(new_ids)


@pytest.fixture
def commands(iface):
    commands = ModelCommands(iface)
    commands.models = []
    commands.opened.connect(commands.models.append)
    yield commands
    commands.close()


def test_import_asks_for_the_encoding_and_the_crs(iface, commands, tmp_path):
    source = tmp_path / "dos.inp"
    source.write_bytes(SAMPLE.read_text(encoding="utf-8").encode("cp850"))

    def choose_encoding(dialog):
        dialog.encodings.setCurrentIndex(dialog.encodings.findData("cp850"))
        assert "Vila São João" in dialog.preview.toPlainText()
        dialog.accept()

    def choose_crs(dialog):
        dialog.crs_box.setCrs(QgsCoordinateReferenceSystem("EPSG:31983"))
        dialog.accept()

    iface.answer(choose_encoding, choose_crs)
    commands.import_inp(source)
    iface.wait_until(lambda: commands.models)
    (model,) = commands.models
    assert (model.path.name, model.layer("tanks").crs().authid()) == ("dos.gpkg", "EPSG:31983")
    assert model.network().junctions == read_inp(SAMPLE).junctions


def test_the_encoding_of_a_title_can_be_chosen_but_need_not(iface, commands, tmp_path):
    source = tmp_path / "title.inp"
    text = "[TITLE]\nAlmería\n[JUNCTIONS]\nJ 0\n[RESERVOIRS]\nR 9\n[PIPES]\nP R J 1 0 1"
    source.write_bytes(text.encode("cp850"))

    def choose_encoding(dialog):
        dialog.encodings.setCurrentIndex(dialog.encodings.findData("cp850"))
        dialog.accept()

    told = []
    commands.needs_repair.connect(lambda: told.append(True))
    iface.answer(lambda d: d.encoding_button.click(), choose_encoding, lambda d: d.accept())
    commands.import_inp(source)
    iface.wait_until(lambda: commands.models)
    assert commands.models[0].settings().sections["TITLE"] == ["Almería"]
    assert told and "imported with errors" in iface.messages()


def test_a_file_without_coordinates_gets_a_layout_and_a_notice(iface, commands, tmp_path):
    source = tmp_path / "bare.inp"
    source.write_text("[JUNCTIONS]\n<b> 0\n[RESERVOIRS]\nR 9\n[PIPES]\nP R <b> 1 1 1")
    iface.answer(lambda dialog: dialog.accept())
    commands.import_inp(source)
    iface.wait_until(lambda: commands.models)
    assert not commands.models[0].layer("pipes").crs().isValid()
    assert "no coordinates (such as &lt;b&gt;)" in iface.messages()


def test_import_replaces_nothing_unasked(iface, commands, tmp_path):
    precious, asked = tmp_path / "precious.gpkg", []
    precious.write_text("mine")

    def choose_it(dialog):
        dialog.file_box.setFilePath(str(precious))
        dialog.accept()
        asked.append(dialog.isVisible())

    iface.answer(choose_it, lambda box: box.button(QMessageBox.StandardButton.No).click())
    commands.import_inp(SAMPLE)
    iface.wait_until(lambda: asked)
    assert (asked, precious.read_text()) == ([True], "mine")


def test_export_writes_unsaved_edits(iface, commands, sample_model, tmp_path):
    pipes = sample_model.layer("pipes")
    pipes.startEditing()
    pipes.changeAttributeValue(1, pipes.fields().indexOf("diameter"), 333.0)
    iface.answer(lambda dialog: QMetaObject.invokeMethod(dialog, "accept"))
    commands.export_inp(sample_model)
    assert read_inp(sample_model.path.with_suffix(".inp")).pipes["P1"].diameter == 333


def test_a_task_works_off_the_ui_thread_and_hands_back_results_and_errors(iface):
    got = []
    Task("", lambda task: threading.get_ident(), got.append, got.append).start()
    iface.wait_until(lambda: got)
    Task("", lambda task: 1 / 0, got.append, got.append).start()
    iface.wait_until(lambda: got[1:])
    assert got[0] != threading.get_ident()
    assert isinstance(got[1], ZeroDivisionError)


def test_a_cancelled_task_keeps_its_result_and_an_abandoned_one_is_silent(iface):
    got, started = [], threading.Event()

    def work(task):
        started.set()
        return task.cancelled.wait(60)

    abandoned = Task("", work, got.append, got.append).start()
    iface.wait_until(started.is_set)
    abandoned.abandon()
    Task("", work, got.append, got.append).start().cancel()
    iface.wait_until(lambda: got and not Task._unfinished)
    assert got == [True]


def test_a_form_set_to_decimal_commas_changes_only_what_is_typed(sample_model):
    pipes, usual = sample_model.layer("pipes"), QLocale()
    QgsGui.editorWidgetRegistry().initEditors()
    QLocale.setDefault(QLocale("pt_BR"))
    try:
        pipes.startEditing()
        form = QgsAttributeForm(pipes, pipes.getFeature(1))
        next(box for box in form.findChildren(QLineEdit) if box.text() == "200").setText("152,4")
        assert form.save()
    finally:
        QLocale.setDefault(usual)
    assert sample_model.network().pipes["P1"] == replace(
        read_inp(SAMPLE).pipes["P1"], diameter=152.4
    )
