"""A broken limit, and how to say it."""

from dataclasses import dataclass
from typing import Optional

from ..common.clock import DAY_S, format_clock
from ..locale.translation import tr
from ..network.units import Units
from ..study.limits.table import MESSAGES


@dataclass(frozen=True)
class Violation:
    limit: str  # the name of a LimitKind, of one of its extremes, or of a Run's fault
    element: str = ""  # empty for a fault
    is_link: bool = False
    value: float = 0.0  # the worst one
    bound: float = 0.0
    time_s: Optional[int] = None  # of the worst value, from the start
    hours: Optional[float] = None  # for which the limit is broken
    check_step_s: Optional[int] = None  # set when it breaks only at the finer step
    unmendable: bool = False  # infeasible for any schedule; result.json has this name
    message: str = ""


def describe(violation: Violation, units: Units, start_clock_s: int) -> str:
    time = ""
    if violation.time_s is not None:
        clock_s = start_clock_s + violation.time_s
        time = format_clock(clock_s - clock_s % 60)
        if violation.time_s > DAY_S:
            time = tr("{time} on day {day}").format(time=time, day=clock_s // DAY_S + 1)
    text = _template(violation.limit).format(
        id=violation.element,
        value=violation.value,
        bound=violation.bound,
        gap=abs(violation.value - violation.bound),
        minutes=violation.value / 60,
        time=time,
        pressure=units.pressure,
        length=units.length,
        flow=units.flow,
    )
    if violation.hours:
        text += " " + tr("It lasts {hours:.1f} h in all.").format(hours=violation.hours)
    if violation.check_step_s:
        only = tr("This shows only at the check step of {step} s.")
        text += " " + only.format(step=violation.check_step_s)
    if violation.unmendable:
        text += " " + tr(
            "This is infeasible for any schedule: no source or pump gives that head there."
        )
    return text


def _template(name: str) -> str:
    if name in MESSAGES:
        return MESSAGES[name]()
    return {
        "unbalanced": tr("EPANET cannot balance the network at {time}."),
        "stopped": tr("EPANET stops at {time}, before the end of the horizon."),
        "chatter": tr("A full or empty tank makes EPANET take too many steps, up to {time}."),
        "held_shut": tr("EPANET cannot shut a pipe at {time}, while its tank is full or empty."),
        "cancelled": tr("The simulation was cancelled at {time}."),
    }[name]
