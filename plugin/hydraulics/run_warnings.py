"""EPANET's warnings of single steps, summed up for a run."""

from __future__ import annotations

from typing import NamedTuple

from .run import Run


class RunWarning(NamedTuple):
    code: int  # see `codes`
    start_s: int
    seconds: float  # in all
    links: tuple[str, ...]  # the pumps or valves that it is about


def warnings_of(*runs: Run) -> list[RunWarning]:
    """Each kind once, from the first of the runs in which it lasts some time."""
    found: dict[int, RunWarning] = {}
    for run in runs:
        for code in dict.fromkeys(warning.code for warning in run.warnings):
            steps = run.warned_steps(code)
            if code not in found and (seconds := float(run.durations_s @ steps)):
                links = dict.fromkeys(w.link for w in run.warnings if w.code == code and w.link)
                start_s = int(run.times_s[steps.argmax()])
                found[code] = RunWarning(code, start_s, seconds, tuple(links))
    return list(found.values())
