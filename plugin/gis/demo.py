"""Finds rules for the example town without a window, and leaves a QGIS project and pictures of it.

python -m pump_planner.gis.demo FOLDER
"""

from __future__ import annotations

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayerTreeModel,
    QgsLegendRenderer,
    QgsLegendSettings,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsReferencedRectangle,
    QgsRenderContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QImage, QPainter

from ..common.files import replacing
from ..errors import FileError, PumpPlannerError
from ..example import example_rules
from ..locale.translation import tr
from ..operation.plan import Plan
from ..reports.charts import png_bytes, schedule_figure, tank_figure
from ..reports.results import write_results
from ..reports.summary import plan_summary
from ..solvers.planning import find_plan
from ..study.study import SearchOptions
from .model.example_town import write_example
from .model.layers import ModelLayers
from .model.plan_store import PlanStore
from .result_layers.kinds import map_data
from .result_layers.layers import PROVIDER, result_layers, show_result

_LEGEND_PX, _MAP_PX, _CHART_PX, _HEIGHT_PX, _DPI = 290, 760, 600, 640, 100


def run_demo(folder: Path, search: SearchOptions) -> Plan:
    """Replaces what an earlier demo left in the folder."""
    project, path = QgsProject(), folder / "vila-serena.gpkg"
    write_example(path, overwrite=True, first=example_rules())
    model = ModelLayers(path, project)
    try:
        study = replace(example_rules(), search=search)
        plan = find_plan(model.network(), study)
        PlanStore(model.documents).put(study.name, plan)
        write_results(plan, folder)
        crs = model.layer("junctions").crs()
        title = tr("A usual day: {name}").format(name=study.name)
        show_result(project, map_data(plan.problem, plan.outcome), crs, title)
        for role, layer in result_layers(project).items():
            _keep_in_file(layer, folder / f"result-{role}.gpkg", project)
        extent = model.extent()
        extent.scale(1.12)
        project.setCrs(crs)
        project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, crs))
        _require_written(project.write(str(folder / "demo.qgz")), folder / "demo.qgz")
        _require_written(
            _picture(project, plan).save(str(folder / "demo.png")), folder / "demo.png"
        )
    finally:
        model.close()
        # Now: a project that is deleted after QGIS has exited crashes QGIS 3.40.
        sip.delete(project)
    return plan


def _keep_in_file(layer: QgsVectorLayer, path: Path, project: QgsProject) -> None:
    """So that the project shows its result also in a QGIS without the plugin."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    with replacing(path) as draft:
        error = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, str(draft), project.transformContext(), options
        )[0]
        _require_written(error == QgsVectorFileWriter.WriterError.NoError, path)
    layer.setDataSource(str(path), layer.name(), "ogr", layer.dataProvider().ProviderOptions())
    layer.setCustomProperty(PROVIDER, layer.providerType())


def _require_written(succeeded: bool, path: Path) -> None:
    if not succeeded:
        raise FileError(tr("Cannot write {path}.").format(path=path))


def _picture(project: QgsProject, plan: Plan) -> QImage:
    """The legend, the map and the charts side by side."""
    settings = QgsMapSettings()
    settings.setLayers(project.layerTreeRoot().layerOrder())
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(QSize(_MAP_PX, _HEIGHT_PX))
    settings.setOutputDpi(_DPI)
    settings.setExtent(project.viewSettings().defaultViewExtent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()

    image = QImage(_LEGEND_PX + _MAP_PX + _CHART_PX, _HEIGHT_PX, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    painter.drawImage(_LEGEND_PX, 0, job.renderedImage())
    top_px, width_in = 60, _CHART_PX / _DPI
    for figure in (
        schedule_figure(plan.problem, plan.outcome, plan.schedule, width_in),
        tank_figure(plan.problem, plan.outcome, width_in),
    ):
        chart = QImage.fromData(png_bytes(figure, _DPI))
        painter.drawImage(_LEGEND_PX + _MAP_PX, top_px, chart)
        top_px += chart.height() + 30
    context = QgsRenderContext.fromQPainter(painter)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    px_per_mm = 0.85 * _DPI / 25.4
    painter.scale(px_per_mm, px_per_mm)
    legend = QgsLayerTreeModel(project.layerTreeRoot())
    QgsLegendRenderer(legend, QgsLegendSettings()).drawLegend(context)
    painter.end()
    return image


def main() -> int:
    parser = argparse.ArgumentParser(description=tr("Optimise the example town."))
    parser.add_argument("folder", type=Path)
    parser.add_argument("--time-limit", type=float, default=15, metavar="SECONDS")
    parser.add_argument("--max-evaluations", type=int)
    arguments = parser.parse_args()
    application = QgsApplication([], False)
    application.initQgis()
    # Without a window the default font is only an alias, which QGIS would report as missing.
    application.setFont(QFont(QFontInfo(QFont()).family()))
    try:
        search = SearchOptions(
            time_limit_s=arguments.time_limit, max_evaluations=arguments.max_evaluations
        )
        print(tr("Optimising the example town…"), flush=True)
        plan = run_demo(arguments.folder.resolve(), search)
    except PumpPlannerError as error:
        print(error, file=sys.stderr)
        return 2
    finally:
        application.exitQgis()
    print("\n".join([*plan_summary(plan), *plan.notices]))
    message = tr("Open {project} in QGIS, or look at {picture}.")
    print(
        message.format(project=arguments.folder / "demo.qgz", picture=arguments.folder / "demo.png")
    )
    return 0 if plan.feasible else 1


if __name__ == "__main__":
    sys.exit(main())
