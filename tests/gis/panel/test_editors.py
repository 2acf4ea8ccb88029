from dataclasses import fields, replace

import pytest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

from pump_planner.errors import StudyError
from pump_planner.example import example_studies
from pump_planner.gis.locale_numbers import exact, parse_number
from pump_planner.gis.panel.run_page import editors
from pump_planner.gis.study_editors.decision import edit_decision
from pump_planner.gis.widgets.collection import RecordList
from pump_planner.solvers.registry import methods
from pump_planner.study.equipment import PumpData, ThreePointPump, ValveCurve
from pump_planner.study.study import Decision, Limits, SearchOptions, Study
from pump_planner.tariffs.tariff import Band, DemandCharge, Meter, Tariff

THIRD = 1 / 3
AWKWARD = Study(
    name="<b>R$ 5$</b>",
    decisions=(
        Decision(
            "throttle",
            "CentreInlet",
            20 + THIRD,
            90,
            ValveCurve("table", points=((5, 1e3 / 7), (95, 0.1))),
        ),
        Decision("triggers", "Centre", links=("Main2", "P1", "Main1")),
    ),
    objectives=("resilience", "cost"),
    hours=47.5,
    start_clock="6h30",
    slot_minutes=15,
    check_step_s=0,
    limits=Limits(10 + THIRD, 60, may_fill=False, unavailable=(), no_worse_than_today=False),
    node_limits={
        "L1": Limits(min_pressure=1e-7),
        "Hill": Limits(),
        "gone": Limits(max_pressure=70),
    },
    link_limits={"Main1": Limits(max_starts=0, unavailable=("18-21", "23:00-01:00"))},
    meters=(
        Meter(
            " a ",
            Tariff(
                "t",
                (
                    Band("p", THIRD, ("18:00-21:00",), 0.0, True, DemandCharge(1, 0, 2), True),
                    Band("o", 0.0),
                ),
                tuple(hour / 7 for hour in range(48)),
                DemandCharge(1234.567),
                30,
                (18, 4.65),
                300,
                69,
                "two\nlines",
            ),
            ("Main2", "Main1"),
            0.8,
            13.8,
        ),
    ),
    season="wet",
    first_day="sunday",
    pumps={
        "Booster": PumpData(90 + THIRD, three_points=ThreePointPump(14, 0.283, 11, 87, 0.333, 10))
    },
    leakage_pct=THIRD,
    search=SearchOptions("later", 7, 0.5, 9, 3, "fuzzy", 2.5, "times", True, True, {"x_y": THIRD}),
)


def opened(planner, name):
    return editors()[name][1](planner.panel.run_page, planner.session)


@pytest.mark.parametrize(
    "study", [AWKWARD, example_studies()["2-speeds"]], ids=["awkward", "example"]
)
def test_going_through_every_editor_changes_nothing(planner, brazil, study):
    planner.session.set_study(study)
    dialogs = [opened(planner, name) for name in editors() if name != "governors"]
    if study is AWKWARD:
        dialogs += [edit_decision(planner.panel, planner.session, row) for row in (0, 1)]
    for dialog in dialogs:
        for records in dialog.findChildren(RecordList):
            for row in range(len(records.entries)):
                records.titles.setCurrentRow(row)
        dialog.accept()
        assert not dialog.isVisible(), dialog.banner.text()
    planner.panel.run_page.seconds.editingFinished.emit()
    assert planner.session.study == study
    assert (
        planner.session.model.documents.get("study", planner.session.study_name) == study.to_json()
    )


@pytest.mark.parametrize(
    ("typed", "value"),
    [("1,5", 1.5), ("1.5", 1.5), ("1,500", 1.5), ("0.125", 0.125), ("1e10", 1e10)],
)
def test_either_decimal_mark_is_read(brazil, typed, value):
    assert parse_number(typed) == value == parse_number(exact(value))


@pytest.mark.parametrize("typed", ["1.500", "1.234,5", "nan", "1e999", "1,2,3", "10 m", ""])
def test_a_number_is_never_guessed(brazil, typed):
    with pytest.raises(StudyError):
        parse_number(typed)


