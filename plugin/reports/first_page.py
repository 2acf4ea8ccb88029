"""The report's first page, for a manager: the system, the yearly saving and its risks."""

from __future__ import annotations

from collections.abc import Iterator

from ..locale.translation import tr
from ..operation.notices import peak_pressure_notices
from ..operation.violation import violation_messages
from .inputs import model_title
from .long_run import basis_sentence, long_run_grid
from .markup import banner, bullets, heading, paragraph, table
from .subject import Subject
from .verdict import verdict
from .yearly_bill import advice

_MOST_VIOLATIONS = 3


def name_parts(subject: Subject, title: str) -> list[str]:
    """The system's name, and under it the plan's."""
    names = (model_title(subject) or subject.file_name, title or subject.problem.study.name)
    first, *others = [*dict.fromkeys(filter(None, names))] or [""]
    return [heading(first) * bool(first), *map(paragraph, others)]


def first_page(subject: Subject, title: str, warning: str) -> Iterator[str]:
    plan = subject.plan
    yield from name_parts(subject, title)
    yield banner(warning, "warning")
    yield banner(*verdict(subject))
    if plan and (figures := table(long_run_grid(plan))):
        yield from (heading(tr("In the long run"), 3), figures)
    yield paragraph(f"{basis_sentence(plan)} {_currency(subject)}" if plan else _currency(subject))
    if plan and plan.long_run and plan.long_run.plan.year:
        yield from map(paragraph, advice(plan.study, plan.long_run.plan.year))
    if risks := bullets(_risks(subject)):
        yield from (heading(tr("Risks"), 3), risks)


def _currency(subject: Subject) -> str:
    if not subject.has_prices:
        return tr("The model has no energy prices, so energy takes the place of cost.")
    if currency := subject.problem.study.currency:
        return tr("Money is in {currency}.").format(currency=currency)
    return tr("Money is in the currency of the energy prices, which the study does not name.")


def _supply_today(subject: Subject) -> Iterator[str]:
    """Where the plan's supply runs out, since a cheaper plan often keeps less in store."""
    plan, planned = subject.plan, subject.power_failure
    if plan is None or plan.schedule is None or planned is None or planned.lasts_longer:
        return
    if today := subject.todays_power_failure:
        text = tr("With today's operation, supply lasts {length}.")
        if not today.hours:
            text = tr("Today's operation has no water in store at its worst time.")
        elif today.lasts_longer:
            text = tr("With today's operation, supply lasts for more than {length}.")
        yield text.format(length=today.length)


def _risks(subject: Subject) -> Iterator[str]:
    yield from violation_messages(subject.outcome.violations, _MOST_VIOLATIONS)
    if subject.power_failure:
        yield " ".join([subject.power_failure.message, *_supply_today(subject)])
    plan = subject.plan
    if plan is None or plan.schedule is None:
        return
    if plan.long_run:
        yield from peak_pressure_notices(plan.problem, plan.long_run)
    if not plan.baseline.feasible:
        yield tr("Today's operation breaks limits, so the two are not compared on equal terms.")
    yield tr("These figures come from a model. Try the plan under watch before you rely on it.")
