import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

from pump_planner.gis.lookup import middle_of
from pump_planner.gis.panel.decision_table import ELEMENT, KIND, MAX, MIN
from pump_planner.gis.study_editors.decision import edit_decision
from pump_planner.study.equipment import ValveCurve
from pump_planner.study.study import Decision


@pytest.fixture
def page(planner):
    planner.session.change_study(decisions=())
    return planner.panel.pick_page


def decided(planner):
    return [(decision.kind, decision.id) for decision in planner.session.study.decisions]


def choose(table, row, caption):
    box = table.cellWidget(row, KIND)
    box.setCurrentIndex(box.findText(caption, Qt.MatchFlag.MatchStartsWith))
    box.activated.emit(box.currentIndex())


@pytest.mark.parametrize("crs", ["EPSG:31982", "EPSG:4326"])
def test_a_click_picks_the_element_under_it_in_any_map_crs(planner, page, crs):
    canvas, layer = planner.iface.mapCanvas(), planner.session.model.layer("pumps")
    planner.iface.mainWindow().setCentralWidget(canvas)
    planner.iface.mainWindow().resize(800, 800)
    planner.iface.mainWindow().show()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    extent = QgsRectangle(planner.session.model.extent())
    extent.scale(1.2)
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, extent))
    page.pick_button.click()
    for kind, name in (
        ("pumps", "Main2"),
        ("tanks", "Hill"),
        ("pipes", "P1"),
        ("valves", "Production"),
    ):
        point = middle_of(planner.feature(kind, name).geometry()).asPoint()
        pixel = page.tool.toCanvasCoordinates(page.tool.toMapCoordinates(layer, point))
        QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=pixel)
    assert decided(planner) == [
        ("pump", "Main2"),
        ("start_level", "Hill"),
        ("open_close", "P1"),
        ("open_close", "Production"),
    ]
    assert planner.panel.map_link.marks.rings.size() == 4
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(3, 3))
    assert "no pump" in page.banner.text()
    planner.panel.show_page(planner.panel.run_page)
    assert canvas.mapTool() is None and not page.pick_button.isChecked()


def test_the_selection_is_added_once_and_junctions_are_not(planner, page):
    planner.select("junctions", "L1")
    page.selection_button.click()
    assert "First select" in page.banner.text()
    planner.select("pumps", "Booster")
    page.selection_button.click()
    page.pumps_button.click()
    assert [name for _, name in decided(planner)] == ["Booster", "Main1", "Main2", "Main3"]
    page.table.selectRow(1)
    page.remove_button.click()
    assert [name for _, name in decided(planner)] == ["Booster", "Main2", "Main3"]


def test_every_kind_can_be_set_in_the_table_and_they_run_together(planner, page):
    planner.select("pumps", "Main1", "Main2")
    planner.select("tanks", "Hill")
    planner.select("valves", "Production", "CentreInlet", "RiversidePRV")
    planner.select("pipes", "P1")
    page.selection_button.click()
    captions = {"Main1": "Speed", "Production": "Production (L/s)", "CentreInlet": "Opening"}
    for name, caption in (captions | {"RiversidePRV": "Setting (m)", "Hill": "Both"}).items():
        choose(page.table, [name for _, name in decided(planner)].index(name), caption)
    assert len({kind for kind, _ in decided(planner)}) == 8
    schedule = planner.run().plan.problem.decisions
    assert (len(schedule.timed), len(schedule.triggered)) == (6, 1)


def test_a_range_is_typed_in_the_locale_and_a_bad_one_changes_nothing(planner, page, brazil):
    planner.session.change_study(decisions=(Decision("speed", "Main1"),))
    assert page.table.item(0, MIN).text() == "0,7"
    page.table.item(0, MIN).setText("0,825")
    for typed, cause in (("fast", "not a number"), ("1,5", "at most 1,2"), ("0,5", "above")):
        page.table.item(0, MAX).setText(typed)
        assert cause in page.banner.text()
        assert page.table.item(0, MAX).text() == "1"
    assert planner.session.study.decisions == (Decision("speed", "Main1", 0.825),)


def test_a_valve_table_must_cover_the_openings(planner, page):
    curve = ValveCurve("power", a=1e10, b=5.3841)
    planner.session.change_study(decisions=(Decision("throttle", "CentreInlet", 18, 81, curve),))
    dialog = edit_decision(page, planner.session, 0)
    form = dialog.body.inputs["curve"]
    form.inputs["form"].set_value("table")
    form.inputs["points"].set_value([(20, 300), (90, 0.5)])
    dialog.accept()
    assert "does not cover" in dialog.banner.text()
    dialog.body.inputs["min"].setText("20")
    dialog.accept()
    assert planner.session.study.decisions[0].curve.loss_coefficient(90) == pytest.approx(0.5)


def test_the_links_that_a_tank_drives_are_ticked(planner, page):
    planner.session.change_study(decisions=(Decision("triggers", "Centre"),))
    dialog = edit_decision(page, planner.session, 0)
    dialog.body.inputs["links"].item(1).setCheckState(Qt.CheckState.Checked)
    dialog.accept()
    assert planner.session.study.decisions[0].links == ("Main2",)


def test_only_the_controls_of_what_is_picked_are_shown_as_taken_over(planner, page):
    planner.session.change_study(decisions=(Decision("pump", "Booster"),))
    planner.iface.wait_until(page.replaced_controls.toPlainText)
    lines = page.replaced_controls.toPlainText().splitlines()
    assert len(lines) == 2 and all(line.startswith("LINK Booster") for line in lines)


def test_a_renamed_element_is_followed_and_a_deleted_one_is_flagged(planner, page):
    planner.session.change_study(decisions=(Decision("pump", "Main3"),))
    layer = planner.edit("pumps", "Main3", "id", "d'Água")
    assert decided(planner) == [("pump", "d'Água")]
    assert page.table.item(0, ELEMENT).text() == "d'Água"
    layer.deleteFeature(planner.feature("pumps", "d'Água").id())
    planner.iface.wait_until(lambda: page.table.item(0, ELEMENT).text() == "d'Água (missing)")
    planner.iface.wait_until(page.banner.text)
    assert "d'Água" in page.banner.text()
