import pytest

from pump_planner.api import PumpPlannerError, read_hourly_prices
from pump_planner.tariffs.hourly_prices import parse_hourly_prices

PRICES = tuple(round(0.31 + 0.01 * hour, 2) for hour in range(24))


def lines(form, hours=range(24)):
    def line(hour):
        price = PRICES[hour]
        return form.format(
            h=hour, n=hour + 1, p=price, c=str(price).replace(".", ","), m=round(price * 1000)
        )

    return "\n".join(map(line, hours))


@pytest.mark.parametrize(
    "text",
    [
        lines("{p}"),
        lines("{c}"),
        "hour,price\n" + lines("{h},{p}"),
        lines('{n},"{c}"'),
        "Tarifa branca 2026\n\nHora;Preço (R$/kWh)\n" + lines("{h:02}:00;R$ {c}") + "\n;\n",
        "date\thour\tPLD (R$/MWh)\n" + lines("01/02/2026\t{h}\t{m}"),
        "hora;consumo;preço\n" + lines("{h}h;17;{c}", [*range(7, 24), *range(7)]),
        lines("{c}").replace("\n", "\t"),
        lines("{h}").replace("\n", ";") + "\n" + lines("{c}").replace("\n", ";"),
    ],
)
def test_prices_as_people_write_them(text):
    assert parse_hourly_prices(text) == pytest.approx(PRICES)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_in_any_usual_encoding(tmp_path, encoding):
    text = "Horário;Preço\r\n" + lines("{h};{c}").replace("\n", "\r\n")
    (tmp_path / "p.csv").write_bytes(text.encode(encoding))
    assert read_hourly_prices(tmp_path / "p.csv") == PRICES


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "No prices"),
        (lines("{p}", range(23)), "There are 23"),
        (lines("{h};{c}").replace("0,35", "n/a"), 'Line 5: "n/a"'),
        (lines("{h};{c}").replace("0,35", "0.35"), 'Line 5: "0.35"'),
        (lines("{h};{c};{c}"), "which column"),
        (lines("{h}:00;{c}", [0, 2, 2, *range(3, 24)]), "01:00: the price is missing"),
    ],
)
def test_doubtful_prices_are_refused(text, words):
    with pytest.raises(PumpPlannerError, match=words):
        parse_hourly_prices(text)
