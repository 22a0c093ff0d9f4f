"""Any table, however it is saved, packed or split, reads as the numbers that went in."""

import bz2
import gzip
import io
import lzma
import tempfile
import zipfile
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from pathlib import Path
from unittest import mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim import InputError
from cosim.contract.records import open_record
from cosim.core.records import archive, table
from cosim.core.records.settings import TableSettings

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=40)


def zipped(data, name="log.csv"):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr(name, data)
    return packed.getvalue()


PACKERS = {
    "plain": bytes,
    "gzip": gzip.compress,
    "bzip2": lambda data: bz2.compress(data, 1),
    "xz": lambda data: lzma.compress(data, preset=0),
    "lzma": lambda data: lzma.compress(data, lzma.FORMAT_ALONE, preset=0),
    "zip": zipped,
}
STAMPS = [
    ("time", "%Y-%m-%dT%H:%M:%S.%fZ"),
    ("time", "%Y/%m/%d %H:%M:%S.%f"),
    ("time", "%d.%m.%Y %H:%M:%S.%f"),
    ("time", "%d %b %Y %I:%M:%S.%f %p"),
    ("time", "%Y%m%d%H%M%S.%f"),
    ("Date|time", "%Y-%m-%d|%H:%M:%S.%f"),
    ("time|Tag", "%H:%M:%S.%f|%d/%m/%y"),
]
CLEAN = b"time,a\n" + b"".join(b"%d,%d\n" % (n, n % 7) for n in range(50))


def read(files, columns=("a",), pattern="", **keys):
    """The record, and all of its times and values."""
    with tempfile.TemporaryDirectory() as folder:
        for name, data in files.items():
            Path(folder, name).write_bytes(data)
        record = open_record(Path(folder, pattern), TableSettings(**keys))
        return record, *map(np.concatenate, zip(*record.rows(columns), strict=True))


@seeded
@given(
    seed=st.integers(0, 1000),
    stamp=st.sampled_from(STAMPS),
    style=st.sampled_from([",.", ";,", ";.", "\t.", "\t,"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "gbk"]),
    newline=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    quote=st.sampled_from(["", '"']),
    packer=st.sampled_from(sorted(PACKERS)),
    pieces=st.integers(1, 3),
    size=st.sampled_from([400, 10**6]),
)
def test_what_was_written_is_read(
    seed, stamp, style, encoding, newline, quote, packer, pieces, size
):
    random = np.random.default_rng(seed)
    start = datetime(2023, 12, 31, 23, 59, tzinfo=UTC) + timedelta(days=int(random.integers(999)))
    times, values = np.cumsum(random.integers(1, 9000, 30)) / 1e3, random.normal(0, 9, (30, 2))
    values = np.where(random.random((30, 2)) < 0.1, np.nan, values.round(3))

    def line(cells):
        return style[0].join(quote + cell + quote for cell in cells)

    def row(n):
        when = (start + timedelta(seconds=times[n])).strftime(stamp[1]).split("|")
        cells = [str(x).replace(".", style[1]).replace("nan", "9999" * (n % 2)) for x in values[n]]
        return line([*when, "note", *cells])

    heading = ["The time of a mast", line([*stamp[0].split("|"), "x", "风速 (m/s)", "B_2"])]
    files = {
        f"{9 - n}.dat": newline.join([*heading, *map(row, [*rows, rows[-1]])]).encode(encoding)
        for n, rows in enumerate(np.split(np.arange(30), pieces))
    }
    with mock.patch.object(table, "PIECE", size):
        record, time, found = read(
            {name: PACKERS[packer](data) for name, data in files.items()},
            ["风速(m/s)", "b 2"],
            missing=[9999],
            day_first=True,
        )
    assert time + (record.origin - start).total_seconds() == pytest.approx(times, abs=1e-6)
    np.testing.assert_array_equal(found, values)
    assert record.counts["repeated rows"] == pieces


@seeded
@given(
    packer=st.sampled_from(sorted(PACKERS)),
    place=st.floats(0, 1),
    cut=st.integers(0, 400),
    junk=st.binary(max_size=8),
)
def test_a_damaged_file_is_read_in_order_or_refused(packer, place, cut, junk):
    data = PACKERS[packer](CLEAN)
    at = int(place * len(data))
    with suppress(InputError):
        assert (np.diff(read({"log": data[:at] + junk + data[at + cut :]})[1]) > 0).all()


@seeded
@given(st.permutations(range(40)))
def test_rows_in_any_order_are_sorted(order):
    with mock.patch.object(table, "PIECE", 100):
        _, time, values = read({"log": b"time a\n" + b"".join(b"%d %d\n" % (n, -n) for n in order)})
    assert list(time) == list(-values[:, 0]) == list(range(40))


@pytest.mark.parametrize("packer", sorted(PACKERS.keys() - {"plain"}))
def test_a_file_that_expands_past_the_limit_is_refused_before_a_row_is_read(packer, monkeypatch):
    monkeypatch.setattr(archive, "SMALL", 100_000)
    monkeypatch.setattr(table.TextTable, "pieces", None)
    with pytest.raises(InputError, match=r"expands past the limit.*unpack it first"):
        read({"log": PACKERS[packer](b"time,a\n" + b"0,0\n" * 300_000)})


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (gzip.compress(CLEAN)[:-20], "cannot be read"),
        (b"7z\xbc\xaf\x27\x1c" + bytes(99), "7-Zip archive. Unpack"),
        (zipped(b"", "[Content_Types].xml"), "workbook"),
        (gzip.compress(gzip.compress(CLEAN)), "compressed twice"),
        (bytes(range(256)), "not text"),
        (b"", "empty"),
        (b"time,a,a\n1,2,3\n", "two columns are named 'a'"),
        (b"time,Date,Day,a\n10:00,2024-01-01,2024-01-02,1", "both 'Date' and 'Day'.*record.date"),
    ],
    ids=range(8),
)
def test_a_message_names_the_cause(data, message):
    with pytest.raises(InputError, match=message):
        read({"log.csv": data})


def test_times_of_day_pass_midnight_with_a_date_or_without():
    rows = b"45181,23:59:59,1\n45182,00:00:01,2\n"
    record, time, _ = read({"log": b"Date,time,a\n" + rows})
    assert (record.origin, *time) == (datetime(2023, 9, 12, 23, 59, 59, tzinfo=UTC), 0, 2)
    record, time, _ = read({"log": b"count,time,a\n" + rows})
    assert (record.origin, *time) == (None, 86399, 86401)


def test_one_file_can_show_which_way_round_the_dates_of_all_are():
    files = {str(day): b"time,a\n%02d/03/2024 00:00,1\n" % day for day in (2, 11, 13)}
    record, time, _ = read(files, utc_offset=5.5)
    assert record.origin.isoformat() == "2024-03-02T00:00:00+05:30"
    assert list(time / 86400) == [0, 9, 11]


def test_a_folder_may_hold_other_files_but_not_two_records():
    record, time, _ = read({"a.csv": CLEAN, "notes.txt": b"Mast 7\n", ".hidden": b"\0"})
    assert len(time) == 50
    assert "1 of the files were left out" in record.warnings[0]
    files = {"a.csv": CLEAN, "b.txt": CLEAN.replace(b"\n", b"5\n").replace(b"a5", b"a")}
    with pytest.raises(InputError, match="overlap in time"):
        read(files)
    assert read(files, pattern="*.csv")[2].max() == 6
    with pytest.raises(InputError, match="no file matches"):
        read(files, pattern="*.dat")
