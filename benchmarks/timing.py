"""Whole processes, timed in turns so that a busy moment of the machine falls on all of them alike."""

import json
import os
import statistics
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from itertools import cycle, islice
from pathlib import Path

from table import GIB, aside

BIN = Path(sys.executable).parent

# A child's peak memory starts at that of its parent, so a small process starts and measures each job.
_MEASURE = """
import json, os, subprocess, sys, time
start = time.perf_counter()
job = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(job.pid, 0)
peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(json.dumps([time.perf_counter() - start, peak, os.waitstatus_to_exitcode(status)]))
"""


@dataclass(frozen=True)
class Job:
    command: list
    before: Callable[[], object] = lambda: None


IMPORT_POLARS = Job([sys.executable, "-c", "import polars"])


@dataclass(frozen=True)
class Timing:
    seconds: float
    peak: int


def in_turns(jobs, folder, rounds, warming=1):
    """Each job's median time and highest peak memory, after the first few have run once to warm the caches."""
    for job in islice(jobs.values(), warming):
        run_once(job, folder)
    # A job is quicker on memory that another has just given back, so every other round runs backwards.
    orders = islice(cycle([list(jobs), list(jobs)[::-1]]), rounds)
    runs = [{name: run_once(jobs[name], folder) for name in order} for order in orders]
    timings = {
        name: Timing(
            statistics.median(each[name].seconds for each in runs),
            max(each[name].peak for each in runs),
        )
        for name in jobs
    }
    aside(", ".join(f"{name} {each.seconds:.2f} s ({each.peak / GIB:.2f} GiB)" for name, each in timings.items()))
    return timings


def run_once(job, folder):
    job.before()
    # Otherwise a job pays for putting the previous one's gigabyte on the disk.
    os.sync()
    command = [sys.executable, "-S", "-c", _MEASURE, *map(str, job.command)]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    seconds, peak, status = json.loads(done.stdout)
    if status:
        sys.exit(f"{job.command} ended with status {status}:\n{done.stderr[-2000:]}")
    return Timing(seconds, peak)
