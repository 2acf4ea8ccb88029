import time
from dataclasses import replace
from pathlib import Path

import pytest
import wntr
from qgis.core import QgsPointXY, QgsProject
from qgis.PyQt.QtWidgets import QApplication, QFileDialog

from pump_planner.api import Limits, SearchOptions, load_network
from pump_planner.design.design_study import (
    DesignStudy,
    LoadingCase,
    PipeGroup,
    Station,
    TankChoice,
    TankSite,
)
from pump_planner.design.products import CataloguePipe, CataloguePump
from pump_planner.errors import FileError
from pump_planner.gis.design import DesignTools, applying, window
from pump_planner.gis.design.store import DesignStore
from pump_planner.gis.design.work_layers import DESIGN_LAYERS
from pump_planner.gis.editing import EditingTools
from pump_planner.gis.lookup import find
from pump_planner.gis.model.documents import Documents
from pump_planner.gis.model.geopackage import read_model, write_model
from pump_planner.gis.model.layers import ModelLayers
from pump_planner.gis.session.session import Session
from pump_planner.gis.sizing.overlay import overlay_layers
from pump_planner.network.writer import format_inp, write_inp

DATA = Path(__file__).resolve().parents[2] / "data"
SEARCH = SearchOptions(max_evaluations=400, workers=1)
PIPES = tuple(CataloguePipe(mm, mm, "PVC", hazen_williams_c=140) for mm in (50, 100, 150, 200))
EVERYTHING = DesignStudy(
    "All kinds",
    PIPES,
    (PipeGroup(("AB", "BC"), planned=True), PipeGroup(("Old",), actions=("keep", "parallel"))),
    (TankChoice("T9", (300.0,), 20.0, site=TankSite("C", 47, 4, 50, False, (501950, 7000400))),),
    (CataloguePump("P15", ((0, 62), (15, 50), (25, 30)), 9000),),
    (Station("Lift", max_duty=2),),
    (LoadingCase("Peak"), LoadingCase("Fire", "peak_day", fire_flow=5, fire_at=("B", "C"))),
    limits=Limits(min_pressure=15, max_starts=12),
    min_pressure_at="demand",
    search=SEARCH,
)


class Desk:
    """The panel's part in a design."""

    def __init__(self, iface):
        self.iface, self.session, self.editing = iface, Session(iface), None
        self.session.model_changed.connect(self._follow)
        self.tools = DesignTools(self.session, lambda: self.editing.topology.history)
        self.designer = self.tools.designer

    def _follow(self):
        if self.editing:
            self.editing.close()
        self.model = self.session.model
        self.editing = self.model and EditingTools(self.iface, self.model)

    def settle(self):
        work = self.tools.window and self.tools.window.work
        self.iface.wait_until(lambda: not (self.designer.is_busy or (work and work.is_running)))

    def run(self):
        self.tools.window.run_button.click()
        give_up = time.monotonic() + 600  # the budget is in evaluations, however busy the machine
        while self.tools.window.work.is_running and time.monotonic() < give_up:
            QApplication.processEvents()
            time.sleep(0.02)
        self.settle()
        assert self.designer.found, self.tools.window.banner.text()
        return self.designer.found

    def pick(self, box, is_node, *names):
        box.pick_button.click()
        for name in names:
            found = find(self.model, [(is_node, name)])
            self.tools.window.picker.tool.picked.emit(list(found.values()))

    def close(self):
        self.tools.close()
        self.session.close()
        if self.editing:
            self.editing.close()


@pytest.fixture
def desk(iface, tmp_path):
    desk = Desk(iface)
    write_model(load_network(DATA / "design-town.inp"), tmp_path / "town.gpkg", "EPSG:31982")
    desk.session.set_model(ModelLayers(tmp_path / "town.gpkg"))
    yield desk
    desk.close()


@pytest.fixture
def designed(desk):
    """With a stored result of format 1: new pipes, a parallel one, a new tank and two pumps."""
    text = (DATA / "design-result-format-1.json").read_text("utf-8")
    desk.model.documents.put("design result", EVERYTHING.name, text)
    desk.designer.add(EVERYTHING.name, EVERYTHING)
    desk.tools.show()
    desk.settle()
    assert desk.designer.standing == "current" and desk.designer.found.design.feasible
    return desk


def drawn():
    layers = overlay_layers(QgsProject.instance(), DESIGN_LAYERS)
    return {f["id"]: f["new_size"] for layer in layers.values() for f in layer.getFeatures()}


def test_the_pages_give_back_the_design_that_they_were_given(desk):
    desk.designer.add(EVERYTHING.name, EVERYTHING)
    dialog = desk.tools.show()
    for records in (dialog.pipes.groups, dialog.loads.cases):
        records.titles.setCurrentRow(1)
    assert dialog.stated() == EVERYTHING


