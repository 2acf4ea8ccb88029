"""The yearly bill of a way of operating, from its long run."""

from __future__ import annotations

from ...common.clock import DAY_S
from ...tariffs.advice import meter_year
from ...tariffs.year import PowerRun
from .days import SETTLING_DAYS
from .summary import DAYS_A_YEAR, Year
from .tally import Figures, Tally


def year_of(tally: Tally, each: list[Figures]) -> Year | None:
    """None without a meter: the model's own prices are the same on every day."""
    study = tally.checker.scope.study
    if not study.meters:
        return None
    metering = tally.for_length(SETTLING_DAYS, each[0].days)[0]
    meters = []
    for meter, weights in metering.meter_weights():
        runs = [
            PowerRun(f.switching.times_s, f.switching.pump_kw @ weights, f.paid_share) for f in each
        ]
        meters.append(meter_year(meter, metering.calendar, runs, study.contract_margin_pct))
    others = sum(metering.cost_off_meters(f.switching) * f.paid_share for f in each)
    days = len(each) * metering.calendar.horizon_s / DAY_S
    return Year(tuple(meters), DAYS_A_YEAR * others / days)
