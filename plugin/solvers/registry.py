"""The search methods by name, with their published settings."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Callable, NamedTuple

from ..common.records import require, require_range
from ..errors import StudyError, did_you_mean
from ..locale.translation import tr
from .auto import auto
from .metaheuristics.dds import dds
from .metaheuristics.de import de
from .metaheuristics.ga import ga
from .metaheuristics.nsga2 import nsga2
from .metaheuristics.pso import pso
from .metaheuristics.pso_binary import pso_binary
from .metaheuristics.pso_refined import pso_refined
from .metaheuristics.sce import sce
from .minlp import minlp
from .search import Search


class Setting(NamedTuple):
    label: str
    default: float
    low: float
    high: float
    whole: bool = False


@dataclass(frozen=True)
class Method:
    run: Callable[[Search], None]
    description: str
    tunable: Mapping[str, Setting] = field(default_factory=dict)
    slot_minutes: int = 60
    finds_front: bool = False
    takes_penalties: bool = True

    @property
    def settings(self) -> dict[str, float]:
        """The defaults."""
        return {name: setting.default for name, setting in self.tunable.items()}

    def settings_with(self, given: Mapping[str, float]) -> dict[str, float]:
        for name, value in given.items():
            if name not in self.tunable:
                message = tr('This method has no setting "{name}".').format(name=name)
                known = tr("It has: {names}.").format(names=", ".join(self.tunable))
                hint = did_you_mean(name, self.tunable) or f" {known}" * bool(self.tunable)
                raise StudyError(message + hint)
            setting = self.tunable[name]
            require_range(SimpleNamespace(**given), setting.low, setting.high, name)
            message = tr("{name} must be a whole number, not {value:g}.")
            require(
                not setting.whole or value == int(value), message.format(name=name, value=value)
            )
        return {**self.settings, **given}


def methods() -> dict[str, Method]:
    def population(default: int, least: int) -> Setting:
        return Setting(tr("Population"), default, least, 2000, whole=True)

    def crossover(default: float) -> Setting:
        return Setting(tr("Chance of crossover"), default, 0, 1)

    swarm = {
        "particles_per_variable": Setting(tr("Particles for each variable"), 3, 0.01, 100),
        "cognitive": Setting(tr("Pull to a particle's best (c1)"), 2.0, 0, 10),
        "social": Setting(tr("Pull to the swarm's best (c2)"), 2.1, 0, 10),
        "first_inertia": Setting(tr("Inertia at the start"), 0.8, 0, 2),
        "last_inertia": Setting(tr("Inertia at the end"), 0.4, 0, 2),
        "idle_iterations": Setting(tr("Stop after idle iterations"), 100, 1, 1e9, whole=True),
    }
    scouts = Setting(tr("Trials near the best, for every 8 particles"), 8, 0, 1000, whole=True)
    bit_cap = Setting(tr("Velocity cap, on and off"), 4, 0.01, 100)
    cap = Setting(tr("Velocity cap, as a share of the range"), 0.5, 0.001, 1)
    return {
        "auto": Method(auto, tr("Recommended. It has nothing to tune."), slot_minutes=1),
        "dds": Method(
            dds,
            tr("Dynamically dimensioned search: it changes ever less of the best plan."),
            {"radius": Setting(tr("Step, as a share of the range (r)"), 0.2, 0.001, 1)},
        ),
        "ga": Method(
            ga,
            tr("A genetic algorithm."),
            {
                "population": population(10, 2),
                "crossover": crossover(0.7),
                "mutation": Setting(tr("Chance that a bit mutates"), 0.004, 0, 1),
            },
        ),
        "de": Method(
            de,
            tr("Differential evolution."),
            {
                "population": population(10, 4),
                "weight": Setting(tr("Differential weight (F)"), 0.6, 0, 2),
                "crossover": crossover(0.8),
            },
        ),
        "pso": Method(
            pso,
            tr("A particle swarm."),
            {
                **swarm,
                "velocity_cap": cap,
                "scouts": scouts,
            },
        ),
        "pso-binary": Method(
            pso_binary,
            tr("A particle swarm that decides only on and off."),
            {**swarm, "velocity_cap": bit_cap, "scouts": scouts},
        ),
        "pso-refined": Method(
            pso_refined,
            tr("One swarm decides which pumps run, and a second tunes their speeds."),
            {
                **swarm,
                "binary_velocity_cap": bit_cap,
                "scouts": scouts,
                "velocity_cap": cap,
                "first_stage_share": Setting(
                    tr("Share of the budget for on and off"), 0.5, 0.01, 1
                ),
            },
        ),
        "sce-ua": Method(
            sce,
            tr("Shuffled complex evolution. It needs a long search."),
            {
                "complexes": Setting(tr("Complexes"), 15, 1, 100, whole=True),
                "points": Setting(tr("Points in a complex"), 50, 2, 500, whole=True),
                "shuffles": Setting(tr("Most shuffles"), 1000, 1, 1e9, whole=True),
            },
        ),
        "minlp": Method(
            minlp,
            tr("Non-linear programming with branch and bound. It finds a local optimum."),
            {
                "sqp": Setting(tr("Quadratic steps (1) or linear ones (0)"), 0, 0, 1, whole=True),
                "iterations": Setting(tr("Steps at each node"), 2, 1, 1000, whole=True),
                "bound_slack_pct": Setting(tr("Explore bounds above the best by (%)"), 2, 0, 1e6),
            },
            takes_penalties=False,
        ),
        "nsga2": Method(
            nsga2,
            tr("A front of plans that trade two or more objectives, to choose from afterwards."),
            {
                "population": population(100, 4),
                "generations": Setting(tr("Generations"), 1000, 1, 1e9, whole=True),
                "crossover": crossover(0.9),
                "mutation": Setting(tr("Chance that a plan mutates"), 0.1, 0, 1),
            },
            finds_front=True,
            takes_penalties=False,
        ),
    }


def method_named(name: str) -> Method:
    known = methods()
    if name not in known:
        message = tr('There is no method "{name}". Choose from: {names}.')
        raise StudyError(message.format(name=name, names=", ".join(known)))
    return known[name]
