"""Carries out a recipe in a draft folder, proves the result, and only then puts it in place."""

from __future__ import annotations

import re
import shutil
import sys
import sysconfig
import threading
from collections.abc import Mapping
from pathlib import Path
from typing import Callable

from ...common.drafts import draft_folder
from ...hydraulics.engine import libraries_in
from ...locale.translation import tr
from .interpreter import InstallError, Interpreter
from .packages import has_epanet, numpy_version, without_wntr_message
from .recipe import Recipe, Request, Step, command_line

_PIP_OPTIONS = (
    *("--no-user", "--no-input", "--no-compile", "--retries=2"),
    *("--disable-pip-version-check", "--progress-bar=off", "--no-warn-conflicts"),
)
_IMPORTS = "import scipy.optimize, matplotlib.figure, networkx"
# In another process, since Windows cannot move a library that has been loaded.
_IS_EPANET_23 = """import ctypes, sys
version = ctypes.c_int()
ctypes.CDLL(sys.argv[1]).EN_getversion(ctypes.byref(version))
sys.exit(version.value < 20300)"""
_NO_SSL = re.compile(r"ssl module (in Python )?is not available", re.IGNORECASE)
_NO_CONNECTION = re.compile(r"connection broken by .*|Could not fetch URL .*")


class Installer:
    def __init__(
        self,
        recipe: Recipe,
        folder: Path,
        wheels: Path | None,
        environment: Mapping[str, str],
        log: Callable[[str], None],
    ) -> None:
        self._recipe, self._folder, self._wheels = recipe, folder, wheels
        self._environment, self._log = environment, log
        self._python = Interpreter(environment, log, threading.Event(), wheels)

    def run(self, cancelled: threading.Event) -> str:
        """What was left out and why, for the user; empty if nothing was."""
        if not numpy_version():
            raise InstallError(tr("QGIS's own numpy is missing or broken. Install QGIS again."))
        self._python = Interpreter(self._environment, self._log, cancelled, self._wheels)
        self._python.locate()
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            with draft_folder(self._folder.parent) as scratch:
                return self._install(scratch)
        except OSError as error:
            message = tr("Cannot write {path}: {cause}.")
            cause = error.strerror or error
            raise InstallError(message.format(path=self._folder, cause=cause)) from error

    def manual_commands(self) -> str:
        requests = [step[-1] for step in (*self._recipe.steps, *self._recipe.for_wntr)]
        requests += list(self._recipe.engines.values())[-1:]  # epyt has a wheel for every system
        return "\n".join(
            command_line(self._python.by_hand(request.arguments(self._folder, self._wheels)))
            for request in requests
        )

    def _install(self, scratch: Path) -> str:
        drafts, cause = self._bring(self._recipe.steps, scratch / "needed", _IMPORTS, [])
        if cause:
            raise InstallError(cause)
        of_wntr, wntr_cause = self._bring(
            self._recipe.for_wntr, scratch / "for-wntr", "import wntr", drafts
        )
        of_engine, engine_cause = self._bring_engine(scratch)
        if wntr_cause and not (of_engine or has_epanet()):
            raise InstallError(wntr_cause)
        # The engines go last, so that an interrupted move still counts as not installed.
        for draft in (*drafts, *reversed(of_wntr), *of_engine):
            self._move_in(draft)
        if wntr_cause:
            left_out = tr("wntr was not added. {cause}").format(cause=wntr_cause)
            return f"{left_out} {without_wntr_message()}"
        return engine_cause and tr("EPANET 2.3 was not added. {cause}").format(cause=engine_cause)

    def _bring(
        self, steps: list[Step], folder: Path, imports: str, beside: list[Path]
    ) -> tuple[list[Path], str]:
        """The drafts, in which `imports` has run; or none, and the cause."""
        drafts = [folder / str(place) for place in range(len(steps))]
        for step, draft in zip(steps, drafts):
            for request in step:
                if not (cause := self._fetch(request, draft)):
                    break
            else:
                return [], cause
        if drafts:
            loads, said = self._python.run(["-c", imports], [*beside, *drafts])
            if not loads:
                message = tr("The packages were fetched, but do not load in this QGIS: {cause}")
                return [], message.format(cause=said.rpartition("\n")[2])
        return drafts, ""

    def _bring_engine(self, scratch: Path) -> tuple[list[Path], str]:
        cause = ""
        for module, request in self._recipe.engines.items():
            draft = scratch / module
            if not (cause := self._fetch(request, draft) or self._engine_fault(module, draft)):
                return [draft], ""
        return [], cause

    def _fetch(self, request: Request, draft: Path) -> str:
        """The cause of a failure; empty on success."""
        arguments = [*request.arguments(draft, self._wheels), *_PIP_OPTIONS]
        self._log("> pip install " + " ".join(request.requirements))
        succeeded, said = self._python.run(arguments)
        return "" if succeeded else pip_failure(said)

    def _engine_fault(self, module: str, draft: Path) -> str:
        for library in libraries_in(module, draft / module):
            if self._python.run(["-c", _IS_EPANET_23, str(library)])[0]:
                return ""
        return tr("Its library does not run on this computer.")

    def _move_in(self, draft: Path) -> None:
        for entry in draft.iterdir():
            target = self._folder / entry.name
            is_spare = entry.name == "bin" or re.match(r"numpy($|[-.])", entry.name)
            # One that is there already may be in use.
            if not is_spare and not (target / "__init__.py").exists():
                if target.is_dir():
                    shutil.rmtree(target)
                entry.replace(target)


def pip_failure(output: str) -> str:
    """The cause in what pip printed. Without a connection, its last line blames the package."""
    if _NO_SSL.search(output):
        return tr(
            "QGIS's Python cannot open secure connections, because its ssl module does not load. "
            "Install from a folder of wheels."
        )
    if lost := _NO_CONNECTION.findall(output):
        message = tr(
            "The package index cannot be reached. Check the connection and QGIS's proxy settings, "
            "or install from a folder of wheels. pip says: {cause}"
        )
        return message.format(cause=lost[-1])
    if "No module named pip" in output:
        return tr(
            "QGIS's Python has no pip. Add the package python3-pip, with OSGeo4W Setup on Windows "
            "or the package manager on Linux."
        )
    if unmet := re.search(r"No matching distribution found for (.+)", output):
        message = tr("No wheel of {package} was found that fits Python {version} on {system}.")
        version = "{}.{}".format(*sys.version_info)
        return message.format(package=unmet[1], version=version, system=sysconfig.get_platform())
    lines = output.strip().splitlines()
    errors = [line for line in lines if line.startswith("ERROR:")] or lines
    return tr("pip says: {cause}").format(cause=errors[-1] if errors else "?")
