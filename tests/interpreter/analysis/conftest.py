"""Sheets of the tests' own, so that each expected figure can be worked by hand."""

import pytest

import gigagram

KILNS = """\
worksheet kilns "Kilns"
rows plant:
  ...
{}
"""
TABLE = """\
table: {name}
title: Factors
source: Invented
unit: "1"
keys: [plant]
values:
  any: {entry}
"""


@pytest.fixture
def kilns(tmp_path):
    """`kilns(columns, data, tables={name: entry}, ...)` runs a sheet with open rows, by propagation."""

    def kilns(columns, data, tables=None, uncertainty="propagation", **settings):
        (folder := tmp_path / "sheets").mkdir(exist_ok=True)
        (folder / "kilns.def").write_text(KILNS.format(columns.replace("; ", "\n")))
        for name, entry in (tables or {}).items():
            (folder / f"{name}.yaml").write_text(TABLE.format(name=name, entry=entry))
        (tmp_path / "data.csv").write_text(data.replace("; ", "\n"))
        sheet = gigagram.load("kilns", sheets=folder)
        return Found(sheet.run(tmp_path / "data.csv", uncertainty=uncertainty, **settings))

    return kilns


@pytest.fixture
def inventory(tmp_path):
    """`inventory({"2-2.csv": data}, ...)` writes a folder and runs it."""

    def inventory(files, **settings):
        (folder := tmp_path / "inventory").mkdir(exist_ok=True)
        for name, text in files.items():
            (folder / name).write_text(text.replace("; ", "\n"))
        return Found(gigagram.inventory(folder, **settings))

    return inventory


class Found:
    def __init__(self, result):
        self.result = result
        self.warnings = "\n".join(each.message for each in result.warnings)
        self.remarks = "\n".join(result.remarks)

    def __call__(self, name, **keys):
        return self.result.frame.filter(**keys)[name].item() if keys else self.result.frame[name][0]

    def table(self, name):
        return self.result.tables[name]
