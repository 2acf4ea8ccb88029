"""Puts pumps and valves that are drawn as points into their lines. In EPANET they are links."""

from __future__ import annotations

import math

from ..locale.translation import tr
from ..network.model import Junction, Link, Pipe, Point, Pump, Valve
from .draft import Device, Draft, Line, Site
from .progress import Progress
from .roughness import usual_roughness
from .segments import point_along

_GAP_M = 1.0  # how long the device is drawn, and how long a short pipe is
_LinesAt = dict[Site, list[Line]]


def place_devices(draft: Draft, progress: Progress) -> dict[Line, bool]:
    """Returns the new links, each with whether the pipes' direction is its direction."""
    lines_at = draft.lines_by_site()
    placed: dict[Line, bool] = {}
    for site in progress.over([site for site in draft.sites if site.devices]):
        hosts = [line for line in lines_at[site] if line.is_pipe]
        station: Line | None = None
        # Pumps first: valves then go in line with the station, and never bypass it.
        for device in sorted(site.devices, key=lambda device: not isinstance(device.link, Pump)):
            if twin := _already_there(device, lines_at[site]):
                draft.note("duplicate", device, twin.subject)
                continue
            if not hosts:
                draft.note("off_network", device)
                continue
            if station is not None and isinstance(device.link, Pump):
                line = Line(device.link, station.start, [], station.end, device.subject)
                placed[line] = placed[station]
                _add(draft, lines_at, line)
                continue
            host = _host(draft, device, site, hosts)
            # After an earlier device, the pipe begins a little further on.
            here = min((host.start, host.end), key=lambda s: (s is not site, _gap(draft, s, site)))
            is_clear = len(hosts) == 2 and _arrives(draft, hosts[0], site) != _arrives(
                draft, hosts[1], site
            )
            line = _insert(draft, lines_at, device, host, here)
            placed[line] = is_clear or len(hosts) == 1
            station = line if isinstance(device.link, Pump) else station
    return placed


def complete_devices(draft: Draft) -> None:
    """Gives valves their pipe's diameter, and keeps regulating valves off tanks, as EPANET asks."""
    lines_at = draft.lines_by_site()
    for line in [line for line in draft.lines if not line.is_old]:
        link = line.link
        if isinstance(link, (Pipe, Valve)) and math.isnan(link.diameter):
            link.diameter = _model_pipe(draft, lines_at[line.start] + lines_at[line.end]).diameter
            size = f"{link.diameter:g} {draft.units.diameter}"
            draft.note("missing_value", line, f"{tr('Diameter')}: {size}")
        if isinstance(link, Pipe) and math.isnan(link.roughness):  # a check valve
            link.roughness = _model_pipe(draft, lines_at[line.start] + lines_at[line.end]).roughness
        if isinstance(link, Valve) and link.kind in ("PRV", "PSV", "FCV"):
            for end in ("start", "end"):
                if (site := getattr(line, end)).has_fixed_head:
                    beside = Site(point_along([site.position, line.far_end(site).position], 0.3))
                    beside.subject = line.subject
                    setattr(line, end, beside)
                    draft.sites.append(beside)
                    add_short_pipe(draft, site, beside, lines_at[site])


def add_short_pipe(draft: Draft, start: Site, end: Site, around: list[Line]) -> None:
    like = _model_pipe(draft, around)
    length = round(_GAP_M * draft.metre, 3)
    pipe = Pipe("", length=length, diameter=like.diameter, roughness=like.roughness)
    draft.lines.append(Line(pipe, start, [], end, end.subject))
    draft.note("short_pipe", draft.lines[-1], draft.shown(length))


def _model_pipe(draft: Draft, around: list[Line]) -> Pipe:
    """The widest diameter among these lines, with a pipe's roughness."""
    links = [vars(line.link) for line in around]
    sizes = [link["diameter"] for link in links if link.get("diameter", 0) > 0]
    roughness = next((link["roughness"] for link in links if link.get("roughness", 0) > 0), 0)
    diameter = max(sizes, default=300.0 if draft.units.is_si else 12.0)
    return Pipe("", diameter=diameter, roughness=roughness or usual_roughness(draft.model))


def _already_there(device: Device, lines: list[Line]) -> Line | None:
    def is_same(link: Link) -> bool:
        is_plain_pipe = isinstance(link, Pipe) and link.status != "CV"
        return type(link) is type(device.link) and not is_plain_pipe

    old = (line for line in lines if line.is_old and is_same(line.link))
    return next((line for line in old if device.link.id in ("", line.link.id)), None)


def _gap(draft: Draft, one: Site, other: Site) -> float:
    return draft.ground.distance(one.position, other.position)


def _arrives(draft: Draft, pipe: Line, site: Site) -> bool:
    return _gap(draft, pipe.end, site) < _gap(draft, pipe.start, site)


def _next_corner(draft: Draft, pipe: Line, site: Site) -> Point:
    return pipe.points[-2 if _arrives(draft, pipe, site) else 1]


def _host(draft: Draft, device: Device, site: Site, pipes: list[Line]) -> Line:
    """The pipe towards which the point lies from the node; else a new one, and the narrowest."""
    is_off = draft.ground.distance(device.position, site.position) > draft.exact

    def bearing(point: Point) -> float:
        (x, y), (kx, ky) = site.position, draft.ground.scale
        return math.atan2((point[1] - y) * ky, (point[0] - x) * kx)

    def rank(pipe: Line) -> tuple[float, bool, float, bool]:
        turn = bearing(_next_corner(draft, pipe, site)) - bearing(device.position)
        away = -round(math.cos(turn), 3) if is_off else 0
        return away, pipe.is_old, vars(pipe.link)["diameter"], _arrives(draft, pipe, site)

    host = min(pipes, key=rank)
    if len(pipes) + site.has_fixed_head > 2:
        draft.note("which_pipe", device, host.subject)
    return host


def _insert(draft: Draft, lines_at: _LinesAt, device: Device, host: Line, site: Site) -> Line:
    """Takes the pipe off its node, and puts the device between them. Lengths stay as they are."""
    leaves = host.start is site
    twin = next((twin for twin in site.twins if isinstance(twin.node, Junction)), None)
    if twin is not None and not site.is_old:  # a junction is drawn for each side
        site.twins = tuple(other for other in site.twins if other is not twin)
        beyond = twin
    else:
        corner = host.points[1 if leaves else -2]
        room = max(draft.ground.distance(site.position, corner), draft.exact)
        share = min(_GAP_M * draft.metre / room, 1 / 3)
        beyond = Site(point_along([site.position, corner], share), subject=device.subject)
        beyond.elevation = (
            site.node.elevation if isinstance(site.node, Junction) else site.elevation
        )
    setattr(host, "start" if leaves else "end", beyond)
    draft.sites.append(beyond)
    lines_at[site].remove(host)
    lines_at[beyond] = [host]
    start, end = (site, beyond) if leaves else (beyond, site)
    line = Line(device.link, start, [], end, device.subject)
    if isinstance(device.link, Pipe):
        device.link.length = round(_GAP_M * draft.metre, 3)
    if isinstance(device.link, (Pipe, Valve)) and math.isnan(device.link.diameter):
        device.link.diameter = vars(host.link)["diameter"]
        draft.note("missing_value", device, f"{tr('Diameter')} = {host.subject}")
    _add(draft, lines_at, line)
    return line


def _add(draft: Draft, lines_at: _LinesAt, line: Line) -> None:
    draft.lines.append(line)
    lines_at[line.start].append(line)
    lines_at[line.end].append(line)
