"""LibreOffice recalculates our workbooks, as written and after edits, and must agree with the evaluator.

An edit is made twice: in the data, which the evaluator turns into a second workbook, and in the cells of
the first. Saving through openpyxl drops every saved result, so LibreOffice has to compute them all.
"""

import csv
import functools
import itertools
import random
import re
import shutil
import subprocess

import openpyxl
import pytest
from conftest import ROOT

from dsl.library.loading import Library
from interpreter.options import Options
from interpreter.running.inventory import run_inventory
from interpreter.running.sheet import run_sheet
from interpreter.writing.workbook.results import write_workbook

EVERYTHING = """\
worksheet all "Everything that a formula can do"
rows:
  low "Low": a, b, c, h
  high "High": d, e
  f
  memo g
constant share = 0.25 "Share"
input A
input B
input Y default 0
input Z default 0
input V default A * Y
S = A + Y - Z
Empty = Y + Z
Scaled = A * Y / 4
Beside = B - Scaled + V
Mixed = A * B + Y * B - (Y + Z) * A
Powers = -A^2 + 2^B^2 + (-2)^2 * A^-1
Functions = min(A, B) + max(A, Y, 3) + abs(-A) + sqrt(A) * exp(B) / ln(A + 2) + round(A) + round(B, 1)
Whole = log10(A + 1) + floor(B * 0.29 * 100) - 2^ceiling(A - B) + Y^Z
Alike = if(A * 0.1 + A * 0.2 = A * 0.3, 1, 2)
Chosen = if(A > 2 and not B > 2 or Y <> 0, A / B, Z)
Guarded = if(Y = 0, 0, A / Y) * share
Across = A / sum(A) + sum(A * B, low) + sum(Scaled) + count(A > 2)
Asked = if(given(Y), 1, 2)
total A, Y, V, S, Empty, Scaled, Beside, Mixed, Chosen
"""
KEYS = ["NO", "NE", '"IE,NO"', "C", "NA"]


def before_and_after(seed):
    """Two files with the same lines. In the second, anything may have been typed in any cell."""
    draw = random.Random(seed)

    def typed(keyed):
        return draw.choice(KEYS if draw.random() < keyed else ["0.5", "1.25", "2.5", "3"])

    before, after = ["year,row,A,B,Y,Z"], ["year,row,A,B,Y,Z"]
    for year, keyed in enumerate(itertools.product([0, 0.5, 0.8, 1], repeat=2), 2000):
        for row in "abcdefgh":
            old = [typed(keyed[0]) if name in "AB" or draw.random() < 0.15 else "" for name in "ABYZ"]
            new = [typed(keyed[1]) if cell or draw.random() < 0.15 else "" for cell in old]
            before.append(",".join([str(year), row, *old]))
            after.append(",".join([str(year), row, *new]))
    return "\n".join(before), "\n".join(after)


PRODUCT = 'worksheet p "P"\nrows: a, b\ninput A\ninput B\nF = 2 * B\nC = A * F\ntotal C\n'
COPIES = """\
worksheet c "Copies"
rows: a, b
each gas: CH4, N2O
input A
input B default 3
input G per row default 5
C = A * B * G * if(given(B), 1, 10)
total B, C
"""
UNITS = """\
worksheet u "Units"
rows:
  both: a, b
  c
input A [t]
B = 2 * A
for b:
  input A [m3]
total A
"""
YEARS = """\
worksheet y "Years"
rows: a, b
input added
input density optional
input opening default previous(closing) else 0
input old default previous(added, 2) else 0
closing = opening / 2 + added
recent = sum(added, last 2) + year
input coming default next(added) else 0
whole = sum(added, year) + nearest(closing, year > 1991) + if(first_year, 1, 0) + sum(added, last 0)
fitted = empirical(added^0.75) + old * density
total share = recent / closing
total closing, recent
"""
STOCKS = "year,row,added,density\n1990,a,{},\n1991,a,NO,\n1992,a,3,2\n1993,a,0,2\n1992,b,4,\n1993,b,{},"
EDITS = {
    "an early year changes": (YEARS, STOCKS.format(16, 1), STOCKS.format(81, "NO")),
    "keys and numbers": (EVERYTHING, *before_and_after(1)),
    "a key gives way": (PRODUCT, "row,A,B\na,NO,\nb,1,2", "row,A,B\na,4,5\nb,NE,2"),
    "a default gives way": (COPIES, "row,A,B\na,1,\nb,2,", "row,A,B\na,1,\nb,NO,"),
    "units come to differ": (UNITS, "row,A\na,1\nb,NO\nc,3", "row,A\na,1\nb,2\nc,3"),
}


