"""An `OutputTable` as HTML. A report has thousands of rows, for which a template takes too long."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape

from markupsafe import Markup

from interpreter.tracing import Cell
from interpreter.writing.model import OutputCell, OutputColumn, OutputRow, OutputTable
from interpreter.writing.page.numbering import Numbering
from interpreter.writing.tables import Wording

_LONG_TEXT = 20
"""A text with more letters gets a column wide enough to keep its row low."""


class TableMarkup:
    def __init__(self, wording: Wording, numbers: Mapping[Cell, int] | Numbering, is_stencil: bool = False) -> None:
        """`numbers` are those of the explanations. A stencil leaves out the figures and the notes of a case."""
        self._wording = wording
        self._numbers = numbers
        self.is_stencil = is_stencil

    def __call__(self, table: OutputTable, kind: str = "grid") -> Markup:
        """A `grid` has figures to click. A `listing` has none, so its frame takes the focus and scrolls."""
        focus = "" if kind == "grid" else ' tabindex="0"'
        captions = [table.caption, *[""] * (len(table.columns) - 1)]
        parts = [f'<div class="scroller"{focus}><table class="{kind}">\n<thead><tr>']
        parts += map(_heading, table.columns, captions)
        parts.append("</tr></thead>\n")
        for starts_memo_items, section, rows in table.blocks():
            parts.append("<tbody>")
            if starts_memo_items:
                parts.append(_band(self._wording.say("Memo items, not in the totals"), "heading memo", table))
            if section:
                parts.append(_band(section, "heading", table))
            parts += [self._row(row, table) for row in rows]
            parts.append("</tbody>")
        parts.append("</table></div>")
        return Markup("".join(parts))

    def _row(self, row: OutputRow, table: OutputTable) -> str:
        style = f"{row.style} depth-{row.depth}" if row.depth else row.style
        return f'<tr class="{style}">{"".join(map(self._cell, row.cells, table.columns))}</tr>\n'

    def _cell(self, cell: OutputCell, column: OutputColumn) -> str:
        if column.kind == "note":
            return f'<td class="remark">{"…" if self.is_stencil and cell.text else escape(cell.text)}</td>'
        if not column.is_text:
            return self._figure(cell, column)
        content = escape(cell.text) + _small(cell.detail)
        long = " long" if len(cell.text) > _LONG_TEXT else ""
        if column.kind == "label":
            return f'<th scope="row" class="label{long}">{content}</th>'
        return f'<td class="text{long}">{content}</td>'

    def _figure(self, cell: OutputCell, column: OutputColumn) -> str:
        classes = "figure"
        if cell.mark == "gap" or (cell.mark and not self.is_stencil):
            classes += f" {cell.mark}"
        if column.apart:
            classes += " apart"
        if cell.source and self.is_stencil:
            return f'<td class="{classes}" data-cell="{self._numbers[cell.source]}"></td>'
        content = self._wording.cell(cell, column.kind)
        if not content:
            return f'<td class="{classes}"></td>'
        content = escape(content) if cell.text else content
        if cell.detail:
            content += _small(cell.detail)
        if cell.spread:
            content += f' <small class="spread">{escape(self._wording.spread(cell.spread))}</small>'
        if cell.bar is not None:
            content += f'<meter aria-hidden="true" value="{round(cell.bar, 3)}"></meter>'
        number = f' data-cell="{self._numbers[cell.source]}"' if cell.source else ""
        return f'<td class="{classes}"{number}>{content}</td>'


def _heading(column: OutputColumn, caption: str) -> str:
    """A table's caption stands in its first heading, which every printed page repeats."""
    if column.is_text:
        classes: str = "remark" if column.kind == "note" else column.kind
        content = (f"<strong>{escape(caption)}</strong> " if caption else "") + escape(column.name)
        return f'<th scope="col" class="{classes}">{content}</th>' if content else f'<td class="{classes}"></td>'
    classes = " ".join(filter(None, ["figure", column.mark, "apart" if column.apart else ""]))
    content = f"<b>{escape(column.name)}</b> <span>{escape(column.label)}</span>{_small(column.unit)}"
    if column.formula:
        content += f" <code>= {escape(column.formula)}</code>"
    return f'<th scope="col" class="{classes}">{content}</th>'


def _band(text: str, classes: str, table: OutputTable) -> str:
    width = len(table.columns)
    return f'<tr class="{classes}"><th scope="rowgroup" colspan="{width}"><span>{escape(text)}</span></th></tr>\n'


def _small(text: str) -> str:
    return f" <small>{escape(text)}</small>" if text else ""
