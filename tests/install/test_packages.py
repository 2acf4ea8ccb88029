"""The zip, the wheel and the git URL."""

import configparser
import json
import re
import shutil
import sys
import zipfile

import pytest
from install.machines import ROOT, ZIP, python_without, run

import pump_planner

TRANSLATION = """<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="eo"><context><name>PumpPlanner</name>
<message><source>Pumps</source><translation>Pumpiloj</translation></message>
</context></TS>
"""


@pytest.fixture
def source(tmp_path):
    """A copy of the checkout, with one more translation and some litter."""
    copy = tmp_path / "source"
    for name in ("plugin", "resources", "docs"):
        shutil.copytree(ROOT / name, copy / name)
    for name in (*ZIP["FILES"], "setup.py", "pyproject.toml"):
        shutil.copy(ROOT / name, copy)
    (copy / "i18n").mkdir()
    (copy / "i18n" / "pump_planner_eo.ts").write_text(TRANSLATION)
    for name in ("i18n/pump_planner_eo.qm", "resources/.DS_Store", "plugin/stray.so"):
        (copy / name).write_bytes(b"\0stale")
    return copy


def test_the_zip_keeps_the_rules_of_the_official_repository(source, tmp_path):
    target = ZIP["build"](tmp_path, source)
    assert target.stat().st_size < 25e6
    with zipfile.ZipFile(target) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    assert all(re.fullmatch(r"pump_planner(/[^./][^/]*)+", name) for name in files)
    assert {"pump_planner/LICENSE", "pump_planner/__init__.py"} <= files.keys()
    binaries = [data for data in files.values() if b"\0" in data]
    assert {data[:4] for data in binaries} == {b"\x89PNG"}  # the manual's pictures, and no program
    assert files["pump_planner/i18n/pump_planner_eo.ts"].decode() == TRANSLATION

    parser = configparser.ConfigParser()
    parser.read_string(files["pump_planner/metadata.txt"].decode())
    metadata = parser["general"]
    assert all(metadata[key] for key in ("name", "description", "qgisMinimumVersion", "author"))
    assert all(name in metadata["about"] for name in ("wntr", "scipy", "matplotlib", "networkx"))
    assert f"pump_planner/{metadata['icon']}" in files
    assert metadata["version"] == pump_planner.__version__
    assert f'\nversion = "{metadata["version"]}"' in (source / "pyproject.toml").read_text()


def pip(*arguments, cwd, wheels):
    variables = {"PIP_NO_INDEX": 1, "PIP_FIND_LINKS": wheels, "PIP_DISABLE_PIP_VERSION_CHECK": 1}
    run(sys.executable, "-m", "pip", *arguments, cwd=cwd, **variables)


def install_and_use(package, folder, wheels):
    too_old = ["numpy"] * any(wheels.glob("numpy-*"))  # for this wntr, so pip takes another
    python = python_without(folder / "python", "qgis", "pyqt", "osgeo", "gdal", "six", *too_old)
    pip("--python", python, "install", "--no-compile", package, cwd=folder, wheels=wheels)
    code = "import importlib.util as u, pump_planner.example as e; assert not u.find_spec('qgis')"
    example = run(python, "-c", code + "; print(e.example_network_path())", cwd=folder).stdout
    assert example.startswith(str(folder / "python"))

    command, network = python.with_name("pump-planner"), example.strip()
    search = ("--method", "dds", "--start-from-today", "--max-evaluations", 60, "--workers", 1)
    run(command, "optimize", network, *search, "--out", "plan", cwd=folder)
    plan = json.loads((folder / "plan" / "result.json").read_text())
    assert plan["feasible"] and 0 < plan["cost"] <= plan["baseline_cost"]
    assert (folder / "plan" / "optimized.inp").exists()

    bridge = "from pump_planner import api; n = api.load_network(api.example_network_path())"
    bridge += "; print(api.to_wntr(n).num_pumps, len(n.pumps))"
    assert run(python, "-c", bridge, cwd=folder).stdout.split() == ["4", "4"]

    lift = ("--static-head", 50, "--length", 2000, "--daily-demand", 1000)
    run(command, "size", *lift, "--diameters", 50, 150, "--out", "size", cwd=folder)
    # 50 mm would carry the day's water at over 5 m/s.
    assert json.loads((folder / "size" / "result.json").read_text())["diameter_mm"] == 150


@pytest.mark.slow
def test_a_wheel_optimises_and_sizes_without_qgis(source, tmp_path, wheels):
    pip("wheel", "--no-deps", source, cwd=tmp_path, wheels=wheels)
    (wheel,) = tmp_path.glob("pump_planner-*-py3-none-any.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert "pump_planner/i18n/pump_planner_eo.ts" in archive.namelist()
    shutil.rmtree(source)
    install_and_use(wheel, tmp_path, wheels)


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="needs a git checkout")
@pytest.mark.slow
def test_a_git_url_optimises_and_sizes_without_qgis(tmp_path, wheels):
    install_and_use(f"git+{ROOT.as_uri()}", tmp_path, wheels)
