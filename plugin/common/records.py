"""Dataclasses to readable JSON values and back, with errors that name the key at fault.

The annotations are evaluated, so on Python 3.9 these classes write `Optional[X]`, not `X | None`.
"""

from __future__ import annotations

import dataclasses
import itertools
import json
import math
import re
from typing import Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

from ..errors import StudyError, did_you_mean
from ..locale.translation import tr

Record = TypeVar("Record")

MOST_JSON_DEPTH, MOST_JSON_VALUES = 50, 5_000_000
_JSON_TEXT = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"?')


def to_plain(value: Any) -> Any:
    """JSON values for a record, leaving out fields that have their default."""
    if dataclasses.is_dataclass(value):
        return {
            field.name: to_plain(getattr(value, field.name))
            for field in dataclasses.fields(value)
            if getattr(value, field.name) != _default(field)
        }
    if isinstance(value, dict):
        return {key: to_plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [to_plain(item) for item in value]
    return value


def from_plain(kind: type[Record], value: Any, where: str = "") -> Record:
    return _convert(kind, value, where)


def dump_versioned(record: Any, version: int) -> str:
    return json.dumps({"format": version, **to_plain(record)}, indent=2, ensure_ascii=False) + "\n"


def parse_json(text: str) -> Any:
    """Refuses, before it takes the memory, what is too large or too deep."""
    marks = _JSON_TEXT.sub("", text)
    message = tr("it has more than {most} values. Is it the right file?")
    count = sum(map(marks.count, ",[{"))
    require(count <= MOST_JSON_VALUES, message.format(most=MOST_JSON_VALUES))
    steps = (1 if found[0] in "[{" else -1 for found in re.finditer(r"[][{}]", marks))
    require(
        all(depth <= MOST_JSON_DEPTH for depth in itertools.accumulate(steps)),
        tr("the brackets are nested too deeply."),
    )
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        message = tr(
            "line {line}, column {column}: this is not valid JSON ({cause}). Look for a missing "
            "or extra comma, a decimal comma, or quotes that are not straight double ones."
        )
        raise StudyError(
            message.format(line=error.lineno, column=error.colno, cause=error.msg)
        ) from None
    except ValueError:
        raise StudyError(tr("a number has too many digits.")) from None


def load_versioned(kind: type[Record], text: str, version: int) -> Record:
    """A record from JSON whose "format", 1 if absent, is no newer than `version`."""
    data = parse_json(text)
    found = _convert(int, data.pop("format", 1), "format") if isinstance(data, dict) else 1
    if not 1 <= found <= version:
        message = tr(
            "it has format {found}, and this version of Pump Planner reads formats up to "
            "{version}. Update Pump Planner."
        )
        raise StudyError(message.format(found=found, version=version))
    return from_plain(kind, data)


def require(condition: bool, message: str) -> None:
    if not condition:
        raise StudyError(message)


def require_range(record: Any, low: float, high: float, *names: str, above: bool = False) -> None:
    """Each named field, unless None, lies from `low` (or just above it) to `high`."""
    for name in names:
        value = getattr(record, name)
        if value is None or (low <= value <= high and not (above and value == low)):
            continue
        if value > high:
            message = tr("{name} must be at most {high:g}, not {value:g}.")
        elif above:
            message = tr("{name} must be above {low:g}, not {value:g}.")
        else:
            message = tr("{name} must be at least {low:g}, not {value:g}.")
        raise StudyError(message.format(name=name, low=low, high=high, value=value))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        require(key not in found, tr('the key "{key}" is given twice.').format(key=key))
        found[key] = value
    return found


def _default(field: dataclasses.Field[Any]) -> Any:
    factory = field.default_factory
    return field.default if factory is dataclasses.MISSING else factory()


def _error(where: str, message: str) -> StudyError:
    return StudyError(f"{where}: {message}" if where else message)


def _expect(condition: bool, expected: str, value: Any, where: str) -> None:
    if not condition:
        message = tr("expected {expected}, found {value}.")
        shown = json.dumps(value, ensure_ascii=False)[:60]
        raise _error(where, message.format(expected=expected, value=shown))


def _convert(kind: Any, value: Any, where: str) -> Any:
    origin, inner = get_origin(kind), get_args(kind)
    if origin is Union:
        return None if value is None else _convert(inner[0], value, where)
    if origin is Literal:
        if value not in inner:
            message = tr('"{value}" is not one of {choices}.')
            message = message.format(value=value, choices=", ".join(inner))
            raise _error(where, message + did_you_mean(str(value), inner))
        return value
    if origin is tuple:
        _expect(isinstance(value, list), tr("a list in [ ]"), value, where)
        kinds = inner[:1] * len(value) if inner[-1] is Ellipsis else inner
        _expect(len(kinds) == len(value), tr("{n} values").format(n=len(kinds)), value, where)
        return tuple(_convert(k, v, f"{where}[{i}]") for i, (k, v) in enumerate(zip(kinds, value)))
    if origin is dict or dataclasses.is_dataclass(kind):
        _expect(isinstance(value, dict), tr("keys and values in { }"), value, where)
        if origin is dict:
            return {key: _convert(inner[1], v, f"{where}.{key}") for key, v in value.items()}
        return _convert_record(kind, value, where)
    if kind in (int, float):
        is_number = type(value) in (int, float) and abs(value) < 1e300 and math.isfinite(value)
        _expect(is_number, tr("a number"), value, where)
        _expect(kind is float or value == int(value), tr("a whole number"), value, where)
        return kind(value)
    if kind is not Any:
        expected = tr("true or false") if kind is bool else tr("text in quotes")
        _expect(isinstance(value, kind), expected, value, where)
    return value


def _convert_record(kind: Any, value: dict[str, Any], where: str) -> Any:
    hints = get_type_hints(kind)
    for key in value:
        if key not in hints:
            message = tr('unknown key "{key}".').format(key=key)
            raise _error(where, message + did_you_mean(key, hints))
    for field in dataclasses.fields(kind):
        if field.name not in value and _default(field) is dataclasses.MISSING:
            raise _error(where, tr('the key "{key}" is missing.').format(key=field.name))
    prefix = f"{where}." if where else ""
    fields = {key: _convert(hints[key], item, prefix + key) for key, item in value.items()}
    try:
        return kind(**fields)
    except StudyError as error:
        raise _error(where, str(error)) from None
