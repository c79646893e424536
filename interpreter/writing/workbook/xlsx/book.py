"""A workbook and its tabs, with one look and one page setup for results and blank forms."""

from __future__ import annotations

import functools
import io
import math
import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import IO, Any

import xlsxwriter

from dsl.model import spell_keys
from dsl.text import DataError, encodable, error, phrase
from interpreter import VERSION
from interpreter.evaluating import Value
from interpreter.messages import Translator
from interpreter.reading import OUR_TABS
from interpreter.writing.workbook.xlsx import limits
from interpreter.writing.workbook.xlsx.addresses import Address
from interpreter.writing.workbook.xlsx.sheet_data import (
    SheetData,
    formula_cell,
    number_cell,
    styled_text_cell,
    text_cell,
    write_with_cells,
)
from interpreter.writing.workbook.xlsx.styles import (
    FONT,
    LEGEND,
    LINE_STYLES,
    STYLES,
    magnitude,
    number_format,
    with_unit,
)

_WIDEST = 44
_LETTER = 0.9
"""The width of an average letter, where that of a digit is 1."""
_WIDEST_FROZEN = 90
"""More would leave a laptop no room for the figures."""
_LINE_HEIGHT = 12.5
_PAGE_WIDTH = 135
"""Characters across a landscape page."""
_SMALLEST_PRINT = 0.45


class OutputBook:
    def __init__(self, title: str, translate: Translator) -> None:
        self.translate = translate
        self._frame = io.BytesIO()
        self.xlsx = xlsxwriter.Workbook(self._frame, {"in_memory": True, "default_format_properties": FONT})
        # The reader knows by the author that a saved 0 is a true result.
        self.xlsx.set_properties({"title": encodable(title), "author": f"Gigagram {VERSION}"})
        self._tabs: dict[str, OutputTab] = {}
        self._formats: dict[tuple[Any, ...], int] = {}

    def data_tab(self, sheet: str) -> OutputTab:
        """Named by the sheet's id, which is how it is found when the workbook is read."""
        taken = sheet.casefold() in (*self._tabs, "history")
        if taken or len(sheet) > limits.TAB_NAME or sheet.startswith(OUR_TABS):
            fix = phrase(
                "give it an id of at most {tab_name} characters that no other tab has, or write CSV",
                tab_name=limits.TAB_NAME,
            )
            raise DataError(
                [error("limit", phrase("the id of sheet {sheet} cannot name a tab", sheet=sheet), None, fix)]
            )
        return self._add(sheet)

    def other_tab(self, title: str, prefix: str = OUR_TABS) -> OutputTab:
        """A tab that holds no data. Its prefix makes Gigagram pass over it when the workbook is read back."""
        name = stem = (prefix + re.sub(r"[\[\]:*?/\\'\"]", " ", title))[: limits.TAB_NAME].strip()
        count = 1
        while name.casefold() in self._tabs:
            count += 1
            name = f"{stem[: limits.TAB_NAME - 4]} {count}"
        tab = self._add(name)
        tab.xlsx.set_tab_color(STYLES["heading"]["bg_color"])
        return tab

    def _add(self, name: str) -> OutputTab:
        self._tabs[name.casefold()] = tab = OutputTab(self, name)
        return tab

    def format(self, style: str, kind: str = "row", **more: Any) -> int:
        """The number by which a cell takes that look."""
        return self._formats.setdefault((style, kind, *more.items()), len(self._formats))

    def save(self, file: IO[bytes]) -> None:
        tabs = list(self._tabs.values())
        for tab in tabs:
            tab.finish()
        for row, (style, kind, *more) in enumerate(self._formats):
            format_ = self.xlsx.add_format(FONT | STYLES[style] | LINE_STYLES[kind] | dict(more))
            tabs[0].xlsx.write_blank(row, 0, None, format_)
        self.xlsx.close()
        write_with_cells(self._frame, [tab.cells for tab in tabs], file)


