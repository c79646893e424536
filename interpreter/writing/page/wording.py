"""Labels and numbers in the reader's language."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable
from dataclasses import replace

from dsl.model import Factor, factor_figures, figure, reliability
from dsl.text import TOTAL, UNIT
from dsl.units import Unit
from interpreter.evaluating import Line, Value
from interpreter.inventory import SUMMARY
from interpreter.messages import Remark, Translator
from interpreter.running import Run
from interpreter.tracing import figure_of
from interpreter.writing.outline import label_alone, with_code

_NUMBER = re.compile(r"(?<![\w.])(\d+)(\.\d+)?")
_THOUSANDS = re.compile(r"\B(?=(\d{3})+$)")
_NARROW_SPACE = "\u202f"


class Wording:
    def __init__(self, run: Run, translate: Translator) -> None:
        self.say, self._run = translate, run
        self._mark = translate("0.5").strip("05")
        # Most figures come back: as a default, as the total of one line, or in another table.
        self.figure = functools.cache(self._figure)
        self.category_alone = functools.cache(self._category_alone)
        self.explained = functools.cache(self._explained)

    def numbers(self, text: str) -> str:
        """A figure or a sum with the language's decimal mark. A space parts thousands: it reads one way."""
        return _NUMBER.sub(self._local, text.replace(", ", "; ") if self._mark == "," else text)

    def _local(self, found: re.Match[str]) -> str:
        whole, decimals = found.groups("")
        return (_THOUSANDS.sub(_NARROW_SPACE, whole) if len(whole) > 3 else whole) + decimals.replace(".", self._mark)

    def in_table(self, table: str) -> Callable[[Value], str]:
        """How the tables of a sheet or the summary show a value."""
        return self.rounded if table == SUMMARY else self.figure

    def _figure(self, value: Value) -> str:
        return self._grouped(figure(value.number, value.flags, grouped=True), value)

    def _explained(self, value: Value) -> str:
        """As an explanation shows it."""
        return self.numbers(figure_of(value))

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

    def spread(self, line: Line, column: str) -> str:
        """`±3.2%`, where the figure has an uncertainty."""
        half = line.extras.get(f"u({column})")
        return f"±{self.percent(half)}" if half else ""

    def interval(self, line: Line, column: str) -> str:
        """The same, with the percentiles of a simulation."""
        low, high = (line.extras.get(f"{end}({column})") for end in ("low", "high"))
        if low is None or high is None or low == high:
            return self.spread(line, column)
        ends = f"{self.figure(Value(low))} {self.say('to')} {self.figure(Value(high))}"
        return f"{self.spread(line, column)} ({ends})".lstrip()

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
        return with_code(name, self.row(name, "category"))

    def _category_alone(self, name: str) -> str:
        """The same, where its groups do not stand above it."""
        return label_alone(self._run.summary, name, self.say) if self._run.summary else name

    def row(self, name: str, axis: str) -> str:
        """The label of a row that is known only by its id, or else the text itself, translated."""
        return self.say("Total" if name == TOTAL else self._titles.get((axis, name), name))

    @functools.cached_property
    def _titles(self) -> dict[tuple[str, str], str]:
        axes = [axis for result in self._run.evaluated.values() for axis in result.sheet.axes]
        axes += self._run.summary.axes if self._run.summary else ()
        titles = {(axis.id, row.id): row.title for axis in axes for row in axis.rows}
        return titles | {("group", row.id): row.title for axis in axes for row in axis.rows if row.is_group}
