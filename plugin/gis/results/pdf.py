"""Prints a report's page to a PDF, with nothing but Qt."""

from __future__ import annotations

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter, QTextDocument

_DPI = 96  # the page's pixels are CSS's
_MARGIN_MM, _FOOTER_PX = 16, 24


def pdf_bytes(html: str) -> bytes:
    """On A4, with page numbers."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setResolution(_DPI)
    layout = writer.pageLayout()
    layout.setUnits(layout.Unit.Millimeter)
    layout.setMargins(QMarginsF(*[_MARGIN_MM] * 4))
    writer.setPageLayout(layout)
    writer.setCreator("Pump Planner")
    document = QTextDocument()
    document.documentLayout().setPaintDevice(writer)  # or the screen's scaling would apply
    document.setHtml(html)
    writer.setTitle(document.metaInformation(QTextDocument.MetaInformation.DocumentTitle))
    width, height = writer.width(), writer.height() - _FOOTER_PX
    document.setPageSize(QSizeF(width, height))
    painter = QPainter(writer)
    lossless = getattr(QPainter.RenderHint, "LosslessImageRendering", None)
    if lossless is not None:
        painter.setRenderHint(lossless)
    for number in range(document.pageCount()):
        if number:
            writer.newPage()
        painter.save()
        painter.translate(0, -number * height)
        context = document.documentLayout().PaintContext()
        context.clip = QRectF(0, number * height, width, height)
        context.palette.setColor(context.palette.ColorRole.Text, Qt.GlobalColor.black)
        painter.setClipRect(context.clip)
        document.documentLayout().draw(painter, context)
        painter.restore()
        corner = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
        footer = QRectF(0, height, width, _FOOTER_PX)
        painter.drawText(footer, corner, f"{number + 1} / {document.pageCount()}")
    painter.end()
    return bytes(buffer.data())
