"""What a blank form holds, whatever its format: headers, the rows to fill in, and hints."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from dsl.library import Library
from dsl.model import Axis, Column, Formula, Link, Lookup, Number, Row, Worksheet, figure, spell
from dsl.text import BLANK, ESTIMATE, UNIT
from interpreter.messages import Remark, Translator
from interpreter.writing.workbook.headers import ReadableHeaders

_MOST_COMBINATIONS = 60
_SPARE_PER_GROUP = 2
_SPARE = 10
_COMMON_UNITS = ("t", "kt", "Mt", "m3", "1e3 m3", "1e6 m3", "GJ", "TJ", "PJ", "GWh", "toe", "ktoe", "Mtoe", "Tcal")


@dataclass(frozen=True)
class BlankLine:
    rows: Mapping[str, Row] = field(default_factory=dict)
    group: str = ""
    """Of the row that may be added here."""


class BlankForm:
    def __init__(self, sheet: Worksheet, library: Library, translate: Translator) -> None:
        self.sheet, self._translate = sheet, translate
        self._headers = ReadableHeaders(sheet, library, translate)
        axes = sheet.axes_of("rows")
        groups = [row.id for axis in axes for row in axis.rows if row.open]
        # With one place for new rows, the reader needs no group to find it.
        self._groups = groups if len(groups) + any(axis.open and not axis.optional for axis in axes) > 1 else []
        self.keys = ["year", *(axis.id for axis in sheet.axes_of("rows", "each"))]
        settings = ["group"] if self._groups else []
        if sheet.has_line_unit:
            settings.append(UNIT)
        self.names = [*self.keys, *settings, *(a.id for a in sheet.axes_of("choice")), *sheet.inputs, "source"]
        self.lines = self._lines([axis for axis in axes if axis.leaves and not (axis.optional or axis.flat)])

    def _lines(self, axes: list[Axis]) -> list[BlankLine]:
        """Where the axes multiply to a long form, the longest is listed and the others are left to choose."""
        if math.prod(len(axis.leaves) for axis in axes) > _MOST_COMBINATIONS:
            axes = [max(axes, key=lambda axis: len(axis.leaves))]
        ids = [axis.id for axis in axes]
        combinations = itertools.product(*(axis.leaves for axis in axes)) if axes else ()
        lines = [BlankLine(dict(zip(ids, rows, strict=True))) for rows in combinations]
        lines += [BlankLine(group=group) for group in self._groups for _ in range(_SPARE_PER_GROUP)]
        every = self.sheet.axes_of("rows", "each")
        is_complete = axes and len(axes) == len(every) and not any(axis.admits_rows for axis in every)
        return lines if is_complete else [*lines, *[BlankLine()] * _SPARE]

    def header(self, name: str, separator: str) -> str:
        if name not in self.sheet.inputs:
            return self._headers.key(name)
        forms = [form for form in self.sheet.forms(name) if form.is_input]
        match list({form.defaults for form in forms}):
            case [(Number() as value,)]:
                remark = self._say("{value} if empty", value=str(value))
            case [()]:
                remark = ""
            case _:
                remark = self._translate("default, if any")
        return self._headers.column(name, forms, remark, separator)

    def text(self, name: str, line: BlankLine) -> str:
        """What the form has printed in that cell."""
        if name in line.rows:
            return self._headers.row(name, line.rows[name])
        return self._headers.group(line.group) if name == "group" and line.group else ""

    def choices(self, name: str) -> tuple[list[str], bool]:
        """What a column of text offers, and whether it takes nothing else."""
        axis = self.sheet.axis(name)
        if axis:
            return [self._headers.row(name, row) for row in axis.leaves], not axis.admits_rows
        if name == "group":
            return [self._headers.group(group) for group in self._groups], False
        return list(_COMMON_UNITS) if name == UNIT else [], False

    @property
    def notes(self) -> list[str]:
        """On the form as a whole."""
        sheet, notes = self.sheet, list(map(self._translate, self.sheet.notes))
        notes.append(self._translate("Copy the lines for each further year. A line with no value is skipped."))
        for axis in sheet.axes_of("each"):
            if axis.required:
                continue
            advice = "Leave “{column}” empty on a line that holds for all of them: {names}."
            notes.append(
                self._say(advice, column=self._headers.key(axis.id), names=", ".join(self.choices(axis.id)[0]))
            )
        return notes

    @property
    def column_notes(self) -> list[str]:
        """What drop-down lists and hints say, for a format that has neither."""
        sheet, notes = self.sheet, []
        listed = {name for line in self.lines for name in line.rows}
        for axis in (axis for axis in sheet.axes_of("rows", "choice") if axis.leaves and axis.id not in listed):
            notes.append(f"{self._headers.key(axis.id)}: {'; '.join(self.choices(axis.id)[0])}.")
            if axis.default:
                value = self._headers.row(axis.id, axis.by_id[axis.default])
                notes[-1] += f" {self._say('{value} if empty', value=value)}."
        columns = (sheet.columns[name] for name in sheet.inputs)
        return [*notes, *(f"{column.id}: {self._translate(column.note)}" for column in columns if column.note)]

    def column_on(self, name: str, line: BlankLine) -> Column:
        variant = self.sheet.variant({**self._names(line), ESTIMATE: ("mid",)})
        return self.sheet.variants.get(variant, self.sheet.columns)[name]

    def hint(self, name: str, line: BlankLine) -> str:
        """The default of one cell, with the figures that its row is enough to settle."""
        column, names = self.column_on(name, line), self._names(line)
        # Until every row is chosen, a default that differs by row would be that of some other line.
        is_open = any(axis.id not in names for axis in self.sheet.axes_of("rows", "each"))
        if is_open and len({form.defaults for form in self.sheet.forms(name)}) > 1:
            return self._translate("The default depends on the row.")

        def leaf(node: Formula) -> str:
            if isinstance(node, Link):
                return self._say("{column} of sheet {sheet}", column=node.column, sheet=node.sheet)
            if not isinstance(node, Lookup):
                return str(node)
            table = self.sheet.tables[node.table]
            if not set(table.all_keys) <= set(names):
                return f"“{self._translate(table.title)}”"
            factor = table.find(names)
            if factor is None:
                return self._translate("none")
            ends = (factor.low, factor.high) if factor.only_range else (factor.value,)
            unit = "" if str(factor.unit) == "1" or factor.flags else f" {factor.unit}"
            return " – ".join(figure(end, factor.flags) for end in ends) + unit

        defaults = f", {self._translate('else')} ".join(spell(default, leaf) for default in column.defaults)
        return defaults and self._say("Default: {value}.", value=defaults)

    def _names(self, line: BlankLine) -> dict[str, tuple[str, ...]]:
        unused = {axis.id: (BLANK,) for axis in self.sheet.axes if axis.optional}
        return unused | {axis: row.names for axis, row in line.rows.items()}

    def _say(self, template: str, **values: str) -> str:
        return Remark(template, values).text(self._translate)
