"""Wrong or dropped figures that once passed without a word, and correct data that was once warned of."""

import json

import pytest
from small_inventories import BETTER, PLANTS, RATES, STOCK, TAKER, YEARS, inventory, shipped, workbook

NET = PLANTS.replace("E = A * B /", 'input C "Removed" [t] default 0\nE = (A * B - C) /')


@pytest.fixture
def found(run):
    """The findings of a run, each as its name, years, size and message."""

    def found(case):
        command, files = case
        outcome = run(f"{command} --format json", files)
        assert outcome.status == 0, outcome.err
        return json.loads(outcome.out)["warnings"]

    return found


def names(warnings):
    return [(warning["name"], *warning.get("years", ())) for warning in warnings]


class TestThresholds:
    FALL = YEARS + "north,1000,1100,120,1300\n"

    def test_a_team_tightens_one(self, found):
        assert found(inventory(self.FALL)) == []
        assert names(found(inventory(self.FALL, settings="checks: {far-off: {fall: 5}}"))) == [("far-off", "2020")]

    def test_a_team_loosens_one(self, found):
        assert found(inventory(YEARS + "north,10,11,900,13\n", settings="checks: {far-off: {rise: 100}}")) == []

    @pytest.mark.parametrize(
        ("entry", "words"),
        [("far-off: {fal: 5}", "'fall'"), ("far-of: {fall: 5}", "'far-off'"), ("far-off: {fall: 0}", "above 0")],
    )
    def test_a_wrong_one_is_refused(self, run, entry, words):
        assert words in run(*inventory(self.FALL, settings=f"checks: {{{entry}}}")).refusal


class TestAccepting:
    @pytest.mark.parametrize(
        ("value", "words", "status"),
        [
            (12000, "hundreds of times off the 0.0055 of 2019", 0),
            (12000, "1,090 times the value for 2019", 0),
            (1200, "dozens of times off", 0),
            (12000, "dozens of times off", 1),
        ],
    )
    def test_the_released_words_match_what_they_matched(self, run, value, words, status):
        entry = f"accept: [{{warning: far-off, containing: '{words}', reason: A new kiln.}}]"
        assert run(*inventory(YEARS + f"north,10,11,{value},13\n", settings=entry, flags="--strict")).status == status

    @pytest.mark.parametrize(("year", "status"), [(2020, 0), (2019, 1)])
    def test_a_warning_from_reading_is_accepted_by_its_year(self, run, year, status):
        entry = f"accept: [{{warning: row, years: {year}, reason: Another plant.}}]"
        data = "year,plant,A\n2020,northh,10\n"
        assert run(*inventory(data, settings=entry, flags="--strict")).status == status


