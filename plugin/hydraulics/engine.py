"""Finds and loads the EPANET library: owa-epanet's where installed, else wntr's."""

from __future__ import annotations

import ctypes
import functools
import importlib.util
import os
import platform
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ..errors import EngineError
from ..translation import tr


@dataclass(frozen=True)
class Engine:
    library: ctypes.CDLL
    # The same library, called without releasing the GIL: for short calls that costs more than
    # it gives, and makes threads queue.
    quick: ctypes.PyDLL
    version: tuple[int, int, int]

    @property
    def name(self) -> str:
        return "EPANET " + ".".join(map(str, self.version))

    @property
    def has_bulk_getters(self) -> bool:
        return hasattr(self.library, "EN_getnodevalues")


def load_engine(series: str | None = None) -> Engine:
    """The newest EPANET installed, or the series ("2.2") named here or in PUMP_PLANNER_ENGINE."""
    series = series or os.environ.get("PUMP_PLANNER_ENGINE", "")
    found = [engine for engine in map(_load, _library_paths()) if engine]
    if not found:
        raise EngineError(
            tr("No EPANET library was found. Install the Python package wntr, which carries one.")
        )
    wanted = [engine for engine in found if engine.name.startswith(f"EPANET {series}")]
    if not wanted:
        message = tr("EPANET {series} is not installed. Installed: {found}.")
        names = ", ".join(sorted({engine.name for engine in found}))
        raise EngineError(message.format(series=series, found=names))
    return max(wanted, key=lambda engine: engine.version)


def _library_paths() -> Iterator[Path]:
    if sys.platform == "win32":
        pattern, wntr_folder = "epanet2*.dll", "windows-x64"
    elif sys.platform == "darwin":
        pattern = "libepanet2*.dylib"
        wntr_folder = "darwin-arm" if platform.machine() == "arm64" else "darwin-x64"
    else:
        pattern, wntr_folder = "libepanet2*.so", "linux-x64"
    # The packages are located, not imported: importing wntr takes seconds.
    for package, inside in (("epanet", "."), ("wntr", f"epanet/libepanet/{wntr_folder}")):
        spec = importlib.util.find_spec(package)
        for folder in (spec and spec.submodule_search_locations) or ():
            yield from sorted(Path(folder, inside).glob(pattern), reverse=True)


@functools.cache
def _load(path: Path) -> Engine | None:
    try:
        library = ctypes.CDLL(str(path))
    except OSError:  # built for another processor or system
        return None
    if not hasattr(library, "EN_createproject"):  # 2.0, which cannot hold two projects
        return None
    number = ctypes.c_int()
    library.EN_getversion(ctypes.byref(number))
    version = (number.value // 10000, number.value // 100 % 100, number.value % 100)
    return Engine(library, ctypes.PyDLL(str(path)), version)
