"""One sheet, from a few lines to thirty million, against the same job by hand."""

import filecmp
import itertools
import math
import shutil
import sys
from pathlib import Path

import generate
import polars as pl
from table import GIB, aside, row, timed
from timing import BIN, IMPORT_POLARS, Job, in_turns

PEERS = Path(__file__).parent / "peers"


def ours(data, output="ours.csv"):
    return Job([BIN / "evaluate", "1-4", data, "-o", output])


def peer(name, data):
    return Job([sys.executable, PEERS / f"by_{name.lower()}.py", data, f"{name}.csv"])


def require_agreement(folder, *names):
    def digest(name):
        sums = [pl.len(), pl.col("A", "F", "G").cast(pl.Float64).sum()]
        return pl.scan_csv(folder / f"{name}.csv", infer_schema=False).group_by("line").agg(sums).sort("line").collect()

    wanted = digest("ours")
    for name in names:
        pairs = zip(sum(digest(name).drop("line").rows(), ()), sum(wanted.drop("line").rows(), ()), strict=True)
        if not all(math.isclose(theirs, mine, rel_tol=1e-9) for theirs, mine in pairs):
            sys.exit(f"{name} disagrees:\n{digest(name)}\n{wanted}")


def against_peers(folder, count, peers, rounds, warming=1, **more):
    generate.sulphur_lines(count).write_csv(folder / f"{count}.csv")
    jobs = {"Gigagram": ours(f"{count}.csv"), **{name: peer(name, f"{count}.csv") for name in peers}, **more}
    timings = in_turns(jobs, folder, rounds, warming)
    require_agreement(folder, *peers)
    return timings, {name: timings["Gigagram"].seconds / each.seconds for name, each in timings.items()}


def small(folder, rounds=5):
    timings, ratio = against_peers(folder, 100, ["Polars", "pandas"], rounds)
    row(timed("One sheet, 100 lines", timings["Gigagram"]), "time against Polars", ratio["Polars"], 2.5)
    row("", "time against pandas", ratio["pandas"], 1)


def million(folder, rounds=20):
    frame = generate.sulphur_lines(10**6)
    generate.write_continental(frame, folder / "continental.csv")
    frame.sample(fraction=1, shuffle=True, seed=1).write_csv(folder / "shuffled.csv")
    more = {name: ours(f"{name}.csv", "other.csv") for name in ("continental", "shuffled")}
    timings, ratio = against_peers(folder, 10**6, ["Polars", "DuckDB", "pandas"], rounds, **more)
    row(timed("1,000,000 lines", timings["Gigagram"]), "time against Polars", ratio["Polars"], 1.7)
    row("", "time against DuckDB", ratio["DuckDB"])
    row("", "speed against pandas", 1 / ratio["pandas"], 4, at_least=True)
    row("with semicolons, decimal commas and 10% keys", "time against our clean file", 1 / ratio["continental"], 1.5)
    row("in random order", "time against our clean file", 1 / ratio["shuffled"])


def notes(folder, rounds=20):
    generate.with_notes(generate.sulphur_lines(10**6)).write_csv(folder / "notes.csv")
    timings = in_turns({"Gigagram": ours("notes.csv"), "Polars": peer("Polars", "notes.csv")}, folder, rounds)
    require_agreement(folder, "Polars")
    if pl.read_csv(folder / "ours.csv", columns=["note"])["note"].drop_nulls().n_unique() != 10**6:
        sys.exit("notes were lost")
    work = timed("1,000,000 lines, each with another note", timings["Gigagram"])
    row(work, "time against Polars", timings["Gigagram"].seconds / timings["Polars"].seconds, 1.7)


