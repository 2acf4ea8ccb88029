"""Chooses a language, and reads its translations from Qt's .ts file without Qt."""

from __future__ import annotations

import ctypes
import html
import locale
import os
import re
import sys

from ..common.files import resource
from .numerals import Marks, use_marks
from .translation import use_translator

_CATALOGUES = {"en": "en", "pt": "pt_BR", "es": "es"}
_SPANISH_WITH_DECIMAL_POINT = r"es[_-](419|DO|GT|HN|MX|NI|PA|PE|PR|SV|US)"
_MESSAGE = re.compile(r"<source>([^<]*)</source>.*?<translation([^>]*)>([^<]*)", re.DOTALL)

_language = "en"


def language_of(*locales: str) -> str:
    """Ours for the first locale, such as pt_PT.UTF-8, that we can serve; otherwise English."""
    codes = (re.split(r"[-_.@]", name.lower())[0] for name in locales)
    return next((_CATALOGUES[code] for code in codes if code in _CATALOGUES), "en")


def use_language(locale_name: str) -> None:
    global _language
    _language = language_of(locale_name)
    catalogue = {} if _language == "en" else _read_catalogue(_language)
    use_translator(lambda text: catalogue.get(text, text))


def language_in_use() -> str:
    return _language


def follow_system() -> None:
    """For the command line. PUMP_PLANNER_LANGUAGE sets both the language and the numbers."""
    if chosen := os.environ.get("PUMP_PLANNER_LANGUAGE"):
        use_language(chosen)
        use_marks(_usual_marks(chosen))
    else:
        use_language(language_of(*_system_languages()))
        use_marks(_system_marks())


def _read_catalogue(language: str) -> dict[str, str]:
    path = resource("").with_name("i18n") / f"pump_planner_{language}.ts"
    found = _MESSAGE.findall(path.read_text(encoding="utf-8")) if path.is_file() else []
    return {
        html.unescape(source): html.unescape(translation)
        for source, attributes, translation in found
        if translation and "type=" not in attributes  # a type marks it unfinished or obsolete
    }


def _setting(category: str) -> str:
    return next(filter(None, map(os.environ.get, ("LC_ALL", category, "LANG"))), "")


def _system_languages() -> list[str]:
    names = [*os.environ.get("LANGUAGE", "").split(":"), _setting("LC_MESSAGES")]
    if sys.platform == "win32":
        code = ctypes.windll.kernel32.GetUserDefaultUILanguage()
        names.append(locale.windows_locale.get(code, ""))
    return names


def _system_marks() -> Marks:
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        name = locale.setlocale(locale.LC_NUMERIC, "")
        conventions = locale.localeconv()
    except locale.Error:  # it is named, but not installed
        return _usual_marks(_setting("LC_NUMERIC"))
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)  # EPANET reads its files by this
    if name.split(".")[0] in ("C", "POSIX"):
        return Marks()
    return Marks(str(conventions["decimal_point"]), str(conventions["thousands_sep"]))


def _usual_marks(locale_name: str) -> Marks:
    if language_of(locale_name) == "en" or re.match(_SPANISH_WITH_DECIMAL_POINT, locale_name):
        return Marks()
    return Marks(",", ".")
