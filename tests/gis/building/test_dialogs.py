import shutil
from pathlib import Path

import pytest
from gis.building.utility import write_layer
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QMessageBox

from pump_planner.building.progress import Progress
from pump_planner.gis.building.outcome import load_outcome
from pump_planner.gis.building.runs import undo_allocation, undo_import
from pump_planner.gis.building.tools import BuildingTools
from pump_planner.gis.model.geopackage import read_model
from pump_planner.gis.session.session import Session
from pump_planner.network.model import Pattern
from pump_planner.network.references import PATTERN

MAINS = [
    ("LINESTRING (333000 7393000, 333400 7393000)", {"DIAM": 12, "MATERIAL": "FoFo", "ANO": 1960}),
    ("LINESTRING (333100 7393200, 333100 7393000.2)", {"DIAM": 8, "MATERIAL": "PVC", "ANO": None}),
]
METERS = [
    ("POINT (333110 7393100)", {"CONSUMO": 2.0, "CATEGORIA": "Casa"}),
    ("POINT (333100 7393900)", {"CONSUMO": 5.0, "CATEGORIA": "Sítio"}),
]


@pytest.fixture
def session(iface):
    session = Session(iface)
    session.tools = BuildingTools(session)
    yield session
    session.tools.close()
    session.close()


def add_layer(path, rows):
    layer = QgsVectorLayer(str(write_layer(path, 31983, rows)), path.stem)
    return QgsProject.instance().addMapLayer(layer)


def run(iface, dialog):
    dialog.run_button.click()
    iface.wait_until(lambda: not dialog.work_bar.is_running)
    return dialog.banner.text()


def demand(model):
    return sum(d.base for j in model.network().junctions.values() for d in j.demands)


def test_from_layers_to_a_model_with_demand_and_back(iface, session, tmp_path):
    tools, project = session.tools, QgsProject.instance()
    add_layer(tmp_path / "rede.shp", MAINS)
    source = add_layer(tmp_path / "poço.shp", [("POINT (333000 7393000)", {"NIVEL": 80})])
    tools.build()
    dialog = tools.build_dialog
    dialog.model_form.file_box.setFilePath(str(tmp_path / "vila"))
    dialog.forms[1].choose(source)
    dialog.steps.setCurrentWidget(dialog.roughness)
    for box in dialog.roughness.boxes["PVC"]:
        box.setText("141")
    assert run(iface, dialog) == ""
    network = session.model.network()
    sizes = [(pipe.diameter, pipe.roughness) for pipe in network.pipes.values()]
    assert sizes == [(304.8, 75), (304.8, 75), (203.2, 141)] and network.reservoirs["R1"].head == 80
    assert "No elevation is known" in tools.notes_dialog.topics.item(0).text()

    meters = add_layer(tmp_path / "ligações.shp", METERS)
    tools.allocate()
    dialog = tools.allocation_dialog
    dialog.mapping.choose(meters)
    assert list(dialog.patterns) == ["Casa", "Sítio", ""]
    assert "unit of the consumption" in run(iface, dialog)
    dialog.mapping.units["consumption"].setCurrentIndex(0)
    assert run(iface, dialog) == run(iface, dialog) == "" and demand(
        session.model
    ) == pytest.approx(2)

    session.model.remove_from_project()
    session.commands.open_model(tmp_path / "vila.gpkg")
    tools.show_notes()
    notes = tools.notes_dialog
    assert "too far" in notes.topics.item(0).text() and notes.rings.numberOfVertices() == 1
    notes.table.selectRow(0)
    assert iface.mapCanvas().center().y() == pytest.approx(7393900)
    notes.layer_button.click()
    assert project.mapLayersByName("Demand from ligações")[0].featureCount() == 1
    tools.undo()
    assert run(iface, tools.undo_dialog) == "" and session.model.network() == network

    pipes = session.model.layer("pipes")
    pipes.startEditing()
    pipes.changeAttributeValue(1, pipes.fields().indexOf("diameter"), 50.0)
    tools.undo()
    iface.answer(lambda box: box.button(QMessageBox.StandardButton.Yes).click())
    assert "after the import: P1" in run(iface, tools.undo_dialog)
    assert run(iface, tools.undo_dialog) == "" and pipes.featureCount() == 0
    tools.build()
    assert run(iface, tools.build_dialog) == "" and session.model.network() == network


def test_closing_the_dialog_cancels_its_work(iface, session, tmp_path):
    add_layer(tmp_path / "rede.shp", MAINS)
    session.tools.build()
    dialog = session.tools.build_dialog
    dialog.model_form.file_box.setFilePath(str(tmp_path / "vila.gpkg"))
    dialog.run()
    dialog.reject()
    iface.wait_until(lambda: not dialog.work_bar.is_running)
    assert "Cancelled" in dialog.banner.text() and not (tmp_path / "vila.gpkg").exists()


def test_replaced_demands_come_back_after_renames(iface, session, sample_model, tmp_path):
    session.set_model(sample_model)
    before = sample_model.network().junctions
    name, old = next((j.id, d.pattern) for j in before.values() for d in j.demands if d.pattern)
    meters = add_layer(tmp_path / "m.shp", [("POINT (333200 7394001)", {"CONSUMO": 2.0})])
    session.tools.allocate()
    dialog = session.tools.allocation_dialog
    assert dialog.mapping.layer() is meters
    dialog.mapping.units["consumption"].setCurrentIndex(0)
    dialog.form.inputs["replace_demands"].set_value(True)
    assert run(iface, dialog) == ""
    settings = sample_model.settings()
    settings.patterns["new"] = Pattern("new", settings.patterns.pop(old).multipliers)
    sample_model.set_settings(settings, series={PATTERN: {old: "new"}})
    undo_allocation(sample_model.path, "customers", Progress())
    expected = [(d.base, "new" if d.pattern == old else d.pattern) for d in before[name].demands]
    assert [
        (d.base, d.pattern) for d in read_model(sample_model.path).junctions[name].demands
    ] == expected


def test_the_records_of_format_1_are_read(qgis_app, tmp_path):
    """The sample has one pipe, then a branch that split it, then demand in place of its own."""
    sample = Path(__file__).parents[2] / "data" / "built-format-1.gpkg"
    path = shutil.copy(sample, tmp_path / "m.gpkg")
    assert load_outcome(path, "allocation customers").notes[0].topic == "too_far"
    undo_allocation(path, "customers", Progress())
    undo_import(path, Progress())
    network = read_model(path)
    assert [(pipe.end, pipe.length) for pipe in network.pipes.values()] == [("J", 400)]
    assert network.junctions["J"].demands[0].base == 3
