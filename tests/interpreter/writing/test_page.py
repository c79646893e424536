"""What the page holds, read without a browser."""

import base64
import gzip
import hashlib
import json
import re
from pathlib import Path

import pytest
from pages import charts, plain, row, rows

from dsl.library.loading import Library
from interpreter.writing.page import limits

SUPPLY = "fuel,unit,B,C,N\ngasoline,kt,300,100,\nlpg,kt,10,,\nsolid_biomass,TJ,1000,,0.9\n"
KILNS = """worksheet kilns "Kilns"
rows plant: ...
input A "Capacity" [t]
B = A * 2 "Emissions" [t]
total B
"""
# Cement: A * B / 1000 Gg of CO2.  Coal mining: A * B * 0.67 Gg of CH4, which AR5 counts 28 times.
INVENTORY = {
    "land/2-1-1.csv": "year,product,A,B,u(A)\n2000,clinker,2000000,0.5,10\n2010,clinker,3000000,0.5,10\n",
    "land/1-6.csv": "year,mine,A,B\n2000,underground_mining,1,10\n2010,underground_mining,2,10\n",
}


@pytest.fixture
def write(run):
    def write(command, files):
        outcome = run(f"{command} -o page.html", files)
        assert outcome.status == 0, outcome.err
        return Path("page.html").read_text(encoding="utf-8")

    return write


def packed(page):
    return json.loads(gzip.decompress(base64.b64decode(re.search(r'id="packed"[^>]*>([^<]*)', page)[1])))


def last_line(page, view, table):
    """The figures that the page holds for it."""
    content = packed(page)
    part = content["views"][view][table]
    return content["steps"]["text"][part["lines"][-1] :][: part["width"]]


def test_a_sheet_reads_without_javascript(write):
    page = write("evaluate 1-1 supply.csv", {"supply.csv": SUPPLY})
    assert "F Apparent consumption unit = A + B - C - D - E" in rows(page)[0]
    # 200 kt * 44.8 TJ/kt * 18.9 t C/TJ / 1000 * 0.99 * 44/12
    assert {"200 kt", "44.8 TJ/kt", "8 960", "614.719"} <= set(row(page, "Gasoline"))
    assert re.search(r'class="figure default"[^>]*>18\.9<', page)


def test_memo_items_stand_below_the_total(write):
    labels = [cells[0] for cells in rows(write("evaluate 1-1 supply.csv", {"supply.csv": SUPPLY}))]
    assert labels.index("Total") < labels.index("Memo items, not in the totals") < labels.index("Solid biomass")


def test_only_the_factors_used_are_listed_with_their_sources(write):
    page = write("evaluate 1-1 supply.csv", {"supply.csv": SUPPLY})
    factors = rows(page.split('<section id="factors">')[1])
    assert any(cells[:3] == ["Gasoline", "44.8", "TJ/kt"] and "Table 1-3" in cells[3] for cells in factors)
    assert not any(cells[0] == "Naphtha" for cells in factors)


def test_the_page_records_its_inputs_and_is_the_same_each_time(write):
    page = write("evaluate 1-1 supply.csv", {"supply.csv": SUPPLY})
    assert row(page, "supply.csv") == [hashlib.sha256(SUPPLY.encode()).hexdigest()]
    assert write("evaluate 1-1 supply.csv", {}) == page


def test_warnings_are_shown(write):
    page = write("evaluate 1-1 supply.csv", {"supply.csv": "fuel,unit,B,G\ngasoline,kt,300,44\n"})
    assert "supply.csv:2:" in page.split('<section id="warnings">')[1].split("</section>")[0]


def test_users_text_stays_text(write):
    data = "year,plant,A,note\n<i>,</script><img src=x>,1,<u>\n"
    page = write("evaluate k.def k.csv", {"k.def": KILNS.replace("Kilns", "<s>"), "k.csv": data})
    assert row(page, "</script><img src=x>") == ["1", "2", "<u>"]
    assert not re.search("<img|<i>|<u>|<s>", page + packed(page)["stencils"][0])
    assert "sourceMappingURL" not in page


def test_french_has_its_own_labels_and_numbers(write):
    page = write("evaluate 1-1 supply.csv --lang fr", {"supply.csv": SUPPLY})
    assert '<html lang="fr">' in page
    assert {"44,8 TJ/kt", "8 960", "614,719"} <= set(row(page, "Essence"))


def test_every_heading_has_its_french():
    files = [path for path in Path(limits.__file__).parent.rglob("*") if path.suffix in (".py", ".html")]
    said = {text for path in files for _, text in re.findall(r"""say\((["'])(.*?)\1""", path.read_text("utf-8"))}
    assert said - {"total"} - set(Library([]).translations["fr"]) == set()


def test_a_short_series_is_one_table(write):
    page = write("evaluate 2-1-2 a.csv", {"a.csv": "year,A\n2000,1000\n2001,2000\n"})
    assert (row(page, "2000")[:3], row(page, "2001")[:3]) == (["1 000", "0.3", "300"], ["2 000", "0.3", "600"])


