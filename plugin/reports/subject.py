"""What a page or a report is about."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..analysis.power_failure import PowerFailure, supply_after_power_failure
from ..common.clock import DAY_S, format_clock
from ..locale.translation import tr
from ..lower_bound.bound import cost_lower_bound
from ..operation.outcome import Outcome
from ..operation.plan import Plan
from ..operation.problem import Problem


class Grid(NamedTuple):
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: int = 1  # those after them hold numbers


@dataclass(frozen=True)
class Subject:
    problem: Problem
    plan: Plan | None  # None: today's operation alone
    file_name: str = ""  # names the system where the model has no title

    @property
    def outcome(self) -> Outcome:
        return self.plan.outcome if self.plan else self.problem.baseline

    @property
    def sides(self) -> dict[str, Outcome]:
        """Today's outcome, and then the plan's if there is one, by their headings."""
        planned = {tr("Plan"): self.outcome} if self.plan else {}
        return {tr("Today"): self.problem.baseline, **planned}

    @property
    def has_prices(self) -> bool:
        return self.problem.metering.has_prices

    @property
    def is_rules(self) -> bool:
        return self.plan is not None and self.plan.kind == "rules"

    @property
    def is_mean_day(self) -> bool:
        """Whether the figures are a long run's, and not those of the horizon."""
        return self.is_rules and self.plan is not None and self.plan.long_run is not None

    @cached_property
    def power_failure(self) -> PowerFailure | None:
        """On the day that is shown. It takes a few simulations, so ask off the UI thread."""
        return self._power_failure(self.outcome)

    @cached_property
    def todays_power_failure(self) -> PowerFailure | None:
        return self._power_failure(self.problem.baseline)

    def _power_failure(self, outcome: Outcome) -> PowerFailure | None:
        if outcome.run.fault:
            return None
        return supply_after_power_failure(outcome.network, self.problem.engine, outcome.run)

    @property
    def cost_lower_bound(self) -> float | None:
        """Left out if the plan itself shows it to be false, and for rules: it is for one day."""
        if self.is_rules:
            return None
        bound, outcome = cost_lower_bound(self.problem), self.outcome
        return None if bound and outcome.feasible and bound > outcome.cost + 1e-6 else bound

    def clock(self, time_s: int) -> str:
        clock_s = self.problem.layout.start_clock_s + time_s
        if self.problem.horizon_s <= DAY_S:
            return format_clock(clock_s)
        text = tr("{time} on day {day}")
        return text.format(time=format_clock(clock_s), day=clock_s // DAY_S + 1)
