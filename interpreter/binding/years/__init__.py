"""A line for each year: from years across the page, and from those filled in between."""

from interpreter.binding.years.interpolating import interpolate
from interpreter.binding.years.stacking import stack_years

__all__ = ["interpolate", "stack_years"]
