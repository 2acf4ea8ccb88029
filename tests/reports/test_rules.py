"""Rules that are written by hand, so that every kind of row is met whatever a search finds."""

import csv
import io
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from operation.tiny import LIFT, changed, stock
from reports.test_report import Page

from pump_planner.api import Decision, Limits, Plan, Stress, Study, read_plan, stress_test
from pump_planner.common.tabular import csv_bytes
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp
from pump_planner.operation.long_run.assessment import Effort, assess
from pump_planner.operation.long_run.repeated import with_following_days
from pump_planner.operation.plan import SearchRecord
from pump_planner.operation.problem import Problem
from pump_planner.operation.rules.set_points import LinkRule, Override, Period
from pump_planner.operation.rules.setup import exported, problem_for_rules
from pump_planner.operation.rules.shown_day import shown
from pump_planner.operation.schedule import Schedule
from pump_planner.reports.alarms import alarms
from pump_planner.reports.operator_sheet import operator_html
from pump_planner.reports.report import report_html
from pump_planner.reports.scada import scada_rows
from pump_planner.reports.subject import Subject
from pump_planner.reports.summary import plan_summary
from pump_planner.reports.verdict import Finding, finding_of, verdict

H = 3600
RECORD = SearchRecord("rules", 0, 100, 1.0, "EPANET")
# Energy costs 1 until 08:00 and 5 after it.
TOWN = changed(
    LIFT,
    ("price 1 5 2 6 3 4", "price" + " 1" * 8 + " 5" * 16),
    ("Duration 6:00", "Duration 192:00"),
) + (
    "[TITLE]\nSanta Rita\n[CONTROLS]\nLINK P OPEN IF NODE T BELOW 2\n"
    "LINK P CLOSED IF NODE T ABOVE 2.3\n"
)
BY_NIGHT = (LinkRule("P", "T", (Period(0, 3.0, 3.5), Period(8 * H, 1.0, 1.3))),)
BY_DAY = (LinkRule("P", "T", (Period(0, 1.0, 1.3), Period(8 * H, 3.0, 3.5))),)

# Feeder F and pump P in series fill T, with an interlocked valve. B lifts from T into U, with the
# help of C in series after it.
STATION = changed(TOWN, (" P R J HEAD h", " F R A HEAD low\n P A J HEAD low")) + (
    "[JUNCTIONS]\n A 0 0\n K 20 0\n L 20 0\n M 20 0\n E 30 3\n N 0 0\n[TANKS]\n U 55 1 0 3 8\n"
    "[PIPES]\n up M U 50 200 130\n hill U E 50 200 130\n out T K 10 200 130\n"
    " spur J N 10 100 130\n[PUMPS]\n B K L HEAD low\n C L M HEAD low\n[CURVES]\n low 20 16\n"
    "[JUNCTIONS]\n O 0 0\n[VALVES]\n V N O 100 TCV 1\n[PIPES]\n back O T 10 100 130\n"
    "[CONTROLS]\nLINK V OPEN IF NODE T BELOW 2\nLINK V CLOSED IF NODE T ABOVE 2.3\n"
    "LINK F OPEN AT TIME 1\n[RULES]\nRULE hill\n"
    "IF TANK U LEVEL BELOW 1\nTHEN PUMP B STATUS IS OPEN\n"
)
STATION_RULES = (
    LinkRule("F", "", (Period(0),), runs_with=("P",)),
    LinkRule(
        "P",
        "T",
        (Period(6 * H, 0.8, 1.6, 0.95), Period(22 * H, 2.5, 3.2)),
        weekend=(Period(2 * H), Period(5 * H, value=0)),
        overrides=(Override("T", True, 0.6, 1.1),),
        unavailable=("23:30-00:30",),
    ),
    LinkRule("B", "U", (Period(0, 1.0, 2.5),), overrides=(Override("T", False, 0.9, 1.05),)),
    LinkRule("C", "U", (Period(0, 1.1, 2.6),), needs_one_of=("B",)),
)


def plan_with(rules, text=TOWN, days=14, **study):
    problem = problem_for_rules(parse_inp(text), Study(check_step_s=0, **study))
    long_run = assess(problem, exported(problem, rules), Effort(1, days))
    day = shown(problem, rules, long_run)
    return Plan(problem, *day, RECORD, kind="rules", rules=rules, long_run=long_run)


def banner(plan):
    return verdict(Subject(plan.problem, plan))


@pytest.fixture(scope="module")
def plan():
    return plan_with(BY_NIGHT, currency="R$", limits=Limits(reserve_pct=10))


@pytest.fixture(scope="module")
def station():
    pumps = [Decision("speed", "P") if name == "P" else Decision("pump", name) for name in "FPBC"]
    return plan_with(STATION_RULES, STATION, days=1, decisions=tuple(pumps))


