"""Users' text files, in whatever encoding their editor chose."""

from __future__ import annotations

import codecs
from pathlib import Path

from .errors import FileError
from .files import FilePath
from .translation import tr

MAX_FILE_MB = 200


def read_text(path: FilePath, encoding: str | None = None) -> tuple[str, str]:
    """The text with plain line feeds, and the name of the encoding that it was read in."""
    try:
        if Path(path).stat().st_size > MAX_FILE_MB * 2**20:
            message = tr("{path} is larger than the limit of {limit} MB.")
            raise FileError(message.format(path=path, limit=MAX_FILE_MB))
        data = Path(path).read_bytes()
    except OSError as error:
        message = tr("Cannot read {path}: {cause}.")
        raise FileError(message.format(path=path, cause=error.strerror)) from error
    encoding = encoding or _detect(data)
    try:
        text = data.decode(encoding)
    except (UnicodeError, LookupError) as error:
        message = tr("Cannot read {path} as {encoding}. Choose its encoding.")
        raise FileError(message.format(path=path, encoding=encoding)) from error
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n"), encoding


def _detect(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"