class OutputTab:
    """Titles, then a table under one line of headings. Columns take the width of what they hold."""

    def __init__(self, book: OutputBook, name: str) -> None:
        self.book, self.name = book, name
        self.xlsx = book.xlsx.add_worksheet(name)
        """For all but the cells and the heights of rows."""
        self.cells = SheetData()
        self.top = 0
        """The first row under the titles and headings written so far."""
        self.spacer = 0
        """The empty row under the titles."""
        self.widths: dict[int, float] = defaultdict(lambda: 6)
        self._wrapped: dict[int, dict[int, str]] = defaultdict(dict)
        self._frozen = 0, 0
        self._size = 0, 0
        self.upright = False
        # The same few labels, figures and looks come back on line after line.
        self._label = functools.cache(self._new_label)
        self._look = functools.cache(self._new_look)

    def titles(self, title: str, captions: Iterable[str] = (), legend: Sequence[str] = ()) -> None:
        self.text(0, 0, title, "title")
        self.cells.heights[0] = 20
        lines = [line for caption in captions for line in textwrap.wrap(caption, 150)]
        for row, line in enumerate(lines, 1):
            self.text(row, 0, line, "caption")
        self.top = len(lines) + 1
        if legend:
            parts = [(FONT | STYLES[style], f"■ {self.book.translate(LEGEND[style][0])}     ") for style in legend]
            self.put(self.top, 0, styled_text_cell(parts), self.book.format("caption"))
            self.top += 1
        # The empty row keeps the reader from joining a title to the headings.
        self.cells.heights[self.top] = 6
        self.spacer = self.top
        self.top += 1

    def headings(self, texts: Sequence[str], height: int, keys: int = 0) -> None:
        """For `height` lines. The first `keys` columns say which line it is, and stay in view."""
        limits.enforce(self.top + 1 + height, limits.ROWS, phrase("rows"), phrase("the tab {name}", name=self.name))
        limits.enforce(len(texts), limits.COLUMNS, phrase("columns"), phrase("the tab {name}", name=self.name))
        for column, text in enumerate(texts):
            self.text(self.top, column, text, "heading", align="center" if 0 < keys <= column else "left")
        self.xlsx.repeat_rows(self.top)
        self.top += 1
        self._frozen = self.top, keys
        self._size = height, len(texts)

    def offer_sorting(self) -> None:
        """Filter buttons, which also sort. They are only for a tab of fixed values that no formula refers to.

        A sort moves values and leaves references where they were, so on any other tab it would change results.
        """
        height, width = self._size
        self.xlsx.autofilter(self.top - 1, 0, self.top + height - 1, width - 1)

    def put(self, row: int, column: int, content: str, format_: int) -> None:
        """`content` is one of those of `sheet_data.py`. The column keeps its width."""
        self.cells.rows[row][column] = format_, content

    def text(self, row: int, column: int, text: str, style: str = "text", kind: str = "row", **more: Any) -> None:
        """Never a formula, a number or a link, whatever it looks like."""
        if len(text) > limits.TEXT:
            limits.enforce(
                len(text),
                limits.TEXT,
                phrase("characters in a cell"),
                phrase("row {row} of the tab {name}", row=row + 1, name=self.name),
            )
        self.cells.rows[row][column] = self._label(column, text, style, kind, **more)
        if text and "text_wrap" in STYLES[style]:
            self._wrapped[row][column] = text

    def _new_label(self, column: int, text: str, style: str, kind: str, **more: Any) -> tuple[int, str]:
        """Its format and content. The column makes room for a text that wraps; any other runs on beyond it."""
        if text and "text_wrap" in STYLES[style]:
            longest_word = max(map(len, text.split()), default=0)
            as_heading = max(longest_word + 1, min(len(text) / 3.5, 18))
            self.widen(column, as_heading if style == "heading" else len(text) * _LETTER)
        return self.book.format(style, kind, **more), text_cell(text)

    def figure(
        self,
        row: int,
        column: int,
        value: Value,
        style: str,
        kind: str = "row",
        *,
        formula: str = "",
        decimals: int | None = None,
        unit: str = "",
    ) -> None:
        """A number or notation keys, which is saved as the result if there is a formula."""
        number, flags = value
        if number is None or not math.isfinite(number):
            # A spreadsheet has no infinity, which the size of a warning may be.
            format_ = self._look(column, None, style, kind, decimals, unit)
            keys = spell_keys(flags) if flags else ""
            content = formula_cell(formula, keys) if formula else text_cell(keys)
        else:
            format_ = self._look(column, number if decimals is None else magnitude(number), style, kind, decimals, unit)
            content = formula_cell(formula, number) if formula else number_cell(number)
        if formula and not limits.surely_fits(formula):
            cell = Address(self.name, row, column).name("")
            limits.enforce_on_formula(formula, phrase("the cell {name}", name=cell))
        self.cells.rows[row][column] = format_, content

    def _new_look(self, column: int, like: float | None, style: str, kind: str, decimals: int | None, unit: str) -> int:
        """The format of the figures that look like that one. The column makes room for them."""
        shown = number_format(like, decimals)
        digits = ",.15g" if decimals is None else f",.{len(shown.partition('.')[2])}f"
        self.widen(column, max(min(len(format(like or 0, digits)), 21) + len(unit) + 1.5, 8))
        return self.book.format(style, kind, num_format=with_unit(shown, unit))

    def widen(self, column: int, characters: float) -> None:
        if characters + 1.5 > self.widths[column]:
            self.widths[column] = max(self.widths[column], min(characters, _WIDEST) + 1.5)

    def finish(self) -> None:
        for column, width in self.widths.items():
            self.xlsx.set_column(column, column, width)
        # Spreadsheets differ on whether they fit a row to its text on opening, so each gets its height.
        for row, texts in self._wrapped.items():
            lines = max(_line_count(text, self.widths[column]) for column, text in texts.items())
            if lines > 1:
                self.cells.heights[row] = min(lines * _LINE_HEIGHT + 3, 400)
        self.xlsx.hide_gridlines(2)
        rows, keys = self._frozen
        while sum(self.widths[column] for column in range(keys)) > _WIDEST_FROZEN:
            keys -= 1
        if rows:
            self.xlsx.freeze_panes(rows, keys)
        self._set_up_page(keys)

    def _set_up_page(self, keys: int) -> None:
        pages = int(sum(self.widths.values()) * _SMALLEST_PRINT / _PAGE_WIDTH) + 1
        if not self.upright:
            self.xlsx.set_landscape()
        self.xlsx.set_paper(9)
        self.xlsx.set_margins(0.4, 0.4, 0.5, 0.65)
        self.xlsx.fit_to_pages(pages, 0)
        self.xlsx.set_footer("&L&8&A&R&8&P / &N")
        if pages > 1 and keys:
            self.xlsx.repeat_columns(0, keys - 1)


@functools.lru_cache(maxsize=4096)
def _line_count(text: str, width: float) -> int:
    room = int((width - 1) / _LETTER)
    return sum(len(textwrap.wrap(line, room)) if len(line) > room else 1 for line in text.split("\n"))
