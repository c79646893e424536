"""One table of options stands behind the flags, the Python keywords and inventory.yaml."""

import json

import pytest
from conftest import ROOT

import gigagram
from gigagram import cli
from interpreter.options import OPTIONS, InventoryKeywords

GIVEN_BY_CALLERS = {name for name, option in OPTIONS.items() if option.group != "file"}


def test_every_option_is_a_flag_and_a_typed_keyword():
    flags = {parameter.name for parameter in cli.inventory.params}
    assert flags >= GIVEN_BY_CALLERS
    assert set(InventoryKeywords.__annotations__) == GIVEN_BY_CALLERS


def test_the_schema_describes_every_option_of_the_file():
    schema = json.loads((ROOT / "schemas" / "inventory.schema.json").read_text())
    assert {name for name, option in OPTIONS.items() if option.in_file} <= set(schema["properties"])


def test_a_flag_wins_over_the_file_and_the_file_over_the_default(run):
    files = {
        "i/1-6.csv": "year,mine,A,B\n2020,underground_mining,1,10\n2021,underground_mining,1,10\n",
        "i/inventory.yaml": "gwp: SAR\nyears: 2020\n",
    }
    methane = 10 * 0.67
    total = {"category": "total", "gas": "total"}
    assert run("gigagram inventory i", files).cell("co2e", **total) == pytest.approx(21 * methane)
    assert run("gigagram inventory i --gwp ar4").cell("co2e", **total) == pytest.approx(25 * methane)
    assert set(gigagram.inventory("i", years=2021).frame["year"]) == {"2021"}


def test_a_keyword_of_an_inventory_is_refused_for_a_sheet():
    with pytest.raises(TypeError, match="gwp"):
        gigagram.load("1-6").run("data.csv", gwp="AR4")
