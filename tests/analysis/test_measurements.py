import numpy as np
import pytest
from analysis.lift_model import lift
from analysis.stock_results import stock_results

from pump_planner import api


@pytest.fixture(scope="module")
def results():
    network = lift()
    network.pipes["J1"] = network.pipes.pop("P1")  # a link and a node may share an ID
    network.pipes["J1"].id = "J1"
    network.pipes["101"] = network.pipes.pop("P2")
    network.pipes["101"].id = "101"
    return api.element_results(api.simulate(network))


@pytest.fixture
def compare(results, tmp_path):
    def compared(text):
        (path := tmp_path / "measured.csv").write_text(text, encoding="utf-8")
        return api.compare_measurements(results, path)

    return compared


def test_errors_are_the_models_less_the_measured(compare):
    stock = stock_results(lift())
    at_1, at_2 = (stock["pressure"][stock["times_s"].tolist().index(t)] for t in (3600, 7200))
    level = np.interp(5400, stock["times_s"], stock["pressure"][:, 3])
    text = f"time,J2,T1\n01:00,{at_1[1] + 3},\n01:30,,{level}\n02:10,{at_2[1] - 4},\n"
    pressure, tank = compare(text).fits
    assert (pressure.quantity, tank.quantity) == ("pressure", "level")
    errors = (pressure.mean_error, pressure.mean_absolute_error, pressure.largest_error)
    assert errors == pytest.approx((0.5, 3.5, 4))
    assert pressure.rms_error == pytest.approx(12.5**0.5)
    assert tank.rms_error < 1e-6


@pytest.mark.parametrize(
    "text",
    [
        "time,101\n01:00,10.5\n02:00,11\n",
        "Estação 3\nData;Hora;Vazão 101 (m³/h)\n10/03/2025;01:00;37,8\n10/03/2025;02:00;39,6\n",
        "time_s,id,quantity,value,unit\n3600,101,flow,630,L/min\n7200,101,Flow,660,L/min\n",
        "date,101\n45726.041667,10.5\n45726.083333,11\n",
        "id,time (h),flow (L/s),pressure\n101,1,10.5,\n101,2,11,\n",
        "fecha\t101 caudal\n\t(m3/s)\n2025-03-10 01:00\t0.0105\n2025-03-11 02:00\t0.011\n",
        "Timestamp,Node ID,Value\n3/10/2025 1:00 AM,101,10.5\n3/10/2025 2:00 AM,101,11\n",
    ],
)
def test_the_layouts_that_people_have(compare, text):
    (fit,) = compare(text).fits
    assert (fit.element, fit.quantity, fit.times_s.tolist()) == ("101", "flow", [3600, 7200])
    assert fit.measured == pytest.approx([10.5, 11])


def test_what_is_left_out_or_assumed_is_told(compare):
    found = compare(
        "time,j1 (psi),101,J77\n2025-03-10 01:00,60,-10,1\n2025-03-11 01:00,NaN,-1.500,1\n"
    )
    assert found.fits[0].measured == pytest.approx(np.array([42.2]), abs=0.01)
    told = " ".join(found.notices)
    for words in ("J77", "Empty cells", "as if those hours repeated", "other way", "decimal mark"):
        assert words in told


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "row of headings"),
        ("time,J9\n01:00,3\n", "no measurement of this model.*J9"),
        ("time,J1\n01:00,3\n", "both a node and a link"),
        ("time,J2 level\n01:00,3\n", "does not suit"),
        ("time,J2 (atm)\n01:00,3\n", 'unit "atm"'),
        ("time,J2\n01:00,3\nsoon,4\n", 'Line 3: "soon" is not a time'),
        ("time,J2\n1,3\n2,4\n", "not a time"),
        ("time,J2\n01:00,3\n02:00,low\n", 'Line 3: "low"'),
        ("time,J2\n01:00,3,5\n02:00,4,5\n", "more cells"),
        ("date,J2\n2025-03-10,3\n2025-03-11,4\n", "no times of day"),
        ("time,J2\n2025-02-30 01:00,3\n", "no days of the calendar"),
    ],
)
def test_a_table_that_cannot_be_read_says_why(compare, text, message):
    with pytest.raises(api.PumpPlannerError, match=f"measured.csv: .*{message}"):
        compare(text)
