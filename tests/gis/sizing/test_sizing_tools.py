from pathlib import Path

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QApplication

from pump_planner.api import Limits, SearchOptions, Study, load_network
from pump_planner.gis.editing import EditingTools
from pump_planner.gis.lookup import find
from pump_planner.gis.model.geopackage import write_model
from pump_planner.gis.model.layers import ModelLayers
from pump_planner.gis.session.session import Session
from pump_planner.gis.sizing import SizingTools
from pump_planner.gis.sizing.editors import project_economics
from pump_planner.gis.sizing.proposal_layer import proposal_layers
from pump_planner.sizing.changes import Change, NewPipe

LIFT = Path(__file__).resolve().parents[2] / "data" / "sizing-lift.inp"
STORED = LIFT.with_name("proposal-format-1.json")


@pytest.fixture
def session(iface):
    session = Session(iface)
    yield session
    session.close()


@pytest.fixture
def tools(session):
    tools = SizingTools(session)
    yield tools
    tools.close()


@pytest.fixture
def model(iface, session, tmp_path):
    write_model(load_network(LIFT), tmp_path / "lift.gpkg", "EPSG:31982")
    model = ModelLayers(tmp_path / "lift.gpkg")
    session.set_model(model)
    search = SearchOptions(max_evaluations=80, workers=1)
    session.set_study(Study(limits=Limits(min_pressure=20), check_step_s=0, search=search))
    editing = EditingTools(iface, model)  # as in the panel, where it watches every edit
    yield model
    editing.close()


def press(iface, dialog, button):
    assert button.isEnabled()
    button.click()
    iface.wait_until(lambda: not dialog.work.is_running)


def pick(dialog, model, *keys):
    for item in find(model, keys).values():
        dialog.picks.tool.picked.emit([item])


def sizes(model):
    network = model.network()
    return [element.diameter for element in (*network.pipes.values(), *network.tanks.values())]


@pytest.mark.slow
def test_the_calculator_without_a_model(iface, tools):
    tools.show_calculator()
    dialog, inputs = tools.calculator, tools.calculator.form.main.inputs
    for key, text in (("static_head_m", "0"), ("length_m", "100"), ("daily_demand_m3", "755")):
        inputs[key].setText(text)
    dialog.size_button.click()
    assert dialog.banner.text() == "Static head (m) must be above 0, not 0."
    inputs["static_head_m"].setText("10")
    dialog.form.curve.setText("1; 2; 3")
    dialog.size_button.click()
    assert "this one has 3" in dialog.banner.text()
    dialog.form.curve.clear()

    dialog.size_button.click()
    press(iface, dialog, dialog.work.stop_button)
    assert dialog.sizing is None and "Stopped" in dialog.banner.text()
    press(iface, dialog, dialog.size_button)
    assert "Main 200 mm" in dialog.headline.text() and dialog.export_button.isEnabled()
    inputs["length_m"].setText("200")
    assert "have changed" in dialog.banner.text() and not dialog.export_button.isEnabled()


def test_prices_are_pasted_checked_and_kept_in_the_project(tools):
    dialog = tools.show_calculator().form.edit_prices()
    dialog.catalogue.set_value([])
    dialog.accept()
    assert "catalogue is empty" in dialog.banner.text()
    QApplication.clipboard().setText("108,4\t180,5\n156,4\t260")
    next(b for b in dialog.tabs.widget(0).children() if hasattr(b, "click")).click()
    dialog.accept()
    assert project_economics().pipe_cost_per_m(108.4) == 180.5
    assert project_economics().diameters_mm == [108.4, 156.4]


def test_trace_propose_apply_and_undo(iface, tools, model):
    dialog, before = tools.show_map_dialog(), sizes(model)
    pick(dialog, model, (False, "Lift"), (True, "Top"))
    press(iface, dialog, dialog.trace_button)
    calculator = tools.calculator
    assert calculator.form.value().length_m == 1000
    press(iface, calculator, calculator.size_button)
    calculator.propose_button.click()
    design, layers = calculator.sizing.recommended, proposal_layers(QgsProject.instance())
    shown = {f["id"]: (f["old_size"], f["new_size"]) for f in layers["pipes"].getFeatures()}
    assert shown == dict.fromkeys(("Lower", "Upper"), (100, design.diameter_mm))
    assert sizes(model) == before

    press(iface, dialog, dialog.apply_button)
    *pipes, tank = sizes(model)
    assert pipes == [design.diameter_mm, design.diameter_mm, 150]
    assert model.network().pipes["Lower"].roughness == 130
    assert 3.14159265 * tank**2 == pytest.approx(design.tank_m3, rel=1e-4)
    assert "With the model's own pumps and controls" in dialog.verdict.text()
    assert not dialog.apply_button.isEnabled()
    iface.active_layer.undoStack().undo()
    assert sizes(model) == before


def test_a_proposal_comes_back_with_the_project(iface, session, tools, model, tmp_path):
    changes = [NewPipe(Change("pipes", "Lower", 100, 200, 5000), 130)]
    tools.show_map_dialog().propose(changes)
    assert model.documents.get("sizing", "proposal") == STORED.read_text("utf-8")
    project = QgsProject.instance()
    project.write(str(tmp_path / "lift.qgz"))
    project.clear()
    project.read(str(tmp_path / "lift.qgz"))
    session.take_up_project()
    assert [f["new_size"] for f in proposal_layers(project)["pipes"].getFeatures()] == [200]

    dialog, model, pipes = tools.map_dialog, session.model, session.model.layer("pipes")
    pipes.startEditing()
    lower = next(pipes.getFeatures("id = 'Lower'"))
    pipes.changeAttributeValue(lower.id(), pipes.fields().indexOf("diameter"), 90)
    dialog.apply_button.click()
    assert "Lower has changed" in dialog.banner.text() and sizes(model)[:2] == [90, 100]
    pipes.rollBack()
    session.change_study(limits=Limits(min_pressure=500))
    press(iface, dialog, dialog.apply_button)
    assert "already broken before" in dialog.verdict.text()
    assert model.network().pipes["Lower"].roughness == 130
    assert not proposal_layers(project) and not model.documents.list("sizing")


def test_closing_the_model_stops_a_trace(session, tools, model):
    tools.show_calculator().trace_button.click()
    dialog = tools.map_dialog
    pick(dialog, model, (False, "Lift"), (True, "Top"))
    dialog.trace_button.click()
    session.set_model(None)
    assert not dialog.work.is_running and not dialog.picks.ids("tanks")
    assert "open a model" in dialog.banner.text()
