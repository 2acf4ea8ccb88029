"""One way of operating over several long runs, with the detail that a verdict needs."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

import numpy as np

from ...hydraulics.run import count_starts
from ...study.limits.check import Check
from ...study.limits.table import LIMIT_KINDS
from ...study.limits.water_quality import MIN_TURNOVER
from ...tariffs.billing import BillLine
from ...tariffs.charges import STORED_WATER, charge_unit
from ..breaches import violations_of
from ..metering import MeterSummary
from ..objectives import volume_m3
from ..outcome import PumpSummary
from ..violation import Violation
from .comparison import Key
from .days import SETTLING_DAYS, Days
from .runner import Runner
from .summary import MeanDay, TankRange
from .tally import Figures, Stretch, Tally, together, usual_levels
from .yearly import year_of

Found = dict[Key, Violation]


class Logbook:
    def __init__(self, runner: Runner, tally: Tally) -> None:
        self.runner, self._tally = runner, tally
        self.runs: list[list[Stretch]] = []  # day by day
        self._found: list[list[Found]] = []
        self.fault: tuple[str, int] | None = None

    def days(self, days: Days, cancelled: threading.Event | None) -> Iterator[bool]:
        """Adds a run. Each step of the iterator simulates one more counted day."""
        tally = self._tally
        self.runs.append([])
        self._found.append([])
        for run in self.runner.counted_days(days, cancelled):
            self.runs[-1].append(stretch := tally.stretch([run], days))
            self._found[-1].append(
                {
                    (check.limit, violation.element): violation
                    for check, breach in zip(tally.daily_checks, stretch.breaches)
                    if (breach.worst > 0).any()
                    for violation in violations_of(check, tally.checker.scope, run)
                }
            )
            yield True
        if self.runner.fault and self.runner.fault[0] != "cancelled":
            self.fault = self.fault or self.runner.fault

    def keep(self, days: int) -> None:
        """Of the last run, only so many days."""
        del self.runs[-1][days:], self._found[-1][days:]
        if not days:
            del self.runs[-1], self._found[-1]

    def figures(self) -> list[Figures]:
        return [self._tally.figures(run, by_pump=False) for run in self.runs]

    def violations(self, each: list[Figures]) -> list[Found]:
        """For each run."""
        found = [dict(reduce(_joined, days)) for days in self._found]
        for violations, figures in zip(found, each):
            for (
                check
            ) in self._tally.daily_checks:  # one that is judged on its mean may hold after all
                for place in np.flatnonzero(figures.breaches[check.limit].worst <= 0):
                    violations.pop((check.limit, check.ids[place]), None)
                if check.kind is MIN_TURNOVER:
                    means = check.bound - figures.breaches[check.limit].worst
                    for name, mean in zip(check.ids, means.tolist()):
                        if (key := (check.limit, name)) in violations:
                            violations[key] = replace(violations[key], value=mean)
            for check in self._tally.for_length(SETTLING_DAYS, figures.days)[1]:
                violations.update(self._of_switching(check, figures))
        return found

    def mean_day(self, each: list[Figures], violations: list[Violation]) -> MeanDay:
        if not each:
            return MeanDay(0.0, 0.0, 0.0, violations=tuple(violations))
        whole, layout = together(each), each[0].switching.layout
        usual = usual_levels([stretch for run in self.runs for stretch in run])
        levels = zip(usual, whole.lowest_levels.tolist(), whole.highest_levels.tolist())
        return MeanDay(
            whole.cost,
            whole.energy_kwh,
            whole.objective,
            self._bill(each, whole),
            self._meters(each, whole.days),
            self._pumps(each, whole.days),
            {name: TankRange(*values) for name, values in zip(layout.tank_ids, levels)},
            whole.peak_pressure,
            tuple(violations),
            carbon_kg=whole.carbon_kg,
            year=year_of(self._tally, each),
        )

    def _of_switching(self, check: Check, figures: Figures) -> Found:
        found = violations_of(check, self._tally.checker.scope, figures.switching)
        return {(check.limit, violation.element): violation for violation in found}

    def _bill(self, each: list[Figures], whole: Figures) -> tuple[BillLine, ...]:
        lines: dict[tuple[str, str, str], BillLine] = {}
        for figures in each:
            metering = self._tally.for_length(SETTLING_DAYS, figures.days)[0]
            for line in metering.bill(figures.switching):
                key = (line.meter, line.band, line.charge)
                old = lines.get(key, replace(line, cost=0.0, quantity=0.0))
                # Energy adds up over the days, and a power is the mean of the runs' highest.
                share = (figures.days if charge_unit(line.charge) == "kW" else 1) / whole.days
                quantity = line.quantity
                if quantity is not None:
                    quantity = (old.quantity or 0) + share * quantity
                lines[key] = replace(old, cost=old.cost + line.cost / whole.days, quantity=quantity)
        bill = list(lines.values())
        if bill and (stored := whole.cost - sum(line.cost for line in bill)):
            bill.append(BillLine(bill[0].meter, "", STORED_WATER.name, stored))
        return tuple(bill)

    def _meters(self, each: list[Figures], days: int) -> tuple[MeterSummary, ...]:
        by_run = [
            self._tally.for_length(SETTLING_DAYS, f.days)[0].summaries(f.switching) for f in each
        ]
        return tuple(
            MeterSummary(
                runs[0].name,
                sum(run.energy_kwh for run in runs) / days,
                max(run.peak_kw for run in runs),
                sum(run.load_factor for run in runs) / len(runs),
            )
            for runs in zip(*by_run)
        )

    def _pumps(self, each: list[Figures], days: int) -> dict[str, PumpSummary]:
        sums = []
        for figures in each:
            run, metering = (
                figures.switching,
                self._tally.for_length(SETTLING_DAYS, figures.days)[0],
            )
            kwh = run.hours @ run.pump_kw * metering.kw_factor
            columns = [run.hours @ run.pump_on, count_starts(run.pump_on, is_cycle=False), kwh]
            sums.append(
                [*columns, volume_m3(run, run.pump_flow), metering.energy_cost_by_pump(run)]
            )
        rows = (np.sum(sums, axis=0).T / days).tolist()
        return {
            name: PumpSummary(*row) for name, row in zip(each[0].switching.layout.pump_ids, rows)
        }


def depth(violation: Violation) -> tuple[float, float]:
    return round(abs(violation.value - violation.bound), 3), violation.hours or 0


def _joined(earlier: Found, later: Found) -> Found:
    """The worse of each, from when it first began, and for the hours of both."""
    found = {**earlier, **later}
    for key in earlier.keys() & later.keys():
        first, second = earlier[key], later[key]
        worse = second if depth(second)[0] > depth(first)[0] else first
        hours = first.hours and first.hours + (second.hours or 0)
        # Of an empty tank or a cut-off junction, the time is when that first happens.
        is_extreme = all(kind.name != first.limit for kind in LIMIT_KINDS)
        time_s = first.time_s if is_extreme else worse.time_s
        found[key] = replace(worse, time_s=time_s, start_s=first.start_s, hours=hours)
    return found
