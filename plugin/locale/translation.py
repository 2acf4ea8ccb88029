"""Marks text that the user sees, without tying the core to Qt.

Call `tr` on a string literal and fill it in afterwards: `tr("No pump {id}").format(id=name)`.
Numbers that are filled in get the reader's decimal and group marks; text, such as an ID, does not.
"""

from __future__ import annotations

from numbers import Real
from string import Formatter
from typing import Any, Callable

from .numerals import written

_translate: Callable[[str], str] = str


class _LocalFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Real):
            return written(value, format_spec)  # type: ignore[arg-type]
        return format(value, format_spec)


class _Template(str):
    def format(self, *args: object, **kwargs: object) -> str:
        return _LocalFormatter().vformat(self, args, kwargs)


def tr(text: str) -> str:
    translated = _translate(text)
    # Finished text stays a plain str, since PyQt does not take a subclass for text in a QVariant.
    return _Template(translated) if "{" in text else translated


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
