"""`import` and `export`: the two commands that need QGIS."""

from __future__ import annotations

import argparse
import importlib.util
import sys
from pathlib import Path
from typing import Any

from ..errors import EngineError
from ..hydraulics.checking import load_for_import
from ..locale.translation import tr
from ..network.writer import write_inp
from .output import check_target


def add_commands(subparsers: Any) -> None:
    importing = subparsers.add_parser("import", help=tr("make a GeoPackage of an EPANET file"))
    importing.add_argument("network", type=Path, metavar="NETWORK.inp")
    importing.add_argument("model", type=Path, metavar="MODEL.gpkg")
    importing.add_argument(
        "--crs", help=tr("the CRS of the file's coordinates, such as EPSG:31983 (default: none)")
    )
    importing.add_argument(
        "--encoding", metavar="NAME", help=tr("the file's encoding, such as cp1250")
    )
    importing.set_defaults(run=_import)

    exporting = subparsers.add_parser("export", help=tr("write a GeoPackage as an EPANET file"))
    exporting.add_argument("model", type=Path, metavar="MODEL.gpkg")
    exporting.add_argument("network", type=Path, metavar="NETWORK.inp")
    exporting.set_defaults(run=_export)

    for parser in (importing, exporting):
        parser.add_argument("--overwrite", action="store_true", help=tr("replace an existing file"))


def _import(options: argparse.Namespace) -> int:
    check_target(options.model, options.network, options.overwrite)
    _require_qgis()
    from ..gis.model.geopackage import write_model

    network = load_for_import(options.network, options.encoding)
    write_model(network, options.model, options.crs, overwrite=options.overwrite)
    for notice in network.notices:
        print(notice, file=sys.stderr)
    message = tr("Wrote {path}: {nodes} nodes and {links} links.")
    nodes, links = len(list(network.nodes())), len(list(network.links()))
    print(message.format(path=options.model, nodes=nodes, links=links))
    return 0


def _export(options: argparse.Namespace) -> int:
    check_target(options.network, options.model, options.overwrite)
    _require_qgis()
    from ..gis.model.geopackage import read_model

    write_inp(read_model(options.model), options.network)
    print(tr("Wrote {path}.").format(path=options.network))
    return 0


def _require_qgis() -> None:
    if not all(map(importlib.util.find_spec, ("qgis", "osgeo"))):
        raise EngineError(
            tr(
                "This command needs QGIS. Run it with the Python that comes with QGIS "
                "(on Windows, from the OSGeo4W Shell)."
            )
        )
