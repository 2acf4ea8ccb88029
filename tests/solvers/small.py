"""Problems small enough to enumerate in stock EPANET."""

import functools
import threading

from operation.tiny import LIFT, changed, every_schedule

from pump_planner.api import SearchOptions, Study, optimize
from pump_planner.network.reader import parse_inp

# A second, weaker pump, and a main that makes running both more expensive: 4,096 schedules.
UNEQUAL = changed(LIFT, ("main J T 100 300", "main J T 900 200"))
UNEQUAL += "[PUMPS]\n Q R J HEAD weak\n[CURVES]\n weak 11 33\n"


def search(method, text=UNEQUAL, evaluations=500, start_from=(), study=None, enough=0, **options):
    """It ends early once the cost is down to `enough`."""
    options = SearchOptions(method, max_evaluations=evaluations, **{"workers": 1, **options})
    study = Study(**{"hours": 6, "check_step_s": 0, **(study or {})}, search=options)
    done = threading.Event()

    def watch(progress):
        if progress.best is not None and progress.best <= enough * (1 + 1e-6):
            done.set()

    network = parse_inp(text)
    return optimize(network, study, start_from=start_from, on_progress=watch, cancelled=done)


def starts(states):
    return sum(now > before for now, before in zip(states, states[-1:] + states[:-1]))


@functools.cache
def feasible_schedules(hours):
    """States by pump, and stock EPANET's run."""
    text = changed(UNEQUAL, ("Duration 6:00", f"Duration {hours}:00"))
    return [pair for pair in every_schedule(text, ("P", "Q"), hours) if pair[1].restores()]
