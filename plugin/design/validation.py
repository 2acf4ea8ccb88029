"""Checks that a design study fits its network, and states a problem that can be solved."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace

from ..common.records import require
from ..errors import StudyError, did_you_mean
from ..locale.translation import tr
from ..network.model import Network
from ..network.units import units_of
from ..sizing.changes import size_of
from ..study.study import Limits
from ..study.validation import check_study
from .design_study import DesignStudy
from .pipe_choices import pipe_choices


def check_design_study(network: Network, study: DesignStudy) -> None:
    message = tr("There is nothing to design. Choose pipes, tanks or pumps.")
    require(bool(study.pipes or study.tanks or study.stations), message)
    require(bool(network.junctions), tr("A design needs a network with junctions."))
    limited = {"node_limits": study.node_limits, "link_limits": study.link_limits}
    check_study(replace(study.operation, limits=study.limits, **limited), network)  # type: ignore[arg-type]
    _check_pipes(network, study)
    _check_tanks(network, study)
    _check_stations(network, study)
    _check_cases(network, study)


def _check_pipes(network: Network, study: DesignStudy) -> None:
    materials = {pipe.material for pipe in study.catalogue}
    buys = any(tank.site for tank in study.tanks) or any(
        group.planned or set(group.actions) - {"keep", "reline"} for group in study.pipes
    )
    require(bool(study.catalogue) or not buys, tr("New pipes need a catalogue of pipes."))
    for group in study.pipes:
        _require_known(group.ids, network.pipes, tr('The network has no pipe "{id}".'))
        _require_known(group.materials, materials, tr('The catalogue has no material "{id}".'))
    pipe_choices(network, network, study)


def _check_tanks(network: Network, study: DesignStudy) -> None:
    for tank in study.tanks:
        if tank.site:
            message = tr('The network has no junction "{id}".')
            _require_known([tank.site.junction], network.junctions, message)
            message = tr("The network already has a node {id}. Give the new tank another ID.")
            require(network.node(tank.id) is None, message.format(id=tank.id))
            message = tr('A new tank needs an ID of up to 31 letters with no space, not "{id}".')
            is_plain = 0 < len(tank.id.encode()) <= 31 and not set(tank.id) & set(' \t\r\n;"[')
            require(is_plain, message.format(id=tank.id))
        else:
            _require_known([tank.id], network.tanks, tr('The network has no tank "{id}".'))
            size_of(network.tanks[tank.id], units_of(network))


def _check_stations(network: Network, study: DesignStudy) -> None:
    models = [pump.name for pump in study.pump_catalogue]
    for station in study.stations:
        _require_known([station.id], network.pumps, tr('The network has no pump "{id}".'))
        require(bool(models), tr("New pumps need a catalogue of pumps."))
        _require_known(station.models, models, tr('The catalogue has no pump "{id}".'))


def _check_cases(network: Network, study: DesignStudy) -> None:
    links = [link.id for link in network.links()]
    _require_known(study.min_heads, network.junctions, tr('The network has no junction "{id}".'))
    for case in study.cases:
        try:
            _require_known(
                case.fire_at, network.junctions, tr('The network has no junction "{id}".')
            )
            _require_known(case.out_of_service, links, tr('The network has no link "{id}".'))
            _require_known(
                case.pumps_on + case.pumps_off, network.pumps, tr('The network has no pump "{id}".')
            )
            Limits(case.min_pressure, case.max_pressure).over(study.limits)
        except StudyError as error:
            raise StudyError(f"{case.name}: {error}") from None
    loaded = [case for case in study.cases if case.demand not in ("night", "static")]
    message = tr("Add a loading case with a high demand, such as the peak hour.")
    require(bool(loaded) or not study.cases, message)
    if study.limits.min_pressure is not None:
        return
    if loaded and all(case.min_pressure is not None for case in loaded):
        return
    message = tr(
        "A design needs a minimum pressure, and junction {id} has none. Give one for the whole "
        "network."
    )
    for name, junction in network.junctions.items():
        own = study.node_limits.get(name, Limits())
        is_stated = own.min_pressure is not None or name in study.min_heads
        draws = any(demand.base > 0 for demand in junction.demands)
        require(is_stated or not draws, message.format(id=name))


def _require_known(names: Iterable[str], known: Collection[str], message: str) -> None:
    for name in names:
        if name not in known:
            raise StudyError(message.format(id=name) + did_you_mean(name, known))
