"""Operating rules in the panel, on a lift with one tank."""

import csv
from dataclasses import replace

import pytest
from operation.tiny import LIFT, TWO_PUMPS, changed
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QLabel

from pump_planner.gis.model.geopackage import write_model
from pump_planner.gis.sizing.timetable import for_sizing
from pump_planner.gis.study_editors.governors import GovernorsForm, edit_governors
from pump_planner.gis.study_editors.options import edit_options
from pump_planner.network.reader import parse_inp
from pump_planner.network.units import units_of
from pump_planner.sizing.on_network import size_network
from pump_planner.study.defaults import new_study
from pump_planner.study.study import Decision, Limits, SearchOptions

CONTROLS = "[CONTROLS]\n LINK P OPEN IF NODE T BELOW 2\n LINK P CLOSED IF NODE T ABOVE 3.5\n"


def opened(planner, text=LIFT + CONTROLS):
    QgsProject.instance().clear()
    planner.path = planner.path.with_name("lift.gpkg")
    write_model(parse_inp(text), planner.path, "EPSG:31982")
    planner.session.commands.open_model(planner.path)
    planner.wait()
    return planner.session


def texts(widget):
    return "\n".join(label.text() for label in widget.findChildren(QLabel))


def test_a_new_study_finds_rules_that_come_back_with_the_model(planner):
    session, page = opened(planner), planner.panel.result_page
    assert "Pressure at least 10 m; reserve of 10\xa0%; starts a day: at most 4" in texts(
        planner.panel.run_page
    )
    plan = planner.run(60).plan
    assert plan.kind == "rules" and page.verdict.text().startswith("Saves ")
    start_at = next(period.start_at for period in plan.rules[0].periods if period.start_at)
    shown = texts(page.tabs.rules)
    assert "P: level of tank T" in shown and f"below {start_at:g} m" in shown
    assert "If the power fails" in texts(page.tabs.weeks)
    assert page.edit_button.isHidden() and planner.panel.run_page.from_result.isHidden()
    assert QgsProject.instance().layerTreeRoot().children()[0].name().startswith("A usual day")

    QgsProject.instance().clear()
    session.commands.open_model(planner.path)
    planner.wait()
    assert session.result.plan.long_run == plan.long_run and texts(page.tabs.rules) == shown
    session.change_study(hours=12)  # which rules do not use
    assert page.stale.text() == ""
    session.change_study(decisions=(Decision("pump", "P", governed_by="D"),))
    assert "Out of date" in page.stale.text()


def test_the_kind_of_plan_decides_what_is_offered_and_nothing_is_lost(planner):
    session, page = opened(planner), planner.panel.run_page
    session.change_study(hours=6, search=SearchOptions("dds"))
    today = planner.simulate()
    assert today.problem.study.hours == 24 and today.outcome.feasible
    assert planner.panel.result_page.stale.text() == ""
    dialog = edit_options(page, session)
    assert dialog.body.horizon.inputs["hours"].isHidden()
    assert dialog.body.search.form.inputs["method"].isHidden()
    dialog.body.horizon.inputs["currency"].setText("R$")
    dialog.accept()
    page.plan_kind.set_value("timetable")
    page.plan_kind.activated.emit(1)
    assert page.edit_buttons["governors"].isHidden()
    plan = planner.run(20).plan
    assert (plan.kind, plan.study.hours, plan.search.method) == ("timetable", 6, "dds")
    assert plan.study.currency == "R$"


def test_correcting_one_governor_keeps_the_other_pumps(planner):
    session = opened(planner, TWO_PUMPS)
    planner.run(30)
    dialog = edit_governors(planner.panel, session)
    box = dialog.findChild(GovernorsForm).inputs["Q"]
    assert box.currentText() == "found automatically (last run: T)"
    box.setCurrentText("nowhere")
    dialog.accept()
    assert 'no tank or junction "nowhere"' in dialog.banner.text()
    box.setCurrentText("D")
    dialog.accept()
    assert session.study.decisions == (
        Decision("pump", "P"),
        Decision("pump", "Q", governed_by="D"),
    )


def test_a_shortfall_that_today_has_too_can_be_accepted(planner):
    session = opened(planner)
    session.change_study(node_limits={"D": Limits(min_pressure=30)})  # the tank gives 22 m at most
    assert not planner.run(60).plan.feasible
    planner.panel.result_page.tabs.broken.infeasible_button.click()
    assert session.study.node_limits["D"].no_worse_than_today
    assert planner.run(60).plan.feasible


def test_cancel_ends_a_search_for_rules_and_stores_its_plan(planner):
    session, page = opened(planner), planner.panel.run_page
    planner.budget(10**8)
    page.run_button.click()
    planner.iface.wait_until(lambda: "Plans tried" in page.status.text())
    page.cancel_button.click()
    planner.wait()
    assert session.result.plan.search.cancelled and session.plan_names() == [session.result.name]
    assert "cancelled" in planner.panel.result_page.verdict.text()


def test_sizing_takes_a_new_study_whose_tank_starts_below_its_reserve():
    network = parse_inp(changed(LIFT, ("T 28 2 0", "T 28 0.1 0")))
    study = new_study("", units_of(network))
    study = replace(study, search=SearchOptions(max_evaluations=20, workers=1))
    plan = size_network(network, for_sizing(study, network), pipes=["main"]).best.plan
    assert plan.kind == "timetable" and plan.feasible
    assert plan.outcome.run.tank_level.min() >= 0.4 - 1e-6


@pytest.mark.parametrize(("flow", "metres_a_unit"), [("LPS", 1), ("GPM", 0.7034)])
def test_a_new_study_asks_for_about_ten_metres(flow, metres_a_unit):
    study = new_study("", units_of(parse_inp(changed(LIFT, ("LPS", flow)))))
    assert study.limits.min_pressure * metres_a_unit == pytest.approx(10, abs=0.2)


def test_a_model_without_prices_says_so_before_the_run(planner):
    free = changed(LIFT, ("Global Price 1", "Global Price 0"))
    assert "The model has no prices" not in texts(planner.panel.run_page)
    opened(planner, free)
    assert "The model has no prices" in texts(planner.panel.run_page)
    planner.edit("pumps", "P", "price", 0.4)
    planner.iface.wait_until(lambda: "own energy prices" in texts(planner.panel.run_page))


def test_the_table_for_scada_and_a_report_named_after_the_model_are_exported(planner, tmp_path):
    opened(planner)
    plan, entries = planner.run(30).plan, planner.panel.result_page.export_button.menu().entries
    for key, name in (("scada", "table.csv"), ("report.html", "report.html")):
        planner.will_choose(tmp_path / name)
        entries[key].trigger()
    rows = csv.DictReader((tmp_path / "table.csv").read_text("utf-8-sig").splitlines())
    levels = [float(row["start_at"]) for row in rows if row["type"] == "set_points"]
    assert levels and levels == [p.start_at for p in plan.rules[0].periods if p.start_at]
    assert ">lift</h2>" in (tmp_path / "report.html").read_text("utf-8")
