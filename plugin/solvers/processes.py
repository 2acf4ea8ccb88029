"""Runs one of our modules in a process of its own, which is given a text and answers with one."""

from __future__ import annotations

import json
import os
import signal
import subprocess  # nosec B404
import sys
import tempfile
from pathlib import Path
from typing import Callable, NamedTuple

from ..locale.languages import language_in_use, use_language
from ..locale.numerals import Marks, marks_in_use, use_marks


class Ended(NamedTuple):
    status: int
    text: str  # the answer if the status is 0, and else the last line that it printed


def can_start_python() -> bool:
    """Inside QGIS on Windows and macOS, the executable is QGIS itself."""
    return Path(sys.executable or "").name.lower().startswith("python")


def python_environment() -> dict[str, str]:
    """For a Python that finds what this one finds, and keeps to one core."""
    paths = os.pathsep.join(filter(None, map(str, sys.path)))
    return {"OPENBLAS_NUM_THREADS": "1", **os.environ, "PYTHONPATH": paths}


def in_process(module: str, text: str, must_stop: Callable[[], bool]) -> Ended:
    """The module calls `serve` when it is run. It is killed once `must_stop`."""
    with tempfile.TemporaryDirectory(prefix="pump-planner-") as folder:
        asked, answered, log = (Path(folder, name) for name in ("job", "answer", "log"))
        asked.write_bytes(text.encode())
        command = [sys.executable, "-m", module, str(asked), str(answered)]
        command += [language_in_use(), json.dumps(marks_in_use())]
        with log.open("wb") as output:
            # This Python, on a module of ours and files that we just wrote; no shell.
            process = subprocess.Popen(  # nosec B603
                command, stdout=output, stderr=output, cwd=folder, env=python_environment()
            )
            while process.poll() is None:
                try:
                    process.wait(0.1)
                except subprocess.TimeoutExpired:
                    if must_stop():
                        process.kill()
        if process.returncode == 0:
            return Ended(0, answered.read_bytes().decode())
        said = log.read_text(errors="replace").strip().splitlines()[-1:]
    return Ended(process.returncode, "".join(said))


def become_worker(folder: Path) -> None:
    """In the new process. Its parent removes `folder`."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which ends its workers
    tempfile.tempdir = str(folder)  # so that a killed process leaves no files


def serve(answer: Callable[[str], str]) -> None:
    become_worker(Path(sys.argv[1]).parent)
    use_language(sys.argv[3])
    use_marks(Marks(*json.loads(sys.argv[4])))
    Path(sys.argv[2]).write_bytes(answer(Path(sys.argv[1]).read_bytes().decode()).encode())
