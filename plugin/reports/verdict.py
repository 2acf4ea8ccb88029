"""The verdict on a result, reached in one place for the panel, the reports and the logs."""

from __future__ import annotations

from enum import Enum, auto

from ..locale.numerals import brief, fixed
from ..locale.translation import tr
from ..operation.objectives import objective_label
from ..operation.outcome import Outcome
from ..operation.plan import Plan
from .subject import Subject
from .wording import decimals_of


class Finding(Enum):
    """What a result shows. The banner below and the log in summary.py only put it into words."""

    TODAY_KEEPS_LIMITS = auto()
    TODAY_BREAKS_LIMITS = auto()
    EDITED_PLAN_BREAKS_LIMITS = auto()
    NO_FEASIBLE_PLAN = auto()
    NO_BETTER_PLAN = auto()
    PLAN_SAVES = auto()
    PLAN_KEEPS_LIMITS = auto()


def finding_of(outcome: Outcome, plan: Plan | None = None) -> Finding:
    """Without a plan, `outcome` is today's. A plan that breaks a limit never saves anything."""
    if plan is None:
        return Finding.TODAY_KEEPS_LIMITS if outcome.feasible else Finding.TODAY_BREAKS_LIMITS
    if not outcome.feasible:
        by_hand = plan.search.by_hand
        return Finding.EDITED_PLAN_BREAKS_LIMITS if by_hand else Finding.NO_FEASIBLE_PLAN
    if plan.schedule is None:
        return Finding.NO_BETTER_PLAN
    if plan.problem.metering.has_prices and outcome.cost < plan.baseline.cost:
        return Finding.PLAN_SAVES
    return Finding.PLAN_KEEPS_LIMITS


def front_note(plan: Plan | None) -> list[str]:
    if plan is None or plan.place_on_front is None:
        return []
    line = tr("This is plan {number} of the {count} on the front.")
    return [line.format(number=plan.place_on_front + 1, count=len(plan.front))]


def cautions(outcome: Outcome) -> list[str]:
    """What belongs beside any verdict: another engine's doubt, and the water delivered."""
    lines = [outcome.cross_check.warning] if outcome.cross_check.warning else []
    if outcome.run.layout.is_pressure_driven or outcome.delivered_m3 < outcome.demand_m3:
        line = tr("Customers get {delivered:,.1f} m³ of the {demand:,.1f} m³ that they ask for.")
        lines.append(line.format(delivered=outcome.delivered_m3, demand=outcome.demand_m3))
    return lines


def verdict(subject: Subject) -> tuple[str, str]:
    """The banner of the panel and the report, and its tone."""
    outcome, baseline, plan = subject.outcome, subject.problem.baseline, subject.plan
    lines = [_headline(subject), *cautions(outcome)]
    for name in dict.fromkeys([subject.problem.objectives[0], *["cost"] * subject.has_prices]):
        line = tr("{name}: {today} today, {planned} planned") if plan else tr("{name}: {today}")
        today, planned = (fixed(o.objectives[name], decimals_of(name)) for o in (baseline, outcome))
        lines.append(line.format(name=objective_label(name), today=today, planned=planned))
    if plan and plan.search.by_hand:
        lines.append(tr("This plan was changed by hand after the search."))
    tone = "warning" if outcome.cross_check.warning else "good"
    return "\n".join([*lines, *front_note(plan)]), tone if outcome.feasible else "bad"


def _headline(subject: Subject) -> str:
    outcome, today = subject.outcome, subject.problem.baseline
    finding = finding_of(outcome, subject.plan)
    if finding is Finding.PLAN_SAVES:
        saving, hours = today.cost - outcome.cost, brief(subject.problem.study.hours)
        share = fixed(100 * saving / (abs(today.cost) or saving), 1)
        message = tr("Saves {share} % ({saving} in {hours} h) and keeps every limit.")
        return message.format(saving=fixed(saving, 2), hours=hours, share=share)
    return {
        Finding.TODAY_KEEPS_LIMITS: tr("Today's operation keeps every limit."),
        Finding.TODAY_BREAKS_LIMITS: tr("Limits that today's operation breaks: {count}"),
        Finding.EDITED_PLAN_BREAKS_LIMITS: tr("Limits that this plan breaks: {count}"),
        Finding.NO_FEASIBLE_PLAN: tr(
            "No plan was found that keeps every limit. This is the closest one. "
            "Search for longer, pick more elements, or ease a limit."
        ),
        Finding.NO_BETTER_PLAN: tr("No better plan was found, so this is today's operation."),
        Finding.PLAN_KEEPS_LIMITS: tr("The plan keeps every limit."),
    }[finding].format(count=fixed(len(outcome.violations), 0))