class TestSeries:
    def test_one_sheet_by_itself_is_checked(self, found):
        assert names(found(shipped("2-1-1", "product,2018,2019,2020,2021\nclinker,10,11,12e6,13\n"))) == [
            ("far-off", "2020")
        ]

    def test_a_peak_among_years_that_vary_is_found(self, found):
        assert names(found(inventory(YEARS + "north,10,NO,9000,30\n"))) == [("far-off", "2020")]

    def test_a_wrong_amount_leads_to_the_file_that_holds_it_and_is_told_once(self, found):
        taker = PLANTS.replace("worksheet plants", "worksheet better").replace("[t]\n", "[t] default A of plants\n")
        source = 'worksheet plants "Counts"\nrows plant: north, south\ninput A [t]\ntotal A\n'
        factors = "plant,column,2018,2019,2020,2021\nnorth,B,0.5,0.5,0.5,0.5\n"
        command, files = inventory(YEARS + "north,10,11,12000,13\n", source, better=(taker, factors))
        (warning,) = found((command, files | {"i/own/rates.yaml": RATES}))
        assert (warning["file"].replace("\\", "/"), warning["line"], warning["column"]) == ("i/plants.csv", 2, 13)
        # (12000 - 11) t × 0.5
        assert warning["size"]["amount"] == pytest.approx(5.9945)

    def test_a_year_before_the_period_is_checked_and_sized_by_what_it_does_to_the_period(self, found):
        (warning,) = found(inventory(YEARS + "north,10,10010,10,10\n", STOCK, settings="years: 2021"))
        # Half of 10,000 t is left after 2020, and half of that is emitted in 2021.
        assert (warning["name"], warning["years"], warning["size"]["amount"]) == ("far-off", ["2019"], 2.5)

    def test_an_earlier_year_that_feeds_nothing_is_left_alone(self, found):
        assert found(inventory(YEARS + "north,10,10010,10,10\n", settings="years: 2021")) == []

    def test_a_net_figure_may_pass_close_to_zero(self, found):
        data = "plant,column,2018,2019,2020,2021\nnorth,A,200,200,200,200\nnorth,C,90,90,99.999,90\n"
        assert found(inventory(data, NET)) == []

    @pytest.mark.parametrize(
        ("series", "expected"),
        [("10,11,12,0", [("zero", "2021")]), ("10,11,NO,13", []), ("10,11,0,0", []), ("0,0,10,11", [])],
    )
    def test_only_a_lone_zero_is_questioned(self, found, series, expected):
        assert names(found(inventory(YEARS + f"north,{series}\n"))) == expected

    def test_a_blank_is_found_beside_a_value_that_is_filled_in(self, found):
        data = (
            "plant,column,source,2018,2019,2020,2021\nnorth,A,x,10,11,,13\nnorth,B,x,0.4,0.4,,0.4\nnorth,C,x,1,1,1,1\n"
        )
        assert names(found(inventory(data, NET, flags="--fill A"))) == [("unfilled", "2020")]

    def test_a_year_with_no_column_leads_to_the_header(self, found):
        other = BETTER.replace("replaces plants", "").replace("2A1", "2A2")
        (warning,) = found(inventory("plant,2019\nnorth,10\n", better=(other, "plant,2019,2020\nnorth,1,1\n")))
        assert (warning["name"], warning["line"], warning["width"]) == ("gap", 1, len("plant,2019"))

    def test_a_year_after_the_period_is_mentioned(self, run):
        outcome = run(*inventory(YEARS + "north,10,11,12,13\n", settings="years: 2018-2020", flags="--format table"))
        assert ("data for 2021 comes after" in outcome.out, outcome.err) == (True, "")


class TestStocks:
    OTHER = BETTER.replace("replaces plants", "").replace("2A1", "2A2"), "plant,2020,2021\nnorth,1,1\n"

    @pytest.mark.parametrize("settings", ["", "years: 2020-2021"])
    def test_one_that_ends_before_the_reported_years(self, found, settings):
        command, files = inventory("plant,2018,2019\nnorth,10,10\n", STOCK, settings=settings, better=self.OTHER)
        assert names(found((command, files | {"i/own/rates.yaml": RATES}))) == [("stock", "2019")]

    @pytest.mark.parametrize(("opening", "expected"), [("", [("stock", "2021")]), ("10", [])])
    def test_a_scenario_that_starts_later(self, run, found, opening, expected):
        data = f"scenario,year,plant,A,old\npast,2020,north,10,\nplan,2021,north,10,{opening}\n"
        assert names(found(("evaluate s.def d.csv", {"s.def": STOCK, "d.csv": data}))) == expected

    @pytest.mark.parametrize(
        ("source", "expected"), [("Customs", [("overridden", "2020")]), ("Survey of the stock", [])]
    )
    def test_the_source_of_the_activity_does_not_excuse_a_stock(self, found, source, expected):
        data = f"year,plant,A,old,source\n2019,north,10,,Customs\n2020,north,10,3,{source}\n"
        assert names(found(inventory(data, STOCK))) == expected

    def test_a_first_year_value_beside_the_years_is_not_excused(self, found):
        data = "plant,old,source,2019,2020\nnorth,0,Customs,10,10\n"
        assert names(found(inventory(data, STOCK))) == [("overridden", "2020")]

    def test_a_result_whose_stocks_an_edit_has_left_behind(self, run, found):
        data = "year,plant,A,source\n2019,north,10,Customs\n2020,north,10,Customs\n2021,north,10,Customs\n"
        result = run("evaluate s.def d.csv", {"s.def": STOCK, "d.csv": data}).out
        assert found(("evaluate s.def r.csv", {"r.csv": result})) == []
        edited = result.replace("2019,north,row,10.0", "2019,north,row,20.0")
        assert ("overridden", "2020") in names(found(("evaluate s.def r.csv", {"r.csv": edited})))

    def test_a_stock_that_is_surveyed_every_year_is_left_alone(self, found):
        data = "year,plant,A,old,source\n2019,north,10,1,Survey\n2020,north,10,3,Survey\n2021,north,10,4,Survey\n"
        assert found(inventory(data, STOCK)) == []


