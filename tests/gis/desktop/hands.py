"""A user's hands and eyes inside the QGIS desktop."""

import os
import time

from qgis.core import QgsPointXY, QgsRectangle
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit
from qgis.utils import iface

LEFT = Qt.MouseButton.LeftButton


def until(is_done, patience_s=90):
    """To `yield from`: the walk is a generator, so that QGIS's own event loop runs meanwhile."""
    give_up = time.monotonic() + patience_s
    while not is_done():
        messages = [item.text() for item in iface.messageBar().items()]
        assert time.monotonic() < give_up, f"gave up waiting; QGIS says {messages}"
        yield


def click(widget):
    assert widget.isVisible() and widget.isEnabled(), widget
    QTest.mouseClick(widget, LEFT)


def pixel_of(point):
    pixel = iface.mapCanvas().getCoordinateTransform().transform(QgsPointXY(point))
    return QPoint(round(pixel.x()), round(pixel.y()))


def click_map(point):
    QTest.mouseClick(iface.mapCanvas().viewport(), LEFT, pos=pixel_of(point))


def drag_around(points):
    box = QgsRectangle(points[0], points[0])
    for point in points:
        box.combineExtentWith(point.x(), point.y())
    viewport, margin = iface.mapCanvas().viewport(), QPoint(4, 4)
    first = pixel_of(QgsPointXY(box.xMinimum(), box.yMaximum())) - margin
    last = pixel_of(QgsPointXY(box.xMaximum(), box.yMinimum())) + margin
    QTest.mousePress(viewport, LEFT, pos=first)
    QTest.mouseMove(viewport, last)
    QTest.mouseRelease(viewport, LEFT, pos=last)


def dialog():
    return QApplication.activeModalWidget()


def choose_file(path):
    box = dialog().findChild(QLineEdit, "fileNameEdit")
    box.setText(str(path))
    QTest.keyClick(box, Qt.Key.Key_Return)


def delete_what_is_due():
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def screenshot(name, widget=None):
    folder = os.environ.get("PUMP_PLANNER_SCREENSHOTS")
    if folder:
        settled = time.monotonic() + 0.8
        yield from until(lambda: time.monotonic() > settled and not iface.mapCanvas().isDrawing())
        yield from [None] * 40  # on a busy computer, a redraw may only now be asked for
        yield from until(lambda: not iface.mapCanvas().isDrawing())
        assert (widget or iface.mainWindow()).grab().save(f"{folder}/{name}.png")
