"""What `auto` finds on the public cases, by the referee, beside pymoo's GA with WNTR.

    python benchmarks/auto_quality.py [own-step] [check-step] [epanet-2.2] [peer] [studies]

Without arguments it runs every part, which takes about 45 minutes on two cores.
"""

from __future__ import annotations

import statistics
import sys
from dataclasses import replace

from cases import CASES, require_reference
from pymoo_wntr import pymoo_with_wntr

from pump_planner.api import SearchOptions, Study, example_network_path, load_network, optimize
from pump_planner.example import example_studies
from pump_planner.hydraulics.engine import load_engine
from pump_planner.lower_bound.bound import cost_lower_bound
from pump_planner.operation.problem import Problem

SECONDS, SEEDS = 30, range(5)
STUDY_SECONDS, RIVALS = 6, ("dds", "de", "ga", "pso-refined")


def heading(*columns: str) -> None:
    print()
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: object) -> None:
    print("| " + " | ".join(f"{c:,.1f}" if isinstance(c, float) else str(c) for c in cells) + " |")
    sys.stdout.flush()


def own_step() -> None:
    heading("case", "reference", "median", "worst", "feasible", "longest, s", "lower bound")
    for name, case in CASES.items():
        studies = (case.study(seed=seed, time_limit_s=SECONDS) for seed in SEEDS)
        plans = [optimize(case.network(), study) for study in studies]
        verdicts = [case.verdict(plan) for plan in plans]
        costs = [verdict["cost"] for verdict in verdicts]
        feasible = f"{sum(verdict['feasible'] for verdict in verdicts)} of {len(plans)}"
        longest_s = max(plan.search.seconds for plan in plans)
        figures = float(case.reference_cost), statistics.median(costs), max(costs)
        row(name, *figures, feasible, longest_s, cost_lower_bound(plans[0].problem))


def check_step() -> None:
    heading("case", "cost", "above reference, %", "feasible at both steps")
    for name, case in CASES.items():
        plan = optimize(case.network(), case.study(300, time_limit_s=SECONDS))
        own, finer = case.verdict(plan), case.verdict(plan, "--step=300")
        above_pct = 100 * (own["cost"] / case.reference_cost - 1)
        row(name, own["cost"], above_pct, own["feasible"] and finer["feasible"])


def old_engine() -> None:
    heading("case", "cost in 2.2", "feasible in 2.2", "cost in 2.3", "feasible in 2.3")
    for name, case in CASES.items():
        study = case.study(300, time_limit_s=SECONDS)
        plan = optimize(case.network(), study, engine=load_engine("2.2"))
        verdict = case.verdict(plan)
        row(name, plan.cost, plan.feasible, verdict["cost"], verdict["feasible"])


def peer() -> None:
    heading("case", "pymoo's GA with WNTR", "evaluations")
    for name, case in CASES.items():
        cost, evaluations = pymoo_with_wntr(case, SECONDS)
        row(name, cost or "nothing feasible", evaluations)


def studies() -> None:
    ours, theirs = f"auto, {STUDY_SECONDS} s", f"best other, {10 * STUDY_SECONDS} s"
    heading("study", f"{ours}, median", "worst", theirs, "which", "lower bound")
    network = load_network(example_network_path())
    for name in ("2-speeds", "3-triggers", "4-valves"):
        study = example_studies()[name]

        def found(method: str, seconds: float, seed: int = 0, study: Study = study) -> float:
            search = SearchOptions(method, seed, seconds)
            if method != "auto":
                search = replace(search, encoding="times", start_from_today=True)
            plan = optimize(network, replace(study, search=search))
            return plan.cost if plan.feasible else float("inf")

        costs = [found("auto", STUDY_SECONDS, seed) for seed in SEEDS]
        # A short heat picks two rivals, which then get their ten times.
        entered = RIVALS[: 3 if name == "3-triggers" else 4]
        rivals = sorted(entered, key=lambda method: found(method, STUDY_SECONDS / 2))[:2]
        best = min((found(rival, 10 * STUDY_SECONDS), rival) for rival in rivals)
        row(
            name,
            statistics.median(costs),
            max(costs),
            *best,
            cost_lower_bound(Problem(network, study)),
        )


if __name__ == "__main__":
    require_reference()
    parts = {"own-step": own_step, "check-step": check_step, "epanet-2.2": old_engine}
    parts |= {"peer": peer, "studies": studies}
    for part in sys.argv[1:] or parts:
        parts[part]()
