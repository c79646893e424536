"""What a title, a note or the name of a tab says of the values under it. All figures are invented."""

import openpyxl
import pytest

SHEEP = "animal,economy,{}\nsheep,developed,7\n"
CLINKER = "year,product,A\n2020,clinker,7\n"


@pytest.mark.parametrize(
    "title", ["Existencias (miles)", "Livestock M head", "Stock, k head 2020", "Monthly population", "population (10)"]
)
def test_a_title_that_may_change_the_count_is_questioned(evaluate, title):
    outcome = evaluate("2006-enteric", f'"{title}"\n{SHEEP.format("population")}')
    assert outcome.cell("population", animal="sheep") == 7 and "[title]" in outcome.err


@pytest.mark.parametrize("title", ["Livestock (M head)", "Livestock (thousand head)", "Ganado (miles de cabezas)"])
def test_a_multiple_of_what_is_counted_stops_the_run(evaluate, title):
    assert "is read in [head]" in evaluate("2006-enteric", f"{title}\n{SHEEP.format('population')}").refusal


@pytest.mark.parametrize(
    ("title", "unit", "head"), [("Existencias (miles)", "1000 head", 7e3), ("Livestock (M head)", "million head", 7e6)]
)
def test_a_title_that_the_header_repeats(evaluate, title, unit, head):
    outcome = evaluate("2006-enteric", f"{title}\n{SHEEP.format(f'population ({unit})')}")
    assert (outcome.cell("population", animal="sheep"), outcome.err) == (head, "")


@pytest.mark.parametrize(("note", "is_told"), [("", True), ("\n(10) Counted in June\n", False)])
def test_a_lone_ten_is_hardly_a_footnote_mark(evaluate, note, is_told):
    outcome = evaluate("2006-enteric", SHEEP.format("population (10)") + note)
    assert (outcome.cell("population", animal="sheep"), "footnote mark" in outcome.err) == (7, is_told)


@pytest.mark.parametrize("title", ["Monthly production", "Production mensuelle", "Output per quarter", "月度产量"])
def test_another_period_than_the_year(evaluate, title):
    outcome = evaluate("2-1-1", f"{title}\n{CLINKER}")
    assert outcome.cell("A", product="clinker") == 7 and "another period" in outcome.err


def test_months_as_cases_are_what_the_title_says(run):
    data = "Monthly production\nmonth,product,A\nMay,clinker,7\n"
    outcome = run("evaluate 2-1-1 d.csv --by month", {"d.csv": data})
    assert (outcome.cell("A", product="clinker"), outcome.err) == (7, "")


@pytest.mark.parametrize(
    "title",
    [
        "rounded to the nearest thousand",
        "Rounded to the nearest 1,000 t",
        "Chiffres arrondis au millier",
        "Tel. 2019 4455",
        "Enquiries: +230 2019 4455",
        "Monthly Bulletin of Statistics",
        "Annual totals from monthly returns",
        "Plants > 1000 t",
        "Table (10)",
        "Form M",
        "Vehicle miles",
    ],
)
def test_a_title_that_says_nothing_of_the_values(evaluate, title):
    outcome = evaluate("2-1-1", f'"{title}"\n{CLINKER}')
    assert (outcome.cell("A", product="clinker"), outcome.err) == (7, "")


@pytest.mark.parametrize(
    "title",
    [
        "Mille",
        "Em milhares",
        "Valor en miles de pesos",
        "Budget (bn)",
        "Ministry of Industry, MN",
        "Thousands of plants were surveyed",
        "Scale 1:1000",
        "Nota: la capacidad se mide en miles de toneladas",
        "Clínker en toneladas (capacidad en miles de toneladas)",
        "Emisiones de CO2 (gigagramos)",
        "In thousands, rounded to the nearest 10",
    ],
)
def test_a_multiple_that_may_be_of_something_else_stops_nothing(evaluate, title):
    outcome = evaluate("2-1-1", f'"{title}"\n{CLINKER}')
    assert outcome.cell("A", product="clinker") == 7 and "is read in [t]" in outcome.err


@pytest.mark.parametrize("note", ["Note: all in thousand tonnes", "Note: in thousands", "Source des chiffres (kt)"])
def test_a_note_in_firm_words_stops_the_run(evaluate, note):
    assert "is read in [t]" in evaluate("2-1-1", f"{CLINKER}\n{note}\n").refusal


@pytest.mark.parametrize(("tab", "is_told"), [("2019", True), ("2019p", True), ("2020", False), ("Sheet2019", False)])
def test_a_year_as_the_name_of_a_tab_is_compared(evaluate, tmp_path, tab, is_told):
    book = openpyxl.Workbook()
    book.active.title = tab
    for cells in (["year", "product", "A"], [2020, "clinker", 7]):
        book.active.append(cells)
    book.save(tmp_path / "book.xlsx")
    outcome = evaluate("2-1-1", (tmp_path / "book.xlsx").read_bytes())
    assert (outcome.cell("A", product="clinker"), f"this tab says {tab}" in outcome.err) == (7, is_told)
