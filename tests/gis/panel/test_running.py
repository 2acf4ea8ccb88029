"""Runs, staleness, and what the GeoPackage keeps."""

from dataclasses import replace

import pytest
from qgis.core import QgsProject

from pump_planner.example import example_studies
from pump_planner.gis.lookup import snapshot
from pump_planner.gis.result_layers.layers import result_layers
from pump_planner.study.study import Study, read_study


def study_action(planner, text):
    return next(a for a in planner.panel.study_bar.menu.actions() if a.text().startswith(text))


def test_cancel_keeps_the_best_plan(planner):
    page, seen = planner.panel.run_page, []
    planner.session.runner.progressed.connect(lambda progress: seen.append(progress.best))
    planner.budget(10**8)
    page.run_button.click()
    planner.iface.wait_until(lambda: any(seen))
    assert page.run_button.isHidden() and "Best so far" in page.status.text()
    page.cancel_button.click()
    planner.wait()
    plan = planner.session.result.plan
    assert plan.search.cancelled and plan.feasible
    assert plan.cost <= min(filter(None, seen)) * (1 + 1e-4)
    assert planner.session.plan_names() == [planner.session.result.name]


def test_a_run_uses_unsaved_edits_and_an_edit_makes_its_result_stale(planner):
    session, banner = planner.session, planner.panel.result_page.stale
    first = planner.simulate()
    layer = planner.edit("pipes", "P1", "diameter", 75.0)
    group = QgsProject.instance().layerTreeRoot().children()[0]
    assert session.is_stale and "edited" in banner.text() and "OUT OF DATE" in group.name()
    layer.undoStack().undo()
    planner.iface.wait_until(lambda: not session.is_stale)
    assert (banner.text(), group.name()) == ("", first.name)

    planner.edit("pipes", "P1", "diameter", 75.0)
    assert snapshot(session.model)() == session.model.network()
    assert planner.simulate().problem.source.pipes["P1"].diameter == 75
    assert not session.is_stale
    assert layer.commitChanges()
    planner.iface.wait_until(lambda: not session.is_stale)
    session.change_study(hours=12)
    assert "study" in banner.text()


def test_an_edit_during_a_run_leaves_its_plan_stale(planner):
    planner.budget(10**8)
    planner.panel.run_page.run_button.click()
    planner.edit("junctions", "L1", "elevation", 600.0)
    planner.session.runner.cancel()
    planner.wait()
    assert planner.session.is_stale
    assert planner.session.result.problem.source.junctions["L1"].elevation != 600


def test_a_map_that_is_no_network_is_refused_by_name(planner):
    planner.edit("pipes", "P1", "id", "P2")
    assert planner.run() is None
    assert "P2" in planner.panel.run_page.banner.text()
    assert not planner.panel.run_page.run_button.isHidden()


@pytest.mark.slow
def test_the_geopackage_alone_brings_back_studies_and_plans(planner):
    planner.session.switch_study(example_studies()["3-triggers"].name)
    first, second = planner.run(3), planner.run(6)
    study = planner.session.study
    for edits in (False, True):
        if edits:
            assert planner.edit("tanks", "Hill", "diameter", 12.0).commitChanges()
        QgsProject.instance().clear()
        assert planner.session.model is None
        planner.session.commands.open_model(planner.path)
        planner.wait()
        assert planner.session.study == study
        assert planner.session.result.plan.cost == pytest.approx(second.plan.cost)
        assert planner.session.is_stale == edits
    assert planner.session.plan_names() == [first.name, second.name]
    planner.will_say("Yes")
    planner.panel.result_page.delete_button.click()
    planner.wait()
    assert planner.session.plan_names() == [first.name] == [planner.session.result.name]


def test_removing_a_layer_during_a_run_keeps_the_plan_and_clears_the_map(planner):
    planner.simulate()
    planner.budget(10**8)
    documents, page = planner.session.model.documents, planner.panel.run_page
    page.run_button.click()
    planner.iface.wait_until(lambda: "tried" in page.status.text())
    QgsProject.instance().removeMapLayer(planner.session.model.layer("valves").id())
    planner.iface.wait_until(lambda: not result_layers(QgsProject.instance()))
    assert len(documents.list("plan")) == 1
    assert planner.panel.map_link.marks.rings.size() == 0


def test_a_study_goes_to_its_file_and_back_beside_the_first(planner, tmp_path):
    study, name = planner.session.study, planner.session.study_name
    planner.will_choose(tmp_path / "estudo")
    study_action(planner, "Save").trigger()
    assert read_study(tmp_path / "estudo.json") == study
    planner.session.change_study(hours=12)
    planner.will_choose(tmp_path / "estudo.json")
    study_action(planner, "Open").trigger()
    assert (planner.session.study, planner.session.study_name) == (study, f"{name} (2)")
    assert planner.session.study_store.get(name).hours == 12

    (tmp_path / "bad.json").write_text('{"hourz": 5}')
    planner.will_choose(tmp_path / "bad.json")
    study_action(planner, "Open").trigger()
    assert 'Did you mean "hours"' in planner.iface.messages()
    assert planner.session.study == study


def test_renaming_never_replaces_another_study(planner):
    session = planner.session
    study, (old, taken, *_) = session.study, session.study_store.names()
    other = session.study_store.get(taken)
    session.rename_study(taken)
    assert session.study == replace(study, name=f"{taken} (2)")
    assert session.study_store.get(taken) == other and old not in session.study_store.names()
    planner.will_say("No")
    study_action(planner, "Delete").trigger()
    assert f"{taken} (2)" in session.study_store.names()


def test_a_study_from_a_newer_version_is_reported_and_left_alone(planner):
    documents, name = planner.session.model.documents, planner.session.study_name
    documents.put("study", name, '{"format": 99}')
    planner.session.commands.open_model(planner.path)
    assert "format 99" in planner.iface.messages()
    planner.session.set_study(Study(hours=6))
    assert documents.get("study", name) == '{"format": 99}'
