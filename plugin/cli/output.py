"""The overwrite guards, with messages that name the command line's flags."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..common.files import FilePath, check_output_file, check_output_folder
from ..locale.translation import tr


def check_out_folder(folder: Path, names: Iterable[str], inputs: Iterable[FilePath | None]) -> None:
    message = tr("The result would overwrite {path}. Choose another --out folder.")
    check_output_folder(folder, names, inputs, message)


def check_target(target: Path, source: Path, overwrite: bool) -> None:
    message = tr("{path} already exists. Choose another name, or add --overwrite.")
    check_output_file(target, source, overwrite, message)
