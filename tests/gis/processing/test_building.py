import shutil

import numpy as np
import pytest
from gis.building.utility import export, pressures, write_layer
from osgeo import gdal, osr
from qgis.core import QgsVectorLayer, edit

from pump_planner.building.roles import UNITS
from pump_planner.example import example_network_path
from pump_planner.gis.model.geopackage import read_model, write_model
from pump_planner.gis.model.layers import ModelLayers
from pump_planner.network.reader import read_inp
from pump_planner.network.writer import format_inp, write_inp

INCHES, FEET = list(UNITS["diameter"]).index("in"), 1
M3_A_MONTH = list(UNITS["flow"]).index("m³/month")


def rebuilt(toolbox, source, folder, epsg, jitter):
    network = read_inp(source)
    layers = export(network, folder, epsg, jitter)
    outputs = toolbox.run("build", **layers, TEMPLATE=source, OUTPUT=folder / "m.gpkg")
    assert outputs["ERROR_COUNT"] == 0, toolbox.feedback.textLog()
    before, after = pressures(network), pressures(read_model(folder / "m.gpkg"))
    assert before.keys() == after.keys()
    return max(abs(before[key] - after[key]) for key in before)


def test_the_example_town_built_again_has_the_same_pressures(toolbox, tmp_path):
    assert rebuilt(toolbox, example_network_path(), tmp_path, 31982, 0.15) < 0.001


def test_ky4_built_again_has_the_same_pressures(toolbox, reference, tmp_path):
    ky4 = reference / "networks" / "utilities" / "ky4.inp"
    assert rebuilt(toolbox, ky4, tmp_path, 3089, 0.5) < 0.001  # psi; the jitter is in feet


def test_degrees_feet_and_a_raster_with_a_hole(toolbox, tmp_path):
    """On the equator 0.001 degree is 111.32 m, and so it is in EPSG:3857."""
    rows = [
        ("MULTILINESTRING ((10 0, 10.001 0), (10.001 0, 10.002 0))", {"D": 8.0}),
        ("MULTILINESTRING ((10.002003 0, 10.003 0))", {"D": 12.0}),
        ("MULTILINESTRING ((10 0, 10 0))", {"D": None}),
    ]
    source = [("POINT (1113194.9 0.2)", {"H": "328,0840"})]
    raster = gdal.GetDriverByName("GTiff").Create(
        str(tmp_path / "dem.tif"), 4, 1, 1, gdal.GDT_Float32
    )
    raster.SetGeoTransform((1113194.9 - 55, 111.32, 0, 50, 0, -100))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(3857)
    raster.SetProjection(crs.ExportToWkt())
    raster.GetRasterBand(1).WriteArray(np.array([[0, 100, 7, 300]]))
    raster.GetRasterBand(1).SetNoDataValue(7)
    del raster
    outputs = toolbox.run(
        "build",
        PIPES=write_layer(tmp_path / "mains.gpkg", 4326, rows),
        PIPES_DIAMETER="d",
        PIPES_DIAMETER_UNIT=INCHES,
        RESERVOIRS=write_layer(tmp_path / "well.shp", 3857, source),
        RESERVOIRS_HEAD="H",
        RESERVOIRS_HEAD_UNIT=FEET,
        RASTER=tmp_path / "dem.tif",
        RASTER_UNIT=FEET,
        OUTPUT=tmp_path / "m.gpkg",
        NOTES="memory:",
    )
    network = read_model(tmp_path / "m.gpkg")
    assert [p.diameter for p in network.pipes.values()] == [203.2, 203.2, 304.8]
    assert [p.length for p in network.pipes.values()] == pytest.approx([111.32] * 3, abs=0.2)
    assert [j.elevation for j in network.junctions.values()] == pytest.approx(
        [30.48, 60.96, 91.44], abs=0.1
    )
    assert network.reservoirs["R1"].head == pytest.approx(100)
    notes = {note["topic"]: note for note in toolbox.layer(outputs["NOTES"]).getFeatures()}
    assert {"interpolated", "zero_length", "snapped", "multi_part"} <= notes.keys()
    assert notes["interpolated"].geometry().asPoint().x() == pytest.approx(10.002, abs=1e-5)


@pytest.mark.parametrize(
    ("epsg", "wkt", "more", "told"),
    [
        (None, "LINESTRING (-46.6 -23.5, -46.61 -23.5)", {}, "seems to be in degrees"),
        (4326, "LINESTRING (333000 7394000, 333100 7394000)", {}, "do not fit"),
        (
            31983,
            "LINESTRING (333000 7394000, 333100 7394000)",
            {"PIPES_DIAMETER": "DM"},
            "no field",
        ),
        (
            31983,
            "LINESTRING (333000 7394000, 333100 7394000)",
            {"ROUGHNESS": ["PVC", 0]},
            "3 values",
        ),
    ],
)
def test_bad_input_is_refused_and_leaves_no_file(toolbox, tmp_path, epsg, wkt, more, told):
    pipes = write_layer(tmp_path / "mains.shp", epsg, [(wkt, {"DN": 100})])
    given = {"PIPES": pipes, "PIPES_DIAMETER": "DN", "OUTPUT": tmp_path / "m.gpkg", **more}
    assert told in toolbox.refusal("build", **given)
    assert not (tmp_path / "m.gpkg").exists()


def test_the_utilitys_own_geopackage_is_never_replaced(toolbox, tmp_path):
    own = write_layer(tmp_path / "own.gpkg", 31983, [("LINESTRING (0 0, 9 9)", {"DN": 100})])
    told = toolbox.refusal("build", PIPES=own, PIPES_DIAMETER="DN", OUTPUT=own, OVERWRITE=True)
    assert "is no model" in told


