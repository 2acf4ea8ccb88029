"""The order of the search's stages, and the best design that any has found."""

from __future__ import annotations

import math
from contextlib import suppress
from functools import cached_property
from itertools import product

import numpy as np

from ...solvers.sce_ua import Settings, minimise
from ...solvers.search import Stop
from ..evaluator import Evaluator, State
from ..result import Work
from .budget import Budget
from .exchanges import Exchanges
from .rerouting import Rerouting
from .response import Topology
from .split_pipes import Split, SplitPipes

_ENUMERATED_AT_ONCE, _ENUMERATED = 150, 20_000  # designs
_SMALL = 60  # pipes; on so few, EPANET is quicker than a prediction
_FINALISTS, _INSISTING_SHARE = 6, 0.5
_EXPLORING_SHARE, _RACING_SHARE = 0.5, 0.4
_HEAT = 0.1  # of the cost of a usual change
_SPLIT_HEAT = 0.001  # of the whole cost


class PipeSearch:
    def __init__(self, evaluator: Evaluator, budget: Budget, rng: np.random.Generator) -> None:
        self.evaluator, self._budget, self._rng = evaluator, budget, rng
        self._table = table = evaluator.table
        self.choice, self.state = table.untouched, evaluator.verified(table.untouched)
        self._untouched_margins = self.state.margins
        self.shortfall = 0.0  # the violation that it has given up on
        self._nearest = self._conceded = self.choice  # the best with all limits, and with fewer
        self.is_started = False
        self.is_proven = False  # the best there is
        self._optima: list[Split] = []
        self._designs, self._enumerated = math.prod(table.count.tolist()), 0
        self._prices = np.zeros(len(self.state.margins))
        self._tell()
        cheapest = table.cost.argmin(axis=1)
        for choice in (table.as_drawn, cheapest, table.largest):
            self.consider(choice)
        is_free = not evaluator.has_energy and evaluator.head_worth is None
        if is_free and not self.state.violation and (self.choice == cheapest).all():
            self.is_proven = self.is_started = True

    @cached_property
    def _topology(self) -> Topology:
        return Topology(self.evaluator)

    @cached_property
    def _split(self) -> SplitPipes:
        return SplitPipes(self._topology, self._budget)

    @property
    def score(self) -> tuple[float, float]:
        return self.shortfall + self.state.violation, self.state.value

    @property
    def works(self) -> tuple[Work, ...]:
        return (*self.evaluator.equipment, *self._table.works(self.choice))

    def works_towards_drawn(self, share: float) -> tuple[Work, ...]:
        """With each pipe that is smaller than drawn enlarged by this share of the way."""
        lacking = np.maximum(self._table.as_drawn - self.choice, 0)
        choice = self.choice + np.rint(share * lacking).astype(int)
        return (*self.evaluator.equipment, *self._table.works(choice))

    def consider(self, choice: np.ndarray) -> None:
        self.offer(choice, self.evaluator.evaluate(choice))

    def offer(self, choice: np.ndarray, state: State) -> None:
        """Keeps it if it is better, also when it is solved afresh in every engine."""
        if _is_better(state, self.state):
            state = self.evaluator.verified(choice)
            if _is_better(state, self.state):
                self.choice, self.state = choice.copy(), state
                self._tell()

    def _tell(self) -> None:
        if not self.score[0] and self.evaluator.head_worth is None:
            self._budget.found(self.state.value)

    def start(self) -> None:
        """A good design, quickly."""
        with suppress(Stop):
            if self.is_started:
                return
            if self._designs <= _ENUMERATED_AT_ONCE:
                self._enumerate()
                return
            self._budget.spend(0)
            table, split, is_settled = self._table, self._split, False
            first = split.resistances[table.rows, table.untouched]
            self._optima = self._optima or [Split(first, math.inf, self._prices)]
            with self._budget.share(0.7):
                split.descend(self._optima[0].resistance, on_step=self._keep_only)
                is_settled = True
            self._round(self._optima[0], 1.0, 150)
            self.is_started = is_settled

    def _keep_only(self, split: Split) -> None:
        self._optima = [split]

    def run(self) -> None:
        """Uses all that is left of the budget, unless every design has been tried."""
        self.start()
        if self.shortfall:  # another try to keep every limit
            self._conceded, self.shortfall = self.choice, 0.0
            self._allow(0.0)
            self.consider(self._nearest)
            with self._budget.share(0.2):
                self.start()
        if not self.is_proven and self._designs <= _ENUMERATED:
            with self._budget.share(0.5):
                self._enumerate()
        if self.state.violation and not self.is_proven:
            with self._budget.share(_INSISTING_SHARE):
                self._improve()
        if self.state.violation and not self.is_proven:
            self._concede()
        with suppress(Stop):
            self._improve()

    def _improve(self) -> None:
        if not self.is_proven and self._optima:
            self.explore(_EXPLORING_SHARE)
            self.race(_RACING_SHARE)
            self.polish()

    def _concede(self) -> None:
        """A limit that no design keeps must not make every pipe the largest.

        So it is eased to what the best design reaches, or to what the network has without works.
        """
        margins, self._nearest = self.state.margins, self.choice
        missed = -np.minimum(margins, self._untouched_margins)
        self.shortfall = self.state.violation
        self._allow(np.where(margins < 0, 1.05 * missed + 0.02, 0))
        for choice in (self._conceded, self._table.untouched):
            self.consider(choice)
        self.start()

    def _allow(self, allowance: np.ndarray | float) -> None:
        self.evaluator.allowance, self._optima, self.is_started = allowance, [], False
        self.state = self.evaluator.verified(self.choice)

    def explore(self, share: float) -> None:
        """Iterated descents of the split pipes, from other routes for the water."""
        split, rng = self._split, self._rng
        rerouting, current, stale = Rerouting(self._topology, split, rng), self._optima[0], 0
        patience = 10 + len(self._topology.links) - self._topology.junctions
        with self._budget.share(share) as progress:
            while True:
                best = self._optima[0].value
                allowed = _SPLIT_HEAT * abs(best) * rng.exponential() * max(1 - progress(), 0)
                start = rerouting.rerouted(current.resistance) if stale < 2 * patience else None
                if start is None and patience <= 10 and stale > 2:
                    return  # there is no loop
                if start is None:
                    current = found = split.descend(rerouting.scattered(), current.prices)
                    stale = 0 if patience > 10 else stale + 1
                else:
                    found = split.descend(start, current.prices, current.value + allowed)
                    stale = 0 if found.value < current.value - 1e-4 * abs(best) else stale + 1
                    if found.value < current.value + allowed:
                        current = found
                if found is current:
                    self._remember(found)

    def _remember(self, found: Split) -> None:
        optima = sorted([*self._optima, found], key=lambda split: split.value)
        self._optima = []
        for split in optima:
            gaps = (np.abs(np.log(split.resistance / kept.resistance)) for kept in self._optima)
            if len(self._optima) < _FINALISTS and all((gap > 0.7).sum() > 1 for gap in gaps):
                self._optima.append(split)

    def race(self, share: float) -> None:
        """Each of the best split designs is rounded and annealed."""
        with self._budget.share(share):
            for place, split in enumerate(self._optima):
                self._round(split, 1 / (len(self._optima) - place))

    def polish(self) -> None:
        """Anneals the best design again and again, in ever shorter runs."""
        for share in (0.5, 0.6, 1.0):
            if self.state.violation or len(self.choice) <= _SMALL:
                self._anneal_blindly(share / 2)
            self._exchange(self.choice, self._prices, share)
        self._anneal_blindly(1.0)

    def _round(self, split: Split, share: float, evaluations: float = math.inf) -> None:
        for lean in (0.5, 0.0):
            if self._exchange(
                self._split.rounded(split.resistance, lean), split.prices, share, evaluations
            ):
                return

    def _exchange(
        self, choice: np.ndarray, prices: np.ndarray, share: float, evaluations: float = math.inf
    ) -> bool:
        """Whether it reached a design that holds."""
        before = self.state
        walk = Exchanges(self._topology, self._budget, self._rng, self.offer, choice, prices)
        with self._budget.share(share):
            walk.repair()
        if not walk.state.violation:
            with self._budget.share(share, evaluations) as progress:
                walk.anneal(_HEAT, progress)
        if self.state is not before:
            self._prices = prices
        return not walk.state.violation

    def _anneal_blindly(self, share: float) -> None:
        """One to three pipes at a time, each tried in EPANET. It needs no smooth response."""
        rng, table, choice, state = self._rng, self._table, self.choice, self.state
        steps = np.abs(np.diff(table.cost, axis=1))
        usual = float(np.median(steps[steps > 0])) if steps.any() else 1.0
        penalty = 2 * max(self._prices.max(initial=0), usual)
        with self._budget.share(share) as progress:
            while True:
                self._budget.spend()
                trial = choice.copy()
                for row in rng.integers(len(choice), size=rng.integers(1, 4)):
                    jump = rng.integers(table.count[row])
                    step = trial[row] + (1 if rng.random() < 0.5 else -1)
                    trial[row] = (
                        step if 0 <= step < table.count[row] and rng.random() < 0.8 else jump
                    )
                allowed = 0.3 * usual * max(1 - progress(), 0) * rng.exponential()
                allowed += penalty * state.violation
                sizes = self.evaluator.sizes(trial)
                is_hopeless = sizes.cost - state.sizes.cost - state.energy_cost > allowed
                if is_hopeless and not self.state.violation:
                    continue
                tried = self.evaluator.solve(sizes)
                self.offer(trial, tried)
                is_accepted = tried.value + penalty * tried.violation - state.value < allowed
                if self.choice is not choice and self.state.violation:
                    choice, state = self.choice, self.state
                elif is_accepted:
                    choice, state = trial, tried

    def _enumerate(self) -> None:
        """From the cheapest, until the pipes alone cost more than the best design."""
        table, evaluator = self._table, self.evaluator
        choices = np.array([*product(*map(range, table.count))], dtype=int)
        costs = table.cost[table.rows, choices].sum(axis=1)
        extras = costs - costs.min()
        for place in extras.argsort(kind="stable")[self._enumerated :]:
            is_bounded = not self.state.violation and evaluator.head_worth is None
            if is_bounded and evaluator.least_cost + extras[place] >= self.state.value:
                break
            self._budget.spend()
            self.consider(choices[place])
            self._enumerated += 1
        self.is_proven = self.is_started = True

    def run_sce(self) -> None:
        """SCE-UA on the options' places, started again whenever it has converged."""

        def scores(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            found = []
            for choice in np.minimum(points.astype(int), self._table.largest):
                self._budget.spend()
                state = self.evaluator.evaluate(choice)
                self.offer(choice, state)
                found.append(state.score)
            violations, values = np.array(found).T
            return violations, values

        count = len(self.choice)
        self.is_started = True
        settings = Settings(complexes=4, points=min(2 * count + 1, 81), tolerance=1e-6)
        with suppress(Stop):
            while count and not self.is_proven:
                seeds = [self.choice + 0.5]
                minimise(scores, np.zeros(count), self._table.count, self._rng, settings, seeds)


def _is_better(state: State, other: State) -> bool:
    """Of two that break limits equally, to a millimetre, the cheaper."""
    if state.violation and other.violation and abs(state.violation - other.violation) < 1e-3:
        return state.value < other.value - 1e-6
    return (state.violation, state.value + 1e-6) < other.score
