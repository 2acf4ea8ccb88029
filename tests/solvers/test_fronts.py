import json

import numpy as np
import pytest
from operation.tiny import exported
from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting
from solvers.small import UNEQUAL, feasible_schedules, search, starts

from pump_planner.api import Plan
from pump_planner.cli.main import main
from pump_planner.errors import StudyError
from pump_planner.solvers.ranking.front import rank_front
from pump_planner.solvers.ranking.pareto import crowding, fronts

OBJECTIVES = ("cost", "energy", "starts")


@pytest.fixture(scope="module", params=["slots", "times"])
def plan(request):
    study = {"hours": 5, "objectives": OBJECTIVES}
    return search("nsga2", evaluations=2000, study=study, encoding=request.param)


def test_finds_the_true_front(plan):
    every = np.array(
        [(r.cost(), r.kwh, sum(map(starts, s.values()))) for s, r in feasible_schedules(5)]
    )
    true = sorted(every[NonDominatedSorting().do(every, only_non_dominated_front=True)].tolist())
    assert len(true) >= 5
    found = [[point.objectives[name] for name in OBJECTIVES] for point in plan.front]
    np.testing.assert_allclose(found, true, rtol=1e-5)


def test_a_stored_front_comes_back_and_each_point_replays(plan):
    stored = Plan.from_json(plan.to_json())
    assert stored.front == plan.front
    assert stored.place_on_front == rank_front(plan.front)[0][0]
    for place, point in enumerate(stored.front):
        picked = stored.from_front(place)
        assert picked.place_on_front == place
        assert exported(picked).restores()
        assert exported(picked).cost() == pytest.approx(point.objectives["cost"], rel=1e-5)
    with pytest.raises(StudyError, match="no such plan"):
        stored.from_front(-1)


@pytest.mark.parametrize("linear", [False, True])
def test_all_the_weight_on_one_objective_picks_its_best(plan, linear):
    ranking = rank_front(plan.front, {"cost": 0, "starts": 0}, linear)
    energies = [plan.front[place].objectives["energy"] for place, _ in ranking]
    assert energies == sorted(energies)


def test_sorting_agrees_with_pymoo():
    values = np.random.default_rng(1).random((200, 3))
    theirs = NonDominatedSorting().do(values)
    assert [sorted(front) for front in fronts(values)] == [sorted(front) for front in theirs]


def test_crowding_by_hand():
    room = crowding(np.array([[0, 10], [1, 4], [4, 0], [3, 2]]))
    assert room.tolist() == pytest.approx([np.inf, 3 / 4 + 8 / 10, np.inf, 3 / 4 + 4 / 10])


def test_optimize_rank_and_pick_on_the_command_line(tmp_path, capsys):
    (tmp_path / "in.inp").write_text(UNEQUAL)
    out, picked = tmp_path / "out", tmp_path / "picked"
    flags = "--hours 6 --method nsga2 --objectives cost starts --plan-encoding times"
    flags += " --set population=20 --set generations=5 --start-from-today --skeletonise"
    assert main(["optimize", str(tmp_path / "in.inp"), "--out", str(out), *flags.split()]) == 0
    assert "on the front" in capsys.readouterr().out
    assert json.loads((out / "result.json").read_text())["evaluations"] == 100
    main(["rank", str(out / "front.csv"), "--minimize", "starts", "--json"])
    best = json.loads(capsys.readouterr().out)[0]["id"]
    assert main(["pick", str(out / "plan.json"), best, "--out", str(picked)]) == 0
    front = np.loadtxt(out / "front.csv", delimiter=",", skiprows=1)
    result = json.loads((picked / "result.json").read_text())
    assert result["objectives"]["starts"] == pytest.approx(front[:, 2].min())
    assert result["cost"] == pytest.approx(front[:, 1].max())
