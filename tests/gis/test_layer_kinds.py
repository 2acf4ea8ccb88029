"""Each entry of the tables of result layers and themes has every part, and the parts agree."""

from dataclasses import replace

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFeatureRequest,
    QgsRenderContext,
)

from pump_planner.api import Limits, Study, example_network_path, load_network
from pump_planner.gis.result_layers.kinds import DEFAULT_THEME, LAYERS, TABLES, THEMES, map_data
from pump_planner.gis.result_layers.layers import look_of
from pump_planner.locale.languages import use_language
from pump_planner.operation.problem import Problem


@pytest.fixture(scope="module")
def problem(qgis_app):
    limits = Limits(min_pressure=60)  # so that some are broken
    return Problem(load_network(example_network_path()), Study(hours=2, limits=limits))


@pytest.fixture(scope="module")
def data(problem):
    return map_data(problem, replace(problem.baseline))  # a copy counts as a plan's outcome


def test_the_themes_show_every_layer_and_always_the_broken_limits():
    assert {role for theme in THEMES.values() for role in theme.layers} | {*TABLES} == set(LAYERS)
    assert {theme.layers[0] for theme in THEMES.values()} == {"broken"}
    assert not THEMES[DEFAULT_THEME].needs_plan


@pytest.mark.parametrize("table", [LAYERS, THEMES])
def test_each_has_a_title_of_its_own(table):
    assert len({entry.title() for entry in table.values()} - {""}) == len(table)


@pytest.mark.parametrize("language", ["en", "pt_BR", "es"])
def test_no_legend_is_too_long_for_the_layers_panel(data, language):
    use_language(language)
    for role, kind in LAYERS.items():
        room = 18 if kind.drawn else 20  # QGIS puts a clock beside a layer that follows the time
        assert max(len(kind.title()), len((kind.whole_title or kind.title)())) <= room, role
        renderer = kind.style(look_of(role, data, QgsCoordinateReferenceSystem()))
        assert all(len(item.label()) <= 24 for item in renderer.legendSymbolItems()), role


def test_todays_operation_is_not_compared_with_itself(problem):
    shown = map_data(problem, problem.baseline).tables
    assert set(LAYERS) - set(shown) == {"change", "pump_change"}


@pytest.mark.parametrize("role", LAYERS)
def test_a_layer_has_every_part(data, role):
    kind, table = LAYERS[role], data.tables[role]
    names = [column.name for column in table.columns] + ["values"]
    assert names[0] == "id" and len(set(names)) == len(names)
    assert {len(feature.attributes()) for feature in table.features} == {len(names)}

    look = look_of(role, data, QgsCoordinateReferenceSystem())
    renderer = kind.style(look)
    texts = renderer.usedAttributes(QgsRenderContext()) - {QgsFeatureRequest.ALL_ATTRIBUTES}
    used = set()
    for text in [*texts, *([kind.label(look).fieldName] if kind.label else [])]:
        expression = QgsExpression(f'"{text}"' if text in names else text)
        assert not expression.hasParserError()
        used |= expression.referencedColumns()
    assert used <= {*names, QgsFeatureRequest.ALL_ATTRIBUTES}
    assert bool(kind.drawn) == ("values" in used)
