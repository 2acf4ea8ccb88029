"""Where the bundled resources are, and writing files so that a failure spoils nothing."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Union

from ..errors import FileError
from ..locale.translation import tr
from .drafts import draft_folder, move_all, undo_unfinished, write_to_disk

FilePath = Union[str, "os.PathLike[str]"]


def resource(name: str) -> Path:
    """A bundled file: inside the package once installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "resources"
    return (installed if installed.is_dir() else package.parent / "resources") / name


@contextmanager
def writing(path: FilePath) -> Iterator[None]:
    """Turns the system's errors into ours, which name `path`."""
    try:
        yield
    except OSError as error:
        raise _cannot_write(path, error) from error


def _cannot_write(path: FilePath, error: OSError) -> FileError:
    text = tr("Cannot write {path}: {cause}.").format(path=path, cause=error.strerror or error)
    if isinstance(error, PermissionError) and os.path.lexists(path) and not Path(path).is_dir():
        if os.name == "nt" and not os.access(path, os.W_OK):  # there, it asks for the mark alone
            text += " " + tr("It is marked read-only. Clear that mark, or write to another place.")
        else:
            text += " " + tr("If it is open in another program, close it there and try again.")
    return FileError(text)


def _require_no_folder(path: Path) -> None:
    if path.is_dir():
        raise IsADirectoryError(errno.EISDIR, tr("it is a folder"))


@contextmanager
def replacing(path: FilePath) -> Iterator[Path]:
    """Yield a temporary path to write to. It replaces `path` only if the block succeeds."""
    target = Path(path)
    with writing(target):
        target.parent.mkdir(parents=True, exist_ok=True)
        _require_no_folder(target)
        with draft_folder(target.parent) as draft:
            yield draft / target.name
            (draft / target.name).replace(target)


def is_same_file(one: FilePath, other: FilePath) -> bool:
    """Also through a link, or in other capitals where the disk ignores them."""
    try:
        return Path(one).samefile(other)
    except OSError:
        return os.path.realpath(one) == os.path.realpath(other)


def protect_inputs(
    inputs: Iterable[FilePath | None], outputs: Iterable[Path], message: str
) -> None:
    """Refuse a job that would write over a file that it reads. `message` has a {path}."""
    written = list(outputs)
    for path in filter(None, inputs):
        if any(is_same_file(path, output) for output in written):
            raise FileError(message.format(path=path))


def protect_existing(target: Path, may_replace: bool, message: str) -> None:
    """Refuse to replace a file unless the user has allowed it. `message` has a {path}."""
    if target.exists() and not may_replace:
        raise FileError(message.format(path=target))


def check_output_file(target: Path, source: Path, may_replace: bool, message: str) -> None:
    """Both guards, for a job that turns one file into another. `message` is for an existing one."""
    protect_inputs([target], [source], tr("{path} cannot be both input and output."))
    protect_existing(target, may_replace, message)


def check_writable_folder(path: FilePath) -> None:
    """Fail now, creating nothing, if a long job could not write its results there afterwards."""
    folder = Path(path).absolute()
    existing = next(place for place in (folder, *folder.parents) if os.path.lexists(place))
    with writing(path), draft_folder(existing):
        pass


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write several files. Of those in one folder, all are replaced or none."""
    for folder in dict.fromkeys(path.parent for path in contents):
        files = {path.name: data for path, data in contents.items() if path.parent == folder}
        if len(files) > 1:
            replace_files(folder, files)
            continue
        for name, data in files.items():
            with replacing(folder / name) as draft:
                write_to_disk(draft, data)


def replace_files(
    folder: Path,
    contents: Mapping[str, bytes],
    deleted: Iterable[str] = (),
    renamed: Mapping[str, str] | None = None,
) -> None:
    """Write, delete and rename files of one folder, all or none.

    Every old file leaves before a new one comes, so the two never stand side by side, even if
    the program dies. The first of `contents` is the first to leave and the last to come.
    """
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
        undo_unfinished(folder)
    with writing(folder), draft_folder(folder) as draft:
        old, new = draft / "old", draft / "new"
        old.mkdir()
        new.mkdir()
        for name, data in contents.items():
            with writing(folder / name):
                _require_no_folder(folder / name)
                write_to_disk(new / name, data)
        leaving = {name: old / name for name in (*contents, *deleted)}
        leaving.update({name: folder / other for name, other in (renamed or {}).items()})
        moves = [(folder / n, to) for n, to in leaving.items() if os.path.lexists(folder / n)]
        moves += [(new / name, folder / name) for name in reversed(list(contents))]
        try:
            move_all(moves, draft)
        except OSError as error:
            raise _cannot_write(folder / Path(error.filename or "").name, error) from error