class TestValues:
    PERCENT = PLANTS.replace("[t/t]", "[%]").replace("A * B /", "A * B / 100 /")
    DERIVED = PLANTS.replace('input A "Production" [t]', "input sold [t]\ninput A [t] default sold")

    @pytest.mark.parametrize(("typed", "expected"), [(0.065, [("far-off",)]), (5, [])])
    def test_a_source_does_not_excuse_a_fraction_for_percent(self, found, typed, expected):
        rates = RATES.replace("t/t", '"%"').replace("0.5", "6.5")
        assert names(found(inventory(f"plant,A,B,source\nnorth,10,{typed},Trial\n", self.PERCENT, rates))) == expected

    @pytest.mark.parametrize(("cells", "expected"), [("7,10", [("unused",)]), ("7,", []), (",10", [])])
    def test_a_value_that_only_serves_a_default_is_unused_beside_a_typed_one(self, found, cells, expected):
        assert names(found(inventory(f"plant,sold,A\nnorth,{cells}\n", self.DERIVED))) == expected

    def test_a_value_for_all_gases_is_used_if_one_gas_reads_it(self, found):
        data = "practice,waste,burnt,fossil,source\ncontinuous_stoker,plastics,10,0.9,Sorting\n"
        assert "unused" not in str(names(found(shipped("2006-incineration", data))))

    @pytest.mark.parametrize(("typed", "expected"), [(400, [("far-off",)]), (4, [])])
    def test_a_factor_with_no_default_is_compared_with_its_whole_table(self, found, typed, expected):
        case = inventory(f"plant,A,B\nsouth,10,{typed}\n", rates=RATES.replace("any", "north"))
        assert names(found(case)) == expected

    def test_a_range_that_moves_nothing_is_quiet(self, found):
        rates = RATES.replace("0.5", "{low: 1, high: 2}")
        assert names(found(inventory("plant,2019,2020\nnorth,0,10\n", rates=rates))) == [("range", "2020")]

    def test_a_share_is_not_missing_where_the_others_make_the_whole(self, found):
        sheet = PLANTS.replace("[t]\n", "[t] min 0 max 100\n") + 'error when sum(A, plant) > 100 "Too much."'
        assert found(inventory("plant,2019,2020\nnorth,60,100\nsouth,40,\n", sheet)) == []
        assert names(found(inventory("plant,2019,2020\nnorth,60,60\nsouth,40,\n", sheet))) == [("gap", "2020")]

    def test_a_better_method_with_less_of_the_activity(self, found):
        (warning,) = found(inventory("plant,A\nnorth,1000\n", better=(BETTER, "plant,A\nnorth,600\n")))
        # 400 t × 0.5
        assert (warning["name"], warning["size"]["amount"]) == ("partial", pytest.approx(0.2))

    @pytest.mark.parametrize(("typed", "expected"), [("", [("not-estimated",)]), ("4", [])])
    def test_a_missing_default_matters_only_if_its_figure_is_taken(self, found, typed, expected):
        sheet = PLANTS.replace("total A, E", "input C [t/t] default NE\nrest = A * C [t]\ntotal A, E, rest")
        taker = TAKER.replace("A of plants", "rest of plants"), f"plant,A,source\nnorth,{typed},x\nsouth,NO,\n"
        assert names(found(inventory("plant,A\nnorth,10\n", sheet, better=taker))) == expected

    def test_a_lump_that_is_the_sum_of_its_rows(self, found):
        sheet = PLANTS.replace("  north\n  south", "  both\n  north is both\n  south is both")
        assert names(found(inventory("plant,A\nboth,30\nnorth,10\nsouth,20\n", sheet))) == [("sum",)]
        assert found(inventory("plant,A\nboth,35\nnorth,10\nsouth,20\n", sheet)) == []


