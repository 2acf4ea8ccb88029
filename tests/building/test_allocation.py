import random
from dataclasses import replace

import pytest
from building.drawing import Built, layer

from pump_planner.building.allocation import allocate
from pump_planner.building.options import METHODS, AllocationOptions
from pump_planner.building.progress import Progress
from pump_planner.building.sources import Ground
from pump_planner.errors import NetworkError
from pump_planner.network.model import Pattern


@pytest.fixture
def street():
    """R at 0, then A at 100, B at 200 and C at 500; and a trunk main from A to D beside them."""
    places = {"A": (100, 0), "B": (200, 0), "C": (500, 0), "D": (500, 30)}
    trunk = ([(100, 0), (100, 30), (500, 30)], {"diameter": 600})
    network = Built(
        layer("pipes", [(0, 0), (500, 0)], trunk),
        layer("junctions", *((place, {"id": name}) for name, place in places.items())),
        layer("reservoirs", (0, 0)),
    ).network
    network.patterns["day"] = Pattern("day", [0.25, 0.75])
    return network


def run(network, source, **options):
    result = allocate(network, source, Ground(), AllocationOptions(**options), Progress())
    return result, {name: sum(d.base for d in found) for name, found in result.demands.items()}


def meters(*rows, **more):
    return layer("customers", *((place, {"consumption": flow}) for place, flow in rows), **more)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, {"A": 8 + 2, "D": 0, "B": 0}),
        ({"max_diameter_mm": 300}, {"A": 6 + 2, "B": 2}),
        ({"max_diameter_mm": 300, "method": "pipe_end"}, {"A": 10}),
        ({"method": "junction"}, {"A": 10}),
    ],
)
def test_each_method_by_hand(street, options, expected):
    if not options:  # the trunk is nearer: 55 m along its 430 m
        expected = {"A": 2 + 8 * 375 / 430, "D": 8 * 55 / 430}
    assert run(street, meters(((125, 25), 8), ((10, -5), 2)), **options)[1] == pytest.approx(
        expected
    )


@pytest.mark.parametrize("method", METHODS)
def test_totals_are_conserved_and_those_left_out_are_listed(street, method):
    rng = random.Random(1)
    rows = [((rng.uniform(0, 500), rng.uniform(-300, 0)), rng.uniform(0, 40)) for _ in range(300)]
    source = meters(*rows, ((1, 1), None), ((1, 1), -3), ([], 5), units={"consumption": "m³/d"})
    result, by_node = run(street, source, method=method, losses_pct=40)
    served = sum(result.by_category.values())
    assert served + result.left_out == pytest.approx((sum(flow for _, flow in rows) + 5) / 86.4)
    assert sum(by_node.values()) == pytest.approx(served / 0.6)
    left_out = [note for note in result.notes if note.topic != "odd_value"]
    assert len(left_out) == result.left_out_count
    if method != "junction":
        far = {note.position for note in left_out if note.topic == "too_far"}
        assert far == {place for place, _ in rows if place[1] < -100}


def test_categories_patterns_and_losses(street):
    rows = [("Residencial", "1,5"), ("RESIDENCIAL ", "0,5"), ("Indústria", "4")]
    source = layer("customers", *(((200, -1), {"category": c, "consumption": q}) for c, q in rows))
    options = {"patterns": {"residencial": "day"}, "losses_pct": 25, "max_diameter_mm": 100}
    result, _ = run(street, source, **options)
    assert [(d.base, d.pattern, d.category.split()[0]) for d in result.demands["B"]] == [
        (2, "day", "Residencial"),
        (4, "", "Indústria"),
        (2 * 200 / 500, "constant", "Losses"),
    ]
    assert [(note.topic, note.subject) for note in result.notes] == [
        ("pattern_mean", "Residencial")
    ]
    scaled, _ = run(street, source, keep_mean=True, losses_by_length=False, **options)
    assert [d.base for d in scaled.demands["B"]] == [4, 4, 2] and not scaled.notes
    with pytest.raises(NetworkError, match='no pattern "dya"'):
        run(street, source, pattern="dya")


def test_an_area_shares_its_people_by_area(street):
    def box(left, right, bottom=-40, top=0):
        return [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]

    def areas(*rows):
        source = layer("customers", *((rings, {"population": count}) for rings, count in rows))
        return replace(source, is_areas=True)

    options = {"litres_a_person_day": 86.4, "max_diameter_mm": 100}
    # 4,000 m² beside A to B, and 8,000 m² around a hole beside B to C.
    holed = areas(([box(100, 200), box(200, 500), box(250, 450, -30, -10)], 12_000))
    assert run(street, holed, **options)[1] == pytest.approx({"A": 2, "B": 6, "C": 4}, rel=0.01)
    result, by_node = run(
        street, areas((box(200, 500, -400), 1000), (box(0, 9, 900, 909), 7)), **options
    )
    assert (sum(by_node.values()), result.left_out) == pytest.approx((1, 0.007))
    assert [note.topic for note in result.notes] == ["partly_far", "too_far"]


def test_a_layer_that_lies_elsewhere_is_refused(street):
    with pytest.raises(NetworkError, match="No customer lies within"):
        run(street, meters(((5e5, 7e6), 1)))
