"""A tariff and the meters that it bills. Money is in the user's currency, whichever it is.

docs/tariffs.md describes every key.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import inf
from typing import Literal, Optional, Union

from ..common.records import from_plain, require, require_range
from ..locale.translation import tr
from .calendar import check_cover, check_months, check_times, holiday_date

BlockSize = Literal["month", "day", "kw"]


@dataclass(frozen=True)
class Block:
    """The price of what is used `above` an amount: kWh for a band, kW for a demand charge."""

    above: float
    price: float

    def __post_init__(self) -> None:
        require_range(self, 0, inf, "above", above=True)


@dataclass(frozen=True)
class DemandCharge:
    """A charge on the highest mean power over a metering interval.

    Prices are money per kW and per month of 30 days, and `contracted_kw` is in kW.
    """

    price_per_kw_month: float
    contracted_kw: Optional[float] = None  # always paid in full
    excess_price_per_kw_month: Optional[float] = None  # above the contract; by default the same
    # Once the peak passes the contract by more than this, the whole excess pays its own price and
    # `overrun_multiple` times the price on top. Brazil has 5 and 2.
    overrun_tolerance_pct: Optional[float] = None
    overrun_multiple: float = 2.0
    least_contract_kw: float = 0.0  # no smaller contract is recommended
    blocks: tuple[Block, ...] = ()
    # At least this share of the highest peak of earlier months is paid for.
    ratchet_pct: Optional[float] = None
    ratchet_lookback_months: int = 11
    ratchet_months: tuple[int, ...] = ()  # whose peaks count; none: all
    past_peak_kw: Optional[float] = None  # the highest on the real bills that count

    def __post_init__(self) -> None:
        numbers = (name for name, value in vars(self).items() if not isinstance(value, tuple))
        require_range(self, 0, inf, *numbers)
        require_range(self, 0, 100, "overrun_tolerance_pct", "ratchet_pct")
        require_range(self, 1, 60, "ratchet_lookback_months")
        check_months(self.ratchet_months)
        _check_blocks(self.blocks)
        require(all(b.price >= 0 for b in self.blocks), tr("A demand price cannot be negative."))
        require(
            self.past_peak_kw is None or self.ratchet_pct is not None,
            tr("A past peak counts only under a ratchet. Give the ratchet's share too."),
        )


@dataclass(frozen=True)
class Band:
    """The hours of the day that share one price, in money per kWh.

    `hours` are clock times. Working days are Monday to Friday, but for holidays.
    """

    name: str
    price_per_kwh: float  # Brazil's TE, where the TUSD is given apart
    hours: tuple[str, ...] = ()  # such as "18:00-21:00"; none: whenever no other band applies
    wet_price_per_kwh: Optional[float] = None  # by default the same as in the dry season
    working_days_only: bool = False
    demand: Optional[DemandCharge] = None
    generator: bool = False  # off the grid: no demand charge, surcharge or tax falls on it
    network_price_per_kwh: Optional[float] = None  # Brazil's TUSD; it adds to the price
    weekend_hours: tuple[str, ...] = ()  # if given, `hours` are those of working days
    months: tuple[int, ...] = ()  # January is 1; none: all year
    blocks: tuple[Block, ...] = ()  # on the meter's kWh in all bands together
    export_price_per_kwh: Optional[float] = None  # by default the tariff's

    def __post_init__(self) -> None:
        check_times(self)
        _check_blocks(self.blocks)


@dataclass(frozen=True)
class DemandWindow:
    """A demand charge with hours and months of its own, as a band's. Windows may overlap."""

    name: str
    demand: DemandCharge
    hours: tuple[str, ...] = ()  # none, and no weekend hours: the whole day
    working_days_only: bool = False
    weekend_hours: tuple[str, ...] = ()
    months: tuple[int, ...] = ()

    def __post_init__(self) -> None:
        require(bool(self.name), tr("Every demand window needs a name."))
        check_times(self)


