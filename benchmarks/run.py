"""Times whole processes in turns, checks that their results agree, and prints the table of docs/performance.md.

python benchmarks/run.py [SECTION...]
"""

import filecmp
import itertools
import math
import shutil
import sys
import tempfile
from pathlib import Path

import generate
import polars as pl
from timing import BIN, Job, in_turns

PEERS = Path(__file__).parent / "peers"
GIB = 1 << 30


def row(work, measure, figure, target=None, at_least=False, unit="×"):
    met = target is None or (figure >= target if at_least else figure <= target)
    goal = "" if target is None else f"{'≥' if at_least else '≤'} {target:g}"
    verdict = "" if target is None else "met" if met else "**missed**"
    shown = f"{figure:.2f}{unit}" if unit else figure
    print(
        f"| {work} | {measure} | {shown} | {goal} | {verdict} |",
        flush=True,
    )


def seconds(work, timings):
    listed = ", ".join(f"{name} {each.seconds:.2f} s ({each.peak / GIB:.2f} GiB)" for name, each in timings.items())
    print(f"  {work}: {listed}", file=sys.stderr, flush=True)


def ours(data, output="ours.csv", status=0):
    return Job([BIN / "evaluate", "1-4", data, "-o", output], status)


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


def against_peers(folder, count, peers, rounds, **more):
    generate.sulphur_lines(count).write_csv(folder / f"{count}.csv")
    jobs = {"Gigagram": ours(f"{count}.csv"), **{name: peer(name, f"{count}.csv") for name in peers}, **more}
    timings = in_turns(jobs, folder, rounds)
    require_agreement(folder, *peers)
    seconds(f"{count:,} lines", timings)
    return timings, {name: timings["Gigagram"].seconds / each.seconds for name, each in timings.items()}


def small(folder):
    _, ratio = against_peers(folder, 100, ["Polars", "DuckDB", "pandas"], 15)
    row("100 lines", "time against Polars", ratio["Polars"], 2.5)
    row("", "time against pandas", ratio["pandas"], 1)


def million(folder):
    frame = generate.sulphur_lines(10**6)
    generate.write_continental(frame, folder / "continental.csv")
    generate.write_faulty(frame, folder / "faulty.csv")
    generate.write_unreadable(frame, folder / "unreadable.csv")
    generate.write_unknown_rows(frame, folder / "unknown.csv")
    frame.sample(fraction=1, shuffle=True, seed=1).write_csv(folder / "shuffled.csv")
    statuses = {"continental": 0, "shuffled": 0, "faulty": 1, "unreadable": 1, "unknown": 1}
    more = {name: ours(f"{name}.csv", "other.csv", status) for name, status in statuses.items()}
    timings, ratio = against_peers(folder, 10**6, ["Polars", "DuckDB", "pandas"], 5, **more)
    row("1,000,000 lines", "time against Polars", ratio["Polars"], 2)
    row("", "time against DuckDB", ratio["DuckDB"])
    row("", "speed against pandas", 1 / ratio["pandas"], 4, at_least=True)
    row("with semicolons, decimal commas and 10% keys", "time against our clean file", 1 / ratio["continental"], 1.5)
    row("with a fault on every line", "time against our clean file", 1 / ratio["faulty"], 1)
    row("", "lines of its report", timings["faulty"].messages, unit="")
    row("with five unreadable cells on every line", "time against our clean file", 1 / ratio["unreadable"], 1)
    row("with a million different unknown rows", "time against our clean file", 1 / ratio["unknown"], 1)
    row("in random order", "time against our clean file", 1 / ratio["shuffled"])


def ten_million(folder):
    generate.sulphur_lines(10**6).write_csv(folder / "tenth.csv")
    timings, ratio = against_peers(folder, 10**7, ["Polars", "DuckDB"], 6, tenth=ours("tenth.csv", "other.csv"))
    row("10,000,000 lines", "time against Polars", ratio["Polars"], 1.5)
    row("", "time against DuckDB", ratio["DuckDB"])
    row("", "time against our million", ratio["tenth"], 11)
    row("", "peak memory", timings["Gigagram"].peak / GIB, 2, unit=" GiB")


def beyond(folder):
    for count in (10, 30):
        generate.write_long(count * 10**6, folder / f"{count}.csv")
    lines = pl.scan_csv(folder / "30.csv", infer_schema=False)
    lines.sort("year", maintain_order=True).sink_csv(folder / "yearly.csv")
    jobs = {"10": ours("10.csv", "third.csv"), "30": ours("30.csv"), "yearly": ours("yearly.csv", "other.csv")}
    timings = in_turns(jobs, folder, 1)
    if not filecmp.cmp(folder / "ours.csv", folder / "other.csv", shallow=False):
        sys.exit("the order of the lines has changed the result")
    seconds("30,000,000 lines", timings)
    row("30,000,000 lines", "time against our ten million", timings["30"].seconds / timings["10"].seconds)
    row("", "peak memory", timings["30"].peak / GIB, unit=" GiB")
    row(
        "year by year, so sorted on disk",
        "time against the file in order",
        timings["yearly"].seconds / timings["30"].seconds,
    )
    row("", "peak memory", timings["yearly"].peak / GIB, unit=" GiB")


