"""Runs inside the QGIS desktop: installs the zip, uses it, and writes down what it saw."""

import sys
from dataclasses import replace
from pathlib import Path

import qgis.utils
from application import (
    FOLDER,
    NAME,
    canvas,
    install,
    look_at_page,
    panel,
    project,
    seen,
    start,
    window,
)
from hands import (
    choose_file,
    click,
    click_map,
    delete_what_is_due,
    dialog,
    drag_around,
    screenshot,
    until,
)
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsRenderContext,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QLocale, QTimer
from qgis.PyQt.QtWidgets import QAction, QDialog, QDockWidget, QFileDialog, QTabWidget
from qgis.utils import iface


def picked():
    return [decision.id for decision in panel().session.study.decisions]


def rings():
    return sum(b.size() for b in canvas.scene().items() if isinstance(b, QgsRubberBand))


def import_model():
    yield from look_at_page("01-start")
    example = Path(sys.modules[NAME].__file__).parent / "resources/example/vila-serena.inp"
    source = FOLDER / "rede de água.inp"
    source.write_bytes(example.read_bytes())
    QTimer.singleShot(0, panel().model_page.import_button.click)
    yield from until(lambda: isinstance(dialog(), QFileDialog))
    choose_file(source)
    yield from until(lambda: hasattr(dialog(), "crs_box"))
    dialog().crs_box.setCrs(QgsCoordinateReferenceSystem("EPSG:31982"))
    yield from screenshot("02-import", dialog())
    dialog().accept()
    yield from until(lambda: panel().session.model)
    seen["layers"] = {layer.name(): layer.crs().authid() for layer in project.mapLayers().values()}
    yield from look_at_page("03-imported")


def pick():
    pumps = panel().session.model.layer("pumps").getFeatures()
    middles = {
        f["id"]: f.geometry().interpolate(f.geometry().length() / 2).asPoint() for f in pumps
    }
    click(panel().pick_page.pick_button)
    for key in ("after_click", "after_second_click"):
        click_map(middles["Booster"])
        seen[key] = picked()
    click_map(middles.pop("Booster"))
    drag_around(list(middles.values()))
    seen["picked"], seen["rings"] = picked(), rings()
    yield from until(panel().pick_page.replaced_controls.toPlainText)
    yield from look_at_page("04-picked")


def run():
    session, page = panel().session, panel().run_page
    click(panel().pick_page.next_button)
    session.change_study(search=replace(session.study.search, max_evaluations=60, workers=1))
    yield from look_at_page("05-run")
    click(page.run_button)
    yield from until(lambda: session.result)
    plan = session.result.plan
    seen.update(cost=plan.cost, baseline_cost=plan.baseline.cost)
    seen["plan_kind"], seen["first_tab"] = plan.kind, panel().result_page.tabs.tabText(0)
    seen["cost_as_shown"] = QLocale().toString(plan.cost, "f", 2)
    seen["verdict"] = panel().result_page.verdict.text()
    yield from look_at_page("06-result")
    view, legend = iface.layerTreeView(), project.layerTreeRoot().children()[0]
    seen["legend_is_open"] = view.isExpanded(view.node2index(legend))
    tabs = panel().result_page.tabs
    for place in range(1, tabs.count()):
        tabs.setCurrentIndex(place)
        yield from screenshot(f"07-result-{place}", panel())
    tabs.setCurrentIndex(0)


def animate():
    click(panel().result_page.play_button)
    controller = canvas.temporalController()
    controller.pause()
    seen["controller_start"] = controller.temporalExtents().begin().toString("HH:mm")
    layer, run = project.mapLayersByName("Pump status")[0], panel().session.result.outcome.run
    seen["drawn_running"], seen["really_running"] = [], []
    for frame in range(0, 96, 5):
        controller.setCurrentFrameNumber(frame)
        context = QgsRenderContext.fromMapSettings(canvas.mapSettings())
        context.setExpressionContext(canvas.createExpressionContext())
        context.expressionContext().appendScope(layer.createExpressionContextScope())
        renderer = layer.renderer().clone()
        renderer.startRender(context, layer.fields())
        for feature in layer.getFeatures():
            context.expressionContext().setFeature(feature)
            if symbol := renderer.symbolForFeature(feature, context):  # of a pump or its station
                on = dict(zip(run.layout.pump_ids, run.pump_on[run.row_at(900 * frame)].tolist()))
                seen["drawn_running"].append(symbol.color().name() != "#ffffff")
                seen["really_running"].append(any(on[n] for n in feature["id"].split(", ")))
        renderer.stopRender(context)
    controller.setCurrentFrameNumber(76)
    yield from screenshot("08-animation")
    click(panel().result_page.play_button)
    panel().result_page.times.activated.emit(0)


