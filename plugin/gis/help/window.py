"""The Help button, and the window in which it opens the manual.

Not the system's browser: Windows drops the section from the address of a local file.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QDockWidget,
    QLabel,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...locale.languages import language_in_use
from ...locale.translation import tr
from .markdown import to_html
from .sections import CONTENTS, TUTORIAL, in_readers_language, manual_folder, section_of

_PICTURE_PX = 820
_STYLE = """
table { border-collapse: collapse; border-color: #b0b0b0; margin-top: 6px; margin-bottom: 6px }
pre { white-space: pre-wrap; margin-left: 20px }
"""


class HelpButton(QPushButton):
    """Opens the section on the innermost screen that its dialog or dock is showing."""

    def __init__(self) -> None:
        super().__init__(tr("Help"))
        self.setAutoDefault(False)
        self.clicked.connect(self._open)

    def section(self) -> str:
        owner = self._owner()
        inner = [w for w in owner.findChildren(QWidget) if w.window() is owner.window()]
        shown = [owner, *(widget for widget in inner if widget.isVisibleTo(owner))]
        sections = [section_of(type(widget), widget.objectName()) for widget in shown]
        return next(filter(None, reversed(sections)), CONTENTS)  # children follow their parents

    def _owner(self) -> QWidget:
        owner: QWidget = self
        while not (owner.isWindow() or isinstance(owner, QDockWidget)):
            owner = owner.parentWidget()
        return owner

    def _open(self) -> None:
        show_manual(self._owner(), self.section())


def with_help(box: QDialogButtonBox) -> QDialogButtonBox:
    box.addButton(HelpButton(), QDialogButtonBox.ButtonRole.HelpRole)
    return _translated(box)


def _translated(box: QDialogButtonBox) -> QDialogButtonBox:
    """QGIS may lack Qt's own translations of these."""
    standard = QDialogButtonBox.StandardButton
    for which, caption in ((standard.Cancel, tr("Cancel")), (standard.Close, tr("Close"))):
        if box.button(which) is not None:
            box.button(which).setText(caption)
    return box


def show_manual(owner: QWidget, section: str) -> ManualWindow:
    """As the owner's child, since a modal dialog blocks every other window."""
    windows = [child for child in owner.children() if isinstance(child, ManualWindow)]
    window = windows[0] if windows else ManualWindow(owner)
    window.show()
    window.raise_()
    window.go_to(section)
    return window


class ManualWindow(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Pump Planner: " + tr("Help"))
        self.page = manual_folder() / TUTORIAL
        self._left: list[tuple[Path, int]] = []  # each page before this one, and how far down
        self.text = _Text()
        self.text.anchorClicked.connect(self._follow)
        self.in_english = QLabel(tr("This page is only in English."))
        buttons = _translated(QDialogButtonBox(QDialogButtonBox.StandardButton.Close))
        self.back_button, contents, tutorial = (
            buttons.addButton(caption, QDialogButtonBox.ButtonRole.ActionRole)
            for caption in (tr("Back"), tr("Contents"), tr("Tutorial"))
        )
        self.back_button.clicked.connect(self._go_back)
        contents.clicked.connect(lambda: self.go_to(CONTENTS))
        tutorial.clicked.connect(lambda: self.go_to(TUTORIAL))
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.in_english, self.text, buttons):
            layout.addWidget(widget)
        self.resize(_PICTURE_PX + 80, 620)

    def go_to(self, section: str, folder: Path | None = None) -> None:
        name, _, anchor = section.partition("#")
        if not self.text.document().isEmpty():
            self._left.append((self.page, self.text.verticalScrollBar().value()))
        self._show(in_readers_language((folder or manual_folder()) / name) if name else self.page)
        self.text.scrollToAnchor(anchor)

    def _follow(self, link: QUrl) -> None:
        if link.isRelative():
            self.go_to(f"{link.path()}#{link.fragment()}", self.page.parent)
        else:
            QDesktopServices.openUrl(link)

    def _go_back(self) -> None:
        page, position = self._left.pop()
        self._show(page)
        self.text.verticalScrollBar().setValue(position)

    def _show(self, page: Path) -> None:
        self.page, self.text.folder = page, page.parent
        try:
            self.text.setHtml(to_html(page.read_text(encoding="utf-8")))
        except (OSError, UnicodeError):
            message = tr("The manual's page {path} cannot be read. Install the plugin again.")
            self.text.setPlainText(message.format(path=page))
        self.text.document().size()  # lays the whole page out, so that it can be scrolled at once
        language = language_in_use()
        self.in_english.setVisible(language != "en" and f".{language}" not in page.suffixes)
        self.back_button.setEnabled(bool(self._left))


class _Text(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.folder = manual_folder()
        self.setOpenLinks(False)
        self.document().setDefaultStyleSheet(_STYLE)
        self.document().setDocumentMargin(12)

    def loadResource(self, kind: int, name: QUrl) -> Any:
        """A picture, made to fit. Qt's own shrinking leaves its text unreadable."""
        picture, ratio = QImage(str(self.folder / name.path())), self.devicePixelRatioF()
        if picture.width() > _PICTURE_PX:
            smoothly = Qt.TransformationMode.SmoothTransformation
            picture = picture.scaledToWidth(round(_PICTURE_PX * ratio), smoothly)
            picture.setDevicePixelRatio(ratio)
        return picture
