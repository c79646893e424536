"""Invented inputs for the benchmarks. The same arguments always give the same file."""

import shutil
from pathlib import Path

import polars as pl
import xlsxwriter

from dsl.library.loading import Library

ROOT = Path(__file__).resolve().parent.parent
EXAMPLELAND, SAMPLELAND = ROOT / "examples" / "exampleland", ROOT / "examples" / "sampleland"
YEARS = range(1990, 2025)


def sulphur_lines(count, start=0):
    """Lines of worksheet 1-4, country by country and year by year, with every input given."""
    fuels = pl.Series([row.id for row in Library().sheet("1-4").axis("fuel").leaves])
    line = pl.int_range(start, start + count, dtype=pl.UInt64, eager=True)
    case = line // len(fuels)

    def between(low, high, seed, decimals):
        share = (line * 2654435761 + seed * 40503) * (2 * seed + 1) % 1000003 / 1000003
        return (low + share * (high - low)).round(decimals)

    return pl.DataFrame(
        {
            "country": "C" + (case // len(YEARS)).cast(pl.String).str.zfill(5),
            "year": case % len(YEARS) + YEARS[0],
            "fuel": fuels.gather(line % len(fuels)),
            "A": between(10, 90000, 1, 1),
            "B": between(0.01, 4, 2, 2),
            "C": between(0, 30, 3, 1),
            "D": between(0, 90, 4, 1),
            "E": between(8, 48, 5, 2),
        }
    )


def write_long(count, path, step=10**6):
    """A step at a time, so that the benchmark itself needs little memory."""
    with path.open("wb") as file:
        for start in range(0, count, step):
            sulphur_lines(step, start).write_csv(file, include_header=not start)


def write_continental(frame, path):
    """Semicolons, decimal commas, and a notation key for the amount on every tenth line."""
    text = frame.with_columns(pl.col(list("ABCDE")).cast(pl.String).str.replace(".", ",", literal=True))
    keyed = pl.when(pl.int_range(pl.len()) % 10 == 3).then(pl.lit("NO")).otherwise("A")
    text.with_columns(A=keyed).write_csv(path, separator=";")


def with_notes(frame):
    return frame.with_columns(note=pl.format("Return {} of the fuel census", pl.int_range(pl.len())))


def write_spreadsheet(frame, path):
    """The same job as formulas with no saved values, and a SUM under each case."""
    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        tab, number = book.add_worksheet(), 1
        tab.write_row(0, 0, [*frame.columns, "F", "G", "line"])
        for case in frame.partition_by("country", "year"):
            first = last = number + 1
            for row in case.rows():
                number += 1
                memo = row[2].endswith("bunkers")
                last = last if memo else number
                sulphur = f"E{number}" if row[2] == "natural_gas" else f"E{number}/100"
                factor = f"=2*{sulphur}/H{number}*1E6*(100-F{number})/100*(100-G{number})/100"
                tab.write_row(number - 1, 0, row)
                tab.write_formula(number - 1, 8, factor, None, "")
                tab.write_formula(number - 1, 9, f"=D{number}*I{number}/1000", None, "")
                tab.write(number - 1, 10, "memo" if memo else "row")
            tab.write_row(number, 0, [*row[:2], "total"])
            tab.write_formula(number, 3, f"=SUM(D{first}:D{last})", None, "")
            tab.write_formula(number, 9, f"=SUM(J{first}:J{last})", None, "")
            tab.write(number, 10, "total")
            number += 1


def write_unused_sheets(folder, count=100):
    folder.mkdir()
    for number in range(count):
        lines = [f'worksheet unused-{number} "A sheet with no data"', "input X0 [t]"]
        lines += [f"X{n + 1} = X{n} / 2 [t]" for n in range(20)]
        (folder / f"unused-{number}.def").write_text("\n".join(lines) + "\n")


def write_inventory(folder, years=YEARS, countries=1):
    """Exampleland's 2020, repeated for those years and for so many countries."""
    shutil.copytree(EXAMPLELAND, folder)
    cases = pl.DataFrame({"year": years})
    if countries > 1:
        names = pl.DataFrame({"country": [f"C{number:03}" for number in range(countries)]})
        cases = names.join(cases, how="cross", maintain_order="left_right")
    for path in folder.glob("*.csv"):
        lines = pl.read_csv(path, infer_schema=False).filter(year="2020").drop("year")
        path.unlink()
        if lines.height:
            cases.join(lines, how="cross", maintain_order="left_right").write_csv(path)
