"""A second process scores rules just as the search does, and the search can do without it."""

import tempfile
import threading
import time
from contextlib import closing

import pytest
from rules.lifts import BY_LEVEL, LIFT, TIME_OF_USE

from pump_planner.api import Limits, SearchOptions, Study
from pump_planner.network.reader import parse_inp
from pump_planner.operation.rules.setup import problem_for_rules
from pump_planner.solvers.rules.budget import Budget
from pump_planner.solvers.rules.course import Entry
from pump_planner.solvers.rules.crew import Crew
from pump_planner.solvers.rules.strategy import RuleSearch


def figures(trials):
    return [(trial.rules, trial.score, trial.objective, trial.days) for trial in trials]


@pytest.fixture
def search(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    options = SearchOptions(max_evaluations=1000, workers=2)
    study = Study(meters=TIME_OF_USE, limits=Limits(max_starts=4, reserve_pct=10), search=options)
    problem = problem_for_rules(parse_inp(LIFT + BY_LEVEL), study)
    with closing(Budget(options, 0, None, None)) as budget:
        crew = Crew(problem, budget)
        with closing(crew), closing(RuleSearch(problem, budget, crew)) as search:
            yield search
    assert not list(tmp_path.iterdir())


def test_a_process_gives_the_same_scores_and_its_death_changes_nothing(search):
    race, starts = search._new_race(None), search._starts.all
    course, give_up_s = race._course, time.monotonic() + 120
    while not search._crew.ready():
        assert time.monotonic() < give_up_s
        time.sleep(0.05)
    (member,) = search._crew.ready()
    entries = [Entry(rules, [float("inf")]) for rules in starts]
    here = figures(map(course.trial, entries))
    assert len({score for _, score, _, _ in here}) > 3
    assert figures(member.ask(entry, threading.Event()) for entry in entries) == here
    assert figures(race.run(starts)) == here
    member._process.kill()
    assert figures(race.run(starts)) == here
    assert member.ask(entries[0], threading.Event()) is None and not search._crew.ready()
