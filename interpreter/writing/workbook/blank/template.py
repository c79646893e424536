"""Blank forms to fill in. A default is only ever a hint: as a value it would read back as data."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import IO, Any, Literal

import polars as pl
from xlsxwriter.utility import xl_range_abs

from dsl.library import Library
from dsl.model import KEYS, Worksheet
from interpreter.evaluating import Value
from interpreter.messages import Translator
from interpreter.writing.data import write_csv
from interpreter.writing.workbook.blank.forms import BlankForm, BlankLine
from interpreter.writing.workbook.factors import write_factors
from interpreter.writing.workbook.headers import sheet_title
from interpreter.writing.workbook.xlsx import Address, OutputBook, OutputTab

_LONGEST_HINT = 255
_LINES_BELOW = 2_000
"""The drop-down lists go on below the form, for the lines that the compiler adds."""


def write_template(
    sheets: Sequence[Worksheet],
    library: Library,
    file: IO[bytes],
    format_: Literal["csv", "xlsx"],
    translate: Translator,
) -> None:
    """A CSV file holds one form."""
    forms = [BlankForm(sheet, library, translate) for sheet in sheets]
    if format_ == "csv":
        (form,) = forms
        write_csv(_as_frame(form, translate).lazy(), file)
        return
    book = OutputBook(translate("Blank forms"), translate)
    tabs = [book.data_tab(sheet.id) for sheet in sheets]
    layers = (layer for sheet in sheets for table in sheet.tables.values() for layer in table.layers)
    factors = [factor for layer in layers for factor in layer.factors]
    if factors:
        title = "Default factors, for reference: changing them here has no effect"
        defaults = book.other_tab(translate("Defaults"))
        write_factors(defaults, title, factors, library, None)
        defaults.offer_sorting()
    lists = _Lists(book.other_tab("lists"))
    for tab, form in zip(tabs, forms, strict=True):
        _write_form(tab, form, lists)
    book.save(file)


def _as_frame(form: BlankForm, translate: Translator) -> pl.DataFrame:
    """The header is the first line, and the notes stand under the table, where the reader skips them."""
    lines = [[form.text(name, line) or None for name in form.names] for line in form.lines]
    notes = [
        [f"# {note}", *[None] * (len(form.names) - 1)]
        for note in [sheet_title(form.sheet, translate), *form.notes, *form.column_notes]
    ]
    headers = [form.header(name, " ") for name in form.names]
    return pl.DataFrame([*lines, *notes], dict.fromkeys(headers, pl.String), orient="row")


class _Lists:
    """On a hidden tab, since a list written into the rule may have only 255 characters and no comma."""

    def __init__(self, tab: OutputTab) -> None:
        self._tab = tab
        self._columns: dict[tuple[str, ...], int] = {}
        tab.xlsx.hide()

    def rule(self, choices: Sequence[str], is_closed: bool) -> dict[str, Any]:
        column = self._columns.setdefault(tuple(choices), len(self._columns))
        for row, choice in enumerate(choices):
            self._tab.text(row, column, choice, "caption")
        source = f"='{self._tab.name}'!{xl_range_abs(0, column, len(choices) - 1, column)}"
        # The reader also knows ids and aliases, so even a closed list only warns.
        return {"validate": "list", "source": source, "show_error": is_closed, "error_type": "warning"}


def _write_form(tab: OutputTab, form: BlankForm, lists: _Lists) -> None:
    translate, sheet = tab.book.translate, form.sheet
    tab.titles(sheet_title(sheet, translate), [translate(sheet.citation), " ".join(form.notes)], ("input", "default"))
    tab.headings([form.header(name, "\n") for name in form.names], len(form.lines), len(form.keys))
    for column, name in enumerate(form.names):
        if name in sheet.inputs:
            for row, line in enumerate(form.lines, tab.top):
                _write_input(tab, Address(tab.name, row, column), form, name, line, lists)
            continue
        for row, line in enumerate(form.lines, tab.top):
            text = form.text(name, line)
            is_printed = text or (name == "group" and line.rows)
            tab.text(row, column, text, "text" if is_printed else "input", align="left", indent=0)
        choices, is_closed = form.choices(name)
        if choices:
            last = tab.top + len(form.lines) + _LINES_BELOW
            tab.xlsx.data_validation(tab.top, column, last, column, lists.rule(choices, is_closed))
        tab.widen(column, 24 if name == "source" else min(max(map(len, choices), default=0), 32))


def _write_input(tab: OutputTab, address: Address, form: BlankForm, name: str, line: BlankLine, lists: _Lists) -> None:
    column, translate = form.column_on(name, line), tab.book.translate
    style = "fixed" if not column.is_input else "default" if column.defaults else "input"
    unit = str(column.measure) if column.measure != form.sheet.columns[name].measure else ""
    tab.figure(*address[1:], Value(), style, unit=unit)
    hint = " ".join([f"[{unit}]" if unit else "", form.hint(name, line), translate(column.note)])
    message = {"input_message": textwrap.shorten(hint, _LONGEST_HINT, placeholder="…")}
    tab.xlsx.data_validation(*address[1:], *address[1:], lists.rule(list(KEYS), False) | message)
