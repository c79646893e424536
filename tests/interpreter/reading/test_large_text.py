"""Past the sample that detection sees, Polars parses the file, and must give what a small file gives."""

import polars as pl
import pytest

from interpreter.reading import limits

NAME = "x" * 200
FILLER = limits.HEADER_BYTES // len(NAME)


def ending_in(ending, lines, filler="1.5,2"):
    delimiter = ";" if ";" in filler else ","
    start = f"Title\n{delimiter.join(['fuel', 'A', 'B'])}\n" + f"{NAME}{delimiter}{filler}\n" * lines
    return start.encode() + (ending if isinstance(ending, bytes) else ending.encode())


def last_lines(reading, skipped):
    faults = [(d.severity, d.message, d.place.line - skipped, d.place.column) for d in reading.diagnostics]
    return reading.cells[skipped:], [line - skipped for line in reading.lines[skipped:]], faults


@pytest.mark.parametrize(
    ("filler", "ending"),
    [
        ("1.5,2", "coal,3,4"),
        ("1.5,2", "\n\n,,\n coal , 3 , \r\npeat,NO,5%\n"),
        ("1.5,2", "coal,nan,1e999\n"),
        ("1.5,2", '"two\nlines",1,2\n"ends\n",3,4\ncoal,x,"1,234"\n'),
        ("1.5,2", "coal,9,99,2\npeat,1,2\n"),
        ("1.5,2", "coal,9,99,"),
        ("1.5,2", "coal,9\npeat,1,2\n"),
        ("1.5,2", '5" pipe,1,2\n"big" coal,3,4\n'),
        ("1.5,2", "fuel,A,B\ncoal,1,2\n\nSource: ministry, energy, division, annex\n"),
        ("1.5,2", "pétrole,1,2\n".encode("cp1252")),
        ("1,2", "coal,1.234,2\n"),
        ("1,2", 'coal,"0,5",2\n'),
        ("1,5;NO", "coal;1.234;2.5\npeat;2 234,5;ie\n"),
        ("1,5;NO", "coal;1,234;2,5\npeat;,5e3;ie\n"),
        ("1,5;2", "coal;1.234;2,5\n"),
        ("1,5;2", "coal;1,2,3;inf\n"),
        ("1.5,NO", 'coal,NE,"1,234"\n'),
        ("1,NO", 'coal,1.234,"0,5"\n'),
        ("1;2", "coal;1.234;2\n"),
        ("1;2", "coal;1.234;0,5\n"),
    ],
)
def test_a_large_file_reads_as_a_small_one(read, filler, ending):
    small, large = (read(ending_in(ending, lines, filler)) for lines in (2, FILLER))
    assert last_lines(large, FILLER) == last_lines(small, 2)


def test_a_fault_on_every_line_gives_a_short_report(read):
    reading = read(ending_in("", FILLER, "n/a,2"))
    assert [diagnostic.more for diagnostic in reading.diagnostics] == [0, 0, 0, 0, FILLER - 5]


def test_odd_cells_that_hardly_repeat_are_each_read(read):
    amounts = range(1000, 41000)
    lines = (f"coal;{n // 1000} {n % 1000:03},5;{'NO' if n % 50 == 0 else n}\n" for n in amounts)
    expected = [("coal", n + 0.5, "NO" if n % 50 == 0 else n) for n in amounts]
    assert read("fuel;A;B\n" + "".join(lines)).rows == expected


def test_printed_digits_are_found_again(read):
    reading = read(ending_in('"two\nlines",1,2\ncoal,1.250,2\n', FILLER))
    halves = reading.table.half_digits(1, pl.Series([3, FILLER + 5], dtype=pl.UInt32))
    assert halves.to_list() == pytest.approx([0.05, 0.0005])


def test_a_blank_first_line_and_a_mark_change_nothing(read):
    content = "\ufefffuel,A,B\r\n\r\n" + f"{NAME},1.5,2\r\n" * FILLER
    reading = read(content)
    assert (reading.lines[0], reading.rows) == (3, [(NAME, 1.5, 2)] * FILLER)
