"""The real command on Windows, with files that other programs hold, and folders that it may not
write in or whose names are not English. `make test-windows` runs these under Wine.
"""

import ctypes
import json
import os
import stat
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from operation.tiny import LIFT, stock
from scenarios.town import write_batch

from pump_planner.cli.main import main

pytestmark = pytest.mark.skipif(os.name != "nt", reason="needs Windows; see `make test-windows`")

SEARCH = ["--hours", "6", "--slot", "60", "--max-evaluations", "60"]
SIZE = ["size", "--static-head", "50", "--length", "2000", "--daily-demand", "1000"]
JOBS = {
    "simulate": ["simulate", "rede.inp", "--hours", "6"],
    "optimize": ["optimize", "rede.inp", *SEARCH],
    "size": [*SIZE, "--diameters", "100", "150"],
}
AS_EXCEL, AS_NOBODY_ELSE = 1, 0  # what the holder lets others do: read, or nothing


@pytest.fixture(autouse=True)
def _in_a_folder_with_a_model(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("rede.inp").write_text(LIFT)


@contextmanager
def held_open(path, sharing):
    import _winapi

    handle = _winapi.CreateFile(str(path), _winapi.GENERIC_READ, sharing, 0, 3, 0, 0)
    try:
        yield
    finally:
        _winapi.CloseHandle(handle)


@contextmanager
def read_only(folder):
    """By its permissions: Windows ignores a folder's read-only mark."""

    def allow_everyone(rights):
        security, rules = ctypes.windll.advapi32, ctypes.c_void_p()
        assert security.ConvertStringSecurityDescriptorToSecurityDescriptorW(
            f"D:P(A;;{rights};;;WD)", 1, ctypes.byref(rules), None
        )
        return security.SetFileSecurityW(str(folder.absolute()), 4, rules)

    assert allow_everyone("FRFX")
    try:
        with pytest.raises(PermissionError):
            (folder / "probe").mkdir()
        yield
    finally:
        allow_everyone("FA")


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in Path(folder).iterdir()}


def command(*words, **variables):
    program = Path(sys.executable).with_name("pump-planner.exe")
    environment = {**os.environ, **{name: str(text) for name, text in variables.items()}}
    return subprocess.run([program, *words], env=environment, capture_output=True, timeout=200)


@pytest.mark.parametrize("job", JOBS)
def test_any_result_that_is_open_elsewhere_is_named_and_all_are_kept(job, capsys):
    arguments = [*JOBS[job], "--out", "out"]
    assert main(arguments) == 0
    before = contents("out")
    tables = [name for name in before if name.endswith(".csv")]
    for name, sharing in ((tables[0], AS_EXCEL), (tables[-1], AS_NOBODY_ELSE)):
        with held_open(Path("out", name), sharing):
            assert main(arguments) == 2
        said = capsys.readouterr().err
        assert name in said and "another program" in said
        assert contents("out") == before
    assert main(arguments) == 0


def test_a_model_that_is_open_elsewhere_is_read_if_windows_allows_it(capsys):
    with held_open("rede.inp", AS_EXCEL):
        assert main([*JOBS["simulate"], "--out", "out"]) == 0
    with held_open("rede.inp", AS_NOBODY_ELSE):
        assert main([*JOBS["simulate"], "--out", "out"]) == 2
    assert "Cannot read rede.inp" in capsys.readouterr().err


def test_a_result_that_is_marked_read_only_is_named_and_all_are_kept(capsys):
    arguments = [*JOBS["simulate"], "--out", "out"]
    assert main(arguments) == 0
    before = contents("out")
    Path("out/result.json").chmod(stat.S_IREAD)
    assert main(arguments) == 2
    said = capsys.readouterr().err
    assert "result.json" in said and "marked read-only" in said
    assert contents("out") == before
    Path("out/result.json").chmod(stat.S_IWRITE)
    assert main(arguments) == 0
    assert contents("out").keys() == before.keys()


@pytest.mark.parametrize("out", ["closed", "closed/new"])
@pytest.mark.parametrize("job", JOBS)
def test_a_read_only_folder_is_refused(job, out, capsys):
    Path("closed").mkdir()
    with read_only(Path("closed")):
        assert main([*JOBS[job], "--out", out]) == 2
    assert "Cannot write closed" in capsys.readouterr().err
    assert contents("closed") == {}


def test_a_model_is_run_from_a_read_only_working_folder(tmp_path, monkeypatch):
    """EPANET makes its scratch files in the working folder, if it is let."""
    Path("closed").mkdir()
    Path("rede.inp").rename("closed/rede.inp")
    with read_only(Path("closed")):
        monkeypatch.chdir("closed")
        assert main([*JOBS["optimize"], "--out", str(tmp_path / "out")]) == 0
    assert contents(".").keys() == {"rede.inp"}


@pytest.mark.parametrize("name", ["João Conceição & Cia", "Łódź 水道"])
def test_names_in_and_beyond_the_code_page_serve_for_every_file(name, tmp_path, engine):
    home = tmp_path / name
    (home / "Temp").mkdir(parents=True)
    model, out = home / f"{name}.inp", home / "saída"
    model.write_text(LIFT.replace(" D ", " Sé "), encoding="cp1252")
    done = command("optimize", model, *SEARCH, "--out", out, TEMP=home / "Temp", TMP=home / "Temp")
    assert (done.returncode, done.stderr) == (0, b"")
    exported = (out / "optimized.inp").read_text("cp1252")
    cost = json.loads((out / "result.json").read_bytes())["cost"]
    assert cost == pytest.approx(stock(exported.replace("Sé", "D")).cost())
    assert "Sé" in exported and contents(home / "Temp") == {}


def test_a_batch_runs_in_processes_under_an_accented_folder(tmp_path):
    home = tmp_path / "Estação nº 2"
    (home / "Temp").mkdir(parents=True)
    batch = write_batch(home, [{"name": "Verão"}, {"name": "Ação: 1/2?"}, {"name": "CON"}])
    folders = {"TEMP": home / "Temp", "TMP": home / "Temp"}
    done = command("batch", batch, "--out", home / "out", "--workers", "2", **folders)
    assert done.returncode == 0, done.stdout + done.stderr
    assert len(list((home / "out").rglob("plan.json"))) == 3


def test_an_input_is_known_in_other_capitals(capsys):
    assert main([*JOBS["optimize"], "--out", "out"]) == 0
    before = contents("out")
    assert main(["optimize", "OUT\\Optimized.INP", *SEARCH, "--out", "out", "--overwrite"]) == 2
    assert contents("out") == before


def test_portuguese_is_printed_to_a_pipe_in_the_code_page():
    done = command(*JOBS["optimize"], "--out", "out", PUMP_PLANNER_LANGUAGE="pt_BR")
    assert done.returncode == 0 and "Economia" in done.stdout.decode("cp1252")
