"""IDs that EPANET takes, and that no other element has."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable

from ..network.validation import MAX_ID_BYTES

_FORBIDDEN = re.compile(r'[\s;"\x00-\x1f]+|^\[')


class Names:
    """Of all nodes, of all links, or of all curves."""

    def __init__(self, taken: Iterable[str], mentioned: Iterable[str] = ()) -> None:
        """A made-up ID avoids those `mentioned`, or a control would act on the wrong element."""
        self._taken, self._mentioned = set(taken), set(mentioned)
        self._last: Counter[str] = Counter()

    def claim(self, name: str) -> bool:
        """Takes the name if it is free and allowed as it is."""
        if not name or name in self._taken or _legal(name, 0) != name:
            return False
        self._taken.add(name)
        return True

    def like(self, name: str) -> str:
        """The name made legal, with a number after it if that is taken."""
        found = _legal(name, 0)
        while not self.claim(found):
            self._last[name] += 1
            ending = f"-{self._last[name] + 1}"
            found = _legal(name, len(ending)) + ending
        return found

    def numbered(self, prefix: str) -> str:
        while True:
            self._last[f";{prefix}"] += 1
            name = f"{prefix}{self._last[f';{prefix}']}"
            if name not in self._mentioned and self.claim(name):
                return name


def _legal(name: str, spare_bytes: int) -> str:
    data = _FORBIDDEN.sub("_", name).encode(errors="replace")
    return data[: MAX_ID_BYTES - spare_bytes].decode(errors="ignore")
