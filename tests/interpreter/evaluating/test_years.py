"""Stocks, lags and moving sums, against hand arithmetic and against a loop over exact fractions."""

import json
import math
import random
from fractions import Fraction

import polars as pl
import pytest

import gigagram

STOCK = """
worksheet stock "A stock that decays"
rows site: north, south
input added   [t]  min 0
input kept         min 0  max 1  default 0.5
input opening [t]  default previous(closing) else 0
closing = opening * kept + added  [t]
decayed = opening * (1 - kept)    [t]
total added, closing, decayed
"""

BANK = """
worksheet bank "A bank that leaks, is topped up and retires"
rows use: cold, cool
input supply
input rate
input lifetime
input opening  default previous(bank) else 0
input old      default previous(charged, lifetime) else 0
leaked   = opening * rate
serviced = min(supply, leaked)
charged  = supply - serviced
retired  = min(old, opening - leaked + serviced)
bank     = opening + supply - leaked - retired - sum(leaked) / 100
recent   = sum(charged * 2, last lifetime)
age      = year - 1990
total bank, recent
"""


def bank_by_fractions(lines):
    """`lines` has (supply, rate, lifetime) by year and use, for one country."""
    found = {}
    for year in sorted({year for year, _ in lines}):
        here = {use: values for (each, use), values in lines.items() if each == year}
        openings = {use: found.get((year - 1, use), {"bank": 0})["bank"] for use in here}
        all_leaks = sum(openings[use] * here[use][1] for use in here)
        for use, (supply, rate, lifetime) in here.items():
            leaked = openings[use] * rate
            charged = supply - min(supply, leaked)
            old = found.get((year - lifetime, use), {"charged": 0})["charged"]
            retired = min(old, openings[use] - leaked + min(supply, leaked))
            before = [found[each, use]["charged"] for each in range(year - lifetime + 1, year) if (each, use) in found]
            found[year, use] = {
                "charged": charged,
                "bank": openings[use] + supply - leaked - retired - all_leaks / 100,
                "recent": 2 * (charged + sum(before)),
                "age": year - 1990,
            }
    return found


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("cells", [7_000_000, 400], ids=["whole", "in parts"])
def test_a_bank_agrees_with_exact_fractions(evaluate, monkeypatch, seed, cells):
    monkeypatch.setattr("interpreter.evaluating.batches.CELLS", cells)
    monkeypatch.setattr("interpreter.reading.limits.HEADER_BYTES", 512)
    draw = random.Random(seed)
    countries = {
        country: {
            (year, use): (draw.randrange(100), Fraction(draw.randrange(1, 8), 16), draw.randrange(1, 6))
            for use in ("cold", "cool")
            for year in range(draw.randrange(1990, 1995), 2006)
        }
        for country in "ABCDEFGH"
    }
    texts = [
        f"{country},{year},{use},{supply},{float(rate)},{lifetime}"
        for country, lines in countries.items()
        for (year, use), (supply, rate, lifetime) in lines.items()
    ]
    if seed:
        draw.shuffle(texts)
    outcome = evaluate(BANK, "\n".join(["country,year,use,supply,rate,lifetime", *texts]))
    wanted = {country: bank_by_fractions(lines) for country, lines in countries.items()}
    rows = [line for line in outcome.lines if line["line"] == "row"]
    assert len(rows) == len(texts)
    for line in rows:
        for name, value in wanted[line["country"]][int(line["year"]), line["use"]].items():
            assert float(line[name]) == pytest.approx(float(value), abs=1e-9)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("year,site,added\n1990,north,1\n1993,north,1", ["data.csv:3", "1991 to 1992"]),
        ("site,1990,1991,1992\nnorth,1,,1", ["1991"]),
        ("year,site,added\n1990,north,1\n1990,south,1\n1991,south,1", ["north", "no line for 1991"]),
        ("year,site,added\nbase,north,1\n1991,north,1", ["must be numbers"]),
        ("year,site,added,kept\n1990,north,,1\n1991,north,1,1", ["added is empty for 1990"]),
    ],
)
def test_a_stock_never_restarts_in_silence(evaluate, data, words):
    refusal = evaluate(STOCK, data).refusal
    assert refusal.count("error:") == 1
    assert all(word in refusal for word in words)


def test_a_line_that_leaves_nothing_may_end(evaluate):
    outcome = evaluate(STOCK, "year,site,added\n1990,north,NO\n1990,south,8\n1991,south,8")
    assert (outcome.cell("closing", year="1991", site="total"), outcome.err) == (12, "")


@pytest.mark.parametrize("typed", ["7", "NO"])
def test_a_typed_stock_in_a_later_year_is_pointed_out(evaluate, typed):
    outcome = evaluate(STOCK, f"year,site,added,opening\n1990,north,100,\n1991,north,1,{typed}")
    assert "in place of the 100" in outcome.err


