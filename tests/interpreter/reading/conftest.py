"""A stand-in for a sheet, and one call that reads any data as a sheet would."""

import re
from dataclasses import dataclass
from itertools import count

import pytest

from dsl.model.notation import FAULTY, spell_keys
from dsl.text.diagnostics import DataError, Diagnostic
from dsl.text.findings import Findings
from interpreter.reading import LINE, Dialect, Table, example_table, open_table, percent_of
from interpreter.series.cells import flags_of

TEXTS = {"fuel", "year", "country", "note"}
NUMBERS = {"a", "b", "c", "production", "sulphur content"}


def name_in(header):
    return re.split(r"[\n(\[]", header)[0].strip().lower()


def is_numeric(header):
    return name_in(header) in NUMBERS or bool(re.fullmatch(r"(19|20)\d\d", header))


def recognises(header):
    return name_in(header) in TEXTS or is_numeric(header)


def shown(row, name):
    """A cell as a test writes it: a number, a text, `NO`, `5.0%`, None, or `?` once it is reported."""
    if flags := row.get(flags_of(name)):
        return "?" if flags == FAULTY else spell_keys(flags)
    return f"{row[name]}%" if row.get(percent_of(name)) else row[name]


@dataclass
class Reading:
    table: Table
    frame: object
    diagnostics: tuple[Diagnostic, ...]

    @classmethod
    def of(cls, table):
        findings = Findings()
        numeric = [index for index, header in enumerate(table.headers) if is_numeric(header)]
        return cls(table, table.read(numeric, findings), findings.diagnostics)

    @property
    def cells(self):
        names = [str(index) for index in range(len(self.table.headers))]
        return [tuple(shown(row, name) for name in names) for row in self.frame.iter_rows(named=True)]

    @property
    def rows(self):
        """The cells of a table about which there is nothing to say."""
        assert not self.diagnostics, self.report
        return self.cells

    @property
    def lines(self):
        return self.frame[LINE].to_list()

    @property
    def report(self):
        return "\n".join(map(str, self.diagnostics))


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    """Reads text or bytes as the content of `data.csv`, and anything else as it is."""
    folder, serial = tmp_path_factory.mktemp("data"), count()

    def read(data, prefer_tab=None, **dialect):
        if isinstance(data, str | bytes) and data != "-":
            path = folder / f"{next(serial)}-data.csv"
            path.write_bytes(data.encode() if isinstance(data, str) else data)
            data = path
        return Reading.of(open_table(data, Dialect(**dialect), recognises, prefer_tab=prefer_tab))

    return read


@pytest.fixture(scope="session")
def refused(read):
    """The message with which reading stops."""

    def refused(data, **dialect):
        with pytest.raises(DataError) as refusal:
            read(data, **dialect)
        return str(refusal.value)

    return refused


@pytest.fixture(scope="session")
def read_example():
    return lambda text, first_line: Reading.of(example_table(text, "s.def", first_line, recognises))
