"""The audit of a workbook against Calamine loading the same tabs, start-up aside; and many workbooks against a few.

Run this file with real workbooks to time those. They are fairer: they have more formats for Calamine to pass over.
"""

import random
import shutil
import sys
import time
from pathlib import Path

import xlsxwriter
from python_calamine import CalamineWorkbook
from table import row
from timing import BIN, Job, in_turns

from interpreter.submissions.audit.auditing import audit_workbook
from interpreter.submissions.audit.plans import load_checklist

FEW, MANY = 16, 96
FUELS = ("Liquid fuels", "Solid fuels", "Gaseous fuels", "Other fossil fuels", "Peat")
HEADER = [
    ["TABLE 1.A(a) SECTORAL BACKGROUND DATA FOR ENERGY", 2022],
    ["(Sheet 1 of 4)", "Exampleland"],
    ["GREENHOUSE GAS SOURCE", "ACTIVITY DATA", "IMPLIED EMISSION FACTORS", "", "", "EMISSIONS"],
    ["", "Consumption", *["CO2", "CH4", "N2O"] * 2],
    ["", "(TJ)", "(t/TJ)", "(kg/TJ)", "", "(kt)"],
]


def invent(path):
    """Fuel combustion in 240 categories, on tabs whose blank cells are formatted too, as those of the form are."""
    draw = random.Random(0).uniform
    with xlsxwriter.Workbook(path) as book:
        ruled = book.add_format({"border": 1})
        for number in range(1, 5):
            rows = list(HEADER)
            for category in range(1, 61):
                fuels = []
                for fuel in FUELS:
                    energy, factors = draw(1, 1e5), [draw(50, 100), draw(1, 9), draw(0.1, 2)]
                    masses = [energy * each / scale for each, scale in zip(factors, (1e3, 1e6, 1e6), strict=True)]
                    fuels.append([fuel, energy, *factors, *masses])
                sums = [sum(column) for column in list(zip(*fuels, strict=True))[1:]]
                rows += [[f"1.A.{number}.a.i.{category}. Category", sums[0], "", "", "", *sums[4:]], *fuels]
            tab = book.add_worksheet(f"Table1.A(a)s{number}")
            for at, cells in enumerate(rows):
                tab.write_row(at, 0, [*cells, *[""] * (20 - len(cells))], ruled)


def ratio(path, checklist, rounds):
    workbook = audit_workbook(str(path), checklist, None, keep_factors=True).workbook

    def load():
        book = CalamineWorkbook.from_path(path)
        for name in (name for name in book.sheet_names if name.strip() not in workbook.other_tabs):
            book.get_sheet_by_name(name).to_python()

    def seconds(work):
        start = time.process_time()
        work()
        return time.process_time() - start

    def audit():
        audit_workbook(str(path), checklist, None, keep_factors=True)

    ours, theirs = map(min, zip(*((seconds(audit), seconds(load)) for _ in range(rounds)), strict=True))
    row(f"The [audit](audit.md) of {path.name}, start-up aside", "time against Calamine", ours / theirs, 3)


def audits(folder, rounds=7):
    invent(path := folder / "invented.xlsx")
    ratio(path, load_checklist(()), rounds)
    copies = [shutil.copy(path, folder / f"{number}.xlsx") for number in range(MANY)]
    jobs = {count: Job([BIN / "gigagram", "audit", *copies[:count]]) for count in (FEW, MANY)}
    timings = in_turns(jobs, folder, 1, warming=0)
    row(f"of {MANY} workbooks", f"peak memory against {FEW}", timings[MANY].peak / timings[FEW].peak)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        ratio(Path(name), load_checklist(()), 15)
