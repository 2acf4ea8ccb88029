"""The verdict as lines of a log, for the command line and Processing."""

from __future__ import annotations

from ..locale.numerals import fixed, written
from ..locale.translation import tr
from ..lower_bound.bound import cost_lower_bound
from ..operation.objectives import objective_label
from ..operation.outcome import Outcome
from ..operation.plan import Plan
from ..operation.violation import violation_messages
from .verdict import Finding, cautions, finding_of, front_note

_MOST_VIOLATIONS = 10


def plan_summary(plan: Plan) -> list[str]:
    outcome, baseline = plan.outcome, plan.baseline
    finding = finding_of(outcome, plan)
    lines = [_opening(finding), *_violation_lines(outcome)]
    shown = ["cost"] * plan.problem.metering.has_prices
    for name in dict.fromkeys([*plan.problem.objectives, *shown, "energy"]):
        today, planned = baseline.objectives[name], outcome.objectives[name]
        line = tr("{objective}: {planned:,.2f}, against {today:,.2f} today")
        line = line.format(objective=objective_label(name), planned=planned, today=today)
        change = written(100 * (planned - today) / abs(today or 1), "+.1f")
        lines.append(line + (f" ({change} %)" if today else ""))
    if finding is Finding.PLAN_SAVES:
        saving = tr("Saving: {saving:,.2f} in {hours:g} h")
        lines.append(saving.format(saving=baseline.cost - plan.cost, hours=plan.study.hours))
    if plan.objective == "cost" and (bound := cost_lower_bound(plan.problem)):
        line = tr("No plan that keeps the limits can cost less than {bound:,.2f}.")
        lines.append(line.format(bound=bound))
    return [*lines, *front_note(plan)]


def outcome_summary(outcome: Outcome) -> list[str]:
    lines = [
        f"{objective_label(name)}: {fixed(outcome.objectives[name])}"
        for name in ("cost", "energy", "volume")
    ]
    return [*lines, _opening(finding_of(outcome)), *_violation_lines(outcome)]


def _opening(finding: Finding) -> str:
    """The sentence above the list of broken limits."""
    keeps = tr("The plan keeps every limit.")
    return {
        Finding.TODAY_KEEPS_LIMITS: tr("Today's operation keeps every limit."),
        Finding.TODAY_BREAKS_LIMITS: tr("Today's operation breaks these limits:"),
        Finding.EDITED_PLAN_BREAKS_LIMITS: tr("The plan breaks these limits:"),
        Finding.NO_FEASIBLE_PLAN: tr(
            "No feasible plan was found. The closest one breaks these limits:"
        ),
        Finding.NO_BETTER_PLAN: keeps,
        Finding.PLAN_SAVES: keeps,
        Finding.PLAN_KEEPS_LIMITS: keeps,
    }[finding]


def _violation_lines(outcome: Outcome) -> list[str]:
    lines = [f"  - {text}" for text in violation_messages(outcome.violations, _MOST_VIOLATIONS)]
    return [*lines, *cautions(outcome)]
