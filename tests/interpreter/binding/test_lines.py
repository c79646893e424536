import pytest
from pytest import approx

PLANTS = 'worksheet plants "Plants"\neach gas: CH4, N2O\ninput A\ninput B\nC = A * B\ntotal C\n'


def keys(outcome, *names):
    return [" ".join(line[name] for name in names) for line in outcome.lines]


def test_results_follow_the_form_whatever_the_order_of_the_data(evaluate):
    lines = ["10,bunkers", "9,natural_gas", "10,Hard coal", "9,LIGNITE (b)"]
    outcome = evaluate("so2", "year,fuel,A,B,E\n" + "".join(f"{line},1,1,1\n" for line in lines))
    assert keys(outcome, "year", "fuel") == [
        *("9 lignite", "9 solid", "9 natural_gas", "9 total"),
        *("10 coal", "10 solid", "10 total", "10 bunkers"),
    ]


def test_a_case_of_memo_items_alone_has_an_empty_total(evaluate):
    assert evaluate("so2", "fuel,A,B,E\nbunkers,1,1,1\n").cell("G", fuel="total") == ""


def test_a_total_over_different_units_is_empty(evaluate):
    outcome = evaluate("1-1", "fuel,unit,B\nlpg,kt,1\nethane,KT,2\nnatural_gas,TJ,5\nlignite,,NO\n")
    assert [outcome.cell("F", fuel=name) for name in ("liquid", "solid", "total")] == [3, "NO", ""]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("year,fuel,A,B,E\n1990,coal,1,1,1\n,lignite,1,1,1\n", "data.csv:3:1: error: this line has no year"),
        ("fuel,A,B,E\ncoal,1,1,1\n,2,1,1\n", "no fuel"),
        ("fuel,A,B,E\ncoal,1,1,1\nHard coal,2,1,1\n", "on lines 2 and 3"),
        ("fuel,A,B,E\nsolid,1,1,1\nnatural_gas,1,1,1\n", "no rows under it"),
        ("fuel,line,A,B,E\ncoal,total,1,1,1\n", "marked as a total"),
    ],
)
def test_a_line_that_cannot_be_placed_is_refused(evaluate, data, cause):
    assert cause in evaluate("so2", data).refusal


@pytest.mark.parametrize("name", ["solid", "Subtotal", "Total solid fuels", "Solid fuels total", "Sous-total"])
def test_a_typed_subtotal_is_checked_and_not_added(evaluate, name):
    outcome = evaluate("so2", f"fuel,A,B,E\ncoal,10,1,1\nlignite,5,1,1\n{name},16,,\nnatural_gas,1,1,1\nTOTAL,16,,\n")
    assert outcome.cell("A", fuel="total") == 16
    assert "data.csv:4" in outcome.err and "comes to 15" in outcome.err and "data.csv:6" not in outcome.err


@pytest.mark.parametrize("total", ["Total,,30,,", ",Total,30,,", "1990,Grand total,30,,"])
def test_a_total_written_in_any_column_belongs_to_its_case(evaluate, total):
    outcome = evaluate("so2", f"year,fuel,A,B,E\n1990,coal,10,1,1\n1990,lignite,20,1,1\n{total}\n")
    assert (outcome.cell("A", fuel="total"), outcome.err) == (30, "")


def test_a_total_on_a_sheet_without_rows_is_not_one_more_plant(evaluate):
    outcome = evaluate("2-4-1", "note,A\nNorth,1000\nSouth,2000\nTotal,3000\n")
    assert (outcome.cell("C", line="total"), outcome.err) == (approx(291), "")


def test_a_plant_that_sounds_like_a_total_must_be_called_a_row(evaluate):
    assert "looks like a total" in evaluate("kilns", "plant,A,B\nTotal Refining,1,2\n").refusal
    outcome = evaluate("kilns", "plant,line,A,B\nTotal Refining,row,1,2\n")
    assert outcome.cell("C", plant="Total Refining", gas="CH4") == 2


def test_a_fuel_of_ones_own_needs_a_group_once_and_factors_of_its_own(evaluate):
    header = "year,fuel,group,unit,B,I,N\n"
    assert "add a column 'group'" in evaluate("1-1", header + "1,Tyres,,TJ,1,20,1\n").refusal
    assert "Carbon emission factor" in evaluate("1-1", header + "1,Biopropane,gaseous,TJ,1,,\n").refusal
    outcome = evaluate("1-1", header + "1,tyres,,TJ,50,20,1\n2,Tyres,Other fuels,TJ,100,20,1\n")
    assert [outcome.cell("K", year=year, fuel="other_fuels") for year in "12"] == [1, 2]


