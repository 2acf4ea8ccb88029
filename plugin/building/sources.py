"""A utility's layers as plain data, and their cells in the model's units."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, NamedTuple

from ..common.numbers import decimal_mark_of
from ..errors import NetworkError
from ..locale.numerals import brief
from ..locale.translation import tr
from ..network.model import Point
from ..network.units import Units
from .cells import diameter_of, number_of, text_of
from .notes import Note
from .roles import ROLES, TEXT, UNITS, model_unit


class Feature(NamedTuple):
    number: int
    parts: Sequence[Sequence[Point]]  # in the model's CRS: points, lines, or the rings of areas
    cells: Sequence[Any]  # in the order of the layer's `fields`; None for NULL


@dataclass
class Source:
    kind: str  # a key of ROLES
    name: str
    fields: Mapping[str, str] = field(default_factory=dict)  # by role
    units: Mapping[str, str] = field(default_factory=dict)  # by role; else the model's
    defaults: Mapping[str, Any] = field(default_factory=dict)  # by role, for empty cells
    features: Sequence[Feature] = ()
    is_areas: bool = False


@dataclass(frozen=True)
class Ground:
    """How the model's coordinates lie on the earth. Lengths are in the model's unit."""

    scale: Point = (1.0, 1.0)  # the length of one map unit along x and along y
    measure: Callable[[Sequence[Point]], float] | None = None  # a line, more exactly
    elevation: Callable[[Point], float | None] = lambda point: None

    def distance(self, one: Point, other: Point) -> float:
        return math.hypot((one[0] - other[0]) * self.scale[0], (one[1] - other[1]) * self.scale[1])

    def span(self, points: Sequence[Point]) -> float:
        return sum(map(self.distance, points, points[1:]))

    def length(self, points: Sequence[Point]) -> float:
        return (self.measure or self.span)(points)


def middle(points: Sequence[Point]) -> Point:
    """A place on the line, away from its ends."""
    (x0, y0), (x1, y1) = points[(len(points) - 1) // 2], points[len(points) // 2]
    return (x0 + x1) / 2, (y0 + y1) / 2


class Cells:
    """Reads one layer. Whatever it puts in place of a cell goes into `notes`."""

    def __init__(self, source: Source, units: Units, notes: list[Note]) -> None:
        self.source, self.units, self._notes = source, units, notes
        self._roles = ROLES[source.kind]
        self._places = {role: place for place, role in enumerate(source.fields)}
        self._told: set[str] = set()
        words = {
            role: {f.cells[at].strip() for f in source.features if isinstance(f.cells[at], str)}
            for role, at in self._places.items()
            if self._roles[role].quantity != TEXT
        }
        marks = {role: decimal_mark_of(found) for role, found in words.items()}
        shown = set(marks.values()) - {""}
        of_layer = shown.pop() if len(shown) == 1 else ""
        self._marks = {role: mark or of_layer for role, mark in marks.items()}
        for role, unit in source.units.items():
            if unit not in (known := UNITS[self._roles[role].quantity]):
                message = tr('"{value}" is not one of {choices}.')
                raise NetworkError(message.format(value=unit, choices=", ".join(known)))

    def refuse_unreadable_fields(self) -> None:
        """A field with text but not one number is the wrong field, or has 1.500 in every cell."""
        for role in self._marks:
            filled = (f for f in self.source.features if text_of(self.cell(f, role)))
            first = next(filled, None)
            if first and all(self.given(f, role) is None for f in itertools.chain([first], filled)):
                message = tr(
                    'The field "{field}" of {layer} has no number that can be read in only one '
                    'way; the first cell is "{text}". Choose another field, or convert it to '
                    "numbers."
                )
                field, text = self.source.fields[role], text_of(self.cell(first, role))
                raise NetworkError(message.format(field=field, layer=self.source.name, text=text))

    def has(self, role: str) -> bool:
        return role in self._places or role in self.source.defaults

    def cell(self, feature: Feature, role: str) -> Any:
        return feature.cells[self._places[role]] if role in self._places else None

    def subject(self, feature: Feature) -> str:
        name = text_of(self.cell(feature, "id")) or f"#{feature.number}"
        return f"{self.source.name}: {name}"

    def note(self, topic: str, feature: Feature, detail: str = "") -> None:
        place = middle(feature.parts[0]) if feature.parts else None
        self._notes.append(Note(topic, self.subject(feature), detail, place))

    def text(self, feature: Feature, role: str) -> str:
        text = text_of(self.cell(feature, role))
        if not text and role in self.source.defaults:
            text = text_of(self.source.defaults[role])
            self.replaced(feature, role, text)
        return text

    def given(self, feature: Feature, role: str, convert: bool = True) -> float | None:
        """The cell's own number in the model's unit; None if it is empty or unreadable."""
        cell, unit = self.cell(feature, role), ""
        if cell is None:
            return None
        try:
            if self._roles[role].quantity == "diameter":
                value, unit = diameter_of(cell, self._marks[role])
            else:
                value = number_of(cell, self._marks[role])
        except ValueError:
            return None
        return self._converted(value, role, unit) if convert else value

    def default(self, role: str) -> float | None:
        value = self.source.defaults.get(role)
        return None if value is None else self._converted(value, role)

    def number(
        self, feature: Feature, role: str, otherwise: float | None = None, above: float = -math.inf
    ) -> float | None:
        """The cell if it is usable, else the layer's default, else `otherwise`."""
        value = self.given(feature, role)
        if value is not None and value > above:
            return value
        default = self.default(role)
        value = default if default is not None and default > above else otherwise
        if value is not None:
            self.replaced(feature, role, self.shown(value, role))
        return value

    def optional(self, feature: Feature, role: str) -> float:
        """For what is 0 where it is empty, such as a demand."""
        is_empty = not text_of(self.cell(feature, role))
        return self.number(feature, role, None if is_empty else 0.0) or 0.0

    def shown(self, value: float, role: str) -> str:
        quantity = self._roles[role].quantity
        unit = model_unit(quantity, self.units) if quantity in UNITS else ""
        return f"{brief(round(value, 4))} {unit}".strip()

    def replaced(self, feature: Feature, role: str, taken: str) -> None:
        caption = self._roles[role].caption()
        if role in self._places:
            was = text_of(self.cell(feature, role))
            self.note("missing_value", feature, f'{caption}: "{was}" → {taken}')
        elif role not in self.source.defaults:
            self.note("missing_value", feature, f"{caption}: {taken}")
        elif role not in self._told:
            self._told.add(role)
            self._notes.append(Note("no_field", self.source.name, f"{caption}: {taken}"))

    def odd(self, feature: Feature, role: str, value: float) -> None:
        self.note("odd_value", feature, f"{self._roles[role].caption()}: {self.shown(value, role)}")

    def _converted(self, value: float, role: str, unit: str = "") -> float:
        quantity, unit = self._roles[role].quantity, unit or self.source.units.get(role, "")
        if not unit:
            return value
        factor = UNITS[quantity][unit] / UNITS[quantity][model_unit(quantity, self.units)]
        return value if factor == 1 else float(f"{value * factor:.12g}")
