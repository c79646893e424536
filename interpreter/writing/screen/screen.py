"""Text and tables on a terminal. A table too wide for it goes on in panels, as a paper form does in sheets."""

from __future__ import annotations

import shutil
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO

from rich import box
from rich.cells import cell_len
from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from dsl.text import printable

_GAP = 2
_LABEL_WIDTH = 30
_HEADING_WIDTH = 14


@dataclass
class Grid:
    """The first `labels` columns are repeated in every panel. `text` columns are aligned left, and may wrap."""

    headings: Sequence[Sequence[str]]
    """For each column: its name, then lines of explanation."""
    labels: int = 1
    text: frozenset[int] = frozenset()
    crop: bool = False
    """Cut the first column short, where that keeps the others side by side."""
    rows: list[tuple[Sequence[str], str]] = field(default_factory=list)

    def add(self, cells: Sequence[str], style: str = "") -> None:
        self.rows.append(([*map(printable, cells), *[""] * (len(self.headings) - len(cells))], style))


class Screen:
    """Whatever a user wrote is shown as text: never as Rich's markup, never as an escape code."""

    def __init__(self, file: IO[bytes]) -> None:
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
        lines = (line.rstrip(" ") for line in captured.get().split("\n"))
        self._file.write("\n".join(lines).encode(errors="replace"))

    def grid(self, grid: Grid) -> None:
        widths = [self._width(grid, index) for index in range(len(grid.headings))]
        room = self.width - sum(width + _GAP for width in widths[1:])
        cropped = grid.crop and room >= _HEADING_WIDTH
        widths[0] = min(widths[0], room) if cropped else widths[0]
        for panel in self._panels(grid, widths):
            table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0), header_style="")
            spare = self.width - sum(widths[index] + _GAP for index in panel)
            for index in panel:
                name, *lines = map(printable, grid.headings[index])
                heading = Text("\n").join([Text(name, "bold"), *(Text(line, "dim") for line in lines if line)])
                is_text = index < grid.labels or index in grid.text
                whole = [*grid.headings[index], *(row[index] for row, _ in grid.rows if is_text)]
                extra = max(0, min(spare, max(map(cell_len, whole), default=0) - widths[index], 200 if is_text else 10))
                spare -= extra
                table.add_column(
                    heading, justify="left" if is_text else "right", width=widths[index] + extra, overflow="fold"
                )
            for cells, style in grid.rows:
                first = _fitted(cells[panel[0]], table.columns[0].width or 1, cropped)
                table.add_row(first, *(Text(cells[index]) for index in panel[1:]), style=style)
            self.say()
            self.show(table)

    def _width(self, grid: Grid, index: int) -> int:
        cells = max((cell_len(row[index]) for row, _ in grid.rows), default=0)
        words = [word for line in grid.headings[index] for word in line.split()]
        if index < grid.labels or index in grid.text:
            cells = min(cells, _LABEL_WIDTH if index < grid.labels == 1 else 22)
        longest = max(map(cell_len, grid.headings[index]))
        return max(
            1, cells, min(_HEADING_WIDTH + 4, max(map(cell_len, words), default=0)), min(_HEADING_WIDTH, longest // 4)
        )

    def _panels(self, grid: Grid, widths: list[int]) -> Iterator[list[int]]:
        labels = list(range(grid.labels))
        panel = labels
        for index in range(grid.labels, len(widths)):
            if len(panel) > grid.labels and sum(widths[each] + _GAP for each in (*panel, index)) - _GAP > self.width:
                yield panel
                panel = labels
            panel = [*panel, index]
        yield panel


def _fitted(label: str, width: int, crop: bool) -> Text:
    """A label that is too long is cut, or goes on under itself."""
    if crop:
        return Text(label, no_wrap=True, overflow="ellipsis")
    indent = " " * (len(label) - len(label.lstrip()) + 2)
    return Text(label if cell_len(label) <= width else textwrap.fill(label, width, subsequent_indent=indent))
