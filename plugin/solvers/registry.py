"""The search methods by name."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Callable

from ..errors import StudyError, did_you_mean
from ..translation import tr
from .auto import auto
from .search import Search


@dataclass(frozen=True)
class Method:
    run: Callable[[Search], None]
    description: str
    slot_minutes: int = 60
    settings: Mapping[str, float] = field(default_factory=dict)  # the defaults

    def settings_with(self, given: Mapping[str, float]) -> dict[str, float]:
        for name in given:
            if name not in self.settings:
                message = tr('This method has no setting "{name}".').format(name=name)
                raise StudyError(message + did_you_mean(name, self.settings))
        return {**self.settings, **given}


def methods() -> dict[str, Method]:
    return {"auto": Method(auto, tr("Recommended. It has nothing to tune."), slot_minutes=1)}


def method_named(name: str) -> Method:
    known = methods()
    if name not in known:
        message = tr('There is no method "{name}". Choose from: {names}.')
        raise StudyError(message.format(name=name, names=", ".join(known)))
    return known[name]
