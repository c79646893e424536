"""The audit of a workbook against Calamine loading the same tabs, start-up aside; and many workbooks against a few.

Name real workbooks, or none for an invented one. A real one is fairer: it has more formats for Calamine to pass over.
"""

import random
import shutil
import sys
import tempfile
import time
from pathlib import Path

import xlsxwriter
from python_calamine import CalamineWorkbook
from timing import BIN, Job, in_turns

from interpreter.analysis.audit.auditing import audit_workbook
from interpreter.analysis.audit.plans import load_checklist

MOST_TIMES, ROUNDS, FEW, MANY = 3, 15, 16, 96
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
            for at, row in enumerate(rows):
                tab.write_row(at, 0, [*row, *[""] * (20 - len(row))], ruled)


def ratio(path, checklist):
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

    ours, theirs = map(min, zip(*((seconds(audit), seconds(load)) for _ in range(ROUNDS)), strict=True))
    verdict = "met" if ours <= MOST_TIMES * theirs else "**missed**"
    print(f"| Audit of {path.name} ({ours:.2f} s) | time against Calamine | {ours / theirs:.2f}× | ≤ 3 | {verdict} |")


def main():
    with tempfile.TemporaryDirectory() as name:
        folder, paths = Path(name), [Path(each) for each in sys.argv[1:]]
        if not paths:
            paths = [folder / "invented.xlsx"]
            invent(paths[0])
        checklist = load_checklist(())
        for path in paths:
            ratio(path, checklist)
        copies = [shutil.copy(paths[0], folder / f"{number}.xlsx") for number in range(MANY)]
        jobs = {count: Job([BIN / "gigagram", "audit", *copies[:count]]) for count in (FEW, MANY)}
        timings = in_turns(jobs, folder, 1)
        print(f"| {MANY} workbooks | peak memory against {FEW} | {timings[MANY].peak / timings[FEW].peak:.2f}× | | |")


if __name__ == "__main__":
    main()
