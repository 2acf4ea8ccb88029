"""Tells whether edited controls, rules and options would make EPANET refuse the model."""

from __future__ import annotations

import copy
from dataclasses import replace

from ...errors import NetworkError
from ...hydraulics.loading import explain, refusals
from ...locale.translation import tr
from ...network.assembly import assemble
from ...network.lines import has_decimal_comma
from ...network.model import Network
from ...network.syntax import words_of
from ...network.unread import UNREAD
from ...network.validation import find_problems
from ..model.layers import ModelLayers


def new_faults(model: ModelLayers, edited: Network) -> list[str]:
    """Faults that the model had before do not count, or a half-drawn one could not be set up."""
    stored = model.settings()
    faults = []
    for section, lines in edited.sections.items():
        if section in (UNREAD, "END"):
            continue
        for line in (line for line in lines if line not in stored.sections.get(section, [])):
            if line.lstrip().startswith("["):
                faults.append(tr("A line cannot start with a bracket: {line}").format(line=line))
            elif section not in ("TITLE", "LABELS") and any(map(has_decimal_comma, words_of(line))):
                faults.append(tr("Write a decimal point, not a comma: {line}").format(line=line))
    if faults:
        return faults
    before = _faults(model, stored)
    # EPANET may come upon an old fault only once those before it are repaired.
    old = {" ".join(line.split()) for lines in stored.sections.values() for line in lines}
    return [
        fault
        for fault in _faults(model, edited)
        if fault not in before and not (before and any(f'"{line}"' in fault for line in old))
    ]


def _faults(model: ModelLayers, settings: Network) -> list[str]:
    elements = [element for _, _, element in model.elements()]
    text = {name: lines for name, lines in settings.sections.items() if name != UNREAD}
    settings = replace(settings, sections=text)
    problems = find_problems(settings, elements)
    faults = [p.message for p in problems if p.is_error and p.element is None]
    try:
        reasons = refusals(assemble(copy.deepcopy(settings), elements))
    except NetworkError:  # EPANET gets its say in Check network, once the map is whole
        return faults
    return faults + [explain(*reason) for reason in reasons]
