"""Files are written in a draft folder, and then change places with the old ones, all or none.

tempfile is avoided: on Windows it retries an unwritable folder for hours, and what is moved out
of its folders can be read by the owner alone.
"""

from __future__ import annotations

import json
import os
import secrets
import shutil
import stat
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

Move = tuple[Path, Path]  # from, to

_PREFIX, _JOURNAL = ".draft-", "unfinished-moves.json"
_LONGEST_SWAP_S = 2.0  # one that has lasted longer was left by a program that died
_LONGEST_DRAFT_S = 24 * 3600


@contextmanager
def draft_folder(parent: Path) -> Iterator[Path]:
    """A new folder with the permissions of `parent`, removed afterwards."""
    draft = parent / (_PREFIX + secrets.token_hex(4))
    draft.mkdir()
    try:
        yield draft
    finally:
        if not (draft / _JOURNAL).exists():  # else it holds old files that are still to go back
            _remove(draft)


def write_to_disk(path: Path, data: bytes) -> None:
    """Past the system's buffers, so that a power cut cannot leave an empty file in place."""
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        with suppress(OSError):  # some network drives cannot
            os.fsync(file.fileno())


def move_all(moves: Sequence[Move], draft: Path) -> None:
    """Make every move, or none. No move may replace a file."""
    near = [[os.path.relpath(path, draft.parent) for path in move] for move in moves]
    write_to_disk(draft / _JOURNAL, json.dumps(near).encode())
    try:
        for source, target in moves:
            source.replace(target)
    except BaseException:
        _undo(moves, draft)
        raise
    (draft / _JOURNAL).unlink()


def undo_unfinished(folder: Path) -> None:
    """Bring back the old files, if a program died while it replaced them."""
    for draft in list(folder.glob(_PREFIX + "[0-9a-f]" * 8)):
        journal = draft / _JOURNAL
        with suppress(FileNotFoundError):  # it has just finished
            age_s = time.time() - journal.stat().st_mtime
            time.sleep(min(max(_LONGEST_SWAP_S - age_s, 0), _LONGEST_SWAP_S))
            _undo(_read_moves(journal), draft)
            _remove(draft)
        with suppress(FileNotFoundError):
            if time.time() - draft.stat().st_mtime > _LONGEST_DRAFT_S:
                _remove(draft)


def _read_moves(journal: Path) -> list[Move]:
    folder = journal.parents[1]
    try:
        moves = [(folder / a, folder / b) for a, b in json.loads(journal.read_bytes())]
    except (ValueError, TypeError):  # cut short, so no move was made
        return []
    places = {
        folder.resolve(),
        *(folder.resolve() / journal.parent.name / n for n in ("old", "new")),
    }
    return [move for move in moves if all(path.parent.resolve() in places for path in move)]


def _undo(moves: Sequence[Move], draft: Path) -> None:
    for source, target in reversed(moves):
        if os.path.lexists(target) and not os.path.lexists(source):
            try:
                target.replace(source)
            except OSError:
                if draft not in target.parents:
                    raise
                shutil.copy2(target, source)  # a virus scanner may hold it, but lets it be read
    (draft / _JOURNAL).unlink()


def _remove(draft: Path) -> None:
    if os.name == "nt":  # where a read-only file cannot be deleted
        with suppress(OSError):
            for path in draft.rglob("*"):
                path.chmod(stat.S_IWRITE)
    shutil.rmtree(draft, ignore_errors=True)
