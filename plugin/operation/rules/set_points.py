"""A closed-loop way of operating, as a PLC or an operator would follow it."""

from dataclasses import dataclass
from typing import Optional

from ...common.clock import DAY_S


@dataclass(frozen=True)
class Period:
    """The set-points from a time of day until the next period begins.

    The link starts or opens when its governor passes `start_at`, and stops when it passes
    `stop_at`. Without them, it goes by the clock alone.
    """

    from_s: int  # after midnight
    start_at: Optional[float] = None  # a tank's level or a junction's pressure, in model units
    stop_at: Optional[float] = None
    value: float = 1.0  # 1 for on, or a speed, setting or opening; 0 for off

    @property
    def set_points(self) -> tuple[Optional[float], Optional[float], float]:
        return (self.start_at, self.stop_at, self.value)


@dataclass(frozen=True)
class Override:
    """When another tank falls below `level`, the link starts or stops, whatever the period says.

    It stays so until that tank is above `release_at`.
    """

    tank: str
    starts: bool  # for a tank that it also fills; it stops for the tank that it draws from
    level: float
    release_at: float


@dataclass(frozen=True)
class LinkRule:
    link: str
    governor: str  # a tank or a junction; empty where the clock alone decides
    periods: tuple[Period, ...]  # in order of time; the last one runs on past midnight
    weekend: tuple[Period, ...] = ()  # none: Saturday and Sunday are like other days
    overrides: tuple[Override, ...] = ()
    needs_one_of: tuple[str, ...] = ()  # pumps in series before it
    unavailable: tuple[str, ...] = ()  # such as "18:00-21:00"
    # Pumps in series after it, with no other way out between. It runs while any of them does,
    # unless the value of its one period is 0.
    runs_with: tuple[str, ...] = ()


def spans_of(periods: tuple[Period, ...]) -> list[tuple[Period, int]]:
    """Each period with its end, which for the last one may lie after the next midnight."""
    ends_s = [period.from_s for period in periods[1:]] + [periods[0].from_s + DAY_S]
    return list(zip(periods, ends_s))


def period_at(periods: tuple[Period, ...], clock_s: int) -> Period:
    return next((p for p in reversed(periods) if p.from_s <= clock_s % DAY_S), periods[-1])


def tidied(periods: list[Period]) -> tuple[Period, ...]:
    """In order of time, without a period that repeats the one before it."""
    by_time = {period.from_s % DAY_S: period.set_points for period in periods}
    ordered = [Period(from_s, *by_time[from_s]) for from_s in sorted(by_time)]
    kept = [p for i, p in enumerate(ordered) if p.set_points != ordered[i - 1].set_points]
    return tuple(kept) if kept else (Period(0, *ordered[0].set_points),)
