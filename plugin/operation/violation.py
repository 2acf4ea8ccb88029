"""A broken limit, and how to say it."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple, Optional

from ..common.clock import format_length, format_moment
from ..common.wording import listed
from ..locale.translation import tr
from ..network.units import Units
from ..study.limits.table import MESSAGES

_MOST_DECIMALS = 9
# More elements than this with one cause are one message.
_MOST_APART = 3


@dataclass(frozen=True)
class Violation:
    limit: str  # the name of a LimitKind, of one of its extremes, or of a Run's fault
    element: str = ""  # empty for a fault
    is_link: bool = False
    value: float = 0.0  # the worst one
    bound: float = 0.0
    # From the start: of the worst value, or of when a tank runs empty or a junction is cut off.
    time_s: Optional[int] = None
    hours: Optional[float] = None  # for which the limit is broken
    check_step_s: Optional[int] = None  # set when it breaks only at the finer step
    unmendable: bool = False  # infeasible for any schedule; result.json has this name
    message: str = ""
    start_s: Optional[int] = None  # when the limit is first broken


class Cause(NamedTuple):
    """One message, for one violation or for many of the same limit."""

    message: str
    violations: list[Violation]  # the message is about the first


def by_cause(violations: Iterable[Violation]) -> list[Cause]:
    """What is infeasible for any schedule comes first, since more searching will not help there."""
    groups: dict[tuple[str, bool, Optional[int]], list[Violation]] = {}
    for v in sorted(violations, key=lambda violation: not violation.unmendable):
        groups.setdefault((v.limit, v.unmendable, v.check_step_s), []).append(v)
    causes = []
    for group in groups.values():
        if len(group) <= _MOST_APART:
            causes += [Cause(violation.message, [violation]) for violation in group]
        else:
            others = tr("The same limit is broken at {count:,} more elements: {ids}.")
            others = others.format(count=len(group) - 1, ids=listed([v.element for v in group[1:]]))
            causes.append(Cause(f"{group[0].message} {others}", group))
    return causes


def violation_messages(violations: Iterable[Violation], most: int) -> list[str]:
    """One for each cause, and after `most` a count of the rest."""
    causes = by_cause(violations)
    left = sum(len(cause.violations) for cause in causes[most:])
    more = [tr("and {count} more").format(count=left)] if left else []
    return [cause.message for cause in causes[:most]] + more


def describe(violation: Violation, units: Units, start_clock_s: int, horizon_s: int) -> str:
    time, start = (
        "" if time_s is None else format_moment(time_s, start_clock_s, horizon_s)
        for time_s in (violation.time_s, violation.start_s)
    )
    gap = abs(violation.value - violation.bound)
    template = _template(violation.limit)
    text = _with_decimals_for(gap, template).format(
        id=violation.element,
        value=violation.value,
        bound=violation.bound,
        gap=gap,
        minutes=violation.value / 60,
        time=time,
        pressure=units.pressure,
        length=units.length,
        flow=units.flow,
    )
    seconds = round(3600 * (violation.hours or 0))
    if seconds and "{minutes" not in template:
        if start and (start != time or "{time}" not in template):
            span = tr("The limit is broken from {start}, for {length} in all.")
        else:
            span = tr("It lasts {length} in all.")
        text += " " + span.format(start=start, length=format_length(seconds))
    if violation.check_step_s:
        only = tr("This shows only at the check step of {step} s.")
        text += " " + only.format(step=violation.check_step_s)
    if violation.unmendable:
        text += " " + tr(
            "This is infeasible for any schedule: no source or pump gives that head there."
        )
    return text


def _with_decimals_for(gap: float, template: str) -> str:
    """With enough decimals that a value differs from its bound, and a gap from zero."""
    needed = min(math.ceil(-math.log10(gap) - 1e-9), _MOST_DECIMALS) if 0 < gap < 1 else 0
    widened = re.sub(
        r"\{(value|gap):\.(\d)f\}",
        lambda field: f"{{{field[1]}:.{max(int(field[2]), needed)}f}}",
        template,
    )
    return type(template)(widened)  # the type writes numbers with the reader's marks


def _template(name: str) -> str:
    if name in MESSAGES:
        return MESSAGES[name]()
    return {
        "unbalanced": tr("EPANET cannot balance the network at {time}."),
        "stopped": tr("EPANET stops at {time}, before the end of the horizon."),
        "chatter": tr("A full or empty tank makes EPANET take too many steps, up to {time}."),
        "cancelled": tr("The simulation was cancelled at {time}."),
    }[name]
