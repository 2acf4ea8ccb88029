"""Files as people save them, and the messages for those that cannot be read."""

import locale
import re
import shutil
import subprocess

import pytest
from network.stock import SAMPLE

from pump_planner.common.text import MAX_FILE_MB, UnknownEncoding
from pump_planner.errors import FileError, NetworkError, PumpPlannerError
from pump_planner.hydraulics.loading import load_network
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import encode_inp, format_inp

TEXT = SAMPLE.read_text(encoding="utf-8")
CLEAN = format_inp(parse_inp(TEXT))


@pytest.fixture
def load(tmp_path):
    def save_and_load(data, encoding=None, name="rede de água.inp"):
        (tmp_path / name).write_bytes(data if isinstance(data, bytes) else data.encode())
        return load_network(tmp_path / name, encoding)

    return save_and_load


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_endings(load, encoding, ending):
    assert format_inp(load(TEXT.replace("\n", ending).encode(encoding))) == CLEAN


def test_case_tabs_and_a_missing_end(load):
    text = re.sub(r"\[\w+\]|HEAD |Closed|PRV", lambda word: word[0].swapcase(), TEXT)
    network = load(re.sub("  +", "\t", text.partition("[end]")[0]) + "\x1a")
    clean = parse_inp(TEXT)
    assert [*network.nodes(), *network.links()] == [*clean.nodes(), *clean.links()]


@pytest.mark.parametrize(
    ("encoding", "name"),
    [("cp850", "Estação"), ("cp1250", "Głogów"), ("cp1251", "Водозабір"), ("gbk", "泵站")],
)
def test_other_code_pages_are_asked_for_and_written_back(load, encoding, name):
    data = f"[JUNCTIONS]\n{name} 0\n[TANKS]\nR 9\n[PIPES]\nP R {name} 1 1 1".encode(encoding)
    with pytest.raises(UnknownEncoding, match=r"line 2.*--encoding") as caught:
        load(data)
    assert name in caught.value.sample.decode(encoding)
    network = load(data, encoding)
    assert list(network.junctions) == [name]
    assert name.encode(encoding) in encode_inp(network)


def test_a_decimal_comma_locale(load, tmp_path, monkeypatch):
    if shutil.which("localedef"):
        command = ["localedef", "-i", "pt_BR", "-f", "ISO-8859-1", str(tmp_path / "pt_BR")]
        subprocess.run(command, capture_output=True, check=False)
        monkeypatch.setenv("LOCPATH", str(tmp_path))
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        locale.setlocale(locale.LC_NUMERIC, "pt_BR")
    except locale.Error:
        pytest.skip("this system has no Brazilian locale")
    try:
        assert locale.localeconv()["decimal_point"] == ","
        assert format_inp(load(TEXT)) == CLEAN
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)


@pytest.mark.parametrize(
    ("right", "wrong", "told"),
    [
        ("1234.5", "1234,5", "only decimal points"),
        ("ABOVE 5.5", "ABOVE 5,5", "only decimal points"),
        ("1234.5", "long", "where a number should"),
        (" P2  J2 ", " P2  j2 ", 'no node "j2"'),
        (" J5     12", " J4     12", "used twice"),
        ("[CONTROLS]", "[CONTROL]", 'Did you mean "[CONTROLS]"'),
        ("6 PM", "18 PM", "write 6 PM or 18:00"),
        ("HEAD bomba", "HEAD bomb", "Define what it names"),
        ("LINK P5 OPEN", "LINK P55 OPEN", "Define what it names"),
        ("THEN VALVE V1", "THEN VALVE V11", "Define what it names"),
        (" T1  50  3 ", " T1  50  9 ", "initial level must lie between"),
        (" J11    12    1", " lone 1\n J11 12 1", "Connect the node"),
    ],
)
def test_a_fault_is_told_with_its_file_line_and_cure(load, right, wrong, told):
    line = TEXT[: TEXT.index(right)].count("\n") + 1
    with pytest.raises(NetworkError, match=rf"água.inp, line {line}: .*{re.escape(told)}"):
        load(TEXT.replace(right, wrong, 1))


@pytest.mark.parametrize(
    ("data", "told"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf\r\n", "is empty"),
        (b"\x06\x09<EPANET2>\x03\x35\x4e\x00\x00\x02", "File > Export > Network"),
        (b"PK\x03\x04\x00\x00\x08", "not a text file"),
        (b"[TITLE]\n\0" + b"x" * 200, "line 2: a zero byte"),
        (b"id,x,y\n1,2,3", "Is it an EPANET"),
    ],
)
def test_what_is_no_inp_file(load, data, told):
    with pytest.raises(PumpPlannerError, match=told):
        load(data)


def test_the_size_limit(tmp_path):
    with (tmp_path / "huge.inp").open("wb") as file:
        file.truncate(MAX_FILE_MB * 2**20 + 1)
    with pytest.raises(FileError, match=f"limit of {MAX_FILE_MB} MB"):
        load_network(tmp_path / "huge.inp")


@pytest.mark.parametrize(
    ("name", "culprit"),
    [("BELL_CL1", "[CONTROL]"), ("anytown-exeter", "18 PM"), ("simplenet", "10 ")],
)
def test_public_malformed_files(reference, name, culprit):
    path = reference / "networks" / "malformed" / f"{name}.inp"
    with pytest.raises(NetworkError) as caught:
        load_network(path)
    line = int(re.search(r"line (\d+)", str(caught.value))[1])
    assert culprit in path.read_text(encoding="latin-1").split("\n")[line - 1]
