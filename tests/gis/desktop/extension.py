"""Runs inside the QGIS desktop: sizes the tutorial's new district, and takes its pictures."""

from dataclasses import replace
from types import SimpleNamespace

from application import install, panel, seen, start
from hands import click, click_map, drag_around, screenshot, until
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface


def point_of(name):
    junctions = panel().session.model.layer("junctions")
    return next(junctions.getFeatures(f"id = '{name}'")).geometry().asPoint()


def picture(name, window):
    """The window is one of its own, so the screen is taken."""
    iface.messageBar().clearWidgets()
    yield from [None] * 3
    seen["sizes"][name] = [window.frameGeometry().width(), window.frameGeometry().height()]
    yield from screenshot(name, SimpleNamespace(grab=lambda: _screen().copy(0, 0, 1366, 700)))


def _screen():
    return QApplication.primaryScreen().grabWindow(0)


def size_the_district():
    click(panel().model_page.design_button)
    window = panel().model_page.design.window
    click(window.example_button)
    yield from until(lambda: panel().session.model)
    yield from [None] * 10
    click(window.pipes.groups.editor.ids.pick_button)
    drag_around([point_of(f"N{number}") for number in range(1, 9)])
    yield

    window.tabs.setCurrentIndex(1)
    click(window.loads.preset_button)
    window.loads.cases.titles.setCurrentRow(1)
    window.loads.cases.editor.form.inputs["max_pressure"].setText("55")
    window.loads.add_actions["fire"].trigger()
    fire = window.loads.cases.editor.form.inputs
    yield
    click(fire["fire_at"].pick_button)
    click_map(point_of("N4"))
    QTest.keyClicks(fire["fire_flow"], "10")
    yield

    # On a budget of designs tried, so that the result is the same each time.
    designer = panel().model_page.design.designer
    search = replace(designer.study.search, max_evaluations=600, workers=1)
    designer.state(replace(designer.study, search=search))
    click(window.run_button)
    yield from until(lambda: not window.work.is_running, patience_s=240)
    assert designer.found.design.feasible, window.result.verdict.text()
    yield from picture("design-result", window)


def tutorial():
    for step in (install, size_the_district):
        yield from step()


start(tutorial())