@pytest.fixture
def vila(_sample_geopackage, tmp_path):
    return shutil.copy(_sample_geopackage, tmp_path / "vila.gpkg")


def branch(folder):
    rows = [("LINESTRING (333200 7393900, 333200 7394000.2)", {"DN": "DN 75", "ID": "P2"})]
    layer = write_layer(folder / "branch.shp", 31983, rows)
    return {"PIPES": layer, "PIPES_DIAMETER": "DN", "PIPES_ID": "ID"}


def change(path, kind, name, **values):
    layer = QgsVectorLayer(f"{path}|layername={kind}")
    with edit(layer):
        feature = next(f for f in layer.getFeatures() if f["id"] == name)
        for column, value in values.items():
            feature[column] = value
        layer.updateFeature(feature)


def test_an_addition_loses_nothing_and_is_undone(toolbox, vila, tmp_path):
    source = gdal.OpenEx(str(vila), gdal.OF_VECTOR | gdal.OF_UPDATE)
    source.ExecuteSQL("ALTER TABLE pipes ADD COLUMN street TEXT")
    del source
    change(vila, "pipes", "P1", street="Rua A")
    before, model = read_model(vila), ModelLayers(vila)
    toolbox.run("build", INPUT=vila, **branch(tmp_path))
    after = model.network()
    assert model.layer("pipes").featureCount() == len(before.pipes) + 2
    assert after.pipes["P1"].length + after.pipes["P1-2"].length == pytest.approx(1234.5)
    assert (after.pipes["P2"], after.pipes["P2-2"].diameter) == (before.pipes["P2"], 75)
    assert (after.sections, after.patterns) == (before.sections, before.patterns)
    assert [f["id"] for f in model.layer("pipes").getFeatures() if f["street"] == "Rua A"] == [
        "P1",
        "P1-2",
    ]
    model.remove_from_project()
    change(vila, "pipes", "P2-2", diameter=50.0)
    assert "after the import: P2-2" in toolbox.refusal("build", INPUT=vila, UNDO=True)
    change(vila, "pipes", "P2-2", diameter=75.0)
    toolbox.run("build", INPUT=vila, UNDO=True)
    assert format_inp(read_model(vila)) == format_inp(before)
    assert "no import" in toolbox.refusal("build", INPUT=vila, UNDO=True)


def test_unsaved_edits_and_cancel_leave_the_model_alone(toolbox, vila, tmp_path):
    model, layers = ModelLayers(vila), branch(tmp_path)
    before = model.network()
    model.layer("pipes").startEditing()
    model.layer("pipes").deleteFeature(1)
    assert "unsaved edits" in toolbox.refusal("build", INPUT=vila, **layers)
    model.layer("pipes").rollBack()
    toolbox.feedback.progressChanged.connect(lambda pct: pct > 95 and toolbox.feedback.cancel())
    assert "Cancelled" in toolbox.refusal("build", INPUT=vila, **layers)
    assert read_model(vila) == before


def total(path):
    return sum(d.base for j in read_model(path).junctions.values() for d in j.demands)


def customers(folder):
    rows = [("333200 7394010", "262,98"), ("333480 7393990", "525,96"), ("343000 7394000", "1,5")]
    rows = [(f"POINT ({place})", {"VOL": volume, "USO": "casa"}) for place, volume in rows]
    return {
        "CUSTOMERS": write_layer(folder / "meters.shp", 31983, rows),
        "CUSTOMERS_CONSUMPTION": "VOL",
        "CUSTOMERS_CONSUMPTION_UNIT": M3_A_MONTH,
        "CUSTOMERS_CATEGORY": "USO",
    }


@pytest.mark.parametrize("replace", [False, True])
def test_an_allocation_never_doubles_and_is_undone(toolbox, vila, tmp_path, replace):
    before, own, given = read_model(vila), total(vila), customers(tmp_path)
    toolbox.run("allocate", INPUT=vila, **given, REPLACE_DEMANDS=not replace, METHOD=1)
    outputs = toolbox.run("allocate", INPUT=vila, **given, REPLACE_DEMANDS=replace, LOSSES_PCT=25)
    assert (outputs["ALLOCATED"], outputs["LOSSES"]) == pytest.approx((0.3, 0.1))
    assert outputs["LEFT_OUT_COUNT"] == 1 and "too far" in toolbox.feedback.textLog()
    inflow = sum(min(d.base, 0) for j in before.junctions.values() for d in j.demands)
    assert total(vila) == pytest.approx(0.4 + (inflow if replace else own))
    write_inp(read_model(vila), tmp_path / "copy.inp")
    write_model(read_inp(tmp_path / "copy.inp"), tmp_path / "copy.gpkg", "EPSG:31983")
    toolbox.run("allocate", INPUT=tmp_path / "copy.gpkg", **given, LOSSES_PCT=25)
    assert total(tmp_path / "copy.gpkg") == pytest.approx(total(vila))
    toolbox.run("allocate", INPUT=vila, UNDO=True)
    assert read_model(vila).junctions == before.junctions
    assert "no allocation" in toolbox.refusal("allocate", INPUT=vila, UNDO=True)


def test_the_unit_of_consumption_is_never_assumed(toolbox, vila, tmp_path):
    given = {**customers(tmp_path), "CUSTOMERS_CONSUMPTION_UNIT": None}
    assert "unit of the consumption" in toolbox.refusal("allocate", INPUT=vila, **given)
