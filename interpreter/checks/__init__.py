"""Every doubt about data, by subject. The checks read what the stages have made, and change no figure.

`ledger/` has those on an inventory as a whole. It is imported by itself, since one sheet does not need it.
"""

from interpreter.checks.defaults import check_tables_beside, check_unused_tables
from interpreter.checks.lines import check_lines, check_period, check_title_years, remarks_on_later_years
from interpreter.checks.locating import complete_warnings
from interpreter.checks.series import check_series
from interpreter.checks.stages import check_columns
from interpreter.checks.values import check_totals, check_typed_totals, needs_totals

__all__ = [
    "check_columns",
    "check_lines",
    "check_period",
    "check_series",
    "check_tables_beside",
    "check_title_years",
    "check_totals",
    "check_typed_totals",
    "check_unused_tables",
    "complete_warnings",
    "needs_totals",
    "remarks_on_later_years",
]
