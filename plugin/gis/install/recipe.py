"""What to ask pip for, so that QGIS's numpy stays as it is."""

from __future__ import annotations

import shlex
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .packages import has_epanet, is_present, numpy_version

# By module. wntr imports six and pkg_resources, and setuptools has dropped the latter.
_NEEDED = {"scipy": "scipy>=1.6", "matplotlib": "matplotlib", "networkx": "networkx"}
_OF_WNTR = {"pandas": "pandas", "six": "six", "pkg_resources": "setuptools<81"}
_BUILT_ON_NUMPY = ("scipy", "matplotlib", "pandas")
_EPANET_23 = {"epanet": "owa-epanet>=2.3", "epyt": "epyt>=2.3.5"}
_ANY_WNTR = "wntr>=1.3.2,<1.6"
PIP = ("-m", "pip")


@dataclass(frozen=True)
class Request:
    requirements: tuple[str, ...]
    with_dependencies: bool = False

    def arguments(self, target: Path, wheels: Path | None) -> list[str]:
        # With --target, pip never changes or removes an installed package.
        arguments = [*PIP, "install", "--only-binary=:all:", "--target", str(target)]
        arguments += ["--no-deps"] * (not self.with_dependencies)
        arguments += ["--no-index", "--find-links", str(wheels)] if wheels else []
        return [*arguments, *self.requirements]


Step = list[Request]  # the first request that succeeds is enough


@dataclass(frozen=True)
class Recipe:
    names: list[str]  # of the packages that `steps` and `for_wntr` bring, for the user
    steps: list[Step]
    for_wntr: list[Step]  # these may fail if another package gives EPANET
    engines: dict[str, Request]  # sources of EPANET 2.3 by module, the best first


def recipe() -> Recipe:
    numpy, needed, of_wntr = numpy_version(), _absent(_NEEDED), _absent(_OF_WNTR)
    gets_wntr_13 = numpy.startswith("1.") or sys.version_info < (3, 10)
    if is_present("wntr") or not gets_wntr_13:
        of_wntr.pop("pkg_resources", None)  # later ones do without it
    names = [name.replace("pkg_resources", "setuptools") for name in (*needed, *of_wntr)]
    for_wntr = _steps(of_wntr, numpy)
    if not is_present("wntr"):
        # Later ones ask for numpy 2, though they run on 1.
        wanted = ["wntr==1.3.2"] * numpy.startswith("1.") + [_ANY_WNTR]
        for_wntr.insert(0, [Request((requirement,)) for requirement in wanted])
        names.insert(0, "wntr")
    carriers = {} if has_epanet((2, 3)) else _absent(_EPANET_23)
    engines = {module: Request((name,)) for module, name in carriers.items()}
    return Recipe(names, _steps(needed, numpy), for_wntr, engines)


def _steps(requirements: dict[str, str], numpy: str) -> list[Step]:
    built = [name for module, name in requirements.items() if module in _BUILT_ON_NUMPY]
    pure = [name for name in requirements.values() if name not in built]
    # Naming QGIS's numpy makes pip choose versions that fit it.
    steps = [[Request((*built, f"numpy=={numpy}"), with_dependencies=True)]] if built else []
    return steps + [[Request(tuple(pure))]] * bool(pure)


def command_line(words: Sequence[str], system: str = sys.platform) -> str:
    """As it is typed in a terminal, or in the OSGeo4W Shell."""
    if system != "win32":
        return shlex.join(words)
    return " ".join(f'"{word}"' if set(word) & set(" <>&|^(),") else word for word in words)


def _absent(requirements: dict[str, str]) -> dict[str, str]:
    return {module: name for module, name in requirements.items() if not is_present(module)}
