"""The values of elements that are drawn or pasted. What is guessed is told."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...common.wording import listed
from ...locale.numerals import brief
from ...locale.translation import tr
from ...network.units import units_of
from ..model.captions import column_captions
from ..model.forms import default_values
from .feature_editor import FeatureEditor, Item
from .originals import take_from_originals

# The defaults that stand for a real size, and so are wrong for a pasted element.
_SIZES = {"pipes": ("roughness",), "valves": ("setting",), "tanks": ("diameter", "max_level")}


def fill_new(
    editor: FeatureEditor, kind: str, items: Sequence[Item], reach: float
) -> Iterator[str]:
    """Yields what the user should be told."""
    settings = editor.model.settings()
    yield from take_from_originals(editor, kind, items)
    units = units_of(settings)
    bare = [item for item in items if kind in ("pipes", "valves") and item["diameter"] is None]
    if bare and len(items) == 1:
        diameter = _diameter_beside(editor, bare[0], reach) or (100.0 if units.is_si else 4.0)
        editor.set_values(bare[0], diameter=diameter)
        message = tr("{id} had no diameter, and was given {diameter:g} {unit}.")
        yield message.format(id=bare[0].id, diameter=diameter, unit=units.diameter)
    elif bare:
        message = tr(
            'These have no diameter: {ids}. Fill it in, or undo and use "Add pipes and points '
            'from layers", which asks for the field.'
        )
        yield message.format(ids=listed([item.id for item in bare]))
    defaults, captions = default_values(kind, settings), column_captions(kind, settings)
    for column in _SIZES.get(kind, ()) if len(items) > 1 else ():
        if ids := [item.id for item in items if item[column] == defaults[column]]:
            message = tr("{field} has the default value {value} in {ids}.")
            value = brief(defaults[column])
            yield message.format(field=captions[column], value=value, ids=listed(ids))


def guess_elevation(editor: FeatureEditor, node: Item, elevation: float) -> None:
    """Its description says so, until the elevation is changed."""
    editor.set_values(node, elevation=elevation, description=node["description"] or _guessed())
    editor.guessed.append(node.id)


def is_guessed(node: Item) -> bool:
    return node["description"] == _guessed()


def confirm_elevation(editor: FeatureEditor, node: Item) -> None:
    if is_guessed(node):
        editor.set_values(node, description=None)


def guessed_notice(editor: FeatureEditor) -> list[str]:
    ids, editor.guessed = editor.guessed, []
    message = tr("The elevation of {ids} was guessed from nearby nodes, or is 0. Check it.")
    return [message.format(ids=listed(ids))] if ids else []


def _guessed() -> str:
    return tr("Elevation guessed")


def _diameter_beside(editor: FeatureEditor, link: Item, reach: float) -> float | None:
    ends = link.points[:1] + link.points[-1:]
    sizes = (pipe["diameter"] for end in ends for pipe in editor.near(["pipes"], end, reach))
    return next(filter(None, sizes), None)
