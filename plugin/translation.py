"""Marks text that the user sees, without tying the core to Qt.

Call `tr` on a string literal and fill it in afterwards: `tr("No pump {id}").format(id=name)`.
"""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    return _translate(text)


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
