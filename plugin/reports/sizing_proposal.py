"""A proposal for a network's pipes and tanks, as sentences and a table."""

from __future__ import annotations

from collections.abc import Sequence

from ..locale.numerals import fixed
from ..locale.translation import tr
from ..operation.outcome import Outcome
from ..operation.violation import violation_messages
from ..sizing.changes import Change
from ..sizing.on_network import Proposal
from .sizing import Table

_MOST_VIOLATIONS = 5
_SEARCH_NOISE = 0.01  # of the energy cost: what two short searches for a schedule may differ by


def unit_of(change: Change) -> str:
    return "mm" if change.kind == "pipes" else "m³"


def change_table(changes: Sequence[Change]) -> Table:
    def size(value: float, change: Change) -> str:
        return f"{fixed(value, 0)} {unit_of(change)}"

    rows = [
        (
            c.id,
            size(c.old_size, c),
            tr("same") if c.is_kept else size(c.new_size, c),
            fixed(c.cost, 0),
        )
        for c in sorted(changes, key=lambda change: change.is_kept)
    ]
    return Table((tr("ID"), tr("Now"), tr("Proposed"), tr("Cost")), rows)


def broken_limits(outcome: Outcome) -> list[str]:
    return [f"\u2022 {text}" for text in violation_messages(outcome.violations, _MOST_VIOLATIONS)]


def proposal_verdict(proposal: Proposal) -> list[str]:
    cut_short = tr("The time limit was too short for this network. Do not rely on this: raise it.")
    return [cut_short] * proposal.is_cut_short + _costs_or_faults(proposal)


def _costs_or_faults(proposal: Proposal) -> list[str]:
    best, present = proposal.best, proposal.present
    if not best.plan.feasible:
        closest = tr("No sizes were found that keep every limit. The closest break these:")
        return [closest, *broken_limits(best.plan.outcome)]
    costs = tr("Life-cycle cost {total}: {capital} to build and {energy} for energy.").format(
        total=fixed(best.total_cost, 0),
        capital=fixed(best.capital_cost, 0),
        energy=fixed(best.energy_cost, 0),
    )
    if all(change.is_kept for change in best.changes):
        return [tr("Keep the present sizes: none that was tried costs less."), costs]
    if not present.plan.feasible:
        return [costs, tr("With the present sizes, no schedule was found that keeps every limit.")]
    saving = present.total_cost - best.total_cost
    against = tr("That is {saving} less than the present sizes with their own best schedule.")
    if not all(change.is_kept for change in present.changes):
        against = tr("That is {saving} less than the catalogue's nearest to the present sizes.")
    lines = [costs] + [against.format(saving=fixed(saving, 0))] * (best is not present)
    if best is not present and saving < _SEARCH_NOISE * present.energy_cost:
        lines.append(tr("So small a saving may be luck in the search for a schedule."))
    return lines