def test_a_near_miss_on_an_open_axis_is_questioned(evaluate):
    assert "did you mean 'carbon_black'" in evaluate("2-10", "product,gas,A,B\ncarbon blak,CH4,1,1\n").err


def test_a_line_that_names_a_gas_overrides_cell_by_cell(evaluate):
    outcome = evaluate("kilns", "plant,gas,A,B\nnorth,N2O,,NE\nnorth,,100,2\n")
    assert [outcome.cell("C", plant="north", gas=gas) for gas in ("CH4", "N2O")] == [200, "NE"]


def test_without_rows_a_factor_overrides_every_plant_but_an_amount_cannot(evaluate):
    outcome = evaluate(PLANTS, "gas,A,B\n,10,1\n,20,1\nN2O,,3\n")
    assert [outcome.cell("C", line="total", gas=gas) for gas in ("CH4", "N2O")] == [30, 90]
    assert "not clear" in evaluate(PLANTS, "gas,A,B\n,10,1\n,20,1\nN2O,5,3\n").refusal


def test_one_factor_for_gases_whose_defaults_differ_is_questioned(evaluate):
    assert "used for every gas" in evaluate("2-8", "A,B,source\n1000,5,Tests\n").err


def test_a_value_per_flight_is_given_once_or_alike(evaluate):
    data = "flight,aircraft,D,G\ndomestic,average_fleet,3000,20000\ndomestic,old_fleet,1000,{}\n"
    assert evaluate("1-5", data.format("")).cell("I", aircraft="old_fleet", flight="domestic", gas="CO2") == 16450 / 4
    assert "line 2 has another" in evaluate("1-5", data.format("5000")).refusal


def test_years_across_with_several_inputs_and_a_column_for_all_years(evaluate):
    data = "fuel,column,E,1990,1991,1992\ncoal,A (PJ),25,1,2,\ncoal,Sulphur content,,0.5,1%,\n"
    outcome = evaluate("so2", data)
    assert [(line["year"], float(line["G"])) for line in outcome.lines if line["fuel"] == "coal"] == [
        ("1990", approx(400)),
        ("1991", approx(1600)),
    ]


def test_years_across_point_at_the_cell_and_refuse_a_repeat(evaluate):
    assert "data.csv:2:13" in evaluate("2-2", "product,1990,1991\nquicklime,5,-1\n").refusal
    assert "lines 2 and 3" in evaluate("2-2", "product,1990\nquicklime,5\nquicklime,5\n").refusal


def test_years_across_without_rows_and_with_a_typed_total(evaluate):
    outcome = evaluate("2-4-1", "note,1990,1991\nNorth,1000,1000\nSouth,2000,\nTotal,3000,1000\n")
    assert [outcome.cell("A", line="total", year=year) for year in ("1990", "1991")] == [3000, 1000]
    assert outcome.err == ""


def test_an_amount_given_for_one_gas_beside_rows_that_have_all_is_questioned(evaluate):
    data = "sector,fuel,gas,unit,consumption\nresidential,natural_gas,CO2,TJ,100\nresidential,lpg,,TJ,100\n"
    assert "data.csv:2:25: warning: residential, natural_gas, CO2 has no line" in evaluate("2006-stationary", data).err


def test_a_row_that_is_a_memo_item_in_one_copy_stands_above_the_total_in_the_others(evaluate):
    outcome = evaluate("2006-stationary", "sector,fuel,unit,consumption\nresidential,wood,TJ,1\nresidential,lpg,TJ,1\n")
    order = [(line["gas"], line["fuel"]) for line in outcome.lines if line["sector"] == "residential"]
    assert order.index(("CO2", "total")) < order.index(("CO2", "wood"))
    assert order.index(("CH4", "wood")) < order.index(("CH4", "total"))
    assert evaluate("2006-stationary", outcome.out).out == outcome.out


def test_an_unknown_row_is_offered_every_row_that_has_the_word(evaluate):
    assert "'gas_diesel_oil'" in evaluate("1-1", "fuel,unit,B\ndiesel,kt,1\n").refusal


def test_a_column_of_countless_unknown_rows_is_refused_at_its_first(evaluate):
    refusal = evaluate("so2", "fuel,A,B,E\ncoal,1,1,1\n" + "".join(f"id{n},1,1,1\n" for n in range(10_000))).refusal
    assert refusal.startswith(
        "data.csv:3:1: error: 'id0' is not a fuel of this sheet. This column has 10,001 different"
    )
    assert refusal.count("error") == 1


def test_the_caret_stays_under_its_cell_on_a_line_with_a_long_number(evaluate):
    _, line, carets, *_ = evaluate("so2", "fuel,A,B,E\n" + "\n" * 100_000 + "coal,abc,1,1\n").refusal.splitlines()
    assert (line, carets) == ("100002 | coal,abc,1,1", "       |      ^^^")
