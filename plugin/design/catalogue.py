"""Catalogues of pipes and of pump curves, read by their headings, in metric or US units."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from ..common.files import FilePath
from ..common.records import require
from ..common.table import Table, is_value, naming_file, plain, read_table
from ..common.tabular import parse_numbers
from ..errors import StudyError
from ..locale.translation import tr
from ..network.units import FLOW_UNITS, M_PER_FT
from .products import CataloguePipe, CataloguePump

_PRICE = r"pre[cz]i?o|price|cost|custo|valor|\$|€|£"
# The first pattern that a heading matches gives its meaning. None: a column that is not needed.
_PIPE_HEADINGS = (
    ("price", _PRICE),
    ("material", r"material"),
    ("class", r"\bpn\b|class|clase|press|presion|rating"),
    ("roughness", r"rough|rugos|hazen|manning|^(c|k|ks|n|hw|h-w)\b|coef\w* c\b"),
    (None, r"extern|exterior|outside|outer|^(od|de)\b|wall|thick|espes|weight|peso"),
    ("inside", r"intern|interior|inside|inner|\bbore\b|^(id|di)\b ?[(\[]?(mm|in|pol|pulg)"),
    ("nominal", r"\bdn\b|nominal|\bnps\b"),
    ("diameter", r"diam|\bsize\b|^d\b|ø"),
)
_PUMP_HEADINGS = (
    ("price", _PRICE),
    ("npsh", r"npsh"),
    ("efficiency", r"effic|efici|rendim"),
    ("flow", r"flow|vazao|caudal|^q\b"),
    ("head", r"head|altura|carga|^(h|hm|amt|tdh)\b"),
    ("name", r"model|name|nome|nombre|pump|bomba"),
)
_FEET, _INCHES = r"\b(ft|feet|foot|lf|pes?|pies?)\b", r"\b(in|inch\w*|pol\w*|pulg\w*|nps)\b|\""
_TO_MM = {r"\bmm\b": 1.0, _INCHES: 25.4, r"\bcm\b": 10.0, r"\bm\b": 1000.0}
_TO_M = {_FEET: M_PER_FT, r"\b(m|mca|m\.c\.a)\b": 1.0}
_TO_PER_M = {_FEET: 1 / M_PER_FT, r"\bkm\b": 1e-3, r"\b(m|ml|metros?|metres?|meters?)\b": 1.0}
_M_PER_KPA = 1 / 9.80665
_TO_M_OF_WATER = {
    r"\bpsi\b": 6.894757 * _M_PER_KPA,
    r"\bkpa\b": _M_PER_KPA,
    r"\bmpa\b": 1000 * _M_PER_KPA,
    **_TO_M,
    r"\b(bar|pn)\b": 100 * _M_PER_KPA,
}
_TO_LPS = {
    pattern: 1000 * FLOW_UNITS[name][1]
    for pattern, name in (
        (r"\bl/s|\blps\b", "LPS"),
        (r"\bl/min|\blpm\b", "LPM"),
        (r"m3/h|\bcmh\b", "CMH"),
        (r"m3/s", "CMS"),
        (r"m3/d", "CMD"),
        (r"\bgpm\b", "GPM"),
        (r"\bmgd\b", "MGD"),
        (r"\bcfs\b|ft3/s", "CFS"),
    )
}
_LEAST_C = 40


class _Columns:
    def __init__(self, table: Table, meanings: Sequence[tuple[str | None, str]]) -> None:
        require(bool(table.data), tr("The catalogue has no rows with numbers."))
        self._table = table
        self.lines = [line for line, _ in table.data]
        self.places: dict[str, int] = {}
        self._unknown: list[int] = []
        for place, heading in enumerate(table.headings):
            words = plain(heading).replace("_", " ")
            meaning = next((name for name, pattern in meanings if re.search(pattern, words)), None)
            if meaning in self.places:
                message = tr('The columns "{one}" and "{other}" seem to say the same. Keep one.')
                raise StudyError(message.format(one=self.heading(meaning), other=heading))
            if meaning:
                self.places[meaning] = place
            elif not any(re.search(pattern, words) for _, pattern in meanings):
                self._unknown.append(place)
        for line, cells in table.data:
            is_total = any(
                re.fullmatch(r"(sub ?|grand )?total|soma|suma?", plain(c)) for c in cells
            )
            require(not is_total, tr("Line {line} is a total. Delete it.").format(line=line))
            message = tr("Line {line} has more cells than there are headings.").format(line=line)
            require(not self.places or not any(cells[len(table.headings) :]), message)

    def require_price(self) -> None:
        """Prices under a heading that is not understood must not give way to the defaults."""
        for place in self._unknown * ("price" not in self.places):
            message = tr(
                'The column "{heading}" is not understood. If it has prices, call it "Price".'
            )
            has_numbers = all(is_value(cell) for _, cell in self._table.column(place))
            require(not has_numbers, message.format(heading=self._table.headings[place]))

    def heading(self, meaning: str) -> str:
        return self._table.headings[self.places[meaning]]

    def words(self, meaning: str) -> str:
        return plain(self.heading(meaning)).replace("_", " ") if meaning in self.places else ""

    def texts(self, meaning: str) -> list[str]:
        if meaning not in self.places:
            return [""] * len(self.lines)
        return [cell for _, cell in self._table.column(self.places[meaning])]

    def numbers(
        self,
        meaning: str,
        units: Mapping[str, float] | None = None,
        default: float | None = 1.0,
        gaps: bool = False,
    ) -> list[Any]:
        """None for each row if there is no such column. With no `default`, a unit is required."""
        if meaning not in self.places:
            return [None] * len(self.lines)
        heading, words = self.heading(meaning), self.words(meaning)
        known = (factor for unit, factor in (units or {}).items() if re.search(unit, words))
        factor = next(known, default)
        if factor is None:
            message = tr('Give the unit of "{heading}" in its heading, in brackets.')
            raise StudyError(message.format(heading=heading))
        cells = [
            (line, re.sub(r'^(DN|PN) ?|"$', "", cell, flags=re.IGNORECASE))
            for line, cell in zip(self.lines, self.texts(meaning))
        ]
        for line, cell in cells:
            message = tr(
                'Line {line} has nothing under "{heading}". Fill it in, or delete the line.'
            )
            require(gaps or bool(cell), message.format(line=line, heading=heading))
        filled = [(line, cell) for line, cell in cells if cell]
        refusal = tr('Line {line}: "{cell}" is not a number, or its decimal mark is unclear.')
        values = iter(parse_numbers(filled, refusal))
        return [float(f"{next(values) * factor:.12g}") if cell else None for _, cell in cells]


def read_pipe_catalogue(path: FilePath, sheet: str | None = None) -> tuple[CataloguePipe, ...]:
    """Pipes from a CSV file or a workbook. Headings name the columns, and their units."""
    table = read_table(path, sheet=sheet)
    with naming_file(path):
        return pipes_in(table)


def read_pump_catalogue(path: FilePath, sheet: str | None = None) -> tuple[CataloguePump, ...]:
    """Pumps from a CSV file or a workbook, with a row for each point of each curve."""
    table = read_table(path, sheet=sheet)
    with naming_file(path):
        return pumps_in(table)


def pipes_in(table: Table) -> tuple[CataloguePipe, ...]:
    columns = _Columns(table, _PIPE_HEADINGS)
    sizes = [name for name in ("inside", "diameter", "nominal") if name in columns.places]
    message = tr('The catalogue needs headings, such as "Inside diameter (mm)" and "Price per m".')
    require(bool(sizes), message)
    columns.require_price()
    in_inches = any(re.search(_INCHES, columns.words(name)) for name in sizes)
    fields = {
        "diameter_mm": columns.numbers(sizes[0], _TO_MM),
        # Beside inches, a bare price may as well be for a foot as for a metre.
        "cost_per_m": columns.numbers("price", _TO_PER_M, None if in_inches else 1.0),
        "material": columns.texts("material"),
        "pressure_class_m": columns.numbers("class", _TO_M_OF_WATER, None),
        **_roughness(columns),
    }
    if len(sizes) > 1 or sizes == ["nominal"]:
        fields["nominal_mm"] = columns.numbers(sizes[-1], _TO_MM)
    pipes: list[CataloguePipe] = []
    for row, line in enumerate(columns.lines):
        try:
            pipes.append(CataloguePipe(**{key: values[row] for key, values in fields.items()}))
        except StudyError as error:
            message = tr("Line {line}: {cause} Check the units in the headings.")
            raise StudyError(message.format(line=line, cause=error)) from None
    return tuple(pipes)


def _roughness(columns: _Columns) -> dict[str, list[Any]]:
    if "roughness" not in columns.places:
        return {}
    words, values = columns.words("roughness"), columns.numbers("roughness")
    if re.search(r"manning|^n\b", words):
        return {"manning_n": values}
    if min(values) >= _LEAST_C or re.search(r"hazen|\b(c|hw|h-w)\b", words):
        return {"hazen_williams_c": values}
    units = {r"milli?f|\bmft\b": M_PER_FT, **_TO_MM, _FEET: 1000 * M_PER_FT}
    return {"roughness_mm": columns.numbers("roughness", units, None)}


def pumps_in(table: Table) -> tuple[CataloguePump, ...]:
    columns = _Columns(table, _PUMP_HEADINGS)
    message = tr('A pump catalogue needs the headings "Model", "Flow (L/s)" and "Head (m)".')
    require({"name", "flow", "head"} <= columns.places.keys(), message)
    columns.require_price()
    flows = columns.numbers("flow", _TO_LPS, None)
    curves = {
        "head_m": columns.numbers("head", _TO_M, None),
        "efficiency_pct": columns.numbers("efficiency", gaps=True),
        "npsh_m": columns.numbers("npsh", _TO_M, None, gaps=True),
    }
    prices = columns.numbers("price", gaps=True)
    rows_of: dict[str, list[int]] = {}
    name = ""
    for row, cell in enumerate(columns.texts("name")):
        name = cell or name  # a name may stand on its first row only
        require(bool(name), tr("Line {line} names no pump.").format(line=columns.lines[row]))
        rows_of.setdefault(name, []).append(row)
    pumps = []
    for name, rows in rows_of.items():
        given = {prices[row] for row in rows} - {None}
        message = tr("Pump {name} needs one price.").format(name=name)
        require(len(given) == 1 or "price" not in columns.places, message)
        points = {
            key: tuple(sorted((flows[row], values[row]) for row in rows if values[row] is not None))
            for key, values in curves.items()
        }
        pumps.append(CataloguePump(name, cost=next(iter(given), None), **points))
    return tuple(pumps)
