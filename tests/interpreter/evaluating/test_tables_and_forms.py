"""Tables by number, fitted equations, optional inputs, omitted copies and ratios on total lines."""

import pytest


def table(keys, values, name="t"):
    return f"table: {name}\ntitle: T\nsource: Invented\nunit: 1\nkeys: [{keys}]\nvalues: {values}\n"


BY_WARMTH = 'worksheet s "S"\ninput warmth [°C] max 60\ninput F default table(t)\nE = 2 * F\n'


def test_the_narrowest_entry_by_number_wins(run):
    values = "{any: 1, -2.8: 2, 28: 3, 2.8: 4, 10-20: 5, 12: 6, from 15: 7, above 30: 8}"
    warmths = [-40, -2.8, 2.8, 10, 12, 20, 20.5, 28, 30, 30.5]
    files = {"s.def": BY_WARMTH, "t.yaml": table("warmth", values), "d.csv": "warmth\n" + "\n".join(map(str, warmths))}
    assert [float(line["F"]) for line in run("evaluate s.def d.csv", files).lines] == [1, 2, 4, 5, 6, 5, 7, 3, 7, 8]


def test_bands_may_differ_by_row_and_an_unknown_number_is_asked_for(run):
    sheet = BY_WARMTH + "rows zone: wet, dry, any_weather\n"
    values = "{wet: {any: 1, from 10: 2}, dry: {from 0: 3, from 20: 4}, any_weather: {any: 5}}"
    files = {"s.def": sheet + "input A\n", "t.yaml": table("zone, warmth", values)}
    outcome = run("evaluate s.def d.csv", files | {"d.csv": "zone,warmth,A\nwet,15,1\ndry,15,1\nany_weather,,1"})
    assert [float(line["F"]) for line in outcome.lines] == [2, 3, 5]
    assert "warmth is empty" in run("evaluate s.def d.csv", {"d.csv": "zone,warmth,A\nwet,,1"}).refusal


@pytest.mark.parametrize(
    ("key", "values", "words"),
    [
        ("warmth", "{hot: 1}", "since warmth is a number"),
        ("warmth", "{20-10: 1}", "ends before it starts"),
        ("warmth", "{from 70: 1}", "beyond the limits"),
        ("warmth", "{0-10: 1, 10-20: 2}", "overlaps"),
        ("warmth", "{15: 1, 15.0: 2}", "two values"),
        ("year", "{since 2000: 1}", "never match a year"),
        ("year", "{1999-1990: 1}", "never match a year"),
    ],
)
def test_an_entry_that_can_never_match_is_refused_with_its_line(run, key, values, words):
    refusal = run("gigagram validate s.def", {"s.def": BY_WARMTH, "t.yaml": table(key, values)}).refusal
    assert "t.yaml:6" in refusal and words in refusal


def test_one_table_is_read_under_two_choices(run):
    sheet = """worksheet s "S"
choice before: forest, crops
choice after: forest, crops
input A
input old default table(t, use = before)
input new default table(t, use = after)
E = A * (new - old)
"""
    files = {
        "s.def": sheet,
        "t.yaml": table("use", "{forest: 10, crops: 4}"),
        "d.csv": "before,after,A\nforest,crops,2",
    }
    assert run("evaluate s.def d.csv", files).cell("E") == -12
    assert "depends on the after" in run("evaluate s.def d.csv", {"d.csv": "before,A\nforest,2"}).refusal


def test_a_table_may_have_more_than_four_keys(run):
    sheet = 'worksheet s "S"\n' + "".join(f"choice {key} default y: x, y\n" for key in "abcde")
    files = {
        "s.def": sheet + "input N\ninput F default table(t)\nG = N * F\n",
        "t.yaml": table("a, b, c, d, e", "{y: {any: {y: {y: {x: 3, y: 4}}}}}"),
    }
    assert run("evaluate s.def d.csv", files | {"d.csv": "e,N\nx,2"}).cell("G") == 6


