import hashlib
import io
import os
import sys
from pathlib import Path

import polars as pl
import pytest

from dsl.text.diagnostics import DataError
from interpreter.reading import limits

ROWS = [("coal", 1000, 0.5), ("peat", "NO", None)]


@pytest.mark.parametrize(
    "content",
    [
        "fuel,A,B\ncoal,1000,0.5\npeat,NO,",
        "fuel,A,B\rcoal,1000,0.5\rpeat,NO,\r",
        "fuel,A,B\r\r\ncoal,1000,0.5\r\r\npeat,NO,\r\r\n",
        "\ufeffsep=;\r\nfuel;A;B\r\ncoal;1.000;0,5\r\npeat;NO;\r\n",
        "fuel\tA\tB\ncoal\t1000\t0.5\npeat\tNO\t\n".encode("utf-16"),
        "fuel|A|B\ncoal|1000|0.5\npeat|NO|\n",
        'fuel, A, B\n "coal" , "1,000", 0.5\npeat, NO, ""\n',
        "fuel,A,B\ncoal,1000,0.5,\npeat,NO,,\n",
        "Energy, by fuel; all sectors\n\nfuel;A;B\n;;\ncoal;1000;0,5\n\npeat;NO;\n;;\n",
        "Production\nYear:,1994\nCountry,NO\n1994\nfuel,A,B\ncoal,1000,0.5\npeat,NO,\n",
        "fuel,A,B\ncoal,1000,0.5\nfuel,A,B\npeat,NO,\n",
        "fuel,A,B\ncoal,1000,0.5\npeat,NO,\n\nSource: ministry, energy division\n(1) provisional\n",
    ],
)
def test_ordinary_forms_read_the_same(read, content):
    reading = read(content)
    assert reading.table.headers == ("fuel", "A", "B")
    assert reading.rows == ROWS


def test_flags_override_detection(read):
    content = "fuel:A\nУголь:1\n".encode("koi8-r")
    assert read(content, encoding="koi8-r", delimiter=":").rows == [("Уголь", 1)]
    assert read("fuel\tA\ncoal\t1\n", delimiter="tab").rows == [("coal", 1)]


def test_text_stays_text(read):
    reading = read("country,year,A,note\nNO,007,1,'=1+1\n NO ,NA,2,'tis 5\" wide\n")
    assert reading.rows == [("NO", "007", 1, "=1+1"), ("NO", "NA", 2, "'tis 5\" wide")]
    assert reading.frame.schema["0"] == pl.Enum(["NO"])
    assert reading.frame.columns == ["#line", "0", "1", "2", "3"]


def test_keys_that_look_the_same_are_the_same(read):
    reading = read("country,year,A\nSão Tomé,1990,1\nSa\u0303o\xa0Tome\u0301,1990.0,1\n")
    assert reading.rows == [("São Tomé", "1990", 1)] * 2


def test_a_column_with_no_header_is_kept(read):
    reading = read(",fuel,,A\n,coal,,1\n")
    assert (reading.table.headers, reading.rows) == (("", "fuel", "", "A"), [(None, "coal", None, 1)])


def test_a_header_with_no_data_gives_no_lines(read):
    assert read("fuel,A\n").rows == []


def test_lines_and_columns_are_counted_as_the_file_has_them(read):
    reading = read('Title\n\nfuel,note,"A\n(kt)"\n\ncoal,"two\nlines", x\npeat,,1\n')
    assert (reading.table.header_line, reading.lines) == (3, [6, 8])
    place = reading.diagnostics[0].place
    assert (place.line, place.column, place.width, place.text) == (7, 9, 1, 'lines", x')


def test_the_lines_of_a_paper_header_are_joined(read):
    reading = read(",A,B,C\nFuel,Production,Sulphur content,\n,(kt),[%],C = A * B\ncoal,1,2,2\n")
    assert reading.table.headers == ("Fuel", "A\nProduction\n(kt)", "B\nSulphur content\n[%]", "C\nC = A * B")
    assert reading.rows == [("coal", 1, 2, 2)]


@pytest.mark.parametrize(
    ("content", "row"),
    [
        ("fuel,A,B\nproduction,C,C\n", ("production", "C", "C")),
        ("fuel,A,B\nproduction,,\n", ("production", None, None)),
        ("A,B\n(1),(2)\n", (-1, -2)),
        ("year,Amount,Factor\n1990,2000,2010\n", ("1990", "2000", "2010")),
        ("Fule,Amount\nproduction,5\n", ("production", "5")),
        ("Production\n,1990,1991\ncoal,2000,2001\n", ("coal", 2000, 2001)),
        ("Some title\nKind,Amount\ncoal,5\n", ("coal", "5")),
    ],
)
def test_data_is_not_taken_for_the_header(read, content, row):
    assert read(content).rows == [row]