def programmed(rows):
    """EPANET rules from the table alone, as docs/reports.md explains it, from a Monday on."""

    def act(link, setting):
        return f"LINK {link} {'STATUS' if setting.isalpha() else 'SETTING'} IS {setting}"

    def test(row, end):
        return f"NODE {row['sensor']} {row['measure']} {row[end + '_when']} {row[end + '_at']}"

    def pumps(row, status):
        return [f"LINK {pump} STATUS IS {status}" for pump in row["pumps"].split(";")]

    def during(row):
        hours = [
            f"SYSTEM CLOCKTIME >= {row['from_clock']}",
            f"SYSTEM CLOCKTIME < {row['to_clock']}",
        ]
        days = {
            "working": ["SYSTEM TIME < 120\nOR SYSTEM TIME >= 168"],
            "weekend": ["SYSTEM TIME >= 120", "SYSTEM TIME < 168"],
        }.get(row["days"], [])
        return days + (["\nOR ".join(hours)] if row["to_clock"] < row["from_clock"] else hours)

    rules = []
    for row in rows:
        own = [other for other in rows if other["id"] == row["id"]]
        may_start = [test(o, "start") for o in own if o["type"] == "force_stop"]
        may_start += ["\nOR ".join(pumps(o, "OPEN")) for o in own if o["type"] == "needs_one_of"]
        may_stop = [test(o, "stop") for o in own if o["type"] == "force_start"]
        # Interlocks act in the same instant as their pump.
        tied = [other for other in rows if other["pumps"] == row["id"]]
        start = [act(row["id"], row["setting"])]
        start += [act(o["id"], o["setting"]) for o in tied if o["type"] == "while_any_runs"]
        stop = [act(row["id"], "CLOSED")]
        stop += [act(o["id"], o["setting"] or "CLOSED") for o in tied if "any" not in o["type"]]
        when, running = during(row), f"LINK {row['id']} STATUS NOT CLOSED"
        rules += {
            "set_points": [
                ([running, *when], start[:1], 0),
                ([test(row, "start"), *when, *may_start], start, 1),
                ([test(row, "stop"), *when, *may_stop], stop, 2),
            ],
            "on": [([*when, *may_start], start, 1)],
            "off": [([*when, *may_stop], stop, 2)],
            "force_start": [([test(row, "start"), *may_start], start, 3)],
            "force_stop": [([test(row, "stop")], stop, 4)],
            "unavailable": [(when, stop, 5)],
            "needs_one_of": [(pumps(row, "CLOSED"), stop, 0)],
            "while_none_runs": [(pumps(row, "CLOSED"), start[:1], 0)],
        }.get(row["type"], [])
    joined = "\nAND ".join
    return [
        f"RULE r{number}\nIF {joined(premises)}\nTHEN {joined(actions)}\nPRIORITY {priority}"
        for number, (premises, actions, priority) in enumerate(rules)
    ]


def test_the_scada_table_alone_gives_the_levels_of_the_export(station):
    rows = list(csv.DictReader(io.StringIO(csv_bytes(scada_rows(station)).decode())))
    network = station.outcome.network
    wanted = stock(format_inp(network))

    def gap(rows):
        sections = {**network.sections, "RULES": programmed(rows)}
        found = stock(format_inp(replace(network, sections=sections)))
        return max(
            np.abs(np.interp(wanted.times, found.times, found.head[t]) - wanted.head[t]).max()
            for t in "TU"
        )

    assert gap(rows) < 0.001
    for kind in ("set_points", "on", "off", "force_start", "force_stop", "unavailable"):
        assert gap([row for row in rows if row["type"] != kind]) > 0.01, kind


def test_the_sheet_has_every_condition_in_words(station):
    page = Page(operator_html(Subject(station.problem, station)))
    for row in (
        [
            "P",
            "Monday to Friday",
            "22:00",
            "06:00",
            "level of tank T",
            "below 2.5 m",
            "above 3.2 m",
            "1",
        ],
        ["P", "Saturday and Sunday", "05:00", "02:00", "the clock", "", "the whole period", ""],
        ["P", "keep it off from 23:30 to 00:30, whatever the levels"],
        ["B", "stop when T falls to 0.9 m; never start or open it while T is below 1.05 m"],
        ["C", "in series: run it only while one of these runs, and stop it with them: B"],
        ["F", "start while any of these runs: P"],
        ["V", "shut while none of these runs: P"],
    ):
        assert row in page.rows
    assert "P: start when T falls to 2 m; stop when T rises to 2.3 m" in page.text
    assert "F: switching at fixed times" in page.text and 'B: the rule "hill"' in page.text
    assert "LINK" not in page.text and "STATUS" not in page.text
    assert any("first 5 weeks" in notice for notice in station.notices)


def test_a_plan_of_format_2_opens_with_its_rules_and_its_long_run(station):
    plan = read_plan(Path(__file__).parents[1] / "data" / "plan-format-2.json")
    assert (plan.kind, plan.rules, plan.long_run.days) == ("rules", STATION_RULES, 7)
    assert (plan.cost, plan.baseline.cost) == pytest.approx((430.9788, 501.4807))
    assert plan.outcome.network.sections["RULES"] == station.outcome.network.sections["RULES"]


