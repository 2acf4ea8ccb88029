"""The verdict as lines of a log, for the command line and Processing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..locale.numerals import fixed, written
from ..locale.translation import tr
from ..operation.objectives import objective_label
from ..operation.outcome import Outcome
from ..operation.plan import Plan
from ..operation.violation import violation_messages
from .subject import Subject
from .verdict import (
    Finding,
    cautions,
    dearer_sentence,
    figure_label,
    finding_of,
    front_note,
    long_run_lines,
    reservations,
    shortfall_sentence,
)

_MOST_VIOLATIONS = 10


def plan_summary(plan: Plan) -> list[str]:
    return subject_summary(Subject(plan.problem, plan))


def subject_summary(subject: Subject) -> list[str]:
    """Shares the slow figures with the reports on the same subject."""
    plan, outcome = subject.plan, subject.outcome
    if plan is None:
        return outcome_summary(outcome)
    finding = finding_of(outcome, plan)
    lines = long_run_lines(plan)
    if finding is Finding.PLAN_NO_WORSE_THAN_TODAY:
        lines = [shortfall_sentence(plan)]
    elif not lines and finding is Finding.NO_FEASIBLE_PLAN and plan.schedule is None:
        lines = [tr("No feasible plan was found, so today's controls stay.")]
    if not lines:
        lines = [dearer_sentence(plan) if finding is Finding.PLAN_COSTS_MORE else _opening(finding)]
    elif outcome.violations:
        lines.append(tr("Limits that are broken:"))
    lines += [*_violation_lines(outcome), *reservations(plan)]
    if plan.long_run and plan.kind != "rules":
        text = tr("For the {hours:g} h as forecast, without paying for stored water:")
        lines.append(text.format(hours=plan.study.hours))
    lines += _figure_lines(plan)
    if finding is Finding.PLAN_SAVES and not plan.long_run:
        saving = tr("Saving: {saving:,.2f} in {hours:g} h")
        lines.append(saving.format(saving=plan.baseline.cost - plan.cost, hours=plan.study.hours))
    if plan.objective == "cost" and (bound := subject.cost_lower_bound):
        line = tr("No plan that keeps the limits can cost less than {bound:,.2f}.")
        lines.append(line.format(bound=bound))
    if subject.power_failure:
        lines.append(subject.power_failure.message)
    return [*lines, *front_note(plan)]


def unsaid(notices: Iterable[str], summary: list[str]) -> list[str]:
    """The notes that the log has not given already, each as a line of it."""
    return [tr("Note: {text}").format(text=text) for text in notices if text not in summary]


def _figure_lines(plan: Plan) -> Iterator[str]:
    shown = ["cost"] * plan.problem.metering.has_prices
    for name in dict.fromkeys([*plan.problem.objectives, *shown, "energy"]):
        today, planned = plan.baseline.objectives[name], plan.outcome.objectives[name]
        if plan.schedule is None:
            yield f"{figure_label(plan, name)}: {fixed(today)}"
            continue
        line = tr("{objective}: {planned:,.2f}, against {today:,.2f} today")
        line = line.format(objective=figure_label(plan, name), planned=planned, today=today)
        change = written(100 * (planned - today) / abs(today or 1), "+.1f")
        yield line + (f" ({change} %)" if today else "")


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
