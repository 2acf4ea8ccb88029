"""The dialog around each editor of a study."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtWidgets import QDialog, QWidget

from ...errors import PumpPlannerError
from ...study.study import Study
from ..model.dialogs import ok_cancel
from ..session.session import Session
from ..widgets.parts import Banner, stack


class StudyDialog(QDialog):
    """OK stores what `edited` makes of the study. A refusal keeps the dialog open, as it was."""

    def __init__(
        self,
        parent: QWidget,
        session: Session,
        title: str,
        body: QWidget,
        edited: Callable[[Study], Study],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._session, self._edited = session, edited
        self.body, self.banner = body, Banner()
        stack(self, body, self.banner, ok_cancel(self), grow=body)
        session.model_changed.connect(self.reject)
        session.closing.connect(self.reject)
        self.finished.connect(self.deleteLater)

    def open_at(self, width_px: int, height_px: int) -> StudyDialog:
        self.resize(width_px, height_px)
        self.open()
        return self

    def accept(self) -> None:
        try:
            self._session.set_study(self._edited(self._session.study))
        except PumpPlannerError as error:
            self.banner.say(str(error))
        else:
            super().accept()
