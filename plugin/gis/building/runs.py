"""Import, allocate and undo, for the dialogs and for Processing. Safe off the UI thread.

Each run changes the model's file in one transaction, so a fault or Cancel leaves it as it was.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...building.allocation import Allocation, allocate
from ...building.build import Addition, build
from ...building.notes import Note
from ...building.options import AllocationOptions, BuildOptions
from ...building.progress import Progress
from ...errors import FileError, NetworkError, did_you_mean
from ...locale.numerals import fixed
from ...locale.translation import tr
from ...network.model import Network, Pipe
from ...network.salvage import salvage_inp
from ...network.units import units_of
from ..model.allocations import allocation_names, write_allocation
from ..model.database import Database, opened
from ..model.documents import ALLOCATION, IMPORT, NOTES, delete_text
from ..model.geopackage import crs_in, load_settings, network_in, store_settings, write_model
from ..model.project_layers import is_model, layer_title
from ..model.schema import TABLES
from .additions import remove_last_addition, write_addition
from .ground import RasterInput, ground_of, with_raster
from .inputs import LayerInput, on_earth, read_layer
from .outcome import Outcome, store_outcome

# The others are about the elements of the file that they came from, or about its map.
_TEMPLATE_SECTIONS = (
    *("CONTROLS", "RULES", "ENERGY", "TIMES", "OPTIONS", "REPORT"),
    *("QUALITY", "SOURCES", "REACTIONS", "MIXING", "LEAKAGE"),
)


@dataclass
class NewModel:
    settings: Network
    # An invalid one stands for that of the first layer that has any.
    crs: Any = field(default_factory=QgsCoordinateReferenceSystem)
    overwrite: bool = False


def settings_from(path: Path) -> Network:
    """The patterns, curves, controls and options of an EPANET file or of a model."""
    if path.suffix.lower() == ".gpkg":
        with opened(path) as database:
            source = load_settings(database)
    else:
        source = salvage_inp(path, None)
    sections = {name: text for name, text in source.sections.items() if name in _TEMPLATE_SECTIONS}
    return Network(patterns=source.patterns, curves=source.curves, sections=sections)


def import_layers(
    path: Path,
    layers: Sequence[LayerInput],
    raster: RasterInput | None,
    options: BuildOptions,
    new: NewModel | None,
    context: Any,
    progress: Progress,
) -> Outcome:
    """Adds to the model at `path`, or makes it if `new` is given. `context` is for transforms."""
    if not layers:
        raise NetworkError(tr("Choose at least one layer."))
    if new is None:
        crs = _crs_of(path)
    else:
        if new.overwrite and path.exists() and not is_model(path):
            message = tr("{path} is no model, and may hold your own layers. Choose another name.")
            raise FileError(message.format(path=path))
        choices = (on_earth(new.crs), *(layer.crs for layer in layers))
        crs = next((crs for crs in choices if crs.isValid()), QgsCoordinateReferenceSystem())
    outcome = Outcome(tr("Import of {layers}").format(layers=", ".join(x.name for x in layers)))
    notes, step = outcome.notes, 0.2 / len(layers)
    sources = [
        read_layer(layer, crs, context, notes, progress.part(number * step, (number + 1) * step))
        for number, layer in enumerate(layers)
    ]
    places = [f.parts[0][end] for s in sources for f in s.features if f.parts for end in (0, -1)]

    def fill(database: Database) -> None:
        model = network_in(database)
        units = units_of(model)
        around = [node.position for node in model.nodes() if node.position] or places
        ground = ground_of(layers[0].name, around, crs, units, notes)
        if raster is not None:
            ground = with_raster(ground, raster, crs, context, units, notes)
            if places and all(
                ground.elevation(place) is None for place in progress.part(0.2, 0.2).over(places)
            ):
                message = tr("{raster} has no value at any of these nodes. Check the CRS of both.")
                raise NetworkError(message.format(raster=raster.name))
        addition = build(model, sources, ground, options, progress.part(0.2, 0.7))
        notes.extend(addition.notes)
        outcome.summary = _added(addition, units.length)
        if addition.added:
            name = write_addition(database, model, addition, progress.part(0.7, 0.98))
            store_outcome(database, f"{IMPORT} {name}", outcome)
        progress.at(1)

    if new is None:
        with opened(path, writing=True) as database:
            fill(database)
    else:
        named = crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt()
        write_model(new.settings, path, named or None, overwrite=new.overwrite, fill=fill)
    return outcome


def undo_import(path: Path, progress: Progress, force: bool = False) -> str:
    with opened(path, writing=True) as database:
        delete_text(database, NOTES, f"{IMPORT} {remove_last_addition(database, force, progress)}")
    return tr("The last import from layers was undone.")


def allocate_demand(
    path: Path, layer: LayerInput, options: AllocationOptions, context: Any, progress: Progress
) -> tuple[Outcome, Allocation]:
    outcome, crs = Outcome(tr("Demand from {layer}").format(layer=layer.name)), _crs_of(path)
    source = read_layer(layer, crs, context, outcome.notes, progress.part(0, 0.35))
    with opened(path, writing=True) as database:
        model = network_in(database)
        units, places = units_of(model), [node.position for node in model.nodes() if node.position]
        ground = ground_of(path.stem, places, crs, units, outcome.notes)
        result = allocate(model, source, ground, options, progress.part(0.45, 0.75))
        staying, replaced = write_allocation(
            database, options.name, result.demands, options.replace_demands, progress.part(0.75, 1)
        )
        if result.patterns:
            model.patterns |= {pattern.id: pattern for pattern in result.patterns}
            store_settings(database, model)
        outcome.notes += result.notes
        if staying:
            outcome.notes.append(Note("other_demand", path.stem, _flow(staying, units.flow)))
        outcome.summary = _allocated(result, replaced, units.flow)
        store_outcome(database, f"{ALLOCATION} {options.name}", outcome)
        progress.at(1)
    return outcome, result


def undo_allocation(path: Path, name: str, progress: Progress) -> str:
    with opened(path, writing=True) as database:
        if name not in (names := allocation_names(database)):
            message = tr('The model has no allocation "{name}".').format(name=name)
            raise NetworkError(message + did_you_mean(name, names))
        write_allocation(database, name, None, False, progress)
        delete_text(database, NOTES, f"{ALLOCATION} {name}")
    return tr('The allocation "{name}" was undone.').format(name=name)


def _crs_of(path: Path) -> Any:
    with opened(path) as database:
        return crs_in(database)


def _added(addition: Addition, unit: str) -> list[str]:
    counts = Counter(map(type, addition.added))
    if not counts:
        return [tr("Nothing was added.")]
    parts = [f"{layer_title(k)}: {fixed(counts[t.element], 0)}" for k, t in TABLES.items()]
    pipes = (e for e in addition.added if isinstance(e, Pipe) and e.id not in addition.parents)
    line = tr("Length of the new pipes: {length:,.0f} {unit}. Pipes of the model changed: {count}.")
    length = sum(pipe.length for pipe in pipes)
    return [" · ".join(parts), line.format(length=length, unit=unit, count=len(addition.changed))]


def _allocated(result: Allocation, replaced: float, unit: str) -> list[str]:
    served = sum(result.by_category.values())
    line = tr("The layer's total is {total}. Allocated: {served} (customers: {count:,}).")
    total, count = _flow(served + result.left_out, unit), result.served_count
    lines = [line.format(total=total, served=_flow(served, unit), count=count)]
    if result.left_out_count:
        line = tr("Left out: {flow} (customers: {count:,}).")
        lines.append(line.format(flow=_flow(result.left_out, unit), count=result.left_out_count))
    parts = [(name, flow) for name, flow in result.by_category.items() if name]
    parts = sorted(parts, key=lambda part: -part[1])[:8]
    parts += [(tr("Losses, added"), result.losses), (tr("Earlier demands, replaced"), replaced)]
    return [*lines, " · ".join(f"{name}: {_flow(flow, unit)}" for name, flow in parts if flow)]


def _flow(value: float, unit: str) -> str:
    return f"{fixed(value, 2 if value >= 10 else 4)} {unit}"
