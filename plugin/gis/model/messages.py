"""Messages on QGIS's message bar, and questions. Users' text is never read as HTML."""

from __future__ import annotations

import html
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMessageBox, QWidget

from ...errors import PumpPlannerError
from ...locale.translation import tr
from ..compat import CRITICAL, INFO, SUCCESS

_SECONDS = {INFO: 8, SUCCESS: 6}
_LETTERS_A_LINE = 110


def tell(iface: Any, text: str, level: Any = INFO) -> None:
    """Warnings and errors stay until they are dismissed."""
    shown = html.escape(text, quote=False).replace("\n", "<br>")
    # The bar has room for about one line. The rest is behind its "Show more" button.
    more = [text] if len(text) > _LETTERS_A_LINE else []
    iface.messageBar().pushMessage("Pump Planner", shown, *more, level, _SECONDS.get(level, 0))


@contextmanager
def telling_errors(iface: Any) -> Iterator[None]:
    try:
        yield
    except PumpPlannerError as error:
        tell(iface, str(error), CRITICAL)


def confirm(parent: QWidget, question: str) -> bool:
    buttons = QMessageBox.StandardButton
    box = QMessageBox(
        QMessageBox.Icon.Question, "Pump Planner", question, buttons.Yes | buttons.No, parent
    )
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.button(buttons.Yes).setText(tr("Yes"))  # QGIS may lack Qt's own translations
    box.button(buttons.No).setText(tr("No"))
    box.setDefaultButton(buttons.No)
    return box.exec() == buttons.Yes