def test_a_doubt_shows_beside_the_figure(run):
    files = {
        "s.def": 'worksheet s "S"\ninput A\ninput F default table(t)\nE = A * F\n',
        "t.yaml": table("", "{value: 3, copies: 1, doubt: One copy has 8}"),
        "d.csv": "A\n2",
    }
    for command in ("gigagram show t.yaml", "gigagram explain s.def d.csv E", "evaluate s.def d.csv --format html"):
        assert "Doubt: One copy has 8" in run(command, files).out


def test_a_fitted_equation_takes_its_inputs_in_their_declared_units(evaluate):
    sheet = 'worksheet s "S"\ninput weight [kg]\nE = empirical(0.5 * weight^0.75) [MJ/day]\nF = E / 1000 [GJ/day]\n'
    assert evaluate(sheet, "weight (t)\n0.016").cell("F") == pytest.approx(0.004)


OPTIONAL = """worksheet s "S"
rows: a, b, c
input area
input cut      default 0
input density  optional
loss = area + 2 * cut * (1 + 1 / density)
total loss
"""


def test_an_optional_input_is_asked_for_only_where_its_amount_is_not_zero(evaluate):
    outcome = evaluate(OPTIONAL, "row,area,cut,density\na,1,,\nb,NO,,\nc,1,3,2")
    assert ([line["loss"] for line in outcome.lines], outcome.err) == (["1.0", "NO", "10.0", "11.0"], "")
    assert evaluate(OPTIONAL, "row,area,cut\na,1,0").cell("loss", row="a") == 1
    assert "density is empty for a" in evaluate(OPTIONAL, "row,area,cut\na,1,3").refusal


GASES = 'worksheet s "S"\nrows use: foam, medical\neach gas{}: CH4, N2O\n'
GASES += "input A\nB = 2 * A\nfor medical, CH4: omit\ntotal B\n"


def test_a_row_has_only_the_copies_that_are_not_omitted(evaluate):
    outcome = evaluate(GASES.format(""), "use,A\nfoam,1\nmedical,10")
    assert [outcome.cell("B", use="total", gas=gas) for gas in ("CH4", "N2O")] == [2, 22]
    assert "has no line for medical, CH4" in evaluate(GASES.format(""), "use,gas,A\nmedical,CH4,10").refusal


def test_a_table_may_say_which_copies_there_are(run):
    sheet = GASES.format("").replace("for medical, CH4: omit", "omit unless table(t)")
    files = {
        "s.def": sheet,
        "t.yaml": table("use, gas", "{foam: {CH4: 1}, medical: {any: 1}}"),
        "d.csv": "use,A\nfoam,1",
    }
    assert {line["gas"] for line in run("evaluate s.def d.csv", files).lines} == {"CH4"}


def test_a_required_copy_must_be_named(evaluate):
    assert "does not say which gas" in evaluate(GASES.format(" required"), "use,gas,A\nfoam,,1").refusal
    assert evaluate(GASES.format(" required"), "use,gas,A\nfoam,N2O,1").err == ""


def test_a_ratio_is_computed_on_the_total_lines(evaluate, run):
    sheet = 'worksheet s "S"\nrows: a, b\ninput A [t]\ninput E [kg]\ntotal implied = E / A [kg/t]\ntotal A, E\n'
    assert [float(line["implied"]) for line in evaluate(sheet, "row,A,E\na,1,5\nb,3,3").lines] == [5, 1, 2]
    assert "= 8 kg / 4 t" in run("gigagram explain sheet.def data.csv implied").out


def test_a_sheet_of_inputs_alone_shares_its_choices(run):
    choice = "choice climate: cold, hot\n"
    files = {
        "own/heads.def": f'worksheet heads "H"\nrows animal: cows\n{choice}input count\ntotal count\n',
        "own/dung.def": f'worksheet dung "D"\nrows animal: cows\nrows way: wet, dry\n{choice}'
        "input count per animal default count of heads\ninput share\ninput F default table(t)\n"
        "constant one = 1 [Gg]\nE = count * share * F * one [Gg]\ntotal E\nreport E as CH4 under 1B2\n",
        "own/t.yaml": table("climate", "{cold: 1, hot: 3}"),
        "land/heads.csv": "animal,climate,count\ncows,hot,10",
        "land/dung.csv": "animal,way,share\ncows,wet,0.25\ncows,dry,0.75",
    }
    assert run("gigagram inventory land --sheets own", files).cell("emissions", category="total", gas="CH4") == 30


