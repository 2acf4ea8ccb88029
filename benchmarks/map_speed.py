"""How long a step through time takes on the map, beside a redraw of the model's plain layers.

    python benchmarks/map_speed.py [NETWORK.inp]

A step brings the attribute tables to the new time and redraws the map from QGIS's cache of
layers, as the desktop does. Exits 1 if in any theme it takes over twice the processor time.
"""

from __future__ import annotations

import os
import statistics
import sys
import tempfile
import time
from pathlib import Path

from cases import REFERENCE, require_reference
from qgis.core import (
    QgsApplication,
    QgsDateTimeRange,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererCache,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from pump_planner.api import Study, load_network
from pump_planner.gis.model.geopackage import write_model
from pump_planner.gis.model.layers import ModelLayers
from pump_planner.gis.result_layers.kinds import MapData, map_data
from pump_planner.gis.result_layers.layers import result_layers, show_result, show_time, time_range
from pump_planner.operation.problem import Problem

MAX_RATIO = 2
THEMES = ("pressure", "head", "demand", "flow", "velocity", "headloss", "status", "worst")
TIMES_S = range(900, 86400, 3 * 3600)
MAP_PX = QSize(606, 568)  # between the Layers panel and ours, on a screen of 1366 x 768


def redraw(
    layers: list[QgsVectorLayer],
    extent: QgsRectangle,
    when: QgsDateTimeRange | None = None,
    cache: QgsMapRendererCache | None = None,
) -> None:
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setOutputSize(MAP_PX)
    settings.setExtent(extent)
    if when is not None:
        settings.setIsTemporal(True)
        settings.setTemporalRange(when)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.setCache(cache)
    job.start()
    job.waitForFinished()


def compare(plain: list[QgsVectorLayer], extent: QgsRectangle, data: MapData) -> list[float]:
    """The median seconds of a plain redraw and of a step. They take turns."""
    project, cache = QgsProject.instance(), QgsMapRendererCache()
    layers, seconds = project.layerTreeRoot().layerOrder(), []
    redraw(layers, extent, cache=cache)
    for time_s in TIMES_S:
        begin = time_range(data.clock).begin().addSecs(time_s)
        start = time.process_time()
        redraw(plain, extent)
        between = time.process_time()
        show_time(project, data, time_s)
        for layer in result_layers(project).values():
            if layer.temporalProperties().isActive():
                cache.invalidateCacheForLayer(layer)
        redraw(layers, extent, QgsDateTimeRange(begin, begin.addSecs(900)), cache)
        seconds.append((between - start, time.process_time() - between))
    return [statistics.median(side) for side in zip(*seconds)]


def measure(source: Path, folder: Path) -> float:
    network, project = load_network(source), QgsProject.instance()
    write_model(network, folder / "model.gpkg")
    model = ModelLayers(folder / "model.gpkg")
    plain, worst = project.layerTreeRoot().layerOrder(), 0.0
    problem = Problem(network, Study(check_step_s=0))
    data = map_data(problem, problem.baseline)
    print("theme      plain ms  step ms  ratio")
    for theme in THEMES:
        show_result(project, data, model.layer("junctions").crs(), theme, theme)
        plain_s, step_s = compare(plain, model.extent(), data)
        print(f"{theme:10} {1000 * plain_s:8.0f} {1000 * step_s:8.0f} {step_s / plain_s:6.2f}")
        worst = max(worst, step_s / plain_s)
    model.close()
    project.clear()
    return worst


def main() -> int:
    if not sys.argv[1:]:
        require_reference()
    source = Path(sys.argv[1]) if sys.argv[1:] else REFERENCE / "networks" / "large" / "net6.inp"
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    with tempfile.TemporaryDirectory() as folder:
        worst = measure(source, Path(folder))
    application.exitQgis()
    print(f"The slowest step takes {worst:.2f} times a plain redraw; at most {MAX_RATIO} passes.")
    return int(worst > MAX_RATIO)


if __name__ == "__main__":
    sys.exit(main())
