"""A user's INP file to a Network that EPANET accepts."""

from __future__ import annotations

import re

from ..common.files import FilePath
from ..errors import NetworkError
from ..locale.translation import tr
from ..network.decoding import read_inp_text
from ..network.model import Network
from ..network.reader import read_inp
from ..network.syntax import words_of
from .engine import load_engine
from .project import Project, RefusedNetwork

_MAX_REASONS = 5


def load_network(path: FilePath, encoding: str | None = None) -> Network:
    """Read an INP file, and have EPANET validate it. Values stay in the file's own units.

    Without `encoding`, it is detected. An error names the line, the cause and the cure.
    """
    network = read_inp(path, encoding)
    reasons = refusals(network)
    if not reasons:
        return network
    lines = read_inp_text(path, encoding)[0].split("\n")
    messages = []
    for reason, quoted in reasons[:_MAX_REASONS]:
        number = _line_number(lines, reason, quoted)
        message = tr("{file}, line {line}: {cause}") if number else tr("{file}: {cause}")
        shown = lines[number - 1] if number and quoted else quoted
        messages.append(message.format(file=path, line=number, cause=explain(reason, shown)))
    if len(reasons) > _MAX_REASONS:
        messages.append(tr("There are more errors after these."))
    raise NetworkError("\n".join(messages))


def refusals(network: Network) -> list[tuple[str, str]]:
    """EPANET's errors on opening the network, each with the line that it quotes, if any."""
    try:
        Project(network, load_engine()).close()
    except RefusedNetwork as refusal:
        return refusal.reasons
    return []


def explain(reason: str, line: str) -> str:
    """One of EPANET's errors, the line at fault, and what to do."""
    said = " ".join(re.sub(r"^((Input )?Error \d+: *)+", "", reason).split()).rstrip(":.")
    line = " ".join(line.split())
    if line:
        cause = tr('EPANET refuses "{line}" ({reason}).').format(line=line, reason=said)
    else:
        cause = tr("EPANET refuses the network ({reason}).").format(reason=said)
    code = re.search(r"\d+", reason)
    return f"{cause} {_cure(int(code[0]) if code else 0, line)}"


def _cure(code: int, line: str) -> str:
    if re.search(r"\b(1[3-9]|2\d)(:\d+)* +[AP]M\b", line, re.IGNORECASE):
        return tr("With AM or PM the hour goes up to 12: write 6 PM or 18:00.")
    if code in (203, 204, 205, 206, 216):
        return tr("Define what it names, or correct the ID; capital letters matter.")
    if code in (219, 220):
        return tr("Put a short pipe between the valve and the tank, reservoir or other valve.")
    if code in (223, 224):
        return tr("A network needs a junction, and a reservoir or a tank.")
    if code == 225:
        return tr("A tank's initial level must lie between its minimum and maximum levels.")
    if code in (226, 227, 230):
        return tr("A pump needs a power, or a curve whose head falls as its flow rises.")
    if code in (233, 234):
        return tr("Connect the node to a link, or delete it.")
    if code == 252:
        return tr("Shorten the ID to 31 characters; an accented letter may count as two.")
    return tr("Correct it and try again.")


def _line_number(lines: list[str], reason: str, quoted: str) -> int | None:
    """Where the fault is in the user's file. EPANET saw our copy, in which elements have moved."""
    wanted = words_of(quoted)
    named = re.search(r"\[\w+\]", reason)
    sections = [named[0].upper()] if named else []
    if not wanted:
        wanted = reason.split()[-1:]
        subjects = {"node": ["[JUNCTIONS]", "[TANKS]", "[RESERVOIRS]"], "tank": ["[TANKS]"]}
        subjects |= {"pump": ["[PUMPS]"], "curve": ["[CURVES]"]}
        sections = next((subjects[w] for w in reason.lower().split()[::-1] if w in subjects), [])
    section, same_id = "", None
    for number, line in enumerate(lines, 1):
        words = words_of(line)
        if words and words[0].startswith("["):
            section = words[0].upper()
        elif quoted and words == wanted and (section in sections or not sections):
            return number
        elif same_id is None and section in sections and words[:1] == wanted[:1]:
            same_id = number
    return same_id
