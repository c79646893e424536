"""Labels and numbers in the reader's language."""

from __future__ import annotations

import functools
import re
from dataclasses import replace

from dsl.model import Factor, Row, factor_figures, figure, reliability
from dsl.text import ANY, TOTAL, UNIT
from dsl.units import Unit
from interpreter.evaluating import Line, Value
from interpreter.messages import Remark, Translator
from interpreter.running import Run
from interpreter.tracing import figure_of
from interpreter.writing.model import ColumnKind, OutputCell

_NUMBER = re.compile(r"(?<![\w.])(\d+)(\.\d+)?")
_THOUSANDS = re.compile(r"\B(?=(\d{3})+$)")
_NARROW_SPACE = "\u202f"


class Wording:
    def __init__(self, run: Run | None, translate: Translator) -> None:
        """The run has the titles of categories and rows. Without one, they go by their ids."""
        self.say = translate
        self._run = run
        self._mark = translate("0.5").strip("05")
        # Most figures come back: as a default, as the total of one line, or in another table.
        self.figure = functools.cache(self._figure)
        self.title_alone = functools.cache(self._title_alone)
        self.explained = functools.cache(self._explained)

    def numbers(self, text: str) -> str:
        """A figure or a sum with the language's decimal mark. A space parts thousands: it reads one way."""
        return _NUMBER.sub(self._local, text.replace(", ", "; ") if self._mark == "," else text)

    def _local(self, found: re.Match[str]) -> str:
        whole, decimals = found.groups("")
        return (_THOUSANDS.sub(_NARROW_SPACE, whole) if len(whole) > 3 else whole) + decimals.replace(".", self._mark)

    def cell(self, cell: OutputCell, kind: ColumnKind) -> str:
        """What a cell shows in a column of that kind."""
        if cell.number is None:
            return cell.text or figure(None, cell.flags)
        if kind == "percent":
            return self.percent(cell.number)
        value = Value(cell.number)
        return self.rounded(value) if kind == "rounded" else self.figure(value)

    def _figure(self, value: Value) -> str:
        return self._grouped(figure(value.number, value.flags, grouped=True), value)

    def _explained(self, value: Value) -> str:
        """As an explanation shows it."""
        text = figure_of(value)
        # A short figure has no thousands to part.
        is_short = value.number is not None and abs(value.number) < 999
        return text.replace(".", self._mark) if is_short else self.numbers(text)

    def _grouped(self, text: str, value: Value) -> str:
        """The same as `numbers`, and sooner, for one figure whose thousands are parted by commas."""
        return text if value.number is None else text.replace(",", _NARROW_SPACE).replace(".", self._mark)

    def rounded(self, value: Value, decimals: int = 2) -> str:
        """So many decimals, which line up in a column; but two digits of an amount too small for them."""
        if value.number is None or 0 < abs(value.number) < 0.1:
            return self.numbers(figure(value.number, value.flags, digits=2))
        return self._grouped(f"{value.number + 0.0:,.{decimals}f}", value)

    def percent(self, number: float) -> str:
        return self.say("{number}%").replace("{number}", self.rounded(Value(number), 1))

    def spread(self, percent: float | None) -> str:
        """`±3.2%`, for a figure that has an uncertainty."""
        return f"±{self.percent(percent)}" if percent else ""

    def interval(self, line: Line, column: str) -> str:
        """The spread of a figure, with the percentiles of a simulation if there are any."""
        spread = self.spread(line.extras.get(f"u({column})"))
        low, high = (line.extras.get(f"{end}({column})") for end in ("low", "high"))
        if low is None or high is None or low == high:
            return spread
        return f"{spread} ({self.figure(Value(low))} {self.say('to')} {self.figure(Value(high))})".lstrip()

    def unit(self, unit: Unit) -> str:
        text = str(unit)
        return "" if text == "1" else text.replace(UNIT, self.say(UNIT)) if unit.per_line else text

    def reliability(self, factor: Factor) -> list[str]:
        return reliability(factor, self.say)

    def factor(self, factor: Factor) -> str:
        return self.numbers(factor_figures(factor, self.say))

    def remark(self, remark: Remark) -> str:
        figures = {k: self.numbers(v) for k, v in remark.values.items() if re.fullmatch(r"\S?\d+\.\d+%?", v)}
        return replace(remark, values={**remark.values, **figures}).text(self.say)

    def category(self, name: str) -> str:
        """`1A3 Transport`."""
        return _with_code(name, self.row(name, "category"))

    def row(self, name: str, axis: str) -> str:
        """The title of a row that is known only by its id, or else the text itself, translated."""
        if name == TOTAL:
            return self.say("Total")
        row = self._rows.get((axis, name))
        return self.say(row.title if row else name)

    def _title_alone(self, name: str, axis: str) -> str:
        """The title of a row in a list without its groups. A category with a namesake also names its main group."""
        if self._run and axis in ("of", "input", "keys"):
            return self._input_in_words(self._run, name, axis)
        summary = self._run.summary if self._run else None
        if axis != "category" or summary is None or name not in summary.categories.codes:
            return self.row(name, axis)
        row = summary.categories.row(name)
        has_namesake = any(other.title == row.title and other is not row for other in summary.categories.rows)
        if not (row.groups and has_namesake):
            return self.category(name)
        group = summary.categories.row(row.groups[:2][-1])
        return _with_code(name, f"{self.say(group.title)}: {self.say(row.title)}")

    def _input_in_words(self, run: Run, text: str, column: str) -> str:
        """A cell of the table of contributions, which names a total, an input and that input's rows by their ids."""
        if column == "of" and text in run.main.columns:
            return self.say(run.main.columns[text].label or text)
        if column == "keys":
            titles = {name: row.title for (_, name), row in self._rows.items()} | {ANY: "Any row"}
            return ", ".join(self.say(titles.get(name, name)) for name in text.split(", "))
        tables = (table for result in run.evaluated.values() for table in result.sheet.tables.values())
        title = next((table.title for table in tables if text == f"table({table.id})"), None)
        return self.say(title) if title else re.sub(r"(?<= \().*(?=\)$)", lambda label: self.say(label[0]), text)

    @functools.cached_property
    def _rows(self) -> dict[tuple[str, str], Row]:
        """By the name of a column that may hold them, and their id."""
        if self._run is None:
            return {}
        axes = [axis for result in self._run.evaluated.values() for axis in result.sheet.axes]
        axes += self._run.summary.axes if self._run.summary else ()
        rows = {(axis.id, row.id): row for axis in axes for row in axis.rows}
        return rows | {("group", row.id): row for axis in axes for row in axis.rows if row.is_group}


def _with_code(name: str, title: str) -> str:
    """Only an id that is a code says more than the title does."""
    return f"{name} {title}" if name[:1].isdigit() and title != name else title
