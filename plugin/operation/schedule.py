"""A value for every decision: by name for people and files, by position for the search."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

# (seconds from the start, value from then on), beginning at 0, with no value repeated.
# The value is 0 for off or shut, 1 for on or open, or else a speed, a setting or an opening.
Timeline = tuple[tuple[int, float], ...]


@dataclass(frozen=True)
class Trigger:
    """In a tariff band, the link starts or opens at one tank level and stops at the other."""

    tank: str
    link: str
    band: str
    on_level: float
    off_level: float


@dataclass(frozen=True)
class Schedule:
    """For each link, (seconds from the start, value) pairs; tank levels in the model's unit."""

    timelines: dict[str, Timeline] = field(default_factory=dict)
    start_levels: dict[str, float] = field(default_factory=dict)
    triggers: tuple[Trigger, ...] = ()


class Candidate(NamedTuple):
    """A timeline for each of a Problem's `timed` variables, and a value for each of `levels`."""

    timelines: tuple[Timeline, ...]
    levels: tuple[float, ...] = ()


def timeline_of(changes: Iterable[tuple[int, float]]) -> Timeline:
    """A timeline from changes in order of time. The last of several at one time counts."""
    kept: list[tuple[int, float]] = []
    for time_s, value in changes:
        if kept and kept[-1][0] == time_s:
            kept.pop()
        if not kept or kept[-1][1] != value:
            kept.append((time_s, value))
    return tuple(kept)


def same_until_s(one: Candidate, other: Candidate, horizon_s: int) -> int:
    """The first time at which two candidates differ."""
    if one.levels != other.levels:
        return 0
    changes = (set(a) ^ set(b) for a, b in zip(one.timelines, other.timelines) if a != b)
    return min((min(differing)[0] for differing in changes), default=horizon_s)


def value_at(timeline: Timeline, time_s: float) -> float:
    return timeline[bisect_right(timeline, (time_s, math.inf)) - 1][1]
