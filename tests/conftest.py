"""Tests run the commands as a user would, in a folder of their own."""

import csv
import io
import os
import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

from gigagram import cli
from gigagram.cli.console import run_command

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def lines(self):
        assert self.status == 0, self.err
        return list(csv.DictReader(io.StringIO(self.out)))

    @property
    def refusal(self):
        """The messages of a run that has failed, and printed no result."""
        assert (self.status, self.out) == (1, "")
        return self.err

    def cell(self, name, /, **keys):
        """The one cell of the CSV output with those keys: a float where it is a number."""
        (line,) = [line for line in self.lines if keys.items() <= line.items()]
        try:
            return float(line[name])
        except ValueError:
            return line[name]


@pytest.fixture(scope="session", autouse=True)
def own_cache():
    """Apart from the user's, and kept between runs: compiling the shipped sheets takes longer than most tests."""
    os.environ["XDG_CACHE_HOME"] = str(ROOT / ".gigagram_cache")


@pytest.fixture
def run(tmp_path, monkeypatch, capfd):
    """`run("evaluate 1-4 a.csv", {"a.csv": text})` writes the files, then runs the command beside them."""
    monkeypatch.chdir(tmp_path)

    def run(command, files=None):
        for name, content in (files or {}).items():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        name, *arguments = shlex.split(command)
        capfd.readouterr()
        return Outcome(run_command(getattr(cli, name), name, arguments), *capfd.readouterr())

    return run


@pytest.fixture(scope="session")
def exampleland():
    return ROOT / "examples" / "exampleland"


@pytest.fixture(scope="session")
def program():
    """The path of an outside program. Without it a test is skipped, or fails where CI requires them all."""

    def program(*names):
        if not (path := next(filter(None, map(shutil.which, names)), None)):
            give_up = pytest.fail if os.environ.get("GIGAGRAM_REQUIRE_PROGRAMS") else pytest.skip
            give_up(f"{names[0]} is not installed")
        return path

    return program


SULPHUR = """
worksheet so2 "SO2 from fuel combustion"
rows fuel "Fuel":
  solid "Solid fuels":
    coal "Coal" alias "Hard coal"
    lignite "Lignite"
  natural_gas "Natural gas"
  memo bunkers "International bunkers"
input A "Fuel consumption" [TJ] min 0
input B "Sulphur content" [%] min 0 max 100
input C "Retention in ash" [%] min 0 max 100 default 0
input E "Net calorific value" [TJ/kt]
F = 2 * B/100 / E * 1e6 * (100 - C)/100 "Emission factor" [kg/TJ]
G = A * F / 1000 "Emissions" [t]
for natural_gas:
  input B [g/m3]
  input E [kJ/m3]
  F = 2 * B / E * 1e6 * (100 - C)/100
total A, G
"""

KILNS = """
worksheet kilns "Kilns"
rows plant:
  ...
each gas: CH4, N2O
input A "Production" [t]
input B "Emission factor" [kg/t]
C = A * B "Emissions" [kg]
total C
"""


@pytest.fixture
def evaluate(run):
    """`evaluate(sheet, data, flags)`: the sheet is a shipped id, `so2`, `kilns`, or the text of a definition."""

    def evaluate(sheet, data, flags=""):
        text = {"so2": SULPHUR, "kilns": KILNS}.get(sheet, sheet if "\n" in sheet else None)
        files = {"data.csv": data} | ({"sheet.def": text} if text else {})
        return run(f"evaluate {'sheet.def' if text else sheet} data.csv {flags}", files)

    return evaluate
