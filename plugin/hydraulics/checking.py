"""All that is wrong with a model, by our own checks and by EPANET's; and importing despite it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..common.files import FilePath
from ..errors import NetworkError
from ..locale.translation import tr
from ..network.assembly import Element, Problem, assemble, structural_problems
from ..network.model import Network
from ..network.salvage import salvage_inp
from ..network.syntax import words_of
from ..network.unread import UNREAD, unread_messages
from ..network.validation import find_problems
from .loading import explain, refusals

# An undefined node, link, pattern or curve. Our own checks name these.
_UNDEFINED = re.compile(r"Error 20[3-6]\b")
_MAX_TOLD = 3


def load_for_import(path: FilePath, encoding: str | None = None) -> Network:
    """Whatever can be drawn of an INP file, for `write_model`. Its notices tell of any faults."""
    network = salvage_inp(path, encoding)
    guesses = [message for message, is_error in unread_messages(network) if not is_error]
    network.notices += guesses[:_MAX_TOLD]
    if len(guesses) > _MAX_TOLD:
        network.notices.append(tr('"Check network" lists more notes on the import.'))
    problems = check_network(network, [*network.nodes(), *network.links()])
    errors = [problem.message for problem in problems if problem.is_error]
    if errors:
        network.notices.append("\n".join([_errors_notice(), *errors[:_MAX_TOLD]]))
    return network


def was_imported_with_errors(network: Network) -> bool:
    return any(notice.startswith(_errors_notice()) for notice in network.notices)


def _errors_notice() -> str:
    return tr('The model was imported with errors. "Check network" lists all, and zooms to each.')


def check_network(
    settings: Network, elements: Sequence[Element], studies: Mapping[str, Any] | None = None
) -> list[Problem]:
    """Errors first. EPANET adds what our own checks have not found."""
    problems = find_problems(settings, elements, studies)
    if any(structural_problems(elements)):  # no INP file can be written
        return problems
    has_errors = any(problem.is_error for problem in problems)
    text = {name: lines for name, lines in settings.sections.items() if name != UNREAD}
    blank = Network(patterns=settings.patterns, curves=settings.curves, encoding=settings.encoding)
    try:
        reasons = refusals(assemble(replace(blank, sections=text), elements))
    except NetworkError as error:
        return problems if has_errors else [Problem(str(error)), *problems]
    if has_errors:
        # What it says of elements repeats ours, but only EPANET reads controls and options.
        kept = {tuple(words_of(line)) for lines in text.values() for line in lines} - {()}
        reasons = [
            (reason, line)
            for reason, line in reasons
            if tuple(words_of(line)) in kept and not _UNDEFINED.search(reason)
        ]
    return [Problem(explain(*reason)) for reason in reasons] + problems
