"""Themes, the time cursor, plotting an element, changing by hand, and handing over."""

import re

import numpy as np
import pytest
from analysis.stock_results import stock_results
from gis.map_reading import evaluated
from qgis.core import QgsProject
from qgis.gui import QgsDualView
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

from pump_planner.api import load_network, simulate
from pump_planner.example import example_studies
from pump_planner.gis.result_layers.kinds import THEMES
from pump_planner.gis.result_layers.layers import result_layers
from pump_planner.operation.schedule import value_at

LEFT = Qt.MouseButton.LeftButton


def theme(planner, name):
    themes = planner.panel.result_page.themes
    themes.setCurrentIndex(themes.findData(name))
    return result_layers(QgsProject.instance())


@pytest.mark.slow
def test_each_theme_has_its_layers_and_shows_the_runs_figures(planner):
    result = planner.run(30)
    clock, run, network = result.map_data.clock, result.outcome.run, result.problem.network
    for name, declared in THEMES.items():
        layers = theme(planner, name)
        assert set(layers) | {"broken"} == set(declared.layers)
        for layer in layers.values():
            classes = evaluated(layer, layer.renderer().classAttribute(), clock)
            assert set(classes.values()) - {None}, (name, layer.name())

    def labels(layer, time_s=None):
        return evaluated(layer, layer.labeling().settings().fieldName, clock, time_s)

    tanks = theme(planner, "equipment")["tanks"]
    assert labels(tanks, 0)["Hill"] == f"{network.tanks['Hill'].initial_level:.2f} m"
    pump = result.outcome.pumps["Booster"]
    assert labels(theme(planner, "use")["use"])["Booster"].endswith(f"cost {pump.energy_cost:.2f}")
    column = run.layout.node_column["L1"]
    today, planned = (o.run.pressure[:, column].min() for o in result.subject.sides.values())
    change = evaluated(theme(planner, "change")["change"], "change", clock)
    assert change["L1"] == pytest.approx(planned - today, abs=0.006)
    plans = planner.panel.result_page.plans
    plans.textActivated.emit(plans.itemText(plans.count() - 1))
    planner.wait()
    assert planner.session.result.plan is None
    assert "pressure" in result_layers(QgsProject.instance())


def test_charts_and_map_share_one_time_and_clicks_plot_elements(planner):
    planner.session.change_study(start_clock="22:00")
    planner.simulate()
    page, canvas = planner.panel.result_page, planner.iface.mapCanvas()
    charts = page.tabs.charts
    page.tabs.setCurrentWidget(charts)
    planner.iface.wait_until(lambda: charts.pictures)
    first = charts.pictures[0]
    QTest.mouseClick(first, LEFT, pos=first.point_of(5 * 3600).toPoint())
    assert canvas.temporalRange().begin().toString("HH:mm") == "03:00"
    canvas.temporalController().next()
    assert {picture.time_s for picture in charts.pictures} == {5 * 3600 + 900}

    assert page.times.currentText() == "03:15"

    def click(name):
        shape = planner.feature("junctions", name).geometry()
        canvas.setExtent(shape.buffer(30, 1).boundingBox())
        pixel = canvas.getCoordinateTransform().transform(shape.asPoint())
        QTest.mouseClick(canvas.viewport(), LEFT, pos=QPoint(round(pixel.x()), round(pixel.y())))

    canvas.setDestinationCrs(planner.session.model.layer("junctions").crs())
    page.plot_button.click()
    for name in ("L1", "L2", "L3", "L2"):
        click(name)
    assert (charts.pictures[0].title, charts.pictures[0].time_s) == ("Pressure (m)", 18900)
    assert len(page.plot_button.rings) == 2
    stock = stock_results(planner.session.result.outcome.simulated)
    column = planner.session.result.problem.layout.node_column

    def stock_texts(quantity, time_s):
        values = stock[quantity][np.searchsorted(stock["times_s"], time_s, "right") - 1]
        return {name: [f"{values[column[name]]:.1f}"] for name in ("L1", "L3")}

    assert charts.values[0].rows == stock_texts("pressure", 18900)
    theme(planner, "head")
    charts.pictures[0].hovered.emit(20 * 3600)
    assert charts.values[0].rows == stock_texts("head", 20 * 3600)
    charts.pictures[0].hovered.emit(None)
    page.plot_button.click()
    assert not page.plot_button.rings
    page.times.activated.emit(0)
    assert charts.pictures[0] is first and first.time_s is None
    assert not canvas.temporalRange().begin().isValid()


