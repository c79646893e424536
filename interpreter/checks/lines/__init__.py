"""Checks on the lines of a file as they were typed: sums among them, repeats, titles, and the years that they cover."""

from interpreter.checks.lines.period import check_period, remarks_on_later_years
from interpreter.checks.lines.repeats import check_lines
from interpreter.checks.lines.title_years import check_title_years

__all__ = ["check_lines", "check_period", "check_title_years", "remarks_on_later_years"]
