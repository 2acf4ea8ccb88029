from dataclasses import replace

import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from pump_planner.api import Limits, SearchOptions, load_network, simulate
from pump_planner.gis.study_editors.dialog import StudyDialog


def ask_for_a_front(planner):
    search = SearchOptions("nsga2", encoding="times", settings={"population": 20})
    limits = Limits(end_level_tolerance_pct=100, max_starts=1)
    objectives = ("cost", "resilience", "volume")
    planner.session.change_study(
        objectives=objectives, hours=6, limits=limits, check_step_s=0, search=search
    )
    return planner.run(80).plan


@pytest.mark.slow
def test_weights_rank_the_front_and_a_click_shows_and_exports_that_plan(planner, tmp_path):
    session, dock = planner.session, planner.panel.front_dock
    assert dock.isHidden()
    plan = ask_for_a_front(planner)
    view = dock.view
    assert not dock.isHidden() and len(plan.front) > 2
    assert view.order[0] == plan.place_on_front

    for name in ("cost", "volume"):
        view.weights[name].setValue(0)
    resiliences = [plan.front[place].objectives["resilience"] for place in view.order]
    assert resiliences == sorted(resiliences, reverse=True)
    best = view.order[0]
    assert best != plan.place_on_front
    view.plot.resize(600, 400)
    QTest.mouseClick(view.plot, Qt.MouseButton.LeftButton, pos=view.plot.pixel_of(best).toPoint())
    planner.wait()
    assert session.result.plan.schedule == plan.front[best].schedule
    assert f"plan {best + 1} of" in planner.panel.result_page.verdict.text()
    assert dock.view is view and view.weights["cost"].value() == 0

    planner.will_choose(tmp_path / "picked.inp")
    planner.panel.result_page.export_button.menu().actions()[0].trigger()
    exported = simulate(load_network(tmp_path / "picked.inp"), session.study)
    assert exported.cost == pytest.approx(plan.front[best].objectives["cost"])

    (name,) = session.plan_names()
    session.open_plan(name)
    planner.wait()
    assert (session.result.plan.front, session.result.plan.place_on_front) == (plan.front, best)
    planner.simulate()
    assert dock.isHidden()


def test_a_run_can_start_from_the_plan_shown(planner):
    page, session = planner.panel.run_page, planner.session
    assert page.from_result.isHidden()
    first = ask_for_a_front(planner)
    assert not page.from_result.isHidden()
    page.from_result.setChecked(True)
    session.change_study(search=replace(session.study.search, method="ga", settings={}, seed=5))
    assert planner.run(1).plan.schedule == first.schedule


def test_a_setting_out_of_range_is_refused_by_its_label(planner):
    planner.panel.run_page.edit_buttons["options"].click()
    dialog = planner.panel.run_page.findChildren(StudyDialog)[-1]
    editor = dialog.body.search
    editor.form.inputs["method"].set_value("de")
    editor.form.inputs["skeletonise"].setChecked(True)
    editor.settings["de"].inputs["crossover"].setText("8")
    dialog.accept()
    assert "Chance of crossover must be at most 1" in dialog.banner.text()
    editor.settings["de"].inputs["crossover"].setText("0.5")
    dialog.accept()
    search = planner.session.study.search
    assert (search.method, search.skeletonise, search.settings) == ("de", True, {"crossover": 0.5})