def reopen():
    assert project.write(str(FOLDER / "plan.qgz"))
    iface.newProject(False)
    yield from until(lambda: panel().session.model is None and not rings())
    iface.addProject(str(FOLDER / "plan.qgz"))
    session = panel().session
    yield from until(lambda: session.result and not QgsApplication.taskManager().countActiveTasks())
    yield
    cost = session.result.plan.cost
    seen["reopened"] = {"picked": picked(), "cost": cost, "stale": session.is_stale}
    seen["reopened_layers"] = len(project.mapLayers())
    yield from look_at_page("09-reopened")


def reload_during_a_run():
    session, page = panel().session, panel().run_page
    search = replace(session.study.search, max_evaluations=10**8)
    session.change_study(search=search, plan_kind="timetable")
    panel().show_page(page)
    click(page.run_button)
    yield from until(lambda: "Best so far" in page.status.text())
    seen["status"] = page.status.text()
    yield from screenshot("10-running")
    assert qgis.utils.unloadPlugin(NAME)
    delete_what_is_due()
    yield from until(lambda: not QgsApplication.taskManager().countActiveTasks())
    seen["left_after_unload"] = {
        "docks": len(window.findChildren(QDockWidget, "PumpPlannerPanel")),
        "actions": len(window.findChildren(QAction, "pumpPlannerAction")),
        "rings": rings(),
        "tasks": QgsApplication.taskManager().countActiveTasks(),
    }
    assert qgis.utils.loadPlugin(NAME) and qgis.utils.startPlugin(NAME)
    yield from until(lambda: panel().session.result)
    seen["verdict_after_reload"] = panel().result_page.verdict.text()
    seen["cost_after_reload"] = QLocale().toString(panel().session.result.plan.cost, "f", 2)
    seen["plans_after_reload"] = len(panel().session.plan_names())
    seen["reloaded_plan_was_cancelled"] = panel().session.result.plan.search.cancelled


def open_every_dialog():
    iface.newProject(False)
    yield
    click(panel().model_page.example_button)
    session = panel().session
    yield from until(lambda: session.model)
    seen["example_kind"] = session.study.plan_kind
    seen["example_studies"] = len(session.study_store.names())
    for place, name in enumerate(session.study_store.names()):
        session.switch_study(name)
        yield from until(panel().pick_page.replaced_controls.toPlainText)
        yield from screenshot(f"11-example-{place}", panel())
    panel().show_page(panel().model_page)
    yield from look_at_page("12-model")
    panel().show_page(panel().run_page)
    session.switch_study(session.study_store.names()[0])
    click(panel().run_page.edit_buttons["governors"])
    yield from until(dialog)
    yield from screenshot("13-governors", dialog())
    dialog().reject()
    session.switch_study(session.study_store.names()[2])
    yield from look_at_page("13-timetable")
    for name, button in panel().run_page.edit_buttons.items():
        if name == "governors":
            continue
        click(button)
        yield from until(dialog)
        tabs = dialog().findChild(QTabWidget)
        for place in range(tabs.count() if tabs else 1):
            if tabs:
                tabs.setCurrentIndex(place)
            yield from screenshot(f"13-{name}-{place}", dialog())
            seen["sizes"][f"{name} {place}"] = (dialog().width(), dialog().height())
        dialog().reject()


def break_a_limit():
    session = panel().session
    session.change_study(limits=replace(session.study.limits, min_pressure=38))
    click(panel().run_page.simulate_button)
    yield from until(lambda: session.result)
    yield from look_at_page("14-broken")
    panel().result_page.tabs.broken.list.setCurrentRow(0)
    canvas.zoomScale(4000)
    yield from look_at_page("15-broken-close")


def run_valves():
    session = panel().session
    session.switch_study(session.study_store.names()[4])
    session.change_study(search=replace(session.study.search, max_evaluations=60, workers=1))
    panel().show_page(panel().run_page)
    click(panel().run_page.run_button)
    yield from until(lambda: session.result.plan)
    click(panel().result_page.enlarge_button)
    enlarged = panel().result_page.findChild(QDialog)
    enlarged.findChild(QTabWidget).setCurrentIndex(0)
    yield from screenshot("16-enlarged", enlarged)
    seen["sizes"]["enlarged"] = (enlarged.width(), enlarged.height())
    enlarged.close()


def walk():
    steps = (install, import_model, pick, run, animate, reopen, reload_during_a_run)
    for step in (*steps, open_every_dialog, break_a_limit, run_valves):
        yield from step()
    seen["sizes"]["window"] = (window.width(), window.height())
    ours = [module for name, module in sys.modules.items() if name.split(".")[0] == NAME]
    seen["modules"] = [module.__file__ for module in ours]


start(walk())
