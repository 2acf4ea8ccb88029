"""The work of the design algorithm, by the same calls as the command line makes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsGeometry

from ...common.records import require
from ...design.design_study import DesignStudy, PipeGroup, read_design_study
from ...design.find import design_network
from ...design.overrides import with_overrides
from ...errors import did_you_mean
from ...locale.translation import tr
from ...network.model import Network
from ...network.units import units_of
from ...reports import design_tables as words
from ...reports.design_files import DESIGN, write_design
from ...study.study import Limits
from ..design.parts import split_names
from ..design.store import DesignStore, Found, with_operation
from ..model.documents import Documents
from ..model.plan_store import dated
from ..model.study_store import free_name
from ..result_layers.features import place_of
from .call import Call
from .sources import crs_of, is_model, network_of, study_of

_FILES = ("DESIGN", "STUDY", "CATALOGUE", "PUMP_CATALOGUE")
_WORKS = {
    **dict.fromkeys(("kind", "id", "action", "item", "range_end"), str),
    **dict.fromkeys(("old_size", "new_size", "quantity", "cost"), float),
}
_BREACHES = {"id": str, "limit": str, "case": str, "value": float, "bound": float, "message": str}


def run_design(call: Call) -> dict[str, Any]:
    network, stored = network_of(call), _stored_study(call)
    asked = _overridden(call, stored, network)
    study = with_operation(asked, study_of(call))
    message = tr("A design can be stored only in a model, not in an EPANET file.")
    require(is_model(call.source) or not call.switch("STORE_DESIGN"), message)
    # A rerun writes the same design-study.json again, and loses nothing.
    same = call.file("DESIGN") if study == stored else None
    inputs = [path for path in (call.source, *map(call.file, _FILES)) if path != same]
    folder = call.folder(DESIGN, inputs, unchanged=same)
    design = design_network(
        network,
        study,
        on_progress=lambda progress: call.feedback.setProgress(100 * progress.fraction),
        cancelled=call.cancelled,
    )
    write_design(network, design, folder, call.switch("OVERWRITE"))
    lines, tone = words.verdict(design)
    (call.say if tone == "good" else call.warn)(*lines, *design.causes)
    call.say(words.governing_sentence(design, units_of(network)), *words.range_end_lines(design))
    call.warn(*words.breach_lines(design.breaches, 10), *design.notices)
    found, crs = Found(network, asked, design), crs_of(call.source)
    if call.switch("STORE_DESIGN"):
        _store(call, found)

    def place(name: str, is_link: bool) -> QgsGeometry:
        return place_of(found.built, name, is_link)

    works = ((place(w.id, w.kind != "tank"), [getattr(w, c) for c in _WORKS]) for w in design.works)
    breaches = (
        (place(b.element, b.is_link), (b.element, b.limit, b.case, b.value, b.bound, b.message))
        for b in design.breaches
    )
    return {
        "OUTPUT": str(folder),
        "FEASIBLE": design.feasible,
        "CAPITAL_COST": float(design.capital_cost),
        "TOTAL_COST": float(design.total_cost),
        "DESIGNED_INP": str(folder / "designed.inp"),
        "REPORT": str(folder / "report.html"),
        **call.points("WORKS", _WORKS, crs, works),
        **call.points("VIOLATIONS", _BREACHES, crs, breaches),
    }


def _stored_study(call: Call) -> DesignStudy:
    file, name = call.file("DESIGN"), call.text("DESIGN_NAME")
    require(not (file and name), tr("Give a design file or the name of a design, but not both."))
    if not name:
        return read_design_study(file) if file else DesignStudy()
    store = DesignStore(Documents(call.source))
    names = store.names() if is_model(call.source) else []
    message = tr('The model has no design "{name}".').format(name=name)
    require(name in names, message + did_you_mean(name, names))
    return store.study(name)


def _overridden(call: Call, study: DesignStudy, network: Network) -> DesignStudy:
    pipes, is_planned = split_names(call.text("PIPES")), call.switch("PLANNED")
    require(bool(pipes) or not is_planned, tr("Say which pipes are not yet laid."))
    return with_overrides(
        study,
        network,
        catalogue=call.file("CATALOGUE"),
        pump_catalogue=call.file("PUMP_CATALOGUE"),
        pipes=PipeGroup(() if pipes == ("all",) else pipes, is_planned) if pipes else None,
        limits=Limits(**call.numbers(min_pressure=float, max_velocity=float)),
        nbr_12218=call.switch("NBR_12218"),
        method=call.text("METHOD") or None,
        **call.numbers(growth_pct=float, front_points=int),
        **call.numbers(seed=int, workers=int, time_limit_s=float, max_evaluations=int),
    )


def _store(call: Call, found: Found) -> None:
    """Under a new name, so that it replaces no other."""
    store = DesignStore(Documents(call.source))
    name = free_name(dated(found.asked.name or tr("New design")), store.names())
    found = replace(found, asked=replace(found.asked, name=name))
    store.put_study(name, found.asked)
    store.put_result(name, found)
    call.say(tr('The model holds the design as "{name}".').format(name=name))
