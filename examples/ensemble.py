"""An ensemble of invented countries and scenarios on Dask distributed, checked against one run of them all.

pip install "dask[distributed]"
python examples/ensemble.py
"""

import itertools
from pathlib import Path

import polars as pl
from dask.distributed import Client, LocalCluster
from polars.testing import assert_frame_equal

import gigagram

EXAMPLE = Path(__file__).resolve().parent / "exampleland"

# Each country is Exampleland with another output of cement, which each scenario then changes.
COUNTRIES = {"Northland": 0.5, "Southland": 2.0}
SCENARIOS = {"growth": 1.2, "restraint": 0.9}
CEMENT = "2-1-1"


def data_of(country, scenario):
    """A frame for each sheet. As text, since a column may hold notation keys among its numbers."""
    frames = {path.stem: pl.read_csv(path, infer_schema=False) for path in EXAMPLE.glob("*.csv")}
    clinker = pl.col("A").cast(pl.Float64) * COUNTRIES[country] * SCENARIOS[scenario]
    frames[CEMENT] = frames[CEMENT].with_columns(clinker)
    keys = {"country": pl.lit(country), "scenario": pl.lit(scenario)}
    return {sheet: frame.with_columns(**keys) for sheet, frame in frames.items()}


def inventory_of(data):
    return gigagram.inventory(data, config=EXAMPLE / "inventory.yaml")


def on_a_cluster(members):
    """A result for each member. To use several machines, give `Client` the address of their scheduler."""
    local = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with local, Client(local) as client:
        return client.gather(client.map(inventory_of, members))


def in_one_run(members):
    return inventory_of({sheet: pl.concat(member[sheet] for member in members) for sheet in members[0]})


def main():
    members = [data_of(country, scenario) for country, scenario in itertools.product(COUNTRIES, SCENARIOS)]
    results = on_a_cluster(members)
    summary = pl.concat(result.frame for result in results)
    assert_frame_equal(summary, in_one_run(members).frame, check_exact=True)

    totals = summary.filter(year="2020", category="total", gas="total")
    for country, scenario, co2e in totals.select("country", "scenario", "co2e").rows():
        print(f"{country}, {scenario}: {co2e:.0f} Gg CO2e in 2020")
    print(results[0].explain("co2e", year=2020, category="2A1"))


if __name__ == "__main__":
    main()
