"""nodes.csv and links.csv: every element at every step, in the model's units."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..analysis.elements import element_results
from ..analysis.quantities import STATUS_WORDS
from ..common.cancelling import stop_if
from ..common.files import FilePath
from ..common.result_folder import ResultKind, write_result_folder
from ..common.tabular import csv_bytes
from ..locale.translation import tr
from ..operation.outcome import Outcome

TABLES = ResultKind("tables", ("nodes.csv", "links.csv"))
_MOST_ROWS = 5_000_000  # about 300 MB


class ElementTables(NamedTuple):
    files: dict[str, bytes]
    notices: list[str]


def write_tables(outcome: Outcome, folder: FilePath) -> list[str]:
    """Write nodes.csv and links.csv for today's operation or a plan's, in the model's units.

    Gives notes on what they hold.
    """
    tables = element_tables(outcome)
    write_result_folder(folder, TABLES, tables.files)
    return tables.notices


def element_tables(outcome: Outcome, cancelled: threading.Event | None = None) -> ElementTables:
    results = element_results(outcome, age=True, cancelled=cancelled)
    times_s, rows = results.times_s, np.arange(len(results.times_s))
    notices = [
        tr(
            "In nodes.csv the water age counts from the start of the run, so it is lower than the "
            "age that the water settles at."
        )
    ]
    if len(rows) * (len(results.node_ids) + len(results.link_ids)) > _MOST_ROWS:
        rows = np.flatnonzero(times_s % results.run.layout.report_step_s == 0)
        notices.append(tr("The run has very many steps, so the tables hold only its report times."))

    def table(ids: Sequence[str], columns: dict[str, np.ndarray]) -> bytes:
        names = [csv_bytes([[name]]).decode("utf-8-sig").removesuffix("\r\n") for name in ids]
        cells = ("%s" if values.dtype == object else "%.8g" for values in columns.values())
        form = ",".join(cells) + "\r\n"
        parts = [csv_bytes([["id", "time_s", *columns]])]
        for row in rows:
            stop_if(cancelled)
            line = f"%s,{times_s[row]},{form}"
            values = zip(names, *(column[row].tolist() for column in columns.values()))
            parts.append("".join(line % each for each in values).encode())
        is_plain = all(name.isascii() for name in names)
        return b"".join(parts if is_plain else ["".encode("utf-8-sig"), *parts])

    nodes = {name: results.values(name) + 0.0 for name in ("head", "pressure", "demand")}
    links = {name: results.values(name) + 0.0 for name in ("flow", "velocity", "headloss")}
    links["status"] = np.array(STATUS_WORDS, dtype=object)[results.status]
    contents = (
        table(results.node_ids, {**nodes, "age_h": results.age}),
        table(results.link_ids, links),
    )
    return ElementTables(dict(zip(TABLES.files, contents)), notices)
