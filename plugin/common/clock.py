"""Times of day, as text and as seconds."""

from __future__ import annotations

import re

from ..errors import StudyError
from ..locale.translation import tr

DAY_S = 86400


def parse_clock(text: str) -> int:
    """Seconds after midnight for "18:30", "18h30" or "18"."""
    match = re.fullmatch(r"\s*(\d{1,2})(?:[:h]([0-5]\d)?)?\s*", text, re.ASCII)
    seconds = int(match[1]) * 3600 + int(match[2] or 0) * 60 if match else -1
    if not 0 <= seconds <= DAY_S:
        raise StudyError(tr('"{text}" is not a time of day such as 18:00.').format(text=text))
    return seconds


def parse_window(text: str) -> tuple[int, int]:
    """The start and end of "22:00-06:00" in seconds; an end past midnight exceeds a day."""
    ends = re.split("[-\u2013]", text)
    if len(ends) != 2:
        raise StudyError(tr('"{text}" is not a span such as 18:00-21:00.').format(text=text))
    start, end = parse_clock(ends[0]) % DAY_S, parse_clock(ends[1])
    if start == end:
        raise StudyError(tr('The span "{text}" has no length.').format(text=text))
    return start, end if end > start else end + DAY_S


def format_clock(clock_s: float) -> str:
    """HH:MM, with seconds only where there are some."""
    minutes, seconds = divmod(int(clock_s) % DAY_S, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")


def format_moment(time_s: int, start_clock_s: int, horizon_s: int) -> str:
    """A time from the start as HH:MM, with its day after the first 24 h. The end is 24:00."""
    clock_s = start_clock_s + time_s
    ends_day = time_s > 0 and time_s % horizon_s == 0 and clock_s % DAY_S == 0
    time = "24:00" if ends_day else format_clock(clock_s - clock_s % 60)
    if time_s <= DAY_S:
        return time
    return tr("{time} on day {day}").format(time=time, day=clock_s // DAY_S + (not ends_day))


def format_length(seconds: float) -> str:
    """A length of time such as 40 s, 12 min or 3 h 20 min."""
    if seconds < 59.5:
        return f"{max(round(seconds), 1)} s"
    hours, minutes = divmod(round(seconds / 60), 60)
    return " ".join(f"{count} {unit}" for count, unit in ((hours, "h"), (minutes, "min")) if count)


def spans_in_horizon(window: str, start_clock_s: int, horizon_s: int) -> list[tuple[int, int, int]]:
    """Where a daily window falls in a horizon: start and end in elapsed seconds, and the day."""
    start, end = parse_window(window)
    spans = []
    for day in range(-1, (start_clock_s + horizon_s) // DAY_S + 1):
        shift = day * DAY_S - start_clock_s
        first, last = max(start + shift, 0), min(end + shift, horizon_s)
        if first < last:
            spans.append((first, last, day))
    return spans
