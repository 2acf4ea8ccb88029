"""Finds the Python that QGIS embeds, and runs it as a program."""

from __future__ import annotations

import importlib.util
import os
import sys
import sysconfig
import threading
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Callable

from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

from ...errors import PumpPlannerError
from ...locale.translation import tr
from .recipe import PIP

_POLL_MS = 100


class InstallError(PumpPlannerError):
    """The packages could not be installed."""


class InstallCancelled(PumpPlannerError):
    """The user stopped the installation."""


def python_candidates(executable: Path, prefix: Path) -> list[Path]:
    """The likeliest first.

    sys.executable is no guide: it is QGIS itself on Windows and macOS, and on Linux whichever
    python3 comes first on the PATH.
    """
    versioned = "python{}.{}".format(*sys.version_info)
    names = ("python.exe", "python3.exe", versioned, "python3", "python")
    folders = (prefix, prefix / "bin", executable.parent / "bin", executable.parent)
    found = [folder / name for folder in folders for name in names]
    return [path for path in dict.fromkeys(found) if path.is_file()]


class Interpreter:
    """Blocks while the program runs, so it belongs in a worker thread."""

    def __init__(
        self,
        environment: Mapping[str, str],
        log: Callable[[str], None],
        cancelled: threading.Event,
        wheels: Path | None = None,
    ) -> None:
        self._environment, self._log, self._cancelled = environment, log, cancelled
        self._pip_wheels = [*_pip_wheels(wheels)][:1]
        self.path = Path("python" if sys.platform == "win32" else "python3")

    def locate(self) -> None:
        """One that can import ssl, or else any, which still serves for a folder of wheels.

        On Windows, the one in Python's own folder may not find the libraries that ssl needs,
        while its copy beside QGIS does.
        """
        is_ours = f"import sys; sys.exit(sys.version_info[:2] != {sys.version_info[:2]})"
        for probe in (f"import ssl; {is_ours}", is_ours):
            for candidate in python_candidates(Path(sys.executable), Path(sys.prefix)):
                if self._run(candidate, ["-c", probe], [])[0]:
                    self.path = candidate
                    return
        message = tr("The Python program that belongs to QGIS was not found in {folder}.")
        raise InstallError(message.format(folder=sys.prefix))

    def run(self, arguments: Sequence[str], also: Sequence[Path] = ()) -> tuple[bool, str]:
        """Whether it succeeded, and what it printed. It sees QGIS's packages, and then `also`."""
        return self._run(self.path, arguments, also)

    def by_hand(self, arguments: Sequence[str]) -> list[str]:
        """A call of pip, for a terminal. That lacks the path on which `run` finds pip's wheel."""
        if self._pip_wheels and not importlib.util.find_spec("pip"):
            return [str(self.path), str(self._pip_wheels[0] / "pip"), *arguments[len(PIP) :]]
        return [str(self.path), *arguments]

    def _run(
        self, program: Path, arguments: Sequence[str], also: Sequence[Path]
    ) -> tuple[bool, str]:
        search_path = [*filter(None, sys.path), *also, *self._pip_wheels]
        environment = QProcessEnvironment.systemEnvironment()
        for name, value in {
            **self._environment,
            "PYTHONPATH": os.pathsep.join(map(str, search_path)),
            "PYTHONIOENCODING": "utf-8",
            "PYTHONUNBUFFERED": "1",
        }.items():
            environment.insert(name, value)
        # QProcess uses no shell, and opens no console window on Windows.
        process = QProcess()
        process.setProcessEnvironment(environment)
        # Python looks for modules in its working folder first, and QGIS's may be any of the user's.
        process.setWorkingDirectory(str(program.parent))
        process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        process.start(str(program), list(arguments))
        if not process.waitForStarted():
            return False, self._note(f"{program}: {process.errorString()}")
        process.closeWriteChannel()
        lines = []
        while process.state() != QProcess.ProcessState.NotRunning:
            if self._cancelled.is_set():
                process.kill()
            process.waitForFinished(_POLL_MS)
            while process.canReadLine():
                lines.append(self._note(bytes(process.readLine()).decode(errors="replace")))
        if self._cancelled.is_set():
            raise InstallCancelled(tr("Cancelled. Nothing was installed."))
        lines.append(self._note(bytes(process.readAll()).decode(errors="replace")))
        has_crashed = process.exitStatus() != QProcess.ExitStatus.NormalExit
        if has_crashed:
            lines.append(self._note(process.errorString()))
        return not has_crashed and process.exitCode() == 0, "\n".join(filter(None, lines))

    def _note(self, line: str) -> str:
        if line.strip():
            self._log(line.rstrip())
        return line.rstrip()


def _pip_wheels(wheels: Path | None) -> Iterator[Path]:
    """pip runs straight from its wheel, which serves where QGIS came without it."""
    bundled = Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled")
    for folder in (wheels, sysconfig.get_config_var("WHEEL_PKG_DIR"), bundled):
        if folder:
            yield from Path(folder).glob("pip-*.whl")