def spreadsheet(folder):
    if not (office := shutil.which("soffice")):
        print("  LibreOffice is not installed, so it is left out", file=sys.stderr)
        return
    generate.write_spreadsheet(generate.sulphur_lines(10**5), folder / "LibreOffice.xlsx")
    convert = [office, f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", "csv"]
    _, ratio = against_peers(folder, 10**5, [], 3, LibreOffice=Job([*convert, "LibreOffice.xlsx"]))
    require_agreement(folder, "LibreOffice")
    row("100,000 lines", "speed against LibreOffice", 1 / ratio["LibreOffice"])


def edited(path, text):
    """Before each run the file is saved anew, so that no cache of it helps."""
    saves = iter(range(10**6))
    return lambda: path.write_text(f"{text}# save {next(saves)}\n")


def definitions(folder):
    text = generate.Library().source("worksheet", "1-4").text.split("\nexample")[0] + "\n"
    validate = Job([BIN / "gigagram", "validate", "draft.def"], before=edited(folder / "draft.def", text))
    timings = in_turns({"validate": validate, "import": Job([sys.executable, "-c", "import polars"])}, folder, 15)
    seconds("validate", timings)
    row(
        "`validate` of an edited definition",
        "time against `import polars`",
        timings["validate"].seconds / timings["import"].seconds,
        1.5,
    )
    (folder / "chain.csv").write_text("X0,X1\n" + "1,2\n" * 100)
    jobs = {
        count: Job(
            [BIN / "evaluate", f"{count}.def", "chain.csv"],
            before=edited(folder / f"{count}.def", generate.definition(count)),
        )
        for count in (200, 2000)
    }
    timings = in_turns(jobs, folder, 3)
    seconds("formulas", timings)
    row("2,000 formulas, compiled and evaluated", "time against 200", timings[2000].seconds / timings[200].seconds, 12)


def inventories(folder):
    for countries in (1, 200):
        generate.write_inventory(folder / str(countries), countries)
    jobs = {count: Job([BIN / "gigagram", "inventory", str(count), "-o", f"{count}.csv"]) for count in (1, 200)}
    timings = in_turns(jobs, folder, 3)
    one, many = (pl.read_csv(folder / f"{count}.csv", infer_schema=False).drop("country") for count in (1, 200))
    if not many.equals(pl.concat([one] * 200)):
        sys.exit("200 equal countries do not each give the summary of one")
    seconds("countries", timings)
    row(
        "The example inventory, 200 countries and 35 years",
        "time against one country",
        timings[200].seconds / timings[1].seconds,
        15,
    )
    row("", "peak memory", timings[200].peak / GIB, unit=" GiB")


STOCK = """worksheet stock "A stock that decays"
rows site: north, south, east, west
input added
input opening default previous(closing) else 0
closing = opening * 0.9 + added
recent = sum(added, last 20)
total closing, recent
"""


def stocks(folder):
    (folder / "stock.def").write_text(STOCK)
    for count in (1, 200):
        keys = itertools.product(range(count), range(1950, 2025), ("north", "south", "east", "west"))
        lines = (f"C{country},{year},{site},100\n" for country, year, site in keys)
        (folder / f"{count}.csv").write_text("country,year,site,added\n" + "".join(lines))
    jobs = {count: Job([BIN / "evaluate", "stock.def", f"{count}.csv", "-o", f"out-{count}.csv"]) for count in (1, 200)}
    timings = in_turns(jobs, folder, 5)
    last = pl.read_csv(folder / "out-200.csv").filter(year=2024, line="row")["closing"]
    if not all(math.isclose(each, 1000 * (1 - 0.9**75)) for each in last):
        sys.exit("the stock is not the geometric series")
    seconds("stocks", timings)
    row("A stock, 200 countries and 75 years", "time against one country", timings[200].seconds / timings[1].seconds, 5)


SECTIONS = {
    each.__name__: each for each in (small, million, ten_million, beyond, spreadsheet, definitions, inventories, stocks)
}

if __name__ == "__main__":
    print("| Work | Measure | Result | Target | |\n|---|---|---|---|---|")
    for name in sys.argv[1:] or SECTIONS:
        with tempfile.TemporaryDirectory() as scratch:
            SECTIONS[name](Path(scratch))
