"""The one model of a table that is shown to a reader.

`tables/` builds it from a run. The terminal, the page, the workbook and the workbench each have one thin writer for it.
Its texts are in the reader's language. Its numbers stay numbers, because each format spells them in its own way.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from dsl.model import ANY_KEY

if TYPE_CHECKING:
    from interpreter.tracing import Cell

ColumnKind = Literal["label", "text", "note", "figure", "rounded", "percent", "count"]
"""The first three hold text: a `label` names its row, and a `note` is the user's own remark on it.

A `figure` has all its digits, a `rounded` one has few enough to compare at a glance, and a `count` is a whole number.
"""
RowStyle = Literal["", "subtotal", "total"]
Mark = Literal["", "default", "interpolated", "own", "gap"]
"""`own` is a formula other than that of the heading. `gap` is a figure that lacks data which other years have."""


class OutputColumn(NamedTuple):
    name: str
    label: str = ""
    unit: str = ""
    formula: str = ""
    kind: ColumnKind = "figure"
    apart: bool = False
    """Whether a rule sets it off from the column before."""
    mark: Mark = ""
    change_between: tuple[int, int] | None = None
    """The positions of two other columns, if it holds the change from one to the other. A workbook computes that."""

    @property
    def is_text(self) -> bool:
        return self.kind in ("label", "text", "note")


class OutputCell(NamedTuple):
    text: str = ""
    number: float | None = None
    flags: int = 0
    source: Cell | None = None
    """The cell of the run that it shows. An explanation starts there, and a workbook's formula refers to it."""
    mark: Mark = ""
    detail: str = ""
    """In small type after it: a unit other than that of the heading, or the choices of a row."""
    spread: float | None = None
    """Half the 95% interval, in percent."""
    bar: float | None = None
    """The length of a bar beside it, from 0 to 1."""

    @property
    def is_empty(self) -> bool:
        return not self.text and self.number is None and not self.flags & ANY_KEY


class OutputRow(NamedTuple):
    cells: Sequence[OutputCell]
    """One for each column, the labels first."""
    style: RowStyle = ""
    depth: int = 0
    """How far its label is indented."""
    section: str = ""
    """The heading above it, which it shares with its neighbours."""
    memo: bool = False


class RowBlock(NamedTuple):
    """Neighbouring rows under one heading."""

    starts_memo_items: bool
    section: str
    rows: Sequence[OutputRow]


@dataclass(frozen=True)
class OutputTable:
    columns: Sequence[OutputColumn]
    rows: Sequence[OutputRow]
    caption: str = ""
    notes: Sequence[str] = ()
    """What the reader must know before trusting its figures, such as the years that have gaps."""

    @property
    def label_count(self) -> int:
        """How many columns name the rows. They stay in view, and are repeated where a wide table is split."""
        return sum(column.kind == "label" for column in self.columns)

    @property
    def marks(self) -> set[str]:
        """What a legend has to explain: the marks of its cells, and `spread` if one has an uncertainty."""
        cells = [cell for row in self.rows for cell in row.cells]
        return {cell.mark for cell in cells} | {"spread" for cell in cells if cell.spread}

    def blocks(self) -> Iterator[RowBlock]:
        was_memo = False
        for (is_memo, section), rows in itertools.groupby(self.rows, lambda row: (row.memo, row.section)):
            yield RowBlock(is_memo and not was_memo, section, list(rows))
            was_memo = is_memo

    def without_empty_columns(self, with_notes: bool = True) -> OutputTable:
        def is_needed(position: int) -> bool:
            if self.columns[position].kind == "note":
                return with_notes
            return position < self.label_count or any(not row.cells[position].is_empty for row in self.rows)

        kept = list(filter(is_needed, range(len(self.columns))))
        rows = [row._replace(cells=[row.cells[position] for position in kept]) for row in self.rows]
        return replace(self, columns=[self.columns[position] for position in kept], rows=rows)


class Chapter(NamedTuple):
    title: str
    table: OutputTable
    remarks: Sequence[str] = ()


class TableSet(NamedTuple):
    """Tables that are written alone, without the worksheets of a run: an audit, or one appendix."""

    title: str
    remarks: Sequence[str]
    chapters: Sequence[Chapter]


def plain_row(values: Iterable[str | float | None], style: RowStyle = "", depth: int = 0) -> OutputRow:
    """A row of texts and numbers that stand for no cell of a run."""
    cells = [OutputCell(value) if isinstance(value, str) else OutputCell(number=value) for value in values]
    return OutputRow(cells, style, depth)


def text_columns(*names: str, labels: int = 1) -> list[OutputColumn]:
    """Columns of text, of which the first `labels` name the rows."""
    return [OutputColumn(name, kind="label" if position < labels else "text") for position, name in enumerate(names)]


def memo_items_last(rows: Iterable[OutputRow]) -> list[OutputRow]:
    return sorted(rows, key=lambda row: row.memo)
