"""An INP file's text. Its encoding need not be known where no result depends on it."""

from __future__ import annotations

from ..common.files import FilePath
from ..common.text import UnknownEncoding, read_text
from ..locale.translation import tr
from .syntax import SECTIONS

_WORDS_FOR_PEOPLE = {"", "TITLE", "LABELS", "BACKDROP", "END"}


def read_inp_text(path: FilePath, encoding: str | None = None) -> tuple[str, str, list[str]]:
    """The text, the encoding that writes it back with the same bytes, and notices."""
    try:
        return (*read_text(path, encoding), [])
    except UnknownEncoding as unknown:
        if encoding:
            raise
        # Windows-1252 shows more signs properly, but lacks five bytes. Latin-1 has all.
        for stand_in in ("cp1252", "latin-1"):
            try:
                text, used = read_text(path, stand_in)
            except UnknownEncoding:
                continue
            if _has_plain_data(text):
                return text, used, [unknown_encoding_notice()]
        raise unknown from None


def unknown_encoding_notice() -> str:
    return tr(
        "The file's encoding is unknown, so some letters in its titles and comments may look "
        "wrong. They are exported as they were, and no result depends on them."
    )


def _has_plain_data(text: str) -> bool:
    section = ""
    for line in text.split("\n"):
        data = line.partition(";")[0].strip(" \t")
        if data.startswith("[") and section != "END":
            section = data[1:].partition("]")[0].upper()
        if not data.isascii() and section in SECTIONS and section not in _WORDS_FOR_PEOPLE:
            return False
    return True
