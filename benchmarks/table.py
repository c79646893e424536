"""The rows of the table in docs/performance.md. Nothing else goes to standard output."""

import os
import platform
import sys
from importlib.metadata import version

GIB = 1 << 30


def head():
    print("| Work | Measure | Result | Target | |\n|---|---|---|---|---|")


def row(work, measure, figure, target=None, at_least=False, unit="×"):
    met = target is None or (figure >= target if at_least else figure <= target)
    goal = "" if target is None else f"{'≥' if at_least else '≤'} {target:g}"
    verdict = "" if target is None else "met" if met else "**missed**"
    print(f"| {work} | {measure} | {figure:.2f}{unit} | {goal} | {verdict} |", flush=True)


def timed(work, timing):
    return f"{work} ({timing.seconds:.1f} s)"


def foot():
    machine = f"{os.cpu_count()} cores, {platform.system()} {platform.machine()}"
    print(f"| Measured on | {machine}, Python {platform.python_version()}, Polars {version('polars')} | | | |")


def aside(text):
    print(f"  {text}", file=sys.stderr, flush=True)
