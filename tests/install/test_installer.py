"""The zip in a QGIS that lacks wntr, with the real pip."""

import json
import re
import shutil
import socket
import sys
import threading
from pathlib import Path

import numpy as np
import pytest
from install.machines import profile_with_plugin, python_without, run
from qgis.PyQt.QtNetwork import QNetworkProxy

from pump_planner import api
from pump_planner.gis.install import recipe
from pump_planner.gis.install.dialog import proxy_environment
from pump_planner.gis.install.interpreter import Interpreter, python_candidates

SCRIPT = Path(__file__).with_name("first_start.py")


def start(python, folder, *tries, **variables):
    return json.loads(run(python, SCRIPT, *tries, cwd=folder, **variables).stdout.splitlines()[-1])


def some_of(wheels, folder, *names):
    folder.mkdir()
    for name in names:
        shutil.copy(next(wheels.glob(f"{name}-*.whl")), folder)
    return folder


@pytest.fixture
def home(tmp_path):
    folder = tmp_path / "João da Silva & Cia"
    profile_with_plugin(folder)
    return folder


@pytest.fixture(scope="module")
def expected_cost():
    return pytest.approx(api.simulate(api.load_network(api.example_network_path())).cost, rel=1e-6)


@pytest.mark.slow
def test_from_failures_to_epanet_22_and_then_23(home, wheels, expected_cost):
    python = python_without(home / "python", "networkx")
    lacking = some_of(wheels, home / "lacking", "networkx")
    enough = some_of(wheels, home / "enough", "wntr", "networkx", "six")
    more = some_of(wheels, home / "more", "epyt")  # as on Windows, where owa-epanet has no 2.3
    seen = start(python, home, home / "nowhere", "stop", lacking, enough, more, PIP_NO_INDEX=1)

    assert seen["offer"] == ["These Python packages are missing: networkx, wntr."]
    assert seen["loaded"] == [] and not seen["written_before_consent"]
    assert "networkx, wntr" in seen["processing"] and "Install packages" in seen["processing"]
    assert "wntr, networkx" in seen["intro"] and str(home) in seen["intro"]
    no_folder, stopped, failed, done, added = seen["tries"]
    assert "holds .whl files" in no_folder["status"]
    assert stopped["status"].startswith("Cancelled") and stopped["files"] == []
    assert "No wheel of wntr" in failed["status"]
    assert re.search(r"(-m pip|\.whl/pip'?) install", failed["commands"]) and failed["files"] == []
    assert done["in_background"] and done["has_panel"] and not done["commands"]
    assert "ready, with EPANET 2.2.0. EPANET 2.3 was not added" in done["status"]
    assert added["status"] == "Pump Planner is ready, with EPANET 2.3.5."
    assert seen["offer"][0] not in seen["left_on_bar"]
    packages = {name for name in added["files"] if "-" not in name}
    of_six = {"six.py", "__pycache__"}  # which only Debian 13 lacks
    assert packages - of_six == {"wntr", "networkx", "epyt"}
    assert Path(seen["numpy"]).resolve() == Path(np.__file__).resolve()
    assert "/epyt/" in seen["library"] and seen["cost"] == expected_cost


@pytest.mark.slow
def test_an_index_gives_the_fastest_engine_even_without_pip(home, wheels, expected_cost):
    index = home.parent / "index"
    index.mkdir()
    for name in ("wntr", "owa_epanet", "epyt", "six"):
        project = some_of(wheels, index / name.replace("_", "-"), name)
        wheel = next(project.iterdir()).name
        (project / "index.html").write_text(f'<!DOCTYPE html><a href="{wheel}">{wheel}</a>')
    seen = start(
        python_without(home / "python", "pip"), home, "index", PIP_INDEX_URL=index.as_uri()
    )
    # One that was compiled here lacks its library, and has to be passed over.
    is_published = any(wheels.glob("owa_epanet-*manylinux*"))
    assert seen["tries"][0]["has_panel"] and ("epyt" in seen["tries"][0]["files"]) != is_published
    assert ("/epanet/" if is_published else "/epyt/") in seen["library"]
    assert seen["cost"] == expected_cost


@pytest.mark.slow
def test_where_wntr_has_no_wheel_the_plugin_runs_on_epyt_and_says_what_it_lacks(
    home, wheels, expected_cost
):
    python = python_without(home / "python", "networkx")
    seen = start(python, home, some_of(wheels, home / "some", "epyt", "networkx"), PIP_NO_INDEX=1)
    (done,) = seen["tries"]
    assert done["has_panel"] and "ready, with EPANET 2.3.5. wntr was not added" in done["status"]
    assert "No wheel of wntr" in done["status"] and "not checked in EPANET 2.2" in done["status"]
    assert "/epyt/" in seen["library"] and seen["cost"] == expected_cost
    again = start(python, home, PIP_NO_INDEX=1)
    assert again["offer"] == [] and "not checked in EPANET 2.2" in " ".join(again["notices"])


