"""Text and tables on a terminal. A table too wide for it goes on in panels, as a paper form does in sheets."""

from __future__ import annotations

import shutil
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import IO, NamedTuple

from rich import box
from rich.cells import cell_len
from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from dsl.model import figure
from dsl.text import printable
from interpreter.messages import Remark, Translator
from interpreter.writing.model import Chapter, OutputCell, OutputColumn, OutputTable, TableSet

MOST_LINES = 2_000
MARKS_AFTER = {"default": "*", "interpolated": "~"}

_MORE = "Only the first {shown} of {all} lines are shown. Write them all with -o FILE.csv."
_PADDING = "\ue000"
"""Stands for a space until a line is written, because Rich drops spaces at the end of a cell."""
_GAP = 2
_LABEL_WIDTH = 30
_TEXT_WIDTH = 22
_HEADING_WIDTH = 14


class _SpeltColumn(NamedTuple):
    heading: list[str]
    """Its name, then lines of explanation."""
    texts: list[str]
    is_text: bool


class Screen:
    """Whatever a user wrote is shown as text: never as Rich's markup, never as an escape code."""

    def __init__(self, file: IO[bytes], translate: Translator = str) -> None:
        self.translate = translate
        self._file = file
        on_terminal = file.isatty()
        self.width = max(40, shutil.get_terminal_size((100, 24)).columns)
        # Unless it has a height too, Rich takes a terminal without colours to be 80 wide.
        self._console = Console(
            width=self.width, height=24, force_terminal=on_terminal, highlight=False, markup=False, emoji=False
        )

    def say(self, text: str = "", style: str = "") -> None:
        self.show(Text(printable(text), style))

    def show(self, content: RenderableType, wrap: bool = True) -> None:
        with self._console.capture() as captured:
            self._console.print(content, soft_wrap=not wrap)
        lines = (line.rstrip(" ") for line in captured.get().replace(_PADDING, " ").split("\n"))
        self._file.write("\n".join(lines).encode(errors="replace"))

    def heading(self, text: str) -> None:
        self.say()
        self.say(text, "bold underline")

    def remarks(self, texts: Sequence[str]) -> None:
        if texts:
            self.say()
        for text in texts:
            self.say(text, "dim")

    def tell_of_more(self, shown: int, height: int) -> None:
        if shown < height:
            self.say()
            self.say(Remark(_MORE, {"shown": f"{shown:,}", "all": f"{height:,}"}).text(self.translate), "bold")

    def document(self, document: TableSet) -> None:
        self.say(document.title, "bold")
        for chapter in document.chapters:
            self.chapter(chapter)
        self.remarks(document.remarks)

    def chapter(self, chapter: Chapter) -> None:
        self.heading(chapter.title)
        for remark in chapter.remarks:
            self.say(remark, "dim")
        rows = chapter.table.rows
        self.table(replace(chapter.table, rows=rows[:MOST_LINES]))
        self.tell_of_more(MOST_LINES, len(rows))

    def table(self, table: OutputTable, crop: bool = False) -> None:
        """With `crop`, the first column is cut short where that keeps the others side by side."""
        styles, columns = self._spelt(table)
        labels = table.label_count
        widths = [_least_width(column, is_lone_label=at == 0 and labels == 1) for at, column in enumerate(columns)]
        room = self.width - sum(width + _GAP for width in widths[1:])
        crop = crop and room >= _HEADING_WIDTH
        if crop:
            widths[0] = min(widths[0], room)
        for panel in self._panels(labels, widths):
            self.say()
            self._show_panel([columns[at] for at in panel], [widths[at] for at in panel], styles, crop)
        self.remarks(table.notes)

    def _spelt(self, table: OutputTable) -> tuple[list[str], list[_SpeltColumn]]:
        """The style of each line, and the texts of each column. A heading of rows is a line without figures."""
        styles: list[str] = []
        lines: list[Sequence[OutputCell]] = []

        def add_heading(text: str) -> None:
            styles.append("italic")
            lines.append([OutputCell(text), *[OutputCell()] * (len(table.columns) - 1)])

        for starts_memo_items, section, rows in table.blocks():
            if starts_memo_items:
                add_heading(self.translate("Memo items"))
            memo_indent = " " if rows[0].memo else ""
            if section:
                add_heading(memo_indent + section)
            for row in rows:
                label, *others = row.cells
                indent = memo_indent + ("  " if section else "") + " " * row.depth
                styles.append("bold" if row.style else "")
                lines.append([label._replace(text=indent + label.text), *others])
        return styles, [_spelt_column(column, [line[at] for line in lines]) for at, column in enumerate(table.columns)]

    def _panels(self, label_count: int, widths: list[int]) -> Iterator[list[int]]:
        """The positions of the columns that fit side by side. The labels are repeated in each panel."""
        labels = list(range(label_count))
        panel = labels
        for position in range(label_count, len(widths)):
            needed = sum(widths[at] + _GAP for at in panel) + widths[position]
            if len(panel) > label_count and needed > self.width:
                yield panel
                panel = labels
            panel = [*panel, position]
        yield panel

    def _show_panel(self, columns: list[_SpeltColumn], widths: list[int], styles: list[str], crop: bool) -> None:
        panel = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0), header_style="")
        spare = self.width - sum(width + _GAP for width in widths)
        for column, width in zip(columns, widths, strict=True):
            name, *lines = column.heading
            heading = Text("\n").join([Text(name, "bold"), *(Text(line, "dim") for line in lines if line)])
            unbroken = max(map(cell_len, column.heading + column.texts))
            extra = max(0, min(spare, unbroken - width, 200 if column.is_text else 10))
            spare -= extra
            panel.add_column(
                heading, justify="left" if column.is_text else "right", width=width + extra, overflow="fold"
            )
        for style, first, *others in zip(styles, *(column.texts for column in columns), strict=True):
            panel.add_row(_fitted(first, panel.columns[0].width or 1, crop), *map(Text, others), style=style)
        self.show(panel)


