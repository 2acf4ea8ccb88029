"""Batches on the lift of operation/tiny.py, which has 64 schedules for each pump."""

import json

from operation.tiny import LIFT

from pump_planner.network.reader import parse_inp
from pump_planner.scenarios.batch import Batch
from pump_planner.scenarios.folder import run_batch
from pump_planner.study.study import SearchOptions, Study

STUDY = Study(hours=6, slot_minutes=60, check_step_s=0, search=SearchOptions(max_evaluations=150))


def run(folder, *scenarios, text=LIFT, study=STUDY, options=None, **batch):
    batch = Batch(scenarios=scenarios, **batch)
    options = {"workers": 1, **(options or {})}
    return run_batch(batch, folder, network=parse_inp(text), study=study, **options)


def write_batch(folder, scenarios, text=LIFT, **keys):
    (folder / "são josé.inp").write_text(text, encoding="utf-8")
    (folder / "study.json").write_text(STUDY.to_json(), encoding="utf-8")
    batch = {"network": "são josé.inp", "study": "study.json", "scenarios": scenarios, **keys}
    (folder / "batch.json").write_text(json.dumps(batch), encoding="utf-8")
    return str(folder / "batch.json")


def results(folder):
    """Everything that a batch wrote, but for the plans' own timings."""
    files = (path for path in folder.rglob("*.*") if path.name != "plan.json")
    return {path.relative_to(folder): path.read_bytes() for path in files}
