"""The checks of a layout against its sheet."""

from __future__ import annotations

import contextlib
import csv
import io
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import TOTAL, DataError, Findings, Place, listed, phrase, suggestion
from interpreter.binding import Headers, Options, Unmatched
from interpreter.layouts import (
    INPUT,
    Example,
    Layout,
    apply_layout,
    row_names,
)
from interpreter.reading import text_document
from interpreter.running.layouts.applying import sheet_of


def check_layout(layout: Layout, library: Library, findings: Findings) -> None:
    """That its meanings are the sheet's, and that its examples hold."""
    sheet = sheet_of(layout, library)
    if sheet:
        _check_columns(layout, sheet, library, findings)
        _check_rows(layout, sheet, library, findings)
    for example in layout.examples:
        try:
            _run_example(example, layout, sheet, library, findings)
        except DataError as failure:
            # The example's table is no file that could be opened.
            findings.add(*(replace(fault, place=example.place) for fault in failure.diagnostics))


def _check_columns(layout: Layout, sheet: Worksheet, library: Library, findings: Findings) -> None:
    headers = Headers(sheet, library, Options())

    def check_input(text: str, place: Place) -> None:
        try:
            if headers.heading(text).numeric:
                return
        except Unmatched as failure:
            if headers.recognises(text):
                message, fix = headers.explain(failure)
                findings.error("layout", message, place, fix)
                return
        findings.error(
            "layout",
            phrase("sheet {id} has no input '{text}'", id=sheet.id, text=text),
            place,
            suggestion(text, sheet.inputs),
        )

    for name in layout.needs:
        check_input(name, layout.places["needs"])
    for key in layout.keys:
        if key.name == INPUT:
            for rule in key.rules:
                if rule.fate == "labels":
                    check_input(rule.meaning.removeprefix("-"), rule.place)
        elif not headers.recognises(key.name) and (
            key.keeps_all or any(rule.meaning or rule.fate in ("keep", "own") for rule in key.rules)
        ):
            known = suggestion(
                key.name, [INPUT, *(axis.id for axis in sheet.axes)], phrase("use 'add:' to add its labels up")
            )
            fix = (
                phrase("{known} If it tells cases apart, pass --by {name}", known=known, name=key.name)
                if "?" in known
                else phrase("{known}. If it tells cases apart, pass --by {name}", known=known, name=key.name)
            )
            findings.warning(
                "layout", phrase("sheet {id} has no column '{name}'", id=sheet.id, name=key.name), key.place, fix
            )


def _check_rows(layout: Layout, sheet: Worksheet, library: Library, findings: Findings) -> None:
    for name, names in row_names(sheet, library).items():
        key = layout.key(name)
        for rule in key.rules if key else ():
            if rule.meaning in ("", TOTAL) or names.row(rule.meaning):
                continue
            if not names.axis.open and not (names.axis.admits_rows and layout.key("group")):
                fix = suggestion(rule.meaning, (row.id for row in names.axis.leaves))
                findings.error(
                    "layout",
                    phrase("'{meaning}' is not a {name} of sheet {id}", meaning=rule.meaning, name=name, id=sheet.id),
                    rule.place,
                    fix,
                )


def _run_example(
    example: Example, layout: Layout, sheet: Worksheet | None, library: Library, findings: Findings
) -> None:
    document = text_document(example.place.file, example.file)
    tab = replace(document.tab(""), name=example.tab)
    table = apply_layout(layout, document, [tab], sheet, library)
    got, wanted = Counter(_lines(table.texts.write_csv())), Counter(_lines(example.gives))
    if got != wanted:
        surplus, absent = (listed(map(repr, lines), most=2) for lines in (got - wanted, wanted - got))
        clauses = []
        if surplus:
            clauses.append(phrase("gives {surplus}", surplus=surplus))
        if absent:
            clauses.append(phrase("does not give {absent}", absent=absent))
        message = phrase("the example {clauses}", clauses=", and ".join(clauses))
        findings.error("example", message, example.place, phrase("correct the layout, or the example"))


def _lines(text: str) -> Iterator[str]:
    """Each line of a CSV in one spelling, whatever the order of its columns."""
    headers, *lines = (line for line in csv.reader(io.StringIO(text or " "), skipinitialspace=True) if line)
    for line in lines:
        cells = {header.strip(): cell.strip() for header, cell in zip(headers, line, strict=False) if cell.strip()}
        for header, cell in cells.items():
            with contextlib.suppress(ValueError):
                cells[header] = f"{float(cell):.12g}"
        yield ", ".join(f"{header}={cell}" for header, cell in sorted(cells.items()))
