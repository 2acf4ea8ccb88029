"""A real Dask scheduler and two workers, as processes of their own on the loopback address."""

import json
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import pytest
from operation.tiny import TWO_PUMPS
from scenarios.town import results, write_batch

from pump_planner.cli.main import main

distributed = pytest.importorskip("distributed")


def wait_for(find):
    give_up = time.monotonic() + 90
    while not (found := find()):
        assert time.monotonic() < give_up
        time.sleep(0.01)
    return found


@pytest.fixture
def cluster(tmp_path):
    """The scheduler's address and process, and the workers' processes by name."""
    card = tmp_path / "scheduler.json"
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    with ExitStack() as cleanup:

        def start(*words):
            command = [sys.executable, "-m", "dask", *words, "--scheduler-file", str(card)]
            command += ["--host", "127.0.0.1", "--no-dashboard"]
            command += ["--dashboard-address", "127.0.0.1:0"]  # its health pages are always served
            process = subprocess.Popen(command, cwd=tmp_path, env=environment)
            cleanup.callback(process.wait, 30)
            cleanup.callback(process.kill)
            return process

        scheduler = start("scheduler", "--port", "0")
        # Without a nanny, a worker that is killed stays dead.
        flags = ("--no-nanny", "--nthreads", "1", "--local-directory", str(tmp_path))
        workers = {name: start("worker", "--name", name, *flags) for name in ("one", "two")}
        wait_for(lambda: card.exists() and card.read_text().rstrip().endswith("}"))
        yield json.loads(card.read_text())["address"], scheduler, workers


def test_the_manuals_commands_listen_on_loopback_only():
    manual = (Path(__file__).parents[2] / "docs" / "scenarios.md").read_text(encoding="utf-8")
    commands = re.findall(r"dask (?:scheduler|worker) .*", manual)
    assert len(commands) >= 2
    assert all("--host 127.0.0.1 " in c and "--dashboard-address 127.0.0.1:" in c for c in commands)


@pytest.mark.slow
def test_a_cluster_that_loses_a_worker_gives_what_this_computer_gives(tmp_path, cluster, capsys):
    address, scheduler, workers = cluster
    sweep = {"name": "growth", "sweep": {"demand_growth_pct": list(range(0, 40, 5))}}
    scenarios = [sweep, {"name": "typo", "out_of_service": ["X"]}]
    path = write_batch(tmp_path, scenarios, TWO_PUMPS, max_evaluations=60, stress={"trials": 40})

    def batch(folder, *flags):
        return main(["batch", path, "--out", str(tmp_path / folder), *flags])

    assert batch("here", "--workers", "1") == 1
    with ThreadPoolExecutor(1) as pool, distributed.Client(address, timeout=60) as client:
        try:
            client.wait_for_workers(2, timeout=90)
            names = {at: w["name"] for at, w in client.scheduler_info()["workers"].items()}
            running = pool.submit(batch, "there", "--scheduler", address)
            wait_for(lambda: list(tmp_path.glob("there/*/answer.json")) or running.done())
            busy = wait_for(lambda: [at for at, jobs in client.processing().items() if jobs])[0]
            workers[names[busy]].kill()
            assert running.result(90) == 1
            assert list(client.nthreads()) == [at for at in names if at != busy]
            assert results(tmp_path / "there") == results(tmp_path / "here")
            assert len(list(tmp_path.glob("there/*/answer.json"))) == 8

            client.close()
            running = pool.submit(batch, "lost", "--scheduler", address, "--max-evaluations", "300")
            wait_for(lambda: list(tmp_path.glob("lost/*/answer.json")) or running.done())
        finally:
            scheduler.kill()
        assert running.result(90) == 2
    assert "was lost. Finished scenarios are kept" in capsys.readouterr().err
