"""Vila Serena, the invented town that ships with the plugin."""

from __future__ import annotations

from pathlib import Path

from .files import resource
from .operation.study import Study, read_study

EXAMPLE_CRS = "EPSG:31982"


def example_network_path() -> Path:
    return resource("example/vila-serena.inp")


def example_studies() -> dict[str, Study]:
    """By file name without its ending, the simplest first."""
    return {path.stem: read_study(path) for path in sorted(resource("example").glob("*.json"))}
