import math
import random
import threading

import numpy as np
import pytest
from building.drawing import Built, layer

from pump_planner.building.build import build
from pump_planner.building.options import BuildOptions
from pump_planner.building.progress import Progress, Stopped
from pump_planner.building.segments import Segments
from pump_planner.building.sources import Ground
from pump_planner.network.blank import blank_network

MAIN = [(0, 0), (100, 0)]
SOURCE = layer("reservoirs", ((0, 0), {"head": 50}))


@pytest.mark.parametrize("gap", [0, 0.3, -0.3])
def test_an_end_on_a_pipe_splits_it_and_shares_its_length(gap):
    main = (MAIN, {"id": "M", "length": 120, "minor_loss": 2})
    built = Built(layer("pipes", main, [(25, 40), (25, gap)]))
    first, second = built.network.pipes["M"], built.network.pipes["M-2"]
    assert built.degrees() == [1, 1, 1, 3]
    assert (first.length, second.length, first.minor_loss + second.minor_loss) == (30, 90, 2)
    assert [note.topic for note in built.addition.notes].count("split") == 1
    assert not built.notes("crossing")


def test_an_end_just_out_of_reach_is_listed():
    built = Built(layer("pipes", MAIN, [(25, 40), (25, 0.8)]))
    assert built.degrees() == [1, 1, 1, 1]
    assert [note.position for note in built.notes("near_miss")] == [(25, 0.8)]


def test_a_crossing_connects_only_with_a_fitting_or_a_vertex_that_counts():
    across = [(50, -10), (50, 10)]
    plain = Built(layer("pipes", MAIN, across), connections="vertices")
    assert plain.degrees() == [1] * 4 and plain.notes("crossing")[0].position == (50, 0)
    assert Built(layer("pipes", MAIN, across), layer("junctions", (50.2, 0.1))).degrees()[-1] == 4
    cornered = layer("pipes", [(0, 0), (50, 0), (100, 0)], [(50, -10), (50, 0), (50, 10)])
    assert len(Built(cornered).notes("shared_vertex")) == 1
    assert Built(cornered).degrees() == [1] * 4
    assert Built(cornered, connections="vertices").degrees() == [1, 1, 1, 1, 4]


def test_pipes_that_are_already_split_can_be_left_whole():
    built = Built(layer("pipes", MAIN, [(25, 40), (25, 0)]), connections="ends")
    assert built.degrees() == [1] * 4 and len(built.notes("touching")) == 1


def test_among_split_mains_a_rare_touch_connects_only_a_branch_that_needs_it():
    comb = [[(x, 0), (x + 10, 0)] for x in range(0, 1200, 10)]
    comb += [[(x, 0), (x, 50)] for x in range(10, 1200, 10)]
    pipes = layer("pipes", *comb, [(10, 50), (15, 0.1)], [(25, -40), (25, 0)])
    assert [note.position for note in Built(pipes).notes("touching")] == [(15, 0.1)]
    assert [note.position for note in Built(pipes).notes("split")] == [(25, 0)]
    assert len(Built(pipes, connections="tees").notes("split")) == 2


def test_a_branch_joins_the_nearer_of_two_mains():
    built = Built(layer("pipes", MAIN, [(-5, 0.4), (105, 0.4)], [(50, -9), (50, 0.1)]))
    assert [j.position for j in built.network.junctions.values() if j.position[0] == 50] == [
        (50, -9),
        (50, 0),
    ]


def test_short_pipes_rings_parts_and_lines_without_length():
    built = Built(
        layer(
            "pipes",
            MAIN,
            ([(100, 0), (100.2, 0)], {"id": "short"}),
            ([(100.2, 0), (150, 50), (200, 0), (100.2, 0)], {"id": "ring"}),
            ([[(0, 0), (0, 30)], [(0, 30), (0, 40)]], {"id": "two", "length": 80}),
            [(7, 7), (7, 7)],
            ([], {"id": "nowhere"}),
        )
    )
    pipes = built.network.pipes
    assert (pipes["short"].length, pipes["two"].length, pipes["two-2"].length) == (0.2, 60, 20)
    assert (pipes["ring"].start, pipes["ring"].end) == (pipes["ring-2"].end, pipes["ring-2"].start)
    assert len(pipes) == 6
    assert [len(built.notes(t)) for t in ("zero_length", "no_geometry", "multi_part")] == [1, 1, 1]


def test_two_points_with_a_short_pipe_between_them_stay_two():
    pipes = layer("pipes", MAIN, [(100.05, 0), (100.1, 0.3)], [(100.3, 0), (200, 0)])
    points = layer("junctions", ((100, 0), {"id": "A"}), ((100.3, 0), {"id": "B"}))
    short = Built(pipes, points).network.pipes["P2"]
    assert (short.start, short.end) == ("A", "B")


def test_a_row_of_ends_does_not_draw_together():
    built = Built(
        layer("pipes", *([(0.4 * n, 0), (50 * n, 500)] for n in range(20))), connections="ends"
    )
    assert max(built.degrees()) <= 3


def test_copies_are_left_out_but_parallel_mains_stay():
    copies = [MAIN, [(100, 0.1), (0, 0.1)], [(20, 0), (60, 0)]]
    built = Built(layer("pipes", *copies))
    assert sum(pipe.length for pipe in built.network.pipes.values()) == pytest.approx(100, abs=0.01)
    assert len(built.notes("duplicate")) == 2
    assert len(Built(layer("pipes", *copies[:2]), keep_duplicates=True).network.pipes) == 2
    parallel = Built(layer("pipes", MAIN, (MAIN, {"diameter": 200}), [(0, 0), (50, 9), (100, 0)]))
    assert len(parallel.network.pipes) == 3 and len(parallel.notes("overlap")) == 1


