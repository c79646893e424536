import json

import pandas as pd
import polars as pl
import pytest
from pytest import approx

import gigagram

COLUMNS = {"year": [1990, 1990], "fuel": ["coal_low", "fuelwood"], "A": ["1000", "NO"], "E": [25.0, None]}


@pytest.mark.parametrize("frame", [pl.DataFrame, pl.LazyFrame, pd.DataFrame])
def test_frames_go_in_and_a_polars_frame_comes_out_and_reads_back(frame):
    sheet = gigagram.load("1-4")
    result = sheet.evaluate(frame(COLUMNS))
    assert result.select("year", "fuel", "G", "keys(G)").rows() == [
        ("1990", "coal_low", approx(400), None),
        ("1990", "fuelwood", None, "NO"),
        ("1990", "total", approx(400), None),
    ]
    assert sheet.evaluate(result).equals(result)


def test_warnings_are_issued_or_kept_or_made_errors():
    sheet, data = gigagram.load("1-6"), pl.DataFrame({"mine": ["surface_mining"], "A": [1]})
    with pytest.warns(gigagram.GigagramWarning, match="is a range"):
        sheet.evaluate(data)
    assert [each.severity for each in sheet.run(data).warnings] == ["warning"]
    with pytest.raises(gigagram.DataError):
        sheet.run(data, strict=True)


def test_an_exception_carries_what_the_command_prints(run):
    printed = run("gigagram validate a.def", {"a.def": 'worksheet a "A"\ninput A\nB = A * Z\n'}).refusal
    for call in (gigagram.load, gigagram.validate):
        with pytest.raises(gigagram.DefinitionError) as caught:
            call("a.def")
        assert str(caught.value) == printed.rstrip() and caught.value.diagnostics[0].place.line == 3


def test_settings_are_checked_and_a_number_is_set_as_it_is():
    sheet, data = gigagram.load("2-4-1"), pl.DataFrame({"A": [1000], "source": ["Invented"]})
    assert sheet.evaluate(data, set={"B": 1.234, "year": 1990}).select("year", "C").row(0) == ("1990", 1234)
    assert sheet.evaluate(data, set={"B": 2.0, "year": 1990.0}).select("year", "C").row(0) == ("1990", 2000)
    with pytest.raises(ValueError, match="estimate"):
        sheet.run(data, estimate="most")
    with pytest.raises(TypeError, match="estimat"):
        sheet.run(data, estimat="low")


def test_an_inventory_its_sheets_its_explanations_and_its_differences(tmp_path):
    (tmp_path / "land").mkdir()
    (tmp_path / "land" / "2-9-2.csv").write_text("A,u(A)\n100000,10\n")
    old = gigagram.inventory(tmp_path / "land", gwp="SAR", uncertainty="propagation")
    new = gigagram.inventory(tmp_path / "land", key_categories=True)
    assert old.frame.filter(category="total", gas="total").select("co2e", "u(co2e)").row(0) == approx((1.02 * 21, 10))
    assert new.sheets["2-9-2"].frame["D"][0] == approx(1.02)
    assert new.explain("co2e").root.value.number == approx(1.02 * 28)
    assert new.tables["key_categories"]["category"].to_list() == ["2B4"]
    assert gigagram.diff(old, new).filter(category="total", gas="total")["change"].item() == approx(1.02 * 7)
    new.write(tmp_path / "summary.json")
    assert json.loads((tmp_path / "summary.json").read_text())["record"]["options"]["gwp"] == "AR5"