def test_stating_a_design_by_hand(desk):
    dialog = desk.tools.show()
    dialog.run_button.click()
    desk.settle()
    assert "nothing to design" in dialog.banner.text()  # no pipe picked is not every pipe
    QApplication.clipboard().setText(
        "DN\tInside (mm)\tPrice per m\n100\t108,4\t90\n150\t156,4\t140"
    )
    dialog.pipes.catalogue.paste_button.click()
    desk.pick(dialog.pipes.groups.editor.ids, False, "AB", "Old", "BC", "Old")
    dialog.loads.add_actions["fire"].trigger()
    dialog.run_button.click()
    assert dialog.banner.text().startswith("2 Loads: Fire: Pick its elements")
    fire = dialog.loads.cases.editor.form.inputs
    desk.pick(fire["fire_at"], True, "C")
    fire["fire_flow"].setText("10")
    dialog.loads.preset_button.click()
    dialog.tanks.site_button.button.click()
    dialog.picker.tool.pointed.emit(QgsPointXY(501900, 7000500))
    dialog.run_button.click()
    assert "Elevation of its floor (m): Enter a number" in dialog.banner.text()
    dialog.tanks.tanks.editor.site.inputs["elevation"].setText("48")
    dialog.close()

    study = DesignStore(Documents(desk.model.path)).study("New design")
    assert [pipe.diameter_mm for pipe in study.catalogue] == [108.4, 156.4]
    assert study.pipes == (PipeGroup(("AB", "BC"), planned=True, min_diameter_mm=50),)
    assert [case.name for case in study.cases] == ["Peak hour", "Static pressure", "Night", "Fire"]
    assert study.cases[0].max_loss_m_per_km == 10 and study.cases[3].fire_at == ("C",)
    assert study.limits.min_pressure == pytest.approx(10.197)
    site = study.tanks[0].site
    assert (site.junction, site.elevation, site.position) == ("C", 48, (501900, 7000500))
    assert site.pipe_length == pytest.approx(100, abs=0.2)


def test_apply_is_one_step_and_the_design_comes_back_with_the_project(designed, tmp_path):
    desk, dialog, found = designed, designed.tools.window, designed.designer.found
    sizes = {work.id: work.new_size for work in found.design.works}
    assert drawn() == sizes and {"T9", "T9-pipe", "Lift", "AB", "Old-par"} <= sizes.keys()
    before = format_inp(desk.model.network())
    dialog.result.apply_button.click()
    assert "Already broken before, and mended by the works" in dialog.banner.text()
    after = desk.model.network()
    assert after.tanks["T9"].position == (501950, 7000400)
    assert after.curves[after.pumps["Lift"].head_curve].points[0] == (0, 62)
    assert after.pipes["AB"].diameter == sizes["AB"]
    stack = desk.iface.active_layer.undoStack()
    stack.undo()
    assert format_inp(desk.model.network()) == before
    stack.redo()
    assert desk.model.network() == after
    desk.iface.active_layer.rollBack()  # discarding one layer's edits leaves no half either
    assert format_inp(desk.model.network()) == format_inp(read_model(desk.model.path)) == before

    project = QgsProject.instance()
    project.write(str(tmp_path / "town.qgz"))
    ids = {layer.id() for layer in overlay_layers(project, DESIGN_LAYERS).values()}
    project.clear()
    project.read(str(tmp_path / "town.qgz"))
    desk.session.take_up_project()
    desk.settle()
    assert drawn() == sizes and desk.designer.found.design == found.design
    assert ids == {layer.id() for layer in overlay_layers(project, DESIGN_LAYERS).values()}

    dialog.result.apply_button.click()
    desk.iface.active_layer.commitChanges()
    assert read_model(desk.model.path).curves == after.curves
    assert read_model(desk.model.path).pipes == after.pipes
    desk.iface.wait_until(lambda: desk.designer.standing == "applied")
    assert not dialog.result.apply_button.isEnabled()


def test_one_designs_inputs_never_pass_into_another(designed):
    designer, dialog = designed.designer, designed.tools.window
    designer.add("Other", DesignStudy())
    assert dialog.stated() == designer.store.study("Other") == DesignStudy("Other")
    designer.switch(EVERYTHING.name)
    designed.settle()
    assert dialog.stated() == EVERYTHING and dialog.tabs.currentWidget() is dialog.result
    designer.delete()
    designed.settle()
    assert dialog.stated() == designer.store.study("Other") == DesignStudy("Other")
    assert designer.names() == ["Other"] and not drawn()


