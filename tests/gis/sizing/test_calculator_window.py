import pytest
from qgis.PyQt.QtWidgets import QFileDialog

from pump_planner.api import Lift, read_lift
from pump_planner.common.result_folder import ResultKind, write_result_folder
from pump_planner.gis.session.session import Session
from pump_planner.gis.sizing import export
from pump_planner.gis.sizing.calculator import CalculatorDialog


@pytest.fixture
def dialog(iface):
    session = Session(iface)
    dialog = CalculatorDialog(session)
    yield dialog
    dialog.shut_down()
    session.close()


def size(iface, dialog):
    dialog.size_button.click()
    iface.wait_until(lambda: not dialog.work.is_running)
    return dialog.headline.text()


@pytest.mark.slow
def test_other_units_show_the_same_system(iface, dialog):
    dialog.form.set_value(Lift(10, 100, 755, pipe_class_bar=10))
    inputs = dialog.form.main.inputs
    inputs["units"].set_value("us")
    assert inputs["length_m"].value() == 328.084
    assert dialog.form.value() == Lift(10, 100, 755, pipe_class_bar=10, units="us")
    assert size(iface, dialog).startswith("Recommended: Main 5.9 in")
    inputs["length_m"].setText("1000")
    inputs["units"].set_value("metric")
    assert dialog.form.value().length_m == pytest.approx(304.8)
    assert not dialog.export_button.isEnabled()


@pytest.mark.slow
def test_gravity_and_friction_only(iface, dialog):
    dialog.form.set_value(Lift(20, 4000, 2000))
    dialog.form.main.inputs["kind"].set_value("gravity")
    assert size(iface, dialog).startswith("Gravity main 250 mm")
    dialog.form.main.inputs["kind"].set_value("friction")
    assert "Recommended" in size(iface, dialog) and dialog.sizing.lift.static_head_m == 0
    for lift in (Lift(-5, 10, 20, units="us"), Lift(0, 10, 20)):
        dialog.form.set_value(lift)
        assert dialog.form.value() == lift


def test_export_asks_before_it_replaces_anothers_results(iface, dialog, tmp_path, monkeypatch):
    asked = []
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    monkeypatch.setattr(export, "confirm", lambda _, question: asked.append(question))
    write_result_folder(tmp_path, ResultKind("optimize", ()), {"result.json": b"{}"})
    dialog.form.set_value(Lift(-20, 4000, 2000))
    size(iface, dialog)
    dialog.export_button.click()
    assert 'holds the results of "optimize"' in asked[0]
    assert (tmp_path / "result.json").read_bytes() == b"{}"
    monkeypatch.setattr(export, "confirm", lambda *_: True)
    dialog.export_button.click()
    assert read_lift(tmp_path / "lift.json") == dialog.sizing.lift