def test_alarms_lie_between_the_limits_and_what_stock_epanet_reaches(plan):
    (alarm,) = alarms(plan)
    levels = stock(format_inp(plan.outcome.network)).head["T"] - 28
    assert 0.4 < alarm.low < levels.min() and levels.max() < alarm.high < 4
    assert alarm.feeds == ("P",)


def test_the_headline_is_the_saving_that_stock_epanet_gives(plan):
    def cost(text):  # of the days after the first two, with the water gained at its mean cost
        trace = stock(text)
        late = trace.times >= 48 * H
        prices = np.where(trace.times % (24 * H) < 8 * H, 1, 5)
        gained_m3 = np.diff(trace.head["T"][late][[0, -1]])[0] * np.pi * 100
        used_m3 = 6 * 9 * 86.4
        return (trace.kw["P"] * trace.hours * prices)[late].sum() * used_m3 / (used_m3 + gained_m3)

    today, planned = cost(TOWN), cost(format_inp(plan.outcome.network))
    text, tone = banner(plan)
    share, day, year = (float(text.split()[place].replace(",", "")) for place in (1, 6, 10))
    assert tone == "good" and text.startswith("Saves") and "R$" in text and "14 simulated" in text
    assert share == pytest.approx(100 * (1 - planned / today), abs=3)
    assert year == pytest.approx(365 * day, abs=2)
    assert plan_summary(plan)[0] == text.splitlines()[0]


def test_the_first_page_names_the_system_the_saving_and_the_risk(plan):
    html = report_html(Subject(plan.problem, plan))
    first = Page(html.split("page-break-before")[0]).text
    for words in ("Santa Rita", "Money is in R$", "a year", "week to week", "power fails"):
        assert words in first
    for words in ("cost less than", "End level", "emptier", "only 24 h"):
        assert words not in Page(html).text


@pytest.mark.parametrize(
    ("fact", "words"), [("was_short", "too short"), ("cancelled", "cancelled")]
)
def test_a_search_that_was_cut_is_no_plain_success(plan, fact, words):
    cut = replace(plan, search=replace(RECORD, **{fact: True}))
    text, tone = banner(cut)
    assert tone == "warning" and words in text and words in " ".join(plan_summary(cut))


def test_dearer_rules_and_unchecked_ones_are_no_success(plan):
    text, tone = banner(plan_with(BY_DAY))
    assert tone == "warning" and text.startswith("Costs") and "Saves" not in text
    text, tone = banner(replace(plan, rules=(), schedule=None, long_run=None))
    assert tone == "warning" and "no time to check" in text


def test_rules_that_break_only_what_today_breaks_give_their_saving():
    rules = (LinkRule("P", "T", (Period(0, 3.0, 3.5), Period(8 * H, 2.1, 2.4))),)
    plan = plan_with(rules, limits=Limits(min_pressure=30))  # more than a full tank gives
    assert finding_of(plan.outcome, plan) is Finding.RULES_NO_WORSE_THAN_TODAY
    text, tone = banner(plan)
    assert tone == "warning" and "Saves" in text and '"no worse than today"' in text
    assert not plan.feasible and "Do not operate" not in operator_html(Subject(plan.problem, plan))


def test_a_timetable_that_overfills_on_later_days_says_so():
    problem = Problem(parse_inp(TOWN), Study(limits=Limits(may_fill=False), check_step_s=0))
    schedule = Schedule({"P": ((0, 1.0), (14 * H, 0.0))})  # 11 h a day are enough
    once = Plan(problem, schedule, problem.replay(schedule), RECORD)
    plan = with_following_days(once, Effort(1))
    text, tone = banner(plan)
    assert plan.feasible and tone == "warning"
    for words in ("cannot be repeated", "Tank T fills", "If it is repeated", "operating rules"):
        assert words in text
    assert "once only" in operator_html(Subject(problem, plan))


def test_a_stress_test_of_rules_ignores_the_level_at_which_the_day_ends(plan):
    result = stress_test(plan, Stress(6))
    assert result.held == 6 and not result.breaches


def test_an_accepted_shortfall_is_named_in_the_headline_and_not_offered_again():
    rules = (LinkRule("P", "T", (Period(0, 3.0, 3.5), Period(8 * H, 2.1, 2.4))),)
    accepted = Limits(min_pressure=30, no_worse_than_today=True)
    plan = plan_with(rules, days=3, limits=accepted)
    text = banner(plan)[0]
    assert plan.feasible and "accepted shortfall at D" in text and "every limit" not in text
    plan = plan_with(rules, days=3, limits=replace(accepted, max_starts=1))
    assert finding_of(plan.outcome, plan) is Finding.RULES_NO_WORSE_THAN_TODAY
    assert "To accept that" not in banner(plan)[0]


def test_over_days_a_junction_is_cut_off_from_the_first_time_and_no_level_is_minus_zero():
    never = (LinkRule("P", "T", (Period(0, value=0), Period(H), Period(2 * H, value=0))),)
    plan = plan_with(never, days=7, limits=Limits(reserve_pct=10))
    told = {v.limit: v for v in plan.outcome.violations}
    assert 48 * H <= told["cut_off"].time_s < 72 * H  # the first day that counts
    assert not any("-0.000" in v.message for v in told.values())
