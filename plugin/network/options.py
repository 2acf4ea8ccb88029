"""Single settings in the sections that are kept as text, such as [OPTIONS] and [TIMES]."""

from __future__ import annotations

from .model import Network
from .syntax import is_keyword, words_of


def get_option(network: Network, section: str, *keywords: str) -> list[str]:
    """The words after the keywords, on the last line that starts with them; else empty."""
    for line in reversed(network.sections.get(section, [])):
        if _starts_with(line, keywords):
            return words_of(line)[len(keywords) :]
    return []


def set_option(network: Network, section: str, keywords: tuple[str, ...], line: str) -> None:
    """Put `line` in place of the lines that start with the keywords."""
    lines = network.sections.get(section, [])
    place = next((i for i, old in enumerate(lines) if _starts_with(old, keywords)), len(lines))
    kept = [old for old in lines if not _starts_with(old, keywords)]
    network.sections[section] = [*kept[:place], line, *kept[place:]]


def _starts_with(line: str, keywords: tuple[str, ...]) -> bool:
    words = words_of(line)
    return len(words) > len(keywords) and all(map(is_keyword, words, keywords))
