"""A folder of results: all old or all new, with nothing stale in it and nothing of others lost.

A hidden list in the folder says which command wrote which file. A command declares a
`ResultKind`, calls `check_result_folder` before its work, and `write_result_folder` after it.
"""

from __future__ import annotations

import hashlib
import itertools
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..errors import FileError, PumpPlannerError
from ..locale.translation import tr
from .drafts import undo_unfinished
from .files import (
    FilePath,
    check_writable_folder,
    is_same_file,
    protect_inputs,
    replace_files,
    writing,
)
from .records import dump_versioned, load_versioned, parse_json
from .text import read_text

LIST_NAME = ".pump-planner.json"
_LIST_FORMAT = 1


class ResultKind(NamedTuple):
    command: str
    # Every file that it may write. The first is the last to appear, so it marks a whole result.
    files: tuple[str, ...]


_TABLES = ("bill.csv", "steps.csv", "pumps.csv", "pressures.csv", "violations.csv")
_PLAN = ("optimized.inp", "schedule.csv", "plan.json", "baseline_bill.csv", "front.csv")
_SIZING = ("lift.json", "costs.csv", "hours.csv", "costs.png", "hours.png")
# Earlier versions kept no list. Their results are told by a key in their first file.
_UNLISTED = {
    "baseline_cost": ResultKind(
        "optimize", ("result.json", *_TABLES, *_PLAN, "report.html", "operator.html")
    ),
    "violations": ResultKind("simulate", ("result.json", *_TABLES)),
    "by_diameter": ResultKind("size", ("result.json", *_SIZING)),
    "cost_range": ResultKind("stress", ("stress.json",)),
    "cases": ResultKind("batch", ("comparison.json", "comparison.html", "comparison.csv")),
}


@dataclass(frozen=True)
class _Result:
    files: dict[str, str]  # the SHA-256 of each, as it was written
    made_from: tuple[str, ...] = ()  # its inputs in the same folder


@dataclass(frozen=True)
class _List:
    results: dict[str, _Result] = field(default_factory=dict)  # by command


def check_result_folder(
    folder: FilePath,
    kind: ResultKind,
    inputs: Iterable[FilePath | None],
    overwrite: bool,
    advice: str,
    unchanged: FilePath | None = None,
) -> None:
    """Refuse now, before a long job, what could not or should not be written afterwards.

    `overwrite` allows replacing others' files, but never `inputs`. `advice` says how to ask for it.
    `unchanged` is an input that may be written again, since it will say the same.
    """
    folder = Path(folder)
    check_writable_folder(folder)
    results = _results_in(folder, kind)
    displaced = _displaced(results, kind)
    names = {*kind.files, *(name for command in displaced for name in results[command].files)}
    message = tr("The result would overwrite {path}. Choose another folder.")
    protect_inputs(inputs, (folder / name for name in names), message)
    others = [command for command in displaced if command != kind.command]
    if others and not overwrite:
        message = tr('{folder} holds the results of "{command}".')
        raise FileError(f"{message.format(folder=folder, command=others[0])} {advice}")
    present = [folder / name for name in sorted(names) if os.path.lexists(folder / name)]
    foreign = [path for path in present if not (unchanged and is_same_file(path, unchanged))]
    if foreign and not displaced and not overwrite:
        message = tr("{path} already exists, and is not from an earlier run.")
        raise FileError(f"{message.format(path=foreign[0])} {advice}")
    if os.name == "nt":  # where a file that is open in Excel, or read-only, cannot be replaced
        for path in present:
            with writing(path):
                path.open("r+b").close()


def write_result_folder(
    folder: FilePath,
    kind: ResultKind,
    contents: Mapping[str, bytes],
    overwrite: bool = False,
    inputs: Iterable[FilePath] = (),
) -> None:
    """Replace the command's earlier result, and with `overwrite` any other that is in its way.

    A stale file is deleted only if it is as it was written. If not, it gets another name. So does
    a result that was made from `inputs` in the same folder, once those are replaced.
    """
    folder = Path(folder)
    kind = ResultKind(kind.command, tuple(dict.fromkeys([*kind.files, *contents])))
    results = _results_in(folder, kind)
    listed = {name for result in results.values() for name in result.files}
    # Files that have come into the command's folder since, under the name of a result.
    strays = [name for name in kind.files if kind.command in results and name not in listed]
    old = dict.fromkeys(strays, "")
    for command in _displaced(results, kind):
        if overwrite or command == kind.command:
            old.update(results.pop(command).files)
    for command, result in list(results.items()):
        kept = {name: digest for name, digest in result.files.items() if name not in contents}
        if set(result.made_from) & {*old, *contents}:
            old.update(dict.fromkeys(results.pop(command).files, ""))
        else:
            results[command] = _Result(kept, result.made_from)
    stale = [name for name in old if name in strays or name not in contents]
    stale = [name for name in stale if (folder / name).is_file()]
    deleted = [name for name in stale if _digest_of(folder / name) == old[name] != ""]
    renamed = {name: _free_name(folder, name) for name in stale if name not in deleted}
    results[kind.command] = _Result(
        {name: hashlib.sha256(data).hexdigest() for name, data in contents.items()},
        tuple(Path(path).name for path in inputs if is_same_file(path, folder / Path(path).name)),
    )
    files = {name: contents[name] for name in kind.files if name in contents}
    files[LIST_NAME] = dump_versioned(_List(results), _LIST_FORMAT).encode()
    replace_files(folder, files, deleted, renamed)


def _displaced(results: Mapping[str, _Result], kind: ResultKind) -> list[str]:
    return [
        command
        for command, result in results.items()
        if command == kind.command or set(result.files) & set(kind.files)
    ]


def _results_in(folder: Path, kind: ResultKind) -> dict[str, _Result]:
    """By command, with the files that are still there."""
    with writing(folder):
        undo_unfinished(folder)
        present = {path.name for path in folder.iterdir()} if folder.is_dir() else set()
    results = {}
    with suppress(PumpPlannerError):  # absent or damaged
        listed = load_versioned(_List, read_text(folder / LIST_NAME)[0], _LIST_FORMAT).results
        for command, result in listed.items():
            if files := {name: result.files[name] for name in result.files if name in present}:
                results[command] = _Result(files, result.made_from)
    unlisted = present - {name for result in results.values() for name in result.files}
    for found in _recognised(folder, unlisted):
        # Nothing in such a folder tells these two apart.
        command = "pick" if (found.command, kind.command) == ("optimize", "pick") else found.command
        files = {name: _digest_of(folder / name) for name in found.files if name in unlisted}
        results.setdefault(command, _Result(files))
    return results


def _recognised(folder: Path, names: set[str]) -> Iterator[ResultKind]:
    for name in sorted(names & {kind.files[0] for kind in _UNLISTED.values()}):
        with suppress(PumpPlannerError):
            data = parse_json(read_text(folder / name)[0])
            keys = data if isinstance(data, dict) else {}
            yield from [k for key, k in _UNLISTED.items() if key in keys and k.files[0] == name][:1]


def _digest_of(path: Path) -> str:
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest()
    except OSError:
        return ""


def _free_name(folder: Path, name: str) -> str:
    names = (f"earlier-{number}-{name}" for number in itertools.count(1))
    return next(free for free in names if not os.path.lexists(folder / free))
