"""A design study set up on a network: what every design that is tried has in common."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ..hydraulics.engine import Engine, load_engine
from ..network.controls import actions_of
from ..network.model import Network
from ..operation.preparation import prepare_network
from .design_study import DesignStudy, LoadingCase
from .energy import EnergyPrices
from .loading import Demands
from .validation import check_design_study


@dataclass(frozen=True)
class Remedies:
    """What the search asks beyond the study, so that a design holds in operation too."""

    cases: tuple[LoadingCase, ...] = ()
    supply_factor: float = 1.0  # on the water that must reach the tanks
    fills_each_tank: bool = True  # of those that share a zone, once all are low
    least_volumes_m3: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class DesignProblem:
    network: Network
    study: DesignStudy
    engine: Engine
    demands: Demands
    prices: EnergyPrices
    remedies: Remedies = field(default_factory=Remedies)

    @property
    def runs_for_days(self) -> bool:
        """Otherwise the model is one steady state, and its tanks are only sources."""
        return self.demands.is_extended or bool(self.study.tanks)

    @property
    def pumps_in_use(self) -> tuple[str, ...]:
        """All but those that are shut and that nothing starts."""
        named = {link for link, _ in actions_of(self.network)}
        named |= {station.id for station in self.study.stations}
        pumps = self.network.pumps.values()
        return tuple(
            p.id for p in pumps if p.status != "CLOSED" or p.speed_pattern or p.id in named
        )


def design_problem(network: Network, study: DesignStudy) -> DesignProblem:
    check_design_study(network, study)
    engine = load_engine()
    network = as_studied(network, study)
    demands = Demands(network, study, engine)
    return DesignProblem(network, study, engine, demands, EnergyPrices(study, demands.layout))


def as_studied(network: Network, study: DesignStudy) -> Network:
    """With the pump curves and the leakage that the study of operation gives."""
    operation = replace(study.operation, hours=24, start_clock=None, slot_minutes=None)
    if not operation.leakage_pct and not any(p.three_points for p in operation.pumps.values()):
        return network
    changed = prepare_network(network, operation, load_engine())
    return replace(network, junctions=changed.junctions, pumps=changed.pumps, curves=changed.curves)