def test_every_limit_has_an_input_and_an_error_names_its_label(planner):
    before, dialog = planner.session.study, opened(planner, "limits")
    inputs = dialog.body.defaults.form.inputs
    assert set(inputs) == {field.name for field in fields(Limits)}
    inputs["max_pressure"].setText("5")
    dialog.accept()
    assert "Minimum pressure (m) (10) is above Maximum pressure (m) (5)" in dialog.banner.text()
    assert dialog.isVisible() and planner.session.study == before
    inputs["max_pressure"].setText("55")
    inputs["unavailable"].setText("18:00-21:00, 2-3")
    dialog.accept()
    limits = replace(before.limits, max_pressure=55, unavailable=("18:00-21:00", "2-3"))
    assert planner.session.study == replace(before, limits=limits)


def test_limits_of_one_element_are_copied_to_the_selection(planner):
    planner.select("junctions", "L2", "L3")
    dialog = opened(planner, "limits")
    elements = dialog.body.elements
    elements.ids.setEditText("l1")
    elements.add_button.click()
    assert 'Did you mean "L1"' in elements.banner.text()
    elements.ids.setEditText("L1")
    elements.add_button.click()
    inputs = elements.list.current.editor.form.inputs
    assert set(inputs) == {"min_pressure", "max_pressure", "max_age_h", "no_worse_than_today"}
    inputs["min_pressure"].setText("15")
    elements.copy_button.click()
    elements.list.titles.setCurrentRow(1)
    elements.remove_button.click()
    dialog.accept()
    assert planner.session.study.node_limits == dict.fromkeys(("L1", "L3"), Limits(15))


def test_hourly_prices_are_pasted_or_read_and_bad_ones_keep_the_last(planner, tmp_path):
    dialog = opened(planner, "meters")
    dialog.body.add_button.menu().actions()[-1].trigger()
    dialog.accept()
    assert "needs bands or hourly prices" in dialog.banner.text()
    prices = dialog.body.list.current.editor.hourly.inputs["hourly_prices_per_kwh"]
    QApplication.clipboard().setText("\n".join(f"{hour}\t0,{hour + 10}" for hour in range(24)))
    prices.paste_button.click()
    QApplication.clipboard().setText("0,5\n0,6\n0,7")
    prices.paste_button.click()
    assert "There are 3" in prices.banner.text() and prices.value()[23] == 0.33
    path = tmp_path / "preços.csv"
    path.write_text("hora;preço\n" + "".join(f"{h}:00;1,{h:02}\n" for h in range(24)), "cp1252")
    planner.will_choose(path)
    dialog.hide()  # so that the file dialog is the one that gets the answer
    prices.file_button.click()
    dialog.accept()
    assert planner.session.study.meters[0].tariff.hourly_prices_per_kwh[23] == 1.23


def test_three_points_give_the_published_curve_and_losses_raise_the_energy(planner):
    dialog = opened(planner, "pumps")
    editor = dialog.body.current.editor
    editor.curve.setChecked(True)
    typed = ("14", "0.283", "11", "87", "0.333", "10")
    for box, text in zip(editor.curve.findChildren(QLineEdit), typed):
        box.setText(text)
    assert editor.formula.text() == "H = 14 \u2212 2.6127 Q \u2212 28.226 Q²"
    editor.reset_button.click()
    before = planner.simulate().outcome.pumps["Main1"].energy_kwh
    editor.form.inputs["motor_efficiency_pct"].setText("80")
    dialog.accept()
    assert planner.session.study.pumps == {"Main1": PumpData(80)}
    assert planner.simulate().outcome.pumps["Main1"].energy_kwh == pytest.approx(before / 0.8)


def test_the_methods_come_from_the_registry_and_auto_has_no_encoding(planner):
    planner.session.change_study(search=AWKWARD.search)
    dialog = opened(planner, "options")
    inputs = dialog.body.search.form.inputs
    assert not inputs["encoding"].isHidden()
    for name, method in methods().items():
        inputs["method"].set_value(name)
        assert set(dialog.body.search.settings[name].inputs) == set(method.settings)
        assert inputs["encoding"].isHidden() == (name == "auto")
    inputs["method"].set_value("auto")
    dialog.accept()
    assert planner.session.study.search == replace(AWKWARD.search, method="auto", settings={})


def test_aiming_for_leakage_offers_the_emitter_fit(planner):
    page = planner.panel.run_page
    assert page.leakage.isHidden()
    page.objective.set_value("leakage")
    page.objective.activated.emit(page.objective.currentIndex())
    assert not page.leakage.isHidden()
    page.run_button.click()
    planner.wait()
    assert "Leakage today" in page.banner.text()
    page.leakage.setText("5")
    assert planner.simulate().outcome.objectives["leakage"] > 100
