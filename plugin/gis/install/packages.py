"""The packages that the plugin needs, and its own folder for them in the QGIS profile."""

from __future__ import annotations

import importlib
import importlib.util
import sys
import sysconfig
from pathlib import Path

from qgis.core import QgsApplication

from ...errors import EngineError
from ...hydraulics.engine import load_engine
from ...locale.translation import tr

_NEEDED = ("numpy", "scipy", "matplotlib", "networkx")


def is_present(module: str) -> bool:
    spec = importlib.util.find_spec(module)
    # A bare folder of that name, as a failed uninstall leaves, has no origin.
    return spec is not None and spec.origin is not None


def missing_packages() -> list[str]:
    """Those that the plugin cannot start without. Any EPANET will do in place of wntr's."""
    lacks_engine = not (is_present("wntr") or has_epanet())
    return [name for name in _NEEDED if not is_present(name)] + ["wntr"] * lacks_engine


def missing_message(missing: list[str]) -> str:
    return tr("These Python packages are missing: {names}.").format(names=", ".join(missing))


def without_wntr_message() -> str:
    return tr(
        "Without wntr, results are not checked in EPANET 2.2, pipes cannot be merged while "
        "searching, and scripts cannot exchange models with WNTR. All else works."
    )


def has_epanet(oldest: tuple[int, int] = (2, 2)) -> bool:
    try:
        return load_engine().version >= oldest
    except EngineError:
        return False


def numpy_version() -> str:
    """Empty if QGIS has no numpy that loads."""
    try:
        import numpy
    except ImportError:
        return ""
    return numpy.__version__


def package_folder() -> Path:
    """Beside the plugins, so it outlives an upgrade of ours.

    A profile also outlives an upgrade of QGIS, and compiled packages fit only one Python and one
    numpy series, so each has a folder.
    """
    python = "py{}{}".format(*sys.version_info)
    name = f"{python}-numpy{numpy_version().partition('.')[0]}-{sysconfig.get_platform()}"
    return Path(QgsApplication.qgisSettingsDirPath(), "pump_planner", name).absolute()


def use_package_folder() -> None:
    """It goes last, so nothing in it can take the place of a package of QGIS's."""
    folder = str(package_folder())
    if folder not in sys.path:
        sys.path.append(folder)
    importlib.invalidate_caches()


def leave_package_folder() -> None:
    folder = str(package_folder())
    sys.path[:] = [entry for entry in sys.path if entry != folder]