@pytest.mark.parametrize("drawn", [MAIN, MAIN[::-1]])
def test_pumps_and_valves_go_into_their_line_facing_away_from_the_source(drawn):
    pump = ((20, 0.2), {"flow": 36, "head": 30})
    built = Built(
        layer("pipes", drawn),
        SOURCE,
        layer("pumps", pump, pump, units={"flow": "m³/h"}),
        layer(
            "valves",
            ((20, 0), {"id": "gate", "kind": "Registro de gaveta"}),
            ((60, 0), {"id": "prv", "kind": "VRP", "setting": "2,5"}),
            ((80, 0), {"id": "check", "kind": "retenção"}),
            ((90, 0), {"kind": "Ventosa"}),
            ((90, 9), {"kind": "gate"}),
            units={"setting": "bar"},
        ),
    )
    network = built.network
    one, other = network.pumps.values()
    assert (one.start, one.end) == (other.start, other.end)
    assert network.curves[one.head_curve].points == [(10, 30)]
    gate, prv = network.valves["gate"], network.valves["prv"]
    assert len({gate.start, gate.end} & {one.start, one.end}) == 1 and gate.status == "OPEN"
    for link in (one, prv, network.pipes["check"]):
        assert built.x_of(link.start) < built.x_of(link.end)
    assert (prv.kind, prv.diameter, prv.setting) == ("PRV", 100, pytest.approx(25.5, abs=0.1))
    assert sum(p.length for p in network.pipes.values() if p.status == "OPEN") == pytest.approx(100)
    assert [len(built.notes(t)) for t in ("not_in_use", "off_network", "fault")] == [1, 1, 0]


def test_a_closed_valve_beside_a_tee_shuts_its_own_branch():
    valve = layer("valves", ((50, 0.3), {"status": "Fechado"}))
    built = Built(layer("pipes", MAIN, ([(50, 0), (50, 40)], {"id": "branch"})), valve)
    (valve,) = built.network.valves.values()
    assert (valve.status, valve.end) == ("CLOSED", built.network.pipes["branch"].start)
    assert "branch" in built.notes("which_pipe")[0].detail


def test_a_pump_drawn_over_a_main_has_no_bypass():
    built = Built(layer("pipes", MAIN), layer("pumps", ([(40, 0), (45, 0)], {"power": 5})))
    assert built.degrees() == [1, 1, 2, 2]


def test_a_regulating_valve_is_kept_off_its_reservoir():
    built = Built(
        layer("pipes", MAIN), SOURCE, layer("valves", ((0, 0), {"kind": "PRV", "setting": 9}))
    )
    assert len(built.notes("short_pipe")) == 1 and not built.notes("fault")


def test_points_on_one_node_keep_their_demands():
    points = [((100, 0), {"demand": 2}), ((100.1, 0), {"demand": 3}), ((0, 0), {"demand": 4})]
    built = Built(layer("pipes", MAIN), SOURCE, layer("junctions", *points))
    assert sum(d.base for j in built.network.junctions.values() for d in j.demands) == 9
    assert not built.notes("fault")


def test_the_same_import_twice_adds_nothing():
    layers = [
        layer("pipes", MAIN, [(50, 0.2), (50, 40)]),
        SOURCE,
        layer("tanks", (50, 40)),
        layer("pumps", ((20, 0), {"power": 5})),
        layer("valves", ((70, 0), {"id": "V", "kind": "PRV", "setting": 9})),
    ]
    again = Built(*layers, model=Built(*layers).network).addition
    assert (again.added, again.changed) == ([], [])


def test_a_new_branch_splits_a_pipe_of_the_model():
    model = Built(layer("pipes", (MAIN, {"id": "M", "length": 200})), SOURCE).network
    model.sections["REACTIONS"] = ["WALL M -0.5"]
    built = Built(layer("pipes", ([(25, 40), (25, 0.2)], {"id": "M"})), model=model)
    pipes = built.network.pipes
    (rest,) = built.addition.parents
    assert (pipes["M"].start, pipes["M"].length, pipes[rest].length) == ("R1", 50, 150)
    assert len(pipes) == 3 and len(built.notes("renamed")) == len(built.notes("first_part")) == 1


def test_cancel_stops_the_work():
    cancelled = threading.Event()
    progress = Progress(lambda percent: percent > 40 and cancelled.set(), cancelled)
    with pytest.raises(Stopped):
        build(blank_network(), [layer("pipes", MAIN)], Ground(), BuildOptions(), progress)


def test_the_index_agrees_with_brute_force():
    rng = random.Random(3)

    def point():
        return rng.uniform(0, 1000), rng.uniform(0, 1000)

    def turn(a, b, c):
        return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])

    lines = [[point(), point()] for _ in range(8)]
    lines += [[(x, y), (x + rng.uniform(-9, 9), y + 5)] for x, y in (point() for _ in range(150))]
    points, index = [point() for _ in range(100)], Segments(lines, (1, 1))
    dense = np.concatenate([np.linspace(*line, math.ceil(math.dist(*line) * 10)) for line in lines])
    nearest = [np.hypot(*(dense - place).T).min() for place in points]
    assert index.nearest(points, 1e9, Progress()).distance == pytest.approx(nearest, abs=0.06)
    assert {row[0] for row in index.within(points, 20)} == {
        n for n, d in enumerate(nearest) if d < 20
    }
    crossing = {
        (i, j)
        for i, (a, b) in enumerate(lines)
        for j, (c, d) in enumerate(lines)
        if i < j and turn(a, b, c) != turn(a, b, d) and turn(c, d, a) != turn(c, d, b)
    }
    assert sorted((i, j) for i, _, j, _ in index.crossings(Progress())) == sorted(crossing)
