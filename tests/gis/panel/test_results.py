from dataclasses import replace

import numpy as np
import pytest
from gis.map_reading import evaluated
from qgis.core import (
    QgsProject,
)

from pump_planner.example import example_studies
from pump_planner.gis.result_layers.features import ABOVE, BELOW, UNLIMITED
from pump_planner.gis.result_layers.layers import result_layers
from pump_planner.hydraulics.loading import load_network
from pump_planner.operation.problem import simulate
from pump_planner.reports import wording
from pump_planner.reports.charts import png_bytes, schedule_figure, tank_figure
from pump_planner.study.study import Limits
from pump_planner.tariffs.tariff import Band, Meter, Tariff


def test_junctions_are_classed_against_their_own_limits_at_each_time(planner):
    own = {"L1": Limits(min_pressure=90), "L2": Limits(max_pressure=11)}
    planner.session.change_study(node_limits=own, start_clock="22:00")
    result = planner.simulate()
    planner.session.view.set_theme("worst")
    layer, run = result_layers(QgsProject.instance())["worst"], result.outcome.run
    for time_s in (None, 0, 3 * 3600, 20 * 3600):
        pressure = run.pressure.min(axis=0) if time_s is None else run.pressure[run.row_at(time_s)]
        classes = evaluated(layer, layer.renderer().classAttribute(), result.map_data.clock, time_s)
        odd = [classes.pop(name) for name in ("L1", "L2", "S1")]
        assert odd == [BELOW, ABOVE, UNLIMITED]
        for name, code in classes.items():
            margin = pressure[run.layout.node_column[name]] - 10
            assert code in (UNLIMITED, np.digitize(margin, (5, 15, 30)))


def test_a_limit_that_no_schedule_keeps_is_listed_mapped_and_can_be_eased(planner, brazil):
    planner.session.change_study(node_limits={"L1": Limits(min_pressure=500, max_pressure=600)})
    planner.run()
    page = planner.panel.result_page
    broken = page.tabs.broken
    assert (
        page.verdict.text().startswith("No plan was found") and "Saves" not in page.verdict.text()
    )
    assert page.tabs.currentWidget() is page.tabs.diagnosis
    page.tabs.setCurrentWidget(broken)
    assert "This is infeasible for any schedule" in broken.list.item(0).text()
    assert (
        f"{planner.session.result.outcome.violations[0].value:.2f}".replace(".", ",")
        in broken.list.item(0).text()
    )
    mapped = next(result_layers(QgsProject.instance())["broken"].getFeatures())
    assert (mapped["id"], mapped["unmendable"]) == ("L1", 1)
    assert mapped.geometry().equals(planner.feature("junctions", "L1").geometry())
    broken.infeasible_button.click()
    assert planner.session.study.node_limits == {"L1": Limits(500, 600, no_worse_than_today=True)}
    assert planner.run().outcome.feasible
    assert "broken" not in result_layers(QgsProject.instance())


def test_the_bill_adds_up_by_meter_band_and_charge(planner):
    planner.session.set_study(example_studies()["2-speeds"])
    result = planner.run(3)
    tables = wording.bill_tables(result.subject)
    bills = {
        meter: {label: float(cell.replace(",", "")) for label, _, cell in table.rows}
        for meter, table in tables.items()
    }
    booster = bills["Booster station"]
    assert set(booster) >= {
        "Energy, peak",
        "Demand charge, off-peak",
        "Taxes",
        "Energy, peak (kWh)",
    }
    assert booster["Load factor"] == pytest.approx(result.outcome.meters[1].load_factor, abs=0.005)
    total = sum(bill["Total cost"] for bill in bills.values())
    assert total == pytest.approx(result.outcome.cost, abs=0.011)
    figures = {row[0]: row[2] for row in wording.figure_rows(result.subject).rows}
    assert figures["kWh per m³ pumped"] == f"{result.outcome.kwh_per_m3:.3f}"


@pytest.mark.slow
def test_the_export_gives_the_reported_cost_and_replaces_nothing(planner, tmp_path):
    plan = planner.run(40).plan
    as_inp, as_folder = planner.panel.result_page.export_button.menu().actions()[:2]
    planner.will_choose(tmp_path / "plano")
    as_inp.trigger()
    assert simulate(load_network(tmp_path / "plano.inp")).cost == pytest.approx(plan.cost)
    (tmp_path / "out").mkdir()
    for _ in range(2):
        planner.will_choose(tmp_path / "out")
        as_folder.trigger()
    assert len(list(tmp_path.glob("out/*/schedule.csv"))) == 2


def test_charts_take_names_as_text_and_put_the_peak_at_its_clock_time(planner):
    bands = (Band(r"_R$ \frac $", 2, ("18:00-21:00",)), Band("rest", 1))
    meters = (Meter("m", Tariff("t", bands)),)
    planner.session.set_study(replace(planner.session.study, meters=meters, start_clock="06:00"))
    result = planner.simulate()
    figure = schedule_figure(result.problem, result.outcome)
    assert png_bytes(figure).startswith(b"\x89PNG")
    assert any("frac" in text.get_text() for text in figure.legends[0].get_texts())
    axes = figure.axes[0]
    ticks = {label.get_text(): at for at, label in zip(axes.get_xticks(), axes.get_xticklabels())}
    assert axes.collections[0].get_paths()[1].vertices[0, 0] == ticks["18:00"] == 12
    assert len(tank_figure(result.problem, result.outcome).axes[0].lines) == 3
