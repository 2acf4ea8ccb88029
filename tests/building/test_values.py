import pytest
from building.drawing import Built, layer

from pump_planner.building.cells import diameter_of
from pump_planner.building.roles import ROLES, likely_diameter_unit, likely_field
from pump_planner.errors import NetworkError
from pump_planner.network.blank import blank_network


def row_of_pipes(*cells, **more):
    return layer(
        "pipes", *(([(n * 100, 0), (n * 100 + 100, 0)], c) for n, c in enumerate(cells)), **more
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("DN 150", (150, "mm")),
        ("DN150 PN10", (150, "mm")),
        ("PEAD PE100 DE 63", (63, "mm")),
        ("Ø 75", (75, "")),
        ("PVC classe 15 50mm", (50, "mm")),
        ("0,15 m", (0.15, "m")),
        ('8"', (8, "in")),
        ("12-inch", (12, "in")),
        ("PVC-110", (110, "")),
        ("2 pol.", (2, "in")),
        ('1 1/2"', (1.5, "in")),
        ("1½", (1.5, "in")),
        ("3/4", (0.75, "in")),
        ("DN 1 200", (1200, "mm")),
        ("1.5E+02", (150, "")),
        ("97,8", (97.8, "")),
    ],
)
def test_a_diameter_is_read_from_text(text, expected):
    assert diameter_of(text) == expected


@pytest.mark.parametrize(
    "text", ["", "unknown", "150 x 100", "2x DN 300", "1.200", "100/150", "DN 100/150"]
)
def test_a_doubtful_diameter_is_not_read(text):
    with pytest.raises(ValueError):
        diameter_of(text)


def test_fields_and_units_are_proposed():
    names = ["OBJECTID", "Diâmetro", "ANO_INST", "MATERIAL", "Shape_Leng"]
    proposed = {
        role: likely_field(ROLES["pipes"][role], names) for role in ("diameter", "year", "length")
    }
    assert proposed == {"diameter": "Diâmetro", "year": "ANO_INST", "length": ""}
    sizes = ([6, 8, 12], [50, 75, 100], [0.1, 0.15], [20, 25, 32], ["DN 50"])
    assert list(map(likely_diameter_unit, sizes)) == ["in", "mm", "m", "mm", ""]


def test_units_are_converted_and_every_stand_in_is_listed():
    sizes = [8, "DN 150", None, "?", 0, 900]
    pipes = row_of_pipes(*({"diameter": d, "length": "492,13"} for d in sizes), defaults={})
    pipes.units = {"diameter": "in", "length": "ft"}
    built = Built(pipes)
    assert [p.diameter for p in built.network.pipes.values()] == [
        203.2,
        150,
        203.2,
        203.2,
        203.2,
        22860,
    ]
    assert built.network.pipes["P1"].length == pytest.approx(150, abs=0.01)
    told = [n.position[0] for n in built.notes("missing_value") if n.detail.startswith("Diameter")]
    assert told == [250, 350, 450] and built.notes("odd_value")[0].position == (550, 0)
    with pytest.raises(NetworkError, match="No pipe of pipes has a diameter"):
        Built(row_of_pipes({"diameter": None}, defaults={}))


def test_roughness_follows_material_and_age():
    pipes = row_of_pipes(
        {"material": "FºFº", "year": "12/03/2000"},
        {"material": "Ferro fundido dúctil", "year": 2025.0},
        {"material": "PVC DEFoFo", "year": 1950},
        {"material": "pvc", "year": 2015},
        {"material": "PVC", "roughness": 99},
        {"material": "bamboo"},
        {"material": "CI", "year": 1900},
    )
    built = Built(pipes, year=2025, roughness=[("PVC", 0, 150), ("PVC", 20, 140)])
    assert [p.roughness for p in built.network.pipes.values()] == [
        102.5,
        135,
        135,
        145,
        99,
        130,
        102.5,
    ]
    assert [n.position[0] for n in built.notes("missing_value")] == [550, 650]
    darcy = Built(pipes, model=blank_network("GPM", "D-W"), year=2025)
    assert darcy.network.pipes["P2"].roughness == pytest.approx(0.1 / 0.3048, abs=1e-3)


def test_ids_are_made_legal_and_unique_and_given_ones_come_first():
    ids = [None, "P1", 12.0, "12", 'Rua A; 6"', "ç" * 40, "ç" * 40, "[x]"]
    built = Built(row_of_pipes(*({"id": name} for name in ids)))
    expected = ["P2", "P1", "12", "12-2", "Rua_A_6_", "ç" * 15, "ç" * 14 + "-2", "_x]"]
    assert list(built.network.pipes) == expected and len(built.notes("renamed")) == 5


def test_a_number_that_reads_two_ways_follows_its_table_or_is_refused():
    mixed = Built(row_of_pipes({"length": "1.200", "diameter": "97,8"}))
    assert mixed.network.pipes["P1"].length == 1200
    with pytest.raises(NetworkError, match=r'"length" of pipes .* "1\.200"'):
        Built(row_of_pipes({"length": "1.200"}))


def test_statuses():
    words = ["Aberta", "FECHADO", "Abandonada", "check valve", "7"]
    built = Built(row_of_pipes(*({"status": word} for word in words)))
    assert [p.status for p in built.network.pipes.values()] == ["OPEN", "CLOSED", "CV", "OPEN"]
    assert len(built.notes("not_in_use")) == 1
    assert any('"7"' in note.detail for note in built.notes("missing_value"))


def test_an_elevation_comes_from_the_field_the_raster_or_the_neighbours():
    points = layer("junctions", ((0, 0), {"elevation": 10}), ((400, 0), {"elevation": -9999}))
    raster = {0: 99, 100: -32768, 300: 40}
    built = Built(row_of_pipes({}, {}, {}, {}), points, raster=lambda point: raster.get(point[0]))
    levels = sorted((j.position[0], j.elevation) for j in built.network.junctions.values())
    assert [level for _, level in levels] == [10, 20, 30, 40, 40]
    assert sorted(note.position[0] for note in built.notes("interpolated")) == [100, 200, 400]
    assert len(Built(row_of_pipes({})).notes("no_elevation")) == 2
    ends = Built(row_of_pipes({"start_elevation": 5, "end_elevation": "7,5"}))
    assert [j.elevation for j in ends.network.junctions.values()] == [5, 7.5]


def test_what_keeps_the_model_from_running_is_listed():
    pipes = layer("pipes", [(0, 0), (100, 0)], [(0, 50), (100, 50)])
    built = Built(pipes, layer("reservoirs", (0, 0)), layer("pumps", (50, 0)))
    faults = " ".join(note.detail for note in built.notes("fault"))
    assert "cut off" in faults and "needs a head curve" in faults