def test_a_long_series_is_shown_a_year_at_a_time(write):
    data = "year,plant,A\n" + "".join(f"{y},p{n},{y - 2000}\n" for y in (2001, 2002) for n in range(300))
    page = write("evaluate k.def k.csv", {"k.def": KILNS, "k.csv": data})
    assert [last_line(page, view, "kilns") for view in (0, 1)] == [["", "600"], ["", "1\u202f200"]]
    assert len(packed(page)["stencils"]) == 1
    assert row(page, "Total") == ["", "1 200"]


def test_a_matrix_has_its_printed_letters(write):
    data = "sector,fuel,C,L\nroad,gasoline,2000,137\nrail,gas_diesel_oil,500,37\nresidential,wood,800,79\n"
    page = write("evaluate 1-2-overview a.csv", {"a.csv": data})
    assert [heading.split()[0] for heading in rows(page)[0][1:]] == ["D", "H", "AL", "AP", "AQ", "AV"]
    assert row(page, "Total") == ["2 000", "500", "2 500", "2 500", "800", "800"]


def test_the_summary_has_categories_down_and_gases_across(write):
    page = write("gigagram inventory land", INVENTORY)
    summary = page.split('<section id="summary">')[1]
    assert row(summary, "Category") == ["CO2 Gg", "CH4 Gg", "Total Gg CO2e"]
    assert row(summary, "1B1 Solid fuels") == ["", "13.40", "375.20"]
    assert row(summary, "Total") == ["1 500.00", "13.40", "1 875.20"]
    assert last_line(page, 0, "(summary)") == ["", "1\u202f187.60"]


def test_the_years_read_without_javascript(write):
    years = write("gigagram inventory land", INVENTORY).split('<div data-part="(years)"')[1]
    assert row(years, "Total") == ["1 187.60", "1 875.20", "57.9%"]


def test_charts_show_the_trend_and_the_shares(write):
    trend, categories, gases = charts(write("gigagram inventory land", INVENTORY))
    assert trend["labels"] == ["2000", "2010"]
    assert trend["series"][0]["values"] == pytest.approx([1187.6, 1875.2])
    assert (categories["labels"], gases["labels"]) == (["2A1 Cement production", "1B1 Solid fuels"], ["CO2", "CH4"])
    assert gases["series"][0]["values"] == pytest.approx([1500 / 18.752, 375.2 / 18.752])


def test_memo_items_are_in_no_share(write):
    data = "sector,fuel,unit,A\nroad,gasoline,kt,10\nmarine_bunkers,residual_fuel_oil,kt,50\n"
    categories, _ = charts(write("gigagram inventory land", {"land/1-2.csv": data}))
    assert categories["labels"] == ["1A3 Transport"]
    assert categories["series"][0]["values"] == pytest.approx([100])


def test_each_country_has_its_own_trend(write):
    data = "country,year,product,A,B\nA,2000,clinker,2e3,.5\nA,2001,clinker,4e3,.5\nB,2001,clinker,8e3,.5\n"
    views = packed(write("gigagram inventory land", {"land/2-1-1.csv": data}))["views"]
    trends = [[c["series"][0]["values"] for c in charts(v["(overview)"]) if c["kind"] == "lines"] for v in views]
    assert trends == [[[1, 2]], [[1, 2]], []]


@pytest.mark.parametrize(
    "files",
    [{"land/2-1-1.csv": "year,product,A\n2000,clinker,NO\n2001,clinker,NO\n"}, {"land/1-5-fuel.csv": "A,B\n5,1\n"}],
)
def test_an_inventory_with_no_amounts_has_no_shares(write, files):
    assert not [each for each in charts(write("gigagram inventory land", files)) if each["kind"] == "bars"]


def test_uncertainty_gives_bands_and_rankings(write):
    page = write("gigagram inventory land --uncertainty propagation --key-categories", INVENTORY)
    total = charts(page)[0]["series"][0]
    assert total["low"] == pytest.approx([1187.6 - 100, 1875.2 - 150])
    assert total["high"] == pytest.approx([1187.6 + 100, 1875.2 + 150])
    assert row(page, "2A1 Cement production")[0] == "1 500.00 ±10.0%"
    # All of the variance; then the levels, against the larger.
    assert re.findall(r'<meter[^>]*value="([^"]*)"', page) == ["1.0", "1.0", f"{375.2 / 1500:.2f}"]


@pytest.mark.parametrize("things", limits.MOST)
def test_too_large_a_result_is_refused(run, monkeypatch, things):
    monkeypatch.setitem(limits.MOST, things, 2)
    outcome = run("evaluate k.def k.csv -o page.html", {"k.def": KILNS, "k.csv": "plant,A\na,1\nb,2\n"})
    assert outcome.status == 1
    assert f"at most 2 {things}" in outcome.err and ".csv" in outcome.err
    assert not Path("page.html").exists()


def test_a_table_with_the_years_across_is_not_headed_with_one_of_them(write):
    page = write("gigagram inventory land --key-categories", INVENTORY)
    headings = list(map(plain, re.findall(r"<h2>.*?</h2>", page)))
    assert {"Completeness", "Key categories 2010"} <= set(headings)
