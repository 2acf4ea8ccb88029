"""The search, the export, schedule.csv and the operator's sheet describe one operation.

Controls are rebuilt from the rows alone, and run in stock EPANET.
"""

import csv
import re
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from operation.tiny import changed, stock
from reports.test_report import Page

from pump_planner.api import Decision, Limits, SearchOptions, Study, optimize
from pump_planner.common.tabular import csv_bytes
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp
from pump_planner.operation.by_hand import changed_by_hand
from pump_planner.operation.evaluator import Evaluator
from pump_planner.operation.problem import Problem
from pump_planner.operation.schedule import Schedule, Trigger
from pump_planner.reports.operator_sheet import operator_html
from pump_planner.reports.subject import Subject
from pump_planner.reports.tables import schedule_rows


def case(name):
    return (Path(__file__).parents[1] / "data/cases" / f"{name}.inp").read_text()


TRIGGERS, PUMP = Decision("triggers", "T"), Decision("pump", "PU")
LEVELS = (Trigger("T", "PU", "off-peak", 2.9, 4.1), Trigger("T", "PU", "peak", 1.0, 2.0))
ON_LEVELS = Schedule(triggers=LEVELS)
BY_CLOCK = Schedule({"PU": ((0, 0.0), (3600, 1.0), (30000, 0.0), (70020, 1.0))})
VALVED = case("trigger-with-interlock")
TWO_PUMPS = changed(
    VALVED,
    ("PU R J1 HEAD c1", "PU R J1 HEAD c1\nPV R J1 HEAD c1"),
    ("[CONTROLS]", "[CONTROLS]\nLINK PV OPEN IF NODE T BELOW 2.5\nLINK PV 0 IF NODE T ABOVE 5"),
)
FROM_NINE = changed(VALVED, ("[TIMES]", "[TIMES]\nStart ClockTime 9"))
SECOND = (Trigger("T", "PV", "off-peak", 3.1, 3.3), Trigger("T", "PV", "peak", 0.5, 1.5))
SHUT_WHEN_FULL = Schedule({"V": ((0, 1.0), (36000, 0.0), (57600, 1.0))})
AT_FULL_TANK = case("shut-lost-in-export")
# Each has a model, its decisions and a schedule.
PLANS = {
    "setting": (case("interlock-with-setting"), (PUMP,), BY_CLOCK),
    "setting on triggers": (case("interlock-with-setting"), (TRIGGERS,), ON_LEVELS),
    "throttle": (case("interlock-throttle"), (PUMP,), BY_CLOCK),
    "throttle on triggers": (case("interlock-throttle"), (TRIGGERS,), ON_LEVELS),
    "open or throttled": (changed(VALVED, ("V CLOSED IF", "V 900 IF")), (TRIGGERS,), ON_LEVELS),
    "speed": (case("trigger-with-speed"), (TRIGGERS,), ON_LEVELS),
    "interlock": (VALVED, (TRIGGERS,), ON_LEVELS),
    "late start": (FROM_NINE, (TRIGGERS,), ON_LEVELS),
    "shared valve": (TWO_PUMPS, (TRIGGERS,), Schedule(triggers=SECOND + LEVELS)),
    "shared with the clock": (TWO_PUMPS, (PUMP, TRIGGERS), replace(BY_CLOCK, triggers=SECOND)),
    "valve at a full tank": (AT_FULL_TANK, (Decision("open_close", "V"),), SHUT_WHEN_FULL),
}  # fmt: skip


def plan_of(name):
    text, decisions, schedule = PLANS[name]
    search = SearchOptions(max_evaluations=2, workers=1)
    study = Study(decisions=decisions, check_step_s=0, search=search)
    return changed_by_hand(optimize(parse_inp(text), study), schedule)


def told(link, word):
    return f"LINK {link} {'STATUS' if word.isalpha() else 'SETTING'} IS {word}"


