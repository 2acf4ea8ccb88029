"""What an import could not read, or read by a guess. It stays in the model until it is deleted.

A comment is a warning. Any other line is one of the user's, and stops every run and export.
"""

from __future__ import annotations

from collections.abc import Iterator

from ..locale.translation import tr
from .model import Network

UNREAD = "UNREAD"  # a key of `Network.sections`


def note_guess(network: Network, line_number: int, what: str) -> None:
    note = tr("Line {line} of the imported file: {cause}").format(line=line_number, cause=what)
    network.sections.setdefault(UNREAD, []).append(f";{note}")


def keep_unread(network: Network, line_number: int, cause: str, section: str, text: str) -> None:
    note_guess(network, line_number, cause)
    network.sections[UNREAD].append(f"[{section}] {text.strip()}")


def unread_messages(network: Network) -> Iterator[tuple[str, bool]]:
    """Each message, and whether it is an error."""
    lines = [" ".join(line.split()) for line in network.sections.get(UNREAD, []) if line.strip()]
    cure = tr(
        'The line "{text}" was not read. Enter its values in the model, then delete it under '
        '"Controls, rules and options", on the page "Import notes".'
    )
    for above, line, below in zip(["", *lines], lines, [*lines[1:], ";"]):
        if not line.startswith(";"):
            cause = above[1:] if above.startswith(";") else ""
            yield f"{cause} {cure.format(text=line[:120])}".strip(), True
        elif below.startswith(";"):
            yield line[1:], False