FILLED_IN_THE_COUNTRIES = ["1-1-bunkers", "1-2-overview", "2006-enteric"]
LOOKING_BACK = ["2006-conversion", "2006-mineral-soil", "2006-refrigeration", "2006-waste-generation", "2006-landfill"]


def write(run, path):
    with path.open("wb") as file:
        write_workbook(run, file, str)
    return path


def sheet_workbook(definition, data, path):
    path.with_suffix(".def").write_text(definition)
    path.with_suffix(".csv").write_text(data)
    library = Library()
    return write(run_sheet(library.open(path.with_suffix(".def")), path.with_suffix(".csv"), library, Options()), path)


def inventory_workbook(exampleland, folder, edit):
    """Of one year, with `edit` applied to every input."""
    shutil.copytree(exampleland, folder)
    library = Library()
    for path in folder.glob("*.csv"):
        with path.open(encoding="utf-8") as file:
            header, *lines = csv.reader(file)
        inputs = library.sheet(path.stem).inputs
        lines = [
            [
                edit(path.stem, name, cell) if cell and name in inputs else cell
                for name, cell in zip(header, line, strict=True)
            ]
            for line in lines
            if line[0] == "2020"
        ]
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([header, *lines])
    return write(run_inventory(folder, (), Options()), folder.with_suffix(".xlsx"))


def five_sector_workbook(folder, scale):
    """Sampleland's last two years, and twenty more on the sheets that look back. Its amounts are scaled."""
    shutil.copytree(ROOT / "examples" / "sampleland", folder)
    (folder / "inventory.yaml").write_text("years: 2023-2024\nsheets: [factors]\n")
    for path in folder.glob("*.csv"):
        with path.open(encoding="utf-8") as file:
            header, *lines = csv.reader(file)
        first = 2003 if path.stem in LOOKING_BACK else 2023
        kept = [at for at, name in enumerate(header) if not name.isdigit() or int(name) >= first]
        # Shares of the herd have to add up to 100.
        years = [] if "manure" in path.stem else [at for at in kept if header[at].isdigit()]
        for line, at in itertools.product(lines, years):
            line[at] = repr(float(line[at]) * scale) if line[at][:1].isdigit() else line[at]
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([line[at] for at in kept] for line in [header, *lines])
    return write(run_inventory(folder, (), Options()), folder.with_suffix(".xlsx"))


def spliced_workbook(folder, amount):
    """Inputs spliced in three ways, and a sheet that reads their total in the summary."""
    files = {
        "inventory.yaml": "sheets: [own]\nsplice: {2-2: {A: surrogate, B: extrapolation}, fallout: {f: overlap}}",
        "own/fallout.def": 'worksheet fallout "F"\ninput f\ninput C [t] default summary(CO2, 2A)\nE = f * C [t]\n'
        "report E as N2O under 2B2",
        "2-2.csv": f"year,product,A,A_old,B\n1990,quicklime,,{amount},\n1991,quicklime,{amount},50,0.7\n"
        f"1992,quicklime,44,55,0.{amount + 40}",
        "fallout.csv": f"year,f,f_old\n1990,,1\n1991,{amount},2\n1992,3,{amount}",
    }
    (folder / "own").mkdir(parents=True)
    for name, text in files.items():
        (folder / name).write_text(text)
    return write(run_inventory(folder, (), Options()), folder.with_suffix(".xlsx"))


def beyond_the_countries():
    """The shipped sheets that neither country uses. Their own examples are their data."""
    library, used = Library(), {path.stem for path in ROOT.glob("examples/*/*.csv")}
    sheets = [library.sheet(name) for name in library.ids("worksheet") if name not in used]
    return [sheet for sheet in sheets if sheet.id not in FILLED_IN_THE_COUNTRIES]


def with_larger_amounts(example):
    """Most often 100 is a share at its limit and 2000 is a year, so they change only where nothing else can."""
    larger = re.sub(r"(?<!\b1)(?<!\b20)00\b", "50", example)
    return larger if larger != example else re.sub(r"00\b", "50", example)


def example_workbook(sheet, data, path):
    path.with_suffix(".csv").write_text(data, encoding="utf-8")
    return write(run_sheet(sheet, path.with_suffix(".csv"), Library(), Options()), path)


def lowered(sheet, name, cell):
    if sheet in ("2-1-1", "2-10") and name == "A":
        return "NE"
    return cell if cell.isalpha() else repr(float(cell) * 0.99)


def data_tabs(book):
    return [tab for tab in book if not tab.title.startswith("_")]


