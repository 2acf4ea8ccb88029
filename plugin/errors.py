"""Errors whose message is meant for the user: it names the cause and, where it can, the cure."""

from __future__ import annotations

import difflib
from collections.abc import Iterable

from .locale.translation import tr


class PumpPlannerError(Exception):
    """The base of every error that bad input or a missing dependency can cause."""


class FileError(PumpPlannerError):
    """A file cannot be read or written."""


class NetworkError(PumpPlannerError):
    """The network is not a valid EPANET model."""


class StudyError(PumpPlannerError):
    """The study is invalid, or does not fit the network."""


class EngineError(PumpPlannerError):
    """The EPANET library is missing, or refused a call."""


def did_you_mean(wrong: str, known: Iterable[str]) -> str:
    """A sentence, with a leading space, that suggests the nearest known name; empty if none."""
    by_lower_case = {name.lower(): name for name in known}
    nearest = difflib.get_close_matches(wrong.lower(), by_lower_case, n=1, cutoff=0.4)
    if not nearest:
        return ""
    return " " + tr('Did you mean "{name}"?').format(name=by_lower_case[nearest[0]])
