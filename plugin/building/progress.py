"""Reports how far long work has come, and stops it when the user asks."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Iterator, Sized
from dataclasses import dataclass, field, replace
from typing import Callable, TypeVar

from ..errors import PumpPlannerError
from ..locale.translation import tr

T = TypeVar("T")
_ITEMS_BETWEEN_REPORTS = 500


class Stopped(PumpPlannerError):
    """The user cancelled the work. Nothing was changed."""


@dataclass(frozen=True)
class Progress:
    report: Callable[[float], object] = lambda percent: None
    cancelled: threading.Event = field(default_factory=threading.Event)
    first_pct: float = 0.0
    last_pct: float = 100.0

    def at(self, share: float) -> None:
        self.report(self._percent(share))
        if self.cancelled.is_set():
            raise Stopped(tr("Cancelled. Nothing was changed."))

    def part(self, first: float, last: float) -> Progress:
        """For a stage that takes up these shares of the work."""
        self.at(first)
        return replace(self, first_pct=self._percent(first), last_pct=self._percent(last))

    def over(self, items: Iterable[T], count: int = 0) -> Iterator[T]:
        total = max(len(items) if isinstance(items, Sized) else count, 1)
        for done, item in enumerate(items):
            if done % _ITEMS_BETWEEN_REPORTS == 0:
                self.at(min(done / total, 1))
            yield item

    def _percent(self, share: float) -> float:
        return self.first_pct + share * (self.last_pct - self.first_pct)
