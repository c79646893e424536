"""A workbook and its tabs, with one look and one page setup for results and blank forms."""

from __future__ import annotations

import functools
import io
import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import IO, Any

import xlsxwriter
from xlsxwriter.worksheet import Worksheet

from dsl.model import spell_keys
from dsl.text import DataError, encodable, error
from interpreter import VERSION
from interpreter.evaluating import Value
from interpreter.messages import Translator
from interpreter.reading import OUR_TABS
from interpreter.writing.workbook import limits
from interpreter.writing.workbook.addresses import Address
from interpreter.writing.workbook.styles import FONT, LEGEND, LINE_STYLES, STYLES, number_format, with_unit

_WIDEST = 44
_LETTER = 0.9
"""The width of an average letter, where that of a digit is 1."""
_WIDEST_FROZEN = 90
"""More would leave a laptop no room for the figures."""
_LINE_HEIGHT = 12.5
_PAGE_WIDTH = 135
"""Characters across a landscape page."""
_SMALLEST_PRINT = 0.45


class Book:
    def __init__(self, title: str, translate: Translator) -> None:
        self.translate = translate
        self._content = io.BytesIO()
        self.xlsx = xlsxwriter.Workbook(self._content, {"in_memory": True, "default_format_properties": FONT})
        # The reader knows by the author that a saved 0 is a true result.
        self.xlsx.set_properties({"title": encodable(title), "author": f"Gigagram {VERSION}"})
        self._tabs: dict[str, Tab] = {}
        self._formats: dict[tuple[Any, ...], Any] = {}

    def data_tab(self, sheet: str) -> Tab:
        """Named by the sheet's id, which is how it is found when the workbook is read."""
        taken = sheet.casefold() in (*self._tabs, "history")
        if taken or len(sheet) > limits.TAB_NAME or sheet.startswith(OUR_TABS):
            fix = f"give it an id of at most {limits.TAB_NAME} characters that no other tab has, or write CSV"
            raise DataError([error("limit", f"the id of sheet {sheet} cannot name a tab", None, fix)])
        return self._add(sheet)

    def other_tab(self, title: str) -> Tab:
        """One that the reader passes over."""
        name = stem = (OUR_TABS + re.sub(r"[\[\]:*?/\\'\"]", " ", title))[: limits.TAB_NAME].strip()
        count = 1
        while name.casefold() in self._tabs:
            count += 1
            name = f"{stem[: limits.TAB_NAME - 4]} {count}"
        tab = self._add(name)
        tab.xlsx.set_tab_color(STYLES["heading"]["bg_color"])
        return tab

    def _add(self, name: str) -> Tab:
        self._tabs[name.casefold()] = tab = Tab(self, name)
        return tab

    def format(self, style: str, kind: str = "row", **more: Any) -> Any:
        key = (style, kind, *more.items())
        if key not in self._formats:
            self._formats[key] = self.xlsx.add_format(FONT | STYLES[style] | LINE_STYLES[kind] | more)
        return self._formats[key]

    def save(self, file: IO[bytes]) -> None:
        for tab in self._tabs.values():
            tab.finish()
        self.xlsx.close()
        file.write(self._content.getvalue())


class _Worksheet(Worksheet):  # type: ignore[misc]
    def _prepare_formula(self, formula: str, expand_future_functions: bool = False) -> str:
        """XlsxWriter would search it for functions newer than Excel 2007, and we use none."""
        return formula.removeprefix("=")

    def _write_ignored_errors(self) -> None:
        """Without the green corners that Excel gives to years as text, and to formulas that differ by row."""
        # XlsxWriter's `ignore_errors` writes an element for each kind, and Excel honours only the last for a range.
        kinds = [(kind, 1) for kind in ("numberStoredAsText", "formula", "formulaRange")]
        self._xml_start_tag("ignoredErrors")
        self._xml_empty_tag("ignoredError", [("sqref", "A1:XFD1048576"), *kinds])
        self._xml_end_tag("ignoredErrors")