def ten_million(folder, rounds=6):
    generate.sulphur_lines(10**6).write_csv(folder / "tenth.csv")
    timings, ratio = against_peers(folder, 10**7, ["Polars", "DuckDB"], rounds, tenth=ours("tenth.csv", "other.csv"))
    row(timed("10,000,000 lines", timings["Gigagram"]), "time against Polars", ratio["Polars"], 1.5)
    row("", "time against DuckDB", ratio["DuckDB"])
    row("", "time against our million", ratio["tenth"], 11)
    row("", "peak memory", timings["Gigagram"].peak / GIB, 2, unit=" GiB")


def thirty_million(folder, rounds=1):
    for count in (10, 30):
        generate.write_long(count * 10**6, folder / f"{count}.csv")
    lines = pl.scan_csv(folder / "30.csv", infer_schema=False)
    lines.sort("year", maintain_order=True).sink_csv(folder / "yearly.csv")
    jobs = {"10": ours("10.csv", "third.csv"), "30": ours("30.csv"), "yearly": ours("yearly.csv", "other.csv")}
    timings = in_turns(jobs, folder, rounds)
    if not filecmp.cmp(folder / "ours.csv", folder / "other.csv", shallow=False):
        sys.exit("the order of the lines has changed the result")
    row(
        timed("30,000,000 lines", timings["30"]),
        "time against our ten million",
        timings["30"].seconds / timings["10"].seconds,
    )
    row("", "peak memory", timings["30"].peak / GIB, 2, unit=" GiB")
    row(
        "year by year, so sorted on disk",
        "time against the file in order",
        timings["yearly"].seconds / timings["30"].seconds,
    )
    row("", "peak memory", timings["yearly"].peak / GIB, 2, unit=" GiB")


def spreadsheet(folder, rounds=1):
    if not (office := shutil.which("soffice")):
        aside("LibreOffice is not installed, so it is left out")
        return
    generate.write_spreadsheet(generate.sulphur_lines(10**5), folder / "LibreOffice.xlsx")
    convert = [office, f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", "csv"]
    _, ratio = against_peers(folder, 10**5, [], rounds, warming=2, LibreOffice=Job([*convert, "LibreOffice.xlsx"]))
    require_agreement(folder, "LibreOffice")
    row("100,000 lines", "speed against LibreOffice", 1 / ratio["LibreOffice"])


def validating(folder, rounds=30):
    text = generate.Library().source("worksheet", "1-4").text.split("\nexample")[0] + "\n"
    saves = itertools.count()

    def edit():
        """So that no cache of the file helps."""
        (folder / "draft.def").write_text(f"{text}# save {next(saves)}\n")

    jobs = {"validate": Job([BIN / "gigagram", "validate", "draft.def"], before=edit), "import": IMPORT_POLARS}
    timings = in_turns(jobs, folder, rounds)
    ratio = timings["validate"].seconds / timings["import"].seconds
    row("`validate` of an edited definition", "time against `import polars`", ratio, 1.5)


STOCK = """worksheet stock "A stock that decays"
rows site: north, south, east, west
input added
input opening default previous(closing) else 0
closing = opening * 0.9 + added
recent = sum(added, last 20)
total closing, recent
"""


def stocks(folder, rounds=3):
    (folder / "stock.def").write_text(STOCK)
    for count in (1, 200):
        keys = itertools.product(range(count), range(1950, 2025), ("north", "south", "east", "west"))
        lines = (f"C{country},{year},{site},100\n" for country, year, site in keys)
        (folder / f"{count}.csv").write_text("country,year,site,added\n" + "".join(lines))
    jobs = {count: Job([BIN / "evaluate", "stock.def", f"{count}.csv", "-o", f"out-{count}.csv"]) for count in (1, 200)}
    timings = in_turns(jobs, folder, rounds)
    last = pl.read_csv(folder / "out-200.csv").filter(year=2024, line="row")["closing"]
    if not all(math.isclose(each, 1000 * (1 - 0.9**75)) for each in last):
        sys.exit("the stock is not the geometric series")
    row("A stock, 200 countries and 75 years", "time against one country", timings[200].seconds / timings[1].seconds, 5)
