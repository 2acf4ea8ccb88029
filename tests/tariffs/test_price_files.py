"""The layouts of markets. Every file holds the same day, given in DAY."""

import random
from datetime import date, datetime, timedelta
from pathlib import Path

import pytest
from workbooks import write_workbook

from pump_planner.api import PumpPlannerError, read_hourly_prices
from pump_planner.common.table import ChoiceNeeded, parse_table
from pump_planner.tariffs.price_files.reader import read_prices, understand
from pump_planner.tariffs.price_files.series import PriceChoices

FOLDER = Path(__file__).parents[1] / "data" / "cases" / "prices"
DAY = [92.5, 85.1, 80.02, 78.4, 79.9, 88.3, 110.7, 140.2, 135.6, 90.4, 40.3, 5.1, -3.2, -10.5]
DAY += [0, 22.8, 70.6, 130.9, 210.4, 245.3, 190.1, 150.7, 120.2, 101.8]
PER_KWH = [price / 1000 for price in DAY]
ANSWERS = {
    "ccee-pld-as-downloaded": {"region": "sudeste"},
    "octopus-api-30": {"column": "inc_vat"},
    "octopus-site-30": {"column": "import"},
    **{f"omie-marginalpdbc-{n}": {"column": "Portugal"} for n in (15, 60)},
    **{f"omie-{kind}-{n}": {"column": "espanol"} for kind in ("table", "wide") for n in (15, 60)},
    "thousands-point": {"decimal_mark": "comma"},
}
MIDNIGHT = datetime(2026, 3, 10)


def read(text, **choices):
    return understand([parse_table(text)], PriceChoices(**choices))


