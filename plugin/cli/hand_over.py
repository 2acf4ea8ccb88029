"""What follows a search: the result files, the log, and the cause where there is no plan."""

from __future__ import annotations

import argparse
import threading
import time
from collections.abc import Iterator

from ..analysis.diagnosis import diagnose
from ..analysis.finding import labelled
from ..common.result_folder import ResultKind
from ..locale.translation import tr
from ..operation.notices import short_search_notice
from ..operation.plan import Plan
from ..reports.results import write_subject
from ..reports.subject import Subject
from ..reports.summary import subject_summary, unsaid
from ..reports.verdict import NO_WORSE_THAN_TODAY, Finding, can_be_accepted, finding_of
from ..study.limits.tanks import END_LEVEL_DROP
from ..study.study import Study

NO_FEASIBLE_PLAN = 1
# Starting up tells the machine's speed: writing the results takes about 1.5 times as long again.
_OVERHEAD_PER_START = 2.5
_DIAGNOSIS_UNTIL = 1.08  # times the time limit
_MOST_CAUSES = 5


def overhead_s(options: argparse.Namespace) -> float:
    return _OVERHEAD_PER_START * (time.perf_counter() - options.began)


def hand_over(
    options: argparse.Namespace, plan: Plan, asked: Study, kind: ResultKind, limit_s: float
) -> int:
    """Gives the exit status."""
    subject = Subject(plan.problem, plan, options.network.stem)
    write_subject(subject, options.out, kind=kind, overwrite=options.overwrite)
    summary, notices, advice = subject_summary(subject), [*plan.notices, *_remedies(plan)], []
    if not plan.feasible and not plan.search.cancelled:
        causes, is_whole = _causes(plan, asked, options.began + _DIAGNOSIS_UNTIL * limit_s)
        advice = causes or [_without_a_cause(is_whole)]
        has_saved = finding_of(plan.outcome, plan) in NO_WORSE_THAN_TODAY
        if causes and not has_saved:  # more searching cannot help
            summary, notices = (
                [line for line in lines if line != short_search_notice()]
                for lines in (summary, notices)
            )
    footer = tr("{evaluations:,} evaluations in {seconds:.1f} s with {engine}. Results: {folder}")
    footer = footer.format(**vars(plan.search), folder=options.out)
    print_result([*summary, *advice], notices, footer)
    return 0 if plan.feasible else NO_FEASIBLE_PLAN


def print_result(summary: list[str], notices: list[str], footer: str) -> None:
    print(*summary, *unsaid(notices, summary), footer, sep="\n")


class _Deadline(threading.Event):
    def __init__(self, end_s: float) -> None:
        super().__init__()
        self._end_s = end_s

    def is_set(self) -> bool:
        return time.perf_counter() > self._end_s


def _causes(plan: Plan, asked: Study, end_s: float) -> tuple[list[str], bool]:
    """The obstacles that the diagnosis finds in time, and whether it finished."""
    deadline = _Deadline(end_s)
    findings = [] if deadline.is_set() else diagnose(plan.problem.source, asked, cancelled=deadline)
    obstacles = [finding for finding in findings if finding.blocks]
    lines = []
    for finding in obstacles[:_MOST_CAUSES]:
        step = tr("Next step: {text}").format(text=finding.next_step.words)
        lines += [labelled(finding), f"  {step}"]
    if len(obstacles) > _MOST_CAUSES:
        lines.append(tr("and {count} more").format(count=len(obstacles) - _MOST_CAUSES))
    return lines, not deadline.is_set()


def _without_a_cause(is_whole: bool) -> str:
    if is_whole:
        return tr("The diagnosis found no obstacle. Search for longer, or ease a limit.")
    return tr("No time was left to look for the cause. Run pump-planner diagnose on this model.")


def _remedies(plan: Plan) -> Iterator[str]:
    is_left = can_be_accepted(plan)
    if is_left and finding_of(plan.outcome, plan) is Finding.RULES_NO_WORSE_THAN_TODAY:
        yield tr("Add --no-worse-than-today to accept these rules.")
    elif is_left and any(violation.unmendable for violation in plan.outcome.violations):
        yield tr("Add --no-worse-than-today to hold such junctions to what they get today.")
    planned, today = (
        {v.element for v in outcome.violations if v.limit == END_LEVEL_DROP.name}
        for outcome in (plan.outcome, plan.baseline)
    )
    if planned & today:
        yield tr(
            "Tanks that end low in this plan do so today too, and may be impossible to refill. "
            "Add --end-levels-as-today to ask only that they end no lower than today."
        )
