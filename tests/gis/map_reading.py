"""Reads result layers as QGIS does when it draws them."""

from qgis.core import (
    QgsDateTimeRange,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
)
from qgis.PyQt.QtCore import QSize

from pump_planner.gis.compat import plain
from pump_planner.gis.result_layers.layers import time_range


def settings_at(clock, time_s, layers=(), extent=None):
    settings = QgsMapSettings()
    if layers:
        settings.setLayers(layers)
        settings.setDestinationCrs(layers[0].crs())
        settings.setOutputSize(QSize(600, 560))
        settings.setOutputDpi(96)
        settings.setExtent(extent)
    if time_s is not None:
        start = time_range(clock).begin().addSecs(int(time_s))
        settings.setIsTemporal(True)
        settings.setTemporalRange(QgsDateTimeRange(start, start.addSecs(900)))
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    return settings


def evaluated(layer, expression, clock, time_s=None):
    """By element, as the map would at that time."""
    settings = settings_at(clock, time_s)
    context = QgsExpressionContext(settings.expressionContext())
    context.appendScope(QgsExpressionContextUtils.layerScope(layer))
    values, parsed = {}, QgsExpression(expression)
    for feature in layer.getFeatures():
        context.setFeature(feature)
        values[feature["id"]] = plain(parsed.evaluate(context))
        assert not parsed.hasEvalError(), parsed.evalErrorString()
    return values


def drawn(layers, extent, clock, time_s=None):
    """The picture, and the texts of its labels."""
    settings = settings_at(clock, time_s, layers, extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    placed = job.takeLabelingResults()
    labels = placed.labelsWithinRect(settings.visibleExtent()) if placed else []
    return job.renderedImage(), [label.labelText for label in labels]
