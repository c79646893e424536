"""Later years, all the years of a line, and its first year. The figures are worked by hand."""

import pytest

HEADING = 'worksheet s "S"\nrows site: north, south\ninput A\n'
DATA = "year,site,A\n2000,north,1\n2001,north,2\n2002,north,4\n2001,south,10\n2002,south,NO"


def column(outcome, name, site="north"):
    return [line[name] for line in outcome.lines if line["site"] == site]


@pytest.mark.parametrize(
    ("statement", "north", "south"),
    [
        ("B = sum(A, year)", [7, 7, 7], [10, 10]),
        ("B = count(A > 1, year)", [2, 2, 2], [1, 1]),
        ("B = if(first_year, 1, 0)", [1, 0, 0], [1, 0]),
        ("B = nearest(A, year <> 2001 or A > 5)", [1, 1, 4], [10, "NO"]),
        ("B = nearest(A, A > 3)", [4, 4, 4], [10, 10]),
        ("B = 1 + sum(A, last year - 2000)", [1, 3, 7], [11, 11]),
        ("B = 1 + sum(A, last 0)", [1, 1, 1], [1, 1]),
        ("input C default nearest(A, A > 99) else 5\nB = C", [5, 5, 5], [5, 5]),
        ("input C default next(A) else 0\nB = C", [2, 4, 0], ["NO", 0]),
        ("input C default next(A, 2) else 0\nB = C", [4, 0, 0], [0, 0]),
    ],
)
def test_a_line_reads_its_own_years(evaluate, statement, north, south):
    outcome = evaluate(HEADING + statement, DATA)
    for site, expected in (("north", north), ("south", south)):
        assert column(outcome, "B", site) == [value if value == "NO" else str(float(value)) for value in expected]


def test_sales_are_cast_back_from_one_year_and_build_up_a_bank(evaluate):
    sheet = (
        HEADING
        + """input sold default next(sold) / A
input opening default previous(bank) else 0
bank = opening + sold"""
    )
    outcome = evaluate(sheet, "year,site,A,sold\n2000,north,2,\n2001,north,2,\n2002,north,2,100")
    assert column(outcome, "sold") == ["25.0", "50.0", "100.0"]
    assert column(outcome, "bank") == ["25.0", "75.0", "175.0"]


def test_a_last_year_with_nothing_to_cast_back_is_asked_for(evaluate):
    outcome = evaluate(HEADING + "input sold default next(sold)\nB = A * sold", DATA)
    assert "sold is empty for 2002, north" in outcome.refusal


@pytest.mark.parametrize("default", ["previous(C) + next(C)", "next(B) + sum(D, last 2)", "previous(E)"])
def test_a_column_cannot_wait_for_both_its_past_and_its_future(evaluate, default):
    columns = f"input C default {default}\ninput D default next(C)\nB = A + C + D\nE = sum(B, year)"
    assert "circular reference" in evaluate(HEADING + columns, DATA).refusal


def test_the_new_words_stay_free_as_names(evaluate):
    sheet = HEADING + "input first_year\ninput next\ntier = first_year + next\ntier 2a"
    assert evaluate(sheet, "site,A,first_year,next\nnorth,1,1990,3").cell("tier", site="north") == 1993