def run_rebuilt(name, timed, rules):
    """The model without its controls, and with (time, link, word) and (premises, link, word)."""
    lines = [re.sub(r"(?m)^LINK .*", "", PLANS[name][0]).replace("[END]", ""), "[CONTROLS]"]
    for time_s, link, word in timed:
        # An operator's valve shuts whatever the tank does; EPANET's needs opening first.
        for each in ["OPEN"] * (word == "CLOSED" and "full tank" in name) + [word]:
            lines.append(f"LINK {link} {each} AT TIME {(time_s + 0.5) / 3600}")
    lines.append("[RULES]")
    for number, (premises, link, word) in enumerate(rules):
        lines += [f"RULE r{number}", "IF " + "\nAND ".join(premises), "THEN " + told(link, word)]
    return stock("\n".join([*lines, ""]))


def with_followers(rules, followers):
    """A shared valve opens with any pump's start, and shuts when all of them rest."""
    for link, word, pumps, while_running in followers:
        if while_running:
            rules += [(when, link, word) for when, k, w in rules if k in pumps and w != "CLOSED"]
        else:
            rules.append(([f"PUMP {pump} SETTING = 0" for pump in pumps], link, word))
    return rules


def from_csv(plan):
    timed, rules, followers = [], [], []
    for row in csv.DictReader(csv_bytes(schedule_rows(plan)).decode("utf-8-sig").splitlines()):
        word = row["setting"] or ("CLOSED" if row["action"][:3] in ("off", "shu") else "OPEN")
        if row["time_s"]:
            timed.append((int(row["time_s"]), row["id"], word))
        elif row["pumps"]:
            followers.append((row["id"], word, row["pumps"].split(";"), "any" in row["action"]))
        for span in row["band_s"].split():
            start, end = (int(s) / 3600 for s in span.split("-"))
            level = f"TANK {row['tank']} LEVEL {row['side']} {row['value']}"
            rules.append(
                ([f"SYSTEM TIME >= {start}", f"SYSTEM TIME < {end}", level], row["id"], word)
            )
    return timed, with_followers(rules, followers)


def from_sheet(plan):
    def word_of(text):
        number = re.fullmatch(r"(?:run at speed|set to) ([\d.]+).*", text)
        statuses = {"start": "OPEN", "open": "OPEN", "stop": "CLOSED", "shut": "CLOSED"}
        return number[1] if number else statuses[text]

    rows = Page(operator_html(Subject(plan.problem, plan))).rows
    hours = [row for row in rows if len(row) == 4 and ":" in row[2]]
    timed, rules, followers = [], [], []
    for when, link, text, *rest in (row for row in rows if len(row) > 2):
        if rest[-1:] == ["☐"]:
            clock_s = int(when[:2]) * 3600 + int(when[3:]) * 60
            timed.append(
                ((clock_s - plan.problem.layout.start_clock_s) % 86400, link, word_of(text))
            )
        elif said := re.fullmatch(r"(.*) when (\w+) (falls|rises) to ([\d.]+) m", text):
            level = f"TANK {said[2]} LEVEL {'BELOW' if said[3] == 'falls' else 'ABOVE'} {said[4]}"
            rules += [
                (
                    [f"SYSTEM CLOCKTIME >= {a}", f"SYSTEM CLOCKTIME < {b}", level],
                    link,
                    word_of(said[1]),
                )
                for links, band, a, b in hours
                if band == when and link in links.split(", ")
            ]
        elif said := re.fullmatch(r"(.*) while (any|none) of these runs: (.*)", text):
            followers.append((link, word_of(said[1]), said[3].split(", "), said[2] == "any"))
    return timed, with_followers(rules, followers)


def hourly_levels(times_s, levels):
    return np.interp(range(0, 86401, 3600), times_s, levels)


@pytest.mark.parametrize("name", PLANS)
def test_the_search_the_export_the_table_and_the_sheet_agree(name):
    plan = plan_of(name)
    with closing(Evaluator(plan.problem)) as evaluator:
        run = evaluator.run(plan.problem.candidate(plan.schedule))
    expected = hourly_levels(run.times_s, run.tank_level[:, 0])
    assert np.ptp(expected) > 1
    traces = [run_rebuilt(name, *read(plan)) for read in (from_csv, from_sheet)]
    for trace in [stock(format_inp(plan.outcome.network)), *traces]:
        assert hourly_levels(trace.times, trace.pressure["T"]) == pytest.approx(expected, abs=2e-3)


