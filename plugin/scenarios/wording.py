"""A comparison and a stress test in words and tables, for the panel, the terminal and the page."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

from ..locale.numerals import brief, fixed
from ..locale.translation import tr
from ..reports.sizing import Table
from .comparison import Case, Comparison, Contest
from .jobs import Figures
from .margins import Margins
from .stress import StressResult

_CLOSE_SHARE = 0.01  # a gap that another seed could well turn round
_MOST_BREACHES = 8


def state_text(case: Case) -> str:
    if case.state == "feasible" and case.figures and case.figures.eased:
        return tr("Keeps eased limits")
    return {
        "waiting": tr("Not run"),
        "failed": tr("Failed"),
        "feasible": tr("Keeps the limits"),
        "infeasible": tr("Breaks limits"),
        "not_eligible": tr("Tariff not allowed"),
        "sized": tr("Sized"),
    }[case.state]


def contract_text(figures: Figures, number: Callable[[float], str] = brief) -> str:
    several = len({contract.meter for contract in figures.contracts}) > 1
    return "; ".join(
        " ".join(filter(None, (c.meter * several, c.band, number(round(c.kw, 1)), "kW")))
        for c in figures.contracts
    )


def scenario_table(comparison: Comparison) -> Table:
    """Three columns of text and then figures, without the columns that no scenario needs."""
    cases = [case for case in comparison.cases if case.job.scenario]
    first = cases[0].figures if cases else None
    cost = tr("Cost in\n{hours:g} h").format(hours=cases[0].job.study.hours if cases else 24)
    if any(case.is_of_rules for case in cases):
        cost = tr("Cost of\na mean day")

    def change(f: Figures) -> str:
        if not first or not first.cost or f is first:
            return ""
        return "+" * (f.cost > first.cost) + fixed(100 * (f.cost / first.cost - 1), 1)

    def share(count: Callable[[StressResult], int]) -> Callable[[Figures], str]:
        return lambda f: fixed(100 * count(f.stress) / f.stress.trials, 0) if f.stress else ""

    columns: dict[str, Callable[[Figures], str]] = {
        tr("Contracted\ndemand"): contract_text,
        cost: lambda f: fixed(f.cost, 2),
        tr("Against\nthe first\n(%)"): change,
        tr("Cost with\ntoday's\ncontrols"): lambda f: fixed(f.baseline_cost, 2),
        tr("Energy\n(kWh)"): lambda f: fixed(f.energy_kwh, 0),
        tr("Peak\n(kW)"): lambda f: fixed(f.peak_kw, 1),
    }
    margins = [case.figures.margins for case in cases if case.figures and case.figures.margins]
    if margins:
        title = tr("Lowest\npressure\n({pressure})").format(pressure=margins[0].pressure_unit)
        columns[title] = lambda f: _pressure_text(f.margins) if f.margins else ""
    if any(margin.tank for margin in margins):
        columns[tr("Least\nreserve\n(%)")] = lambda f: (
            fixed(f.margins.reserve_pct, 0) if f.margins and f.margins.tank else ""
        )
    scenarios = [case.job.scenario for case in cases if case.job.scenario]
    if any(s.sizes or any(change.cost for change in s.elements) for s in scenarios):
        columns[tr("Cost to\nbuild")] = lambda f: fixed(f.capital_cost, 0)
        columns[tr("Life-cycle\ncost")] = lambda f: fixed(f.life_cycle_cost, 0)
    if any(case.job.stress for case in cases):
        columns[tr("Stress:\nall limits\n(%)")] = share(lambda stress: stress.held)
        columns[tr("Stress:\nall but end\nlevels (%)")] = share(
            lambda stress: stress.held_until_end
        )
        columns[tr("Stress:\nsupply\n(%)")] = share(lambda stress: stress.supplied)
    rows = [
        [
            c.name,
            state_text(c),
            *(cell(c.figures) if c.figures else "" for cell in columns.values()),
        ]
        for c in cases
    ]
    return Table([tr("Scenario"), tr("Result"), *columns], rows)


def _pressure_text(margins: Margins) -> str:
    if margins.is_cut_off:
        return tr("cut off")
    return fixed(margins.lowest_pressure, 1) if margins.junction else ""


def _margin_lines(margins: Margins, is_of_rules: bool) -> Iterator[str]:
    if margins.junction:
        yield tr("The lowest pressure is at junction {id}.").format(id=margins.junction)
    if margins.tank:
        message = tr("The least reserve is in tank {id}: {share:.0f} % of its working volume.")
        yield message.format(id=margins.tank, share=margins.reserve_pct)
    if is_of_rules:
        yield tr("The pressure is that of a usual day, and the reserve that of all the weeks.")


def lift_table(comparison: Comparison) -> Table:
    header = [tr("Lift"), tr("Result"), tr("Main (mm)"), tr("Tank (m³)"), tr("Pump flow (m³/h)")]
    header += [tr("Pump head (m)"), tr("Life-cycle cost")]
    rows = []
    for case in comparison.cases:
        if case.job.lift:
            values = vars(case.answer.sizing).values() if case.answer.sizing else ()
            cells = [fixed(v, decimals) for v, decimals in zip(values, (0, 0, 1, 1, 0))]
            rows.append([case.name, state_text(case), *(cells or [""] * 5)])
    return Table(header, rows)


def verdicts(comparison: Comparison) -> list[str]:
    contests = [c for c in comparison.contests if any(case.figures for case in c.cases)]
    lines = [" ".join(_verdict(contest)) for contest in contests]
    fair = [c.figures.fair_evaluations for c in comparison.cases if c.figures and c.is_cut_short]
    if len(comparison.cases) > 1 and fair:
        message = tr(
            "Some searches tried fewer than {count} plans, so luck may decide this comparison. "
            "Allow more time or more evaluations."
        )
        lines.insert(0, message.format(count=max(fair)))
    billed = [case for contest in contests if contest.subject == "tariff" for case in contest.cases]
    if any(case.is_of_rules for case in billed):
        lines.append(
            tr(
                "These costs are for weeks of ordinary demand. Before changing a contract, also "
                "try the months of highest demand and the other season."
            )
        )
    elif billed:
        lines.append(
            tr(
                "These costs are for the simulated hours only. Before changing a contract, also "
                "try the day of highest demand, the other season, and a whole week."
            )
        )
    return lines


def _verdict(contest: Contest) -> Iterator[str]:
    ranking = contest.ranking
    if not ranking:
        message = tr('"{name}" and its alternatives: none has a priced plan that can be used.')
        yield message.format(name=contest.cases[0].name)
        return
    cost, best = ranking[0]
    if best.figures is None:
        raise ValueError("no figures")
    if contest.subject == "tariff":
        message = tr('Cheapest tariff and contract: "{name}", at {cost}.')
        yield message.format(name=best.name, cost=fixed(cost, 2))
        if best.figures.contracts:
            yield tr("Contract: {kw}.").format(kw=contract_text(best.figures))
    else:
        message = tr('Cheapest sizes: "{name}", at a life-cycle cost of {cost}.')
        yield message.format(name=best.name, cost=fixed(cost, 0))
        if best.job.scenario and not best.job.scenario.sizes:
            yield tr("It keeps the model's own sizes.")
    for next_cost, case in ranking[1:2]:
        gap = fixed(next_cost - cost, 2 * (contest.subject == "tariff"))
        yield tr('Next is "{name}", at {gap} more.').format(name=case.name, gap=gap)
        if next_cost - cost < _CLOSE_SHARE * abs(cost):
            yield tr("That is under 1 %, which a longer search could turn round.")
    if len(ranking) < len(contest.cases):
        message = tr("Left out, for lack of a priced plan that can be used: {count} of {total}.")
        yield message.format(count=len(contest.cases) - len(ranking), total=len(contest.cases))


def margin_lines(case: Case) -> list[str]:
    margins = case.figures and case.figures.margins
    return [" ".join(_margin_lines(margins, case.is_of_rules))] if margins else []


def remarks(case: Case) -> list[str]:
    """Why it failed, what it breaks, and what else to know."""
    if case.figures is None:
        return [case.answer.error] if case.answer.error else []
    return [*case.figures.violations, *case.figures.notices]


def stress_lines(result: StressResult) -> list[str]:
    lines = []
    for count, message in (
        (result.held, tr("Keeps every limit: {count} of {trials} trials ({low} to {high} %).")),
        (
            result.held_until_end,
            tr("Keeps all but the tanks' end levels: {count} of {trials} ({low} to {high} %)."),
        ),
        (
            result.supplied,
            tr("No tank empties and no pressure fails: {count} of {trials} ({low} to {high} %)."),
        ),
    ):
        low, high = (fixed(pct, 0) for pct in result.interval_pct(count))
        lines.append(message.format(count=count, trials=result.trials, low=low, high=high))
    low, middle, high = (fixed(cost, 2) for cost in result.cost_range)
    if any(result.cost_range):
        message = tr("Cost: typically {middle}, and from {low} to {high} in nine trials of ten.")
        lines.append(message.format(low=low, middle=middle, high=high))
    for breach in result.breaches[:_MOST_BREACHES]:
        message = tr("Broken in {count} of {trials}, at worst: {worst}")
        lines.append(
            message.format(count=breach.trials, trials=result.trials, worst=breach.worst.message)
        )
    if len(result.breaches) > _MOST_BREACHES:
        lines.append(tr("and {count} more").format(count=len(result.breaches) - _MOST_BREACHES))
    return lines