def test_our_own_result_reads_back_quietly(evaluate):
    first = evaluate(STOCK, "site,1990,1991,1992\nnorth,100,NO,3")
    again = evaluate(STOCK, first.out)
    assert (again.out, again.err) == (first.out, "")


def test_fiscal_years_follow_each_other(evaluate):
    outcome = evaluate(STOCK, "year,site,added\n2019/20,north,100\n2020/21,north,0")
    assert outcome.cell("decayed", year="2020/21", site="north") == 50


def test_two_plants_in_one_year_have_no_clear_past(evaluate):
    sheet = STOCK.replace("rows site: north, south", "")
    assert "--by" in evaluate(sheet, "year,added\n1990,1\n1990,2\n1991,3").refusal


def test_a_lag_that_is_no_whole_number_is_refused_at_its_cell(evaluate):
    refusal = evaluate(BANK, "year,use,supply,rate,lifetime\n1990,cold,1,0,2\n1991,cold,1,0,2.5").refusal
    assert "data.csv:3:15" in refusal and "2.5 years" in refusal


def test_the_count_of_years_is_that_of_each_country(evaluate):
    outcome = evaluate('worksheet s "S"\ninput A\nB = count(year)', "country,year,A\nX,1990,1\nX,1991,1\nY,1991,1")
    assert [float(line["B"]) for line in outcome.lines] == [2, 2, 1]


POOLS = {
    "own/pool.def": 'worksheet pool "Pool"\nrows site: north\n'
    "input added [Gg]\ninput back [Gg] default kept of sorter\n"
    "input opening [Gg] default previous(back) else 0\nheld = opening + added [Gg]\ntotal held\n",
    "own/sorter.def": 'worksheet sorter "Sorter"\nrows site: north\ninput taken [Gg] default held of pool\n'
    "kept = taken / 4 [Gg]\nlost = taken - kept [Gg]\ntotal kept, lost\nreport lost as CH4 under 1B2\n",
    "land/pool.csv": "site,1990,1991,1992\nnorth,64,0,4\n",
}


def test_a_stock_may_pass_through_another_sheet(run):
    outcome = run("gigagram inventory land --sheets own", POOLS)
    lost = [outcome.cell("emissions", year=year, category="total", gas="CH4") for year in ("1990", "1991", "1992")]
    assert lost == [48, 12, 6]


def test_an_inventory_reports_its_period_and_its_workbook_remembers_it(run):
    files = POOLS | {"land/inventory.yaml": "years: 1991-1992\n"}
    assert run("gigagram inventory land --sheets own -o saved.xlsx", files).err == ""
    assert run("gigagram inventory land --sheets own -o page.html").status == 0
    for data in ("land", "saved.xlsx"):
        outcome = run(f"gigagram inventory {data} --sheets own")
        assert {line["year"] for line in outcome.lines} == {"1991", "1992"}
        assert outcome.cell("emissions", year="1991", category="total", gas="CH4") == 12


def test_a_period_is_checked_against_the_data(evaluate):
    data = "site,1990,1991\nnorth,1,1"
    assert "no data for 1992" in evaluate(STOCK, data, "--years 1990-1992").err
    assert "no year of the reporting period" in evaluate(STOCK, data, "--years 2000").refusal
    assert evaluate(STOCK, data, "--years 1992-1990").status == 2


@pytest.mark.parametrize("method", ["propagation", "montecarlo"])
def test_uncertainty_passes_through_the_years(evaluate, method):
    data = "year,site,added,u(added),kept\n1990,north,240,10,0.5\n1991,north,0,,0.5\n1992,north,80,10,0.5"
    outcome = evaluate(STOCK, data, f"--uncertainty {method} --years 1992")
    assert outcome.cell("u(closing)", site="north") == pytest.approx(100 * math.hypot(6, 8) / 140, rel=0.03)


def test_a_long_history_can_be_written_and_explained(run):
    years = range(1700, 2000)
    files = {"s.def": STOCK, "d.csv": "year,site,added\n" + "".join(f"{year},north,1\n" for year in years)}
    assert run("evaluate s.def d.csv -o out.xlsx", files).status == 0
    assert "d.csv:2" in run("gigagram explain s.def d.csv closing --where year=1999").out


def test_a_difference_names_the_early_deposit_and_not_every_year_after(run):
    files = {"s.def": STOCK, "a.csv": "site,1990,1991\nnorth,100,0", "b.csv": "site,1990,1991\nnorth,200,0"}
    causes = [
        line for line in run("gigagram diff s.def a.csv b.csv --format table", files).out.split("\n") if "•" in line
    ]
    assert len(causes) == 1 and "north added: 100 t → 200 t [1990;" in causes[0]


