import pytest

from pump_planner.common.numbers import UnclearMark, decimal_mark_of, to_number


@pytest.mark.parametrize("mark", ["", ".", ","])
@pytest.mark.parametrize(
    ("word", "value"),
    [("0,500", 0.5), ("-1.25", -1.25), ("1.234,5", 1234.5), ("1,234.500", 1234.5), ("2e3", 2000)],
)
def test_a_number_that_shows_its_mark_needs_no_context(word, value, mark):
    assert to_number(word, mark) == value


@pytest.mark.parametrize(("word", "own", "other"), [("1.500", ".", ","), ("1,500", ",", ".")])
def test_the_context_decides_an_unclear_number_or_it_is_refused(word, own, other):
    assert to_number(word, own) == to_number(word, own, whole_thousands=True) == 1.5
    assert to_number(word, other, whole_thousands=True) == 1500
    for mark, whole_thousands in ((other, False), ("", False), ("", True)):
        with pytest.raises(UnclearMark):
            to_number(word, mark, whole_thousands=whole_thousands)


@pytest.mark.parametrize("word", ["", ".", "nan", "1e999", "1_000", "1.2.3", "1,23.4", "1.234.567"])
def test_what_is_no_number_is_refused(word):
    with pytest.raises(ValueError, match=word or None):
        to_number(word, ".")


@pytest.mark.parametrize(
    ("cells", "mark"),
    [("1.500 0,5", ","), ("1,500 1,234.5", "."), ("1.500 950", ""), ("0.5 0,5", "")],
)
def test_a_tables_other_cells_give_the_context(cells, mark):
    assert decimal_mark_of(cells.split()) == mark
