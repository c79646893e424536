"""The lines of a worksheet, arranged as on its paper form."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from dsl.model import Axis, Column, Row
from dsl.text import TOTAL
from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.writing.model import OutputCell, OutputColumn, OutputRow, OutputTable, RowStyle, memo_items_last
from interpreter.writing.tables.cells import figure_cell, group_lines, note_on, uncertainty_column
from interpreter.writing.tables.wording import Wording


def sheet_tables(
    result: EvaluatedSheet,
    lines: Sequence[Line],
    wording: Wording,
    names_cases: bool = False,
    uncertainty_columns: bool = False,
) -> list[OutputTable]:
    """A table for each copy of the sheet. A matrix has a table for each of its columns too.

    With `names_cases`, the lines may be of several cases, and each case is a section of the table.
    With `uncertainty_columns`, `u(A)` and the like have columns of their own.
    """
    # On a sheet without rows the copies are the rows, as the forms print them.
    row_axes = [axis for axis in result.axes if axis.role == "rows"]
    copy_axes = result.sheet.axes_of("each") if row_axes else ()
    down = row_axes or result.sheet.axes_of("each")
    tables = []
    for copy in group_lines(lines, lambda line: _ids(line, copy_axes)).values():
        titles = [wording.say(copy[0].rows[axis.id].title) for axis in copy_axes]
        cases = group_lines(copy, lambda line: ", ".join(line.case.values()) if names_cases else "")
        if result.sheet.matrix:
            own = [table for case in cases for table in matrix_tables(result, cases[case], wording, case)]
        else:
            forms = [_Form(result, cases[case], down, case, wording) for case in cases]
            own = [_plain_table(result, forms, wording, result.extra_names if uncertainty_columns else ())]
        tables += [replace(table, caption=_joined(", ", *titles, table.caption)) for table in own]
    return tables


def _plain_table(
    result: EvaluatedSheet, forms: Sequence[_Form], wording: Wording, uncertainties: Sequence[str]
) -> OutputTable:
    has_notes = any(line.texts for form in forms for line in form.lines)
    columns = [forms[0].label_column()]
    for column in result.columns.values():
        formula = str(column.formula or "")
        columns.append(OutputColumn(column.id, wording.say(column.label), wording.unit(column.measure), formula))
    columns += map(uncertainty_column, uncertainties)
    if has_notes:
        columns.append(OutputColumn(wording.say("Source and note"), kind="note"))

    def cells(line: Line) -> Iterator[OutputCell]:
        for column in result.columns.values():
            yield figure_cell(result.id, line, column, wording)
        for name in uncertainties:
            yield OutputCell(number=line.extras[name])
        if has_notes:
            yield OutputCell(note_on(line))

    rows = []
    for form in forms:
        rows += memo_items_last(form.row(line, list(cells(line)), form.choices(line)) for line in form.lines)
    return OutputTable(columns, rows)


def matrix_tables(
    result: EvaluatedSheet, lines: Sequence[Line], wording: Wording, case: str = "", across_of: Sequence[Line] = ()
) -> list[OutputTable]:
    """One matrix for each column of the sheet, from the lines of one case and copy.

    `across_of` are the lines whose rows stand across the page, if several matrices must have the same headings.
    """
    matrix = result.sheet.matrix
    assert matrix
    down = [axis for axis in result.axes if axis.role == "rows" and axis.id != matrix.axis]
    form = _Form(result, lines, down, case, wording)
    across = form.across(matrix.axis, across_of or lines)
    first_memo = next((row for row in across if form.is_memo(matrix.axis, row, lines[0])), None)
    columns = [form.label_column()]
    for row in across:
        columns.append(OutputColumn(matrix.letters.get(row.id, ""), wording.say(row.title), apart=row is first_memo))
    by_row = group_lines(form.lines, lambda line: _ids(line, down)).values()

    def table(column: Column) -> OutputTable:
        rows = []
        for own in by_row:
            found = {line.rows[matrix.axis].id: line for line in own}
            rows.append(
                form.row(own[0], [figure_cell(result.id, found.get(row.id), column, wording) for row in across])
            )
        unit = wording.unit(column.measure)
        caption = f"{column.id} · {wording.say(column.label)}"
        return OutputTable(columns, memo_items_last(rows), f"{caption} ({unit})" if unit else caption)

    return list(map(table, result.columns.values()))


class _Form:
    """One case and copy of a sheet. The last of the axes `down` names each row, and the others name its section."""

    def __init__(
        self, result: EvaluatedSheet, lines: Sequence[Line], down: Sequence[Axis], case: str, wording: Wording
    ) -> None:
        self._result = result
        self._down = down
        self._depths = {axis.id: depth for depth, axis in enumerate(down)}
        self._case = case
        self._say = wording.say
        self._has_rows = any(axis.role == "rows" for axis in result.axes)
        self._filled = {
            _ids(line, down[:depth])
            for depth, axis in enumerate(down)
            for line in lines
            if line.rows[axis.id].id not in ("", TOTAL)
        }
        """The rows of outer axes under which the next axis is filled in."""
        data_lines = [line for line in lines if line.kind != TOTAL]
        copies = {_ids(line, down) for line in data_lines}
        self._has_no_twins = len(data_lines) == len(copies)
        """Whether no two lines of the data have the same rows."""
        self._is_lone = not self._has_rows and self._has_no_twins
        """Whether each copy is a single line, which needs no total."""
        filled_in = [depth for depth, axis in enumerate(down) if any(line.rows[axis.id].id for line in data_lines)]
        self._outer = down[: max(filled_in, default=0)]
        """The axes that make the sections."""
        echoes = self._echoes(lines)
        self.lines = [line for line in lines if line.kind != TOTAL or not self._repeats(line, echoes)]

    def _repeats(self, total: Line, echoes: set[tuple[str, ...]]) -> bool:
        """Whether a total line says nothing new."""
        if self._is_lone or _ids(total, self._outer) in echoes:
            return True
        in_use = {axis.id for axis in self._axes_in_use(total)}
        return any(total.rows[axis.id].id for axis in self._down if axis.id not in in_use)

    def _axes_in_use(self, line: Line) -> list[Axis]:
        """Those that name the line. Where an optional axis is blank, the axis before it names the row."""
        axes = [axis for axis in self._down[:-1] if not self._is_unused(line, axis)]
        if axes and self._has_no_twins and self._is_unused(line, self._down[-1]):
            return axes
        return [*axes, *self._down[-1:]]

    def _echoes(self, lines: Sequence[Line]) -> set[tuple[str, ...]]:
        """The sections of totals that add up just what the section above them holds."""
        outer = self._outer
        sections = {_ids(line, outer): line for line in lines}
        with_data = {_ids(line, outer): line for line in lines if line.kind != TOTAL}
        echoes, held_above = set(), None
        for ids, line in sections.items():
            held = {name for name, other in with_data.items() if self._adds(line, other, outer)}
            if ids not in with_data and held == held_above:
                echoes.add(ids)
            held_above = held
        return echoes

    def _adds(self, total: Line, line: Line, axes: Sequence[Axis]) -> bool:
        for axis in axes:
            holder, row = total.rows[axis.id], line.rows[axis.id]
            if holder.id not in (TOTAL, row.id, *row.groups):
                return False
            if self.is_memo(axis.id, row, line) and not self.is_memo(axis.id, holder, total):
                return False
        return True

    def _is_unused(self, line: Line, axis: Axis) -> bool:
        """Whether it is an optional axis that was left blank on all the lines around this one."""
        return axis.optional and _ids(line, self._down[: self._depths[axis.id]]) not in self._filled

    def is_memo(self, axis: str, row: Row, line: Line) -> bool:
        """Whether that row is a memo item in the copy that the line belongs to."""
        known_rows = self._result.lines.axis_rows[axis]
        copies = _ids(line, self._result.sheet.axes_of("each"))
        return bool(row.id and known_rows.memo_item(known_rows.code_of(row.id), copies))

    def across(self, axis: str, lines: Sequence[Line]) -> list[Row]:
        """As the printed matrix has them: rows, subtotals and the total, then the same for memo items."""
        listed = self._result.lines.axis_rows[axis].rows

        def place(row: Row) -> tuple[bool, bool, bool, int]:
            return self.is_memo(axis, row, lines[0]), row.is_group, row.id == TOTAL, listed.index(row)

        return sorted({line.rows[axis].id: line.rows[axis] for line in lines}.values(), key=place)

    def label_column(self) -> OutputColumn:
        return OutputColumn(" / ".join(self._say(axis.label) for axis in self._down if axis.label), kind="label")

    def choices(self, line: Line) -> str:
        """Those of the line that are not the default."""
        usual = {axis.id: ("", axis.default) for axis in self._result.sheet.axes_of("choice")}
        return ", ".join(self._say(row.title) for axis, row in line.choices.items() if row.id not in usual[axis])

    def row(self, line: Line, figures: Sequence[OutputCell], choices: str = "") -> OutputRow:
        axes = self._axes_in_use(line)
        section = _joined(" · ", self._case, *(self._section_name(line, axis) for axis in axes[:-1]))
        label, style = self._label(line, line.rows[axes[-1].id] if axes else None)
        if self._is_lone and not self._down:
            label, section = self._case, ""
        is_memo = any(self.is_memo(axis.id, line.rows[axis.id], line) for axis in self._down)
        return OutputRow([OutputCell(label, detail=choices), *figures], style, section=section, memo=is_memo)

    def _label(self, line: Line, row: Row | None) -> tuple[str, RowStyle]:
        title = self._say(row.title or "not specified") if row else ""
        if line.kind == TOTAL and not self._has_rows:
            return _joined(" ", self._say("Total"), title), "total"
        if row is None or not row.is_group:
            return title, ""
        return title, "total" if row.id == TOTAL else "subtotal"

    def _section_name(self, line: Line, axis: Axis) -> str:
        row = line.rows[axis.id]
        if row.id and not row.is_group:
            return self._say(row.title)
        subject = axis.title if row.id in ("", TOTAL) else row.title
        return f"{self._say(subject)} ({self._say('total' if row.id else 'not specified')})"


def _ids(line: Line, axes: Sequence[Axis]) -> tuple[str, ...]:
    return tuple(line.rows[axis.id].id for axis in axes)


def _joined(separator: str, *texts: str) -> str:
    return separator.join(filter(None, texts))
