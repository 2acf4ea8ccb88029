"""Files of other programs, and encodings that cannot be told."""

import pytest
from network.stock import SAMPLE, seen_by_epanet

from pump_planner.api import Study, load_network, simulate, write_inp
from pump_planner.common.text import UnknownEncoding
from pump_planner.errors import NetworkError
from pump_planner.network.writer import encode_inp

CASES = SAMPLE.parent / "cases"
VENDOR = (CASES / "vendor-sections.inp").read_text()


@pytest.fixture
def load(tmp_path):
    def save_and_load(data):
        (tmp_path / "in.inp").write_bytes(data if isinstance(data, bytes) else data.encode())
        return load_network(tmp_path / "in.inp")

    return save_and_load


def test_a_vendors_file_runs_with_a_notice(load):
    network = load(VENDOR)
    assert simulate(network, Study()).energy_kwh == pytest.approx(321.51, abs=0.01)
    (notice,) = network.notices
    assert "CARBON FACTOR 0.5" in notice and "VSD_PUMPS" not in notice


@pytest.mark.parametrize(
    ("where", "added", "named"),
    [
        ("[VSD_PUMPS]", "B1 J2 PRESSURE 30,5", "[VSD_PUMPS]"),
        ("[TURBINES]", "[Pipes_Extra]\nP1 PVC 1987", "[Pipes_Extra]"),
        ("[TURBINES]", "[RTC]\nB1 PID 1 2 3", "[RTC]"),
        ("[OPTIONS]", "Fireflow Engine 2", "Fireflow Engine 2"),
        ("[ENERGY]", "GLOBAL EMISSION 3", "GLOBAL EMISSION 3"),
    ],
)
def test_a_vendors_data_is_named_and_kept_where_epanet_does_not_read(
    load, tmp_path, where, added, named
):
    write_inp(load(VENDOR), tmp_path / "plain.inp")
    network = load(VENDOR.replace(where, f"{where}\n{added}"))
    assert named in network.notices[0]
    write_inp(network, tmp_path / "out.inp")
    assert added in (tmp_path / "out.inp").read_text()
    assert seen_by_epanet(tmp_path / "out.inp") == seen_by_epanet(tmp_path / "plain.inp")
    again = load_network(tmp_path / "out.inp")
    assert (again, again.notices) == (network, network.notices)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("[CONTROLS]", "[CONTROLES]"),
        ("[CONTROLS]", "[ CONTROLS ]"),
        ("[CONTROLS]", "[CONTROLS"),
        ("Units LPS", "Vazao LPS"),
        ("Duration", "Druation"),
        ("Global Price", "Global Pirce"),
    ],
)
def test_a_misspelling_is_not_taken_for_a_dialect(load, right, wrong):
    with pytest.raises(NetworkError, match="line"):
        load(VENDOR.replace(right, wrong))


def test_extra_columns_are_kept_and_told(load):
    network = load(VENDOR.replace("600 250 120 0 Open", "600 250 120 0 Open PVC 1987"))
    assert '"PVC 1987"' in network.notices[0]
    assert b";P2 PVC 1987" in encode_inp(network)


def test_one_odd_letter_in_the_title():
    network = load_network(CASES / "one-odd-letter-in-title.inp")
    assert b"Rede de Almer\xa1a\n" in encode_inp(network)
    assert "encoding is unknown" in network.notices[0]


@pytest.mark.parametrize(
    "odd", ["泵站".encode("gbk"), "Водозабір".encode("cp1251"), b"\x81a\x85b\x85", b"\x90 \xa0"]
)
def test_titles_and_comments_come_back_with_the_same_bytes(load, odd):
    data = VENDOR.encode()
    for line in (b"[TITLE]\n", b"J1 10 0", b"ABOVE 4", b"[PATTERNS]\n"):
        data = data.replace(line, line + b";" + odd + b"\n" * line.endswith(b"\n"))
    assert encode_inp(load(data)).count(b";" + odd + b"\n") == 4
    with pytest.raises(UnknownEncoding):
        load(data.replace(b"J2", b"J" + odd[:1]))
