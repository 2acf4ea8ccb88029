from pump_planner.api import Limits


def test_many_junctions_with_one_cause_are_one_row_that_eases_them_all(planner):
    planner.session.change_study(limits=Limits(min_pressure=500))
    planner.run()
    tabs = planner.panel.result_page.tabs
    tabs.setCurrentWidget(tabs.broken)
    low = {v.element for v in planner.session.result.outcome.violations if v.unmendable}
    rows = [tabs.broken.list.item(row).text() for row in range(tabs.broken.list.count())]
    assert len(low) > 10 and sum(row.startswith("Junction") for row in rows) == 1
    assert f"broken at {len(low) - 1} more" in rows[0]
    tabs.broken.list.setCurrentRow(0)
    tabs.broken.chosen_button.click()
    assert set(planner.session.study.node_limits) == low
