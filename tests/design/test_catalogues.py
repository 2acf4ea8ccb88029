"""Catalogues as suppliers and utilities write them."""

import pytest

from pump_planner.api import PumpPlannerError, read_pipe_catalogue, read_pump_catalogue


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8"):
        (tmp_path / "list.csv").write_text(text, encoding=encoding)
        return tmp_path / "list.csv"

    return save


def test_a_brazilian_list_is_read_by_its_headings(saved):
    text = (
        "Preço (R$/m);Material;DN;Diâmetro externo (mm);Diâmetro interno (mm);Classe (MPa);C\n"
        "1.085,50;PVC DEFoFo;300;326;299,8;1,0;140\n"
        "85,20;PVC PBA;100;110;100,0;0,6;140\n"
    )
    large, small = read_pipe_catalogue(saved(text, "cp1252"))
    assert (large.diameter_mm, large.nominal_mm, large.cost_per_m) == (299.8, 300, 1085.5)
    assert (small.material, small.hazen_williams_c) == ("PVC PBA", 140)
    assert small.pressure_class_m == pytest.approx(61.18, abs=0.01)


def test_us_units_are_converted(saved):
    text = "Inside diameter (in),Cost ($/ft),Pressure class (psi),Roughness (millifeet)\n"
    text += "8,30.48,150,0.5\n"
    (pipe,) = read_pipe_catalogue(saved(text))
    found = (pipe.diameter_mm, pipe.cost_per_m, pipe.pressure_class_m, pipe.roughness_mm)
    assert found == pytest.approx((203.2, 100, 105.46, 0.1524), rel=1e-4)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("100,20\n150,30\n", "needs headings"),
        ("diameter (in),price\n4,20\n", 'unit of "price"'),
        ("diameter,price\n4,20\n6,30\n", "Line 2: .* Check the units"),
        ("diameter (mm),price\n100,20\n150,\n", "Line 3 has nothing"),
        ("diameter (mm),price\n100,20\n150,ask\n", '"ask" is not a number'),
        ("material,diameter (mm),price\nPVC,100,20\nTotal,100,20\n", "Line 3 is a total"),
        ("diameter (mm),price,cost\n100,20,30\n", "say the same"),
        ("diameter (mm),price,class\n100,20,15\n", 'unit of "class"'),
        ("diameter (mm),per metre\n100,20\n", 'The column "per metre"'),
    ],
)
def test_an_unclear_list_is_refused(saved, text, words):
    with pytest.raises(PumpPlannerError, match=words):
        read_pipe_catalogue(saved(text))


def test_pump_curves_have_a_row_for_each_point(saved):
    text = (
        "Model,Flow (gpm),Head (ft),Efficiency (%),NPSHr (ft),Price\n"
        "A,0,200,,,9000\n,500,150,75,10,\n,800,90,60,20,\nB,300,100,70,,5000\n"
    )
    first, second = read_pump_catalogue(saved(text))
    assert first.head_m[1] == pytest.approx((31.545, 45.72), rel=1e-4)
    assert (len(first.npsh_m), first.cost, second.cost, second.npsh_m) == (2, 9000, 5000, ())
    with pytest.raises(PumpPlannerError, match="head falls"):
        read_pump_catalogue(saved(text.replace("800,90", "800,190")))