def _spelt_column(column: OutputColumn, cells: Sequence[OutputCell]) -> _SpeltColumn:
    unit = f"[{column.unit}]" if column.unit else ""
    formula = f"= {column.formula}" if column.formula else ""
    heading = [column.name, column.label, unit, formula]
    if column.is_text:
        texts = [f"{cell.text} ({cell.detail})" if cell.detail else cell.text for cell in cells]
    else:
        # Marks and units are padded, so that the last digits stand under each other.
        endings = [MARKS_AFTER.get(cell.mark, "") + (cell.detail and f" {cell.detail}") for cell in cells]
        longest = max(map(len, endings), default=0)
        pairs = zip(cells, endings, strict=True)
        texts = [_spelt_figure(cell, column) + ending.ljust(longest, _PADDING) for cell, ending in pairs]
    return _SpeltColumn(list(map(printable, heading)), list(map(printable, texts)), column.is_text)


def _spelt_figure(cell: OutputCell, column: OutputColumn) -> str:
    digits = 6
    if column.kind in ("rounded", "percent"):
        # Four digits, and fewer for a trace, so that all the gases fit side by side.
        digits = 2 if abs(cell.number or 0) < 0.1 else 4
    text = cell.text or figure(cell.number, cell.flags, digits, grouped=True)
    return f"*{text}" if cell.mark == "gap" else text


def _least_width(column: _SpeltColumn, is_lone_label: bool) -> int:
    """Texts and headings may wrap, but not figures."""
    cells = max(map(cell_len, column.texts), default=0)
    if column.is_text:
        cells = min(cells, _LABEL_WIDTH if is_lone_label else _TEXT_WIDTH)
    longest_word = max((cell_len(word) for line in column.heading for word in line.split()), default=0)
    longest_line = max(map(cell_len, column.heading))
    return max(1, cells, min(_HEADING_WIDTH + 4, longest_word), min(_HEADING_WIDTH, longest_line // 4))


def _fitted(label: str, width: int, crop: bool) -> Text:
    """A label that is too long is cut, or goes on under itself."""
    if crop:
        return Text(label, no_wrap=True, overflow="ellipsis")
    indent = " " * (len(label) - len(label.lstrip()) + 2)
    return Text(label if cell_len(label) <= width else textwrap.fill(label, width, subsequent_indent=indent))
