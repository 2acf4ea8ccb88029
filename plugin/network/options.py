"""Single settings in the sections that are kept as text, such as [OPTIONS] and [TIMES]."""

from __future__ import annotations

from .model import Network
from .syntax import is_keyword, is_number, words_of


def get_option(network: Network, section: str, *keywords: str) -> list[str]:
    """The words after the keywords, on the last line that starts with them; else empty."""
    for line in reversed(network.sections.get(section, [])):
        if _starts_with(line, keywords):
            return words_of(line)[len(keywords) :]
    return []


def get_time_s(network: Network, *keywords: str, default_s: int = 0) -> int:
    """A value of [TIMES], written as 1.5, 1:30, 90 MIN or 1:30 PM."""
    value, unit, *_ = [*get_option(network, "TIMES", *keywords), "", ""]
    parts = value.split(":")
    if not all(map(is_number, parts)):
        return default_s
    hours = sum(float(part) / 60**place for place, part in enumerate(parts))
    if unit.upper() in ("AM", "PM"):
        hours = hours % 12 + 12 * (unit.upper() == "PM")
    return round(hours * {"SEC": 1, "MIN": 60, "DAY": 86400}.get(unit[:3].upper(), 3600))


def set_option(network: Network, section: str, keywords: tuple[str, ...], line: str) -> None:
    """Put `line` in place of the lines that start with the keywords."""
    lines = network.sections.get(section, [])
    place = next((i for i, old in enumerate(lines) if _starts_with(old, keywords)), len(lines))
    kept = [old for old in lines if not _starts_with(old, keywords)]
    network.sections[section] = [*kept[:place], line, *kept[place:]]


def _starts_with(line: str, keywords: tuple[str, ...]) -> bool:
    words = words_of(line)
    return len(words) > len(keywords) and all(map(is_keyword, words, keywords))
