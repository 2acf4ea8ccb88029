"""An element that a scenario adds or changes, and the values that it may be given."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from types import SimpleNamespace
from typing import Any, Literal, NamedTuple, Optional

from ..common.records import from_plain, require, require_range
from ..errors import did_you_mean
from ..locale.translation import tr

ElementKind = Literal["junction", "reservoir", "tank", "pipe", "pump", "valve"]


class Property(NamedTuple):
    is_needed: bool = False  # by a new element that is like no other
    low: Optional[float] = None  # None: it is text
    may_be_low: bool = True
    choices: tuple[str, ...] = ()


_ANY, _POSITIVE = Property(True, -math.inf), Property(True, 0, may_be_low=False)
_LEVEL, _EXTRA, _NAME = Property(True, 0), Property(low=0), Property()
_SIZE = Property(low=0, may_be_low=False)
ENDS = {"start_node": Property(True), "end_node": Property(True)}
# Named as the fields of the model's layers.
PROPERTIES: dict[str, dict[str, Property]] = {
    "junction": {
        "elevation": _ANY,
        "demand": Property(low=-math.inf),
        "demand_pattern": _NAME,
        "emitter": _EXTRA,
    },
    "reservoir": {"head": _ANY, "pattern": _NAME},
    "tank": {
        "elevation": _ANY,
        "initial_level": _LEVEL,
        "min_level": _EXTRA,
        "max_level": _POSITIVE,
        "diameter": _POSITIVE,
    },
    "pipe": {
        **ENDS,
        "length": _POSITIVE,
        "diameter": _POSITIVE,
        "roughness": _POSITIVE,
        "minor_loss": _EXTRA,
        "status": Property(choices=("OPEN", "CLOSED", "CV")),
    },
    "pump": {
        **ENDS,
        "duty_flow": _SIZE,
        "duty_head": _SIZE,
        "head_curve": _NAME,
        "efficiency_curve": _NAME,
        "power": _SIZE,
        "status": Property(choices=("OPEN", "CLOSED")),
    },
    "valve": {
        **ENDS,
        "diameter": _POSITIVE,
        "kind": Property(True, choices=("PRV", "PSV", "PBV", "FCV", "TCV")),
        "setting": _LEVEL,
        "minor_loss": _EXTRA,
        "status": Property(choices=("ACTIVE", "OPEN", "CLOSED")),
    },
}


@dataclass(frozen=True)
class ElementChange:
    """An element of the model with other values, or with `new` one that a scenario adds.

    `values` are in the model's units, by the names in docs/scenarios.md. A new element takes those
    that are not given from the one that it is `like`. `cost` is what the change costs to build.
    """

    kind: ElementKind
    id: str
    values: dict[str, Any] = field(default_factory=dict)
    new: bool = False
    like: Optional[str] = None
    cost: float = 0.0

    def __post_init__(self) -> None:
        from_plain(ElementKind, self.kind, "kind")  # type: ignore[arg-type]
        require_range(self, 0, 1e15, "cost")
        require(bool(self.id.strip()), tr("Every element needs an ID."))
        message = tr('{id} is not new, so it needs values to change, and cannot have "like".')
        require(self.new or (bool(self.values) and not self.like), message.format(id=self.id))
        known = PROPERTIES[self.kind]
        checked = {key: self._checked(key, value) for key, value in self.values.items()}
        object.__setattr__(self, "values", checked)
        ways = [{"duty_flow", "duty_head"}, {"head_curve"}, {"power"}]
        given = checked.keys() & set().union(*ways)
        message = tr("Give pump {id} duty_flow with duty_head, or head_curve, or power.")
        is_blank = self.new and not self.like
        may_have_none = not (is_blank and self.kind == "pump")
        require(given in ways or (not given and may_have_none), message.format(id=self.id))
        missing = [key for key in known if is_blank and known[key].is_needed and key not in checked]
        message = tr("The new element {id} needs: {keys}.")
        require(not missing, message.format(id=self.id, keys=", ".join(missing)))

    @property
    def is_node(self) -> bool:
        return self.kind in ("junction", "reservoir", "tank")

    def renamed(self, is_node: bool, new_ids: Mapping[str, str]) -> "ElementChange":
        if is_node != self.is_node:
            ends = {key: new_ids.get(v, v) for key, v in self.values.items() if key in ENDS}
            return replace(self, values={**self.values, **ends})
        name = self.id if self.new else new_ids.get(self.id, self.id)
        return replace(self, id=name, like=self.like and new_ids.get(self.like, self.like))

    def _checked(self, key: str, value: Any) -> Any:
        known, where = PROPERTIES[self.kind], f"{self.id}, {key}"
        message = tr('{id} has no value named "{key}".').format(id=self.id, key=key)
        require(key in known, message + did_you_mean(key, known))
        low, choices = known[key].low, known[key].choices
        if low is None:
            text = from_plain(str, value, where)
            message = tr('"{value}" is not one of {choices}.')
            message = message.format(value=text, choices=", ".join(choices))
            require(not choices or text.upper() in choices, f"{where}: {message}")
            return text.upper() if choices else text
        number = from_plain(float, float(value) if isinstance(value, float) else value, where)
        holder = SimpleNamespace(**{where: number})
        require_range(holder, low, math.inf, where, above=not known[key].may_be_low)
        return number
