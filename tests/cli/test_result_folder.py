import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from operation.tiny import LIFT

from pump_planner.cli import operate
from pump_planner.cli.main import main
from pump_planner.common.records import parse_json
from pump_planner.common.result_folder import (
    LIST_NAME,
    ResultKind,
    check_result_folder,
    write_result_folder,
)
from pump_planner.errors import FileError, StudyError
from pump_planner.scenarios.batch import Batch, Scenario, Sweep

KIND = ResultKind("test", ("result.json", "a.csv", "b.csv", "front.csv"))
OLD, NEW = dict.fromkeys(KIND.files, b"old"), dict.fromkeys(KIND.files[:3], b"new")
OPTIMIZE = ["optimize", "n.inp", "--out", "out", "--hours", "6", "--max-evaluations", "30"]
SIMULATE = ["simulate", "n.inp", "--out", "out", "--hours", "6"]


@pytest.fixture
def out(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("n.inp").write_text(LIFT)
    return Path("out")


def held(folder):
    return {p.name: p.read_bytes() for p in folder.iterdir() if p.is_file() and p.name != LIST_NAME}


@pytest.mark.parametrize("failing", range(9))
def test_a_move_that_fails_leaves_all_the_old_files(out, monkeypatch, failing):
    write_result_folder(out, KIND, OLD)
    replace, calls = Path.replace, iter(range(99))

    def locked(source, target):
        if next(calls) == failing:
            raise PermissionError(13, "in use", str(source))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(FileError, match="in use"):
        write_result_folder(out, KIND, NEW)
    assert held(out) == OLD and len(list(out.iterdir())) == 5


@pytest.mark.skipif(not hasattr(os, "fork"), reason="forks")
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("last", [1, 3, 7, 8])
def test_a_death_midway_mixes_nothing_and_the_old_files_come_back(out, last):
    write_result_folder(out, KIND, OLD)
    if not (child := os.fork()):
        replace, calls = Path.replace, iter(range(99))
        Path.replace = lambda *paths: os._exit(0) if next(calls) == last else replace(*paths)
        try:
            write_result_folder(out, KIND, NEW)
        finally:
            os._exit(1)
    assert os.waitpid(child, 0)[1] == 0
    assert len(set(held(out).values())) == 1 and "result.json" not in held(out)
    os.utime(next(out.glob(".draft-*/*.json")), (0, 0))
    check_result_folder(out, KIND, [], False, "")
    assert held(out) == OLD and len(list(out.iterdir())) == 5


def test_stale_files_go_but_not_the_users_own_or_edits(out):
    write_result_folder(out, KIND, OLD)
    (out / "notes.txt").write_bytes(b"mine")
    (out / "b.csv").write_bytes(b"edited")
    write_result_folder(out, KIND, {"result.json": b"new"})
    assert held(out) == {"result.json": b"new", "notes.txt": b"mine", "earlier-1-b.csv": b"edited"}
    assert (out / "result.json").stat().st_mode == (out / "notes.txt").stat().st_mode


@pytest.mark.parametrize("is_listed", [True, False])
def test_another_commands_results_go_only_when_asked_and_inputs_never(out, capsys, is_listed):
    assert main(OPTIMIZE) == 0
    before = held(out)
    if not is_listed:  # as an earlier version left it
        (out / LIST_NAME).unlink()
    assert main(SIMULATE) == 2
    assert 'the results of "optimize"' in capsys.readouterr().err
    assert main([*OPTIMIZE, "--start-from", "out/plan.json"]) == 2
    assert main(["simulate", "out/optimized.inp", "--out", "out", "--overwrite"]) == 2
    assert held(out) == before
    assert main([*SIMULATE, "--overwrite"]) == main(SIMULATE) == 0
    assert "baseline" not in json.loads(held(out)["result.json"])
    assert not {"optimized.inp", "operator.html"} & set(held(out))


def test_a_users_file_with_a_results_name_is_kept(out):
    out.mkdir()
    (out / "bill.csv").write_bytes(b"mine")
    assert main(SIMULATE) == 2
    assert held(out) == {"bill.csv": b"mine"}


def test_so_is_one_that_came_after_the_first_run(out):
    write_result_folder(out, KIND, NEW)
    (out / "front.csv").write_bytes(b"mine")
    write_result_folder(out, KIND, OLD)
    assert held(out) == {**OLD, "earlier-1-front.csv": b"mine"}


def test_a_stress_test_does_not_stay_beside_a_newer_plan(out):
    assert main(OPTIMIZE) == main(["stress", "out/plan.json", "--trials", "2", "--out", "out"]) == 0
    tested = held(out)["stress.json"]
    assert main(OPTIMIZE) == 0
    assert "stress.json" not in held(out) and held(out)["earlier-1-stress.json"] == tested


def test_an_unexpected_error_has_its_own_status(out, monkeypatch, capsys):
    monkeypatch.setattr(operate, "load_network", lambda *_: 1 / 0)
    assert main(SIMULATE) == 3
    said = capsys.readouterr().err
    assert said.count("\n") == 1 and "ZeroDivisionError" in said and "--traceback" in said
    assert main([*SIMULATE, "--traceback"]) == 3
    assert "Traceback" in capsys.readouterr().err


def test_a_closed_pipe_prints_nothing(out):
    reading, writing = os.pipe()
    os.close(reading)
    command = [Path(sys.executable).with_name("pump-planner"), *SIMULATE]
    ended = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (ended.returncode, ended.stderr) == (141, b"")
    assert (out / "result.json").exists()


@pytest.mark.parametrize("method", ["pso", "pso-binary", "sce-ua", "minlp"])
def test_a_search_too_large_for_the_memory_is_refused(out, capsys, method):
    assert main([*OPTIMIZE, "--hours", "744", "--slot", "1", "--method", method]) == 2
    assert "Choose longer slots" in capsys.readouterr().err


def test_json_and_batches_have_limits():
    assert parse_json(json.dumps(['"[' * 99])) == ['"[' * 99]
    for text, words in (("[" * 51 + "]" * 51, "too deeply"), ("[" + "0," * 5_000_000, "values")):
        with pytest.raises(StudyError, match=words):
            parse_json(text)
    sweep = Sweep(contracted_kw=tuple(range(5000)))
    with pytest.raises(StudyError, match="more than 20000 cases"):
        Batch(scenarios=tuple(Scenario(str(n), sweep=sweep) for n in range(1000)))
