"""A meter's yearly bill, the cheapest tariff and contract for it, and its real bills beside it.

Plans store these records, and Python 3.9 then evaluates their annotations.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from .calendar import Calendar
from .readings import KWH, Usage
from .statement import BillLine, Statement
from .tariff import DemandCharge, Meter, RealBill, Tariff
from .year import PowerRun, YearUsage

# A model that is further than this from the real bills is no basis for a saving.
CLOSE_ENOUGH_PCT = 10


@dataclass(frozen=True)
class MonthBill:
    kwh: float  # from the grid
    peak_kw: float
    amount: float


@dataclass(frozen=True)
class Offer:
    """A tariff with its best contracts, for the same operation."""

    tariff: str
    contracts_kw: dict[str, float]  # by band or window; "" is the whole day
    cost: float  # a year, at the simulated peaks
    cost_with_margin: float  # were every peak higher by the margin
    is_eligible: bool = True


@dataclass(frozen=True)
class BillCheck:
    real: RealBill
    model: MonthBill

    def gaps_pct(self) -> dict[str, float]:
        """The model above the bill, for those of kwh, peak_kw and amount that were given."""
        real = {key: getattr(self.real, key) for key in vars(self.model)}
        return {k: 100 * (getattr(self.model, k) / value - 1) for k, value in real.items() if value}


@dataclass(frozen=True)
class MeterYear:
    name: str
    months: tuple[MonthBill, ...]  # from January
    lines: tuple[BillLine, ...]  # the cost of each charge in the whole year
    offers: tuple[Offer, ...] = ()  # the recommended one first
    checks: tuple[BillCheck, ...] = ()

    @property
    def cost(self) -> float:
        return sum(month.amount for month in self.months)


def meter_year(
    meter: Meter, start: Calendar, runs: Sequence[PowerRun], margin_pct: float
) -> MeterYear:
    year = YearUsage(meter, start, runs)
    months = year.months()
    costs: dict[tuple[str, str], float] = {}
    for statement, usage in months:
        for line in statement.lines(usage):
            costs[line.band, line.charge] = costs.get((line.band, line.charge), 0) + line.cost
    others = (
        YearUsage(replace(meter, tariff=tariff, other_tariffs=()), start, runs)
        for tariff in meter.other_tariffs
    )
    offers = [_offer(each, 1 + margin_pct / 100) for each in (year, *others)]
    is_a_choice = len(offers) > 1 or bool(offers[0].contracts_kw)
    return MeterYear(
        meter.name,
        tuple(_month_bill(*month) for month in months),
        tuple(BillLine(meter.name, *key, cost) for key, cost in costs.items()),
        tuple(sorted(offers, key=lambda o: (not o.is_eligible, o.cost))) * is_a_choice,
        tuple(_check(year, bill) for bill in meter.real_bills),
    )


def _month_bill(statement: Statement, usage: Usage) -> MonthBill:
    kwh = (kwh for kwh, band in zip(usage.by_band[KWH], statement.bands) if not band.generator)
    # A generator's fuel is a cost, so the amount holds it.
    return MonthBill(float(sum(kwh)), usage.peaks_kw[-1], statement.total(usage))


def _check(year: YearUsage, bill: RealBill) -> BillCheck:
    number, month = map(int, bill.month.split("-"))
    statement, usage = year.months(year=number)[month - 1]
    days = bill.days or usage.days
    usage = usage._replace(days=days, by_band=usage.by_band * days / usage.days)
    fuel = {band.name for band in statement.bands if band.generator} - {
        ""
    }  # not on the supplier's bill
    amount = sum(line.cost for line in statement.lines(usage) if line.band not in fuel)
    return BillCheck(bill, replace(_month_bill(statement, usage), amount=amount))


def _offer(year: YearUsage, peak_factor: float) -> Offer:
    meter, contracts = year.meter, {}

    def cost(contracts_kw: dict[str, float], factor: float) -> float:
        tariff = with_contracts(meter.tariff, contracts_kw)
        months = year.months(replace(meter, tariff=tariff), factor)
        return sum(statement.total(usage) for statement, usage in months)

    for place, (owner, prices) in enumerate(meter.tariff.demand_charges()):
        if _takes_contract(prices):
            name, tolerance = owner.name if owner else "", (prices.overrun_tolerance_pct or 0) / 100
            peaks_kw = set((year.peaks_kw[:, place] * peak_factor).tolist())
            # The cost bends only at a month's peak, and where the tolerance just covers it.
            bends = {math.ceil(kw / by - 1e-9) for kw in peaks_kw for by in (1, 1 + tolerance)}
            tried = sorted({max(float(kw), prices.least_contract_kw) for kw in bends}, reverse=True)
            costs = [[round(cost({name: kw}, by), 4) for by in (peak_factor, 1)] for kw in tried]
            contracts[name] = tried[costs.index(min(costs))]
    tariff, kw = meter.tariff, max([year.peaks_kw[:, -1].max(), *contracts.values()])
    limits = ((kw, tariff.only_below_kw), (meter.supply_kv or 0, tariff.only_below_kv))
    is_eligible = all(limit is None or value < limit for value, limit in limits)
    return Offer(
        tariff.name, contracts, cost(contracts, 1), cost(contracts, peak_factor), is_eligible
    )


def _takes_contract(prices: DemandCharge) -> bool:
    terms = (prices.contracted_kw, prices.excess_price_per_kw_month, prices.overrun_tolerance_pct)
    return any(term is not None for term in terms)


def with_contracts(tariff: Tariff, contracts_kw: dict[str, float]) -> Tariff:
    """By the name of the band or window; "" is the whole day."""

    def contracted(name: str, prices: DemandCharge) -> DemandCharge:
        return replace(prices, contracted_kw=contracts_kw.get(name, prices.contracted_kw))

    return replace(
        tariff,
        demand=tariff.demand and contracted("", tariff.demand),
        bands=tuple(
            replace(b, demand=b.demand and contracted(b.name, b.demand)) for b in tariff.bands
        ),
        demand_windows=tuple(
            replace(w, demand=contracted(w.name, w.demand)) for w in tariff.demand_windows
        ),
    )
