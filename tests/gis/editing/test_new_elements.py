"""Drawing into empty ground, and pasting from the utility's own layers."""

import pytest
from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from pump_planner.errors import NetworkError
from pump_planner.gis.editing.check import check_model
from pump_planner.gis.editing.feature_editor import geometry_of
from pump_planner.gis.model.geopackage import read_model

J6, FIELD, FARTHER = (333800, 7394000), (334000, 7394000), (334200, 7394000)


def test_a_pipe_into_empty_ground_makes_its_junction_in_one_step(iface, hand):
    before = hand.model.network()
    hand.draw("pipes", J6, FIELD)
    network = hand.model.network()
    junction = network.junctions[network.pipes["P9"].end]
    assert (junction.position, junction.elevation) == (FIELD, before.junctions["J6"].elevation)
    assert f"elevation of {junction.id} was guessed" in iface.messages()
    assert "P9 had no diameter" in iface.messages()
    assert junction.description == "Elevation guessed" and check_model(hand.model) == []
    hand.undo("pipes")
    assert hand.model.network() == before
    hand.redo("pipes")
    assert hand.model.layer("pipes").commitChanges()
    assert read_model(hand.model.path) == network
    hand.set("junctions", "elevation", **{junction.id: 31.0})
    assert hand.model.network().junctions[junction.id].description == ""


def test_a_pipe_that_ends_on_another_makes_a_tee(hand):
    hand.draw("pipes", (333200, 7393800), (333200, 7393998))
    network = hand.model.network()
    tee = network.junctions[network.pipes["P9"].end]
    assert (tee.position, tee.elevation) == ((333200, 7394000), 12.5)
    assert network.pipes["P1"].end == network.pipes["P10"].start == tee.id
    assert network.pipes["P9"].diameter == 200 and check_model(hand.model) == []


def test_a_tank_takes_the_place_of_a_junction_that_was_made(hand):
    hand.draw("pipes", J6, FIELD)
    drawn = hand.model.network()
    hand.draw("tanks", FIELD, id="new")
    network = hand.model.network()
    assert network.pipes["P9"].end == "new" and drawn.pipes["P9"].end not in network.junctions
    hand.undo("tanks")
    assert hand.model.network() == drawn


def paste(hand, kind, field, rows, crs="EPSG:31983", in_project=True):
    """As QGIS's Paste Features does: the fields of the same name, and defaults for the rest."""
    target = hand.model.layer(kind)
    shape = "LineString" if kind == "pipes" else "Point"
    source = QgsVectorLayer(f"{shape}?crs={crs}&field={field}", "mains", "memory")
    there, back = (
        QgsCoordinateTransform(a.crs(), b.crs(), QgsProject.instance())
        for a, b in ((target, source), (source, target))
    )
    for value, *points in rows:
        feature, geometry = QgsFeature(source.fields()), geometry_of(points)
        geometry.transform(there)
        feature.setGeometry(geometry)
        feature.setAttributes([value])
        source.dataProvider().addFeature(feature)
    if in_project:
        QgsProject.instance().addMapLayer(source)

    def add(layer):
        for feature in source.getFeatures():
            place, geometry = layer.fields().lookupField(field.split(":")[0]), feature.geometry()
            geometry.transform(back)
            values = {place: feature[0]} if place >= 0 else {}
            context = layer.createExpressionContext()
            layer.addFeature(QgsVectorLayerUtils.createFeature(layer, geometry, values, context))

    hand.edit(kind, add)


@pytest.mark.parametrize(
    ("field", "sizes", "crs", "expected"),
    [
        ("DIAM_IN:integer", (8, 12), "EPSG:31983", [203.2, 304.8]),
        ("diameter:double", (8.0, 12.0), "EPSG:4674", [203.2, 304.8]),
        ("DN:string", ("DN 150", '12"'), "EPSG:31983", [150, 304.8]),
        ("bitola:integer", (50, 75), "EPSG:3857", [50, 75]),
    ],
)
def test_pasted_mains_keep_their_diameters(iface, hand, field, sizes, crs, expected):
    before = hand.model.network()
    paste(hand, "pipes", field, [(sizes[0], J6, FIELD), (sizes[1], FIELD, FARTHER)], crs)
    pipes = hand.model.network().pipes
    assert [pipes["P9"].diameter, pipes["P10"].diameter][
        :: 1 if pipes["P9"].start == "J6" else -1
    ] == expected
    for told in ("taken from the field", "default value 130", "was guessed"):
        assert told in iface.messages()
    hand.undo("pipes")
    assert hand.model.network() == before


def test_a_typed_diameter_wins_over_the_traced_main(hand):
    paste(hand, "pipes", "DN:integer", [(50, J6, FIELD)])
    hand.undo("pipes")
    hand.draw("pipes", J6, FIELD, id="new", diameter=150.0)
    assert hand.model.network().pipes["new"].diameter == 150


def test_pasted_mains_of_unknown_size_stop_a_run(iface, hand):
    paste(hand, "pipes", "D:integer", [(8, J6, FIELD), (12, FIELD, FARTHER)], in_project=False)
    assert "These have no diameter" in iface.messages()
    with pytest.raises(NetworkError, match='"diameter" needs a number'):
        hand.model.network()


def test_pasted_junctions_keep_their_elevations_or_tell_of_the_guess(iface, hand):
    paste(hand, "junctions", "COTA:string", [("712,5", FIELD), (None, FARTHER)])
    by_place = {j.position: j for j in hand.model.network().junctions.values()}
    assert (by_place[FIELD].elevation, by_place[FIELD].description) == (712.5, "")
    assert f"elevation of {by_place[FARTHER].id} was guessed" in iface.messages()
