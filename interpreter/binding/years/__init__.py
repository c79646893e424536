"""A line for each year: from years across the page, and from those filled in between."""

from interpreter.binding.years.interpolating import interpolate, prepare_splicing
from interpreter.binding.years.stacking import stack_years

__all__ = ["interpolate", "prepare_splicing", "stack_years"]
