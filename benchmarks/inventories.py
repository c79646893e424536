"""What a team waits for: the jobs on a whole inventory, and how they grow."""

import math
import shutil
import statistics
import sys

import generate
import polars as pl
from table import GIB, row, timed
from timing import BIN, IMPORT_POLARS, Job, in_turns

SUMMARY, PROPAGATION = "the summary as CSV", "`--uncertainty propagation`"
COLD = "The same with an empty cache"
JOBS = {
    SUMMARY: (["-o", "summary.csv"], 6),
    COLD: (["-o", "cold.csv"], 10),
    PROPAGATION: (["--uncertainty", "propagation", "-o", "propagated.csv"], 14),
    "`-o report.html`": (["-o", "report.html"], 18),
    "`-o inventory.xlsx`": (["-o", "inventory.xlsx"], 30),
}
"""The flags of each, and its target on Sampleland."""


def inventory(data, *flags):
    return Job([BIN / "gigagram", "inventory", data, *flags])


def national_totals(path):
    return pl.read_csv(path, infer_schema=False).filter(category="total", gas="total")["co2e"].cast(pl.Float64)


def require_totals(path, wanted):
    totals = national_totals(path)
    if len(totals) != len(wanted) or not all(map(math.isclose, totals, wanted)):
        sys.exit(f"{path.name} does not have the national totals that it should")


def five_sectors(folder, rounds=3):
    # One quick job is a noisy yardstick, so it runs beside each of the others.
    jobs = {}
    for number, (work, (flags, _)) in enumerate(JOBS.items()):
        jobs |= {work: inventory(generate.SAMPLELAND, *flags), f"import {number + 1}": IMPORT_POLARS}
    cache = folder / "cache"
    jobs[COLD] = Job(["env", f"XDG_CACHE_HOME={cache}", *jobs[COLD].command], lambda: shutil.rmtree(cache, True))
    timings = in_turns(jobs, folder, rounds)
    for name in ("propagated.csv", "cold.csv"):
        require_totals(folder / name, national_totals(folder / "summary.csv"))
    yardstick = statistics.median(timing.seconds for work, timing in timings.items() if work not in JOBS)
    for work, (_, target) in JOBS.items():
        label = timed(f"Sampleland, five sectors and 35 years: {work}" if work == SUMMARY else work, timings[work])
        row(label, "time against `import polars`", timings[work].seconds / yardstick, target)


def growth(folder, rounds=1):
    # The summary starts from more data, or starting the process would be most of its time.
    for work, countries in ((SUMMARY, 10), (PROPAGATION, 1)):
        sizes = {"base": (10, countries), "years": (100, countries), "countries": (10, 10 * countries)}
        jobs, (*flags, _) = {}, JOBS[work][0]
        for name, (years, count) in sizes.items():
            # From 2011 on, Exampleland has calorific values of each year, so its totals would differ.
            generate.write_inventory(folder / f"{name}-{countries}", range(2011 - years, 2011), count)
            jobs[name] = inventory(f"{name}-{countries}", *flags, f"{name}.csv")
        timings = in_turns(jobs, folder, rounds)
        for name, start in (("years", 10), ("countries", countries)):
            require_totals(folder / f"{name}.csv", national_totals(folder / "base.csv").to_list() * 10)
            large, base = timings[name], timings["base"]
            label = timed(f"Ten times the {name}: {work}", large)
            row(label, f"time, {10 * start} against {start}", large.seconds / base.seconds, 11)
            row("", f"peak memory ({large.peak / GIB:.1f} GiB)", large.peak / base.peak, 11)


def unused(folder, rounds=20):
    """Two copies of the product, of which one ships more sheets."""
    for copy in ("few", "many"):
        for part in ("dsl", "interpreter", "gigagram", "schemas", "worksheets.d"):
            shutil.copytree(generate.ROOT / part, folder / copy / part)
    generate.write_unused_sheets(folder / "many" / "worksheets.d" / "unused")
    generate.write_unused_sheets(folder / "own")
    generate.write_inventory(folder / "land")

    def job(copy, *flags):
        code = f"import sys; sys.path.insert(0, {str(folder / copy)!r}); from gigagram.cli import main; main()"
        return Job([sys.executable, "-c", code, "inventory", "land", *flags, "-o", "summary.csv"])

    jobs = {"none": job("few"), "shipped": job("many"), "own": job("few", "--sheets", "own")}
    timings = in_turns(jobs, folder, rounds, warming=len(jobs))
    for work, name in (("100 more shipped sheets, all unused", "shipped"), ("100 unused sheets of your own", "own")):
        row(work, "time of the summary against none", timings[name].seconds / timings["none"].seconds, 1.1)