def with_inputs_of(original, edited):
    book, other = openpyxl.load_workbook(original), openpyxl.load_workbook(edited)
    for tab in data_tabs(book):
        for cell in itertools.chain(*tab.iter_rows()):
            new = other[tab.title][cell.coordinate]
            if "f" not in (cell.data_type, new.data_type):
                cell.value = new.value
    return book


def typed_into(original, **cells):
    book = openpyxl.load_workbook(original)
    for address, value in cells.items():
        book.active[address] = value
    return book


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory, program, exampleland):
    """For each name, the workbook as LibreOffice computes it and the one that the evaluator wrote."""
    soffice, folder = program("soffice", "libreoffice"), tmp_path_factory.mktemp("workbooks")
    pairs = {
        name: [sheet_workbook(definition, each, folder / f"{name} {at}.xlsx") for at, each in enumerate(data)]
        for name, (definition, *data) in EDITS.items()
    }
    pairs["inventory"] = [
        inventory_workbook(exampleland, folder / "before", lambda sheet, name, cell: cell),
        inventory_workbook(exampleland, folder / "after", lowered),
    ]
    pairs["five sectors"] = [five_sector_workbook(folder / "five", 1), five_sector_workbook(folder / "scaled", 0.9)]
    pairs["spliced and read"] = [spliced_workbook(folder / f"spliced {amount}", amount) for amount in (30, 35)]
    for sheet in beyond_the_countries():
        data = sheet.examples[0].table
        pairs[sheet.id] = [
            example_workbook(sheet, each, folder / f"{sheet.id} {at}.xlsx")
            for at, each in enumerate([data, with_larger_amounts(data)])
        ]
    books = {name: (openpyxl.load_workbook(first), first) for name, (first, _) in pairs.items()}
    books |= {f"{name}, edited": (with_inputs_of(*pair), pair[1]) for name, pair in pairs.items()}
    product, copies = pairs["a key gives way"][0], pairs["a default gives way"][0]
    books["no factor"] = typed_into(product, C5=4), None
    books["emptied"] = typed_into(product, C6=None), None
    books["lower case"] = typed_into(product, C5="no", C6="ne, ie"), None
    books["over a default"] = typed_into(copies, E5=2, F5=7), None
    (todo := folder / "todo").mkdir()
    for name, (book, _) in books.items():
        book.save(todo / f"{name}.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "done"]
    subprocess.run([*command, *todo.iterdir()], check=True, capture_output=True, timeout=600)
    return {name: (folder / "done" / f"{name}.xlsx", expected) for name, (_, expected) in books.items()}


@functools.cache
def figures(path):
    """Every cell of the worksheets, their matrices and the summary."""
    book = openpyxl.load_workbook(path, data_only=True)
    tabs = [
        *data_tabs(book),
        *(tab for tab in book if tab.title.endswith(("Summary", "Matrix", "equivalents", "by year"))),
    ]
    cells = ((tab.title, cell) for tab in tabs for row in tab.iter_rows(min_row=5) for cell in row)
    return {(tab, cell.coordinate): cell.value for tab, cell in cells if cell.value not in (None, "", " ")}


def test_libreoffice_agrees_with_the_evaluator(recalculated):
    for name, (theirs, ours) in recalculated.items():
        if ours:
            assert figures(theirs) == {
                at: value if isinstance(value, str) else pytest.approx(value, rel=1e-9, abs=1e-12)
                for at, value in figures(ours).items()
            }, name


def test_every_shipped_sheet_and_the_summary_are_recalculated_after_an_edit(recalculated):
    changed = set()
    for name in (name for name in recalculated if f"{name}, edited" in recalculated):
        before, after = (figures(recalculated[each][0]) for each in (name, f"{name}, edited"))
        changed |= {tab for (tab, at), value in before.items() if after.get((tab, at)) != value}
    assert changed >= {*Library().ids("worksheet"), "_Summary"}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("no factor", ["#N/A", 4, "#N/A"]),
        ("emptied", ["NO", "#N/A", "#N/A"]),
        ("lower case", ["NO", "IE,NE", "IE,NE,NO"]),
    ],
)
def test_a_total_never_passes_over_a_line_that_lacks_an_input(recalculated, name, expected):
    cells = figures(recalculated[name][0])
    assert [cells["p", f"F{row}"] for row in (5, 6, 7)] == expected


def test_a_value_typed_over_a_default_counts_as_given_and_serves_its_whole_row(recalculated):
    cells = figures(recalculated["over a default"][0])
    assert (cells["c", "G5"], cells["c", "G8"]) == (1 * 2 * 7 * 1, 1 * 3 * 7 * 10)