def test_todays_results_take_one_click_and_an_open_table_follows_the_time(planner):
    planner.panel.pick_page.today_button.click()
    planner.wait()
    page, canvas, table = planner.panel.result_page, planner.iface.mapCanvas(), QgsDualView()
    assert page.isVisible() and not planner.session.plan_names()
    planner.iface.showAttributeTable = lambda layer: table.init(layer, canvas)
    page.tables_button.menu().actions()[1].trigger()
    theme(planner, "demand")
    model, stock = table.masterModel(), stock_results(planner.session.result.outcome.simulated)
    for text, time_s in (("19:00", 19 * 3600), ("02:15", 8100)):
        page.times.activated.emit(page.times.findText(text))
        shown = [model.feature(model.index(row, 0)) for row in range(model.rowCount())]
        flows = stock["flow"][np.searchsorted(stock["times_s"], time_s, "right") - 1]
        assert [row["flow"] for row in shown] == pytest.approx(flows, abs=0.006)
        assert {row["time"] for row in shown} == {text}
        group = QgsProject.instance().layerTreeRoot().children()[0]
        assert group.name() == f"{text} · Today's operation"


@pytest.mark.slow
def test_a_slot_changed_by_hand_is_checked_kept_and_exported(planner, tmp_path):
    original, page = planner.run(30), planner.panel.result_page
    page.edit_button.click()
    editor = page.editor
    timeline = editor.grid.schedule.timelines["Booster"]
    hours = [h for h in range(24) if not any(value_at(timeline, 3600 * h + s) for s in (0, 1800))]
    for hour in hours[:4]:
        cell = editor.table.visualRect(editor.grid.index(3, hour)).center()
        QTest.mouseClick(editor.table.viewport(), LEFT, pos=cell)
    assert not editor.keep_button.isEnabled()
    editor.undo_button.click()
    planner.wait()
    planner.iface.wait_until(editor.keep_button.isEnabled)
    changed = editor.plan
    run = changed.outcome.run
    assert [run.pump_on[run.row_at(3600 * h), 3] for h in hours[:4]] == [True] * 3 + [False]
    assert f"{changed.cost:.2f} planned" in editor.verdict.text().replace(",", "")
    assert changed.outcome.violations[0].message in editor.broken.toPlainText()
    editor.keep_button.click()
    planner.wait()
    assert planner.session.plan_names() == [original.name, f"{original.name}, changed by hand"]
    assert "changed by hand" in page.verdict.text() and "Saves" not in page.verdict.text()
    planner.iface.answer(
        lambda box: (
            planner.will_choose(tmp_path / "hand"),
            box.button(box.StandardButton.Yes).click(),
        )
    )
    page.export_button.menu().entries["inp"].trigger()
    assert simulate(load_network(tmp_path / "hand.inp")).cost == pytest.approx(changed.cost)


@pytest.mark.slow
def test_a_speed_is_typed_with_a_comma_and_the_report_follows_the_locale(planner, brazil, tmp_path):
    planner.session.set_study(example_studies()["2-speeds"])
    result, page = planner.run(3), planner.panel.result_page
    page.edit_button.click()
    grid = page.editor.grid
    assert not grid.setData(grid.index(0, 1), "3") and "allows Main1" in page.editor.refusal.text()
    assert grid.setData(grid.index(0, 1), "0,9")
    planner.iface.wait_until(page.editor.keep_button.isEnabled)
    run = page.editor.plan.outcome.run
    assert np.isclose(run.pump_speed[run.row_at(5000), 0], 0.9)
    planner.will_say("Yes")
    page.editor.reject()
    assert planner.session.plan_names() == [result.name]

    for key, action in page.export_button.menu().entries.items():
        if "." in key:
            planner.will_choose(tmp_path / key)
            action.trigger()
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert f"{result.outcome.kwh_per_m3:.3f}".replace(".", ",") in html
    assert result.lower_bound_note in html and re.search(
        r"less than \d+,\d\d", result.lower_bound_note
    )
    report = (tmp_path / "report.pdf").read_bytes()
    assert report.startswith(b"%PDF") and len(re.findall(rb"/Type /Page\b", report)) >= 4
    assert report.count(b"/Subtype /Image") >= html.count("<img") >= 4
    assert (tmp_path / "sheet.pdf").read_bytes().startswith(b"%PDF")
