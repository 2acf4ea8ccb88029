"""Runs inside the QGIS desktop, through desktop/launch.py: the picture in docs/scenarios.md."""

from dataclasses import replace

from application import install, panel, start
from hands import click, screenshot, until


def compare():
    yield from install()
    from pump_planner.common.files import resource
    from pump_planner.scenarios.batch import read_batch

    click(panel().model_page.example_button)
    yield from until(lambda: panel().session.model)
    panel().session.switch_study(panel().session.study_store.names()[1])  # the file's own study
    page = panel().scenarios_page
    panel().show_page(page)
    batch = read_batch(resource("example/scenarios/vila-serena.json"))
    page.controller.set_batch(replace(batch, network=None, study=None, max_evaluations=400))
    yield from until(page.run_button.isEnabled)
    click(page.run_button)
    yield from until(lambda: not page.controller.is_running)
    yield from screenshot("scenarios", page.compare())


start(compare())
