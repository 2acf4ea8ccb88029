"""Restates a model's pressures in the usual unit for its flows: metres, or psi."""

from __future__ import annotations

from dataclasses import replace

from .controls import controls_of
from .model import Network
from .syntax import format_number, is_keyword, is_number, replace_words, words_of
from .units import M_PER_FT, units_of

_M_PER_PSI = M_PER_FT / 0.4333  # EPANET's own factors
METRES_IN = {
    "m": 1.0,
    "ft": M_PER_FT,
    "psi": _M_PER_PSI,
    "kPa": _M_PER_PSI / 6.895,
    "bar": _M_PER_PSI / 0.068948,
}


def in_usual_pressure_unit(network: Network) -> Network:
    """A copy that shares what did not change. Emitters are for 1 m or 1 psi already."""
    units = units_of(network)
    factor = METRES_IN[units.pressure] / METRES_IN["m" if units.is_si else "psi"]
    if factor == 1:
        return network
    held = {name for name, v in network.valves.items() if v.kind in ("PRV", "PSV", "PBV")}
    sections = {name: list(lines) for name, lines in network.sections.items()}

    def convert(section: str, line: int, place: int) -> None:
        text = sections[section][line]
        words = words_of(text)
        if place < len(words) and is_number(words[place]):
            value = format_number(float(words[place]) * factor)
            sections[section][line] = replace_words(text, {place: value})

    for control in controls_of(network):
        if control.link in held:
            convert("CONTROLS", control.line, 2)
        if control.node in network.junctions:
            convert("CONTROLS", control.line, 7)
    for line, words in enumerate(map(words_of, sections.get("RULES", []))):
        if len(words) > 5:
            is_setting = is_keyword(words[3], "SETT") and words[2] in held
            if is_setting or is_keyword(words[3], "PRES"):
                convert("RULES", line, 5)
    for line, words in enumerate(map(words_of, sections["OPTIONS"])):
        first, second, *_ = [*map(str.upper, words), "", ""]
        if first.startswith(("MINI", "REQ")):
            convert("OPTIONS", line, 2)
        elif first.startswith("PRES") and not second.startswith("EXP"):
            sections["OPTIONS"][line] = ""
    valves = {
        name: replace(valve, setting=valve.setting * factor) if name in held else valve
        for name, valve in network.valves.items()
    }
    return replace(network, valves=valves, sections=sections)
