"""A network design as sentences and tables, in the model's system of units."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..common.clock import DAY_S, format_clock
from ..common.wording import listed
from ..design.breaches import breach_messages
from ..design.result import Breach, Design, Work
from ..locale.numerals import brief, fixed
from ..locale.translation import tr
from ..network.units import Units
from ..operation.rules.set_points import spans_of
from ..sizing.units import Shown
from ..solvers.ranking.promethee import Criterion, rank
from .subject import Grid

# Of a quantity, and of a size.
_UNITS = {"pipe": ("m", "mm"), "tank": ("", "m³"), "pump": ("", "")}


def shown_in(units: Units) -> Shown:
    return Shown("metric" if units.is_si else "us")


def action_names() -> dict[str, str]:
    return {
        "build": tr("Build"),
        "parallel": tr("Lay in parallel"),
        "replace": tr("Replace"),
        "renew": tr("Renew"),
        "reline": tr("Reline"),
        "omit": tr("Leave out"),
    }


def new_breaches(design: Design) -> list[Breach]:
    """Those that the model kept before the works."""
    before = set(map(_key, design.breaches_before))
    return [breach for breach in design.breaches if _key(breach) not in before]


def _key(breach: Breach) -> tuple[str, str]:
    return (breach.limit, breach.element)


def verdict(design: Design) -> tuple[list[str], str]:
    """The first sentences that the reader sees, and their tone."""
    cost = tr("The works cost {cost}.").format(cost=fixed(design.capital_cost, 0))
    if not any(work.action != "omit" for work in design.works):
        cost = tr("The design builds nothing.")
    if design.feasible:
        lines = [f"{cost} " + tr("Every limit is kept in every loading case.")]
    else:
        broken = tr("Limits broken: {count}, of which {old} were already broken before the works.")
        count = len(design.breaches)
        lines = [
            tr("This design does not keep every limit.") + f" {cost}",
            broken.format(count=count, old=count - len(new_breaches(design))),
        ]
    if design.energy_basis != "none":
        energy = tr("Energy adds {energy} over {years} years, for {total} in all.")
        if design.energy_basis == "estimate":
            energy = tr("Energy adds an estimated {energy} over {years} years, for {total} in all.")
        figures = {"energy": fixed(design.energy_cost, 0), "total": fixed(design.total_cost, 0)}
        lines.append(energy.format(years=design.study.economics.years, **figures))
    if design.cancelled:
        lines.append(tr("The search was cancelled. A full one may find a cheaper design."))
    is_unsure = design.cancelled or design.energy_basis == "estimate"
    return lines, "bad" if not design.feasible else "warning" if is_unsure else "good"


def breach_lines(breaches: Sequence[Breach], most: int) -> list[str]:
    messages = breach_messages(breaches)
    left = len(messages) - most
    return messages[:most] + [tr("and {count} more").format(count=left)] * (left > 0)


def before_and_after(design: Design, most: int) -> dict[str, list[str]]:
    """Broken limits under their headings. A heading with none is left out."""
    new, after = new_breaches(design), set(map(_key, design.breaches))
    is_new, gone = set(new), [b for b in design.breaches_before if _key(b) not in after]
    unknown = {breach for breach in gone if breach.in_operation and not design.was_run}
    parts = {
        tr("Broken with the works, and not before"): new,
        tr("Already broken before, and still broken"): [
            breach for breach in design.breaches if breach not in is_new
        ],
        tr("Already broken before, and not checked with the works"): [
            breach for breach in gone if breach in unknown
        ],
        tr("Already broken before, and mended by the works"): [
            breach for breach in gone if breach not in unknown
        ],
    }
    return {title: breach_lines(part, most) for title, part in parts.items() if part}


def governing_sentence(design: Design, units: Units) -> str:
    case = design.governing
    text = tr(
        'The governing case is "{name}". Its lowest pressure is {pressure} at {junction}, and its '
        "highest velocity is {velocity} in {pipe}."
    ).format(
        name=case.name,
        pressure=f"{fixed(case.lowest_pressure, 2)} {units.pressure}",
        junction=case.lowest_at,
        velocity=f"{fixed(case.highest_velocity, 2)} {units.length}/s",
        pipe=case.fastest_pipe,
    )
    if case.spare_pressure is None or case.spare_pressure < 0:
        return text
    spare = tr("Junction {id} is the nearest to its minimum, with {spare} to spare.")
    amount = f"{fixed(case.spare_pressure, 2)} {units.pressure}"
    return f"{text} " + spare.format(id=case.critical_junction, spare=amount)


def range_end_lines(design: Design) -> list[str]:
    sentences = {
        "largest": tr("At the largest size on offer: {ids}. A larger one might serve better."),
        "smallest": tr("At the smallest size on offer: {ids}. A smaller one might cost less."),
    }
    return [
        sentence.format(ids=listed(names))
        for end, sentence in sentences.items()
        if (names := [work.id for work in design.at_range_end if work.range_end == end])
    ]


def size_text(work: Work, size: float | None, units: Units) -> str:
    if not size:
        return ""
    if work.kind == "pump":
        return tr("{count} on duty").format(count=round(size))
    return shown_in(units).amount(size, _UNITS[work.kind][1])


def map_label(work: Work, units: Units) -> str:
    """A pipe goes by its nominal size, where the catalogue gives one."""
    if work.kind == "pump":
        return f"{work.new_size:.0f} \u00d7 {work.item}"
    nominal = re.search(r"\bDN [\d.]+", work.item) if units.is_si else None
    return nominal[0] if nominal else size_text(work, work.new_size, units)


def _quantity(kind: str, quantity: float, units: Units) -> str:
    unit = _UNITS[kind][0]
    return shown_in(units).amount(quantity, unit, 1) if unit else brief(quantity)


def works_grid(design: Design, units: Units) -> Grid:
    ends = {"": "", "smallest": tr("smallest"), "largest": tr("largest")}
    actions = action_names()
    rows = [
        (
            *(work.id, actions[work.action], work.item, ends[work.range_end]),
            *(size_text(work, size, units) for size in (work.old_size, work.new_size)),
            *(_quantity(work.kind, work.quantity, units), fixed(work.cost, 0)),
        )
        for work in design.works
    ]
    header = (tr("ID"), tr("Work"), tr("Item"), tr("End of range"), tr("Now"), tr("Proposed"))
    return Grid((*header, tr("Quantity"), tr("Cost")), rows, 4)


def bill_grid(design: Design, units: Units) -> Grid:
    rows = []
    for line in design.bill:
        unit = _UNITS[line.kind][0]
        price = line.cost / line.quantity * (shown_in(units).size(unit) if unit else 1)
        quantity = _quantity(line.kind, line.quantity, units)
        rows.append((line.item, quantity, fixed(price, 2), fixed(line.cost, 0)))
    rows += [(tr("Total"), "", "", fixed(design.capital_cost, 0))] * bool(rows)
    return Grid((tr("Item"), tr("Quantity"), tr("Unit price"), tr("Cost")), rows)


def case_grid(design: Design, units: Units) -> Grid:
    header = (
        tr("Loading case"),
        tr("Lowest pressure ({unit})").format(unit=units.pressure),
        tr("Highest pressure ({unit})").format(unit=units.pressure),
        tr("Highest velocity ({unit})").format(unit=f"{units.length}/s"),
    )
    rows = [
        (
            "★ " * (case.name == design.governing_case) + case.name,
            f"{fixed(case.lowest_pressure, 2)} ({case.lowest_at})",
            f"{fixed(case.highest_pressure, 2)} ({case.highest_at})",
            f"{fixed(case.highest_velocity, 2)} ({case.fastest_pipe})",
        )
        for case in design.cases
    ]
    return Grid(header, rows)


def tank_grid(design: Design, units: Units) -> Grid:
    shown, rows = shown_in(units), []
    for t in design.tanks:
        volumes = (t.balancing_m3, t.fire_m3, t.emergency_m3, t.needed_m3, t.volume_m3)
        rows.append((t.id, *(shown.amount(volume, "m³") for volume in volumes)))
    parts = (tr("Balancing"), tr("Fire reserve"), tr("Emergency reserve"))
    return Grid((tr("Tank"), *parts, tr("Needed"), tr("In the design")), rows)


def rule_grid(design: Design) -> Grid:
    def point(value: float | None) -> str:
        return "" if value is None else fixed(value, 2)

    rows = []
    for rule in design.rules:
        kinds = {
            tr("working days") if rule.weekend else "": rule.periods,
            tr("weekends"): rule.weekend,
        }
        for days, periods in kinds.items():
            for period, end_s in spans_of(periods) if periods else ():
                hours = f"{format_clock(period.from_s)}\u2013{format_clock(end_s % DAY_S)} {days}"
                points = (point(period.start_at), point(period.stop_at), brief(period.value))
                rows.append((rule.link, rule.governor, hours.strip(), *points))
    header = (
        tr("Element"),
        tr("Governed by"),
        tr("Hours"),
        tr("Start or open"),
        tr("Stop or shut"),
    )
    return Grid((*header, tr("Speed or setting")), rows, 3)


def ranked_front(design: Design, cost_weight: float = 0.5) -> list[tuple[int, float]]:
    """By PROMETHEE II, best first. A lead counts by its share of the front's span."""
    rows = [{"cost": point.total_cost, "resilience": point.resilience} for point in design.front]
    criteria = []
    for name, weight in (("cost", cost_weight), ("resilience", 1 - cost_weight)):
        values = [row[name] for row in rows]
        criteria.append(Criterion(name, name != "cost", weight, 0, max(values) - min(values)))
    return rank(rows, criteria)


def front_grid(design: Design, ranking: Sequence[tuple[int, float]]) -> Grid:
    rows = []
    for place, flow in ranking:
        point = design.front[place]
        number = "★ " * (flow == ranking[0][1]) + str(place + 1)
        costs = (fixed(point.capital_cost, 0), fixed(point.total_cost, 0))
        rows.append((number, *costs, fixed(point.resilience, 3), fixed(flow, 3)))
    header = (tr("Design"), tr("Works"), tr("With energy"), tr("Resilience"), tr("Net flow"))
    return Grid(header, rows)
