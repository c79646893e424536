"""The trend, the largest contributions and key categories."""

from math import hypot

import pytest
from pytest import approx

import gigagram

LIME = "year,product,A,B,u(A),u(B),source"


def emitting(**sheets):
    """Files in which lime (2A2) and soda ash (2A4) emit so many Gg of CO2 in 1990 and 2000."""
    rows = {"lime": ("2-2.csv", "product,", "quicklime,", 1), "soda": ("2-4-2.csv", "", "", 1000)}
    files = {}
    for name, amounts in sheets.items():
        file, header, row, factor = rows[name]
        lines = [
            f"{year},{row}{amount if isinstance(amount, str) else amount * 1000},{factor},Plant"
            for year, amount in zip((1990, 2000), amounts, strict=True)
        ]
        files[file] = "; ".join([f"year,{header}A,B,source", *lines])
    return files


class TestTrend:
    @pytest.mark.parametrize(("method", "tolerance"), [("propagation", 1e-9), ("montecarlo", 0.03)])
    def test_a_default_factor_cancels_and_yearly_activity_does_not(self, inventory, method, tolerance):
        files = {"2-2.csv": f"{LIME}; 1990,quicklime,1000,,3,20,; 2000,quicklime,1500,,4,20,"}
        trend = inventory(files, uncertainty=method, base_year=1990).table("trend").filter(gas="total")
        assert trend.select("year", "trend").row(0) == ("2000", approx(50))
        assert trend["u(trend)"].item() == approx(1.5 * hypot(3, 4), rel=tolerance)

    def test_a_factor_typed_for_each_year_is_independent(self, inventory):
        files = {"2-2.csv": f"{LIME}; 1990,quicklime,1000,0.8,0,3,Lab; 2000,quicklime,1500,0.8,0,4,Lab"}
        trend = inventory(files, uncertainty="propagation", base_year=1990).table("trend")
        assert trend["u(trend)"].to_list() == approx([7.5, 7.5])

    def test_a_factor_beside_years_laid_across_is_one_cell(self, inventory):
        files = {"2-2.csv": "product,B,u(B),source,1990,2000; quicklime,0.8,20,Lab,1000,1500"}
        trend = inventory(files, uncertainty="propagation", base_year=1990).table("trend")
        assert trend["u(trend)"].to_list() == approx([0, 0], abs=1e-9)

    def test_each_country_has_its_own_base_year(self, inventory):
        data = "country,year,A; X,1990,100; X,2000,110; Y,1990,200; Y,2000,100; Z,2000,5"
        found = inventory({"2-4-2.csv": data}, base_year=1990, key_categories=True)
        trend = found.table("trend").filter(gas="total")
        assert dict(trend.select("country", "trend").rows()) == approx({"X": 10, "Y": -50})
        assert "there is no total for Z, 1990" in found.warnings
        assert found.table("key_categories").filter(country="Z").select("key", "trend_key").row(0) == ("yes", None)

    @pytest.mark.parametrize(
        ("data", "message"),
        [
            ("A; 1", "does not say which year"),
            ("year,A; 1991,1; 1992,1", "no data for the base year 1990"),
            ("year,A; 1990,1", "the only year"),
        ],
    )
    def test_needs_its_base_year_and_another(self, inventory, data, message):
        with pytest.raises(gigagram.DataError, match=message):
            inventory({"2-4-2.csv": data}, uncertainty="propagation", base_year=1990)


class TestContributions:
    def test_rank_inputs_by_their_share_of_the_variance(self, inventory):
        files = {"2-2.csv": f"{LIME}; 1990,quicklime,1000,,3,4,"}
        table = inventory(files, uncertainty="propagation").table("contributions")
        assert table["share"].to_list() == approx([64, 36])
        assert table.select("year", "sheet", "keys").rows() == [
            ("1990", "2-2", "quicklime"),
            ("1990", "2-2", "1990, quicklime"),
        ]
        assert table["input"][0] == "table(lime_factors)"
        assert table["place"][1] == "2-2.csv:2"

    def test_one_sheet_has_them_for_each_copy(self, kilns):
        columns = "each gas: CH4, N2O; input A; B = 2 * A; total B"
        table = kilns(columns, "plant,A,u(A); north,3,10; south,4,10").table("contributions")
        assert table.select("gas", "of", "keys", "share").rows()[:2] == [
            ("CH4", "B", "south", approx(64)),
            ("CH4", "B", "north", approx(36)),
        ]


class TestKeyCategories:
    @pytest.mark.parametrize(("lime", "keys"), [(94, ["yes", "yes"]), (95, ["yes", "no"]), (96, ["yes", "no"])])
    def test_the_category_that_reaches_95_percent_is_the_last(self, inventory, lime, keys):
        found = inventory(emitting(lime=(1, lime), soda=(1, 100 - lime)), key_categories=True)
        table = found.table("key_categories").filter(year="2000")
        assert table.columns == ["year", "category", "gas", "level", "cumulative", "key"]
        assert table["level"].to_list() == approx([lime, 100 - lime])
        assert table["cumulative"].to_list() == approx([lime, 100])
        assert table["key"].to_list() == keys

    def test_negative_figures_count_by_size_and_memo_items_not_at_all(self, inventory):
        # 1000 TJ × 30 t C/TJ × 44/12 = 110 Gg
        fuels = "fuel,unit,B,C,I,N,source; gasoline,TJ,0,1000,30,1,Lab; solid_biomass,TJ,9000,0,30,1,Lab"
        files = {"1-1.csv": fuels, "2-2.csv": "product,A,B,source; quicklime,90000,1,Lab"}
        table = inventory(files, key_categories=True).table("key_categories")
        assert table.select("category", "gas", "level").rows() == [
            ("1A", "CO2", approx(55)),
            ("2A2", "CO2", approx(45)),
        ]

    def test_gases_are_weighed_and_precursors_left_out(self, inventory):
        files = {"2-7.csv": "gas,A,B,source; N2O,1000,1,Lab; NOx,1000,900,Lab", "2-4-2.csv": "A,B,source; 735,1000,Lab"}
        table = inventory(files, key_categories=True, gwp="AR5").table("key_categories")
        assert table.select("gas", "level").rows() == [("CO2", approx(73.5)), ("N2O", approx(26.5))]

    @pytest.mark.parametrize(
        ("soda", "expected"),
        [((20, 50), 0.2 * abs(30 / 20 - 50 / 100)), (("NO", 50), 50 / 80), ((20, "NO"), 0.2 * abs(-20 / 20 - 0 / 100))],
    )
    def test_the_trend_assessment(self, inventory, soda, expected):
        found = inventory(emitting(lime=(80, 100), soda=soda), key_categories=True, base_year=1990)
        table = found.table("key_categories")
        line = table.filter(year="2000", category="2A4").select("trend", "trend_share", "trend_key")
        assert line.row(0) == (approx(expected), approx(50), "yes")
        assert table.filter(year="1990")["trend_key"].is_null().all()

    def test_categories_that_move_alike_have_no_trend_to_rank(self, inventory):
        found = inventory(emitting(lime=(70, 77), soda=(30, 33)), key_categories=True, base_year=1990)
        assert found.table("key_categories")["trend_key"].is_null().all()

    def test_an_inventory_of_notation_keys_has_none(self, inventory):
        settings = {"key_categories": True, "base_year": 1990, "uncertainty": "montecarlo"}
        found = inventory(emitting(lime=("NO", "NO")), **settings)
        assert found.table("key_categories").is_empty()
