"""The check in `make lint`, on lines that are known to fail on Qt 6."""

import runpy
import sys
from pathlib import Path

from install.machines import ROOT

STUBS = Path(sys.prefix, "qt6", "PyQt6")
SOURCE = """
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtCore import QRegExp  # fails
from qgis.PyQt.QtWidgets import QAction  # fails
from qgis.PyQt.QtWidgets import QApplication, QDialog, QMessageBox
Qt.AlignLeft  # fails
Qt.AlignmentFlag.AlignLeft.value
Qt.MouseButton.MidButton  # fails
QMessageBox.Accepted  # fails
QMessageBox.DialogCode.Accepted
QgsFileWidget.GetDirectory  # fails
QDialog().exec_()  # fails
QDialog().exec()
QApplication.instance().desktop()  # fails
QDialog().fontMetrics().width("a")  # fails
QDialog().width()
"""


def test_each_line_that_fails_is_found_and_no_other():
    assert STUBS.is_dir(), "run `make setup`"
    check = runpy.run_path(str(ROOT / ".ci" / "check_qt6.py"))
    found = {line for line, _ in check["faults"](SOURCE, check["Qt6"](STUBS))}
    assert found == {n for n, text in enumerate(SOURCE.split("\n"), 1) if text.endswith("fails")}
