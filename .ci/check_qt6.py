"""Finds what runs on Qt 5 and would fail on Qt 6, which QGIS 4 uses.

    python .ci/check_qt6.py PYQT6_FOLDER SOURCE_FOLDER

Qt's names are looked up in PyQt6's type stubs, and QGIS's in the installed QGIS. It reads names
only: a change in what a method takes or returns is not found.
"""

from __future__ import annotations

import ast
import enum
import functools
import importlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

# QGIS supplies these on Qt 6 too.
SUPPLIED = {"QVariant"}
# Gone from some classes, while others keep the name: by the call or the variable before the dot.
GONE_FROM = {"fontMetrics": {"width"}, "metrics": {"width"}, "layout": {"setMargin", "margin"}}


class Qt6:
    def __init__(self, folder: Path) -> None:
        self.modules: dict[str, set[str]] = {}
        self.classes: dict[str, ast.ClassDef] = {}
        for name in ("QtCore", "QtGui", "QtWidgets", "QtNetwork", "QtXml", "QtTest"):
            body = ast.parse((folder / f"{name}.pyi").read_bytes()).body
            self.modules[name] = set(_members(body))
            self.classes.update({n.name: n for n in body if isinstance(n, ast.ClassDef)})

    def members(self, owner: ast.ClassDef) -> dict[str, ast.stmt]:
        bases = [self.classes.get(_last_name(base)) for base in owner.bases]
        inherited = [self.members(base) for base in bases if base]
        return {k: v for found in (*inherited, _members(owner.body)) for k, v in found.items()}

    def has(self, first: str, *names: str) -> bool:
        found: Any = self.classes.get(first)
        for name in names:
            if not isinstance(found, ast.ClassDef):
                break
            if (found := self.members(found).get(name)) is None:
                return False
        return True

    @functools.cached_property
    def _all_members(self) -> set[str]:
        return {name for owner in self.classes.values() for name in _members(owner.body)}

    def dropped_methods(self, qt_classes: set[str]) -> set[str]:
        """Those of these classes on Qt 5 whose name no class has on Qt 6."""
        modules = [importlib.import_module(f"qgis.PyQt.{name}") for name in self.modules]
        owners = [getattr(m, name) for m in modules for name in qt_classes if hasattr(m, name)]
        names = {name for owner in owners for name in dir(owner) if name[0].islower()}
        return names - self._all_members


def _members(body: list[ast.stmt]) -> dict[str, ast.stmt]:
    found: dict[str, ast.stmt] = {}
    for node in body:
        if isinstance(node, (ast.ClassDef, ast.FunctionDef)):
            found[node.name] = node
        elif isinstance(node, ast.Assign):
            found[_last_name(node.targets[0])] = node
        elif isinstance(node, ast.AnnAssign):
            found[_last_name(node.target)] = node
    return found


def faults(source: str, qt6: Qt6) -> Iterator[tuple[int, str]]:
    nodes = list(ast.walk(ast.parse(source)))
    of_qt: dict[str, str] = {}
    of_qgis: dict[str, Any] = {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis."):
            module = node.module.removeprefix("qgis.PyQt.")
            for alias in node.names:
                name = alias.asname or alias.name
                if module in ("qgis.core", "qgis.gui"):
                    of_qgis[name] = getattr(importlib.import_module(module), alias.name, None)
                elif module in qt6.modules and alias.name not in SUPPLIED:
                    of_qt[name] = alias.name
                    if alias.name not in qt6.modules[module]:
                        yield node.lineno, f"{module} has no {alias.name} on Qt 6"
    # A name that the file or QGIS defines may well be theirs.
    own = {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
    dropped = {"exec_", "print_"} | (qt6.dropped_methods(set(of_qt.values())) - own - _qgis_names())
    called = {node.func for node in nodes if isinstance(node, ast.Call)}
    for node in nodes:
        if not isinstance(node, ast.Attribute):
            continue
        before, names, start = _last_name(node.value), [], node
        while isinstance(start, ast.Attribute):
            names, start = [start.attr, *names], start.value
        if isinstance(start, ast.Name):
            first, text = start.id, ".".join([start.id, *names])
            if first in of_qt and not qt6.has(of_qt[first], *names):
                yield node.lineno, f"{text} does not exist on Qt 6; an enum needs its scope"
            elif len(names) == 1 and (scope := _missing_scope(of_qgis.get(first), node.attr)):
                yield node.lineno, f"{text} needs its scope on Qt 6: {scope}"
        if node in called and node.attr in (dropped | GONE_FROM.get(before, set())):
            yield node.lineno, f"{node.attr}() is gone from Qt 6"


def _last_name(node: ast.expr) -> str:
    node = node.func if isinstance(node, ast.Call) else node
    return getattr(node, "attr", getattr(node, "id", ""))


@functools.cache
def _qgis_names() -> set[str]:
    modules = [importlib.import_module(f"qgis.{name}") for name in ("core", "gui")]
    owners = [o for m in modules for name, o in vars(m).items() if name.startswith(("Qgs", "Qgis"))]
    return {name for owner in owners for name in getattr(owner, "__dict__", ())}


def _missing_scope(owner: Any, name: str) -> str:
    """The enum of a member that is named without it. QGIS keeps such names for Python's enums."""
    kind = type(getattr(owner, name, None))
    is_of_sip = issubclass(kind, int) and kind not in (int, bool)
    return kind.__name__ if is_of_sip and not issubclass(kind, enum.Enum) else ""


if __name__ == "__main__":
    stubs = Qt6(Path(sys.argv[1]))
    lines = [
        f"{path}:{line}: {text}"
        for path in sorted(Path(sys.argv[2]).rglob("*.py"))
        for line, text in sorted(set(faults(path.read_text(encoding="utf-8"), stubs)))
    ]
    print("\n".join(lines) or "Clean for Qt 6.")
    sys.exit(bool(lines))
