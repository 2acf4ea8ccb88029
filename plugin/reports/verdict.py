"""The verdict on a result, reached in one place for the panel, the reports and the logs."""

from __future__ import annotations

from enum import Enum, auto

from ..common.wording import listed
from ..locale.numerals import brief, fixed
from ..locale.translation import tr
from ..operation.notices import short_search_notice
from ..operation.objectives import objective_label
from ..operation.outcome import Outcome
from ..operation.plan import Plan
from .long_run import breach_sentences, compared, doubts, money, saving_sentence, spread_sentences
from .subject import Subject
from .wording import decimals_of

_MOST_REASONS = 2
_SAME_SHARE = 0.0005  # a smaller rise in cost would be shown as 0.0 %


class Finding(Enum):
    """What a result shows. The banner below and the log in summary.py only put it into words."""

    TODAY_KEEPS_LIMITS = auto()
    TODAY_BREAKS_LIMITS = auto()
    EDITED_PLAN_BREAKS_LIMITS = auto()
    NO_FEASIBLE_PLAN = auto()
    NO_BETTER_PLAN = auto()
    PLAN_SAVES = auto()
    PLAN_KEEPS_LIMITS = auto()
    PLAN_COSTS_MORE = auto()
    CANNOT_BE_REPEATED = auto()  # a timetable that keeps the limits only on its own day
    RULES_NO_WORSE_THAN_TODAY = auto()  # they break limits, but only as today's operation does
    PLAN_NO_WORSE_THAN_TODAY = auto()  # likewise a timetable, where the study accepts that
    RULES_NOT_CHECKED = auto()  # there was no time for a long run


NO_WORSE_THAN_TODAY = (Finding.RULES_NO_WORSE_THAN_TODAY, Finding.PLAN_NO_WORSE_THAN_TODAY)
_WITHOUT_A_RESULT = (Finding.NO_FEASIBLE_PLAN, Finding.RULES_NOT_CHECKED)
_WARNINGS = (
    Finding.PLAN_COSTS_MORE,
    Finding.CANNOT_BE_REPEATED,
    *NO_WORSE_THAN_TODAY,
    Finding.RULES_NOT_CHECKED,
)


def finding_of(outcome: Outcome, plan: Plan | None = None) -> Finding:
    """Without a plan, `outcome` is today's. A plan that breaks a limit is never a success."""
    if plan is None:
        return Finding.TODAY_KEEPS_LIMITS if outcome.feasible else Finding.TODAY_BREAKS_LIMITS
    long_run = plan.long_run
    if plan.kind == "rules" and long_run is None:
        return Finding.RULES_NOT_CHECKED
    if not outcome.feasible:
        if plan.rules and long_run and long_run.today and not long_run.worse_than_today:
            return Finding.RULES_NO_WORSE_THAN_TODAY
        if plan.search.by_hand:
            return Finding.EDITED_PLAN_BREAKS_LIMITS
        is_accepted = plan.search.keeps_shortfall
        return Finding.PLAN_NO_WORSE_THAN_TODAY if is_accepted else Finding.NO_FEASIBLE_PLAN
    if plan.schedule is None:
        return Finding.NO_BETTER_PLAN
    if long_run and not long_run.holds:
        return Finding.CANNOT_BE_REPEATED
    if long_run and not compared(plan):
        return Finding.PLAN_KEEPS_LIMITS
    has_prices = plan.problem.metering.has_prices
    sides = (long_run.today, long_run.plan) if long_run else (plan.baseline, outcome)
    today, planned = (side.cost if has_prices else side.energy_kwh for side in sides if side)
    if planned - today > _SAME_SHARE * abs(today):
        return Finding.PLAN_COSTS_MORE
    if planned < today and (has_prices or long_run):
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


def reservations(plan: Plan) -> list[str]:
    """Why even a plan that keeps every limit is no plain success."""
    # Where nothing is offered, the diagnosis says whether more time could help.
    has_failed = finding_of(plan.outcome, plan) in _WITHOUT_A_RESULT
    lines = [] if has_failed else doubts(plan)
    if plan.schedule is None and plan.feasible and plan.long_run and not plan.long_run.holds:
        first = plan.long_run.plan.violations[0].message
        text = tr("On the following days, today's operation breaks limits: {first}")
        lines.append(text.format(first=first))
    if plan.search.cancelled:
        lines.append(tr("The search was cancelled, so a better plan may exist."))
    elif plan.search.was_short and not has_failed:
        lines.append(short_search_notice())
    return lines


def verdict(subject: Subject) -> tuple[str, str]:
    """The banner of the panel and the report, and its tone."""
    outcome, baseline, plan = subject.outcome, subject.problem.baseline, subject.plan
    finding = finding_of(outcome, plan)
    doubted = reservations(plan) if plan else []
    lines = [*(long_run_lines(plan) if plan else ())] or [_headline(subject, finding)]
    lines += [*doubted, *cautions(outcome)]
    for name in dict.fromkeys([subject.problem.objectives[0], *["cost"] * subject.has_prices]):
        if plan and plan.long_run and name in ("cost", "energy") and plan.kind != "rules":
            continue  # one day's figures would be a second, and other, saving
        line = tr("{name}: {today}")
        if plan and plan.schedule is not None:
            line = tr("{name}: {today} today, {planned} planned")
        today, planned = (fixed(o.objectives[name], decimals_of(name)) for o in (baseline, outcome))
        lines.append(line.format(name=figure_label(plan, name), today=today, planned=planned))
    if plan and plan.search.by_hand:
        lines.append(tr("This plan was changed by hand after the search."))
    tone = "warning" if outcome.cross_check.warning or doubted else "good"
    tone = "warning" if finding in _WARNINGS else tone if outcome.feasible else "bad"
    return "\n".join([*lines, *front_note(plan)]), tone


