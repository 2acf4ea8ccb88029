"""Runs inside the QGIS desktop: follows docs/tutorial.md, and takes the manual's pictures."""

from dataclasses import replace

from application import install, panel, start
from hands import click, click_map, dialog, screenshot, until
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.utils import iface

IS_ENGLISH = QgsApplication.locale().startswith("en")


def picture(name, widget=None):
    iface.messageBar().clearWidgets()
    yield from screenshot(name if IS_ENGLISH else f"{name}.{QgsApplication.locale()}", widget)


def run(evaluations, **options):
    """On a budget of plans tried, so that the pictures come out the same each time."""
    session = panel().session
    before = session.result
    search = replace(session.study.search, max_evaluations=evaluations, workers=1, **options)
    session.change_study(search=replace(search, time_limit_s=None))
    panel().show_page(panel().run_page)
    click(panel().run_page.run_button)
    yield from until(lambda: session.result is not before, patience_s=600)


def first_plan():
    click(panel().model_page.example_button)
    yield from until(lambda: panel().session.model)
    yield from until(panel().pick_page.replaced_controls.toPlainText)
    click(panel().pick_page.next_button)
    yield from until(lambda: "…" not in panel().run_page.diagnosis.summary.text())
    yield from run(600)
    yield from picture("panel")


def read_it():
    page = panel().result_page
    page.themes.setCurrentIndex(page.themes.findData("velocity"))
    click(page.plot_button)
    tank = next(
        f for f in panel().session.model.layer("tanks").getFeatures() if f["id"] == "Centre"
    )
    click_map(tank.geometry().asPoint())
    yield from until(lambda: page.tabs.charts.pictures)
    yield from [None] * 10
    chart = page.tabs.charts.pictures[0]
    QTest.mouseClick(chart, Qt.MouseButton.LeftButton, pos=chart.point_of(19 * 3600).toPoint())
    yield from picture("reading")
    click(page.plot_button)
    page.times.activated.emit(0)
    page.themes.setCurrentIndex(0)


def tariffs():
    session = panel().session
    first = session.study_name
    session.switch_study(session.study_store.names()[2])
    panel().show_page(panel().run_page)
    click(panel().run_page.edit_buttons["meters"])
    yield from until(dialog)
    yield from picture("tariffs", dialog())
    dialog().reject()
    session.switch_study(first)


def tutorial():
    for step in (install, first_plan, read_it, *([tariffs] if IS_ENGLISH else [])):
        yield from step()


start(tutorial())
