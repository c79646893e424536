"""Checks along the years of a line: values that are far off, zero or empty, and stocks that break off."""

from interpreter.checks.series.causes import LinkedLines
from interpreter.checks.series.stages import check_series
from interpreter.checks.series.stocks import check_stock_years

__all__ = ["LinkedLines", "check_series", "check_stock_years"]
