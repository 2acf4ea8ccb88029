"""Lines and points to the elements of a network: the stages, in their order."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..errors import NetworkError
from ..locale.translation import tr
from ..network.assembly import Element
from ..network.model import Curve, Junction, Link, Network, Node, Pipe, Pump, Reservoir, Tank, Valve
from ..network.references import LINK, NODE, references
from ..network.validation import find_problems
from .devices import add_short_pipe, complete_devices, place_devices
from .directions import direct_devices
from .draft import Draft, Line, Site
from .duplicates import drop_duplicates
from .elevations import set_elevations
from .naming import Names
from .notes import Note
from .options import BuildOptions
from .progress import Progress
from .reading import read_source
from .roughness import RoughnessTable
from .snapping import snap
from .sources import Ground, Source, middle
from .splitting import split_pipes

_PREFIXES = {Junction: "J", Reservoir: "R", Tank: "T", Pipe: "P", Pump: "PU", Valve: "V"}


@dataclass
class Addition:
    """What to change in the model, in its units."""

    added: list[Element]
    changed: list[Link]  # pipes of the model that were split, or that a device went into
    parents: dict[str, str]  # for each new part of such a pipe, that pipe's ID
    curves: list[Curve]
    notes: list[Note]


def build(
    model: Network,
    sources: Sequence[Source],
    ground: Ground,
    options: BuildOptions,
    progress: Progress,
) -> Addition:
    """`model` may have no elements yet. It is not changed."""
    if not 0 <= options.tolerance_m < math.inf:
        raise NetworkError(tr("The tolerance must not be negative."))
    draft = Draft(model, ground, options.tolerance_m)
    table, old_sites = RoughnessTable(model, options.roughness), len(draft.sites)
    for number, source in enumerate(sources):
        stage = progress.part(0.25 * number / len(sources), 0.25 * (number + 1) / len(sources))
        read_source(draft, source, table, options.year, stage)
    if len(draft.sites) == old_sites or not draft.lines:
        raise NetworkError(tr("The layers hold no pipes to build from. Check the selection."))
    snap(draft, progress.part(0.25, 0.45))
    drop_duplicates(draft, options.keep_duplicates, tell_overlaps=False)
    split_pipes(draft, options.connections, progress.part(0.45, 0.65))
    drop_duplicates(draft, options.keep_duplicates, tell_overlaps=True)
    for line in progress.part(0.65, 0.7).over(draft.lines):
        if isinstance(line.link, Pipe) and math.isnan(line.link.length):
            line.link.length = round(max(ground.length(line.points), draft.exact), 3)
    direct_devices(draft, place_devices(draft, progress.part(0.7, 0.75)))
    _settle_twins(draft)
    complete_devices(draft)
    _make_nodes(draft)
    set_elevations(draft, progress.part(0.75, 0.85))
    addition = _named(draft)
    progress.at(0.9)
    _note_faults(draft, addition.curves)
    progress.at(1)
    return addition


def _settle_twins(draft: Draft) -> None:
    """Points on one node add their demands. A second tank there gets a pipe of its own."""
    lines_at = draft.lines_by_site()
    for site in [site for site in draft.sites if site.twins]:
        for twin in site.twins:
            is_same = type(twin.node) is type(site.node)
            if (site.is_old and twin.node and (is_same or not twin.has_fixed_head)) or (
                twin.has_fixed_head and is_same and vars(twin.node) == vars(site.node)
            ):
                draft.note("duplicate", twin, site.subject)
            elif isinstance(twin.node, Junction) and isinstance(site.node, Junction):
                site.node.demands += [demand for demand in twin.node.demands if demand.base]
                if math.isnan(site.node.elevation):
                    site.node.elevation = twin.node.elevation
                draft.note("merged", twin, site.subject)
            elif isinstance(twin.node, Junction) and not twin.node.demands[0].base:
                draft.note("merged", twin, site.subject)
            elif stored := _same_store(site, twin, lines_at[site]):
                draft.note("duplicate", twin, stored.subject)
            else:
                draft.sites.append(twin)
                add_short_pipe(draft, site, twin, lines_at[site])


def _same_store(site: Site, twin: Site, lines: list[Line]) -> Site | None:
    """The tank or reservoir that an earlier import has joined to this node."""
    ends = (line.far_end(site) for line in lines)
    return next((s for s in ends if s.is_old and s.position == twin.position), None)


def _make_nodes(draft: Draft) -> None:
    kept = []
    for site, lines in draft.lines_by_site().items():
        if lines or site.is_old:
            site.node = site.node or Junction("", elevation=math.nan)
            kept.append(site)
        elif site.node is not None:
            draft.note("off_network", site)
    draft.sites = kept


def _named(draft: Draft) -> Addition:
    model, mentions = draft.model, list(references(draft.model))
    nodes = [(site.node, site) for site in draft.sites if site.node and not site.is_old]
    links = [(line.link, line) for line in draft.lines if not line.is_old or line.part > 1]
    parent_of = {line: line.link.id for _, line in links if line.is_old}
    for kind, old, new in ((NODE, model.nodes(), nodes), (LINK, model.links(), links)):
        names = Names((e.id for e in old), (m.id for m in mentions if m.kind == kind))
        _give_ids(draft, names, new)
    for node, site in nodes:
        node.position = site.position
    changed, curves, curve_names = [], [], Names(model.curves)
    for line in draft.lines:
        link = line.link
        link.start, link.end = (vars(site.node)["id"] for site in (line.start, line.end))
        link.vertices = line.vertices
        if isinstance(link, Pump) and id(link) in draft.curves:
            link.head_curve = curve_names.like(link.id)
            curves.append(replace(draft.curves[id(link)], id=link.head_curve))
        if line.is_old and line.part <= 1 and link != model.link(link.id):
            changed.append(link)
    split = {line.link.id: line for line in draft.lines if line.is_old and line.part == 1}
    for mention in mentions:
        if mention.kind == LINK and mention.id in split and mention.section != "REPORT":
            draft.note("first_part", split[mention.id], f"[{mention.section}]")
    parents = {line.link.id: parent for line, parent in parent_of.items()}
    added: list[Element] = [node for node, _ in nodes]
    return Addition(added + [link for link, _ in links], changed, parents, curves, draft.notes)


def _give_ids(draft: Draft, names: Names, new: Sequence[tuple[Element, Site | Line]]) -> None:
    """The layers' own IDs first, so that no made-up one takes their place."""
    rest = [(element, of) for element, of in new if not names.claim(element.id)]
    for element, of in sorted(rest, key=lambda pair: not pair[0].id):
        given = element.id
        element.id = names.like(given) if given else names.numbered(_PREFIXES[type(element)])
        if given and not (isinstance(of, Line) and of.part > 1):
            draft.note("renamed", of, f'"{given}" → {element.id}')


def _note_faults(draft: Draft, curves: list[Curve]) -> None:
    settings = replace(draft.model, curves={**draft.model.curves, **{c.id: c for c in curves}})
    nodes: list[Element] = [site.node for site in draft.sites if site.node]
    line_of = {id(line.link): line for line in draft.lines}
    for problem in find_problems(settings, nodes + [line.link for line in draft.lines]):
        if problem.is_error:
            element = problem.element
            position = element.position if isinstance(element, Node) else None
            if isinstance(element, Link):
                position = middle(line_of[id(element)].points)
            draft.notes.append(
                Note("fault", element.id if element else "", problem.message, position)
            )
