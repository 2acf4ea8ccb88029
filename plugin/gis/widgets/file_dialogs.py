"""Asks for file names, starting in the model's folder."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...locale.translation import tr
from ..model.messages import confirm


def file_stem(name: str) -> str:
    """A name that Windows takes for a file."""
    return re.sub(r"[^\w-]+", "-", name).strip("-")[:80] or "plan"


def ask_to_open(parent: QWidget, title: str, folder: Path, file_filter: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(folder), file_filter)
    return Path(name) if name else None


def ask_to_save(parent: QWidget, title: str, suggestion: Path, file_filter: str) -> Path | None:
    name, _ = QFileDialog.getSaveFileName(parent, title, str(suggestion), file_filter)
    if not name or name.lower().endswith(suggestion.suffix):
        return Path(name) if name else None
    path = Path(name + suggestion.suffix)  # which the dialog has not asked about
    question = tr("{path} already exists. Replace it?").format(path=path)
    return path if not path.exists() or confirm(parent, question) else None
