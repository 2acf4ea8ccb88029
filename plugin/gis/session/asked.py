"""The study in use beside the one that a result was made for, which may spell more out."""

from __future__ import annotations

from dataclasses import replace

from ...errors import StudyError
from ...network.model import Network
from ...operation.rules.setup import _by_link
from ...study.study import Decision, Study
from ...study.validation import check_study
from .result import Result


def for_one_day(study: Study) -> Study:
    """To simulate today's operation. A study of rules sets no horizon, and no level to end at."""
    if study.plan_kind == "timetable":
        return study
    return replace(_daily(study), limits=replace(study.limits, end_level_tolerance_pct=100))


def ruled_links(study: Study, network: Network) -> tuple[Decision, ...]:
    """The pumps and valves that the study gives rules to."""
    check_study(study, network)
    return tuple(_by_link(study, network))


def is_made_for(result: Result, study: Study) -> bool:
    """Neither the name nor the way of searching makes it another study."""
    used = result.problem.study
    study = replace(study, name=used.name, search=used.search)
    if result.plan is None:
        return for_one_day(study) == used
    if result.plan.kind == "timetable":
        return study == used
    try:
        links = ruled_links(study, result.problem.source)
    except StudyError:
        return False
    if not study.decisions:  # the search adds the valves that open too late
        added = used.decisions[len(links) :]
        links += tuple(d for d in added if d.kind == "open_close" and d.governed_by)
    return replace(_daily(study), decisions=links) == used


def _daily(study: Study) -> Study:
    return replace(study, hours=24, start_clock=None, slot_minutes=None)