class TestFiles:
    @pytest.mark.parametrize("line", ['1990,quicklime,"1300,5",', "1990,quicklime,1300"])
    def test_a_line_with_another_separator_is_refused(self, evaluate, line):
        assert "data.csv:3:" in evaluate("2-2", f"year;product;A;note\n1989;quicklime;1200,5;\n{line}\n").refusal

    def test_a_second_sheets_tab_is_named(self, run):
        book = workbook([["product", "A"], ["clinker", 5]], other_tab="2-2")
        assert "the tab '2-2' is not counted" in run("gigagram inventory i", {"i/2-1-1.xlsx": book}).err

    def test_a_table_beside_a_sheet_that_a_shipped_one_hides(self, run):
        sheet = 'worksheet lime "Lime"\nrows product: quicklime\n'
        sheet += "input B [t CO2/t] default table(lime_factors)\nC = B * 2\n"
        table = RATES.replace("rates", "lime_factors").replace("t/t", "t CO2/t").replace("plant", "product")
        files = {"own/lime.def": sheet, "own/ours.yaml": table, "d.csv": "product,B\nquicklime,0.79\n"}
        assert "ours.yaml is not used" in run("evaluate own/lime.def d.csv", files).err
        assert "is not used" not in run("evaluate own/lime.def d.csv --sheets own").err

    def test_a_multiple_of_what_the_sheet_counts(self, evaluate):
        sheet = 'worksheet s "S"\ncounts head\nrows animal: sheep, goats\ninput A [head]\ntotal A\n'
        assert evaluate(sheet, "animal,unit,A\nsheep,head,5\ngoats,1000 head,7\n").cell("A", animal="goats") == 7000

    def test_countries_as_a_header(self, evaluate):
        assert evaluate("2-1-1", "Countries,product,A\nNorthland,clinker,1000\n").cell("C", product="clinker") == 507.1

    def test_a_long_text_that_starts_like_compressed_data(self, evaluate):
        data = "x^2 trial\nA,note\n" + "1,some words that make the line longer\n" * 9000
        assert evaluate('worksheet s "S"\ninput A\nB = A * 2\ntotal B\n', data).cell("B", line="total") == 18000

    def test_a_share_that_is_100_but_for_its_last_binary_digit(self, evaluate):
        sheet = 'worksheet s "S"\ninput A [%] max 100\nB = A * 2\n'
        assert evaluate(sheet, "A\n100.00000000000001\n").status == 0
        assert "at most 100" in evaluate(sheet, "A\n100.000001\n").refusal

    def test_a_draft_has_one_year_for_a_year_and_its_code(self, run):
        data = "Area,Item,Year Code,Year,Value\nN,Sheep,2020,2020,51\nN,Goats,2020,2020,72\nS,Sheep,2020,2020,8\n"
        assert run("gigagram layout draft 2006-livestock herds.csv", {"herds.csv": data}).out.count("\n  year:") == 1
