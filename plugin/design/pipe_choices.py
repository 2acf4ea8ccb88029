"""What can be done with each pipe. A parallel pipe is a choice of its own, and optional."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf
from typing import NamedTuple

from ..common.records import require
from ..locale.translation import tr
from ..network.controls import actions_of
from ..network.model import Network, Pipe
from ..network.units import headloss_formula, units_of
from .design_study import DesignStudy, PipeGroup
from .products import CataloguePipe
from .result import Action, Work
from .units import roughness_in
from .works import free_id, link_ids

_SAME_SIZE = 0.1  # a catalogue size within this share of the old one is a renewal


class PipeOption(NamedTuple):
    diameter_mm: float  # 0: no pipe
    roughness: float
    work: Work | None  # None: nothing is done
    class_m: float = inf


class PipeChoice(NamedTuple):
    id: str
    options: list[PipeOption]


def pipe_choices(
    network: Network, original: Network, study: DesignStudy
) -> tuple[Network, list[PipeChoice]]:
    """The choices, and the network with every parallel pipe that may be laid.

    Pipes that `original` lacks lead to new tanks.
    """
    groups = {name: group for group in study.pipes for name in group.ids or original.pipes}
    groups |= {
        name: PipeGroup(planned=True) for name in network.pipes if name not in original.pipes
    }
    network = replace(network, pipes=dict(network.pipes))
    offer, choices, taken = _Offer(network, original, study), [], link_ids(network)
    switched = {link for link, _ in actions_of(network)}
    for name, group in groups.items():
        pipe = network.pipes[name]
        is_plain = pipe.status != "CV" and name not in switched
        if group.planned:
            message = tr("Pipe {id} has a check valve or a control, so it cannot be optional.")
            require(is_plain or not group.optional, message.format(id=name))
            if pipe.status == "CLOSED":
                network.pipes[name] = replace(pipe, status="OPEN")
            omitted = [PipeOption(0, pipe.roughness, Work("pipe", name, "omit"))] * group.optional
            choices.append(PipeChoice(name, [*omitted, *offer.new(pipe, group, "build")]))
            continue
        choices.append(PipeChoice(name, list(offer.in_place(pipe, group))))
        if "parallel" in group.actions and is_plain and pipe.status == "OPEN":
            twin = replace(pipe, id=free_id(name, "-par", taken))
            taken.add(twin.id)
            network.pipes[twin.id] = twin
            laid = offer.new(twin, group, "parallel", beside=name)
            choices.append(PipeChoice(twin.id, [PipeOption(0, pipe.roughness, None), *laid]))
    return network, choices


class _Offer:
    def __init__(self, network: Network, original: Network, study: DesignStudy) -> None:
        self._original, self._study, self._units = original, study, units_of(network)
        self._usual = roughness_in(network) or 0.0
        self._products = [
            (p, roughness_in(network, p), p.cost_per_m or self._by_curve(p))
            for p in sorted(study.catalogue, key=lambda product: product.diameter_mm)
        ]
        message = tr(
            "The model uses the {formula} formula, and the catalogue gives the roughness of "
            "{item} for another. Give the model's kind of roughness, or none."
        )
        for product, roughness, _ in self._products:
            other = product.hazen_williams_c or product.roughness_mm or product.manning_n
            if other and not roughness:
                require(
                    False, message.format(formula=headloss_formula(network), item=product.label)
                )

    def _by_curve(self, product: CataloguePipe) -> float:
        return self._study.economics.main_cost.price_of(product.nominal_mm or product.diameter_mm)

    def new(
        self, pipe: Pipe, group: PipeGroup, action: Action, beside: str = ""
    ) -> list[PipeOption]:
        offered = [
            (product, roughness, price)
            for product, roughness, price in self._products
            if (product.nominal_mm or product.diameter_mm) >= group.min_diameter_mm
            and (not group.materials or product.material in group.materials)
        ]
        message = tr("The catalogue has no size for pipe {id}.").format(id=beside or pipe.id)
        require(bool(offered), message)
        length_m = pipe.length * self._units.m_per_length
        default = pipe.roughness if action == "build" else self._usual
        ends = {offered[0][0].diameter_mm: "smallest", offered[-1][0].diameter_mm: "largest"}
        options = []
        for product, roughness, price in offered:
            work = Work(
                "pipe",
                pipe.id,
                action,
                product.label,
                self._mm(pipe) if action == "replace" else None,
                product.diameter_mm,
                length_m,
                price * group.cost_factor * length_m,
                roughness or default,
                beside,
                ends.get(product.diameter_mm, ""),  # type: ignore[arg-type]
            )
            rating = product.pressure_class_m or inf
            options.append(PipeOption(product.diameter_mm, roughness or default, work, rating))
        return options

    def in_place(self, pipe: Pipe, group: PipeGroup) -> Iterator[PipeOption]:
        actions, old_mm = set(group.actions), self._mm(pipe)
        if "keep" in actions or actions == {"parallel"}:
            yield PipeOption(old_mm, pipe.roughness, None)
        if "reline" in actions:
            yield self._relined(pipe, group)
        if not actions & {"renew", "replace"}:
            return
        options = self.new(pipe, group, "replace")
        nearest = min((option.diameter_mm for option in options), key=lambda mm: abs(mm - old_mm))
        same = nearest if abs(nearest - old_mm) <= _SAME_SIZE * old_mm else None
        message = tr(
            "The catalogue has no size near the {size:g} mm of pipe {id} to renew it with."
        )
        is_stuck = same is None and actions - {"parallel"} == {"renew"}
        require(not is_stuck, message.format(size=old_mm, id=pipe.id))
        for option in options:
            if option.diameter_mm == same and option.work:
                yield option._replace(work=replace(option.work, action="renew"))
            elif "replace" in actions:
                yield option

    def _relined(self, pipe: Pipe, group: PipeGroup) -> PipeOption:
        old_mm, length_m = self._mm(pipe), pipe.length * self._units.m_per_length
        new_mm, roughness = old_mm - 2 * group.lining_mm, group.reline_roughness or pipe.roughness
        require(new_mm > 0, tr("The lining would fill pipe {id}.").format(id=pipe.id))
        item = tr("Lining for {size:g} mm").format(size=old_mm)
        cost = (group.reline_cost_per_m or 0) * length_m
        work = Work("pipe", pipe.id, "reline", item, old_mm, new_mm, length_m, cost, roughness)
        return PipeOption(new_mm, roughness, work)

    def _mm(self, pipe: Pipe) -> float:
        return round(pipe.diameter * self._units.m_per_diameter * 1000, 4)
