"""The overwrite guards, with messages that name the command line's flags."""

from __future__ import annotations

import argparse
from collections.abc import Iterable
from pathlib import Path

from ..common.files import FilePath, check_output_file, protect_inputs
from ..common.result_folder import ResultKind, check_result_folder
from ..locale.translation import tr


def add_out_folder(parser: argparse.ArgumentParser, required: bool = True, about: str = "") -> None:
    about = about or tr("folder for the results")
    parser.add_argument("--out", metavar="DIR", type=Path, required=required, help=about)
    about = tr("replace another command's results in that folder")
    parser.add_argument("--overwrite", action="store_true", help=about)


def check_out_folder(
    options: argparse.Namespace,
    kind: ResultKind,
    inputs: Iterable[FilePath | None],
    earlier_plan: Path | None = None,
    unchanged: Path | None = None,
) -> None:
    """`inputs` are never replaced, and the `earlier_plan` that is read only with --overwrite."""
    advice = tr("Choose another --out folder, or add --overwrite.")
    if not options.overwrite:
        message = tr("The result would overwrite {path}.") + f" {advice}"
        protect_inputs([earlier_plan], (options.out / name for name in kind.files), message)
    check_result_folder(options.out, kind, inputs, options.overwrite, advice, unchanged)


def check_target(target: Path, source: Path, overwrite: bool) -> None:
    message = tr("{path} already exists. Choose another name, or add --overwrite.")
    check_output_file(target, source, overwrite, message)
