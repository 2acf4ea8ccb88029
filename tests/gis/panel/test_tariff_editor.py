import json
from dataclasses import replace

import pytest
from qgis.PyQt.QtWidgets import QApplication, QTableView

from pump_planner.api import Block, Meter, RealBill, Source, read_urdb, tariff_presets
from pump_planner.gis.study_editors.meters import edit_meters
from pump_planner.gis.study_editors.tariff import TariffTabs
from pump_planner.tariffs.presets import blank_tariffs


def opened(planner, *meters):
    planner.session.change_study(meters=meters)
    return edit_meters(planner.panel.run_page, planner.session)


def add(button, title):
    next(action for action in button.menu().actions() if title in action.text()).trigger()


def is_shown(editor, key):
    return not editor.table.grid.table.isColumnHidden(editor.table.keys.index(key))


def type_green_prices(editor):
    for place, prices in enumerate((("0,48", "1,4"), ("0,3", "0,12"))):
        for key, price in zip(("price_per_kwh", "network_price_per_kwh"), prices):
            editor.table.cell(place, key).setText(price)
    inputs = editor.demand.inputs["demand"].form.inputs | editor.charges.inputs
    typed = {"price_per_kw_month": "30", "contracted_kw": "100", "flags_per_kwh": "0,02"}
    for key, words in (typed | {"tax_rates_pct": "1; 4", "icms_pct": "20"}).items():
        assert not inputs[key].isHidden()
        inputs[key].setText(words)


def test_a_brazilian_bill_is_typed_in_and_its_year_is_set_beside_a_real_bill(planner, brazil):
    dialog = opened(planner)
    add(dialog.body.add_button, "Brazil, green")
    editor = dialog.body.list.current.editor
    dialog.accept()
    assert "Price per kWh: Enter a number" in dialog.banner.text()
    type_green_prices(editor)
    assert not is_shown(editor, "wet_price_per_kwh")
    editor.bills.inputs["real_bills"].set_value([RealBill("2026-03", kwh=10)])
    dialog.body.setCurrentWidget(year := dialog.body.year)
    year.start_button.click()
    planner.iface.wait_until(lambda: not year.work.is_running)
    assert "take Brazil, green and contract" in year.banner.text()
    assert "real bill of Meter for 2026-03" in year.banner.text()
    assert len(year.findChildren(QTableView)) == 4
    dialog.accept()
    tariff = planner.session.study.meters[0].tariff
    assert [band.network_price_per_kwh for band in tariff.bands] == [1.4, 0.12]
    assert (tariff.demand.overrun_tolerance_pct, tariff.icms_pct, tariff.note) == (5, 20, "")


def test_no_tariff_of_the_menu_brings_a_price_and_two_meters_cannot_share_a_pump(planner):
    dialog = opened(planner)
    for tariff in blank_tariffs().values():
        add(dialog.body.add_button, tariff.name)
        editor = dialog.body.list.current.editor
        assert editor.table.cell(0, "price_per_kwh").text() == ""
        assert TariffTabs(tariff, planner.path).tariff() == tariff
        dialog.body.list.reset(dialog.body.list.current, Meter(tariff.name, tariff, ("Main1",)))
    dialog.accept()
    assert "Main1 is on two meters" in dialog.banner.text()


def test_a_stored_preset_shows_its_wet_prices_and_loses_its_credit_when_they_change(planner):
    dialog = opened(planner, Meter("m", tariff_presets()["green"]))
    editor = dialog.body.list.current.editor
    assert is_shown(editor, "wet_price_per_kwh") and "Almeida" in editor.tariff().note
    editor.table.cell(0, "price_per_kwh").setText("2")
    assert editor.tariff().note == ""


def test_rare_terms_solar_power_and_sources_are_entered(planner):
    dialog = opened(planner, Meter("m", tariff_presets()["flat"]))
    editor = dialog.body.list.current.editor
    editor.rare.setChecked(True)
    assert is_shown(editor, "blocks")
    editor.table.cell(0, "blocks").setText("1000: 0,1; 5000: 0.05")
    editor.table.cell(0, "months").setText("11-10")
    editor.solar.day_kwh.setText("400")
    editor.solar.fill_button.click()
    editor.solar.inputs["solar_by_month_pct"].setText("80\n" * 11 + "90")
    sources = dialog.body.sources.inputs["sources"].grid
    sources.add_button.click()
    sources.table.cellWidget(0, 1).setText("0.4")
    dialog.accept()
    assert "needs its month" in dialog.banner.text()
    dialog.body.month.inputs["month"].set_value(3)
    dialog.accept()
    study = planner.session.study
    (meter,), ((name, source),) = study.meters, study.sources.items()
    assert meter.tariff.bands[0].blocks == (Block(1000, 0.1), Block(5000, 0.05))
    assert len(meter.tariff.bands[0].months) == 12 and source == Source(0.4)
    assert sum(meter.solar_kw) == pytest.approx(400, abs=0.5) and not any(meter.solar_kw[:6])
    assert planner.simulate().outcome.bill[-1].band == name
    planner.edit("reservoirs", name, "id", "River")
    planner.iface.wait_until(lambda: "River" in planner.session.study.sources)


def test_quarter_hour_prices_keep_their_step(planner):
    dialog = opened(planner)
    add(dialog.body.add_button, "Hourly prices")
    rows = (f"{n // 4:02}:{n % 4 * 15:02}\t0.{n + 100}" for n in range(96))
    QApplication.clipboard().setText("\n".join(rows))
    dialog.body.list.current.editor.prices.paste_button.click()
    dialog.accept()
    tariff = planner.session.study.meters[0].tariff
    assert (tariff.price_step_minutes, tariff.hourly_prices_per_kwh[5]) == (15, 0.105)
    opened(planner, Meter("m", tariff)).accept()
    assert planner.session.study.meters[0].tariff == tariff


def test_a_urdb_file_becomes_a_tariff_to_compare(planner, tmp_path):
    path = tmp_path / "rate.json"
    rate = {"energyratestructure": [[{"rate": 0.1}]], "flatdemandstructure": [[{"rate": 9}]]}
    path.write_text(json.dumps(rate | {"lookbackpercent": 0.8}))
    dialog = opened(planner, Meter("m", tariff_presets()["flat"]))
    planner.will_choose(path)
    dialog.hide()  # so that the file dialog is the one that gets the answer
    add(dialog.body.list.current.editor.others.add_button, "URDB")
    dialog.accept()
    assert planner.session.study.meters[0].other_tariffs == (
        replace(read_urdb(path), name="Tariff"),
    )
