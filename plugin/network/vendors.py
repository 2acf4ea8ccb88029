"""What other programs add to an INP file. It is kept, in places that EPANET does not read."""

from __future__ import annotations

import difflib

from ..locale.translation import tr
from .lines import Line, Numbered
from .model import Network
from .syntax import SECTIONS, format_id, is_keyword, is_number, words_of

_HEADING = ";Written by another program. EPANET does not read what follows [END]."
_MAX_NAMED = 8
# The words that a line can start with in EPANET 2.0 to 2.3.
_KEYWORDS = {
    "ENERGY": "GLOBAL PUMP DEMAND",
    "OPTIONS": "UNITS PRESSURE HEADLOSS HEADERROR HYDRAULICS QUALITY MAP VERIFY UNBALANCED PATTERN "
    "DEMAND EMITTER SEGMENTS SPECIFIC TOLERANCE DIFFUSIVITY DAMPLIMIT VISCOSITY TRIALS ACCURACY "
    "HTOL QTOL RQTOL CHECKFREQ MAXCHECK FLOWCHANGE MINIMUM REQUIRED BACKFLOW",
    "TIMES": "DURATION HYDRAULIC QUALITY RULE MINIMUM PATTERN REPORT START STATISTIC",
    "REPORT": "PAGE STATUS SUMMARY MESSAGES ENERGY NODES LINKS FILE ELEVATION DEMAND HEAD PRESSURE "
    "QUALITY LENGTH DIAMETER FLOW VELOCITY HEADLOSS POSITION SETTING REACTION F-FACTOR",
}
# A line that ends in one of these is meant as an option of EPANET's, whatever its first word.
_OPTION_VALUES = "CFS GPM MGD IMGD AFD LPS LPM MLD CMH CMD CMS H-W D-W C-M"
# How many words of a line EPANET reads.
_COLUMNS = {"JUNCTIONS": 4, "TANKS": 9, "PIPES": 8, "VALVES": 8, "DEMANDS": 3, "EMITTERS": 2}
_COLUMNS |= {"RESERVOIRS": 9, "CURVES": 4, "COORDINATES": 3, "VERTICES": 3}


class ExtraColumns:
    """Keeps the words that EPANET passes over, with one notice for each section."""

    def __init__(self, notices: list[str]) -> None:
        self._notices = notices
        self._told: set[str] = set()

    def as_comment(self, section: str, line: Line) -> list[str]:
        words, read = line.words, _COLUMNS.get(section, len(line.words))
        if section == "PUMPS" and len(words) % 2 == 0 and words[3:] and not is_number(words[3]):
            read -= 1  # a keyword without its value
        if len(words) <= read:
            return []
        extra = " ".join(map(format_id, words[read:]))
        if section not in self._told:
            self._told.add(section)
            notice = tr(
                'Line {line}: EPANET does not read "{text}". '
                "Such extra columns in [{section}] are kept as comments."
            )
            self._notices.append(
                notice.format(line=line.line_number, text=extra[:40], section=section)
            )
        return [f";{words[0]} {extra}"]


def set_aside(sections: dict[str, list[Numbered]]) -> None:
    """Move other programs' sections and settings to the text after [END]."""
    moved: list[Numbered] = []
    for name in list(sections):
        if name.startswith("["):
            moved += [(0, name), *sections.pop(name)]
        elif foreign := [line for line in sections[name] if _is_foreign(name, line[1])]:
            moved += [(0, f"[{name}]"), *foreign]
            sections[name] = [line for line in sections[name] if line not in foreign]
    if moved:
        sections["END"] = [*sections.get("END", []), (0, _HEADING), *moved]


def vendor_notices(network: Network) -> list[str]:
    """Names what was set aside and holds data, since results can differ from that program's."""
    lines = network.sections.get("END", [])
    section, names = "", {}
    for line in lines[lines.index(_HEADING) :] if _HEADING in lines else ():
        if line.lstrip().startswith("["):
            section = line.strip()
        elif words := words_of(line):
            is_setting = section[1:-1] in SECTIONS
            names[f'{section} "{" ".join(words)[:60]}"' if is_setting else section] = True
    if not names:
        return []
    notice = tr(
        "Not simulated, because EPANET does not know it: {names}. Results can differ from those "
        "of the program that wrote the file. The text is kept, and is exported after [END]."
    )
    shown = list(names)[:_MAX_NAMED] + ["…"] * (len(names) > _MAX_NAMED)
    return [notice.format(names=", ".join(shown))]


def _is_foreign(section: str, line: str) -> bool:
    """A misspelt keyword is not foreign: the model must not run without that setting."""
    words = words_of(line.upper()) if section in _KEYWORDS else []
    if len(words) < 2 or words[-1] in _OPTION_VALUES.split():
        return False
    word, keywords = words[0], _KEYWORDS[section].split()
    if section == "ENERGY" and is_keyword(word, "GLOB"):
        word, keywords = words[-2], ["GLOBAL", "PRICE", "PATTERN", "EFFICIENCY"]
        if any(is_keyword(words[1], keyword[:3]) for keyword in keywords):
            return False
    if any(is_keyword(word, keyword[:3]) for keyword in keywords):
        return False
    return not difflib.get_close_matches(word, keywords, n=1, cutoff=0.6)
