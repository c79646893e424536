"""Headers and row names for people. Each is tried on the reader, and made plainer until it reads back."""

from __future__ import annotations

from collections.abc import Sequence

from dsl.library import Library
from dsl.model import Column, Row, Worksheet
from dsl.text import fold
from dsl.units import Unit
from interpreter.binding import AxisRows, Headers, Options, Unmatched
from interpreter.messages import Translator


def sheet_title(sheet: Worksheet, translate: Translator) -> str:
    return f"{translate('Worksheet')} {sheet.id}: {translate(sheet.title)}"


class ReadableHeaders:
    def __init__(self, sheet: Worksheet, library: Library, translate: Translator) -> None:
        self._sheet, self._translate = sheet, translate
        self._headers = Headers(sheet, library, Options())
        self._axis_rows = {axis.id: AxisRows(axis, library) for axis in sheet.axes}
        self._labels: dict[tuple[str, str], str] = {}

    def key(self, name: str) -> str:
        """The header of an axis, a case key or a column of text."""
        axis = self._sheet.axis(name)
        label = self._translate(axis.label if axis and axis.label else name.capitalize())
        return label if self._reads_as(label, name, ()) else name

    def column(self, name: str, forms: Sequence[Column], remark: str, separator: str = "\n") -> str:
        """Letter, label, unit and `= remark`, for a column that takes those forms on the lines under it."""
        units = list(dict.fromkeys(form.measure for form in forms))
        unit = "" if [*map(str, units)] == ["1"] else f"[{' | '.join(map(str, units))}]"
        label, remark = self._translate(self._sheet.columns[name].label), remark and f"= {remark}"
        choices = [(label, unit, remark), (label, unit), (unit, remark), (label, remark), (remark,)]
        texts = [separator.join(filter(None, (name, *parts))) for parts in choices]
        # An id that is the label again need not be printed.
        if fold(label) == fold(name):
            texts.insert(0, separator.join(filter(None, choices[0])))
        return next((text for text in texts if self._reads_as(text, name, units)), name)

    def _reads_as(self, text: str, name: str, units: Sequence[Unit]) -> bool:
        try:
            heading = self._headers.heading(text)
        except Unmatched:
            return False
        converts = heading.unit and any(heading.unit.to(unit) != 1 for unit in units)
        return heading.id == name and not converts

    def row(self, axis: str, row: Row, group: str | None = None) -> str:
        if (axis, row.id) not in self._labels:
            label, known_rows = self._translate(row.label), self._axis_rows[axis]
            match = known_rows.match(label, group, not row.is_group) if label else None
            fits = match and match.code and not match.message and known_rows.rows[match.code].id == row.id
            self._labels[axis, row.id] = label if fits else row.id
        return self._labels[axis, row.id]

    def group(self, name: str) -> str:
        """As the column `group` has it."""
        axes = (axis for axis in self._sheet.axes if axis.admits_rows and name in axis.by_id)
        return next((self.row(axis.id, axis.by_id[name]) for axis in axes), name)
