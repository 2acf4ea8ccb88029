"""The cases of a batch side by side, and which of those that are alike is cheapest."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Callable, Literal

from .batch import Scenario
from .jobs import Answer, Figures, Job

State = Literal["waiting", "failed", "feasible", "infeasible", "not_eligible", "sized"]


@dataclass(frozen=True)
class Case:
    job: Job
    answer: Answer
    was_stored: bool = False  # by an earlier run

    @property
    def name(self) -> str:
        return self.job.name

    @property
    def figures(self) -> Figures | None:
        return self.answer.figures

    @property
    def is_of_rules(self) -> bool:
        return self.job.study.plan_kind == "rules"

    @property
    def is_cut_short(self) -> bool:
        """Whether its search had too small a budget to be set against another."""
        if self.figures is None:
            return False
        search = self.job.study.search
        budget = search.max_evaluations if not search.time_limit_s else None
        return (budget or self.figures.evaluations) < self.figures.fair_evaluations

    @property
    def is_hurried(self) -> bool:
        """The released name of `is_cut_short`."""
        return self.is_cut_short

    @property
    def state(self) -> State:
        if self.figures is None:
            return "sized" if self.answer.sizing else "failed" if self.answer.error else "waiting"
        if not self.figures.feasible:
            return "infeasible"
        return "feasible" if self.figures.eligible else "not_eligible"


@dataclass(frozen=True)
class Contest:
    """Cases that differ only in their billing, or only in their sizes."""

    subject: Literal["tariff", "size"]
    cases: tuple[Case, ...]

    @property
    def ranking(self) -> list[tuple[float, Case]]:
        """The cheapest first, of those that keep every limit and may take their tariff."""
        costs = [
            (figures.cost if self.subject == "tariff" else figures.life_cycle_cost, case)
            for case in self.cases
            if (figures := case.figures) and figures.has_prices and case.state == "feasible"
        ]
        return sorted(costs, key=lambda pair: pair[0])


@dataclass(frozen=True)
class Comparison:
    cases: tuple[Case, ...] = ()

    @property
    def contests(self) -> list[Contest]:
        tariffs = self._groups(lambda _, s: s.sizes, _billing)
        sizes = self._groups(_rivals_in_size, lambda s: s.sizes)
        return [*(Contest("tariff", g) for g in tariffs), *(Contest("size", g) for g in sizes)]

    def _groups(
        self, same: Callable[[Job, Scenario], Hashable], differing: Callable[[Scenario], Hashable]
    ) -> Iterator[tuple[Case, ...]]:
        groups: dict[Hashable, list[tuple[Hashable, Case]]] = defaultdict(list)
        for case in self.cases:
            if s := case.job.scenario:
                season = s.season or case.job.study.season
                alike = (s.demand_growth_pct, season, frozenset(s.out_of_service), repr(s.elements))
                groups[alike, same(case.job, s)].append((differing(s), case))
        for group in groups.values():
            if len({difference for difference, _ in group}) > 1:
                yield tuple(case for _, case in group)


def _billing(s: Scenario) -> Hashable:
    terms = (s.tariff, s.meter, s.contracted_kw, s.peak_contracted_kw, s.best_contract)
    return terms if s.changes_billing else ()


def _rivals_in_size(job: Job, scenario: Scenario) -> Hashable:
    # Of elements yet to be built, a case pays only for those that it names.
    paid_for = () if job.already_built else tuple(size[:2] for size in scenario.sizes)
    return _billing(scenario), paid_for
