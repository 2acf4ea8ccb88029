"""Everything wrong with a model at once, each fault tied to its element where it has one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..locale.translation import tr
from .assembly import Element, Problem, problem_with, structural_problems
from .model import Curve, Junction, Link, Network, Node, Pump, Reservoir, Tank, Valve
from .references import CURVE, LINK, NODE, PATTERN, references, series_fields, study_references
from .unread import unread_messages
from .vendors import vendor_notices

MAX_ID_BYTES = 31


def find_problems(
    settings: Network, elements: Sequence[Element], studies: Mapping[str, Any] | None = None
) -> list[Problem]:
    """Errors first. `settings` gives patterns, curves and text; `studies` holds parsed JSON."""
    problems = [*structural_problems(elements), *_cut_off_parts(elements)]
    nodes = {element.id: element for element in elements if isinstance(element, Node)}
    for element in elements:
        faults = [*_impossible_values(element, nodes), *_bad_series(element, settings)]
        if len(element.id.encode(settings.encoding, errors="replace")) > MAX_ID_BYTES:
            faults.append(tr("its ID is too long; EPANET takes 31 plain letters."))
        problems += [problem_with(element, cause) for cause in faults]
        problems += [problem_with(element, cause, is_error=False) for cause in _doubts(element)]
    known = {
        NODE: set(nodes),
        LINK: {element.id for element in elements if isinstance(element, Link)},
        PATTERN: set(settings.patterns),
    }
    problems += _dangling_names(settings, studies or {}, known)
    problems += [
        Problem(message, None, is_error) for message, is_error in unread_messages(settings)
    ]
    problems += [Problem(notice, is_error=False) for notice in vendor_notices(settings)]
    return sorted(problems, key=lambda problem: not problem.is_error)


def curve_fault(curve: Curve, role: str = "") -> str:
    """Why the curve cannot serve in `role`, the field that names it; empty if it can."""
    steps = list(zip(curve.points, curve.points[1:]))
    if not curve.points:
        return tr("curve {id} has no points.").format(id=curve.id)
    if any(after[0] <= before[0] for before, after in steps):
        return tr("the X values of curve {id} must rise from row to row.").format(id=curve.id)
    if role == "head_curve" and any(after[1] >= before[1] for before, after in steps):
        return tr("the head of curve {id} must fall as its flow rises.").format(id=curve.id)
    is_flat = curve.points[-1][1] <= curve.points[0][1]
    if role == "volume_curve" and (is_flat or any(after[1] < before[1] for before, after in steps)):
        return tr("the volume of curve {id} must rise with the level.").format(id=curve.id)
    return ""


def _cut_off_parts(elements: Sequence[Element]) -> Iterator[Problem]:
    nodes = {element.id: element for element in elements if isinstance(element, Node)}
    neighbours: dict[str, list[str]] = {name: [] for name in nodes}
    for link in elements:
        if isinstance(link, Link) and link.start in nodes and link.end in nodes:
            neighbours[link.start].append(link.end)
            neighbours[link.end].append(link.start)
    if all(isinstance(node, Junction) for node in nodes.values()):
        yield Problem(tr("The network has no reservoir or tank. Add one."))
        return
    seen: set[str] = set()
    for name, node in nodes.items():
        if name in seen:
            continue
        seen.add(name)
        part = [name]
        for member in part:
            fresh = dict.fromkeys(n for n in neighbours[member] if n not in seen)
            seen.update(fresh)
            part += fresh
        if len(part) == 1:
            cause = tr("no link reaches it.")
            yield problem_with(node, cause, is_error=isinstance(node, Junction))
        elif all(isinstance(nodes[member], Junction) for member in part):
            cause = tr("it lies in a part of {count} nodes cut off from any reservoir or tank.")
            yield problem_with(node, cause.format(count=len(part)))


def _impossible_values(element: Element, nodes: Mapping[str, Node]) -> Iterator[str]:
    values = vars(element)
    above_zero = ["length", "roughness", "power"]
    if not _has_curve_alone(element):
        above_zero.append("diameter")
    for name in above_zero:
        if values.get(name) is not None and values[name] <= 0:
            yield tr('the field "{field}" must be above zero.').format(field=name)
    for name in ("emitter", "min_level", "min_volume", "minor_loss", "speed", "price"):
        if (values.get(name) or 0) < 0:
            yield tr('the field "{field}" must not be negative.').format(field=name)
    if isinstance(element, Tank) and element.min_level > element.max_level:
        yield tr("its minimum level lies above its maximum level.")
    elif isinstance(element, Tank) and (
        element.initial_level < element.min_level or element.initial_level > element.max_level
    ):
        yield tr("its initial level must lie between its minimum and maximum levels.")
    if isinstance(element, Link) and element.start and element.start == element.end:
        yield tr("it starts and ends at the same node.")
    if isinstance(element, Pump) and not element.head_curve and element.power is None:
        yield tr("it needs a head curve or a constant power.")
    if isinstance(element, Valve) and element.kind in ("PRV", "PSV", "FCV"):
        ends = (nodes.get(element.start), nodes.get(element.end))
        if any(isinstance(end, (Tank, Reservoir)) for end in ends):
            yield tr("this type cannot touch a tank or reservoir. Put a short pipe between them.")


def _has_curve_alone(element: Element) -> bool:
    return isinstance(element, Tank) and bool(element.volume_curve) and element.diameter == 0


def _doubts(element: Element) -> Iterator[str]:
    if _has_curve_alone(element):
        yield tr(
            "its diameter is 0, so EPANET takes it for a reservoir that never empties, despite "
            "its volume curve. Give it any diameter above zero."
        )
    if isinstance(element, Node) and element.position is None:
        yield tr("it has no place on the map.")
    if isinstance(element, Pump) and element.status == "OPEN" and element.speed == 0:
        yield tr("it is open, but its speed is zero.")
    if isinstance(element, Pump) and element.head_curve and element.power is not None:
        yield tr("it has both a head curve and a constant power. Keep only one.")
    if " " in element.id:
        yield tr("its ID holds a space, which EPANET can misread in controls and rules.")


def _bad_series(element: Element, settings: Network) -> Iterator[str]:
    for kind, holder, field in series_fields(element):
        name = getattr(holder, field)
        if kind == PATTERN and name not in settings.patterns:
            yield tr("pattern {id} is missing.").format(id=name)
        elif kind == CURVE and name not in settings.curves:
            yield tr("curve {id} is missing.").format(id=name)
        elif kind == CURVE:
            fault = curve_fault(settings.curves[name], field)
            yield from filter(None, [fault])


def _dangling_names(
    settings: Network, studies: Mapping[str, Any], known: Mapping[str, set[str]]
) -> Iterator[Problem]:
    for found in references(settings):
        # EPANET writes PATTERN 1 whether or not there is such a pattern.
        is_default = found.section == "OPTIONS" and found.kind == PATTERN
        if found.id not in known[found.kind] and not is_default:
            message = tr('[{section}] names "{id}", which is not in the model: {line}')
            line = " ".join(settings.sections[found.section][found.line].split())
            message = message.format(section=found.section, id=found.id, line=line)
            yield Problem(message, is_error=found.section != "LABELS")
    for study, content in studies.items():
        for kind, name in dict.fromkeys(study_references(content)):
            if name not in known[kind]:
                message = tr('The study "{study}" names "{id}", which is not in the model.')
                yield Problem(message.format(study=study, id=name), is_error=False)
