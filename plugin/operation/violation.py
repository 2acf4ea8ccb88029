"""A broken limit, and how to say it."""

from dataclasses import dataclass
from typing import Optional

from ..common.clock import DAY_S, format_clock
from ..locale.translation import tr
from ..network.units import Units


@dataclass(frozen=True)
class Violation:
    limit: str  # a Check's name, or a Run's fault
    element: str = ""  # empty for a fault
    is_link: bool = False
    value: float = 0.0  # the worst one
    bound: float = 0.0
    time_s: Optional[int] = None  # of the worst value, from the start
    hours: Optional[float] = None  # for which the limit is broken
    check_step_s: Optional[int] = None  # set when it breaks only at the finer step
    unmendable: bool = False  # by any schedule
    message: str = ""


def describe(violation: Violation, units: Units, start_clock_s: int) -> str:
    time = ""
    if violation.time_s is not None:
        clock_s = start_clock_s + violation.time_s
        time = format_clock(clock_s - clock_s % 60)
        if violation.time_s > DAY_S:
            time = tr("{time} on day {day}").format(time=time, day=clock_s // DAY_S + 1)
    text = _templates()[violation.limit].format(
        id=violation.element,
        value=violation.value,
        bound=violation.bound,
        gap=abs(violation.value - violation.bound),
        minutes=violation.value / 60,
        time=time,
        pressure=units.pressure,
        length=units.length,
    )
    if violation.hours:
        text += " " + tr("It lasts {hours:.1f} h in all.").format(hours=violation.hours)
    if violation.check_step_s:
        only = tr("This shows only at the check step of {step} s.")
        text += " " + only.format(step=violation.check_step_s)
    if violation.unmendable:
        text += " " + tr("No schedule can mend this: no source or pump gives that head there.")
    return text


def _templates() -> dict[str, str]:
    return {
        "min_pressure": tr(
            "Junction {id} has {value:.2f} {pressure} at {time}, {gap:.2f} below its minimum."
        ),
        "cut_off": tr("Junction {id} is cut off from all water at {time}."),
        "max_pressure": tr(
            "Junction {id} has {value:.2f} {pressure} at {time}, {gap:.2f} above its maximum."
        ),
        "empty": tr("Tank {id} runs empty at {time}."),
        "full": tr("Tank {id} fills to its top at {time}."),
        "min_level": tr(
            "Tank {id} falls to {value:.3f} {length} at {time}, {gap:.3f} below its band."
        ),
        "max_level": tr(
            "Tank {id} rises to {value:.3f} {length} at {time}, {gap:.3f} above its band."
        ),
        "end_level_drop": tr("Tank {id} ends {value:.3f} {length} lower than it started."),
        "end_level_rise": tr("Tank {id} ends {value:.3f} {length} higher than it started."),
        "min_velocity": tr(
            "Pipe {id} carries {value:.2f} {length}/s at {time}, {gap:.2f} below its minimum."
        ),
        "max_velocity": tr(
            "Pipe {id} carries {value:.2f} {length}/s at {time}, {gap:.2f} above its maximum."
        ),
        "min_head": tr(
            "Pump {id} lifts {value:.2f} {length} at {time}, {gap:.2f} below its range."
        ),
        "max_head": tr(
            "Pump {id} lifts {value:.2f} {length} at {time}, {gap:.2f} above its range."
        ),
        "min_efficiency": tr(
            "Pump {id} is {value:.1f} % efficient at {time}, below its minimum of {bound:g} %."
        ),
        "idle": tr("Pump {id} runs for {minutes:.0f} min without delivering water, from {time}."),
        "max_starts": tr("{id} starts or opens {value:g} times, and its limit is {bound:g}."),
        "min_run": tr("{id} runs for only {value:.0f} min, and its minimum is {bound:g}."),
        "min_rest": tr("{id} rests for only {value:.0f} min, and its minimum is {bound:g}."),
        "unavailable": tr("{id} is in use for {value:.0f} min while it is unavailable."),
        "unbalanced": tr("EPANET cannot balance the network at {time}."),
        "stopped": tr("EPANET stops at {time}, before the end of the horizon."),
        "chatter": tr("A full or empty tank makes EPANET take too many steps, up to {time}."),
        "held_shut": tr("EPANET cannot shut a pipe at {time}, while its tank is full or empty."),
        "cancelled": tr("The simulation was cancelled at {time}."),
    }
