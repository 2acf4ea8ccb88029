"""Letters that matplotlib's own font lacks, such as the Chinese ones in an ID."""

from __future__ import annotations

import functools

from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

_BOX = "\u25a1"


def drawable(text: str) -> str:
    """With a box for each unusual letter, if no installed font has them all."""
    lacking = _lacking(text, _usual_font())
    if not lacking or _font_for(text):
        return text
    return "".join(_BOX if letter in lacking else letter for letter in text)


def literal(text: str) -> str:
    """Matplotlib reads $...$ as a formula, and drops a legend entry that starts with _."""
    return (" " if text.startswith("_") else "") + drawable(text).replace("$", r"\$")


def choose_fonts(figure: Figure) -> Figure:
    """Gives each text an installed font that has its letters."""
    for label in figure.findobj(Text):
        if _lacking(label.get_text(), _usual_font()) and (path := _font_for(label.get_text())):
            label.get_fontproperties().set_file(path)
    return figure


def _usual_font() -> str:
    return str(font_manager.findfont(font_manager.FontProperties()))


def _lacking(text: str, path: str) -> set[str]:
    if text.isascii():
        return set()
    return {letter for letter in text if letter != "\n" and ord(letter) not in _letters(path)}


@functools.lru_cache(maxsize=8)
def _letters(path: str) -> frozenset[int]:
    try:
        return frozenset(FT2Font(path).get_charmap())
    except (OSError, RuntimeError):  # removed since matplotlib listed it, or damaged
        return frozenset()


_found: list[str] = []  # tried first, since reading every installed font takes seconds


@functools.lru_cache(maxsize=1024)
def _font_for(text: str) -> str:
    fonts = sorted(font_manager.fontManager.ttflist, key=lambda font: font.weight != 400)
    # Matplotlib's last resort has every letter, each as a box.
    upright = (f.fname for f in fonts if f.style == "normal" and "Last Resort" not in f.name)
    for path in (*_found, *upright):
        if not _lacking(text, path):
            _found[:] = dict.fromkeys([*_found, path])
            return path
    return ""
