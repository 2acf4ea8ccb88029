"""A tariff and the meters that it bills. Money is in the user's currency, whichever it is."""

from dataclasses import dataclass
from math import inf
from typing import Optional

from ..common.clock import DAY_S, parse_window
from ..common.records import require, require_range
from ..locale.translation import tr


@dataclass(frozen=True)
class DemandCharge:
    """A charge on the highest mean power over a metering interval.

    Prices are money per kW and per month of 30 days, and `contracted_kw` is in kW.
    """

    price_per_kw_month: float
    contracted_kw: Optional[float] = None  # always paid in full
    excess_price_per_kw_month: Optional[float] = None  # above the contract; by default the same

    def __post_init__(self) -> None:
        require_range(self, 0, inf, *vars(self))


@dataclass(frozen=True)
class Band:
    """The hours of the day that share one price, in money per kWh.

    `hours` are clock times. Working days are Monday to Friday.
    """

    name: str
    price_per_kwh: float
    hours: tuple[str, ...] = ()  # such as "18:00-21:00"; none: whenever no other band applies
    wet_price_per_kwh: Optional[float] = None  # by default the same as in the dry season
    working_days_only: bool = False
    demand: Optional[DemandCharge] = None
    generator: bool = False  # off the grid: no demand charge, surcharge or tax falls on it

    def __post_init__(self) -> None:
        for window in self.hours:
            parse_window(window)
        require(
            bool(self.hours) or not self.working_days_only,
            tr('The band "{name}" needs hours to apply on working days only.').format(
                name=self.name
            ),
        )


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

    def __post_init__(self) -> None:
        require_range(self, 1, 1440, "metering_minutes")
        hours = len(self.hourly_prices_per_kwh)
        require(bool(self.bands or hours), tr("A tariff needs bands or hourly prices."))
        require(
            hours % 24 == 0,
            tr("Hourly prices come in whole days of 24, and there are {n}.").format(n=hours),
        )
        require(
            min(self.tax_rates_pct, default=0) >= 0 and sum(self.tax_rates_pct) < 100,
            tr("Tax rates cannot be negative, and must add up to less than 100 %."),
        )
        self._check_bands()

    def _check_bands(self) -> None:
        names = [band.name for band in self.bands]
        require(len(set(names)) == len(names), tr("Two bands have the same name."))
        require(
            sum(not band.hours for band in self.bands) <= 1,
            tr("Only one band can go without hours: it covers the rest of the day."),
        )
        owners: dict[int, Band] = {}
        for band in self.bands:
            for window in band.hours:
                for minute in range(*parse_window(window), 60):
                    other = owners.setdefault(minute % DAY_S, band)
                    if other is not band:
                        message = tr('The bands "{a}" and "{b}" overlap.')
                        require(False, message.format(a=other.name, b=band.name))
        always = sum(not band.working_days_only for band in owners.values()) == DAY_S // 60
        require(
            always or not all(band.hours for band in self.bands) or not self.bands,
            tr("The bands leave some hours without a price. Add a band without hours for them."),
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

    def __post_init__(self) -> None:
        require_range(self, 0, 1, "power_factor", above=True)
        require_range(self, 0, inf, "supply_kv", above=True)