def exported(name):
    return stock(format_inp(plan_of(name).outcome.network))


@pytest.mark.parametrize("name", ["setting", "setting on triggers"])
def test_an_interlocked_valve_keeps_its_setting(name):
    assert exported(name).flow["V"].max() == pytest.approx(30, abs=0.01)


@pytest.mark.parametrize("name", ["throttle", "throttle on triggers", "open or throttled"])
def test_a_throttle_is_fully_open_while_its_pump_runs(name):
    trace = exported(name)
    running = trace.flow["PU"] > 0
    assert running.any()
    assert (trace.head["J1"] - trace.head["J3"])[running].max() < 0.01


def test_a_pump_on_triggers_keeps_its_speed():
    trace = exported("speed")
    running = trace.flow["PU"] > 0
    flow, head = trace.flow["PU"][running], trace.head["J1"][running]
    assert len(flow) and head == pytest.approx(70 / 3 * (4 * 0.85**2 - (flow / 50) ** 2), rel=1e-3)


@pytest.mark.parametrize("name", ["shared valve", "shared with the clock"])
def test_a_shared_valve_is_open_until_its_last_pump_stops(name):
    trace = exported(name)
    first, second = (trace.head["J1"] > 1) & (trace.kw["PU"] > 1), trace.kw["PV"] > 1
    assert (first & ~second).any() and (first & second).any()
    assert trace.head["J1"][first | second].max() < 70  # a shut valve would give 73 m


@pytest.mark.parametrize(("link", "kind"), [("[VALVES]", "300 TCV 1"), ("[PIPES]", "1 300 120")])
def test_a_link_that_a_full_tank_holds_shut_is_still_shut_by_the_export(link, kind):
    text = changed(AT_FULL_TANK, ("[VALVES]\nV J1 T 300 TCV 1", f"{link}\nV J1 T {kind}"))
    problem = Problem(parse_inp(text), Study(decisions=(Decision("open_close", "V"),)))
    full_s = int(problem.baseline.run.times_s[problem.baseline.run.tank_level.argmax()])
    schedule = Schedule({"V": ((0, 1.0), (full_s // 60 * 60 + 120, 0.0))})
    trace = stock(format_inp(problem.replay(schedule).network))
    with closing(Evaluator(problem)) as evaluator:
        run = evaluator.run(problem.candidate(schedule))
    assert run.fault is None
    assert hourly_levels(run.times_s, run.tank_level[:, 0]) == pytest.approx(
        hourly_levels(trace.times, trace.pressure["T"]), abs=2e-3
    )
    assert not trace.flow["V"][trace.times > full_s].any()


@pytest.mark.parametrize("name", ["interlock", "late start"])
def test_exported_triggers_go_on_working_after_the_horizon(name):
    text = format_inp(plan_of(name).outcome.network)
    trace = stock(changed(text, ("Duration 24:00:00", "Duration 240")))
    later = trace.pressure["T"][trace.times > 86400]
    assert 0.9 < later.min() < 2.9 and 4 < later.max() < 4.2


@pytest.mark.parametrize(
    "decision", [Decision("pump", "Bomba 1"), replace(TRIGGERS, links=("Bomba 1",))]
)
def test_an_id_with_a_space_gets_a_plan_that_stock_epanet_repeats(decision):
    study = Study(decisions=(decision,), search=SearchOptions(max_evaluations=60, workers=1))
    plan = optimize(parse_inp(case("id-with-space")), study)
    assert plan.schedule is not None
    assert stock(format_inp(plan.outcome.network)).kwh == pytest.approx(
        plan.outcome.energy_kwh, 1e-4
    )


def test_triggers_stay_above_the_reserve():
    study = Study(decisions=(TRIGGERS,), limits=Limits(reserve_pct=40))
    lows = [variable.low for variable in Problem(parse_inp(VALVED), study).levels]
    assert lows == pytest.approx([0.4 * 6] * 4)
