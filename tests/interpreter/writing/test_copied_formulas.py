"""Work is done once for each kind of cell, and a cell gets what it would have got alone."""

import io
import zipfile

import pytest

import gigagram
from interpreter.tracing import Cell, Derivations
from interpreter.writing.workbook import cells, write_workbook
from interpreter.writing.workbook.copying import Original

CEMENT = "year,product,A,B\n" + "".join(f"{year},clinker,{year},0.5\n" for year in range(2001, 2013))
MINES = "year,mine,A,B\n" + "".join(
    f"{year},underground_mining,{'NO' if year == 2004 else 2},10\n" + f"{year},surface_mining,3,1\n" * (year % 3 == 0)
    for year in range(2001, 2013)
)
# The stored carbon is a defaulted zero, which has a mark on the hidden tab.
SUPPLY = "year,fuel,unit,B\n" + "".join(f"{year},gasoline,kt,5\n{year},lpg,kt,NO\n" for year in range(2001, 2013))


@pytest.fixture
def years(tmp_path):
    (tmp_path / "2-1-1.csv").write_text(CEMENT)
    (tmp_path / "1-6.csv").write_text(MINES)
    (tmp_path / "1-1.csv").write_text(SUPPLY)
    return gigagram.inventory(tmp_path)._run


def test_a_cell_has_one_recipe_in_every_year(years):
    derivations, cement = Derivations(years), years.evaluated["2-1-1"]
    found = [derivations[Cell("2-1-1", line, "C")] for line in range(cement.lines.height)]
    assert len({each.recipe for each in found}) == 1
    assert [each.references for each in found] == [[("2-1-1", at, "A"), ("2-1-1", at, "B")] for at in range(12)]


def test_copied_formulas_are_those_compiled_one_by_one(years, monkeypatch):
    def tabs():
        write_workbook(years, file := io.BytesIO(), str)
        with zipfile.ZipFile(file) as book:
            return {name: book.read(name) for name in book.namelist() if "worksheets" in name}

    copied = tabs()
    monkeypatch.setattr(cells, "_LONGEST_COPIED", -1)
    assert tabs() == copied


def test_a_copy_moves_each_tab_by_its_own_rows_and_leaves_texts_and_factors():
    text = """IF(B7="C7",SUM('it''s {A1}'!C10:C12),'A9'!D7*1E-06*B8)"""
    copied = Original(text, "here", {"here": 6, "it's {A1}": 9}).copied({"here": 106, "it's {A1}": 19})
    assert copied == """IF(B107="C7",SUM('it''s {A1}'!C20:C22),'A9'!D7*1E-06*B108)"""
