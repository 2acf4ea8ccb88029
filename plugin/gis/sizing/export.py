"""The overwrite guard of the commands, with a question in place of `--overwrite`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.PyQt.QtWidgets import QWidget

from ...common.result_folder import ResultKind, check_result_folder
from ...errors import FileError
from ...locale.translation import tr
from ..model.messages import confirm


def may_write(
    parent: QWidget,
    folder: Path,
    kind: ResultKind,
    inputs: Sequence[Path | None] = (),
    unchanged: Path | None = None,
) -> bool:
    """Asks before any file is replaced. Raises FileError for what no answer can allow."""
    check_result_folder(folder, kind, inputs, True, "", unchanged)
    taken = ", ".join(name for name in kind.files if (folder / name).exists())
    question = tr("Replace {files}?").format(files=taken)
    try:
        check_result_folder(folder, kind, inputs, False, question, unchanged)
    except FileError as others:  # it says whose they are
        return confirm(parent, str(others))
    return not taken or confirm(parent, question)
