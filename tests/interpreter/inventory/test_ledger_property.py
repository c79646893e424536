"""On seeded random inventories: nothing leaves a total unseen, and every amount is accounted for."""

import functools
import random
from collections import Counter

import pytest
from pytest import approx

import gigagram
from dsl.library import Library

# For each sheet: its header, and its rows with a usual amount. All figures are invented.
SHEETS = {
    "1-1": ("fuel,unit,N,B", {"gasoline,TJ,": 900, "naphtha,TJ,": 500, "lpg,TJ,": 300, "solid_biomass,TJ,0.9": 200}),
    "1-2": (
        "sector,fuel,unit,J,A",
        {
            "road,gasoline,TJ,": 900,
            "manufacturing,naphtha,TJ,": 500,
            "residential,lpg,TJ,": 300,
            "residential,wood,TJ,0.9": 200,
            "domestic_aviation,jet_kerosene,TJ,": 45,
            "marine_bunkers,residual_fuel_oil,TJ,": 100,
        },
    ),
    "1-2-aux": ("fuel,unit,A", {"naphtha,TJ": 100}),
    "1-5": ("flight,aircraft,D,G", {"domestic,average_fleet,100": 1000}),
    "2-1-1": ("product,A", {"clinker": 9000}),
    "2-2": ("product,A", {"quicklime": 4000, "dolomitic_lime": 1000}),
    "2-6-1": ("B,A", {"0.5": 6e6}),
    "2-6-2": ("B,A", {"1.5": 7000}),
    "2006-lime-urea": ("material,amount", {"limestone": 3000, "urea": 2000}),
    "2006-livestock": (
        "animal,livestock_region,economy,population",
        {"dairy_cattle,africa,developing": 5000, "sheep,africa,developing": 9000},
    ),
}
# The column that each reports, in Gg, and its gas where it has no copies.
REPORTED = {
    "1-1": ("P", "CO2"),
    "1-1-bunkers": ("L", "CO2"),
    "1-2": ("L", "CO2"),
    "1-3": ("D", None),
    "1-5": ("N", None),
    "2-1-1": ("D", "CO2"),
    "2-2": ("D", "CO2"),
    "2-6-1": ("E", "CO2"),
    "2-6-2": ("D", "CO2"),
    "2006-lime-urea": ("emissions", "CO2"),
    "2006-enteric": ("emissions", "CH4"),
}
SEEDS = range(8)
DELETIONS = 2
shipped = functools.cache(Library)


@pytest.fixture(autouse=True)
def one_library(monkeypatch):
    """The sheets are compiled once for all these runs."""
    monkeypatch.setattr("interpreter.running.inventory.stages.Library", lambda _: shipped())


def random_inventory(chance):
    """For each sheet, its lines as (case, row, amount). A better method may start late."""
    cases = [(country, year) for country in ["A", "B"][: chance.randint(1, 2)] for year in ("2001", "2002", "2003")]
    names = {"2-2", *chance.sample(sorted(SHEETS), 6)}
    names |= {"1-2"} if "1-2-aux" in names else set()
    data = {}
    for name in sorted(names):
        is_late = {"2-6-1": "2-6-2", "1-5": "1-2"}.get(name) in names and chance.random() < 0.5
        own = [case for case in cases if not is_late or case[1] > "2001"]
        rows = SHEETS[name][1].items()
        data[name] = [(case, row, round(usual * chance.uniform(0.9, 1.1))) for case in own for row, usual in rows]
    return data


def evaluated(data, folder):
    folder.mkdir()
    for name, lines in data.items():
        text = [f"country,year,{SHEETS[name][0]}", *(f"{','.join(case)},{row},{amount}" for case, row, amount in lines)]
        (folder / f"{name}.csv").write_text("\n".join(text))
    return gigagram.inventory(folder, base_year=2001, categories="crt")


def totals(result):
    lines = result.frame.filter(result.frame["category"].is_in(["total", "bunkers", "biomass"]))
    return {line[:4]: line[4] for line in lines.select("country", "year", "category", "gas", "emissions").rows()}


def warned(result):
    return {(each.name, each.sheet, each.years, each.subject) for told in result.warnings for each in told.findings}


def methods(result):
    return {remark for remark in result.remarks if "in place of" in remark}


@pytest.mark.parametrize("seed", SEEDS)
def test_what_went_in_is_counted_replaced_or_a_memo_item(seed, tmp_path):
    result = evaluated(random_inventory(random.Random(seed)), tmp_path / "whole")
    went_in, accounted, counted = Counter(), Counter(), Counter()
    for name in REPORTED.keys() & result.sheets.keys():
        column, gas = REPORTED[name]
        for line in result.sheets[name].frame.iter_rows(named=True):
            if line["line"] != "total" and line[column]:
                went_in[line["country"], line["year"], gas or line["gas"]] += line[column]
    for line in result.tables["ledger"].iter_rows(named=True):
        key = line["country"], line["year"], line["gas"]
        accounted[key] += sum(line[part] or 0 for part in ("counted", "replaced", "memo"))
        counted[key] += line["counted"] or 0
    assert +accounted == approx(+went_in)
    national = {(*key[:2], key[3]): value for key, value in totals(result).items() if key[2] == "total" and value}
    assert +counted == approx(national)
    # Before 1-5 starts, nothing gives the SO2 of aircraft.
    assert not any(name == "gap" and sheet != "1-5" for name, sheet, *_ in warned(result))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_deletion_leaves_every_total_as_it_was_or_brings_a_message(seed, tmp_path):
    chance = random.Random(seed)
    data = random_inventory(chance)
    whole = evaluated(data, tmp_path / "whole")
    for attempt, what in enumerate(["file", "year", "line"] * DELETIONS):
        name = chance.choice(sorted(data))
        line = chance.choice(data[name])
        is_gone = {"file": lambda _: True, "year": lambda each: each[0] == line[0], "line": line.__eq__}[what]
        left = [each for each in data[name] if not is_gone(each)]
        less = {other: lines for other, lines in (data | {name: left}).items() if lines}
        try:
            result = evaluated(less, tmp_path / str(attempt))
        except gigagram.DataError:
            continue
        if totals(result) == approx(totals(whole)):
            continue
        is_told = bool(warned(result) - warned(whole)) or methods(result) != methods(whole)
        if what == "file":
            # Nothing else need show that a whole file is missing, but the report must not claim what it lacks.
            is_told |= result.remarks != whole.remarks
            is_told |= not result.tables["completeness"].equals(whole.tables["completeness"])
        assert is_told, f"{what} of {name}: {line}"
