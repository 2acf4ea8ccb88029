"""A study's decisions as variables with ranges, and what each value does to its link."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from ...common.clock import DAY_S
from ...common.records import require
from ...locale.translation import tr
from ...network.controls import controls_of, rules_of
from ...network.model import Network
from ...study.decision_kinds import Form, KindOfDecision
from ...study.equipment import ValveCurve
from ...study.limits.switching import starts_allowed, unavailable_spans
from ...study.study import Decision, Study
from ..metering import Metering
from .actions import Action, action_of, off_actions, on_action, switching_actions, todays_actions

# The least gap between two trigger levels, and between a level and the tank's minimum or maximum,
# as a share of the tank's depth.
LEVEL_GAP = 0.02


@dataclass(frozen=True)
class TimedVariable:
    id: str
    kind: KindOfDecision
    low: float  # 1, like `high`, where the only choice is on or off
    high: float
    can_stop: bool  # whether 0, off or shut, is a choice too
    max_starts: int | None = None  # over the horizon
    min_run_s: int = 0
    min_rest_s: int = 0
    unavailable_s: tuple[tuple[int, int], ...] = ()
    when_on: Action = "OPEN"
    curve: ValveCurve | None = None

    @property
    def is_continuous(self) -> bool:
        return self.high > self.low

    def action(self, value: float) -> Action:
        if self.can_stop and not value:
            return "CLOSED"
        if self.kind.form is Form.SWITCH:
            return self.when_on
        return self.curve.loss_coefficient(value) if self.curve else value


@dataclass(frozen=True)
class LevelVariable:
    tank: str
    role: str  # start, or lower or upper for the two triggers of a link in a band
    low: float
    high: float
    today: float
    link: str = ""
    band: str = ""


@dataclass(frozen=True)
class TriggeredLink:
    tank: str
    link: str
    fills: bool  # it starts at the lower level; a link that drains the tank starts at the upper
    when_on: Action
    starts_on: bool  # when the day begins between its two levels
    spans: tuple[tuple[int, int, str], ...]  # start and end in seconds, and the band
    when_off: Action = "CLOSED"

    @cached_property
    def daily_spans(self) -> tuple[tuple[int, int, str], ...]:
        """The first day's spans, if the horizon has a whole day and every day is like it."""
        spans, horizon_s = self.spans, self.spans[-1][1]
        first = tuple((a, min(b, DAY_S), band) for a, b, band in spans if a < DAY_S)
        repeated = (
            (day_s + a, band)
            for day_s in range(0, horizon_s, DAY_S)
            for a, _, band in first
            if day_s + a < horizon_s
        )
        changes = [next(alike) for _, alike in groupby(repeated, lambda change: change[1])]
        is_daily = changes == [(a, band) for a, _, band in spans]
        return first if is_daily and horizon_s >= DAY_S else ()


def decisions_of(study: Study, network: Network) -> tuple[Decision, ...]:
    return study.decisions or tuple(Decision("pump", name) for name in network.pumps)


def timed_variable(
    decision: Decision, network: Network, study: Study, start_clock_s: int
) -> TimedVariable:
    kind = decision.declared
    if kind.form is Form.VALUE:
        low, high = decision.min or 0.0, decision.max or 0.0
        return TimedVariable(decision.id, kind, low, high, False, curve=decision.curve)
    low = high = 1.0
    if kind.default_range:
        high = decision.max or max(kind.default_range[1], decision.min or 0)
        low = decision.min or min(kind.default_range[0], high)
    limits = study.limits_of_link(decision.id)
    return TimedVariable(
        decision.id,
        kind,
        low,
        high,
        can_stop=True,
        max_starts=starts_allowed(limits, study.horizon_s),
        min_run_s=round(60 * (limits.min_run_minutes or 0)),
        min_rest_s=round(60 * (limits.min_rest_minutes or 0)),
        unavailable_s=tuple(unavailable_spans(limits, start_clock_s, study.horizon_s)),
        # A pump that is only switched runs at full speed. Other speeds are a decision of their own.
        when_on="OPEN" if decision.id in network.pumps else on_action(network, decision.id),
    )


def driven_links(decision: Decision, network: Network) -> tuple[str, ...]:
    """The links of a tank's triggers: those named, else those that its level drives today."""
    today = [control.link for control in controls_of(network) if control.node == decision.id]
    for rule in rules_of(network):
        if decision.id in rule.nodes and not rule.disabled:
            today += [action.link for action in (*rule.then, *rule.otherwise)]
    links = decision.links or tuple(dict.fromkeys(today))
    message = tr("No control follows tank {id} today, so name the links that its triggers drive.")
    require(bool(links), message.format(id=decision.id))
    return links


def start_level_variable(
    decision: Decision, network: Network, study: Study, reserve_level: float
) -> LevelVariable:
    low, high = _level_range(decision, network, study, reserve_level)
    today = min(max(network.tanks[decision.id].initial_level, low), high)
    return LevelVariable(decision.id, "start", low, high, today)


def trigger_variables(
    decision: Decision,
    link: str,
    network: Network,
    study: Study,
    metering: Metering,
    reserve_level: float,
) -> tuple[TriggeredLink, list[LevelVariable]]:
    low, high = _level_range(decision, network, study, reserve_level)
    today = {"lower": low + (high - low) / 3, "upper": high - (high - low) / 10}
    element = network.link(link)
    fills = not (link in network.pumps and network.pumps[link].start == decision.id)
    off = off_actions(network, link, todays_actions(network).get(link, []))
    for control in controls_of(network):
        if (control.link, control.node) == (link, decision.id):
            below = control.condition[1].startswith("BELOW")
            today["lower" if below else "upper"] = min(max(float(control.condition[2]), low), high)
            fills = below == (action_of(network, link, control.action) not in off)
    spans = tuple((span.start_s, span.end_s, span.key) for span in metering.spans(link))
    starts_on = getattr(element, "status", "") != "CLOSED"
    when_off, when_on = switching_actions(network, link)
    driven = TriggeredLink(decision.id, link, fills, when_on, starts_on, spans, when_off)
    return driven, [
        LevelVariable(decision.id, role, low, high, today[role], link, band)
        for band in dict.fromkeys(span[2] for span in spans)
        for role in ("lower", "upper")
    ]


def _level_range(
    decision: Decision, network: Network, study: Study, reserve_level: float
) -> tuple[float, float]:
    tank, limits = network.tanks[decision.id], study.limits_of_node(decision.id)
    gap = LEVEL_GAP * (tank.max_level - tank.min_level)
    low = max(tank.min_level + gap, (limits.min_level_pct or 0) / 100 * tank.max_level)
    high = min(tank.max_level - gap, (limits.max_level_pct or 100) / 100 * tank.max_level)
    # A reserve that the tank cannot hold is for the verdict to name, so some range is left.
    top = high if decision.max is None else decision.max
    low = max(low, min(reserve_level, top - 2 * gap))
    low = low if decision.min is None else decision.min
    high = high if decision.max is None else decision.max
    message = tr("The levels allowed for tank {id} leave no range to decide in.")
    is_one_level = decision.declared.form is Form.START_LEVEL
    require(low < high or (low == high and is_one_level), message.format(id=tank.id))
    return low, high