@dataclass(frozen=True)
class Tariff:
    """What a supplier charges: energy by band or by hour, demand and taxes.

    Hourly prices are money per kWh. The bill is divided by one less the sum of `tax_rates_pct`,
    which are in per cent. `only_below_kw` (peak power, kW) and `only_below_kv` (supply voltage, kV)
    say who may take the tariff.
    """

    name: str = ""
    bands: tuple[Band, ...] = ()
    # From midnight of the first day, repeating. They add to the bands' prices.
    hourly_prices_per_kwh: tuple[float, ...] = ()
    demand: Optional[DemandCharge] = None  # on the whole day
    metering_minutes: int = 15
    tax_rates_pct: tuple[float, ...] = ()
    only_below_kw: Optional[float] = None
    only_below_kv: Optional[float] = None
    note: str = ""
    price_step_minutes: int = 60  # for which each of the hourly prices holds
    flags_per_kwh: tuple[float, ...] = ()  # on every kWh: one for all months, or twelve
    icms_pct: Optional[float] = None  # on top of the other taxes, and not on unused demand
    reactive_price_per_kwh: Optional[float] = None  # takes the place of the power factor surcharge
    holidays: tuple[str, ...] = ()  # such as "12-25"; priced as weekends in the yearly bill
    demand_windows: tuple[DemandWindow, ...] = ()
    blocks_per: BlockSize = "month"  # the bands' blocks are kWh a month, a day, or for each kW
    fixed_per_month: Optional[float] = None  # no tax is added to it
    minimum_per_month: Optional[float] = None  # of the whole bill
    minimum_kwh_per_month: Optional[float] = None
    # A steady power bought ahead. What differs from it is settled at the hourly prices.
    bought_kw: Optional[float] = None
    bought_price_per_kwh: Optional[float] = None
    export_price_per_kwh: Optional[float] = None
    export_at_hourly_prices: bool = False
    export_credit_pct: Optional[float] = None  # of the price of each kWh that is offset

    def __post_init__(self) -> None:
        require_range(self, 1, 1440, "metering_minutes")
        require_range(self, 0, 99, "icms_pct")
        require_range(self, 0, 100, "export_credit_pct")
        require_range(self, 0, inf, "reactive_price_per_kwh", "fixed_per_month", "bought_kw")
        require_range(self, 0, inf, "minimum_per_month", "minimum_kwh_per_month")
        from_plain(BlockSize, self.blocks_per, "blocks_per")  # type: ignore[arg-type]
        require(
            min(self.tax_rates_pct, default=0) >= 0 and sum(self.tax_rates_pct) < 100,
            tr("Tax rates cannot be negative, and must add up to less than 100 %."),
        )
        require(
            len(self.flags_per_kwh) in (0, 1, 12),
            tr("Give one flag for the whole year, or one for each of the 12 months."),
        )
        for holiday in self.holidays:
            holiday_date(holiday, 2000)
        self._check_hourly_prices()
        names = [band.name for band in self.bands]
        require(len(set(names)) == len(names), tr("Two bands have the same name."))
        names = [owner.name for owner, _ in self.demand_charges() if owner]
        require(len(set(names)) == len(names), tr("Two demand charges have the same name."))
        if self.bands:
            check_cover(self.bands)
        require(
            self.export_credit_pct is None or not self._has_export_price,
            tr("Exported energy earns either a price or credits. Give only one of them."),
        )

    @property
    def timed(self) -> tuple[Union[Band, DemandWindow], ...]:
        """All that has hours and months."""
        return (*self.bands, *self.demand_windows)

    @property
    def pays_for_exports(self) -> bool:
        return bool(self.export_credit_pct) or self._has_export_price

    @property
    def _has_export_price(self) -> bool:
        prices = [self.export_price_per_kwh, *(band.export_price_per_kwh for band in self.bands)]
        return any(prices) or self.export_at_hourly_prices

    def demand_charges(self) -> Iterator[tuple[Union[Band, DemandWindow, None], DemandCharge]]:
        """Each with its band or window. That on the whole day has none."""
        if self.demand:
            yield None, self.demand
        yield from ((band, band.demand) for band in self.bands if band.demand)
        yield from ((window, window.demand) for window in self.demand_windows)

    def _check_hourly_prices(self) -> None:
        count, step = len(self.hourly_prices_per_kwh), self.price_step_minutes
        require(step in (15, 30, 60), tr("Prices may change every 15, 30 or 60 minutes."))
        require(bool(self.bands or count), tr("A tariff needs bands or hourly prices."))
        message = tr("Prices must fill whole days, with {day} prices a day. There are {n}.")
        require(count % (1440 // step) == 0, message.format(day=1440 // step, n=count))
        require(
            (self.bought_kw is None) == (self.bought_price_per_kwh is None),
            tr("Energy that is bought ahead needs both its power and its price."),
        )
        require(
            bool(count) or not (self.bought_kw or self.export_at_hourly_prices),
            tr("There are no hourly prices at which to settle or to export energy."),
        )


@dataclass(frozen=True)
class RealBill:
    """What the supplier billed in a `month` such as "2026-03": kWh, the peak in kW, and money."""

    month: str
    kwh: Optional[float] = None
    peak_kw: Optional[float] = None
    amount: Optional[float] = None
    days: Optional[int] = None  # between the readings; by default the month's

    def __post_init__(self) -> None:
        require(
            bool(re.fullmatch(r"[12]\d{3}-(0[1-9]|1[0-2])", self.month, re.ASCII)),
            tr('"{text}" is not a month such as 2026-03.').format(text=self.month),
        )
        require_range(self, 0, inf, "kwh", "peak_kw", "amount", above=True)
        require_range(self, 1, 62, "days")
        require(
            bool(self.kwh or self.peak_kw or self.amount),
            tr("The bill of {month} needs its kWh, its kW or its amount.").format(month=self.month),
        )


@dataclass(frozen=True)
class Meter:
    """An electricity meter: the IDs of the pumps that are billed together, and their tariff.

    `power_factor` is above 0 and at most 1. `supply_kv` is the supply voltage in kV.
    """

    name: str
    tariff: Tariff
    pumps: tuple[str, ...] = ()  # none: every pump that no other meter names
    power_factor: Optional[float] = None  # surcharged below 0.92
    supply_kv: Optional[float] = None
    # Behind the meter: one value, or one for each hour of whole days from midnight.
    other_load_kw: tuple[float, ...] = ()
    solar_kw: tuple[float, ...] = ()
    solar_by_month_pct: tuple[float, ...] = ()  # twelve shares of `solar_kw`
    real_bills: tuple[RealBill, ...] = ()
    other_tariffs: tuple[Tariff, ...] = ()  # on offer; the yearly bill compares them

    def __post_init__(self) -> None:
        require_range(self, 0, 1, "power_factor", above=True)
        require_range(self, 0, inf, "supply_kv", above=True)
        check_daily_values(self, "other_load_kw")
        check_daily_values(self, "solar_kw")
        require(len(self.solar_kw) != 1, tr("Solar power needs a value for each hour of the day."))
        shares = self.solar_by_month_pct
        require(
            len(shares) in (0, 12) and min(shares, default=0) >= 0,
            tr("Give the share of solar power for each of the 12 months, or for none."),
        )
        names = [tariff.name for tariff in (self.tariff, *self.other_tariffs)]
        require(
            all(names[1:]) and len(set(names)) == len(names),
            tr("Each tariff to compare needs a name of its own."),
        )

    @property
    def depends_on_month(self) -> bool:
        tariff = self.tariff
        timed = any(len(set(each.months)) % 12 for each in tariff.timed)
        return timed or len(set(tariff.flags_per_kwh)) > 1 or len(set(self.solar_by_month_pct)) > 1


def check_daily_values(record: object, name: str) -> None:
    """One value, or 24 for each of some days, and none below zero."""
    values = getattr(record, name)
    message = tr("{name} needs one value, or 24 for each day, and has {count}.")
    require(len(values) == 1 or len(values) % 24 == 0, message.format(name=name, count=len(values)))
    require(all(0 <= x < inf for x in values), tr("{name} cannot be negative.").format(name=name))


def _check_blocks(blocks: Sequence[Block]) -> None:
    require(
        all(first.above < second.above for first, second in zip(blocks, blocks[1:])),
        tr("Each block must begin above the one before it."),
    )
