"""Changing a design study for one run, from the command line's flags or Processing's parameters."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..common.files import FilePath
from ..network.model import Network
from ..study.overrides import overridden
from ..study.study import Limits
from .catalogue import read_pipe_catalogue, read_pump_catalogue
from .design_study import DesignStudy, PipeGroup
from .presets import with_nbr_12218


def with_overrides(
    study: DesignStudy,
    network: Network,
    *,
    catalogue: FilePath | None = None,
    pump_catalogue: FilePath | None = None,
    pipes: PipeGroup | None = None,
    limits: Limits | None = None,
    node_limits: Mapping[str, Limits] | None = None,
    min_heads: Mapping[str, float] | None = None,
    growth_pct: float | None = None,
    front_points: int | None = None,
    nbr_12218: bool = False,
    **search: Any,
) -> DesignStudy:
    """None changes nothing. `pipes` replaces every group; `search` are fields of SearchOptions."""
    nodes = dict(study.node_limits)
    for name, own in (node_limits or {}).items():
        nodes[name] = own.over(nodes.get(name, Limits()))
    study = replace(
        study,
        catalogue=read_pipe_catalogue(catalogue) if catalogue else study.catalogue,
        pump_catalogue=read_pump_catalogue(pump_catalogue)
        if pump_catalogue
        else study.pump_catalogue,
        pipes=(pipes,) if pipes else study.pipes,
        limits=(limits or Limits()).over(study.limits),
        node_limits=nodes,
        min_heads={**study.min_heads, **(min_heads or {})},
        growth_pct=study.growth_pct if growth_pct is None else growth_pct,
        front_points=study.front_points if front_points is None else front_points,
        search=overridden(study.search, **search),
    )
    return with_nbr_12218(study, network) if nbr_12218 else study