def rows(form, step=60, days=1, start=MIDNIGHT):
    """t and e are a period's start and end, n its number in the day. Each day is 1 dearer."""
    lines = []
    for minute in range(0, 1440 * days, step):
        t, price = start + timedelta(minutes=minute), DAY[minute // 60 % 24] + minute // 1440
        e, n = t + timedelta(minutes=step), minute % 1440 // step + 1
        values = {"p": f"{price:g}", "c": f"{price:.2f}".replace(".", ","), "k": price / 1000}
        unix = int((t - datetime(1970, 1, 1)).total_seconds())
        hq = {"h": t.hour + 1, "q": t.minute // 15 + 1}
        lines.append(form.format(t=t, e=e, n=n, unix=unix, **hq, **values))
    return "\n".join(lines) + "\n"


def expected(days):
    return pytest.approx([(price + day) / 1000 for day in range(days) for price in DAY])


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.csv")), ids=lambda path: path.stem)
def test_each_file_is_read_or_asks_and_is_then_read(path):
    answers = ANSWERS.get(path.stem, {})
    if answers:
        with pytest.raises(ChoiceNeeded, match=path.name) as asked:
            read_hourly_prices(path)
        assert [asked.value.argument] == list(answers)
    right = [0.35] * 18 + [1.5] * 3 + [0.35] * 3 if "thousands" in path.stem else PER_KWH
    assert read_hourly_prices(path, **answers) == pytest.approx(right)
    series = read_prices(path, None, PriceChoices(**answers))
    assert series.step_minutes == next((n for n in (15, 30) if f"-{n}" in path.stem), 60)
    assert series.first_day in (None, date(2026, 3, 10), date(2026, 3, 1))


@pytest.mark.parametrize("days", [1, 3])
@pytest.mark.parametrize(
    ("heading", "form", "step"),
    [
        ("Data;Hora;PLD (R$/MWh)", "{t:%d/%m/%Y};{t:%H:%M};{c}", 30),
        ("Date,Hour Ending,LMP ($/MWh)", "{t:%m/%d/%Y},{n:02}:00,{p}", 60),
        ("Interval end,price_eur_mwh", "{e:%Y-%m-%d %H:%M},{p}", 15),
        ("Start date;End date;DE [€/MWh]", "{t:%b %d, %Y %I:%M %p};{e:%b %d, %Y %I:%M %p};{p}", 15),
        ("Prices in EUR/MWh\n;Hours;SYS", "{t:%d-%m-%Y};{t:%H} - {e:%H};{c}", 60),
        ("HourUTC;HourDK;Price EUR/MWh", "{e:%Y-%m-%d %H:%M};{t:%Y-%m-%d %H:%M};{c}", 60),
        ("time,value,unit", "{t:%Y-%m-%dT%H:%M}-03:00,{p},BRL/MWh", 60),
        ("timestamp,price", "{unix}000,{p} EUR/MWh", 30),
        ("Data;Ora;Prezzo €/MWh", "{t:%Y%m%d};{n};{c}", 60),
        ("Ano;Mês;Dia;Período;R$/MWh", "{t.year};{t.month};{t.day};{n};{c}", 30),
        ("Fecha;Periodo;Precio (EUR/MWh)", "{t:%d/%m/%y};H{h}Q{q};{c}", 15),
        ("REGION,SETTLEMENTDATE,TOTALDEMAND,RRP", "SA1,{e:%Y/%m/%d %H:%M:%S},1500,{p}", 5),
        (
            "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointPrice",
            "{t:%x},{h},{q},{p}",
            15,
        ),
        ("dia;hora;preço", "{t.day};{t.hour};{k:.5f}", 60),
        ("MTU,EUR/MWh", "{t:%Y-%m-%dT%H:%M}+01:00 - {e:%Y-%m-%dT%H:%M}+01:00,{p}", 15),
    ],
)
def test_kindred_layouts_in_any_order(heading, form, step, days):
    lines = rows(form, step, days).splitlines()
    for _ in range(2):
        series = read("\n".join([heading, *lines, "Source: invented"]))
        assert series.hourly_prices_per_kwh == expected(days)
        assert series.step_minutes == max(step, 15)
        random.Random(1).shuffle(lines)


def test_days_in_rows_and_days_in_columns():
    across = "Data;" + ";".join(f"{hour}h" for hour in range(24)) + ";Média"
    for day in (1, 0):
        across += f"\n1{day}/03/2026;" + ";".join(str(price + day) for price in DAY) + ";99"
    down = "Hora;Submercado;10/03/2026;11/03/2026\n"
    down += "".join(f"{h};SUL;{p};{p + 1}\n{h};NORTE;1;2\n" for h, p in enumerate(DAY))
    assert read("R$/MWh\n" + across).prices_per_kwh == expected(2)
    assert read("R$/MWh\n" + down, region="sul").prices_per_kwh == expected(2)


def test_quarters_are_kept_and_hours_are_their_mean():
    text = "".join(f"{n // 4}:{n % 4 * 15:02};0,{n % 4 + 1}\n" for n in range(96))
    assert read(text).prices_per_kwh[:5] == (0.1, 0.2, 0.3, 0.4, 0.1)
    assert read(text).hourly_prices_per_kwh == (0.25,) * 24


def test_spans_of_hours():
    series = read("de;até;R$/kWh\n21:00;17:30;0,4\n17:30;21:00;2,1")
    assert series.prices_per_kwh == (0.4,) * 35 + (2.1,) * 7 + (0.4,) * 6


@pytest.mark.parametrize(
    ("text", "argument", "answer"),
    [
        (rows("{t.hour};{p}"), "unit", "MWh"),
        ("Price (EUR)\n" + rows("{p}"), "unit", "per MWh"),
        ("Use: 500 MWh\nhour;price\n" + rows("{t.hour};{k:.5f}"), "unit", "kWh"),
        ("EUR/MWh\n" + rows("{p}", 15), "step_minutes", 15),
        ("Hora;EUR/MWh\n" + rows("{n};{p}", 15), "step_minutes", 15),
        ("period;EUR/MWh\n" + rows("{n};{p}", 30), "step_minutes", 30),
        ("time;EUR/MWh\n" + rows("{e};{p}"), "stamps", "ending"),
        ("time;EUR/MWh\n" + rows("{e:%H:%M};{p}", 15), "stamps", "ending"),
        ("hour;Consumption (kWh)\n" + rows("{n};{k:.5f}"), "column", "consumption"),
        ("time;EUR/MWh\n" + rows("{t}Z;{p}", start=datetime(2026, 3, 9, 23)), "time_zone", "+1"),
        ("time;EUR/MWh\n" + rows("{t};{p}") + "2026-03-11 00:00;1", "first_day", "2026-03-10"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_doubt_is_a_question(text, argument, answer):
    with pytest.raises(ChoiceNeeded, match=argument):
        read(text)
    assert read(text, **{argument: answer}).hourly_prices_per_kwh == expected(1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (rows("{t};{k}").replace("05:00", "06:00"), "2026-03-10, 05:00: the price is missing"),
        (rows("{t};{k}").replace("02:00", "01:00"), "lines 2 and 3 both"),
        (rows("{t};{k}").replace("0.0925", ""), "Line 1"),
        (rows("{t};{k}").replace("05:00:00", "five"), "Line 6"),
        (rows("{t};{k}").replace("03-10", "02-30"), "no such date"),
        (rows("T{t:%H%M}x;{k}"), "cannot be read as a date or a time"),
        (rows("{t};{k}", 120), "01:00: the price is missing"),
        (rows("{t:%F};{n};{k}") + "2026-03-10;25;0.1", "25 prices"),
        (rows("{t:%F};{n};{k}").replace("2026-03-10;24;0.1018", ""), "23:00: the price is missing"),
    ],
    ids=lambda value: value[-12:],
)
def test_gaps_and_repeats_are_named(text, words):
    with pytest.raises(PumpPlannerError, match=words):
        read(text)


@pytest.mark.parametrize("form", ["{t}+0{z}:00;{k}", "{t:%d.%m.%Y %H:%M};{k}", "{t:%F};{n};{k}"])
def test_days_of_23_and_25_hours(form):
    def day(month, number, hours):
        lines = [
            form.format(t=datetime(2026, month, number, hour), z=zone, n=n, k=price)
            for n, (hour, zone, price) in enumerate(hours, 1)
        ]
        return read("\n".join(lines))

    spring = day(3, 29, [(h, 1 + (h > 2), p) for h, p in enumerate(PER_KWH) if h != 2])
    assert spring.prices_per_kwh == (*PER_KWH[:2], PER_KWH[1], *PER_KWH[3:])
    hours = [(h, 1 + (h <= 2), p) for h, p in enumerate(PER_KWH)]
    autumn = day(10, 25, [*hours[:3], (2, 1, 0.1), *hours[3:]])
    assert autumn.prices_per_kwh == pytest.approx([*PER_KWH[:2], 0.09001, *PER_KWH[3:]])
    assert "23 hours" in spring.assumptions[-1] and "25 hours" in autumn.assumptions[-1]


def test_central_european_prices_on_a_portuguese_clock():
    path = FOLDER / "entsoe-old-60.csv"
    prices = read_hourly_prices(path, time_zone="UTC", date_order="day-month")
    assert prices == pytest.approx(PER_KWH[1:] + PER_KWH[:1])


def test_some_days_of_many():
    series = read("t;€/MWh\n" + rows("{t};{p}", days=4), first_day=date(2026, 3, 11), days=2)
    assert series.dates == [date(2026, 3, 11), date(2026, 3, 12)]
    assert series.prices_per_kwh[::24] == (0.0935, 0.0945)


def test_a_workbook(tmp_path):
    cells = [[MIDNIGHT, timedelta(hours=hour), price] for hour, price in enumerate(DAY)]
    sheets = {"PLD": [["Em R$/MWh"], ["Data", "Hora", "Preço"], *cells], "Outra": [[1], [2]]}
    path = write_workbook(tmp_path / "preços.xlsx", sheets)
    assert read_hourly_prices(path, sheet="PLD") == expected(1)


@pytest.mark.parametrize(
    ("heading", "divisor"),
    [
        ("GR Price (EUR/MWh)", 1000),
        ("Tarifa C (R$/kWh)", 1),
        ("c€/kWh", 100),
        ("pris öre/kWh", 100),
        ("Centavos de R$ por kWh", 100),
        ("price_ct_kwh", 100),
        ("GBP/kWh", 1),
        ("EUR per megawatt hour", 1000),
    ],
)
def test_units_in_a_heading(heading, divisor):
    series = read(f"hour;{heading}\n" + rows("{n};{p}"))
    assert series.prices_per_kwh[0] == pytest.approx(92.5 / divisor)
