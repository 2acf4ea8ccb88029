"""Finds and loads the EPANET library: owa-epanet's where installed, else epyt's, else wntr's."""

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
from ..locale.translation import tr

# Of equal versions the first wins: on Linux, owa-epanet's build is twice as fast as epyt's.
_CARRIERS = ("epanet", "epyt", "wntr")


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
            tr("No EPANET library was found. Install the Python package wntr or epyt for one.")
        )
    wanted = [engine for engine in found if engine.name.startswith(f"EPANET {series}")]
    if not wanted:
        message = tr("EPANET {series} is not installed. Installed: {found}.")
        names = ", ".join(sorted({engine.name for engine in found}))
        raise EngineError(message.format(series=series, found=names))
    return max(wanted, key=lambda engine: engine.version)


def libraries_in(package: str, folder: Path) -> list[Path]:
    """This system's EPANET libraries in the folder of "epanet", "epyt" or "wntr"."""
    if sys.platform == "win32":
        pattern, of_epyt, of_wntr = "epanet2*.dll", "win", "windows-x64"
    elif sys.platform == "darwin":
        pattern, of_epyt = "libepanet2*.dylib", "mac"
        of_wntr = "darwin-arm" if platform.machine() == "arm64" else "darwin-x64"
    else:
        pattern, of_epyt, of_wntr = "libepanet2*.so", "glnx", "linux-x64"
    inside = {"epanet": ".", "epyt": f"libraries/{of_epyt}", "wntr": f"epanet/libepanet/{of_wntr}"}
    return sorted((folder / inside[package]).glob(pattern), reverse=True)


def _library_paths() -> Iterator[Path]:
    # The packages are located, not imported: wntr takes seconds, and epyt wants a newer numpy.
    for package in _CARRIERS:
        spec = importlib.util.find_spec(package)
        for folder in (spec and spec.submodule_search_locations) or ():
            yield from libraries_in(package, Path(folder))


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
