"""Refusing a search that would exhaust the memory, before it takes any."""

from __future__ import annotations

from ..common.records import require
from ..locale.numerals import fixed
from ..locale.translation import tr

# A method holds each several times over, and as a timeline too: about 1 GB in all.
MOST_VALUES = 10_000_000


def require_room(plans: int, variables: int) -> None:
    message = tr(
        "This search would hold {plans} plans of {variables} variables each, and the limit is "
        "{most} values in all. Choose longer slots, a shorter horizon, a smaller population, or "
        "the method auto."
    )
    numbers = {"plans": plans, "variables": variables, "most": MOST_VALUES}
    require(
        plans * variables <= MOST_VALUES,
        message.format(**{name: fixed(number, 0) for name, number in numbers.items()}),
    )
