"""The plans in a model's GeoPackage, each stored as the text of its plan file."""

from __future__ import annotations

import datetime

from ...operation.plan import Plan
from .documents import PLAN, Documents
from .study_store import free_name


def dated(name: str) -> str:
    """The name of a plan that a search has just found."""
    return f"{name}, {datetime.datetime.now():%Y-%m-%d %H:%M}"


class PlanStore:
    """Any thread may use it. Every method raises FileError if the model cannot be reached."""

    def __init__(self, documents: Documents) -> None:
        self._documents = documents

    def names(self) -> list[str]:
        """Oldest first."""
        return self._documents.list(PLAN)

    def get(self, name: str) -> Plan:
        """Simulates the plan again, so call it off the UI thread."""
        return Plan.from_json(self._documents.get(PLAN, name))

    def add(self, name: str, plan: Plan) -> str:
        """Replaces no other plan. Returns the name, with a number added if it was taken."""
        name = free_name(name, self.names())
        self.put(name, plan)
        return name

    def add_once(self, name: str, text: str) -> str:
        """Like `add` for a plan file's text, but a copy that is already there is used again."""
        taken = self.names()
        same = (n for n in taken if n.startswith(name) and self._documents.get(PLAN, n) == text)
        name = next(same, free_name(name, taken))
        self._documents.put(PLAN, name, text)
        return name

    def put(self, name: str, plan: Plan) -> None:
        """In place of any plan of this name."""
        self._documents.put(PLAN, name, plan.to_json())

    def delete(self, name: str) -> None:
        self._documents.delete(PLAN, name)
