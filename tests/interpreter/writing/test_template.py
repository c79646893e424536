"""Blank forms: they hold no data, and read back once filled in."""

import csv
import io
import re

import openpyxl
import pytest

from dsl.library.loading import Library
from dsl.text.diagnostics import DataError
from interpreter.binding.axis_rows import AxisRows
from interpreter.options import Options
from interpreter.running.sheet import run_sheet
from interpreter.writing.output import translator
from interpreter.writing.workbook.blank.forms import BlankForm
from interpreter.writing.workbook.blank.template import write_template

LIBRARY = Library()


def first_row(sheet, axis):
    """The first that the form offers and the sheet accepts, or a name of our own where it offers none."""
    if sheet.id == "carbon-stocks":
        return "4A1"
    return axis.leaves[0].id if axis.leaves else "ours"


def first_line(sheet, language):
    """By position on the form: a year, the first offer of each list, and NO for the amounts."""
    form = BlankForm(sheet, LIBRARY, translator(LIBRARY, language))
    amounts = [name for name in sheet.inputs if name in sheet.totals]
    cells = {"year": "1990", **dict.fromkeys([sheet.inputs[0], *amounts], "NO")}
    if sheet.id == "2006-splice":
        # A year with no figure to keep is estimated, which takes other years.
        cells["new"] = "NO"
    listed = [axis for axis in sheet.axes if axis.leaves and axis.id not in form.lines[0].rows]
    cells |= {axis.id: form.choices(axis.id)[0][0] for axis in listed}
    for axis in sheet.axes_of("rows"):
        if not axis.optional and (not axis.leaves or first_row(sheet, axis) != axis.leaves[0].id):
            cells[axis.id] = first_row(sheet, axis)
    return {form.names.index(name): text for name, text in cells.items()}


def as_csv(sheet, language, cells, path):
    write_template([sheet], LIBRARY, file := io.BytesIO(), "csv", translator(LIBRARY, language))
    lines = list(csv.reader(io.StringIO(file.getvalue().decode())))
    lines[1] = [cells.get(position, text) for position, text in enumerate(lines[1])]
    with path.open("w", encoding="utf-8", newline="") as filled:
        csv.writer(filled).writerows(lines)


def as_workbook(sheet, language, cells, path):
    write_template([sheet], LIBRARY, file := io.BytesIO(), "xlsx", translator(LIBRARY, language))
    book = openpyxl.load_workbook(file)
    for position, text in cells.items():
        book.active.cell(top(book.active), position + 1, text)
    book.save(path)


def top(tab):
    return tab[tab.freeze_panes].row


def rule_of(tab, cell):
    (rule,) = [rule for rule in tab.data_validations.dataValidation if cell.coordinate in rule.sqref]
    return rule


def offered(book, rule):
    name, cells = rule.formula1.split("!")
    return [row[0].value for row in book[name.strip("'")][cells]]


def cell_of(tab, row_label, heading):
    column = next(cell.column for cell in tab[top(tab) - 1] if cell.value.split("\n")[0] == heading)
    return tab.cell(next(cell.row for row in tab for cell in row if cell.value == row_label), column)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(("save", "name"), [(as_csv, "form.csv"), (as_workbook, "form.xlsx")])
@pytest.mark.parametrize("sheet", LIBRARY.ids("worksheet"))
def test_a_form_has_no_data_until_it_is_filled_in(tmp_path, sheet, save, name, language):
    sheet, path = LIBRARY.sheet(sheet), tmp_path / name
    save(sheet, language, {}, path)
    with pytest.raises(DataError) as failure:
        run_sheet(sheet, path, LIBRARY, Options())
    assert [each.kind for each in failure.value.diagnostics] == ["empty"]

    save(sheet, language, first_line(sheet, language), path)
    run = run_sheet(sheet, path, LIBRARY, Options())
    line = next(iter(run.main))
    # A sheet with a stock says that one year is too short a history.
    short_history = re.compile("fewer than|before this year|Add the years since")
    assert [str(each) for each in run.warnings if each.kind != "check" or not short_history.search(each.message)] == []
    assert line.keys == {"year": "1990", **{axis.id: first_row(sheet, axis) for axis in run.main.axes}}


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_row_of_every_form_is_offered_by_a_name_that_reads_back(language):
    for sheet in map(LIBRARY.sheet, LIBRARY.ids("worksheet")):
        form = BlankForm(sheet, LIBRARY, translator(LIBRARY, language))
        assert len(form.lines) < 80
        for axis in sheet.axes:
            known_rows = AxisRows(axis, LIBRARY)
            found = [known_rows.rows[known_rows.match(text, None, False).code] for text in form.choices(axis.id)[0]]
            assert found == list(axis.leaves)


def test_a_default_is_a_hint_and_notation_keys_are_offered_without_blocking_numbers(run):
    run("gigagram template 1-1 -o form.xlsx")
    book = openpyxl.load_workbook("form.xlsx")
    cell = cell_of(book["1-1"], "Crude oil", "I")
    rule = rule_of(book["1-1"], cell)
    assert cell.value is None
    assert "Default: 20 t C/TJ." in rule.prompt
    assert "NO" in offered(book, rule)
    assert not rule.showErrorMessage
    assert "_Defaults" in book


@pytest.mark.parametrize(
    ("heading", "choice"),
    [("Sector", "Road"), ("Fuel", "Peat"), ("Unit", "kt"), ("Calorific basis", "Gross"), ("Group", "Other fuels")],
)
def test_names_are_chosen_from_lists(run, heading, choice):
    run("gigagram template 1-2 -o form.xlsx")
    book = openpyxl.load_workbook("form.xlsx")
    assert choice in offered(book, rule_of(book["1-2"], cell_of(book["1-2"], "Crude oil", heading)))


def test_a_spare_line_takes_a_row_of_the_compilers_own(run):
    lines = list(csv.reader(io.StringIO(run("gigagram template 2-10").out)))
    spare = next(line for line in lines if not any(line))
    spare[:5] = "1990", "Acrylonitrile", "CH4", "2000", "3"
    csv.writer(text := io.StringIO()).writerows(lines)
    assert run("evaluate 2-10 a.csv", {"a.csv": text.getvalue()}).cell("C", product="Acrylonitrile") == 6000


def test_a_workbook_of_forms_is_an_inventory(run):
    run("gigagram template 2-1-1 2-2 -o forms.xlsx")
    book = openpyxl.load_workbook("forms.xlsx")
    for tab in (book["2-1-1"], book["2-2"]):
        for heading, value in {"Year": 1990, "A": 2000, "B": 0.5, "Source": "Plants"}.items():
            cell_of(tab, tab.cell(top(tab), 2).value, heading).value = value
    book.save("forms.xlsx")
    assert run("gigagram inventory forms.xlsx --strict").cell("emissions", category="total", gas="CO2") == 2
