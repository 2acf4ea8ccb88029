"""Ways to run one station by the prices, in a few numbers that an operator would recognise."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from .prices import PriceBand

# Levels are shares of a tank's range. Each later pump of a station starts this much lower.
LAG = 0.08
FILLING, WIDTH = 0.8, 0.25  # the start level in cheap hours; the usual gap up to the stop level
_TOPPING_UP_S = 2 * 3600
_NEARLY = 0.1  # a pump that rests for this share of the time counts as always needed

Levels = tuple[int, float, float]  # from a time of day: the start and the stop


class Style(NamedTuple):
    caution: float  # the level below which it pumps at middle prices
    fills_with: float  # pumps on in cheap hours, for each one that is needed on average
    before_peak_h: int  # for which it pumps up, to sit out the peak
    # If given, it fills flat out in this last share of the cheap hours. A low tank saves lift.
    fills_in_last: float | None = None
    at_peak: float | None = None  # the level below which it pumps even then; else half of `caution`
    width: float = WIDTH  # at middle prices. A wide gap spares starts where a tank is small.
    lag: float = LAG  # between pumps, when it is not filling
    keeps_base_on: bool = False  # the pumps that are always needed stop only for the peak
    ceiling: float = 1  # on all its levels. A tank that is too large keeps water fresh when low.
    tops_up: bool = False  # before the peak, it fills the tank and not just what the peak takes


# What a search may choose from, for each field.
CHOICES: dict[str, Sequence[Any]] = {
    "caution": (0.02, 0.1, 0.2, 0.3, 0.4, 0.55, 0.75),
    "fills_with": (1, 1.5, 2.5, 9),
    "before_peak_h": (0, 2, 3, 5),
    "fills_in_last": (None, 0, 0.3, 0.45, 0.55, 0.7, 1),
    "at_peak": (0, 0.05, 0.15, 0.3, 0.5),
    "width": (0.1, WIDTH, 1),
    "lag": (0.03, LAG, 0.3),
    "keeps_base_on": (False, True),
    "ceiling": (0.4, 0.6, 0.8, 1, 1, 1),
    "tops_up": (False, True),
}
MIDDLING, CAREFUL = Style(0.2, 2.5, 2), Style(0.6, 1.5, 3)
OFF_AT_PEAK = Style(0.75, 1, 0, 0, at_peak=0.15, lag=0.3, keeps_base_on=True)
FOR_SMALL_TANKS = Style(0.4, 1, 3, 0, 0.1, width=1, lag=0.3, keeps_base_on=True, tops_up=True)
USUAL = (
    MIDDLING,
    OFF_AT_PEAK,
    FOR_SMALL_TANKS,
    Style(0.05, 2.5, 2),
    Style(0.05, 1.5, 3, ceiling=0.6),
    Style(0.4, 1.2, 3),
    CAREFUL,
    Style(0.2, 9, 2),
    Style(0.02, 1.5, 3, fills_in_last=0.55),
    Style(0.02, 1.5, 3, fills_in_last=1),
)


class Role(NamedTuple):
    """Of one pump in its station."""

    rank: int  # 0 for the one that runs most
    needed: float  # pumps on today, on average
    fall_per_h: float  # the share of the tanks that goes in an hour without the station


def levels_in_style(style: Style, role: Role, bands: Sequence[PriceBand]) -> Iterator[Levels]:
    for from_s, start, stop in _levels(style, role, bands):
        yield from_s, start * style.ceiling, stop * style.ceiling


def _levels(style: Style, role: Role, bands: Sequence[PriceBand]) -> Iterator[Levels]:
    lag = role.rank * LAG
    top, flat_out = 1 - lag / 3, FILLING + 0.1 - lag
    fills = role.rank < max(math.ceil(role.needed * style.fills_with), 1)
    is_base = role.rank + 1 <= role.needed + _NEARLY
    for band, following in zip(bands, [*bands[1:], *bands[:1]]):
        end_s, waiting = band.from_s + band.length_s, _waiting(style, role, band.rank == 1)
        if is_base and style.keeps_base_on and band.rank < 1:
            yield band.from_s, flat_out, top
        elif band.rank == 0 and fills and len(bands) > 1:
            at_first, flat_out_s = (FILLING - WIDTH - lag, top), _TOPPING_UP_S
            if style.fills_in_last == 0:
                flat_out_s = 0
            elif style.fills_in_last:
                share = 1 if is_base else style.fills_in_last
                at_first, flat_out_s = waiting, 1800 * round(share * band.length_s / 1800)
            if flat_out_s < band.length_s:
                yield band.from_s, *at_first
            if flat_out_s:
                yield max(end_s - flat_out_s, band.from_s), flat_out, top
        else:
            yield band.from_s, *waiting
            if following.rank > band.rank and fills and style.before_peak_h:
                from_s = end_s - min(3600 * style.before_peak_h, band.length_s)
                ready = style.caution / 2 + role.fall_per_h * following.length_s / 3600
                ready = FILLING if style.tops_up else min(ready, FILLING)
                if ready > style.caution:
                    yield from_s, ready + LAG - lag, ready + WIDTH - lag / 2


def _waiting(style: Style, role: Role, is_peak: bool) -> tuple[float, float]:
    """The start and the stop while it pumps only if it must."""
    at_peak = style.caution / 2 if style.at_peak is None else style.at_peak
    # The pump that is needed for part of the day has the level itself, and the others lie around.
    places_above = max(math.ceil(role.needed - _NEARLY), 1) - 1 - role.rank
    if is_peak:
        start, width = at_peak + LAG / 2 + places_above * style.lag, min(style.width, WIDTH)
    else:
        start, width = style.caution + LAG / 2 + places_above * style.lag, style.width
    start = min(max(start, 0), FILLING + 0.1)
    return start, min(start + width, 1 - role.rank * LAG / 3)
