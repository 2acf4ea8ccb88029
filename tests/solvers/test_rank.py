import json

import pytest

from pump_planner.cli.main import main

TABLE = "name,cost,safety\nA,10.5,1\nB,12.5,5\nC,1020.5,6\n"
BOTH = "--minimize cost --maximize safety"


@pytest.fixture
def ranked(tmp_path, capsys):
    def run(text, flags=BOTH, encoding="utf-8"):
        (tmp_path / "table.csv").write_bytes(text.encode(encoding))
        status = main(["rank", str(tmp_path / "table.csv"), *flags.split(), "--json"])
        out, error = capsys.readouterr()
        assert status == (2 if error else 0)
        return error or [(row["id"], round(row["net_flow"], 4)) for row in json.loads(out)]

    return run


def test_the_published_ranking(reference, ranked):
    text = (reference / "data" / "pareto-sousa-2014.csv").read_text()
    ranking = ranked(text, "--minimize leakage cost --maximize resilience")
    assert ranking[:2] == [("1", 0.2424), ("16", 0.2424)]
    assert ranking[2][1] < 0.2424


@pytest.mark.parametrize(
    "flags",
    [
        f"{BOTH} --weights 1 3",
        f"{BOTH} --weights safety=3",
        "--maximize safety --minimize cost --weights 75 25",
    ],
)
def test_weights(ranked, flags):
    assert ranked(TABLE, flags) == [("C", 0.5), ("B", 0), ("A", -0.5)]


def test_the_linear_criterion_by_hand(ranked):
    # Leads of 4, 5 and 1 count 3/4, 1 and nothing.
    flags = "--maximize safety --indifference 1 --preference 5"
    assert ranked(TABLE, flags) == [("C", 0.5), ("B", 0.375), ("A", -0.875)]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_a_table_saved_in_brazil(ranked, encoding):
    text = "Opções;;\r\n\r\nname; Cost ;safety\r\nA;10,5;1\r\nB;12,5;5\r\nC;R$ 1.020,50;6\r\n;;\r\n"
    flags = f"{BOTH} --preference 2000 10"
    assert ranked(text, flags, encoding) == ranked(TABLE, flags)


def test_rows_without_names_are_counted(ranked):
    assert ranked("cost\n7\n3\n", "--minimize cost") == [("2", 1), ("1", -1)]
    assert ranked("cost,kw,who\n7,1,A\n3,2,B\n", "--minimize cost") == [("B", 1), ("A", -1)]
    assert ranked("cost\n7\n", "--minimize cost") == [("1", 0)]


@pytest.mark.parametrize(
    "text, flags, message",
    [
        (TABLE, "--minimize cots", 'Did you mean "cost"'),
        (TABLE, "", "--minimize or --maximize"),
        (TABLE, "--minimize cost --maximize cost", "named twice"),
        (TABLE, f"{BOTH} --weights 1", "one number for each"),
        (TABLE, f"{BOTH} --weights 0 0", "above 0"),
        (TABLE, f"{BOTH} --weights 1 -1", "at least 0"),
        (TABLE + "D,,2\n", BOTH, 'Line 5: "" is not a number'),
        (TABLE + "D,3,5,2\n", BOTH, "Line 5 has more cells"),
        ("name;cost;safety\nA;950;1\nB;1.200;2\n", BOTH, "thousands"),
        ("name,cost,safety\n", BOTH, "no rows"),
        (TABLE + "Total,1043.5,12\n", BOTH, "Line 5 is a total"),
        ("", BOTH, "empty"),
    ],
)
def test_bad_input_is_named(ranked, text, flags, message):
    assert message in ranked(text, flags)