def test_apply_changes_nothing_if_it_fails_or_the_map_has_changed(designed, monkeypatch):
    desk, dialog, write = designed, designed.tools.window, applying._write
    before = format_inp(desk.model.network())

    def failing(editor, history, kind, *networks):
        if kind == "pumps":
            raise FileError("The disk is full.")
        write(editor, history, kind, *networks)

    monkeypatch.setattr(applying, "_write", failing)
    dialog.result.apply_button.click()
    assert dialog.banner.text() == "The disk is full."
    assert format_inp(desk.model.network()) == before
    monkeypatch.undo()

    junctions = desk.model.layer("junctions")
    junctions.startEditing()
    junction = next(junctions.getFeatures("id = 'C'"))
    junctions.changeAttributeValue(junction.id(), junctions.fields().indexOf("demand"), 50)
    dialog.result.apply_button.click()
    assert "The map has changed" in dialog.banner.text() and "T9" not in desk.model.network().tanks
    desk.iface.wait_until(lambda: desk.designer.standing == "stale")
    layers = overlay_layers(QgsProject.instance(), DESIGN_LAYERS)
    assert layers["pipes"].name() == "OUT OF DATE: Design: pipes"


def test_the_front_is_ranked_and_a_point_becomes_the_design(desk, tmp_path, monkeypatch):
    groups = (PipeGroup(("Old", "AB", "BC"), planned=True),)
    study = replace(EVERYTHING, pipes=groups, tanks=(), stations=(), front_points=4)
    desk.designer.add("Front", study)
    dialog = desk.tools.show()
    cheapest, view = desk.run().design, dialog.result.front
    view.weight.setValue(0)
    assert view.order[0] == 0 and not view.use_button.isEnabled()
    view.weight.setValue(100)
    view.plot.clicked.emit(view.order[0])
    view.use_button.click()
    desk.settle()
    chosen = desk.designer.found.design
    assert chosen.resilience > cheapest.resilience and chosen.front == cheapest.front
    assert chosen.capital_cost == pytest.approx(cheapest.front[-1].capital_cost)
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path / "out"))
    dialog.result.export_button.click()
    assert "Cost against resilience" in (tmp_path / "out" / "report.html").read_text("utf-8")


def test_cancel_keeps_the_best_so_far_and_closing_the_model_stops_a_search(desk):
    desk.designer.add("Long", replace(EVERYTHING, search=SearchOptions(time_limit_s=600)))
    dialog = desk.tools.show()
    dialog.run_button.click()
    dialog.work.stop_button.click()
    desk.settle()
    assert "cancelled" in dialog.result.verdict.text()
    dialog.run_button.click()
    desk.session.set_model(None)
    assert not dialog.work.is_running and not dialog.tabs.isVisible()


@pytest.mark.slow
def test_the_tutorial_sizes_the_new_district(desk, tmp_path, monkeypatch):
    desk.session.set_model(None)
    dialog = desk.tools.show()
    dialog.example_button.click()
    desk.iface.wait_until(lambda: desk.session.model)
    desk.model.layer("pipes").selectByExpression("id LIKE 'New%'")
    dialog.pipes.groups.editor.ids.selection_button.click()
    dialog.loads.preset_button.click()
    dialog.loads.cases.titles.setCurrentRow(1)
    dialog.loads.cases.editor.form.inputs["max_pressure"].setText("55")
    dialog.loads.add_actions["fire"].trigger()
    desk.pick(dialog.loads.cases.editor.form.inputs["fire_at"], True, "N4")
    dialog.loads.cases.editor.form.inputs["fire_flow"].setText("10")
    desk.designer.state(replace(desk.designer.study, search=SEARCH))
    design = desk.run().design
    drawn_m = sum(desk.model.network().pipes[work.id].length for work in design.works)
    assert design.feasible and len(design.works) == 12
    assert design.capital_cost < 0.85 * 112 * drawn_m  # as drawn, all are DN 100
    monkeypatch.setattr(window, "confirm", lambda *_: True)
    dialog.result.apply_button.click()
    assert dialog.banner.text().startswith("Applied")

    # The fire, in WNTR's EPANET: the peak day's mean demand, with the tanks all but empty.
    write_inp(desk.model.network(), tmp_path / "applied.inp")
    town = wntr.network.WaterNetworkModel(str(tmp_path / "applied.inp"))
    town.options.time.duration = 0
    for _, pattern in town.patterns():
        pattern.multipliers = [1.2 * pattern.multipliers.mean()]
    for _, tank in town.tanks():
        tank.init_level = 0.01 if tank.name != "Clearwell" else 2
    town.add_pattern("fire", [1])
    town.get_node("N4").add_demand(0.010, "fire")
    run = wntr.sim.EpanetSimulator(town).run_sim(str(tmp_path / "fire"))
    district = [f"N{number}" for number in range(1, 9)]
    assert run.node["pressure"][district].min().min() >= 10.197
