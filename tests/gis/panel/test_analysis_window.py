import pytest
from qgis.core import QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

from pump_planner import api
from pump_planner.gis.analysis.window import AnalysisWindow
from pump_planner.gis.scenarios.changes_form import ChangesForm


@pytest.fixture
def window(planner):
    planner.simulate()
    planner.panel.result_page.analyse_button.click()
    return planner.panel.findChild(AnalysisWindow)


def opened(planner, window, page):
    window.tabs.setCurrentWidget(page)
    return done(planner, page)


def done(planner, page):
    planner.iface.wait_until(lambda: not page.work.is_running)
    return page


def test_a_path_is_picked_on_the_map_and_its_figures_saved(planner, window, tmp_path):
    page, canvas = window.profile, planner.iface.mapCanvas()
    planner.iface.mainWindow().show()
    canvas.resize(600, 600)
    canvas.setExtent(QgsRectangle(planner.session.model.layer("pipes").extent()))
    page.pick_button.click()
    done(planner, page)
    assert not window.isVisible()
    for kind, name in (("tanks", "Hill"), ("junctions", "H1")):
        at = canvas.getCoordinateTransform().transform(
            planner.feature(kind, name).geometry().asPoint()
        )
        QTest.mouseClick(
            canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(int(at.x()), int(at.y()))
        )
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.RightButton)
    rows = done(planner, page).table.sheet.rows
    assert window.isVisible() and canvas.mapTool() is None
    assert (rows[0][0], rows[-1][0]) == ("Hill", "H1") and window.highlight.lines.size()
    page.slider.setValue(0)
    assert page.table.sheet.rows[0][3] == pytest.approx(706 + 3.8)
    for ending, saving in ((".csv", page.csv_button), (".png", page.picture_button)):
        planner.will_choose(tmp_path / f"out{ending}")
        saving.click()
    assert (tmp_path / "out.csv").read_text().splitlines()[1].startswith("Hill,0,706,709.8,")
    assert (tmp_path / "out.png").read_bytes().startswith(b"\x89PNG")
    page.ids.setText("Hill; H99")
    page.calculate()
    assert "no node H99" in done(planner, page).banner.text() and page.table.sheet is None
    window.close()
    assert not window.highlight.lines.size()


def test_the_pages_give_what_python_gives_and_follow_the_result(planner, window, tmp_path, brazil):
    results = api.element_results(planner.session.result.outcome)
    pumps = opened(planner, window, window.pumps)
    assert len(pumps.table.sheet.rows) == len(results.network.pumps) and pumps.chart.png()

    fire = opened(planner, window, window.fire)
    planner.select("junctions", "H22", "L1")
    fire.selection_button.click()
    expected = sorted(f.available for f in api.fire_flows(results, ["L1", "H22"]).flows)
    assert [row[1] for row in done(planner, fire).table.sheet.rows] == pytest.approx(expected)
    fire.table.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    assert fire.table.model().index(0, 1).data() == f"{expected[1]:.1f}".replace(".", ",")
    fire.map_button.click()
    (layer,) = QgsProject.instance().mapLayersByName("Fire flow")
    assert [f["available"] for f in layer.getFeatures()] == pytest.approx(expected)

    opened(planner, window, window.zones).map_button.click()
    (layer,) = QgsProject.instance().mapLayersByName("Pressure zones")
    assert layer.featureCount() == len(api.pressure_zones(results))

    (path := tmp_path / "m.csv").write_text("time,Hill\n00:00,3.5\n")
    measured = opened(planner, window, window.measurements)
    measured.compare(path)
    assert done(planner, measured).table.sheet.rows[0][3] == pytest.approx(0.3)
    assert measured.chart.png()
    planner.edit("tanks", "Hill", "initial_level", 3.6)
    assert "Out of date" in window.banner.text()
    window.simulate_button.click()
    planner.wait()
    assert done(planner, measured).table.sheet.rows[0][3] == pytest.approx(0.1)
    assert fire.table.sheet is None


def test_water_age_sets_the_plan_beside_today_and_can_be_stopped(planner, window):
    planner.run()
    page = opened(planner, window, window.age)
    page.run_button.click()
    page.work.stop_button.click()
    assert done(planner, page).table.sheet is None and "Stopped" in page.banner.text()
    page.days.setValue(14)
    page.run_button.click()
    name, _, _, highest, *_ = done(planner, page).table.sheet.rows[0]
    assert highest == api.water_age(planner.session.result.outcome, 14).highest_h[name]
    page.map_button.click()
    assert QgsProject.instance().mapLayersByName("Water age: Plan")
    assert "Today:" in page.notes.text() and "Plan:" in page.notes.text() and page.chart.png()


def test_a_scenarios_elements_come_back_from_their_form(planner, brazil):
    changes = (
        api.ElementChange("pipe", "N", {"end_node": "L2", "length": 12.5}, True, "P1", 1500),
        api.ElementChange("tank", "Hill", {"max_level": 6}),
    )
    form = ChangesForm(changes, planner.session.model)
    assert form.value() == changes
    form.values.table.cellWidget(0, 2).setText("long")
    with pytest.raises(api.PumpPlannerError, match="N, Pipe: Length"):
        form.value()
