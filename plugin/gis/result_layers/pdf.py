"""Prints a report's page to a PDF, with nothing but Qt."""

from __future__ import annotations

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import (
    QImage,
    QPageSize,
    QPainter,
    QPdfWriter,
    QTextCursor,
    QTextDocument,
    QTextFormat,
)

from ...reports.markup import IMAGE_WIDTH_PX, SCREEN_STYLE

_DPI = 96  # the page's pixels are CSS's
_MARGIN_MM, _FOOTER_PX = 16, 24
_BELOW_HEADING_PX = 90  # a table's header and its first rows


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
    html = html.replace(SCREEN_STYLE, "")  # Qt would apply it to paper too
    # Qt takes a picture's width to be in the screen's pixels, of which an inch has 72 to 192.
    screen_dpi = QImage(1, 1, QImage.Format.Format_Mono).logicalDpiY()
    tag, width_px = '<img width="{}"', round(IMAGE_WIDTH_PX * screen_dpi / _DPI)
    document.setHtml(html.replace(tag.format(IMAGE_WIDTH_PX), tag.format(width_px)))
    writer.setTitle(document.metaInformation(QTextDocument.MetaInformation.DocumentTitle))
    width, height = writer.width(), writer.height() - _FOOTER_PX
    document.setPageSize(QSizeF(width, height))
    _keep_headings_with_their_text(document)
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


def _keep_headings_with_their_text(document: QTextDocument) -> None:
    block, height = document.begin(), document.pageSize().height()
    while block.isValid():
        look = block.blockFormat()
        if look.headingLevel():
            document.pageCount()  # finishes the layout
            bottom = document.documentLayout().blockBoundingRect(block).bottom()
            if height - bottom % height < _BELOW_HEADING_PX:
                look.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
                QTextCursor(block).setBlockFormat(look)
        block = block.next()
