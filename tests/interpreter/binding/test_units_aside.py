"""Units in other languages, and in places where they are not applied. All figures are invented."""

import openpyxl
import pytest

SHEEP = 'animal,economy,"{}"\nsheep,developed,7\n'


@pytest.mark.parametrize(
    ("unit", "head"),
    [("miles de cabezas", 7e3), ("milliers de têtes", 7e3), ("тыс. голов", 7e3), ("万头", 7e4), ("animals", 7)],
)
def test_what_is_counted_in_other_words(evaluate, unit, head):
    outcome = evaluate("2006-enteric", SHEEP.format(f"population ({unit})"))
    assert (outcome.cell("population", animal="sheep"), outcome.err) == (head, "")


@pytest.mark.parametrize(("title", "is_told"), [("Livestock 1000 head", True), ("Head of the census office", False)])
def test_a_title_that_counts_in_thousands(evaluate, title, is_told):
    assert bool(evaluate("2006-enteric", f"{title}\n{SHEEP.format('population')}").err) == is_told


def test_k_may_be_thousands(evaluate):
    outcome = evaluate("2006-enteric", SHEEP.format("population (k)"))
    assert outcome.cell("population", animal="sheep") == 7 and "not for thousands" in outcome.err


@pytest.mark.parametrize("unit", ["mil. t", "mil.t", "mil tonnes", "Mil metric tons"])
def test_mil_may_be_million(evaluate, unit):
    assert "thousands or millions" in evaluate("2-1-1", f"product,A ({unit})\nclinker,7\n").refusal


@pytest.mark.parametrize("header", ["A（千吨）", "A【kt】", "A (mil t)"])
def test_wide_brackets_and_a_plain_mil(evaluate, header):
    outcome = evaluate("2-1-1", f"product,{header}\nclinker,7\n")
    assert (outcome.cell("A", product="clinker"), outcome.err) == (7000, "")


def test_carbon_in_cyrillic_is_no_co2(evaluate):
    data = "sector,fuel,gas,unit,consumption,factor (т С/ТДж)\nresidential,natural_gas,CO2,TJ,1,15\n"
    assert "a mass of CO2" in evaluate("2006-stationary", data).refusal


def test_a_chinese_note_on_the_unit(evaluate):
    assert "is read in [t]" in evaluate("2-1-1", "product,A\nclinker,7\n\n注：单位为万吨\n").err


@pytest.mark.parametrize(
    ("header", "note", "is_told"),
    [
        *(("A", note, True) for note in ("kt", "in thousand tonnes", "thousands")),
        *(("A", note, False) for note in ("tonnes", "converted from kt", "2019", "g", "500 kt", "ET")),
        ("A (t)", "kt", False),
    ],
)
def test_a_unit_as_a_note(evaluate, header, note, is_told):
    outcome = evaluate("2-1-1", f"product,{header},note\nclinker,7,{note}\n")
    assert (outcome.cell("A", product="clinker"), "this note says" in outcome.err) == (7, is_told)


@pytest.mark.parametrize(("tab", "is_told"), [("Output (1000 t)", True), ("Output (t)", False), ("Sheet1", False)])
def test_a_unit_in_the_name_of_a_tab(evaluate, tmp_path, tab, is_told):
    book = openpyxl.Workbook()
    book.active.title = tab
    for cells in (["product", "A"], ["clinker", 7]):
        book.active.append(cells)
    book.save(tmp_path / "book.xlsx")
    outcome = evaluate("2-1-1", (tmp_path / "book.xlsx").read_bytes())
    assert (outcome.cell("A", product="clinker"), "the name of this tab" in outcome.err) == (7, is_told)


@pytest.mark.parametrize("title", ["National Inventory Report 2023", "© 2024 Statistics Office", "Rapport de 2022"])
def test_the_year_of_a_report_is_not_that_of_its_figures(evaluate, title):
    assert evaluate("2-1-1", f"{title}\nyear,product,A\n2020,clinker,7\n").err == ""


@pytest.mark.parametrize("layout", ["{}\nproduct,A\nquicklime,7\n", "product,A\nquicklime,7\n\n{}\n"])
def test_a_note_that_explains_a_unit_stops_nothing(evaluate, layout):
    assert evaluate("2-2", layout.format("Note: 1 Gg = 1000 tonnes")).cell("A", product="quicklime") == 7


def test_tonnes_of_what_the_rows_are(evaluate):
    outcome = evaluate("2-2", "product,A (t product)\nquicklime,7\n")
    assert (outcome.cell("A", product="quicklime"), outcome.err) == (7, "")


@pytest.mark.parametrize("total", ["Totaal", "Toplam", "Razem", "Ogółem"])
def test_a_total_in_another_language_is_not_added_in(evaluate, total):
    data = f"sector,group,fuel,unit,A\nroad,,gasoline,TJ,100\nroad,liquid,{total},TJ,100\n"
    assert evaluate("1-2", data).cell("C", sector="road", fuel="total") == 100


@pytest.mark.parametrize("header", ["factor (kg CH4/animal)", "factor (kg per animal per year)"])
def test_a_factor_for_each_animal(evaluate, header):
    outcome = evaluate("2006-enteric", f"animal,economy,population,{header},source\nsheep,developed,7,9,Survey\n")
    assert (outcome.cell("factor", animal="sheep"), outcome.err) == (9, "")


def test_a_source_that_is_named_like_a_multiple_does_not_stop_the_run(evaluate):
    outcome = evaluate("2-1-1", "Source: Mille\nproduct,A\nclinker,7\n")
    assert outcome.cell("A", product="clinker") == 7 and "[title]" in outcome.err
