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
    status: int = 0
    before: Callable[[], object] = lambda: None


@dataclass(frozen=True)
class Timing:
    seconds: float
    peak: int
    messages: int
    """Lines on standard error."""


def in_turns(jobs, folder, rounds):
    """Each job's median time and highest peak memory, after one round that warms the caches."""
    # A job is quicker on memory that another has just given back, so every other round runs backwards.
    orders = islice(cycle([list(jobs), list(jobs)[::-1]]), rounds + 1)
    runs = [{name: _once(jobs[name], folder) for name in order} for order in orders][1:]
    return {
        name: Timing(
            statistics.median(each[name].seconds for each in runs),
            max(each[name].peak for each in runs),
            runs[0][name].messages,
        )
        for name in jobs
    }


def _once(job, folder):
    job.before()
    # Otherwise a job pays for putting the previous one's gigabyte on the disk.
    os.sync()
    command = [sys.executable, "-S", "-c", _MEASURE, *map(str, job.command)]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    seconds, peak, status = json.loads(done.stdout)
    if status != job.status:
        sys.exit(f"{job.command} ended with status {status}:\n{done.stderr[-2000:]}")
    return Timing(seconds, peak, done.stderr.count("\n"))
