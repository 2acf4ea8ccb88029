import shutil
from dataclasses import replace

import pytest
from qgis.core import QgsApplication, QgsTemporalNavigationObject
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLineEdit, QMessageBox

from pump_planner.gis.locale_numbers import follow_qgis_numbers
from pump_planner.gis.model.example_town import write_example
from pump_planner.gis.panel.dock import Panel


class Planner:
    """The panel in a window, and what a user does again and again."""

    def __init__(self, iface, path):
        self.iface, self.path = iface, path
        self.open_panel()

    def open_panel(self):
        self.panel = Panel(self.iface)
        self.session = self.panel.session
        self.panel.setFloating(True)
        self.panel.resize(430, 600)
        self.panel.show()

    def close_panel(self):
        self.panel.shut_down()
        self.panel.hide()
        self.wait()

    def wait(self):
        manager = QgsApplication.taskManager()
        self.iface.wait_until(lambda: not self.session.runner.activity and not manager.count())

    def budget(self, evaluations):
        search = replace(self.session.study.search, max_evaluations=evaluations, workers=1)
        self.session.change_study(search=search)

    def run(self, evaluations=12):
        self.budget(evaluations)
        self.panel.run_page.run_button.click()
        self.wait()
        return self.session.result

    def simulate(self):
        self.panel.run_page.simulate_button.click()
        self.wait()
        return self.session.result

    def feature(self, kind, name):
        return next(f for f in self.session.model.layer(kind).getFeatures() if f["id"] == name)

    def select(self, kind, *names):
        self.session.model.layer(kind).selectByIds([self.feature(kind, n).id() for n in names])

    def edit(self, kind, name, field, value):
        layer = self.session.model.layer(kind)
        layer.startEditing()
        layer.beginEditCommand("edit")
        layer.changeAttributeValue(
            self.feature(kind, name).id(), layer.fields().indexOf(field), value
        )
        layer.endEditCommand()
        return layer

    def will_choose(self, path):
        def choose(dialog):
            box = dialog.findChild(QLineEdit, "fileNameEdit")
            box.setText(str(path))
            QTest.keyClick(box, Qt.Key.Key_Return)

        self.iface.answer(choose)

    def will_say(self, answer):
        self.iface.answer(
            lambda box: box.button(getattr(QMessageBox.StandardButton, answer)).click()
        )


@pytest.fixture(scope="session")
def example_geopackage(qgis_app, tmp_path_factory):
    path = tmp_path_factory.mktemp("example") / "vila.gpkg"
    write_example(path)
    return path


@pytest.fixture
def planner(iface, example_geopackage, tmp_path):
    """On the example town, with its first study."""
    canvas = iface.mapCanvas()
    canvas.setTemporalController(QgsTemporalNavigationObject(canvas))
    planner = Planner(iface, shutil.copy(example_geopackage, tmp_path / "vila são joão.gpkg"))
    planner.session.commands.open_model(planner.path)
    yield planner
    planner.close_panel()


@pytest.fixture
def brazil():
    before = QLocale()
    QLocale.setDefault(QLocale("pt_BR"))
    follow_qgis_numbers()
    yield
    QLocale.setDefault(before)
