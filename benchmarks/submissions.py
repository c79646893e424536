"""The import and the export of a series of official tables.

Run this file with a country's real workbooks to time those. They are some twenty times as large as the invented ones.
"""

import gc
import runpy
import shutil
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

from generate import ROOT
from python_calamine import CalamineWorkbook
from table import row, timed
from timing import BIN, IMPORT_POLARS, Job, in_turns

from interpreter.submissions.contents import Contents
from interpreter.submissions.importing import importing, published


def seconds(work):
    gc.collect()
    start = time.process_time()
    work()
    return time.process_time() - start


def ratio(paths, rounds=7):
    def load():
        for book in map(CalamineWorkbook.from_path, paths):
            for name in book.sheet_names:
                book.get_sheet_by_name(name).to_python()

    def import_():
        with tempfile.TemporaryDirectory() as folder:
            importing.import_submissions(paths, Path(folder))

    # Loading the descriptions is start-up. The command collects garbage as seldom as this.
    gc.set_threshold(200_000)
    reader = published.Reader(Contents())
    with mock.patch.multiple(importing, Contents=lambda: reader.contents, Reader=lambda _: reader):
        ours, theirs = map(min, zip(*((seconds(import_), seconds(load)) for _ in range(rounds)), strict=True))
    row(f"The import of {len(paths)} workbooks, start-up aside", "time against Calamine", ours / theirs, 3)


def whole_processes(paths, folder, rounds):
    def emptying(name):
        return lambda: shutil.rmtree(folder / name, ignore_errors=True)

    gigagram = BIN / "gigagram"
    in_turns({"import": Job([gigagram, "import", *paths, "-o", "land"])}, folder, rounds=1, warming=0)
    jobs = {
        "import": Job([gigagram, "import", *paths, "-o", "again"], emptying("again")),
        "export": Job([gigagram, "export", "land", "--form", paths[-1], "-o", "tables"], emptying("tables")),
        "yardstick": IMPORT_POLARS,
    }
    timings = in_turns(jobs, folder, rounds, warming=0)
    for work in ("import", "export"):
        label = timed(f"`gigagram {work}` of {len(paths)} years", timings[work])
        row(label, "time against `import polars`", timings[work].seconds / timings["yardstick"].seconds)


def series(folder, rounds=1):
    form = runpy.run_path(str(ROOT / "tests" / "invented_form.py"))
    paths = [folder / f"{year}.xlsx" for year in range(2013, 2023)]
    for number, path in enumerate(paths):
        form["write"](path, form["submission"](int(path.stem), 1 + number / 50))
    whole_processes(paths, folder, rounds)


if __name__ == "__main__":
    workbooks = [Path(name).resolve() for name in sys.argv[1:]]
    ratio(workbooks)
    with tempfile.TemporaryDirectory() as scratch:
        whole_processes(workbooks, Path(scratch), rounds=1)
