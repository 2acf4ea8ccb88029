"""Small models that each show one fault of an engine."""

from dataclasses import replace
from pathlib import Path

from pump_planner.api import SearchOptions, Study, load_network, optimize, read_study

FOLDER = Path(__file__).parent.parent / "data" / "cases"


def case(name):
    return load_network(FOLDER / f"{name}.inp")


def study_of(name, **changes):
    path = FOLDER / f"{name}.json"
    return replace(read_study(path) if path.exists() else Study(), **changes)


def plan_of(name, evaluations=60, **changes):
    search = SearchOptions(max_evaluations=evaluations, workers=1)
    return optimize(case(name), study_of(name, search=search, **changes))
