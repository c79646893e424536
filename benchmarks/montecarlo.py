"""Monte Carlo: one sheet against NumPy by hand, and the five-sector country over all its years."""

import csv
import math
import sys
from pathlib import Path

from generate import SAMPLELAND
from table import GIB, row, timed
from timing import BIN, IMPORT_POLARS, Job, in_turns, run_once

PEERS = Path(__file__).parent / "peers"

GROUPS = {
    "liquid": [
        *("crude_oil", "orimulsion", "natural_gas_liquids", "gasoline", "jet_kerosene", "other_kerosene"),
        *("gas_diesel_oil", "residual_fuel_oil", "lpg", "naphtha", "bitumen", "lubricants", "petroleum_coke"),
    ],
    "solid": ["oil_shale", "peat"],
    "gaseous": ["natural_gas"],
}


def write_fuels(folder):
    """Invented flows, each with an uncertainty and well clear of its limits."""
    spread = {"A": 2, "B": 3, "C": 3, "D": 10, "E": 20, "G": 2, "I": 3, "L": 25, "N": 1}
    with (folder / "1-1.csv").open("w", newline="") as file:
        out = csv.writer(file)
        out.writerow(["fuel", "unit", *spread, *(f"u({name})" for name in spread), "source", "note"])
        for group, fuels in GROUPS.items():
            for index, fuel in enumerate(fuels):
                produced = 900 if group != "liquid" or index < 3 else ""
                values = [produced, 1000 + 100 * index, 200, 50, 10, 40, 20, 30, 0.95]
                out.writerow([fuel, "kt", *values, *spread.values(), "Invented", group])


def read(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def check_sheet(folder):
    ours = {line["fuel"]: line for line in read(folder / "ours.csv")}
    for line in read(folder / "by_hand.csv"):
        width = float(line["high"]) - float(line["low"])
        for end in ("low", "high"):
            found = float(ours[line["fuel"]][f"{end}({line['column']})"])
            if abs(found - float(line[end])) > 0.02 * width:
                sys.exit(f"the simulations disagree: {found} against {line}")


def check_inventory(folder):
    """Only roughly, since propagation is linear and some of the country's factors are far from normal."""
    drawn, propagated = (
        [float(line["u(co2e)"]) for line in read(folder / name) if line["category"] == line["gas"] == "total"]
        for name in ("drawn.csv", "propagated.csv")
    )
    if not all(math.isclose(one, other, rel_tol=0.2) for one, other in zip(drawn, propagated, strict=True)):
        sys.exit(f"the national totals are uncertain by {drawn}% when drawn, and {propagated}% when propagated")


def simulating(draws):
    return ["--uncertainty", "montecarlo", "--draws", draws, "--seed", 1]


def drawn_country(folder, rounds=1, draws=10_000):
    country = [BIN / "gigagram", "inventory", SAMPLELAND]
    propagation = Job([*country, "--uncertainty", "propagation", "-o", "propagated.csv"])
    run_once(propagation, folder)
    jobs = {
        "yardstick": IMPORT_POLARS,
        "Gigagram": Job([*country, *simulating(draws), "-o", "drawn.csv"]),
    }
    timings = in_turns(jobs, folder, rounds)
    check_inventory(folder)
    ours = timings["Gigagram"]
    work = timed(f"Monte Carlo, {draws:,} draws of Sampleland's 35 years", ours)
    row(work, "time against `import polars`", ours.seconds / timings["yardstick"].seconds, 60)
    row("", "peak memory", ours.peak / GIB, 2, unit=" GiB")


def drawn_sheet(folder, rounds=3, draws=100_000):
    write_fuels(folder)
    jobs = {
        "Gigagram": Job([BIN / "evaluate", "1-1", "1-1.csv", *simulating(draws), "-o", "ours.csv"]),
        "NumPy": Job([sys.executable, PEERS / "drawn_sheet.py", draws]),
    }
    timings = in_turns(jobs, folder, rounds)
    check_sheet(folder)
    work = timed(f"Monte Carlo, {draws:,} draws of sheet 1-1", timings["Gigagram"])
    row(work, "time against NumPy by hand", timings["Gigagram"].seconds / timings["NumPy"].seconds, 3)