def test_the_new_words_stay_free_as_names(evaluate):
    sheet = 'worksheet s "S"\nrows required: last, omit\n'
    sheet += "input omit\ninput optional\nlast = omit + optional\nB = sum(last, last)\n"
    assert evaluate(sheet, "required,omit,optional\nlast,1,2\nomit,4,8").cell("B", required="omit") == 3


SCALED = 'worksheet s "S"\nrows kind: a, b, c, d\ninput A [t]\ninput F default table(t)\nE = A * F [t]\n'
EVERY_KIND = "kind,A\na,1\nb,1\nc,1\nd,1"


def test_the_uncertainty_of_a_table_serves_the_values_that_have_none(run):
    values = (
        "{a: 4, b: {value: 4, uncertainty: 5}, c: {value: 4, low: 3, high: 5}, d: {value: 4, uncertainty_factor: 3}}"
    )
    files = {"s.def": SCALED, "t.yaml": table("kind", values) + "uncertainty: 30\n", "d.csv": EVERY_KIND}
    lines = run("evaluate s.def d.csv --uncertainty propagation", files).lines
    assert [float(line["u(F)"]) for line in lines] == pytest.approx([30, 5, 25, 200])


def test_an_uncertainty_factor_divides_and_multiplies_the_value_in_use(run):
    values = "{a: 6, any: {low: 2, high: 10, uncertainty_factor: 3}}"
    files = {"s.def": SCALED, "t.yaml": table("kind", values) + "uncertainty_factor: 2\n", "d.csv": EVERY_KIND}
    outcome = run("evaluate s.def d.csv --uncertainty montecarlo --estimate high --draws 40000", files)
    ends = [outcome.cell(end, kind=kind) for kind in "ab" for end in ("low(F)", "high(F)")]
    assert ends == pytest.approx([3, 12, 10 / 3, 30], rel=0.03)


@pytest.mark.parametrize(("low", "high", "percent"), [(0.5, 2, 100), (0.5, 1, 50), (0.9, 1.14, 12)])
def test_propagation_takes_the_longer_side_of_a_skewed_range_alone(run, low, high, percent):
    files = {"s.def": SCALED, "t.yaml": table("", f"{{value: 1, low: {low}, high: {high}}}"), "d.csv": "kind,A\na,1"}
    outcome = run("evaluate s.def d.csv --uncertainty propagation", files)
    assert outcome.cell("u(E)", kind="a") == pytest.approx(percent)


def test_a_sum_may_go_along_copies_or_over_the_lines_that_share_a_choice(run):
    sheet = 'worksheet s "S"\nrows site: a, b, c\neach part: x, y\nchoice soil: sand, clay\ninput A\n'
    sheet += "parts = sum(A, part)\nalike = sum(A, soil)\n"
    data = "site,part,soil,A\na,x,sand,1\nb,x,clay,2\nc,x,sand,4\na,y,sand,8\nb,y,clay,16\nc,y,sand,32"
    lines = run("evaluate s.def d.csv", {"s.def": sheet, "d.csv": data}).lines
    assert [float(line["parts"]) for line in lines] == [9, 18, 36, 9, 18, 36]
    assert [float(line["alike"]) for line in lines] == [5, 2, 5, 40, 16, 40]


def test_each_national_total_stands_once_in_the_csv_with_its_own_trend(run):
    sheet = 'worksheet s "S"\nrows item: kilns is 2A1, forest is 4A1\ninput E [Gg CO2]\ntotal E\n'
    files = {"own/s.def": sheet + "report E as CO2 under 6 in crt by item\n"}
    files["land/s.csv"] = "item,1990,2000\nkilns,100,120\nforest,-50,-20"
    outcome = run("gigagram inventory land --sheets own --base-year 1990", files)
    trends = [
        outcome.cell("trend", year="2000", gas="total", category=name) for name in ("total", "total_without_land")
    ]
    assert trends == pytest.approx([100, 20])
