"""Where the bundled resources are, and writing files so that a failure spoils nothing."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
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
    """Yield a temporary path to write to. It replaces `path` only if the block succeeds."""
    target = Path(path)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.is_dir():
            raise IsADirectoryError(0, tr("it is a folder"))
        with tempfile.TemporaryDirectory(prefix=".draft-", dir=target.parent) as folder:
            temporary = Path(folder, target.name)
            yield temporary
            temporary.replace(target)
    except OSError as error:
        message = tr("Cannot write {path}: {cause}.")
        raise FileError(message.format(path=target, cause=error.strerror or error)) from error


def protect_inputs(
    inputs: Iterable[FilePath | None], outputs: Iterable[Path], message: str
) -> None:
    """Refuse a job that would write over a file that it reads. `message` has a {path}."""
    written = {output.resolve() for output in outputs}
    for path in filter(None, inputs):
        if Path(path).resolve() in written:
            raise FileError(message.format(path=path))


def protect_existing(target: Path, may_replace: bool, message: str) -> None:
    """Refuse to replace a file unless the user has allowed it. `message` has a {path}."""
    if target.exists() and not may_replace:
        raise FileError(message.format(path=target))


def check_output_file(target: Path, source: Path, may_replace: bool, message: str) -> None:
    """Both guards, for a job that turns one file into another. `message` is for an existing one."""
    protect_inputs([target], [source], tr("{path} cannot be both input and output."))
    protect_existing(target, may_replace, message)


def check_output_folder(
    folder: Path, names: Iterable[str], inputs: Iterable[FilePath | None], message: str
) -> None:
    """Before a job that writes the files `names`. `message` is for an input among them."""
    protect_inputs(inputs, (folder / name for name in names), message)
    check_writable_folder(folder)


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
    """Write several files. None is replaced until all are written."""
    with ExitStack() as stack:
        for path, data in contents.items():
            stack.enter_context(replacing(path)).write_bytes(data)