@pytest.mark.parametrize("has_one_with_ssl", [True, False])
def test_a_python_that_can_import_ssl_is_preferred(tmp_path, monkeypatch, has_one_with_ssl):
    """As QGIS lays them out on Windows."""
    (tmp_path / "ssl.py").write_text("raise ImportError('DLL load failed')")
    first, second = tmp_path / "apps" / "python.exe", tmp_path / "bin" / "python3.exe"
    for program, has_ssl in ((first, False), (second, has_one_with_ssl)):
        program.parent.mkdir()
        spoil = "" if has_ssl else f"PYTHONPATH='{tmp_path}'"
        program.write_text(f"#!/bin/sh\n{spoil} exec '{sys.executable}' \"$@\"\n")
        program.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "bin" / "qgis-ltr-bin.exe"))
    monkeypatch.setattr(sys, "prefix", str(first.parent))
    python = Interpreter({}, print, threading.Event())
    python.locate()
    assert python.path == (second if has_one_with_ssl else first)


@pytest.mark.slow
@pytest.mark.parametrize("lacking", [(), ("pip",)], ids=["as it is", "without pip"])
def test_without_a_connection_the_cause_is_told_and_the_manual_commands_work(home, wheels, lacking):
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # it does not listen, so it refuses
        seen = start(
            python_without(home / "python", *lacking),
            home,
            "index",
            PIP_INDEX_URL=f"http://127.0.0.1:{ours.getsockname()[1]}/",
            no_proxy="127.0.0.1",
        )
    (failed,) = seen["tries"]
    assert "cannot be reached" in failed["status"] and "Connection refused" in failed["status"]
    run(
        "sh",
        "-ec",
        failed["commands"],
        cwd=home,
        PIP_NO_INDEX=1,
        PIP_FIND_LINKS=wheels,
        PIP_NO_COMPILE=0,
    )
    assert start(home / "python" / "bin" / "python", home)["engine"] == "EPANET 2.3.5"


def test_owa_epanet_wins_a_tie_with_epyt(tmp_path, wheels):
    shutil.unpack_archive(next(wheels.glob("epyt-*.whl")), tmp_path, "zip")
    code = "from pump_planner.hydraulics import engine as e; print(e.load_engine().library._name)"
    code += "; print(*[e._load(p).name for p in e._library_paths() if 'epyt' in p.parts])"
    chosen, of_epyt = run(sys.executable, "-c", code, cwd=tmp_path).stdout.splitlines()
    assert chosen.endswith("/epanet/libepanet2.so") and of_epyt == "EPANET 2.3.5"


def test_what_is_built_on_numpy_is_asked_for_with_the_numpy_of_qgis(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy", None)  # how Python marks a module as absent
    ((request,),) = recipe.recipe().steps
    assert request.requirements == ("scipy>=1.6", f"numpy=={np.__version__}")
    assert "--no-deps" not in request.arguments(Path("folder"), None)


@pytest.mark.parametrize(
    ("qgis", "prefix", "python"),
    [
        ("bin/qgis-ltr-bin.exe", "apps/Python39", "apps/Python39/python.exe"),
        ("Contents/MacOS/QGIS", "Contents/MacOS", "Contents/MacOS/bin/python3"),
        ("Contents/MacOS/QGIS", "Contents/Frameworks", "Contents/MacOS/python"),
    ],
)
def test_qgis_itself_is_never_taken_for_python(tmp_path, qgis, prefix, python):
    for name in (qgis, python):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    assert python_candidates(tmp_path / qgis, tmp_path / prefix) == [tmp_path / python]


def test_a_command_for_windows_quotes_blanks_and_comparisons():
    words = [r"C:\Program Files\QGIS\python.exe", "-m", "pip", "wntr>=1.3.2"]
    typed = r'"C:\Program Files\QGIS\python.exe" -m pip "wntr>=1.3.2"'
    assert recipe.command_line(words, "win32") == typed


def test_the_proxy_of_qgis_is_written_for_pip():
    proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "localhost", 3128, "sa\\ana", "p@ss")
    assert proxy_environment(proxy)["https_proxy"] == "http://sa%5Cana:p%40ss@localhost:3128"
    assert proxy_environment(QNetworkProxy()) == {}
