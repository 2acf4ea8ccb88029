"""A scenarios file: what to vary, and on which network and study. See docs/scenarios.md."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from types import SimpleNamespace
from typing import Any, Literal, Optional

from ..common.files import FilePath
from ..common.records import (
    dump_versioned,
    from_plain,
    load_versioned,
    require,
    require_range,
    to_plain,
)
from ..common.text import read_parsed
from ..errors import StudyError, did_you_mean
from ..locale.translation import tr
from ..sizing.costs import Economics
from ..sizing.lift import Lift
from ..tariffs.tariff import Tariff
from .elements import ElementChange
from .stress import Stress

BATCH_FORMAT = 2  # it added a scenario's `elements`
MOST_CASES, MOST_CASES_IN_ALL = 5000, 20_000  # of one sweep, and of a batch

Season = Literal["dry", "wet"]


@dataclass(frozen=True)
class Sweep:
    """Values to try for the scenario's keys of the same name, in every combination.

    The units are the scenario's: per cent, kW, mm and m³.
    """

    demand_growth_pct: tuple[float, ...] = ()
    tariff: tuple[str, ...] = ()
    contracted_kw: tuple[float, ...] = ()
    peak_contracted_kw: tuple[float, ...] = ()
    pipe_diameters_mm: dict[str, tuple[float, ...]] = field(default_factory=dict)
    tank_volumes_m3: dict[str, tuple[float, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Scenario:
    """A variation of the study, which gets its own best plan.

    Demand growth is in per cent in all, not a year. Contracts are in kW. Sizes are by ID, in mm and
    m³ whatever the model's units.
    """

    name: str
    demand_growth_pct: float = 0.0  # in all, not a year
    season: Optional[Season] = None
    tariff: Optional[str] = None  # its name, among the batch's or the study's
    meter: Optional[str] = None  # that the tariff and the contract are for; by default every one
    contracted_kw: Optional[float] = None  # for the whole day, or the band without hours
    peak_contracted_kw: Optional[float] = None  # for the bands with hours
    best_contract: bool = False
    out_of_service: tuple[str, ...] = ()
    pipe_diameters_mm: dict[str, float] = field(default_factory=dict)
    tank_volumes_m3: dict[str, float] = field(default_factory=dict)
    sweep: Sweep = field(default_factory=Sweep)
    elements: tuple[ElementChange, ...] = ()  # that it adds or changes, in the model's units

    def __post_init__(self) -> None:
        require(bool(self.name.strip()), tr("Every scenario needs a name."))
        if self.season is not None:
            from_plain(Season, self.season, "season")  # type: ignore[arg-type]
        require_range(self, -99, 1000, "demand_growth_pct")
        require_range(self, 0, 1e7, "contracted_kw", "peak_contracted_kw")
        for key, low, high in (("pipe_diameters_mm", 10, 5000), ("tank_volumes_m3", 0.1, 1e8)):
            for name, size in getattr(self, key).items():
                label = f"{key} ({name})"
                require_range(SimpleNamespace(**{label: size}), low, high, label)
        named = Counter((change.is_node, change.id) for change in self.elements)
        for (_, name), count in named.most_common(1):
            require(count == 1, tr("{name} is listed twice.").format(name=name))
        require(
            not (self.best_contract and self.has_contract),
            tr("Give a contracted demand or ask for the best one, but not both."),
        )

    @property
    def has_contract(self) -> bool:
        return self.contracted_kw is not None or self.peak_contracted_kw is not None

    @property
    def changes_billing(self) -> bool:
        return self.tariff is not None or self.has_contract or self.best_contract

    @property
    def sizes(self) -> tuple[tuple[str, str, float], ...]:
        """The kind, the ID and the new size of each element."""
        pipes = (("pipes", name, mm) for name, mm in self.pipe_diameters_mm.items())
        tanks = (("tanks", name, m3) for name, m3 in self.tank_volumes_m3.items())
        return tuple(sorted([*pipes, *tanks]))

    def cases(self) -> Iterator["Scenario"]:
        """One scenario for each combination of the sweep, named after its values."""
        axes = [
            [(key, element, value) for value in values]
            for key, given in vars(self.sweep).items()
            if given
            for element, values in (given.items() if isinstance(given, dict) else [("", given)])
        ]
        _require_few(self.name, axes)
        for combination in itertools.product(*axes):
            changes: dict[str, Any] = {"sweep": Sweep()}
            for key, element, value in combination:
                sizes = changes.get(key, getattr(self, key))
                changes[key] = {**sizes, element: value} if element else value
            labels = (_LABELS[key].format(id=name, value=v) for key, name, v in combination)
            yield replace(self, name=", ".join([self.name, *labels]), **changes)


# Not translated: a case's name identifies its finished work.
_LABELS = {
    "demand_growth_pct": "{value:+g} %",
    "tariff": "{value}",
    "contracted_kw": "{value:g} kW",
    "peak_contracted_kw": "{value:g} kW (P)",
    "pipe_diameters_mm": "{id} {value:g} mm",
    "tank_volumes_m3": "{id} {value:g} m³",
}


@dataclass(frozen=True)
class LiftSweep:
    """The sizing calculator, run for every combination of some of its numbers."""

    name: str
    lift: Lift
    sweep: dict[str, tuple[float, ...]] = field(default_factory=dict)

    def cases(self) -> Iterator[tuple[str, Lift]]:
        _require_few(self.name, list(self.sweep.values()))
        for combination in itertools.product(*self.sweep.values()):
            values = dict(zip(self.sweep, combination))
            name = ", ".join([self.name, *(f"{key} {value:g}" for key, value in values.items())])
            plain = to_plain(self.lift)
            for key, value in values.items():
                is_economic = key in vars(self.lift.economics)
                (plain.setdefault("economics", {}) if is_economic else plain)[key] = value
            yield name, from_plain(Lift, plain, self.name)


@dataclass(frozen=True)
class Batch:
    """Scenarios of one network and study, and sweeps of the sizing calculator.

    `network` and `study` are paths. `time_limit_s` (seconds), `max_evaluations` and `seed` are for
    each scenario's search, in place of the study's.
    """

    network: Optional[str] = None  # an INP file; like the study, relative to the scenarios file
    encoding: Optional[str] = None
    study: Optional[str] = None
    max_evaluations: Optional[int] = None  # for each scenario; either one replaces the study's
    time_limit_s: Optional[float] = None
    seed: Optional[int] = None
    tariffs: tuple[Tariff, ...] = ()
    scenarios: tuple[Scenario, ...] = ()
    economics: Economics = field(default_factory=Economics)
    already_built: bool = True
    stress: Optional[Stress] = None
    lifts: tuple[LiftSweep, ...] = ()

    def __post_init__(self) -> None:
        require_range(self, 0, 1e9, "time_limit_s", "max_evaluations", above=True)
        require_range(self, 0, math.inf, "seed")
        every_name = itertools.chain(
            (case.name for scenario in self.scenarios for case in scenario.cases()),
            (name for sweep in self.lifts for name, _ in sweep.cases()),
        )
        names = list(itertools.islice(every_name, MOST_CASES_IN_ALL + 1))
        message = tr("The scenarios and sweeps make more than {most} cases. Split the file.")
        require(len(names) <= MOST_CASES_IN_ALL, message.format(most=MOST_CASES_IN_ALL))
        for listed, message in (
            (names, tr('Two scenarios are named "{name}".')),
            ([tariff.name for tariff in self.tariffs], tr('Two tariffs are named "{name}".')),
        ):
            for name, count in Counter(listed).most_common(1):
                require(count == 1, message.format(name=name))
        require(all(tariff.name for tariff in self.tariffs), tr("Every tariff needs a name."))

    def cases(self) -> list[Scenario]:
        return [case for scenario in self.scenarios for case in scenario.cases()]

    def renamed(self, is_node: bool, new_ids: Mapping[str, str]) -> "Batch":
        def followed(record: Any) -> Any:
            key = "tank_volumes_m3" if is_node else "pipe_diameters_mm"
            sizes = {new_ids.get(name, name): size for name, size in getattr(record, key).items()}
            return replace(record, **{key: sizes})

        def scenario(old: Scenario) -> Scenario:
            out = tuple(name if is_node else new_ids.get(name, name) for name in old.out_of_service)
            elements = tuple(change.renamed(is_node, new_ids) for change in old.elements)
            sweep = followed(old.sweep)
            return replace(followed(old), out_of_service=out, sweep=sweep, elements=elements)

        return replace(self, scenarios=tuple(map(scenario, self.scenarios)))

    def to_json(self) -> str:
        # What earlier versions can read stays in their format.
        has_elements = any(scenario.elements for scenario in self.scenarios)
        return dump_versioned(self, BATCH_FORMAT if has_elements else 1)

    @staticmethod
    def from_json(text: str) -> "Batch":
        return load_versioned(Batch, text, BATCH_FORMAT)


def read_batch(path: FilePath) -> Batch:
    """Read a scenarios file. Its network and study become paths that hold from any folder."""
    batch = read_parsed(path, Batch.from_json)

    def beside(name: Optional[str]) -> Optional[str]:
        return name and str(Path(path).absolute().parent / name.replace("\\", "/"))

    return replace(batch, network=beside(batch.network), study=beside(batch.study))


def require_known(name: str, known: Mapping[str, object], message: str) -> None:
    if name not in known:
        raise StudyError(message.format(name=name) + did_you_mean(name, known))


def _require_few(name: str, axes: list[Any]) -> None:
    count = math.prod(map(len, axes))
    require(count > 0, tr('The sweep of "{name}" has an empty list.').format(name=name))
    message = tr('The sweep of "{name}" has {count} combinations, and the most is {most}.')
    require(count <= MOST_CASES, message.format(name=name, count=count, most=MOST_CASES))