def test_python_takes_a_period_and_fills(run, tmp_path):
    (tmp_path / "s.def").write_text(STOCK)
    data = pl.DataFrame({"year": [1990, 1992], "site": "north", "added": [100, 200]})
    frame = gigagram.load("s.def").evaluate(data, years="1991-1992", fill="added")
    assert frame.filter(site="north")["closing"].to_list() == [200, 300]


# Filling in

LIME = "year,product,A\n1990,quicklime,1000\n1994,quicklime,3000\n1996,quicklime,NO\n"
LIME += "1998,quicklime,5\n1994,dolomitic_lime,50"


def test_years_are_filled_between_numbers_only(evaluate):
    lines = [line for line in evaluate("2-2", LIME, "--fill A").lines if line["line"] == "row"]
    assert [(line["year"], line["A"]) for line in lines if line["product"] == "quicklime"] == [
        *(("1990", "1000.0"), ("1991", "1500.0"), ("1992", "2000.0"), ("1993", "2500.0"), ("1994", "3000.0")),
        *(("1996", "NO"), ("1998", "5.0")),
    ]
    assert [line["year"] for line in lines if line["product"] != "quicklime"] == ["1994"]


def test_every_output_tells_a_filled_figure(run):
    def printed(flags):
        return run(f"evaluate 2-2 d.csv --fill A {flags}", {"d.csv": LIME})

    assert printed("").cell("note", year="1991", product="quicklime") == "A interpolated between 1990 and 1994"
    assert "1,500~" in printed("--format table").out
    assert 'class="interpolated' in printed("--format html").out
    lines = json.loads(printed("--format json").out)["lines"]
    assert [line["keys"]["year"] for line in lines if "interpolated" in line] == ["1991", "1992", "1993"]


def test_a_value_for_all_years_holds_in_the_filled_ones_too(evaluate):
    for data, flags in [
        ("product,B,source,1990,1992\nquicklime,0.5,Invented,10,30", ""),
        ("product,source,1990,1992\nquicklime,Invented,10,30", "--set B=0.5"),
    ]:
        outcome = evaluate("2-2", data, f"--fill A {flags}")
        assert (outcome.cell("C", year="1991", product="quicklime"), outcome.err) == (10, "")


def test_a_factor_of_ones_own_is_not_dropped_in_silence(evaluate):
    data = "year,product,A,B,source\n1990,quicklime,10,0.5,Invented\n1992,quicklime,30,0.7,Invented"
    assert "fill B too" in evaluate("2-2", data, "--fill A").err
    both = evaluate("2-2", data, "--fill A --fill B")
    assert (both.cell("C", year="1991", product="quicklime"), both.err) == (pytest.approx(12), "")


def test_no_line_is_drawn_between_two_units(evaluate):
    data = "year,fuel,unit,imports\n1990,natural_gas,TJ,10\n1992,natural_gas,PJ,30"
    assert "another unit" in evaluate("crt-1ab", data, "--fill imports").refusal


def test_no_line_is_added_beside_the_whole_that_holds_it(evaluate):
    def gasoline(*lines):
        data = "year,technology,consumption\n2000,uncontrolled,100\n2002,uncontrolled,300\n2001,,200\n"
        flags = "--fill consumption --set sector=road --set fuel=gasoline --set unit=kt"
        return evaluate("2006-mobile", data + "\n".join(lines), flags)

    whole = {"year": "2001", "sector": "total", "fuel": "total", "technology": "total", "gas": "CO2"}
    assert "split up or lumped" in gasoline().refusal
    assert gasoline("2001,uncontrolled,IE").cell("consumption", **whole) == 200
    # Where the two stand side by side in some year, they are two sources.
    assert gasoline("2000,,50").cell("consumption", **whole) == 400


def test_an_inventory_fills_by_sheet(run):
    files = {"land/2-2.csv": "product,1990,1992\nquicklime,1000,3000", "land/inventory.yaml": "fill: {2-2: A}"}
    outcome = run("gigagram inventory land", files)
    assert outcome.cell("emissions", year="1991", category="total", gas="CO2") == pytest.approx(1.58)
    assert "inventory.yaml:1" in run("gigagram inventory land", {"land/inventory.yaml": "fill: {2-3: A}"}).refusal


@pytest.mark.parametrize("method", ["propagation", "montecarlo"])
def test_a_filled_figure_is_as_uncertain_as_its_ends_make_it(evaluate, method):
    data = "year,site,added,u(added)\n1990,north,60,10\n1992,north,80,10"
    outcome = evaluate(STOCK, data, f"--fill added --uncertainty {method}")
    assert outcome.cell("u(added)", year="1991", site="total") == pytest.approx(100 * 5 / 70, rel=0.03)
