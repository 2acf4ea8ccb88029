"""To and from WNTR's WaterNetworkModel, by way of an INP file."""

from __future__ import annotations

import copy
import tempfile
from pathlib import Path
from typing import Any

from ..errors import EngineError, NetworkError
from ..locale.translation import tr
from .controls import rules_of
from .model import Network, Pattern
from .options import get_option, set_option
from .pressure_units import in_usual_pressure_unit
from .reader import read_inp
from .syntax import is_keyword, is_number, words_of
from .units import units_of
from .writer import format_inp


def to_wntr(network: Network) -> Any:
    """A `wntr.network.WaterNetworkModel`, in SI units. WNTR knows EPANET 2.2's features only."""
    wntr = import_wntr()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.inp")
        path.write_bytes(format_inp(_for_wntr(network)).encode())
        try:
            model = wntr.network.WaterNetworkModel(str(path))
        except Exception as error:  # its reader raises whatever a line happens to cause
            cause = " ".join(str(error.__cause__ or error).split())
            message = tr("WNTR cannot hold this network: {cause}")
            raise NetworkError(message.format(cause=cause)) from error
    model.name = None
    return model


def from_wntr(model: Any) -> Network:
    """A Network in the flow units of the model's `options.hydraulic.inpfile_units`."""
    wntr = import_wntr()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.inp")
        wntr.network.write_inpfile(model, str(path))
        return read_inp(path)


def _for_wntr(network: Network) -> Network:
    """A copy without what trips WNTR's reader and changes no result."""
    if any(map(words_of, network.sections.get("LEAKAGE", []))):
        raise NetworkError(tr("WNTR cannot hold this network: {cause}").format(cause="[LEAKAGE]"))
    network = in_usual_pressure_unit(network)  # WNTR takes any pressure for metres or psi
    plain = copy.copy(network)
    # What is left as text of the last two belongs to no element.
    dropped = ("", "END", "ROUGHNESS", "LEAKAGE", "COORDINATES", "VERTICES")
    plain.sections = {
        name: [_respell(name, line) for line in text]
        for name, text in network.sections.items()
        if name not in dropped
    }
    off = {line for rule in rules_of(network) if rule.disabled for line in rule.lines}
    rules = plain.sections.get("RULES", [])
    rules[:] = [line for place, line in enumerate(rules) if place not in off]
    set_option(plain, "OPTIONS", ("UNIT",), f" UNITS {units_of(network).flow_name}")
    # WNTR converts values as it goes, so the units come first.
    plain.sections["OPTIONS"].sort(key=lambda line: not line.startswith(" UNITS "))
    # To EPANET an undefined default pattern is a constant one; WNTR refuses it.
    for name in get_option(network, "OPTIONS", "PATT")[:1]:
        plain.patterns = {name: Pattern(name, [1.0]), **network.patterns}
    return plain


def _respell(section: str, line: str) -> str:
    """WNTR wants keywords in full, and knows no obsolete ones."""
    first, second, *_ = [*map(str.upper, words_of(line)), "", ""]
    if section == "OPTIONS" and first.startswith(("SEGM", "VERI")):
        return f";{line}"
    if section == "CONTROLS" and first and is_keyword(words_of(line)[-1], "DISABLED"):
        return f";{line}"  # WNTR would obey it
    if section == "TIMES" and first.startswith("STAT") and second.startswith("AVER"):
        return " STATISTIC AVERAGED"
    if section == "BACKDROP" and first == "UNITS" and second not in ("FEET", "METERS", "DEGREES"):
        return " UNITS NONE"
    if section == "SOURCES" and is_number(second):
        name, *values = words_of(line)
        return " ".join([name, "CONCEN", *values])
    return line


def import_wntr() -> Any:
    try:
        import wntr
    except Exception as error:  # a package that was built for another numpy may raise anything
        if isinstance(error, ModuleNotFoundError) and error.name == "wntr":
            message = tr("This needs the Python package wntr, which is not installed.")
        else:
            message = tr("The Python package wntr is installed, but does not load: {cause}")
        raise EngineError(message.format(cause=error)) from error
    return wntr
