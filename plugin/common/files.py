"""Where the bundled resources are, and writing files so that a failure spoils nothing."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Union

from ..errors import FileError
from ..locale.translation import tr

FilePath = Union[str, "os.PathLike[str]"]


def resource(name: str) -> Path:
    """A bundled file: inside the package once installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "resources"
    return (installed if installed.is_dir() else package.parent / "resources") / name


@contextmanager
def replacing(path: FilePath) -> Iterator[Path]:
    """Yield a draft path to write to. It takes the place of `path` only if the block succeeds."""
    target = Path(path)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.is_dir():
            raise IsADirectoryError(0, tr("it is a folder"))
        with tempfile.TemporaryDirectory(prefix=".draft-", dir=target.parent) as folder:
            draft = Path(folder, target.name)
            yield draft
            draft.replace(target)
    except OSError as error:
        message = tr("Cannot write {path}: {cause}.")
        raise FileError(message.format(path=target, cause=error.strerror or error)) from error


def check_writable_folder(path: FilePath) -> None:
    """Fail now, creating nothing, if a long job could not write its results there afterwards."""
    folder = Path(path).absolute()
    existing = next(place for place in (folder, *folder.parents) if os.path.lexists(place))
    try:
        tempfile.TemporaryDirectory(dir=existing).cleanup()
    except OSError as error:
        message = tr("Cannot write {path}: {cause}.")
        raise FileError(message.format(path=path, cause=error.strerror)) from error


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write several files. None is replaced until all are drafted."""
    with ExitStack() as drafts:
        for path, data in contents.items():
            drafts.enter_context(replacing(path)).write_bytes(data)
