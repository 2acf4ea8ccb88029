"""The Python packages that QGIS may lack, and how to get them."""

from __future__ import annotations

import importlib.metadata
import importlib.util
import sys
from contextlib import suppress

from ..translation import tr

_PACKAGES = ("numpy", "scipy", "matplotlib", "wntr")


def missing_packages() -> list[str]:
    return [name for name in _PACKAGES if importlib.util.find_spec(name) is None]


def installation_advice(missing: list[str]) -> str:
    wanted = list(missing)
    # QGIS's own libraries are built against its numpy, so pip must leave that as it is.
    with suppress(importlib.metadata.PackageNotFoundError):
        wanted += [f"numpy=={importlib.metadata.version('numpy')}"] * ("numpy" not in missing)
    if sys.platform == "win32":
        message = tr(
            "These Python packages are missing: {names}. Open the OSGeo4W Shell from the Start "
            'menu, run "python -m pip install {wanted}", and restart QGIS.'
        )
    else:
        message = tr(
            "These Python packages are missing: {names}. With the Python that QGIS uses, run "
            '"python3 -m pip install {wanted}", and restart QGIS.'
        )
    return message.format(names=", ".join(missing), wanted=" ".join(wanted))