class Tab:
    """Titles, then a table under one line of headings. Columns take the width of what they hold."""

    def __init__(self, book: Book, name: str) -> None:
        self.book, self.name = book, name
        self.xlsx = book.xlsx.add_worksheet(name, _Worksheet)
        self.top = 0
        """The first row under the titles and headings written so far."""
        self.spacer = 0
        """The empty row under the titles."""
        self.widths: dict[int, float] = defaultdict(lambda: 6)
        self._wrapped: dict[int, dict[int, str]] = defaultdict(dict)
        self._frozen = 0, 0
        self.upright = False
        # The same few labels and looks come back on line after line.
        self._label = functools.cache(self._new_label)
        self._look = functools.cache(self._new_look)

    def titles(self, title: str, captions: Iterable[str] = (), legend: Sequence[str] = ()) -> None:
        self.text(0, 0, title, "title")
        self.xlsx.set_row(0, 20)
        lines = [line for caption in captions for line in textwrap.wrap(caption, 150)]
        for row, line in enumerate(lines, 1):
            self.text(row, 0, line, "caption")
        self.top = len(lines) + 1
        if legend:
            parts = [(self.book.format(style), f"■ {self.book.translate(LEGEND[style][0])}     ") for style in legend]
            self.xlsx.write_rich_string(self.top, 0, *(each for part in parts for each in part))
            self.top += 1
        # The empty row keeps the reader from joining a title to the headings.
        self.xlsx.set_row(self.top, 6)
        self.spacer = self.top
        self.top += 1

    def headings(self, texts: Sequence[str], height: int, keys: int = 0) -> None:
        """For `height` lines. The first `keys` columns say which line it is, and stay in view."""
        limits.enforce(self.top + 1 + height, limits.ROWS, "rows", f"the tab {self.name}")
        limits.enforce(len(texts), limits.COLUMNS, "columns", f"the tab {self.name}")
        for column, text in enumerate(texts):
            self.text(self.top, column, text, "heading", align="center" if 0 < keys <= column else "left")
        self.xlsx.repeat_rows(self.top)
        self.top += 1
        self._frozen = self.top, keys

    def filter(self, height: int, width: int) -> None:
        self.xlsx.autofilter(self.top - 1, 0, self.top + height - 1, width - 1)

    def text(self, row: int, column: int, text: str, style: str = "text", kind: str = "row", **more: Any) -> None:
        """Never a formula, a number or a link, whatever it looks like."""
        if len(text) > limits.TEXT:
            limits.enforce(len(text), limits.TEXT, "characters in a cell", f"row {row + 1} of the tab {self.name}")
        content, format_, wanted = self._label(text, style, kind, **more)
        if not text:
            self.xlsx.write_blank(row, column, None, format_)
            return
        self.xlsx.write_string(row, column, content, format_)
        if wanted is not None:
            self._wrapped[row][column] = text
            self.widen(column, wanted)

    def _new_label(self, text: str, style: str, kind: str, **more: Any) -> tuple[str, Any, float | None]:
        """What to write, its format, and the width that it wants if it wraps."""
        words = max(map(len, text.split()), default=0)
        wanted = max(words + 1, min(len(text) / 3.5, 18)) if style == "heading" else len(text) * _LETTER
        # XlsxWriter would take <r>...</r> for its own markup.
        content = encodable(text) + " " * text.endswith("</r>")
        return content, self.book.format(style, kind, **more), wanted if STYLES[style].get("text_wrap") else None

    def figure(
        self,
        address: Address,
        value: Value,
        style: str,
        kind: str = "row",
        *,
        formula: str = "",
        decimals: int | None = None,
        unit: str = "",
    ) -> None:
        """A number or notation keys, which is saved as the result if there is a formula."""
        (_, row, column), (number, flags) = address, value
        format_, digits = self._look(style, kind, number_format(number, decimals), unit, decimals is None)
        keys = spell_keys(flags) if flags and number is None else ""
        if formula:
            if not limits.surely_fits(formula):
                limits.enforce_on_formula(formula, f"the cell {address.name('')}")
            # XlsxWriter saves an empty text as no result at all.
            self.xlsx.write_formula(row, column, formula, format_, keys or " " if number is None else number + 0.0)
        elif number is not None:
            self.xlsx.write_number(row, column, number + 0.0, format_)
        elif keys:
            self.xlsx.write_string(row, column, keys, format_)
        else:
            self.xlsx.write_blank(row, column, None, format_)
        self.widen(column, max(min(len(format(number or 0, digits)), 21) + len(unit) + 1.5, 8))

    def _new_look(self, style: str, kind: str, shown: str, unit: str, as_typed: bool) -> tuple[Any, str]:
        """Excel's format for a figure, and Python's for about the same digits."""
        digits = ",.15g" if as_typed else f",.{len(shown.partition('.')[2])}f"
        return self.book.format(style, kind, num_format=with_unit(shown, unit)), digits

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
                self.xlsx.set_row(row, min(lines * _LINE_HEIGHT + 3, 400))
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
