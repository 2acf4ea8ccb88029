"""Symbols that follow the map's scale stay small in the Layers panel."""

from qgis.core import QgsLayerTree, QgsLayerTreeModel, QgsMarkerSymbol, QgsVectorLayer

from pump_planner.gis.model.spread import Sizes, Spread
from pump_planner.gis.result_layers.styles import categories


def test_a_dot_for_long_pipes_is_small_in_the_legend(qgis_app):
    layer = QgsVectorLayer("Point?crs=EPSG:31982&field=class:int", "dots", "memory")
    size = Sizes(Spread(pipe=200, side=3000), layer.crs()).marker(0.5, 1.2, 3)
    layer.setRenderer(categories("class", [(0, "low", QgsMarkerSymbol.createSimple(size))]))
    root = QgsLayerTree()
    model = QgsLayerTreeModel(root)
    model.setLegendMapViewData(5, 96, 18_000)
    (entry,) = model.layerLegendNodes(root.addLayer(layer))
    assert entry.minimumIconSize().width() <= 24
