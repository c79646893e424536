"""Years, countries and names of rows, and the words that tables have in each language. All figures are invented."""

import pytest

PLANTS = "plant,A,B\nnorth,100,2\nsouth,300,2\n"


def years(outcome):
    return [line["year"] for line in outcome.lines if line["line"] == "row"]


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        (("2018/19", "2019/20"), ("2018/19", "2019/20")),
        (("1999-2000", "2000-01*"), ("1999-2000", "2000-01")),
        (("FY2019", "FY2020"), ("FY2019", "FY2020")),
        (("2019-01-01", "2020-01-01 00:00:00"), ("2019", "2020")),
        (("31/12/2019", "31/12/2020"), ("2019", "2020")),
        (("2019年", "2020 г."), ("2019", "2020")),
        (("٢٠١٩", "٢٠٢٠"), ("2019", "2020")),
    ],
)
def test_years_across_and_in_a_column(evaluate, typed, read):
    across = evaluate("2-2", "product,{},{}\nquicklime,1,2\n".format(*typed))
    down = evaluate("2-2", "year,product,A\n{},quicklime,1\n{},quicklime,2\n".format(*typed))
    assert (years(across), across.err, down.out, down.err) == (list(read), "", across.out, "")


@pytest.mark.parametrize("year", ["2O21", "2020.5", "202", "20211", "1990-1994", "2020 Q1"])
def test_what_is_no_year_is_questioned(evaluate, year):
    assert f"'{year}' is not one year" in evaluate("2-2", f"year,product,A\n{year},quicklime,1\n").err


def test_a_name_for_a_year_is_quiet_and_months_stay_apart(evaluate):
    assert evaluate("2-2", "year,product,A\nbase,quicklime,1\n2020,quicklime,1\n").err == ""
    months = evaluate("2-2", "year,product,A\n2020-01-01,quicklime,1\n2020-02-01,quicklime,1\n")
    assert years(months) == ["2020-01-01", "2020-02-01"] and "is not one year" in months.err


@pytest.mark.parametrize(
    ("key", "one", "other"),
    [("country", "Cote d’Ivoire", "Côte d'Ivoire"), ("country", "NZL", "New Zealand"), ("year", "2019/20", "2019-20")],
)
def test_a_case_that_is_split_between_files(run, key, one, other):
    files = {
        "d/2-2.csv": f"{key},product,A\n{one},quicklime,1\n",
        "d/2-1-1.csv": f"{key},product,A\n{other},clinker,1\n",
    }
    told = [line for line in run("gigagram inventory d", files).err.splitlines() if "are taken as two" in line]
    assert len(told) == 1 and one in told[0] and other in told[0]


@pytest.mark.parametrize(
    ("title", "is_told"),
    [
        *((title, True) for title in ("Year: 1994", "Year:,1994", "Lime output 1994", "Año 2018/19")),
        *(
            (title, False)
            for title in ("Year: 2020", "Lime 1990-2022", "Revised 1996 IPCC Guidelines", "Submission 2024")
        ),
    ],
)
def test_a_year_in_a_title_is_compared(run, title, is_told):
    files = {"d/2-2.csv": f"{title}\nproduct,A\nquicklime,1\n", "d/2-1-1.csv": "year,product,A\n2020,clinker,1\n"}
    outcome = run("gigagram inventory d", files)
    assert (outcome.status, "this title says" in outcome.err) == (0, is_told)
    assert ("this title says" in run("evaluate 2-2 d/2-2.csv --set year=2020").err) == is_told


def test_titles_are_compared_with_each_other_where_no_file_has_years(run):
    files = {"d/2-2.csv": "1994\nproduct,A\nquicklime,1\n", "d/2-1-1.csv": "Cement 2020\nproduct,A\nclinker,1\n"}
    assert "whose title says 2020" in run("gigagram inventory d", files).err


@pytest.mark.parametrize(("name", "row"), [("2.8", None), ("-5", None), ("1-5", None), (">28", None), ("28.0", "28")])
def test_a_name_that_is_a_number_keeps_its_sign_and_point(evaluate, name, row):
    outcome = evaluate('worksheet s "S"\nrows warmth: 5, 15, 28\ninput A\nB = A * 2\n', f"warmth,A\n{name},1\n")
    assert outcome.cell("B", warmth=row) == 2 if row else f"'{name}' is not a warmth" in outcome.refusal


@pytest.mark.parametrize(
    ("name", "meant"),
    [("Gasoil", "gas_diesel_oil"), ("Petrol", "gasoline"), ("LNG", "natural_gas"), ("Biodiesel", "liquid_biomass")],
)
def test_a_synonym_is_offered_its_own_fuel(evaluate, name, meant):
    assert f"did you mean '{meant}'?" in evaluate("1-1", f"fuel,unit,B\n{name},TJ,1\n").refusal


def test_arabic_digits(evaluate):
    assert evaluate("2-2", "product,A\nquicklime,١٬٢٥٠٫٥\n").cell("A", product="quicklime") == 1250.5


@pytest.mark.parametrize(
    "name", ["Total nacional", "Totais", "Итого", "Всего по стране", "合计", "全国总计", "المجموع"]
)
def test_a_total_in_any_language(evaluate, name):
    assert evaluate("kilns", f"{PLANTS}{name},400,\n").cell("C", plant="total", gas="CH4") == 800


@pytest.mark.parametrize("name", ["del cual: horno", "dos quais forno", "в том числе печь", "其中水泥", "منها الفرن"])
def test_a_part_in_any_language(evaluate, name):
    assert "count twice" in evaluate("kilns", f"{PLANTS}{name},40,2\n").refusal


def test_a_team_adds_the_words_of_its_own_language(run):
    words = "language: sw\nwords:\n  total: [jumla]\nunits:\n  t: [tani]\n  thousand: [elfu]\n"
    files = {"own/sw.yaml": words, "d.csv": "product,A (tani elfu)\nquicklime,2\nJumla,2\n"}
    outcome = run("evaluate 2-2 d.csv --sheets own", files)
    assert (outcome.cell("A", product="total"), outcome.err) == (2000, "")
    assert "no language 'sw' to print in" in run("evaluate 2-2 d.csv --sheets own --lang sw --format table").refusal


def test_a_blank_spanish_row_is_no_line_of_units(evaluate):
    assert evaluate("2-2", "product,A\nCal viva,\nCal dolomítica,5\n").cell("A", product="total") == 5


def test_a_synonym_in_a_table_is_offered_its_own_fuel(run):
    table = "table: calorific_values\ntitle: T\nsource: Invented\nunit: TJ/kt\nkeys: [fuel]\nvalues:\n  gasoil: 43\n"
    assert "did you mean 'gas_diesel_oil'?" in run("gigagram validate t.yaml", {"t.yaml": table}).err


def test_of_two_spellings_that_are_equally_near_the_id_is_offered(evaluate):
    assert "did you mean 'lignite'?" in evaluate("so2", "fuel,A\nlignit,1\n").refusal
