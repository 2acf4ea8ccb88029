from pathlib import Path

import pytest
from qgis.PyQt.QtWidgets import QApplication

from pump_planner.errors import StudyError
from pump_planner.gis.study_editors.price_import import HourlyPrices

FOLDER = Path(__file__).parents[2] / "data" / "cases" / "prices"


def pasted(editor, name):
    QApplication.clipboard().setText((FOLDER / name).read_text("cp1252"))
    editor.paste_button.click()
    return editor


def answer(editor, argument, choice):
    box = editor.questions.boxes[argument]
    box.setCurrentIndex(box.findData(choice))
    box.activated.emit(box.currentIndex())


def test_nothing_is_used_until_the_question_is_answered(qgis_app):
    editor = pasted(HourlyPrices(FOLDER), "cents-heading.csv")
    pasted(editor, "ccee-pld-as-downloaded.csv")
    assert editor.plot.series is None
    with pytest.raises(StudyError, match="several regions"):
        editor.value()
    answer(editor, "region", "SUL")
    assert editor.value()[19] == 0.2453
    assert "R$/MWh" in editor.facts.text() and "2026-03-10" in editor.facts.text()
    assert "CCEE" in editor.assumptions.text()
    picture = editor.plot.grab().toImage()
    column = {picture.pixelColor(picture.width() // 2, y).name() for y in range(picture.height())}
    assert "#0072b2" in column


def test_the_unit_and_the_zone_can_be_corrected(qgis_app):
    editor = pasted(HourlyPrices(FOLDER), "iso-offset-60.csv")
    answer(editor, "time_zone", "UTC+0")
    assert editor.value()[18] == 0.2453
    answer(editor, "unit", "cents per kWh")
    assert editor.value()[18] == 2.453 and "EUR/MWh, but" in editor.assumptions.text()
    editor.clear_button.click()
    assert editor.value() == () and not editor.questions.boxes
