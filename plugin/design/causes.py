"""Why no design that was found keeps the limits, and what the user can change."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence

from ..common.wording import listed
from ..locale.translation import tr
from ..network.model import Link, Pipe, Pump, Valve
from .conditions import Conditions
from .evaluator import Evaluator, State
from .result import Breach
from .steady import Flows

_MOST_TRACED, _MOST_CAUSES = 30, 6


def causes_of(evaluator: Evaluator, state: State, breaches: Sequence[Breach]) -> tuple[str, ...]:
    """One for each element that is to blame."""
    cases = {c.loaded.case.name: (c, flows) for c, flows in zip(evaluator.conditions, state.flows)}
    causes: dict[str, str] = {}
    traced = 0
    for breach in breaches:
        if breach.limit in ("min_pressure", "min_head"):
            traced += 1
            found = _of_low_head(*cases[breach.case], breach) if traced <= _MOST_TRACED else ()
        elif breach.limit == "refill":
            found = _of_refill(*cases[breach.case], breach, evaluator.problem.network.pumps)
        else:
            found = iter([(breach.limit, _advice(breach.limit).format(id=breach.element))])
        for culprit, text in found:
            causes.setdefault(culprit, text)
    return tuple(filter(None, causes.values()))[:_MOST_CAUSES]


def _of_low_head(conditions: Conditions, flows: Flows, breach: Breach) -> Iterator[tuple[str, str]]:
    units, head, nodes = conditions.units, flows.head, conditions.node_column
    lack = breach.bound - breach.value
    lack /= conditions.pressure_per_head if breach.limit == "min_pressure" else 1
    source, path = _upstream(conditions, flows, breach.element)
    drops = {link.id: abs(head[nodes[link.start]] - head[nodes[link.end]]) for link in path}
    words = {"junction": breach.element, "case": breach.case, "lack": lack, "length": units.length}
    pipes = [link.id for link in path if isinstance(link, Pipe)]
    # Behind a valve that holds a pressure, nothing further upstream matters.
    if path and isinstance(path[-1], Valve) and path[-1].kind == "PRV":
        culprit = path[-1].id
        text = tr("Valve {id} is set too low for junction {junction}.").format(id=culprit, **words)
    elif pump := next((link for link in path if isinstance(link, Pump)), None):
        culprit, flow = pump.id, flows.flow[conditions.link_column[pump.id]]
        text = tr(
            'Pump {id} is too small. In the case "{case}" it gives {flow:.4g} {unit} at {lift:.1f} '
            "{length}, and junction {junction} lacks {lack:.2f} {length}. Offer a larger pump."
        ).format(id=culprit, flow=flow, unit=units.flow, lift=drops[culprit], **words)
    elif source in conditions.loaded.network.junctions:
        culprit = breach.case
        text = tr('In the case "{case}" no water reaches junction {junction}.').format(**words)
    else:
        culprit = source
        text = tr("The water level in {id} is too low for junction {junction}, whatever the pipes.")
        text = text.format(id=source, **words) if sum(drops[name] for name in pipes) < lack else ""
    worst = max(pipes, key=drops.__getitem__, default="")
    if worst and (not text or drops[worst] > lack):
        yield (
            f"pipe {worst}",
            tr(
                'Pipe {id} loses {loss:.2f} {length} in the case "{case}", and junction {junction} '
                "lacks {lack:.2f} {length}. Allow larger or parallel pipes on that route."
            ).format(id=worst, loss=drops[worst], **words),
        )
    yield culprit, text


def _upstream(conditions: Conditions, flows: Flows, node: str) -> tuple[str, list[Link]]:
    """Against the largest flows, to a source or to a valve that reduces the pressure."""
    network, nodes = conditions.loaded.network, conditions.node_column
    feeding: dict[str, tuple[float, str, Link]] = {}
    for link in network.links():
        flow = flows.flow[conditions.link_column[link.id]]
        above, below = (link.start, link.end) if flow > 0 else (link.end, link.start)
        if abs(flow) > feeding.get(below, (0,))[0]:
            feeding[below] = (abs(flow), above, link)
    path: list[Link] = []
    while node in network.junctions and node in feeding:
        _, node, link = feeding.pop(node)
        path.append(link)
        drop = flows.head[nodes[link.start]] - flows.head[nodes[link.end]]
        if isinstance(link, Valve) and link.kind == "PRV" and drop > 0.5:
            break
    return node, path


def _of_refill(
    conditions: Conditions, flows: Flows, breach: Breach, stations: Container[str]
) -> Iterator[tuple[str, str]]:
    zone = next(zone for zone in conditions.refilled if breach.element in zone.tanks)
    words = {"tank": breach.element, "unit": conditions.units.flow, **vars(breach)}
    if pumps := [name for name in zone.pumps_in if name in stations]:
        message = tr(
            "Pump {id} is too small. In its pumping hours it lifts a daily mean of {value:.4g} "
            "{unit}, and the zone of tank {tank} needs {bound:.4g}. Offer a larger pump or main."
        )
        yield pumps[0], message.format(id=listed(pumps), **words)
    elif valves := [
        valve.id
        for valve in conditions.loaded.network.valves.values()
        if valve.kind == "FCV" and valve.start in zone.junctions
        if flows.flow[conditions.link_column[valve.id]] > 0.999 * valve.setting
    ]:
        message = tr("Valve {id} lets too little water through to tank {tank}. Raise its setting.")
        yield valves[0], message.format(id=listed(valves), **words)
    else:
        message = tr("Too little water reaches tank {tank}. Allow a larger main from its source.")
        yield breach.element, message.format(**words)


def of_operation(breaches: Sequence[Breach], pumps_of_tank: dict[str, list[str]]) -> Iterator[str]:
    for tank in dict.fromkeys(b.element for b in breaches if b.limit in TANK_RUNS_LOW):
        if pumps := pumps_of_tank.get(tank):
            message = tr(
                "Pump {id} does not keep tank {tank} filled on the peak day. Offer a larger pump, "
                "main or tank."
            )
            yield message.format(id=listed(pumps), tank=tank)


TANK_RUNS_LOW = ("empty", "reserve", "min_level")


def _advice(limit: str) -> str:
    too_fast = tr("Pipe {id} is too small for its flow. Allow a larger or a parallel pipe.")
    return {
        "max_pressure": tr(
            "The pressure at {id} is too high. It may need a valve that reduces it."
        ),
        "max_velocity": too_fast,
        "max_loss": too_fast,
        "pressure_class": tr("Pipe {id} needs a higher pressure class in the catalogue."),
        "npsh": tr("Pump {id} would cavitate. Set it lower, or offer one that needs less NPSH."),
        "beyond_curve": tr("Pump {id} runs beyond its curve. Offer one for a larger flow."),
        "tank_fills": tr("The site of tank {id} is too high for its supply."),
        "storage": tr("Tank {id} needs a larger volume than any on offer."),
        "cut_off": tr(
            "No size of pipe supplies junction {id}. Allow a parallel pipe, or draw a loop."
        ),
    }.get(limit, "")
