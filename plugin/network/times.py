"""Times as EPANET reads them in an INP file."""

from __future__ import annotations

from collections.abc import Sequence

from .syntax import is_number

_HOURS_IN = {"SEC": 1 / 3600, "MIN": 1 / 60, "DAY": 24.0}


def format_duration(seconds: int) -> str:
    """For [TIMES], where EPANET rounds to the nearest second."""
    return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def format_trigger_time(seconds: int) -> str:
    """For controls and rules, where EPANET truncates: 1:05 would fire at 3,899 s."""
    return f"{seconds / 3600:g}" if seconds % 1800 == 0 else f"{(seconds + 0.5) / 3600:.6f}"


def is_time(word: str) -> bool:
    return all(is_number(part or "0") for part in word.split(":"))


def parse_elapsed(words: Sequence[str]) -> int:
    """Seconds for a valid control's time, such as ["1:30"], ["90", "MIN"] or ["6", "PM"]."""
    hours = sum(float(part or 0) / 60**place for place, part in enumerate(words[0].split(":")))
    unit = words[1].upper()[:3] if len(words) > 1 else ""
    if unit in ("AM", "PM"):
        hours = hours % 12 + 12 * (unit == "PM")
    return int(hours * _HOURS_IN.get(unit, 1) * 3600 + 1e-6)  # whole seconds, as in EPANET
