"""Users' text files, in whatever encoding their editor chose."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import Callable, TypeVar

from ..errors import FileError, StudyError
from ..locale.translation import tr
from .files import FilePath

MAX_FILE_MB = 200

Parsed = TypeVar("Parsed")

# UTF-32 comes first, since its little-endian mark starts with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
# Portuguese, Spanish, French, German and Italian.
_WESTERN_ALPHABETS = ("áàâãçéêíóôõúü", "áéíñóúü", "àâçéèêëîïôùûüœ", "äöüß", "àèéìòù")
_WESTERN_SIGNS = "°ºª²³µ·§©®±½¼€£«»¿¡Øø\xa0\xb4\xd7\u2013\u2014\u2018\u2019“”…•"


class UnknownEncoding(FileError):
    """The user must name the file's encoding. `sample` holds lines that tell the choices apart."""

    def __init__(self, message: str, data: bytes) -> None:
        super().__init__(message)
        self.sample = doubtful_lines(data)


def doubtful_lines(data: bytes) -> bytes:
    return b"\n".join([x[:200] for x in data.splitlines() if not x.isascii()][:8])


def read_parsed(
    path: FilePath, parse: Callable[[str], Parsed], encoding: str | None = None
) -> Parsed:
    """What `parse` makes of a file's text. Its errors come out naming the file."""
    try:
        return parse(read_text(path, encoding)[0])
    except StudyError as error:
        raise StudyError(f"{path}: {error}") from None


def read_text(path: FilePath, encoding: str | None = None) -> tuple[str, str]:
    """The text with plain line feeds, and the name of the encoding that it was read in.

    A byte-order mark outranks `encoding`.
    """
    data = _read_bytes(path)
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    encoding = marked or encoding or _detect(data, path)
    try:
        text = data.decode(encoding)
    except LookupError as error:
        message = tr('"{encoding}" is not an encoding. Examples: utf-8, cp1252, cp850.')
        raise FileError(message.format(encoding=encoding)) from error
    except UnicodeError as error:
        message = tr("{path}, line {line}: this is not {encoding} text. Choose another encoding.")
        line = _line_at(data, getattr(error, "start", 0))
        message = message.format(path=path, line=line, encoding=encoding)
        raise UnknownEncoding(message, data) from error
    # DOS editors end a file with Ctrl+Z, and some programs pad it with zeros.
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise _not_text(path, data)
    return text.replace("\r\n", "\n").replace("\r", "\n"), encoding


def _read_bytes(path: FilePath) -> bytes:
    try:
        if Path(path).stat().st_size > MAX_FILE_MB * 2**20:
            message = tr("{path} is larger than the limit of {limit} MB. Is it the right file?")
            raise FileError(message.format(path=path, limit=MAX_FILE_MB))
        return Path(path).read_bytes()
    except OSError as error:
        message = tr("Cannot read {path}: {cause}.")
        raise FileError(message.format(path=path, cause=error.strerror)) from error


def _detect(data: bytes, path: FilePath) -> str:
    if b"\0" in data.rstrip(b"\0"):
        # Unmarked UTF-16 has a zero beside each ASCII letter.
        even, odd = data[0:2000:2], data[1:2000:2]
        for zeros, letters, name in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
            if zeros.count(0) > 0.7 * len(zeros) and letters.count(0) < 0.02 * len(letters):
                return name
        raise _not_text(path, data)
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        if _is_western(data.decode("cp1252", errors="replace")):
            return "cp1252"
        message = tr(
            "{path}, line {line}: the encoding of its accented letters cannot be told safely. "
            "Name it (--encoding cp1250, cp1251, cp850...), or save the file as UTF-8."
        )
        line = _line_at(data, error.start)
        raise UnknownEncoding(message.format(path=path, line=line), data) from None
    return "utf-8"


def _is_western(text: str) -> bool:
    """Whether text read as Windows-1252 looks like one of the languages that it was made for."""
    letters = set(re.sub(r"[\0-\x7f]+", "", text)) - set(_WESTERN_SIGNS)
    if not any({c.lower() for c in letters} <= set(alphabet) for alphabet in _WESTERN_ALPHABETS):
        return False
    # Other scripts come out as runs of accents, other Latin code pages as signs inside words.
    return not re.search(r"[À-ÿ]{3}|[A-Za-z][³£½¼¿¡±§©®«»µøØ€…•“”][A-Za-z]", text)


def _line_at(data: bytes, offset: int) -> int:
    return len((data[:offset] + b".").splitlines())


def _not_text(path: FilePath, data: bytes) -> FileError:
    if b"<EPANET2>" in data[:32] or Path(path).suffix.lower() == ".net":
        message = tr(
            "{path} is EPANET's binary project file. Open it in EPANET, choose "
            "File > Export > Network, and use the .inp file that it writes."
        )
    elif data.count(0) < len(data) / 100:
        message = tr("{path}, line {line}: a zero byte stands in the text. Type the line again.")
    else:
        message = tr("{path} is not a text file. Is it the right file?")
    return FileError(message.format(path=path, line=_line_at(data, data.find(0))))
