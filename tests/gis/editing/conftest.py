import pytest
from qgis.core import QgsRectangle, QgsVectorLayerUtils

from pump_planner.gis.editing import EditingTools
from pump_planner.gis.editing.feature_editor import geometry_of


class Hand:
    """Edits the way that QGIS's tools do: on one layer, inside one edit command."""

    def __init__(self, iface, model):
        self.model, self.tools = model, EditingTools(iface, model)

    def feature(self, kind, name):
        return next(f for f in self.model.layer(kind).getFeatures() if f["id"] == name)

    def edit(self, kind, change):
        layer = self.model.layer(kind)
        layer.startEditing()
        layer.beginEditCommand("edit")
        change(layer)
        layer.endEditCommand()

    def draw(self, kind, *points, **values):
        def add(layer):
            given = {layer.fields().indexOf(column): value for column, value in values.items()}
            context = layer.createExpressionContext()
            shape = geometry_of(points)
            layer.addFeature(QgsVectorLayerUtils.createFeature(layer, shape, given, context))

        self.edit(kind, add)

    def move(self, kind, name, *points):
        fid = self.feature(kind, name).id()
        self.edit(kind, lambda layer: layer.changeGeometry(fid, geometry_of(points)))

    def set(self, kind, column, **by_id):
        fids = {self.feature(kind, name).id(): value for name, value in by_id.items()}
        place = self.model.layer(kind).fields().indexOf(column)
        self.edit(kind, lambda x: [x.changeAttributeValue(f, place, v) for f, v in fids.items()])

    def delete(self, kind, name):
        self.edit(kind, lambda layer: layer.deleteFeature(self.feature(kind, name).id()))

    def undo(self, kind):
        self.model.layer(kind).undoStack().undo()

    def redo(self, kind):
        self.model.layer(kind).undoStack().redo()

    def trigger(self, name):
        next(action for action in self.tools.actions() if action.objectName() == name).trigger()


@pytest.fixture
def hand_on(iface):
    hands = []

    def take(model):
        hands.append(Hand(iface, model))
        return hands[-1]

    yield take
    for hand in hands:
        hand.tools.close()


@pytest.fixture
def hand(iface, hand_on, sample_model):
    """On the sample, seen at about a metre to the pixel."""
    canvas = iface.mapCanvas()
    canvas.setDestinationCrs(sample_model.layer("pipes").crs())
    size = canvas.mapSettings().outputSize()
    canvas.setExtent(QgsRectangle(333000, 7394000, 333000 + size.width(), 7394000 + size.height()))
    return hand_on(sample_model)
