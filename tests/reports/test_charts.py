"""Charts fit their frames in every language, and classes fit their values."""

from dataclasses import replace

import numpy as np
import pytest

from pump_planner.api import Band, Meter, Study, Tariff, example_network_path, load_network
from pump_planner.locale.languages import use_language
from pump_planner.operation.problem import Problem
from pump_planner.reports.charts import day_figures, tank_figure
from pump_planner.reports.classes import SKEWED, class_captions, fitted_edges
from pump_planner.reports.subject import Subject


@pytest.mark.parametrize("language", ["pt_BR", "es"])
def test_no_title_or_legend_is_clipped_in_a_narrow_panel(language):
    use_language(language)
    long_name = "HORÁRIO DE PONTA DO MERCADO LIVRE, COM BANDEIRA VERMELHA"
    tariff = Tariff("t", (Band(long_name, 2, ("01:00-02:00",)), Band("Fora de ponta", 1)))
    study = Study(hours=3, meters=(Meter("m", tariff),))
    problem = Problem(load_network(example_network_path()), study)
    for figure in day_figures(Subject(problem, None), 2.9):
        drawn = figure.get_tightbbox(figure.canvas.get_renderer())
        width_in, height_in = figure.get_size_inches()
        assert drawn.x0 >= 0 and drawn.x1 <= width_in
        assert drawn.y0 >= -0.01 and drawn.y1 <= height_in


def test_a_tall_tanks_chart_spans_its_working_range():
    network = load_network(example_network_path())
    name, tank = next(iter(network.tanks.items()))
    raised = {key: getattr(tank, key) + 30 for key in ("min_level", "initial_level", "max_level")}
    network.tanks[name] = replace(tank, elevation=tank.elevation - 30, **raised)
    problem = Problem(network, Study(hours=3))
    heights = tank_figure(problem, problem.baseline).axes[0].lines[0].get_ydata()
    moved = np.ptp(problem.baseline.run.tank_level[:, 0]) / (tank.max_level - tank.min_level)
    assert np.ptp(heights) == pytest.approx(0.84 * moved) and moved > 0


@pytest.mark.parametrize("scale", [1e-3, 1, 1e4])
def test_classes_share_out_skewed_values_in_any_unit(scale):
    values = scale * np.random.default_rng(1).lognormal(0, 1.5, 2000)
    counts = np.bincount(np.digitize(values, fitted_edges(values, SKEWED)))
    assert len(counts) == 6 and counts.min() > 20 and counts.max() < 800


def test_classes_of_values_that_are_alike_or_missing():
    assert fitted_edges(np.full(9, 50.0)) == [50]
    assert len(fitted_edges(np.array([0, np.nan]))) == len(fitted_edges(np.array([]))) == 1
    assert class_captions([1500], "gpm") == ["\u2264 1,500 gpm", "> 1,500 gpm"]
