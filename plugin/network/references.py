"""The places where text lines and studies name a node, a link, a pattern or a curve."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Callable

from .model import Network
from .syntax import is_keyword, replace_words, words_of

NODE, LINK, PATTERN, CURVE = "node", "link", "pattern", "curve"

_KIND_IN_SECTION = {
    **dict.fromkeys(("JUNCTIONS", "RESERVOIRS", "TANKS", "DEMANDS", "EMITTERS"), NODE),
    **dict.fromkeys(("PIPES", "PUMPS", "VALVES", "STATUS", "ENERGY", "VERTICES"), LINK),
    "COORDINATES": NODE,
    "PATTERNS": PATTERN,
    "CURVES": CURVE,
}


@dataclass(frozen=True)
class Reference:
    section: str
    line: int  # its place in the section
    word: int  # its place in the line
    kind: str  # NODE, LINK, PATTERN or CURVE
    id: str


def references(network: Network) -> Iterator[Reference]:
    """Every ID in the sections that are kept as text."""
    for section, lines in network.sections.items():
        for line, text in enumerate(lines):
            words = words_of(text)
            for word, kind in _places(section, words) if words else ():
                if word < len(words):
                    yield Reference(section, line, word, kind, words[word])


def rename_references(network: Network, kind: str, new_ids: Mapping[str, str]) -> bool:
    """Rename all at once, so that two IDs can be swapped. Tells whether a line changed."""
    found = [r for r in references(network) if r.kind == kind and r.id in new_ids]
    for reference in found:
        lines = network.sections[reference.section]
        new_word = {reference.word: new_ids[reference.id]}
        lines[reference.line] = replace_words(lines[reference.line], new_word)
    moved = {
        (section, name): (section, new_ids[name])
        for section, name in network.comments
        if name in new_ids and _KIND_IN_SECTION.get(section) == kind
    }
    comments, network.comments = network.comments, {}
    for key, text in comments.items():
        network.comments.setdefault(moved.get(key, key), []).extend(text)
    return bool(found or moved)


def _places(section: str, words: list[str]) -> list[tuple[int, str]]:
    def has(place: int, *keywords: str) -> bool:
        return place < len(words) and any(is_keyword(words[place], k) for k in keywords)

    if section == "CONTROLS":
        return [(1, LINK)] if has(4, "TIME", "CLOCKTIME") else [(1, LINK), (5, NODE)]
    if section == "RULES" and has(0, "IF", "AND", "OR", "THEN", "ELSE"):
        if has(1, "NODE", "JUNC", "RESERV", "TANK"):
            return [(2, NODE)]
        return [(2, LINK)] if has(1, "LINK", "PIPE", "PUMP", "VALVE") else []
    # With a third word these lines give a range of IDs, whose ends need not exist.
    if section == "MIXING" or (section == "QUALITY" and len(words) == 2):
        return [(0, NODE)]
    if section in ("DEMANDS", "EMITTERS"):
        return [(0, NODE)]
    if section == "LEAKAGE" or (section == "STATUS" and len(words) == 2):
        return [(0, LINK)]
    if section == "SOURCES":
        return [(0, NODE), (3 if has(1, "CONCEN", "MASS", "SETP", "FLOWP") else 2, PATTERN)]
    if section == "REACTIONS" and len(words) == 3 and has(0, "BULK", "WALL", "TANK"):
        return [(1, NODE if has(0, "TANK") else LINK)]
    if section == "REPORT" and has(0, "NODE", "LINK") and not has(len(words) - 1, "NONE", "ALL"):
        return [(place, NODE if has(0, "NODE") else LINK) for place in range(1, len(words))]
    if section == "OPTIONS" and has(0, "QUAL") and has(1, "TRACE"):
        return [(2, NODE)]
    if section == "OPTIONS" and has(0, "PATT"):
        return [(1, PATTERN)]
    if section == "ENERGY" and has(0, "GLOB") and has(1, "PATT"):
        return [(2, PATTERN)]
    return [(3, NODE)] if section == "LABELS" else []


def series_fields(element: object) -> Iterator[tuple[str, object, str]]:
    """Where an element names a pattern or curve: PATTERN or CURVE, the object, and its field."""
    for holder in (element, *getattr(element, "demands", ())):
        for field, value in vars(holder).items():
            if field.endswith((PATTERN, CURVE)) and value:
                yield PATTERN if field.endswith(PATTERN) else CURVE, holder, field


def study_references(study: Any) -> list[tuple[str, str]]:
    """The kind and the ID of each element that a study's JSON names."""
    found: list[tuple[str, str]] = []

    def note(kind: str, name: str) -> str:
        found.append((kind, name))
        return name

    _visit_study(study, note)
    return found


def rename_in_study(study: Any, kind: str, new_ids: Mapping[str, str]) -> bool:
    """Rename in place, in a study's JSON. Tells whether anything changed."""
    named = any(of == kind and name in new_ids for of, name in study_references(study))
    _visit_study(study, lambda of, name: new_ids.get(name, name) if of == kind else name)
    return named


def _visit_study(study: Any, visit: Callable[[str, str], str]) -> None:
    """Put what `visit` returns in place of each ID. Parts of an unexpected shape are left alone."""

    def entries(key: str) -> list[dict[str, Any]]:
        listed = study.get(key)
        return [e for e in listed if isinstance(e, dict)] if isinstance(listed, list) else []

    def visit_links(entry: dict[str, Any], key: str) -> None:
        if isinstance(entry.get(key), list):
            entry[key] = [visit(LINK, n) if isinstance(n, str) else n for n in entry[key]]

    if not isinstance(study, dict):
        return
    for decision in entries("decisions"):
        if isinstance(decision.get("id"), str):
            kind = NODE if decision.get("kind") in ("start_level", "triggers") else LINK
            decision["id"] = visit(kind, decision["id"])
        if isinstance(decision.get("governed_by"), str):
            decision["governed_by"] = visit(NODE, decision["governed_by"])
        visit_links(decision, "links")
    for meter in entries("meters"):
        visit_links(meter, "pumps")
    for key, kind in (("node_limits", NODE), ("sources", NODE), ("link_limits", LINK)):
        if isinstance(study.get(key), dict):
            study[key] = {visit(kind, name): limits for name, limits in study[key].items()}
