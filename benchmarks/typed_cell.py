"""From a typed cell of Sampleland to the workbench's new summary, and on to its warnings and effect.

The questions are those that the page sends, in its order. The time that the page takes to draw is not counted.
"""

import json
import re
import shutil
import statistics
import subprocess
import sys
import time
import urllib.request

from generate import SAMPLELAND
from keystroke import importing_polars
from table import row

FILES = {"2006-cement.csv": "a sheet with no links", "2006-livestock.csv": "the herds, which five sheets take"}


def asker(address):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def ask(question, unsaved):
        body = json.dumps({"choice": {"inventory": "."}, "unsaved": unsaved}).encode()
        return json.load(opener.open(f"{address}api/{question}", body))

    return ask


def typed(ask, name, text, turn):
    """The seconds to the summary, and to all of the answer, after the file's last figure has changed."""
    unsaved = {name: re.sub(r"(\d+)(\s*)\Z", lambda last: f"{int(last[1]) + turn + 1}{last[2]}", text)}
    start = time.perf_counter()
    figures = ask("figures", unsaved)
    to_summary = time.perf_counter() - start
    ask("checks", unsaved)
    if not figures["result"] or not ask("effect", unsaved):
        sys.exit(f"the edit of {name} gave no new summary")
    return to_summary, time.perf_counter() - start


def typed_cells(folder, rounds=3):
    shutil.copytree(SAMPLELAND, folder / "land")
    command = [sys.executable, "-m", "gigagram", "edit", folder / "land", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            server.stdout.readline()
            ask = asker(server.stdout.readline().strip())
            ask("figures", {})
            for name, what in FILES.items():
                text = (SAMPLELAND / name).read_text("latin-1")
                measured = [(*typed(ask, name, text, turn), importing_polars()[0]) for turn in range(rounds)]
                summary, whole, yardstick = map(statistics.median, zip(*measured, strict=True))
                work = f"In the workbench, from a typed cell of {what} to the new summary ({summary:.1f} s)"
                row(work, "time against `import polars`", summary / yardstick, 2)
                row(
                    f"and to its warnings and effect ({whole:.1f} s)",
                    "time against `import polars`",
                    whole / yardstick,
                    4,
                )
        finally:
            server.terminate()
