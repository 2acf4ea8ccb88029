"""What the map draws, against stock EPANET and against the picture itself."""

from pathlib import Path

import numpy as np
import pytest
from analysis.stock_results import stock_results
from gis.map_reading import drawn, evaluated
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRectangle

from pump_planner.api import Study, example_network_path, load_network, read_plan
from pump_planner.gis.result_layers.frames import Clock, Timed
from pump_planner.gis.result_layers.kinds import map_data
from pump_planner.gis.result_layers.layers import (
    result_layers,
    show_result,
    show_time,
    table_layer,
)
from pump_planner.operation.problem import Problem

DATA = Path(__file__).parents[1] / "data"
NO_CRS = QgsCoordinateReferenceSystem()


def layers_of(data, theme, crs=NO_CRS):
    show_result(QgsProject.instance(), data, crs, "result", theme)
    return result_layers(QgsProject.instance())


def today(network):
    problem = Problem(network, Study(check_step_s=0))
    return problem, map_data(problem, problem.baseline)


def assert_stock(data, outcome):
    layout, network = outcome.run.layout, outcome.simulated
    stock = stock_results(network, data.clock.horizon_s // 3600)
    # The minute after the last step that EPANET inserted between two frames, if there is one.
    odd_s = max((t for t in stock["times_s"].tolist() if t % 900), default=8100)
    time_s = odd_s + -odd_s % 60
    for theme in ("pressure", "head", "demand", "flow", "velocity", "headloss", "status"):
        layer, is_link = layers_of(data, theme)[theme], theme not in ("pressure", "head", "demand")
        table = table_layer(QgsProject.instance(), data, NO_CRS, "links" if is_link else "nodes")
        if theme == "pressure":
            lowest = evaluated(layer, layer.renderer().classAttribute(), data.clock)
            all_day = stock[theme].min(axis=0)[: len(network.junctions)]
            assert list(lowest.values()) == pytest.approx(all_day, abs=1e-3)
        row = stock[theme][np.searchsorted(stock["times_s"], time_s, "right") - 1]
        expected = dict(zip(layout.link_ids if is_link else layout.node_ids, row.tolist()))
        shown = evaluated(layer, layer.renderer().classAttribute(), data.clock, time_s)
        show_time(QgsProject.instance(), data, time_s)
        cells = {feature["id"]: feature[theme] for feature in table.getFeatures()}
        if theme == "status":
            assert {n: code > 0 for n, code in shown.items()} == expected
            assert {n: word != "Closed" for n, word in cells.items()} == expected
            continue
        assert cells == pytest.approx(expected, abs=0.006)
        if theme == "headloss":
            expected = {n: 1000 * expected[n] / p.length for n, p in network.pipes.items()}
        names = network.junctions if not is_link else expected
        sizes = {n: abs(expected[n]) if is_link else expected[n] for n in names}
        assert {n: shown[n] for n in names} == pytest.approx(sizes, rel=1e-4, abs=1e-3)


@pytest.mark.parametrize("name", ["plan-format-1.json", "plan-format-2.json"])
def test_a_stored_plans_maps_and_tables_equal_stock_epanets(iface, name):
    plan = read_plan(DATA / name)
    assert_stock(map_data(plan.problem, plan.outcome), plan.outcome)


def test_ky4_equals_stock_epanet_and_its_pressures_fill_the_classes(iface, reference):
    problem, data = today(load_network(reference / "networks" / "utilities" / "ky4.inp"))
    assert_stock(data, problem.baseline)
    layer = layers_of(data, "pressure")["pressure"]
    shown = evaluated(layer, layer.renderer().classAttribute(), data.clock, 12 * 3600)
    classes = layer.renderer().ranges()
    counts = [sum(c.lowerValue() < v <= c.upperValue() for v in shown.values()) for c in classes]
    assert len(counts) == 6 and min(counts) > 0 and max(counts) < 0.4 * len(shown)
    assert all(c.upperValue() % 5 == 0 and c.label().endswith(" psi") for c in classes)

    for crs in (NO_CRS, QgsCoordinateReferenceSystem("EPSG:3089")):  # Kentucky's, in feet
        layer = layers_of(data, "pressure", crs)["pressure"]
        assert not drawn([layer], layer.extent(), data.clock)[1]
        x, y = problem.source.junctions["J-100"].position
        close = QgsRectangle(x - 1500, y - 1500, x + 1500, y + 1500)
        assert f"{shown['J-100']:.1f}" in drawn([layer], close, data.clock, 12 * 3600)[1]


def test_a_station_shows_as_running_while_any_of_its_pumps_runs(iface):
    network = load_network(example_network_path())
    for name in ("Main1", "Main2", "Main3"):
        network.pumps[name].vertices = []
    problem, data = today(network)
    run, layer = problem.baseline.run, layers_of(data, "pressure")["pumps"]
    station = next(f for f in layer.getFeatures() if f["id"] == "Main1, Main2, Main3")
    around = station.geometry().buffer(2000, 1).boundingBox()
    counts = {t: int(run.pump_on[run.row_at(t), :3].sum()) for t in range(0, 86400, 3600)}
    assert {1, 2} & set(counts.values())
    running = layer.renderer().categories()[0]  # it owns what follows
    text = running.symbol().symbolLayer(1).dataDefinedProperties()
    expression = text.property(text.propertyKeys().pop()).expressionString()
    for count, time_s in {count: time_s for time_s, count in counts.items()}.items():
        assert evaluated(layer, expression, data.clock, time_s)[station["id"]] == f"{count}/3"
        colour = drawn([layer], around, data.clock, time_s)[0].pixelColor(300, 272)
        assert (colour.red() < 100) == (count > 0)


def test_a_pumps_dial_and_label_give_its_hours(iface):
    network = load_network(example_network_path())
    network.sections["RULES"] = []
    network.sections["CONTROLS"] = [
        f" LINK Booster {state} AT TIME {hour}"
        for state, hour in (("CLOSED", 0), ("OPEN", 6), ("CLOSED", 12))
    ]
    _, data = today(network)
    layer = layers_of(data, "schedule")["schedule"]
    booster = next(f for f in layer.getFeatures() if f["id"] == "Booster")
    picture, labels = drawn([layer], booster.geometry().buffer(50, 1).boundingBox(), data.clock)
    assert labels == ["Booster: 06:00\u201312:00"]
    quarters = [(305, 275), (305, 285), (295, 285), (295, 275)]  # clockwise from midnight
    assert [picture.pixelColor(*at).red() < 100 for at in quarters] == [False, True, False, False]


def test_any_value_survives_packing_and_none_is_shown_after_a_run_that_ended_early():
    clock = Clock(None, 7200)
    values = np.array([[-3.2e7, 1234.5678, 0.0], [9.9999999, 2.5e-5, np.nan]])
    timed = Timed.of(clock, np.array([0, 3600]), values, values[0])
    texts, places = timed.packed()

    def at(minute):
        place = int(places[6 * (minute + 1) :][:6]) - 1
        return [float(text[place:][:10].strip() or "nan") for text in texts]

    np.testing.assert_allclose([at(59), at(60)], values, rtol=1e-5)
    assert np.isnan(at(61)).all() and np.isnan(timed.at(3660)).all()
