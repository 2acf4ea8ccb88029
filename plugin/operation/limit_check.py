"""Checks a run against a study: its objectives, and the limits that it breaks."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ..common.clock import DAY_S
from ..common.records import require
from ..hydraulics.run import Readings, Run, count_starts
from ..locale.translation import tr
from ..network.model import Network
from ..study.limits.check import Check
from ..study.limits.kind import JUNCTIONS
from ..study.limits.scope import Scope
from ..study.limits.table import LIMIT_KINDS
from ..study.limits.tanks import MAX_LEVEL, full_levels
from ..study.study import Study
from .breaches import cause_of_fault, violations_of
from .metering import Metering
from .objectives import emitter_flow, todini_index, unsteadiness, volume_m3
from .violation import Violation, describe

# An untrustworthy run ranks below any run that merely breaks limits.
FAULT_VIOLATION = 1e4
_MOST_SEPARATE_MARGINS = 12
MARGIN_CAP = 4.0  # also the margin, negated, of a limit that does not apply in an hour

Worst = np.fmax  # NaN, where a limit does not apply, loses to any number


class LimitChecker:
    def __init__(
        self, network: Network, study: Study, metering: Metering, links: list[str]
    ) -> None:
        """`links` are the valves and pipes that the study decides."""
        self._network, self._study, self.links = network, study, links
        self.metering, layout = metering, metering.layout
        self.layout = layout
        self.scope = Scope(network, study, layout, links)
        self.checks = [check for kind in LIMIT_KINDS if (check := Check(kind, self.scope)).ids]
        self.states = self.scope.states
        self._window_starts_s = np.arange(0, study.horizon_s, 3600)
        pumps = network.pumps.values()
        pump_ends = (
            layout.node_columns([pump.start for pump in pumps]),
            layout.node_columns([pump.end for pump in pumps]),
        )
        works = layout.link_columns([d.id for d in study.decisions if d.kind == "production"])
        required = np.array(
            [
                study.limits_of_node(name).min_pressure or 0
                for name in layout.node_ids[: layout.junction_count]
            ]
        )
        leaking = emitter_flow(network, layout)
        self.objectives: dict[str, Callable[[Run], float]] = {
            "cost": self._cost,
            "energy": lambda run: float(run.hours @ run.pump_kw @ self.metering.kw_factor),
            "volume": lambda run: float(volume_m3(run, run.pump_flow).sum()),
            "running_hours": lambda run: float((run.hours @ run.pump_on).sum()),
            "starts": lambda run: float(count_starts(run.pump_on, run.is_cycle).sum()),
            "steadiness": lambda run: unsteadiness(run, works),
            "leakage": lambda run: float(volume_m3(run, leaking(run))),
            "resilience": lambda run: float(
                run.hours @ todini_index(run, required, pump_ends) / study.hours
            ),
        }
        if study.carbon_kg_per_kwh:
            self.objectives["carbon"] = metering.carbon_kg
        require(
            "carbon" not in study.objectives or any(study.carbon_kg_per_kwh),
            tr('The objective "carbon" needs the carbon of each kWh (carbon_kg_per_kwh).'),
        )
        require(
            "steadiness" not in study.objectives or len(works) > 0,
            tr('The objective "steadiness" needs a decision of kind "production".'),
        )
        require(
            "leakage" not in study.objectives or any(j.emitter for j in network.junctions.values()),
            tr('The objective "leakage" needs emitters. Set leakage_pct to have them fitted.'),
        )

    def readings(self) -> Readings:
        """The least that the limits and objectives need."""
        study = self._study
        readings = Readings(
            pressure_nodes=None if {"leakage", "resilience"} & set(study.objectives) else (),
            decided_links=tuple(self.links),
            outflows="resilience" in study.objectives or bool(study.sources),
            link_flows="steadiness" in study.objectives
            or study.search.penalty == "fictitious_machine",
        )
        for check in self.checks:
            readings = readings.with_those_of(check.kind.reads(self.scope, check.ids))
        return readings

    def ease_to_today(self, runs: list[Run]) -> list[str]:
        """Where the study allows it, move each broken bound to today's worst. Gives the IDs."""
        eased: dict[str, None] = {}
        for check in self.checks:
            own = self._study.link_limits if check.on_links else self._study.node_limits
            default = self._study.limits.no_worse_than_today
            default = default and check.kind.eased_by_default
            asked = [own[n].no_worse_than_today if n in own else None for n in check.ids]
            allowed = np.array([bool(default if flag is None else flag) for flag in asked])
            room = np.full(len(check.ids), np.inf)
            if check.kind.eased_at_most_to:
                furthest = check.kind.eased_at_most_to(self.scope)
                room = np.abs(check.bound - np.array([furthest[name] for name in check.ids]))
            excess = Worst.reduce([_worst(check.excess(run)) for run in runs])
            shift = np.where(
                allowed & (excess > 0), np.minimum(excess + check.slack + 1e-9, room), 0
            )
            check.set_bound(check.bound + shift if check.is_upper else check.bound - shift)
            eased.update(dict.fromkeys(np.array(check.ids)[shift > 1e-12].tolist()))
        return list(eased)

    def violation(self, run: Run) -> float:
        """0 for a feasible run; otherwise larger the further and the longer limits are broken."""
        if run.fault and run.fault[0] == "hopeless":
            return math.inf
        if run.fault:
            return FAULT_VIOLATION * (2 - min(run.fault[1] / self._study.horizon_s, 1))
        return sum(breach(check, run) for check in self.checks)

    def violation_so_far(self, run: Run) -> float:
        """The part of an unfinished run's violation that no later step can undo."""
        return sum(breach(check, run) for check in self.checks if check.per_step)

    def margins(self, run: Run, checks: Sequence[Check]) -> np.ndarray:
        """Every limit's scaled excess, hour by hour. Its length is the same for every run."""
        rows = run.times_s.searchsorted(self._window_starts_s).clip(max=len(run.times_s) - 1)
        parts = [np.zeros(0)]
        for check in checks:
            excess = check.excess(run) / check.scale
            if check.per_step:
                if _is_pooled(check):
                    excess = Worst.reduce(excess, axis=1)
                hourly = Worst.reduceat(excess, rows, axis=0)
                if check.is_level:  # an hour's last step leads to the level that the next begins at
                    hourly[:-1] = Worst(hourly[:-1], excess[rows[1:]])
                excess = hourly
            elif _is_pooled(check):
                excess = Worst.reduce(excess, keepdims=True)
            parts.append(excess.ravel())
        return np.minimum(Worst(np.concatenate(parts), -MARGIN_CAP), MARGIN_CAP)

    def margin_count(self, checks: Sequence[Check]) -> int:
        hours = len(self._window_starts_s)
        return sum((1 if _is_pooled(c) else len(c.ids)) * hours**c.per_step for c in checks)

    def overflow_checks(self, tanks: Collection[str]) -> list[Check]:
        """Keeps these tanks below overflow, where the study itself does not."""
        limited = {name for c in self.checks if c.kind is MAX_LEVEL for name in c.ids}
        full = full_levels(self.scope)
        bounds = {name: full[name] for name in sorted(tanks) if name not in limited}
        check = Check(MAX_LEVEL, self.scope, bounds)
        return [check] if check.ids else []

    def violations(self, run: Run, check_step_s: int | None = None) -> list[Violation]:
        found = []
        if run.fault:
            found.append(Violation(run.fault[0], time_s=run.fault[1], start_s=run.fault[1]))
        length_s = self._study.horizon_s if run.is_cycle else DAY_S
        finished = run.times_s[-1] - run.times_s[0] >= length_s
        for check in self.checks:
            if check.per_step or finished:
                found += violations_of(check, self.scope, run)
        found = [self.described(replace(v, check_step_s=check_step_s)) for v in found]
        if run.fault and run.fault[0] in ("stopped", "unbalanced"):
            message = f"{found[0].message} {cause_of_fault(self._network, run)}"
            found[0] = replace(found[0], message=message.strip())
        return found

    def described(self, violation: Violation) -> Violation:
        message = describe(
            violation, self.layout.units, self.layout.start_clock_s, self._study.horizon_s
        )
        return replace(violation, message=message)

    def _cost(self, run: Run) -> float:
        linear, peaks = self.metering.cost(run)
        return linear + sum(peak.cost for peak in peaks)


def breach(check: Check, run: Run) -> float:
    excess = check.excess(run)
    if not Worst.reduce(excess, axis=None) > 0:
        return 0.0
    depth = np.minimum(Worst(_worst(excess), 0) / check.scale, 2).sum()
    if not check.per_step:
        return float(depth)
    # A tank cannot fall below its minimum level, so the time spent there has to count as well.
    return float(depth + (run.hours @ (excess > 0)).sum() / 24)


def _is_pooled(check: Check) -> bool:
    """Whether its elements share one margin, or one an hour."""
    may_share = not check.is_level if check.per_step else check.kind.group is JUNCTIONS
    return may_share and len(check.ids) > _MOST_SEPARATE_MARGINS


def _worst(excess: np.ndarray) -> np.ndarray:
    return Worst.reduce(excess, axis=0) if excess.ndim == 2 else excess
