"""A data file in the page's grid: what its cells show, and what a change to them does to the file."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import HEADERS, UNIT, Place, fold, is_year
from gigagram.editor.workbench.protocol import answers, questions
from interpreter.binding import Headers, Heading, Unmatched
from interpreter.messages import Translator
from interpreter.options import Options
from interpreter.reading import Content, EditableText, Spellings, pasted_rows

_Position = tuple[int, int]
_REMARKS = ("source", "note")


@dataclass(frozen=True)
class Columns:
    """What the columns of a file are to its sheet. With no sheet, only the headers of every sheet are known."""

    sheet: Worksheet | None
    library: Library
    options: Options

    @cached_property
    def _headers(self) -> Headers | None:
        return Headers(self.sheet, self.library, self.options) if self.sheet else None

    def recognises(self, text: str) -> bool:
        if self.options.layout:
            return False
        return self._headers.recognises(text) if self._headers else is_year(text) or fold(text) in HEADERS

    def heading(self, text: str) -> Heading | None:
        with contextlib.suppress(Unmatched):
            if self._headers and text and not self.options.layout:
                return self._headers.heading(text)
        return None

    def describe(self, header: str, say: Translator) -> answers.GridColumn:
        heading, sheet = self.heading(header), self.sheet
        if heading is None or sheet is None:
            return answers.GridColumn("", "", [], is_label=False)
        axis = sheet.axis(heading.id)
        if axis and heading.kind == "axis":
            rows = [(row.id, say(row.title)) for row in axis.leaves]
            return answers.GridColumn(say(axis.label), "", rows, is_label=True)
        if heading.kind in ("column", "uncertainty"):
            column = sheet.columns[heading.id]
            if heading.kind == "uncertainty":
                return answers.GridColumn(say("Uncertainty"), "%", [], is_label=False)
            return answers.GridColumn(say(column.label), str(heading.unit or column.unit or ""), [], is_label=False)
        is_label = heading.kind in ("case", "text") and heading.id not in _REMARKS
        return answers.GridColumn("", "", [], is_label)


class DataGrid:
    """One version of a text file. Numbers are shown and typed with `page_mark`, and written with the file's own."""

    def __init__(self, source: Content, columns: Columns, page_mark: str) -> None:
        self._source, self.columns, self._page_mark = source, columns, page_mark
        self.name, self.text = source.name, self.editable()

    def editable(self) -> EditableText:
        """A copy of its own to change."""
        return EditableText(self._source, self.columns.options.dialect, self.columns.recognises)

    def with_content(self, content: bytes) -> DataGrid:
        return DataGrid(Content(self._source.name, content), self.columns, self._page_mark)

    @cached_property
    def headings(self) -> list[Heading | None]:
        return list(map(self.columns.heading, self.text.headers))

    def _may_be_number(self, row: int, column: int) -> bool:
        heading = self.headings[column] if column < len(self.headings) else None
        return row >= self.text.header_rows.stop and (heading is None or heading.numeric)

    @cached_property
    def _spellings(self) -> Spellings:
        return Spellings(text for position, text in _cells(self.text.rows) if self._may_be_number(*position))

    @cached_property
    def mark(self) -> str | None:
        """The file's decimal mark, if anything in it tells."""
        return self._spellings.mark(self.columns.options.dialect.decimal, favours_point=self.text.delimiter == ",")

    def shown_rows(self) -> list[list[str]]:
        rows = [list(cells) for cells in self.text.rows]
        for (row, column), text in _cells(rows) if self.mark else ():
            if self.mark and self._may_be_number(row, column):
                rows[row][column] = self._spellings.respelt(text, self.mark, self._page_mark)
        return rows

    def view(self, say: Translator) -> answers.Cells:
        header = self.text.header_rows
        columns = [self.columns.describe(each, say) for each in self.text.headers]
        about_years = self._about_years(say)
        return answers.Cells(
            self.shown_rows(), list(self.text.starts()), (header.start, header.stop), columns, about_years
        )

    def _about_years(self, say: Translator) -> str:
        """What the years across the page hold, where no column of the file says so."""
        years = [heading for heading in self.headings if heading and heading.kind == "year"]
        texts = {heading.id for heading in self.headings if heading and heading.kind == "text"}
        sheet = self.columns.sheet
        if not sheet or not sheet.inputs or not years or "column" in texts:
            return ""
        column = sheet.columns[sheet.inputs[0]]
        states_unit = UNIT in texts or any(year.unit for year in years)
        return say(column.label) if states_unit or not column.unit else f"{say(column.label)} [{column.unit}]"

    # Changes

    def changed(self, change: questions.Change, as_utf8: bool = False) -> tuple[bytes, list[tuple[str, str]]]:
        """The new file, and each typed number that could have been read in two ways, with how it was read."""
        if isinstance(change, questions.Type | questions.Paste):
            return self._with_typed(_typed_cells(change), as_utf8)
        text = self.editable()
        match change:
            case questions.InsertRow() if change.row < len(text.rows):
                text.insert_row(change.row)
            case questions.DeleteRows():
                text.delete_rows(change.row, change.count)
            case questions.InsertColumn():
                text.insert_column(change.column)
            case questions.DeleteColumns():
                text.delete_columns(change.column, change.count)
            case questions.Mend() if text.rows:
                row, column = text.cell_at(Place("", change.line, change.character))
                text.set_cell(row, column, text.cell(row, column).replace(change.old, change.new, 1))
        return text.content(as_utf8), []

    def _with_typed(self, typed: Mapping[_Position, str], as_utf8: bool) -> tuple[bytes, list[tuple[str, str]]]:
        shown = dict(_cells(self.shown_rows()))
        # A cell that is left as it was shown keeps its own spelling, unless it is in doubt.
        typed = {
            position: text
            for position, text in typed.items()
            if text != shown.get(position, "") or (not self.mark and self._spellings.is_ambiguous(text))
        }
        # A paste may bring its own header, which then says where the numbers are.
        as_typed = self.with_content(self._with_cells(typed, as_utf8=True))
        numbers = {position: text for position, text in typed.items() if as_typed._may_be_number(*position)}
        spellings = Spellings(numbers.values())
        typed_mark = spellings.mark() or self._page_mark
        file_mark = self.mark or {",": ".", ";": ","}.get(self.text.delimiter, self._page_mark)

        def respelt(text: str, mark: str) -> str:
            marks = spellings.marks_of(text)
            return spellings.respelt(text, typed_mark if typed_mark in marks or not marks else marks[0], mark)

        written = {position: respelt(text, file_mark) for position, text in numbers.items()}
        content = self._with_cells({**typed, **written}, as_utf8)
        after = self.with_content(content)
        if after.mark is None:
            # `2,125` alone does not tell the reader its decimal mark, and `2,1250` does.
            in_doubt = {position: text for position, text in written.items() if after._spellings.is_ambiguous(text)}
            written |= {position: re.sub("%?$", r"0\g<0>", text, count=1) for position, text in in_doubt.items()}
            content = self._with_cells({**typed, **written}, as_utf8)
        grouped = [text for text in numbers.values() if spellings.is_ambiguous(text) and typed_mark not in text]
        return content, [(text, respelt(text, self._page_mark)) for text in grouped]

    def _with_cells(self, cells: Mapping[_Position, str], as_utf8: bool) -> bytes:
        text = self.editable()
        for (row, column), cell in cells.items():
            text.set_cell(row, column, cell)
        return text.content(as_utf8)


def _cells(rows: list[list[str]]) -> Iterator[tuple[_Position, str]]:
    return (((row, column), text) for row, cells in enumerate(rows) for column, text in enumerate(cells))


def _typed_cells(change: questions.Type | questions.Paste) -> dict[_Position, str]:
    """One text fills the whole selection."""
    block = pasted_rows(change.text) if isinstance(change, questions.Paste) else [[change.text.strip()]]
    if len(block) == 1 and len(block[0]) == 1:
        block = [block[0] * change.width] * change.height
    return {(change.row + row, change.column + column): text for (row, column), text in _cells(block)}
