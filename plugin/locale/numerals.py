"""Numbers as the reader writes them. Files that programs read never go through here."""

from __future__ import annotations

from typing import NamedTuple


class Marks(NamedTuple):
    decimal: str = "."
    group: str = ","  # empty where thousands are not set apart


_marks = Marks()


def use_marks(marks: Marks) -> None:
    global _marks
    _marks = marks


def marks_in_use() -> Marks:
    return _marks


def written(value: float, spec: str) -> str:
    """Python's `format`, with the reader's marks."""
    text = format(value, spec)
    if text.startswith("-") and not text.strip("-0.,"):  # a zero has no sign
        text = format(0.0, spec)
    return text.translate({ord("."): _marks.decimal, ord(","): _marks.group})


def fixed(value: float, decimals: int = 2) -> str:
    # Adding 0.0 turns -0.0 into 0.0.
    return written(round(float(value), decimals) + 0.0, f",.{decimals}f")


def brief(value: float) -> str:
    """With only the decimals that it needs."""
    return written(value, ".10g")
