"""The plugin's zip in the real QGIS desktop, from an empty profile.

Set PUMP_PLANNER_SCREENSHOTS to a folder to keep a picture of each step.
"""

import json
import os
import re
import runpy
import shutil
import signal
import subprocess
import sysconfig
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
# No news feed, so that QGIS stays off the network; numbers as they are written in Brazil.
SETTINGS = """[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[locale]
overrideFlag=true
userLocale=en_US
globalLocale={locale}
"""


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    """What the script in walk.py saw on its way through the plugin."""
    if not (shutil.which("xvfb-run") and shutil.which("qgis")):
        pytest.skip("needs the QGIS desktop and xvfb-run")
    folder = tmp_path_factory.mktemp("desktop")
    runpy.run_path(str(ROOT / ".ci" / "build_zip.py"))["build"](folder)
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    (folder / "temporary").mkdir()
    settings.write_text(SETTINGS.format(locale=os.environ.get("PUMP_PLANNER_LOCALE", "pt_BR")))
    environment = {
        **{key: value for key, value in os.environ.items() if not key.startswith("QGIS_")},
        "QT_QPA_PLATFORM": "xcb",
        "TMPDIR": str(folder / "temporary"),  # QGIS warns of layers in its temporary folder
        "TZ": "America/Sao_Paulo",
        # This gives QGIS wntr. It does not give the editable install, which needs its .pth file.
        "PYTHONPATH": os.pathsep.join([sysconfig.get_path("purelib"), str(HERE)]),
        "PUMP_PLANNER_WALK": str(folder),
    }
    if environment.get("PUMP_PLANNER_SCREENSHOTS"):
        pictures = Path(environment["PUMP_PLANNER_SCREENSHOTS"]).resolve()
        pictures.mkdir(parents=True, exist_ok=True)
        environment["PUMP_PLANNER_SCREENSHOTS"] = str(pictures)
    command = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", "qgis", "--nologo"]
    command += ["--noversioncheck", "--profiles-path", str(folder), "--code", str(HERE / "walk.py")]
    log = folder / "qgis.log"
    with log.open("w") as output:
        qgis = subprocess.Popen(
            command,
            env=environment,
            cwd=folder,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
        try:
            qgis.wait(timeout=180)
        finally:
            if qgis.poll() is None:
                os.killpg(qgis.pid, signal.SIGTERM)
    assert (folder / "seen.json").exists(), log.read_text()
    seen = json.loads((folder / "seen.json").read_text())
    assert not seen["errors"], "\n".join(seen["errors"])
    assert qgis.returncode == 0, log.read_text()
    return {**seen, "folder": folder}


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
    assert seen["reopened_layers"] == 8


def test_unloading_during_a_run_leaves_nothing_behind_and_keeps_the_plan(seen):
    assert seen["left_after_unload"] == {"docks": 0, "actions": 0, "rings": 0, "tasks": 0}
    assert seen["plans_after_reload"] == 2
    assert seen["reloaded_plan_was_cancelled"]


def test_one_click_loads_the_example_with_its_studies(seen):
    assert seen["example_studies"] >= 5
