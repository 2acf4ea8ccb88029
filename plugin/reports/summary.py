"""A result in a few plain sentences."""

from __future__ import annotations

from ..locale.numerals import fixed, written
from ..locale.translation import tr
from ..lower_bound.bound import cost_lower_bound
from ..operation.objectives import objective_label
from ..operation.outcome import Outcome
from ..operation.plan import Plan

_MOST_VIOLATIONS = 10


def plan_summary(plan: Plan) -> list[str]:
    outcome, baseline = plan.outcome, plan.baseline
    if plan.feasible:
        lines = [tr("The plan keeps every limit.")]
    elif plan.search.by_hand:
        lines = [tr("The plan breaks these limits:"), *_violation_lines(outcome)]
    else:
        lines = [tr("No feasible plan was found. The closest one breaks these limits:")]
        lines += _violation_lines(outcome)
    shown = ["cost"] * plan.problem.metering.has_prices
    for name in dict.fromkeys([*plan.problem.objectives, *shown, "energy"]):
        today, planned = baseline.objectives[name], outcome.objectives[name]
        line = tr("{objective}: {planned:,.2f}, against {today:,.2f} today")
        line = line.format(objective=objective_label(name), planned=planned, today=today)
        change = written(100 * (planned - today) / abs(today or 1), "+.1f")
        lines.append(line + (f" ({change} %)" if today else ""))
    if plan.feasible and plan.cost < baseline.cost:
        saving = tr("Saving: {saving:,.2f} in {hours:g} h")
        lines.append(saving.format(saving=baseline.cost - plan.cost, hours=plan.study.hours))
    if plan.objective == "cost" and (floor := cost_lower_bound(plan.problem)):
        line = tr("No plan that keeps the limits can cost less than {floor:,.2f}.")
        lines.append(line.format(floor=floor))
    if plan.place_on_front is not None:
        line = tr("This is plan {number} of the {count} on the front.")
        lines.append(line.format(number=plan.place_on_front + 1, count=len(plan.front)))
    return lines


def outcome_summary(outcome: Outcome) -> list[str]:
    lines = [
        f"{objective_label(name)}: {fixed(outcome.objectives[name])}"
        for name in ("cost", "energy", "volume")
    ]
    if outcome.feasible:
        return [*lines, tr("Today's operation keeps every limit.")]
    return [*lines, tr("Today's operation breaks these limits:"), *_violation_lines(outcome)]


def _violation_lines(outcome: Outcome) -> list[str]:
    # What no schedule can mend comes first, since more searching will not help there.
    violations = sorted(outcome.violations, key=lambda violation: not violation.unmendable)
    lines = [f"  - {violation.message}" for violation in violations[:_MOST_VIOLATIONS]]
    if len(violations) > _MOST_VIOLATIONS:
        lines.append("  - " + tr("and {count} more").format(count=len(violations) - len(lines)))
    return lines
