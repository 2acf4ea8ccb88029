"""What to ask pip for, so that QGIS's numpy stays as it is."""

from __future__ import annotations

import shlex
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .packages import has_epanet_23, is_present, numpy_version

# By module. wntr imports six and pkg_resources, and setuptools has dropped the latter.
_PURE = {"networkx": "networkx", "six": "six", "pkg_resources": "setuptools<81"}
_BUILT_ON_NUMPY = {"scipy": "scipy>=1.6", "matplotlib": "matplotlib", "pandas": "pandas"}
_EPANET_23 = {"epanet": "owa-epanet>=2.3", "epyt": "epyt>=2.3.5"}
_ANY_WNTR = "wntr>=1.3.2,<1.6"


@dataclass(frozen=True)
class Request:
    requirements: tuple[str, ...]
    with_dependencies: bool = False

    def arguments(self, target: Path, wheels: Path | None) -> list[str]:
        # With --target, pip never changes or removes an installed package.
        arguments = ["-m", "pip", "install", "--only-binary=:all:", "--target", str(target)]
        arguments += ["--no-deps"] * (not self.with_dependencies)
        arguments += ["--no-index", "--find-links", str(wheels)] if wheels else []
        return [*arguments, *self.requirements]


@dataclass(frozen=True)
class Recipe:
    names: list[str]  # of the packages that `steps` bring, for the user
    steps: list[list[Request]]  # in each, the first request that succeeds is enough
    engines: dict[str, Request]  # sources of EPANET 2.3 by module, the best first


def recipe() -> Recipe:
    numpy, steps = numpy_version(), []
    built, pure = _absent(_BUILT_ON_NUMPY), _absent(_PURE)
    if built:
        # Naming QGIS's numpy makes pip choose versions that fit it.
        steps.append([Request((*built.values(), f"numpy=={numpy}"), with_dependencies=True)])
    gets_wntr_13 = numpy.startswith("1.") or sys.version_info < (3, 10)
    if is_present("wntr") or not gets_wntr_13:
        pure.pop("pkg_resources", None)  # later ones do without it
    if pure:
        steps.append([Request(tuple(pure.values()))])
    names = [*built, *(name.replace("pkg_resources", "setuptools") for name in pure)]
    if not is_present("wntr"):
        # Later ones ask for numpy 2, though they run on 1.
        wanted = ["wntr==1.3.2"] * numpy.startswith("1.") + [_ANY_WNTR]
        steps.insert(0, [Request((requirement,)) for requirement in wanted])
        names.insert(0, "wntr")
    engines = {} if has_epanet_23() else _absent(_EPANET_23)
    return Recipe(names, steps, {module: Request((name,)) for module, name in engines.items()})


def command_line(words: Sequence[str], system: str = sys.platform) -> str:
    """As it is typed in a terminal, or in the OSGeo4W Shell."""
    if system != "win32":
        return shlex.join(words)
    return " ".join(f'"{word}"' if set(word) & set(" <>&|^(),") else word for word in words)


def _absent(requirements: dict[str, str]) -> dict[str, str]:
    return {module: name for module, name in requirements.items() if not is_present(module)}
