"""A tariff from a JSON file of OpenEI's Utility Rate Database, as its web service gives it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from datetime import date, timedelta
from itertools import groupby
from typing import Any

from ..common.files import FilePath
from ..common.records import from_plain, parse_json, require
from ..common.text import read_parsed
from ..errors import StudyError
from ..locale.translation import tr
from .calendar import MONTHS
from .tariff import Band, Block, BlockSize, DemandCharge, DemandWindow, Tariff

Rate = dict[str, Any]
Tiers = tuple[Rate, ...]

_BLOCKS_PER: dict[str, BlockSize] = {"kwh": "month", "kwh daily": "day", "kwh/kw": "kw"}
_A_MONTH = {"$/month": 1.0, "$/day": 365 / 12, "$/year": 1 / 12}
_DEMAND_UNITS = ("demandrateunit", "flatdemandunit", "demandunits")
_WHOLE_DAY = ("00:00-24:00",)
_MOST_LISTED = 10


def read_urdb(path: FilePath, label: str | None = None) -> Tariff:
    """A tariff from a JSON file of OpenEI's Utility Rate Database (URDB).

    `label` chooses among several rates. A charge that cannot be billed is refused by name, and
    smaller terms that are left out are named in the tariff's note. See docs/tariffs.md.
    """
    return read_parsed(path, lambda text: parse_urdb(text, label))


def parse_urdb(text: str, label: str | None = None) -> Tariff:
    rate = _chosen(parse_json(text), label)
    _refuse_unbillable(rate)
    periods = _periods(rate, "energyratestructure")
    require(bool(periods), tr('It has no "energyratestructure", so it is not a rate of the URDB.'))
    left_out = list(_left_out(rate))
    minimum = _a_month(rate, "mincharge", "minchargeunits", "minmonthlycharge")
    if rate.get("minchargeunits") == "$/year":
        minimum = None
    fuel = _get(rate, "fueladjustmentsmonthly", tuple[float, ...], ())
    is_netted = rate.get("dgrules") == "Net Metering"
    bands = (
        _band(name, periods[period], is_netted, times)
        for name, period, times in _seasons(rate, "energy", len(periods), tr("Period {number}"))
    )
    return Tariff(
        ", ".join(filter(None, (_get(rate, key, str, "") for key in ("utility", "name")))),
        tuple(bands),
        metering_minutes=_get(rate, "demandwindow", int, 0) or 15,
        note=_note(rate, left_out),
        flags_per_kwh=fuel if any(fuel) else (),
        demand_windows=(*_flat_demands(rate), *_timed_demands(rate)),
        blocks_per=_blocks_per(periods),
        fixed_per_month=_a_month(
            rate, "fixedchargefirstmeter", "fixedchargeunits", "fixedmonthlycharge"
        ),
        minimum_per_month=minimum,
        export_credit_pct=100 if is_netted else None,
    )


def _chosen(data: Any, label: str | None) -> Rate:
    rates = data.get("items", [data]) if isinstance(data, dict) else data
    rates = [_lowered(rate) for rate in from_plain(tuple[Rate, ...], rates, "items")]
    found = [rate for rate in rates if label in (None, rate.get("label"), rate.get("name"))]
    if len(found) != 1:
        labels = ", ".join(str(rate.get("label")) for rate in rates[:_MOST_LISTED])
        message = tr("It holds {count} rates. Download one alone, or give its label: {labels}.")
        raise StudyError(message.format(count=len(rates), labels=labels))
    return found[0]


def _lowered(rate: Rate) -> Rate:
    """The database writes some keys with capitals in one place, and without in another."""
    return {key.lower(): value for key, value in rate.items() if value is not None}


def _get(rate: Rate, key: str, kind: Any, default: Any) -> Any:
    return from_plain(kind, rate[key], key) if key in rate else default


def _periods(rate: Rate, key: str) -> list[Tiers]:
    periods = [tuple(map(_lowered, p)) for p in _get(rate, key, tuple[tuple[Rate, ...], ...], ())]
    message = tr('A period of "{key}" has no price.').format(key=key)
    require(all(any("rate" in t or "adj" in t for t in tiers) for tiers in periods), message)
    return periods


def _price(tier: Rate) -> float:
    return round(_get(tier, "rate", float, 0.0) + _get(tier, "adj", float, 0.0), 12)


def _blocks(tiers: Tiers) -> tuple[Block, ...]:
    """The last price holds for all that is above, whatever its own "max"."""
    ends = [_get(tier, "max", float, math.inf) for tier in tiers[:-1]]
    require(math.inf not in ends, tr('A block that is not the last has no "max".'))
    return tuple(Block(end, _price(tier)) for end, tier in zip(ends, tiers[1:]))


def _blocks_per(periods: list[Tiers]) -> BlockSize:
    units = {_get(t, "unit", str, "kWh").lower() for tiers in periods for t in tiers[:-1]}
    message = tr("Blocks that are measured in {units} cannot be billed.")
    is_known = len(units) <= 1 and units <= _BLOCKS_PER.keys()
    require(is_known, message.format(units=" + ".join(sorted(units))))
    return _BLOCKS_PER[units.pop() if units else "kwh"]


def _band(name: str, tiers: Tiers, is_netted: bool, times: Rate) -> Band:
    sold = None if is_netted else _get(tiers[0], "sell", float, None)
    return Band(name, _price(tiers[0]), blocks=_blocks(tiers), export_price_per_kwh=sold, **times)


def _seasons(rate: Rate, kind: str, count: int, name: str) -> Iterator[tuple[str, int, Rate]]:
    """Each period with its hours, once for each set of months in which those are the same."""
    weekdays, weekends = (_schedule(rate, f"{kind}week{d}schedule", count) for d in ("day", "end"))
    for period in range(count):
        months: dict[tuple[tuple[str, ...], ...], list[int]] = {}
        for month, *days in zip(MONTHS, weekdays, weekends):
            hours = tuple(_spans(day, period) for day in days)
            if any(hours):
                months.setdefault(hours, []).append(month)
        for place, ((working, weekend), own) in enumerate(months.items()):
            times = {
                "hours": () if working == weekend == _WHOLE_DAY else working,
                "working_days_only": not weekend,
                "weekend_hours": () if weekend == working else weekend,
                "months": tuple(own) * (len(own) < 12),
            }
            letter = chr(ord("a") + place) * (len(months) > 1)
            yield name.format(number=f"{period + 1}{letter}"), period, times


def _schedule(rate: Rate, key: str, count: int) -> tuple[tuple[int, ...], ...]:
    months = _get(rate, key, tuple[tuple[int, ...], ...], ((0,) * 24,) * 12 if count == 1 else ())
    require(
        len(months) == 12 and all(len(m) == 24 and 0 <= min(m) <= max(m) < count for m in months),
        tr('"{key}" needs 12 rows of 24 periods, numbered from 0.').format(key=key),
    )
    return months


def _spans(day: tuple[int, ...], period: int) -> tuple[str, ...]:
    runs = (list(hours) for found, hours in groupby(range(24), day.__getitem__) if found == period)
    return tuple(f"{hours[0]:02}:00-{hours[-1] + 1:02}:00" for hours in runs)


def _timed_demands(rate: Rate) -> Iterator[DemandWindow]:
    periods = _periods(rate, "demandratestructure")
    seasons = _seasons(rate, "demand", len(periods), tr("Demand {number}")) if periods else ()
    for name, period, times in seasons:
        if any(map(_price, tiers := periods[period])):
            yield DemandWindow(name, DemandCharge(_price(tiers[0]), blocks=_blocks(tiers)), **times)


def _flat_demands(rate: Rate) -> Iterator[DemandWindow]:
    periods = _periods(rate, "flatdemandstructure")
    by_month = _get(rate, "flatdemandmonths", tuple[int, ...], (0,) * 12 * (len(periods) == 1))
    require(
        not periods or (len(by_month) == 12 and set(by_month) <= set(range(len(periods)))),
        tr('"flatdemandmonths" needs 12 periods, numbered from 0.'),
    )
    for period, tiers in enumerate(periods):
        months = tuple(month for month, own in zip(MONTHS, by_month) if own == period)
        if months and any(map(_price, tiers)):
            prices = DemandCharge(_price(tiers[0]), blocks=_blocks(tiers), **_ratchet(rate))
            name = tr("Monthly demand {number}").format(number=period + 1)
            yield DemandWindow(name, prices, months=months * (len(months) < 12))


def _ratchet(rate: Rate) -> Rate:
    share = _get(rate, "lookbackpercent", float, 0.0)
    if not share:
        return {}
    require(share <= 1, tr('"lookbackpercent" is a share from 0 to 1.'))
    counted = tuple(
        m for m, on in zip(MONTHS, _get(rate, "lookbackmonths", tuple[Any, ...], ())) if on
    )
    return {
        "ratchet_pct": round(100 * share, 9),
        "ratchet_lookback_months": _get(rate, "lookbackrange", int, 0) or 11,
        "ratchet_months": counted * (len(counted) < 12),
    }


def _a_month(rate: Rate, key: str, unit_key: str, older_key: str) -> float | None:
    if key not in rate:
        return _get(rate, older_key, float, None) or None
    unit = _get(rate, unit_key, str, "$/month")
    message = tr('"{key}" is in {unit}, which cannot be billed.')
    require(unit in _A_MONTH, message.format(key=key, unit=unit))
    return _get(rate, key, float, 0.0) * _A_MONTH[unit] or None


def _is_priced(rate: Rate, key: str) -> bool:
    return any(_price(tier) for tiers in _periods(rate, key) for tier in tiers)


def _refuse_unbillable(rate: Rate) -> None:
    message = tr("It charges for the demand at the grid's own peak, whose time is not known.")
    require(not _is_priced(rate, "coincidentratestructure"), message)
    keys = ("demandratestructure", "flatdemandstructure")
    units = [tier.get("unit") for key in keys for tiers in _periods(rate, key) for tier in tiers]
    if any(_is_priced(rate, key) for key in keys):
        for unit in (*units, *map(rate.get, _DEMAND_UNITS)):
            message = tr("It prices demand in {unit}, and only kW can be billed.")
            require(unit is None or str(unit).lower() == "kw", message.format(unit=unit))


def _left_out(rate: Rate) -> Iterator[str]:
    for key in (
        "demandreactivepowercharge",
        "annualmincharge",
        "energyattrs",
        "demandattrs",
        "fixedattrs",
    ):
        if rate.get(key):
            yield key
    if any(_get(rate, "demandratchetpercentage", tuple[float, ...], ())):
        yield "demandratchetpercentage"
    if rate.get("mincharge") and rate.get("minchargeunits") == "$/year":
        yield "mincharge"
    if rate.get("lookbackpercent") and not _is_priced(rate, "flatdemandstructure"):
        yield "lookbackpercent"
    if rate.get("dgrules") == "Buy All Sell All":
        yield "dgrules"


def _note(rate: Rate, left_out: list[str]) -> str:
    parts = [tr("From the URDB, which lists no taxes or holidays.")]
    ended_s = rate.get("enddate")
    if isinstance(ended_s, (int, float)) and 0 < ended_s < 1e10:
        day = date(1970, 1, 1) + timedelta(seconds=ended_s)
        parts.append(tr("The rate ends on {date}.").format(date=day))
    if left_out:
        parts.append(tr("Not imported: {keys}.").format(keys=", ".join(left_out)))
    return " ".join(parts)
