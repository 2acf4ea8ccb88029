"""The plugin's zip in the real QGIS desktop, from an empty profile.

Set PUMP_PLANNER_SCREENSHOTS to a folder to keep a picture of each step.
"""

import os
import re
import shutil
from pathlib import Path

import pytest
from gis.desktop.launch import run_in_qgis


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    """What the script in walk.py saw on its way through the plugin."""
    if not (shutil.which("xvfb-run") and shutil.which("qgis")):
        pytest.skip("needs the QGIS desktop and xvfb-run")
    folder = tmp_path_factory.mktemp("desktop")
    locale = os.environ.get("PUMP_PLANNER_LOCALE", "pt_BR")
    return run_in_qgis("walk.py", folder, locale, os.environ.get("PUMP_PLANNER_SCREENSHOTS"))


def test_the_copy_from_the_zip_is_the_one_that_runs(seen):
    assert len(seen["modules"]) > 50
    assert all(Path(file).is_relative_to(seen["folder"]) for file in seen["modules"])


def test_an_import_gives_six_layers_in_the_chosen_crs(seen):
    names = ["Junctions", "Pipes", "Pumps", "Reservoirs", "Tanks", "Valves"]
    assert seen["layers"] == dict.fromkeys(names, "EPSG:31982")


def test_clicks_and_a_rectangle_pick_and_mark(seen):
    assert seen["after_click"] == ["Booster"]
    assert seen["after_second_click"] == []
    assert sorted(seen["picked"]) == ["Booster", "Main1", "Main2", "Main3"]
    assert seen["rings"] == 4


def test_a_run_shows_progress_and_a_saving(seen):
    assert re.match(r"Best so far. Cost: \d+[.,]\d\d\nPlans tried: \d", seen["status"])
    assert (seen["plan_kind"], seen["first_tab"]) == ("rules", "Rules")
    assert seen["verdict"].startswith("Saves ")
    assert seen["cost"] < seen["baseline_cost"]
    assert seen["cost_as_shown"] in seen["verdict"]


def test_the_map_follows_the_temporal_controller_by_the_clock(seen):
    assert seen["legend_is_open"]
    assert seen["controller_start"] == "00:00"
    assert seen["drawn_running"] == seen["really_running"]
    assert {True, False} == set(seen["drawn_running"])


def test_every_screen_fits_a_small_laptop(seen):
    assert len(seen["sizes"]) > 10
    for name, (width, height) in seen["sizes"].items():
        assert width <= 1366 and height <= 700, name
    assert seen["scrolled_pages"] == []


def test_the_project_brings_back_the_study_and_the_plan(seen):
    assert seen["reopened"] == {"picked": seen["picked"], "cost": seen["cost"], "stale": False}
    assert seen["reopened_layers"] == 9


def test_unloading_during_a_run_leaves_nothing_behind_and_keeps_the_plan(seen):
    assert seen["left_after_unload"] == {"docks": 0, "actions": 0, "rings": 0, "tasks": 0}
    assert seen["plans_after_reload"] == 2
    assert seen["reloaded_plan_was_cancelled"]


def test_numbers_keep_their_marks_after_a_reload(seen):
    assert seen["cost_after_reload"] in seen["verdict_after_reload"]


def test_one_click_loads_the_example_with_its_studies(seen):
    assert seen["example_studies"] == 6 and seen["example_kind"] == "rules"
