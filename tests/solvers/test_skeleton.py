import numpy as np
import pytest
from operation.tiny import LIFT, changed, exported, stock
from solvers.small import search

from pump_planner.api import Limits
from pump_planner.hydraulics.skeleton import skeletonise
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp

# The main as three pipes in series, the middle one doubled, with a dead end.
PIPES = """[JUNCTIONS]
 a 0 0
 b 0 0
 end 0 0
[PIPES]
 first J a 200 150 {0}
 left a b 300 100 {1}
 right b a 250 125 {0}
 spur b end 50 100 {0}
 last b T 100 200 {1}
"""
SPLIT = changed(LIFT, (" main J T 100 300 130\n", ""))
LONG = SPLIT + PIPES.format(130, 90)


@pytest.mark.parametrize(
    "formula, roughness, pipes",
    [("H-W", (130, 90), 2), ("D-W", (0.1, 1.5), 5), ("C-M", (0.011, 0.015), 5)],
)
def test_the_merged_pipes_carry_the_same_flow(formula, roughness, pipes):
    text = changed(SPLIT, ("300 130", f"300 {roughness[0]}")) + PIPES.format(*roughness)
    text = changed(text, ("first J a", "first c a"), (" a 0 0", " a 0 0\n c 0 0"))
    text = changed(text, (" h 20 30", " h 30 60"))  # D-W is matched at about this flow
    text += f" outlet J c 150 125 {roughness[1]}\n"
    text += f"[OPTIONS]\n Headloss {formula}\n"
    skeleton = skeletonise(parse_inp(text))
    assert len(skeleton.pipes) == pipes
    assert not {"c", "end"} & set(skeleton.junctions)
    merged = stock(format_inp(skeleton))
    np.testing.assert_allclose(merged.flow["P"], stock(text).flow["P"], rtol=2e-3)


@pytest.mark.parametrize(
    "text, kept",
    [
        (changed(LONG, (" end 0 0", " end 0 1")), {"spur"}),
        (LONG + "[EMITTERS]\n end 0.1\n", {"spur"}),
        (changed(LONG, ("300 100 90", "300 100 90 0 CV")), {"left", "right"}),
        (changed(LONG, ("300 100 90", "300 100 90 5")), {"left", "right"}),
        (LONG + "[CONTROLS]\n LINK left CLOSED AT TIME 2\n", {"left", "right"}),
    ],
)
def test_what_matters_is_kept(text, kept):
    network = parse_inp(text)
    skeleton = skeletonise(network)
    assert all(skeleton.pipes[name] == network.pipes[name] for name in kept)


@pytest.mark.parametrize("method", ["auto", "dds"])
def test_the_plan_is_checked_on_the_full_network(method):
    study = {"slot_minutes": 60, "node_limits": {"a": Limits(min_pressure=5)}}
    plan = search(method, LONG, 200, study=study, skeletonise=True)
    assert "spur" in plan.outcome.network.pipes
    assert plan.search.evaluations <= 200
    assert exported(plan).cost() == pytest.approx(search(method, LONG, 200, study=study).cost)
    assert any("3 of the 6 pipes" in notice and "0.000" in notice for notice in plan.notices)


def test_a_limit_on_every_pipe_leaves_nothing_to_merge():
    plan = search("dds", LONG, 20, study={"limits": Limits(max_velocity=3)}, skeletonise=True)
    assert any("No pipes could be merged" in notice for notice in plan.notices)
