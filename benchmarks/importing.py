"""The import of a series against Calamine's reading of it: `python benchmarks/importing.py WORKBOOK...`"""

import gc
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

from python_calamine import CalamineWorkbook
from table import row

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


if __name__ == "__main__":
    ratio(sys.argv[1:])
