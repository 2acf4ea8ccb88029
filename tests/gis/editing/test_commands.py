import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtWidgets import QApplication, QMessageBox

from pump_planner.errors import NetworkError
from pump_planner.gis.editing.pasting import read_pasted
from pump_planner.gis.model.geopackage import read_model


def say_yes(box):
    box.button(QMessageBox.StandardButton.Yes).click()


def test_reverse(hand):
    before = hand.model.network()
    hand.model.layer("pipes").selectByIds([hand.feature("pipes", "P4").id()])
    hand.trigger("reverse")
    pipe = hand.model.network().pipes["P4"]
    assert (pipe.start, pipe.end, pipe.length) == ("Praça", "J1", 900)
    assert hand.feature("pipes", "P4").geometry().asPolyline()[0].y() == 7394400
    hand.undo("pipes")
    assert hand.model.network() == before


def test_recompute_the_selected_lengths(iface, hand):
    hand.model.layer("pipes").selectByIds([hand.feature("pipes", "P1").id()])
    iface.answer(say_yes)
    hand.trigger("lengths")
    pipes = hand.model.network().pipes
    assert (pipes["P1"].length, pipes["P4"].length) == (pytest.approx(400, abs=0.1), 900)


def test_elevations_from_a_raster_in_another_crs(iface, hand, tmp_path):
    """WGS 84 / UTM 23N is the model's zone with northings 10,000 km lower."""
    path, crs = str(tmp_path / "ground.tif"), osr.SpatialReference()
    crs.ImportFromEPSG(32623)
    raster = gdal.GetDriverByName("GTiff").Create(path, 3, 1, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((333000, 300, 0, 7394100 - 1e7, 0, -200))
    raster.SetProjection(crs.ExportToWkt())
    raster.GetRasterBand(1).SetNoDataValue(-1)
    raster.GetRasterBand(1).WriteRaster(0, 0, 3, 1, np.float32([701.5, 702, -1]).tobytes())
    del raster
    QgsProject.instance().addMapLayer(QgsRasterLayer(path, "ground"))
    iface.answer(lambda dialog: dialog.accept())
    hand.trigger("elevations")
    junctions = hand.model.network().junctions
    assert [junctions[n].elevation for n in ("J1", "J2", "J6", "Praça")] == [701.5, 702, 12, 30]


def test_a_click_on_a_problem_zooms_to_it(iface, hand):
    hand.set("valves", "diameter", V1=-1.0)
    hand.trigger("check")
    listing = hand.tools.check_dialog.listing
    assert (listing.count(), listing.item(0).text()[:9]) == (1, "Valve V1:")
    listing.setCurrentRow(0)
    centre = iface.mapCanvas().center()
    assert (centre.x(), centre.y()) == pytest.approx((333400, 7393750))
    assert [feature["id"] for feature in iface.active_layer.selectedFeatures()] == ["V1"]


def test_a_pattern_is_pasted_and_renamed(iface, hand):
    def edit(dialog):
        page = dialog.pages["pattern"]
        QApplication.clipboard().setText("Hora\tFator\r\n00:00\t0,5\r\n02:00\t1,5\r\n")
        page.table.paste_over_all()
        page.table.item(2, 0).setText("2")
        page.table.item(0, 0).setText("oops")
        assert "not a number" in page.message.text()
        assert page.plot.line[-1] == (6, 2)
        assert not page.plot.grab().isNull()
        for row, name in enumerate(["rio", "dia"]):
            page.names.setCurrentRow(row)
            page.id_box.setText(name)
            page.id_box.textEdited.emit(name)
        dialog.accept()

    iface.answer(edit)
    hand.trigger("series")
    saved = read_model(hand.model.path)
    assert saved == hand.model.network()
    assert saved.patterns["rio"].multipliers == [0.5, 1.5, 2]
    assert [demand.pattern for demand in saved.junctions["J2"].demands] == ["rio", "", "dia"]
    assert saved.sections["SOURCES"][0].split()[-1] == saved.pumps["B1"].price_pattern == "rio"


def test_a_curve_in_use_cannot_be_deleted_or_made_impossible(iface, hand):
    before, told = hand.model.network(), []

    def edit(dialog):
        page = dialog.pages["curve"]
        page.remove()
        told.append(page.message.text())
        page.table.item(2, 1).setText("90")
        dialog.accept()
        told.append(page.message.text())

    iface.answer(edit)
    hand.trigger("series")
    assert "Used by B1" in told[0] and "must fall" in told[1]
    assert hand.model.network() == before


@pytest.mark.parametrize("name", ["series", "settings"])
def test_ok_without_a_change_changes_nothing(iface, hand, name):
    before = hand.model.network()
    iface.answer(lambda dialog: dialog.accept())
    hand.trigger(name)
    assert hand.model.network() == before


def test_controls_and_options_are_checked_by_epanet(iface, hand):
    def edit(dialog):
        dialog.fields["ENERGY", "GLOBAL PRICE"].setText("0,65")
        controls = dialog.editors["CONTROLS"]
        controls.appendPlainText("LINK B2 OPEN IF NODE T1 BENEATH 1")
        dialog.accept()
        assert dialog.isVisible() and "BENEATH" in dialog.message.text()
        controls.selectAll()
        controls.insertPlainText("LINK B2 OPEN AT TIME 3")
        dialog.accept()

    iface.answer(edit)
    hand.trigger("settings")
    sections = read_model(hand.model.path).sections
    assert sections["CONTROLS"] == ["LINK B2 OPEN AT TIME 3"]
    assert sections["ENERGY"] == [" GLOBAL EFFIC 72", " GLOBAL PRICE 0.65", " DEMAND CHARGE 12"]


@pytest.mark.parametrize(
    ("text", "width", "point", "rows"),
    [
        ("0,5\t1,25\t2", 1, ",", [[0.5], [1.25], [2]]),
        ("0.5 1.25", 1, ",", [[0.5], [1.25]]),
        ("Q\tH\n1.234,5\t60\n2 000\t0,125\n\n", 2, ",", [[1234.5, 60], [2000, 0.125]]),
        ("0\t10\t20\n70\t60\t30", 2, ".", [[0, 70], [10, 60], [20, 30]]),
        ("1,234", 1, ",", [[1.234]]),
    ],
)
def test_what_spreadsheets_copy(text, width, point, rows):
    assert read_pasted(text, width, point) == rows


@pytest.mark.parametrize(
    ("text", "told"), [("1.234\t5", "thousands"), ("1\t2\n3", "two columns"), ("", "no numbers")]
)
def test_a_doubtful_paste_is_refused(text, told):
    with pytest.raises(NetworkError, match=told):
        read_pasted(text, 2, ",")
