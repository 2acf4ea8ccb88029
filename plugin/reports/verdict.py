"""The verdict on a result."""

from __future__ import annotations

from ..locale.numerals import brief, fixed
from ..locale.translation import tr
from ..operation.objectives import objective_label
from .subject import Subject
from .wording import decimals_of


def verdict(subject: Subject) -> tuple[str, str]:
    """The headline, and its tone. A plan that breaks a limit is never said to save anything."""
    outcome, baseline, plan = subject.outcome, subject.problem.baseline, subject.plan
    count = fixed(len(outcome.violations), 0)
    if plan is None and outcome.feasible:
        lines = [tr("Today's operation keeps every limit.")]
    elif plan is None:
        lines = [tr("Limits that today's operation breaks: {count}").format(count=count)]
    elif not outcome.feasible and plan.search.by_hand:
        lines = [tr("Limits that this plan breaks: {count}").format(count=count)]
    elif not outcome.feasible:
        message = tr(
            "No plan was found that keeps every limit. This is the closest one. "
            "Search for longer, pick more elements, or ease a limit."
        )
        lines = [message]
    elif plan.schedule is None:
        lines = [tr("No better plan was found, so this is today's operation.")]
    elif subject.has_prices and outcome.cost < baseline.cost:
        saving = baseline.cost - outcome.cost
        message = tr("Saves {share} % ({saving} in {hours} h) and keeps every limit.")
        share = fixed(100 * saving / (abs(baseline.cost) or saving), 1)
        lines = [
            message.format(saving=fixed(saving, 2), hours=brief(plan.study.hours), share=share)
        ]
    else:
        lines = [tr("The plan keeps every limit.")]
    for name in dict.fromkeys([subject.problem.objectives[0], *["cost"] * subject.has_prices]):
        line = tr("{name}: {today} today, {planned} planned") if plan else tr("{name}: {today}")
        today, planned = (fixed(o.objectives[name], decimals_of(name)) for o in (baseline, outcome))
        lines.append(line.format(name=objective_label(name), today=today, planned=planned))
    if plan and plan.search.by_hand:
        lines.append(tr("This plan was changed by hand after the search."))
    if plan and plan.place_on_front is not None:
        line = tr("This is plan {number} of the {count} on the front.")
        lines.append(line.format(number=plan.place_on_front + 1, count=len(plan.front)))
    return "\n".join(lines), "good" if outcome.feasible else "bad"
