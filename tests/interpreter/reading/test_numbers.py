import pytest

from dsl.model.notation import FAULTY, KEYS
from interpreter.reading import LINE, parse_cell


def column(*cells):
    return "fuel\tA\n" + "".join(f"coal\t{cell}\n" for cell in cells)


def values(reading):
    return [row[1] for row in reading.rows]


def test_numbers_with_a_decimal_point(read):
    typed = {
        "1.5E+03": 1500,
        "−2": -2,
        "–2.5": -2.5,
        "+.5": 0.5,
        "5.": 5,
        "(1,200.5)": -1200.5,
        "1,234": 1234,
        "1.234": 1.234,
        "12,34,567.5": 1234567.5,
        "1'234.5": 1234.5,
        "1’234": 1234,
        "1 234 567": 1234567,
        "'-3": -3,
        "１２．５": 12.5,
        "0.5 %": "0.5%",
        "ie, no": "IE,NO",
        "na": "NA",
        "\xa0": None,
    }
    assert values(read(column(*typed))) == list(typed.values())


def test_numbers_with_a_decimal_comma(read):
    typed = {"0,5": 0.5, "1.234": 1234, "1,234": 1.234, "1\u202f234,5": 1234.5, "1,5e3": 1500, "(5%)": "-5.0%"}
    assert values(read(column(*typed))) == list(typed.values())


@pytest.mark.parametrize("cell", ["1,234", "1.234", "-12.500"])
def test_a_number_that_reads_both_ways_asks_for_the_flag(read, cell):
    reading = read(column(cell, 7))
    assert reading.cells == [("coal", "?"), ("coal", 7)]
    assert f":2:6: error: `{cell}` may be" in reading.report
    assert "--decimal" in reading.report


@pytest.mark.parametrize(
    ("other", "meant"), [("0,123", 1.234), ("1234,567", 1.234), ("1.000.000", 1.234), ("1,000,000", 1234)]
)
def test_another_number_settles_it(read, other, meant):
    assert values(read(column("1,234", other)))[0] == meant


def test_the_flag_settles_it(read):
    assert values(read(column("1,234"), decimal=",")) == [1.234]
    assert values(read(column("1,234"), decimal=".")) == [1234]
    assert "--decimal asks for a decimal comma" in read(column("0.5"), decimal=",").report


def test_between_commas_a_point_is_decimal(read):
    assert read("fuel,A\ncoal,1.234\n").rows == [("coal", 1.234)]
    assert "--decimal" in read('fuel,A\ncoal,"1,234"\n').report


def test_text_columns_settle_nothing(read):
    assert "--decimal" in read("fuel;A;note\ncoal;1,234;0.5\n").report


def test_mixed_marks_are_reported_where_they_are_fewest(read):
    reading = read(column("0,5", "2.5", "1,5"))
    assert [row[1] for row in reading.cells] == [0.5, "?", 1.5]
    assert "`2.5` needs a decimal point, but `0,5`" in reading.report


@pytest.mark.parametrize(
    ("cell", "advice"),
    [
        ("n/a", "NE if it was not estimated"),
        ("N.A.", "NE if it was not estimated"),
        ("–", "write 0, or a notation key"),
        ("#DIV/0!", "mend the formula"),
        ("#N/A", "mend the formula"),
        ("nan", "not a finite number"),
        ("-inf", "not a finite number"),
        ("1e999", "not a finite number"),
        ("1,23,4", "separators"),
        ("12 34", "separators"),
        ("1.234,567.8", "separators"),
        ("01.02.2020", "date"),
        ("3-May", "date"),
        ("TRUE", "truth value"),
        ("12 kt", "a unit goes in the header"),
        ("(-5)", "is not a number"),
        ("5%%", "is not a number"),
        ("about ten", "is not a number"),
    ],
)
def test_what_is_not_a_number_gets_advice(read, cell, advice):
    reading = read(column(cell, "0.5"))
    assert reading.cells[0] == ("coal", "?")
    assert f"`{cell}`" in reading.report
    assert advice in reading.report


def test_half_the_last_printed_digit(read):
    reading = read(column("380,4", "380", "1.380,40", "1,5e3", "2,50 %"))
    halves = reading.table.half_digits(1, reading.frame[LINE].reverse())
    assert halves.to_list() == pytest.approx([0.005, 50, 0.005, 0.5, 0.05])


@pytest.mark.parametrize(
    ("text", "decimal", "meant"),
    [
        ("1.234", None, (1.234, 0, False)),
        ("1.234", ",", (1234, 0, False)),
        (" 0,5% ", None, (0.5, 0, True)),
        ("no", None, (None, KEYS["NO"], False)),
        ("1,234", None, (None, FAULTY, False)),
        ("", None, (None, FAULTY, False)),
    ],
)
def test_one_value_from_the_command_line(text, decimal, meant):
    assert parse_cell(text, decimal) == meant
