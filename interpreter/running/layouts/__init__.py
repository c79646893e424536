"""A layout with its sheet. Imported only by the runs that have one."""

from interpreter.running.layouts.applying import sheet_of, through_layout
from interpreter.running.layouts.checking import check_layout

__all__ = ["check_layout", "sheet_of", "through_layout"]
