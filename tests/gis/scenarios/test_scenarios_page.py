from dataclasses import replace

import pytest
from gis.panel.conftest import Planner
from operation.tiny import TWO_PUMPS
from qgis.core import QgsTemporalNavigationObject
from qgis.PyQt.QtWidgets import QApplication
from scenarios.town import STUDY

from pump_planner.errors import StudyError
from pump_planner.gis.model.geopackage import write_model
from pump_planner.network.reader import parse_inp
from pump_planner.scenarios.batch import Batch, Scenario, Sweep, read_batch
from pump_planner.scenarios.folder import run_batch
from pump_planner.scenarios.stress import Stress, stress_test

PLACES = "[COORDINATES]\n R 0 0\n J 10 0\n T 20 0\n D 30 0\n"


@pytest.fixture
def planner(iface, tmp_path):
    canvas = iface.mapCanvas()
    canvas.setTemporalController(QgsTemporalNavigationObject(canvas))
    write_model(parse_inp(TWO_PUMPS + PLACES), tmp_path / "lift.gpkg", "EPSG:31982")
    planner = Planner(iface, tmp_path / "lift.gpkg")
    open_page(planner).controller.session.set_study(STUDY)
    planner.budget(20)
    yield planner
    planner.close_panel()


def open_page(planner):
    planner.session.commands.open_model(planner.path)
    planner.panel.show_page(planner.panel.scenarios_page)
    settle(planner)
    return planner.panel.scenarios_page


def settle(planner):
    planner.wait()
    QApplication.processEvents()
    planner.wait()


def states(page):
    return [row[1] for row in page.table.model().rows]


def test_typed_scenarios_run_as_on_the_command_line_and_are_there_next_time(planner, tmp_path):
    page = planner.panel.scenarios_page
    dialog = page.edit()
    dialog.add_button.click()
    form = dialog.scenarios.current.editor
    form.name.setText("<b>Q</b> out")
    form.inputs["demand_growth_pct"].setText("10; lots")
    planner.select("pumps", "Q")
    form.out_button.click()
    dialog.accept()
    assert "Demand growth" in dialog.banner.text() and page.controller.batch == Batch()
    form.inputs["demand_growth_pct"].setText("10; 20")
    next(a for a in dialog.add_tariff_button.menu().actions() if "green" in a.text()).trigger()
    green = dialog.tariffs.current.editor
    for place, price in enumerate(("0.48", "0.05")):
        green.table.cell(place, "price_per_kwh").setText(price)
    green.demand.inputs["demand"].form.inputs["price_per_kw_month"].setText("5")
    dialog.compare_button.click()
    dialog.tariffs.current.editor.name.setText("Verde")
    dialog.accept()
    _, out, green = page.controller.batch.scenarios
    assert out == Scenario("<b>Q</b> out", out_of_service=("Q",), sweep=Sweep((10, 20)))
    assert (green.tariff, green.best_contract) == ("Verde", True)
    settle(planner)
    assert states(page) == ["Not run"] * 4
    page.run_button.click()
    settle(planner)
    assert states(page) == ["Keeps the limits"] * 4
    window = page.compare()
    assert 'Cheapest tariff and contract: "Brazil, green"' in window.verdict.toPlainText()

    planner.will_choose(tmp_path / "saved.json")
    page.save_file()
    elsewhere = run_batch(read_batch(tmp_path / "saved.json"), tmp_path / "out", workers=1)
    answers = [case.answer for case in page.controller.comparison.cases]
    assert [case.answer for case in elsewhere.cases] == answers

    window.table.selectRow(2)
    window.plan_button.click()
    settle(planner)
    plan = planner.session.result.plan
    assert plan.cost == pytest.approx(answers[2].figures.cost)
    assert "is for the scenario" in planner.panel.result_page.stale.text()
    stress = page.show_stress()
    stress.form.inputs["trials"].setText("7")
    stress.run_button.click()
    settle(planner)
    assert stress.outcome == stress_test(plan, Stress(7))

    planner.close_panel()
    planner.open_panel()
    page = open_page(planner)
    planner.panel.show_page(page)
    settle(planner)
    assert [case.answer for case in page.controller.comparison.cases] == answers
    assert not page.run_button.isEnabled()


def test_scenarios_follow_a_rename_and_results_never_outlive_their_inputs(planner):
    page = planner.panel.scenarios_page
    out = Scenario("out", out_of_service=("Q",))
    page.controller.set_batch(Batch(scenarios=(Scenario("typo", tariff="none"), out)))
    page.controller.run()
    settle(planner)
    assert states(page) == ["Failed", "Keeps the limits"]
    assert 'no tariff "none"' in page.banner.text()

    layer = planner.edit("pumps", "Q", "id", "Spare")
    planner.iface.wait_until(lambda: states(page) == ["Not run"] * 2)
    assert page.controller.storage.batch().scenarios[1] == replace(out, out_of_service=("Spare",))
    layer.undoStack().undo()
    planner.iface.wait_until(lambda: states(page)[1] == "Keeps the limits")
    layer.rollBack()


def test_scenarios_of_a_newer_version_are_flagged_and_not_written_over(planner):
    planner.session.model.documents.put("scenarios", "scenarios", '{"format": 99}')
    planner.close_panel()
    planner.open_panel()
    page = open_page(planner)
    assert "Update Pump Planner" in page.banner.text()
    with pytest.raises(StudyError):
        page.controller.set_batch(Batch())
    assert "99" in planner.session.model.documents.get("scenarios", "scenarios")
