"""The plugin's zip under the real qgis_process."""

import json
import shutil
import sysconfig

import pytest
from install.machines import profile_with_plugin, run

from pump_planner.example import EXAMPLE_CRS, example_network_path
from pump_planner.sizing.costs import Economics, PipeSize
from pump_planner.sizing.lift import Lift, write_lift

# Debian's wrapper script adds a flag that 3.22 rejects.
PROGRAM = shutil.which("qgis_process.bin") or shutil.which("qgis_process")


@pytest.mark.skipif(not PROGRAM, reason="needs qgis_process")
@pytest.mark.slow
def test_all_six_run_from_the_command_line(tmp_path):
    profile_with_plugin(tmp_path)
    # This gives QGIS wntr. It does not give the editable install, which needs its .pth file.
    variables = {"QGIS_CUSTOM_CONFIG_PATH": tmp_path, "PYTHONPATH": sysconfig.get_path("purelib")}

    def process(name, *parameters, status=0):
        command = (PROGRAM, "run", f"pumpplanner:{name}", "--json", "--", *parameters)
        done = run(*command, cwd=tmp_path, status=status, **variables)
        assert "Traceback" not in done.stdout + done.stderr
        return done.stdout + done.stderr if status else json.loads(done.stdout)["results"]

    process("import", f"INPUT={example_network_path()}", f"CRS={EXAMPLE_CRS}", "OUTPUT=a.gpkg")
    assert process("check", "INPUT=a.gpkg")["VALID"]
    process("export", "INPUT=a.gpkg", "OUTPUT=a.inp")
    today = process("simulate", "INPUT=a.inp", "OUTPUT=today", "PUMPS=pumps.csv")
    assert "Booster" in (tmp_path / "pumps.csv").read_text()
    plan = process("optimize", "INPUT=a.gpkg", "METHOD=dds", "MAX_EVALUATIONS=20", "OUTPUT=plan")
    assert plan["BASELINE_COST"] == pytest.approx(today["COST"])
    assert json.loads((tmp_path / "plan" / "result.json").read_text())["method"] == "dds"
    lift = Lift(50, 2000, 1000, economics=Economics((PipeSize(50), PipeSize(150))))
    write_lift(lift, tmp_path / "lift.json")
    assert process("size", "LIFT=lift.json", "OUTPUT=.")["DIAMETER_MM"] == 150
    assert "already exists" in process("export", "INPUT=a.gpkg", "OUTPUT=a.inp", status=1)
