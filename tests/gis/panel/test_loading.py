"""The demo."""

import subprocess
import sys

import pytest
from qgis.core import QgsProject

from pump_planner.gis.result_layers.layers import result_layers
from pump_planner.operation.plan import read_plan


def python(*arguments):
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.slow
def test_the_demo_runs_twice_and_its_project_reopens_after_a_move(planner, tmp_path):
    for evaluations in ("2", "40"):
        arguments = (str(tmp_path / "demo"), "--max-evaluations", evaluations)
        printed = python("-m", "pump_planner.gis.demo", *arguments)
    assert "Saves " in printed
    folder = (tmp_path / "demo").rename(tmp_path / "moved")
    assert (folder / "demo.png").stat().st_size > 20_000
    project = QgsProject.instance()
    assert project.read(str(folder / "demo.qgz"))
    assert all(layer.isValid() and layer.featureCount() for layer in project.mapLayers().values())
    assert result_layers(project)["pressure"].temporalProperties().isActive()
    planner.session.take_up_project()
    planner.wait()
    assert planner.session.result.plan.cost == read_plan(folder / "plan.json").cost
    assert not planner.session.is_stale and len(project.mapLayers()) == 9
