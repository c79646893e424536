"""Tables as statisticians lay them out: each gives the right number, or says what is in doubt."""

import pytest

PLANTS = "plant,A,B\nnorth,100,2\nsouth,300,2\n"


def emissions(outcome):
    return outcome.cell("C", plant="total", gas="CH4")


def lime(outcome, **keys):
    return outcome.cell("A", product="total", **keys)


@pytest.mark.parametrize("name", ["All plants", "Ensemble", "Total¹", "Total 1990", "Tot.", "S/total", "Insgesamt"])
def test_a_total_by_another_name_is_not_one_more_plant(evaluate, name):
    assert emissions(evaluate("kilns", f"{PLANTS}{name},400,\n")) == 800


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("of which: kiln 1", "count twice"),
        ("- dont four 1", "count twice"),
        ("(incl. exports)", "count twice"),
        ("Average", "an average"),
        ("Memo: exports", "not a memo item"),
    ],
)
def test_a_line_that_must_not_count_is_refused_unless_it_is_called_a_row(evaluate, name, cause):
    assert cause in evaluate("kilns", f"{PLANTS}{name},50,2\n").refusal
    assert emissions(evaluate("kilns", f"plant,line,A,B\n{name},row,50,2\n")) == 100


@pytest.mark.parametrize(
    ("sheet", "data", "doubt"),
    [
        (
            "kilns",
            "plant,A,B\na,105,2\nb,300,2\nAlba,405,2\n",
            "data.csv:4:6: warning: this is the sum of lines 2 to 3",
        ),
        ("kilns", "plant,A,B\nx,5,1\nNorth,412,2\na,112,2\nb,300,2\ny,9,1\n", "sum of lines 4 to 5"),
        ("kilns", PLANTS + "  kiln 1,50,2\n", "indented under line 3"),
        ("kilns", PLANTS + "of which:,,\nkiln 1,50,2\n", "this heading is not read"),
        ("kilns", "plant,A,B\n1,2,3\nnorth,100,2\n", "number the columns"),
        ("2-4-1", "year,A\n1990,100\n1990,4\n1990,104\n1991,3\n", "sum of lines 2 to 3"),
        ("2-4-1", "note,A\nNorth,10\nof which exported,4\n", "reads like a part"),
    ],
)
def test_a_line_that_may_count_twice_is_questioned(evaluate, sheet, data, doubt):
    assert doubt in evaluate(sheet, data).err


def test_round_figures_and_printed_rows_may_add_up_by_chance(evaluate):
    assert evaluate("kilns", PLANTS + "east,400,2\nwest,70,2\n").err == ""
    assert evaluate("1-1", "fuel,unit,B\nlpg,TJ,101\nethane,TJ,202\nnaphtha,TJ,303\n").err == ""


def test_a_total_without_a_group_is_not_that_groups_total(evaluate):
    assert "looks like a total" in evaluate("so2", "fuel,A,B,E\ncoal,1,1,1\nTotal excl. solid fuels,0,,\n").refusal


def test_numbered_rows_under_headings(evaluate):
    data = "fuel,A,B,E\nSolid fuels,,,\n  1.1 Coal,10,1,1\n  Lignite 2/,5,1,1\nb) Natural gas,1,1,1\n"
    assert evaluate("so2", data).cell("A", fuel="total") == 16


@pytest.mark.parametrize(
    "data",
    [
        "product,A\n,kt\nquicklime,10\n",
        "product,A,B\nUnit,1000 t,-\nquicklime,10,\n",
        "product,1990\n,kt\nquicklime,10\n",
        "product,A (kt),B\n(1),(2),(3)\nquicklime,10,\n",
        "product,unit,A\nquicklime,kt,9\ndolomitic_lime,t,1000\n",
        "product,unit,1990,Total\nquicklime,kt,10,10\nTotal,,10,10\n",
        "Lime (kt)\nproduct,A (kt)\nquicklime,10\n",
        "Lime in tonnes, et de la chaux\nproduct,A\nquicklime,10000\n\nNote: leaves out 5 kt\n",
        ",product,A\n0,quicklime,9000\n1,dolomitic_lime,1000\n",
        "No.,product,A\n1,quicklime,9000\n2,dolomitic_lime,1000\n",
    ],
)
def test_ten_thousand_tonnes_however_they_are_laid_out(evaluate, data):
    outcome = evaluate("2-2", data)
    assert (lime(outcome), outcome.err) == (10_000, "")


def test_a_dash_in_a_row_of_units_is_no_unit(evaluate):
    assert emissions(evaluate("kilns", "plant,A,B\n,kt,-\nnorth,1,2\n")) == 2000


@pytest.mark.parametrize(
    "title", ["Lime (kt)", "Lime kt", "Unit: Gg", "Chaux en milliers de tonnes", "'000 tons", "(kt/yr)", "In thousands"]
)
def test_a_unit_in_a_title_is_never_passed_over(evaluate, title):
    assert "is read in [t]" in evaluate("2-2", f"{title}\nproduct,1990\nquicklime,10\n").refusal


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("product,A\nquicklime,10\n\nNote: figures in kt\n", "is read in [t]"),
        ("product (kt),1990\nquicklime,10\n", "is read in [t]"),
        ("Lime (kt)\nproduct,column,1990\nquicklime,A,10\n", "is read in [t]"),
        ("product,unit,A\nquicklime,kt,10\ndolomitic_lime,,1\n", "has no unit"),
        ("product,unit,A (t)\nquicklime,kt,10\n", "keep one"),
        ("product,column,unit,1990\nquicklime,A (t),kt,10\n", "keep one"),
        ("product,A\n1990,\nquicklime,1\n1991,\ndolomitic_lime,1\n", "a year as a heading"),
        ("product,A,B (1990)\nquicklime,1,0.7\n", "both a column and a year"),
        ("product,1990-94\nquicklime,1\n", "the one year that it stands for"),
        ("year,Quicklime\n1990,1\n", "a line of its own"),
        (",product,A\n7,quicklime,1\n3,dolomitic_lime,1\n", "--ignore 1"),
        ("product,A\nquicklime,10 (a)\n", "footnote mark"),
        ("product,A\nquicklime,<1\n", "best estimate"),
    ],
)
def test_what_cannot_be_read_one_way_names_its_cause(evaluate, data, cause):
    assert cause in evaluate("2-2", data).refusal


def test_a_title_that_names_another_input_than_the_years_hold(evaluate):
    data = "Exports of fuels\nfuel,unit,1990\nlpg,TJ,10\n"
    assert "--set column=C" in evaluate("1-1", data).refusal
    assert evaluate("1-1", data, "--set column=C").cell("H", fuel="lpg") == -10


def test_a_marked_year_is_the_year(evaluate):
    across = evaluate("2-2", "product,1990 (base year),2020p\nquicklime,1,2\n")
    assert [lime(across, year=year) for year in ("1990", "2020")] == [1, 2]
    assert lime(evaluate("2-2", "year,product,A\n1990,quicklime,1\n1990*,dolomitic_lime,2\n"), year="1990") == 3


def test_notes_and_remarks_are_joined(evaluate):
    outcome = evaluate("2-2", "product,A,Notes,Remarks\nquicklime,1,Survey,checked\ndolomitic_lime,1,,\n")
    assert outcome.cell("note", product="quicklime") == "Survey; checked"


def test_a_few_round_figures_that_add_up_by_chance_are_not_questioned(evaluate):
    outcome = evaluate("2-4-1", "A\n1000\n2000\n3000\n")
    assert (outcome.cell("A", line="total"), outcome.err) == (6000, "")
