from pump_planner.api import Limits
from pump_planner.gis.panel.diagnoser import Diagnoser


def diagnosed(planner):
    planner.panel.show_page(planner.panel.run_page)
    diagnoser = Diagnoser.of(planner.session)
    planner.iface.wait_until(lambda: diagnoser.findings is not None)
    return diagnoser


def test_an_edit_is_diagnosed_shown_on_the_map_and_offered_for_sizing(planner):
    diagnoser, view = diagnosed(planner), planner.panel.run_page.diagnosis
    assert view.summary.text() == "The diagnosis found no problem."
    planner.edit("pipes", "RisingMain", "diameter", 80)
    planner.iface.wait_until(lambda: diagnoser.findings)
    assert not view.list.isVisible()
    view.open_button.click()
    assert view.list.item(0).text().startswith("Obstacle: This main is the bottleneck: RisingMain")
    canvas = planner.iface.mapCanvas()
    view.list.itemClicked.emit(view.list.item(0))
    assert canvas.extent().contains(planner.feature("pipes", "RisingMain").geometry().boundingBox())
    view.step_button.click()
    (group,) = planner.panel.model_page.design.window.stated().pipes
    assert "RisingMain" in group.ids and not group.planned


def test_a_search_without_a_plan_says_why_and_the_shortfall_can_be_accepted(planner):
    session = planner.session
    junction = next(session.model.layer("junctions").getFeatures())["id"]
    session.change_study(node_limits={junction: Limits(min_pressure=500)})
    assert not planner.run().plan.feasible
    tabs, diagnoser = planner.panel.result_page.tabs, Diagnoser.of(session)
    assert tabs.currentWidget() is tabs.diagnosis
    planner.iface.wait_until(lambda: diagnoser.findings)
    assert "lie too high" in tabs.diagnosis.list.item(0).text()
    tabs.diagnosis.accept_button.click()
    assert session.study.node_limits[junction].no_worse_than_today
    planner.iface.wait_until(lambda: diagnoser.findings)
    assert tabs.diagnosis.list.item(0).text().startswith("Warning:")
    assert not tabs.diagnosis.accept_button.isVisible()