def figure_label(plan: Plan | None, objective: str) -> str:
    label = objective_label(objective)
    if plan and plan.kind == "rules" and plan.long_run:
        return tr("{figure} on a mean day").format(figure=label)
    return label


def long_run_lines(plan: Plan) -> list[str]:
    """The verdict on rules, or on a timetable that was tried on the following days. Else empty."""
    finding, long_run = finding_of(plan.outcome, plan), plan.long_run
    if finding is Finding.RULES_NOT_CHECKED:
        text = tr("There was no time to check any rules over weeks, so today's controls stay.")
        return [text, *[tr("Search for longer.")] * (not plan.search.cancelled)]
    if long_run is None or not (plan.kind == "rules" or plan.feasible):
        return []
    saving, spread = [*filter(None, [saving_sentence(plan)])], spread_sentences(plan)
    if finding is Finding.NO_BETTER_PLAN:
        return [tr("No better plan was found, so this is today's operation.")]
    if finding is Finding.NO_FEASIBLE_PLAN:
        if plan.rules:
            return [tr("No rules were found that keep every limit. These are the closest.")]
        return [tr("No rules were found that keep every limit, so today's controls stay.")]
    if finding is Finding.RULES_NO_WORSE_THAN_TODAY:
        offer = [tr('To accept that, ask for "no worse than today".')] * can_be_accepted(plan)
        return [" ".join([no_worse_sentence(plan), *offer]), *saving, *spread]
    if finding is Finding.CANNOT_BE_REPEATED:
        return _why_not_repeated(plan)
    holds = tr("The timetable keeps every limit, also when it is repeated day after day.")
    if plan.kind == "rules":
        holds = tr("The rules keep every limit.")
    if plan.kind == "rules" and long_run.plan.eased:
        holds = tr("The rules keep the limits, except for today's accepted shortfall at {ids}.")
        holds = holds.format(ids=listed(long_run.plan.eased))
    return [" ".join([*saving, holds]), *spread]


def _why_not_repeated(plan: Plan) -> list[str]:
    lines = [
        tr(
            "This timetable keeps every limit as forecast, but it cannot be repeated day after day."
        ),
        *breach_sentences(plan, _MOST_REASONS),
    ]
    if plan.long_run and compared(plan) and not plan.long_run.worse_than_today:
        lines.append(tr("Today's operation breaks the same limits on those days."))
    if saving := saving_sentence(plan):
        lines.append(tr("If it is repeated all the same: {saving}").format(saving=saving))
    advice = tr("For daily use, search for operating rules, which follow the tank levels.")
    return [*lines, *spread_sentences(plan), advice]


def dearer_sentence(plan: Plan) -> str:
    """For a timetable that has only its own horizon to go by."""
    more = money(plan.study, plan.cost - plan.baseline.cost)
    if not plan.problem.metering.has_prices:
        more = f"{fixed(plan.outcome.energy_kwh - plan.baseline.energy_kwh, 1)} kWh"
    text = tr("The plan keeps every limit, but costs more than today: {more} extra in {hours} h.")
    return text.format(more=more, hours=brief(plan.study.hours))


def can_be_accepted(plan: Plan) -> bool:
    """Whether asking for "no worse than today" everywhere is still left to try."""
    return not plan.study.limits.no_worse_than_today


def no_worse_sentence(plan: Plan) -> str:
    if plan.kind == "rules":
        return tr("These rules break limits, but only where today's operation does, and no worse.")
    return tr("This plan breaks limits, but only where today's operation does, and no worse.")


def shortfall_sentence(plan: Plan) -> str:
    """For a timetable that improves on today where the shortfall is accepted."""
    today, saving = plan.baseline.cost, plan.baseline.cost - plan.cost
    if saving <= 0:
        return no_worse_sentence(plan)
    text = tr("Saves {share} % ({saving} in {hours} h).").format(
        share=fixed(100 * saving / (abs(today) or saving), 1),
        saving=money(plan.study, saving),
        hours=brief(plan.study.hours),
    )
    return f"{text} {no_worse_sentence(plan)}"


def _headline(subject: Subject, finding: Finding) -> str:
    outcome, today, study = subject.outcome, subject.problem.baseline, subject.problem.study
    if finding is Finding.PLAN_SAVES:
        saving = today.cost - outcome.cost
        share = fixed(100 * saving / (abs(today.cost) or saving), 1)
        message = tr("Saves {share} % ({saving} in {hours} h) and keeps every limit.")
        return message.format(saving=money(study, saving), hours=brief(study.hours), share=share)
    if finding is Finding.PLAN_COSTS_MORE and subject.plan:
        return dearer_sentence(subject.plan)
    if finding is Finding.PLAN_NO_WORSE_THAN_TODAY and subject.plan:
        return shortfall_sentence(subject.plan)
    if finding is Finding.NO_FEASIBLE_PLAN and subject.plan and subject.plan.schedule is None:
        return tr("No plan was found that keeps every limit, so today's controls stay.")
    return {
        Finding.TODAY_KEEPS_LIMITS: tr("Today's operation keeps every limit."),
        Finding.TODAY_BREAKS_LIMITS: tr("Limits that today's operation breaks: {count}"),
        Finding.EDITED_PLAN_BREAKS_LIMITS: tr("Limits that this plan breaks: {count}"),
        Finding.NO_FEASIBLE_PLAN: tr(
            "No plan was found that keeps every limit. This is the closest one."
        ),
        Finding.NO_BETTER_PLAN: tr("No better plan was found, so this is today's operation."),
        Finding.PLAN_KEEPS_LIMITS: tr("The plan keeps every limit."),
    }[finding].format(count=fixed(len(outcome.violations), 0))
