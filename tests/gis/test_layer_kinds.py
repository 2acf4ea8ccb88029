"""Each entry of the tables of result layers and themes has every part, and the parts agree."""

from dataclasses import replace

import pytest
from qgis.core import QgsExpression, QgsFeatureRequest

from pump_planner.api import Limits, Study, example_network_path, load_network
from pump_planner.gis.result_layers.kinds import DEFAULT_THEME, LAYERS, THEMES, map_data
from pump_planner.operation.problem import Problem

# Their symbols say it all: a state, or that a limit is broken.
WITHOUT_UNIT, WITHOUT_LABEL = {"broken", "pumps", "valves"}, {"broken", "valves"}


@pytest.fixture(scope="module")
def problem(qgis_app):
    limits = Limits(min_pressure=60)  # so that some are broken
    return Problem(load_network(example_network_path()), Study(hours=2, limits=limits))


@pytest.fixture(scope="module")
def data(problem):
    return map_data(problem, replace(problem.baseline))  # a copy counts as a plan's outcome


def test_the_themes_show_every_layer_and_always_the_broken_limits():
    assert {role for theme in THEMES.values() for role in theme.layers} == set(LAYERS)
    assert {theme.layers[0] for theme in THEMES.values()} == {"broken"}
    assert not THEMES[DEFAULT_THEME].needs_plan


@pytest.mark.parametrize("table", [LAYERS, THEMES])
def test_each_has_a_title_of_its_own(table):
    assert len({entry.title() for entry in table.values()} - {""}) == len(table)


def test_todays_operation_is_not_compared_with_itself(problem):
    shown = map_data(problem, problem.baseline).tables
    assert set(LAYERS) - set(shown) == {"change", "pump_change"}


@pytest.mark.parametrize("role", LAYERS)
def test_a_layer_has_every_part(data, role):
    kind, table = LAYERS[role], data.tables[role]
    unit, names = kind.unit(data.units), [name for name, _, _ in table.columns]
    assert bool(unit) == (role not in WITHOUT_UNIT)
    assert bool(kind.label) == (role not in WITHOUT_LABEL)
    assert names[0] == "id"
    assert {name for name, _, caption in table.columns if not caption} <= {"frames", "values"}
    assert {len(feature.attributes()) for feature in table.features} == {len(names)}

    renderer = kind.style(data.clock, unit)
    legends = [item.label() for item in renderer.legendSymbolItems()]
    assert len(legends) > 1 and all(legends) and any(unit in legend for legend in legends)
    texts = [renderer.classAttribute(), *([kind.label(data.clock, unit)] if kind.label else [])]
    for expression in map(QgsExpression, texts):
        assert not expression.hasParserError()
        assert expression.referencedColumns() <= {*names, QgsFeatureRequest.ALL_ATTRIBUTES}
    assert kind.is_timed == any("@map_start_time" in text for text in texts)
