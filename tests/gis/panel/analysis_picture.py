"""Runs inside the QGIS desktop, through desktop/launch.py: the picture in docs/analysis.md."""

from application import install, panel, start
from hands import click, screenshot, until


def profile():
    yield from install()
    from pump_planner.gis.analysis.window import AnalysisWindow

    click(panel().model_page.example_button)
    yield from until(lambda: panel().session.model)
    panel().session.simulate()
    yield from until(lambda: panel().session.result)
    click(panel().result_page.analyse_button)
    window = panel().findChild(AnalysisWindow)
    window.profile.ids.setText("Works; Hill")
    window.profile.calculate()
    yield from until(lambda: window.profile.table.sheet)
    yield from screenshot("analysis", window)


start(profile())