@pytest.mark.parametrize(
    ("above", "severity"), [("coal,1,2,3", "error"), ("coal,NO,NO,NO", "error"), ("coal,2000", "warning")]
)
def test_data_above_the_header_is_reported(read, above, severity):
    assert f":1:1: {severity}: this line has values" in read(f"{above}\nfuel,A,B,C\npeat,1,2,3\n").report


def test_a_second_header_with_other_years_is_an_error(read):
    assert ":3:1: error: this line looks like a second header" in (
        read("fuel,1990,1991\ncoal,1,2\nfuel,1992,1993\ncoal,3,4\n").report
    )
    assert read("fuel,1990\ncoal,1\nfuel,1990\npeat,3\n").rows == [("coal", 1), ("peat", 3)]


@pytest.mark.parametrize("note", ["Source: ministry", "* provisional", "\nFigures are provisional"])
def test_a_note_under_a_numeric_column_is_skipped(read, note):
    assert read(f"A,B\n1,2\n{note}\n").rows == [(1, 2)]


@pytest.mark.parametrize("last", ["1O0", "about ten", "\n12 kt", "n/a", "#REF!", "\nnot available"])
def test_a_mistyped_last_line_is_not_a_note(read, last):
    assert "error" in read(f"A\n1\n{last}\n").report


@pytest.mark.parametrize("last", ["a) brown coal,1O0", "brown coal,,5"])
def test_a_last_line_with_more_than_a_name_is_not_a_note(read, last):
    assert ":3:" in read(f"fuel,A\ncoal,1\n{last}\n").report


@pytest.mark.parametrize("line", ["coal,9,99,2", "coal,9,99,", "coal,1,2,,5", ",,,5"])
def test_a_line_with_too_many_cells_is_an_error(read, line):
    reading = read(f"fuel,A,B\n{line}\npeat,1.5,2\n")
    assert reading.lines == [3]
    assert "but the header has 3" in reading.report


def test_a_short_line_says_what_it_leaves_blank(read):
    assert "warning: this line has only 2 of the 3 cells, so it leaves `B` blank" in (read("fuel,A,B\ncoal,1\n").report)
    assert read("fuel,A,note\ncoal,1\npeat\n").rows == [("coal", 1, None), ("peat", None, None)]


def test_a_line_with_another_delimiter_is_an_error(read):
    assert "not separated by commas" in read("fuel,A,B\ncoal,1,2\nbrown coal;3;4\n").report


def test_stray_quotes_hide_no_line(read, refused):
    assert ":2:8: error: the quote" in refused('fuel,A,note\ncoal,1,"oops\npeat,2,\n')
    assert "looks like a line of data" in read('fuel,A,note\ncoal,1,"\npeat,2,"\n').report


@pytest.mark.parametrize(
    ("content", "dialect", "cause"),
    [
        ("", {}, "empty"),
        ("\n;;\n", {}, "empty"),
        (bytes(range(256)), {}, "not a text file"),
        (b"%PDF-1.7", {}, "PDF"),
        (b"PK\x03\x04 and no more", {}, "damaged"),
        (b"PAR1 and no more", {}, "cannot be read"),
        (b"A\n\xe9", {"encoding": "utf-8"}, ":2:1: error: this line is not utf-8"),
        ("A\n1", {"delimiter": "::"}, "--delimiter"),
        ("A\n1", {"decimal": "x"}, "--decimal"),
        ("A\n1", {"tab": "x"}, "--tab"),
        pytest.param("A," * limits.COLUMNS + "B", {}, "limit of 2,000", id="wide"),
        pytest.param("A" * (limits.HEADER_BYTES + 1), {}, "first line", id="long"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(refused, content, dialect, cause):
    assert cause in refused(content, **dialect)


def test_a_missing_file_gets_the_nearest_name(refused, tmp_path):
    (tmp_path / "fuels.csv").touch()
    assert "fuels.csv?" in refused(tmp_path / "fuel.csv")
    assert "folder" in refused(tmp_path)


def test_standard_input(read, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"A\n1\n")))
    reading = read("-")
    assert reading.rows == [(1,)]
    assert reading.table.checksum() == hashlib.sha256(b"A\n1\n").hexdigest()


@pytest.mark.skipif(not Path("/dev/fd").exists(), reason="pipes have no names on this system")
def test_a_pipe_is_read_once(read):
    reader, writer = os.pipe()
    os.write(writer, b"A\nx\n")
    os.close(writer)
    assert "2 | x" in read(Path(f"/dev/fd/{reader}")).report
    os.close(reader)


def test_an_example_is_placed_in_its_definition(read_example):
    text = '  fuel, A,     note  # all\n\n  # first\n  coal, 1.234, "a, # b"\n  peat, "0,5",\n'
    reading = read_example(text, 20)
    assert reading.cells == [("coal", 1.234, "a, # b"), ("peat", "?", None)]
    assert "s.def:24:9: error: `0,5` needs a decimal comma" in reading.report
    with pytest.raises(DataError, match="no table"):
        read_example("  # nothing\n", 20)
