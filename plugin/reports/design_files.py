"""The files that a design leaves in its output folder."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, astuple, fields
from typing import Any

from ..common.files import FilePath
from ..common.result_folder import ResultKind, write_result_folder
from ..common.tabular import csv_bytes
from ..design.operation import designed_network
from ..design.result import BillItem, CaseResult, Design, Work
from ..network.model import Network
from ..network.writer import encode_inp
from .design import design_report

DESIGN = ResultKind(
    "design",
    (
        "result.json",
        "designed.inp",
        "design.json",
        "design-study.json",
        "works.csv",
        "quantities.csv",
        "cases.csv",
        "report.html",
    ),
)


def write_design(
    network: Network, design: Design, folder: FilePath, overwrite: bool = False
) -> None:
    """Write the design, its EPANET file and its tables into `folder`, all or none.

    `network` is the model that the design was made for. `overwrite` allows replacing the results
    of another command.
    """
    contents = {
        "result.json": json.dumps(_result(design), indent=2, ensure_ascii=False).encode(),
        "designed.inp": encode_inp(designed_network(network, design)),
        "design.json": design.to_json().encode(),
        "design-study.json": design.study.to_json().encode(),
        "works.csv": csv_bytes(_rows(Work, design.works)),
        "quantities.csv": csv_bytes(_rows(BillItem, design.bill)),
        "cases.csv": csv_bytes(_rows(CaseResult, design.cases)),
        "report.html": design_report(network, design).encode(),
    }
    write_result_folder(folder, DESIGN, contents, overwrite)


def _rows(kind: Any, records: Sequence[Any]) -> Iterator[Sequence[object]]:
    yield [field.name for field in fields(kind)]
    yield from map(astuple, records)


def _result(design: Design) -> dict[str, Any]:
    search = design.study.search
    return {
        "feasible": design.feasible,
        "capital_cost": design.capital_cost,
        "energy_cost": design.energy_cost,
        "energy_basis": design.energy_basis,
        "total_cost": design.total_cost,
        "resilience": design.resilience,
        "governing_case": asdict(design.governing),
        "causes": design.causes,
        "notices": design.notices,
        **{
            name: [asdict(record) for record in getattr(design, name)]
            for name in ("breaches", "breaches_before", "bill", "tanks", "at_range_end")
        },
        "front": [{**vars(point), "works": len(point.works)} for point in design.front],
        "method": search.method,
        "seed": search.seed,
        "evaluations": design.evaluations,
        "seconds": design.seconds,
        "cancelled": design.cancelled,
        "engines": design.engines,
    }
